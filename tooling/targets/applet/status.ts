import { hexOf, readUint } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import { Cla, MAX_LE } from "../../script/apdu.js";
import { type Command, EXPECT_SUCCESS } from "../../script/script.js";
import { Sw } from "../../script/status.js";
import { command } from "../../script/uicc-commands.js";
import { statedFact } from "../select-answer.js";
import type { Edition } from "./editions.js";

export { IMAGE_FORMAT } from "../image/format.js";

/** What an instance says of itself when it is selected. It needs no key. */
export interface AppletStatus {
  /** The oldest image format that it reads. */
  readonly format: number;
  /** `loading` is an image that was begun and not finished. */
  readonly state: "empty" | "loading" | "ready";
  readonly edition: Edition;
  /** It takes an image only through its secure channel. */
  readonly secure?: true;
}

/** One child of the current DF. */
export interface ListedChild {
  /** Only an ADF may have none. */
  readonly fid?: number;
  readonly aid?: Uint8Array;
  /** Equal for files that share their storage, and absent for any other. */
  readonly group?: number;
}

export const INS_LIST = 0xca;

const Tag = { FORMAT: 0x80, STATE: 0x81, EDITION: 0x82, CHANNEL: 0x83 } as const;
const STATES: readonly AppletStatus["state"][] = ["empty", "loading", "ready"];
/** The full edition does not name itself. */
const CORE = 0x01;
const ABSENT = 0xffff;

/** Reads the answer to the applet's selection. Throws a CodingError if another applet gave it. */
export function decodeAppletStatus(answer: Uint8Array): AppletStatus {
  const [format] = statedFact(answer, Tag.FORMAT);
  const state = STATES[statedFact(answer, Tag.STATE)[0] ?? -1];
  if (format === undefined || state === undefined) {
    throw new CodingError("the applet's answer to SELECT is not that of uiccsmith's applet.");
  }
  const edition = statedFact(answer, Tag.EDITION)[0] === CORE ? "core" : "full";
  return { format, state, edition, ...(statedFact(answer, Tag.CHANNEL).length > 0 && { secure: true }) };
}

/** Asks for a child of the current DF, counted from 0. The card answers 6A88 past the last. */
export function listChild(index: number): Command {
  const apdu = { cla: Cla.PROPRIETARY, ins: INS_LIST, p1: index >> 8, p2: index & 0xff, le: MAX_LE };
  return command(`list file ${index + 1} of the current DF`, apdu, {
    expect: [...EXPECT_SUCCESS, hexOf(Sw.DATA_NOT_FOUND, 2)],
  });
}

export function decodeChild(answer: Uint8Array): ListedChild {
  const [fid, group, aid] = [readUint(answer, 0, 2), readUint(answer, 2, 2), answer.subarray(4)];
  return { ...(fid !== ABSENT && { fid }), ...(aid.length > 0 && { aid }), ...(group !== ABSENT && { group }) };
}
