import { concat, concatAll, fromHex, padTo, uint } from "../codec/bytes.js";
import { encodePlmn } from "../codec/plmn.js";
import { tlv } from "../codec/tlv.js";
import { DirTag } from "../tree/applications.js";
import {
  alphaField,
  callRecord,
  diallingRecord,
  fitted,
  forwardingRecord,
  smsParameters,
  swappedDigits,
} from "./decoded-numbers.js";
import { encodeDecodedRules } from "./decoded-rules.js";
import { asBytes, asCode, asList, asNumber, asObject, asText, isObject, type JsonObject, unexpected } from "./json.js";

/** Bytes for a body or a record of the given length. Padding may be left off. */
type Encoder = (decoded: unknown, length: number) => Uint8Array;

const MODES = {
  normal: 0x00,
  normal_and_specific_facilities: 0x01,
  maintenance_off_line: 0x02,
  cell_test: 0x04,
  type_approval: 0x80,
  type_approval_and_specific_facilities: 0x81,
};
const STATES = {
  updated: 0,
  not_updated: 1,
  plmn_not_allowed: 2,
  roaming_not_allowed: 2,
  location_area_not_allowed: 3,
  routing_area_not_allowed: 3,
  no_preference: 0,
  display_highest_prio_only: 1,
  display_all: 2,
};
/** TS 31.102 4.2.25. */
const SMS_STATES = {
  free_space: 0x00,
  message_read: 0x01,
  message_to_be_read: 0x03,
  message_to_be_sent: 0x07,
  sent_status_not_requested: 0x05,
  sent_status_req_but_not_received: 0x0d,
  sent_status_req_rx_not_stored_smsr: 0x15,
  sent_status_req_rx_stored_smsr: 0x1d,
};
/** TS 31.102 4.2.5. */
const TECHNOLOGIES = {
  UTRAN: 0x8000,
  "E-UTRAN WB-S1": 0x6000,
  "E-UTRAN NB-S1": 0x5000,
  "NG-RAN": 0x0800,
  GSM: 0x0084,
  "EC-GSM-IoT": 0x0088,
  "GSM COMPACT": 0x0040,
  "cdma2000 HRPD": 0x0020,
  "cdma2000 1xRTT": 0x0010,
};
const DIR_TAGS = {
  application_template: DirTag.APPLICATION,
  application_id: DirTag.AID,
  application_label: DirTag.LABEL,
  file_reference: DirTag.PATH,
  discretionary_data: 0x53,
  discretionary_template: DirTag.DISCRETIONARY,
};
const PNN_TAGS = { full_name_for_network: 0x43, short_name_for_network: 0x45 };
const TEXT_TAG = 0x80;
const MAX_DEPTH = 8;

function leavesOf(decoded: unknown, depth = 0): unknown[] {
  if (typeof decoded !== "object" || decoded === null) return [decoded];
  return depth > MAX_DEPTH
    ? unexpected("shallow")
    : Object.values(decoded).flatMap((each) => leavesOf(each, depth + 1));
}

/** What pySim shows of bytes that are all FF: no value, or a value with every bit set. */
function looksBlank(decoded: unknown): boolean {
  const leaves = leavesOf(decoded);
  const isBlank = (leaf: unknown): boolean =>
    leaf === null ||
    leaf === 0xff ||
    leaf === 0xffff ||
    (typeof leaf === "string" && /^(?:[f-]*|reserved_for_extension)$/.test(leaf));
  return leaves.every((leaf) => isBlank(leaf) || leaf === true) && (leaves.length === 0 || leaves.some(isBlank));
}

/** Flags from the lowest bit up. */
function bits(flags: readonly unknown[]): number {
  return flags.reduce<number>((value, flag, index) => value + asNumber(flag, 1) * 2 ** index, 0);
}

/** A byte for each group of flags. */
const flagBytes: Encoder = (decoded) => {
  const groups = Object.values(asObject(decoded));
  return Uint8Array.from(groups.every(isObject) ? groups : [decoded], (group) => asNumber(bits(leavesOf(group))));
};

/** Fields in their order. Text is hex, a network or a state. Numbers take a byte each, or share the length if all are numbers. */
const inRow: Encoder = (decoded, length) => {
  const leaves = leavesOf(decoded);
  const width = leaves.every((leaf) => typeof leaf === "number") ? Math.min(4, Math.floor(length / leaves.length)) : 1;
  const field = (leaf: unknown): Uint8Array => {
    if (typeof leaf !== "string") return uint(asNumber(leaf, 256 ** width - 1), width);
    if (leaf.includes("-")) return leaf.startsWith("fff") ? plmn(null) : encodePlmn(leaf);
    return Object.hasOwn(STATES, leaf) ? uint(asCode(leaf, STATES), 1) : fromHex(leaf);
  };
  const bytes = concatAll(leaves.map(field));
  return bytes.length === length ? bytes : unexpected("as long as the file");
};

