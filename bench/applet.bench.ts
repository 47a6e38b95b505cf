import { existsSync, readFileSync } from "node:fs";
import { ask, smallCards } from "../test/applet/cards.js";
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
} from "../test/applet/costs.js";
import { crowdedTree } from "../test/applet/crowded-tree.js";
import { importedTree } from "../test/applet/real-card.js";
import { readCap } from "../tooling/cap/cap-file.js";
import { compile } from "../tooling/cap/compile.js";
import { convert } from "../tooling/cap/convert.js";
import { chunks, fromHex, isBlank } from "../tooling/codec/bytes.js";
import { MAX_DATA } from "../tooling/script/apdu.js";
import { type Simulator, startSimulator } from "../tooling/simulator/simulator.js";
import { packagePath } from "../tooling/system/package-files.js";
import { readApplet } from "../tooling/system/programs.js";
import { EDITIONS } from "../tooling/targets/applet/editions.js";
import { type CardTree, hasRecords, isDirectory } from "../tooling/tree/tree.js";
import { walk } from "../tooling/tree/walk.js";
import { type Benchmark, type Figure, skipped } from "./measure.js";

/** Everything here is counted and not timed, so it is the same on every machine. */

type Cards = ReturnType<typeof smallCards>;

const REAL_CARD = packagePath("..", "shared", "data", "real-card.script");
/** A real card's FCPs and records need more than the smallest APDU buffer to arrive in one piece. */
const WHOLE_BLOCKS = { apduBuffer: 261 };

/** An applet that only sends one fixed record. */
async function floor(simulator: Simulator): Promise<{ bytecodes: number; loadSize: number }> {
  const [packageAid, aid] = [fromHex("F00000000101"), fromHex("F0000000010101")];
  const classes = await compile([packagePath("bench", "floor")]);
  const { cap } = convert(classes, { packageAid, applets: [{ className: "floor.Floor", aid }] });
  const card = await simulator.newCard();
  await card.load({ cap });
  await card.instantiate({ packageAid, appletAid: aid, instanceAid: aid, privileges: 0, parameters: fromHex("C900") });
  await ask(card, "00A4040007F000000001010100");
  return { bytecodes: (await costOf(card, "00B2010420")).bytecodes, loadSize: readCap(cap).loadFile.length };
}

function within(what: string, value: number, most: number, result: string): Figure {
  return { what, result, target: `at most ${most}`, met: value <= most };
}

async function accesses(cards: Cards, least: number): Promise<Figure[]> {
  const card = await cards.holding(crowdedTree(300));
  const figure = (what: string, bytecodes: number, most: number): Figure =>
    within(what, bytecodes, most, `${bytecodes} bytecodes, against the floor's ${least}`);
  const figures: Figure[] = [];
  for (const [name, access] of Object.entries(ACCESSES)) {
    const { first, later, bySfi } = await accessCosts(card, access);
    figures.push(
      figure(`${name} on the current file`, Math.max(...later.map(({ bytecodes }) => bytecodes)), BUDGET.current),
      figure(`${name}, the first after a SELECT and a VERIFY`, first.bytecodes, BUDGET.first),
      figure(`${name} by SFI`, bySfi.bytecodes, BUDGET.first),
    );
    // GSM knows only T=0, under which Le is exact.
    if (!name.endsWith("00"))
      figures.push(figure(`${name} in GSM's class`, await gsmCost(card, access), BUDGET.current));
  }
  const [{ own, mapped }, { read, round, update }] = [await phonebookCosts(cards), await cyclicCosts(cards)];
  figures.push(
    figure("UPDATE RECORD of a phone book's entry", own.bytecodes, BUDGET.current),
    figure(`the same through DF_TELECOM, with ${mapped.writes} writes`, mapped.bytecodes, BUDGET.current),
    figure("READ RECORD of a cyclic file", read, BUDGET.current),
    figure("the same where the pointer goes round", round, BUDGET.current),
    figure(`UPDATE RECORD of a cyclic file, with ${update.writes} writes`, update.bytecodes, BUDGET.current),
  );
  const [few, many] = [await selectCost(cards, 10), await selectCost(cards, 300)];
  const result = `${(many / few).toFixed(2)} times (${many} bytecodes against ${few}; the floor is ${least})`;
  return [...figures, within("the dearest SELECT among 300 files, against 10", many / few, BUDGET.selectRatio, result)];
}

/** One CREATE FILE for each file, and one UPDATE for each record or 255 bytes that is not blank. */
function plainCommands(tree: CardTree): number {
  const updates = walk(tree).flatMap(({ file }) =>
    isDirectory(file) ? [] : chunks(file.content, hasRecords(file) ? file.recordLength : MAX_DATA),
  );
  return walk(tree).length + updates.filter((data) => !isBlank(data)).length;
}

async function personalisation(cards: Cards): Promise<Figure[]> {
  const most = BUDGET.personalisation;
  const [few, many] = await Promise.all([100, 400].map((files) => personalisationCost(cards, crowdedTree(files))));
  const ratio = (many?.bytecodes ?? 0) / (few?.bytecodes ?? 0);
  const result = `${ratio.toFixed(2)} times (${many?.bytecodes} bytecodes against ${few?.bytecodes})`;
  const growth = within("personalising 400 files, against 100", ratio, most.ratio, result);
  const what = "personalising a real card's export";
  if (!existsSync(REAL_CARD)) return [skipped(what, "../shared is absent"), growth];
  const tree = importedTree(readFileSync(REAL_CARD));
  const { bytecodes, writes, apdus } = await personalisationCost(cards, tree, WHOLE_BLOCKS);
  return [
    within(`${what}: bytecodes`, bytecodes, most.bytecodes, `${bytecodes}`),
    within(`${what}: persistent writes`, writes, most.writes, `${writes}`),
    within(`${what}: APDUs`, apdus, most.apdus, `${apdus}, against ${plainCommands(tree)} for a plain script`),
    growth,
  ];
}

const benchmark: Benchmark = async () => {
  const simulator = await startSimulator();
  try {
    const [cards, least] = [smallCards(simulator), await floor(simulator)];
    const sizes = EDITIONS.map((edition) => {
      const size = readCap(readApplet(edition).cap).loadFile.length;
      const result = `${size} bytes, against the floor's ${least.loadSize}`;
      return within(`the ${edition} edition's load size`, size, BUDGET.loadSize[edition], result);
    });
    return [...sizes, ...(await accesses(cards, least.bytecodes)), ...(await personalisation(cards))];
  } finally {
    await simulator.close();
  }
};

export default benchmark;
