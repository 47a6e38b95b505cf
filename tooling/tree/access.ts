import { concatAll } from "../codec/bytes.js";
import { Scope } from "../codec/scope.js";
import { readTlv, type Tlv, tlv } from "../codec/tlv.js";
import { CodingError } from "../errors/errors.js";
import { KeyReference } from "./keys.js";

/** A list of key references means any one of them. */
export type Condition = "always" | "never" | readonly number[];

/** The access mode byte's bits (ISO/IEC 7816-4), which mean one thing for an EF and another for a DF. */
const SHARED_MODES = { deactivate: 0x08, activate: 0x10, terminate: 0x20, delete: 0x40 } as const;
export const MODE_BITS = {
  ef: { read: 0x01, update: 0x02, write: 0x04, ...SHARED_MODES },
  df: { deleteChild: 0x01, createEf: 0x02, createDf: 0x04, ...SHARED_MODES },
} as const;
/** Operations without a mode bit, which a rule names by their INS. */
const BY_INSTRUCTION = { increase: 0x32, resize: 0xd4 } as const;

export type FileKind = keyof typeof MODE_BITS;
export type Operation = keyof typeof MODE_BITS.ef | keyof typeof MODE_BITS.df | keyof typeof BY_INSTRUCTION;

/** What is not listed is never allowed. */
export type AccessRules = Readonly<Partial<Record<Operation, Condition>>>;

export interface DecodedRules {
  readonly rules: AccessRules;
  /** False when the bytes hold something that `AccessRules` cannot say, such as two keys at once. That part counts as never. */
  readonly complete: boolean;
}

/** The expanded format's tags (TS 102 221 9.2.6). */
export const RuleTag = {
  MODE: 0x80,
  INSTRUCTION: 0x84,
  ALWAYS: 0x90,
  NEVER: 0x97,
  STATE_MACHINE: 0x9c,
  ANY: 0xa0,
  KEY: 0xa4,
  NOT: 0xa7,
  ALL: 0xaf,
} as const;
/** Templates within templates, as far as the applet reads them. */
const MAX_DEPTH = 3;
const ALL_MODES = 0x7f;
/** With b8 of a mode byte set, b7 to b4 are the vendor's own, and only the lower three keep their meaning. */
const VENDOR_MODES = 0x80;
const STANDARD_MODES = 0x07;
const KeyTag = { REFERENCE: 0x83, USAGE: 0x95 } as const;
const USER_VERIFICATION = 0x08;
/** Neither byte starts a tag (ISO/IEC 7816-4), so either ends the rules. */
const PADDING: readonly number[] = [0x00, 0xff];

function codes(table: Partial<Record<Operation, number>>): [Operation, number][] {
  return Object.entries(table) as [Operation, number][];
}

export function operationsOf(kind: FileKind): Operation[] {
  const all = [...codes(MODE_BITS[kind]), ...codes(BY_INSTRUCTION)].map(([operation]) => operation);
  return kind === "df" ? all.filter((operation) => operation !== "increase") : all;
}

/** The keys of which a condition wants one. Always and never want none. */
export function keysIn(condition: Condition | undefined): readonly number[] {
  return typeof condition === "object" ? condition : [];
}

type Allowing = Exclude<Condition, "never">;

/** Equal conditions get the same form. Undefined for one that allows nothing. */
function normalised(condition: Condition = "never"): Allowing | undefined {
  if (condition === "never" || condition.length === 0) return undefined;
  return condition === "always" ? condition : [...new Set(condition)].sort((a, b) => a - b);
}

export function encodeCondition(condition: Allowing): Uint8Array {
  if (condition === "always") return tlv(RuleTag.ALWAYS);
  const keys = condition.map((key) => tlv(RuleTag.KEY, [KeyTag.REFERENCE, 1, key, KeyTag.USAGE, 1, USER_VERIFICATION]));
  return keys.length > 1 ? tlv(RuleTag.ANY, ...keys) : concatAll(keys);
}

