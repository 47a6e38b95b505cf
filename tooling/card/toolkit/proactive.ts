import { decodeBcd } from "../../codec/bcd.js";
import { concat, hexOf } from "../../codec/bytes.js";
import { DIALLING_SYMBOLS, formatNumber, isInternational } from "../../codec/phone-number.js";
import { Scope } from "../../codec/scope.js";
import { decodeAlpha, decodePaddedGsm, decodeTextString } from "../../codec/text.js";
import { readTlv, tlv } from "../../codec/tlv.js";
import { CodingError } from "../../errors/errors.js";
import { CommandType } from "./command-type.js";

/** Proactive commands as a phone reads and answers them (TS 102 223). */

/** Clause 9.3, without the flag "comprehension required". */
export const Tag = {
  DETAILS: 0x01,
  DEVICES: 0x02,
  RESULT: 0x03,
  DURATION: 0x04,
  ALPHA: 0x05,
  ADDRESS: 0x06,
  TEXT: 0x0d,
  ITEM: 0x0f,
  ITEM_IDENTIFIER: 0x10,
  RESPONSE_LENGTH: 0x11,
  ICON: 0x1e,
  ITEM_ICONS: 0x1f,
  URL: 0x31,
} as const;

/** Clause 8.12. */
export const Result = {
  DONE: 0x00,
  DONE_WITHOUT_ICON: 0x04,
  ENDED: 0x10,
  BACK: 0x11,
  DECLINED: 0x22,
  BEYOND_CAPABILITIES: 0x30,
} as const;

export const Device = { KEYPAD: 0x01, UICC: 0x81, TERMINAL: 0x82 } as const;

const PROACTIVE_COMMAND = 0xd0;
const REQUIRED = 0x80;
const THREE_BYTE_TAG = 0x7f;
/** In GET INKEY's qualifier (8.6). */
const YES_OR_NO = 0x04;

export interface ProactiveCommand {
  /** The value of its command details: its number, its type and its qualifier. */
  readonly details: Uint8Array;
  readonly type: number;
  readonly qualifier: number;
  readonly objects: readonly { readonly tag: number; readonly value: Uint8Array }[];
}

export interface MenuItem {
  readonly id: number;
  readonly text: string;
  /** A record of EF_IMG. */
  readonly icon?: number;
}

/** What a phone shows. `menu` is the card's main menu, which it shows whenever no command waits for the user. */
export type Screen =
  | { readonly kind: "menu" | "list"; readonly text: string; readonly items: readonly MenuItem[] }
  | { readonly kind: "text"; readonly text: string; readonly icon?: number }
  | { readonly kind: "question"; readonly text: string }
  | { readonly kind: "input"; readonly text: string; readonly least: number; readonly most: number }
  | { readonly kind: "call"; readonly text: string; readonly number: string }
  | { readonly kind: "browser"; readonly text: string; readonly url: string };

export function required(tag: number, ...parts: readonly ArrayLike<number>[]): Uint8Array {
  return tlv(REQUIRED | tag, concat(...parts.map((part) => Array.from(part))));
}

/** Lengths are as in BER, and tags are not: 1F does not announce a second byte (TS 101 220 7.1.1). */
export function readCommand(bytes: Uint8Array): ProactiveCommand {
  const { tag: outer, value: list } = readTlv(bytes);
  if (outer !== PROACTIVE_COMMAND) throw new CodingError(`it starts with ${hexOf(outer)} in place of D0.`);
  const objects: { tag: number; value: Uint8Array }[] = [];
  for (let rest = list; rest[0] !== undefined; ) {
    const lengthAt = rest[0] === THREE_BYTE_TAG ? 3 : 1;
    // Any one-byte tag lets the BER reader take the length and the value.
    const { value, end } = readTlv(concat([Tag.DETAILS], rest.subarray(lengthAt)));
    objects.push({ tag: rest[0] & ~REQUIRED, value });
    rest = rest.subarray(lengthAt - 1 + end);
  }
  const details = objects.find(({ tag }) => tag === Tag.DETAILS)?.value;
  const [, type, qualifier] = details ?? [];
  if (!details || type === undefined || qualifier === undefined) throw new CodingError("it has no command details.");
  return { details, type, qualifier, objects };
}

export function objectOf({ objects }: ProactiveCommand, wanted: number): Uint8Array | undefined {
  return objects.find(({ tag }) => tag === wanted)?.value;
}

function needed(command: ProactiveCommand, tag: number): Uint8Array {
  const value = objectOf(command, tag);
  if (!value) throw new CodingError(`it lacks its object ${hexOf(tag)}.`);
  return value;
}

function alphaText(bytes: Uint8Array = new Uint8Array()): string {
  return decodeAlpha(bytes, new Scope()).text;
}

/** An item without content takes a menu away. */
function itemsOf(command: ProactiveCommand): MenuItem[] {
  const icons = objectOf(command, Tag.ITEM_ICONS)?.subarray(1);
  const items = command.objects.filter(({ tag, value }) => tag === Tag.ITEM && value.length > 0);
  return items.map(({ value }, index) => ({
    id: value[0] ?? 0,
    text: alphaText(value.subarray(1)),
    ...(icons?.[index] && { icon: icons[index] }),
  }));
}

function numberOf(address: Uint8Array): string {
  const symbols = decodeBcd(address.subarray(1), DIALLING_SYMBOLS);
  return formatNumber({ international: isInternational(address[0] ?? 0), symbols });
}

/** Undefined for a command that shows the user nothing to answer. */
export function screenOf(command: ProactiveCommand): Screen | undefined {
  const title = (): string => alphaText(objectOf(command, Tag.ALPHA));
  const text = (): string => decodeTextString(needed(command, Tag.TEXT), new Scope()).text;
  switch (command.type) {
    case CommandType.SET_UP_MENU:
      return { kind: "menu", text: title(), items: itemsOf(command) };
    case CommandType.SELECT_ITEM:
      return { kind: "list", text: title(), items: itemsOf(command) };
    case CommandType.DISPLAY_TEXT: {
      const icon = objectOf(command, Tag.ICON)?.[1];
      return { kind: "text", text: text(), ...(icon && { icon }) };
    }
    case CommandType.GET_INKEY:
      return command.qualifier & YES_OR_NO
        ? { kind: "question", text: text() }
        : { kind: "input", text: text(), least: 1, most: 1 };
    case CommandType.GET_INPUT: {
      const [least = 0, most = 0xff] = needed(command, Tag.RESPONSE_LENGTH);
      return { kind: "input", text: text(), least, most };
    }
    case CommandType.SET_UP_CALL:
      return { kind: "call", text: title(), number: numberOf(needed(command, Tag.ADDRESS)) };
    case CommandType.LAUNCH_BROWSER:
      return { kind: "browser", text: title(), url: decodePaddedGsm(needed(command, Tag.URL), new Scope()) };
    default:
      return undefined;
  }
}

/** The data of TERMINAL RESPONSE (6.8). */
export function responseTo({ details }: ProactiveCommand, result: number, more: ArrayLike<number> = []): Uint8Array {
  return concat(
    required(Tag.DETAILS, details),
    required(Tag.DEVICES, [Device.TERMINAL, Device.UICC]),
    required(Tag.RESULT, [result]),
    Array.from(more),
  );
}
