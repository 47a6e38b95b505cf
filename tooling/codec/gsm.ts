import { CodingError } from "../errors/errors.js";
import { hexOf } from "./bytes.js";
import type { Scope } from "./scope.js";

/** The GSM 7 bit default alphabet in the order of its codes (TS 23.038 6.2.1). */
const BASIC =
  "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\u001bÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?" +
  "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
/** The extension table (6.2.1.1), whose codes follow an escape. */
const EXTENDED = "\f^{}\\[~]|€";
const EXTENDED_CODES = [0x0a, 0x14, 0x28, 0x29, 0x2f, 0x3c, 0x3d, 0x3e, 0x40, 0x65];
const ESCAPE = 0x1b;
const CR = 0x0d;

/** By a character's UTF-16 unit. */
const BASIC_CODES: (number | undefined)[] = [];
for (let code = 0; code < BASIC.length; code++) if (code !== ESCAPE) BASIC_CODES[BASIC.charCodeAt(code)] = code;

/** A character's code in the basic table. */
export function gsmCode(character: string): number | undefined {
  return BASIC_CODES[character.charCodeAt(0)];
}

/** One code a byte. Undefined when the alphabet lacks one of the characters. */
export function encodeGsm(text: string): Uint8Array | undefined {
  const codes: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const basic = BASIC_CODES[text.charCodeAt(i)];
    const extended = basic === undefined ? EXTENDED_CODES[EXTENDED.indexOf(text.charAt(i))] : undefined;
    if (basic !== undefined) codes.push(basic);
    else if (extended !== undefined) codes.push(ESCAPE, extended);
    else return undefined;
  }
  return new Uint8Array(codes);
}

export function decodeGsm(codes: Uint8Array, scope: Scope): string {
  let text = "";
  let escaped = false;
  for (const code of codes) {
    if (code >= BASIC.length) throw new CodingError(`${hexOf(code)} is no code of the GSM alphabet.`);
    if (escaped) {
      const extended = EXTENDED[EXTENDED_CODES.indexOf(code)];
      // A terminal shows the basic character for a code that it does not know, and a space for a second escape.
      if (extended === undefined) scope.warn(`1B ${hexOf(code)} is not in the GSM extension table.`);
      text += extended ?? (code === ESCAPE ? " " : BASIC.charAt(code));
    } else if (code !== ESCAPE) text += BASIC.charAt(code);
    escaped = !escaped && code === ESCAPE;
  }
  if (escaped) scope.warn("the text ends in the middle of a GSM escape.");
  return text;
}

/** Seven bits a code, low bits first. Spare bits are 0. */
export function packSeptets(codes: Uint8Array | readonly number[]): Uint8Array {
  const packed = new Uint8Array(Math.ceil((codes.length * 7) / 8));
  codes.forEach((code, index) => {
    const [byte, shift] = [(index * 7) >> 3, (index * 7) & 7];
    packed[byte] = (packed[byte] ?? 0) | (code << shift);
    if (shift > 1) packed[byte + 1] = code >> (8 - shift);
  });
  return packed;
}

export function unpackSeptets(packed: Uint8Array, count: number = Math.floor((packed.length * 8) / 7)): Uint8Array {
  return Uint8Array.from({ length: count }, (_, index) => {
    const byte = (index * 7) >> 3;
    return (((packed[byte] ?? 0) | ((packed[byte + 1] ?? 0) << 8)) >> ((index * 7) & 7)) & 0x7f;
  });
}

/**
 * For a coding that has no count of characters (TS 23.038 6.1.2.3.1). Seven spare bits would read as `@`, so they
 * hold CR; and a CR that fills the last byte is doubled, so that it is not taken for that filler.
 */
export function packText(codes: Uint8Array): Uint8Array {
  const filled = codes.length % 8 === 7 || (codes.length % 8 === 0 && codes.at(-1) === CR);
  return packSeptets(filled ? [...codes, CR] : codes);
}

export function unpackText(packed: Uint8Array): Uint8Array {
  const codes = unpackSeptets(packed);
  return codes.length % 8 === 0 && codes.at(-1) === CR ? codes.subarray(0, -1) : codes;
}
