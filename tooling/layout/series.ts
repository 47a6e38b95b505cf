import type { Diagnostic } from "../errors/diagnostic.js";
import { Findings, inOrder } from "./findings.js";
import type { CardSeries, ParameterValues } from "./layout.js";
import { type Model, Models, type Sketch } from "./models.js";
import { type Constants, Reader } from "./reader.js";
import type { PerCardPart } from "./resolve/draft.js";
import { resolveCard, type Source, valueLookup } from "./resolve/resolve.js";

type Lookup = (name: string) => string | undefined;

/** One part of one card. */
interface Encoded {
  readonly fields: readonly Uint8Array[];
  /** Empty for a part that is no file. */
  readonly shape: string;
  readonly warnings: readonly Diagnostic[];
}

const NO_WARNINGS: readonly Diagnostic[] = [];

function sketchOf(parts: readonly Encoded[]): Sketch {
  const [fields, shapes, warnings]: [Uint8Array[], string[], Diagnostic[]] = [[], [], []];
  for (const part of parts) {
    for (const field of part.fields) fields.push(field);
    for (const warning of part.warnings) warnings.push(warning);
    shapes.push(part.shape);
  }
  return { fields, shapes, warnings };
}

/** Undefined when the card needs `resolve`. The reader must have no findings yet. */
function encode(part: PerCardPart, reader: Reader): Encoded | undefined {
  const { findings } = reader;
  const result = part.again(reader);
  if (!result || findings.errorCount > 0) return undefined;
  const warnings = findings.isEmpty ? NO_WARNINGS : findings.all;
  return Array.isArray(result)
    ? { fields: result, shape: "", warnings }
    : { fields: result.fields, shape: result.shape, warnings };
}

/** Resolves a first card, and keeps what is needed to encode the per-card fields of others by themselves. */
export function startSeries(source: Source, first: ParameterValues): CardSeries {
  const card = resolveCard(source, first);
  const { resolution, checks: _checks, ...resolved } = card;
  const firstValue = valueLookup(first, source.defaults);
  const firstValues = new Map(source.parameters.map(({ name }) => [name, firstValue(name)]));
  const shaping = [...resolution.reader.used];

  const constants: Constants = new Map();
  const readerOf = (given: Lookup): Reader => new Reader(new Findings(), given, source.root.place.file, constants);
  const parts = resolution.parts.map((part) => ({
    part,
    parameters: [...part.parameters],
    // A part that cannot be encoded by itself still serves the cards that leave it as it is.
    usual: encode(part, readerOf(firstValue)) ?? { fields: part.first, shape: "", warnings: NO_WARNINGS },
  }));
  const paths = resolution.parts.map(({ fields: [field] }) => (field?.in === "content" ? field.path : undefined));
  const models = new Models(card, sketchOf(parts.map(({ usual }) => usual)), paths);

  const encodeAll = (values: ParameterValues): Encoded[] | undefined => {
    for (const name in values) if (!firstValues.has(name)) return undefined;
    const given = valueLookup(values, source.defaults);
    const changed = (name: string): boolean => given(name) !== firstValues.get(name);
    if (shaping.some(changed)) return undefined;
    const all: Encoded[] = [];
    let reader = readerOf(given);
    for (const { part, parameters, usual } of parts) {
      if (!reader.findings.isEmpty) reader = readerOf(given);
      const encoded = parameters.some(changed) ? encode(part, reader) : usual;
      // An empty file has no field.
      if (encoded?.fields.length !== part.fields.length) return undefined;
      all.push(encoded);
    }
    return all;
  };
  const modelOf = (sketch: Sketch, values: ParameterValues): Model | undefined =>
    models.find(sketch, () => resolveCard(source, values));

  return {
    ...resolved,
    modelled(values) {
      const encoded = encodeAll(values);
      const sketch = encoded && sketchOf(encoded);
      const model = sketch && modelOf(sketch, values);
      if (!sketch || !model) return undefined;
      const warnings = sketch.warnings.length > 0 ? inOrder([...model.warnings, ...sketch.warnings]) : model.warnings;
      return { model: model.tree, fields: sketch.fields, warnings };
    },
    fields(values, warn) {
      const encoded = encodeAll(values);
      if (!encoded?.every(({ shape }, index) => shape === models.first.shapes[index])) return undefined;
      const sketch = sketchOf(encoded);
      if (modelOf(sketch, values)?.checks !== models.first.checks) return undefined;
      const changed = encoded.filter((part, index) => part !== parts[index]?.usual);
      for (const warning of inOrder(sketchOf(changed).warnings)) warn?.(warning);
      return [...sketch.fields];
    },
  };
}
