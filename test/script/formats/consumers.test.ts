import { join } from "node:path";
import { describe, expect, type TestContext, test } from "vitest";
import { runScript } from "../../../tooling/card/flash/run.js";
import { verifyCard } from "../../../tooling/card/read/verify.js";
import { toHex } from "../../../tooling/codec/bytes.js";
import { TEST_KEYS } from "../../../tooling/globalplatform/key-set.js";
import { loadLayout } from "../../../tooling/layout/load.js";
import { PLAIN } from "../../../tooling/script/formats/plain.js";
import { readScript } from "../../../tooling/script/formats/read.js";
import { send } from "../../../tooling/script/send.js";
import { selectApplet } from "../../../tooling/script/uicc-commands.js";
import { blankUicc } from "../../../tooling/simulator/cards.js";
import type { SimulatedCardOptions } from "../../../tooling/simulator/simulator.js";
import { jdkProgram, type ProgramResult, runProgram } from "../../../tooling/system/tools.js";
import { Aid } from "../../../tooling/targets/aids.js";
import type { Artifacts } from "../../../tooling/targets/artifacts.js";
import { buildArtifacts, type TargetOptions } from "../../../tooling/targets/build.js";
import type { ScriptFormat } from "../../../tooling/targets/formats.js";
import { scriptFiles } from "../../../tooling/targets/scripts.js";
import { wrapArtifacts } from "../../../tooling/targets/wrapped.js";
import { PINS, treeOf } from "../../layout/support.js";
import { judge, program } from "../../support/needs.js";
import { READER, startPcscd } from "../../support/pcscd.js";
import { scratch } from "../../support/scratch.js";
import { hex, useSimulator } from "../../support/simulator.js";

/** Each format's own tool runs our script on the simulated card, and the card must then hold the layout. */

const sim = useSimulator();
const layout = await loadLayout("examples/batch/layout.yaml");
/** The values that the IPR executor fills in. */
const VALUES = {
  ...{ iccid: "012345678901234567", imsi: "001010123456789", pin1: "1234", puk1: "12345678", adm1: "11111111" },
  ...{ k: "000102030405060708090a0b0c0d0e0f", opc: "101112131415161718191a1b1c1d1e1f" },
};
const NAME = 'Fire exit; "reset" \\u000a [KI] %K ${HOME} $(id)\n00 E4 00 00 02 2F E2 é \\';
const tree = { ...layout.resolve(VALUES).tree, name: NAME };
const KEY = "404142434445464748494A4B4C4D4E4F";
const KEYS = { GP_AID: "A000000151000000", GP_KEY_ENC: KEY, GP_KEY_MAC: KEY, GP_KEY_DEK: KEY };

function writeScript(artifacts: Artifacts, format: ScriptFormat) {
  const { name, content } = scriptFiles(artifacts, [format]).files.at(-1);
  const folder = scratch({ [name]: content, "card.cap": artifacts.installation?.program.cap ?? "" });
  return { folder, file: join(folder, name) };
}

function expectSuccess({ code, stdout, stderr }: ProgramResult) {
  expect(code, stdout + stderr).toBe(0);
}

interface Job {
  options?: TargetOptions;
  card?: SimulatedCardOptions;
  /** What the script is built from, where that is not what the card must hold. */
  source?: typeof tree;
}

async function prepare(context: TestContext, format: ScriptFormat, { options = {}, card: more, source = tree }: Job) {
  const artifacts = await buildArtifacts(source, options);
  const { installation, target } = artifacts;
  const cardOptions = { ...more, programs: installation ? [installation.program] : [] };
  const card = await (target === "applet"
    ? sim.newCard(cardOptions)
    : sim.nativeUicc(blankUicc(tree, { applications: target === "installer" }), cardOptions));
  if (installation && !format.startsWith("gp")) await card.install((await buildArtifacts(tree)).installation);
  const pcscd = await startPcscd(context);
  await pcscd.insert(card);
  const expectLayout = async () => {
    await pcscd.remove();
    await card.reset();
    if (target === "applet" && !options.cardReset) await send(card, selectApplet(Aid.APPLET, "the applet"));
    const { differences, unchecked } = await verifyCard(card, tree, { native: target !== "applet" });
    expect([...differences, ...unchecked]).toEqual([]);
  };
  return { card, pcscd, expectLayout, ...writeScript(artifacts, format) };
}

const PLAIN_JOBS: Job[] = [
  { card: { protocol: "T=1" } },
  { card: { protocol: "T=0" } },
  { options: { target: "native" } },
];

