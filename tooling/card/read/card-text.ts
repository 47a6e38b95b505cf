import { type DecodedPart, describeFile, formatValue } from "../../catalog/describe.js";
import { hexOf, isBlank, toHex, trimEnd } from "../../codec/bytes.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { mayHoldKeys } from "../../plan/key-files.js";
import { describeShape } from "../../tree/compare.js";
import { describeCondition } from "../../tree/rules.js";
import { type CardState, ruleAt, ruleTablesOf } from "../../tree/state.js";
import { type CardTree, isDeactivated, isDirectory } from "../../tree/tree.js";
import { type TreeEntry, walk } from "../../tree/walk.js";
import type { Verification } from "./verify.js";

const MAX_SHOWN_BYTES = 32;
const MAX_SHOWN_CHARACTERS = 300;

/** A file's body, or those of its records that hold something. */
export function partsInUse<Part extends Pick<DecodedPart, "unused" | "record">>(parts: readonly Part[]): Part[] {
  return parts.filter(({ unused, record }) => !unused || record === undefined);
}

/** A decoded record or body on one line, or its bytes where it has no known coding. */
export function describePart({ bytes, value }: Pick<DecodedPart, "bytes" | "value">): string {
  if (value !== undefined) {
    const characters = [...formatValue(value)];
    return characters.slice(0, MAX_SHOWN_CHARACTERS).join("") + (characters.length > MAX_SHOWN_CHARACTERS ? "…" : "");
  }
  const { length } = trimEnd(bytes);
  if (length === 0) return "blank";
  const shown = bytes.length <= MAX_SHOWN_BYTES ? bytes : bytes.subarray(0, Math.min(length, MAX_SHOWN_BYTES));
  return toHex(shown) + (shown.length < length ? "…" : shown.length < bytes.length ? ", then FF" : "");
}

function contentLines(card: CardTree, state: CardState, entry: TreeEntry, isTable: boolean): string[] {
  const { content, unread } = state.get(entry.path) ?? {};
  if (!content) return [`not read: ${unread}`];
  if (isTable) return [];
  if (mayHoldKeys(state, entry.path)) return [isBlank(content) ? "blank" : "not shown: it may hold keys"];
  const { parts } = describeFile(card, entry);
  const used = partsInUse(parts);
  const lines = used.flatMap((part) => [
    `${part.record === undefined ? "" : `${part.record}: `}${describePart(part)}`,
    ...part.warnings.map((warning) => `warning: ${warning}`),
  ]);
  return used.length < parts.length ? [...lines, `(${counted(parts.length - used.length, "unused record")})`] : lines;
}

function heading(state: CardState, { file, path, label }: TreeEntry): string {
  const id = file.structure === "adf" ? toHex(file.aid) : hexOf(file.fid, 2);
  const name = label.slice(label.lastIndexOf("/") + 1);
  const [fcp, rule] = [state.get(path)?.fcp, ruleAt(state, path)];
  const access = rule && `read ${describeCondition(rule.rules.read)}, update ${describeCondition(rule.rules.update)}`;
  const facts = [
    ...(fcp && !isDirectory(file) ? [describeShape(fcp), access] : []),
    isDeactivated(file.lifeCycle) && "deactivated",
  ];
  return `${name === id ? id : `${name} (${id})`}  ${facts.filter(Boolean).join("; ")}`.trimEnd();
}

/** The tree with its decoded records, all as read from the card. */
export function showCard({ card, state }: Pick<Verification, "card" | "state">): string[] {
  const tables = ruleTablesOf(card);
  return walk(card).flatMap((entry) => {
    const indent = "  ".repeat(entry.path.split("/").length - 1);
    const body = isDirectory(entry.file) ? [] : contentLines(card, state, entry, tables.has(entry.path));
    return [indent + heading(state, entry), ...body.map((line) => `${indent}    ${line}`)].map(printable);
  });
}

/** The same for `--json`. */
export function cardResult({ card, state }: Pick<Verification, "card" | "state">): object[] {
  return walk(card).map((entry) => {
    const { file, path, label } = entry;
    const { content, unread } = state.get(path) ?? {};
    const parts = content && !mayHoldKeys(state, path) ? describeFile(card, entry).parts : undefined;
    const contents = parts?.map(({ record, bytes, value, warnings }) => ({ record, bytes, value, warnings }));
    return { path, label, structure: file.structure, active: !isDeactivated(file.lifeCycle), unread, contents };
  });
}
