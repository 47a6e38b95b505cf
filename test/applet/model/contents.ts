import { concat, fromHex, toHex } from "../../../tooling/codec/bytes.js";
import { type Files, found, recordsIn, refuseIf, Status, type Store, setRecords } from "./files.js";
import { markModified } from "./phonebook.js";

/** The model's commands on the contents of EFs (TS 102 221 11.1.3 to 11.1.8). */

export interface Request {
  p1: number;
  p2: number;
  data: Uint8Array;
  /** 256 for 00 and for none. */
  le: number;
}

/** Returns the answer's data, if there is any. */
export type Handler = (card: Files, request: Request) => unknown;

/** 10.1.6: Le is a maximum, and 00 asks for all there is. A read that ends sooner says so (10.2.1.3). */
function upTo(data: Uint8Array, le: number) {
  if (le !== 256 && le > data.length) throw new Status(0x6282, data);
  return data.slice(0, le);
}

export function sfiIn(parameter: number) {
  refuseIf(parameter >> 5 !== 0b100, 0x6a86);
  return parameter & 0x1f;
}

function openBinary(card: Files, { p1, p2 }: Request, operation: "read" | "update") {
  const { content } = card.open(p1 & 0x80 ? sfiIn(p1) : 0, ["transparent"], operation).store;
  const offset = p1 & 0x80 ? p2 : p1 * 256 + p2;
  refuseIf(offset >= content.length, 0x6b00);
  return content.subarray(offset);
}

export const readBinary: Handler = (card, request) => upTo(openBinary(card, request, "read"), request.le);

export const updateBinary: Handler = (card, request) => {
  const rest = openBinary(card, request, "update");
  refuseIf(request.data.length === 0 || request.data.length > rest.length, 0x6700);
  rest.set(request.data);
};

const Mode = { NEXT: 2, PREVIOUS: 3, ABSOLUTE: 4 };

function openRecords(card: Files, { p2 }: Request, modes: number[], operation: "read" | "update") {
  refuseIf(!modes.includes(p2 & 7), 0x6a86);
  const ef = card.open(
    p2 >> 3,
    operation === "update" && (p2 & 7) !== Mode.PREVIOUS ? ["linear"] : ["linear", "cyclic"],
    operation,
  );
  return { store: ef.store, cyclic: ef.structure === "cyclic", records: recordsIn(ef.store), mode: p2 & 7 };
}

function recordNumber(card: Files, mode: number, p1: number, count: number, cyclic: boolean) {
  let number = p1 || (card.record ?? 0);
  if (mode === Mode.NEXT) number = (card.record ?? 0) + 1;
  if (mode === Mode.PREVIOUS) number = (card.record ?? count + 1) - 1;
  if (cyclic && mode !== Mode.ABSOLUTE) number = ((number + count - 1) % count) + 1;
  refuseIf(number < 1 || number > count, 0x6a83);
  return number;
}

function push(card: Files, store: Store, record: Uint8Array) {
  setRecords(store, [record, ...recordsIn(store).slice(0, -1)]);
  card.record = 1;
}

export const openForReading = (card: Files, request: Request) =>
  openRecords(card, request, Object.values(Mode), "read");

export const readRecord: Handler = (card, request) => {
  const { records, mode, cyclic } = openForReading(card, request);
  const number = recordNumber(card, mode, request.p1, records.length, cyclic);
  if (mode !== Mode.ABSOLUTE) card.record = number;
  return upTo(found(records[number - 1]), request.le);
};

export const updateRecord: Handler = (card, request) => {
  const { store, records, mode, cyclic } = openRecords(card, request, Object.values(Mode), "update");
  refuseIf(request.data.length !== store.recordLength, 0x6700);
  if (cyclic) return push(card, store, request.data);
  const number = recordNumber(card, mode, request.p1, records.length, false);
  if (card.full) markModified(card, found(card.ef), number);
  setRecords(store, records.with(number - 1, request.data));
  if (mode !== Mode.ABSOLUTE) card.record = number;
};

export const increase: Handler = (card, { p1, p2, data }) => {
  refuseIf(p2 !== 0, 0x6a86);
  const { store } = card.open(p1 && sfiIn(p1), ["cyclic"], "increase");
  refuseIf(data.length === 0 || data.length > store.recordLength || store.recordLength > 127, 0x6700);
  const sum = BigInt(`0x${toHex(found(recordsIn(store)[0]))}`) + BigInt(`0x${toHex(data)}`);
  refuseIf(sum >> BigInt(8 * store.recordLength), 0x9850);
  const record = fromHex(sum.toString(16).padStart(2 * store.recordLength, "0"));
  push(card, store, record);
  return concat(record, data);
};

export const searchRecord: Handler = (card, request) => {
  const { records, mode, cyclic } = openRecords(card, request, [4, 5, 6], "read");
  const [indication = 0, from = 0, ...pattern] = mode === 6 ? request.data : [mode, 0, ...request.data];
  refuseIf(pattern.length === 0, 0x6700);
  refuseIf((indication & 0xf4) !== 0x04, 0x6a80);
  const way = indication & 7;
  const start = way === 6 ? Mode.NEXT : way === 7 ? Mode.PREVIOUS : Mode.ABSOLUTE;
  const first = recordNumber(card, start, request.p1, records.length, cyclic);
  const matches = records.flatMap((record, index) => {
    const offset = indication & 0x08 ? record.indexOf(from) + 1 || record.length : from;
    return Buffer.from(record.subarray(offset)).includes(Buffer.from(pattern)) ? [index + 1] : [];
  });
  const numbers = way % 2 ? matches.filter((n) => n <= first).reverse() : matches.filter((n) => n >= first);
  card.record = found(numbers[0], 0x6282);
  return Uint8Array.from(numbers);
};
