import type { AccessRules, Condition } from "../tree/access.js";
import { KeyReference } from "../tree/keys.js";
import { serviceBits } from "./coders/service-tables.js";
import type { DfEntry, EfEntry } from "./entry.js";

/* Short forms for the tables in `files/`. */

const PIN: Condition = [KeyReference.PIN1];
const ADM: Condition = [KeyReference.ADM1];

function rules(read: Condition, update: Condition, switching: Condition = ADM): AccessRules {
  return { read, update, deactivate: switching, activate: switching };
}

/** Named by who may read and who may update. Deactivating and activating need ADM, but for the ICE files. */
export const Access = {
  ALW_NEV: rules("always", "never"),
  ALW_ADM: rules("always", ADM),
  ALW_PIN: rules("always", PIN),
  PIN_ADM: rules(PIN, ADM),
  PIN_PIN: rules(PIN, PIN),
  PIN_PIN2: rules(PIN, [KeyReference.PIN2]),
  ADM_ADM: rules(ADM, ADM),
  COUNTER: { ...rules(PIN, PIN), increase: PIN },
  ICE: rules("always", PIN, PIN),
  ICE_TYPE: rules("always", ADM, PIN),
} as const satisfies Record<string, AccessRules>;

type Lengths = Pick<EfEntry, "length" | "minLength" | "maxLength" | "unit">;

export function exactly(length: number): Lengths {
  return { length, minLength: length, maxLength: length };
}

/** `length` is the usable size. */
export function atLeast(minLength: number, length: number = minLength): Lengths {
  return { length, minLength };
}

/** Entries of `bytes` each: at least `least` of them, and `usable` for a file that is given none. */
export function entries(bytes: number, least: number, usable: number = least): Lengths {
  return { ...atLeast(bytes * least, bytes * usable), unit: { bytes } };
}

/** What a table of one bit a service declares. */
export function serviceTable(
  serviceNames: readonly string[],
  about = "The services that are available.",
): Pick<EfEntry, "key" | "coder" | "serviceNames"> {
  return { key: "services", coder: serviceBits(serviceNames, about), serviceNames };
}

/** A bare number is a clause of TS 31.102. */
function cite(clause: string): string {
  return /^\d/.test(clause) ? `TS 31.102 ${clause}` : clause;
}

type Rest<Entry> = Omit<Entry, "structure" | "fid" | "name" | "title" | "clause">;
type Declare<Entry> = (fid: number, name: string, title: string, clause: string, rest: Rest<Entry>) => Entry;

function declareEf(structure: EfEntry["structure"]): Declare<EfEntry> {
  return (fid, name, title, clause, rest) => ({ structure, fid, name, title, clause: cite(clause), ...rest });
}

export const transparent = declareEf("transparent");
export const linear = declareEf("linear");
export const cyclic = declareEf("cyclic");
export const bertlv = declareEf("bertlv");

export const df: Declare<DfEntry> = (fid, name, title, clause, rest) => ({
  structure: "df",
  fid,
  name,
  title,
  clause: cite(clause),
  ...rest,
});

/** Marks entries, and all below them, as having come with layout format 2. */
export function sinceFormat2<Entry extends DfEntry | EfEntry>(files: readonly Entry[]): Entry[] {
  return files.map((file) => ({
    ...file,
    since: 2,
    ...(file.structure === "df" && { children: sinceFormat2(file.children) }),
  }));
}

/**
 * Declares files that another directory has too. They keep its identifier, coding, sizes, rules, default and advice,
 * and lose what belongs to its application: the SFI, the services, and being mandatory.
 */
export function borrowing(
  files: readonly EfEntry[],
  specification: string,
): (name: string, clause: string, differences?: Partial<EfEntry>) => EfEntry {
  return (name, clause, differences) => {
    const found = files.find((file) => file.name === name);
    if (!found) throw new RangeError(`there is no file ${name} to borrow`);
    const own = { sfi: undefined, services: undefined, mandatory: undefined, otaNote: undefined };
    return { ...found, ...own, clause: `${specification} ${clause}`, ...differences };
  };
}
