import { fromHex, toHex } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import { DATA_OFFSET } from "../apdu.js";
import type { Command, Script, Slot } from "../script.js";
import type { Line } from "./assembler.js";
import { type PlainFormat, type WriteOptions, writeOutline } from "./format.js";
import { readStatusWords } from "./marks.js";
import { expectedPlaceholder, type Placeholder, piecesOf, placeholderFinder } from "./placeholders.js";
import { joiningLines, type LineReader, limitLength, splitComment } from "./reader.js";

const WITHOUT_EFFECT: ReadonlySet<string> = new Set([".POWER_OFF", ".INSERT", ".EJECT", ".STEP_ON", ".STEP_OFF"]);
const APDU_LINE = /^([^[\]()]*)(?:\[([^\]]*)\])?\s*(?:\(([^)]*)\))?\s*(?:\[([^\]]*)\])?$/;

/** sim_reader replaces variables in any order and without word ends, so no name may start another. */
function variableNames(names: readonly string[]): Map<string, string> {
  const variables = new Map<string, string>();
  for (const name of names.toSorted((a, b) => b.length - a.length)) {
    const clashes = (variable: string): boolean => [...variables.values()].some((other) => other.startsWith(variable));
    let variable = `%${name}`;
    while (clashes(variable)) variable += "_";
    variables.set(name, variable);
  }
  return variables;
}

function write(script: Script, { placeholders }: WriteOptions): string {
  const find = placeholderFinder(script);
  const slotsOf = ({ slots = [] }: Command): readonly Slot[] => (placeholders ? slots : []);
  const expected = (command: Command): Placeholder | undefined =>
    placeholders ? expectedPlaceholder(command) : undefined;
  const found = script.commands.flatMap(
    (command) => expected(command) ?? slotsOf(command).map((slot) => find(command, slot)),
  );
  const values = new Map(found.map(({ name, bytes }) => [name, bytes]));
  const variables = variableNames([...values.keys()]);
  const lines = (command: Command, status: string | undefined): string[] => {
    const header = toHex(command.apdu.subarray(0, DATA_OFFSET)).replace(/.{4}(?!$)/g, "$& ");
    const data = piecesOf({ ...command, slots: slotsOf(command) }, DATA_OFFSET).map((piece) =>
      piece instanceof Uint8Array ? toHex(piece) : variables.get(find(command, piece).name),
    );
    const answer = variables.get(expected(command)?.name ?? "") ?? command.expectData;
    const checks = [answer && `[${answer}]`, status && `(${status})`];
    return [[header, ...data, ...checks].filter(Boolean).join(" ")];
  };
  const definitions = [...values].map(([name, bytes]) => `.DEFINE ${variables.get(name)} ${toHex(bytes)}`);
  const perCard = ["; Per-card values, coded as the card stores them. Each keeps its length.", ...definitions, ""];
  return writeOutline(script, pcom, {
    notes: ["Run: sim_reader script pcom FILE --stop-on-error"],
    dataMark: (command) => (expected(command) ? undefined : command.expectData),
    reset: ".POWER_ON",
    opening: [...(definitions.length > 0 ? perCard : []), ".POWER_ON"],
    lines,
    closing: ["", ".POWER_OFF"],
  });
}

function reader(): LineReader {
  const variables = new Map<string, string>();
  const expand = (text: string): string =>
    limitLength(
      text.replace(/%\w*/g, (name) => {
        const value = variables.get(name);
        if (value !== undefined) return value;
        throw new CodingError("a variable has no value.", "Give it one above, by .DEFINE %NAME HEX.");
      }),
    );
  const readDirective = (code: string): Line => {
    const [word = "", name = "", ...value] = code.split(/\s+/);
    const directive = word.toUpperCase();
    if (directive === ".DEFINE" && /^%\w+$/.test(name)) variables.set(name, expand(value.join(" ")));
    else if (directive === ".ALLUNDEFINE") variables.clear();
    else if (directive === ".POWER_ON") return { reset: true };
    else if (!WITHOUT_EFFECT.has(directive)) {
      throw new CodingError("this directive is not supported.", "Only .DEFINE %NAME HEX and .POWER_ON take effect.");
    }
    return {};
  };
  const read = (line: string): Line => {
    const [code, comment] = splitComment(line, ";");
    if (code === "") return { comment };
    if (/[WR]\(\d+$/.test(code)) throw new CodingError("W() and R() are not supported.", "Write the bytes out.");
    if (code.startsWith(".")) return readDirective(code);
    const [, hex, dataBefore, status, dataAfter] = APDU_LINE.exec(expand(code).replace(/\s+/g, "")) ?? [];
    const expectData = (dataBefore ?? dataAfter)?.toUpperCase();
    if (hex === undefined || !/^([\dA-FX]{2})*$/.test(expectData ?? "")) {
      throw new CodingError("the line is not of the form APDU [DATA] (SW).", "Give each in hex; X is any digit.");
    }
    return { apdu: fromHex(hex), expect: status ? readStatusWords(status.split(",")) : [], expectData, comment };
  };
  return joiningLines(read, (line) => line.startsWith(";"));
}

/** Personalisation scripts as sim_reader runs them. */
export const pcom: PlainFormat = {
  stops: true,
  checksData: true,
  template: true,
  comment: ";",
  signature: /^(;|\.[a-z]|[\da-f][\da-f ]{7}[^#(]*\([\da-fx, ]{4,}\))/i,
  write,
  reader,
};
