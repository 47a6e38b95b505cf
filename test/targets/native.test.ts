import { describe, expect, test } from "vitest";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { InputError } from "../../tooling/errors/errors.js";
import { parseLayout } from "../../tooling/layout/load.js";
import { dialectNamed, GENERIC } from "../../tooling/plan/dialects.js";
import { buildNative, type NativeBuildOptions } from "../../tooling/targets/native/native.js";
import type { CardTree, Df, Ef } from "../../tooling/tree/tree.js";
import { AWKWARD_FILES, PINS, treeOf } from "../support/awkward-layout.js";
import { adf, df, key, linear, transparent, tree, USIM_AID } from "../support/trees.js";

const ADM = "A40683010A950108";
const PIN = "A406830101950108";
const DF_RULE = `80017F${ADM}`;
const FIXED = `800101900080011A${ADM}`;
const GROWABLE = `${FIXED}8401D4${ADM}`;
const ICE_RULE = `800101900080011A${PIN}800140${ADM}8401D4${ADM}`;

const under = (arrFid: number, record: number) => ({ security: { form: "referenced", arrFid, record } }) as const;

/** A card whose DF_TELECOM has an EF_ARR with these records. The MF's is full and cannot grow. */
function cardWith(records: string[], { width = 80, files = [] as (Df | Ef)[], own = 2 } = {}): CardTree {
  const telecom = df(0x7f10, [linear(0x6f06, width, records, under(0x6f06, own)), ...files], under(0x2f06, 1));
  const mf = df(0x3f00, [linear(0x2f06, 16, [DF_RULE, FIXED], under(0x2f06, 2)), telecom], under(0x2f06, 1));
  return { mf, adfs: [], keys: [], perCard: [] };
}

const BLANK_ICE = treeOf("\n  DIR: none\n  TELECOM:\n    ICE_DN: { recordLength: 24, recordCount: 2, records: [] }");

function apdus(layout: CardTree, options: NativeBuildOptions = {}) {
  return (buildNative(layout, options).perso?.commands ?? []).map(({ apdu }) => toHex(apdu));
}

function writes(layout: CardTree, base: CardTree, dialect = GENERIC) {
  return apdus(layout, { base: { tree: base }, dialect }).filter((apdu) => !/^00(A4|20)/.test(apdu));
}

function conflicts(layout: CardTree, base?: CardTree, dialect = GENERIC) {
  try {
    buildNative(layout, { base: base && { tree: base }, dialect });
  } catch (error) {
    if (error instanceof InputError) return error.diagnostics.map(({ subject, message }) => `${subject}: ${message}`);
    throw error;
  }
  return [];
}

const padded = (record: string, width: number) => record.padEnd(width * 2, "F");
const createIce = (rule: string) => `00E000001A621882044221001883026FE08A01058B03${rule}800200308800`;

