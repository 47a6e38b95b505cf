import { statSync } from "node:fs";
import { toHex } from "../../codec/bytes.js";
import { readDelimited } from "./delimited.js";
import { type CardList, chain, ListLimit, type ListOptions, listError, takeStart } from "./list.js";
import { isOrder, readOrder } from "./order.js";
import { linesOf, textBlocks } from "./text.js";
import { readXlsx } from "./xlsx.js";

const ZIP = "504B0304";
/** The container of `.xls` files, and of workbooks that have a password. */
const COMPOUND_FILE = "D0CF11E0";
/** Enough to tell a file's kind and its encoding. */
const SAMPLE_LENGTH = 4096;

async function whole(chunks: AsyncIterable<Uint8Array>, file: string): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    parts.push(chunk);
    length += chunk.length;
    if (length > ListLimit.WORKBOOK_BYTES) {
      throw listError(file, undefined, "the workbook has over 128 MiB, the limit for a pipe.", "Give it as a file.");
    }
  }
  return Buffer.concat(parts);
}

/** Reads a card list of any kind, which it tells from the content. */
export async function readCardList(
  source: AsyncIterable<Uint8Array>,
  file: string,
  options: ListOptions,
): Promise<CardList> {
  const first = await takeStart(
    source[Symbol.asyncIterator](),
    (taken) => Buffer.concat(taken).length >= SAMPLE_LENGTH,
  );
  const sample = Buffer.concat(first.start);
  const chunks = chain([sample], first.rest);
  const signature = toHex(sample.subarray(0, 4));
  if (signature === ZIP) {
    const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
    return readXlsx(isFile ? file : await whole(chunks, file), file, options);
  }
  if (signature === COMPOUND_FILE) {
    const message = "this is an old .xls workbook, or one with a password.";
    throw listError(file, undefined, message, "Save it as XLSX without a password, or as CSV.");
  }
  const { start, rest } = await takeStart(
    textBlocks(chunks, file, options.encoding),
    (taken) => (taken.at(-1)?.firstLine ?? 0) > ListLimit.TITLE_ROWS,
  );
  const lines = start.flatMap(linesOf).slice(0, ListLimit.TITLE_ROWS);
  if (start.every(({ text }) => text.trim() === "")) {
    throw listError(file, undefined, "the file is empty.", "Give a header row, and a row for each card.");
  }
  return (isOrder(lines) ? readOrder : readDelimited)(lines, chain(start, rest), file, options);
}