function plmn(decoded: unknown): Uint8Array {
  return decoded === null
    ? padTo([], 3)
    : encodePlmn(`${asText(asObject(decoded).mcc)}-${asText(asObject(decoded).mnc)}`);
}

function plmnWithTechnologies(decoded: unknown): Uint8Array {
  const names = decoded === null ? [] : asList(asObject(decoded).act);
  let mask = names.reduce<number>((all, name) => all | asCode(name, TECHNOLOGIES), 0);
  // Both modes of E-UTRAN, or of GSM, have a shorter coding, which is the usual one.
  if ((mask & 0x7000) === 0x7000) mask &= ~0x3000;
  if ((mask & 0x008c) === 0x008c) mask &= ~0x000c;
  return concat(plmn(decoded), uint(names.length === Object.keys(TECHNOLOGIES).length ? 0xffff : mask, 2));
}

/** A SIM's table has two bits for a service, and all others have one. */
const serviceTable: Encoder = (decoded, length) => {
  const flags = Object.values(asObject(decoded)).flatMap((service) => {
    const { allocated, activated } = asObject(service);
    return allocated === undefined ? [activated] : [allocated, activated];
  });
  return Uint8Array.from({ length }, (_, index) => bits(flags.slice(index * 8, index * 8 + 8)));
};

function administrativeData(fields: JsonObject): Uint8Array {
  const { additional_info: flags, extensions } = fields;
  const mode = [asCode(fields.ms_operation_mode, MODES)];
  const last = (rfu: unknown, mncLength: unknown, rest: unknown): Uint8Array =>
    concat([(asNumber(rfu, 0x0f) << 4) | asNumber(mncLength, 0x0f)], asBytes(rest ?? ""));
  if (isObject(flags)) {
    const information = bits([
      flags.ciphering_indicator,
      flags.csg_display_control,
      flags.prose_services,
      flags.extended_drx,
    ]);
    return concat(mode, uint(information, 2), last(fields.rfu, fields.mnc_len, extensions));
  }
  const information = [asNumber(fields.rfu1), (asNumber(fields.rfu2, 0x7f) << 1) | asNumber(fields.ofm, 1)];
  return concat(
    mode,
    information,
    isObject(extensions) ? last(extensions.rfu3, extensions.mnc_len, extensions.extensions) : [],
  );
}

function taggedObject(decoded: unknown, tags: Readonly<Record<string, number>>, nested = false): Uint8Array {
  const [name, value] = Object.entries(asObject(decoded))[0] ?? [];
  const tag = asCode(name, tags);
  if (Array.isArray(value) && !nested) return tlv(tag, concatAll(value.map((each) => taggedObject(each, tags, true))));
  return tlv(tag, name === "application_label" ? Buffer.from(asText(value)) : asBytes(value));
}

/** pySim tests the categories against 1 to 7 in place of their bits, so only the first three can be told. */
function emergencyCode(
  { call_code: code, alpha_id: name, service_category: category }: JsonObject,
  length: number,
): Uint8Array {
  const { police, ambulance, marine_guard: third } = asObject(category);
  return concat(swappedDigits(code, 3), alphaField(name, length - 4), [bits([police, ambulance, third])]);
}

function imsi({ imsi: value }: JsonObject): Uint8Array {
  const digits = asText(value);
  return concat([asNumber((digits.length + 2) >> 1)], swappedDigits(`${digits.length % 2 ? 9 : 1}${digits}`, 8));
}

function each(item: (decoded: unknown) => Uint8Array): Encoder {
  return (decoded) => concatAll(asList(decoded).map(item));
}

function ofFields(encode: (fields: JsonObject, length: number) => Uint8Array): Encoder {
  return (decoded, length) => encode(asObject(decoded), length);
}

