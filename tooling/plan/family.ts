import { fromHex, toHex } from "../codec/bytes.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import { KEY_REFERENCES, KeyReference } from "../tree/keys.js";
import type { CardTree, Key } from "../tree/tree.js";
import { DIALECT_NAMES } from "./dialect-names.js";
import { type Dialect, dialectNamed } from "./dialects.js";

/** In the high nibble of T0 and of each TD byte: another TD follows. The nibble's set bits count the group's bytes. */
const NEXT_GROUP = 0x8;

/** The part of an ATR that names the product (ISO/IEC 7816-3 8.2). The rest may change with the protocol. */
export function historicalBytes(atr: Uint8Array): Uint8Array {
  let end = 2;
  for (let present = (atr[1] ?? 0) >> 4; present !== 0; present = present & NEXT_GROUP ? (atr[end - 1] ?? 0) >> 4 : 0) {
    end += present.toString(2).replaceAll("0", "").length;
  }
  return atr.subarray(end, end + ((atr[1] ?? 0) & 0xf));
}

function knows({ atrs = [] }: Dialect, atr: Uint8Array): boolean {
  const product = toHex(historicalBytes(atr));
  return product !== "" && atrs.some((known) => toHex(historicalBytes(fromHex(known))) === product);
}

export function familyOf(atr: Uint8Array): Dialect | undefined {
  return DIALECT_NAMES.map(dialectNamed).find((dialect) => knows(dialect, atr));
}

/**
 * Holds a card's ATR against the dialect that was given. It throws where the ATR is another family's, and gives a hint
 * where no dialect was given. Vendors add ATRs, so an unknown one says nothing.
 */
export function checkFamily(atr: Uint8Array, dialect: Dialect | undefined): Diagnostic[] {
  const family = familyOf(atr);
  if (!family || (dialect && knows(dialect, atr))) return [];
  const message = `the ATR is that of a ${family.name} card`;
  const cure = `Give --dialect ${family.name}.`;
  if (!dialect?.atrs?.length)
    return dialect?.keyFiles?.length ? [] : [{ severity: "warning", message: `${message}.`, cure }];
  throw new InputError({
    message: `${message}, and the dialect is ${dialect.name}. No key was presented.`,
    cure: `${cure} If the card is what you said, list ${toHex(atr)} under atrs in a dialect file.`,
  });
}

export function admOf({ adm }: Pick<Dialect, "adm"> = {}): number {
  return KEY_REFERENCES.get(adm ?? "") ?? KeyReference.ADM1;
}

/** The keys that a card of this family may be shown. Its ADM key takes the place of adm1. */
export function familyKeys<Held extends Pick<Key, "reference">>(keys: readonly Held[], dialect?: Dialect): Held[] {
  const adm = admOf(dialect);
  if (adm === KeyReference.ADM1) return [...keys];
  const others = keys.filter(({ reference }) => reference !== KeyReference.ADM1);
  return others.map((key) => (key.reference === adm ? { ...key, standsFor: KeyReference.ADM1 } : key));
}

export function withFamilyKeys(tree: CardTree, dialect: Dialect | undefined): CardTree {
  return admOf(dialect) === KeyReference.ADM1 ? tree : { ...tree, keys: familyKeys(tree.keys, dialect) };
}
