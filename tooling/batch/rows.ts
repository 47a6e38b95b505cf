import { fromHex, toHex } from "../codec/bytes.js";
import { SPREADSHEET_CURE } from "../codec/typed-digits.js";
import { CodingError, UsageError } from "../errors/errors.js";
import { withoutSecrets } from "../errors/secrets.js";
import type { Layout, ParameterValues } from "../layout/layout.js";
import { deriveOpc } from "../layout/resolve/auth.js";
import { hexReader } from "./cells.js";
import { isIdentity, type Plan, type Source } from "./columns.js";
import { SeenNumbers } from "./duplicates.js";
import type { ListFindings } from "./findings.js";
import { type CardList, COMMENT, type Fault, plainName, type Row } from "./list/list.js";
import { hasRole } from "./names.js";
import { isErrorValue, unguarded } from "./spreadsheet-text.js";
import type { TransportKey } from "./transport-key.js";

const NOT_ASCII = /[^\p{ASCII}]/u;
/** An accented letter within a Latin word, whose byte is the same in the Western and Central European code pages. */
const AGREED_LETTERS = /(?<=[A-Za-z])[ÁÂÄÇÉËÍÎÓÔÖÚÜßáâäçéëíîóôöúü]{1,2}|[ÁÂÄÇÉËÍÎÓÔÖÚÜáâäçéëíîóôöúü](?=[a-z]{2})/g;
const INVISIBLE_ENDS = /^\p{Cf}+|\p{Cf}+$/gu;

/** Without a prefix, and no code of three digits such as 112. */
const BARE_NUMBER = /^(?!\d{3}$)[1-9]\d*$/;
/** Also with its thousands parted, as in `1.632.960.003`. */
const LONG_BARE_NUMBER = /^[1-9](?:\d{8,}|\d{0,2}(?:[.\s]\d{3}){3,})$/;

/** The roles of the keys that a transport key enciphers. */
const ENCIPHERED = ["k", "opc", "domain"];
const PLMN_CURE = "The MCC and the MNC start the IMSI, and the layout's plmn says how long the MNC is.";
const ACC_CURE = 'A layout takes this column by ACC: { hex: "${acc}" } under USIM.';

function notUnicode(text: string, secret: boolean): CodingError {
  const reading = secret ? "" : ` In Windows-1252 it reads "${withoutSecrets(text).slice(0, 40)}".`;
  return new CodingError(
    `the cell has letters in a legacy code page, and a wrong guess would put wrong letters on the card.${reading}`,
    "Name the code page, as in --encoding windows-1252, or save the list as UTF-8.",
  );
}

function fixedOp({ fixed }: Source): string | undefined {
  try {
    return fixed === undefined ? undefined : hexReader()(fixed);
  } catch {
    throw new UsageError("--set op: give OP as 32 hex digits.");
  }
}

function agreed(key: string | undefined, twin: string | undefined): string | undefined {
  if (key === undefined || twin === undefined || key.toUpperCase() === twin.toUpperCase()) return key ?? twin;
  throw new CodingError(
    "another column gives this key another value.",
    "Correct one of the two cells, or leave it empty.",
  );
}

/** Turns the rows of a card list into the values of a layout's parameters. */
export class RowReader {
  private readonly seen = new Map<Source, SeenNumbers>();
  private readonly enciphered: ReadonlySet<Source>;
  private readonly headerNames: readonly string[];
  private readonly op?: string;
  /** The row that is being read has had no error. */
  private sound = true;
  private readonly warned = new Set<string>();

  constructor(
    private readonly layout: Layout,
    list: CardList,
    private readonly plan: Plan,
    private readonly findings: ListFindings,
    private readonly transportKey?: TransportKey,
  ) {
    const { sources, derivation } = plan;
    // The numbers of a range cannot repeat, so they are not remembered.
    for (const source of sources)
      if (isIdentity(source.parameter) && !list.counted) this.seen.set(source, new SeenNumbers());
    this.enciphered = new Set(
      sources.filter(({ parameter }) => parameter.roles.some(({ kind }) => ENCIPHERED.includes(kind))),
    );
    this.headerNames = list.header.cells.map(plainName);
    this.op = derivation && fixedOp(derivation.op);
  }

