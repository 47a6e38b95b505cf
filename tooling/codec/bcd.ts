import { CodingError } from "../errors/errors.js";
import { hexOf } from "./bytes.js";

const DECIMAL = "0123456789";

/** F past the text's end, and -1 for a character that is no symbol. */
function nibbleAt(text: string, index: number, symbols: string): number {
  if (index >= text.length) return 0xf;
  // Most characters are digits in their usual place, which saves the search.
  const code = text.charCodeAt(index);
  return symbols.charCodeAt(code & 0xf) === code ? code & 0xf : symbols.indexOf(text.charAt(index));
}

/** Two symbols a byte, low nibble first, filled with F. A symbol's nibble is its place in `symbols`. */
export function encodeBcd(text: string, length: number = (text.length + 1) >> 1, symbols = DECIMAL): Uint8Array {
  if (text.length > length * 2) throw new RangeError(`${text.length} digits do not fit ${length} bytes`);
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    const low = nibbleAt(text, 2 * i, symbols);
    const high = nibbleAt(text, 2 * i + 1, symbols);
    if (low < 0 || high < 0) throw new RangeError("a symbol has no BCD code");
    bytes[i] = (high << 4) | low;
  }
  return bytes;
}

export function decodeBcd(bytes: Uint8Array, symbols = DECIMAL): string {
  let text = "";
  let ended = false;
  for (const nibble of [...bytes].flatMap((byte) => [byte & 0xf, byte >> 4])) {
    if (nibble === 0xf) ended = true;
    else if (ended) throw new CodingError("digits follow the filler F.");
    else if (nibble >= symbols.length) throw new CodingError(`nibble ${hexOf(nibble).charAt(1)} is no digit here.`);
    else text += symbols.charAt(nibble);
  }
  return text;
}

export function swapDigits(byte: number): number {
  return ((byte << 4) | (byte >> 4)) & 0xff;
}
