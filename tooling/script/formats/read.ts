import type { Script } from "../script.js";
import type { PlainFormat } from "./format.js";
import { PLAIN } from "./plain.js";
import { readLines } from "./reader.js";

/** The most that a script file may hold. A card's whole memory, spelt out as `0x00 `, is a fraction of it. */
export const MAX_SCRIPT_BYTES = 16 << 20;

/** No signature needs more of a line, and a longer one is refused when it is read. */
const SIGNATURE_LENGTH = 1000;

/** The first line that belongs to one format decides. A stray line further down is then reported as that. */
function detectFormat(lines: readonly string[]): PlainFormat {
  const formats = Object.values(PLAIN);
  for (const line of lines) {
    const format = formats.findLast(({ signature }) => signature.test(line.slice(0, SIGNATURE_LENGTH)));
    if (format) return format;
  }
  return PLAIN.apdu;
}

/**
 * Reads a script in any plain APDU format, which it tells from the text. `file` is for messages, and `values` fill
 * an IPR script's placeholders.
 */
export function readScript(text: string, file: string, values: Readonly<Record<string, string>> = {}): Script {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.trim());
  return readLines(lines, file, detectFormat(lines).reader(values));
}
