import { setImmediate } from "node:timers/promises";
import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import type { Delivery } from "../report/delivery.js";
import type { NamedFile } from "../system/manifest.js";
import type { Plan } from "./columns.js";
import type { ListFindings } from "./findings.js";
import type { Folder } from "./folder.js";
import { type CardList, ListLimit, listError, noCards, type Row, tooManyCards } from "./list/list.js";
import { Production, type ProductionSettings } from "./production.js";
import { RowReader } from "./rows.js";
import type { Wrapping } from "./wrapping.js";

/** Cards count from 1, without the title, the header and empty rows. Both ends are included. */
export interface Slice {
  readonly first: number;
  readonly last?: number;
}

export interface RunSettings extends ProductionSettings {
  readonly rows?: Slice;
  readonly signal?: AbortSignal;
  readonly wrapping?: Wrapping;
}

export interface Tally {
  readonly name?: string;
  readonly cards: number;
  /** The cards in the whole list. */
  readonly listed: number;
  readonly firstIccid: string;
  readonly lastIccid: string;
}

/** How long the work may keep a signal waiting, in milliseconds. */
const LONGEST_BUSY = 50;
/** The clock is read once in so many rows. */
const CLOCK_INTERVAL = 16;
/** Of the warnings that are given only once. Further ones may be repeated, so that memory stays bounded. */
const MAX_REMEMBERED = 1000;

/** One pass over a card list. After an error it only checks, so that one run reports many. */
export class Run {
  private production?: Production;
  /** A warning about the layout is given once, not for each card. */
  private readonly said = new Set<string>();
  /** Cards of one shape share the objects of such warnings, so a repeat is found without spelling it out. */
  private readonly repeated = new WeakSet<Diagnostic>();
  private tally = { cards: 0, firstIccid: "", lastIccid: "" };

  constructor(
    private readonly settings: RunSettings,
    private readonly list: CardList,
    private readonly plan: Plan,
    private readonly findings: ListFindings,
    private readonly folder: Folder,
  ) {}

  async complete(): Promise<Tally> {
    const {
      layout,
      transportKey,
      signal,
      rows: { first, last = Number.POSITIVE_INFINITY } = { first: 1 },
    } = this.settings;
    const { list, findings } = this;
    const reader = new RowReader(layout, list, this.plan, findings, transportKey);
    let [listed, seen, rested] = [0, 0, performance.now()];
    for await (const row of list.rows) {
      if (++seen % CLOCK_INTERVAL === 0 && performance.now() - rested > LONGEST_BUSY) {
        await setImmediate();
        signal?.throwIfAborted();
        rested = performance.now();
      }
      if (this.folder.files.busy) await this.folder.files.settle();
      if (!reader.isCard(row)) continue;
      if (++listed > ListLimit.CARDS) {
        throw tooManyCards(list, row, `${ListLimit.CARDS} cards, the limit`);
      }
      if (listed < first || listed > last) reader.checkIdentity(row);
      else this.makeCard(reader, row);
    }
    findings.throwErrors();
    if (listed === 0) throw noCards(list);
    if (listed < first)
      throw listError(list.file, undefined, `the list has only ${listed} cards.`, "Give --rows a lower first card.");
    return { ...this.tally, name: this.production?.name, listed };
  }

  /** The report, once `complete` has run. */
  signOff(delivery: Delivery): NamedFile {
    if (!this.production) throw new RangeError("a batch without a card has no report");
    return this.production.report(this.findings.warnings, delivery);
  }

  private makeCard(reader: RowReader, row: Row): void {
    const { wrapping } = this.settings;
    const cells = reader.read(row);
    if (!cells) return;
    const values = wrapping?.layoutValues(cells) ?? cells;
    const report = (finding: Diagnostic): void => this.report(finding, row.line);
    try {
      const wrap = wrapping?.wrapperFor(cells);
      if (!this.production) {
        this.production = new Production(this.settings, this.folder, values, wrap);
        this.production.warnings.forEach(report);
      }
      const card = this.production.maker.make(values, report, wrap);
      if (this.findings.failed) return;
      reader.compareStated(row, (name) => this.production?.factOf(card, name));
      this.tally.lastIccid = this.production.write(card);
      if (this.tally.cards++ === 0) this.tally.firstIccid = this.tally.lastIccid;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      error.diagnostics.forEach(report);
      // No other row would mend a fault of the layout itself.
      const inLayout = (finding: Diagnostic): boolean =>
        finding.severity === "error" && this.columnOf(finding) === undefined;
      if (!this.production && error.diagnostics.some(inLayout)) this.findings.throwErrors();
    }
  }

  private columnOf({ parameter }: Diagnostic): number | undefined {
    return this.plan.sources.find((source) => source.parameter.name === parameter)?.column;
  }

  /**
   * A finding about a column's value names its row. One about the layout has no row, unless only a later card shows it.
   */
  private report(finding: Diagnostic, line: number): void {
    if (this.repeated.has(finding)) return;
    const { severity, place, subject, message } = finding;
    const column = this.columnOf(finding);
    if (column === undefined && severity === "warning") {
      this.repeated.add(finding);
      const key = JSON.stringify([place, subject, message]);
      if (this.said.has(key)) return;
      if (this.said.size < MAX_REMEMBERED) this.said.add(key);
      this.findings.note(finding);
    } else if (column !== undefined || this.production) this.findings.addFromLayout(finding, line, column);
    else this.findings.note(finding);
  }
}
