import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { fingerprintOf } from "../../tooling/batch/stack/stack.js";
import { prepareFreshCard } from "../../tooling/cli/fresh-card.js";
import { readScriptFile } from "../../tooling/cli/script-files.js";
import { fromHex } from "../../tooling/codec/bytes.js";
import { readDump } from "../../tooling/import/read.js";
import { parseLayout } from "../../tooling/layout/load.js";
import { loadCardList } from "../../tooling/library/card-list.js";
import { readCardFile } from "../../tooling/library/cards.js";
import { dialectNamed } from "../../tooling/plan/dialects.js";
import { treeOf } from "../layout/support.js";
import { CLI_ARGS, ROOT, uiccsmith } from "../support/cli.js";
import { startPcscd } from "../support/pcscd.js";
import { scratch } from "../support/scratch.js";
import { hex, useSimulator } from "../support/simulator.js";

const sim = useSimulator();
const LIST = readFileSync(join(ROOT, "examples/lab/cards.csv"), "utf8");
const ROWS = LIST.trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","));
const [ICCIDS, SECRETS] = [ROWS.map((row) => row[1]), new RegExp(ROWS.flatMap((row) => row.slice(3)).join("|"), "i")];
// It has no `pins`: the list gives the keys.
const LAYOUT = 'format: 2\nfiles: { USIM: { auth: { k: "${k}", opc: "${opc}" }, IMSI: { content: "${imsi}" } } }';
const NATIVE = "--target native --dialect sysmoisim";
const FLASH = `flash lab.yaml --cards cards.csv ${NATIVE} --write-keys`;

/** A SIM as its vendor sends it, which notes each command that it gets. */
async function vendorSim(iccid: string, adm: string, manager?) {
  const card = await sim.newCard({ protocol: "T=0", manager });
  const pins = `format: 1\npins: { pin1: { value: "1234" }, adm1: { value: "${adm}" } }\nfiles: { ICCID: { content: "${iccid}" } }`;
  const { tree } = parseLayout(pins, { file: "pins" }).resolve();
  const base = readDump(readFileSync(join(ROOT, "test/card/cases/card-a.script")), "card-a");
  const { content } = tree.mf.children.find(({ name }) => name === "ICCID");
  await prepareFreshCard(card, {
    tree,
    base,
    iccid: content,
    target: "native",
    dialect: dialectNamed("sysmoisim"),
    flashed: false,
  });
  const sent: number[] = [];
  const exchange = card.exchange.bind(card);
  card.exchange = (command) => {
    sent.push(command[1]);
    return exchange(command);
  };
  return Object.assign(card, { sent });
}

function start(context, line: string, cwd: string, env) {
  const child = spawn(process.execPath, [...CLI_ARGS, ...line.split(" ")], { cwd, env: { ...process.env, ...env } });
  context.onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const ended = once(child, "close").then(([code]) => ({ code, output }));
  const says = (pattern: string) => vi.waitFor(() => expect(output).toMatch(new RegExp(pattern)), { timeout: 60_000 });
  return { ended, says, stop: () => child.kill("SIGINT") };
}

