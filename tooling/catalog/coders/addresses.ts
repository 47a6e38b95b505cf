import { concat, hexOf, padTo, readUint, toHex } from "../../codec/bytes.js";
import type { Coder } from "../../codec/coder.js";
import { checked } from "../../codec/compose.js";
import { counted, prefixed, row } from "../../codec/compose-list.js";
import { may, must, tlvList, tlvs, wrapped } from "../../codec/compose-tlv.js";
import { decodeIp, encodeIp, IPV4_LENGTH, IPV6_LENGTH, looksLikeIp } from "../../codec/ip-address.js";
import { opaque, utf8 } from "../../codec/scalars.js";
import { text } from "../../codec/shape.js";
import { decodeUtf8, encodeUtf8 } from "../../codec/text.js";
import { textString } from "../../codec/text-parts.js";
import { CodingError } from "../../errors/errors.js";

const ADDRESS_LENGTHS: readonly (number | undefined)[] = [undefined, IPV4_LENGTH, IPV6_LENGTH];
const FQDN = 0x00;

function checkHostName(name: string): void {
  if (/^[\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)*\.?$/u.test(name)) return;
  throw new CodingError(
    "this is no domain name.",
    "Write it like ims.example.org, without a scheme, a port or spaces.",
  );
}

/** Cards are delivered with an empty one. */
export function hostName(about: string): Coder<string> {
  return checked(utf8(about), (name) => name === "" || checkHostName(name));
}

/** A type byte, then a domain name or an IP address (TS 31.102 4.2.103). The text shows the type. */
const SERVER_ADDRESS: Coder<string> = {
  shape: text("A domain name, or an IPv4 or IPv6 address."),
  encode(typed) {
    if (looksLikeIp(typed)) {
      const bytes = encodeIp(typed);
      return concat([ADDRESS_LENGTHS.indexOf(bytes.length)], bytes);
    }
    checkHostName(typed);
    return concat([FQDN], encodeUtf8(typed));
  },
  decode(bytes) {
    const type = readUint(bytes, 0, 1);
    if (type >= ADDRESS_LENGTHS.length) throw new CodingError(`address type ${hexOf(type)} is reserved.`);
    return type === FQDN ? decodeUtf8(bytes.subarray(1)) : decodeIp(bytes.subarray(1), ADDRESS_LENGTHS[type]);
  },
};

/** EF_P-CSCF and EF_PROSEFUNC. */
export const SERVER_RECORD = tlvs(must(0x80, "address", SERVER_ADDRESS));

/** EF_ePDGId (TS 31.102 4.2.103). */
export const EPDG_ADDRESSES = tlvList(wrapped(0x80, SERVER_ADDRESS), "Domain names, or IPv4 or IPv6 addresses.");

export function ipAddress(about: string): Coder<string> {
  return { shape: text(about), encode: encodeIp, decode: (bytes) => decodeIp(bytes) };
}

const MAX_LABEL = 63;
const LABELS = row(prefixed(utf8("A label.")), "The labels.");

/** Each label after its length (TS 23.003 9.1). */
export function accessPointName(about: string): Coder<string> {
  return {
    shape: text(about),
    encode(name, scope) {
      const labels = name === "" ? [] : name.split(".");
      if (labels.every((label) => /^[\w*-]+$/.test(label) && label.length <= MAX_LABEL))
        return LABELS.encode(labels, scope, undefined);
      throw new CodingError(
        "this is no APN.",
        `Give labels of up to ${MAX_LABEL} letters, digits and dashes, with dots between them.`,
      );
    },
    decode: (bytes, scope) => LABELS.decode(bytes, scope).join("."),
  };
}

/** EF_ACL (TS 31.102 4.2.48). */
export const APN_LIST = counted(
  tlvList(
    wrapped(0xdd, accessPointName("An APN or DNN.")),
    'The APNs and DNNs that are allowed. "" is the one that the network gives.',
  ),
);

const RANGE_TYPES: ReadonlyMap<number, number> = new Map([
  [0x21, IPV4_LENGTH],
  [0x57, IPV6_LENGTH],
]);

/** Its type, the bits of its prefix, and as many bytes as hold them. */
const ADDRESS_RANGE: Coder<string> = {
  shape: text("The destinations, such as 192.0.2.0/24 or ::/0."),
  encode(typed) {
    const [, start = "", bits = ""] = /^(.*)\/(\d{1,3})$/.exec(typed) ?? [];
    if (bits === "") throw new CodingError("the range has no prefix length.", "Write it like 192.0.2.0/24.");
    const [bytes, prefix] = [encodeIp(start), Number(bits)];
    const hostBits = bytes.length * 8 - prefix;
    if (hostBits < 0 || BigInt(`0x${toHex(bytes)}`) % 2n ** BigInt(hostBits) !== 0n)
      throw new CodingError("the address does not end where its prefix does.", "Give the range's first address.");
    const [type = 0] = [...RANGE_TYPES].find(([, length]) => length === bytes.length) ?? [];
    return concat([type, prefix], bytes.subarray(0, Math.ceil(prefix / 8)));
  },
  decode(bytes) {
    const length = RANGE_TYPES.get(readUint(bytes, 0, 1));
    if (length === undefined || bytes.length > 2 + length) throw new CodingError("the range is neither IPv4 nor IPv6.");
    return `${decodeIp(padTo(bytes.subarray(2), length, 0x00))}/${readUint(bytes, 1, 1)}`;
  },
};

/** EF_NCP-IP (TS 31.102 4.2.90). */
export const IP_CONNECTIVITY = tlvs(
  must(0x83, "range", ADDRESS_RANGE),
  must(0x80, "apn", accessPointName('The APN, or "" for the phone\'s default.')),
  { tag: 0x81, part: textString("login", "The login.", "required"), optional: true },
  { tag: 0x82, part: textString("password", "The password.", "required"), optional: true },
  may(0x84, "bearer", opaque("The value of a bearer description of TS 31.111.")),
);
