import { type Fields, isFields } from "../../codec/shape.js";
import { printable } from "../../errors/diagnostic.js";
import { describePart } from "../read/card-text.js";
import type { IceFile } from "./ice.js";

/** One row of a phone's ICE screen. */
export interface IceEntry {
  /** The file that it comes from; for the draft's entries, their DF. */
  readonly source: string;
  readonly record?: number;
  readonly label?: string;
  readonly name?: string;
  readonly number?: string;
  readonly text?: string;
}

const DRAFT = "TELECOM/ICE";

function textOf(fields: Fields, ...keys: string[]): string | undefined {
  const value = keys.map((key) => fields[key]).find((one) => typeof one === "string" && one !== "");
  return typeof value === "string" ? value : undefined;
}

function entryOf(source: string, record: number | undefined, fields: Fields): IceEntry {
  const [label, text] = [textOf(fields, "label", "type"), textOf(fields, "content", "text")];
  return { source, record, label, name: textOf(fields, "name"), number: textOf(fields, "number"), text };
}

/** The draft spreads an entry over the same record of each of its files. */
export function iceEntries(files: readonly IceFile[]): IceEntry[] {
  const entries: IceEntry[] = [];
  const draft = new Map<number, Fields>();
  for (const { label, parts } of files) {
    for (const part of parts) {
      const { record, value, bytes } = part;
      if (record === undefined) entries.push({ source: label, label: "Picture", text: `${bytes.length} bytes` });
      else if (!isFields(value)) entries.push({ source: label, record, label: "Undecoded", text: describePart(part) });
      else if (label.startsWith(`${DRAFT}/`)) draft.set(record, { ...draft.get(record), ...value });
      else entries.push(entryOf(label, record, value));
    }
  }
  const joined = [...draft].sort(([a], [b]) => a - b).map(([record, fields]) => entryOf(DRAFT, record, fields));
  return [...entries, ...joined].filter(({ label, name, number, text }) => label ?? name ?? number ?? text);
}

function entryLine({ label, name, number, text }: IceEntry): string {
  const details = [name, number, text].filter((detail) => detail !== undefined).join("  ");
  return `  ${label === undefined ? details : `${label}: ${details}`}`.trimEnd();
}

export function describeIce(files: readonly IceFile[]): string[] {
  if (files.length === 0) return ["The card has no ICE files."];
  if (files.every(({ state }) => state === "hidden")) return ["The ICE information is hidden. `ice unhide` shows it."];
  const entries = iceEntries(files);
  const sources = [...new Set(entries.map(({ source }) => source))];
  const shown = sources.flatMap((source) => [
    source,
    ...entries.filter((entry) => entry.source === source).map(entryLine),
  ]);
  const others = files
    .filter(({ state }) => state !== "shown")
    .map(({ label, state, reason }) => `${label} is ${state}${reason ? `: ${reason}` : ""}.`);
  return [...(shown.length + others.length > 0 ? shown : ["The ICE files are empty."]), ...others].map(printable);
}
