/**
 * Runs seeded random programs from several builds on several cards, and reports each whose answers differ.
 * Usage: differential.ts card|arithmetic COUNT [--first N] [--on simulator] [--on cref] [--cache FOLDER], with JC_KITS set.
 *
 * Each program is built with and without the optimiser. A card program is built by Oracle's converter too, and an
 * arithmetic one runs on the JVM. What runs on cref must pass Oracle's verifiers first. The cache keeps what Oracle's
 * tools and cref gave, for a later run.
 */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { deserialize, serialize } from "node:v8";
import { answersOnSimulator, installOnCref } from "../test/cap/support/cards.js";
import { type Answers, answersOnCard, answersOnJvm, buildRandom, INPUTS } from "../test/cap/support/programs.js";
import { type Build, buildTrial, compileCardTrials } from "../test/cap/support/trials.js";
import { startCref, startOracleTools } from "../test/support/oracle.js";
import { messageOf } from "../tooling/errors/errors.js";
import { startSimulator } from "../tooling/simulator/simulator.js";
import { judgeFolder } from "./judges.js";

/** The programs of one card. `builds` is called late, so that its failure is that card's alone. */
interface Trial {
  readonly ids: readonly number[];
  readonly sources: readonly (readonly [string, string])[];
  readonly onJvm?: readonly Answers[];
  builds(): Promise<Record<string, Build>>;
}

/** So many programs fit cref's memory and a package's limits. A batch shares one run of javac. */
const PROGRAMS_A_CARD = { card: 20, arithmetic: 5 };
const CARDS_A_BATCH = 25;
const ORACLES = "Oracle's build";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { first: { type: "string" }, on: { type: "string", multiple: true }, cache: { type: "string" } },
});
const [family, count] = [positionals[0], Number(positionals[1])];
const kits = judgeFolder("JC_KITS");
if ((family !== "card" && family !== "arithmetic") || !(count > 0))
  throw new Error("See the head of this script for its usage.");
const cards = options.on ?? ["simulator", "cref"];
const cref = cards.includes("cref") ? await startCref(kits) : undefined;
const simulator = cards.includes("simulator") ? await startSimulator() : undefined;
let oracle = startOracleTools(kits);
const totals = { programs: 0, faults: 0, runs: 0, uncaught: 0 };

async function remembered<Result>(inputs: Iterable<Uint8Array>, work: () => Promise<Result>): Promise<Result> {
  if (!options.cache) return work();
  const hash = createHash("sha256");
  for (const bytes of inputs) hash.update(bytes);
  const path = join(options.cache, hash.digest("hex"));
  if (existsSync(path)) return deserialize(readFileSync(path));
  const result = await work();
  mkdirSync(options.cache, { recursive: true });
  writeFileSync(path, serialize(result));
  return result;
}

async function cardTrials(groups: number[][]): Promise<Trial[]> {
  return (await compileCardTrials(groups)).map((trial) => ({
    ...trial,
    async builds() {
      const caps = await remembered(trial.classes.values(), () => oracle.convert(trial.classes, trial.packages));
      return {
        optimised: buildTrial(trial, true),
        plain: buildTrial(trial, false),
        [ORACLES]: { caps, exportFiles: [] },
      };
    },
  }));
}

async function arithmeticTrials(groups: number[][], int: boolean): Promise<Trial[]> {
  const { packages, classes, sources } = await buildRandom(groups, int);
  const expected = await answersOnJvm(
    classes,
    packages.flatMap(({ programs }) => programs),
  );
  return packages.map(({ programs, cap, plainCap }, index) => ({
    ids: groups[index] ?? [],
    sources: programs.map((name) => [`${name}.java`, sources.get(`${name}.java`) ?? ""]),
    onJvm: expected.splice(0, programs.length),
    builds: async () => ({ optimised: { caps: [cap], exportFiles: [] }, plain: { caps: [plainCap], exportFiles: [] } }),
  }));
}

/** Every column of answers, by what gave it. */
async function answersOf({ ids, onJvm, builds }: Trial): Promise<Map<string, readonly Answers[]>> {
  const columns = new Map(onJvm && [["the JVM", onJvm]]);
  for (const [name, { caps, exportFiles }] of Object.entries(await builds())) {
    if (simulator)
      columns.set(`${name} on the simulator`, await answersOnSimulator(await simulator.newCard(), caps, ids.length));
    if (!cref) continue;
    const answers = await remembered(caps, async () => {
      for (const cap of name === ORACLES ? [] : caps) await oracle.verify(cap, { exportFiles });
      return answersOnCard(await installOnCref(cref, caps), ids.length);
    });
    columns.set(`${name} on cref`, answers);
  }
  return columns;
}

function report(what: string, { sources }: Trial): void {
  const folder = mkdtempSync(join(tmpdir(), "uiccsmith-fault-"));
  for (const [path, text] of sources) writeFileSync(join(folder, path.replace("/", "-")), text);
  console.error(`${what}\n  See ${folder}.`);
  totals.faults++;
}

async function judge(trial: Trial): Promise<void> {
  try {
    const columns = [...(await answersOf(trial))];
    trial.ids.forEach((id, place) => {
      const answers = columns.map(([, all]) => all[place] ?? []);
      totals.runs += answers.flat().length;
      totals.uncaught += answers.flat().filter((answer) => answer === "throws").length;
      if (new Set(answers.map(String)).size > 1)
        report(`P${id}:${columns.map(([name], index) => `\n  ${answers[index]} from ${name}`).join("")}`, trial);
    });
  } catch (error) {
    report(`P${trial.ids[0]} to P${trial.ids.at(-1)}: ${messageOf(error)}`, trial);
    // Oracle's converter ends its JVM at an error.
    await oracle.close();
    oracle = startOracleTools(kits);
  }
  totals.programs += trial.ids.length;
}

try {
  const ids = Array.from({ length: count }, (_, index) => Number(options.first ?? 0) + index);
  for (let batch = 0; ids.length > 0; batch++) {
    const groups = Array.from({ length: CARDS_A_BATCH }, () => ids.splice(0, PROGRAMS_A_CARD[family]));
    const filled = groups.filter(({ length }) => length > 0);
    const trials = await (family === "card" ? cardTrials(filled) : arithmeticTrials(filled, batch % 2 === 1));
    for (const trial of trials) await judge(trial);
    console.error(`${totals.programs} programs, ${totals.faults} faults`);
  }
} finally {
  await Promise.all([cref?.close(), simulator?.close(), oracle.close()]);
}
console.log(
  `${totals.programs} programs on ${INPUTS.length} inputs: ${totals.faults} faults. ${totals.uncaught} of ${totals.runs} runs ended in an uncaught exception.`,
);
process.exitCode = totals.faults === 0 ? 0 : 1;
