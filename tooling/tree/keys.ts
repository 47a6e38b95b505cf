import { hexOf, padTo, trimEnd } from "../codec/bytes.js";

export const KeyReference = { PIN1: 0x01, PIN2: 0x81, ADM1: 0x0a, UNIVERSAL: 0x11 } as const;

/** VERIFY always sends this many bytes. */
export const KEY_LENGTH = 8;
/** The fewest digits of a PIN (TS 102 221 9.5.1). */
export const SHORTEST_PIN = 4;
/** The bytes of K, OP and OPc. */
export const MILENAGE_KEY_LENGTH = 16;

/** The tries of a PIN or an ADM key on nearly every card. */
export const USUAL_TRIES = 3;
export const USUAL_PUK_TRIES = 10;
/** A status word has four bits for the tries that are left. */
export const MAX_TRIES = 15;

function run(count: number, entry: (index: number) => [string, number]): [string, number][] {
  return Array.from({ length: count }, (_, index) => entry(index));
}

/**
 * The names that layouts use for the key references of TS 102 221 9.5.1. `pin1` and `pin2` are the first global and
 * the first local PIN, as phones call them. The further global PINs suit an issuer's own PIN for ICE.
 */
export const KEY_REFERENCES: ReadonlyMap<string, number> = new Map([
  ["pin1", KeyReference.PIN1],
  ["pin2", KeyReference.PIN2],
  ...run(5, (i) => [`adm${i + 1}`, 0x0a + i]),
  ...run(5, (i) => [`adm${i + 6}`, 0x8a + i]),
  ...run(7, (i) => [`global${i + 2}`, 0x02 + i]),
  ...run(7, (i) => [`local${i + 2}`, 0x82 + i]),
  ["universal", KeyReference.UNIVERSAL],
]);

export const KEY_NAMES: readonly string[] = [...KEY_REFERENCES.keys()];

const NAMES = new Map([...KEY_REFERENCES].map(([name, reference]) => [reference, name]));

export function keyName(reference: number): string {
  return NAMES.get(reference) ?? `key ${hexOf(reference)}`;
}

/** Whether the standard has this key reference, and so a layout a name for it. */
export function isStandardKey(reference: number): boolean {
  return NAMES.has(reference);
}

export function isAdm(reference: number): boolean {
  return keyName(reference).startsWith("adm");
}

/** One of the eight application PINs, of which PIN1 is the first. The universal PIN is not among them. */
export function isGlobalPin(reference: number): boolean {
  return reference >= KeyReference.PIN1 && reference <= 0x08;
}

/** A PIN that belongs to the current application or directory, as PIN2 does (TS 102 221 9.5.1). */
export function isLocalPin(reference: number): boolean {
  return (reference & 0x80) !== 0 && !isAdm(reference);
}

/** A PIN as VERIFY sends it: ASCII digits, padded with FF. Undefined unless it has 4 to 8 digits. */
export function keyFromDigits(digits: string): Uint8Array | undefined {
  return /^\d{4,8}$/.test(digits) ? padTo(new TextEncoder().encode(digits), KEY_LENGTH) : undefined;
}

/** The digits that a person types for these bytes, if any. */
export function digitsOfKey(bytes: Uint8Array): string | undefined {
  const digits = String.fromCharCode(...trimEnd(bytes));
  return keyFromDigits(digits) ? digits : undefined;
}
