import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sharedPath } from "../support/needs.js";
import { useSimulator } from "../support/simulator.js";
import { linear, tree } from "../support/trees.js";
import { ask, askAll, smallCards } from "./cards.js";
import {
  ACCESSES,
  accessCosts,
  BUDGET,
  costOf,
  cyclicCosts,
  gsmCost,
  personalisationCost,
  phonebookCosts,
  selectCost,
} from "./costs.js";
import { crowdedTree } from "./crowded-tree.js";
import { importedTree } from "./real-card.js";
import { OPEN, VERIFY_PIN } from "./sample-tree.js";
import { randomScenarios, WORKED_SCENARIOS } from "./scenarios.js";

const cards = smallCards(useSimulator());

describe.for(["full", "core"] as const)("in the %s edition", (edition) => {
  test.for(Object.entries(ACCESSES))("%s keeps to its budget, whatever the tree's size", async ([name, access]) => {
    const few = await accessCosts(await cards.holding(crowdedTree(10), { edition }), access);
    const { first, later, bySfi } = await accessCosts(await cards.holding(crowdedTree(300), { edition }), access);
    expect({ first, later, bySfi }).toEqual(few);
    for (const { bytecodes } of later) expect(bytecodes).toBeLessThanOrEqual(BUDGET.current);
    for (const { bytecodes } of [first, bySfi]) expect(bytecodes).toBeLessThanOrEqual(BUDGET.first);
    for (const cost of [first, ...later, bySfi]) expect(cost.writes).toBe(name.startsWith("UPDATE") ? 1 : 0);
  });

  test("after a SELECT, reads and updates in any order are all within the lesser budget", async () => {
    const card = await cards.holding(crowdedTree(10), { edition });
    await askAll(card, [VERIFY_PIN, "00A4080C047F106F3A"]);
    for (const name of ["READ RECORD", "UPDATE RECORD", "READ RECORD"] as const) {
      expect((await costOf(card, ACCESSES[name].current[0])).bytecodes).toBeLessThanOrEqual(BUDGET.current);
    }
  });

  test("SELECT among 300 files costs at most twice what it does among 10", async () => {
    const [few, many] = [await selectCost(cards, 10, { edition }), await selectCost(cards, 300, { edition })];
    expect(many / few).toBeLessThanOrEqual(BUDGET.selectRatio);
  });
});

test("GSM's class reads within the budget, and updates at a tenth more", async () => {
  const card = await cards.holding(crowdedTree(10));
  expect(await gsmCost(card, ACCESSES["READ RECORD"])).toBeLessThanOrEqual(BUDGET.current);
  expect(await gsmCost(card, ACCESSES["READ BINARY"])).toBeLessThanOrEqual(BUDGET.current);
  expect(await gsmCost(card, ACCESSES["UPDATE RECORD"])).toBeLessThanOrEqual(1.1 * BUDGET.current);
});

test("a phone book's entry is updated within the budget, and one that must be marked within that of two updates", async () => {
  const { own, mapped } = await phonebookCosts(cards);
  expect(own.bytecodes).toBeLessThanOrEqual(BUDGET.current);
  expect(mapped.bytecodes).toBeLessThanOrEqual(2 * BUDGET.current);
  expect([own.writes, mapped.writes]).toEqual([1, 2]);
});

test("a cyclic file is read and updated within the budget", async () => {
  const { read, update } = await cyclicCosts(cards);
  expect(Math.max(read, update.bytecodes)).toBeLessThanOrEqual(BUDGET.current);
});

test("personalising 400 files costs at most five times what 100 do", async () => {
  const few = await personalisationCost(cards, crowdedTree(100));
  const many = await personalisationCost(cards, crowdedTree(400));
  expect(many.bytecodes / few.bytecodes).toBeLessThanOrEqual(BUDGET.personalisation.ratio);
});

test("personalising a real card's export keeps to its budget", async (context) => {
  const source = importedTree(readFileSync(sharedPath(context, "data/real-card.script")));
  const cost = await personalisationCost(cards, source);
  for (const what of ["bytecodes", "writes", "apdus"] as const) {
    expect(cost[what], what).toBeLessThanOrEqual(BUDGET.personalisation[what]);
  }
});

test("an update of 255 bytes is one write, after one copy for each piece where the APDU buffer is too small", async () => {
  const files = tree([linear(0x2f01, 255, [""], { ...OPEN, sfi: 1 })]);
  const update = async (apduBuffer: number) =>
    (await costOf(await cards.holding(files, { apduBuffer }), `00DC010CFF${"00".repeat(255)}`)).writes;
  expect([await update(261), await update(133)]).toEqual([1, 3]);
});

test("commands that read write nothing persistent, and only file administration allocates", async () => {
  const [READING, ADMINISTRATION] = [/^..(A4(?!04)|B0|B2|A2|CB|CA|F2|C0)/, /^..(E0|E4|D4)/];
  let reads = 0;
  for (const { tree, edition, exchanges } of [...WORKED_SCENARIOS.slice(0, 5), ...randomScenarios(3)]) {
    const card = await cards.holding(tree, { edition, apduBuffer: 261 });
    for (const exchange of exchanges) {
      await (exchange === "reset" ? card.reset() : ask(card, exchange[0]));
      const [[command = ""], { writes, allocations }] = [exchange, await card.cost()];
      if (!ADMINISTRATION.test(command)) expect(allocations, command).toBe(0);
      // An application that becomes active is noted as the latest.
      if (!READING.test(command) || /^..A4.*7FF.(00)?$/.test(command) || command.startsWith("A403", 2)) continue;
      expect(writes, command).toBe(0);
      reads++;
    }
  }
  expect(reads).toBeGreaterThan(500);
});
