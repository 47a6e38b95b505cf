import { CodingError } from "../errors/errors.js";
import { type Condition, type DecodedRules, decodeCompactRules, decodeRules, type FileKind } from "./access.js";
import { keyName } from "./keys.js";
import { childPath } from "./paths.js";
import { type CardFile, type CardTree, isDirectory, isOutOfUse, MF_PATH, type RecordEf } from "./tree.js";
import { findFile, type TreeEntry } from "./walk.js";

const NO_RULES: DecodedRules = { rules: {}, complete: false };

export function kindOf(file: CardFile): FileKind {
  return isDirectory(file) ? "df" : "ef";
}

/** A file's EF_ARR, sought from its parent up to an ADF or the MF. Those two have no parent, and seek it in the MF. */
export function findArr(tree: CardTree, entry: TreeEntry, arrFid: number): TreeEntry<RecordEf> | undefined {
  for (let directory = entry.parent ?? findFile(tree, MF_PATH); directory; directory = directory.parent) {
    const found = findFile(tree, childPath(directory.path, arrFid));
    if (found) return found.file.structure === "linear" ? { ...found, file: found.file } : undefined;
  }
  return undefined;
}

/** The rules in force for a file. Rules that cannot be read allow nothing (TS 31.102 4.5.5). */
export function rulesOf(tree: CardTree, entry: TreeEntry): DecodedRules {
  const { security } = entry.file;
  const kind = kindOf(entry.file);
  try {
    if (security.form !== "referenced") {
      return (security.form === "compact" ? decodeCompactRules : decodeRules)(security.bytes, kind);
    }
    const arr = findArr(tree, entry, security.arrFid)?.file;
    if (!arr || isOutOfUse(arr.lifeCycle) || security.record < 1) return NO_RULES;
    const record = arr.content.subarray((security.record - 1) * arr.recordLength, security.record * arr.recordLength);
    return record.length > 0 ? decodeRules(record, kind) : NO_RULES;
  } catch (error) {
    if (error instanceof CodingError) return NO_RULES;
    throw error;
  }
}

/** `always`, `never` or `pin1 or adm1`. */
export function describeCondition(condition: Condition = "never"): string {
  return typeof condition === "string" ? condition : condition.map(keyName).join(" or ");
}

/** The same with the keys in order, so that equal conditions read alike. */
export function describeSorted(condition: Condition = "never"): string {
  return describeCondition(typeof condition === "string" ? condition : condition.toSorted((a, b) => a - b));
}
