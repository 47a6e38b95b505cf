import { hexOf } from "../codec/bytes.js";
import { MAX_LE } from "./apdu.js";

/** TS 102 221 10.2.1, TS 102 222 and GlobalPlatform's general error conditions. */
export const Sw = {
  OK: 0x9000,
  END_REACHED: 0x6282,
  SELECTED_DEACTIVATED: 0x6283,
  SELECTED_TERMINATED: 0x6285,
  MORE_DATA_AVAILABLE: 0x62f1,
  HOST_AUTHENTICATION_FAILED: 0x6300,
  /** The low four bits hold the tries left. */
  TRIES_LEFT: 0x63c0,
  MORE_DATA_EXPECTED: 0x63f1,
  MEMORY_FAILURE: 0x6581,
  WRONG_LENGTH: 0x6700,
  CHANNEL_NOT_SUPPORTED: 0x6881,
  SECURE_MESSAGING_NOT_SUPPORTED: 0x6882,
  WRONG_STRUCTURE: 0x6981,
  SECURITY_NOT_SATISFIED: 0x6982,
  KEY_BLOCKED: 0x6983,
  DATA_INVALIDATED: 0x6984,
  CONDITIONS_NOT_SATISFIED: 0x6985,
  NO_EF_SELECTED: 0x6986,
  APPLET_SELECTION_FAILED: 0x6999,
  WRONG_DATA: 0x6a80,
  FUNCTION_NOT_SUPPORTED: 0x6a81,
  FILE_NOT_FOUND: 0x6a82,
  RECORD_NOT_FOUND: 0x6a83,
  NO_MEMORY: 0x6a84,
  INCORRECT_P1_P2: 0x6a86,
  DATA_NOT_FOUND: 0x6a88,
  FILE_EXISTS: 0x6a89,
  AID_EXISTS: 0x6a8a,
  WRONG_P1_P2: 0x6b00,
  INS_NOT_SUPPORTED: 0x6d00,
  CLA_NOT_SUPPORTED: 0x6e00,
  UNKNOWN_FAULT: 0x6f00,
  MAXIMUM_REACHED: 0x9850,
  WRONG_MAC: 0x9862,
  CONTEXT_NOT_SUPPORTED: 0x9864,
} as const;

/** The first status bytes whose second is a length (TS 102 221 10.2.1, and TS 51.011 9.4.1 for 9F). */
export const Sw1 = { BYTES_WAITING: 0x61, WRONG_LE: 0x6c, COMMAND_WAITS: 0x91, GSM_BYTES_WAITING: 0x9f } as const;

const MEANINGS: ReadonlyMap<number, string> = new Map([
  [Sw.OK, "done"],
  [Sw.END_REACHED, "the file or record ended early, or the search found nothing"],
  [Sw.SELECTED_DEACTIVATED, "the selected file is deactivated"],
  [Sw.SELECTED_TERMINATED, "the selected file is terminated"],
  [Sw.MORE_DATA_AVAILABLE, "more data is there to read"],
  [Sw.HOST_AUTHENTICATION_FAILED, "the card did not accept the host's cryptogram"],
  [Sw.MORE_DATA_EXPECTED, "the card waits for more data"],
  [Sw.MEMORY_FAILURE, "the card's memory failed"],
  [Sw.WRONG_LENGTH, "a length is wrong"],
  [Sw.CHANNEL_NOT_SUPPORTED, "the card has no such logical channel"],
  [Sw.SECURE_MESSAGING_NOT_SUPPORTED, "the card takes no secure messaging here"],
  [Sw.WRONG_STRUCTURE, "the command does not suit the file's structure"],
  [Sw.SECURITY_NOT_SATISFIED, "access is denied: a key is not verified, or the rule is never"],
  [Sw.KEY_BLOCKED, "the key is blocked"],
  [Sw.DATA_INVALIDATED, "the file is deactivated, or the key is disabled"],
  [Sw.CONDITIONS_NOT_SATISFIED, "the card is not in a state to do this"],
  [Sw.NO_EF_SELECTED, "no EF is selected"],
  [Sw.APPLET_SELECTION_FAILED, "no applet could be selected"],
  [Sw.WRONG_DATA, "the card rejects the command's data"],
  [Sw.FUNCTION_NOT_SUPPORTED, "the card does not support this function"],
  [Sw.FILE_NOT_FOUND, "there is no such file or application"],
  [Sw.RECORD_NOT_FOUND, "there is no such record"],
  [Sw.NO_MEMORY, "the card or the file has too little room"],
  [Sw.INCORRECT_P1_P2, "P1 or P2 is wrong"],
  [Sw.DATA_NOT_FOUND, "there is no such key or data object"],
  [Sw.FILE_EXISTS, "a file with this identifier exists"],
  [Sw.AID_EXISTS, "an application with this AID exists"],
  [Sw.WRONG_P1_P2, "P1 or P2 is wrong, or the offset is outside the file"],
  [Sw.INS_NOT_SUPPORTED, "the selected application does not know this instruction"],
  [Sw.CLA_NOT_SUPPORTED, "the selected application does not know this class byte"],
  [Sw.UNKNOWN_FAULT, "the card failed and gives no reason"],
  [Sw.MAXIMUM_REACHED, "the sum would overflow the record"],
  [Sw.WRONG_MAC, "the network's MAC is wrong"],
  [Sw.CONTEXT_NOT_SUPPORTED, "the card does not support this security context"],
]);

/** 62xx and 63xx: the command was carried out, perhaps in part. */
export function isWarning(sw: number): boolean {
  return sw >> 8 === 0x62 || sw >> 8 === 0x63;
}

/** The tries that a 63Cx status word reports. */
export function triesLeft(sw: number): number | undefined {
  return (sw & 0xfff0) === Sw.TRIES_LEFT ? sw & 0x0f : undefined;
}

export function meaningOf(sw: number): string {
  const tries = triesLeft(sw);
  if (tries !== undefined) return `the key is wrong or not verified; tries left: ${tries}`;
  if (sw >> 8 === Sw1.BYTES_WAITING) return `${sw & 0xff || MAX_LE} bytes wait for GET RESPONSE`;
  if (sw >> 8 === Sw1.WRONG_LE) return `Le must be ${sw & 0xff || MAX_LE}`;
  if (sw >> 8 === Sw1.COMMAND_WAITS) return "done, and a proactive command waits";
  return MEANINGS.get(sw) ?? "a status word that the standards do not define";
}

/** `6A82 (there is no such file or application)`. */
export function describeStatus(sw: number): string {
  return `${hexOf(sw, 2)} (${meaningOf(sw)})`;
}

/** 91xx is 9000 with a toolkit command waiting (TS 102 221 7.4.2), so it counts as 9000. */
export function isAccepted(sw: number, patterns: readonly string[]): boolean {
  const digits = hexOf(sw, 2);
  const matches = (pattern: string): boolean => [...pattern].every((digit, i) => digit === "X" || digit === digits[i]);
  return patterns.some(matches) || (sw >> 8 === Sw1.COMMAND_WAITS && isAccepted(Sw.OK, patterns));
}
