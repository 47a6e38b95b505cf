import { dirname, isAbsolute, join, relative } from "node:path";
import type { FieldPath } from "../codec/scope.js";
import type { Fields, Shape, Shapes, Value } from "../codec/shape.js";
import { CodingError } from "../errors/errors.js";
import { withoutSecrets } from "../errors/secrets.js";
import { Budget, type Entry, type Node, type TextNode } from "./document/node.js";
import type { Findings, Site } from "./findings.js";
import { alternatives, nearest } from "./nearest.js";
import { parametersIn, templateOf } from "./parameters.js";
import { describeShape, isScalarShape, readScalar, type ScalarShape, unseenIn } from "./scalars.js";

/** The items of lists that the cards of a series have in common. One without a value has a parameter or a finding. */
export type Constants = Map<Node, { readonly shape: Shape; readonly value?: Value }>;

/** Text without such a character is in Unicode's normal form C already. */
const MAY_COMBINE = /[\u0300-\uFFFF]/;

const FOUND = { text: "a single value", list: "a list", map: "a map", empty: "empty" } as const;

function nameOf(field: FieldPath): string {
  const last = field.at(-1);
  if (typeof last !== "number") return last ?? "the value";
  return `item ${last + 1} of ${field.findLast((step) => typeof step === "string") ?? "the list"}`;
}

