import type { Scope } from "./scope.js";
import type { Shape } from "./shape.js";

/** Turns a value into bytes and back. `Context` is whatever the encoder needs beyond the value. */
export interface Coder<T, Context = unknown> {
  readonly shape: Shape;
  /** The shortest bytes for a value of that shape. It reports to `scope`, or throws a CodingError. */
  encode(value: T, scope: Scope, context: Context): Uint8Array;
  /** Takes the bytes with their padding. Throws a CodingError when they make no sense, and warns when they are odd. */
  decode(bytes: Uint8Array, scope: Scope): T;
  /** The number of bytes, for a coding that has only one. */
  readonly length?: number;
  /** For a coding that states its own length: how many of these bytes are its own. */
  span?(bytes: Uint8Array): number;
  /** How many bytes keep their place at the end, so that padding goes before them. */
  readonly tail?: number;
  /** The bytes that padding repeats, when they are not FF. */
  readonly filler?: readonly number[];
  /** The field that the padding belongs to, and the bytes that the others take: for a message about too little room. */
  readonly elastic?: { readonly field: string; readonly besides: number };
}

type Padding = Pick<Coder<unknown>, "tail" | "filler">;

/** Pads what a coder encoded to `length`. Bytes that are longer already are a fault of the caller. */
export function stretch(padding: Padding, bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length === length) return bytes;
  const padded = new Uint8Array(length);
  stretchInto(padded, 0, padding, bytes, length);
  return padded;
}

/** The same, written into `target` from `start` on. */
export function stretchInto(
  target: Uint8Array,
  start: number,
  { tail = 0, filler }: Padding,
  bytes: Uint8Array,
  length: number,
): void {
  if (bytes.length > length) throw new RangeError(`${bytes.length} bytes do not fit ${length}`);
  target.set(bytes, start);
  if (bytes.length === length) return;
  const kept = Math.min(tail, bytes.length);
  const [from, to] = [start + bytes.length - kept, start + length - kept];
  if (kept > 0) target.copyWithin(to, from, from + kept);
  target.fill(0xff, from, to);
  for (let i = from; filler && i < to; i++) target[i] = filler[(i - from) % filler.length] ?? 0xff;
}
