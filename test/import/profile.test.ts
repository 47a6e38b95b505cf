import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, type TestContext, test } from "vitest";
import { fromHex, hexOf, toHex } from "../../tooling/codec/bytes.js";
import { tlv } from "../../tooling/codec/tlv.js";
import { diffTrees } from "../../tooling/diff/diff.js";
import { InputError } from "../../tooling/errors/errors.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { readDump } from "../../tooling/import/read.js";
import { loadTree, parseLayout } from "../../tooling/layout/load.js";
import { writeLayout } from "../../tooling/layout/write.js";
import { flashCard } from "../../tooling/library/cards.js";
import { buildEsim } from "../../tooling/targets/esim/esim.js";
import { isDirectory } from "../../tooling/tree/tree.js";
import { findFile, walk } from "../../tooling/tree/walk.js";
import { uiccsmith } from "../support/cli.js";
import { bySaipValidator, bySimReader, readByPysim } from "../support/esim-judges.js";
import { judge } from "../support/needs.js";
import { scratch } from "../support/scratch.js";
import { useSimulator } from "../support/simulator.js";

const t = (tag: number, ...parts: string[]) => toHex(tlv(tag, fromHex(parts.join(""))));
const element = (tag: number, ...members: string[]) => t(tag, "A005 8000 810101", ...members);
const RULE = "8001019000";
const AID = "A0000000871002FF01";
const K = "11".repeat(16);

/** A profile worked out from the ASN.1 module, which leaves all it can to the templates. */
const ELEMENTS = [
  t(0xa0, "800102 810103 820154 830A8999901000000000013F A504 8100 8B00 A600"),
  element(
    0xb0,
    "8106 67810F010201",
    t(0xa2, t(0xa1, "C602010A")),
    t(0xa4, "830A 989909010000000010F3"),
    t(0xa5, t(0xa1, "820442210010 800110"), t(0x83, t(0x61, t(0x4f, AID)))),
    t(0xa6, t(0xa1, "820442210005 800146", t(0xa5, t(0xc2, RULE)))),
  ),
  element(
    0xa2,
    t(0xa1, t(0xa0, t(0x30, "800101 810831323334FFFFFFFF 830101"), t(0x30, "80010A 81080102030405060708"))),
  ),
  element(
    0xb3,
    "8106 67810F010204",
    t(0xa2, t(0xa1, "83027FF0", t(0x84, AID), "C602010A")),
    t(0xa3, "8309 080910100000000010"),
    t(0xa4, t(0xa1, "820442210005 800132", t(0xa5, t(0xc2, RULE)))),
    t(0xa5, "8000"),
    t(0xaa, "820200B0 830107"),
  ),
  element(0xa4, t(0xa1, t(0xa1, "800101 810101", t(0x82, K), t(0x83, "22".repeat(16)))), "8306 000000001000"),
  element(
    0xa1,
    t(
      0xa1,
      t(0x30, t(0x62, "82027821 83027F20 8B032F060E C60101"), t(0x62, "82024121 83026F07 8B032F0602 C7047FF06F07")),
    ),
  ),
  element(0xa6, t(0xa1, ...Array(3).fill("4F05A000000151"), "820180 C900")),
  element(0xa8, t(0xa1, "4F05F000000001 C403010203")),
  element(0xaa),
];
const PROFILE = fromHex(ELEMENTS.join(""));

function imported(profile: Uint8Array, file = "card.yaml") {
  const dump = readDump(profile, "profile.der");
  const { text, notes, parameters } = writeLayout(dump, { file });
  const layout = parseLayout(text, { file });
  return { dump, notes, parameters, layout, tree: layout.resolve().tree };
}

