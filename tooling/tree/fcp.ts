import { concat, concatAll, hexOf, readUint, uint } from "../codec/bytes.js";
import { Scope } from "../codec/scope.js";
import { findTlv, readTlv, readTlvs, type Tlv, tlv } from "../codec/tlv.js";
import { CodingError } from "../errors/errors.js";
import { impliedSfi } from "./identifiers.js";
import { KeyReference } from "./keys.js";
import { type CardFile, hasRecords, isDirectory, type Key, LifeCycle, type Security } from "./tree.js";

/** TS 102 221 11.1.1.3. */
export const FcpTag = {
  TEMPLATE: 0x62,
  SIZE: 0x80,
  TOTAL_SIZE: 0x81,
  DESCRIPTOR: 0x82,
  FID: 0x83,
  AID: 0x84,
  SFI: 0x88,
  LIFE_CYCLE: 0x8a,
  REFERENCED: 0x8b,
  COMPACT: 0x8c,
  PROPRIETARY: 0xa5,
  EXPANDED: 0xab,
  PIN_STATUS: 0xc6,
} as const;

const PinTag = { REFERENCE: 0x83, ENABLED: 0x90, USAGE: 0x95 } as const;
/** The universal PIN must have a usage qualifier, which at first says that it replaces no other (TS 102 221 9.5.2). */
const UNUSED = tlv(PinTag.USAGE, [0x00]);
/** What tag A5 says of a BER-TLV file (TS 102 221 11.1.1.4.6). The card works these out, so a tree does not keep them. */
const BerTlvTag = { FREE: 0x83, DETAILS: 0x84, RESERVED: 0x85, MAXIMUM: 0x86 } as const;
const DER_ONLY = 0x01;
const DESCRIPTORS = { transparent: 0x01, linear: 0x02, cyclic: 0x06, df: 0x38, bertlv: 0x39 } as const;
const SHAREABLE = 0x40;
const INTERNAL_EF = 0x08;
export const DATA_CODING = 0x21;
export const MAX_SFI = 30;
/** The short form of tag 8B: an EF_ARR's identifier and a record's number. */
export const RULE_REFERENCE_LENGTH = 3;
/** The security environment in force while PIN1 guards the application. */
const PIN1_ENVIRONMENT = 0x01;

/** What a card says of a file when it is selected. */
export interface Fcp {
  readonly structure: CardFile["structure"];
  readonly shareable: boolean;
  readonly fid?: number;
  readonly aid?: Uint8Array;
  readonly recordLength?: number;
  readonly recordCount?: number;
  /** For a BER-TLV file, the bytes in use. */
  readonly size?: number;
  readonly totalSize?: number;
  /** The bytes that a BER-TLV file's objects may take. */
  readonly capacity?: number;
  /** The SFI in force, whether the FCP states it or leaves it to the file identifier. */
  readonly sfi?: number;
  readonly lifeCycle: number;
  /** Absent when the FCP has none in a form that we know. */
  readonly security?: Security;
  readonly proprietary?: Uint8Array;
  readonly keys?: readonly Pick<Key, "reference" | "enabled">[];
}

export function descriptorByte({ structure, shareable }: Pick<Fcp, "structure" | "shareable">): number {
  return DESCRIPTORS[structure === "adf" ? "df" : structure] | (shareable ? SHAREABLE : 0);
}

export function encodeSecurity(security: Security): Uint8Array {
  if (security.form === "referenced") return tlv(FcpTag.REFERENCED, uint(security.arrFid, 2), [security.record]);
  return tlv(security.form === "compact" ? FcpTag.COMPACT : FcpTag.EXPANDED, security.bytes);
}

/** Always stated: without tag 88 the file identifier's low five bits would be the SFI. */
export function encodeSfi(sfi: number | undefined): Uint8Array {
  return tlv(FcpTag.SFI, sfi === undefined ? [] : [sfi << 3]);
}

