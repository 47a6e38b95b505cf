import { CodingError } from "../errors/errors.js";
import { chunks, concat, concatAll, equalBytes, isBlank, readUint, trimEnd, uint } from "./bytes.js";
import { type Coder, stretch } from "./coder.js";
import { decodeAt, encodeAt } from "./compose.js";
import { choice, either, list } from "./shape.js";
import { readTlv, tlv } from "./tlv.js";

/** Stands in a list for an empty place before a used one. */
const UNUSED = "unused";

/** Entries of one length in a row. An unused one is all FF, or has the bytes `unused`. */
export function repeated<T, Context>(
  entry: Coder<T, Context>,
  about: string,
  unused?: readonly number[],
): Coder<readonly (T | typeof UNUSED)[], Context> {
  const size = entry.length ?? 1;
  const blank = stretch({ filler: unused }, new Uint8Array(0), size);
  const isUnused = (chunk: Uint8Array): boolean => isBlank(chunk) || equalBytes(chunk, blank);
  const { shape } = entry;
  return {
    shape: list(shape.kind === "text" || shape.kind === "digits" ? shape : either(shape, choice([UNUSED])), about),
    filler: unused,
    encode: (values, scope, context) =>
      concatAll(values.map((one, i) => (one === UNUSED ? blank : encodeAt(entry, one as T, scope.at(i), context)))),
    decode(bytes, scope) {
      const whole = bytes.length - (bytes.length % size);
      if (trimEnd(bytes).length > whole) scope.warn(`the last entry is cut short: each has ${size} bytes.`);
      const entries = chunks(bytes.subarray(0, whole), size);
      return entries
        .slice(0, entries.findLastIndex((chunk) => !isUnused(chunk)) + 1)
        .map((chunk, index) => (isUnused(chunk) ? UNUSED : decodeAt(entry, chunk, scope, index)));
    },
  };
}

/** Entries that have or state their own lengths, in a row up to the padding. */
export function row<T, Context>(entry: Coder<T, Context>, about: string, min?: number): Coder<readonly T[], Context> {
  return {
    shape: list(entry.shape, about, { min }),
    encode: (values, scope, context) =>
      concatAll(values.map((value, index) => encodeAt(entry, value, scope.at(index), context))),
    decode(bytes, scope) {
      const values: T[] = [];
      const used = trimEnd(bytes).length;
      for (let start = 0, end = 0; start < used; start = end) {
        end = start + (entry.length ?? entry.span?.(bytes.subarray(start)) ?? bytes.length);
        if (end > bytes.length) throw new CodingError(`entry ${values.length + 1} is cut short.`);
        values.push(decodeAt(entry, bytes.subarray(start, end), scope, values.length));
      }
      return values;
    },
  };
}

/** A list after a byte that counts its entries. */
export function counted<T, Context>(entries: Coder<readonly T[], Context>): Coder<readonly T[], Context> {
  return {
    shape: entries.shape,
    encode(values, scope, context) {
      if (values.length > 0xff) throw new CodingError(`the list has ${values.length} items.`, "Give 255 at most.");
      return concat([values.length], entries.encode(values, scope, context));
    },
    decode(bytes, scope) {
      const [count, values] = [readUint(bytes, 0, 1), entries.decode(bytes.subarray(1), scope)];
      if (count !== values.length) scope.warn(`it announces ${count} entries and has ${values.length}.`);
      return values;
    },
  };
}

/** A BER length is read and written as that of an object with this tag, which is then dropped. */
const ANY_TAG = 0x80;

/** A value after its length, which has one or two bytes or the form of BER. Padding may follow. */
export function prefixed<T, Context>(coder: Coder<T, Context>, form: 1 | 2 | "ber" = 1): Coder<T, Context> {
  const locate = (bytes: Uint8Array): [start: number, end: number] => {
    if (form === "ber") {
      const { value, end } = readTlv(concat([ANY_TAG], bytes));
      return [end - 1 - value.length, end - 1];
    }
    const end = form + readUint(bytes, 0, form);
    if (end > bytes.length)
      throw new CodingError(`it announces ${end - form} bytes and ${bytes.length - form} follow.`);
    return [form, end];
  };
  return {
    shape: coder.shape,
    span: (bytes) => locate(bytes)[1],
    encode(value, scope, context) {
      const bytes = coder.encode(value, scope, context);
      if (form === "ber") return tlv(ANY_TAG, bytes).subarray(1);
      if (bytes.length < 256 ** form) return concat(uint(bytes.length, form), bytes);
      throw new CodingError(`this has ${bytes.length} bytes.`, `Shorten it to ${256 ** form - 1}.`);
    },
    decode(bytes, scope) {
      const [start, end] = locate(bytes);
      if (!isBlank(bytes.subarray(end))) scope.warn("the padding is not all FF.");
      return coder.decode(bytes.subarray(start, end), scope);
    },
  };
}
