import { concat, equalBytes, fromHex, hexOf, readUint } from "../codec/bytes.js";
import { encodeRules, type FileKind } from "../tree/access.js";
import { ruleDifferences, sameRule, userOperationsOf } from "../tree/compare.js";
import { childPath, fidOf, parentOf } from "../tree/paths.js";
import { arrDirectories, decodeRule, type Rule, ruleAt, ruleSource } from "../tree/state.js";
import { type FilePath, isDeactivated, MF_PATH, type Security } from "../tree/tree.js";
import type { Draft } from "./draft.js";
import { isProvisional, provisionalRule } from "./provisional.js";
import { type RuleRecord, RuleTable } from "./rule-table.js";
import type { Step } from "./steps.js";

/**
 * The record length of an EF_ARR of our own. It holds any rule with two keys an operation, and is unusual enough for a
 * later run to know the file by, even while nothing refers to it.
 */
const OWN_RECORD_LENGTH = 113;
const OWN_TABLES_PER_DIRECTORY = 4;
const ARR_OPERATIONS = userOperationsOf({ structure: "linear" });

/** The first identifier in the MF, one level down or in an ADF, and deeper. */
type Series = readonly [number, number, number];

function tablePaths(directory: FilePath, [inMf, below, deeper]: Series): FilePath[] {
  const levelBelowTop = directory.split("/").length - (directory.startsWith(MF_PATH) ? 2 : 1);
  const first = directory === MF_PATH ? inMf : levelBelowTop === 0 ? below : deeper;
  return Array.from({ length: OWN_TABLES_PER_DIRECTORY }, (_, index) => childPath(directory, first + index));
}

/**
 * Where an EF_ARR of our own may lie. We know of no standard or vendor that uses these. CPHS has 6F11 to 6F19, and
 * DF_5GS is counting up through 4F1X.
 */
export function ownTablePaths(directory: FilePath): FilePath[] {
  return tablePaths(directory, [0x2fea, 0x6f1c, 0x4f9a]);
}

/** Where the first release put them. One that a card has is still used. */
export function formerTablePaths(directory: FilePath): FilePath[] {
  return tablePaths(directory, [0x2fe6, 0x6f16, 0x4f16]);
}

/** Where a new file's rule lies, and the rule that is in force while the plan runs. */
export interface Placement {
  readonly security: Security;
  readonly during: Rule;
}

/** Finds each new file's rule a record in an EF_ARR that the file's search reaches. */
export class RuleBook {
  private readonly tables = new Map<FilePath, RuleTable>();

  /** `layoutTables` are the layout's own EF_ARRs. */
  constructor(
    private readonly draft: Draft,
    layoutTables: ReadonlySet<FilePath>,
  ) {
    const { card } = draft;
    const uses = [...card.keys()].flatMap((path) => ruleSource(card, path) ?? []);
    const referenced = new Set(uses.map(({ arr }) => arr));
    for (const [path, { fcp }] of card) {
      const directory = parentOf(path) ?? MF_PATH;
      const own =
        fcp.recordLength === OWN_RECORD_LENGTH &&
        [...ownTablePaths(directory), ...formerTablePaths(directory)].includes(path);
      if (own || referenced.has(path) || layoutTables.has(path)) this.load(path);
    }
    for (const { arr, record } of uses) this.tables.get(arr)?.markUsed(record);
    for (const path of this.tables.keys()) if (!layoutTables.has(path)) this.resume(path, this.ownTableRule(), "ef");
  }

  private load(path: FilePath): void {
    const { card, writer, dialect } = this.draft;
    const { fcp, content } = card.get(path) ?? {};
    if (!content || fcp?.structure !== "linear" || !fcp.recordLength || isDeactivated(fcp.lifeCycle)) return;
    const rules = ruleAt(card, path)?.rules;
    const update = writer.asIssuer(rules?.update);
    const resize = dialect.resize ? writer.asIssuer(rules?.resize) : undefined;
    const place = { path, label: this.draft.labelOf(path), recordLength: fcp.recordLength, update, resize };
    this.tables.set(path, new RuleTable(place, content));
  }

  private ownTableRule(): Rule {
    const adm = [this.draft.adm];
    const rules = { read: "always", update: adm, deactivate: adm, activate: adm, delete: adm, resize: adm } as const;
    return { rules, complete: true, bytes: encodeRules(rules, "ef") };
  }

  /** If an interrupted run left this file under the provisional form of `final`, plans the rest and returns that form. */
  resume(path: FilePath, final: Rule, kind: FileKind): Rule | undefined {
    const source = ruleSource(this.draft.card, path);
    const record = source && this.tables.get(source.arr)?.records[source.record - 1];
    const during = provisionalRule(final, kind, this.draft.adm);
    if (!record || !final.bytes || !equalBytes(record.during, during.bytes)) return undefined;
    if (record.final && !equalBytes(record.final, final.bytes)) return undefined;
    record.final = final.bytes;
    return during;
  }

  /** The tables that a file at this path can refer to, nearest first. A nearer file of the same identifier hides one. */
  private visibleFrom(path: FilePath): RuleTable[] {
    const directories = arrDirectories(path);
    return directories.flatMap((directory, distance) =>
      [...this.tables.values()].filter(({ place }) => {
        const hidden = (nearer: FilePath): boolean => this.draft.willExist(childPath(nearer, fidOf(place.path)));
        return parentOf(place.path) === directory && !directories.slice(0, distance).some(hidden);
      }),
    );
  }

