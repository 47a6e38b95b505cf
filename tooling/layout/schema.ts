import { APPLICATIONS, MF } from "../catalog/catalog.js";
import type { DirectoryEntry, EfEntry } from "../catalog/entry.js";
import { hexOf } from "../codec/bytes.js";
import { choice, list, object, type Shape, type Shapes } from "../codec/shape.js";
import { ESIM_SHAPE } from "../tree/esim.js";
import { AID_PATTERN } from "../tree/identifiers.js";
import { KEY_NAMES } from "../tree/keys.js";
import { EXTENSION_PREFIX } from "./parameters.js";
import {
  ABSENT,
  ADF_PROPERTIES,
  CHECK_NAMES,
  DF_PROPERTIES,
  EF_PROPERTIES,
  KEY_PROPERTIES,
  LAYOUT_PROPERTIES,
  LAYOUT_SECTIONS,
  MF_PROPERTIES,
} from "./properties.js";
import { AUTH_SHAPE } from "./resolve/auth.js";
import { contentKeys } from "./resolve/content.js";
import { FID_PATTERN } from "./resolve/file-keys.js";

/** The part of JSON Schema, draft 7, that the layout's schema uses. */
export interface JsonSchema {
  readonly $schema?: string;
  readonly $ref?: string;
  readonly title?: string;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly string[];
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: JsonSchema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly anyOf?: readonly JsonSchema[];
  readonly properties?: Schemas;
  readonly patternProperties?: Schemas;
  readonly additionalProperties?: false | JsonSchema;
  readonly required?: readonly string[];
  readonly definitions?: Schemas;
}

type Schemas = Readonly<Record<string, JsonSchema>>;

/** An editor reads 112 and 6E01 as numbers, where we keep their text. */
const SCALARS: Schemas = {
  Parameter: { type: "string", pattern: "\\$\\{.+\\}" },
  Text: { type: ["string", "number", "boolean"] },
  Hex: { type: ["string", "number"], pattern: "^[0-9A-Fa-fx:\\s]*$|\\$\\{.+\\}" },
};

/** In place of a file or a key that an extended layout has, or that would be derived. */
const NONE: JsonSchema = { enum: [ABSENT] };

function reference(name: string, description?: string): JsonSchema {
  return { $ref: `#/definitions/${name}`, description };
}

function map(properties: Schemas, more: JsonSchema = {}): JsonSchema {
  return { type: ["object", "null"], properties, ...more, additionalProperties: false };
}

function pascalCase(...words: readonly string[]): string {
  const parts = words.flatMap((word) => word.split("_"));
  return parts
    .map(
      (part) =>
        part.charAt(0).toUpperCase() + (part === part.toUpperCase() ? part.slice(1).toLowerCase() : part.slice(1)),
    )
    .join("");
}

class SchemaBuilder {
  readonly definitions: Record<string, JsonSchema> = { ...SCALARS };
  private readonly names = new Map<string, string>();

  /** Equal schemas share the first one's definition. */
  private define(wish: string, schema: JsonSchema): string {
    const text = JSON.stringify(schema);
    let name = this.names.get(text) ?? wish;
    for (let count = 2; !this.names.has(text) && name in this.definitions; count++) name = `${wish}${count}`;
    this.names.set(text, name);
    this.definitions[name] = schema;
    return name;
  }

  shape(shape: Shape): JsonSchema {
    const description = shape.about;
    const orParameter = (schema: JsonSchema): JsonSchema => ({ description, anyOf: [schema, reference("Parameter")] });
    switch (shape.kind) {
      case "text":
      case "digits":
      case "file":
        return reference("Text", description);
      case "hex":
        return reference("Hex", description);
      case "integer":
        return orParameter({ type: "integer", minimum: shape.min, maximum: shape.max });
      case "boolean":
        return orParameter({ type: "boolean" });
      case "choice":
        if (!shape.values.includes("adm1")) return orParameter({ enum: shape.values });
        return orParameter(
          reference(this.define(shape.values.includes("never") ? "Condition" : "KeyName", { enum: shape.values })),
        );
      case "list":
        return { description, type: "array", items: this.shape(shape.of), minItems: shape.min, maxItems: shape.max };
      case "object":
        return {
          description,
          ...map(
            this.shapes(shape.fields),
            shape.required.length > 0 ? { type: "object", required: shape.required } : {},
          ),
        };
      case "either":
        return { description, anyOf: shape.of.map((each) => this.shape(each)) };
    }
  }

  shapes(shapes: Shapes): Schemas {
    return Object.fromEntries(Object.entries(shapes).map(([key, shape]) => [key, this.shape(shape)]));
  }

  /** Every file has these, so each is defined once. */
  private properties(shapes: Shapes, kind: string): Schemas {
    const all = { ...shapes, allow: list(choice(CHECK_NAMES), shapes.allow?.about) };
    const shared = ([key, shape]: [string, Shape]): [string, JsonSchema] => [
      key,
      reference(this.define(pascalCase(kind, key), this.shape(shape))),
    ];
    return Object.fromEntries(Object.entries(all).map(shared));
  }

