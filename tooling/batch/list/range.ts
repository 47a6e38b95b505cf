import { checkDigit } from "../../catalog/coders/identity.js";
import { tidyDigits } from "../../codec/typed-digits.js";
import { CodingError, UsageError } from "../../errors/errors.js";
import { hasCheckDigit } from "../cells.js";
import { type CardList, ListLimit, located, type Row } from "./list.js";

/** Each is a first number, or `FIRST-LAST`. */
export interface CardRanges {
  readonly iccid: string;
  readonly imsi?: string;
  readonly count?: number;
}

/** One column that counts upwards. */
export interface Counter {
  readonly name: string;
  /** Without a check digit. */
  readonly first: string;
  /** Each number gets a check digit. */
  readonly checked?: boolean;
}

/** What messages call cards that come from no file. */
const RANGE = "the range";
/** The most digits that name the issuer or the network, and that a range must therefore not carry into. */
const PREFIX_LENGTH = 5;
/** Only this many last digits count upwards, so that a JavaScript number holds them exactly. */
const COUNTING_DIGITS = 12;

/** What gives the number of cards, for a cure. */
function countedBy(file: string): string {
  return file === RANGE ? "--count or the range's end" : "the header's Quantity";
}

function digitsOf(typed: string, what: string): string {
  const digits = tidyDigits(typed, what).replace(/f+$/i, "");
  if (/^\d{6,20}$/.test(digits)) return digits;
  throw new CodingError(`${what} is not a number of 6 to 20 digits.`, "Give digits only.");
}

export function imsiCounter(typed: string): Counter {
  return { name: "imsi", first: digitsOf(typed, "the IMSI") };
}

/** A wrong check digit is never repaired: the number may as well lack one, and then every card would be wrong. */
export function iccidCounter(typed: string, addCheckDigit = false): Counter {
  const digits = digitsOf(typed, "the ICCID");
  if (addCheckDigit) return { name: "iccid", first: digits, checked: true };
  if (hasCheckDigit(digits)) return { name: "iccid", first: digits.slice(0, -1), checked: true };
  throw new CodingError(
    `the ICCID ${digits} does not end in its check digit, which would be ${checkDigit(digits.slice(0, -1))}.`,
    "Correct it, or give --add-check-digit if it is written without one.",
  );
}

function counting({ name, first, checked }: Counter, count: number, file: string): (index: number) => string {
  const width = Math.min(COUNTING_DIGITS, first.length - PREFIX_LENGTH);
  const [prefix, start] = [first.slice(0, -width), Number(first.slice(-width))];
  if (start + count > 10 ** width) {
    const message = `${count} cards would carry the ${name.toUpperCase()} out of the block ${prefix}.`;
    throw new CodingError(message, `Start at a lower ${name.toUpperCase()}, or lower ${countedBy(file)}.`);
  }
  return (index) => {
    const digits = prefix + String(start + index).padStart(width, "0");
    return checked ? digits + checkDigit(digits) : digits;
  };
}

export function countedList(file: string, counters: readonly Counter[], count: number): CardList {
  if (count < 1 || count > ListLimit.CARDS) {
    throw new CodingError(
      `a batch has 1 to ${ListLimit.CARDS.toLocaleString("en")} cards.`,
      `Correct ${countedBy(file)}.`,
    );
  }
  const columns = counters.map((counter) => counting(counter, count, file));
  function* rows(): Generator<Row> {
    for (let index = 0; index < count; index++) yield { line: index + 1, cells: columns.map((next) => next(index)) };
  }
  return { file, header: { line: 0, cells: counters.map(({ name }) => name) }, rows: rows(), counted: true };
}

function readRange(text: string, counterOf: (typed: string) => Counter): { counter: Counter; count?: number } {
  const [, from = text, to] = /^(\w{6,})\s*(?:-|\.\.)\s*(\w{6,})$/.exec(text.trim()) ?? [];
  const counter = counterOf(from);
  if (to === undefined) return { counter };
  const last = counterOf(to).first;
  if (last.length !== counter.first.length || last < counter.first) {
    throw new UsageError(`--${counter.name}: the last number must have as many digits as the first, and not be lower.`);
  }
  return { counter, count: Number(BigInt(last) - BigInt(counter.first)) + 1 };
}

function countRanges({ iccid, imsi, count }: CardRanges, addCheckDigit: boolean): CardList {
  const ranges = [readRange(iccid, (typed) => iccidCounter(typed, addCheckDigit))];
  if (imsi !== undefined) ranges.push(readRange(imsi, imsiCounter));
  const [size, ...others] = new Set([count, ...ranges.map((range) => range.count)].filter((n) => n !== undefined));
  if (size === undefined) throw new UsageError("Give --count, or a range with both ends: --iccid FIRST-LAST.");
  if (others.length > 0)
    throw new UsageError(`The ranges and --count differ: ${[size, ...others].join(" and ")} cards.`);
  const counters = ranges.map(({ counter }) => counter);
  return countedList(RANGE, counters, size);
}

export function rangeList(ranges: CardRanges, addCheckDigit = false): CardList {
  try {
    return countRanges(ranges, addCheckDigit);
  } catch (error) {
    throw located(error, RANGE);
  }
}
