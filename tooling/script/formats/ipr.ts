import { encodeBcd } from "../../codec/bcd.js";
import { fromHex, toHex, trimEnd } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import { ICCID_LENGTH } from "../../tree/paths.js";
import type { Command, Script } from "../script.js";
import type { Line } from "./assembler.js";
import { type PlainFormat, type WriteOptions, writeOutline } from "./format.js";
import { mayAnnounceData } from "./ldr.js";
import { isMarks, readStatusWords } from "./marks.js";
import { expectedPlaceholder, type Placeholder, piecesOf, placeholderFinder } from "./placeholders.js";
import { type LineReader, limitLength } from "./reader.js";

/** The names whose values the format's executor codes itself. It takes every other value as hex. */
export const DIGIT_KEYS: RegExp = /^(PIN|(PIN|PUK|ADM)[12])$/;
const IMSI_LENGTH = 9;

interface OpenValue {
  readonly name: string;
  readonly takes: string;
  /** The executor does not pad a PIN, so the padding stays in the script. */
  readonly padding?: string;
}

function openValue({ name, bytes }: Placeholder): OpenValue {
  const digits = trimEnd(bytes);
  if (DIGIT_KEYS.test(name) && /^(3\d)+$/.test(toHex(digits))) {
    return { name, takes: `${digits.length} digits`, padding: toHex(bytes.subarray(digits.length)) };
  }
  if (name === "ICCID" && bytes.length === ICCID_LENGTH) return { name, takes: "digits, with the check digit" };
  if (name === "IMSI" && bytes.length === IMSI_LENGTH) return { name, takes: "digits" };
  const reserved = DIGIT_KEYS.test(name) || name === "ICCID" || name === "IMSI";
  return { name: name === "K" ? "KI" : reserved ? `${name}_HEX` : name, takes: `${bytes.length} bytes in hex` };
}

function write(script: Script, { placeholders }: WriteOptions): string {
  const find = placeholderFinder(script);
  const piecesFor = (command: Command): (Uint8Array | OpenValue)[] =>
    (placeholders ? piecesOf(command, 0) : [command.apdu]).map((piece) =>
      piece instanceof Uint8Array ? piece : openValue(find(command, piece)),
    );
  const lines = (command: Command, status: string | undefined): string[] => {
    const words = piecesFor(command).flatMap((piece) =>
      piece instanceof Uint8Array ? [toHex(piece)] : [`[${piece.name}]`, piece.padding],
    );
    // The format has one status word a command, and its executor fails on a wildcard.
    const exact = status !== undefined && !status.includes("X") && !mayAnnounceData(command);
    return [`I: ${words.filter(Boolean).join(" ")}`, exact ? `O: ${status}` : "O:"];
  };
  const open = script.commands.flatMap(piecesFor).filter((piece): piece is OpenValue => "name" in piece);
  const notes = [...new Set(open.map(({ name, takes }) => `${name} takes ${takes}.`))];
  const dataMark = (command: Command): string | undefined => {
    const expected = placeholders ? expectedPlaceholder(command) : undefined;
    return expected ? `[${openValue(expected).name}]` : command.expectData;
  };
  return writeOutline(script, ipr, { notes, dataMark, reset: "RESET", opening: ["RESET"], lines });
}

/** The hex that the format's executor puts in for a placeholder. */
function fill(name: string, values: ReadonlyMap<string, string>): string {
  const value = (values.get(name) ?? (name === "KI" ? values.get("K") : undefined))?.trim();
  if (value === undefined) {
    const cure = `Give --set ${name.toLowerCase()}=VALUE, or let batch write each card's script.`;
    throw new CodingError(`the placeholder [${name}] has no value.`, cure);
  }
  const must = (pattern: RegExp, what: string): string => {
    if (pattern.test(value)) return value;
    throw new CodingError(`the value for [${name}] is not ${what}.`);
  };
  if (DIGIT_KEYS.test(name)) return must(/^\d{4,8}$/, "4 to 8 digits").replace(/\d/g, "3$&");
  if (name === "ICCID") return toHex(encodeBcd(must(/^\d{18,20}$/, "18 to 20 digits"), ICCID_LENGTH));
  if (name !== "IMSI") return must(/^([\da-f]{2})+$/i, "hex");
  const parity = must(/^\d{6,15}$/, "6 to 15 digits").length % 2 === 1 ? "9" : "1";
  return `0${(value.length >> 1) + 1}${toHex(encodeBcd(parity + value, IMSI_LENGTH - 1))}`;
}

function reader(given: Readonly<Record<string, string>>): LineReader {
  const values = new Map(Object.entries(given).map(([name, value]) => [name.toUpperCase(), value]));
  let waiting = false;
  let apdu: Uint8Array | undefined;
  const read = (line: string): Line => {
    if (line.startsWith("//")) {
      const comment = line.slice(2).trim();
      const filled = (_: string, name: string): string => `data=${fill(name, values).toUpperCase()}`;
      return { comment: isMarks(comment) ? comment.replace(/data=\[(\w{1,40})\]/, filled) : comment };
    }
    if (line === "") return { continued: waiting };
    const [, kind = "", rest = ""] = /^(I:|O:|RESET$)(.*)/i.exec(line) ?? [];
    const [expected, request] = [waiting, apdu];
    [waiting, apdu] = [kind.toUpperCase() === "I:", undefined];
    if (kind === "" || expected !== (kind.toUpperCase() === "O:")) {
      throw new CodingError("the line is out of place.", "Write RESET, or I: APDU and then O: SW.");
    }
    if (!waiting && !expected) return { reset: true };
    const text = rest.replace(/\s+/g, "");
    if (expected) return { apdu: request, expect: text === "" ? [] : readStatusWords([text]) };
    apdu = fromHex(limitLength(text.replace(/\[(\w{1,40})\]/g, (_, name) => fill(name.toUpperCase(), values))));
    return { continued: true };
  };
  return { read, pending: () => waiting };
}

/** A card factory's script, with a placeholder for each per-card value. */
export const ipr: PlainFormat = {
  stops: true,
  checksData: false,
  template: true,
  comment: "//",
  signature: /^I:/i,
  write,
  reader,
};
