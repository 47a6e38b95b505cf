import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import type { ParameterValues } from "../layout/layout.js";
import type { Delivery } from "../report/delivery.js";
import { reportFile } from "../report/report.js";
import { CARD_LEAD } from "../script/formats/marks.js";
import type { NamedFile } from "../system/manifest.js";
import { checkFormat } from "../targets/scripts.js";
import { type BuiltCard, type Fact, factsOf } from "./card-facts.js";
import { CardMaker, type MadeCard, type MakerSettings } from "./card-maker.js";
import { SeenNumbers } from "./duplicates.js";
import { checkEnciphered } from "./file-keys.js";
import type { Folder } from "./folder.js";
import { KeyFiles } from "./key-files.js";
import type { Order } from "./list/list.js";
import { hasRole } from "./names.js";
import { sharedFiles } from "./outputs.js";
import type { StreamFile } from "./stream-file.js";
import type { SubscriberFormat } from "./subscriber-formats.js";
import { IN_THE_CLEAR, Subscribers } from "./subscribers.js";
import type { TransportKey } from "./transport-key.js";
import type { Wrapper } from "./wrapping.js";

export interface ProductionSettings extends MakerSettings {
  readonly single?: boolean;
  readonly spreadsheet?: boolean;
  readonly subscribers?: readonly SubscriberFormat[];
  readonly order?: Order;
  readonly transportKey?: TransportKey;
}

/**
 * Writes what a batch has for each card: its own files, and its rows in the key files. The first card sets the columns.
 */
export class Production {
  /** What the formats and the key files say of the batch. */
  readonly warnings: readonly Diagnostic[];
  readonly name?: string;
  readonly maker: CardMaker;
  private readonly facts: readonly Fact[];
  private readonly keyFiles: KeyFiles;
  private readonly subscribers?: Subscribers;
  private readonly stream?: StreamFile;
  /** The cards' IMSIs, where no column has them whole and so none was checked for duplicates. */
  private readonly imsis?: SeenNumbers;

  constructor(
    settings: ProductionSettings,
    private readonly folder: Folder,
    first: ParameterValues,
    wrap?: Wrapper,
  ) {
    const { layout, formats, single, spreadsheet, order, transportKey } = settings;
    this.maker = new CardMaker(settings, first, wrap);
    const { series, artifacts } = this.maker;
    this.name = series.tree.name;
    const formatWarnings = formats.flatMap((format) => checkFormat(artifacts, format));
    this.facts = factsOf(layout, series, transportKey);
    if (!layout.parameters.some((parameter) => hasRole(parameter, "imsi"))) this.imsis = new SeenNumbers();
    for (const file of sharedFiles(artifacts, formats)) folder.files.add(file);
    if (single) this.stream = folder.stream(artifacts.profile ? "cards.der" : "cards.apdu");
    const exposed = transportKey ? checkEnciphered(layout, this.facts, first) : [];
    const label = transportKey?.label;
    this.keyFiles = new KeyFiles(folder, { layout, facts: this.facts, order, transportKey: label, spreadsheet });
    if (settings.subscribers?.length) this.subscribers = new Subscribers(folder, layout, series, settings.subscribers);
    const clear = transportKey && this.subscribers ? [IN_THE_CLEAR] : [];
    this.warnings = [...formatWarnings, ...exposed, ...clear, ...this.keyFiles.warnings];
  }

  /** `report.html`, in which the first card stands for all. */
  report(warnings: readonly Diagnostic[], delivery: Delivery): NamedFile {
    return reportFile(this.maker.series.tree, this.maker.artifacts, warnings, delivery);
  }

  /** What the key files say of a card in one column, if they have it. */
  factOf(card: BuiltCard, name: string): string | undefined {
    return this.facts.find((fact) => fact.name === name)?.read(card);
  }

  /** Returns the card's ICCID. */
  write(card: MadeCard): string {
    const known = this.facts.map(({ read }) => read(card));
    const [iccid = ""] = known;
    if (this.imsis) this.checkImsi(this.imsis, known);
    this.keyFiles.add(known, card.values);
    this.subscribers?.add(card);
    if (this.stream && !this.maker.artifacts.profile) this.stream.write(`# ${CARD_LEAD}${iccid}\n`);
    for (const { name, content, secret } of card.files) {
      if (this.stream) this.stream.write(content);
      else this.folder.files.add({ name: iccid + name, content, secret });
    }
    return iccid;
  }

  private checkImsi(seen: SeenNumbers, known: readonly string[]): void {
    const imsi = known[this.facts.findIndex(({ name }) => name === "imsi")];
    if (!imsi || seen.add(imsi, 0) === undefined) return;
    const cure = 'Give each card its own, by IMSI: { content: "${imsi}" } in the layout.';
    throw new InputError({ message: `the IMSI ${imsi} is a duplicate of an earlier card's.`, cure });
  }
}
