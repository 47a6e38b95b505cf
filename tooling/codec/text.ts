import { CodingError } from "../errors/errors.js";
import { concat, equalBytes, hexOf, isBlank, readUint, uint } from "./bytes.js";
import { decodeGsm, encodeGsm, gsmCode, packText, unpackText } from "./gsm.js";
import type { Scope } from "./scope.js";

/** The UCS2 forms of an alpha field, named by their first byte (TS 102 221 annex A). */
export const ALPHA_FORMS = ["ucs2-80", "ucs2-81", "ucs2-82"] as const;
export type AlphaForm = (typeof ALPHA_FORMS)[number];

/** What a text string can be asked to use in place of the unpacked GSM alphabet. */
export const STRING_FORMS = ["packed", "ucs2"] as const;
export type StringForm = (typeof STRING_FORMS)[number];

/** `alphabet` is set when the bytes are not in the form that the text would get by itself. */
export interface DecodedText<Form> {
  readonly text: string;
  readonly alphabet?: Form;
}

const Lead = { WHOLE: 0x80, HALF_PAGE: 0x81, BASED: 0x82 } as const;
const Dcs = { PACKED: 0x00, UNPACKED: 0x04, UCS2: 0x08 } as const;
const HALF_PAGE = 0x80;
const MAX_COUNT = 0xff;

export function nameCharacter(character: string): string {
  const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  return /\p{C}/u.test(character) ? code : `"${character}" (${code})`;
}

/** Big-endian. UCS2 has no surrogates, and 0000 and FFFF would read as padding. */
export function encodeUcs2(text: string): Uint8Array {
  const beyond = text.match(/[\0\p{Cs}\uFFFE\uFFFF\u{10000}-\u{10FFFF}]/gu);
  if (beyond) {
    throw new CodingError(
      `UCS2 cannot hold ${[...new Set(beyond)].slice(0, 5).map(nameCharacter).join(", ")}.`,
      "Remove or replace it. A card's text has no emoji, nor any other character above U+FFFD.",
    );
  }
  const bytes = new Uint8Array(2 * text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[2 * i] = text.charCodeAt(i) >> 8;
    bytes[2 * i + 1] = text.charCodeAt(i) & 0xff;
  }
  return bytes;
}

function checkPadding(rest: Uint8Array, scope: Scope): void {
  if (!isBlank(rest)) scope.warn("the padding after the text is not all FF.");
}

export function decodeUcs2(bytes: Uint8Array, scope: Scope): string {
  let end = 0;
  while (end + 1 < bytes.length && readUint(bytes, end, 2) !== 0xffff && readUint(bytes, end, 2) !== 0) end += 2;
  checkPadding(bytes.subarray(end), scope);
  const text = Buffer.from(bytes.subarray(0, end)).swap16().toString("utf16le");
  if (/[\p{Cs}\u{10000}-\u{10FFFF}]/u.test(text)) scope.warn("the text has UTF-16 surrogates, which UCS2 lacks.");
  return text.replace(/\p{Cs}/gu, "\uFFFD");
}

/** Forms 81 and 82 hold basic GSM characters, and others that lie within 128 codes of a base. */
function encodeBased(text: string, lead: typeof Lead.HALF_PAGE | typeof Lead.BASED): Uint8Array | undefined {
  if (text.length > MAX_COUNT) return undefined;
  const characters = text.split("");
  const others = characters.filter((character) => gsmCode(character) === undefined).map((one) => one.charCodeAt(0));
  const lowest = others.length > 0 ? Math.min(...others) : 0;
  const base = lead === Lead.BASED ? lowest : lowest - (lowest % HALF_PAGE);
  if (others.some((code) => code >= base + HALF_PAGE)) return undefined;
  if (lead === Lead.HALF_PAGE && base / HALF_PAGE > 0xff) return undefined;
  const codes = characters.map((character) => gsmCode(character) ?? HALF_PAGE + character.charCodeAt(0) - base);
  return concat([lead, text.length], lead === Lead.BASED ? uint(base, 2) : [base / HALF_PAGE], codes);
}

/** An alpha field without padding: the GSM alphabet where it can be, else the shortest UCS2 form. */
export function encodeAlpha(text: string, form?: AlphaForm): Uint8Array {
  const gsm = form === undefined ? encodeGsm(text) : undefined;
  if (gsm) return gsm;
  const whole = concat([Lead.WHOLE], encodeUcs2(text));
  if (form === "ucs2-80") return whole;
  if (form === undefined) {
    const based = encodeBased(text, Lead.HALF_PAGE) ?? encodeBased(text, Lead.BASED);
    return based && based.length < whole.length ? based : whole;
  }
  const based = encodeBased(text, form === "ucs2-81" ? Lead.HALF_PAGE : Lead.BASED);
  if (based) return based;
  throw new CodingError(
    `${form} cannot hold this text: its characters do not lie within one base's 128 codes.`,
    "Leave out alphabet, and the shortest form that can is chosen.",
  );
}

