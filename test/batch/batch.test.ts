import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { type BatchOptions, runBatch } from "../../tooling/batch/batch.js";
import { cardFiles } from "../../tooling/batch/outputs.js";
import { runScript } from "../../tooling/card/flash/run.js";
import { verifyCard } from "../../tooling/card/read/verify.js";
import { fromHex } from "../../tooling/codec/bytes.js";
import { UsageError } from "../../tooling/errors/errors.js";
import { parseLayout } from "../../tooling/layout/load.js";
import { readScript } from "../../tooling/script/formats/read.js";
import { readProgram } from "../../tooling/system/programs.js";
import { buildArtifacts } from "../../tooling/targets/build.js";
import { SCRIPT_FORMATS } from "../../tooling/targets/formats.js";
import { scratch } from "../support/scratch.js";
import { useSimulator } from "../support/simulator.js";
import { batch, csv, ICCIDS, IMSIS, KEYED, KEYED_PARTS, layoutText, layoutWith, MILENAGE } from "./support.js";

const sim = useSimulator();
const PLAIN = layoutWith();
const THREE = csv("iccid,imsi", "", "", "");
const RANGE = { iccid: ICCIDS[0], imsi: IMSIS[0], count: 3 };

describe("a patched card is the card that a full build gives", () => {
  /** The second card is all FF where it can be, which a packer would skip; the third is all zeros. */
  const cards = [
    { pin1: "1234", puk1: "12345678", adm1: "88888888", k: MILENAGE.k, opc: MILENAGE.opc, name: "Home" },
    { pin1: "87654321", puk1: "99999999", adm1: "12345678", k: "FF".repeat(16), opc: "FF".repeat(16), name: "A" },
    { pin1: "0000", puk1: "00000000", adm1: "00000000", k: "00".repeat(16), opc: "00".repeat(16), name: "Дом и сад" },
  ].map((values, i) => ({ iccid: ICCIDS[i], imsi: IMSIS[i], ...values }));
  const list = [Object.keys(cards[0]), ...cards.map(Object.values)].join("\n");
  const jobs = [
    { target: "applet", formats: SCRIPT_FORMATS },
    { target: "native", formats: SCRIPT_FORMATS },
    { target: "installer", formats: ["apdu", "gp", "gpshell"] },
    { target: "esim", formats: ["apdu"] },
  ] as const;

  describe.for([
    ["one shape", "recordLength: 250, "],
    ["a record length that follows the name", ""],
  ] as const)("%s", ([, length]) => {
    test.for(jobs)("$target", async ({ target, formats }) => {
      const layout = layoutWith({ ...KEYED_PARTS, ice: `${length}records: [{ name: "\${name}", number: "112" }]` });
      const resolve = vi.fn(layout.resolve);
      const { bytes, rows } = await batch({ ...layout, resolve }, list, { target, formats });
      expect(resolve).not.toHaveBeenCalled();
      for (const [index, values] of cards.entries()) {
        const files = cardFiles(await buildArtifacts(layout.resolve(values).tree, { target }), formats);
        expect(files.length).toBeGreaterThanOrEqual(formats.length);
        for (const { name, content } of files) {
          expect(bytes(values.iccid + name).toString("latin1")).toBe(Buffer.from(content).toString("latin1"));
        }
        const { k, ...rest } = values;
        expect(rows[index]).toMatchObject({ ...rest, ki: k });
      }
    });
  });
});

test("a card that runs its scripts holds the keys that the key files list", async () => {
  const { text, rows, names } = await batch(KEYED, RANGE, { target: "applet", generate: ["all"] });
  expect(names).toEqual([
    ...ICCIDS.map((iccid) => `${iccid}.apdu`),
    "card.cap",
    "cards.csv",
    "cards.out",
    "install.apdu",
    "manifest.json",
    "report.html",
  ]);
  const { iccid, imsi, ki: k, opc, pin1, puk1, adm1 } = rows[2];
  const card = await sim.newCard({ programs: [readProgram("uicc")] });
  const key = fromHex("404142434445464748494A4B4C4D4E4F");
  const gp = { keys: { enc: key, mac: key, dek: key } };
  for (const name of ["install.apdu", `${iccid}.apdu`]) await runScript(card, readScript(text(name), name), { gp });
  const { differences, unchecked } = await verifyCard(
    card,
    KEYED.resolve({ iccid, imsi, k, opc, pin1, puk1, adm1 }).tree,
  );
  expect([...differences, ...unchecked]).toEqual([]);
});

