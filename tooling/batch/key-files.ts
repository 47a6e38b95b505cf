import type { Diagnostic } from "../errors/diagnostic.js";
import type { Layout, ParameterValues } from "../layout/layout.js";
import type { Fact } from "./card-facts.js";
import { TRANSPORT_COLUMN } from "./columns.js";
import type { Folder } from "./folder.js";
import { type Order, plainName } from "./list/list.js";
import { OUT_FORMAT, OutHeader } from "./list/order.js";
import { meaningOf } from "./names.js";
import { digitsCell, textCell } from "./spreadsheet-text.js";
import type { StreamFile } from "./stream-file.js";

export interface KeyFileOptions {
  readonly layout: Layout;
  readonly facts: readonly Fact[];
  readonly order?: Order;
  /** The label of the key under which K and OPc are enciphered. */
  readonly transportKey?: string;
  readonly spreadsheet?: boolean;
}

/** A column of the `.out` file, and where a card's row of cells has its value. */
interface OutColumn {
  readonly title: string;
  readonly index: number;
}

const KeyFileName = { CSV: "cards.csv", OUT: "cards.out", SPREADSHEET: "cards-spreadsheet.csv" } as const;
const RULE = "*".repeat(39);
const ONLY_IN_CSV = ["mcc", "mnc", "acc", "pin_adm_hex"];

/** Readers of `.out` files split a header line at its one colon, and take no empty line. */
function headerLine(name: string, value: string): string {
  const tidy = (text: string): string => text.replace(/\p{Cc}/gu, " ").replaceAll(":", ".");
  return `${tidy(name).padEnd(16)}: ${tidy(value)}`.trimEnd();
}

/** The files that tell the operator and pySim what each card holds. */
export class KeyFiles {
  readonly warnings: Diagnostic[] = [];
  /** The layout's parameters that are no identity and no key. */
  private readonly texts: readonly string[];
  private readonly outColumns: readonly OutColumn[];
  private readonly csv: StreamFile;
  private readonly sheet?: StreamFile;
  private readonly outRows: StreamFile;
  /** The first card's facts, for the header of the `.out` file. */
  private first?: readonly string[];
  private last?: { texts: readonly string[]; rest: string };
  private count = 0;

  constructor(
    folder: Folder,
    private readonly options: KeyFileOptions,
  ) {
    const { layout, facts, transportKey, spreadsheet } = options;
    const free = layout.parameters.filter(({ roles, secret }) => roles.length === 0 && !secret).map(({ name }) => name);
    this.texts = free.filter((name) => !facts.some((fact) => plainName(fact.name) === plainName(name)));
    const names = [...facts.map(({ name }) => name), ...this.texts];
    this.outColumns = this.chooseOutColumns(names);
    const header = `${[...names, ...(transportKey ? [TRANSPORT_COLUMN] : [])].join(",")}\n`;
    this.csv = folder.stream(KeyFileName.CSV);
    this.csv.write(header);
    this.sheet = spreadsheet ? folder.stream(KeyFileName.SPREADSHEET) : undefined;
    this.sheet?.write(`\uFEFF${header}`);
    this.outRows = folder.stream(KeyFileName.OUT, () => this.outHeader());
  }

  /** `known` holds the value of each fact. */
  add(known: readonly string[], values: ParameterValues): void {
    const { layout, transportKey } = this.options;
    const texts = this.texts.map((name) => values[name] ?? layout.defaults[name] ?? "");
    // Most texts are the same from card to card, and the last card's cells then serve again.
    if (!this.last || texts.some((text, index) => text !== this.last?.texts[index])) {
      const cells = [...texts.map(textCell), ...(transportKey ? [transportKey] : [])];
      this.last = { texts, rest: `${cells.map((cell) => `,${cell}`).join("")}\n` };
    }
    const { rest } = this.last;
    this.csv.write(known.join(",") + rest);
    this.sheet?.write(known.map(digitsCell).join(",") + rest);
    // A row's values are parted by spaces, so none may be empty or hold one.
    const word = ({ index }: OutColumn): string =>
      known[index] ?? (texts[index - known.length]?.replace(/[\s\p{Cc}]/gu, "_") || "_");
    this.outRows.write(`${this.outColumns.map(word).join(" ")}\n`);
    this.first ??= known;
    this.count++;
  }

  private chooseOutColumns(names: readonly string[]): OutColumn[] {
    const { order, facts } = this.options;
    if (!order?.wanted.length) {
      const all = facts.map(({ name }, index) => ({ title: name.toUpperCase(), index }));
      return all.filter(({ title }) => !ONLY_IN_CSV.includes(title.toLowerCase()));
    }
    const indexOf = (title: string): number => {
      const exact = names.findIndex((name) => plainName(name) === plainName(title));
      return exact >= 0 ? exact : names.findIndex((name) => meaningOf(name).name === meaningOf(title).name);
    };
    const columns = order.wanted.map((title) => ({ title: title.replaceAll(":", "."), index: indexOf(title) }));
    const lacking = columns.filter(({ index }) => index < 0).map(({ title }) => title);
    if (lacking.length > 0) {
      const message = `var_Out asks for values that the cards do not have, and they are left out: ${lacking.join(", ")}.`;
      this.warnings.push({
        severity: "warning",
        subject: KeyFileName.OUT,
        message,
        cure: 'Give the layout a parameter for each, as in "${name}", or remove them from var_Out.',
      });
    }
    return columns.filter(({ index }) => index >= 0);
  }

  /** sim_reader finds `var_out:` only in lower case, and ostelco takes a space after it for a part of the name. */
  private outHeader(): string {
    const { order, facts, transportKey } = this.options;
    const own = Object.values(OutHeader).map(plainName);
    const kept = (order?.header ?? []).filter(([name]) => !own.includes(plainName(name)));
    const firstValues = facts.flatMap(({ name }, index) =>
      name === "iccid" || name === "imsi" ? [`${name.toUpperCase()}: ${this.first?.[index]}`] : [],
    );
    const lines = [
      ...["*HEADER DESCRIPTION", RULE],
      ...kept.map(([name, value]) => headerLine(name, value)),
      headerLine(OutHeader.QUANTITY, String(this.count)),
      headerLine(OutHeader.TRANSPORT_KEY, transportKey ?? "0"),
      headerLine(OutHeader.FORMAT, String(OUT_FORMAT)),
      ...[RULE, "*INPUT VARIABLES", RULE, "var_In:", ...firstValues],
      ...[RULE, "*OUTPUT VARIABLES", RULE, `var_out:${this.outColumns.map(({ title }) => title).join("/")}`],
    ];
    return `${lines.join("\n")}\n`;
  }
}