describe("CREATE FILE", () => {
  test("has the form of TS 102 222, and follows one VERIFY of ADM", () => {
    expect(apdus(BLANK_ICE, { base: { tree: cardWith([ICE_RULE, FIXED]) } })).toEqual([
      "00A4000C023F00",
      "0020000A083838383838383838",
      "00A4080C027F10",
      "00E000001A 6218 8204 42210018 8302 6FE0 8A01 05 8B03 6F0601 8002 0030 8800".replaceAll(" ", ""),
    ]);
  });

  test("takes the forms of pySim's create_ef and create_df on a sysmoISIM", () => {
    const layout = treeOf(
      "\n  DIR: none\n  TELECOM:\n    ICE_DN: { recordLength: 24, recordCount: 2, records: [] }\n    5F91: { structure: df }",
    );
    const creations = (name: string) =>
      writes(layout, cardWith([ICE_RULE, FIXED, "", ""]), dialectNamed(name)).filter((apdu) => apdu.startsWith("00E0"));
    expect(creations("sysmoisim")).toEqual([
      "00E000001B62198205422100180283026FE08A01058B036F0601800200308800",
      "00E000001262108202782183025F918A01058B036F0603",
    ]);
    expect(creations("generic")[1]).toMatch(/8B036F06038102....C6/);
  });

  test("carries a dialect's vendor tags, and says which of a file's it leaves out", () => {
    const layout = treeOf(
      '\n  DIR: none\n  TELECOM:\n    6F91: { structure: transparent, size: 1, proprietary: "C00180D00120" }',
    );
    const options = {
      base: { tree: cardWith([DF_RULE, FIXED, ""]) },
      dialect: { ...GENERIC, efProprietary: "D2010F" },
    };
    expect(apdus(layout, options).at(-1)).toMatch(/A506C00180D2010F$/);
    expect(
      buildNative(layout, options)
        .warnings.map(({ message }) => message)
        .join(),
    ).toContain("tags D0 are left out");
  });

  test("says in template A5 that a BER-TLV file takes DER, before the layout's tags and the dialect's", () => {
    const layout = treeOf('\n  DIR: none\n  TELECOM:\n    6F91: { structure: bertlv, size: 9, proprietary: "C00180" }');
    const dialect = { ...GENERIC, efProprietary: "C00100D2010F" };
    // Tag 84 is that of TS 102 221 11.1.1.4.6.5. The layout's C0 takes the place of the dialect's.
    expect(writes(layout, cardWith([DF_RULE, FIXED, ""]), dialect).at(-1)).toMatch(/8800A509840101C00180D2010F$/);
  });

  test("puts a usage qualifier before the universal PIN in a DF's template C6 (TS 102 221 9.5.2)", () => {
    const pins = 'pins: { pin1: { value: "1234" }, universal: { value: "4321" }, adm1: { value: "88888888" } }';
    const text = `format: 1\n${pins}\nfiles: { DIR: none, TELECOM: { 5F91: { structure: df } } }`;
    const { tree: layout } = parseLayout(text, { file: "card.yaml" }).resolve();
    expect(writes(layout, cardWith([DF_RULE, FIXED, ""])).at(-1)).toMatch(/C60F9001E0(8301..)*950100830111(8301..)*$/);
  });

  test("fills repeated records by a pattern only where the dialect has patterns", () => {
    const layout = treeOf(
      "\n  DIR: none\n  TELECOM:\n    6F91: { structure: linear, recordLength: 3, records: [{hex: '00'}, {hex: '00'}, {hex: '00'}] }",
    );
    const base = cardWith([DF_RULE, FIXED, ""]);
    expect(writes(layout, base).at(-1)).toMatch(/A504C10200FF$/);
    expect(writes(layout, base, dialectNamed("sysmoisim")).slice(-3)).toEqual(
      [1, 2, 3].map((n) => `00DC0${n}040300FFFF`),
    );
  });
});