/** An EF_ARR record without padding (TS 102 221 9.2.6). Equal rules give equal bytes. */
export function encodeRules(rules: AccessRules, kind: FileKind): Uint8Array {
  const groups = new Map<string, { mask: number; condition: Allowing }>();
  for (const [operation, bit] of codes(MODE_BITS[kind])) {
    const condition = normalised(rules[operation]);
    if (condition) groups.set(`${condition}`, { mask: bit | (groups.get(`${condition}`)?.mask ?? 0), condition });
  }
  const parts = [...groups.values()].flatMap(({ mask, condition }) => [
    tlv(RuleTag.MODE, [mask]),
    encodeCondition(condition),
  ]);
  for (const [operation, ins] of codes(BY_INSTRUCTION)) {
    const condition = normalised(rules[operation]);
    if (condition) parts.push(tlv(RuleTag.INSTRUCTION, [ins]), encodeCondition(condition));
  }
  return concatAll(parts.length > 0 ? parts : [tlv(RuleTag.MODE, [ALL_MODES]), tlv(RuleTag.NEVER)]);
}

function either(a: Condition, b: Condition): Condition {
  if (a === "always" || b === "never") return a;
  if (b === "always" || a === "never") return b;
  return [...new Set([...a, ...b])];
}

/** The objects up to the end or a padding byte. Throws a CodingError on a broken one. */
function readObjects(bytes: Uint8Array, padding: readonly number[] = []): Tlv[] {
  const objects: Tlv[] = [];
  for (let at = 0; at < bytes.length && !padding.includes(bytes[at] ?? 0); at = objects.at(-1)?.end ?? 0) {
    objects.push(readTlv(bytes, at));
  }
  return objects;
}

/** Undefined unless sound objects, with one byte each of tag and length, fill a template's value. */
function objectsIn(value: Uint8Array): Tlv[] | undefined {
  const objects = new Scope().attempt(() => readObjects(value));
  return objects?.every((object) => headerSize(object) === 2) ? objects : undefined;
}

function headerSize({ start, end, value }: Tlv): number {
  return end - start - value.length;
}

function onlyByte(object: Tlv | undefined): number | undefined {
  return object?.value.length === 1 ? object.value[0] : undefined;
}

/** `condition` is who is surely allowed. Unless the reading is `exact`, a part was not understood and may allow others. */
interface Reading {
  readonly condition: Condition;
  readonly exact: boolean;
}

const NOT_UNDERSTOOD: Reading = { condition: "never", exact: false };

function anyOf(parts: readonly Reading[]): Reading {
  const condition = parts.map((part) => part.condition).reduce(either, "never");
  return { condition, exact: parts.every(({ exact }) => exact) };
}

function allOf(parts: readonly Reading[]): Reading {
  const exact = parts.every((part) => part.exact);
  const conditions = parts.map((part) => part.condition).filter((condition) => condition !== "always");
  if (conditions.includes("never")) return { condition: "never", exact };
  const [condition = "always"] = conditions;
  return conditions.every((other) => `${other}` === `${condition}`) ? { condition, exact } : NOT_UNDERSTOOD;
}

function opposite({ condition, exact }: Reading): Reading {
  if (!exact || typeof condition !== "string") return NOT_UNDERSTOOD;
  return { condition: condition === "always" ? "never" : "always", exact };
}

function decodeCondition({ tag, value }: Tlv, depth = 0): Reading {
  if (tag === RuleTag.ALWAYS || tag === RuleTag.NEVER)
    return { condition: tag === RuleTag.ALWAYS ? "always" : "never", exact: true };
  const objects = objectsIn(value) ?? [];
  if (tag === RuleTag.KEY) {
    const reference = onlyByte(objects.find((object) => object.tag === KeyTag.REFERENCE));
    return reference === undefined ? NOT_UNDERSTOOD : { condition: [reference], exact: true };
  }
  if (objects.length === 0 || depth === MAX_DEPTH) return NOT_UNDERSTOOD;
  const parts = objects.map((object) => decodeCondition(object, depth + 1));
  if (tag === RuleTag.ANY) return anyOf(parts);
  if (tag === RuleTag.ALL) return allOf(parts);
  return tag === RuleTag.NOT ? opposite(allOf(parts)) : NOT_UNDERSTOOD;
}

