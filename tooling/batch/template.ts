import { swapDigits } from "../codec/bcd.js";
import type { NamedFile } from "../system/manifest.js";
import type { Artifacts } from "../targets/artifacts.js";
import type { ScriptFormat } from "../targets/formats.js";
import type { CardTree } from "../tree/tree.js";
import { cardFiles } from "./outputs.js";
import { bytesOf, type FieldByte, withSlotBytes } from "./slots.js";

/** Gives a card's files from the bytes of its per-card fields. The next call overwrites their content. */
export type Template = (fields: readonly Uint8Array[]) => readonly NamedFile[];

/** Where a file has some bytes of a field in a row, and how it spells them. */
interface Patch extends FieldByte {
  readonly position: number;
  length: number;
  /** From one byte's place to the next one's. */
  stride: number;
  readonly spelling: Spelling;
}

/** What a file has for each value of a byte: one byte, or two hex digits. */
interface Spelling {
  readonly first: Uint8Array;
  readonly second?: Uint8Array;
}

/** A file with blanks to fill in. */
interface Form {
  readonly file: NamedFile & { readonly content: Buffer };
  readonly patches: readonly Patch[];
}

function table(entry: (byte: number) => number): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => entry(byte));
}

function hexSpelling(digits: string): Spelling {
  return {
    first: table((byte) => digits.charCodeAt(byte >> 4)),
    second: table((byte) => digits.charCodeAt(byte & 0xf)),
  };
}

const AS_IS: Spelling = { first: table((byte) => byte) };
const SWAPPED: Spelling = { first: table(swapDigits) };
const UPPER_HEX = hexSpelling("0123456789ABCDEF");
const LOWER_HEX = hexSpelling("0123456789abcdef");

const LOWER_F = "f".charCodeAt(0);

function ownCopy(file: NamedFile): Form["file"] {
  return { ...file, content: Buffer.from(file.content) };
}

function hexAt(text: Buffer | undefined, position: number): number {
  return Number.parseInt(String.fromCharCode(text?.[position] ?? 0, text?.[position + 1] ?? 0), 16);
}

/** Adds a byte to the last patch if it goes on from that. */
function addPatch(patches: Patch[], { field, offset }: FieldByte, position: number, spelling: Spelling): void {
  const last = patches.at(-1);
  const follows = last?.field === field && last.offset + last.length === offset && last.spelling === spelling;
  if (follows && last.length === 1) last.stride = position - last.position;
  if (follows && last.position + last.length * last.stride === position) last.length++;
  else patches.push({ field, offset, position, spelling, length: 1, stride: 0 });
}

/**
 * Finds each slot's hex digits in the scripts, whatever their format, by writing them with probes in the slots: all
 * 00 and all FF show where the digits are, and each byte's own number shows which byte it is.
 */
function scriptForms(artifacts: Artifacts, tree: CardTree, formats: readonly ScriptFormat[]): Form[] {
  let asked: FieldByte[] = [];
  const write = (probe: (number: number) => number): Form["file"][] => {
    asked = [];
    const probed = withSlotBytes(artifacts, tree, (byte) => probe(asked.push(byte) - 1) & 0xff);
    return cardFiles(probed, formats).map(ownCopy);
  };
  const [zeros, ones] = [write(() => 0x00), write(() => 0xff)];
  const numbered: Form["file"][][] = [];
  for (let shift = 0; asked.length > 2 ** shift; shift += 8) numbered.unshift(write((number) => number >> shift));
  return zeros.map((file, index) => {
    const [{ content }, full, patches]: [Form["file"], Buffer | undefined, Patch[]] = [file, ones[index]?.content, []];
    for (let position = 0; position < content.length; position++) {
      if (full?.[position] === content[position]) continue;
      const number = numbered.reduce((sum, files) => sum * 256 + hexAt(files[index]?.content, position), 0);
      const byte = asked[number];
      if (!byte || full?.length !== content.length) throw new Error("a script's shape depends on a per-card value");
      addPatch(patches, byte, position, full[position] === LOWER_F ? LOWER_HEX : UPPER_HEX);
      position++;
    }
    return { file, patches };
  });
}

function profileForms(artifacts: Artifacts, tree: CardTree): Form[] {
  const patches: Patch[] = [];
  for (const slot of artifacts.profileSlots ?? []) {
    for (const [index, byte] of bytesOf(tree, slot).entries())
      addPatch(patches, byte, slot.offset + index, slot.swapped ? SWAPPED : AS_IS);
  }
  return cardFiles(artifacts, []).map((file) => ({ file: ownCopy(file), patches }));
}

function fill({ file: { content }, patches }: Form, fields: readonly Uint8Array[]): void {
  for (const {
    field,
    offset,
    position,
    length,
    stride,
    spelling: { first, second },
  } of patches) {
    const bytes = fields[field];
    if (!bytes || bytes.length < offset + length) throw new Error("a per-card field is shorter than its model's");
    for (let index = 0, at = position; index < length; index++, at += stride) {
      const byte = bytes[offset + index] ?? 0;
      content[at] = first[byte] ?? 0;
      if (second) content[at + 1] = second[byte] ?? 0;
    }
  }
}

/** Writes one card's files once, so that each further card of its shape costs only its own few bytes. */
export function makeTemplate(artifacts: Artifacts, tree: CardTree, formats: readonly ScriptFormat[]): Template {
  const forms = artifacts.profile ? profileForms(artifacts, tree) : scriptForms(artifacts, tree, formats);
  const files = forms.map(({ file }) => file);
  return (fields) => {
    for (const form of forms) fill(form, fields);
    return files;
  };
}
