import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import type { CardSeries, Layout, ModelledCard, ParameterValues } from "../layout/layout.js";
import type { NamedFile } from "../system/manifest.js";
import type { Artifacts } from "../targets/artifacts.js";
import type { ScriptFormat } from "../targets/formats.js";
import type { CardTree } from "../tree/tree.js";
import type { BuiltCard } from "./card-facts.js";
import { cardFiles, sharesInstall } from "./outputs.js";
import { withFields } from "./slots.js";
import { makeTemplate } from "./template.js";
import type { Wrapper } from "./wrapping.js";

export interface MakerSettings {
  readonly layout: Layout;
  readonly build: (tree: CardTree) => Artifacts;
  readonly formats: readonly ScriptFormat[];
}

export interface MadeCard extends BuiltCard {
  readonly values: ParameterValues;
  /** The next card overwrites their content. */
  readonly files: readonly NamedFile[];
}

/** What the target and the formats make of one card. */
interface Output {
  readonly files: readonly NamedFile[];
  readonly warnings: readonly Diagnostic[];
}

/** Gives the output of any card of one shape from the bytes of its per-card fields. */
type Mould = (fields: readonly Uint8Array[], wrap?: Wrapper) => Output;

/** A mould for wrapped cards holds the applet's whole load file, so only this many are kept. */
const MAX_WRAPPING_MOULDS = 500;

/** Each series keeps models of its own, which take memory. A card that fits none of them is built in full. */
const MAX_SERIES = 4;

function patchingMould(artifacts: Artifacts, model: CardTree, formats: readonly ScriptFormat[]): Mould {
  const [template, { warnings }] = [makeTemplate(artifacts, model, formats), artifacts];
  return (fields) => ({ files: template(fields), warnings });
}

/** Makes the files of one layout's cards. It starts from a first card, whose install sequence all others must share. */
export class CardMaker {
  readonly series: CardSeries;
  /** The first card's. */
  readonly artifacts: Artifacts;
  /** The first card's series, and those of cards that differ from it in more, such as a number that goes on in EXT1. */
  private readonly allSeries: CardSeries[];
  /** By model: the earlier card that stands for all of its shape. */
  private readonly moulds = new WeakMap<CardTree, Mould>();
  private wrappingMoulds = 0;

  /** Either every card of a batch has a `wrap`, or none has. */
  constructor(
    private readonly settings: MakerSettings,
    first: ParameterValues,
    wrap?: Wrapper,
  ) {
    this.series = settings.layout.series(first);
    this.allSeries = [this.series];
    const artifacts = settings.build(this.series.tree);
    this.artifacts = wrap ? wrap(artifacts) : artifacts;
  }

  /** Fills the card's bytes into its model's mould, and builds it in full where the layout gives it no model. */
  make(values: ParameterValues, warn: (warning: Diagnostic) => void, wrap?: Wrapper): MadeCard {
    const { model: tree, fields, warnings } = this.modelled(values) ?? this.resolve(values);
    const output = fields ? this.mouldOf(tree, wrap)(fields, wrap) : this.outputOf(this.build(tree, wrap), wrap);
    for (const warning of warnings) warn(warning);
    for (const warning of output.warnings) warn(warning);
    return { tree, values, fields, files: output.files };
  }

  private modelled(values: ParameterValues): ModelledCard | undefined {
    for (const series of this.allSeries) {
      const card = series.modelled(values);
      if (card) return card;
    }
    if (this.allSeries.length === MAX_SERIES) return undefined;
    const series = this.settings.layout.series(values);
    this.allSeries.push(series);
    return series.modelled(values);
  }

  /** A card that is its own model. */
  private resolve(values: ParameterValues): { model: CardTree; fields?: undefined; warnings: readonly Diagnostic[] } {
    const { tree, warnings } = this.settings.layout.resolve(values);
    return { model: tree, warnings };
  }

  /** A wrapped script has the whole install sequence, so it need not share the first card's. */
  private build(tree: CardTree, wrap?: Wrapper): Artifacts {
    if (tree === this.series.tree && !wrap) return this.artifacts;
    const artifacts = this.settings.build(tree);
    if (wrap || sharesInstall(this.artifacts, artifacts)) return artifacts;
    const message = "the card needs another install sequence than the first card.";
    throw new InputError({ message, cure: "Give it a batch of its own, by --rows or in another list." });
  }

  private outputOf(artifacts: Artifacts, wrap?: Wrapper): Output {
    const final = wrap ? wrap(artifacts) : artifacts;
    return { files: cardFiles(final, this.settings.formats), warnings: final.warnings };
  }

  private mouldOf(model: CardTree, wrap?: Wrapper): Mould {
    const known = this.moulds.get(model);
    if (known) return known;
    const artifacts = this.build(model, wrap);
    const mould = wrap ? this.wrappingMould(artifacts, model) : patchingMould(artifacts, model, this.settings.formats);
    if (!wrap || this.wrappingMoulds++ < MAX_WRAPPING_MOULDS) this.moulds.set(model, mould);
    return mould;
  }

  /** Wrapping changes every byte of a script, so the commands are patched before it, and not the files after it. */
  private wrappingMould(artifacts: Artifacts, model: CardTree): Mould {
    return (fields, wrap) => this.outputOf(withFields(artifacts, model, fields), wrap);
  }
}
