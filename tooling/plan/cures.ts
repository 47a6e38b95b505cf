import { toHex } from "../codec/bytes.js";
import { Ins } from "../script/apdu.js";
import type { Command } from "../script/script.js";
import { Sw } from "../script/status.js";
import { DIALECT_NAMES } from "./dialect-names.js";

const ADMINISTRATION: ReadonlyMap<number | undefined, string> = new Map([
  [Ins.CREATE_FILE, "CREATE FILE"],
  [Ins.RESIZE_FILE, "RESIZE FILE"],
  [Ins.DELETE_FILE, "DELETE FILE"],
]);

const OTHER_DIALECT = `The card may need another dialect: give --dialect ${DIALECT_NAMES.join(", ")} or a dialect file.`;

const CURES: ReadonlyMap<number, string> = new Map([
  [Sw.NO_MEMORY, "Give the layout's files a smaller `size` or `recordCount`, or free some of the card's memory."],
  [
    Sw.SECURITY_NOT_SATISFIED,
    "The card may want another ADM key under `pins` for this, or allow it only before it is issued.",
  ],
  [
    Sw.FILE_EXISTS,
    "The card has this file, or another with its SFI. Use flash, or build with --base: both look first.",
  ],
  [Sw.AID_EXISTS, "The card has this application. Use flash, or build with --base: both look first."],
  [Sw.MEMORY_FAILURE, "Try another card."],
]);

/** What to do when a card refuses a command of TS 102 222. It names the command, and quotes it unless it is secret. */
export function administrationCure({ apdu, secret }: Command, sw: number): string | undefined {
  const name = ADMINISTRATION.get(apdu[1]);
  return name && `The command was ${name}${secret ? "" : `, ${toHex(apdu)}`}.\n  ${CURES.get(sw) ?? OTHER_DIALECT}`;
}
