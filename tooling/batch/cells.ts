import { checkDigit } from "../catalog/coders/identity.js";
import { fromHex } from "../codec/bytes.js";
import { doubtAbout, refuseDamage } from "../codec/number-damage.js";
import { requireDigits, SPREADSHEET_CURE, tidyDigits } from "../codec/typed-digits.js";
import { CodingError } from "../errors/errors.js";
import type { Parameter, ParameterRole } from "../layout/layout.js";
import { KEY_LENGTHS } from "../tree/esim.js";
import { digitsOfKey, isAdm, KEY_LENGTH, MILENAGE_KEY_LENGTH, SHORTEST_PIN } from "../tree/keys.js";
import type { Coding } from "./names.js";
import { digitsAsHex } from "./secrets.js";

/** Checks a cell that is not empty, and gives the value as the layout takes it. No error quotes a secret. */
export type CellReader = (text: string) => string;

const SPREADSHEET_DIGITS = 15;
const IMSI_DIGITS = 15;
const LONG_KEY_LENGTH = 32;
const SCIENTIFIC = /^\d(?:[.,]\d+e\+?|e\+)\d+$/i;
/** pandas and its kin write a whole number as `1234.0`. */
const ZERO_FRACTION = /[.,]0+$/;

const HEX_IN_LAYOUT = 'let the layout take the key by hex, as in adm1: { hex: "${adm1}" }.';

function lostZeros(what: string, length: number): CodingError {
  return new CodingError(
    `${what} has ${length} digits: a spreadsheet has dropped its leading zeros.`,
    SPREADSHEET_CURE,
  );
}

export function hasCheckDigit(iccid: string): boolean {
  return iccid.endsWith(String(checkDigit(iccid.slice(0, -1))));
}

function iccidReader(addCheckDigit: boolean): CellReader {
  return (text) => {
    const typed = tidyDigits(text, "the ICCID").replace(/f+$/i, "");
    const rounded = /^0{3,}$/.test(typed.slice(SPREADSHEET_DIGITS)) && !addCheckDigit && !hasCheckDigit(typed);
    if (rounded || ZERO_FRACTION.test(typed)) {
      throw new CodingError(
        `the ICCID is ${typed}: a spreadsheet has rounded it, and digits are lost.`,
        SPREADSHEET_CURE,
      );
    }
    if (!addCheckDigit) return requireDigits(typed, "the ICCID", 18, 20);
    return requireDigits(typed, "the ICCID without its check digit", 17, 19) + checkDigit(typed);
  };
}

/**
 * The test networks have MCC 001 and 002, so an IMSI of theirs that has lost its zeros starts with 1 or 2. That can be
 * told from a true one: no MCC starts with 1, and no IMSI in use has 13 digits.
 */
function readImsi(text: string): string {
  const digits = requireDigits(tidyDigits(text, "the IMSI").replace(ZERO_FRACTION, ""), "the IMSI", 6, IMSI_DIGITS);
  const stripped = digits.startsWith("1")
    ? digits.length < IMSI_DIGITS
    : digits.startsWith("2") && digits.length === 13;
  if (stripped) throw lostZeros("the IMSI", digits.length);
  return digits;
}

/** A file that was cut short may end in an IMSI that is still valid, so each must be as long as the first card's. */
function imsiReader(): CellReader {
  let firstLength: number | undefined;
  return (text) => {
    const imsi = readImsi(text);
    firstLength ??= imsi.length;
    if (imsi.length === firstLength) return imsi;
    const message = `the IMSI has ${imsi.length} digits and the first card's has ${firstLength}.`;
    throw new CodingError(message, "Look for lost digits, or give such cards a batch of their own.");
  };
}

