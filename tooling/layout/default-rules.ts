import type { EfEntry } from "../catalog/entry.js";
import type { AccessRules, Condition } from "../tree/access.js";
import { KeyReference } from "../tree/keys.js";

const ADM: Condition = [KeyReference.ADM1];
const ADMINISTRATION: AccessRules = { deactivate: ADM, activate: ADM, delete: ADM, resize: ADM };

/** The standard's conditions, with file administration for the issuer. A file outside the catalog is closed. */
export function defaultEfRules(entry?: Pick<EfEntry, "access">): AccessRules {
  return { ...ADMINISTRATION, ...(entry?.access ?? { read: ADM, update: ADM }) };
}

/** For an EF_ARR in a directory that the catalog lacks. */
export const ARR_RULES: AccessRules = { ...ADMINISTRATION, read: "always", update: ADM };

export function defaultDfRules(isMf: boolean): AccessRules {
  const children = { createEf: ADM, createDf: ADM, deleteChild: ADM };
  return isMf ? children : { ...ADMINISTRATION, ...children };
}
