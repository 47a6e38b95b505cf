import type { Parameter } from "../layout/layout.js";
import { DOMAIN_KEYS } from "../tree/esim.js";
import { plainName } from "./list/list.js";

/** A column that is read as a parameter would be, though the layout has none for it. */
export function extraColumn(name: string, roles: Parameter["roles"], secret = true): Parameter {
  return { name, roles, secret, required: true, hasDefault: false };
}

/** KIC, KID and KIK, where the list has all three of one set: that with this number, or else the first. */
export function gpColumns(names: readonly string[], gpKeySet: number | undefined): Parameter[] {
  const has = (suffix: string): boolean =>
    DOMAIN_KEYS.every((part) => names.some((name) => plainName(name) === part + suffix));
  const suffix = gpKeySet === undefined ? undefined : [String(gpKeySet), "", "1"].find(has);
  if (suffix === undefined) return [];
  return DOMAIN_KEYS.map((part) => extraColumn(part + suffix, [{ kind: "domain", version: Number(suffix), part }]));
}
