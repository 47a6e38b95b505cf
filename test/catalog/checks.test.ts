import { describe, expect, test } from "vitest";
import { scratch } from "../support/scratch.js";
import { at, build, bytes, drawing, errorsOf } from "./cards.js";

const saying = (...causes) => causes.map((cause) => expect.stringContaining(cause));

describe("content that does not fit is never cut", () => {
  test.each([
    [
      "TELECOM/ICE_DN",
      { recordLength: 24, records: [{}, { name: "A".repeat(17) }] },
      "the name needs 17 bytes and the record has room for 10.\n  Raise recordLength to 31, or leave it out.",
    ],
    [
      "TELECOM/ICE_DN",
      { records: [{ name: "A".repeat(242) }] },
      "the name needs 242 bytes and the record has room for 241.\n  Shorten the name",
    ],
    [
      "TELECOM/ICE_DN",
      { recordLength: 10, records: [{ name: "AB" }] },
      "at least 14 bytes.\n  Raise recordLength to 16",
    ],
    [
      "TELECOM/ICE_FF",
      { recordLength: 8, records: [{ label: "A", content: "OK" }] },
      "needs 9 bytes and the record has room for 8",
    ],
    ["TELECOM/ICE_FF", { recordCount: 1, records: [{ label: "A" }, { label: "B" }] }, "2 records and room for 1"],
    [
      "USIM/ECC",
      { recordLength: 6, records: [{ code: "112", name: "SOS" }] },
      "the name needs 3 bytes and the record has room for 2",
    ],
    ["USIM/ECC", { records: [{ code: "1234567" }] }, "the code has 7 digits"],
    [
      "USIM/SPN",
      { content: "A name of 17 char" },
      "the name needs 17 bytes and the file has room for 16.\n  Shorten the name",
    ],
    ["USIM/UST", { size: 1, services: [9] }, "needs 2 bytes and the file has room for 1"],
    ["USIM/LOCI", { size: 10 }, "at least 11 bytes"],
    ["USIM/GID1", { size: 1, hex: "0102" }, "the hex needs 2 bytes"],
    ["USIM/GID1", { hex: "00".repeat(32768) }, "32767 bytes at most"],
  ])("%s", (label, node, cause) => {
    expect(errorsOf(at(label, node))).toEqual(saying(cause));
  });

  test("and what fits is padded in its own way", () => {
    const card = build({
      USIM: {
        UST: { size: 3, services: [9] },
        ECC: { recordLength: 7, recordCount: 2, records: [{ code: "112", name: "A", category: ["fire"] }] },
        HPLMNWACT: { size: 10, content: [{ plmn: "001-01", technologies: ["gsm"] }] },
        ICI: { recordLength: 30, recordCount: 1 },
        SMS: { recordCount: 2, records: [{ hex: "07" }], recordLength: 176 },
      },
    });
    expect(card.hex("USIM/UST")).toBe("000100");
    expect(card.records("USIM/ECC")).toEqual(["11F2FF41FFFF04", bytes("FF*7")]);
    expect(card.hex("USIM/HPLMNWACT")).toBe(bytes("00F110 0080 FFFFFF 0000"));
    expect(card.hex("USIM/ICI")).toBe(bytes("FF*23 000000 00 01FFFF"));
    expect(card.records("USIM/SMS")).toEqual([bytes("07 FF*175"), bytes("00 FF*175")]);
  });
});

test.each([
  [
    "TELECOM/ICE_FF",
    { records: [{ label: "🚑", content: "😷" }, { content: "𝄞" }] },
    ["U+1F691", "U+1F637", "U+1D11E"],
  ],
  ["TELECOM/ICE_FF", { records: [{ label: "A", graphic: { uri: "h:" } }] }, ["Add coding: draft"]],
  ["TELECOM/ICE_DN", { records: [{ name: "A", hex: "00" }] }, ["both hex and typed fields"]],
  ["TELECOM/PSISMSC", { records: [{ uri: "http://a" }] }, ["no SIP or tel URI"]],
  ["TELECOM/MULTIMEDIA/MML", { hex: "8001AA8001BB" }, ["tag 80 comes twice"]],
  ["TELECOM/MULTIMEDIA/MML", { hex: "0401AA" }, ["not context-specific"]],
  ["USIM/ECC", { records: [{ name: "SOS" }] }, ["the record has no code"]],
  ["USIM/LI", { content: ["en", "eng", "1"] }, ['"eng" is no language', '"1" is no language']],
  ["USIM/SMSP", { records: [{ validity: "7m" }] }, ["Use 10m"]],
  ["USIM/FPLMN", { content: ["262-2"] }, ["not an MCC and an MNC"]],
])("%s %j gives all its errors", (label, node, causes) => {
  expect(errorsOf(at(label, node))).toEqual(saying(...causes));
});

test("hex that is too short for a record with fields at its end warns", () => {
  const card = build(at("USIM/ECC", { recordLength: 5, records: [{ hex: "11F2FF01" }, { hex: "11F2FFFF01" }] }));
  expect(card.warnings).toEqual(saying("record 1: the hex is padded at its end to 5 bytes"));
});

