import { decodeBcd, encodeBcd } from "../../codec/bcd.js";
import { isBlank, lv, padTo, readUint } from "../../codec/bytes.js";
import { parsePlmn } from "../../codec/plmn.js";
import type { Scope } from "../../codec/scope.js";
import { digits } from "../../codec/shape.js";
import { requireDigits, SPREADSHEET_CURE, tidyDigits } from "../../codec/typed-digits.js";
import { CodingError } from "../../errors/errors.js";
import { ICCID_LENGTH } from "../../tree/paths.js";
import type { FileCoder } from "../entry.js";

const IMSI_LENGTH = 9;
const IMSI_DIGITS = 15;
const ZERO = "0".charCodeAt(0);
/** A spreadsheet keeps 15 digits of a number, and turns the rest into zeros. */
const ROUNDED = /^\d{15}0+$/;

/** The Luhn digit that follows `body` (ITU-T E.118). */
export function checkDigit(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) {
    const weighted = (body.charCodeAt(body.length - 1 - i) - ZERO) * (i % 2 === 0 ? 2 : 1);
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return (10 - (sum % 10)) % 10;
}

/** TS 102 221 13.2. Cards with a wrong check digit exist, so that is a warning; and no digit is ever changed. */
export const ICCID: FileCoder<string> = {
  shape: digits("The 18 to 20 digits printed on the card. Padding with F is accepted."),
  length: ICCID_LENGTH,
  encode(typed, scope) {
    const iccid = requireDigits(tidyDigits(typed, "the ICCID").replace(/f{1,2}$/i, ""), "the ICCID", 18, 20);
    const expected = checkDigit(iccid.slice(0, -1));
    if (expected !== Number(iccid.at(-1))) {
      scope.warn(
        `the ICCID fails its Luhn check: it ends in ${iccid.at(-1)}, and its check digit would be ${expected}.`,
        ROUNDED.test(iccid)
          ? `A spreadsheet may have rounded it. ${SPREADSHEET_CURE}`
          : "It is written as given. Look for a mistyped digit, or a missing check digit.",
      );
    }
    return encodeBcd(iccid, ICCID_LENGTH);
  },
  decode: (bytes) => decodeBcd(bytes),
};

let home: { plmn: string; prefix: string } | undefined;

/** The digits that a network's IMSIs start with. A batch asks for the same network with every card. */
function prefixOf(plmn: string): string {
  if (plmn !== home?.plmn) {
    const { mcc, mnc } = parsePlmn(plmn);
    home = { plmn, prefix: mcc + mnc };
  }
  return home.prefix;
}

function checkImsi(imsi: string, plmn: string | undefined, scope: Scope): void {
  const prefix = plmn === undefined ? undefined : prefixOf(plmn);
  if (prefix && imsi.startsWith(prefix)) return;
  if (imsi.length < IMSI_DIGITS) {
    const restored = imsi.padStart(IMSI_DIGITS, "0");
    // No MCC starts with 1 (ITU-T E.212), and the test MCC 001 does once its zeros are gone.
    if (imsi.startsWith("1") || (prefix && restored.startsWith(prefix))) {
      throw new CodingError(
        `the IMSI has ${imsi.length} digits and seems to have lost its leading zeros, as happens in a spreadsheet.`,
        `If it is ${restored}, write that. ${SPREADSHEET_CURE}`,
      );
    }
    scope.warn(`the IMSI has ${imsi.length} digits, and most have ${IMSI_DIGITS}.`, "Check that none is missing.");
  }
  if (prefix) {
    scope.warn(
      `the IMSI starts with ${imsi.slice(0, prefix.length)}, and the layout's plmn is ${plmn}.`,
      "Change the IMSI or plmn: EF_AD and the default location files follow plmn.",
    );
  }
}

/** The first nibble is the identity type, IMSI, and whether the count of digits is odd (TS 24.008 10.5.1.4). */
function parityNibble(imsi: string): string {
  return imsi.length % 2 === 1 ? "9" : "1";
}

/** TS 31.102 4.2.2. */
export const IMSI: FileCoder<string> = {
  shape: digits("Up to 15 digits: MCC, MNC and the subscriber's number."),
  length: IMSI_LENGTH,
  encode(typed, scope, { plmn }) {
    const imsi = requireDigits(tidyDigits(typed, "the IMSI"), "the IMSI", 6, IMSI_DIGITS);
    checkImsi(imsi, plmn, scope);
    return padTo(lv(encodeBcd(parityNibble(imsi) + imsi)), IMSI_LENGTH);
  },
  decode(bytes, scope) {
    const end = 1 + readUint(bytes, 0, 1);
    if (end === 1 || end > bytes.length) throw new CodingError(`the IMSI announces ${end - 1} bytes.`);
    const nibbles = decodeBcd(bytes.subarray(1, end));
    const imsi = nibbles.slice(1);
    if (nibbles[0] !== parityNibble(imsi)) scope.warn("the parity nibble does not match the count of digits.");
    if (!isBlank(bytes.subarray(end))) scope.warn("the padding is not all FF.");
    return imsi;
  },
};
