import { pipeline } from "node:stream";
import { CsvError, parse } from "csv-parse";
import {
  type CardList,
  chain,
  headerScore,
  ListLimit,
  type ListOptions,
  listError,
  noHeader,
  type Row,
} from "./list.js";
import { countLines, fromLine, linesOf, type TextBlock } from "./text.js";

/** Any run of spaces and tabs. */
const SPACES = " ";
/**
 * The first wins a tie. So a list of one column is taken for tab-separated, and its cells may hold any of the others.
 */
const USUAL_SEPARATORS = ["\t", ",", ";", "|"];
const MAX_SEPARATORS = 16;
/** In UTF-16 units, each of which takes at most three bytes. */
const SURELY_WITHIN_LIMIT = ListLimit.LINE_BYTES / 3;

function splitRoughly(line: string, separator: string): string[] {
  if (separator === SPACES) return line.match(/"[^"]*"|\S+/g)?.map((cell) => cell.replace(/^"(.*)"$/, "$1")) ?? [];
  return line.split(separator);
}

/** The header is the line that names the most columns, under whichever separator makes it do so. */
function findHeader(lines: readonly string[], options: ListOptions): { line: number; separator: string } | undefined {
  let best: { line: number; separator: string; score: number } | undefined;
  for (const [index, line] of lines.entries()) {
    const others = line.match(/[^\p{L}\p{N} "'_-]/gu) ?? [];
    for (const separator of [...[...new Set([...USUAL_SEPARATORS, ...others])].slice(0, MAX_SEPARATORS), SPACES]) {
      const cells = splitRoughly(line, separator);
      // `iccid;` names a column under any separator, but only `;` splits the rows below it. So a true split wins a tie.
      const score = headerScore(cells, options) * (cells.length > 1 && separator !== SPACES ? 1.001 : 1);
      if (score > (best?.score ?? 0)) best = { line: index + 1, separator, score };
    }
  }
  return best;
}

export async function* spacedRows(blocks: AsyncIterable<TextBlock>): AsyncGenerator<Row> {
  for await (const block of blocks) {
    for (const [index, line] of linesOf(block).entries()) {
      yield { line: block.firstLine + index, cells: splitRoughly(line, SPACES), guessed: block.guessed };
    }
  }
}

/** `guessed` says that a block before these was in a code page that nobody named. */
async function* quotedRows(
  blocks: AsyncIterable<TextBlock>,
  delimiter: string,
  { firstLine, guessed }: Omit<TextBlock, "text">,
  file: string,
): AsyncGenerator<Row> {
  const texts = async function* (): AsyncGenerator<string> {
    for await (const block of blocks) {
      guessed ||= block.guessed;
      yield block.text;
    }
  };
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    max_record_size: ListLimit.LINE_BYTES,
  });
  let line = firstLine;
  try {
    // A failure of the source reaches the loop through the parser.
    for await (const cells of pipeline(texts, parser, () => {}) as AsyncIterable<string[]>) {
      yield { line, cells, guessed };
      line += cells.reduce((count, cell) => count + countLines(cell), 1);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The library's own message quotes the cell, which may be a key.
    const open = error.code === "CSV_QUOTE_NOT_CLOSED" || error.code === "CSV_MAX_RECORD_SIZE";
    const message = open
      ? "a quotation mark opens a cell and none closes it."
      : "text follows a cell's closing quotation mark.";
    const at = Math.max(line, firstLine + parser.info.records);
    throw listError(file, at, message, 'Close the quotation, and write a mark inside it as "".');
  }
}

/** Until the first quotation mark or overlong line, a row is a line split at the separator, which is much quicker. */
async function* separatedRows(source: AsyncIterable<TextBlock>, separator: string, file: string): AsyncGenerator<Row> {
  const blocks = source[Symbol.asyncIterator]();
  const rest = { [Symbol.asyncIterator]: () => blocks };
  let guessed = false;
  for await (const block of rest) {
    guessed ||= block.guessed;
    const lines = linesOf(block);
    if (block.text.includes('"') || lines.some(({ length }) => length > SURELY_WITHIN_LIMIT)) {
      yield* quotedRows(chain([block], rest), separator, { firstLine: block.firstLine, guessed }, file);
      return;
    }
    let line = block.firstLine;
    for (const text of lines) yield { line: line++, cells: text.split(separator).map((cell) => cell.trim()), guessed };
  }
}

/** CSV, TSV and their kin. `start` is the first lines, and `blocks` the whole text. */
export async function readDelimited(
  start: readonly string[],
  blocks: AsyncIterable<TextBlock>,
  file: string,
  options: ListOptions,
): Promise<CardList> {
  const found = findHeader(start, options);
  if (!found) throw noHeader(file);
  const table = fromLine(blocks, found.line);
  const rows = found.separator === SPACES ? spacedRows(table) : separatedRows(table, found.separator, file);
  const header = await rows.next();
  if (header.done) throw noHeader(file);
  return { file, header: header.value, rows };
}
