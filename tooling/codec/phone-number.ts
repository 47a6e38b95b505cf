import { CodingError } from "../errors/errors.js";
import { doubtAbout, refuseDamage } from "./number-damage.js";
import type { Scope } from "./scope.js";
import { nameCharacter } from "./text.js";
import { tidyDigits } from "./typed-digits.js";

/** The symbols of extended BCD (TS 31.102 4.4.2.3): C is the pause and D the wildcard. */
export const DIALLING_SYMBOLS = "0123456789*#p?";

export const TonNpi = { UNKNOWN: 0x81, INTERNATIONAL: 0x91 } as const;

export interface PhoneNumber {
  readonly international: boolean;
  /** Only DIALLING_SYMBOLS. */
  readonly symbols: string;
}

/** In a control string such as `**21*+33123#` (TS 22.030 6.5.2), the number starts after the service code. */
const SERVICE_CODE = /^[*#]{1,2}\d{2,3}[*#](?=\d)/;

export function isInternational(tonNpi: number): boolean {
  return (tonNpi & 0x70) === (TonNpi.INTERNATIONAL & 0x70);
}

export function formatNumber({ international, symbols }: PhoneNumber): string {
  if (!international) return symbols;
  const start = SERVICE_CODE.exec(symbols)?.[0].length ?? 0;
  return `${symbols.slice(0, start)}+${symbols.slice(start)}`;
}

/** Reads a number as people write it: `+33 (1) 23.45-67`, `*#06#`, `0800 123,,4#`. */
export function parseNumber(typed: string, scope: Scope): PhoneNumber {
  if (/^\+?\d+$/.test(typed)) return { international: typed.startsWith("+"), symbols: typed.replace("+", "") };
  let text = tidyDigits(typed, "the number").replace(/^tel:/i, "");
  refuseDamage(typed);
  const doubt = doubtAbout(typed);
  if (doubt) scope.warn(doubt.message, doubt.cure);
  const trunk = /^(\+\d{1,3})\(0\)/.exec(text);
  if (trunk) {
    text = `${trunk[1]}${text.slice(trunk[0].length)}`;
    scope.warn("the (0) after the country code is left out, as it is not dialled.", "Remove it from the number.");
  }
  text = text.replace(/[()[\]./]/g, "").replace(/[,P]/g, "p");
  const stray = /[^\d*#p?+]/u.exec(text);
  if (stray) {
    throw new CodingError(
      `the number has ${nameCharacter(stray[0])}, which cannot be dialled.`,
      "Use digits, a leading +, * and #, p or a comma for a pause, and ? for any digit.",
    );
  }
  const number = { international: text.includes("+"), symbols: text.replaceAll("+", "") };
  if (number.symbols === "") throw new CodingError("the number has no digits.", "Give some, or leave the number out.");
  if (formatNumber(number) !== text) {
    throw new CodingError("the + is not at the start of the number.", "Move it there, or dial the prefix as digits.");
  }
  return number;
}
