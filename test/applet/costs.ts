import { hexOf } from "../../tooling/codec/bytes.js";
import type { SimulatedCard } from "../../tooling/simulator/card.js";
import type { CardTree } from "../../tooling/tree/tree.js";
import { df, linear, tree } from "../support/trees.js";
import { ask, askAll, build, type SmallOptions, type smallCards } from "./cards.js";
import { CROWDED, crowdedTree } from "./crowded-tree.js";
import { OPEN, VERIFY_PIN } from "./sample-tree.js";

/** What the tests hold the applet to, and the benchmark reports: card bytecodes of the whole of `process`. */

export const BUDGET = {
  current: 150,
  first: 500,
  selectRatio: 2,
  personalisation: { bytecodes: 400_000, writes: 5000, apdus: 16, ratio: 5 },
  loadSize: { full: 20 * 1024, core: 10 * 1024 },
};

type Cards = ReturnType<typeof smallCards>;

/** The cost of a command that must succeed. */
export async function costOf(card: SimulatedCard, command: string) {
  const answer = await ask(card, command);
  if (!answer.endsWith("9000")) throw new Error(`${command} gave ${answer}`);
  return card.cost();
}

const { recordLength, recordsSfi, binarySfi } = CROWDED;
const LENGTH = hexOf(recordLength);
/** As P1 and P2: the first record and the last, then the next one twice, the current one and the previous one. */
const RECORD_MODES = ["0104", "FE04", "0002", "0002", "0004", "0003"];
const onRecord = (ins: string, rest: string) => ({
  fid: "6F3A",
  current: RECORD_MODES.map((mode) => `00${ins}${mode}${rest}`),
  bySfi: `00${ins}FE${hexOf(8 * recordsSfi + 4)}${rest}`,
});

/** Each with its Le exact and 00, and on records in each mode. */
export const ACCESSES = {
  "READ RECORD": onRecord("B2", LENGTH),
  "READ RECORD with Le 00": onRecord("B2", "00"),
  "UPDATE RECORD": onRecord("DC", LENGTH + "11".repeat(recordLength)),
  "READ BINARY": {
    fid: "6F07",
    current: [`00B00000${LENGTH}`, "00B0000000"],
    bySfi: `00B0${hexOf(0x80 + binarySfi)}0000`,
  },
};

/** On a card that holds a crowded tree. */
export async function accessCosts(card: SimulatedCard, { fid, current, bySfi }: (typeof ACCESSES)["READ BINARY"]) {
  // A key's command makes the card read the rules again. SELECT reads them itself, so the first after it costs no more.
  await askAll(card, [`00A4080C047F10${fid}`, VERIFY_PIN]);
  const first = await costOf(card, current[0] ?? "");
  const later = [];
  for (const command of current) later.push(await costOf(card, command));
  await ask(card, "00A4080C027F10");
  return { first, later, bySfi: await costOf(card, bySfi) };
}

/** The dearest of the same commands in GSM's class, on the current file. */
export async function gsmCost(card: SimulatedCard, { fid, current }: (typeof ACCESSES)["READ BINARY"]) {
  await askAll(card, [VERIFY_PIN, `00A4080C047F10${fid}`]);
  return dearest(
    card,
    current.map((command) => `A0${command.slice(2)}`),
  );
}

/** An update of an entry through DF_PHONEBOOK, and one through DF_TELECOM, which also marks it in EF_PBC. */
export async function phonebookCosts(cards: Cards) {
  const adn = linear(0x4f3a, 2, ["", ""], OPEN);
  const phonebook = df(0x5f3a, [
    linear(0x4f30, 10, ["A808C0024F3AC5024F09"]),
    adn,
    linear(0x4f09, 2, ["0000", "0000"]),
  ]);
  const card = await cards.holding(
    tree([df(0x7f10, [{ ...adn, fid: 0x6f3a, link: "3F00/7F10/5F3A/4F3A" }, phonebook])]),
  );
  const update = async (select: string) => {
    await ask(card, select);
    return costOf(card, "00DC0204021111");
  };
  return { own: await update("00A4080C067F105F3A4F3A"), mapped: await update("00A4080C047F106F3A") };
}

/** On a cyclic file of three records: the dearest read within a lap, a read that goes round, and an update. */
export async function cyclicCosts(cards: Cards) {
  const card = await cards.holding(tree([{ ...linear(0x2f01, 2, ["", "", ""], OPEN), structure: "cyclic" }]));
  await ask(card, "00A4000C022F01");
  const update = await costOf(card, "00DC0003021111");
  const read = await dearest(card, ["00B2010402", "00B2030402", "00B2000202", "00B2000202"]);
  return { update, read, round: await dearest(card, ["00B2000202", "00B2000302"]) };
}

async function dearest(card: SimulatedCard, commands: readonly string[]) {
  let most = 0;
  for (const command of commands) most = Math.max(most, (await costOf(card, command)).bytecodes);
  return most;
}

/** The dearest SELECT by identifier in a DF of so many files. */
export async function selectCost(cards: Cards, files: number, options?: SmallOptions) {
  const source = crowdedTree(files);
  const card = await cards.holding(source, options);
  await ask(card, "00A4000C027F10");
  const children = source.mf.children.flatMap((file) => (file.structure === "df" ? file.children : []));
  return dearest(
    card,
    children.map(({ fid }) => `00A4000C02${hexOf(fid, 2)}`),
  );
}

/** The whole of perso.apdu, on a card where the applet has just been installed. */
export async function personalisationCost(cards: Cards, source: CardTree, options?: SmallOptions) {
  const [card, { apdus }] = [await cards.installed(source, options), build(source, options)];
  const total = { apdus: apdus.length, bytecodes: 0, writes: 0 };
  for (const apdu of apdus) {
    const { bytecodes, writes } = await costOf(card, Buffer.from(apdu).toString("hex"));
    total.bytecodes += bytecodes;
    total.writes += writes;
  }
  return total;
}