test("a shared ADM key leaves the whole install sequence shared", async () => {
  const { text } = await batch(PLAIN, THREE, { target: "applet" });
  expect(text("install.apdu")).toMatch(/^80E60C/m);
  expect(text(`${ICCIDS[1]}.apdu`)).not.toContain("secure-channel");
});

describe("--single and --rows", () => {
  test("a stream holds the same scripts or profiles", async () => {
    for (const [target, suffix] of [
      ["applet", "apdu"],
      ["esim", "der"],
    ] as const) {
      const [apart, single] = [
        await batch(PLAIN, THREE, { target }),
        await batch(PLAIN, THREE, { target, single: true }),
      ];
      const lead = (iccid: string) => Buffer.from(suffix === "apdu" ? `# Card: ${iccid}\n` : "");
      const joined = Buffer.concat(ICCIDS.flatMap((iccid) => [lead(iccid), apart.bytes(`${iccid}.${suffix}`)]));
      expect(single.bytes(`cards.${suffix}`).equals(joined)).toBe(true);
    }
  });

  test("slices add up to the whole, and count cards, not lines", async () => {
    const list = `A title\n\n${THREE.replaceAll("\n", "\n\n")}`;
    const slices = [
      await batch(PLAIN, list, { rows: { first: 1, last: 2 } }),
      await batch(PLAIN, list, { rows: { first: 3, last: 9 } }),
    ];
    expect(slices.flatMap(({ rows }) => rows)).toEqual((await batch(PLAIN, list)).rows);
    expect(JSON.parse(slices[1].text("manifest.json"))).toMatchObject({
      rows: { first: 3, last: 3 },
      listed: 3,
      cards: 1,
    });
    await expect(batch(PLAIN, list, { rows: { first: 4 } })).rejects.toThrow("the list has only 3 cards");
  });

  test("a slice refuses a duplicate in another slice", async () => {
    const refused = batch(PLAIN, THREE.replace(IMSIS[2], IMSIS[0]), { rows: { first: 1, last: 1 } });
    await expect(refused).rejects.toThrow("row 4, column imsi: the IMSI 001010000000001 is a duplicate of row 2");
  });
});

test("the manifest has each file's hash, and secrets are the owner's alone", async () => {
  // Enough cards for the thread that writes files to start.
  const options = { target: "applet", generate: ["all"], formats: ["apdutool", "gp"] } as const;
  const { text, bytes, names, output } = await batch(KEYED, { ...RANGE, count: 300 }, options);
  expect(text(`${ICCIDS[2]}.apdutool`)).toContain("0x98 0x99 0x09 0x01 0x00 0x00 0x00 0x00 0x30 0xF9");
  const manifest = JSON.parse(text("manifest.json"));
  expect(manifest).toMatchObject({ format: 1, kind: "batch", target: "applet", cards: 300 });
  expect([...manifest.files.map(({ name }) => name), "manifest.json"].sort()).toEqual(names);
  for (const { name, sha256, bytes: size } of manifest.files) {
    expect([sha256, size]).toEqual([createHash("sha256").update(bytes(name)).digest("hex"), bytes(name).length]);
  }
  const open = ["", ...names].filter((name) => statSync(join(output, name)).mode & 0o077);
  expect(open.filter((name) => name !== "card.cap" && name !== "install.apdu")).toEqual([]);
});

describe("all or nothing", () => {
  const run = (folder: string, output: string, more: Partial<BatchOptions> = {}) =>
    runBatch(KEYED, {
      target: "esim",
      cards: join(folder, "list"),
      output: join(folder, output),
      generate: ["all"],
      ...more,
    });

  test("an error in the last row leaves no trace", async () => {
    const folder = scratch({ list: THREE.replace(IMSIS[2], "x") });
    await expect(run(folder, "new/deep/out")).rejects.toThrow("row 4");
    expect(readdirSync(folder)).toEqual(["list"]);
  });

  test("keys are never overwritten", async () => {
    const folder = scratch({ list: THREE });
    mkdirSync(join(folder, "out"));
    await run(folder, "out");
    const keys = readFileSync(join(folder, "out/cards.out"), "utf8");
    await expect(run(folder, "out")).rejects.toThrow("A batch never overwrites");
    await expect(run(folder, "list")).rejects.toThrow("A batch never overwrites");
    expect(readFileSync(join(folder, "out/cards.out"), "utf8")).toBe(keys);
  });

  test("nor are those of a run that finished first", async () => {
    const folder = scratch({ list: THREE });
    const series = (values) => {
      mkdirSync(join(folder, "out"));
      writeFileSync(join(folder, "out/cards.out"), "theirs");
      return PLAIN.series(values);
    };
    const options = { target: "esim", cards: join(folder, "list"), output: join(folder, "out") } as const;
    await expect(runBatch({ ...PLAIN, series }, options)).rejects.toThrow("A batch never overwrites");
    expect(readdirSync(folder, { recursive: true }).sort()).toEqual(["list", "out", join("out", "cards.out")]);
  });
});

