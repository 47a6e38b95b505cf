import { CodingError } from "../errors/errors.js";

export type BytesLike = Uint8Array | readonly number[];

const HEX_DIGITS = Buffer.from("0123456789ABCDEF");
/** The value of each ASCII character as a hex digit, or -1. */
const NIBBLES = Int8Array.from({ length: 0x80 }, (_, code) =>
  HEX_DIGITS.indexOf(String.fromCharCode(code).toUpperCase()),
);
/** Up to this many bytes, such as a key's, a loop is quicker than the calls into Node that a Buffer makes. */
const SHORT = 64;
const shortHex = Buffer.alloc(2 * SHORT);

/** Upper-case hex without separators. */
export function toHex(bytes: Uint8Array): string {
  if (bytes.length > SHORT) return Buffer.from(bytes).toString("hex").toUpperCase();
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] ?? 0;
    shortHex[2 * i] = HEX_DIGITS[byte >> 4] ?? 0;
    shortHex[2 * i + 1] = HEX_DIGITS[byte & 0xf] ?? 0;
  }
  return shortHex.toString("latin1", 0, 2 * bytes.length);
}

/** Undefined unless the text is short, and nothing but pairs of hex digits. */
function fromShortHex(text: string): Uint8Array | undefined {
  if (text.length > 2 * SHORT || text.length % 2 !== 0) return undefined;
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    const high = NIBBLES[text.charCodeAt(2 * i)] ?? -1;
    const low = NIBBLES[text.charCodeAt(2 * i + 1)] ?? -1;
    if (high < 0 || low < 0) return undefined;
    bytes[i] = (high << 4) | low;
  }
  return bytes;
}

/** Reads hex in either letter case. White space is ignored. The text may be a key, so errors do not quote it. */
export function fromHex(text: string): Uint8Array {
  const short = fromShortHex(text);
  if (short) return short;
  const stray = text.search(/[^\da-f\s]/i);
  if (stray >= 0) throw new CodingError(`character ${stray + 1} is not a hex digit.`, "Use 0-9 and A-F only.");
  const digits = text.replace(/\s+/g, "");
  if (digits.length % 2 !== 0) {
    throw new CodingError(`the hex has an odd number of digits (${digits.length}).`, "Give two digits for each byte.");
  }
  return new Uint8Array(Buffer.from(digits, "hex"));
}

/** A number as upper-case hex of a fixed width: `hexOf(0x6fe0, 2)` is `6FE0`. */
export function hexOf(value: number, byteCount = 1): string {
  return value
    .toString(16)
    .toUpperCase()
    .padStart(byteCount * 2, "0");
}

export function concat(...parts: readonly BytesLike[]): Uint8Array {
  return concatAll(parts);
}

export function concatAll(parts: readonly BytesLike[]): Uint8Array {
  let length = 0;
  for (const part of parts) length += part.length;
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a === b || Buffer.compare(a, b) === 0;
}

/** Big-endian. A value that does not fit is a fault of the caller and is never cut. */
export function uint(value: number, byteCount: number): Uint8Array {
  if (!Number.isInteger(value) || value < 0 || value >= 256 ** byteCount) {
    throw new RangeError(`${value} does not fit ${byteCount} unsigned bytes`);
  }
  const bytes = new Uint8Array(byteCount);
  for (let i = byteCount - 1, rest = value; i >= 0; i--, rest = Math.floor(rest / 256)) bytes[i] = rest % 256;
  return bytes;
}

/** Big-endian. */
export function readUint(bytes: Uint8Array, offset = 0, byteCount: number = bytes.length - offset): number {
  if (offset + byteCount > bytes.length) throw new CodingError(`the data ends early, after ${bytes.length} bytes.`);
  let value = 0;
  for (let i = offset; i < offset + byteCount; i++) value = value * 256 + (bytes[i] ?? 0);
  return value;
}

/** A length byte, then the value. */
export function lv(value: BytesLike): Uint8Array {
  return concat(uint(value.length, 1), value);
}

/** Fills up to `length`. Bytes that are longer already are a fault of the caller and are never cut. */
export function padTo(bytes: BytesLike, length: number, filler = 0xff): Uint8Array {
  const padded = new Uint8Array(length).fill(filler);
  padded.set(bytes);
  return padded;
}

/** A view without the filler at its end. */
export function trimEnd(bytes: Uint8Array, filler = 0xff): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === filler) end--;
  return bytes.subarray(0, end);
}

export function isBlank(bytes: Uint8Array): boolean {
  for (const byte of bytes) if (byte !== 0xff) return false;
  return true;
}

/** Views of `size` bytes each; the last may be shorter. */
export function chunks(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}
