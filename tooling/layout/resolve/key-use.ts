import { keysIn } from "../../tree/access.js";
import { isLocalPin, isStandardKey, KeyReference, keyName } from "../../tree/keys.js";
import { rulesOf } from "../../tree/rules.js";
import type { CardTree } from "../../tree/tree.js";
import { findFile } from "../../tree/walk.js";
import type { Findings } from "../findings.js";
import { type Draft, pathOf } from "./draft.js";
import type { KeySet } from "./pins.js";
import { derivedRules } from "./security.js";

/** Without these two nobody can use a card or administer it. */
const ESSENTIAL: readonly number[] = [KeyReference.PIN1, KeyReference.ADM1];

function addition(name: string): string {
  const given = `Add ${name}: { value: "..." } to pins`;
  // The files are written under this key, so it is never offered as one to do without.
  if (name === "adm1") return given;
  return `${given}; or { value: "\${${name}?}" } for a key that may stay unusable`;
}

/** TS 31.102 4.5.6: an issuer's PIN for ICE has a global reference, as these files lie outside any application. */
function warnOfLocalPins({ site, attributes }: Draft, findings: Findings): void {
  for (const [operation, condition] of Object.entries(attributes.access ?? {})) {
    const local = keysIn(condition).find(isLocalPin);
    if (local === undefined) continue;
    const message = `${keyName(local)} is local to an application, and ICE files need a global PIN.`;
    findings.warn(site, ["access", operation], message, "Use pin1, or a PIN of your own such as global2.");
  }
}

/** Finds the access rules that name a key with no value. */
export function checkKeyUse(
  tree: CardTree,
  drafts: readonly Draft[],
  { declared, adm, site }: KeySet,
  findings: Findings,
): void {
  const implied = new Map<number, Draft[]>();
  for (const draft of drafts) {
    if (draft.kind === "ef" && draft.implied) continue;
    const { access = {}, rule } = draft.attributes;
    if (draft.name?.startsWith("ICE_")) warnOfLocalPins(draft, findings);
    const entry = rule === undefined ? undefined : findFile(tree, pathOf(draft));
    for (const [operation, condition] of Object.entries(
      entry ? rulesOf(tree, entry).rules : derivedRules(draft, adm),
    )) {
      for (const key of keysIn(condition).filter((reference) => !declared.has(reference))) {
        const name = keyName(key);
        if (Object.hasOwn(access, operation)) {
          const message = `${operation} needs ${name}, which has no value.`;
          findings.error(draft.site, ["access", operation], message, `${addition(name)}.`);
        } else if (isStandardKey(key)) {
          const files = implied.get(key) ?? [];
          if (files.at(-1) !== draft) files.push(draft);
          implied.set(key, files);
        }
      }
    }
  }
  for (const [key, files] of implied) {
    const first = files.find(({ listed }) => listed) ?? files[0];
    const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
    const finding = [
      `the access rules of ${first?.site.label}${others} name ${keyName(key)}, which has no value.`,
      `${addition(keyName(key))}.`,
    ] as const;
    // Format 1 gave such files adm1's rules, so its layouts stay valid without the PIN that the standard's rules name.
    const isNewNeed = key !== KeyReference.ADM1 && files.every((file) => file.kind === "ef" && file.lenient);
    if (ESSENTIAL.includes(key) && !isNewNeed) findings.error(site, [], ...finding);
    else findings.warn(first?.site ?? site, [], ...finding);
  }
}
