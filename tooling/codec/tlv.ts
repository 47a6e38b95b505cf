import { CodingError } from "../errors/errors.js";
import { type BytesLike, concat, concatAll, hexOf, readUint, uint } from "./bytes.js";

/** A BER-TLV data object (ISO/IEC 8825-1). `tag` holds all the tag's bytes, such as 0x9F70. */
export interface Tlv {
  readonly tag: number;
  readonly value: Uint8Array;
  /** Where the object starts and ends in the bytes it was read from. */
  readonly start: number;
  readonly end: number;
}

const MAX_TAG_BYTES = 4;
const MAX_LENGTH_BYTES = 4;

/** Big-endian, without leading zeros. */
export function shortestUint(value: number): Uint8Array {
  let byteCount = 1;
  while (value >= 256 ** byteCount) byteCount++;
  return uint(value, byteCount);
}

/** The shortest BER form of a length. */
export function berLength(length: number): Uint8Array {
  const bytes = shortestUint(length);
  return length < 0x80 ? bytes : concat([0x80 + bytes.length], bytes);
}

export function tlv(tag: number, ...parts: readonly BytesLike[]): Uint8Array {
  let length = 0;
  for (const part of parts) length += part.length;
  const head = (tag & 0xff) === tag && length < 0x80 ? [tag, length] : concat(shortestUint(tag), berLength(length));
  return concatAll([head, ...parts]);
}

export function readTlv(bytes: Uint8Array, start = 0): Tlv {
  let offset = start;
  const next = (): number => readUint(bytes, offset++, 1);
  let tag = next();
  for (let more = (tag & 0x1f) === 0x1f; more; more = tag % 256 >= 0x80) {
    if (offset - start === MAX_TAG_BYTES) throw new CodingError(`the tag at byte ${start + 1} has over 4 bytes.`);
    tag = tag * 256 + next();
  }
  const where = `tag ${hexOf(tag)} at byte ${start + 1}`;
  let length = next();
  if (length >= 0x80) {
    const byteCount = length - 0x80;
    if (byteCount === 0 || byteCount > MAX_LENGTH_BYTES) throw new CodingError(`${where} has no definite length.`);
    length = readUint(bytes, offset, byteCount);
    offset += byteCount;
  }
  const end = offset + length;
  if (end > bytes.length)
    throw new CodingError(`${where} announces ${length} bytes and ${bytes.length - offset} follow.`);
  return { tag, value: bytes.subarray(offset, end), start, end };
}

/** Reads objects up to the end. FF is no tag: it starts the padding, and only FF may follow. */
export function readTlvs(bytes: Uint8Array): Tlv[] {
  const objects: Tlv[] = [];
  let offset = 0;
  while (offset < bytes.length && bytes[offset] !== 0xff) {
    const object = readTlv(bytes, offset);
    objects.push(object);
    offset = object.end;
  }
  const stray = bytes.subarray(offset).findIndex((byte) => byte !== 0xff);
  if (stray >= 0) throw new CodingError(`byte ${offset + stray + 1} lies in the padding and is not FF.`);
  return objects;
}

export function findTlv(objects: readonly Tlv[], tag: number): Uint8Array | undefined {
  return objects.find((object) => object.tag === tag)?.value;
}

/** Whether a tag that starts with this byte is of the context-specific class, 80 to BF. */
export function isContextSpecific(firstByte: number): boolean {
  return firstByte >> 6 === 0b10;
}