export function encodePinStatus(keys: NonNullable<Fcp["keys"]>): Uint8Array {
  const bitmap = new Uint8Array(Math.max(1, Math.ceil(keys.length / 8)));
  keys.forEach(({ enabled }, i) => {
    if (enabled) bitmap[i >> 3] = (bitmap[i >> 3] ?? 0) | (0x80 >> (i & 7));
  });
  const references = keys.map(({ reference }) =>
    concat(reference === KeyReference.UNIVERSAL ? UNUSED : [], tlv(PinTag.REFERENCE, [reference])),
  );
  return tlv(FcpTag.PIN_STATUS, tlv(PinTag.ENABLED, bitmap), concatAll(references));
}

/** The objects of tag A5. Undefined where a vendor has put other bytes there. */
export function readProprietary(proprietary: Uint8Array = new Uint8Array()): Tlv[] | undefined {
  return new Scope().attempt(() => readTlvs(proprietary));
}

/** The value of tag A5, without what a card works out for a BER-TLV file. */
export function ownProprietary({
  structure,
  proprietary,
}: Pick<Fcp, "structure" | "proprietary">): Uint8Array | undefined {
  if (structure !== "bertlv" || !proprietary) return proprietary;
  const own = readProprietary(proprietary)?.filter(({ tag }) => tag < BerTlvTag.FREE || tag > BerTlvTag.MAXIMUM);
  if (!own) return proprietary;
  return own.length > 0 ? concatAll(own.map(({ start, end }) => proprietary.subarray(start, end))) : undefined;
}

function encodeProprietary(file: CardFile): Uint8Array | undefined {
  if (file.structure !== "bertlv") return file.proprietary;
  return concat(
    tlv(BerTlvTag.FREE, uint(file.capacity - file.content.length, 2)),
    tlv(BerTlvTag.DETAILS, [DER_ONLY]),
    tlv(BerTlvTag.RESERVED, uint(file.capacity, 2)),
    tlv(BerTlvTag.MAXIMUM, uint(file.capacity, 2)),
    ownProprietary(file) ?? [],
  );
}

/** The FCP that SELECT gives for a file of the tree. */
export function encodeFcp(file: CardFile, keys: readonly Key[]): Uint8Array {
  const records = hasRecords(file) ? [...uint(file.recordLength, 2), file.content.length / file.recordLength] : [];
  const proprietary = encodeProprietary(file);
  // TS 31.102 4.6.1.3 wants the total size for EF_ICE_graphics, whose tag 80 gives only the bytes in use.
  const totalSize = file.structure === "bertlv" ? tlv(FcpTag.TOTAL_SIZE, uint(file.capacity, 2)) : [];
  return tlv(
    FcpTag.TEMPLATE,
    tlv(FcpTag.DESCRIPTOR, [descriptorByte(file), DATA_CODING], records),
    file.fid === undefined ? [] : tlv(FcpTag.FID, uint(file.fid, 2)),
    file.structure === "adf" ? tlv(FcpTag.AID, file.aid) : [],
    proprietary ? tlv(FcpTag.PROPRIETARY, proprietary) : [],
    tlv(FcpTag.LIFE_CYCLE, [file.lifeCycle]),
    encodeSecurity(file.security),
    ...(isDirectory(file)
      ? [encodePinStatus(keys)]
      : [tlv(FcpTag.SIZE, uint(file.content.length, 2)), totalSize, encodeSfi(file.sfi)]),
  );
}

function decodeStructure(descriptor: number): keyof typeof DESCRIPTORS {
  const code = descriptor & ~SHAREABLE;
  for (const structure of Object.keys(DESCRIPTORS) as (keyof typeof DESCRIPTORS)[]) {
    if (code === DESCRIPTORS[structure] || code === (DESCRIPTORS[structure] | INTERNAL_EF)) return structure;
  }
  throw new CodingError(`file descriptor ${hexOf(descriptor)} names no structure of TS 102 221.`);
}

