import type { DecodedPart } from "../../catalog/decode.js";
import { standardPath } from "../../catalog/ice-places.js";
import { InputError } from "../../errors/errors.js";
import type { ApduChannel } from "../../script/connection.js";
import { setActive } from "../../script/uicc-commands.js";
import { isAdm, KeyReference, keyName } from "../../tree/keys.js";
import { ruleAt } from "../../tree/state.js";
import { type FilePath, isDeactivated, MF_PATH } from "../../tree/tree.js";
import { Survey } from "../read/survey.js";
import { type KeyOptions, presentKey } from "../terminal/presentation.js";
import { Uicc } from "../terminal/uicc.js";
import type { PinSource } from "./as-phone.js";
import { PhoneReader } from "./phone-reads.js";

export interface IceOptions {
  /** Where the draft's DF_ICE lies in DF_TELECOM. Default: 5F1E. */
  readonly draftFid?: number;
}

export interface IceFile {
  readonly path: FilePath;
  readonly label: string;
  readonly state: "shown" | "hidden" | "unreadable";
  /** Why an unreadable file is so. */
  readonly reason?: string;
  /** The records in use, or the file's body. */
  readonly parts: readonly DecodedPart[];
}

export interface IceChange {
  readonly path: FilePath;
  readonly label: string;
  /** False for a file that was in the wanted state already. */
  readonly changed: boolean;
}

/** The files that a user hides and shows (TS 31.102 5.3.39), then the draft's. Its images belong to the issuer. */
const ICE_FILES = ["ICE_DN", "ICE_FF", "GRAPHICS/ICE_GRAPHICS", "ICE/ICE_DN", "ICE/ICE_FF", "ICE/ICE_TYPE"];

function iceFiles({ draftFid }: IceOptions): { path: FilePath; label: string }[] {
  return ICE_FILES.map((name) => `TELECOM/${name}`).map((label) => ({ path: standardPath(label, draftFid), label }));
}

/** The ICE files that a card has, as a phone reads them from its lock screen: with no PIN. */
export async function readIce(channel: ApduChannel, options: IceOptions = {}): Promise<IceFile[]> {
  const reader = new PhoneReader(new Uicc(channel));
  const names = new Map([[standardPath("TELECOM/ICE", options.draftFid), "ICE"]]);
  const files: IceFile[] = [];
  if (!(await reader.enter(MF_PATH, "MF")) || !(await reader.enter(standardPath("TELECOM"), "TELECOM"))) return files;
  for (const file of iceFiles(options)) {
    const reading = await reader.read(file.path, file.label);
    if (reading.state === "absent") continue;
    // A card may let a deactivated file be read. Its user has hidden it all the same.
    if (reading.fcp && isDeactivated(reading.fcp.lifeCycle)) files.push({ ...file, state: "hidden", parts: [] });
    else if (reading.state === "unreadable")
      files.push({ ...file, state: "unreadable", reason: reading.reason, parts: [] });
    else
      files.push({ ...file, state: "shown", parts: reader.partsOf(file.path, names).filter(({ unused }) => !unused) });
  }
  return files;
}

/** Opens one of these keys: a disabled PIN is open already, and PINs are tried before ADM keys. */
async function unlock(
  survey: Survey,
  label: string,
  anyOf: readonly number[],
  options: KeyOptions & { pin?: PinSource },
): Promise<void> {
  const listed = survey.state.get(MF_PATH)?.fcp.keys ?? [];
  if (listed.some(({ reference, enabled }) => !enabled && !isAdm(reference) && anyOf.includes(reference))) return;
  for (const reference of anyOf.toSorted((a, b) => Number(isAdm(a)) - Number(isAdm(b)))) {
    const value = await options.pin?.(reference);
    if (!value) continue;
    await presentKey(survey.uicc.channel, { reference, value }, options);
    return;
  }
  const means = anyOf.every(isAdm) ? "a variable such as UICCSMITH_ADM1" : "--pin";
  const message = `the card asks for ${anyOf.map(keyName).join(" or ")}, and no value was given.`;
  throw new InputError({ subject: label, message, cure: `Give ${means}, or a --layout that has it.` });
}

/**
 * Hides or shows all ICE files, by deactivating or activating them. Their contents stay. Every PIN is verified before
 * the first change, and a second run finishes one that was interrupted.
 */
export async function setIceHidden(
  channel: ApduChannel,
  hidden: boolean,
  options: IceOptions & KeyOptions & { readonly pin?: PinSource } = {},
): Promise<IceChange[]> {
  const survey = new Survey(new Uicc(channel), undefined);
  const operation = hidden ? "deactivate" : "activate";
  const changes: IceChange[] = [];
  for (const file of iceFiles(options)) {
    const found = await survey.visit(file.path);
    if (found) changes.push({ ...file, changed: isDeactivated(found.fcp.lifeCycle) !== hidden });
  }
  if (changes.length === 0)
    throw new InputError({ message: "The card has no ICE files.", cure: "Flash a layout that has some." });
  const pending = changes.filter(({ changed }) => changed);
  const demands = new Map<string, { label: string; anyOf: readonly number[] }>();
  for (const { path, label } of pending) {
    const rule = ruleAt(survey.state, path);
    // Where the rule cannot be read, it is taken to be the standard's.
    const condition = rule?.rules[operation] ?? (rule?.complete ? "never" : [KeyReference.PIN1]);
    if (condition === "never")
      throw new InputError({ subject: label, message: `the card lets nobody ${operation} it.` });
    if (condition !== "always") demands.set(`${condition}`, demands.get(`${condition}`) ?? { label, anyOf: condition });
  }
  for (const { label, anyOf } of demands.values()) await unlock(survey, label, anyOf, options);
  for (const { path, label } of pending) {
    await survey.uicc.select(path, label);
    await survey.uicc.send(setActive(!hidden, label));
  }
  return changes;
}
