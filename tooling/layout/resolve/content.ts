import { type Body, type BodyRequest, buildBody, contentShapes, isRecordStructure } from "../../catalog/body.js";
import type { Context, DerivedFile, EfEntry, Settings } from "../../catalog/entry.js";
import { chunks, equalBytes, fromHex, toHex } from "../../codec/bytes.js";
import { Scope } from "../../codec/scope.js";
import { type Fields, hex, type Shapes } from "../../codec/shape.js";
import { MAX_RECORDS } from "../../tree/limits.js";
import type { Ef, FilePath, PerCardField } from "../../tree/tree.js";
import { childOf, childrenOf, type Node, nodeAt } from "../document/node.js";
import type { Site } from "../findings.js";
import { parametersIn } from "../parameters.js";
import { type Derived, isUnchanged } from "./derived.js";
import type { PerCardPart, Resolution } from "./draft.js";

/** All that an EF's bytes follow from. */
export interface ContentSource {
  readonly site: Site;
  readonly path: FilePath;
  readonly entry?: EfEntry;
  readonly structure: Ef["structure"];
  readonly settings: Settings;
  /** Without content, such a file is blank whatever the standard suggests. */
  readonly unknown: boolean;
  readonly usable?: BodyRequest["usable"];
  readonly derived?: Derived;
}

const RECORDS_IN_A_ROW = { hex: hex("The records as raw bytes in a row, cut at recordLength. In place of records.") };

/** Of one file, in one series of cards. */
const MAX_SHAPES = 1024;

const shapesByEntry = new Map<EfEntry | undefined, Map<string, Shapes>>();

/** The keys that can hold such a file's content. */
export function contentKeys(entry: EfEntry | undefined, structure: Ef["structure"]): Shapes {
  const byStructure = shapesByEntry.get(entry) ?? new Map<string, Shapes>();
  const shapes = byStructure.get(structure) ?? {
    ...contentShapes(entry, structure),
    ...(isRecordStructure(structure) && RECORDS_IN_A_ROW),
  };
  shapesByEntry.set(entry, byStructure.set(structure, shapes));
  return shapes;
}

/** The catalog takes a record file's content only record by record. */
function byRecord(values: Fields, { structure, settings }: ContentSource, scope: Scope): Fields {
  if (!isRecordStructure(structure) || typeof values.hex !== "string") return values;
  const { hex: row, ...rest } = values;
  const bytes = fromHex(row);
  const records = chunks(
    bytes,
    settings.recordLength ?? Math.max(1, Math.ceil(bytes.length / (settings.recordCount ?? 1))),
  );
  if (rest.records) scope.at("hex").error("the file has both records and hex.", "Remove records or hex.");
  else if (records.length > MAX_RECORDS)
    scope.at("hex").error(`the hex makes ${records.length} records.`, `Give at most ${MAX_RECORDS}.`);
  return { records: records.slice(0, MAX_RECORDS).map((record) => ({ hex: toHex(record) })), ...rest };
}

type ContentField = PerCardField & { in: "content" };

const fieldNames = new WeakMap<Node, string>();

/** A field is named after the first parameter in its part of the layout. Empty where that has none. */
function fieldName(node: Node | undefined): string {
  if (!node) return "";
  let name = fieldNames.get(node);
  if (name === undefined) {
    name = parametersIn(node)[0]?.toUpperCase().replace(/\W/g, "_") ?? "";
    fieldNames.set(node, name);
  }
  return name;
}

/** The part of the layout that gives each record, or the parts that give the whole body. */
function nodesOf(
  { site, entry, structure, derived }: ContentSource,
  { content, recordLength }: Body,
  file: DerivedFile | undefined,
): readonly (Node | undefined)[] {
  if (derived && file?.pieces)
    return file.pieces.map(({ bytes, scope }) => bytes && nodeAt(derived.site.node, scope.field));
  if (!recordLength) return Object.keys(contentKeys(entry, structure)).map((key) => childOf(site.node, key));
  const records = childOf(site.node, "records");
  return records
    ? childrenOf(records)
    : Array.from({ length: content.length / recordLength }, () => childOf(site.node, "hex"));
}

