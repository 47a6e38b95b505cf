import { concat, equalBytes, hexOf, uint } from "../../../tooling/codec/bytes.js";
import { setActive } from "./administration.js";
import * as contents from "./contents.js";
import { type Files, found, isDf, isOutOfUse, isUsable, type Node, recordsIn, refuseIf, Status } from "./files.js";
import { present } from "./keys.js";
import type { Operation } from "./rules.js";

/** Class A0, from TS 51.011 clause 9. RUN GSM ALGORITHM is left to the worked scenarios. */

type Handler = contents.Handler;

const STRUCTURES: Record<string, number> = { linear: 1, cyclic: 3 };

/** 9.3, table 10. */
function level(card: Files, ef: Node, operation: Operation) {
  const has = (reference: number) => card.key(reference) !== undefined;
  const only = (key: number) => (reference: number) => reference === key && has(key);
  const levels = [
    [0x0, () => false],
    [0x1, only(0x01)],
    [0x2, only(0x81)],
    [0xa, only(0x0a)],
    [0x4, has],
  ] as const;
  return levels.find(([, holds]) => card.allows(ef, operation, holds))?.[0] ?? 0xf;
}

function efHeader(card: Files, ef: Node) {
  const { content, capacity, recordLength } = ef.store;
  const pair = (high: Operation, low: Operation) => 16 * level(card, ef, high) + level(card, ef, low);
  const increase = ef.structure === "cyclic" ? level(card, ef, "increase") : 0xf;
  return concat(
    uint(ef.structure === "bertlv" ? capacity : content.length, 4),
    uint(ef.fid ?? 0, 2),
    [0x04, increase === 0xf ? 0 : 0x40, pair("read", "update"), 16 * increase, pair("activate", "deactivate")],
    [(isOutOfUse(ef) ? 0 : 1) + (isUsable(ef) ? 4 : 0), 2, STRUCTURES[ef.structure] ?? 0, recordLength],
  );
}

function dfHeader(card: Files, df: Node) {
  const codes = [0x01, 0x81].flatMap((reference) => {
    const key = card.key(reference);
    return [key ? 0x80 + key.tries : 0, key?.puk ? 0x80 + key.pukTries : 0];
  });
  const children = df.children.filter(({ aid }) => !aid);
  const dfs = children.filter(isDf).length;
  return concat(
    [0, 0, 0, 0],
    uint(df.fid ?? 0xffff, 2),
    [df.parent ? 0x02 : 0x01, 0, 0, 0, 0, 0, 9, card.key(0x01)?.enabled ? 0x31 : 0xb1, dfs, children.length - dfs],
    [card.keys.length + [0x01, 0x81].filter((reference) => card.key(reference)?.puk).length, 0, ...codes],
  );
}

const header = (card: Files, node: Node) => (isDf(node) ? dfHeader(card, node) : efHeader(card, node));

/** A terminal may ask for the start alone. Under T=1, 00 asks for all there is. */
function start(answer: Uint8Array, le: number) {
  refuseIf(le !== 256 && le > answer.length, 0x6700 + answer.length);
  return answer.slice(0, le);
}

function offer(card: Files, answer: Uint8Array): never {
  card.waiting = answer;
  throw new Status(0x9f00 + answer.length);
}

const select: Handler = (card, { data }) => {
  const node = card.find(0, data);
  card.select(card.selectable(node?.aid ? undefined : node));
  if (node?.structure === "cyclic") card.record = 1;
  if (node?.fid === 0x7f20) card.started = "gsm";
  offer(card, header(card, found(node)));
};

/** 9.2.7. */
const seek: Handler = (card, { p1, p2, data }) => {
  refuseIf(p1 || p2 & 0xec, 0x6b00);
  const { store, structure } = card.open(0, ["linear", "cyclic"], "read");
  refuseIf(structure === "cyclic", 0x9408);
  refuseIf(data.length === 0 || data.length > store.recordLength, 0x6700);
  const records = recordsIn(store);
  const matches = records.flatMap((record, i) => (equalBytes(record.subarray(0, data.length), data) ? [i + 1] : []));
  const from = p2 & 2 ? card.record : undefined;
  refuseIf(from !== undefined && from > records.length + 1, 0x9404);
  const number = p2 & 1 ? matches.findLast((n) => n < (from ?? 256)) : matches.find((n) => n > (from ?? 0));
  card.record = found(number, 0x9404);
  if (p2 & 0x10) offer(card, Uint8Array.of(card.record));
};