test("a default that holds a network needs plmn", () => {
  expect(errorsOf(at("USIM/6F7E", {}), { plmn: null })).toEqual(saying("Add plmn"));
  expect(build(at("USIM/6F7E", {}), { plmn: "310-410" }).hex("USIM/LOCI")).toBe("FFFFFFFF1300140000FF01");
});

describe("an ICCID", () => {
  const iccid = (content) => ({ ICCID: { content } });

  test.each([
    ["8999901000000000013F", "989909010000000010F3"],
    ["8999 9010 0000 0000 013", "989909010000000010F3"],
    ["899990100000000005ff", "989909010000000050FF"],
    ["89999010000000000133", "98990901000000001033"],
  ])("%s is written in 10 bytes", (typed, hex) => {
    expect(build(iccid(typed)).hex("ICCID")).toBe(hex);
  });

  test("that fails its Luhn check warns, and is never repaired", () => {
    const card = build(iccid("8999901000000000014"));
    expect(card.hex("ICCID")).toBe("989909010000000010F4");
    expect(card.warnings).toEqual(saying("its check digit would be 3"));
    expect(build(iccid("8999901000000000013")).warnings).toEqual([]);
    expect(build(iccid("8999901234567890000")).warnings).toEqual(saying("A spreadsheet may have rounded it"));
  });

  test.each([
    [
      "8.99990E+18",
      "a spreadsheet has rounded it to scientific notation, and digits are lost.\n  Format the column as text",
    ],
    ["8,9999E+18", "a spreadsheet"],
    ["89999010000000001", "17 digits"],
    ["899990100000000001345", "21 digits"],
    ["89999O1000000000013", '"O" (U+004F), which is no digit'],
  ])("%s is refused", (typed, cause) => {
    expect(errorsOf(iccid(typed))).toEqual(saying(cause));
  });
});

describe("an IMSI", () => {
  const usim = (content, more = {}) => ({ USIM: { IMSI: { content }, ...more } });

  test.each([
    ["1010000000001", "001-01"],
    ["1010000000001", null],
    ["2010000000001", "002-01"],
  ])("%s has lost its zeros under plmn %s", (typed, plmn) => {
    expect(errorsOf(usim(typed), { plmn })).toEqual([
      expect.stringMatching(/leading zeros.*spreadsheet.*\n.*If it is 00\d{13}/),
    ]);
  });

  test("of another network than plmn warns", () => {
    expect(build(usim("262010000000001")).warnings).toEqual(
      saying("starts with 26201, and the layout's plmn is 001-01"),
    );
  });

  test.each([
    ["262-02", "00000002", "62F220"],
    ["262-002", "00000003", "622200"],
  ])("under %s gets an EF_AD that agrees", (plmn, ad, coded) => {
    const card = build(
      usim(plmn.replace("-", "").padEnd(15, "1"), { AD: { content: {} }, EHPLMN: { content: [plmn] } }),
      { plmn },
    );
    expect([card.hex("USIM/AD"), card.hex("USIM/EHPLMN"), card.warnings]).toEqual([ad, coded, []]);
  });

  test.each([
    [{ content: { mncLength: 3 } }, "a phone reads the IMSI's network as 001-010; plmn is 001-01"],
    [{ hex: "00000003" }, "a phone reads the IMSI's network as 001-010"],
    [{ hex: "000000FF" }, "an MNC has 2 or 3"],
  ])("is held against EF_AD %j", (AD, cause) => {
    expect(errorsOf(usim("001010000000001", { AD }))).toEqual(saying(cause));
  });

  test("is held against the card's home networks when there is no plmn", () => {
    const files = usim("310410000000001", { AD: { content: { mncLength: 2 } }, EHPLMN: { content: ["310-410"] } });
    expect(build(files, { plmn: null }).warnings).toEqual(
      saying("as 310-41; the card's home network lists have 310-410"),
    );
    expect(errorsOf(usim("310410000000001", { AD: { content: {} } }), { plmn: null })).toEqual(
      saying("Give mncLength"),
    );
  });
});

test("EF_AD is held against plmn even without an IMSI", () => {
  expect(errorsOf(at("USIM/AD", { hex: "00000002" }), { plmn: "262-002" })).toEqual(
    saying("2 digits; plmn is 262-002"),
  );
});

test("6F3D is refused under DF_TELECOM, unless the layout allows it", () => {
  const ccp = { structure: "linear", recordLength: 14, recordCount: 1 };
  expect(errorsOf({ TELECOM: { "6F3D": ccp } })).toEqual(saying("must not have an EF_CCP"));
  expect(errorsOf({ TELECOM: { "6F3D": { ...ccp, allow: ["telecom-ccp"] } }, USIM: { "6F3D": ccp } })).toEqual([]);
});

