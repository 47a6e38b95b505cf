import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import { sizeOfTree } from "../tree/size.js";
import type { CardTree, FilePath } from "../tree/tree.js";
import { findFile, withEfs } from "../tree/walk.js";
import { inOrder } from "./findings.js";
import { CheckedParts } from "./resolve/checked-parts.js";
import type { ResolvedCard } from "./resolve/resolve.js";

/**
 * The card that stands for all of its shape and kind. Cards have one shape when their per-card files have the same
 * dimensions, and one kind when they agree in all that the checks between files read.
 */
export interface Model {
  readonly tree: CardTree;
  /** Without those about the values in its own fields. */
  readonly warnings: readonly Diagnostic[];
  /** The shapes of its per-card files. */
  readonly shapes: readonly string[];
  /** What the checks between files find in it, as text. */
  readonly checks: string;
}

/** What is known of a card before it is resolved. */
export interface Sketch {
  readonly fields: readonly Uint8Array[];
  /** Of each per-card file. */
  readonly shapes: readonly string[];
  /** About the values in the fields. */
  readonly warnings: readonly Diagnostic[];
}

/** Roughly the memory for the models, and for what a batch makes of each. A card beyond it is resolved in full. */
const MEMORY = 64e6;
const BYTES_A_FILE = 400;
const COPIES_OF_CONTENT = 4;

/**
 * The models of a series. A file's shape affects no other file, so only a shape that is new to a file needs the whole
 * layout resolved. A new combination of known shapes is put together from the models that have them.
 */
export class Models {
  readonly first: Model;
  private readonly checked: CheckedParts;
  private readonly known = new Map<string, Model>();
  /** What `compose` draws on. By kind, the model to start from. By kind, file and shape, a model that has that file. */
  private readonly donors = new Map<string, Model>();
  /** The model that was found among the known ones last. Most cards are like the one before them. */
  private last?: { readonly kind: string; readonly model: Model };
  private readonly cost: number;
  private room = MEMORY;

  /** `paths` are those of the per-card files, in the order of a sketch's shapes. */
  constructor(
    card: ResolvedCard,
    sketch: Sketch,
    private readonly paths: readonly (FilePath | undefined)[],
  ) {
    const { efs, directories, contentBytes } = sizeOfTree(card.tree);
    this.cost = (efs + directories) * BYTES_A_FILE + contentBytes * COPIES_OF_CONTENT;
    this.checked = new CheckedParts(card.tree, card.resolution.plmn);
    this.first = this.addResolved(card, sketch);
  }

  /** Undefined when the card has an error, or no room is left. */
  find(sketch: Sketch, resolve: () => ResolvedCard): Model | undefined {
    const kind = this.checked.kindOf(sketch.fields);
    const { last } = this;
    if (last?.kind === kind && last.model.shapes.every((shape, index) => shape === sketch.shapes[index]))
      return last.model;
    const known = this.known.get(kind + sketch.shapes.join());
    this.last = known && { kind, model: known };
    if (known || this.room < this.cost) return known;
    const composed = this.compose(kind, sketch.shapes);
    try {
      return composed ? this.add(kind, composed) : this.addResolved(resolve(), sketch);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private add(kind: string, model: Model): Model {
    this.known.set(kind + model.shapes.join(), model);
    this.room -= this.cost;
    return model;
  }

  private addResolved(
    { tree, warnings, checks }: ResolvedCard,
    { fields, shapes, warnings: aboutValues }: Sketch,
  ): Model {
    const own = new Set(aboutValues.map((warning) => JSON.stringify(warning)));
    const model = {
      tree,
      shapes,
      warnings: warnings.filter((each) => !own.has(JSON.stringify(each))),
      checks: JSON.stringify(checks),
    };
    if (this.checked.learnFrom(tree)) for (const map of [this.known, this.donors]) map.clear();
    const kind = this.checked.kindOf(fields);
    if (!this.donors.has(kind)) this.donors.set(kind, model);
    if (this.donors.get(kind)?.checks === model.checks) {
      for (const [index, shape] of shapes.entries()) this.donors.set(`${kind} ${index} ${shape}`, model);
    }
    return this.add(kind, model);
  }

  private compose(kind: string, shapes: readonly string[]): Model | undefined {
    const base = this.donors.get(kind);
    if (!base) return undefined;
    const givers = new Map<FilePath, CardTree>();
    let { warnings } = base;
    for (const [index, shape] of shapes.entries()) {
      if (shape === base.shapes[index]) continue;
      const [path, donor] = [this.paths[index], this.donors.get(`${kind} ${index} ${shape}`)];
      if (!donor || path === undefined) return undefined;
      const label = findFile(base.tree, path)?.label;
      const isAbout = ({ subject }: Diagnostic): boolean => subject?.split(" ")[0] === label;
      warnings = [...warnings.filter((each) => !isAbout(each)), ...donor.warnings.filter(isAbout)];
      givers.set(path, donor.tree);
    }
    const perCard = base.tree.perCard.map(
      (field, index) => (field.in === "content" && givers.get(field.path)?.perCard[index]) || field,
    );
    const tree = withEfs({ ...base.tree, perCard }, (file, path) => {
      const giver = givers.get(file.link ?? path);
      return (giver && (findFile(giver, path)?.file as typeof file)) ?? file;
    });
    return JSON.stringify(this.checked.check(tree)) === base.checks
      ? { tree, shapes, warnings: inOrder(warnings), checks: base.checks }
      : undefined;
  }
}
