import { isUtf8 } from "node:buffer";
import { concat } from "../../codec/bytes.js";
import { decodeTextFile, detectUnicode } from "../../codec/text-file.js";
import { InputError } from "../../errors/errors.js";
import { ListLimit, listError } from "./list.js";

/** Whole lines of a text file, each ended by LF. */
export interface TextBlock {
  readonly text: string;
  readonly firstLine: number;
  readonly guessed: boolean;
}

const LF = 0x0a;
const CR = 0x0d;
/**
 * For a list that is not Unicode and names no code page. It has a character for every byte, and ASCII is the same in
 * every code page that lists are saved in.
 */
const STAND_IN_CODE_PAGE = "windows-1252";

/** How a file stores an ASCII character. */
interface Units {
  readonly encode: (code: number) => Buffer;
  /** The byte-order mark, which tells the decoder what each block is in. */
  readonly mark: Uint8Array;
}

function unitsOf(start: Uint8Array): Units {
  const encoding = detectUnicode(start) ?? "utf-8";
  const width = Number(/\d+/.exec(encoding)) / 8;
  const encode = (code: number): Buffer => {
    const unit = Buffer.alloc(width);
    unit[encoding.endsWith("be") ? "writeUIntBE" : "writeUIntLE"](code, 0, width);
    return unit;
  };
  return { encode, mark: width === 1 ? new Uint8Array() : encode(0xfeff) };
}

/** Where the last whole line ends. A CR at the very end may be half of a CR LF. */
function endOfLines(bytes: Buffer, { encode }: Units): number {
  for (const unit of [encode(LF), encode(CR)]) {
    let from = bytes.length - unit.length * (unit.includes(CR) ? 3 : 1);
    while (from >= 0) {
      const found = bytes.lastIndexOf(unit, from);
      if (found < 0) break;
      if (found % unit.length === 0) return found + unit.length;
      from = found - 1;
    }
  }
  return 0;
}

export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Decodes a text file of any length, a block of lines at a time. */
export async function* textBlocks(
  chunks: AsyncIterable<Uint8Array>,
  file: string,
  codePage: string | undefined,
): AsyncGenerator<TextBlock> {
  let units: Units | undefined;
  let held: Buffer = Buffer.alloc(0);
  let firstLine = 1;
  const decode = (bytes: Uint8Array, mark: Uint8Array): TextBlock => {
    const guessed = mark.length === 0 && codePage === undefined && !isUtf8(bytes);
    try {
      const text = decodeTextFile(concat(mark, bytes), { file, codePage: codePage ?? STAND_IN_CODE_PAGE });
      const block = { text: text.endsWith("\n") ? text : `${text}\n`, firstLine, guessed };
      firstLine += countLines(block.text);
      return block;
    } catch (error) {
      const [finding] = error instanceof InputError ? error.diagnostics : [];
      if (finding?.place?.line === undefined) throw error;
      throw new InputError({ ...finding, place: { ...finding.place, line: finding.place.line + firstLine - 1 } });
    }
  };
  for await (const chunk of chunks) {
    units ??= unitsOf(chunk);
    held = Buffer.concat([held, chunk]);
    const end = endOfLines(held, units);
    if (end > 0) yield decode(held.subarray(0, end), units.mark);
    held = held.subarray(end);
    if (held.length > ListLimit.LINE_BYTES) {
      const message = `the line has over ${ListLimit.LINE_BYTES.toLocaleString("en")} bytes, the limit for a card list.`;
      throw listError(file, firstLine, message, "Check that it is the right file.");
    }
  }
  if (units && held.length > 0) yield decode(held, units.mark);
}

export function linesOf({ text }: TextBlock): string[] {
  return text.slice(0, -1).split("\n");
}

/** The blocks from a line on. */
export async function* fromLine(blocks: AsyncIterable<TextBlock>, line: number): AsyncGenerator<TextBlock> {
  for await (const block of blocks) {
    if (block.firstLine >= line) yield block;
    else {
      const rest = linesOf(block).slice(line - block.firstLine);
      if (rest.length > 0) yield { ...block, text: `${rest.join("\n")}\n`, firstLine: line };
    }
  }
}
