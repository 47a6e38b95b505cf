import { type Diagnostic, formatPlace } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import { withoutSecrets } from "../errors/secrets.js";
import type { CardList, Fault } from "./list/list.js";

const MAX_ERRORS = 20;
const MAX_WARNINGS = 20;
/** Past MAX_WARNINGS, the first of each new kind is still kept, so that a frequent warning hides no rare one. */
const MAX_KINDS = 40;

/** Warnings of one kind differ only in their row, their numbers and the text that they quote. */
function kindOf({ place, message }: Diagnostic): string {
  return `${place?.column} ${message.replace(/"[^"]*"|\d+/g, "")}`;
}

/** What is wrong with a card list, by row and column. A million rows may be wrong, so only the first are kept. */
export class ListFindings {
  private readonly errors: Diagnostic[] = [];
  private readonly kept: Diagnostic[] = [];
  private readonly kinds = new Set<string>();
  private dropped = 0;

  constructor(private readonly list: CardList) {}

  get failed(): boolean {
    return this.errors.length > 0;
  }

  get warnings(): Diagnostic[] {
    const more: Diagnostic = { severity: "warning", message: `${this.dropped} more warnings are not shown.` };
    return this.dropped > 0 ? [...this.kept, more] : this.kept;
  }

  /** `row 5`, or `card 5` where the cards are counted and stand in no row. */
  rowName(line: number): string {
    return `${this.list.counted ? "card" : "row"} ${line}`;
  }

  /** `column` counts from 0. Throws once there are too many errors to read. */
  add(severity: Diagnostic["severity"], line: number, column: number | undefined, { message, cure }: Fault): void {
    const { file, header, counted } = this.list;
    const name =
      column === undefined ? undefined : withoutSecrets(header.cells[column]?.trim() ?? "") || String(column + 1);
    const place = counted ? { file } : { file, line, column: column === undefined ? undefined : column + 1 };
    const subject = line === 0 ? undefined : this.rowName(line) + (name ? `, column ${name}` : "");
    this.note({ severity, place, subject, message, cure });
  }

  /** A finding of the layout's about one card. */
  addFromLayout({ severity, place, subject, message, cure }: Diagnostic, line: number, column?: number): void {
    const origin = [subject, place && formatPlace(place)].filter(Boolean).join(" at ");
    this.add(severity, line, column, { message: origin ? `${message} (${origin})` : message, cure });
  }

  note(diagnostic: Diagnostic): void {
    if (diagnostic.severity === "error") this.errors.push(diagnostic);
    else this.warn(diagnostic);
    if (this.errors.length < MAX_ERRORS) return;
    this.errors.push({ severity: "error", message: `Stopped after ${MAX_ERRORS} errors. Nothing was written.` });
    this.throwErrors();
  }

  throwErrors(): void {
    if (this.failed) throw new InputError(this.errors);
  }

  private warn(warning: Diagnostic): void {
    const known = this.kinds.size;
    if (known < MAX_KINDS) this.kinds.add(kindOf(warning));
    if (this.kept.length < MAX_WARNINGS || this.kinds.size > known) this.kept.push(warning);
    else this.dropped++;
  }
}
