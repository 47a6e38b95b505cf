import type { ContentFinding } from "../../catalog/checks/finding.js";
import { checkContent } from "../../catalog/checks.js";
import type { CardTree } from "../../tree/tree.js";
import type { Findings } from "../findings.js";
import { type Draft, pathOf } from "./draft.js";

/** Whether the finding may only follow from a file that has an error, and so lacks its content. */
function isEcho({ rule, record, message, cure }: ContentFinding, draft: Draft, failed: ReadonlySet<Draft>): boolean {
  // That check goes by the identifier, and never by content.
  if (rule === "telecom-ccp") return false;
  if (failed.has(draft) && record === undefined) return true;
  const { parent } = draft;
  if (parent?.entry?.structure === "df" && parent.entry.deriver && failed.has(parent)) return true;
  // A finding that names a failed file follows from it. Not so with PSISMSC, of which checks ask only whether it is there.
  const words = new Set(`${message} ${cure}`.match(/\w+/g));
  return [...failed].some(
    (other) => other !== draft && other.kind === "ef" && other.name !== "PSISMSC" && words.has(other.name ?? ""),
  );
}

/** Runs the catalog's checks between files, and gives each finding its place in the layout. */
export function checkContents(
  tree: CardTree,
  drafts: readonly Draft[],
  plmn: string | undefined,
  findings: Findings,
  format: number,
): ContentFinding[] {
  const byPath = new Map(drafts.map((draft) => [pathOf(draft), draft]));
  const failed = new Set(drafts.filter(({ site }) => findings.failedLabels.has(site.label)));
  const found = checkContent(tree, plmn);
  for (const finding of found) {
    const { rule, refusedSince, path, record, message, cure = "" } = finding;
    const severity = refusedSince !== undefined && format >= refusedSince ? "error" : finding.severity;
    const draft = byPath.get(path) ?? drafts[0];
    const allowed = (file?: Draft): boolean => !!file && (file.attributes.allow.includes(rule) || allowed(file.parent));
    if (!draft || allowed(draft) || allowed(drafts[0]) || isEcho(finding, draft, failed)) continue;
    const field = record === undefined ? [] : ["records", record - 1];
    const keep = severity === "error" ? ` To keep it as it is, add allow: [${rule}].` : "";
    findings.addProblems(draft.site, [{ severity, field, message, cure: (cure + keep).trim() }]);
  }
  return found;
}