describe.for(PLAIN_JOBS)("%j", (job) => {
  test("scriptor", async (context) => {
    const { pcscd, file, expectLayout } = await prepare(context, "scriptor", job);
    expect((await pcscd.run(program(context, "scriptor"), [file])).code).toBe(0);
    await expectLayout();
  });

  test("pySim-shell", async (context) => {
    const [pysim, python] = [judge(context, "PYSIM", "pySim's checkout"), judge(context, "PYSIM_PYTHON", "its Python")];
    const { pcscd, file, folder, expectLayout } = await prepare(context, "pysim", job);
    const args = [join(pysim, "pySim-shell.py"), "-p", "0", "--skip-card-init", "--noprompt", "--script", file];
    const { stdout, stderr } = await pcscd.run(python, args, { env: { HOME: folder } });
    expect(stdout + stderr).not.toMatch(/exception|error|not a recognized/i);
    await expectLayout();
  });

  test("sim_reader runs pcom", async (context) => {
    const simReader = judge(context, "SIM_READER", "the sim_reader program");
    const { pcscd, file, expectLayout } = await prepare(context, "pcom", job);
    const { stdout } = await pcscd.run(simReader, ["script", "pcom", file, "--stop-on-error", "-r", "0"]);
    expect(stdout).toMatch(/Script completed: (\d+) commands, \1 success/);
    await expectLayout();
  });
});

test.for(["applet", "native"] as const)(
  "the factory's executor fills an ipr template for %s",
  async (target, context) => {
    const factory = judge(context, "PYSIM_FACTORY", "pySim's branch sysmocom/factory");
    const other = { iccid: "8999901000000000013", imsi: "001019999999999", pin1: "9999", puk1: "99999999" };
    const template = layout.resolve({ ...VALUES, ...other, adm1: "99999999", k: "99".repeat(16) }).tree;
    const source = { ...template, name: NAME, perCard: template.perCard.filter(({ name }) => name !== "CONTACT") };
    // The executor speaks only T=0.
    const { pcscd, file, expectLayout } = await prepare(context, "ipr", {
      options: { target },
      card: { protocol: "T=0" },
      source,
    });
    expectSuccess(
      await pcscd.run(judge(context, "PYSIM_PYTHON", "its Python"), ["execute_ipr.py", file], { cwd: factory }),
    );
    await expectLayout();
  },
);

test("the factory's parser reads an ldr script as the commands that we meant", async (context) => {
  const factory = judge(context, "PYSIM_FACTORY", "pySim's branch sysmocom/factory");
  const { file } = writeScript(await buildArtifacts(tree), "ldr");
  const print = `import sys, format_ldr
format_ldr.ScriptFormatLDR().parse_process_file(sys.argv[1], lambda s: s[0] == "cmd" and print(s[1]["req"][1], *s[1]["rsp"][1]))`;
  const { stdout } = await runProgram(judge(context, "PYSIM_PYTHON", "its Python"), ["-c", print, file], {
    cwd: factory,
  });
  const card = await sim.newCard();
  await card.install((await buildArtifacts(tree)).installation);
  for (const [apdu, ...accepted] of stdout
    .trim()
    .split("\n")
    .map((line) => line.split(" "))) {
    expect(accepted).toContain((await hex(card, apdu)).slice(-4));
  }
  expect((await verifyCard(card, tree)).differences).toEqual([]);
});

test.for(Object.keys(PLAIN))("run reads %s back and gives the same card", async (format) => {
  const artifacts = await buildArtifacts(tree);
  const { content } = scriptFiles(artifacts, [format]).files.at(-1);
  const contact = `${toHex(Buffer.from("Front desk")).padEnd(40, "F")}0791446123690000FFFFFFFFFFFF`;
  const card = await sim.newCard({ protocol: "T=0" });
  await card.install(artifacts.installation);
  await runScript(card, readScript(content, format, { ...VALUES, contact }));
  const { differences, unchecked } = await verifyCard(card, tree);
  expect([...differences, ...unchecked]).toEqual([]);
});

const MANAGER_JOBS: Job[] = [
  { card: { manager: { scp: "03" } } },
  { card: { manager: { scp: "02" }, protocol: "T=0" }, options: { cardReset: true } },
  { options: { target: "installer" } },
  { options: { target: "native" } },
  { options: { embed: true } },
  { options: { secure: true } },
  { card: { manager: { scp: "02" }, protocol: "T=0" }, options: { secure: true } },
];

function gpCommand(context: TestContext) {
  return `${jdkProgram("java")} -jar ${judge(context, "GP_JAR", "GlobalPlatformPro's gp.jar")}`;
}

describe.for(MANAGER_JOBS)("%j", (job) => {
  test("GPShell", async (context) => {
    const gpshell = judge(context, "GPSHELL", "the gpshell program");
    const { pcscd, file, folder, expectLayout } = await prepare(context, "gpshell", job);
    expectSuccess(await pcscd.run(gpshell, [file], { cwd: folder, env: KEYS }));
    await expectLayout();
  });

  test("GlobalPlatformPro", async (context) => {
    const env = { GP: gpCommand(context), GP_KEY: KEY };
    const { pcscd, file, expectLayout } = await prepare(context, "gp", job);
    expectSuccess(await pcscd.run("sh", [file, "--reader", READER], { env }));
    await expectLayout();
  });
});