describe("a new file's access rule", () => {
  test("reuses a record that means the same, however it is spelt", () => {
    const spelt = `8401D4${ADM}800102${PIN}800118${PIN}800101900080012097008001 40${ADM}`.replace(" ", "");
    expect(writes(BLANK_ICE, cardWith([DF_RULE, FIXED, spelt]))).toEqual([createIce("6F0603")]);
  });

  test("takes a free record after the card's rules", () => {
    expect(writes(BLANK_ICE, cardWith(["", FIXED, ""]))).toEqual([
      `00DC030450${padded(ICE_RULE, 80)}`,
      createIce("6F0603"),
    ]);
  });

  test("leaves a blank record alone that a file refers to", () => {
    const base = cardWith([DF_RULE, FIXED, "", ""], { files: [transparent(0x6f99, "00", under(0x6f06, 3))] });
    expect(writes(BLANK_ICE, base).at(-1)).toBe(createIce("6F0604"));
  });

  test("is appended to a full EF_ARR by RESIZE FILE", () => {
    expect(writes(BLANK_ICE, cardWith([DF_RULE, GROWABLE]))).toEqual([
      "80D400000A620883026F06800200F0",
      `00DC030450${padded(ICE_RULE, 80)}`,
      createIce("6F0603"),
    ]);
  });

  test.for([
    ["full and not resizable", cardWith([DF_RULE, FIXED]), GENERIC],
    ["too narrow", cardWith([DF_RULE, GROWABLE, ""], { width: 30 }), GENERIC],
    ["full on a card without RESIZE", cardWith([DF_RULE, GROWABLE]), { ...GENERIC, resize: false }],
    [
      "full, and a file refers past its end",
      cardWith([DF_RULE, GROWABLE], { files: [transparent(0x6f99, "00", under(0x6f06, 3))] }),
      GENERIC,
    ],
  ] as const)("gets an EF_ARR of its own when the card's is %s", ([, base, dialect]) => {
    expect(writes(BLANK_ICE, base, dialect)).toEqual([
      "00E000001A621882044221007183026F1C8A01058B036F0602800200718800",
      `00DC010471${padded(ICE_RULE, 113)}`,
      createIce("6F1C01"),
    ]);
  });

  test("of a DF is sought from the DF's parent, never in the DF itself", () => {
    const layout = treeOf(
      "\n  DIR: none\n  TELECOM:\n    5F91: { structure: df, 4F06: { structure: transparent, size: 1 } }",
    );
    const all = writes(layout, cardWith([DF_RULE, FIXED, "", ""]));
    expect(all.find((apdu) => apdu.includes("83025F91"))).toContain("8B036F0603");
  });

  test("inside an ADF never comes from the MF's EF_ARR", () => {
    const usim = adf(USIM_AID, [], { children: [] });
    const layout = treeOf('\n  DIR: none\n  USIM:\n    ECC: { records: [{ code: "112" }] }');
    const creations = writes(layout, tree([], { adfs: [usim] })).filter((apdu) => apdu.startsWith("00E0"));
    expect(creations.map((apdu) => /8302(....)8A01058B03(....)/.exec(apdu)?.slice(1))).toEqual([
      ["6F06", "6F06"],
      ["6FB7", "6F06"],
    ]);
  });

  test("admits ADM while a PIN-only file is written, and is made final by the last command", () => {
    const layout = treeOf('\n  DIR: none\n  TELECOM:\n    ICE_DN: { records: [{ name: A, number: "1" }] }');
    const all = apdus(layout, { base: { tree: cardWith([ICE_RULE, FIXED, ""]) } });
    expect(all.filter((apdu) => apdu.startsWith("0020"))).toEqual(["0020000A083838383838383838"]);
    expect(all.find((apdu) => apdu.startsWith("00DC0304"))).toContain(`80010AA010${PIN}${ADM}`);
    expect(all.at(-1)).toBe(`00DC030450${padded(ICE_RULE, 80)}`);
  });

  test("never comes from a new EF_ARR that files of the card would find too", () => {
    const telecom = df(0x7f10, [transparent(0x6f99, "00", under(0x6f06, 1))]);
    const { perso, warnings } = buildNative(BLANK_ICE, { base: { tree: tree([telecom]) } });
    expect(perso?.commands.map(({ purpose }) => purpose)).not.toContain("create TELECOM/ARR");
    expect(warnings.map(({ subject }) => subject)).toContain("TELECOM/ARR");
  });
});

describe("a script without a dump of the card", () => {
  test("writes to no standard EF_ARR, and lets DF_TELECOM exist", () => {
    const { perso, warnings } = buildNative(treeOf(AWKWARD_FILES));
    const commands = perso?.commands ?? [];
    expect(commands.filter(({ purpose }) => /^(update|resize) (.*\/)?ARR/.test(purpose))).toEqual([]);
    expect(commands.find(({ purpose }) => purpose === "create TELECOM")?.expect).toEqual(["9000", "6A89"]);
    expect(commands.find(({ purpose }) => purpose === "create TELECOM/ICE_DN")?.expect).toEqual(["9000"]);
    expect(warnings[0]?.cure).toContain("--base");
  });

  test("selects the parent before each CREATE FILE, so that no other EF takes the writes of a refused one", () => {
    const all = apdus(treeOf(AWKWARD_FILES));
    const before = all.flatMap((apdu, index) => (apdu.startsWith("00E0") ? all[index - 1] : []));
    expect(before.filter((apdu) => !/^00A4..0C..(....)*[357]F..$|^0020|^00E0.{10}82027821/.test(apdu ?? ""))).toEqual(
      [],
    );
  });

  test("puts its EF_ARRs under the rules that a sysmoISIM has, and expects the USIM to be there", () => {
    const layout = treeOf(
      "\n  DIR: none\n  TELECOM: { ICE_DN: { records: [] } }\n  USIM: { 6F91: { structure: transparent, size: 1 } }",
    );
    const creations = apdus(layout, { dialect: dialectNamed("sysmoisim") }).filter((apdu) => apdu.startsWith("00E0"));
    expect(creations.find((apdu) => apdu.includes("83022FEA"))).toContain("8B032F0604");
    expect(creations.find((apdu) => apdu.includes("83026F1C"))).toContain("8B036F0606");
    expect(creations.join()).not.toContain(USIM_AID);
  });
});

