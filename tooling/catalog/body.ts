import { hexOf, isBlank, padTo } from "../codec/bytes.js";
import { stretchInto } from "../codec/coder.js";
import type { Scope } from "../codec/scope.js";
import { choice, type Fields, hex, list, type Shape } from "../codec/shape.js";
import { isContextSpecific, readTlvs } from "../codec/tlv.js";
import { CodingError } from "../errors/errors.js";
import { MAX_BERTLV_SIZE, MAX_RECORD_LENGTH, MAX_RECORDS, MAX_TRANSPARENT_SIZE } from "../tree/limits.js";
import type { Ef } from "../tree/tree.js";
import type { Context, DerivedFile, EfEntry, FileCoder, Piece, Settings } from "./entry.js";
import { encodeRecord, encodeValue, isBlankWhenUnused, needsPlmn, onceFor, rawPiece, unusedBytes } from "./pieces.js";
import { asContent, changeServices, changeShapes } from "./service-changes.js";

export interface BodyRequest {
  /** Absent for a file outside the catalog. */
  readonly entry?: EfEntry;
  readonly structure: Ef["structure"];
  readonly settings: Settings;
  /** The keys of `contentShapes`, each held to its shape. */
  readonly values: Fields;
  readonly derived?: DerivedFile;
  /** Gives dimensions that the layout leaves open at least their usable values: all, or only a parallel file's count. */
  readonly usable?: "all" | "parallel";
}

/** After an error it is a stand-in of a valid form. */
export interface Body {
  readonly content: Uint8Array;
  readonly recordLength?: number;
  readonly capacity?: number;
  /** The dimensions that it would have had without `usable`, where they differ. */
  readonly least?: Ef["least"];
  /** The length follows from typed content alone, and is less than the catalog's usable one. */
  readonly tight?: true;
  /** For a service table that has only `enable` and `disable`, the bits of their services. */
  readonly givenBits?: Uint8Array;
}

const LIMITS = {
  transparent: MAX_TRANSPARENT_SIZE,
  bertlv: MAX_BERTLV_SIZE,
  linear: MAX_RECORD_LENGTH,
  cyclic: MAX_RECORD_LENGTH,
} as const;

export function isRecordStructure(structure: Ef["structure"]): boolean {
  return structure === "linear" || structure === "cyclic";
}

/** The layout key that holds a file's typed content. */
export function contentKey(entry: EfEntry | undefined, structure: Ef["structure"]): string {
  return isRecordStructure(structure) ? "records" : (entry?.key ?? "content");
}

/** The keys that can give a file its content. */
export function contentShapes(entry: EfEntry | undefined, structure: Ef["structure"]): Record<string, Shape> {
  const coders = entry?.structure === structure ? [entry.coder, entry.draftCoder] : [];
  const [coder, draftCoder] = coders;
  if (!isRecordStructure(structure)) {
    const typed = entry && coder && { [contentKey(entry, structure)]: coder.shape, ...changeShapes(entry) };
    return { ...typed, hex: hex("The body as raw bytes.") };
  }
  const typed = coders.flatMap((one) => (one?.shape.kind === "object" ? Object.entries(one.shape.fields) : []));
  const fields = { ...Object.fromEntries(typed), hex: hex("The record as raw bytes.") };
  return {
    records: list({ kind: "object", fields, required: [] }, "From record 1. An empty one is unused.", {
      max: MAX_RECORDS,
    }),
    ...(draftCoder && { coding: choice(["published", "draft"], "Without it, the published coding.") }),
  };
}

/** Undefined when neither the layout nor a deriver gives content. */
function piecesOf(
  request: BodyRequest,
  coder: FileCoder | undefined,
  scope: Scope,
  context: Context,
): readonly Piece[] | undefined {
  const { entry, structure, values, derived } = request;
  const key = contentKey(entry, structure);
  const value = values[key];
  if (derived?.pieces) {
    for (const one of [key, "hex"]) {
      if (values[one] === undefined) continue;
      const source = derived.scope.field.findLast((step) => typeof step === "string");
      scope.at(one).error(`the content already follows from ${source}.`, `Remove ${one} here.`);
    }
    return derived.pieces;
  }
  if (value !== undefined && values.hex !== undefined)
    scope.at("hex").error(`the file has both ${key} and hex.`, `Remove ${key} or hex.`);
  if (typeof values.hex === "string") return [rawPiece(values.hex, scope.at("hex"))];
  if (value === undefined) return undefined;
  if (isRecordStructure(structure)) {
    return (value as readonly Fields[]).map((record, index) => {
      const at = scope.at(key, index);
      return onceFor(record, at, context, () => encodeRecord(coder, record, at, context));
    });
  }
  return coder && [encodeValue(coder, value, scope.at(key), context)];
}