const increase: Handler = (card, request) => offer(card, contents.increase(card, request) as Uint8Array);

/** TS 51.017 6.6.2.6: on a cyclic file, any mode but "previous" is a wrong parameter. */
const updateRecord: Handler = (card, request) => {
  refuseIf(card.ef?.structure === "cyclic" && request.p2 !== 3, 0x6b00);
  return contents.updateRecord(card, request);
};

/** P3 must be what a read gives. A record's length is judged before its number, and nothing has moved by then. */
const readRecord: Handler = (card, request) => {
  const { recordLength } = contents.openForReading(card, request).store;
  refuseIf(request.le !== 256 && request.le !== recordLength, 0x6700 + recordLength);
  return contents.readRecord(card, request);
};

const readBinary: Handler = (card, request) =>
  start(contents.readBinary(card, { ...request, le: 256 }) as Uint8Array, request.le);

function unless(refused: (request: contents.Request) => unknown, handler: Handler, sw = 0x6b00): Handler {
  return (card, request) => {
    refuseIf(refused(request), sw);
    return handler(card, request);
  };
}

const plain = (handler: Handler) => unless(({ p1, p2 }) => p1 || p2, handler);
const ofLength = (length: number, handler: Handler) => unless(({ data }) => data.length !== length, handler, 0x6700);

function chv(command: Parameters<typeof present>[0]): Handler {
  return (card, request) => {
    const { p1, p2, data } = request;
    refuseIf(p1 || (p2 !== 1 && (command === "disable" || command === "enable")), 0x6b00);
    refuseIf(data.length === 0, 0x6700);
    return present(command)(card, { ...request, p2: p2 === 2 ? 0x81 : p2 === 0 && command === "unblock" ? 1 : p2 });
  };
}

const COMMANDS: Record<string, Handler> = {
  A004: plain(ofLength(0, setActive("deactivate"))),
  A010: plain(() => {}),
  A020: chv("verify"),
  A024: chv("change"),
  A026: chv("disable"),
  A028: chv("enable"),
  A02C: chv("unblock"),
  A032: plain(ofLength(3, increase)),
  A044: plain(ofLength(0, setActive("activate"))),
  A0A2: seek,
  A0A4: plain(select),
  A0B0: unless(({ p1 }) => p1 & 0x80, readBinary),
  A0B2: unless(({ p2 }) => p2 >> 3, readRecord),
  A0C0: plain((card, { le }) =>
    start(card.waiting === "header" ? header(card, card.df) : found(card.waiting, 0x6f00), le),
  ),
  A0D6: unless(({ p1 }) => p1 & 0x80, contents.updateBinary),
  A0DC: unless(({ p2 }) => p2 >> 3, updateRecord),
  A0F2: plain((card, { le }) => start(header(card, card.df), le)),
  A0FA: plain(() => {}),
};

/** 9.4, for the words that the shared handlers give. */
function gsmWord(sw: number, ins: number) {
  if (sw === 0x6984 || sw === 0x6985) return ins === 0xa4 ? 0x9804 : ins >> 4 === 2 ? 0x9808 : 0x9810;
  if (sw === 0x63c0 || sw === 0x6983) return 0x9840;
  if (sw >> 4 === 0x63c) return 0x9804;
  const words = "6986=9400 6A83=9402 6A82=9404 6981=9408 6A88=9802 6982=9804 6A86=6B00";
  const [, word] = new RegExp(`${sw.toString(16)}=(....)`, "i").exec(words) ?? [];
  return word ? Number.parseInt(word, 16) : sw;
}

export function gsmCommand(ins: number): Handler {
  return (card, request) => {
    // TS 31.101 4.1.
    refuseIf(card.started === "usim", 0x6e00);
    try {
      return found(COMMANDS[`A0${hexOf(ins)}`], 0x6d00)(card, request);
    } catch (thrown) {
      if (!(thrown instanceof Status)) throw thrown;
      throw new Status(gsmWord(thrown.sw, ins));
    }
  };
}
