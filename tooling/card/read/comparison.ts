import { chunks, equalBytes, toHex, trimEnd } from "../../codec/bytes.js";
import type { Dialect } from "../../plan/dialects.js";
import { fitToCard } from "../../plan/fit.js";
import { isAskedFor, keptRuleDifferences } from "../../plan/kept-rule.js";
import { mayHoldKeys, staysAsItIs } from "../../plan/key-files.js";
import { isProvisional } from "../../plan/provisional.js";
import { operationsOf } from "../../tree/access.js";
import { aidIn, DIR_PATH, sameApplication } from "../../tree/applications.js";
import {
  attributeDifferences,
  contrast,
  describeLifeCycle,
  describeShape,
  identifierDifferences,
  missingProprietary,
  ruleDifferences,
  sameRule,
  sfiDifferences,
  shareableDifferences,
  userOperationsOf,
} from "../../tree/compare.js";
import type { Fcp } from "../../tree/fcp.js";
import { parentOf } from "../../tree/paths.js";
import {
  type CardState,
  type FoundFile,
  fcpOf,
  isStated,
  isUnknown,
  kindOfFcp,
  ruleAt,
  ruleSource,
  ruleTablesOf,
  stateOfTree,
} from "../../tree/state.js";
import type { RecordEf } from "../../tree/tree.js";
import {
  type CardTree,
  type Ef,
  type FilePath,
  hasRecords,
  isDirectory,
  isImplied,
  LifeCycle,
  MF_PATH,
} from "../../tree/tree.js";
import { recordsOf, type TreeEntry, walk } from "../../tree/walk.js";
import { contentDifferences } from "./differences.js";

export interface Finding {
  readonly path: FilePath;
  /** The file as people name it, or a key's name. */
  readonly label: string;
  readonly message: string;
}

const SIZE_KEYS: readonly string[] = ["size", "recordLength", "recordCount"];

type Subject = Pick<Finding, "path" | "label">;

/** Holds the files that were read from a card against a tree. */
export class Comparison {
  readonly differences: Finding[] = [];
  readonly unchecked: Finding[] = [];
  readonly unapplied: Finding[] = [];
  readonly notes: Finding[] = [];
  private readonly unknown: string[] = [];
  private readonly wanted: CardState;
  private readonly tables: ReadonlySet<FilePath>;

  constructor(
    private readonly tree: CardTree,
    private readonly card: CardState,
    private readonly native: boolean,
    private readonly dialect?: Dialect,
  ) {
    this.wanted = stateOfTree(tree);
    this.tables = ruleTablesOf(tree);
  }

  record(
    list: "differences" | "unchecked" | "unapplied" | "notes",
    { path, label }: Subject,
    sentences: readonly string[],
  ): void {
    this[list].push(...sentences.map((sentence) => ({ path, label, message: `${sentence}.` })));
  }

  compareFiles(): void {
    for (const entry of walk(this.tree)) {
      if (this.native && isImplied(entry.file)) continue;
      const found = this.card.get(entry.path);
      const parent = parentOf(entry.path);
      // A missing directory stands for its files.
      if (parent !== undefined && this.card.get(parent)?.fcp.structure !== this.wanted.get(parent)?.fcp.structure)
        continue;
      if (this.native && staysAsItIs(this.tree, entry.path, this.card, this.dialect)) this.compareKeyFile(entry, found);
      else if (this.native && this.tables.has(entry.path)) this.compareNativeTable(entry, found);
      else if (found) this.compareFile(entry, found);
      else {
        const message = isDirectory(entry.file) ? "the card lacks it and all its files" : "the card lacks it";
        this.record("differences", entry, [message]);
      }
    }
    const unknown = `the layout does not know it, so it was not compared in ${this.unknown.join(", ")}`;
    if (this.unknown.length > 0) this.record("notes", { path: MF_PATH, label: "content" }, [unknown]);
  }

  private compareKeyFile(entry: TreeEntry, found: FoundFile | undefined): void {
    const { file } = entry;
    if (isDirectory(file) || file.unknown || (found?.content && equalBytes(found.content, file.content))) return;
    this.record("unapplied", entry, ["it holds each card's own keys, so the layout's content is not written"]);
  }

  /**
   * For what no command changes in a native card's file. It is `unapplied` if the layout states one of `keys`, and else
   * a note.
   */
  private recordKept(entry: TreeEntry, keys: readonly string[], sentences: readonly string[]): void {
    this.record(keys.some((key) => isStated(this.tree, entry.path, key)) ? "unapplied" : "notes", entry, sentences);
  }

  private compareNativeAttributes(entry: TreeEntry, found: Fcp, wanted: Fcp): void {
    const stated = (key: string): boolean => isStated(this.tree, entry.path, key);
    this.recordKept(entry, ["sfi"], sfiDifferences(found, wanted));
    if (stated("shareable")) this.record("unapplied", entry, shareableDifferences(found, wanted));
    if (stated("fid")) this.record("unapplied", entry, identifierDifferences(found, wanted));
    if (stated("proprietary")) this.record("unapplied", entry, missingProprietary(found, wanted));
  }

  /** On a native card an EF_ARR is shared with other files. What counts is each file's rule, wherever it lies. */
  private compareNativeTable(entry: TreeEntry, found: FoundFile | undefined): void {
    if (!found) this.record("notes", entry, ["the card lacks it, and keeps the access rules elsewhere"]);
    else if (this.isUnfinished(entry.path)) this.compareRule(entry);
    if (isUnknown(this.tree, entry.path)) this.record("notes", entry, ["its rules are guesses, and were not compared"]);
  }