test("PSISMSC is there exactly when services 12 and 91 are", () => {
  const TELECOM = { PSISMSC: { records: [{ uri: "tel:+1" }] } };
  const usim = (...services) => ({ UST: { services } });
  expect(errorsOf({ TELECOM, USIM: usim(12, 91) })).toEqual([]);
  expect(errorsOf({ USIM: usim(91) })).toEqual([]);
  expect(errorsOf({ TELECOM, USIM: usim(12) })).toEqual(saying("Add 91 to USIM.UST"));
  expect(errorsOf({ USIM: usim(12, 91) })).toEqual(saying("DF_TELECOM has no PSISMSC"));
  expect(errorsOf({ USIM: { UST: { hex: bytes("FF*12") } } })).toEqual(saying("DF_TELECOM has no PSISMSC"));
});

const INSTANCE = { width: 2, height: 1, scheme: "basic", fid: "4F40", offset: 0, length: 3 };
const ICON = { fid: "6F40", type: "png", width: 32, height: 32, depth: 8 };
const pads = (...icons) => ({ pads: [{ title: "A", url: "http://a", icons }] });
const fdn = (EXT2) => ({ USIM: { FDN: { records: [{ number: "1", extension: 1 }] }, ...(EXT2 && { EXT2 }) } });

test.each([
  [fdn(undefined), "record 1 of EXT2, and there is no such file"],
  [fdn({}), "record 1 of EXT2, and that file leaves it unused"],
  [fdn({ records: [{ digits: "2", next: 2 }] }), "record 2 of EXT2, and that file has only 1"],
  [fdn({ records: [{ digits: "2", next: 1 }] }), "returns to record 1"],
  [{ USIM: { SDN: { records: [{ number: "1", capability: 1 }] }, CCP2: {} } }, "record 1 of CCP2"],
  [at("TELECOM/ICE_DN", { records: [{ hex: bytes("02 81 F1 FF*10 01") }] }), "needs the PIN"],
  [at("USIM/OPL", { records: [{ plmn: "001-01", nameRecord: 1 }] }), "record 1 of PNN"],
  [at("USIM/SPNI", { content: [{ image: 1 }] }), "record 1 of TELECOM/GRAPHICS/IMG"],
  [
    { USIM: { PNNI: { records: [{ icons: [{ image: 2 }] }] } }, TELECOM: { GRAPHICS: { IMG: {} } } },
    "leaves it unused",
  ],
  [at("TELECOM/SUME", { content: { title: "A", icon: { image: 1 } } }), "record 1 of TELECOM/GRAPHICS/IMG"],
  [at("TELECOM/ICE/ICE_TYPE", { records: [{ type: "A", icon: {} }] }), "record 1 of ICE_IMG"],
  [at("TELECOM/ICE/ICE_TYPE", { records: [{ type: "A", hasNumber: true }] }), "record 1 of ICE_DN"],
  [at("TELECOM/GRAPHICS/IMG", { records: [{ instances: [INSTANCE] }] }), "its image is in file 4F40"],
  [
    at("TELECOM/GRAPHICS", { IMG: { records: [{ instances: [INSTANCE] }] }, "4F40": { hex: "0201" } }),
    "ends at byte 3, and its file has 2",
  ],
  [at("CD/LAUNCH_PAD", pads(ICON)), "pad 1: its image is in file 6F40"],
])("a reference that leads nowhere is an error: %j", (files, cause) => {
  expect(errorsOf(files)).toEqual(saying(cause));
});

describe("a launch pad's minimum icon", () => {
  test("is an indexed 8-bit PNG of 32 x 32 pixels that is shown with the text", () => {
    const warnings = (...icons) => build(at("CD/LAUNCH_PAD", pads(...icons))).warnings;
    const lacking = saying("pad 1 has no icon of the minimum format");
    expect(warnings("images/globe-16.gif", "images/globe-32.png")).toEqual([]);
    expect(warnings({ file: "images/globe-32.png", replacesText: true })).toEqual(lacking);
    expect(warnings("images/globe-16.gif")).toEqual(lacking);
    expect(warnings()).toEqual(lacking);
  });

  test("is judged by the image and not by its descriptor", () => {
    const folder = scratch({ "true-colour.png": drawing(...Array(32).fill("R".repeat(32))) });
    const card = build(
      { CD: { LAUNCH_PAD: pads(ICON), "6F40": { content: { file: "true-colour.png" } } } },
      { folder },
    );
    expect(card.warnings).toEqual(saying("does not hold the png of 32 x 32 x 8 bits", "no icon of the minimum format"));
  });
});

test("a phone book that differs from its EF_PBR warns", () => {
  const parallel = [
    { kind: "ADN", fid: "4F3A", sfi: 2 },
    { kind: "PBC", fid: "4F09" },
    { kind: "SNE", fid: "4F19" },
  ];
  const card = build(at("TELECOM/PHONEBOOK", { PBR: { records: [{ parallel }] }, ADN: {}, PBC: { recordCount: 2 } }));
  expect(card.warnings).toEqual(saying("lacks: SNE (4F19)", "ADN the SFI 02", "PBC has 2 records and ADN has 50"));
});
