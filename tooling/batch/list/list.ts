import type { Diagnostic } from "../../errors/diagnostic.js";
import { CodingError, InputError } from "../../errors/errors.js";

export const ListLimit = {
  CARDS: 5_000_000,
  /** A workbook from a pipe is held whole. Every other list is read as a stream. */
  WORKBOOK_BYTES: 128 << 20,
  /** What one part of a workbook may unpack to. */
  PART_BYTES: 1 << 30,
  /** The same for its lists of sheets and styles, which are kept as objects. */
  SMALL_PART_BYTES: 32 << 20,
  LINE_BYTES: 1 << 16,
  /** How far down the header is looked for. */
  TITLE_ROWS: 100,
} as const;

export const COMMENT = /^\s*(?:#|\/\/|```)/;

export type Fault = Pick<Diagnostic, "message" | "cure">;

export interface Row {
  /** The line of a text file, or the row of a sheet. */
  readonly line: number;
  readonly cells: readonly string[];
  /** The text is in a code page that nobody named, so only its ASCII is certain. */
  readonly guessed?: boolean;
  /** Cells that cannot be trusted, by index. They matter only where the layout uses them. */
  readonly faults?: ReadonlyMap<number, Fault>;
  /** The cells that a workbook stores as numbers, by index. */
  readonly numbers?: readonly number[];
}

/** What a manufacturer's `.inp` file says besides the cards. */
export interface Order {
  readonly header: readonly (readonly [name: string, value: string])[];
  /** The columns that the `.out` file is to have. */
  readonly wanted: readonly string[];
}

/** Cards from any source, as a table that is read once. */
export interface CardList {
  /** For messages. */
  readonly file: string;
  readonly header: Row;
  readonly rows: AsyncIterable<Row> | Iterable<Row>;
  readonly order?: Order;
  /** The rows are counted from first values, and are no lines of a file. */
  readonly counted?: boolean;
  /** Frees what the rows are read from, whether or not all were read. */
  readonly close?: () => void;
}

export interface ListOptions {
  /** Whether a header cell names something that a card has. */
  readonly isColumn: (name: string) => boolean;
  /** Whether it names the ICCID, which every list has. */
  readonly isIccid?: (name: string) => boolean;
  readonly encoding?: string;
  readonly sheet?: string;
  /** The ICCIDs come without their check digit. */
  readonly addCheckDigit?: boolean;
}

export function listError(file: string, line: number | undefined, message: string, cure: string): InputError {
  return new InputError({ place: { file, line }, message, cure });
}

/** Gives a CodingError its place, and leaves any other error as it is. */
export function located(error: unknown, file: string, line?: number): unknown {
  if (!(error instanceof CodingError)) return error;
  return new InputError({ place: { file, line }, message: error.message, cure: error.cure });
}

/** A column's name without letter case, spaces and punctuation. */
export function plainName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/**
 * How well a row would serve as the header: a point for each column that it names. A title may name a column too, but
 * among other words, so the share of such cells breaks a tie.
 */
export function headerScore(cells: readonly string[], { isColumn, isIccid = isColumn }: ListOptions): number {
  const filled = cells.filter((cell) => cell.trim() !== "");
  // Some programs write their header as a comment. Any other comment is none, whatever words it has.
  if (COMMENT.test(filled[0] ?? "") && !filled.some(isIccid)) return 0;
  // A row with an IMSI, an ICCID or a key is a card, even if another of its cells says opc.
  if (filled.some((cell) => /[\da-f]{14}/i.test(cell))) return 0;
  const known = new Set(filled.filter(isColumn).map(plainName)).size;
  return known === 0 ? 0 : known + known / (filled.length + 1);
}

export function noHeader(file: string): InputError {
  const cure = `Put one above the cards, within the first ${ListLimit.TITLE_ROWS} rows, such as: iccid,imsi`;
  return listError(file, undefined, "no row names the columns.", cure);
}

export function noCards({ file, header }: CardList): InputError {
  return listError(file, header.line, "no card follows the header.", "Add a row for each card below it.");
}

export function tooManyCards({ file }: CardList, { line }: Row, limit: string): InputError {
  return listError(file, line, `the list has over ${limit}.`, "Split it into several lists.");
}

/** Takes items from the start of a source until `enough` says so. `rest` gives the ones after them. */
export async function takeStart<Item>(
  source: AsyncIterator<Item>,
  enough: (taken: readonly Item[]) => boolean,
): Promise<{ start: Item[]; rest: AsyncIterable<Item> }> {
  const start: Item[] = [];
  while (!enough(start)) {
    const next = await source.next();
    if (next.done) break;
    start.push(next.value);
  }
  return { start, rest: { [Symbol.asyncIterator]: () => source } };
}

/** Puts together again what `takeStart` has parted. */
export async function* chain<Item>(start: readonly Item[], rest: AsyncIterable<Item>): AsyncGenerator<Item> {
  yield* start;
  yield* rest;
}
