import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { flashCard } from "../../tooling/card/flash/flash.js";
import { runScript } from "../../tooling/card/flash/run.js";
import { passes } from "../../tooling/card/read/verify.js";
import { describeVerification } from "../../tooling/card/read/verify-text.js";
import { type FreshCard, prepareFreshCard } from "../../tooling/cli/fresh-card.js";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { formatDiagnostic } from "../../tooling/errors/diagnostic.js";
import { readDump } from "../../tooling/import/read.js";
import { parseLayout } from "../../tooling/layout/load.js";
import * as library from "../../tooling/library/cards.js";
import { parseDialect } from "../../tooling/plan/dialect-file.js";
import { DIALECT_NAMES } from "../../tooling/plan/dialect-names.js";
import { dialectNamed } from "../../tooling/plan/dialects.js";
import { familyOf } from "../../tooling/plan/family.js";
import { buildNative } from "../../tooling/targets/native/native.js";
import { traced } from "../../tooling/transport/trace.js";
import { program } from "../support/needs.js";
import { recording } from "../support/recording.js";
import { hex, interrupted, useSimulator } from "../support/simulator.js";

const sim = useSimulator();
// Test set 1 of TS 35.207.
const [K, OP, OPC] = [
  "465B5CE8B199B49FAA5F0A2EE238A6BC",
  "CDC202D5123E20F62B6D676AC72CB318",
  "CD63CB71954A9F4E48A5994E37A02BAF",
];
const AUTHENTICATE =
  "008800812210" + "23553CBE9637A89D218AE64DAE47BF35" + "10" + "55F328B43577B9B94A9FFAC354DFAFB3" + "00";
const [RES, CK, IK] = ["A54211D5E3BA50BF", "B40BA9A3C58B2A05BBF0D987B21BF8CB", "F769BCD751044604127672711C6D3441"];
const [USIM, PIN, ADM] = ["00A4040C07A0000000871002", "002000010831323334FFFFFFFF", "0020000A083838383838383838"];
const ADM3 = ADM.replace("000A", "000C");
const SJA2 = dialectNamed("sysmoisim");
const OTHER = JSON.stringify({
  format: 1,
  extends: "sysmousim-sjs1",
  atrs: [],
  keyFiles: [{ path: "USIM/FF01", opc: 2, k: 20 }],
});

const layout = (auth = `k: ${K}, opc: ${OPC}`, more = "") => `
format: 1
pins: { pin1: { value: "1234" }, adm1: { value: "88888888" }, adm3: { value: "88888888" } }
files:
  USIM: { auth: { ${auth} }, IMSI: { content: "001010000000007" } }
${more}`;
const treeOf = (text = layout(), values = {}) => parseLayout(text, { file: "lab.yaml" }).resolve(values).tree;
const cardA = (edit = (text: string) => text) =>
  readDump(Buffer.from(edit(readFileSync(new URL("cases/card-a.script", import.meta.url), "utf8"))), "card-a");

async function simOf(fresh: FreshCard) {
  const card = await sim.newCard();
  await prepareFreshCard(card, { tree: treeOf(), target: "native", flashed: false, ...fresh });
  return card;
}

async function last(card, ...apdus: string[]) {
  await card.reset();
  let answer = "";
  for (const apdu of apdus) answer = await hex(card, apdu);
  return answer;
}

const body = (card, adm: string, path: string) =>
  last(card, USIM, adm, `00A4080C0${path.length / 2}${path}`, "00B0000000");
const writing = (dialect = SJA2) => ({ target: "native", dialect, writeKeys: true }) as const;