function checkDefault({ entry, structure, derived }: BodyRequest, scope: Scope, context: Context): void {
  if (!entry) return;
  if (entry.initial === undefined && !derived) {
    const ways = isRecordStructure(structure)
      ? "records, or records: [] for a file of unused records"
      : `${entry.coder ? `${contentKey(entry, structure)}, or ` : ""}hex; hex: "" leaves it blank`;
    scope.error("the content is operator dependent: the standard suggests none.", `Give ${ways}.`);
  } else if (needsPlmn(entry.initial ?? "") && context.plmn === undefined) {
    scope.error("the default content holds an MCC and MNC.", "Add plmn, such as 001-01, at the top of the layout.");
  }
}

interface Room {
  readonly length: number;
  readonly setting: "size" | "recordLength";
  /** The most that the setting may be. */
  readonly most: number;
}

function reportOverflow(
  { bytes, raw, scope }: Piece,
  coder: FileCoder | undefined,
  { length, setting, most }: Room,
): void {
  const needed = bytes?.length ?? 0;
  const elastic = !raw && coder?.elastic && coder.elastic.besides <= length ? coder.elastic : undefined;
  const { field = raw ? "hex" : "content", besides = 0 } = elastic ?? {};
  const holder = setting === "size" ? "file" : "record";
  (elastic ? scope.at(field) : scope).error(
    `the ${field} needs ${needed - besides} bytes and the ${holder} has room for ${length - besides}.`,
    needed <= most
      ? `Raise ${setting} to ${needed}, or leave it out.`
      : `Shorten the ${field}: this ${holder} has ${most} bytes at most.`,
  );
}

/** The length of the body or of a record: the layout's, else the least that fits. Raw bytes may break the standard. */
function roomFor(
  { entry, structure, settings }: BodyRequest,
  pieces: readonly Piece[],
  scope: Scope,
): Room | undefined {
  const setting = isRecordStructure(structure) ? "recordLength" : "size";
  const stated = settings[setting];
  const raw = pieces.some((piece) => piece.raw && ((piece.bytes?.length ?? 0) > 0 || stated === 0));
  const { minLength = 0, maxLength = LIMITS[structure] } = raw ? {} : (entry ?? {});
  const longest = pieces.reduce((most, { bytes }) => Math.max(most, bytes?.length ?? 0), 0);
  if (stated === undefined) {
    const length = longest > 0 ? Math.min(maxLength, Math.max(longest, minLength)) : entry?.length;
    if (length === undefined) scope.error(`the file has neither content nor a ${setting}.`, `Give it ${setting}.`);
    else if (raw && entry && (length < (entry.minLength ?? 0) || length > (entry.maxLength ?? length))) {
      scope.warn(`${entry.clause} does not allow a ${setting} of ${length}.`, `Check the hex, or state ${setting}.`);
    }
    return length === undefined ? undefined : { length, setting, most: maxLength };
  }
  if (stated > LIMITS[structure] || stated < minLength) {
    const needed = Math.min(maxLength, Math.max(longest, minLength));
    const [message, cure] =
      stated < minLength
        ? [`${entry?.clause} asks for at least ${minLength} bytes.`, `Raise ${setting} to ${needed}, or leave it out.`]
        : [`the limit for ${setting} is ${LIMITS[structure]}.`, `Lower ${setting}.`];
    scope.at(setting).error(message, cure);
    return undefined;
  }
  if (stated > maxLength) {
    scope.at(setting).warn(`${entry?.clause} gives this file ${maxLength} bytes at most.`, `Leave ${setting} out.`);
  }
  return { length: stated, setting, most: Math.max(stated, maxLength) };
}

function recordCountOf({ entry, settings, derived }: BodyRequest, pieces: readonly Piece[], scope: Scope): number {
  const count = settings.recordCount ?? derived?.recordCount ?? (pieces.length || (entry?.recordCount ?? 1));
  if (pieces.length > count) {
    scope
      .at("recordCount")
      .error(
        `there are ${pieces.length} records and room for ${count}.`,
        `Raise recordCount to ${pieces.length}, or leave it out.`,
      );
  } else if (derived?.recordCount !== undefined && count !== derived.recordCount) {
    scope
      .at("recordCount")
      .error(
        `the files that run parallel to this one have ${derived.recordCount} records.`,
        "State recordCount on one of them only.",
      );
  }
  return Math.max(count, pieces.length);
}

/** Raw bytes keep their length, because nothing says where their padding belongs. */
function usableLength({ entry, settings }: BodyRequest, pieces: readonly Piece[], room: Room | undefined): number {
  const open = room && settings[room.setting] === undefined && settings.size === undefined;
  return open && !pieces.some(({ raw }) => raw) ? (entry?.length ?? 0) : 0;
}

function usableCount({ entry, settings, derived, usable }: BodyRequest): number {
  if (!usable || settings.recordCount !== undefined || settings.size !== undefined) return 0;
  if (derived?.recordCount !== undefined) return derived.usableCount ?? 0;
  return usable === "all" ? (entry?.recordCount ?? 0) : 0;
}

