import { mayDisable } from "../../saip/defaults.js";
import {
  AkaTag,
  ALGORITHM_MEMBERS,
  ALGORITHMS,
  CODES,
  Element,
  OCTET_STRING,
  PinAttribute,
  PinDefault,
  PinTag,
  PukTag,
  SEQUENCE,
  SQN_MEMBERS,
} from "../../saip/tags.js";
import { isAdm, KeyReference, keyName, MAX_TRIES } from "../../tree/keys.js";
import type { Adf, Key, PerCardField } from "../../tree/tree.js";
import type { TreeEntry } from "../../tree/walk.js";
import type { Context } from "./context.js";
import { type Der, der, integer, marked, octets, type Part, unlessDefault } from "./der.js";

/** The most tries in the high nibble, and the tries left in the low one. */
function tries(count: number): number {
  return (count << 4) | count;
}

function fieldOf({ tree }: Context, kind: "key" | "puk", reference: number): PerCardField | undefined {
  return tree.perCard.find((field) => field.in === kind && field.reference === reference);
}

export function checkKeys(context: Context): void {
  for (const { reference, maxTries, puk } of context.tree.keys) {
    const refuse = (message: string, cure: string): void => context.error(keyName(reference), message, cure);
    if (reference === KeyReference.UNIVERSAL) refuse("an eSIM profile has no universal PIN.", "Use pin1.");
    if (isAdm(reference) && puk) refuse("an eSIM profile has no PUK for an ADM key.", "Leave puk out.");
    if (Math.max(maxTries, puk?.maxTries ?? 0) > MAX_TRIES) {
      refuse(`an eSIM profile counts at most ${MAX_TRIES} tries.`, "Lower tries and pukTries.");
    }
  }
}

export function addPukCodes(context: Context): void {
  const codes = context.tree.keys.flatMap(({ reference, puk }) => {
    if (!puk) return [];
    const value = der(PukTag.VALUE, [marked(puk.value, fieldOf(context, "puk", reference))]);
    const counter = unlessDefault(PukTag.TRIES, tries(puk.maxTries), PinDefault.PUK_TRIES);
    return [der(SEQUENCE, [integer(PukTag.REFERENCE, reference), value, counter])];
  });
  if (codes.length > 0) context.add(Element.PUK_CODES, [der(CODES, codes)]);
}

function pinConfiguration(context: Context, key: Key): Der {
  const { reference, value, enabled, maxTries, puk } = key;
  const stated = context.tree.esim?.pins?.find(({ name }) => name === keyName(reference));
  const attributes =
    (enabled ? PinAttribute.ENABLED : 0) |
    (stated?.mayChange === false ? 0 : PinAttribute.MAY_CHANGE) |
    ((stated?.mayDisable ?? mayDisable(key)) ? PinAttribute.MAY_DISABLE : 0);
  return der(SEQUENCE, [
    integer(PinTag.REFERENCE, reference),
    der(PinTag.VALUE, [marked(value, fieldOf(context, "key", reference))]),
    puk && integer(PinTag.PUK, reference),
    unlessDefault(PinTag.ATTRIBUTES, attributes, PinDefault.ATTRIBUTES),
    unlessDefault(PinTag.TRIES, tries(maxTries), PinDefault.TRIES),
  ]);
}

/** The keys go to the first directory that the element before this one created. */
export function addPinCodes(context: Context, keys: readonly Key[]): void {
  const configurations = keys.map((key) => pinConfiguration(context, key));
  if (keys.length > 0) context.add(Element.PIN_CODES, [der(CODES, [der(PinTag.LIST, configurations)])]);
}

/** The directory shares the local PINs of the one at `path`. */
export function addSharedPinCodes(context: Context, path: Uint8Array): void {
  context.add(Element.PIN_CODES, [der(CODES, [der(PinTag.SHARED_WITH, [path])])]);
}

export function addAka(context: Context, { path }: TreeEntry, auth: NonNullable<Adf["auth"]>): void {
  const secret = (kind: "k" | "opc"): Der =>
    marked(
      auth[kind],
      context.tree.perCard.find((field) => field.in === kind && field.path === path),
    );
  const settings = context.tree.esim?.aka?.find(({ application }) => application === path);
  const stated = (
    members: Partial<Record<keyof typeof ALGORITHM_MEMBERS | keyof typeof SQN_MEMBERS, number>>,
  ): Part[] => Object.entries(members).map(([key, tag]) => octets(tag, settings?.[key as keyof typeof members]));
  const { id, options } = ALGORITHMS[auth.algorithm ?? "milenage"];
  const parameters = der(AkaTag.PARAMETERS, [
    integer(AkaTag.ALGORITHM, id),
    octets(AkaTag.OPTIONS, settings?.options ?? options),
    der(AkaTag.K, [secret("k")]),
    der(AkaTag.OPC, [secret("opc")]),
    ...stated(ALGORITHM_MEMBERS),
  ]);
  const firstSqns = settings?.sqnInit?.map((sqn) => octets(OCTET_STRING, sqn));
  context.add(Element.AKA, [
    der(AkaTag.CONFIGURATION, [parameters]),
    ...stated(SQN_MEMBERS),
    firstSqns && der(AkaTag.SQN_INIT, firstSqns),
  ]);
}