describe("a profile that leans on its templates", () => {
  const { tree, layout, notes } = imported(PROFILE);
  const file = (path: string) => findFile(tree, path)?.file;

  test("gets their files, rules, SFIs and contents", () => {
    expect(file(`${AID}/6F7E`)).toMatchObject({
      sfi: 0x0b,
      security: { arrFid: 0x6f06, record: 5 },
      content: fromHex("FFFFFFFFFFFFFF0000FF01"),
      proprietary: fromHex("C00180"),
    });
    expect(file("3F00/2F05")).toMatchObject({ sfi: 5, security: { arrFid: 0x2f06, record: 1 } });
    expect(file(`${AID}/6F08`)).toBeUndefined();
    const free = `00${"FF".repeat(175)}`;
    expect(toHex(file(`${AID}/6F3C`).content)).toBe(`${free}07${free.slice(2)}${free.repeat(8)}`);
  });

  test("keeps its links and keys, which --set can change", () => {
    expect(file("3F00/7F20/6F07")).toMatchObject({ link: `${AID}/6F07`, sfi: 7 });
    expect(tree.keys.map(({ value }) => toHex(value))).toEqual(["31323334FFFFFFFF", "0102030405060708"]);
    expect(layout.defaults).toMatchObject({
      iccid: "8999901000000000013",
      imsi: "001010000000001",
      pin1: "1234",
      k: K,
    });
    expect(diffTrees(tree, layout.resolve({ imsi: "001010000000042" }).tree).differences).toMatchObject([
      { subject: "USIM/IMSI", old: "001010000000001", new: "001010000000042" },
    ]);
  });

  test("carries along what a layout cannot say, and says so", () => {
    expect(notes.join("\n")).toMatch(/carried along.*a security domain, an applet/);
    const again = toHex(buildEsim(tree).profile);
    for (const part of ["4F05F000000001C403010203", "820180C900", "8306000000001000", "FFFFFFFF830101", "8B00"]) {
      expect(again).toContain(part);
    }
  });

  test.for([
    [ELEMENTS.slice(0, -1), /element 9 at byte \d+: the profile ends without/],
    [[...ELEMENTS, ELEMENTS[0]], /more follows the end/],
    [ELEMENTS.toSpliced(1, 1), /element 3 .*before the MF/],
    [ELEMENTS.toSpliced(5, 0, ELEMENTS[5]), /element 7 .*: it is created twice/],
    [ELEMENTS.map((each) => each.replace("C7047FF06F07", "C7047FF06F01")), /leads to no EF/],
    [ELEMENTS.map((each) => each.replace("820200B0", "820206E0")), /USIM\/SMS: its content is longer/],
    [["BF3600"], /bound to one eUICC/],
  ] as const)("is refused when it is broken (%#)", ([elements, message]) => {
    expect(() => readDump(fromHex(elements.join("")), "profile.der")).toThrow(message);
  });

  test("with any byte changed, gives a card or an error, and never its K", () => {
    const property = fc.property(fc.nat(PROFILE.length - 1), fc.nat(255), (index, byte) => {
      try {
        expect(JSON.stringify(readDump(PROFILE.with(index, byte), "profile.der").notes)).not.toContain("111111");
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toContain("111111");
      }
    });
    fc.assert(property, { numRuns: 600 });
  });
});

test("a profile of ours gives its layout's files and keys back, also as JSON", async () => {
  const { tree } = await loadTree("examples/test-usim.yaml");
  const { differences } = diffTrees(tree, imported(buildEsim(tree).profile, "card.json").tree);
  // The template marks some files as often updated, and the header demands BER-TLV.
  expect(differences.filter(({ field }) => field !== "proprietary" && field !== "services")).toEqual([]);
});

