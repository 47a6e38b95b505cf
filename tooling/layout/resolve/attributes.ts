import { conditionOf } from "../../catalog/coders/uicc.js";
import { type Fields, isFields, type Value } from "../../codec/shape.js";
import type { AccessRules } from "../../tree/access.js";
import { LifeCycle } from "../../tree/tree.js";
import type { Findings, Site } from "../findings.js";
import { MAX_FCP_PART } from "../limits.js";
import { alternatives, nearest } from "../nearest.js";
import { CHECK_NAMES } from "../properties.js";
import type { Attributes } from "./draft.js";
import { bytesOf, codeOf } from "./values.js";

export const DEFAULT_ATTRIBUTES: Attributes = { lifeCycle: LifeCycle.ACTIVATED, shareable: true, allow: [] };

function accessOf(fields: Fields): AccessRules {
  return Object.fromEntries(Object.entries(fields).map(([operation, value]) => [operation, conditionOf(value)]));
}

/** Reports the second of two keys that say the same thing. */
export function refuseBoth(site: Site, fields: Fields, [a, b]: readonly [string, string], findings: Findings): void {
  if (fields[a] === undefined || fields[b] === undefined) return;
  findings.error(site, [b], `${a} and ${b} are both given.`, `Remove ${a} or ${b}.`);
}

function allowedChecks(site: Site, value: Value | undefined, findings: Findings): string[] {
  const names = Array.isArray(value) ? value.map(String) : [];
  names.forEach((name, index) => {
    if (CHECK_NAMES.includes(name)) return;
    const meant = nearest(name, CHECK_NAMES);
    const cure = meant ? `Did you mean ${meant}?` : `Give ${alternatives(CHECK_NAMES)}.`;
    findings.error(site, ["allow", index], `no check is called ${name}.`, cure);
  });
  return names;
}

/** What every kind of file has. */
export function attributesOf(site: Site, fields: Fields, findings: Findings): Attributes {
  refuseBoth(site, fields, ["access", "rule"], findings);
  refuseBoth(site, fields, ["active", "lifeCycle"], findings);
  const proprietary = bytesOf(fields.proprietary);
  if (proprietary && proprietary.length > MAX_FCP_PART) {
    const message = `proprietary has ${proprietary.length} bytes, and an FCP has room for ${MAX_FCP_PART}.`;
    findings.error(site, ["proprietary"], message, "Shorten proprietary.");
  }
  return {
    lifeCycle: codeOf(fields.lifeCycle) ?? (fields.active === false ? LifeCycle.DEACTIVATED : LifeCycle.ACTIVATED),
    shareable: fields.shareable !== false,
    proprietary,
    access: isFields(fields.access) ? accessOf(fields.access) : undefined,
    rule: fields.rule,
    allow: allowedChecks(site, fields.allow, findings),
  };
}
