import { contentKey } from "../../catalog/body.js";
import type { DfEntry, EfEntry } from "../../catalog/entry.js";
import { isOpenToHolder } from "../../catalog/holder.js";
import { hexOf } from "../../codec/bytes.js";
import { childOf, childrenOf, type Node } from "../document/node.js";
import type { Findings } from "../findings.js";
import { type DirectoryDraft, type EfDraft, storageOf } from "./draft.js";
import { evidentStructure, type FileKey } from "./file-keys.js";

/*
 * Format 1 came with a smaller catalog, so its layouts give many standard files by identifier, as files of their own.
 * Those stay valid and keep their bytes. They get the standard's rules and SFI, unless the layout has seen to the rules.
 */

interface Meaning {
  /** Absent for a file of the layout's own. */
  readonly entry?: DfEntry | EfEntry;
  readonly lenient?: boolean;
  readonly warning?: { readonly message: string; readonly cure: string };
}

/** Whether the keys would do for a file outside the catalog: they give a length, and nothing typed. */
function standsAlone(node: Node, entry: EfEntry): boolean {
  const records = childOf(node, "records");
  const keys = (records ? childrenOf(records) : []).flatMap((record) =>
    record.kind === "map" ? [...record.entries.keys()] : [],
  );
  if (keys.some((key) => key !== "hex") || childOf(node, contentKey(entry, "transparent"))) return false;
  return keys.length > 0 || ["hex", "size", "recordLength", "link"].some((key) => childOf(node, key));
}

/** What a key under a directory means in a layout of this format. */
export function meaningOf({ entry, fid, byName }: FileKey & { kind: "file" }, node: Node, format: number): Meaning {
  if (byName || entry?.since === undefined || format >= entry.since) return { entry };
  const evident = childOf(node, "structure") ? undefined : evidentStructure(node);
  if (entry.structure === "df") return evident === undefined || evident === "df" ? { entry } : {};
  if (evident !== "df" && !standsAlone(node, entry)) return { entry };
  if (childOf(node, "rule") || (entry.issuerFid && !entry.fidRanges)) return {};
  const cure = `Write ${entry.name} in place of ${hexOf(fid, 2)} for the standard's file.`;
  const ownFile = `the standard has ${entry.name} here, and this is made a file of your own`;
  if (evident !== undefined && evident !== entry.structure && !childOf(node, "link"))
    return { warning: { message: `${ownFile}: it is ${evident}, and ${entry.name} is ${entry.structure}.`, cure } };
  const access = childOf(node, "access");
  if (!access) return { entry, lenient: true };
  const closed = !childOf(access, "read") && isOpenToHolder(entry.access.read);
  return closed ? { warning: { message: `${ownFile}, which only adm1 may read.`, cure } } : {};
}

/** The file as its rules are derived. An EF_ARR whose size the layout states may have no room for the standard's. */
export function asRuledIn(arr: EfDraft, file: EfDraft, findings: Findings): EfDraft {
  const { entry, lenient, site, fid } = file;
  const { recordLength, recordCount } = storageOf(arr).settings;
  if (!entry || !lenient || (recordLength ?? recordCount) === undefined) return file;
  if (isOpenToHolder(entry.access.read)) {
    const message = `${arr.site.label} has a stated size, so this keeps the rules of a file of your own, which only adm1 may read.`;
    findings.warn(site, [], message, `Write ${entry.name} in place of ${hexOf(fid, 2)} for the standard's rules.`);
  }
  return { ...file, entry: undefined };
}

export function warnOfOddLength({ entry, body, site, structure }: EfDraft, findings: Findings): void {
  const length = body?.recordLength ?? body?.content.length;
  if (!entry || length === undefined || structure === "bertlv") return;
  const { minLength = 0, maxLength = length, clause } = entry;
  if (length >= minLength && length <= maxLength) return;
  const cure = `Give it a ${body?.recordLength ? "recordLength" : "size"} of ${length < minLength ? `at least ${minLength}` : `at most ${maxLength}`}.`;
  findings.warn(site, [], `${clause} does not allow a length of ${length} bytes.`, cure);
}

/** The standard's SFI gives way to a neighbour that had it first. */
export function yieldShortIdentifiers({ children }: DirectoryDraft): void {
  const files = children.filter((child) => child.kind === "ef");
  for (const file of files.filter(({ lenient, settings }) => lenient && settings.sfi === undefined)) {
    if (files.some((other) => other !== file && other.sfi === file.sfi)) file.sfi = undefined;
  }
}