describe("GSMA's TS.48 profiles", () => {
  const simulator = useSimulator();
  const folder = (context: TestContext) => join(judge(context, "PYSIM", "pySim's checkout"), "smdpp-data/upp");
  const profile = (context: TestContext, name: string) => readFileSync(join(folder(context), name));
  const SAMPLES = ["TS48v1_A.der", "TS48v5_SAIP2.3_BERTLV_SUCI.der"];

  test("all import, and build again to the same files and keys", { timeout: 300_000 }, (context) => {
    const names = readdirSync(folder(context));
    expect(names.length).toBeGreaterThanOrEqual(36);
    for (const name of names) {
      const { dump, tree, parameters, notes } = imported(profile(context, name));
      const built = buildEsim(tree);
      expect([parameters, built.warnings], name).toEqual([[], []]);
      expect(notes.join("\n"), name).not.toMatch(/left out|cannot build|needs mending|GUESSED|assumed/);
      expect(diffTrees(dump.tree, readDump(built.profile, name).tree).differences, name).toEqual([]);
    }
  });

  test.for(SAMPLES)("pySim finds in %s what we do, before and after", async (name, context) => {
    const { tree } = imported(profile(context, name));
    const [before, after] = [
      await readByPysim(context, profile(context, name)),
      await readByPysim(context, buildEsim(tree).profile),
    ];
    let compared = 0;
    for (const { file, path } of walk(tree).filter((entry) => !entry.path.startsWith("A000000343"))) {
      expect(before.files[path], path).toMatchObject({
        rule: hexOf(file.security.arrFid, 2) + hexOf(file.security.record),
      });
      if (isDirectory(file) || file.link) continue;
      expect(after.files[path].body ?? "", path).toBe(toHex(file.content));
      // pySim spreads a pattern over the file where TS 102 222 has it in each record, and pads skipped bytes with 00.
      if (file.structure !== "transparent") continue;
      expect((before.files[path].body ?? "").padEnd(file.content.length * 2, "F"), path).toBe(toHex(file.content));
      compared++;
    }
    expect(compared).toBeGreaterThan(60);
    const keyed = ({ elements }) =>
      elements
        .filter(({ type }) => /Codes|Parameter|securityDomain|rfm/.test(type))
        .map((each) => JSON.stringify(each, (key, value) => (/-header$/i.test(key) ? undefined : value)))
        .sort();
    expect(keyed(after)).toEqual(keyed(before));
    expect(after.elements[0]["eUICC-Mandatory-services"]).toEqual(before.elements[0]["eUICC-Mandatory-services"]);
  });

  test.for(SAMPLES)("saip-validator and sim_reader pass %s, built again", async (name, context) => {
    const { profile: built } = buildEsim(imported(profile(context, name)).tree);
    expect(await bySaipValidator(context, built)).toContain(" 0 errors, 0 warnings");
    expect(await bySimReader(context, built)).toMatchObject({ valid: true });
  });

  test("all flash to the simulator with no further input, and read back alike", {
    timeout: 900_000,
  }, async (context) => {
    const names = readdirSync(folder(context));
    expect(names.length).toBeGreaterThanOrEqual(36);
    for (const name of names) {
      const { tree } = imported(profile(context, name));
      const card = await simulator.newCard();
      const { verification } = await flashCard(card, tree, { gp: { keys: TEST_KEYS } });
      await card.close();
      expect(verification, name).toMatchObject({ files: walk(tree).length, differences: [] });
      expect(
        verification.unchecked.filter(({ message }) => !message.includes("allows nobody to read it")),
        name,
      ).toEqual([]);
    }
  });

  test("one does so by the command line", async (context) => {
    const cwd = scratch();
    expect((await uiccsmith(["import", join(folder(context), SAMPLES[1]), "-o", "lab.yaml"], { cwd })).code).toBe(0);
    const { code, stdout, stderr } = await uiccsmith(["flash", "lab.yaml", "--card", "sim"], { cwd });
    expect([code, stdout], stderr).toEqual([0, expect.stringContaining("No difference was found, but 2 of")]);
    // The profile gives the first a directory's rule, and the second a blank record of EF_ARR.
    expect(stdout.match(/[A-Z/]+(?=: .* allows nobody to read it)/g)).toEqual([
      "TELECOM/SUME",
      "ISIM/MUDMIDCONFIGDATA",
    ]);
  });

  test("import names each size and SFI of a CSIM that no source confirms", (context) => {
    const { notes } = imported(profile(context, SAMPLES[1]));
    const [sizes, sfis] = ["sizes", "SFIs"].map((what) =>
      notes.find((note) => note.includes(`leaves these ${what}`))?.match(/6F..(?= \()/g),
    );
    // The profile's files without a size that it does not fill, and those without tag 88.
    expect(sizes?.join(" ")).toBe("6F21 6F25 6F27 6F2B 6F33 6F38 6F43 6F55 6F41 6F58 6F6B 6F74 6F81");
    expect(sfis).toEqual(expect.arrayContaining(["6F22", "6F28", "6F43", "6F5A"]));
    expect(sfis).not.toContain("6F25");
  });
});
