import type { Diagnostic } from "../errors/diagnostic.js";
import type { FileKind, Operation } from "../tree/access.js";
import { contrast, describeLifeCycle, isOperational } from "../tree/compare.js";
import { KeyReference } from "../tree/keys.js";
import { ICCID_PATH, parentOf } from "../tree/paths.js";
import { describeCondition } from "../tree/rules.js";
import { type CardState, type FoundFile, type Rule, ruleAt, stateOfTree } from "../tree/state.js";
import { type CardTree, type Ef, type FilePath, isDeactivated, MF_PATH } from "../tree/tree.js";
import { findFile } from "../tree/walk.js";
import type { Dialect } from "./dialects.js";
import { admOf } from "./family.js";
import { piecesFor, type Span, withSpansOf } from "./pieces.js";
import type { RuleTable } from "./rule-table.js";
import type { Plan, Step } from "./steps.js";
import type { Permit, Writer } from "./writer.js";

export interface Subject {
  readonly path: FilePath;
  readonly label: string;
}

/** A plan while it is worked out. */
export class Draft {
  /** The state of a card that held exactly the layout. */
  readonly wanted: CardState;
  readonly created = new Set<FilePath>();
  /** The rules of new directories while the plan runs. */
  readonly rulesDuring = new Map<FilePath, Rule>();
  private readonly items = new Set<Step | RuleTable>();
  private readonly conflicts: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];
  /**
   * The files whose content the layout does not know. A dump made without keys has hundreds, so they share a warning.
   */
  private readonly unknown: string[] = [];

  constructor(
    readonly tree: CardTree,
    readonly card: CardState,
    readonly dialect: Dialect,
    readonly writer: Writer,
    /** The card's files are not known. */
    readonly isBlind: boolean = false,
  ) {
    this.wanted = stateOfTree(tree);
  }

  /** The key that provisional rules admit. */
  get adm(): number {
    return this.writer.adm ?? KeyReference.ADM1;
  }

  labelOf(path: FilePath): string {
    return findFile(this.tree, path)?.label ?? path;
  }

  willExist(path: FilePath): boolean {
    return this.card.has(path) || this.created.has(path);
  }

  isNamed(path: FilePath): boolean {
    return this.willExist(path) || this.wanted.has(path);
  }

  add(step: Step): void {
    this.items.add(step);
  }

  /** Keeps this place in the plan for a table's opening steps, which are known only at the end. */
  reserve(table: RuleTable): void {
    this.items.add(table);
  }

  conflict(subject: string | undefined, message: string, cure?: string): void {
    this.conflicts.push({ severity: "error", subject, message, cure });
  }

  warn(subject: string | undefined, message: string, cure?: string): void {
    this.warnings.push({ severity: "warning", subject, message, cure });
  }

  ruleOf(path: FilePath): Rule | undefined {
    return this.rulesDuring.get(path) ?? ruleAt(this.card, path);
  }

  /** A rule that lets anyone create files still gets the ADM key, which some cards want whatever their rules say. */
  creationPermit(path: FilePath, kind: FileKind): Permit | undefined {
    const permit = this.writer.permit(this.ruleOf(parentOf(path) ?? MF_PATH), kind === "df" ? "createDf" : "createEf");
    return permit && permit.key === undefined ? this.writer.administration : permit;
  }

  /** Permission for an operation, or else a conflict that says why it is `needed`. */
  demand({ label }: Subject, rule: Rule | undefined, operation: Operation, needed: string): Permit | undefined {
    const permit = this.writer.permit(rule, operation);
    if (permit) return permit;
    const condition = rule?.rules[operation] ?? "never";
    const named = (key: number): number => (key === KeyReference.ADM1 ? admOf(this.dialect) : key);
    const who = describeCondition(typeof condition === "string" ? condition : condition.map(named));
    if (condition === "never") {
      const cure = "Make the layout say what the card holds, or leave the file out.";
      this.conflict(label, `${needed}, and its ${operation} access is never.`, cure);
    } else this.conflict(label, `${needed}, which needs ${who}.`, `Give ${who} under pins.`);
    return undefined;
  }

  /** Plans the content and the life cycle of an EF that is there by now, as `found` and under `rule`. */
  settle(subject: Subject, file: Ef, found: FoundFile, rule: Rule | undefined, spans: readonly Span[]): void {
    const { path, label } = subject;
    const states = [found.fcp.lifeCycle, file.lifeCycle] as const;
    if (states[0] !== states[1] && !states.every(isOperational)) {
      const message = `${contrast("it", describeLifeCycle(states[0]), describeLifeCycle(states[1]))}.`;
      this.conflict(label, message, "Give the card's state as `lifeCycle`, or leave the file out.");
      return;
    }
    const [isHidden, toHide] = [isDeactivated(found.fcp.lifeCycle), isDeactivated(file.lifeCycle)];
    const change = (action: "activate" | "deactivate"): void => {
      const permit = this.demand(subject, rule, action, `the layout has it ${action}d`);
      if (permit) this.add({ path, label, ...permit, action });
    };
    const stays = (why: string): void => this.warn(label, `its content is neither compared nor written: ${why}.`);
    if (file.unknown && !this.created.has(path)) {
      this.unknown.push(label);
      if (isHidden !== toHide) change(toHide ? "deactivate" : "activate");
      return;
    }
    if (isHidden && toHide && !found.content) {
      stays("it is deactivated, as the layout has it");
      return;
    }
    const writable = this.writer.permit(rule, "update") !== undefined;
    // Nobody may update it, and it differs from the layout at most in its per-card fields, as an ICCID does.
    const fixed =
      !writable && !!found.content && piecesFor(withSpansOf(file, found.content, spans), found.content).length === 0;
    if (fixed && spans.length > 0) {
      const outcome = path === ICCID_PATH ? "the script only checks it" : "each card keeps the value that it has";
      this.warn(label, `the card does not let it be updated, so ${outcome}.`);
    }
    const pieces = fixed || (!writable && !found.content) ? [] : piecesFor(file, found.content, spans);
    if (!writable && !found.content) stays(`${found.unread}, and it cannot be updated`);
    else if (!found.content) this.warn(label, `it is written in full, since it was not read: ${found.unread}.`);
    const wakes = isHidden && (!toHide || pieces.length > 0);
    if (wakes) change("activate");
    const permit = pieces.length > 0 && this.demand(subject, rule, "update", "its content differs from the layout's");
    if (permit) this.add({ path, label, ...permit, action: "write", structure: file.structure, pieces });
    if (toHide && (wakes || !isHidden)) change("deactivate");
  }

  get steps(): Step[] {
    return [...this.items].flatMap((item) => ("action" in item ? [item] : item.opening()));
  }

  finish(): Plan {
    const message = `the card keeps its content where the layout's is unknown: ${this.unknown.join(", ")}.`;
    const kept: Diagnostic[] = this.unknown.length > 0 ? [{ severity: "warning", message }] : [];
    return { steps: this.steps, conflicts: this.conflicts, warnings: [...this.warnings, ...kept] };
  }
}