function decodeSecurity(get: (tag: number) => Uint8Array | undefined): Security | undefined {
  const reference = get(FcpTag.REFERENCED);
  if (reference?.length === RULE_REFERENCE_LENGTH) {
    return { form: "referenced", arrFid: readUint(reference, 0, 2), record: readUint(reference, 2, 1) };
  }
  // The long form lists a record for each security environment.
  for (let offset = 2; reference && offset + 1 < reference.length; offset += 2) {
    if (reference[offset] !== PIN1_ENVIRONMENT) continue;
    return { form: "referenced", arrFid: readUint(reference, 0, 2), record: readUint(reference, offset + 1, 1) };
  }
  const [compact, expanded] = [get(FcpTag.COMPACT), get(FcpTag.EXPANDED)];
  return compact ? { form: "compact", bytes: compact } : expanded && { form: "expanded", bytes: expanded };
}

function decodePinStatus(value: Uint8Array): Fcp["keys"] {
  const objects = readTlvs(value);
  const bitmap = findTlv(objects, PinTag.ENABLED) ?? [];
  return objects
    .filter(({ tag }) => tag === PinTag.REFERENCE)
    .map(({ value }, i) => ({
      reference: readUint(value),
      enabled: ((bitmap[i >> 3] ?? 0) & (0x80 >> (i & 7))) !== 0,
    }));
}

/** A BER-TLV file's room. Cards state it in different ways, and some only by what is used and what is free. */
function decodeCapacity({
  proprietary,
  size,
  totalSize,
}: Pick<Fcp, "proprietary" | "size" | "totalSize">): number | undefined {
  const objects = readProprietary(proprietary) ?? [];
  const [maximum, reserved, free] = [BerTlvTag.MAXIMUM, BerTlvTag.RESERVED, BerTlvTag.FREE].map((tag) => {
    const value = findTlv(objects, tag);
    return (value && readUint(value)) || undefined;
  });
  return maximum ?? reserved ?? totalSize ?? (free === undefined ? undefined : free + (size ?? 0));
}

/** Reads any vendor's FCP, in any order of tags. Throws a CodingError when the bytes are none. */
export function decodeFcp(bytes: Uint8Array): Fcp {
  const template = readTlv(bytes);
  if (template.tag !== FcpTag.TEMPLATE)
    throw new CodingError(`an FCP has tag 62, and this has ${hexOf(template.tag)}.`);
  const objects = readTlvs(template.value);
  const get = (tag: number): Uint8Array | undefined => findTlv(objects, tag);
  const number = (tag: number): number | undefined => {
    const value = get(tag);
    return value?.length ? readUint(value) : undefined;
  };
  const descriptor = get(FcpTag.DESCRIPTOR);
  if (descriptor?.[0] === undefined) throw new CodingError("the FCP has no file descriptor (tag 82).");
  const structure = decodeStructure(descriptor[0]);
  const [fid, size] = [number(FcpTag.FID), number(FcpTag.SIZE)];
  const common = {
    shareable: (descriptor[0] & SHAREABLE) !== 0,
    fid,
    totalSize: number(FcpTag.TOTAL_SIZE),
    lifeCycle: number(FcpTag.LIFE_CYCLE) ?? LifeCycle.ACTIVATED,
    security: decodeSecurity(get),
    proprietary: get(FcpTag.PROPRIETARY),
  };
  if (structure === "df") {
    const [aid, pinStatus] = [get(FcpTag.AID), get(FcpTag.PIN_STATUS)];
    return { ...common, structure: aid ? "adf" : "df", aid, keys: pinStatus && decodePinStatus(pinStatus) };
  }
  const sfi = get(FcpTag.SFI) ? (number(FcpTag.SFI) ?? 0) >> 3 : impliedSfi(fid ?? 0);
  const ef = { ...common, structure, size, sfi: sfi >= 1 && sfi <= MAX_SFI ? sfi : undefined };
  if (structure === "bertlv") return { ...ef, capacity: decodeCapacity(ef), proprietary: ownProprietary(ef) };
  if (structure !== "linear" && structure !== "cyclic") return ef;
  const recordLength = readUint(descriptor, 2, 2);
  if (recordLength === 0) throw new CodingError("the FCP gives a record length of 0.");
  return { ...ef, recordLength, recordCount: descriptor[4] ?? Math.floor((size ?? 0) / recordLength) };
}
