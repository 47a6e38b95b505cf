import { hexOf, isBlank, padTo } from "../codec/bytes.js";
import { DIR_PATH, rivalOf } from "../tree/applications.js";
import { availableMemory, describeShape } from "../tree/compare.js";
import { keyName } from "../tree/keys.js";
import { fidOf, parentOf } from "../tree/paths.js";
import {
  type CardState,
  type FoundFile,
  fcpOf,
  isUnknown,
  kindOfFcp,
  ruleAt,
  ruleSource,
  ruleTablesOf,
} from "../tree/state.js";
import {
  type CardTree,
  type FilePath,
  isDeactivated,
  isDirectory,
  isImplied,
  isTerminated,
  MF_PATH,
} from "../tree/tree.js";
import { findFile, segmentOf, type TreeEntry, walk } from "../tree/walk.js";
import { sizeOf } from "./create-file.js";
import { isCreatable, operationsAfterCreation, planCreation } from "./creation.js";
import type { Dialect } from "./dialects.js";
import { Draft } from "./draft.js";
import { admOf } from "./family.js";
import { planKeptEf, type Recreation } from "./kept-file.js";
import { isKeyFile, staysAsItIs } from "./key-files.js";
import { checkOutcome } from "./outcome-checks.js";
import { type Span, spansOf } from "./pieces.js";
import { RuleBook } from "./rule-book.js";
import type { Plan, Step } from "./steps.js";
import { type KeyTarget, keyTargets, planKeyWrites } from "./write-keys.js";
import { Writer } from "./writer.js";

export interface NativeOptions {
  /** Without it the plan assumes nothing but an MF, and touches no EF_ARR that a card may have. */
  readonly card?: CardState;
  readonly dialect: Dialect;
  /** `keys` is a terminal that holds the layout's keys, and `system` an applet with full access. Default: `keys`. */
  readonly writer?: "keys" | "system";
  /** Writes each per-card field even where the card holds it already, for a script that serves many cards. */
  readonly perCard?: boolean;
  /** Deletes an EF that is too small and cannot be resized, and creates it again. */
  readonly recreate?: boolean;
  /** Writes the layout's `auth` to the key files of the dialect. */
  readonly writeKeys?: boolean;
  /** Short file identifiers that belong to files which `card` does not list, by directory. */
  readonly takenSfis?: ReadonlyMap<FilePath, ReadonlySet<number>>;
}

const WRITE_KEYS_CURE = "Add --write-keys to write them, with --target native and the card's --dialect.";
const NO_PLACE_CURE =
  "Free a record of the card's EF_ARR, give the file an `access` that the card has, or set `fillPatterns` in a --dialect file.";

/** An MF under rules that are not known, and the layout's ADFs if the card cannot be given any. */
export function assumedCard({ mf, adfs }: CardTree, dialect: Dialect): CardState {
  const roots = dialect.adf ? [mf] : [mf, ...adfs];
  return new Map(roots.map((root) => [segmentOf(root), { fcp: { ...fcpOf(root), security: undefined } }]));
}

class NativePlanner {
  private readonly draft: Draft;
  private readonly book: RuleBook;
  private readonly layoutTables: ReadonlySet<FilePath>;
  private readonly keyTargets: readonly KeyTarget[];
  /** Directories that are neither on the card nor planned. Their one conflict stands for their files too. */
  private readonly failed = new Set<FilePath>();

  constructor(
    private readonly tree: CardTree,
    private readonly options: NativeOptions,
  ) {
    const card = options.card ?? assumedCard(tree, options.dialect);
    this.draft = new Draft(
      tree,
      card,
      options.dialect,
      new Writer(options.writer ?? "keys", tree, card),
      !options.card,
    );
    this.layoutTables = ruleTablesOf(tree);
    this.keyTargets = options.writeKeys ? keyTargets(tree, options.dialect, card) : [];
    this.book = new RuleBook(this.draft, this.layoutTables);
  }

  plan(): Plan {
    const { draft } = this;
    // An EF_ARR goes before the files beside it, and a link after the file that it shares. A known card's EF_DIR comes
    // last: many cards refuse a new ADF, and a phone stops at an application that is listed and missing.
    const last = this.options.card && DIR_PATH;
    const rank = ({ file, path }: TreeEntry): number => (path === last ? 2 : !isDirectory(file) && file.link ? 1 : 0);
    const entries = walk(this.tree).filter(({ file, path }) => !this.layoutTables.has(path) && !isImplied(file));
    for (const entry of entries.sort((a, b) => rank(a) - rank(b))) this.visit(entry);
    if (this.options.writeKeys) planKeyWrites(draft, this.keyTargets, this.options.perCard ?? false);
    for (const entry of entries.toReversed()) this.settleDirectory(entry);
    for (const step of this.book.close()) draft.add(step);
    const { steps } = draft;
    const administers = (step: Step): boolean =>
      step.action === "create" || step.action === "resize" || (step.action === "write" && !!step.secrets);
    if (draft.writer.adm === undefined && steps.some(administers)) {
      const cure = `Give ${keyName(admOf(draft.dialect))} under pins.`;
      draft.conflict(undefined, "the native target needs the card's ADM key.", cure);
    }
    this.checkMemory(steps);
    if (this.options.card) checkOutcome(draft);
    return draft.finish();
  }