  /** False for an empty row, a comment, and the header again where two lists were joined. */
  isCard({ cells }: Row): boolean {
    const first = cells.findIndex((cell) => cell.trim() !== "");
    if (first < 0) return false;
    // A row that has an ICCID is a card, whatever stands before it.
    if (cells.some((cell) => /\d{6}/.test(cell)) && cells.length > 1) return true;
    // A spreadsheet's #N/A is no comment, but a card with a wrong cell.
    if (cells[first]?.startsWith("#") && !cells[first].startsWith("##") && isErrorValue(cells[first].trim()))
      return true;
    const repeats = cells.every((cell, column) => plainName(cell) === (this.headerNames[column] ?? ""));
    return !repeats && !COMMENT.test(cells[first] ?? "") && !cells.every((cell) => /^[\s:=-]*$/.test(cell));
  }

  /** For a row outside the slice: the other slices' cards must not repeat this one's ICCIDs and IMSIs. */
  checkIdentity(row: Row): void {
    for (const source of this.seen.keys()) this.valueOf(source, row);
  }

  /** Undefined when the row has an error, which has gone to the findings. */
  read(row: Row): ParameterValues | undefined {
    const { sources, derivation } = this.plan;
    this.sound = true;
    const beyond = row.cells.findIndex((cell, column) => column >= this.headerNames.length && cell.trim() !== "");
    if (beyond >= 0) {
      const cure = 'Name the column, or put a cell that holds the separator in "quotation marks".';
      this.fail(row, beyond, { message: "the row has more cells than the header has columns.", cure });
      return undefined;
    }
    const values: Record<string, string> = {};
    for (const source of sources) {
      const value = this.valueOf(source, row);
      if (value !== undefined) values[source.parameter.name] = value;
    }
    if (derivation && this.sound) this.derive(row, values, derivation);
    return this.sound ? values : undefined;
  }

  /** Warns where the list says one MCC, MNC or ACC and the card has another. `held` gives the card's. */
  compareStated(row: Row, held: (name: string) => string | undefined): void {
    for (const [name, column] of this.plan.statedColumns) {
      const [stated, actual] = [unguarded(row.cells[column]?.trim() ?? ""), held(name)];
      // A spreadsheet may have dropped leading zeros. An MNC that is longer than the card's is another network's.
      if (stated === "" || stated.toUpperCase().padStart(actual?.length ?? 0, "0") === actual) continue;
      const message = `the layout gives the card ${actual ? `the ${name.toUpperCase()} ${actual}` : `no ${name.toUpperCase()}`}, and not this cell's.`;
      this.warnOnce(row, column, { message, cure: name === "acc" ? ACC_CURE : PLMN_CURE });
    }
  }

  private fail(row: Row, column: number | undefined, { message, cure }: Fault): void {
    this.sound = false;
    this.findings.add("error", row.line, column, { message, cure });
  }

  private valueOf(source: Source, row: Row): string | undefined {
    const { parameter, column, generate, fixed } = source;
    let current = source;
    try {
      let value = this.cellOf(source, row);
      for (current of source.twins ?? []) value = agreed(value, this.cellOf(current, row));
      if (value !== undefined) return value;
    } catch (error) {
      if (!(error instanceof CodingError)) throw error;
      this.fail(row, current.column, error);
      return undefined;
    }
    // An empty OPc is derived once the whole row is read.
    if (source === this.plan.derivation?.opc) return fixed;
    if (generate || fixed !== undefined || column === undefined) return generate?.() ?? fixed;
    // A default is for text that some cards leave out. A key or a number that is missing is an accident.
    if (parameter.required || parameter.secret || isIdentity(parameter)) {
      const cure = this.plan.canGenerate(parameter)
        ? `Fill it in, or give --generate ${parameter.name}.`
        : "Fill it in, or remove the row.";
      this.fail(row, column, { message: "the cell is empty.", cure });
    } else this.warnOnce(row, column, { message: "this cell is empty, and empty cells get the layout's default." });
    return undefined;
  }

