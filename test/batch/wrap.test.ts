import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type BatchOptions, runBatch } from "../../tooling/batch/batch.js";
import { runScript } from "../../tooling/card/flash/run.js";
import { verifyCard } from "../../tooling/card/read/verify.js";
import { fromHex } from "../../tooling/codec/bytes.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { loadLayout, parseLayout } from "../../tooling/layout/load.js";
import { readScript } from "../../tooling/script/formats/read.js";
import type { ManagerOptions } from "../../tooling/simulator/options.js";
import { uiccsmith } from "../support/cli.js";
import { scratch } from "../support/scratch.js";
import { SECRET_LAYOUT, SECRET_VALUES, secretsIn } from "../support/secret-layout.js";
import { useSimulator } from "../support/simulator.js";
import { batch, csv } from "./support.js";

const sim = useSimulator();
const layout = await loadLayout(SECRET_LAYOUT);
const { iccid, imsi, ...values } = SECRET_VALUES;
const CARDS = [
  { iccid, imsi, contact: "Reception" },
  { iccid: "8999901000000000021", imsi: "001010000000002", contact: "Zoë" },
];
const key = (byte: string) => byte.repeat(16);
const keysOf = (...bytes: string[]) => {
  const [enc, mac, dek] = bytes.map((byte) => fromHex(key(byte)));
  return { enc, mac, dek };
};

async function order(
  header: string,
  rows: string[],
  wrap: Partial<BatchOptions["wrap"]>,
  more: Partial<BatchOptions> = {},
) {
  const lines = CARDS.map((card, index) => `${Object.values(card)},${rows[index]}`);
  const folder = scratch({ "cards.csv": [`iccid,imsi,contact,${header}`, ...lines].join("\n") });
  const output = join(folder, "out");
  const options = { cards: join(folder, "cards.csv"), output, values, formats: ["pcom"] as const, ...more };
  const result = await runBatch(layout, { ...options, wrap: { protocol: "scp03", ...wrap } });
  const read = (name: string) => readFileSync(join(output, name), "utf8");
  const runOn = async (index: number, manager: ManagerOptions) => {
    const card = await sim.newCard({ manager });
    await runScript(card, readScript(read(`${CARDS[index].iccid}.pcom`), "card.pcom"));
    return (await verifyCard(card, layout.resolve({ ...values, ...CARDS[index] }).tree)).differences;
  };
  return { ...result, read, runOn, names: readdirSync(output).sort() };
}

const ROWS = [`${["A1", "A2", "A3"].map(key)},0`, `${["B1", "B2", "B3"].map(key)},0x2A`];

test("each card's script takes its row's keys and counter, and runs on no other card", async () => {
  const { names, read, runOn, warnings } = await order("KIC1,KID1,KIK1,GP_Counter", ROWS, {});
  const scripts = CARDS.map(({ iccid }) => `${iccid}.pcom`);
  expect(names).toEqual([...scripts, "cards.csv", "cards.out", "manifest.json", "report.html"]);
  expect(warnings.filter(({ message }) => /ki[cdk]|counter|same GlobalPlatform/i.test(message))).toEqual([]);
  expect(secretsIn(scripts.map(read).join("\n"))).toEqual([]);
  expect(names.map(read).join("\n")).not.toMatch(/(A1|A2|A3|B1|B2|B3)\1{7}/i);
  const second = { keys: keysOf("B1", "B2", "B3"), sequenceCounter: 42 };
  expect([await runOn(0, { keys: keysOf("A1", "A2", "A3") }), await runOn(1, second)]).toEqual([[], []]);
  await expect(runOn(0, second)).rejects.toThrow(/stopped before EXTERNAL AUTHENTICATE/);
});

test("master keys are diversified by each row's data", async () => {
  const data = ["00007A5C000000010001", "00007A5C000000020001"];
  const keys = { ...TEST_KEYS, diversification: "visa2" } as const;
  const { runOn } = await order("gp_kdd", data, { protocol: "scp02", keys, counter: 0 });
  expect(await runOn(1, { scp: "02", diversification: "visa2", diversificationData: fromHex(data[1]) })).toEqual([]);
});

