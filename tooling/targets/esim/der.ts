import { type BytesLike, concat, concatAll, fromHex } from "../../codec/bytes.js";
import { berLength, shortestUint } from "../../codec/tlv.js";
import type { PerCardField } from "../../tree/tree.js";
import type { ProfileSlot } from "../artifacts.js";

/** DER that knows where its per-card fields lie. */
export interface Der {
  readonly bytes: Uint8Array;
  readonly slots: readonly ProfileSlot[];
}

/** Undefined stands for a member that is left out. */
export type Part = Der | BytesLike | undefined;

export function join(parts: readonly Part[]): Der {
  const pieces: BytesLike[] = [];
  const slots: ProfileSlot[] = [];
  let length = 0;
  for (const part of parts) {
    if (part === undefined) continue;
    const der = "bytes" in part ? part : { bytes: part, slots: [] };
    for (const slot of der.slots) slots.push({ ...slot, offset: slot.offset + length });
    pieces.push(der.bytes);
    length += der.bytes.length;
  }
  return { bytes: concatAll(pieces), slots };
}

export function der(tag: number, parts: readonly Part[] = []): Der {
  const value = join(parts);
  return join([shortestUint(tag), berLength(value.bytes.length), value]);
}

/** An INTEGER is signed, so one with its top bit set gets a leading zero. */
export function integer(tag: number, value: number): Der {
  const bytes = shortestUint(value);
  return der(tag, [(bytes[0] ?? 0) >= 0x80 ? concat([0], bytes) : bytes]);
}

/** A member that a layout gives in hex, or leaves out. */
export function octets(tag: number, hex: string | undefined): Der | undefined {
  return hex === undefined ? undefined : der(tag, [fromHex(hex)]);
}

/** DER leaves out a member that has its default value. */
export function unlessDefault(tag: number, value: number, fallback: number): Der | undefined {
  return value === fallback ? undefined : integer(tag, value);
}

/** Bytes that are the whole of a per-card field, if there is one. */
export function marked(bytes: Uint8Array, field: PerCardField | undefined): Der {
  return { bytes, slots: field ? [{ field: field.name, fieldOffset: 0, offset: 0, length: bytes.length }] : [] };
}