function operationsNamed(mode: Tlv, kind: FileKind): Operation[] {
  const [tag, code] = [mode.tag, onlyByte(mode)];
  if (code === undefined) return [];
  const mask = code & VENDOR_MODES ? code & STANDARD_MODES : code;
  const named =
    tag === RuleTag.MODE
      ? codes(MODE_BITS[kind]).filter(([, bit]) => mask & bit)
      : codes(BY_INSTRUCTION).filter(([, ins]) => tag === RuleTag.INSTRUCTION && ins === code);
  return named.map(([operation]) => operation);
}

/** Reads the expanded format: an EF_ARR record, or the value of tag AB. Throws a CodingError on broken TLVs. */
export function decodeRules(bytes: Uint8Array, kind: FileKind): DecodedRules {
  const entries: { mode?: Tlv; conditions: Tlv[] }[] = [{ conditions: [] }];
  const objects = readObjects(bytes, PADDING);
  for (const object of objects) {
    if (object.tag > 0xff || headerSize(object) > 3)
      throw new CodingError("an access rule has an overlong tag or length.");
    // Each tag from 80 to 8F names operations, and so starts an entry. The objects after it are its conditions.
    if (object.tag >> 4 === RuleTag.MODE >> 4 || object.tag === RuleTag.STATE_MACHINE)
      entries.push({ mode: object, conditions: [] });
    else entries.at(-1)?.conditions.push(object);
  }
  const rules: Partial<Record<Operation, Condition>> = {};
  let complete = bytes.subarray(objects.at(-1)?.end).every((byte) => PADDING.includes(byte));
  for (const { mode, conditions } of entries) {
    if (!mode && conditions.length === 0) continue;
    const operations = mode ? operationsNamed(mode, kind) : [];
    // Several conditions in a row must all hold (TS 102 221 E.3.2).
    const { condition, exact } =
      conditions.length > 0 ? allOf(conditions.map((each) => decodeCondition(each))) : NOT_UNDERSTOOD;
    if (!exact || operations.length === 0) complete = false;
    if (condition === "never") continue;
    for (const operation of operations) rules[operation] = either(rules[operation] ?? "never", condition);
  }
  return { rules, complete };
}

/**
 * ISO leaves a condition byte's low four bits to the issuer, and the cards we know put a key reference there. Without
 * one, the examples of TS 102 221 mean the PIN by 10 and ADM by 90.
 */
function decodeConditionByte(byte: number): Condition | undefined {
  if (byte === 0x00 || byte === 0xff) return byte === 0x00 ? "always" : "never";
  if ((byte & 0x70) !== 0x10) return undefined;
  return [byte & 0x0f || (byte & 0x80 ? KeyReference.ADM1 : KeyReference.PIN1)];
}

/**
 * Reads the compact format, the value of tag 8C: sets of a mode byte and a condition byte for each of its bits from the
 * highest down. Any set may allow an operation.
 */
export function decodeCompactRules(bytes: Uint8Array, kind: FileKind): DecodedRules {
  const rules: Partial<Record<Operation, Condition>> = {};
  let complete = true;
  for (let at = 0; at < bytes.length; ) {
    const mode = bytes[at++] ?? 0;
    const listed = codes(MODE_BITS[kind]).filter(([, bit]) => mode & bit);
    at += listed.length;
    if (at > bytes.length) return { rules, complete: false };
    for (const [index, [operation, bit]] of listed.entries()) {
      const isVendors = mode & VENDOR_MODES && !(bit & STANDARD_MODES);
      const condition = isVendors ? undefined : decodeConditionByte(bytes[at - 1 - index] ?? 0xff);
      if (condition === undefined) complete = false;
      else if (condition !== "never") rules[operation] = either(rules[operation] ?? "never", condition);
    }
  }
  return { rules, complete };
}