  private cellOf(source: Source, row: Row): string | undefined {
    const { column, parameter, read } = source;
    if (column === undefined) return undefined;
    const fault = row.faults?.get(column);
    if (fault) throw new CodingError(fault.message, fault.cure);
    let text = (row.cells[column] ?? "").trim();
    if (NOT_ASCII.test(text)) {
      text = text.replace(INVISIBLE_ENDS, "").trim();
      if (parameter.roles.length > 0) text = text.normalize("NFKC");
      if (row.guessed && NOT_ASCII.test(text)) this.checkLegacyText(text, source, row);
    }
    if (text === "") return undefined;
    if (isErrorValue(text)) {
      const cure = `Mend the formula that gave it. If it is meant as text, write ="${text}".`;
      throw new CodingError(`the cell holds ${text}, which a spreadsheet writes where it has no value.`, cure);
    }
    const value = read(unguarded(text));
    if (parameter.fills === "number") this.checkPrefix(text, column, row);
    const earlier = this.seen.get(source)?.add(value, row.line);
    if (earlier !== undefined) {
      const what = hasRole(parameter, "iccid") ? "ICCID" : "IMSI";
      const cause = value.endsWith("000") ? " A spreadsheet may have rounded both." : "";
      const message = `the ${what} ${value} is a duplicate of ${this.findings.rowName(earlier)}.${cause}`;
      throw new CodingError(message, `Give each card its own ${what}.`);
    }
    return this.enciphered.has(source) ? this.deciphered(value, row) : value;
  }

  /**
   * A spreadsheet drops the + or 0 of a cell that it takes for a number. A text file no longer shows whether it did.
   */
  private checkPrefix(text: string, column: number, row: Row): void {
    const numeric = row.numbers?.includes(column);
    if (numeric && !/^\d+$/.test(text)) throw new CodingError("the cell is stored as a fraction.", SPREADSHEET_CURE);
    if (!(numeric ? BARE_NUMBER : LONG_BARE_NUMBER).test(text)) return;
    if (numeric) {
      const message = "the cell is stored as a number, so a + or 0 at its start is lost.";
      this.findings.add("warning", row.line, column, { message, cure: SPREADSHEET_CURE });
    } else if (!row.numbers) {
      const message = "the number starts with neither + nor 0, as if a spreadsheet had dropped it. Later rows may too.";
      this.warnOnce(row, column, { message, cure: "Write + and the country code." }, `prefix ${column}`);
    }
  }

  private checkLegacyText(text: string, { column, parameter }: Source, row: Row): void {
    if (parameter.secret || NOT_ASCII.test(text.replace(AGREED_LETTERS, ""))) throw notUnicode(text, parameter.secret);
    const message = `the list is in a legacy code page. This cell is read as "${withoutSecrets(text).slice(0, 40)}".`;
    this.warnOnce(row, column, { message, cure: "If that is wrong, name it by --encoding." }, "code page");
  }

  private warnOnce(row: Row, column: number | undefined, fault: Fault, topic = `${column}`): void {
    if (!this.warned.has(topic)) this.findings.add("warning", row.line, column, fault);
    this.warned.add(topic);
  }

  /** Keys that a batch wrote under a transport key must never reach a card as they stand. */
  private deciphered(hex: string, { cells }: Row): string {
    const label = cells[this.plan.transportColumn ?? -1]?.trim() ?? "";
    if (/^(0*|none)$/i.test(label)) return hex;
    if (label === this.transportKey?.label) return toHex(this.transportKey.decrypt(fromHex(hex)));
    const ours = /^AES-\d+-CBC-KCV-\w{6}$/.test(label);
    throw new CodingError(
      `the key is enciphered under ${ours ? `the transport key ${label}` : "a manufacturer's transport key"}.`,
      ours ? "Give that key by --transport-key." : "Decipher the keys, and set Transport_key to 0 in the list.",
    );
  }

  /** Puts OPc among the values, from K and OP. */
  private derive(row: Row, values: Record<string, string>, { k, opc, op }: NonNullable<Plan["derivation"]>): void {
    const [key, name] = [values[k.parameter.name] ?? this.layout.defaults[k.parameter.name] ?? "", opc.parameter.name];
    try {
      const operator = this.cellOf(op, row) ?? this.op;
      if (operator === undefined && values[name] === undefined)
        throw new CodingError("the cell is empty.", "Fill it in, or give --set op=HEX.");
      if (operator === undefined) return;
      const derived = toHex(deriveOpc(Buffer.from(hexReader()(key), "hex"), Buffer.from(operator, "hex")));
      if (values[name] !== undefined && values[name].toUpperCase() !== derived) {
        this.fail(row, opc.column, {
          message: "OPc is not the one that K and OP give.",
          cure: "Give only one: remove the column opc, or the column op and --set op.",
        });
      }
      values[name] = derived;
    } catch (error) {
      if (!(error instanceof CodingError)) throw error;
      this.fail(row, op.column, error);
    }
  }
}
