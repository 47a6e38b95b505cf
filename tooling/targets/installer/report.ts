import { chunks, readUint, toHex } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import { type FilePath, MF_PATH } from "../../tree/tree.js";
import { statedFact } from "../select-answer.js";
import { InstallerAction } from "./steps.js";

/** What the installer says of itself when it is selected. It needs no key. */
export interface InstallerReport {
  /** `working` is an image that was begun and not finished. */
  readonly state: (typeof STATES)[number];
  /** The first step that failed. Absent when the image itself was refused before any step. */
  readonly failure?: { readonly sw: number; readonly verb: string; readonly path: FilePath };
}

const Tag = { STATE: 0x81, FAILURE: 0x82 } as const;
const STATES = ["waiting", "working", "done", "failed"] as const;
const VERBS: Readonly<Record<number, string>> = {
  [InstallerAction.GO_TO]: "reach",
  [InstallerAction.CREATE]: "create",
  [InstallerAction.RESIZE]: "resize",
  [InstallerAction.ACTIVATE]: "activate",
  [InstallerAction.DEACTIVATE]: "deactivate",
};

/** The status word, the action, an AID after its length, then file identifiers. */
function decodeFailure(bytes: Uint8Array): InstallerReport["failure"] {
  const [, , action = 0, aidLength] = bytes;
  if (aidLength === undefined) return undefined;
  const place = bytes.subarray(4);
  const segments = [toHex(place.subarray(0, aidLength)) || MF_PATH, ...chunks(place.subarray(aidLength), 2).map(toHex)];
  return { sw: readUint(bytes, 0, 2), verb: VERBS[action] ?? "write", path: segments.join("/") };
}

/** Reads the answer to the installer's selection. Throws a CodingError if another applet gave it. */
export function decodeInstallerReport(answer: Uint8Array): InstallerReport {
  const state = STATES[statedFact(answer, Tag.STATE)[0] ?? -1];
  if (state === undefined) throw new CodingError("the answer to SELECT is not that of uiccsmith's installer.");
  const failure = decodeFailure(statedFact(answer, Tag.FAILURE));
  return failure ? { state, failure } : { state };
}