test.for([
  [{ single: true, formats: ["pcom"], target: "applet" }, "--single goes with --format apdu only"],
  [{ embed: true, target: "applet" }, "--embed would need"],
  [{ target: "native", generate: ["adm"] }, "The native target sets no keys"],
  [{ formats: ["ipr"] }, "The esim target gives no script"],
  [{ generate: ["pins"] }, "--generate pins: the layout has no such secret"],
  [{ values: { imsi: IMSIS[0] } }, "--set would give every card the same imsi"],
  [{ values: { nmae: "x" } }, "--set nmae: the layout has no such parameter"],
  [{ rows: { first: 0 } }, "--rows takes"],
] as const)("%j is wrong usage", async ([options, message]) => {
  const error = await batch(PLAIN, THREE, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});

test("a fault of the layout is reported once, as the layout's", async () => {
  const layout = parseLayout(layoutText().replace("IMSI:", "IMIS: {}\n    IMSI:"), { file: "card.yaml" });
  await expect(batch(layout, THREE)).rejects.toMatchObject({ diagnostics: [{ place: { file: "card.yaml" } }] });
  const fixed = parseLayout(layoutText().replace("${iccid}", ICCIDS[0]), { file: "card.yaml" });
  await expect(batch(fixed, THREE)).rejects.toThrow("the layout's ICCID is no parameter");
});

test("a column that reaches no card, and a default that reaches all, are pointed out", async () => {
  const layout = layoutWith({ pins: 'adm1: { value: "${adm1}" }', defaults: 'adm1: "88888888"' });
  const { warned, rows } = await batch(layout, csv("iccid,imsi,pin1", "9999"));
  expect(warned).toContain("no card gets their values: pin1");
  expect(warned).toContain("every card gets the layout's default for adm1");
  expect(rows[0].pin1).toBe("1234");
});

test.for([
  ["mcc,mnc", "001,01", /^$/],
  ["MCC,MNC", "1,1", /^$/],
  ["mcc,mnc", "001,010", /^row 2, column mnc: the layout gives the card the MNC 01, and not this cell's.$/],
  ["mcc", "262", /^row 2, column mcc: .* the MCC 001/],
  ["acc", "0002", /^row 2, column acc: .* no ACC/],
] as const)("pySim's columns %s of %s are held against the card", async ([header, cells, warning]) => {
  const { warned } = await batch(PLAIN, csv(`iccid,imsi,${header}`, cells, cells), { target: "applet" });
  expect(warned).toMatch(warning);
});

test("two columns for one key fill each other's empty cells, and must agree", async () => {
  const layout = layoutWith({ pins: 'adm1: { value: "${adm1}" }' });
  const header = "iccid,imsi,pin_adm,pin_adm_hex";
  const { rows } = await batch(layout, csv(header, "11111111,", ",3232323232323232", "33333333,3333333333333333"));
  expect(rows.map(({ adm1 }) => adm1)).toEqual(["11111111", "22222222", "33333333"]);
  await expect(batch(layout, csv(header, "11111111,3232323232323232"))).rejects.toThrow(
    "row 2, column pin_adm_hex: another column gives this key another value",
  );
});

test("a file that the thread cannot write fails the whole batch", async () => {
  const folder = scratch();
  const series = (values) => {
    const [staging] = readdirSync(folder);
    writeFileSync(join(folder, staging, `${ICCIDS[1]}.der`), "in the way");
    return PLAIN.series(values);
  };
  const options = { target: "esim", cards: { ...RANGE, count: 3000 }, output: join(folder, "out") } as const;
  await expect(runBatch({ ...PLAIN, series }, options)).rejects.toThrow(/out cannot be written: it exists already/);
  expect(readdirSync(folder)).toEqual([]);
});

test.for([IMSIS[0], "00101${msin}"])("an IMSI of %s is checked for duplicates too", async (imsi) => {
  const layout = parseLayout(layoutText().replace("${imsi}", imsi), { file: "card.yaml" });
  const list = `iccid,msin\n${ICCIDS[0]},0000000001\n${ICCIDS[1]},0000000001\n`;
  await expect(batch(layout, list)).rejects.toThrow(`row 3: the IMSI ${IMSIS[0]} is a duplicate`);
});
