import { SPREADSHEET_CURE } from "../../codec/typed-digits.js";
import { withoutSecrets } from "../../errors/secrets.js";
import {
  type CardList,
  type Fault,
  headerScore,
  ListLimit,
  type ListOptions,
  listError,
  located,
  noHeader,
  type Row,
  takeStart,
} from "./list.js";
import { StringTable } from "./string-table.js";
import { cellText, type NumberFormat, readWorkbook, type Workbook } from "./workbook.js";
import { longerText, scanXml, type XmlHandler } from "./xml.js";
import { damaged, ZipFile } from "./zip.js";

/** A spreadsheet keeps 15 digits of a number. */
const FIRST_INEXACT = 1e15;
const MAX_COLUMNS = 16_384;
const ROUNDED: Fault = {
  message: "the cell is a number of over 15 digits, which the spreadsheet has rounded.",
  cure: SPREADSHEET_CURE,
};
const DATE: Fault = {
  message: "the cell is a date, which a workbook stores as a count of days.",
  cure: "Format the cell as text, and enter it again.",
};
const FAILED: Fault = { message: "the cell's formula has no result.", cure: "Mend it, and save the workbook again." };

function columnIndex(reference: string): number {
  let number = 0;
  for (let at = 0; reference.charAt(at) >= "A"; at++) number = number * 26 + reference.charCodeAt(at) - 64;
  return number - 1;
}

function readNumber(stored: string, format: NumberFormat | undefined): string | Fault {
  const value = Number(stored);
  if (Number.isNaN(value)) throw damaged();
  if (format?.isDate) return DATE;
  if (Math.abs(value) >= FIRST_INEXACT) return ROUNDED;
  return Number.isInteger(value) && value >= 0 ? String(value).padStart(format?.width ?? 0, "0") : String(value);
}

/** Turns a sheet's XML into rows. */
class SheetReader implements XmlHandler {
  readonly rows: Row[] = [];
  private row = {
    line: 0,
    cells: [] as string[],
    numbers: [] as number[],
    faults: undefined as Map<number, Fault> | undefined,
  };
  private cell = { index: -1, type: "n", style: 0, value: "", formula: false };
  private inValue = false;
  private inPhonetics = false;

  constructor(private readonly workbook: Workbook) {}

  open(name: string, attribute: (name: string) => string | undefined): void {
    this.inPhonetics ||= name === "rPh";
    this.inValue = (name === "v" || name === "t") && !this.inPhonetics;
    if (name === "f") this.cell.formula = true;
    else if (name === "row") {
      this.row = { line: Number(attribute("r")) || this.row.line + 1, cells: [], numbers: [], faults: undefined };
      this.cell.index = -1;
    } else if (name === "c") {
      const reference = attribute("r");
      const index = reference ? columnIndex(reference) : this.cell.index + 1;
      if (index < 0 || index >= MAX_COLUMNS) throw damaged();
      this.cell = { index, type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0), value: "", formula: false };
    }
  }

  text(text: string): void {
    if (this.inValue) this.cell.value = longerText(this.cell.value, text);
  }

  close(name: string): void {
    this.inValue = false;
    this.inPhonetics &&= name !== "rPh";
    if (name === "row") this.rows.push(this.row);
    if (name !== "c") return;
    const [value, { cells }, { index }] = [this.cellValue(), this.row, this.cell];
    if (value === "") return;
    while (cells.length < index) cells.push("");
    cells[index] = typeof value === "string" ? value.normalize("NFC") : "?";
    if (this.cell.type === "n") this.row.numbers.push(index);
    if (typeof value !== "string") this.row.faults = (this.row.faults ?? new Map()).set(index, value);
  }

  private cellValue(): string | Fault {
    const { type, style, value, formula } = this.cell;
    if (type === "e" || (formula && value === "" && type !== "str")) return FAILED;
    if (value === "") return "";
    if (type === "s") return this.workbook.strings.get(Number(value));
    if (type === "b") return String(value === "1");
    return type === "n" ? readNumber(value, this.workbook.formats[style]) : cellText(value);
  }
}

async function* sheetRows(zip: ZipFile, workbook: Workbook, part: string, file: string): AsyncGenerator<Row> {
  const reader = new SheetReader(workbook);
  try {
    for await (const _ of scanXml(zip.read(part), reader)) yield* reader.rows.splice(0);
  } catch (error) {
    throw located(error, file);
  }
}

async function readTable(rows: AsyncGenerator<Row>, file: string, options: ListOptions): Promise<CardList | undefined> {
  const { start, rest } = await takeStart(rows, (taken) => taken.length === ListLimit.TITLE_ROWS);
  const scores = start.map(({ cells }) => headerScore(cells, options));
  const index = scores.indexOf(Math.max(...scores, Number.MIN_VALUE));
  const header = start[index];
  async function* below(): AsyncGenerator<Row> {
    yield* start.slice(index + 1);
    yield* rest;
  }
  return header && { file, header, rows: below() };
}

/** Reads the one sheet of a workbook that holds cards. `source` is its path or its bytes. */
export async function readXlsx(source: string | Buffer, file: string, options: ListOptions): Promise<CardList> {
  const strings = new StringTable();
  let zip: ZipFile | undefined;
  const close = (): void => {
    zip?.close();
    strings.close();
  };
  try {
    zip = await ZipFile.open(source);
    const workbook = await readWorkbook(zip, strings);
    const wanted = options.sheet?.toLowerCase();
    const sheets = workbook.sheets.filter(({ name, hidden }) => (wanted ? name.toLowerCase() === wanted : !hidden));
    if (wanted && sheets.length === 0) {
      const cure = `Give --sheet one of: ${workbook.sheets.map(({ name }) => name).join(", ")}.`;
      throw listError(
        file,
        undefined,
        `the workbook has no sheet called ${withoutSecrets(options.sheet ?? "")}.`,
        cure,
      );
    }
    const tables = new Map<string, CardList>();
    for (const { name, part } of sheets) {
      const table = await readTable(sheetRows(zip, workbook, part, file), file, options);
      if (table) tables.set(name, table);
    }
    const [table, ...others] = tables.values();
    if (!table) throw noHeader(file);
    if (others.length === 0) return { ...table, close };
    throw listError(
      file,
      undefined,
      `several sheets hold cards: ${[...tables.keys()].join(", ")}.`,
      "Choose one by --sheet NAME.",
    );
  } catch (error) {
    close();
    throw located(error, file);
  }
}
