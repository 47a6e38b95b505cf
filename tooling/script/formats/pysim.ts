import { fromHex, toHex } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import type { Line } from "./assembler.js";
import { type PlainFormat, UNCHECKED_NOTE, writeOutline } from "./format.js";
import { readStatusWords } from "./marks.js";

const APDU_LINE = /^apdu(?: --raw)?(?: --expect-sw[ =](\S+))?(?: --raw)? (\w+)(?: --expect-sw[ =](\S+))?$/;

function read(line: string): Line {
  if (line.startsWith("#")) return { comment: line.slice(1).trim() };
  if (line === "" || /^(set|echo)\s/.test(line)) return {};
  if (line === "reset") return { reset: true };
  const [, before, hex, after] = APDU_LINE.exec(line.replace(/\s+/g, " ")) ?? [];
  if (hex === undefined) {
    const cure = "Only apdu [--expect-sw SW] HEX and reset are read. For the output of export, use uiccsmith import.";
    throw new CodingError("this pySim-shell command is no plain APDU.", cure);
  }
  const status = before ?? after;
  return { apdu: fromHex(hex), expect: status ? readStatusWords([status.replaceAll("?", "X")]) : [] };
}

/**
 * For pySim-shell, which compares status words in lower case. It can compare data too, by `--expect-response-regex`,
 * but after a difference of either kind it prints an error and goes on with the script's next line.
 */
export const pysim: PlainFormat = {
  stops: false,
  checksData: false,
  comment: "#",
  signature: /^(apdu|select|update_\w+)\s/,
  write: (script) =>
    writeOutline(script, pysim, {
      notes: ["Run: pySim-shell.py -p 0 --skip-card-init --noprompt --script FILE", UNCHECKED_NOTE],
      reset: "reset",
      opening: ["reset"],
      lines: ({ apdu }, status) => [`apdu ${status ? `--expect-sw ${status} ` : ""}${toHex(apdu)}`.toLowerCase()],
    }),
  reader: () => ({ read }),
};