  private compareFile(entry: TreeEntry, found: FoundFile): void {
    const { file } = entry;
    const wanted = fcpOf(file);
    const shapes = contrast("it", describeShape(found.fcp), describeShape(wanted));
    if (found.fcp.structure !== file.structure) {
      this.record("differences", entry, shapes);
      return;
    }
    const lifeCycles = contrast("it", describeLifeCycle(found.fcp.lifeCycle), describeLifeCycle(file.lifeCycle));
    // A card that is not issued yet has its directories in these states, and ending them is its issuer's step.
    const unissued = this.native && isDirectory(file) && found.fcp.lifeCycle <= LifeCycle.INITIALISATION;
    this.record(unissued ? "notes" : "differences", entry, lifeCycles);
    if (this.native) this.compareNativeAttributes(entry, found.fcp, wanted);
    else this.record("differences", entry, attributeDifferences(found.fcp, wanted));
    this.compareRule(entry);
    if (isDirectory(file)) return;
    if (file.unknown) {
      this.unknown.push(entry.label);
      this.record(this.native ? "notes" : "differences", entry, shapes);
      return;
    }
    if (!found.content) this.record("unchecked", entry, [`its content was not compared: ${found.unread}`]);
    if (this.native) this.compareNativeContent({ ...entry, file }, found, shapes);
    else {
      this.record("differences", entry, shapes);
      if (found.fcp.recordLength === wanted.recordLength) this.compareContent(entry, file, found);
    }
  }

  private isUnfinished(path: FilePath): boolean {
    const bytes = ruleAt(this.card, path)?.bytes;
    return this.native && bytes !== undefined && isProvisional(bytes);
  }

  private compareRule(entry: TreeEntry): void {
    const { file, path } = entry;
    const guessed = isUnknown(this.tree, ruleSource(this.wanted, path)?.arr);
    const [found, wanted] = [ruleAt(this.card, path), guessed ? undefined : ruleAt(this.wanted, path)];
    const kind = kindOfFcp(file);
    if (this.isUnfinished(path)) {
      this.record("differences", entry, ["it still has the provisional access rule of an interrupted flash"]);
    } else if (!found) {
      const why = ruleSource(this.card, path) ? "its EF_ARR could not be read" : "the card has no EF_ARR for it";
      if (wanted) this.record("unchecked", entry, [`its access rule was not compared: ${why}`]);
    } else if (wanted && !sameRule(found, wanted, kind)) {
      // A native card's issuer has its own rules for creating, deleting and resizing.
      const operations = !this.native
        ? operationsOf(kind)
        : kind === "ef" && path !== DIR_PATH
          ? userOperationsOf(file)
          : [];
      const { asked: differences, usual } =
        this.native && operations.length > 0
          ? keptRuleDifferences(this.tree, entry, found, wanted)
          : { asked: ruleDifferences(found, wanted, operations), usual: [] };
      this.record("differences", entry, differences);
      this.record("notes", entry, usual);
      const stated = operationsOf(kind).filter((one) => this.tree.stated && isAskedFor(this.tree, path, one));
      const others = stated.filter((one) => !operations.includes(one));
      this.record("unapplied", entry, ruleDifferences(found, wanted, others));
      const isAsked = !this.native || operations.some((one) => isAskedFor(this.tree, path, one));
      if (differences.length === 0 && isAsked && operations.length > 0 && !(found.complete && wanted.complete)) {
        this.record("unchecked", entry, ["a part of its access rule is not understood, and was not compared"]);
      }
    }
  }

  private compareContent(entry: TreeEntry, file: Ef, { content }: FoundFile): void {
    const confidential = [this.card, this.wanted].some((state) => mayHoldKeys(state, entry.path, this.dialect));
    if (content) this.record("differences", entry, contentDifferences(file, content, confidential));
  }

  /** EF_DIR must list the layout's applications. One that the card lists already keeps its record. */
  private compareDirectory(entry: TreeEntry, file: RecordEf, records: readonly Uint8Array[]): void {
    for (const record of recordsOf(file)) {
      const aid = aidIn(record);
      if (!aid) continue;
      const listed = records.find((other) => {
        const theirs = aidIn(other);
        return theirs && sameApplication(this.tree, theirs, aid);
      });
      const stated = isStated(this.tree, toHex(aid), "label") || isStated(this.tree, entry.path, "records");
      if (!listed) this.record("differences", entry, [`it does not list application ${toHex(aid)}`]);
      else if (stated && !equalBytes(trimEnd(listed), trimEnd(record))) {
        this.record("unapplied", entry, [`the card keeps its own label and record for application ${toHex(aid)}`]);
      }
    }
  }

  private compareNativeContent(entry: TreeEntry<Ef>, found: FoundFile, shapes: readonly string[]): void {
    const { file, path } = entry;
    if (path === DIR_PATH && hasRecords(file)) {
      if (found.content) this.compareDirectory(entry, file, chunks(found.content, found.fcp.recordLength ?? 1));
      return;
    }
    const fitted = fitToCard(this.tree, entry, found);
    if (!fitted || fitted.grown) this.record("differences", entry, shapes);
    else {
      this.recordKept(
        entry,
        SIZE_KEYS,
        shapes.map((shape) => `${shape}, so the content was fitted to the card's`),
      );
      this.compareContent(entry, fitted.file, found);
    }
    if (file.link) this.record("unchecked", entry, ["no command shows whether it shares another file's storage"]);
  }
}
