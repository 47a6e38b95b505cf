import { CodingError } from "../../errors/errors.js";
import { readUint, toHex } from "../bytes.js";
import { readPng, readPngHeader } from "./png.js";

/** The media types that a launch pad names by a code (TS 102 221 13.5). */
export const MEDIA_TYPES = {
  png: "image/png",
  jpeg: "image/jpeg",
  gif: "image/gif",
  tiff: "image/tiff",
  ico: "image/vnd.microsoft.icon",
} as const;
export type ImageType = keyof typeof MEDIA_TYPES;

interface Dimensions {
  readonly width: number;
  readonly height: number;
  /** Bits per pixel. */
  readonly depth: number;
  /** Whether pixels are entries of a palette. */
  readonly indexed: boolean;
}

export interface ImageInfo extends Dimensions {
  readonly type: ImageType;
}

function readLittle(bytes: Uint8Array, offset: number, byteCount: number): number {
  // For its error, where the data ends early.
  readUint(bytes, offset, byteCount);
  return bytes.subarray(offset, offset + byteCount).reduceRight((value, byte) => value * 256 + byte, 0);
}

function png(bytes: Uint8Array): Dimensions {
  const { width, height, depth, channels, indexed } = readPngHeader(bytes);
  return { width, height, depth: depth * channels, indexed };
}

const Marker = { SCAN: 0xda, END: 0xd9 } as const;
/** C0 to CF start a frame, but for these tables and a reserved code (ITU-T T.81 table B.1). */
const NO_FRAME = [0xc4, 0xc8, 0xcc];

function jpeg(bytes: Uint8Array): Dimensions {
  let frame: Dimensions | undefined;
  let offset = 2;
  for (let marker = 0; marker !== Marker.SCAN; offset += 2 + readUint(bytes, offset + 2, 2)) {
    if (readUint(bytes, offset, 1) !== 0xff) throw new CodingError(`byte ${offset + 1} starts no segment.`);
    while (bytes[offset + 1] === 0xff) offset++;
    marker = readUint(bytes, offset + 1, 1);
    if (marker >> 4 !== 0xc || NO_FRAME.includes(marker)) continue;
    const depth = readUint(bytes, offset + 4, 1) * readUint(bytes, offset + 9, 1);
    frame ??= { height: readUint(bytes, offset + 5, 2), width: readUint(bytes, offset + 7, 2), depth, indexed: false };
  }
  if (!frame) throw new CodingError("it has no frame header.");
  const ends = bytes.some((byte, index) => index > offset && byte === Marker.END && bytes[index - 1] === 0xff);
  if (!ends) throw new CodingError("it is cut short.");
  return frame;
}

const GifBlock = { EXTENSION: 0x21, IMAGE: 0x2c, TRAILER: 0x3b } as const;

/** The depth is that of the first image's colour table, its own or the global one. */
function gif(bytes: Uint8Array): Dimensions {
  const tableBits = (flags: number): number => (flags & 0x80 ? (flags & 0x07) + 1 : 0);
  const tableLength = (bits: number): number => (bits > 0 ? 3 << bits : 0);
  const global = tableBits(readUint(bytes, 10, 1));
  let depth: number | undefined;
  let offset = 13 + tableLength(global);
  for (let block = readUint(bytes, offset, 1); block !== GifBlock.TRAILER; block = readUint(bytes, offset, 1)) {
    if (block === GifBlock.IMAGE) {
      const local = tableBits(readUint(bytes, offset + 9, 1));
      depth ??= local || global;
      offset += 11 + tableLength(local);
    } else if (block === GifBlock.EXTENSION) offset += 2;
    else throw new CodingError(`byte ${offset + 1} starts no block.`);
    for (let size = -1; size !== 0; offset += 1 + size) size = readUint(bytes, offset, 1);
  }
  return { width: readLittle(bytes, 6, 2), height: readLittle(bytes, 8, 2), depth: depth ?? 0, indexed: true };
}

const TiffTag = { WIDTH: 256, HEIGHT: 257, BITS: 258, PHOTOMETRIC: 262, SAMPLES: 277 } as const;
const TIFF_PALETTE = 3;
/** By field type: BYTE, SHORT and LONG. */
const TIFF_SIZES: Readonly<Record<number, number>> = { 1: 1, 3: 2, 4: 4 };
const TIFF_ENTRY = 12;

