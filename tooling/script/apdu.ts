import { type BytesLike, concat, uint } from "../codec/bytes.js";
import { CodingError } from "../errors/errors.js";

export const Cla = { ISO: 0x00, PROPRIETARY: 0x80, GSM: 0xa0 } as const;

/** TS 102 221 10.1.2 and TS 102 222 6.1. */
export const Ins = {
  DEACTIVATE: 0x04,
  VERIFY: 0x20,
  CHANGE_PIN: 0x24,
  DISABLE_PIN: 0x26,
  ENABLE_PIN: 0x28,
  UNBLOCK_PIN: 0x2c,
  INCREASE: 0x32,
  ACTIVATE: 0x44,
  AUTHENTICATE: 0x88,
  SEARCH_RECORD: 0xa2,
  SELECT: 0xa4,
  READ_BINARY: 0xb0,
  READ_RECORD: 0xb2,
  GET_RESPONSE: 0xc0,
  RETRIEVE_DATA: 0xcb,
  RESIZE_FILE: 0xd4,
  UPDATE_BINARY: 0xd6,
  SET_DATA: 0xdb,
  UPDATE_RECORD: 0xdc,
  CREATE_FILE: 0xe0,
  STORE_DATA: 0xe2,
  DELETE_FILE: 0xe4,
  STATUS: 0xf2,
} as const;

export const MAX_DATA = 255;
export const MAX_LE = 256;
/** Where the data field starts, after the header and Lc. */
export const DATA_OFFSET = 5;

/** A short command APDU (ISO/IEC 7816-4). `le` is the bytes expected, 1 to 256. */
export interface Apdu {
  readonly cla: number;
  readonly ins: number;
  readonly p1: number;
  readonly p2: number;
  readonly data?: BytesLike;
  readonly le?: number;
}

export function encodeApdu({ cla, ins, p1, p2, data = [], le }: Apdu): Uint8Array {
  const lc = data.length > 0 ? uint(data.length, 1) : [];
  return concat([cla, ins, p1, p2], lc, data, le === undefined ? [] : uint(le === MAX_LE ? 0 : le, 1));
}

export function decodeApdu(bytes: Uint8Array): Apdu & { readonly data: Uint8Array } {
  const [cla, ins, p1, p2, p3] = bytes;
  if (cla === undefined || ins === undefined || p1 === undefined || p2 === undefined) {
    throw new CodingError(
      `an APDU has at least 4 bytes, and this one has ${bytes.length}.`,
      "Give CLA, INS, P1 and P2.",
    );
  }
  if (p3 === undefined) return { cla, ins, p1, p2, data: new Uint8Array() };
  if (bytes.length === DATA_OFFSET) return { cla, ins, p1, p2, data: new Uint8Array(), le: p3 || MAX_LE };
  const end = DATA_OFFSET + p3;
  if (p3 === 0 || bytes.length < end || bytes.length > end + 1) {
    throw new CodingError(
      `Lc announces ${p3} bytes and ${bytes.length - DATA_OFFSET} follow.`,
      "Correct Lc. Extended lengths are not supported.",
    );
  }
  const data = bytes.subarray(DATA_OFFSET, end);
  return bytes.length === end ? { cla, ins, p1, p2, data } : { cla, ins, p1, p2, data, le: bytes[end] || MAX_LE };
}
