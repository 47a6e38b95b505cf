import { concatAll, equalBytes, hexOf, readUint } from "../codec/bytes.js";
import { findTlv, readTlvs, tlv } from "../codec/tlv.js";
import { CodingError, EnvironmentError } from "../errors/errors.js";
import type { ApduChannel } from "../script/connection.js";
import { EXPECT_SUCCESS } from "../script/script.js";
import { StatusError } from "../script/send.js";
import { isAccepted, Sw } from "../script/status.js";
import { GpIns, GpTag, managerCommand, Privilege } from "./commands.js";
import { cureFor } from "./cures.js";

export type EntryKind = "manager" | "domain" | "applet" | "package";

/** One line of the card's registry (GET STATUS, Card Specification 11.4). */
export interface RegistryEntry {
  readonly kind: EntryKind;
  readonly aid: Uint8Array;
  /** `selectable`, `locked`, `secured`... */
  readonly state: string;
  /** One byte or three. A package has none. */
  readonly privileges?: Uint8Array;
  /** An applet's package, which only newer cards tell. */
  readonly packageAid?: Uint8Array;
  readonly version?: string;
}

const Subset = { manager: 0x80, applet: 0x40, package: 0x20 } as const;
type SubsetName = keyof typeof Subset;

const Form = { NEXT: 0x01, TAGGED: 0x02 } as const;
const Tag = { ENTRY: 0xe3, LIFE_CYCLE: 0x9f70, PRIVILEGES: 0xc5, PACKAGE: 0xc4, VERSION: 0xce } as const;
const MORE_ENTRIES = 0x6310;
/** How cards older than version 2.1.1 refuse the tagged form. */
const FORM_REFUSED: readonly number[] = [Sw.INCORRECT_P1_P2, Sw.FUNCTION_NOT_SUPPORTED, Sw.WRONG_P1_P2];
/** The standard answers an empty list with 6A88, and cards also with the other two. */
const NONE_FOUND: readonly number[] = [Sw.DATA_NOT_FOUND, Sw.FUNCTION_NOT_SUPPORTED, Sw.FILE_NOT_FOUND];
const MAX_ANSWERS = 256;

const CARD_STATES: Readonly<Record<number, string>> = {
  1: "ready",
  7: "initialized",
  15: "secured",
  127: "locked",
  255: "terminated",
};
const AppletState = { INSTALLED: 0x03, SELECTABLE: 0x07, LOCKED: 0x80 } as const;

function stateName(subset: SubsetName, lifeCycle: number): string {
  if (subset === "package") return "loaded";
  if (subset === "manager") return CARD_STATES[lifeCycle] ?? hexOf(lifeCycle);
  if (lifeCycle & AppletState.LOCKED) return "locked";
  if (lifeCycle === AppletState.INSTALLED) return "installed";
  return (lifeCycle & AppletState.SELECTABLE) === AppletState.SELECTABLE ? "selectable" : hexOf(lifeCycle);
}

function entryOf(subset: SubsetName, aid: Uint8Array, lifeCycle: number, privileges?: Uint8Array): RegistryEntry {
  const isDomain = subset === "applet" && ((privileges?.[0] ?? 0) & Privilege.SECURITY_DOMAIN) !== 0;
  const entry = { kind: isDomain ? ("domain" as const) : subset, aid, state: stateName(subset, lifeCycle) };
  return subset === "package" ? entry : { ...entry, privileges };
}

function readTagged(bytes: Uint8Array, subset: SubsetName): RegistryEntry[] {
  return readTlvs(bytes).map(({ tag, value }) => {
    const fields = tag === Tag.ENTRY ? readTlvs(value) : [];
    const get = (field: number): Uint8Array | undefined => findTlv(fields, field);
    const [aid, lifeCycle] = [get(GpTag.AID), get(Tag.LIFE_CYCLE)?.[0]];
    if (!aid || lifeCycle === undefined) throw new CodingError("an entry lacks its AID or its state.");
    const entry = entryOf(subset, aid, lifeCycle, get(Tag.PRIVILEGES));
    return { ...entry, packageAid: get(Tag.PACKAGE), version: get(Tag.VERSION)?.join(".") };
  });
}

/** The older form: the AID with its length, the state, and one byte of privileges. */
function readPlain(bytes: Uint8Array, subset: SubsetName): RegistryEntry[] {
  const entries: RegistryEntry[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = start + 1 + readUint(bytes, start, 1);
    const [lifeCycle, privileges] = [readUint(bytes, end, 1), readUint(bytes, end + 1, 1)];
    entries.push(entryOf(subset, bytes.subarray(start + 1, end), lifeCycle, Uint8Array.of(privileges)));
    start = end + 2;
  }
  return entries;
}

/** Some cards give the older form whatever is asked. No AID's length is E3, so the first byte tells. */
export function readEntries(bytes: Uint8Array, subset: SubsetName): RegistryEntry[] {
  try {
    return (bytes[0] === Tag.ENTRY ? readTagged : readPlain)(bytes, subset);
  } catch (error) {
    if (!(error instanceof CodingError)) throw error;
    throw new EnvironmentError(`The card's list of its contents cannot be read: ${error.message}`);
  }
}

async function readSubset(channel: ApduChannel, subset: SubsetName, form: number): Promise<RegistryEntry[]> {
  const parts: Uint8Array[] = [];
  while (parts.length < MAX_ANSWERS) {
    const p2 = form | (parts.length > 0 ? Form.NEXT : 0);
    const request = managerCommand("list the card's contents", GpIns.GET_STATUS, Subset[subset], p2, tlv(GpTag.AID));
    const { data, sw } = await channel.transmit(request.apdu);
    if (p2 === Form.TAGGED && FORM_REFUSED.includes(sw)) return readSubset(channel, subset, 0);
    parts.push(data);
    if (isAccepted(sw, EXPECT_SUCCESS) || NONE_FOUND.includes(sw)) return readEntries(concatAll(parts), subset);
    if (sw !== MORE_ENTRIES) throw new StatusError(request.purpose, sw, cureFor("list", sw));
  }
  throw new EnvironmentError("The card's list of its contents does not end.");
}

/** Everything that the secure channel's domain may see. */
export async function readRegistry(channel: ApduChannel, { manager = true } = {}): Promise<RegistryEntry[]> {
  const entries: RegistryEntry[] = [];
  for (const subset of Object.keys(Subset) as SubsetName[]) {
    // Another security domain may refuse to list the card manager, so it is not asked.
    if (manager || subset !== "manager") entries.push(...(await readSubset(channel, subset, Form.TAGGED)));
  }
  return entries;
}

export function findEntry(registry: readonly RegistryEntry[], aid: Uint8Array): RegistryEntry | undefined {
  return registry.find((entry) => equalBytes(entry.aid, aid));
}

export function holdsCardReset({ privileges }: RegistryEntry): boolean {
  return ((privileges?.[0] ?? 0) & Privilege.CARD_RESET) !== 0;
}