test("a stack is flashed as its cards are swapped, goes on after a stop, and is audited", {
  timeout: 300_000,
}, async (context) => {
  const pcscd = await startPcscd(context);
  const cwd = scratch({ "lab.yaml": LAYOUT, "cards.csv": LIST });
  const cards = [];
  for (const row of ROWS) cards.push(await vendorSim(row[1], row[5]));
  const stranger = await vendorSim("8999901000000000047", ROWS[0][5]);
  const impostor = await vendorSim(ICCIDS[2], "99999999");

  const first = start(context, `${FLASH} --card pcsc`, cwd, pcscd.env);
  for (const [card, outcome] of [
    [stranger, "8999901000000000047 .*: unlisted"],
    [impostor, `${ICCIDS[2]} .*: failed`],
    [impostor, "It was not tried again"],
    [cards[1], `${ICCIDS[1]} .*: done`],
  ]) {
    await pcscd.insert(card);
    await first.says(outcome);
    await pcscd.remove();
  }
  first.stop();
  const stopped = await first.ended;
  expect(stopped.code).toBe(1);
  expect(stopped.output).toContain(`Failed:\n  ${ICCIDS[2]}\nMissing:\n  ${ICCIDS[0]}\n`);
  // SELECT, GET RESPONSE and READ BINARY.
  expect(new Set(stranger.sent)).toEqual(new Set([0xa4, 0xc0, 0xb0]));
  await impostor.reset();
  expect(await hex(impostor, "0020000A")).toBe("63C2");

  // The two that are left sit in two readers at once.
  await pcscd.insert(cards[0]);
  await pcscd.insert(cards[2], 1);
  const second = await start(context, `${FLASH} --card pcsc`, cwd, pcscd.env).ended;
  expect([second.code, second.output]).toEqual([0, expect.stringContaining("3 of 3 cards done")]);
  expect([stopped.output, second.output, readFileSync(join(cwd, "cards.csv.log"), "utf8")].join()).not.toMatch(SECRETS);

  // One row's K is not its card's.
  writeFileSync(join(cwd, "two.csv"), LIST.replace(ROWS[2][3], ROWS[0][3]).replace(`${ROWS[1].join()}\n`, ""));
  const audit = await uiccsmith(`verify lab.yaml --cards two.csv ${NATIVE} --auth --card pcsc --json`.split(" "), {
    cwd,
    env: pcscd.env,
  });
  expect([audit.code, JSON.parse(audit.stdout)]).toMatchObject([
    1,
    { done: [ICCIDS[0]], failed: [ICCIDS[2]], missing: [] },
  ]);
  expect(audit.stderr).toContain("USIM/AF20 holds another K");
  await pcscd.stop();
  for (const [index, card] of cards.entries())
    expect((await readCardFile(card, "IMSI")).contents[0].value).toBe(ROWS[index][0]);
});

test("a card's GlobalPlatform keys come from its row", { timeout: 120_000 }, async (context) => {
  const pcscd = await startPcscd(context);
  const [enc, mac, dek] = ["11", "22", "33"].map((byte) => byte.repeat(16));
  const cwd = scratch({
    "ice.yaml":
      'format: 2\npins: { pin1: { value: "1234" }, adm1: { value: "88888888" } }\nfiles: { TELECOM: { ICE_DN: { records: [{ name: "${name}", number: "112" }] } } }',
    "cards.csv": `ICCID,name,KIC1,KID1,KIK1,KIC2,KID2,KIK2\n${ICCIDS[0]},Ann,${enc},${mac},${dek},${dek},${enc},${mac}\n`,
  });
  await pcscd.insert(
    await vendorSim(ICCIDS[0], "11112222", { keys: { enc: fromHex(enc), mac: fromHex(mac), dek: fromHex(dek) } }),
  );
  const { code, stdout } = await uiccsmith("flash ice.yaml --cards cards.csv --card pcsc --show".split(" "), {
    cwd,
    env: pcscd.env,
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining("Ann")]);
});

test("the ICE menu of a native flash is installed with the row's GlobalPlatform keys", async () => {
  const testKey = "404142434445464748494A4B4C4D4E4F";
  const cwd = scratch({
    "ice.yaml": 'format: 2\nfiles: { TELECOM: { ICE_DN: { records: [{ name: Ann, number: "112" }] } } }',
    "cards.csv": `ICCID,ADM1,PIN1,KIC1,KID1,KIK1\n${ICCIDS[0]},11112222,1234,${testKey},${testKey},${testKey}\n`,
  });
  const line = "flash ice.yaml --cards cards.csv --target native --ice-menu --card sim";
  expect(await uiccsmith(line.split(" "), { cwd, env: { GP_KEY: "11".repeat(16) } })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("load package F05549434303"),
  });
});

