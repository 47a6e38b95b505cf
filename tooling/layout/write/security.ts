import { hexOf, toHex } from "../../codec/bytes.js";
import type { Fields, Value } from "../../codec/shape.js";
import { type AccessRules, type Condition, type Operation, operationsOf } from "../../tree/access.js";
import { isStandardKey, keyName } from "../../tree/keys.js";
import { describeCondition, kindOf, rulesOf } from "../../tree/rules.js";
import type { CardTree } from "../../tree/tree.js";
import type { TreeEntry } from "../../tree/walk.js";
import type { Line } from "./spelling.js";

/** Such as `read: always; update, activate: adm1`. */
export function summarise(
  rules: AccessRules,
  operations: readonly Operation[] = Object.keys(rules) as Operation[],
): string {
  const groups = new Map<string, string[]>();
  for (const operation of operations) {
    const condition = describeCondition(rules[operation]);
    groups.set(condition, [...(groups.get(condition) ?? []), operation]);
  }
  return (
    [...groups].map(([condition, operations]) => `${operations.join(", ")}: ${condition}`).join("; ") ||
    "nothing is allowed"
  );
}

function conditionValue(condition: Condition = "never"): Value {
  const names = typeof condition === "string" ? [condition] : condition.filter(isStandardKey).map(keyName);
  return names.length > 1 ? names : (names[0] ?? "never");
}

/** `access` with the conditions that differ from those which the file would get anyway. */
export function accessLines(tree: CardTree, entry: TreeEntry, standard: AccessRules): Line[] {
  const { rules } = rulesOf(tree, entry);
  const differing = operationsOf(kindOf(entry.file)).filter(
    (operation) => describeCondition(rules[operation]) !== describeCondition(standard[operation]),
  );
  const value: Fields = Object.fromEntries(differing.map((operation) => [operation, conditionValue(rules[operation])]));
  return differing.length > 0 ? [{ key: "access", value }] : [];
}

/** `rule`, which keeps the security attributes as they are, with their meaning beside it. A bare number means `nearestArr`. */
export function ruleLine(tree: CardTree, entry: TreeEntry, nearestArr: number | undefined): Line {
  const { security } = entry.file;
  const { rules, complete } = rulesOf(tree, entry);
  const meaning = summarise(
    rules,
    kindOf(entry.file) === "ef" ? ["read", "update"] : ["createEf", "createDf", "delete"],
  );
  const comment = complete ? meaning : `${meaning}; and more that we cannot read`;
  if (security.form !== "referenced")
    return { key: "rule", value: { [security.form]: toHex(security.bytes) }, comment };
  const { arrFid, record } = security;
  return {
    key: "rule",
    value: nearestArr === arrFid ? record : { arr: hexOf(arrFid, 2), record },
    comment,
  };
}
