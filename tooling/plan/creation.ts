import { hexOf } from "../codec/bytes.js";
import type { Operation } from "../tree/access.js";
import { describeLifeCycle, isOperational } from "../tree/compare.js";
import { parentOf, rootOf } from "../tree/paths.js";
import { kindOfFcp } from "../tree/state.js";
import { type CardFile, type Ef, isDeactivated, isDirectory, MF_PATH } from "../tree/tree.js";
import type { TreeEntry } from "../tree/walk.js";
import { droppedTags } from "./create-file.js";
import type { Dialect } from "./dialects.js";
import type { Draft } from "./draft.js";
import { created } from "./outcome.js";
import { contentWhenCreated, fillFor, piecesFor, type Span } from "./pieces.js";
import type { Placement } from "./rule-book.js";

function fillOf({ dialect }: Draft, file: Ef, spans: readonly Span[]): Uint8Array | undefined {
  return dialect.fillPatterns && !file.link ? fillFor(file, spans) : undefined;
}

/** What the writer has to do to a file after creating it. */
export function operationsAfterCreation(draft: Draft, file: CardFile, spans: readonly Span[]): Operation[] {
  const last: Operation[] = isDeactivated(file.lifeCycle) ? ["deactivate"] : [];
  // A DF may also have to take an EF_ARR of our own.
  if (isDirectory(file))
    return ["createEf", ...(file.children.some(isDirectory) ? ["createDf" as const] : []), ...last];
  const written = !file.link && piecesFor(file, contentWhenCreated(file, fillOf(draft, file, spans)), spans).length > 0;
  return written ? ["update", ...last] : last;
}

function lackOf(
  { dialect }: Draft,
  { file, path }: TreeEntry,
): [what: string, cure: string, dialectKey?: keyof Dialect] | undefined {
  if (file.structure === "adf" && !dialect.adf) {
    return ["an ADF", "Give the `aid` of an application that the card has, or leave it out.", "adf"];
  }
  if (file.structure === "bertlv" && !dialect.berTlv) return ["a BER-TLV file", "Leave the file out.", "berTlv"];
  if (isDirectory(file) || !file.link) return undefined;
  if (!dialect.links) return ["a file that shares another's storage", "Leave out `mapToTelecom` or `link`.", "links"];
  const [own, other] = [rootOf(path), rootOf(file.link)];
  if (own === MF_PATH || other === MF_PATH || own === other) return undefined;
  return ["a link from one ADF into another", "Leave out `link`."];
}

/** Whether the card can create the file at all. If not, the draft has the conflict. */
export function isCreatable(draft: Draft, entry: TreeEntry): boolean {
  const { file, path, label } = entry;
  if (!isOperational(file.lifeCycle)) {
    const message = `the layout has it ${describeLifeCycle(file.lifeCycle)}, and a new file is active or deactivated.`;
    draft.conflict(label, message, "Leave out `lifeCycle`.");
    return false;
  }
  if (draft.isBlind && draft.tree.givenBits?.has(path)) {
    const message = "`enable` and `disable` keep the card's other services, and a script cannot look at them.";
    draft.conflict(label, message, "Give a dump of the card with --base, or use flash.");
    return false;
  }
  const lack = lackOf(draft, entry);
  if (lack) {
    const [what, cure, key] = lack;
    const message = `the card lacks it, and ${draft.dialect.name} cards are not known to create ${what}.`;
    draft.conflict(label, message, key ? `${cure} If your card can, set \`${key}\` in a --dialect file.` : cure);
    return false;
  }
  const directory = parentOf(path) ?? MF_PATH;
  const operation = kindOfFcp(file) === "df" ? "createDf" : "createEf";
  const needed = `it must be created in ${draft.labelOf(directory)}`;
  return draft.demand(entry, draft.ruleOf(directory), operation, needed) !== undefined;
}

/** Plans a new file with its content. A DF's children and its deactivation are left to the caller. */
export function planCreation(
  draft: Draft,
  entry: TreeEntry,
  { security, during }: Placement,
  { spans, mayExist }: { spans: readonly Span[]; mayExist?: boolean },
): void {
  const { path, label } = entry;
  const file = { ...entry.file, security };
  const dropped = droppedTags(file, draft.dialect).map((tag) => hexOf(tag));
  if (dropped.length > 0) {
    draft.warn(label, `its proprietary tags ${dropped.join(", ")} are left out on ${draft.dialect.name} cards.`);
  }
  const fill = isDirectory(file) ? undefined : fillOf(draft, file, spans);
  draft.add({ path, label, ...draft.creationPermit(path, kindOfFcp(file)), action: "create", file, fill, mayExist });
  draft.created.add(path);
  if (isDirectory(file)) {
    draft.rulesDuring.set(path, during);
    return;
  }
  draft.settle(entry, file, created(file, fill), during, file.link ? [] : spans);
}
