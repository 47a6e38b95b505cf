import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import type { CardSeries, Layout, ParameterValues } from "../layout/layout.js";
import type { Delivery } from "../report/delivery.js";
import { reportFile } from "../report/report.js";
import { CARD_LEAD } from "../script/formats/marks.js";
import type { NamedFile } from "../system/manifest.js";
import type { Artifacts } from "../targets/artifacts.js";
import type { ScriptFormat } from "../targets/formats.js";
import { checkFormat } from "../targets/scripts.js";
import type { CardTree } from "../tree/tree.js";
import { type BuiltCard, type Fact, factsOf } from "./card-facts.js";
import { SeenNumbers } from "./duplicates.js";
import { checkEnciphered } from "./file-keys.js";
import type { Folder } from "./folder.js";
import { KeyFiles } from "./key-files.js";
import type { Order } from "./list/list.js";
import { hasRole } from "./names.js";
import { cardFiles, sharedFiles, sharesInstall } from "./outputs.js";
import type { StreamFile } from "./stream-file.js";
import type { SubscriberFormat } from "./subscriber-formats.js";
import { IN_THE_CLEAR, Subscribers } from "./subscribers.js";
import { makeTemplate, type Template, withFields } from "./template.js";
import type { TransportKey } from "./transport-key.js";
import type { Wrapper } from "./wrapping.js";

export interface ProductionSettings {
  readonly layout: Layout;
  readonly build: (tree: CardTree) => Artifacts;
  readonly formats: readonly ScriptFormat[];
  readonly single?: boolean;
  readonly spreadsheet?: boolean;
  readonly subscribers?: readonly SubscriberFormat[];
  readonly order?: Order;
  readonly transportKey?: TransportKey;
}

export interface MadeCard extends BuiltCard {
  readonly files: readonly NamedFile[];
}

/** What the target makes of one model, kept for all cards of that shape. */
interface Mould {
  readonly template: Template;
  readonly warnings: readonly Diagnostic[];
}

/** Each holds the applet's whole load file, in about 100 KB. */
const MAX_UNWRAPPED = 500;

/** Makes cards of one layout and writes their files. It starts from a first card, which shapes the others. */
export class Production {
  /** What the formats and the key files say of the batch. */
  readonly warnings: readonly Diagnostic[];
  readonly name?: string;
  private readonly series: CardSeries;
  private readonly artifacts: Artifacts;
  private readonly moulds = new WeakMap<CardTree, Mould>();
  /** Wrapping changes every byte of a script, so it keeps a model's artifacts in place of a mould. */
  private readonly unwrapped = new Map<CardTree, Artifacts>();
  private readonly facts: readonly Fact[];
  private readonly keyFiles: KeyFiles;
  private readonly subscribers?: Subscribers;
  private readonly stream?: StreamFile;
  /** The cards' IMSIs, where no column has them whole and so none was checked for duplicates. */
  private readonly imsis?: SeenNumbers;

  constructor(
    private readonly settings: ProductionSettings,
    private readonly folder: Folder,
    first: ParameterValues,
    wrap?: Wrapper,
  ) {
    const { layout, build, formats, single, spreadsheet, order, transportKey } = settings;
    this.series = layout.series(first);
    const { tree } = this.series;
    this.name = tree.name;
    this.artifacts = wrap ? wrap(build(tree)) : build(tree);
    const formatWarnings = formats.flatMap((format) => checkFormat(this.artifacts, format));
    if (!wrap) this.addMould(tree, this.artifacts);
    this.facts = factsOf(layout, this.series, transportKey);
    if (!layout.parameters.some((parameter) => hasRole(parameter, "imsi"))) this.imsis = new SeenNumbers();
    for (const file of sharedFiles(this.artifacts, formats)) folder.files.add(file);
    if (single) this.stream = folder.stream(this.artifacts.profile ? "cards.der" : "cards.apdu");
    const exposed = transportKey ? checkEnciphered(layout, this.facts, first) : [];
    const label = transportKey?.label;
    this.keyFiles = new KeyFiles(folder, { layout, facts: this.facts, order, transportKey: label, spreadsheet });
    if (settings.subscribers?.length)
      this.subscribers = new Subscribers(folder, layout, this.series, settings.subscribers);
    const clear = transportKey && this.subscribers ? [IN_THE_CLEAR] : [];
    this.warnings = [...formatWarnings, ...exposed, ...clear, ...this.keyFiles.warnings];
  }

