import { hexOf, isBlank } from "../codec/bytes.js";
import { DIR_PATH } from "../tree/applications.js";
import { describeShape, sfiDifferences } from "../tree/compare.js";
import { fidOf } from "../tree/paths.js";
import { type FoundFile, fcpOf, isUnknown, type Rule, ruleAt, ruleSource } from "../tree/state.js";
import type { Ef } from "../tree/tree.js";
import type { TreeEntry } from "../tree/walk.js";
import { sizeOf } from "./create-file.js";
import type { Draft } from "./draft.js";
import { fitToCard } from "./fit.js";
import { keptRuleDifferences } from "./kept-rule.js";
import { resized } from "./outcome.js";
import { unlistedByLayout } from "./phone-book.js";
import type { Span } from "./pieces.js";
import { isSmaller, planEnlargement, planRecreation } from "./recreation.js";
import type { RuleBook } from "./rule-book.js";

/** Whether a file that is too small may be deleted and created again. */
export type Recreation = "asked" | "possible" | "impossible";

/** Plans RESIZE FILE to the file's size, and returns the file as it is afterwards. Undefined if the card cannot. */
export function planResize(draft: Draft, entry: TreeEntry, file: Ef, found: FoundFile): FoundFile | undefined {
  const { path, label } = entry;
  const wanted = fcpOf(file);
  const possible =
    draft.dialect.resize && file.structure !== "cyclic" && wanted.recordLength === found.fcp.recordLength;
  const permit = possible ? draft.writer.permit(draft.ruleOf(path), "resize") : undefined;
  const size = sizeOf(file);
  if (!permit || (file.structure === "bertlv" && (found.fcp.size ?? 0) > size)) return undefined;
  draft.add({ path, label, ...permit, action: "resize", size });
  return resized(found, size);
}

function checkRule(draft: Draft, entry: TreeEntry<Ef>, rule: Rule | undefined): void {
  if (isUnknown(draft.tree, ruleSource(draft.wanted, entry.path)?.arr)) return;
  const wanted = ruleAt(draft.wanted, entry.path);
  if (!rule) draft.warn(entry.label, "its access rule on the card is unknown, and stays as it is.");
  if (!rule || !wanted) return;
  const { asked, usual } = keptRuleDifferences(draft.tree, entry, rule, wanted);
  for (const note of usual) draft.warn(entry.label, `${note}.`);
  const cure = "A card's file keeps its rule: give the same under `access`, or leave `access` out.";
  if (asked.length > 0) draft.conflict(entry.label, `${asked.join("; ")}.`, cure);
}

/**
 * Phones find contacts by EF_PBR alone. A layout's is derived, so its author may not know that it replaces the card's.
 */
function checkPhoneBook(draft: Draft, entry: TreeEntry<Ef>): void {
  const lost = unlistedByLayout(draft.tree, entry, draft.card);
  if (lost.length === 0) return;
  const fids = lost.map((path) => hexOf(fidOf(path), 2)).join(", ");
  const message = `the card has a phone book of its own, and phones would no longer find its files ${fids}.`;
  const cure = "Leave out PHONEBOOK, or take it from a `dump` of the card.";
  // Other tools' dumps leave these files out, so their absence proves nothing.
  if (lost.some((path) => draft.card.has(path))) draft.conflict(entry.label, message, cure);
  else draft.warn(entry.label, message, cure);
}

/** Plans an EF that the card has already. It keeps its rule and SFI, and its shape where the content fits that. */
export function planKeptEf(
  draft: Draft,
  book: RuleBook,
  entry: TreeEntry<Ef>,
  found: FoundFile,
  { spans, recreation, scripted }: { spans: Span[]; recreation: Recreation; scripted?: boolean },
): void {
  const { path, label } = entry;
  const final = ruleAt(draft.wanted, path);
  const resumed = final && book.resume(path, final, "ef");
  const rule = resumed ?? ruleAt(draft.card, path);
  // EF_DIR is the whole card's: only the applications that it lists are the layout's affair.
  if (!resumed && path !== DIR_PATH) checkRule(draft, entry, rule);
  if (entry.file.unknown) {
    if (recreation !== "asked" || !isSmaller(found, entry.file)) draft.settle(entry, entry.file, found, rule, []);
    else if (!scripted) planEnlargement(draft, book, entry, found);
    else
      draft.conflict(
        label,
        "it is to be made larger with each card's own content, which only flash can read.",
        "Use flash, or give its content and leave out `unknown`.",
      );
    return;
  }
  if (path === DIR_PATH && isBlank(entry.file.content)) return;
  checkPhoneBook(draft, entry);
  for (const difference of sfiDifferences(found.fcp, fcpOf(entry.file))) draft.warn(label, `${difference}. It stays.`);
  if (entry.file.link && !draft.dialect.links) {
    draft.warn(label, `nothing shows whether it shares the storage of ${draft.labelOf(entry.file.link)}.`);
  }
  if (draft.tree.givenBits?.has(path) && !found.content) {
    const message = `its other services are to stay, and they are not known: ${found.unread}.`;
    draft.conflict(label, message, "Give the key that reads it under `pins`, or all services under `services`.");
    return;
  }
  if (draft.tree.givenBits?.has(path) && spans.length > 0) {
    const message = "a parameter in `enable` or `disable` would overwrite the card's other services in a script.";
    draft.conflict(label, message, "Give all services under `services`, or use flash.");
    return;
  }
  const { file, grown } = fitToCard(draft.tree, entry, found) ?? {};
  const moved = file && spans.length > 0 && fcpOf(file).recordLength !== fcpOf(entry.file).recordLength;
  const now = file && !moved && (grown ? planResize(draft, entry, file, found) : found);
  if (!file || !now) {
    const remake = moved || recreation === "impossible" ? undefined : planRecreation(draft, book, entry, found, spans);
    if (remake && recreation === "asked") remake();
    else {
      const why = moved ? "per-card records cannot be fitted to that" : "the content does not fit";
      const fixed = grown ? ", and the card does not let it be resized" : "";
      const message = `it is ${describeShape(found.fcp)} on the card: ${why}${fixed}.`;
      const cure =
        "Give it the card's `size`, or `recordLength` and `recordCount`, and content that fits, or leave it out.";
      draft.conflict(
        label,
        message,
        remake ? "Add --recreate to delete it and create it larger. Or give content that fits." : cure,
      );
    }
    return;
  }
  const cut = spans.some((span) => span.offset + span.length > file.content.length);
  const message = `its per-card value is longer than the card's ${describeShape(found.fcp)}.`;
  if (cut) draft.conflict(label, message, "Give it the card's `size` or `recordCount`, and a value that fits.");
  else draft.settle(entry, file, now, rule, spans);
}
