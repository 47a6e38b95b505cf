import type { Operator } from "../class/operation.js";

/** The least and the greatest value that something can have in Java. Empty when `low` is above `high`. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

export const EMPTY: Range = { low: 1, high: 0 };
export const BYTE: Range = { low: -0x80, high: 0x7f };
export const SHORT: Range = { low: -0x8000, high: 0x7fff };
export const INT: Range = { low: -0x8000_0000, high: 0x7fff_ffff };
export const LENGTH: Range = { low: 0, high: SHORT.high };

/** Java uses five bits of a shift's count. */
export const COUNT_MASK = 31;

export function exactly(value: number): Range {
  return { low: value, high: value };
}

export function rangeOfType(type: string): Range {
  if (type === "I") return INT;
  return type === "S" ? SHORT : BYTE;
}

function isEmpty({ low, high }: Range): boolean {
  return low > high;
}

export function within(range: Range, outer: Range): boolean {
  return (range.low >= outer.low && range.high <= outer.high) || isEmpty(range);
}

export function hull(a: Range, b: Range): Range {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

/** The narrowest of Java's types that holds the range. */
export function widened(range: Range): Range {
  return [BYTE, SHORT].find((type) => within(range, type)) ?? INT;
}

/** Sets every bit below the highest that is set. */
export function smear(bits: number): number {
  return bits === 0 ? 0 : (-1 >>> Math.clz32(bits)) | 0;
}

/** A result that can overflow can be anything. */
function spanning(values: readonly number[]): Range {
  const range = { low: Math.min(...values), high: Math.max(...values) };
  return within(range, INT) ? range : INT;
}

function atCorners(a: Range, others: readonly number[], compute: (a: number, b: number) => number): Range {
  return spanning(others.flatMap((other) => [compute(a.low, other), compute(a.high, other)]));
}

export function shiftCounts(count: Range): Range {
  if (count.low === count.high) return exactly(count.low & COUNT_MASK);
  return within(count, { low: 0, high: COUNT_MASK }) ? count : { low: 0, high: COUNT_MASK };
}

/** No bitwise operator gives more significant bits than its operands have. */
function bitwise(a: Range, b: Range): Range {
  const high = smear(Math.max(a.high, b.high, ~a.low, ~b.low));
  return { low: a.low < 0 || b.low < 0 ? ~high : 0, high };
}

export function binaryRange(operator: Operator, a: Range, b: Range): Range {
  if (isEmpty(a) || isEmpty(b)) return EMPTY;
  const { low: fewest, high: most } = shiftCounts(b);
  switch (operator) {
    case "add":
      return spanning([a.low + b.low, a.high + b.high]);
    case "sub":
      return spanning([a.low - b.high, a.high - b.low]);
    case "mul":
      return atCorners(a, [b.low, b.high], (x, y) => x * y);
    case "div": {
      const divisors = [b.low, b.high, -1, 1].filter((value) => value !== 0 && within(exactly(value), b));
      return divisors.length === 0 ? exactly(0) : atCorners(a, divisors, (x, y) => Math.trunc(x / y));
    }
    case "rem": {
      const limit = Math.max(Math.abs(b.low), Math.abs(b.high), 1) - 1;
      return { low: Math.max(Math.min(a.low, 0), -limit), high: Math.min(Math.max(a.high, 0), limit) };
    }
    case "shl":
      return atCorners(a, [fewest, most], (x, count) => x * 2 ** count);
    case "shr":
      return atCorners(a, [fewest, most], (x, count) => x >> count);
    case "ushr":
      if (a.low >= 0) return binaryRange("shr", a, b);
      return fewest > 0 ? { low: 0, high: -1 >>> fewest } : INT;
    case "and": {
      const limits = [a, b].filter(({ low }) => low >= 0).map(({ high }) => high);
      return limits.length > 0 ? { low: 0, high: Math.min(...limits) } : bitwise(a, b);
    }
    case "or":
    case "xor":
      return bitwise(a, b);
  }
}
