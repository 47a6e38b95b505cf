import { equalBytes, isBlank, toHex, trimEnd } from "../codec/bytes.js";
import { stretch } from "../codec/coder.js";
import { type Problem, Scope } from "../codec/scope.js";
import { type Fields, isFields, type Value } from "../codec/shape.js";
import { CodingError } from "../errors/errors.js";
import { type Ef, hasRecords, type RecordEf } from "../tree/tree.js";
import { recordsOf } from "../tree/walk.js";
import { buildBody, contentKey, isRecordStructure } from "./body.js";
import type { Context, EfEntry, FileCoder } from "./entry.js";
import { encodeRecord, encodeValue, needsPlmn, unusedBytes } from "./pieces.js";

/** A body or a record, with what could be understood of it. */
export interface DecodedPart {
  /** From 1. Absent for a body. */
  readonly record?: number;
  readonly bytes: Uint8Array;
  /** Blank, or just as the standard suggests for a record that holds nothing. */
  readonly unused: boolean;
  /** In the form that a layout takes. Absent when the bytes stay hex. */
  readonly value?: Value;
  /** Set when the value is in the draft's coding. */
  readonly draft?: true;
  /** Whether encoding the value gives these very bytes. */
  readonly exact: boolean;
  readonly warnings: readonly string[];
}

/** Decoded values name no files, so encoding them again reads and adds none. */
function detached(): Context {
  const refuse = (): never => {
    throw new CodingError("a decoded value names a file.");
  };
  return { readFile: refuse, addFile: refuse };
}

function spell({ field, message }: Problem): string {
  const path = field.map((key) => (typeof key === "number" ? key + 1 : key)).join(".");
  return path === "" ? message : `${path}: ${message}`;
}

function decodeWith(entry: EfEntry, coder: FileCoder, bytes: Uint8Array): DecodedPart {
  const scope = new Scope();
  const value = scope.attempt(() => {
    if (bytes.length < (coder.length ?? 0)) {
      throw new CodingError(`the coding needs ${coder.length} bytes and there are ${bytes.length}.`);
    }
    return coder.decode(bytes, scope) as Value;
  });
  if (value === undefined) return { bytes, unused: false, exact: false, warnings: scope.problems.map(spell) };
  const isRecord = isRecordStructure(entry.structure);
  if (isRecord && isFields(value) && Object.keys(value).length === 0) {
    return { bytes, unused: true, exact: false, warnings: scope.problems.map(spell) };
  }
  const piece =
    isRecord && isFields(value)
      ? encodeRecord(coder, value, scope, detached())
      : encodeValue(coder, value, scope, detached());
  const again = piece.bytes && piece.bytes.length <= bytes.length && stretch(coder, piece.bytes, bytes.length);
  const exact = again instanceof Uint8Array && equalBytes(again, bytes);
  return { bytes, unused: false, value, exact, warnings: [...new Set(scope.problems.map(spell))] };
}

/** Whether bytes are unused. A number or a service table never is, whatever its bits, nor a default that holds a network. */
function holdsNothing(entry: EfEntry, bytes: Uint8Array): boolean {
  const { coder, initial = "FF.." } = entry;
  const shape = coder?.shape.kind === "list" ? coder.shape.of : coder?.shape;
  if ((shape?.kind === "integer" || entry.serviceNames) && bytes.length > 0) return false;
  if (initial.includes("FF") && isBlank(bytes)) return true;
  // A body's default of a fixed length is a value like any other, such as the routing indicator 0.
  if (coder && entry.structure === "transparent" && !initial.includes("..")) return false;
  return !needsPlmn(initial) && equalBytes(bytes, unusedBytes(entry, bytes.length));
}

/** Decodes a body, or one record. It never throws: what makes no sense stays hex, with a warning. */
export function decodePart(entry: EfEntry | undefined, bytes: Uint8Array): DecodedPart {
  const unused = entry ? holdsNothing(entry, bytes) : isBlank(bytes);
  if (unused || !entry?.coder) return { bytes, unused, exact: false, warnings: [] };
  const published = decodeWith(entry, entry.coder, bytes);
  // Cards leave files blank whose default is something else.
  if (!published.exact && isBlank(bytes)) return { bytes, unused: true, exact: false, warnings: [] };
  const draft = published.value === undefined && entry.draftCoder && decodeWith(entry, entry.draftCoder, bytes);
  return draft && draft.value !== undefined ? { ...draft, draft: true } : published;
}

/** The body, or each record. */
export function decodeParts(entry: EfEntry | undefined, file: Ef): DecodedPart[] {
  if (!hasRecords(file)) return [decodePart(entry, file.content)];
  return recordsOf(file).map((bytes, index) => ({ record: index + 1, ...decodePart(entry, bytes) }));
}

/** Whether a layout with this value gives the same bytes. Its text is read as NFC, which must not change the value. */
function isWritable({ exact, value }: DecodedPart): boolean {
  const json = JSON.stringify(value);
  return exact && json === json.normalize("NFC");
}

/**
 * Hex without its padding, but of one byte at least, which tells a blank record from an unused one. A coding that is
 * padded in its middle keeps all its bytes.
 */
function rawHex(entry: EfEntry | undefined, bytes: Uint8Array): string {
  const kept = trimEnd(bytes).length;
  return toHex(kept > 0 && entry?.coder?.tail ? bytes : bytes.subarray(0, Math.max(1, kept)));
}

function typedRecords(entry: EfEntry | undefined, file: RecordEf): Fields {
  const parts = decodeParts(entry, file);
  const typed = parts.filter(isWritable);
  const draft = typed.length > 0 && typed.every((part) => part.draft);
  const unused = unusedBytes(entry, file.recordLength);
  const records = parts.map((part): Fields => {
    if (equalBytes(part.bytes, unused)) return {};
    const fits = isWritable(part) && Boolean(part.draft) === draft;
    return fits && isFields(part.value) ? part.value : { hex: rawHex(entry, part.bytes) };
  });
  const used = records.slice(0, records.findLastIndex((record) => Object.keys(record).length > 0) + 1);
  return { ...(draft && { coding: "draft" }), records: used };
}

function typedBody(entry: EfEntry | undefined, file: Ef): Fields | undefined {
  const part = decodePart(entry, file.content);
  return isWritable(part) ? { [contentKey(entry, file.structure)]: part.value } : undefined;
}

/**
 * What a layout says to get this file's content, beside its stated dimensions: nothing when it is the default, typed
 * values wherever encoding them gives the same bytes, and hex elsewhere.
 */
export function typedContent(catalogEntry: EfEntry | undefined, file: Ef): Fields {
  const { structure, content } = file;
  const entry = catalogEntry?.structure === structure ? catalogEntry : undefined;
  const settings = hasRecords(file)
    ? { recordLength: file.recordLength, recordCount: content.length / file.recordLength }
    : { size: file.structure === "bertlv" ? file.capacity : content.length };
  const buildsTheSame = (values: Fields): boolean => {
    const scope = new Scope();
    const body = buildBody({ entry, structure, settings, values }, scope, detached());
    return !scope.failed && equalBytes(body.content, content);
  };
  if (buildsTheSame({})) return {};
  const typed = hasRecords(file) ? typedRecords(entry, file) : typedBody(entry, file);
  if (typed && buildsTheSame(typed)) return typed;
  if (hasRecords(file)) return { records: recordsOf(file).map((record) => ({ hex: rawHex(entry, record) })) };
  return { hex: structure === "bertlv" ? toHex(content) : rawHex(entry, content) };
}
