import { chunks, equalBytes, isBlank, padTo, trimEnd } from "../codec/bytes.js";
import { MAX_RECORDS, MAX_TRANSPARENT_SIZE } from "../tree/limits.js";
import { fidOf } from "../tree/paths.js";
import { type FilePath, LifeCycle, type RecordEf, type Security } from "../tree/tree.js";
import { isProvisional } from "./provisional.js";
import type { Piece, Step } from "./steps.js";
import type { Permit } from "./writer.js";

/** One record of an EF_ARR over the course of a plan. */
export interface RuleRecord {
  /** The rule while files are written, without padding. */
  during: Uint8Array;
  /** The rule that replaces a provisional one at the end. */
  final?: Uint8Array;
  /** No file that we know refers to the record, and it holds no rule of the card's own. */
  free: boolean;
}

interface Place {
  readonly path: FilePath;
  readonly label: string;
  readonly recordLength: number;
  /** Permission to update the records, and to add some by RESIZE FILE. */
  readonly update?: Permit;
  readonly resize?: Permit;
}

/** How a table that the card lacks is made. */
interface Creation extends Permit {
  readonly security: Security;
  readonly sfi?: number;
  readonly fill?: Uint8Array;
}

/** An EF_ARR that is on the card or that the plan creates. No record that holds one of the card's rules is changed. */
export class RuleTable {
  readonly records: RuleRecord[];
  /** Records past the end that some file refers to. A new one there would give that file a rule. */
  private readonly dangling = new Set<number>();
  private readonly before: readonly Uint8Array[];

  constructor(
    readonly place: Place,
    content: Uint8Array,
    readonly creation?: Creation,
  ) {
    this.before = chunks(content, place.recordLength).map((record) => trimEnd(record));
    // A blank record among the card's rules may be meant to deny, so only those after the last rule are free.
    const isSpare = (record: Uint8Array): boolean => isBlank(record) || isProvisional(record);
    const used = this.before.findLastIndex((record) => !isSpare(record)) + 1;
    this.records = this.before.map((during, index) => ({ during, free: index >= used || isProvisional(during) }));
  }

  /** Notes that a file refers to this record, even if that lies past the end. */
  markUsed(number: number): void {
    const record = this.records[number - 1];
    if (record) record.free = false;
    else this.dangling.add(number);
  }

  securityOf(record: RuleRecord): Security {
    return { form: "referenced", arrFid: fidOf(this.place.path), record: this.records.indexOf(record) + 1 };
  }

  /** Takes a record for a rule: a free one, or else one more, if `mayResize` or if the table is still to be made. */
  take(during: Uint8Array, final: Uint8Array | undefined, mayResize: boolean): RuleRecord | undefined {
    const { recordLength, update, resize } = this.place;
    if (!update || Math.max(during.length, final?.length ?? 0) > recordLength) return undefined;
    const free = this.records.find((record) => record.free);
    if (free) return Object.assign(free, { during, final, free: false });
    const count = this.records.length + 1;
    const canGrow = this.creation || (mayResize && resize);
    const fits = count <= MAX_RECORDS && count * recordLength <= MAX_TRANSPARENT_SIZE;
    if (!canGrow || !fits || this.dangling.has(count)) return undefined;
    const record = { during, final, free: false };
    this.records.push(record);
    return record;
  }

  private write(contents: readonly (Uint8Array | undefined)[]): Piece[] {
    return contents.flatMap((bytes, index) => {
      return bytes
        ? [{ into: "record" as const, record: index + 1, bytes: padTo(bytes, this.place.recordLength) }]
        : [];
    });
  }

  private writeStep(pieces: readonly Piece[]): Step[] {
    const { path, label, update } = this.place;
    return pieces.length > 0 ? [{ path, label, ...update, action: "write", structure: "linear", pieces }] : [];
  }

  /** The steps that go before the first file that uses the table. */
  opening(): Step[] {
    const { path, label, recordLength, resize } = this.place;
    const size = Math.max(this.records.length, 1) * recordLength;
    const steps: Step[] = [];
    if (this.creation) {
      const { key, security, sfi, fill } = this.creation;
      const attributes = { fid: fidOf(path), sfi, security, lifeCycle: LifeCycle.ACTIVATED, shareable: true };
      const file: RecordEf = { structure: "linear", recordLength, content: padTo([], size), ...attributes };
      steps.push({ path, label, key, action: "create", file, fill });
    } else if (this.records.length > this.before.length) steps.push({ path, label, ...resize, action: "resize", size });
    const changed = this.records.map(({ during }, index) => {
      const was = this.before[index] ?? this.creation?.fill;
      return was && equalBytes(trimEnd(was), during) ? undefined : during;
    });
    return [...steps, ...this.writeStep(this.write(changed))];
  }

  /**
   * Puts the final rules in place, from the last record back: record 1 may be the table's own rule, which lets us
   * write.
   */
  closing(): Step[] {
    return this.writeStep(this.write(this.records.map(({ final }) => final)).reverse());
  }
}