function tiff(bytes: Uint8Array): Dimensions {
  const read = (offset: number, size: number): number =>
    (bytes[0] === 0x49 ? readLittle : readUint)(bytes, offset, size);
  const directory = read(4, 4);
  const entries = Array.from({ length: read(directory, 2) }, (_, index) => directory + 2 + index * TIFF_ENTRY);
  const values = (tag: number): number[] => {
    const entry = entries.find((offset) => read(offset, 2) === tag);
    if (entry === undefined) return [];
    const [size, count] = [TIFF_SIZES[read(entry + 2, 2)], read(entry + 4, 4)];
    if (size === undefined || count > 0xff) throw new CodingError(`its field ${tag} is wrong.`);
    const start = size * count <= 4 ? entry + 8 : read(entry + 8, 4);
    return Array.from({ length: count }, (_, index) => read(start + index * size, size));
  };
  const [bits = 1, ...moreBits] = values(TiffTag.BITS);
  const samples = values(TiffTag.SAMPLES)[0] ?? 1;
  return {
    width: values(TiffTag.WIDTH)[0] ?? 0,
    height: values(TiffTag.HEIGHT)[0] ?? 0,
    depth: moreBits.length > 0 ? moreBits.reduce((sum, more) => sum + more, bits) : bits * samples,
    indexed: values(TiffTag.PHOTOMETRIC)[0] === TIFF_PALETTE,
  };
}

const ICO_ENTRY = 16;

/** The largest image of the file. Its directory entry often leaves the depth out, so the image itself is read. */
function ico(bytes: Uint8Array): Dimensions {
  const images = Array.from({ length: readLittle(bytes, 4, 2) }, (_, index): Dimensions => {
    const entry = 6 + index * ICO_ENTRY;
    const [size, start] = [readLittle(bytes, entry + 8, 4), readLittle(bytes, entry + 12, 4)];
    if (start + size > bytes.length) throw new CodingError("it is cut short.");
    const image = bytes.subarray(start, start + size);
    if (imageType(image) === "png") return png(image);
    const depth = readLittle(image, 14, 2);
    return { width: bytes[entry] || 256, height: bytes[entry + 1] || 256, depth, indexed: depth <= 8 };
  });
  const [largest] = images.sort((a, b) => b.width * b.height - a.width * a.height || b.depth - a.depth);
  if (!largest) throw new CodingError("it holds no image.");
  return largest;
}

const FORMATS: readonly (readonly [ImageType, RegExp, (bytes: Uint8Array) => Dimensions])[] = [
  ["png", /^89504E470D0A1A0A/, png],
  ["jpeg", /^FFD8FF/, jpeg],
  ["gif", /^474946383[79]61/, gif],
  ["tiff", /^(49492A00|4D4D002A)/, tiff],
  ["ico", /^00000100/, ico],
];

function formatOf(bytes: Uint8Array): (typeof FORMATS)[number] | undefined {
  const start = toHex(bytes.subarray(0, 8));
  return FORMATS.find(([, signature]) => signature.test(start));
}

/** By the first bytes, never by a file's name. */
export function imageType(bytes: Uint8Array): ImageType | undefined {
  return formatOf(bytes)?.[0];
}

/** Runs a reader, and says of its failure that the image is damaged. */
export function readingImage<T>(type: ImageType, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CodingError)) throw error;
    throw new CodingError(`the ${type.toUpperCase()} file is damaged: ${error.message}`, "Save it again.");
  }
}

/** Reads type, size and depth. An image with a side of over `maxSide` pixels is refused from its header. */
export function readImageInfo(bytes: Uint8Array, maxSide: number): ImageInfo {
  const [type, , read] = formatOf(bytes) ?? [];
  if (!type || !read) throw new CodingError("the file is no PNG, JPEG, GIF, TIFF or ICO image.", "Save it as a PNG.");
  const info = readingImage(type, () => {
    const found = read(bytes);
    if (found.width * found.height * found.depth === 0) throw new CodingError("it has no pixels.");
    if (found.depth > 0xff) throw new CodingError(`it claims ${found.depth} bits per pixel.`);
    return { type, ...found };
  });
  if (info.width > maxSide || info.height > maxSide) {
    throw new CodingError(
      `the image has ${info.width} x ${info.height} pixels, and the limit is ${maxSide} x ${maxSide}.`,
      "Scale it down.",
    );
  }
  if (type === "png") readingImage(type, () => readPng(bytes));
  return info;
}