  private find(tables: readonly RuleTable[], pick: (table: RuleTable) => RuleRecord | undefined): Security | undefined {
    for (const table of tables) {
      const record = pick(table);
      if (!record) continue;
      this.draft.reserve(table);
      return table.securityOf(record);
    }
    return undefined;
  }

  /**
   * In order of preference: a record that holds the rule, a free record, a record more, a table of our own.
   * `provisional` asks for a rule that admits the writer until the end.
   */
  place(path: FilePath, final: Rule, kind: FileKind, provisional: boolean): Placement | undefined {
    if (!final.bytes) return undefined;
    const widened = provisionalRule(final, kind, this.draft.adm);
    const [first, last] = provisional ? [widened.bytes, final.bytes] : [final.bytes, undefined];
    const holds = (record: RuleRecord): boolean => {
      if (record.free || (record.final ? !equalBytes(record.during, widened.bytes) : provisional)) return false;
      return sameRule(decodeRule(record.final ?? record.during, kind), final, kind);
    };
    const tables = this.visibleFrom(path);
    const take = (mayResize: boolean) => (table: RuleTable) => table.take(first, last, mayResize);
    const needed = Math.max(first.length, last?.length ?? 0);
    const security =
      this.find(tables, (table) => table.records.find(holds)) ??
      this.find(tables, take(false)) ??
      this.find(tables, take(true)) ??
      this.find(
        this.openOwnTable(arrDirectories(path)[0] ?? MF_PATH, needed),
        (table) => table.records.find(holds) ?? take(false)(table),
      );
    return security && { security, during: provisional ? widened : final };
  }

  private openOwnTable(directory: FilePath, needed: number): RuleTable[] {
    const taken = (path: FilePath): boolean =>
      arrDirectories(path).some((above) => this.draft.isNamed(childPath(above, fidOf(path))));
    const path = ownTablePaths(directory).find((candidate) => !taken(candidate));
    if (path === undefined) return [];
    const label = `${this.draft.labelOf(directory)}/${hexOf(fidOf(path), 2)} (access rules)`.replace(/^MF\//, "");
    const table = this.open(path, label, Math.max(needed, OWN_RECORD_LENGTH), this.ownTableRule());
    return table ? [table] : [];
  }

  /** With no dump, the dialect may name a rule that all of its cards have, for a new table to go under. */
  private familyRule(path: FilePath): Security | undefined {
    const { mfArrRule, adfArrRule } = this.draft.dialect;
    const rule = fromHex(path.startsWith(MF_PATH) ? mfArrRule : adfArrRule);
    if (!this.draft.isBlind || rule.length === 0) return undefined;
    return { form: "referenced", arrFid: readUint(rule, 0, 2), record: readUint(rule, 2, 1) };
  }

  /** Plans a new EF_ARR under the rule `own`. Undefined when that rule can be put nowhere, or no EF can be created. */
  open(path: FilePath, label: string, leastLength: number, own: Rule, sfi?: number): RuleTable | undefined {
    const { writer, dialect } = this.draft;
    const permit = this.draft.creationPermit(path, "ef");
    if (!permit || !own.bytes) return undefined;
    const lends = ({ during, free }: RuleRecord): boolean =>
      !free && !isProvisional(during) && ruleDifferences(decodeRule(during, "ef"), own, ARR_OPERATIONS).length === 0;
    const update = writer.asIssuer(own.rules.update);
    // The new table would hide any other of its identifier from itself.
    const lenders = update ? this.visibleFrom(path).filter(({ place }) => fidOf(place.path) !== fidOf(path)) : [];
    const borrowed = this.find(lenders, (table) => table.records.find(lends)) ?? this.familyRule(path);
    if (!borrowed && !dialect.fillPatterns) return undefined;
    // With no rule to borrow, the table is its own EF_ARR: CREATE FILE fills every record with its rule.
    const during = provisionalRule(own, "ef", this.draft.adm).bytes;
    const recordLength = borrowed ? leastLength : Math.max(leastLength, during.length, own.bytes.length);
    const fill = borrowed ? undefined : concat(during, during.length < recordLength ? [0xff] : []);
    const security = borrowed ?? { form: "referenced", arrFid: fidOf(path), record: 1 };
    const place = { path, label, recordLength, update: borrowed ? update : writer.administration };
    const table = new RuleTable(place, new Uint8Array(), { ...permit, security, sfi, fill });
    if (!borrowed) table.take(during, own.bytes, false);
    this.tables.set(path, table);
    this.draft.created.add(path);
    this.draft.reserve(table);
    return table;
  }

  /** The steps that make rules final: in the tables below a directory, or in all that are still open. */
  close(directory?: FilePath): Step[] {
    const paths = [...this.tables.keys()].filter((path) => directory === undefined || path.startsWith(`${directory}/`));
    const steps = paths.flatMap((path) => this.tables.get(path)?.closing() ?? []);
    for (const path of paths) this.tables.delete(path);
    return steps;
  }
}
