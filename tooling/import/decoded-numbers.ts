import { swapDigits } from "../codec/bcd.js";
import { concat, fromHex, padTo, uint } from "../codec/bytes.js";
import { encodeAlpha } from "../codec/text.js";
import { CodingError } from "../errors/errors.js";
import { asBytes, asCode, asNumber, asObject, asText, type JsonObject, unexpected } from "./json.js";

/* The files that hold names and dialling numbers, from pySim's decoded forms. */

const TYPES = {
  unknown: 0,
  international: 1,
  national: 2,
  network_specific: 3,
  short_code: 4,
  alphanumeric: 5,
  abbreviated: 6,
  reserved_for_extension: 7,
};
const PLANS = {
  unknown: 0,
  isdn_e164: 1,
  data_x121: 3,
  telex_f69: 4,
  national: 8,
  private: 9,
  ermes: 10,
  reserved_for_extension: 15,
};
const NUMBER_BYTES = 10;
const TIME_BYTES = 7;
const SMS_PARAMETERS = ["tp_dest_addr", "tp_sc_addr", "tp_pid", "tp_dcs", "tp_vp"];

export function fitted(bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length > length) throw new CodingError(`the content has ${bytes.length} bytes, and room for ${length}.`);
  return padTo(bytes, length);
}

/** Digits in BCD, low nibble first. pySim leaves the nibbles above 9 as letters, but for * and #. */
export function swappedDigits(value: unknown, length: number): Uint8Array {
  const digits = asText(value).replaceAll("*", "A").replaceAll("#", "B");
  const swapped = fromHex(digits.length % 2 ? `${digits}F` : digits).map(swapDigits);
  return fitted(swapped, length);
}

export function alphaField(value: unknown, length: number): Uint8Array {
  return fitted(encodeAlpha(asText(value ?? "")), length);
}

function address(length: unknown, tonNpi: unknown, digits: unknown): Uint8Array {
  const { ext, type_of_number: type, numbering_plan_id: plan } = asObject(tonNpi);
  const coding = (asNumber(ext, 1) << 7) | (asCode(type, TYPES) << 4) | asCode(plan, PLANS);
  return concat([asNumber(length), coding], swappedDigits(digits, NUMBER_BYTES));
}

/** A record coded as EF_ADN's is. */
export function diallingRecord(fields: JsonObject, length: number): Uint8Array {
  const extension = Object.keys(fields).find((key) => /^ext\d_record_id$/.test(key)) ?? "";
  const comparison = "comparison_method" in fields ? [asNumber(fields.comparison_method)] : [];
  const links = [asNumber(fields.cap_conf_id ?? 0xff), asNumber(fields[extension] ?? 0xff), ...comparison];
  const tail = concat(address(fields.len_of_bcd, fields.ton_npi, fields.dialing_nr), links);
  return concat(alphaField(fields.alpha_id, length - tail.length), tail);
}

/** EF_ICI and EF_OCI, of which only the first has a status. */
export function callRecord(call: JsonObject): Uint8Array {
  const numbers = (...names: string[]): number[] =>
    names.filter((name) => name in call).map((name) => asNumber(call[name]));
  return concat(
    asBytes(call.alpha_id),
    numbers("len_of_bcd_contents", "ton_npi"),
    swappedDigits(call.call_number, NUMBER_BYTES),
    numbers("cap_cfg2_record_id", "ext5_record_id"),
    swappedDigits(call.date_and_time, TIME_BYTES),
    uint(asNumber(call.duration, 0xffffff), 3),
    numbers("status"),
    asBytes(call.link_to_phonebook),
  );
}

/** EF_CFIS. pySim names the indicator's bits from the highest down. */
export function forwardingRecord(fields: JsonObject, length: number): Uint8Array {
  const { voice, fax, data, rfu } = asObject(fields.cfu_indicator_status);
  const status = (asNumber(voice, 1) << 7) | (asNumber(fax, 1) << 6) | (asNumber(data, 1) << 5) | asNumber(rfu, 0x1f);
  return concat([asNumber(fields.msp_number), status], diallingRecord(fields, length - 2));
}

/** TS 23.040 9.2.3.12.1. Up to code 143, some releases of pySim print the code plus 5 in place of the minutes. */
function validityPeriod(minutes: number): number {
  const [day, week] = [24 * 60, 7 * 24 * 60];
  if (minutes > 30 * day) return 192 + minutes / week;
  if (minutes > day) return 166 + minutes / day;
  if (minutes > day / 2) return 143 + (minutes - day / 2) / 30;
  if (minutes > 148) return minutes / 5 - 1;
  return minutes === 5 || minutes % 5 !== 0 ? minutes - 5 : unexpected("a validity period with one meaning");
}

export function smsParameters(fields: JsonObject, length: number): Uint8Array {
  const present = asObject(fields.parameter_indicators);
  const indicators = SMS_PARAMETERS.reduce((bits, name, bit) => (present[name] ? bits & ~(1 << bit) : bits), 0xff);
  const addresses = [fields.tp_dest_addr, fields.tp_sc_addr]
    .map(asObject)
    .map((each) => address(each.length, each.ton_npi, each.call_number));
  const period = asNumber(validityPeriod(asNumber(fields.tp_vp_minutes, 2 ** 20)));
  const tail = concat([indicators], ...addresses, asBytes(fields.tp_pid), asBytes(fields.tp_dcs), [period]);
  return concat(alphaField(fields.alpha_id, length - tail.length), tail);
}
