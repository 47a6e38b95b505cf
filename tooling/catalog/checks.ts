import type { CardTree } from "../tree/tree.js";
import { walk } from "../tree/walk.js";
import { type ContentFinding, Inspection, RULE_TITLES } from "./checks/finding.js";
import { checkImages } from "./checks/images.js";
import { checkBannedFile, checkPhonebooks, checkRecordReferences } from "./checks/records.js";
import { checkServiceTables } from "./checks/services.js";
import { checkSizes } from "./checks/sizes.js";
import { checkImsi, checkServiceCentre } from "./checks/subscription.js";
import { knownEf } from "./locate.js";

export const RULES: readonly string[] = Object.keys(RULE_TITLES);

/** What is wrong between files. It reads the tree's bytes, so it holds for hex as it does for typed content. */
export function checkContent(tree: CardTree, plmn?: string): ContentFinding[] {
  const known = walk(tree).flatMap((entry) => knownEf(tree, entry) ?? []);
  // Where a layout only switches some services, the card keeps its others, so the table counts as unknown.
  const files = known.map((one) =>
    tree.givenBits?.has(one.path) ? { ...one, file: { ...one.file, unknown: true as const } } : one,
  );
  const inspection = new Inspection(tree, files);
  checkBannedFile(inspection);
  checkSizes(inspection);
  checkServiceCentre(inspection);
  checkServiceTables(inspection);
  checkImsi(inspection, plmn);
  checkRecordReferences(inspection);
  checkPhonebooks(inspection);
  checkImages(inspection);
  return inspection.findings;
}
