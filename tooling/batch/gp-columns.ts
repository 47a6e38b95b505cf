import type { Layout, Parameter, ParameterValues } from "../layout/layout.js";
import { DOMAIN_KEYS } from "../tree/esim.js";
import { plainName } from "./list/list.js";

/** A column that is read as a parameter would be, though the layout has none for it. */
export function extraColumn(name: string, roles: Parameter["roles"], secret = true): Parameter {
  return { name, roles, secret, required: true, hasDefault: false };
}

/** A layout that reads further columns of a list. */
export interface Widened {
  readonly layout: Layout;
  /** What a row has for the layout as it was. */
  ownValues(row: ParameterValues): ParameterValues;
}

/** Adds as parameters those of the columns that the layout lacks. */
export function withColumns(layout: Layout, columns: readonly Parameter[]): Widened {
  const added = columns.filter(({ name }) => !layout.parameters.some((one) => one.name === name));
  const names = new Set(added.map(({ name }) => name));
  return {
    layout: { ...layout, parameters: [...layout.parameters, ...added] },
    ownValues: (row) => Object.fromEntries(Object.entries(row).filter(([name]) => !names.has(name))),
  };
}

/** KIC, KID and KIK, where the list has all three of one set: that with this number, or else the first. */
export function gpColumns(names: readonly string[], gpKeySet: number | undefined): Parameter[] {
  const has = (suffix: string): boolean =>
    DOMAIN_KEYS.every((part) => names.some((name) => plainName(name) === part + suffix));
  const suffix = gpKeySet === undefined ? undefined : [String(gpKeySet), "", "1"].find(has);
  if (suffix === undefined) return [];
  return DOMAIN_KEYS.map((part) => extraColumn(part + suffix, [{ kind: "domain", version: Number(suffix), part }]));
}