describe.for([
  ["scp03", "T=0"],
  ["scp02", "T=1"],
] as const)("sim_reader, with a pcom script wrapped in %s", ([protocol, transport]) => {
  async function runOn(context: TestContext, sequenceCounter: number) {
    const simReader = judge(context, "SIM_READER", "the sim_reader program");
    const artifacts = await buildArtifacts(tree, { secure: true });
    const { file } = writeScript(wrapArtifacts(artifacts, { protocol, keys: TEST_KEYS, counter: 7 }), "pcom");
    const scp = protocol === "scp02" ? "02" : "03";
    const card = await sim.newCard({ protocol: transport, manager: { scp, sequenceCounter } });
    const pcscd = await startPcscd(context);
    await pcscd.insert(card);
    await pcscd.run(simReader, ["script", "pcom", file, "--stop-on-error", "-r", "0"]);
    await pcscd.remove();
    await card.reset();
    return card;
  }

  test("makes the whole card", async (context) => {
    const card = await runOn(context, 7);
    await send(card, selectApplet(Aid.APPLET, "the applet"));
    const { differences, unchecked } = await verifyCard(card, tree);
    expect([...differences, ...unchecked]).toEqual([]);
  });

  test("stops before EXTERNAL AUTHENTICATE at another counter", async (context) => {
    const card = await runOn(context, 8);
    expect(await card.inspect()).toMatchObject({ abandonedAuthentications: 1, failedAuthentications: 0 });
  });
});

test("the gp script fails for a status word that gp ignores, and shows no key", async (context) => {
  const env = { GP: gpCommand(context) };
  const source = layout.resolve({ ...VALUES, adm1: "99999999" }).tree;
  const { pcscd, file } = await prepare(context, "gp", { options: { target: "native" }, source });
  const { code, stdout, stderr } = await pcscd.run("sh", [file, "--reader", READER], { env });
  expect(code).toBe(3);
  expect(stderr).toMatch(/^APDU \d+ was answered by 63C2/);
  expect(stdout + stderr).not.toContain("39393939");
});

describe.for(["T=0", "T=1"] as const)("under %s, the gp script for one ICCID", (protocol) => {
  const ICCIDS = ["8999901000000000021", "8999901000000000039"];
  const start = (iccid: string) => `format: 2\n${PINS}\nfiles:\n  ICCID: { content: "${iccid}" }\n  TELECOM:`;
  const source = treeOf(`${start(ICCIDS[0])} { ICE_DN: { records: [{ name: Home, number: "112" }] } }`);

  async function runOn(context: TestContext, iccid: string) {
    const env = { GP: gpCommand(context), GP_KEY: KEY };
    const base = { tree: treeOf(`${start(ICCIDS[0])} {}`), keys: source.keys };
    const artifacts = await buildArtifacts(source, { target: "installer", base });
    const card = await sim.nativeUicc(treeOf(`${start(iccid)} {}`), { protocol });
    const sent: string[] = [];
    const pcscd = await startPcscd(context);
    await pcscd.insert({
      atr: card.atr,
      reset: () => card.reset(),
      exchange: (apdu) => {
        sent.push(toHex(apdu));
        return card.exchange(apdu);
      },
    });
    const result = await pcscd.run("sh", [writeScript(artifacts, "gp").file, "--reader", READER], { env });
    await pcscd.remove();
    await card.reset();
    return { card, result, handshakes: sent.filter((apdu) => apdu.startsWith("8050")).length };
  }

  test("writes that card", async (context) => {
    const { card, result, handshakes } = await runOn(context, ICCIDS[0]);
    expectSuccess(result);
    expect(handshakes).toBe(2);
    expect((await verifyCard(card, source, { native: true })).differences).toEqual([]);
  });

  test("stops on another, before any key", async (context) => {
    const { result, handshakes } = await runOn(context, ICCIDS[1]);
    const stderr = `This script is for the card with ICCID ${ICCIDS[0]}, and this card's is ${ICCIDS[1]}.\n`;
    expect({ ...result, handshakes }).toMatchObject({ code: 1, stderr, handshakes: 0 });
  });
});

test("the gp script never lets gp fall back on its default key", async () => {
  const { file } = writeScript(await buildArtifacts(tree), "gp");
  const env = { GP: "echo called", GP_KEY: "", GP_KEY_ENC: KEY, GP_KEY_MAC: KEY, GP_KEY_DEK: "" };
  expect(await runProgram("sh", [file], { env })).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("GP_KEY"),
  });
});

test("GPShell without its keys sends no host cryptogram, and nothing after it", async (context) => {
  const gpshell = judge(context, "GPSHELL", "the gpshell program");
  const { pcscd, card, file, folder } = await prepare(context, "gpshell", {});
  const { code, stdout } = await pcscd.run(gpshell, [file], { cwd: folder, env: { ...KEYS, GP_KEY_MAC: undefined } });
  expect(code).toBe(1);
  expect(stdout).not.toContain("install");
  expect((await card.inspect()).failedAuthentications).toBe(0);
});
