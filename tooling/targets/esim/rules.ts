import { concatAll, equalBytes, padTo, trimEnd } from "../../codec/bytes.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { encodeRules } from "../../tree/access.js";
import { ArrFid } from "../../tree/identifiers.js";
import { MAX_RECORD_LENGTH, MAX_RECORDS } from "../../tree/limits.js";
import { findArr, kindOf, rulesOf } from "../../tree/rules.js";
import { type CardFile, type CardTree, hasRecords, isDirectory, type RecordEf } from "../../tree/tree.js";
import { recordsOf, type TreeEntry, walk } from "../../tree/walk.js";

const ARR_FIDS = [ArrFid.OTHER, ArrFid.MF];

function withRecords(arr: RecordEf, records: readonly Uint8Array[]): RecordEf {
  const recordLength = Math.max(arr.recordLength, ...records.map(({ length }) => length));
  return { ...arr, recordLength, content: concatAll(records.map((record) => padTo(record, recordLength))) };
}

/** The EF_ARR in a file's reach that may grow: one that shares no storage and has no per-card bytes. */
function growableArr(tree: CardTree, entry: TreeEntry): TreeEntry<RecordEf> | undefined {
  const isFixed = ({ file, path }: TreeEntry<RecordEf>): boolean =>
    file.link !== undefined || tree.perCard.some((field) => field.in === "content" && field.path === path);
  return ARR_FIDS.flatMap((fid) => findArr(tree, entry, fid) ?? []).find((arr) => !isFixed(arr));
}

/**
 * A profile takes access rules only from EF_ARR, and other vendors' cards have some in the FCP. Each such rule gets a
 * record. A file that finds no room keeps its form, for which the profile is then refused.
 */
export function referenceAllRules(tree: CardTree): { tree: CardTree; warnings: Diagnostic[] } {
  const records = new Map<string, Uint8Array[]>();
  const securities = new Map<CardFile, CardFile["security"]>();
  const warnings: Diagnostic[] = [];
  for (const entry of walk(tree).filter(({ file }) => file.security.form !== "referenced")) {
    const arr = growableArr(tree, entry);
    const { rules, complete } = rulesOf(tree, entry);
    const rule = encodeRules(rules, kindOf(entry.file));
    if (!arr || rule.length > MAX_RECORD_LENGTH) continue;
    const known = records.get(arr.path) ?? recordsOf(arr.file);
    const equal = known.findIndex((record) => equalBytes(trimEnd(record), rule));
    if (equal < 0 && known.length === MAX_RECORDS) continue;
    const record = equal < 0 ? known.push(rule) : equal + 1;
    if (equal < 0 && !records.has(arr.path)) {
      const message = "it gains records for the rules that files have in their FCPs, which a profile cannot hold.";
      warnings.push({ severity: "warning", subject: arr.label, message });
    }
    if (equal < 0) records.set(arr.path, known);
    securities.set(entry.file, { form: "referenced", arrFid: arr.file.fid, record });
    if (complete) continue;
    const message = "a part of its access rules has no form in EF_ARR, and becomes never.";
    warnings.push({
      severity: "warning",
      subject: entry.label,
      message,
      cure: "Give the file access in place of rule.",
    });
  }
  if (securities.size === 0) return { tree, warnings };

  const paths = new Map(walk(tree).map(({ file, path }) => [file, path]));
  const rebuild = <File extends CardFile>(file: File): File => {
    const grown = hasRecords(file) && records.get(file.link ?? paths.get(file) ?? "");
    return {
      ...file,
      ...(grown && withRecords(file, grown)),
      ...(isDirectory(file) && { children: file.children.map(rebuild) }),
      security: securities.get(file) ?? file.security,
    };
  };
  return { tree: { ...tree, mf: rebuild(tree.mf), adfs: tree.adfs.map(rebuild) }, warnings };
}
