import { spacedRows } from "./delimited.js";
import {
  type CardList,
  type ListOptions,
  listError,
  located,
  type Order,
  plainName,
  type Row,
  takeStart,
} from "./list.js";
import { type Counter, countedList, iccidCounter, imsiCounter } from "./range.js";
import { fromLine, type TextBlock } from "./text.js";

/** The header lines that we write into an `.out` file, and the version of what we write. */
export const OutHeader = { QUANTITY: "Quantity", TRANSPORT_KEY: "Transport_key", FORMAT: "Uiccsmith_format" } as const;
export const OUT_FORMAT = 1;

const VAR_IN = /^\s*var[_ ]?in(?:[_ ]list)?\s*:/i;
const VAR_OUT = /^\s*var[_ ]?out\s*:/i;
const SEPARATE = "Give each value, with spaces or commas between them.";
const FIRST_ICCID = ["iccid", "sernb", "serialnumber"];

interface Entry {
  readonly name: string;
  readonly value: string;
  readonly line: number;
}

export function isOrder(lines: readonly string[]): boolean {
  return lines.some((line) => VAR_IN.test(line) || VAR_OUT.test(line));
}

/** The `Name : value` lines. Lines that start with `*` set the sections off. */
function entriesOf(lines: readonly string[], firstLine: number): Entry[] {
  return lines.flatMap((whole, index) => {
    const text = whole.replace(VAR_IN, "").trim();
    const colon = text.indexOf(":");
    if (colon < 1 || text.startsWith("*")) return [];
    return [{ name: text.slice(0, colon).trim(), value: text.slice(colon + 1).trim(), line: firstLine + index }];
  });
}

function find(entries: readonly Entry[], names: readonly string[], file: string): Entry | undefined {
  const [first, ...more] = entries.filter(({ name }) => names.map(plainName).includes(plainName(name)));
  const other = more.find(({ value }) => value !== first?.value);
  if (other) throw listError(file, other.line, `${other.name} is given twice.`, "Give one order a file.");
  return first;
}

function at<Result>(file: string, { line }: Entry, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw located(error, file, line);
  }
}

function quantityOf(header: readonly Entry[], file: string): Entry & { count: number } {
  const entry = find(header, [OutHeader.QUANTITY], file);
  if (!entry || !/^(\d{1,9}|\d{1,3}([,.' ]\d{3})+)$/.test(entry.value)) {
    throw listError(file, entry?.line, "the header gives no quantity.", "Give a line such as: Quantity : 100");
  }
  return { ...entry, count: Number(entry.value.replace(/\D/g, "")) };
}

/** `ICCID/IMSI/KI`. */
function namesAfter(lead: RegExp, line = ""): string[] {
  return line
    .replace(lead, "")
    .split(/[/,;]/)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** A row's values are parted by spaces, or failing that by what some manufacturers use. */
function valuesOf(cells: readonly string[], count: number): readonly string[] {
  const parted = cells.length === count && !cells[0]?.match(/[,;/]$/) ? cells : cells.join(" ").split(/\s*[,;/]\s*/);
  return parted.length === count ? parted : cells;
}

/** The first values: lines of `Name : value`, or names after `var_In:` and one row below them. */
function inputsOf(lines: readonly string[], firstLine: number, file: string): Entry[] {
  const names = lines[0]?.replace(VAR_IN, "").includes(":") ? [] : namesAfter(VAR_IN, lines[0]);
  const [row, another] = lines.flatMap((text, index) =>
    /^\s*\d[^:]*$/.test(text) ? [{ text, line: firstLine + index }] : [],
  );
  if (names.length === 0 || !row) return entriesOf(lines, firstLine);
  if (another) {
    const cure = "Give only the first card's values, or save the rows as CSV under a row with their names.";
    throw listError(file, another.line, "more than one row follows var_In.", cure);
  }
  const values = valuesOf(row.text.trim().split(/\s+/), names.length);
  if (values.length === names.length)
    return names.map((name, index) => ({ name, value: values[index] ?? "", line: row.line }));
  throw listError(file, row.line, `the row has ${values.length} values, and var_In names ${names.length}.`, SEPARATE);
}

function countersOf(inputs: readonly Entry[], file: string, { addCheckDigit }: ListOptions): Counter[] {
  const [iccid, imsi] = [find(inputs, FIRST_ICCID, file), find(inputs, ["imsi"], file)];
  if (!iccid) throw listError(file, undefined, "no first ICCID follows var_In.", "Give a line: ICCID: 8999...");
  const iccids = at(file, iccid, () => iccidCounter(iccid.value, addCheckDigit));
  return imsi ? [iccids, at(file, imsi, () => imsiCounter(imsi.value))] : [iccids];
}

/** An `.inp` file, which gives first values and a quantity; or an `.out` file, which goes on with a row a card. */
export async function readOrder(
  start: readonly string[],
  blocks: AsyncIterable<TextBlock>,
  file: string,
  options: ListOptions,
): Promise<CardList> {
  const outIndex = start.findIndex((line) => VAR_OUT.test(line));
  const end = outIndex < 0 ? start.length : outIndex;
  const inIndex = start.slice(0, end).findIndex((line) => VAR_IN.test(line));
  const header = entriesOf(start.slice(0, inIndex < 0 ? end : inIndex), 1);
  const format = find(header, [OutHeader.FORMAT], file);
  if (format && format.value !== String(OUT_FORMAT)) {
    throw listError(
      file,
      format.line,
      `this uiccsmith reads .out files of format ${OUT_FORMAT} only.`,
      "Update uiccsmith.",
    );
  }
  const quantity = quantityOf(header, file);
  const order: Order = {
    header: header.map(({ name, value }) => [name, value]),
    wanted: namesAfter(VAR_OUT, start[outIndex]),
  };
  const isCard = ({ cells }: Row): boolean => cells.length > 0 && !cells[0]?.startsWith("*");
  const below = await takeStart(spacedRows(fromLine(blocks, end + 2)), (taken) => taken.slice(-1).some(isCard));
  const first = below.start.at(-1);
  if (!first || !isCard(first)) {
    const counters = countersOf(
      inIndex < 0 ? header : inputsOf(start.slice(inIndex, end), inIndex + 1, file),
      file,
      options,
    );
    return { ...at(file, quantity, () => countedList(file, counters, quantity.count)), order };
  }

  // The header's transport key applies to each row, as the column of that name does in a CSV.
  const transportKey = find(header, [OutHeader.TRANSPORT_KEY], file)?.value ?? "";
  const whole = (row: Row): Row => {
    const cells = valuesOf(row.cells, order.wanted.length);
    if (cells.length === order.wanted.length) return { ...row, cells: [...cells, transportKey] };
    const message = `the row has ${row.cells.length} values, and var_Out names ${order.wanted.length}.`;
    throw listError(file, row.line, message, SEPARATE);
  };
  async function* rows(firstCard: Row): AsyncGenerator<Row> {
    let count = 1;
    yield whole(firstCard);
    for await (const row of below.rest) {
      if (!isCard(row)) continue;
      count++;
      yield whole(row);
    }
    if (count === quantity.count) return;
    const message = `the quantity is ${quantity.count}, and the file has ${count} cards.`;
    throw listError(file, quantity.line, message, "Check that the file is whole.");
  }
  return {
    file,
    header: { line: end + 1, cells: [...order.wanted, OutHeader.TRANSPORT_KEY] },
    rows: rows(first),
    order,
  };
}
