import { KEY_LENGTH } from "../tree/keys.js";
import type { CardTree, Key } from "../tree/tree.js";
import { DATA_OFFSET } from "./apdu.js";
import type { Command, Slot } from "./script.js";
import { verifyKey } from "./uicc-commands.js";

export function shiftSlots(slots: readonly Slot[], distance: number): Slot[] {
  return slots.map((slot) => ({ ...slot, offset: slot.offset + distance }));
}

/** The parts of `slots` that lie in the `length` bytes from `start`, with their offsets counted from there. */
export function slotsWithin(slots: readonly Slot[], start: number, length: number): Slot[] {
  return slots.flatMap(({ field, fieldOffset, offset, length: whole }) => {
    const [from, to] = [Math.max(offset, start), Math.min(offset + whole, start + length)];
    return from < to
      ? [{ field, fieldOffset: fieldOffset + from - offset, offset: from - start, length: to - from }]
      : [];
  });
}

/** Marks per-card fields in a command. Their offsets count from the start of its data. */
export function withSlots(command: Command, slots: readonly Slot[]): Command {
  return slots.length > 0 ? { ...command, slots: shiftSlots(slots, DATA_OFFSET) } : command;
}

/** VERIFY for one of a tree's keys, whose value may be a per-card field. */
export function verifyTreeKey({ perCard }: CardTree, { reference, value }: Key): Command {
  const fields = perCard.filter((field) => field.in === "key" && field.reference === reference);
  const slots = fields.map(({ name }) => ({ field: name, fieldOffset: 0, offset: 0, length: KEY_LENGTH }));
  return withSlots(verifyKey(reference, value), slots);
}