  /** Each file takes more than its content, so a plan that passes may still find the card full. */
  private checkMemory(steps: readonly Step[]): void {
    const mf = this.options.card?.get(MF_PATH);
    const free = mf && availableMemory(mf.fcp);
    const files = steps.flatMap((step) => (step.action === "create" && !isDirectory(step.file) ? step.file : []));
    const needed = files.reduce((sum, file) => sum + (file.link ? 0 : sizeOf(file)), 0);
    if (free === undefined || needed <= free) return;
    const message = `the new files have ${needed} bytes, and the card says that ${free} are free.`;
    this.draft.conflict("MF", message, "Give the files a smaller `size` or `recordCount`, or leave some out.");
  }

  /** The installer has no step that deletes. */
  private get recreation(): Recreation {
    return this.options.writer === "system" ? "impossible" : this.options.recreate ? "asked" : "possible";
  }

  private spans(path: FilePath): Span[] {
    return this.options.perCard ? spansOf(this.tree, path) : [];
  }

  private visit(entry: TreeEntry): void {
    const { file, path, label } = entry;
    const found = this.draft.card.get(path);
    const reachable = !this.failed.has(parentOf(path) ?? "");
    if (staysAsItIs(this.tree, path, this.draft.card, this.draft.dialect)) {
      if (isUnknown(this.tree, path) || this.keyTargets.some((target) => target.path === path)) return;
      const message = "it is not written: each card has its own keys there, and the layout's are another card's.";
      this.draft.warn(label, message, "Leave the file out. To write it, fill its content from a parameter.");
    } else if (!reachable || !(found ? this.keep(entry, found) : this.create(entry))) this.failed.add(path);
    else if (isDirectory(file)) for (const table of this.tablesIn(path)) this.visitTable(table);
    if (file.structure === "adf" && file.auth && !this.options.writeKeys) this.warnOfAuth(label);
  }

  private warnOfAuth(label: string): void {
    const { card, dialect } = this.draft;
    const filled = this.tree.perCard.some((field) => field.in === "content" && isKeyFile(field.path, card, dialect));
    if (filled) this.draft.warn(label, "`auth` is not used: the card gets the keys in the layout's key files.");
    else this.draft.warn(label, "K and OPc are not written: no standard command sets them.", WRITE_KEYS_CURE);
  }

  private tablesIn(directory: FilePath): TreeEntry[] {
    const paths = [...this.layoutTables].filter((path) => parentOf(path) === directory);
    return paths.flatMap((path) => findFile(this.tree, path) ?? []);
  }

  private keep(entry: TreeEntry, found: FoundFile): boolean {
    const { file, path, label } = entry;
    if (found.fcp.structure !== file.structure) {
      const message = `the card has another kind of file there: ${describeShape(found.fcp)}.`;
      this.draft.conflict(label, message, "Give the file another `fid`, or leave it out.");
      return false;
    }
    if (isTerminated(found.fcp.lifeCycle) && !isTerminated(file.lifeCycle)) {
      this.draft.conflict(label, "it is terminated on the card, which is for good.", "Leave it out.");
      return false;
    }
    if (!isDirectory(file)) {
      planKeptEf(this.draft, this.book, { ...entry, file }, found, {
        spans: this.spans(path),
        recreation: this.recreation,
        scripted: this.options.perCard,
      });
    } else {
      const final = ruleAt(this.draft.wanted, path);
      if (final) this.book.resume(path, final, "df");
      if (!isDeactivated(found.fcp.lifeCycle) || isDeactivated(file.lifeCycle)) return true;
      const permit = this.draft.demand(entry, this.draft.ruleOf(path), "activate", "the layout has it active");
      if (permit) this.draft.add({ path, label, ...permit, action: "activate" });
    }
    return true;
  }

  private settleDirectory(entry: TreeEntry): void {
    const { file, path, label } = entry;
    const found = this.draft.card.get(path);
    if (!isDirectory(file) || !isDeactivated(file.lifeCycle) || this.failed.has(path)) return;
    if (found && isDeactivated(found.fcp.lifeCycle)) return;
    const permit = this.draft.demand(entry, this.draft.ruleOf(path), "deactivate", "the layout has it deactivated");
    if (!permit) return;
    // Nothing in the directory can be written afterwards.
    for (const step of this.book.close(path)) this.draft.add(step);
    this.draft.add({ path, label, ...permit, action: "deactivate" });
  }