test("a simulated card is done by its row, and the log counts only what it was last asked to get", {
  timeout: 120_000,
}, async () => {
  const cwd = scratch({ "lab.yaml": LAYOUT, "cards.csv": LIST });
  const run = async (line: string) => JSON.parse((await uiccsmith(`${line} --json`.split(" "), { cwd })).stdout);
  expect(await run(`${FLASH} --card sim:one`)).toMatchObject({ ok: true, done: [ICCIDS[0]], missing: ICCIDS.slice(1) });
  writeFileSync(join(cwd, "cards.csv.log"), '{"iccid":"89', { flag: "a" });
  expect(await run(`${FLASH} --card sim`)).toMatchObject({ ok: true, done: ICCIDS.slice(0, 2) });
  writeFileSync(join(cwd, "cards.csv"), LIST.replace(ROWS[1][3], ROWS[0][3]).replace(ICCIDS[0], "8999901000000000047"));
  expect(await run(`${FLASH} --card sim:one`)).toMatchObject({ ok: false, done: [], unlisted: [ICCIDS[0]] });
});

test("a dry run calls no card done, and a PIN that is to be switched makes a new job", async () => {
  const cwd = scratch({ "lab.yaml": LAYOUT, "cards.csv": LIST });
  const { stdout } = await uiccsmith(`${FLASH} --card sim --dry-run`.split(" "), { cwd });
  expect(stdout).toContain("1 of 3 cards planned");
  expect(stdout).not.toContain("done");
  const json = await uiccsmith(`${FLASH} --card sim --dry-run --json`.split(" "), { cwd });
  expect(JSON.parse(json.stdout)).toMatchObject({ dryRun: true, planned: [ICCIDS[0]], done: [ICCIDS[0]] });
  const job = (pin: string) =>
    fingerprintOf(treeOf(`format: 1\npins: { pin1: { ${pin} }, adm1: { value: "88888888" } }\nfiles: {}`), "flash");
  expect(job('value: "1234", enabled: false')).not.toBe(job('value: "1234"'));
  expect(job('value: "9999"')).toBe(job('value: "1234"'));
});

test("a stack that is to get the applet can be tried on the simulator", { timeout: 120_000 }, async () => {
  const layout = 'format: 2\npins: { adm1: { value: "${adm1}" } }\nfiles: { ICCID: { content: "${iccid}" } }';
  const cwd = scratch({ "card.yaml": layout, "cards.csv": LIST });
  expect(await uiccsmith("flash card.yaml --cards cards.csv --secure --card sim".split(" "), { cwd })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`${ICCIDS[0]}: done`),
  });
});

test("an order of applets is audited by the ICCID inside the applet", { timeout: 120_000 }, async () => {
  const layout = 'format: 2\npins: { adm1: { value: "${adm1}" } }\nfiles: { ICCID: { content: "${iccid}" } }';
  const cwd = scratch({ "card.yaml": layout, "cards.csv": LIST });
  const run = (line: string) => uiccsmith(`${line} --card sim:one`.split(" "), { cwd });
  expect((await run(`flash card.yaml --set iccid=${ICCIDS[1]} --set adm1=${ROWS[1][5]}`)).code).toBe(0);
  expect(await run("verify card.yaml --cards cards.csv --strict")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`${ICCIDS[1]}: done`),
  });
});

test("a faulty list or log stops the run before any card", async () => {
  const cwd = scratch({ "lab.yaml": LAYOUT, "cards.csv": LIST.replace(ROWS[2][3], "ABCD"), "good.csv": LIST });
  const run = (line: string) => uiccsmith(`${line} --card sim`.split(" "), { cwd });
  expect(await run(FLASH)).toMatchObject({ code: 1, stderr: expect.stringContaining("row 4, column Ki") });
  writeFileSync(join(cwd, "cards.csv"), LIST.replace("Ki", "other"));
  expect((await run(FLASH)).stderr).toContain("Add a column k, or give --set k=VALUE.");
  writeFileSync(join(cwd, "dumped.yaml"), `${LAYOUT}\ndefaults: { k: "${"AB".repeat(16)}" }`);
  expect(await run(FLASH.replace("lab.yaml", "dumped.yaml"))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("the column k is missing"),
  });
  writeFileSync(join(cwd, "cards.csv"), LIST.replace(ROWS[0][5], ""));
  expect((await run(FLASH)).stderr).toContain("Fill it in, or remove the row.");
  const ontoList = await run(`${FLASH.replace("cards.csv", "good.csv")} --log good.csv`);
  expect([ontoList.stderr, readFileSync(join(cwd, "good.csv"), "utf8")]).toEqual([
    expect.stringContaining("not a log"),
    LIST,
  ]);
  expect(await run("flash lab.yaml --log x")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("--log goes with --cards"),
  });
});