/** By pySim's names of the files, without `EF.`. */
const ENCODERS: readonly (readonly [names: RegExp, encoder: Encoder])[] = [
  [/^ARR$/, encodeDecodedRules],
  [/^DIR$/, (decoded) => taggedObject(decoded, DIR_TAGS)],
  [/^ICCID$/, ofFields(({ iccid }, length) => swappedDigits(iccid, length))],
  [/^IMSI$/, ofFields(imsi)],
  [/^AD$/, ofFields(administrativeData)],
  [/^ACC$/, ofFields((classes) => uint(bits(Array.from({ length: 16 }, (_, index) => classes[`ACC${index}`])), 2))],
  [/^(?:PL|LI)$/, each((language) => fitted(Buffer.from(asText(language ?? "")), 2))],
  [/^(?:PLMNsel|FPLMN|EHPLMN)$/, each(plmn)],
  [/^[OH]?PLMNwAcT$/, each(plmnWithTechnologies)],
  [/^[SUEIMV]ST$/, serviceTable],
  [
    /^SPN$/,
    ofFields((spn, length) =>
      concat(
        [(asNumber(spn.rfu, 0x3f) << 2) | bits([spn.show_in_hplmn, spn.hide_in_oplmn])],
        alphaField(spn.spn, length - 1),
      ),
    ),
  ],
  [
    /^ECC$/,
    (decoded, length) => (Array.isArray(decoded) ? inRow(decoded, length) : emergencyCode(asObject(decoded), length)),
  ],
  [/^(?:[AFSB]DN|MBDN|LND|MSISDN|ICE_DN)$/, ofFields(diallingRecord)],
  [/^[IO]CI$/, ofFields(callRecord)],
  [/^CFIS$/, ofFields(forwardingRecord)],
  [
    /^SMSS$/,
    ofFields((status) => concat([asNumber(status.last_used_tpmr), status.memory_capacity_exceeded ? 0xfe : 0xff])),
  ],
  [/^(?:eMLPP|AAeM|InvScan)$/, flagBytes],
  [
    /^UMPC$/,
    ofFields((power) =>
      concat([asNumber(power.max_current_mA), asNumber(power.t_op_s), bits(leavesOf(power.addl_info))]),
    ),
  ],
  [
    /^FromPreferred$/,
    ofFields(({ rfu, from_preferred: flag }) => concat([(asNumber(rfu, 0x7f) << 1) | asNumber(flag, 1)])),
  ],
  [
    /^Routing_Indicator$/,
    ofFields(({ routing_indicator: digits, rfu }) => concat(swappedDigits(digits, 2), asBytes(rfu))),
  ],
  [/^PNN$/, each((name) => taggedObject(name, PNN_TAGS))],
  [/^SMSP$/, ofFields(smsParameters)],
  [/^SMS$/, ofFields(({ status, remainder }) => concat([asCode(status, SMS_STATES)], asBytes(remainder)))],
  [
    /^(?:IMPI|IMPU|DOMAIN|UICCIARI)$/,
    ofFields((fields) => tlv(TEXT_TAG, Buffer.from(asText(Object.values(fields)[0])))),
  ],
  [
    /^(?:VGCSS|VBSS)$/,
    ofFields(({ flags }, length) =>
      asList(flags).every((flag) => flag === 1) ? padTo([], length) : unexpected("blank"),
    ),
  ],
  [/^(?:LP|Kc|KcGPRS|Keys|KeysPS|EXT\d|ACMmax|DCK|LOCI|LOCIGPRS|PSLOCI|EPSLOCI|5GSN?3GPPLOCI|HPPLMN|EHPLMNPI)$/, inRow],
  [/^(?:SMSR|OPL|MMSN|ICT|OCT|START-HFN|THRESHOLD|ACL|CBMI|CBMID|CBMIR|CPBCCH|VGCSCA|VBSCA)$/, inRow],
];

/**
 * The bytes behind what pySim printed with `--json`, for the file that it calls `name`. Its decoders drop padding and
 * reserved bits, so these are the usual bytes for that value. Throws a CodingError for a form that we do not know.
 */
export function encodeDecoded(name: string, decoded: unknown, length: number | undefined): Uint8Array {
  if (isObject(decoded) && Object.keys(decoded).join() === "raw") return asBytes(decoded.raw);
  if (length === undefined) return unexpected("of a known length");
  const [, encoder] = ENCODERS.find(([names]) => names.test(name.replace(/^EF\./, ""))) ?? [];
  // An unused entry of these ends in 0000, so they are not all FF even where they look blank.
  if (/PLMNwAcT$/.test(name) && encoder) return fitted(encoder(decoded, length), length);
  // An unused emergency code has no category.
  if (name === "EF.ECC" && decoded === null) return concat(padTo([], length - 1), [0x00]);
  if (looksBlank(decoded)) return padTo([], length);
  return fitted(encoder ? encoder(decoded, length) : unexpected("of a file that we can encode"), length);
}
