import { keysIn } from "../../tree/access.js";
import { isAdm, isStandardKey, KEY_REFERENCES, KeyReference, keyName, USUAL_TRIES } from "../../tree/keys.js";
import { rulesOf } from "../../tree/rules.js";
import { walk } from "../../tree/walk.js";
import type { CardDump } from "../dump.js";
import type { Notes } from "../notes.js";
import { Block, type Line } from "./spelling.js";

/** The name of the parameter for a PIN's PUK: `puk1`, or `global2_puk`. */
export function pukParameter(pin: string): string {
  return pin.startsWith("pin") ? pin.replace("pin", "puk") : `${pin}_puk`;
}

/** `pins` with a parameter for each key that the card lists or its rules name. `required` are those that must be given. */
export function writeKeys({ tree, keys }: CardDump, notes: Notes): { pins: Block; required: string[] } {
  const listed = new Map(keys?.map((key) => [key.reference, key]));
  const conditions = walk(tree).flatMap((entry) => Object.values(rulesOf(tree, entry).rules));
  const named = new Set(conditions.flatMap(keysIn));
  for (const reference of new Set([...listed.keys(), ...named])) {
    if (!isStandardKey(reference))
      notes.about(keyName(reference), "No standard has these keys, so they cannot be verified");
  }
  const required = ["adm1", ...(!keys || listed.has(KeyReference.PIN1) ? ["pin1"] : [])];
  const lines = [...KEY_REFERENCES].flatMap(([name, reference]): Line[] => {
    if (!listed.has(reference) && !named.has(reference) && reference !== KeyReference.PIN1 && !required.includes(name))
      return [];
    const { enabled = true, maxTries = USUAL_TRIES } = listed.get(reference) ?? {};
    // A card's status says little of its ADM keys, and one that is switched off would leave the new card open.
    if (!enabled && isAdm(reference))
      notes.about(name, "The card shows these ADM keys as switched off, and here they are on");
    const value = {
      value: `\${${name}${required.includes(name) ? "" : "?"}}`,
      puk: isAdm(reference) ? undefined : `\${${pukParameter(name)}?}`,
      enabled: enabled || isAdm(reference) ? undefined : false,
      tries: maxTries === USUAL_TRIES || maxTries < 1 ? undefined : maxTries,
    };
    return [{ key: name, value, verbatim: true }];
  });
  return { pins: new Block(lines), required };
}
