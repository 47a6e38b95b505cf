import { concat, toHex, uint } from "../../codec/bytes.js";
import { LAST_BLOCK } from "../../globalplatform/commands.js";
import { Cla, Ins, MAX_DATA } from "../../script/apdu.js";
import type { Command, Slot } from "../../script/script.js";
import { withSlots } from "../../script/slots.js";
import { command } from "../../script/uicc-commands.js";
import { type Address, BlockWriter, type ImageBlock } from "./blocks.js";
import { putContent, type Verbatim } from "./content.js";
import { Counted, counted, FILE, HAS_SFI, IMAGE_FORMAT, number, Plain, SHAPES } from "./format.js";

export type { ImageBlock, Verbatim };

/** What the card's ImageReader passes on as `file`, then `write` and `fill`. A DF's children follow it, up to a `leave`. */
export interface FileItem {
  readonly kind: "file";
  /** It decides whether `detail` is sent: for linear, cyclic and BER-TLV files only. */
  readonly descriptor: number;
  readonly lifeCycle: number;
  readonly fid: number;
  readonly sfi?: number;
  readonly size: number;
  /** The record length, or the bytes that a BER-TLV file's objects take. */
  readonly detail?: number;
  /** The ordinal, among the file items, of the earlier one whose storage this one shares. */
  readonly link?: number;
  /** The FCP's objects that the card keeps as they are: AID, A5 and the access rule. One block must hold them. */
  readonly attributes: Uint8Array;
  /** At most `size` bytes. The rest is FF. */
  readonly content?: Uint8Array;
  readonly verbatim?: readonly Verbatim[];
  /** The image format that it needs, if the first will not do. */
  readonly format?: number;
}

/** A PIN or ADM key, as an entry of the card's table. */
export interface KeyItem {
  readonly kind: "key";
  readonly entry: Uint8Array;
  /** With offsets in the entry. */
  readonly slots: readonly Slot[];
}

export type ImageItem =
  FileItem | { readonly kind: "leave" } | KeyItem | { readonly kind: "reserve"; readonly bytes: number };

/** In a file descriptor byte: all but the bit for shareable, then linear and cyclic (TS 102 221 11.1.1.4.3). */
const STRUCTURE_MASK = 0xbf;
const RECORD_STRUCTURES: readonly number[] = [0x02, 0x06];
const BER_TLV = 0x39;
/** A link, the operation byte, the identifier, the SFI and two numbers. */
const MAX_FILE_OPERATION = 11;

/** Most files share their descriptor, life cycle and attributes with others, so these are sent once, as a shape. */
class Shapes {
  /** From the least recently used on. */
  readonly #defined = new Map<string, { slot: number; address: Address }>();

  constructor(private readonly writer: BlockWriter) {}

  slotOf({ descriptor, lifeCycle, attributes }: FileItem): number {
    const bytes = concat([descriptor, lifeCycle], attributes);
    const key = toHex(bytes);
    let shape = this.#defined.get(key);
    if (!shape || !this.writer.keeps(shape.address, MAX_FILE_OPERATION)) {
      const slot = shape?.slot ?? this.#freeSlot();
      shape = { slot, address: this.writer.put(counted(Counted.SHAPE, bytes.length), [slot], bytes) };
      this.writer.remember(this.writer.address - bytes.length, bytes);
    }
    this.#defined.delete(key);
    this.#defined.set(key, shape);
    return shape.slot;
  }

  #freeSlot(): number {
    const [oldest] = this.#defined;
    if (!oldest || this.#defined.size < SHAPES) return this.#defined.size;
    this.#defined.delete(oldest[0]);
    return oldest[1].slot;
  }
}

function putFile(writer: BlockWriter, shapes: Shapes, item: FileItem): void {
  const { descriptor, fid, sfi, size, detail = 0, link, content, verbatim = [] } = item;
  const hasRecords = RECORD_STRUCTURES.includes(descriptor & STRUCTURE_MASK);
  const slot = shapes.slotOf(item);
  writer.put(
    link === undefined ? [] : [Plain.LINK, ...number(link)],
    [FILE | (sfi ? HAS_SFI : 0) | slot],
    uint(fid, 2),
    sfi ? [sfi] : [],
    hasRecords ? [...number(size / detail), ...uint(detail, 1)] : number(size),
    (descriptor & STRUCTURE_MASK) === BER_TLV ? number(detail) : [],
  );
  if (content && link === undefined) putContent(writer, content, hasRecords ? detail : 0, verbatim);
}

/** The blocks of an image. Where they are cut, and every byte outside the slots, is the same for every card. */
export function encodeImage(items: readonly ImageItem[], blockSize: number = MAX_DATA): ImageBlock[] {
  const writer = new BlockWriter(blockSize);
  const shapes = new Shapes(writer);
  const formats = new Set(items.map((item) => (item.kind === "file" && item.format) || IMAGE_FORMAT));
  writer.put([Plain.START, Math.max(IMAGE_FORMAT, ...formats)]);
  for (const item of items) {
    if (item.kind === "file") putFile(writer, shapes, item);
    else if (item.kind === "leave") writer.put([Plain.LEAVE]);
    else if (item.kind === "reserve") writer.put(counted(Counted.RESERVE, item.bytes));
    else {
      const entry = writer.put([Plain.KEY], item.entry) + 1;
      for (const slot of item.slots) writer.mark(entry + slot.offset, slot);
    }
  }
  writer.put([Plain.END]);
  return writer.finish();
}

/** Any block may hold a key, so all are secret. */
export function storeDataCommands(blocks: readonly ImageBlock[]): Command[] {
  return blocks.map(({ data, slots }, index) => {
    const p1 = index === blocks.length - 1 ? LAST_BLOCK : 0;
    const apdu = { cla: Cla.PROPRIETARY, ins: Ins.STORE_DATA, p1, p2: index & 0xff, data };
    const purpose = `load block ${index + 1} of ${blocks.length} of the card's image`;
    return withSlots(command(purpose, apdu, { secret: true }), slots);
  });
}
