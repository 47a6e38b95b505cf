import { toHex } from "../../codec/bytes.js";
import { Ins } from "../apdu.js";
import { expectedIccid } from "../iccid-check.js";
import type { Command, Script } from "../script.js";
import { isAccepted, Sw } from "../status.js";
import { foreignComment, SCRIPT_VERSION, TITLE_LEAD, VERSION_LEAD, writeMarks } from "./marks.js";
import type { LineReader } from "./reader.js";

export interface WriteOptions {
  /** Per-card fields stay placeholders, where the format has them. */
  readonly placeholders: boolean;
}

/** What the tool that runs a format's scripts can do. Warnings and refusals follow from this. */
export interface Abilities {
  /** It sends no further command after a status word that the script does not accept. */
  readonly stops: boolean;
  /** It compares an answer's data, and stops where that differs. */
  readonly checksData: boolean;
  /** `build` leaves a named placeholder for each per-card field, so one script is a template for a whole batch. */
  readonly template?: boolean;
  /** Its files' extension, where that is not the format's name. */
  readonly extension?: string;
}

/** A format that holds APDUs and nothing else. */
export interface PlainFormat extends Abilities {
  /** What starts a comment. */
  readonly comment: string;
  /** Matches a line that only this format has. */
  readonly signature: RegExp;
  write(script: Script, options: WriteOptions): string;
  /** `values` fill the placeholders that a script leaves open. */
  reader(values: Readonly<Record<string, string>>): LineReader;
}

/** The parts of another tool's script. */
export interface Outline {
  /** How to run the script, and what to beware of. */
  readonly notes: readonly string[];
  /** Puts a placeholder in the mark for the data that a command expects, or leaves that mark out. */
  dataMark?(command: Command): string | undefined;
  readonly reset: string;
  /** The lines before the first command. */
  readonly opening: readonly string[];
  /** `status` is the one status word to check for, where there is only one. */
  lines(command: Command, status: string | undefined): readonly string[];
  readonly closing?: readonly string[];
}

export const UNCHECKED_NOTE = "The tool carries on after a command fails. Check the card with uiccsmith verify.";

export const CANNOT_CHECK_CARD = "cannot check the card's ICCID, so it would send its keys and data to any card";

/** For the header of a script that is made for one card, in a format that compares no data. */
export function uncheckedCardNotes(commands: readonly Command[]): string[] {
  const notes = [
    `This script is made for one card. The format ${CANNOT_CHECK_CARD}.`,
    "Match the ICCID before you run it.",
  ];
  return expectedIccid(commands) ? notes : [];
}

/** Most formats take one status word. A file is selected while deactivated only in order to activate it. */
function soleStatus({ apdu, expect }: Command, next: Command | undefined): string | undefined {
  if (expect.length === 1) return expect[0];
  const onlyDeactivated = expect.length === 2 && [Sw.OK, Sw.SELECTED_DEACTIVATED].every((sw) => isAccepted(sw, expect));
  return apdu[1] === Ins.SELECT && onlyDeactivated && next?.apdu[1] !== Ins.ACTIVATE ? "9000" : undefined;
}

export function headerLines(lead: string, title: string, notes: readonly string[]): string[] {
  const comments = [VERSION_LEAD + SCRIPT_VERSION, TITLE_LEAD + foreignComment(title), ...notes];
  return comments.map((text) => `${lead} ${text}`);
}

export function writeOutline(
  { title, commands }: Script,
  { comment, checksData }: PlainFormat,
  outline: Outline,
): string {
  const { notes, reset, opening, closing = [] } = outline;
  const body = commands.flatMap((command, index) => {
    const { expect, secret, purpose } = command;
    const expectData = outline.dataMark ? outline.dataMark(command) : command.expectData;
    return [
      "",
      ...(command.resetBefore ? [reset] : []),
      `${comment} ${foreignComment(purpose)}`,
      `${comment} ${writeMarks({ expect, expectData, secret })}`,
      ...outline.lines(command, soleStatus(command, commands[index + 1])),
    ];
  });
  return `${[...headerLines(comment, title, [...notes, ...(checksData ? [] : uncheckedCardNotes(commands))]), "", ...opening, ...body, ...closing].join("\n")}\n`;
}

export function spacedHex(bytes: Uint8Array): string {
  return toHex(bytes).replace(/..(?!$)/g, "$& ");
}