/** A field for each record that has a parameter, or one for the whole body. */
function fieldsOf(source: ContentSource, body: Body, file = source.derived?.file): ContentField[] {
  const { path, entry } = source;
  const { content, recordLength } = body;
  const names = nodesOf(source, body, file).map(fieldName);
  const standard = entry?.name === "ICCID" || entry?.name === "IMSI" ? entry.name : undefined;
  const length = recordLength || content.length;
  const fields: ContentField[] = [];
  for (const [index, name] of (recordLength ? names : [names.find(Boolean)]).entries()) {
    const offset = index * length;
    if (name && length > 0 && offset + length <= content.length)
      fields.push({ name: standard ?? name, in: "content", path, offset, length });
  }
  return fields;
}

function slices({ content }: Body, fields: readonly ContentField[]): Uint8Array[] {
  return fields.map(({ offset, length }) =>
    length === content.length ? content : content.subarray(offset, offset + length),
  );
}

/** Equal for bodies of the same dimensions. */
function shapeOf(
  { content, recordLength = 0, capacity = 0, tight }: Body,
  fields: readonly ContentField[] = [],
): string {
  let shape = `${content.length}/${recordLength + capacity}${tight ? "t" : ""}`;
  for (const { name, offset } of fields) shape += `/${name}@${offset}`;
  return shape;
}

function differsOnlyIn(fields: readonly ContentField[], first: Body, other: Body): boolean {
  const agree = (from: number, to: number): boolean =>
    to <= from || equalBytes(first.content.subarray(from, to), other.content.subarray(from, to));
  let from = 0;
  for (const { offset, length } of fields) {
    if (!agree(from, offset)) return false;
    from = offset + length;
  }
  return agree(from, first.content.length);
}

/**
 * Encodes an EF's content, and registers the bytes that parameters fill. `scope` collects the coders' problems.
 * Undefined when so little of the content could be read that encoding the rest would mislead.
 */
export function readContent(
  source: ContentSource,
  scope: Scope,
  context: Context,
  resolution: Resolution,
): Body | undefined {
  const { site, structure, settings, derived, unknown, usable } = source;
  const shapes = contentKeys(source.entry, structure);
  const given = Object.keys(shapes).filter((key) => childOf(site.node, key));
  const entry = source.entry && unknown && given.length === 0 ? { ...source.entry, initial: "FF.." } : source.entry;
  const build = (values: Fields, into: Scope, around: Context, file = derived?.file): Body | undefined =>
    given.every((key) => values[key] !== undefined)
      ? buildBody(
          { entry, structure, settings, values: byRecord(values, source, into), derived: file, usable },
          into,
          around,
        )
      : undefined;

  const reader = resolution.reader.fork();
  let addsFiles = false;
  const addFile: Context["addFile"] = (...request) => {
    addsFiles = true;
    return context.addFile(...request);
  };
  const body = build(reader.pick(site, shapes), scope, { ...context, addFile });
  if (!body || (reader.used.size === 0 && !derived)) return body;

  const fields = fieldsOf(source, body);
  const asFirst = { shape: shapeOf(body, derived && fields), fields: slices(body, fields) };
  /** The first body of each shape. The others of that shape must differ from it only in its fields. */
  const models = new Map([[asFirst.shape, { body, fields, shape: asFirst.shape }]]);
  const forSeries = { ...context, known: new WeakMap<object, Uint8Array>() };
  const again: PerCardPart["again"] = (next) => {
    if (addsFiles || reader.usedForFiles.size > 0) return undefined;
    const file = derived?.derivation ? derived.derivation.again(next, derived.file) : derived?.file;
    if (derived && !file) return undefined;
    const unchanged = derived && file && fields.length + reader.used.size === 0 && isUnchanged(file, derived.file);
    const problems = new Scope();
    const other = unchanged ? body : build(next.pick(site, shapes), problems, forSeries, file);
    next.findings.addProblems(site, problems.problems);
    if (derived?.derivation && file) next.findings.addProblems(derived.site, file.scope.problems);
    if (!other || next.findings.errorCount > 0) return undefined;
    if (unchanged) return asFirst;
    // Which of a derived file's records are per-card follows from the values, as with a long number's extension.
    const own = file && fieldsOf(source, other, file);
    const shape = shapeOf(other, own);
    let model = models.get(shape);
    if (!model && models.size < MAX_SHAPES) {
      model = { body: other, fields: own ?? fieldsOf(source, other), shape };
      models.set(shape, model);
    }
    return model && differsOnlyIn(model.fields, model.body, other)
      ? { shape: model.shape, fields: slices(other, model.fields) }
      : undefined;
  };
  const parameters = new Set([...reader.used, ...(derived?.derivation?.parameters ?? [])]);
  resolution.parts.push({ parameters, fields, first: asFirst.fields, again });
  return body;
}