describe("per-card values and secrets", () => {
  const text = `format: 1\npins: { adm1: { value: "\${adm1}" } }\nfiles:
  ICCID: { content: "\${iccid}" }
  2F91: { structure: transparent, hex: "\${secret}" }`;
  const values = { adm1: "11111111", iccid: "8999901000000000013", secret: "F".repeat(600) };
  const layout = parseLayout(text, { file: "card.yaml" }).resolve(values).tree;

  test("each field is carried whole, even when it is blank or spans commands", () => {
    const carried: Record<string, string> = {};
    for (const { apdu, slots = [] } of buildNative(layout).perso?.commands ?? []) {
      for (const { field, fieldOffset, offset, length } of slots) {
        expect(fieldOffset * 2).toBe(carried[field]?.length ?? 0);
        carried[field] = (carried[field] ?? "") + toHex(apdu.subarray(offset, offset + length));
      }
    }
    expect(carried).toEqual({ ADM1: "3131313131313131", ICCID: "989909010000000010F3", SECRET: values.secret });
  });

  test("one that no card lets be updated is only checked, with a warning", () => {
    const base = treeOf('\n  ICCID: { content: "8999901000000000021" }');
    const { perso, warnings } = buildNative(layout, { base: { tree: base } });
    expect(perso?.commands.map(({ purpose }) => purpose)).not.toContain("update ICCID");
    expect(warnings.find(({ subject }) => subject === "ICCID")?.message).toContain("the script only checks it");
  });

  test("what no user may read is secret, like the ADM key", () => {
    const secret = buildNative(layout).perso?.commands.filter((command) => command.secret);
    expect(secret?.map(({ purpose }) => purpose)).toEqual(["verify adm1", "update 2F91", "update 2F91"]);
  });

  test("the script says that it sets neither PINs nor K", () => {
    const usim = treeOf(`\n  USIM: { auth: { k: "${"11".repeat(16)}", opc: "${"22".repeat(16)}" } }`);
    const { warnings, perso } = buildNative(usim);
    expect(warnings.map(({ message }) => message).join("\n")).toMatch(
      /sets no PIN or ADM key[\s\S]*K and OPc are not written/,
    );
    expect(perso?.commands.map(({ apdu }) => toHex(apdu)).join()).not.toMatch(/(11){16}|(22){16}/);
  });
});

describe("a file that the card has", () => {
  const withUsim = (files: Ef[], directory = [`61124F10${USIM_AID}`]) =>
    tree([linear(0x2f00, 32, directory)], { adfs: [adf(USIM_AID, files)] });
  const ecc = treeOf('\n  USIM:\n    ECC: { records: [{ code: "112", name: SOS, category: [police] }] }');
  const contents = (layout: CardTree, base: CardTree) =>
    writes(layout, base).filter((apdu) => /^(00DC|00D6|80D4)/.test(apdu) && apdu.length < 80);

  test("keeps its dimensions, with the padding where its coding has it", () => {
    const base = withUsim([linear(0x6fb7, 10, ["", "19F1FF"], { sfi: 1 })]);
    expect(contents(ecc, base)).toEqual(["00DC01040A11F2FF534F53FFFFFF01", `00DC02040A${"FF".repeat(10)}`]);
  });

  test("grows when the content needs more records", () => {
    const two = treeOf('\n  USIM:\n    ECC: { records: [{ code: "112" }, { code: "911" }] }');
    expect(contents(two, withUsim([linear(0x6fb7, 4, ["11F2FF00"], { sfi: 1 })]))).toEqual([
      "80D400000A620883026FB780020008",
      "00DC02040419F1FF00",
    ]);
  });

  test("EF_DIR keeps the card's other applications", () => {
    const base = withUsim([linear(0x6fb7, 7, ["11F2FF534F5301"], { sfi: 1 })], ["61094F07A0000000871004", ""]);
    expect(contents(ecc, base)).toEqual([`00DC020420${padded(`61184F10${USIM_AID}50045553494D`, 32)}`]);
  });
});