function decodeBased(bytes: Uint8Array, scope: Scope): string {
  const start = bytes[0] === Lead.BASED ? 4 : 3;
  const base = bytes[0] === Lead.BASED ? readUint(bytes, 2, 2) : readUint(bytes, 2, 1) * HALF_PAGE;
  const count = readUint(bytes, 1, 1);
  if (start + count > bytes.length) {
    throw new CodingError(`the text announces ${count} characters and has room for ${bytes.length - start}.`);
  }
  checkPadding(bytes.subarray(start + count), scope);
  let text = "";
  let run = start;
  for (let i = start; i < start + count; i++) {
    const code = bytes[i] ?? 0;
    if (code < HALF_PAGE) continue;
    text += decodeGsm(bytes.subarray(run, i), scope) + String.fromCharCode(base + code - HALF_PAGE);
    run = i + 1;
  }
  return (text + decodeGsm(bytes.subarray(run, start + count), scope)).replace(/\p{Cs}/gu, "\uFFFD");
}

/** Unpacked GSM text up to its padding. Code 00 is `@` and never ends the text. */
export function decodePaddedGsm(bytes: Uint8Array, scope: Scope): string {
  const found = bytes.findIndex((byte) => byte >= 0x80);
  const end = found < 0 ? bytes.length : found;
  checkPadding(bytes.subarray(end), scope);
  const text = decodeGsm(bytes.subarray(0, end), scope);
  if (found < 0 && text.endsWith("@@")) scope.warn("the text ends in 00 bytes, which read as @ and may be padding.");
  return text;
}

export function decodeAlpha(bytes: Uint8Array, scope: Scope): DecodedText<AlphaForm> {
  const lead = bytes[0] ?? 0xff;
  if (lead < Lead.WHOLE || lead === 0xff) return { text: decodePaddedGsm(bytes, scope) };
  const form = ALPHA_FORMS[lead - Lead.WHOLE];
  if (!form) throw new CodingError(`text starts with ${hexOf(lead)}, which is neither GSM nor a UCS2 form.`);
  const text = lead === Lead.WHOLE ? decodeUcs2(bytes.subarray(1), scope) : decodeBased(bytes, scope);
  const natural = /[\0\uD800-\uDFFF\uFFFE\uFFFF]/.test(text) ? lead : encodeAlpha(text)[0];
  return natural === lead ? { text } : { text, alphabet: form };
}

/** The value of a text string (TS 31.111 8.15): the data coding scheme, then the text. No text is no bytes. */
export function encodeTextString(text: string, form?: StringForm): Uint8Array {
  if (text === "") return new Uint8Array(0);
  const gsm = form === "ucs2" ? undefined : encodeGsm(text);
  if (!gsm) return concat([Dcs.UCS2], encodeUcs2(text));
  return form === "packed" ? concat([Dcs.PACKED], packText(gsm)) : concat([Dcs.UNPACKED], gsm);
}

/** Only the character set of a data coding scheme counts. Where that stands depends on the group (TS 23.038 4). */
function characterSet(dcs: number): number {
  const [group, compressed] = [dcs >> 4, (dcs & 0x20) !== 0];
  if (group <= 0x7 && !compressed && (dcs & 0x0c) !== 0x0c) return dcs & 0x0c;
  if (group === 0xc || group === 0xd) return Dcs.PACKED;
  if (group === 0xe) return Dcs.UCS2;
  if (group === 0xf) return dcs & Dcs.UNPACKED;
  throw new CodingError(`data coding scheme ${hexOf(dcs)} is compressed or reserved.`);
}

export function decodeTextString(bytes: Uint8Array, scope: Scope): DecodedText<StringForm> {
  if (bytes[0] === undefined) return { text: "" };
  const [set, body] = [characterSet(bytes[0]), bytes.subarray(1)];
  if (set === Dcs.UNPACKED) return { text: decodePaddedGsm(body, scope) };
  if (set === Dcs.PACKED) return { text: decodeGsm(unpackText(body), scope), alphabet: "packed" };
  const text = decodeUcs2(body, scope);
  return encodeGsm(text) ? { text, alphabet: "ucs2" } : { text };
}

export function encodeUtf8(text: string): Uint8Array {
  const bytes = Buffer.from(text, "utf8");
  // Text of one byte a character is ASCII.
  const stray = bytes.length === text.length ? null : /\p{Cs}/u.exec(text);
  if (stray) throw new CodingError(`${nameCharacter(stray[0])} is half a character.`, "Remove it.");
  return new Uint8Array(bytes);
}

export function decodeUtf8(bytes: Uint8Array): string {
  const text = Buffer.from(bytes).toString("utf8");
  if (!equalBytes(Buffer.from(text, "utf8"), bytes)) throw new CodingError("the text is not UTF-8.");
  return text;
}
