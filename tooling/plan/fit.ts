import { decodePart } from "../catalog/decode.js";
import type { EfEntry } from "../catalog/entry.js";
import { knownEf } from "../catalog/locate.js";
import { unusedBytes } from "../catalog/pieces.js";
import { concat, concatAll, equalBytes, isBlank, padTo } from "../codec/bytes.js";
import { stretch } from "../codec/coder.js";
import { DIR_PATH, mergeDirectory } from "../tree/applications.js";
import type { FoundFile } from "../tree/state.js";
import type { CardTree, Ef, RecordEf } from "../tree/tree.js";
import { recordsOf, type TreeEntry } from "../tree/walk.js";

/** A layout's file as a card that has it in another size is to hold it. */
export interface Fitted {
  readonly file: Ef;
  /** The card's file must be made larger first. */
  readonly grown: boolean;
}

/** The same value in a body or record of another length. Undefined when adding or cutting padding cannot give that. */
function refit(catalog: EfEntry | undefined, bytes: Uint8Array, length: number): Uint8Array | undefined {
  if (bytes.length === length) return bytes;
  if (equalBytes(bytes, unusedBytes(catalog, bytes.length))) return unusedBytes(catalog, length);
  if (isBlank(bytes)) return padTo([], length);
  const { value } = decodePart(catalog, bytes);
  const coder = value === undefined ? undefined : catalog?.coder;
  // Bytes that do not decode do not show where their coding's last fields start.
  if (!coder && catalog?.coder?.tail) return undefined;
  // A card may have more room than a coding of one length takes, and leaves it unused.
  if (coder?.length !== undefined)
    return length > bytes.length && !coder.tail ? stretch(coder, bytes, length) : undefined;
  const tail = coder?.tail ?? 0;
  if (length < tail) return undefined;
  const fitted =
    length > bytes.length
      ? stretch(coder ?? {}, bytes, length)
      : concat(bytes.subarray(0, length - tail), bytes.subarray(bytes.length - tail));
  const lostNothing = length > bytes.length || equalBytes(stretch(coder ?? {}, fitted, bytes.length), bytes);
  const sameValue = !coder || JSON.stringify(decodePart(catalog, fitted).value) === JSON.stringify(value);
  return lostNothing && sameValue ? fitted : undefined;
}

function fitRecords(catalog: EfEntry | undefined, file: RecordEf, { fcp }: FoundFile): Fitted | undefined {
  const { recordLength = 0, recordCount = 0 } = fcp;
  const records = recordsOf(file);
  const used = records.findLastIndex((record) => !decodePart(catalog, record).unused) + 1;
  const fitted = Array.from({ length: Math.max(used, recordCount) }, (_, index) => {
    const record = records[index];
    return record ? refit(catalog, record, recordLength) : unusedBytes(catalog, recordLength);
  });
  if (!fitted.every((record) => record !== undefined)) return undefined;
  return { file: { ...file, recordLength, content: concatAll(fitted) }, grown: used > recordCount };
}

/** The card's service table with the `given` bits of the layout's. It grows only for a service that is switched on. */
function withBits(own: Uint8Array, wanted: Uint8Array, given: Uint8Array): Uint8Array {
  const length = Math.max(own.length, wanted.findLastIndex((byte, at) => byte & (given[at] ?? 0)) + 1);
  return padTo(own, length, 0).map((byte, at) => (byte & ~(given[at] ?? 0)) | ((wanted[at] ?? 0) & (given[at] ?? 0)));
}

/** Undefined when the content cannot be put in the card's file, even if that grows. Both have the same structure. */
export function fitToCard(tree: CardTree, entry: TreeEntry<Ef>, found: FoundFile): Fitted | undefined {
  const { file, path } = entry;
  const { size = 0, recordLength = 0, capacity } = found.fcp;
  const catalog = knownEf(tree, entry)?.catalog;
  if (file.structure === "bertlv") {
    return capacity !== undefined && capacity < file.content.length ? { file, grown: true } : { file, grown: false };
  }
  const given = tree.givenBits?.get(path);
  if (file.structure === "transparent" && given && found.content) {
    const content = withBits(found.content, file.content, given);
    return { file: { ...file, content }, grown: content.length > size };
  }
  if (file.structure === "transparent") {
    const content = refit(catalog, file.content, size);
    if (content) return { file: { ...file, content }, grown: false };
    return size < file.content.length ? { file, grown: true } : undefined;
  }
  if (path !== DIR_PATH) return fitRecords(catalog, file, found);
  // The card's other applications stay listed, which takes knowing them.
  const content = found.content && mergeDirectory(tree, file, found);
  return content && { file: { ...file, recordLength, content }, grown: content.length > (found.content?.length ?? 0) };
}