  private sfiIsFree({ file, path, label }: TreeEntry): boolean {
    const directory = parentOf(path);
    if (isDirectory(file) || file.sfi === undefined || directory === undefined) return true;
    const holder = [...this.draft.card].find(
      ([other, { fcp }]) => fcp.sfi === file.sfi && parentOf(other) === directory,
    );
    if (!holder && !this.options.takenSfis?.get(directory)?.has(file.sfi)) return true;
    const other = holder ? hexOf(fidOf(holder[0]), 2) : "another file";
    const message = `its SFI ${hexOf(file.sfi)} belongs to ${other} on the card.`;
    this.draft.conflict(label, message, "Give it another `sfi`, or none.");
    return false;
  }

  private create(entry: TreeEntry): boolean {
    const { draft } = this;
    const { file, path, label } = entry;
    const rival = file.structure === "adf" ? rivalOf(file.aid, draft.card, this.tree) : undefined;
    if (rival) draft.conflict(label, `the card has this application as ${rival}.`, `Give it \`aid: ${rival}\`.`);
    if (rival || !isCreatable(draft, entry) || !this.sfiIsFree(entry)) return false;
    const final = ruleAt(draft.wanted, path);
    if (!final?.bytes) {
      draft.conflict(label, "its access rule cannot be put in an EF_ARR.", "Give it under `access`.");
      return false;
    }
    const spans = this.spans(path);
    // The final rule may not let the writer fill the file, which then starts under a provisional one.
    const barred = operationsAfterCreation(draft, file, spans).some((op) => !draft.writer.asIssuer(final.rules[op]));
    const placement = this.book.place(path, final, kindOfFcp(file), barred);
    if (!placement) {
      draft.conflict(label, "no EF_ARR has room for its access rule, and none can be added.", NO_PLACE_CURE);
      return false;
    }
    if (file.structure === "adf" && this.options.writer !== "system") {
      draft.warn(label, "it is created as an ADF, which not every card allows, and which alone cannot authenticate.");
    }
    // A layout with no application has an empty EF_DIR, which asks nothing of the one that a card may have.
    const isOptional = isDirectory(file) || (path === DIR_PATH && isBlank(file.content));
    planCreation(draft, entry, placement, { spans, mayExist: !this.options.card && isOptional });
    return true;
  }

  /** One of the layout's EF_ARRs. Its records are not copied: each rule goes wherever this card has room for it. */
  private visitTable(entry: TreeEntry): void {
    const { draft, book } = this;
    const { file, path, label } = entry;
    const own = ruleAt(draft.wanted, path);
    if (!own || file.structure !== "linear") return;
    if (draft.card.has(path)) book.resume(path, own, "ef");
    else if (!this.options.card) this.createBlankTable(entry);
    else if (!this.isWanted(path)) return;
    else if (this.wouldCapture(path)) {
      draft.warn(label, "it is not created: files on the card would take their access rules from it.");
    } else if (this.sfiIsFree(entry) && !book.open(path, label, file.recordLength, own, file.sfi)) {
      draft.warn(label, "it is not created: the card has no rule to put it under, or allows no new file there.");
    }
  }

  /**
   * In a directory that the card has, an EF_ARR that the layout does not spell out is created only if a new file needs
   * it.
   */
  private isWanted(table: FilePath): boolean {
    const { card, wanted, dialect } = this.draft;
    if (!card.has(parentOf(table) ?? MF_PATH) || this.tree.stated?.get(table)?.length !== 0) return true;
    return walk(this.tree).some(({ file, path }) => {
      const isNew = !card.has(path) && !isImplied(file) && !staysAsItIs(this.tree, path, card, dialect);
      return isNew && !this.layoutTables.has(path) && ruleSource(wanted, path)?.arr === table;
    });
  }

  /**
   * For an unknown card: a new directory gets the layout's EF_ARR, blank, and a card that has one keeps it untouched.
   * The MF and an ADF that is taken to be there have their own.
   */
  private createBlankTable(entry: TreeEntry): void {
    const { file, path } = entry;
    const own = ruleAt(this.draft.wanted, path);
    if (this.draft.card.has(parentOf(path) ?? MF_PATH) || file.structure !== "linear" || !own) return;
    const blank = { ...entry, file: { ...file, content: padTo([], file.content.length) } };
    const placement = this.book.place(path, own, "ef", false);
    if (placement) planCreation(this.draft, blank, placement, { spans: [], mayExist: true });
  }

  /** Whether some file's search for its EF_ARR would stop at a new one with this path. */
  private wouldCapture(table: FilePath): boolean {
    const { card } = this.draft;
    const directory = `${parentOf(table)}/`;
    return [...card].some(([path, { fcp }]) => {
      const refers = fcp.security?.form === "referenced" && fcp.security.arrFid === fidOf(table);
      return refers && path.startsWith(directory) && !ruleSource(card, path)?.arr.startsWith(directory);
    });
  }
}

/** Works out how a card's own file system comes to hold a tree, keeping all else that it has. */
export function planNative(tree: CardTree, options: NativeOptions): Plan {
  return new NativePlanner(tree, options).plan();
}
