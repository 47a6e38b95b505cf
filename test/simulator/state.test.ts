import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { InputError } from "../../tooling/errors/errors.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { openSecureChannel } from "../../tooling/globalplatform/secure-channel.js";
import { makeNativeUicc } from "../../tooling/simulator/cards.js";
import { openSimulatedCard, type SessionOptions } from "../../tooling/simulator/session.js";
import { decodeState, encodeState } from "../../tooling/simulator/state.js";
import { scratch } from "../support/scratch.js";
import { hex } from "../support/simulator.js";
import { linear, Rule, rule, transparent, tree } from "../support/trees.js";
import { Probe } from "./probe.js";

const SELECT = "00A4000C022F10";
const WRONG_PIN = "002000010830303030FFFFFFFF";
const prepare: SessionOptions["prepare"] = (card) =>
  makeNativeUicc(card, tree([transparent(0x2f10, "0000", rule(Rule.OPEN))]));

async function visit(file: string, ...apdus: string[]) {
  const { card, fresh } = await openSimulatedCard({ file, prepare });
  const answers = [];
  for (const apdu of apdus) answers.push(await hex(card, apdu));
  await card.close();
  return { fresh, answers };
}

test("a card keeps its files and counters between sessions, and reading it costs no room", async () => {
  const file = join(scratch({ card: "" }), "card");
  expect(await visit(file, SELECT, "00D6000002CAFE", WRONG_PIN)).toEqual({
    fresh: true,
    answers: ["9000", "9000", "63C2"],
  });
  expect(statSync(file).mode & 0o777).toBe(0o600);
  const saved = readFileSync(file, "utf8");
  const answers = ["6986", "9000", "CAFE9000", "63C2"];
  expect(await visit(file, "00B0000002", SELECT, "00B0000002", "00200001")).toEqual({ fresh: false, answers });
  expect(readFileSync(file, "utf8")).toBe(saved);
});

// Never make these files anew: they stand for the cards that users have saved. Their probes have counted to 2 and to 3.
test.each([
  [1, "030301019000"],
  [2, "040401019000"],
])("a card saved in format %i opens", async (format, answer) => {
  const saved = readFileSync(new URL(`saved-card.format${format}`, import.meta.url));
  const { answers } = await visit(join(scratch({ card: saved }), "card"), Probe.COUNT);
  expect(answers).toEqual([answer]);
});

// Under T=0 a READ RECORD with the wrong Le gets 6Cxx and leaves the record pointer. Under T=1 it moves the pointer.
test("each saved command is replayed under the protocol that it came with", async () => {
  const file = join(scratch(), "card");
  const records = linear(0x2f10, 1, ["FF", "FF", "FF"], rule(Rule.OPEN));
  const under = async (protocol: "T=0" | "T=1", ...apdus: string[]) => {
    const { card } = await openSimulatedCard({ file, protocol, prepare: (it) => makeNativeUicc(it, tree([records])) });
    const answers = [];
    for (const apdu of [SELECT, ...apdus]) answers.push(toHex(await card.exchange(fromHex(apdu))));
    await card.close();
    return answers.slice(1);
  };
  const nextTwice = ["00B2000200", "00B2000201"];
  expect(await under("T=0", ...nextTwice, "00DC000401AA")).toEqual(["6C01", "FF9000", "9000"]);
  expect(await under("T=1", ...nextTwice, "00DC000401BB")).toEqual(["AA9000", "FF9000", "9000"]);
  expect(await under("T=0", "00B2010401", "00B2020401", "00B2030400")).toEqual(["AA9000", "BB9000", "6C01"]);
});

test("a locked card manager stays locked", async () => {
  const options = { file: join(scratch(), "card"), manager: { maxFailures: 1 } };
  const { card } = await openSimulatedCard(options);
  await hex(card, "8050000008010203040506070800");
  await hex(card, `8482010010${"00".repeat(16)}`);
  await card.close();
  const later = (await openSimulatedCard(options)).card;
  await expect(openSecureChannel(later, { keys: TEST_KEYS })).rejects.toThrow("6982");
  await later.close();
});

test("an unwritable file is refused before the card is filled, and a card that could not be filled is not saved", async () => {
  const folder = scratch({ plain: "" });
  const unreached = () => Promise.reject(new Error("the card was filled"));
  const open = (path: string) => openSimulatedCard({ file: join(folder, path), prepare: unreached });
  await expect(open("plain/cards/card")).rejects.toThrow(/plain.cards.card cannot be written/);
  await expect(open("new/cards/card")).rejects.toThrow("the card was filled");
  expect(readdirSync(folder)).toEqual(["plain"]);
});

test("what another command wrote meanwhile is not overwritten", async () => {
  const file = join(scratch(), "card");
  const { card } = await openSimulatedCard({ file });
  writeFileSync(file, "the other's");
  await expect(card.close()).rejects.toThrow("was changed meanwhile");
  expect(readFileSync(file, "utf8")).toBe("the other's");
});

const SAVED = {
  journal: ["reset", "delete F000000001"],
  sequenceCounter: 7,
  failuresInARow: 1,
};

test.each([
  ["format: 1\nfiles: {}\n", "this is not a saved simulated card"],
  [encodeState(SAVED).replace('"format": 3', '"format": 4'), "saved in format 4, and this version reads 3"],
  [encodeState(SAVED).replace("reset", "manager"), "damaged"],
])("another file is refused and left alone: %#", async (content, words) => {
  const file = join(scratch({ card: content }), "card");
  await expect(openSimulatedCard({ file })).rejects.toThrow(words);
  expect(readFileSync(file, "utf8")).toBe(content);
});

test("a state file survives an editor's line ends and byte-order mark", () => {
  expect(decodeState(Buffer.from(`\uFEFF${encodeState(SAVED).replaceAll("\n", "\r\n")}`), "card")).toEqual(SAVED);
});

test("a mutated state file gives the same card or a clear error", () => {
  const bytes = Buffer.from(encodeState(SAVED));
  const property = fc.property(fc.nat(bytes.length - 1), fc.nat(255), fc.boolean(), (at, value, cut) => {
    let result: unknown;
    try {
      result = decodeState(cut ? bytes.subarray(0, at) : bytes.with(at, value), "card");
    } catch (error) {
      result = error;
    }
    if (!(result instanceof InputError)) expect(result).toEqual(SAVED);
  });
  fc.assert(property, { numRuns: 2000 });
});
