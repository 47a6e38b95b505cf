import { chunks, concatAll, isBlank, padTo, toHex, trimEnd } from "../../codec/bytes.js";
import { MAX_RECORD_LENGTH, MAX_RECORDS } from "../../tree/limits.js";
import { childOf, childrenOf } from "../document/node.js";
import type { Findings } from "../findings.js";
import type { EfDraft } from "./draft.js";

/** An EF_ARR that takes derived rules after those that the layout gave it. */
export class RuleTable {
  private readonly records: Uint8Array[];
  private readonly numbers = new Map<string, number>();
  /** Records that the layout lists, or that a file refers to, stay as they are even when blank. */
  private readonly reserved = new Set<number>();

  constructor(private readonly file: EfDraft) {
    const { body, site } = file;
    this.records = body?.recordLength ? chunks(body.content, body.recordLength) : [];
    const listed = childOf(site.node, "records");
    this.records.forEach((record, index) => {
      const key = toHex(trimEnd(record));
      if (!this.numbers.has(key)) this.numbers.set(key, index + 1);
      if (!isBlank(record) || index < (listed ? childrenOf(listed).length : 0)) this.reserved.add(index + 1);
    });
  }

  get count(): number {
    return this.records.length;
  }

  reserve(record: number): void {
    this.reserved.add(record);
  }

  recordFor(rule: Uint8Array): number {
    const known = this.numbers.get(toHex(rule));
    if (known) return known;
    let record = 1;
    while (this.reserved.has(record)) record++;
    this.records[record - 1] = rule;
    this.reserved.add(record);
    this.numbers.set(toHex(rule), record);
    return record;
  }

  finish(findings: Findings): void {
    const { site, settings } = this.file;
    const longest = this.records.reduce((length, record) => Math.max(length, record.length), 1);
    const [room, count] = [settings.recordLength ?? longest, settings.recordCount ?? Math.max(1, this.count)];
    if (longest > MAX_RECORD_LENGTH || this.count > MAX_RECORDS) {
      const message = `the access rules need ${this.count} records of ${longest} bytes, which no EF_ARR can have.`;
      findings.error(site, [], message, "Give more files the same access, and name fewer keys in each.");
      return;
    }
    if (longest > room) {
      const message = `a derived access rule needs ${longest} bytes and the record has room for ${room}.`;
      findings.error(site, ["recordLength"], message, `Raise recordLength to ${longest}, or leave it out.`);
    }
    if (this.count > count) {
      const message = `the access rules need ${this.count} records and the file has ${count}.`;
      findings.error(site, ["recordCount"], message, `Raise recordCount to ${this.count}, or leave it out.`);
    }
    const recordLength = Math.max(room, longest);
    const records = Array.from({ length: Math.max(count, this.count) }, (_, index) => this.records[index] ?? []);
    this.file.body = { content: concatAll(records.map((record) => padTo(record, recordLength))), recordLength };
  }
}