test.for([
  ["applet", "scp03"],
  ["installer", "scp02"],
] as const)("each %s script under %s is that of a full build, with the same warnings", async ([target, protocol]) => {
  const text = `plmn: 001-01
pins: { pin1: { value: "1234" }, adm1: { value: "\${adm1}" } }
files:
  ICCID: { content: "\${iccid}" }
  TELECOM: { ICE_DN: { ${target === "installer" ? "recordLength: 30," : ""} records: [{ name: "\${name}", number: "\${phone}" }] } }
  USIM: { IMSI: { content: "\${imsi}" } }`;
  const own = parseLayout(text, { file: "card.yaml" });
  const whole = { ...own, series: (first) => ({ ...own.series(first), modelled: () => undefined }) };
  const rows = ["Jo,112,11111111,1", "Иван,+44 (0)1632 960002,22222222,2", "Al,113,33333333,3"];
  const list = csv("iccid,imsi,name,phone,adm1,gp_counter", ...rows);
  const { tree } = own.resolve({ iccid, imsi, name: "Jonathan Li", phone: "112", adm1: "11111111" });
  const base = target === "installer" ? { tree, keys: tree.keys } : undefined;
  const options = {
    target,
    base,
    iceMenu: target === "installer",
    formats: ["apdu", "pcom"],
    wrap: { protocol, keys: TEST_KEYS },
  } as const;
  const [quick, slow] = [await batch(own, list, options), await batch(whole, list, options)];
  expect(quick.warned).toBe(slow.warned);
  expect(quick.names).toHaveLength(10);
  for (const name of quick.names) expect(quick.text(name), name).toBe(slow.text(name));
});

test("keys that all cards share get a warning", async () => {
  const { warnings } = await order("phone", ["112", "112"], { keys: TEST_KEYS, counter: 0 });
  expect(warnings.map(({ message }) => message)).toContainEqual(expect.stringMatching(/same GlobalPlatform keys/));
});

test("a bad cell is named by row and column, and no key is repeated", async () => {
  const header = "kic,kid,kik,gp_counter";
  const failure = (rows: string[]) => order(header, rows, {}).catch(({ message }) => message);
  expect(await failure([ROWS[0], ROWS[1].replace("0x2A", "000010")])).toMatch(
    /cards\.csv:3.*gp_counter.*no sequence counter/,
  );
  const short = await failure([ROWS[0], ROWS[1].replace("B2B2", "B2")]);
  expect(short).toMatch(/cards\.csv:3.*kid.*30 hex digits/);
  expect(short).not.toContain("B2B2");
});

test("a blank card's GlobalPlatform key is never made up, and no cure offers that", async () => {
  const rows = [ROWS[0], ROWS[1].replace(key("B1"), "")];
  await expect(order("kic,kid,kik,gp_counter", rows, {}, { generate: ["all"] })).rejects.toThrow(
    /row 3, column kic: the cell is empty.\s+Fill it in, or remove the row.$/,
  );
});

test("what is missing is asked for, and a format that cannot stop is refused", async () => {
  const phones = ["112", "112"];
  await expect(order("phone", phones, { counter: 0 })).rejects.toThrow(/each card's GlobalPlatform keys/);
  await expect(order("phone", phones, { keys: TEST_KEYS })).rejects.toThrow(/one sequence counter/);
  const master = { keys: { ...TEST_KEYS, diversification: "emv" }, counter: 0 } as const;
  await expect(order("phone", phones, master)).rejects.toThrow(/column gp_kdd/);
  await expect(order("kic,kid,kik,gp_counter", ROWS, {}, { formats: ["ipr"] })).rejects.toThrow(/cannot stop/);
});

test("build writes one script that run takes without keys, and its manifest has the counters", async () => {
  const out = join(scratch(), "out");
  const env = { GP_KEY: "404142434445464748494A4B4C4D4E4F" };
  const built = await uiccsmith(["build", "examples/ice.yaml", "-o", out, "--wrap", "scp03", "--gp-counter", "0"], {
    env,
  });
  expect(built.code, built.stderr).toBe(0);
  expect(readdirSync(out).sort()).toEqual(["card.apdu", "manifest.json", "report.html"]);
  const manifest = JSON.parse(readFileSync(join(out, "manifest.json"), "utf8"));
  expect(manifest.wrapped).toEqual({ protocol: "scp03", counter: 0, counterAfter: 2 });
  expect(readFileSync(join(out, "report.html"), "utf8")).toContain(manifest.files[0].sha256);
  const ran = await uiccsmith(["run", join(out, "card.apdu"), "--card", "sim", "--secure"]);
  expect(ran.code, ran.stderr).toBe(0);
});

test("run gives a wrapped installer a simulated SIM, and with --secure refuses an image in the clear", async () => {
  const folder = scratch({ "clear.apdu": "80E2800001AA", keys: "key=404142434445464748494A4B4C4D4E4F" });
  const wrap = ["--wrap", "scp03", "--gp-counter", "0", "--gp-keys", join(folder, "keys")];
  await uiccsmith(["build", "examples/ice-minimal.json", "-o", join(folder, "out"), "--target", "installer", ...wrap]);
  const ran = await uiccsmith(["run", join(folder, "out", "card.apdu"), "--card", "sim"]);
  expect(ran.code, ran.stderr).toBe(0);
  const refused = await uiccsmith(["run", join(folder, "clear.apdu"), "--card", "sim", "--secure"]);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("sends its image in the clear") });
});
