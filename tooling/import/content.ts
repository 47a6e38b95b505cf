import { concatAll, hexOf, padTo } from "../codec/bytes.js";
import { Scope } from "../codec/scope.js";
import { isContextSpecific, readTlv, tlv } from "../codec/tlv.js";
import { CodingError } from "../errors/errors.js";
import type { Fcp } from "../tree/fcp.js";
import { MAX_BERTLV_SIZE } from "../tree/limits.js";
import { encodeDecoded } from "./decoded.js";
import type { Dumped, ListedFile } from "./listing.js";

export interface Content {
  readonly content: Uint8Array;
  readonly recordLength: number;
  readonly capacity: number;
  /** Why some or all of the content is unknown, and so blank. */
  readonly unread?: string;
  /** Some of it was encoded from pySim's decoded values. */
  readonly encoded?: boolean;
}

const REFUSALS: Readonly<Record<string, string>> = {
  "6982": "its access rules forbade reading it",
  "9804": "its access rules forbade reading it",
  "6984": "it was deactivated",
  "6283": "it was deactivated",
  "9810": "it was deactivated",
};

function whyUnread({ failure }: ListedFile): string {
  if (!failure) return "the dump lacks it";
  if (failure.status) return `${REFUSALS[failure.status] ?? "the card refused"} (${failure.status})`;
  return failure.message.includes("structure") ? "pySim expected another structure" : "pySim failed on it";
}

function objectsOf(file: ListedFile, fcp: Fcp): Content {
  const objects = [...(file.objects ?? [])].map(([tag, value]) => {
    const object = tlv(tag, value);
    if (isContextSpecific(object[0] ?? 0) && new Scope().attempt(() => readTlv(object))?.tag === tag) return object;
    throw new CodingError(`${hexOf(tag)} is not a context-specific tag, as a BER-TLV file's are.`);
  });
  const content = concatAll(objects);
  const capacity = Math.max(content.length, Math.min(fcp.capacity ?? fcp.size ?? 0, MAX_BERTLV_SIZE));
  return { content, recordLength: 0, capacity, unread: file.objects ? undefined : whyUnread(file) };
}

/** An EF's bytes, as far as the dump has them. Throws a CodingError where content and FCP contradict each other. */
export function contentOf(file: ListedFile, fcp: Fcp): Content {
  if (fcp.structure === "bertlv") return objectsOf(file, fcp);
  const transparent = fcp.structure === "transparent";
  if (transparent ? file.records : file.body)
    throw new CodingError(`the file is ${fcp.structure}, and its content is not.`);
  const pieces = new Map<number, Dumped>(transparent ? file.body && [[1, file.body]] : file.records);
  const decodedCount = [...pieces.values()].filter((piece) => "decoded" in piece && !isRaw(piece.decoded)).length;
  let length = transparent ? fcp.size : fcp.recordLength;
  const count = transparent ? 1 : fcp.recordCount || Math.max(0, ...pieces.keys());
  if ((length ?? 0) * count > 2 * MAX_BERTLV_SIZE) throw new CodingError("the FCP gives a size that no file has.");
  const known = new Map<number, Uint8Array>();
  for (const [number, piece] of pieces) {
    const bytes = bytesOf(file, piece, length);
    if (number > count) throw new CodingError(`the dump has record ${number}, and the FCP gives ${count} records.`);
    if (!bytes) continue;
    length ??= bytes.length;
    const what = transparent ? "the body" : `record ${number}`;
    if (bytes.length !== length) throw new CodingError(`${what} has ${bytes.length} bytes, where ${length} belong.`);
    known.set(number, bytes);
  }
  const content = concatAll(
    Array.from({ length: count }, (_, index) => known.get(index + 1) ?? padTo([], length ?? 0)),
  );
  const cause =
    known.size < pieces.size ? "the dump has it only in a decoded form that we cannot encode" : whyUnread(file);
  const part = known.size > 0 ? `, for ${count - known.size} of ${count} records` : "";
  const unread = known.size < count && length !== 0 ? cause + part : undefined;
  return { content, recordLength: length ?? 0, capacity: 0, unread, encoded: decodedCount > 0 && known.size > 0 };
}

function isRaw(decoded: unknown): boolean {
  return typeof decoded === "object" && decoded !== null && "raw" in decoded;
}

function bytesOf(file: ListedFile, piece: Dumped, length: number | undefined): Uint8Array | undefined {
  if (!("decoded" in piece)) return piece;
  return new Scope().attempt(() => encodeDecoded(file.names.at(-1) ?? "", piece.decoded, length));
}
