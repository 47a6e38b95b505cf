import { fromHex, toHex } from "../codec/bytes.js";
import type { Command, Script, Slot } from "../script/script.js";
import type { Artifacts } from "../targets/artifacts.js";
import type { CardTree } from "../tree/tree.js";

/** One byte of one per-card field. */
export interface FieldByte {
  readonly field: number;
  readonly offset: number;
}

/** The field bytes that a slot holds, in order. */
export function bytesOf({ perCard }: CardTree, { field: name, fieldOffset, length }: Slot): FieldByte[] {
  const field = perCard.findIndex((candidate) => candidate.name === name);
  if (field < 0) throw new Error(`a target has a slot for ${name}, which is no per-card field`);
  return Array.from({ length }, (_, index) => ({ field, offset: fieldOffset + index }));
}

/** The artifacts with other bytes in their slots. `byteFor` is asked in the same order every time. */
export function withSlotBytes(artifacts: Artifacts, tree: CardTree, byteFor: (byte: FieldByte) => number): Artifacts {
  const fill = (bytes: Uint8Array, slots: readonly Slot[] = []): Uint8Array => {
    if (slots.length === 0) return bytes;
    const copy = Uint8Array.from(bytes);
    for (const slot of slots) copy.set(bytesOf(tree, slot).map(byteFor), slot.offset);
    return copy;
  };
  const command = (original: Command): Command => {
    const { apdu, slots, expectData, expectSlots } = original;
    if (!slots?.length && !expectSlots) return original;
    const expected = expectData && expectSlots && { expectData: toHex(fill(fromHex(expectData), expectSlots)) };
    return { ...original, apdu: fill(apdu, slots), ...expected };
  };
  const script = (original: Script | undefined): Script | undefined =>
    original && { ...original, commands: original.commands.map(command) };
  const { installation, install, perso } = artifacts;
  return {
    ...artifacts,
    installation: installation && {
      ...installation,
      parameters: fill(installation.parameters, installation.parameterSlots),
    },
    install: script(install),
    perso: script(perso),
  };
}

/** A model's artifacts with another card's bytes in their slots. */
export function withFields(artifacts: Artifacts, model: CardTree, fields: readonly Uint8Array[]): Artifacts {
  return withSlotBytes(artifacts, model, ({ field, offset }) => {
    const byte = fields[field]?.[offset];
    if (byte === undefined) throw new Error("a per-card field is shorter than its model's");
    return byte;
  });
}