  private ef(entry: EfEntry | undefined): string {
    const content = entry
      ? contentKeys(entry, entry.structure)
      : { ...contentKeys(undefined, "transparent"), ...contentKeys(undefined, "linear") };
    const plain = entry && (contentKeys(entry, entry.structure).records ? "RawRecords" : "Raw");
    const name = entry?.coder ? pascalCase(entry.name) : (plain ?? "Other");
    return this.define(
      `${/^\d/.test(name) ? "Ef" : ""}${name}File`,
      map({ ...this.shapes(content), ...this.properties(EF_PROPERTIES, "ef") }),
    );
  }

  directory(entry: DirectoryEntry | undefined, own: Schemas, patterns: Schemas = {}): JsonSchema {
    const children: Record<string, JsonSchema> = {};
    const others = [reference(this.ef(undefined)), reference("OtherDirectory")];
    const fids: string[] = [];
    for (const child of entry?.children ?? []) {
      const name =
        child.structure === "df" ? this.define(`${pascalCase("Df", child.name)}`, this.df(child)) : this.ef(child);
      const description = `${child.title} (${child.clause}${child.draft ? ", a draft" : ""}).`;
      children[child.name] = { description, anyOf: [reference(name), NONE] };
      // ACDC is a name, though it looks like an identifier.
      if (new RegExp(FID_PATTERN).test(child.name)) fids.push(child.name);
      if (child.structure !== "df" && child.fidRanges) others.push(reference(name));
      else {
        fids.push(hexOf(child.fid, 2));
        children[hexOf(child.fid, 2)] = {
          description: `${child.name}: ${description}`,
          anyOf: [reference(name), ...others.slice(0, 2), NONE],
        };
      }
    }
    const unlisted = fids.length > 0 ? `^(?!${fids.join("|")})${FID_PATTERN.slice(1)}` : FID_PATTERN;
    return map(
      { ...own, ...children },
      { patternProperties: { [unlisted]: { anyOf: [...others, NONE] }, ...patterns } },
    );
  }

  df(entry: (DirectoryEntry & { structure: "df" }) | undefined): JsonSchema {
    return this.directory(entry, {
      ...this.shapes(entry?.deriver?.properties ?? {}),
      ...this.properties(DF_PROPERTIES, "df"),
    });
  }

  mf(): JsonSchema {
    const own = { ...this.properties(ADF_PROPERTIES, "df"), auth: this.shape(AUTH_SHAPE) };
    const known = APPLICATIONS.map(
      (entry) =>
        [
          entry.name,
          {
            description: `${entry.title} (${entry.clause}).`,
            anyOf: [reference(this.define(pascalCase(entry.name), this.directory(entry, own))), NONE],
          },
        ] as const,
    );
    const any = [
      reference(this.define("OtherApplication", this.directory(undefined, own))),
      ...known.flatMap(([, { anyOf }]) => anyOf.slice(0, 1)),
      NONE,
    ];
    return this.directory(
      MF,
      { ...this.properties(MF_PROPERTIES, "df"), ...Object.fromEntries(known) },
      { [AID_PATTERN]: { anyOf: any } },
    );
  }

  layout(): JsonSchema {
    this.definitions.OtherDirectory = this.df(undefined);
    const key = reference(this.define("KeyDefinition", this.shape(object({}, KEY_PROPERTIES))));
    const sections = {
      defaults: {
        description: LAYOUT_SECTIONS.defaults,
        type: ["object", "null"],
        additionalProperties: reference("Text"),
      },
      pins: {
        description: LAYOUT_SECTIONS.pins,
        ...map(Object.fromEntries(KEY_NAMES.map((name) => [name, { anyOf: [key, NONE] }]))),
      },
      files: reference(this.define("Mf", this.mf()), LAYOUT_SECTIONS.files),
      esim: reference(this.define("Esim", this.shape(ESIM_SHAPE)), LAYOUT_SECTIONS.esim),
    };
    return map(
      { ...this.shapes(LAYOUT_PROPERTIES), ...sections },
      { type: "object", patternProperties: { [`^${EXTENSION_PREFIX}`]: {} } },
    );
  }
}

/** The JSON Schema with which editors complete and check a layout. */
export function layoutSchema(): JsonSchema {
  const builder = new SchemaBuilder();
  const layout = builder.layout();
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "uiccsmith layout",
    ...layout,
    definitions: builder.definitions,
  };
}

/** One definition a line: a change to the catalog then shows as a change of a few lines. */
export function layoutSchemaText(): string {
  const { definitions = {}, ...layout } = layoutSchema();
  const lines = (part: object, indent: string): string[] =>
    Object.entries(part).map(([key, value]) => `${indent}${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  return `{\n${lines(layout, "  ").join(",\n")},\n  "definitions": {\n${lines(definitions, "    ").join(",\n")}\n  }\n}\n`;
}