/** What to say of a key that does not belong. `meant` is the key to read in its place. */
export function unknownKey(key: string, known: readonly string[]): { message: string; cure: string; meant?: string } {
  // Without a space after its colon, YAML takes key and value for one word. The value may be a secret.
  const [word = "", ...glued] = key.split(/[:=\s"']/);
  if (glued.length > 0 && (known.includes(word) || /^[\w.-]+[:=]/.test(key))) {
    const start = withoutSecrets(word);
    return { message: `${start} runs into its value.`, cure: `Write "${start}: " with a colon and a space.` };
  }
  const meant = nearest(key, known);
  const shown = /^[\da-f\s]{5,}$|^\d+$/i.test(key) ? "this" : withoutSecrets(key).slice(0, 60);
  const listed = `The keys here are ${alternatives(known)}. Text that has a comma needs quotes.`;
  return { message: `${shown} is not a key here.`, cure: meant ? `Did you mean ${meant}?` : listed, meant };
}

/** Turns nodes into typed values as a shape demands, filling in parameters, and reports what does not fit. */
export class Reader {
  /** The parameters that have been filled in. */
  readonly used = new Set<string>();
  /** Those of them that name a file. */
  readonly usedForFiles = new Set<string>();

  constructor(
    readonly findings: Findings,
    private readonly lookUp: (name: string) => string | undefined,
    /** The layout from whose folder files are read. A value may stand in another, which that one extends. */
    private readonly layoutFile?: string,
    private readonly constants?: Constants,
    private readonly shared = { missing: new Set<string>(), budget: new Budget() },
  ) {}

  /** A reader that keeps its own account of the parameters that it uses. */
  fork(): Reader {
    return new Reader(this.findings, this.lookUp, this.layoutFile, this.constants, this.shared);
  }

  /** Whether the value is a `${name?}` that was not given. */
  isWithheld(node: Node | undefined): boolean {
    if (node?.kind !== "text") return false;
    return templateOf(node).uses.some(({ name, optional }) => {
      if (name === undefined || !optional || this.lookUp(name)) return false;
      this.used.add(name);
      return true;
    });
  }

  /** Undefined when the value is wrong, which has then been reported. A wrong part of it is left out. */
  read(site: Site, node: Node, shape: Shape, field: FieldPath = []): Value | undefined {
    const before = this.findings.errorCount;
    const value = this.convert(site, node, shape, field);
    if (value === undefined) this.findings.markBroken(node);
    else if (this.findings.errorCount > before) this.findings.markIncomplete(node);
    return value;
  }

  /** Reads the keys that `shapes` has, and leaves all others to the caller. */
  pick(site: Site, shapes: Shapes): Fields {
    const fields: Record<string, Value | undefined> = {};
    for (const { key, value } of site.node.kind === "map" ? site.node.entries.values() : []) {
      const shape = Object.hasOwn(shapes, key) ? shapes[key] : undefined;
      const read = shape && this.read(site, value, shape, [key]);
      if (read !== undefined) fields[key] = read;
      else if (shape) this.findings.markIncomplete(site.node);
    }
    return fields;
  }

  /** Reports an entry whose key is none of `known`, and returns the one that it most likely means. */
  reject(site: Site, entry: Entry, known: readonly string[], field: FieldPath = []): string | undefined {
    const { message, cure, meant } = unknownKey(entry.key, known);
    this.findings.error(site, field, message, cure, entry.place);
    this.findings.markIncomplete(site.node);
    return meant;
  }

  /** A map's entries. Anything but a map or nothing is reported. */
  entriesOf(site: Site, expected: string): Entry[] {
    const { node } = site;
    if (node.kind === "map") return [...node.entries.values()];
    if (node.kind === "empty") return [];
    this.findings.error(site, [], `this is ${FOUND[node.kind]}, where keys belong.`, `Give ${expected}.`, node.place);
    this.findings.markBroken(node);
    return [];
  }

  private convert(site: Site, node: Node, shape: Shape, field: FieldPath): Value | undefined {
    if (node.kind === "empty" && node.reported) return this.findings.countAgain();
    if (node.kind === "text" && isScalarShape(shape)) return this.scalar(site, node, [shape], field);
    if (node.kind === "list" && shape.kind === "list") return this.list(site, node.items, shape, field);
    if (node.kind === "map" && shape.kind === "object") return this.object(site, node, shape, field);
    const choices = shape.kind === "either" ? shape.of : [shape];
    const [list, object] = [
      choices.find((each) => each.kind === "list"),
      choices.find((each) => each.kind === "object"),
    ];
    const scalars = choices.filter(isScalarShape);
    if (node.kind === "text" && scalars.length > 0) return this.scalar(site, node, scalars, field);
    if (node.kind === "list" && list) return this.list(site, node.items, list, field);
    if (object && (node.kind === "map" || (node.kind === "empty" && scalars.length === 0))) {
      return this.object(site, node, object, field);
    }
    if (list && node.kind === "empty" && scalars.length === 0) return this.list(site, [], list, field);
    // One name in place of a list of names can mean nothing else.
    if (list && node.kind === "text" && isScalarShape(list.of) && list.of.kind !== "text") {
      return this.list(site, [node], list, field);
    }
    const quotes = scalars.some(({ kind }) => kind === "text")
      ? " Text that starts with #, [ or {, or that is the word null, needs quotes."
      : "";
    const cure = `Give ${describeShape(shape)}.${quotes}`;
    return this.findings.error(site, field, `${nameOf(field)} is ${FOUND[node.kind]}.`, cure);
  }

  private fill(site: Site, node: TextNode, isFile: boolean, field: FieldPath): string | undefined {
    const { start, uses } = templateOf(node);
    if (uses.length === 0) return start;
    let [text, complete] = [start, true];
    for (const { name, after } of uses) {
      if (name === undefined) {
        const cure = "Write ${name}, with a name of letters, digits and _; or $${ for these two characters.";
        return this.findings.error(site, field, `${nameOf(field)} has a \${ that starts no parameter.`, cure);
      }
      this.used.add(name);
      if (isFile) this.usedForFiles.add(name);
      const value = this.lookUp(name);
      this.shared.budget.spend(node.place, 0, value?.length);
      // A value is only ever appended, so it is never read as YAML or searched for parameters.
      text += `${value}${after}`;
      if (value !== undefined) continue;
      complete = false;
      if (this.shared.missing.has(name)) this.findings.countAgain();
      else {
        const cure = `Give --set ${name}=VALUE, or add ${name} to the layout's defaults.`;
        this.findings.error(site, field, `the parameter \${${name}} has no value.`, cure);
      }
      this.shared.missing.add(name);
    }
    if (!complete) return undefined;
    return MAY_COMBINE.test(text) ? text.normalize("NFC") : text;
  }

  /** A file's name counts from the layout that spells it. One that a parameter gives counts from the outermost. */
  private pathOf(name: string, node: TextNode): string {
    const { layoutFile = node.place.file } = this;
    if (node.place.file === layoutFile || isAbsolute(name) || /^\$\{[^}]*\}$/.test(node.text.trim())) return name;
    return join(relative(dirname(layoutFile), dirname(node.place.file)), name);
  }

  private scalar(site: Site, node: TextNode, shapes: readonly ScalarShape[], field: FieldPath): Value | undefined {
    const text = this.fill(site, node, shapes[0]?.kind === "file", field);
    if (text === undefined) return undefined;
    const unseen = shapes[0]?.kind === "text" && unseenIn(text);
    if (unseen)
      this.findings.warn(
        site,
        field,
        `${nameOf(field)} has ${unseen}, which is kept.`,
        "Remove it, unless it is meant.",
      );
    let first: CodingError | undefined;
    for (const shape of shapes) {
      try {
        return shape.kind === "file" ? this.pathOf(text.trim(), node) : readScalar(text, shape, node.numeric);
      } catch (error) {
        if (!(error instanceof CodingError)) throw error;
        first ??= error;
      }
    }
    const others = shapes.slice(1).map((shape) => ` Or give ${describeShape(shape)}.`);
    return this.findings.error(site, field, `${nameOf(field)} ${first?.message}`, `${first?.cure}${others.join("")}`);
  }

  private list(
    site: Site,
    items: readonly Node[],
    shape: Shape & { kind: "list" },
    field: FieldPath,
  ): Value | undefined {
    const { min = 0, max = Number.POSITIVE_INFINITY } = shape;
    if (items.length < min || items.length > max) {
      const cure = items.length < min ? `Give at least ${min}.` : `Give at most ${max}.`;
      return this.findings.error(site, field, `${nameOf(field)} has ${items.length} items.`, cure);
    }
    const values = items.map((item, index) => this.item(site, item, shape.of, field, index));
    // A sound item stands in for each wrong one, so that the others are still checked under their own numbers.
    const sound = values.find((value) => value !== undefined);
    if (sound === undefined) return items.length === 0 ? [] : undefined;
    return values.map((value) => value ?? sound);
  }

  /** An item that is the same for every card of a series is read once. It is frozen, which tells the coders so. */
  private item(site: Site, node: Node, shape: Shape, list: FieldPath, index: number): Value | undefined {
    const known = this.constants?.get(node);
    if (known?.value !== undefined && known.shape === shape) return known.value;
    const reports = this.findings.reportCount;
    const value = this.read(site, node, shape, [...list, index]);
    if (!this.constants || known) return value;
    const isConstant = parametersIn(node).length === 0 && this.findings.reportCount === reports;
    this.constants.set(node, { shape, value: isConstant ? Object.freeze(value) : undefined });
    return value;
  }

  private object(site: Site, node: Node, shape: Shape & { kind: "object" }, field: FieldPath): Value | undefined {
    const fields: Record<string, Value | undefined> = {};
    const given: string[] = [];
    for (const entry of node.kind === "map" ? node.entries.values() : []) {
      const part = Object.hasOwn(shape.fields, entry.key) ? shape.fields[entry.key] : undefined;
      given.push(part ? entry.key : (this.reject(site, entry, Object.keys(shape.fields), field) ?? ""));
      const value = part && this.read(site, entry.value, part, [...field, entry.key]);
      if (value !== undefined) fields[entry.key] = value;
    }
    for (const key of shape.required) {
      if (given.includes(key)) continue;
      const part = shape.fields[key];
      this.findings.error(site, field, `${key} is missing.`, `Add ${key}: ${part && describeShape(part)}.`);
    }
    return shape.required.every((key) => fields[key] !== undefined) ? fields : undefined;
  }
}
