import { realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { InputError } from "../errors/errors.js";
import { languageOf } from "./document/language.js";
import { mergeLayouts } from "./document/merge.js";
import { childOf, type MapNode, type Node, type Parsed } from "./document/node.js";
import { defaultsOf, parametersIn } from "./parameters.js";
import { checkFormat } from "./resolve/resolve.js";

const EXTENDS = "extends";
const MAX_CHAIN = 16;

function identityOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return resolve(file);
  }
}

/** The extended layout may have a default for a parameter that the extending one has no more use for. */
function withoutIdleDefaults(merged: MapNode, own: Node): MapNode {
  const defaults = merged.entries.get("defaults");
  if (defaults?.value.kind !== "map") return merged;
  const wanted = new Set([...parametersIn(merged), ...Object.keys(defaultsOf(own))]);
  const entries = new Map(
    [...defaults.value.entries].filter(([name, { value }]) => wanted.has(name) || value.kind !== "text"),
  );
  const value = { ...defaults.value, entries };
  return { ...merged, entries: new Map(merged.entries).set("defaults", { ...defaults, value }) };
}

/** A layout and those that it extends, as they are read one after the other. */
export class Chain {
  private readonly links: { file: string; identity: string; root: MapNode; findings: Parsed["findings"] }[] = [];
  private reference?: Node;

  /** Returns the path of the layout that this one extends, if any. */
  add({ root, findings }: Parsed, file: string): string | undefined {
    checkFormat(root);
    this.links.push({ file, identity: identityOf(file), root, findings });
    this.reference = childOf(root, EXTENDS);
    return this.reference && this.follow(this.reference, file);
  }

  /** Reads the layout that `add` asked for. A file that is not there is a fault of the line that names it. */
  read<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      const [finding] = error instanceof InputError ? error.diagnostics : [];
      if (!this.reference || !finding?.message.startsWith("cannot be read")) throw error;
      const message = `${finding.place?.file} ${finding.message}`;
      throw this.refusal(message, "Give the path of a layout, from this layout's folder.");
    }
  }

  /** The layouts as one. */
  merged(): Parsed {
    const roots = this.links.map(({ root }) => root);
    const root = roots.reduceRight((base, own) => mergeLayouts(base, own));
    const findings = this.links.flatMap((link) => link.findings);
    return { root: roots[0] && roots.length > 1 ? withoutIdleDefaults(root, roots[0]) : root, findings };
  }

  private refusal(message: string, cure: string): InputError {
    return new InputError({ place: this.reference?.place, subject: EXTENDS, message, cure });
  }

  private follow(reference: Node, file: string): string {
    if (reference.kind !== "text" || reference.text.trim() === "" || parametersIn(reference).length > 0) {
      throw this.refusal("this is not the path of a layout.", "Name one file, without parameters: extends: base.yaml");
    }
    const name = reference.text.trim().replaceAll("\\", "/");
    const path = isAbsolute(name) ? name : join(dirname(file), name);
    const identity = identityOf(path);
    const start = this.links.findIndex((link) => link.identity === identity);
    if (start >= 0) {
      const circle = [...this.links.slice(start).map((link) => link.file), path].join(" extends ");
      throw this.refusal(`the layouts make a cycle: ${circle}.`, "Remove extends from one of them.");
    }
    if (this.links.length === MAX_CHAIN) {
      throw this.refusal(`over ${MAX_CHAIN} layouts extend each other, which is the limit.`, "Join some of them.");
    }
    if (languageOf(path) === "typescript" && languageOf(file) !== "typescript") {
      const message = "a YAML or JSON layout is only data, and extending a program would run it.";
      throw this.refusal(message, "Write this layout in TypeScript too, or the other in YAML or JSON.");
    }
    return path;
  }
}