describe.for([
  [SJA2, ADM, { A5156F20: `14${K}${OPC}`, "7FFFAF20": `14${K}${OPC}`, "7FFFAF22": `14${K}${OPC}` }],
  [dialectNamed("sysmousim-sjs1"), ADM, { "7F2000FF": K, "7F2000F7": `01${OPC}` }],
  [dialectNamed("gialer"), ADM3, { "0001": K, "6002": `01${OPC}` }],
  [parseDialect(OTHER, "other.json"), ADM, { "7FFFFF01": `FFFF${OPC}FFFF${K}` }],
  [parseDialect(OTHER.replace("sysmousim-sjs1", "generic"), "adf.json"), ADM, { "7FFFFF01": `FFFF${OPC}FFFF${K}` }],
] as const)("family %#", ([dialect, adm, files]) => {
  test(`${dialect.name} gets its keys, and authenticates from them`, async () => {
    const card = await simOf({ dialect });
    expect(await last(card, USIM, PIN, AUTHENTICATE)).toBe("9862");
    const lines = [];
    const { verification, steps } = await flashCard(
      traced(card, (line) => lines.push(line)),
      treeOf(),
      writing(dialect),
    );
    expect(verification.differences).toEqual([]);
    expect(verification.authentications).toMatchObject([{ label: "USIM", outcome: "accepted", sequenceNumber: 0 }]);
    expect(steps[0].details.join()).toMatch(/write [\w/]+: (K|OPc and K)/);
    expect(JSON.stringify([lines, steps]).replaceAll(" ", "")).not.toMatch(new RegExp(`${K}|${OPC}`, "i"));
    for (const [path, content] of Object.entries(files)) expect(await body(card, adm, path)).toBe(`${content}9000`);
    expect(await last(card, USIM, PIN, AUTHENTICATE)).toBe(`DB08${RES}10${CK}10${IK}9000`);
    expect((await flashCard(card, treeOf(), writing(dialect))).steps).toEqual([]);
  });

  test(`${dialect.name} gets them from a script too`, async () => {
    const card = await simOf({ dialect, base: cardA() });
    await runScript(card, buildNative(treeOf(), { base: cardA(), dialect, writeKeys: true }).perso);
    expect(await last(card, USIM, PIN, AUTHENTICATE)).toMatch(new RegExp(`^DB08${RES}`));
  });
});

describe("--write-keys", () => {
  const longer = (flags: string) => (text: string) =>
    text.replace("800200218800", "800200238800").replace(/update_binary 14(a+)/, `update_binary ${flags}$11234`);

  test.for([
    ["24", "34"],
    ["6F", "74"],
    // Under TUAK the bit 40 is the key's length, and under MILENAGE it would cut RES short.
    ["56", "14"],
  ])("keeps the rest of a file whose flags are %s", async ([before, after]) => {
    const card = await simOf({ dialect: SJA2, base: cardA(longer(before)) });
    await flashCard(card, treeOf(), writing());
    expect(await body(card, ADM, "7FFFAF20")).toBe(`${after}${K}${OPC}12349000`);
  });

  test("gives the ISIM its own keys, or else the USIM's", async () => {
    const tree = treeOf(layout(undefined, `  ISIM: { auth: { k: ${OPC}, opc: ${K} } }`));
    const card = await simOf({ dialect: SJA2, tree });
    const isim = () => last(card, "00A4040C07A0000000871004", ADM, "00A4000C02AF20", "00B0000000");
    const { verification } = await flashCard(card, tree, writing());
    expect([verification.differences, await isim()]).toEqual([[], `14${OPC}${K}9000`]);
    await flashCard(card, treeOf(), writing());
    expect(await isim()).toBe(`14${K}${OPC}9000`);
  });

  test("creates no key file, and writes nothing to a card that lacks the one that counts", async () => {
    const card = recording(await simOf({ base: cardA() }));
    await expect(flashCard(card, treeOf(), writing(dialectNamed("sysmousim-sjs1")))).rejects.toThrow(
      "none is ever created",
    );
    expect(card.writes()).toEqual([]);
    const { warnings } = await flashCard(card, treeOf(), writing());
    expect(warnings.map(formatDiagnostic).join()).toMatch(/A515\/6F20.*lacks this key file/);
    expect(await last(card, "00A4080C02A515")).toBe("6A82");
  });

  test("finishes after an interruption at any command", async () => {
    const blank = await simOf({ dialect: SJA2, base: cardA() });
    for (let at = 1, happened = true; happened; at++) {
      const card = await blank.copy();
      const cut = interrupted(card, { at, executed: at % 2 === 0 });
      await flashCard(cut, treeOf(), writing()).catch(() => {});
      happened = cut.happened;
      expect(passes((await flashCard(card, treeOf(), writing())).verification)).toBe(true);
      await card.close();
    }
  });

  test("chooses the xor algorithm where the family is known to have it", async (context) => {
    const tree = treeOf(layout(`algorithm: xor, k: ${K}`));
    const card = await simOf({ dialect: SJA2 });
    expect(passes((await flashCard(card, tree, writing())).verification)).toBe(true);
    const flags = ["-3", "-a", "XOR", "-k", K, "-r", OP, "-s", "64"];
    const vector = execFileSync(program(context, "osmo-auc-gen"), flags, { encoding: "utf8" }).toUpperCase();
    const field = (name: string) => new RegExp(`^${name}:\\s*(\\w+)`, "m").exec(vector)[1];
    expect(await last(card, USIM, PIN, `008800812210${OP}10${field("AUTN")}00`)).toContain(field("CK"));
    expect(() => buildNative(tree, writing(dialectNamed("gialer")))).toThrow("does not say how to choose the xor");
  });

  test("marks the keys as per-card fields of a script", () => {
    const tree = treeOf(layout('k: "${k}", opc: "${opc}"'), { k: K, opc: OPC });
    const { commands } = buildNative(tree, { base: cardA(), ...writing() }).perso;
    const keyed = commands.filter(({ slots }) => slots?.some(({ field }) => field === "K"));
    const slots = [
      { field: "K", offset: 6, length: 16 },
      { field: "OPC", offset: 22, length: 16 },
    ];
    expect(keyed).toMatchObject(Array(3).fill({ secret: true, slots, apdu: fromHex(`00D600002114${K}${OPC}`) }));
  });
});