describe("conflicts", () => {
  test("are all named at once", () => {
    const layout = treeOf(`
  ICCID: { content: "8999901000000000013" }
  2F91: { structure: linear, records: [{ hex: "01" }] }
  2F92: { structure: transparent, size: 1, sfi: 9 }
  2F93: { structure: transparent, hex: "01", access: { read: pin1, update: adm1 } }
  2F94: { structure: linear, records: [{ hex: "010203" }], access: { read: always, update: adm1 } }
  7F91: { structure: df, 6F01: { structure: transparent, size: 1 } }
  USIM: {}`);
    const rules = [DF_RULE, GROWABLE, `8001019000800118${ADM}`, `800140${ADM}`];
    const other = "A0000000871002FF33FF018900000100";
    const files = [
      linear(0x2f06, 40, rules),
      linear(0x2f00, 32, [`61124F10${other}`, ""], { sfi: 30 }),
      transparent(0x2fe2, "98990901000000002011", { sfi: 2, ...under(0x2f06, 3) }),
      transparent(0x2f91, "00"),
      transparent(0x2f55, "00", { sfi: 9 }),
      transparent(0x2f93, "01"),
      linear(0x2f94, 2, ["0102"]),
      df(0x7f91, [], under(0x2f06, 4)),
    ];
    expect(conflicts(layout, { ...tree([]), mf: df(0x3f00, files) })).toEqual([
      "2F91: the card has another kind of file there: transparent, 1 byte.",
      "2F92: its SFI 09 belongs to 2F55 on the card.",
      "2F93: read access is always on the card and pin1 in the layout.",
      "2F94: it is linear, 1 × 2 bytes on the card: the content does not fit.",
      "ICCID: its content differs from the layout's, and its update access is never.",
      "7F91/6F01: it must be created in 7F91, and its createEf access is never.",
      `USIM: the card has this application as ${other}.`,
    ]);
  });

  test("name what a dialect lacks", () => {
    const layout = treeOf(`
  2F91: { structure: bertlv, size: 10 }
  TELECOM: { PHONEBOOK: { mapToTelecom: true, contacts: [{ name: A, number: "1" }] } }
  USIM: {}`);
    const found = conflicts(layout, tree([]), dialectNamed("sysmoisim")).join("\n");
    expect(found).toMatch(/2F91: .*sysmoisim cards are not known to create a BER-TLV file/);
    expect(found).toMatch(/USIM: .* an ADF/);
    expect(found).toMatch(/TELECOM\/ADN: .* shares another's storage/);
  });

  test("include more content than the card has memory for", () => {
    const base = { ...tree([]), mf: { ...tree([]).mf, proprietary: fromHex("8001718302012C") } };
    const sized = (size: number) =>
      treeOf(`\n  DIR: none\n  2F91: { structure: transparent, size: ${size}, access: { read: always } }`);
    expect(conflicts(sized(301), base)).toEqual([
      "MF: the new files have 301 bytes, and the card says that 300 are free.",
    ]);
    expect(conflicts(sized(300), base)).toEqual([]);
  });

  test("name a key that the layout lacks", () => {
    const layout = treeOf(
      '\n  2F91: { structure: transparent, hex: "01", access: { read: always, update: pin1 } }',
      PINS,
    );
    const base = tree([transparent(0x2f91, "00", under(0x2f06, 3))]);
    const rules = {
      ...layout,
      mf: {
        ...layout.mf,
        children: base.mf.children.map((file) => (file.fid === 0x2f91 ? { ...file, content: fromHex("01") } : file)),
      },
    };
    expect(conflicts({ ...rules, keys: [key(0x0a, "88888888")] }, base)).toEqual([
      "2F91: its content differs from the layout's, which needs pin1.",
    ]);
  });

  test("name a rule that has no room anywhere", () => {
    const locked = `8001019000`;
    const base = { ...cardWith([DF_RULE, locked]) };
    const mf = df(
      0x3f00,
      [linear(0x2f06, 16, [DF_RULE, locked], under(0x2f06, 2)), ...base.mf.children.slice(1)],
      under(0x2f06, 1),
    );
    expect(conflicts(BLANK_ICE, { ...base, mf }, dialectNamed("sysmoisim"))).toEqual([
      "TELECOM/ICE_DN: no EF_ARR has room for its access rule, and none can be added.",
    ]);
  });
});
