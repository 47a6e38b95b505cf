import { fromHex, readUint } from "../../codec/bytes.js";
import type { Value } from "../../codec/shape.js";

/* A value that the reader has held to its shape, as its own type. Undefined when it is absent, or had an error. */

export function textOf(value: Value | undefined): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export function numberOf(value: Value | undefined): number | undefined {
  return typeof value === "number" ? value : undefined;
}

export function bytesOf(value: Value | undefined): Uint8Array | undefined {
  return typeof value === "string" ? fromHex(value) : undefined;
}

/** A value of a few hex digits, such as a file identifier. */
export function codeOf(value: Value | undefined): number | undefined {
  return typeof value === "string" ? readUint(fromHex(value)) : undefined;
}