function tidySecret(text: string): string {
  if (/^[\dA-F]*$/.test(text)) return text;
  if (SCIENTIFIC.test(text)) {
    throw new CodingError(
      "a spreadsheet has rounded the key to scientific notation, and digits are lost.",
      SPREADSHEET_CURE,
    );
  }
  return text.replace(/^'|^0x|[\s:-]/gi, "").replace(ZERO_FRACTION, "");
}

export function hexReader(byteCount: number = MILENAGE_KEY_LENGTH): CellReader {
  return (text) => {
    const hex = tidySecret(text);
    const cure = `Give ${byteCount * 2} hex digits.`;
    if (/[^\da-f]/i.test(hex)) throw new CodingError("the key has a character that is no hex digit.", cure);
    if (hex.length === byteCount * 2) return hex;
    const zeros = hex.length < byteCount * 2 && /^[1-9]\d*$/.test(hex) ? " A spreadsheet may have dropped zeros." : "";
    throw new CodingError(`the key has ${hex.length} hex digits.`, cure + zeros);
  };
}

function digitsReader(role: Extract<ParameterRole, { reference: number }>): CellReader {
  const least = role.kind === "puk" ? KEY_LENGTH : SHORTEST_PIN;
  let firstLength: number | undefined;
  return (text) => {
    const digits = tidySecret(text);
    if (!/^\d{1,8}$/.test(digits)) {
      const cure = `If the column is in hex, end its name in _hex. Or ${HEX_IN_LAYOUT}`;
      throw new CodingError(`the key is not a number of up to ${KEY_LENGTH} digits.`, cure);
    }
    if (digits.length < least) throw lostZeros("the key", digits.length);
    firstLength ??= digits.length;
    // An ADM key that has lost a zero is still a valid key, and the card then blocks for whoever has the true one.
    if (digits.length === firstLength || !isAdm(role.reference)) return digits;
    const message = `the key has ${digits.length} digits and the first card's has ${firstLength}: a spreadsheet has dropped leading zeros.`;
    throw new CodingError(message, SPREADSHEET_CURE);
  };
}

function keyReader(role: Extract<ParameterRole, { reference: number }>, given: Coding = role.coding): CellReader {
  const [readHex, readDigits] = [hexReader(KEY_LENGTH), digitsReader(role)];
  return (text) => {
    // A key has at most 8 digits, so 16 can only be hex, whatever the column is called.
    const isHex = given === "hex" || (text.length >= KEY_LENGTH * 2 && /^[\da-f]{16}$/i.test(tidySecret(text)));
    if (!isHex) return role.coding === "hex" ? digitsAsHex(readDigits(text)) : readDigits(text);
    if (role.coding === "hex") return readHex(text);
    const digits = digitsOfKey(fromHex(readHex(text)));
    if (digits !== undefined) return digits;
    throw new CodingError(
      "the key's bytes are not digits, and the layout takes digits.",
      `To keep these bytes, ${HEX_IN_LAYOUT}`,
    );
  };
}

function readText(text: string): string {
  if (!/^\d(?:[.,]\d+)?E\+\d+$/.test(text)) return text;
  throw new CodingError("a spreadsheet has rounded the number to scientific notation.", SPREADSHEET_CURE);
}

/** A doubtful number is only a warning in a layout, whose author sees it. Among thousands of rows it is refused. */
function readNumber(text: string): string {
  refuseDamage(readText(text));
  if (text === "0")
    throw new CodingError(
      "the number is 0, as a formula gives for an empty cell.",
      "Give the phone number, and mend that formula.",
    );
  const doubt = doubtAbout(text);
  if (doubt) throw new CodingError(doubt.message, doubt.cure);
  return text;
}

/** A family's key file may also hold the 32 bytes of a TUAK key. */
export function readFileKey(text: string): string {
  return hexReader(tidySecret(text).length === LONG_KEY_LENGTH * 2 ? LONG_KEY_LENGTH : MILENAGE_KEY_LENGTH)(text);
}

/** The layout knows the key's algorithm, and checks the length again. */
function readDomainKey(text: string): string {
  return hexReader(KEY_LENGTHS.psk.find((length) => length * 2 === tidySecret(text).length))(text);
}

/** `given` is the coding that the column's name states. */
export function cellReader(
  { roles: [role], fills }: Parameter,
  given: Coding | undefined,
  addCheckDigit: boolean,
): CellReader {
  if (role === undefined) return fills === "number" ? readNumber : readText;
  if ("reference" in role) return keyReader(role, given);
  if (role.kind === "iccid") return iccidReader(addCheckDigit);
  if (role.kind === "domain") return readDomainKey;
  if (role.kind === "imsi") return imsiReader();
  return fills === "hex" ? readFileKey : hexReader();
}
