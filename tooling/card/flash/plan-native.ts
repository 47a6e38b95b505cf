import { chunks, isBlank } from "../../codec/bytes.js";
import { neighboursOf } from "../../plan/outcome-checks.js";
import { unlistedByLayout } from "../../plan/phone-book.js";
import { type NativeOptions, planNative } from "../../plan/plan.js";
import { formerTablePaths, ownTablePaths } from "../../plan/rule-book.js";
import type { Plan, Step } from "../../plan/steps.js";
import { DIR_PATH } from "../../tree/applications.js";
import { parentOf } from "../../tree/paths.js";
import { type CardState, ruleSource, ruleTablesOf } from "../../tree/state.js";
import { type CardTree, type FilePath, isDirectory } from "../../tree/tree.js";
import { walk } from "../../tree/walk.js";
import { hasSfi, scanDirectory } from "../read/scan.js";
import type { Survey } from "../read/survey.js";

/** Of the SFIs that the layout's new files want, those that other files of the card have, by directory. */
async function takenSfisOf({ uicc, state }: Survey, tree: CardTree): Promise<Map<FilePath, Set<number>>> {
  const taken = new Map<FilePath, Set<number>>();
  for (const { file, path, parent } of walk(tree)) {
    if (isDirectory(file) || file.sfi === undefined || file.implied || state.has(path)) continue;
    if (!parent || state.get(parent.path)?.fcp.structure !== parent.file.structure) continue;
    if (await hasSfi(uicc, parent.path, file.sfi))
      taken.set(parent.path, new Set(taken.get(parent.path)).add(file.sfi));
  }
  return taken;
}

/**
 * The directories whose files a plan might give other rules: those where it creates an EF_ARR that they could be
 * searching for, or fills a blank record that they could refer to.
 */
function exposedDirectories({ steps }: Plan, tree: CardTree, state: CardState): Set<FilePath> {
  const tables = ruleTablesOf(tree);
  const referenced = new Set([...tables, ...[...state.keys()].flatMap((path) => ruleSource(state, path)?.arr ?? [])]);
  const fillsBlank = (step: Step): boolean => {
    const { content, fcp } = state.get(step.path) ?? {};
    if (step.action !== "write" || !referenced.has(step.path) || !content || !fcp?.recordLength) return false;
    const records = chunks(content, fcp.recordLength);
    return step.pieces.some((piece) => "record" in piece && isBlank(records[piece.record - 1] ?? Uint8Array.of(0)));
  };
  const risky = steps.filter((step) => (step.action === "create" && tables.has(step.path)) || fillsBlank(step));
  return new Set(risky.flatMap(({ path }) => parentOf(path) ?? []).filter((directory) => state.has(directory)));
}

/** Whether the plan has a new file to find a rule for. */
function placesRules({ state }: Survey, tree: CardTree, options: Omit<NativeOptions, "card">): boolean {
  const { steps, conflicts } = planNative(tree, { ...options, card: state });
  return conflicts.length > 0 || steps.some(({ action }) => action === "create");
}

/** An interrupted run may have left an EF_ARR of our own that no file refers to yet. */
async function visitOwnTables(survey: Survey, tree: CardTree): Promise<void> {
  for (const { file, path } of walk(tree)) {
    if (!isDirectory(file) || !survey.state.has(path)) continue;
    for (const series of [ownTablePaths(path), formerTablePaths(path)]) {
      for (const own of series) if (!(await survey.visit(own))) break;
    }
  }
}

/** Plans for a card whose share of the tree has been surveyed, after a look at whatever else the plan touches. */
export async function planOnNative(
  survey: Survey,
  tree: CardTree,
  options: Omit<NativeOptions, "card">,
): Promise<Plan> {
  const { state } = survey;
  // Files outside the layout are worth no try of any key.
  survey.keyring = undefined;
  await survey.visit(DIR_PATH);
  for (const path of neighboursOf(tree)) await survey.tryVisit(path);
  if (placesRules(survey, tree, options)) await visitOwnTables(survey, tree);
  const settings = { ...options, card: state, takenSfis: await takenSfisOf(survey, tree) };
  survey.readsContent = false;
  for (const path of walk(tree).flatMap((entry) => unlistedByLayout(tree, entry, state))) await survey.tryVisit(path);
  for (const scanned = new Set<FilePath>(); ; ) {
    const plan = planNative(tree, settings);
    const directory = [...exposedDirectories(plan, tree, state)].find((path) => !scanned.has(path));
    if (directory === undefined || plan.conflicts.length > 0) return plan;
    scanned.add(directory);
    await scanDirectory(survey, directory, "standard");
  }
}