  /** Patches the files of an earlier card of the same shape, and builds the card in full where the layout allows none. */
  make(values: ParameterValues, warn: (warning: Diagnostic) => void, wrap?: Wrapper): MadeCard {
    const modelled = this.series.modelled(values);
    if (!modelled) {
      const { tree, warnings } = this.settings.layout.resolve(values);
      const artifacts = wrap ? wrap(this.settings.build(tree)) : this.build(tree);
      for (const warning of [...warnings, ...artifacts.warnings]) warn(warning);
      return { tree, values, files: cardFiles(artifacts, this.settings.formats) };
    }
    const { model, fields, warnings } = modelled;
    if (wrap) {
      const artifacts = wrap(withFields(this.unwrappedOf(model), model, fields));
      for (const warning of [...warnings, ...artifacts.warnings]) warn(warning);
      return { tree: model, values, fields, files: cardFiles(artifacts, this.settings.formats) };
    }
    const mould = this.moulds.get(model) ?? this.addMould(model, this.build(model));
    for (const warning of warnings) warn(warning);
    for (const warning of mould.warnings) warn(warning);
    return { tree: model, values, fields, files: mould.template(fields) };
  }

  /** The first card stands for all. */
  report(warnings: readonly Diagnostic[], delivery: Delivery): NamedFile {
    return reportFile(this.series.tree, this.artifacts, warnings, delivery);
  }

  /** What the key files say of a card in one column, if they have it. */
  factOf(card: BuiltCard, name: string): string | undefined {
    return this.facts.find((fact) => fact.name === name)?.read(card);
  }

  /** Returns the card's ICCID. */
  write(card: MadeCard, values: ParameterValues): string {
    const known = this.facts.map(({ read }) => read(card));
    const [iccid = ""] = known;
    if (this.imsis) this.checkImsi(this.imsis, known);
    this.keyFiles.add(known, values);
    this.subscribers?.add(card);
    if (this.stream && !this.artifacts.profile) this.stream.write(`# ${CARD_LEAD}${iccid}\n`);
    for (const { name, content, secret } of card.files) {
      if (this.stream) this.stream.write(content);
      else this.folder.files.add({ name: iccid + name, content, secret });
    }
    return iccid;
  }

  private build(tree: CardTree): Artifacts {
    const artifacts = this.settings.build(tree);
    if (sharesInstall(this.artifacts, artifacts)) return artifacts;
    const message = "the card needs another install sequence than the first card.";
    throw new InputError({ message, cure: "Give it a batch of its own." });
  }

  private unwrappedOf(model: CardTree): Artifacts {
    const artifacts = this.unwrapped.get(model) ?? this.settings.build(model);
    if (this.unwrapped.size < MAX_UNWRAPPED) this.unwrapped.set(model, artifacts);
    return artifacts;
  }

  private addMould(model: CardTree, artifacts: Artifacts): Mould {
    const mould = { template: makeTemplate(artifacts, model, this.settings.formats), warnings: artifacts.warnings };
    this.moulds.set(model, mould);
    return mould;
  }

  private checkImsi(seen: SeenNumbers, known: readonly string[]): void {
    const imsi = known[this.facts.findIndex(({ name }) => name === "imsi")];
    if (!imsi || seen.add(imsi, 0) === undefined) return;
    const cure = 'Give each card its own, by IMSI: { content: "${imsi}" } in the layout.';
    throw new InputError({ message: `the IMSI ${imsi} is a duplicate of an earlier card's.`, cure });
  }
}
