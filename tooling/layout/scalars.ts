import { fromHex, hexOf } from "../codec/bytes.js";
import type { Shape } from "../codec/shape.js";
import { CodingError } from "../errors/errors.js";
import { alternatives, nearest } from "./nearest.js";

export type ScalarShape = Exclude<Shape, { kind: "list" | "object" | "either" }>;

const TRUE = /^(?:true|yes|on)$/i;
const FALSE = /^(?:false|no|off)$/i;
const MOST_LISTED = 12;

export function isScalarShape(shape: Shape): shape is ScalarShape {
  return shape.kind !== "list" && shape.kind !== "object" && shape.kind !== "either";
}

/** What to write, in words. */
export function describeShape(shape: Shape): string {
  switch (shape.kind) {
    case "text":
    case "digits":
      return shape.kind;
    case "hex":
      return shape.bytes === undefined ? "hex digits" : `${shape.bytes * 2} hex digits`;
    case "file":
      return "a file name";
    case "integer":
      return shape.min === shape.max ? `${shape.min}` : `a whole number from ${shape.min} to ${shape.max}`;
    case "boolean":
      return "true or false";
    case "choice":
      return shape.values.length > MOST_LISTED
        ? `a name such as ${alternatives(shape.values.slice(0, 5))}`
        : alternatives(shape.values);
    case "list":
      return "a list";
    case "object": {
      const keys = Object.keys(shape.fields);
      return `{ ${keys.slice(0, 6).join(", ")}${keys.length > 6 ? ", ..." : ""} }`;
    }
    case "either":
      return shape.of.map(describeShape).join(", or ");
  }
}

function readHex(text: string, shape: ScalarShape & { kind: "hex" }, numeric: boolean): string {
  // A program's 0x5F1E arrives as 24350. Of longer numbers, nobody can tell how they were meant.
  if (numeric && shape.bytes !== undefined && shape.bytes <= 2)
    return readHex(hexOf(Number(text), shape.bytes), shape, false);
  if (numeric) throw new CodingError("is a number, which has lost its hex digits.", "Write it as a string.");
  if (text.length === 2 * (shape.bytes ?? -1) && /^[\dA-F]*$/.test(text)) return text;
  const digits = text.replace(/(?<![\da-z])0x(?=[\da-f])|[\s:]/gi, "").toUpperCase();
  let length: number;
  try {
    length = fromHex(digits).length;
  } catch (error) {
    throw error instanceof CodingError ? new CodingError(`cannot be read: ${error.message}`, error.cure) : error;
  }
  if (shape.bytes === undefined || length === shape.bytes) return digits;
  throw new CodingError(`has ${length * 2} hex digits.`, `Give ${describeShape(shape)}.`);
}

function readInteger(text: string, shape: ScalarShape & { kind: "integer" }): number {
  const value = /^(?:[+-]?\d+(?:\.0+)?|0x[\da-f]+)$/i.test(text) ? Number(text) : undefined;
  if (value !== undefined && value >= shape.min && value <= shape.max) return value;
  const asHex = value === undefined && /^[\da-f]{1,4}$/i.test(text) ? ` For hex, write 0x${text}.` : "";
  throw new CodingError(
    value === undefined ? "is not a whole number." : "is out of range.",
    `Give ${describeShape(shape)}.${asHex}`,
  );
}

function readChoice(text: string, shape: ScalarShape & { kind: "choice" }): string {
  const value = shape.values.find((known) => known.toLowerCase() === text.toLowerCase());
  if (value !== undefined) return value;
  // A number is no misspelt name. Many fields take either, so this is reached for each number in them.
  const meant = /^\d+$/.test(text) ? undefined : nearest(text, shape.values);
  const cure = `${meant ? `Did you mean ${meant}? ` : ""}Give ${describeShape(shape)}.`;
  throw new CodingError("is not a name that is known here.", cure);
}

/** Throws a CodingError whose message goes on from the field's name. It never quotes a value, which may be a key. */
export function readScalar(text: string, shape: ScalarShape, numeric = false): string | number | boolean {
  if (shape.kind === "text") return text;
  const trimmed = text.trim();
  switch (shape.kind) {
    case "digits":
    case "file":
      return trimmed;
    case "hex":
      return readHex(trimmed, shape, numeric);
    case "integer":
      return readInteger(trimmed, shape);
    case "choice":
      return readChoice(trimmed, shape);
    case "boolean":
      if (TRUE.test(trimmed) || FALSE.test(trimmed)) return TRUE.test(trimmed);
      throw new CodingError("is neither true nor false.", "Give true or false.");
  }
}

/** What copying and pasting leaves in words unseen. It takes room on a card, and can turn GSM text into UCS2. */
export function unseenIn(text: string): string | undefined {
  const found = /^ | $|\n$|[^\P{Cc}\n\r\f]|[\u00A0\u00AD\u200B\u202F\uFEFF]/u.exec(text);
  if (!found || !/\p{L}/u.test(text)) return undefined;
  if (found[0] === " " || found[0] === "\n")
    return `a ${found[0] === " " ? "space" : "line break"} at its ${found.index === 0 ? "start" : "end"}`;
  return `the invisible character U+${hexOf(found[0].charCodeAt(0), 2)}`;
}
