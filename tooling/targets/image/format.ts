/** The image's operations. applet-src/shared/ImageReader.java reads them, as docs/development/applets.md says. */
export const IMAGE_FORMAT = 1;
/**
 * Only an image with the XOR algorithm has this format, so that an applet without XOR refuses before it frees its
 * files.
 */
export const XOR_IMAGE_FORMAT = 2;

/** The high nibble of an operation that has a count. */
export const Counted = { LITERAL: 0, SKIP: 1, FILL: 2, COPY: 3, AGAIN: 4, SHAPE: 5, RESERVE: 6 } as const;
export const Plain = { START: 0x70, KEY: 0x71, LINK: 0x72, LEAVE: 0x73, END: 0x74 } as const;

/** A file's operation byte is FILE, perhaps HAS_SFI, and the slot of its shape. */
export const FILE = 0x80;
export const HAS_SFI = 0x40;
export const SHAPES = 64;

/** The greatest number in an image, and the most that one Java Card array holds. */
export const MAX_NUMBER = 0x7fff;

const MAX_SHORT_COUNT = 0x0f;

/** One byte below 128, or 15 bits in two bytes. */
export function number(value: number): number[] {
  if (!Number.isInteger(value) || value < 0 || value > MAX_NUMBER)
    throw new RangeError(`${value} does not fit 15 bits`);
  return value < 0x80 ? [value] : [0x80 | (value >> 8), value & 0xff];
}

export function counted(kind: number, count: number): number[] {
  return count >= 1 && count <= MAX_SHORT_COUNT ? [(kind << 4) | count] : [kind << 4, ...number(count)];
}
