/** Where a spreadsheet would see a formula: at a cell's start, or after what it may take for a separator. */
const FORMULA_START = /(^|[;\t\n\r])(?=[ ']*[=+\-@])/g;
const GUARDED = /(^|[;\t\n\r])'(?=[ ']*[=+\-@])/g;
/** Most cells, which need neither a guard nor quotation marks. */
const PLAIN_WORDS = /^[^\s\d'.(=+\-@",;][^",;\t\n\r]*(?<!\s)$/;

/** A CSV cell that a spreadsheet keeps as text: an apostrophe goes before anything like a formula or a number. */
export function textCell(text: string): string {
  if (PLAIN_WORDS.test(text)) return text;
  if (/^\+\d+$/.test(text)) return `'${text}`;
  const guarded = text.replace(FORMULA_START, "$1'").replace(/^(?='*[\d.(])/, "'");
  return /[",;\t\n\r]|^\s|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** Digits as a formula that gives them back as text, so that no spreadsheet rounds them or drops their zeros. */
export function digitsCell(digits: string): string {
  return `"=""${digits}"""`;
}

/** Takes off what `textCell`, `digitsCell` and people put on to keep a cell as text. */
export function unguarded(cell: string): string {
  if (!cell.includes("'") && !cell.startsWith("=")) return cell;
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell.replace(/^'(?='*[\d.(])/, "").replace(GUARDED, "$1");
}

/** `#N/A`, `#REF!` and their kin in any language, a column that is too narrow, and a data frame's missing value. */
const ERROR_VALUE = /^(?:#[¡¿]?\p{Lu}[\p{Lu}/0._]*[!?]|#\p{Lu}\/\p{Lu}|#NV|#{4,}|Err:\d{3}|NaN|nan|<NA>|NULL)$/u;

export function isErrorValue(cell: string): boolean {
  return ERROR_VALUE.test(cell);
}
