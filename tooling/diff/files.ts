import { type DecodedPart, describeFile } from "../catalog/describe.js";
import { equalBytes, hexOf, isBlank, toHex, trimEnd } from "../codec/bytes.js";
import type { Fields } from "../codec/shape.js";
import { operationsOf } from "../tree/access.js";
import { describeLifeCycle } from "../tree/compare.js";
import { encodeSecurity } from "../tree/fcp.js";
import { describeSorted, kindOf, rulesOf } from "../tree/rules.js";
import { type CardTree, hasRecords, isDirectory } from "../tree/tree.js";
import { findFile, type TreeEntry } from "../tree/walk.js";
import { changedFields, type FieldChange, hidden } from "./fields.js";

export interface Side {
  readonly tree: CardTree;
  readonly entry: TreeEntry;
}

/** Rules count by what they allow, since adding a file can renumber them. */
function accessOf({ tree, entry }: Side): Fields {
  const { rules, complete } = rulesOf(tree, entry);
  const conditions = operationsOf(kindOf(entry.file)).map((operation) => [operation, describeSorted(rules[operation])]);
  return {
    access: Object.fromEntries(conditions),
    rule: complete ? undefined : toHex(encodeSecurity(entry.file.security)),
  };
}

/** All but the content, under the keys that a layout has for it. */
function attributesOf(side: Side): Fields {
  const { file } = side.entry;
  const common = {
    structure: file.structure,
    ...accessOf(side),
    lifeCycle: describeLifeCycle(file.lifeCycle),
    shareable: file.shareable,
    proprietary: file.proprietary && toHex(file.proprietary),
  };
  if (file.structure === "adf") return { ...common, aid: toHex(file.aid), fid: file.fid && hexOf(file.fid, 2) };
  if (isDirectory(file)) return common;
  const dimensions = hasRecords(file)
    ? { recordLength: file.recordLength, recordCount: file.content.length / file.recordLength }
    : { size: file.structure === "bertlv" ? file.capacity : file.content.length };
  return { ...common, ...dimensions, sfi: file.sfi, link: file.link && findFile(side.tree, file.link)?.label };
}

function changedPart(old: DecodedPart | undefined, now: DecodedPart | undefined, secret: boolean): FieldChange[] {
  const [before, after] = [old, now].map((part) => (part && !isBlank(part.bytes) ? part : undefined));
  const [was, is] = [before, after].map((part) => trimEnd(part?.bytes ?? new Uint8Array()));
  // More or less padding is a change of size, and is reported as that.
  if (was && is && equalBytes(was, is)) return [];
  const record = (now ?? old)?.record;
  const field = record === undefined ? "content" : `records[${record}]`;
  const typed = !secret && [before, after].every((part) => !part || part.value !== undefined);
  const changes = typed ? changedFields(field, before?.value, after?.value) : [];
  if (changes.length > 0) return changes;
  const raw = changedFields(
    record === undefined ? "hex" : `${field}.hex`,
    before && toHex(before.bytes),
    after && toHex(after.bytes),
  );
  return secret ? raw.map(hidden) : raw;
}

export function changedAttributes(old: Side, now: Side): FieldChange[] {
  return changedFields("", attributesOf(old), attributesOf(now));
}

/** Decoded where the catalog knows the coding, and as bytes elsewhere. */
export function changedContent(old: Side | undefined, now: Side | undefined, secret: boolean): FieldChange[] {
  const [before = [], after = []] = [old, now].map((side) => side && describeFile(side.tree, side.entry).parts);
  return Array.from({ length: Math.max(before.length, after.length) }, (_, index) =>
    changedPart(before[index], after[index], secret),
  ).flat();
}
