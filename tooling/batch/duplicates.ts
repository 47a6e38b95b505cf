/** A JavaScript number cannot hold 20 digits, so they are kept as two halves of this many. */
const HALF = 10;
const ZERO = "0".charCodeAt(0);
const RADIX = "F".charCodeAt(0) - ZERO + 1;
const CHUNK_BITS = 14;
const CHUNK_MASK = (1 << CHUNK_BITS) - 1;
/** A number's high half, its low half and its line. */
const ENTRY = 3;
const GOLDEN_RATIO = 0x9e3779b1;

/**
 * Up to ten decimal or upper-case hex digits as one number. The leading 1 keeps leading zeros, and so the length,
 * apart.
 */
function packed(digits: string, from: number, to: number): number {
  let number = 1;
  for (let at = from; at < to; at++) number = number * RADIX + digits.charCodeAt(at) - ZERO;
  return number;
}

function hash(high: number, low: number): number {
  return Math.imul(Math.imul(high | 0, GOLDEN_RATIO) ^ low ^ Math.imul(low / 2 ** 32, 31), GOLDEN_RATIO);
}

/** The numbers of up to 20 digits that have been seen. A million take 32 MB, outside the heap. */
export class SeenNumbers {
  private readonly chunks: Float64Array[] = [];
  private count = 0;
  private bits = 10;
  /** An open-addressed table of entry numbers from 1. */
  private table = new Uint32Array(1 << this.bits);

  /** Notes a number, and returns the line where it stood before, if any. */
  add(digits: string, line: number): number | undefined {
    const cut = Math.max(0, digits.length - HALF);
    const [high, low] = [packed(digits, 0, cut), packed(digits, cut, digits.length)];
    const slot = this.slotOf(high, low);
    const earlier = this.table[slot];
    if (earlier) return this.read(earlier - 1, 2);
    if ((this.count & CHUNK_MASK) === 0) this.chunks.push(new Float64Array(ENTRY << CHUNK_BITS));
    this.chunks.at(-1)?.set([high, low, line], (this.count & CHUNK_MASK) * ENTRY);
    this.table[slot] = ++this.count;
    if (this.count * 2 > this.table.length) this.grow();
    return undefined;
  }

  private read(entry: number, member: number): number {
    return this.chunks[entry >>> CHUNK_BITS]?.[(entry & CHUNK_MASK) * ENTRY + member] ?? 0;
  }

  /** The slot that holds the number, or the free one where it belongs. */
  private slotOf(high: number, low: number): number {
    for (let slot = hash(high, low) >>> (32 - this.bits); ; slot = (slot + 1) & (this.table.length - 1)) {
      const entry = this.table[slot];
      if (!entry || (this.read(entry - 1, 1) === low && this.read(entry - 1, 0) === high)) return slot;
    }
  }

  private grow(): void {
    this.table = new Uint32Array(1 << ++this.bits);
    for (let entry = 0; entry < this.count; entry++) {
      this.table[this.slotOf(this.read(entry, 0), this.read(entry, 1))] = entry + 1;
    }
  }
}
