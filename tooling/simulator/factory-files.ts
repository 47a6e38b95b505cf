import { type AccessRules, encodeRules, type FileKind } from "../tree/access.js";
import { type CardFile, type Df, LifeCycle, type Security, type TransparentEf } from "../tree/tree.js";

/** Makes the files that a simulated SIM has from its maker, and that no layout describes. */

/** The attributes of a file that is activated and shareable. */
export function inUse(security: Security): Pick<CardFile, "security" | "lifeCycle" | "shareable"> {
  return { security, lifeCycle: LifeCycle.ACTIVATED, shareable: true };
}

function expanded(rules: AccessRules, kind: FileKind): Security {
  return { form: "expanded", bytes: encodeRules(rules, kind) };
}

export function transparent(fid: number, content: Uint8Array, rules: AccessRules): TransparentEf {
  return { structure: "transparent", fid, content, ...inUse(expanded(rules, "ef")) };
}

export function directory(fid: number, children: Df["children"], rules: AccessRules): Df {
  return { structure: "df", fid, children, ...inUse(expanded(rules, "df")) };
}
