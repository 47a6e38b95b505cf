import { chunks, concatAll, equalBytes, fromHex, hexOf, padTo, trimEnd } from "../codec/bytes.js";
import { readTlvs } from "../codec/tlv.js";
import { MAX_DATA } from "../script/apdu.js";
import type { Slot } from "../script/script.js";
import { type CardTree, type Ef, type FilePath, hasRecords, type RecordEf } from "../tree/tree.js";
import type { Piece, Span } from "./steps.js";

export type { Span };

/** A longer filling pattern would save little, and crowd CREATE FILE. */
const MAX_FILL_LENGTH = 32;

/** Where a file's content has per-card fields. */
export function spansOf(tree: CardTree, path: FilePath): Span[] {
  return tree.perCard.flatMap((field) => (field.in === "content" && field.path === path ? [field] : []));
}

/** Each span as a whole field, with its offset in the file's content. */
export function slotsOf(spans: readonly Span[]): Slot[] {
  return spans.map(({ name, offset, length }) => ({ field: name, fieldOffset: 0, offset, length }));
}

/** The file with another card's bytes in its per-card fields. */
export function withSpansOf(file: Ef, other: Uint8Array, spans: readonly Span[]): Ef {
  const content = file.content.map((byte, at) => (touches(spans, at, 1) ? (other[at] ?? byte) : byte));
  return { ...file, content };
}

function touches(spans: readonly Span[], offset: number, length: number): boolean {
  return spans.some((span) => span.offset < offset + length && offset < span.offset + span.length);
}

function bodyPieces(content: Uint8Array, before: Uint8Array | undefined, spans: readonly Span[]): Piece[] {
  const differs = (at: number): boolean => before?.[at] !== content[at] || touches(spans, at, 1);
  const pieces: Piece[] = [];
  for (let offset = 0; offset < content.length; offset++) {
    if (!differs(offset)) continue;
    let end = Math.min(offset + MAX_DATA, content.length);
    while (!differs(end - 1)) end--;
    pieces.push({ into: "body", offset, bytes: content.subarray(offset, end) });
    offset = end - 1;
  }
  return pieces;
}

function recordPieces(file: RecordEf, before: Uint8Array | undefined, spans: readonly Span[]): Piece[] {
  const length = file.recordLength;
  const old = before ? chunks(before, length) : [];
  const records = chunks(file.content, length).map((bytes, index) => ({ record: index + 1, bytes }));
  const changed = records.filter(({ record, bytes }) => {
    const was = old[record - 1];
    return !was || !equalBytes(was, bytes) || touches(spans, (record - 1) * length, length);
  });
  if (file.structure === "linear") return changed.map((piece) => ({ into: "record", ...piece }));
  const last = changed.at(-1)?.record;
  if (last === undefined) return [];
  // Each push moves every record down, so the records after the last changed one stay right only if all were alike.
  const alike = old.length === records.length && old.every((was) => equalBytes(was, old[0] ?? was));
  return (alike ? records.slice(0, last) : records).reverse().map((piece) => ({ into: "cycle", ...piece }));
}

/** A BER-TLV file's objects by tag. Their order is the card's own affair. */
export function objectsOf(content: Uint8Array): Map<number, { offset: number; bytes: Uint8Array }> {
  return new Map(
    readTlvs(content).map(({ tag, start, end }) => [tag, { offset: start, bytes: content.subarray(start, end) }]),
  );
}

function objectPieces(content: Uint8Array, before: Uint8Array | undefined, spans: readonly Span[]): Piece[] {
  const [wanted, old] = [objectsOf(content), objectsOf(before ?? new Uint8Array())];
  const same = (tag: number): boolean => {
    const [now, was] = [wanted.get(tag), old.get(tag)];
    return !!now && !!was && equalBytes(now.bytes, was.bytes) && !touches(spans, now.offset, now.bytes.length);
  };
  // What goes or changes is deleted first, so that the new objects find their room in any order.
  const deletions = [...old.keys()].filter((tag) => !same(tag));
  return [
    ...deletions.map((tag): Piece => ({ into: "object", offset: content.length, bytes: fromHex(hexOf(tag)) })),
    ...[...wanted].filter(([tag]) => !same(tag)).map(([, object]): Piece => ({ into: "object", ...object })),
  ];
}

/** The writes that turn `before` into the file's content: all of it when `before` is unknown, and always the spans. */
export function piecesFor(file: Ef, before: Uint8Array | undefined, spans: readonly Span[] = []): Piece[] {
  if (hasRecords(file)) return recordPieces(file, before, spans);
  return (file.structure === "bertlv" ? objectPieces : bodyPieces)(file.content, before, spans);
}

/** What a new file holds: FF, or in each record the pattern with its last byte repeated (TS 102 222 6.3.2.2.2). */
export function contentWhenCreated(file: Ef, fill: Uint8Array = Uint8Array.of(0xff)): Uint8Array {
  if (file.structure === "bertlv") return new Uint8Array();
  const length = hasRecords(file) ? file.recordLength : file.content.length;
  const part = padTo(fill.subarray(0, length), length, fill.at(-1));
  return hasRecords(file) ? concatAll(chunks(file.content, length).map(() => part)) : part;
}

/** A filling pattern that saves at least two commands, taken from the file's last record or from its body. */
export function fillFor(file: Ef, spans: readonly Span[]): Uint8Array | undefined {
  if (file.structure === "bertlv" || spans.length > 0) return undefined;
  const part = hasRecords(file) ? file.content.subarray(-file.recordLength) : file.content;
  const fill = part.subarray(0, trimEnd(part, part.at(-1)).length + 1);
  if (fill.length === 0 || fill.length > MAX_FILL_LENGTH) return undefined;
  const commands = (pattern?: Uint8Array): number => piecesFor(file, contentWhenCreated(file, pattern)).length;
  return commands() - commands(fill) >= 2 ? fill : undefined;
}