describe("the ATR", () => {
  test("names each family", () => {
    for (const dialect of DIALECT_NAMES.map(dialectNamed)) {
      for (const atr of dialect.atrs) expect(familyOf(fromHex(atr))).toBe(dialect);
    }
    expect(["", "3B", "3B00", "3BFF"].map((atr) => familyOf(fromHex(atr)))).toEqual(Array(4).fill(undefined));
  });

  test("of a simulated SIM is its family's, and stops another dialect before any command", async () => {
    const card = await sim.nativeUicc(cardA().tree, { dialect: SJA2, protocol: "T=0" });
    expect(toHex(await card.reset())).toBe("3B9F96801F878031E073FE211B674A4C753034054BA9");
    const lines = [];
    const watched = traced(card, (line) => lines.push(line));
    const gialer = dialectNamed("gialer");
    await expect(flashCard(watched, treeOf(), writing(gialer))).rejects.toThrow("Give --dialect sysmoisim");
    await expect(library.verifyCard(watched, treeOf(), { dialect: gialer })).rejects.toThrow("No key was presented");
    await expect(flashCard(watched, treeOf(), { target: "native", writeKeys: true })).rejects.toThrow(
      "--dialect sysmoisim",
    );
    expect(lines.filter((line) => line.includes(">"))).toEqual([]);
  });

  test("gives a hint where no dialect is given", async () => {
    const { warnings } = await flashCard(await simOf({ dialect: SJA2, base: cardA() }), treeOf(), { target: "native" });
    expect(formatDiagnostic(warnings[0])).toContain("the ATR is that of a sysmoisim card");
  });
});

