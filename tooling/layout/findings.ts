import type { FieldPath, Problem } from "../codec/scope.js";
import type { Diagnostic, Place } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import { childOf, childrenOf, type Node, nodeAt } from "./document/node.js";
import { LayoutLimit } from "./limits.js";
import { parametersIn } from "./parameters.js";

/** A part of a layout that findings are about: a file, a key, or the layout as a whole. */
export interface Site {
  /** Where its key stands. */
  readonly place: Place;
  readonly node: Node;
  /** Such as `TELECOM/ICE_DN`. */
  readonly label?: string;
}

const ITEM_NAMES = new Map([
  ["records", "record"],
  ["entries", "entry"],
  ["contacts", "contact"],
  ["pads", "pad"],
]);

function subjectOf({ label }: Site, [key, index]: FieldPath): string | undefined {
  const item = typeof key === "string" && typeof index === "number" && ITEM_NAMES.get(key);
  return item ? `${label} ${item} ${index + 1}` : label;
}

/** A scalar's own place, and for anything larger the place of its key. */
export function placeAt(site: Site, field: FieldPath): Place {
  let { node, place } = site;
  for (const step of field) {
    const child = childOf(node, step);
    if (!child) break;
    const key = node.kind === "map" && child.kind !== "text" ? node.entries.get(String(step)) : undefined;
    [node, place] = [child, key?.place ?? child.place];
  }
  return place;
}

function locate(site: Site, field: FieldPath): Pick<Diagnostic, "place" | "subject" | "parameter"> {
  const node = nodeAt(site.node, field);
  const values = node.kind === "map" && node.entries.size === 1 ? childrenOf(node) : [node];
  const [parameter, other] = values.length === 1 && values[0]?.kind === "text" ? parametersIn(values[0]) : [];
  return { place: placeAt(site, field), subject: subjectOf(site, field), ...(parameter && !other && { parameter }) };
}

/** Collects what is wrong with a layout, so that one run reports all of it. */
export class Findings {
  private readonly found = new Map<string, Diagnostic>();
  /** Values that could not be read. */
  private readonly broken = new Set<Node>();
  /** Values that were read without some part. */
  private readonly incomplete = new Set<Node>();
  /** Of the sites that have an error. */
  readonly failedLabels = new Set<string | undefined>();
  errorCount = 0;
  /** Of errors and warnings, a repeated one included. */
  reportCount = 0;

  add(diagnostic: Diagnostic): void {
    const { severity, place, subject, message } = diagnostic;
    this.reportCount++;
    if (severity === "error") this.errorCount++;
    this.found.set([place?.file, place?.line, place?.column, subject, message].join("\n"), diagnostic);
    if (this.errorCount < LayoutLimit.ERRORS || this.found.size < LayoutLimit.ERRORS) return;
    const last = {
      severity: "error",
      place,
      message: "there are too many errors to go on.",
      cure: "Mend those above, and check again.",
    } as const;
    throw new InputError([...this.all, last]);
  }

  error(site: Site, field: FieldPath, message: string, cure: string, place: Place = placeAt(site, field)): undefined {
    this.failedLabels.add(site.label);
    this.add({ severity: "error", ...locate(site, field), place, message, cure });
    return undefined;
  }

  warn(site: Site, field: FieldPath, message: string, cure: string): void {
    this.add({ severity: "warning", ...locate(site, field), message, cure });
  }

  /** For another effect of an error that has been reported. */
  countAgain(): undefined {
    this.errorCount++;
    return undefined;
  }

  markBroken(node: Node): void {
    this.broken.add(node);
  }

  markIncomplete(node: Node): void {
    this.incomplete.add(node);
  }

  /** Whether the value at `field` was read as it was written. If not, an error has said so already. */
  isSound(site: Site, field: FieldPath = []): boolean {
    let node = site.node;
    for (const step of field) {
      const child = childOf(node, step);
      if (!child || this.broken.has(node)) break;
      node = child;
    }
    return !this.broken.has(node) && !this.incomplete.has(node);
  }

  /** Adds what the coders found, but not what merely follows from a value that could not be read. */
  addProblems(site: Site, problems: readonly Problem[]): void {
    for (const { severity, field, message, cure } of problems) {
      if (severity === "error") this.failedLabels.add(site.label);
      if (!this.isSound(site, field)) continue;
      const mend = cure ?? (severity === "error" ? "Correct the value, or give the bytes as hex." : undefined);
      this.add({ severity, ...locate(site, field), message, cure: mend });
    }
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  /** By file, in the order of its lines. */
  get all(): Diagnostic[] {
    const files = [...new Set([...this.found.values()].map(({ place }) => place?.file))].sort();
    return [...this.found.values()].sort(
      ({ place: a }, { place: b }) =>
        files.indexOf(a?.file) - files.indexOf(b?.file) ||
        (a?.line ?? 0) - (b?.line ?? 0) ||
        (a?.column ?? 0) - (b?.column ?? 0),
    );
  }
}

/** Warnings as one run would give them: each once, in the order of the layout's lines. */
export function inOrder(warnings: readonly Diagnostic[]): Diagnostic[] {
  const findings = new Findings();
  for (const warning of warnings) findings.add(warning);
  return findings.all;
}
