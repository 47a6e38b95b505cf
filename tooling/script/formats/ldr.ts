import { fromHex } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import { decodeApdu } from "../apdu.js";
import type { Command } from "../script.js";
import type { Line } from "./assembler.js";
import { type PlainFormat, spacedHex, writeOutline } from "./format.js";
import { readStatusWords } from "./marks.js";
import { joiningLines } from "./reader.js";

const COMMENT = /^REM/i;

/** Under T=0 a command that takes data and gives data is answered by 61xx, which a factory's reader does not hide. */
export function mayAnnounceData({ apdu }: Command): boolean {
  const { data, le } = decodeApdu(apdu);
  return data.length > 0 && le !== undefined;
}

/** The parser in pySim's branch `sysmocom/factory` reads a list of status words. Its `ldr_to_ipr.py` does not. */
function lines(command: Command): string[] {
  const patterns = mayAnnounceData(command) ? [...command.expect, "61XX"] : command.expect;
  return [`CMD ${spacedHex(command.apdu)} (${patterns.map((sw) => `${sw.slice(0, 2)} ${sw.slice(2)}`).join(", ")})`];
}

function read(line: string): Line {
  if (COMMENT.test(line)) return { comment: line.replace(COMMENT, "").trim() };
  if (line === "") return {};
  if (/^RST$/i.test(line)) return { reset: true };
  const [, hex, status] = /^CMD([^()]*)(?:\(([^()]*)\))?$/i.exec(line.replace(/\s+/g, "")) ?? [];
  if (hex === undefined) throw new CodingError("the line is no LDR statement.", "Write RST, REM or CMD APDU (SW).");
  return { apdu: fromHex(hex), expect: status ? readStatusWords(status.split(",")) : [] };
}

/** A profile editor's load script. */
export const ldr: PlainFormat = {
  stops: true,
  checksData: false,
  comment: "REM",
  signature: /^(RST$|CMD\s|REM\b)/i,
  write: (script) => writeOutline(script, ldr, { notes: [], reset: "RST", opening: ["RST"], lines }),
  reader: () => joiningLines(read, (line) => COMMENT.test(line)),
};