describe("verify --auth", () => {
  const verify = (card, auth: string, dialect?) =>
    library.verifyCard(card, treeOf(layout(auth)), { fileSystem: "native", auth: true, dialect });

  test("tells the sequence number and uses none up", async () => {
    const card = await simOf({ dialect: SJA2, flashed: true });
    await last(card, USIM, PIN, AUTHENTICATE);
    const numbers = await body(card, ADM, "7FFFAF30");
    const { authentications } = await verify(card, `k: ${K}, op: ${OP}`);
    expect(authentications).toMatchObject([{ outcome: "accepted", sequenceNumber: 0xff9bb4d0b607 }]);
    expect(await body(card, ADM, "7FFFAF30")).toBe(numbers);
    expect(await last(card, USIM, PIN, AUTHENTICATE)).toMatch(/^DC0E/);
  });

  test("copes with a new card that takes any number once, and with one that checks none", async () => {
    const card = await simOf({ dialect: SJA2, flashed: true });
    for (const [flags, sequenceNumber] of [
      ["D5", 0],
      ["45", undefined],
    ]) {
      await last(card, USIM, ADM, "00A4000C02AF30", `00D6000001${flags}`);
      expect((await verify(card, `k: ${K}, opc: ${OPC}`)).authentications).toMatchObject([
        { outcome: "accepted", sequenceNumber },
      ]);
    }
  });

  test("says what it can tell of a refusal", async () => {
    const card = await simOf({ dialect: SJA2, flashed: true });
    const reason = async (auth: string, dialect?) =>
      (await verify(card, auth, dialect)).differences.map(({ message }) => message).join();
    expect(await reason(`k: ${K}, opc: ${OP}`)).toContain("given as OPc is the card's OP");
    expect(await reason(`k: ${K}, op: ${OPC}`)).toContain("given as `op` is the card's OPc");
    expect(await reason(`k: ${OPC}, opc: ${K}`)).toContain("swapped");
    expect(await reason(`k: ${OP}, opc: ${OPC}`)).toContain("the card has other keys");
    expect(await reason(`k: ${OP}, opc: ${OPC}`, SJA2)).toContain("USIM/AF20 holds another K.");
    await last(card, USIM, ADM, "00A4000C02AF20", "00D60000011F");
    expect(await reason(`k: ${K}, opc: ${OPC}`, SJA2)).toContain("USIM/AF20 is set to the xor algorithm");
  });

  test("fails where they could not be tried, and proves them for --strict where they could", async () => {
    const card = await simOf({ dialect: SJA2, flashed: true });
    const withoutPin = treeOf(
      layout()
        .replace('"1234"', '"${pin1?}"')
        .replace(/, IMSI: .*/, " }"),
    );
    const { verification } = await flashCard(card, withoutPin, writing());
    expect(passes(verification)).toBe(false);
    expect(describeVerification(verification).join("\n")).toContain(
      "K and OPc were not tried: that needs the card's pin1",
    );
    const strict = (auth: boolean) => library.verifyCard(card, treeOf(), { dialect: SJA2, auth, strict: true });
    expect((await strict(false)).uncomparedKeys).toContain("K and OPc of USIM");
    expect((await strict(true)).uncomparedKeys).not.toContain("K and OPc of USIM");
  });
});

test("a simulated SIM hides how it reads its key files, and a Gialer card has no adm1", async () => {
  const card = await simOf({ dialect: dialectNamed("gialer") });
  for (const select of ["00A4000C02FFFE", "00A4080C04FFFE0201"]) expect(await last(card, select)).toBe("6A82");
  expect(await last(card, "00A4000C020001", "00B0000000")).toBe("6982");
  expect(await last(card, ADM)).toBe("6A88");
});

test.for([
  ['{ "path": "USIM/AF20", "k": 1 }', "has no file for opc"],
  ['{ "path": "AF20", "k": 1, "opc": 17 }', "needs a path"],
  ['{ "path": "USIM/AF20", "k": 1, "opc": 16 }', "overlap"],
  ['{ "path": "USIM/AF20", "k": 0, "opc": 16, "flags": { "at": 0, "milenage": "00000001" } }', "overlap"],
  ['{ "path": "USIM/AF20", "k": 1, "opc": 17, "flags": { "at": 0, "milenage": "14" } }', "needs flags"],
  ['{ "path": "USIM/AF20", "ki": 1 }', "has the key ki"],
  ["null", "is no object"],
])("a dialect file with the key file %s is refused", ([file, fault]) => {
  expect(() => parseDialect(`{ "format": 1, "keyFiles": [${file}] }`, "card.json")).toThrow(fault);
});
