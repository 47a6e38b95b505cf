import { printable } from "../../errors/diagnostic.js";
import { CodingError } from "../../errors/errors.js";
import type { Command, Slot } from "../script.js";

/** What a script file says of a command in a comment, because the format itself has no word for it. */
export type Marks = Pick<
  Command,
  "expect" | "expectData" | "secret" | "secureChannel" | "toApplet" | "resetBefore" | "slots"
>;

/** The version of the comments that we write into scripts, in every format. */
export const SCRIPT_VERSION = 1;
export const VERSION_LEAD = "uiccsmith script, format ";
export const TITLE_LEAD = "Title: ";
/** Starts each card's part of a stream of scripts. */
export const CARD_LEAD = "Card: ";

const MARKS_LEAD = "expect=";
/** GPShell reads what follows the 8,191st character of a line as a new command. */
const MAX_COMMENT_LENGTH = 300;
const FLAGS = {
  secret: "secret",
  "secure-channel": "secureChannel",
  "to-applet": "toApplet",
  "reset-before": "resetBefore",
} as const;
/** What another tool may not take for plain text. */
const FOREIGN = /[^\w .,:/()+=@'-]/gu;
const STATUS_PATTERN = /^[\dA-FX]{4}$/;
const SLOT = /^field=([A-Z\d_]+):(\d{1,5}):(\d{1,3}):(\d{1,3})$/;
const DATA = /^data=((?:[\dA-FX]{2})*)$/;

export function isMarks(comment: string): boolean {
  return comment.startsWith(MARKS_LEAD);
}

/** Whether a comment was meant as marks, and does not count as such because `expect=` is not its first word. */
export function isStrayMarks(comment: string): boolean {
  const isMark = (word: string): boolean => /^(expect|data)=[\dA-FX,]+$/i.test(word) || Object.hasOwn(FLAGS, word);
  return !isMarks(comment) && comment.split(/\s+/).every(isMark);
}

/** A user's text as one comment line that our reader takes for nothing else. */
export function commentText(text: string): string {
  const line = printable(text.slice(0, MAX_COMMENT_LENGTH)).trim() || "-";
  return [MARKS_LEAD, VERSION_LEAD, TITLE_LEAD, CARD_LEAD].some((lead) => line.startsWith(lead)) ? `- ${line}` : line;
}

/**
 * A user's text as a comment for another tool. Those tools join lines at a backslash, expand `%A`, `[A]` and `${A}`,
 * and read only ASCII. scriptor ends the script at "exit", even in a comment.
 */
export function foreignComment(text: string): string {
  const plain = text.search(FOREIGN) < 0 ? text : text.normalize("NFKD").replace(/\p{M}/gu, "").replace(FOREIGN, "?");
  return commentText(plain.replace(/(e)(xit)/gi, "$1-$2"));
}

/** `expect=9000,6283 secret field=ICCID:0:5:10`. */
export function writeMarks(marks: Marks): string {
  const words = [MARKS_LEAD + marks.expect.join(",")];
  if (marks.expectData !== undefined) words.push(`data=${marks.expectData}`);
  for (const [word, flag] of Object.entries(FLAGS)) if (marks[flag]) words.push(word);
  for (const { field, fieldOffset, offset, length } of marks.slots ?? []) {
    words.push(`field=${fieldName(field)}:${fieldOffset}:${offset}:${length}`);
  }
  return words.join(" ");
}

/** A per-card field's name in the letters that every format's placeholders allow. */
export function fieldName(name: string): string {
  return name.toUpperCase().replace(/[^A-Z\d_]/g, "_");
}

export function readStatusWords(words: readonly string[]): string[] {
  const patterns = words.map((word) => word.toUpperCase());
  if (patterns.length > 0 && patterns.every((pattern) => STATUS_PATTERN.test(pattern))) return patterns;
  throw new CodingError("an expected status word is not four hex digits.", "Write it as 9000, or 61XX for any digit.");
}

export function readMarks(comment: string): Marks {
  const [first = "", ...words] = comment.split(/\s+/);
  let marks: Marks = { expect: readStatusWords(first.slice(MARKS_LEAD.length).split(",")) };
  const slots: Slot[] = [];
  for (const [index, word] of words.entries()) {
    const [, field, fieldOffset, offset, length] = SLOT.exec(word) ?? [];
    const expectData = DATA.exec(word)?.[1];
    if (field) slots.push({ field, fieldOffset: Number(fieldOffset), offset: Number(offset), length: Number(length) });
    else if (expectData !== undefined) marks = { ...marks, expectData };
    else if (Object.hasOwn(FLAGS, word)) marks = { ...marks, [FLAGS[word as keyof typeof FLAGS]]: true };
    else {
      const known = [...Object.keys(FLAGS), "data=HEX", "field=..."].join(", ");
      throw new CodingError(`word ${index + 1} after expect= is no mark.`, `The marks are: ${known}.`);
    }
  }
  if (marks.toApplet && !marks.secureChannel) {
    throw new CodingError(
      "to-applet says where a secure channel goes, and the command has none.",
      "Add secure-channel.",
    );
  }
  return slots.length > 0 ? { ...marks, slots } : marks;
}