test("the library gives a row's ADM key to a SIM, and leaves the applet the layout's", async () => {
  const folder = scratch({
    "lab.yaml": `${LAYOUT}\npins: { pin1: { value: "0000" }, adm1: { value: "88888888", tries: 5 } }`,
    "cards.csv": LIST,
  });
  const keysFor = async (target) => {
    const { cards } = await loadCardList(join(folder, "lab.yaml"), join(folder, "cards.csv"), { target });
    return cards
      .get(ICCIDS[1])
      .tree()
      .keys.map(({ value, maxTries }) => `${Buffer.from(value).toString("latin1", 0, 4)} ${maxTries}`);
  };
  expect([await keysFor("native"), await keysFor("applet")]).toEqual([
    ["1234 3", "3333 5"],
    ["0000 3", "8888 5"],
  ]);
});

test("a layout for a SIM needs no key but its ADM key", async () => {
  const cwd = scratch({
    "imsi.yaml":
      'format: 2\npins: { adm3: { value: "84796153" } }\nfiles: { USIM: { IMSI: { content: "001010000000002" } } }',
  });
  const base = join(ROOT, "test/card/cases/card-a.script");
  const { code, stdout } = await uiccsmith(
    ["flash", "imsi.yaml", "--target", "native", "--dialect", "gialer", "--base", base, "--card", "sim"],
    { cwd },
  );
  expect([code, stdout]).toEqual([0, expect.stringContaining("verify adm3")]);
  expect((await uiccsmith(["build", "imsi.yaml", "-o", "out"], { cwd })).stderr).toContain("pin1, which has no value");
});

test("the environment fills a script's placeholder for a key, unless --set does", () => {
  const file = join(
    scratch({ "card.ipr": "I: 0020000A08[ADM1]\nO: 9000\nI: 0020000C08[ADM3]\nO: 9000\n" }),
    "card.ipr",
  );
  vi.stubEnv("UICCSMITH_ADM1", "12345678").stubEnv("UICCSMITH_ADM3", "87654321");
  onTestFinished(() => void vi.unstubAllEnvs());
  const keys = (values) =>
    readScriptFile(file, values).script.commands.map(({ apdu }) => Buffer.from(apdu).toString("latin1", 5));
  expect([keys({}), keys({ adm1: "11111111" })]).toEqual([
    ["12345678", "87654321"],
    ["11111111", "87654321"],
  ]);
});

test("keys come from the environment, after --set and before a default", async () => {
  const files = 'files: { TELECOM: { ICE_DN: { records: [{ name: A, number: "112" }] } } }';
  const cwd = scratch({
    "none.yaml": `format: 2\n${files}`,
    "some.yaml": `format: 2\ndefaults: { key: "88888888" }\npins: { pin1: { value: "1234" }, adm1: { value: "\${key}" } }\n${files}`,
  });
  const env = { UICCSMITH_ADM1: "12345678", UICCSMITH_PIN1: "4321" };
  for (const [flags, key] of [
    ["none.yaml", "3132333435363738"],
    ["some.yaml", "3132333435363738"],
    ["some.yaml --set key=11111111", "31".repeat(8)],
  ]) {
    expect((await uiccsmith(`build ${flags} --target native -o out`.split(" "), { cwd, env })).code).toBe(0);
    expect(readFileSync(join(cwd, "out/perso.apdu"), "utf8").replaceAll(" ", "")).toContain(`0020000A08${key}`);
  }
});