/** A BER-TLV file holds context-specific objects, each tag once, and no padding (TS 102 221 11.3). */
function withoutPadding(bytes: Uint8Array): Uint8Array {
  const objects = readTlvs(bytes);
  const seen = new Set<number>();
  for (const { tag, start } of objects) {
    if (!isContextSpecific(bytes[start] ?? 0)) {
      throw new CodingError(`tag ${hexOf(tag)} is not context-specific.`, "Use tags that start with 80 to BF.");
    }
    if (seen.has(tag)) throw new CodingError(`tag ${hexOf(tag)} comes twice.`, "Give each object its own tag.");
    seen.add(tag);
  }
  return bytes.subarray(0, objects.at(-1)?.end ?? 0);
}

/** A file's bytes and dimensions from what a layout says of it. Nothing is ever cut to fit. */
export function buildBody(request: BodyRequest, scope: Scope, context: Context): Body {
  const { entry, structure, values, settings } = request;
  if (!entry || (values.enable ?? values.disable) === undefined) return buildWhole(request, scope, context);
  const key = contentKey(entry, structure);
  const isPart = (values[key] ?? values.hex) === undefined;
  const body = buildWhole(isPart ? { ...request, values: { [key]: asContent(entry) } } : request, scope, context);
  const { content, bits } = changeServices(entry, body.content, values, scope, context);
  if (settings.size !== undefined && content.length > settings.size) {
    const message = `the services need ${content.length} bytes and the file has room for ${settings.size}.`;
    scope.at("enable").error(message, `Raise size to ${content.length}, or leave it out.`);
  }
  return { ...body, content, ...(isPart && { givenBits: bits }) };
}

function buildWhole(asked: BodyRequest, scope: Scope, context: Context): Body {
  const request = asked.entry?.structure === asked.structure ? asked : { ...asked, entry: undefined };
  const { entry, structure, values } = request;
  const coder = (values.coding === "draft" && entry?.draftCoder) || entry?.coder;
  const given = piecesOf(request, coder, scope, context);
  if (!given) checkDefault(request, scope, context);
  const pieces = given ?? [];
  const room = roomFor(request, pieces, scope);
  const [needed, usable] = [room?.length ?? 1, usableLength(request, pieces, room)];
  const length = request.usable === "all" ? Math.max(needed, usable) : needed;
  const least = length > needed ? { length: needed } : undefined;
  const tight = length < usable || undefined;
  const fitting = pieces.map((piece) => (fits(piece, coder, room, length) ? piece : undefined));
  const [first] = fitting;
  if (structure === "bertlv") {
    const bytes = first?.bytes;
    const content = (bytes && first.scope.attempt(() => withoutPadding(bytes))) ?? padTo([], 0);
    return { content, capacity: length, least, tight };
  }
  const unused = isBlankWhenUnused(entry) ? undefined : (): Uint8Array => unusedBytes(entry, length, context.plmn);
  if (!isRecordStructure(structure)) return { content: joined(fitting, 1, length, coder, unused), least, tight };
  const recordCount = recordCountOf(request, pieces, scope);
  const count = Math.max(recordCount, usableCount(request));
  return {
    content: joined(fitting, count, length, coder, unused),
    recordLength: length,
    least: least || count > recordCount ? { length: needed, recordCount } : undefined,
    tight,
  };
}

/** Whether a piece has bytes, and room for them. Too little room is reported. */
function fits(piece: Piece, coder: FileCoder | undefined, room: Room | undefined, length: number): boolean {
  if (!piece.bytes || !room) return false;
  if (piece.bytes.length > length) reportOverflow(piece, coder, room);
  return piece.bytes.length <= length;
}

/** `count` pieces in a row, each padded to `length`. A missing one gets the `unused` bytes, or else FF. */
function joined(
  pieces: readonly (Piece | undefined)[],
  count: number,
  length: number,
  coder: FileCoder | undefined,
  unused: (() => Uint8Array) | undefined,
): Uint8Array {
  if (count === 1 && pieces[0]?.bytes?.length === length) return pieces[0].bytes;
  const content = new Uint8Array(count * length).fill(0xff);
  let standIn: Uint8Array | undefined;
  for (let index = 0; index < count; index++) {
    const piece = pieces[index];
    if (!piece?.bytes) {
      standIn ??= unused?.();
      if (standIn) content.set(standIn, index * length);
      continue;
    }
    const { bytes, raw, scope } = piece;
    if (raw && coder?.tail && bytes.length < length && !isBlank(bytes)) {
      scope.warn(
        `the hex is padded at its end to ${length} bytes, but this coding counts its last fields from the end.`,
        `Give all ${length} bytes, with the padding after the name.`,
      );
    }
    stretchInto(content, index * length, (!raw && coder) || {}, bytes, length);
  }
  return content;
}
