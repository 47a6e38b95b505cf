import { createRequire } from "node:module";
import type { UnzipFileInfo } from "fflate";
import { concatAll } from "../codec/bytes.js";
import { crc32 } from "../codec/crc32.js";
import { CodingError, messageOf } from "../errors/errors.js";

/** No card holds more, and a small archive may claim to unpack to gigabytes. */
export const MAX_ARCHIVE_BYTES = 16 << 20;

/** The ZIP format's signatures and numbers (PKWARE's APPNOTE.TXT, 4.3 and 4.4). */
const Signature = { LOCAL: 0x04034b50, CENTRAL: 0x02014b50, END: 0x06054b50 } as const;
const VERSION = 10;
const UTF8_NAMES = 0x0800;
const STORED = 0;
const FIRST_OF_JANUARY_1980 = 0x0021;

function short(...values: number[]): number[] {
  return values.flatMap((value) => [value & 0xff, (value >>> 8) & 0xff]);
}

function long(...values: number[]): number[] {
  return values.flatMap((value) => short(value, value >>> 16));
}

/**
 * Stores the entries as they are, dated at the start of ZIP time. It is written here so that a CAP file's hash depends
 * on no library's version, and on no time zone.
 */
export function writeArchive(entries: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const files: (Uint8Array | number[])[] = [];
  const directory: (Uint8Array | number[])[] = [];
  let offset = 0;
  for (const [path, content] of entries) {
    const name = Buffer.from(path);
    const facts = short(VERSION, UTF8_NAMES, STORED, 0, FIRST_OF_JANUARY_1980)
      .concat(long(crc32(content), content.length, content.length))
      .concat(short(name.length, 0));
    const header = long(Signature.LOCAL).concat(facts);
    files.push(header, name, content);
    directory.push(long(Signature.CENTRAL).concat(short(VERSION), facts, short(0, 0, 0), long(0, offset)), name);
    offset += header.length + name.length + content.length;
  }
  const listed = concatAll(directory);
  const end = long(Signature.END).concat(
    short(0, 0, entries.size, entries.size),
    long(listed.length, offset),
    short(0),
  );
  return concatAll([...files, listed, end]);
}

/** The entries of a JAR, from class files by their internal names. */
export function classEntries(classes: ReadonlyMap<string, Uint8Array>): Map<string, Uint8Array> {
  return new Map([...classes].map(([name, bytes]) => [`${name}.class`, bytes]));
}

export function isArchive(bytes: Uint8Array): boolean {
  return long(Signature.LOCAL).every((byte, index) => bytes[index] === byte);
}

/** The entries whose names match. */
export function readArchive(bytes: Uint8Array, names: RegExp): Map<string, Uint8Array> {
  if (!isArchive(bytes)) throw new CodingError("it is not a ZIP archive.");
  // Loaded here, because a conversion from class files reads no archive.
  const { unzipSync }: typeof import("fflate") = createRequire(import.meta.url)("fflate");
  let total = 0;
  let count = 0;
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (++count > bytes.length) throw new CodingError("its list of entries is damaged.");
    if (!names.test(name)) return false;
    total += originalSize;
    if (total > MAX_ARCHIVE_BYTES) throw new CodingError("it unpacks to over 16 MiB.");
    return true;
  };
  let entries: Map<string, Uint8Array>;
  try {
    entries = new Map(Object.entries(unzipSync(bytes, { filter })));
  } catch (error) {
    throw error instanceof CodingError ? error : new CodingError(`its archive is damaged (${messageOf(error)}).`);
  }
  const listed = listedChecksums(bytes);
  for (const [name, content] of entries) {
    if (!listed.has(crc32(content))) throw new CodingError(`${name} does not match its checksum.`);
  }
  return entries;
}

/** fflate checks no CRC, and a changed byte of code would reach a card unnoticed. */
function listedChecksums(bytes: Uint8Array): Set<number> {
  const CRC_OFFSET = 16;
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const signature = Buffer.from(long(Signature.CENTRAL));
  const found = new Set<number>();
  for (
    let at = file.indexOf(signature);
    at >= 0 && at + CRC_OFFSET + 4 <= file.length;
    at = file.indexOf(signature, at + 1)
  ) {
    found.add(file.readUInt32LE(at + CRC_OFFSET));
  }
  return found;
}
