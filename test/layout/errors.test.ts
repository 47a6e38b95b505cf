import { expect, test } from "vitest";
import { formatDiagnostic } from "../../tooling/errors/diagnostic.js";
import { parseLayout } from "../../tooling/layout/load.js";
import { errorsOf, PINS, treeOf, withFiles } from "./support.js";

const MARK = "▸";
const telecom = (files: string) => withFiles(`{ TELECOM: { ${files} } }`);
const usim = (files: string) => withFiles(`{ USIM: { ${files} } }`);
const pins = (keys: string) => `pins: { adm1: { value: "88888888" }, ${keys} }`;

/** Where each mark stands, once the marks are taken out. */
function marksIn(text: string) {
  return text
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(/▸/g)].map((mark, before) => `${index + 1}:${mark.index - before + 1}`),
    );
}

// biome-ignore format: a table, one fault a row
const FAULTS: [name: string, layout: string, said: RegExp][] = [
  ["a misspelt top key", `▸nmae: x\n${PINS}`, /nmae is not a key.*Did you mean name\?/],
  ["a misspelt file", telecom("▸ICE_ND: { records: [] }"), /Did you mean ICE_DN\?/],
  ["a file in lower case", withFiles("{ ▸telecom: {} }"), /Did you mean TELECOM\?/],
  ["a file by pySim's name", withFiles("{ ▸EF.PL: {} }"), /Did you mean PL\?/],
  ["a file in the wrong directory", withFiles("{ ▸IMSI: {} }"), /catalog has it as USIM\/IMSI/],
  ["a path as a key", withFiles("{ ▸TELECOM.ICE_DN: {} }"), /Write TELECOM: and put ICE_DN under it/],
  ["a misspelt property", telecom("ICE_DN: { ▸record_length: 20, records: [] }"), /Did you mean recordLength\?/],
  ["a misspelt field", telecom("ICE_DN: { records: [{ ▸nmae: A }] }"), /ICE_DN record 1: nmae.*Did you mean name\?/],
  ["a misspelt choice", usim("ECC: { records: [{ code: 112, category: [▸polise] }] }"), /Did you mean police\?/],
  ["a key given twice", telecom("6F01: { size: 1 }, ▸6F01: { size: 2 }"), /6F01 is given already/],
  ["a name that does not fit", telecom("ICE_DN: { recordLength: 24, records: [{}, { name: ▸Seventeen letters }] }"), /ICE_DN record 2: the name needs 17 bytes and the record has room for 10.*Raise recordLength to 31/],
  ["hex that does not fit", telecom("6F01: { size: 1, hex: ▸0102 }"), /needs 2 bytes/],
  ["too many records", telecom("6F01: { recordCount: ▸1, records: [{ hex: 01 }, { hex: 02 }] }"), /Raise recordCount to 2/],
  ["records in a transparent file", withFiles("{ PL: { recordLength: ▸2 } }"), /Give size in place of recordLength/],
  ["a size that is not the records'", telecom("6F01: { recordLength: 2, size: ▸5 }"), /recordLength and recordCount/],
  ["an emoji", telecom("ICE_FF: { records: [{ label: ▸😀 }] }"), /UCS2 cannot hold/],
  ["a value lost to a comment", `${PINS}\nfiles:\n  TELECOM:\n    ICE_DN:\n      records:\n        - ▸number: #31#`, /number is empty.*needs quotes/],
  ["an SFI in hex", telecom("6F01: { size: 1, sfi: ▸1E }"), /write 0x1E/],
  ["operator-dependent content", usim("▸IMSI: {}"), /operator dependent/],
  ["a default that needs the PLMN", usim("▸6F7E: {}"), /Add plmn/],
  ["an unknown identifier", usim("▸6F99: {}"), /Give its structure/],
  ["one identifier twice", telecom("ICE_DN: { records: [] }, ICE_FF: { fid: ▸6FE0, records: [] }"), /6FE0 clashes with that of TELECOM\/ICE_DN/],
  ["a parent's identifier", telecom("▸7F10: { structure: df }"), /7F10 clashes/],
  ["a reserved identifier", telecom("▸7FFF: { size: 1 }"), /reserved/],
  ["a derived file's identifier", telecom("ICE: { entries: [{ type: A }], 4F01: { size: 1, fid: ▸4FE1 } }"), /which is derived/],
  ["one SFI twice", usim("ECC: { records: [] }, 6F99: { size: 1, sfi: ▸1 }"), /SFI 1 clashes with that of USIM\/ECC.*sfi: 2, which is free/],
  ["the SFI of a derived EF_ARR", withFiles("{ 2F10: { size: 1, sfi: ▸6 } }"), /ARR, which is derived/],
  ["one AID twice", withFiles("{ USIM: {}, ISIM: { aid: ▸A0000000871002FFFFFFFF8907090000 } }"), /AID clashes/],
  ["6F3D under DF_TELECOM", telecom("▸6F3D: { recordLength: 14 }"), /must not have an EF_CCP.*allow: \[telecom-ccp\]/],
  ["PSISMSC without its services", withFiles('{ TELECOM: { ▸PSISMSC: { records: [{ uri: "tel:+1" }] } }, USIM: { UST: { services: [12] } } }'), /services 12 and 91/],
  ["the services without PSISMSC", usim("▸UST: { services: [12, 91] }"), /no PSISMSC/],
  ["an IMSI against EF_AD", `plmn: 310-260\n${usim("IMSI: { content: 310260000000001 }, ▸AD: { hex: 00000002 }")}`, /MNC 2 digits/],
  ["a missing image file", telecom("GRAPHICS: { IMG: { records: [{ images: [▸none.png] }] } }"), /none.png cannot be read/],
  ["a missing record", telecom("ADN: { records: [▸{ number: 1, extension: 2 }] }"), /EXT1/],
  ["a rule with a key that has no value", telecom("ICE_DN: { records: [], access: { update: ▸adm2 } }"), /update needs adm2, which has no value/],
  ["no PIN for the standard's rule", '▸pins: { adm1: { value: "88888888" } }\nfiles: { PL: {} }', /rules of PL name pin1/],
  ["no ADM", '▸pins: { pin1: { value: "1234" } }', /name adm1/],
  ["a rule past the EF_ARR's end", withFiles("{ ARR: { records: [{ read: always }] }, 2F10: { size: 1, rule: ▸2 } }"), /record 2 of ARR, which lists 1/],
  ["a rule that the search does not reach", withFiles("{ ARR: { records: [{ read: always }] }, USIM: { 6F99: { size: 1, ▸rule: { arr: 2F06, record: 1 } } } }"), /none from here up to USIM/],
  ["both access and rule", withFiles("{ 2F10: { size: 1, access: { read: always }, ▸rule: { compact: 00 } } }"), /both given/],
  ["an EF_ARR that is too narrow", withFiles("{ ARR: { recordLength: ▸12 } }"), /Raise recordLength to 27/],
  ["a link to nothing", withFiles("{ 2F10: { link: ▸2F12 } }"), /which the layout lacks/],
  ["a link to itself", withFiles("{ 2F10: { link: ▸2F10 } }"), /a link itself/],
  ["a link with content", withFiles("{ 2F10: { size: 1 }, 2F11: { link: 2F10, hex: ▸01 } }"), /no hex of its own/],
  ["a PIN that is too short", pins("pin1: { value: ▸12 }"), /4 to 8 digits/],
  ["hex as digits", pins("adm2: { value: ▸3838383838383838 }"), /write hex in place of value/],
  ["digits as hex", pins("adm2: { hex: ▸88888888 }"), /16 hex digits/],
  ["a PIN without its coding", pins("pin1: ▸1234"), /value: "1234"/],
  ["K alone", usim(`▸auth: { k: ${"00".repeat(16)} }`), /neither op nor opc/],
  ["a parameter without a value", withFiles("{ ICCID: { content: ▸${iccid} } }"), /--set iccid=VALUE/],
  ["a broken parameter", `name: ▸"\${a b}"\n${PINS}`, /starts no parameter/],
  ["a later format", `format: ▸3\nwhatever: 1`, /format 3.*newer release/],
  ["an open bracket", "files: { ICCID: { content: 1 }\n▸pins: {}", /syntax/],
  ["a tab", "files:\n▸\tICCID: {}", /tabs.*Indent with spaces/],
  ["an alias that is text", "name: ▸*06#", /in quotes/],
  ["two documents", `${PINS}\n▸---\nname: b`, /second document/],
  ["Markdown", "▸```yaml\nname: a\n```", /Markdown/],
  ["nothing", "▸", /empty/],
];

test.each(FAULTS)("%s gets one error, with its place and cure", (_, layout, said) => {
  const errors = errorsOf(layout.replaceAll(MARK, ""));
  expect(
    errors.map(({ place }) => `${place?.line}:${place?.column}`),
    errors.map(formatDiagnostic).join("\n"),
  ).toEqual(marksIn(layout));
  expect(errors.map(formatDiagnostic).join().replaceAll("\n", " ")).toMatch(said);
  expect(errors[0]).toMatchObject({ place: { file: "card.yaml" }, cure: expect.stringMatching(/\w/) });
});

test("every error comes at once, and none that only follows from another", () => {
  const layout = `plmn: ▸1-1
pins:
  pin1: { value: ▸12, puk: ▸1234567X }
  adm1: { value: "88888888" }
files:
  ICCID: { content: ▸\${iccid} }
  TELECOM:
    ICE_DN:
      recordLength: 24
      sfi: ▸31
      records:
        - { name: ▸A very long name }
        - { ▸nmae: Doctor, number: ▸12x }
        - ▸Doctor
        - { name: ▸😀 }
    ▸ICE_FFF:
      access: { update: ▸adm2, ▸reed: always }
      records: [{ ▸graphic: { uri: x }, label: ▸😀 }]
    ICE:
      entries:
        - { type: Contact, number: ▸"+33x" }
    ▸PSISMSC: { records: [{ uri: "tel:+1" }] }
  USIM:
    6F7E: {}
    UST: { services: [12] }
    IMSI: { content: 001010000000001 }
    AD: { content: { mncLength: ▸9 } }
    ECC:
      records:
        - ▸{ name: ▸😀 }
`;
  const errors = errorsOf(layout.replaceAll(MARK, ""));
  expect(errors.map(({ place }) => `${place?.line}:${place?.column}`)).toEqual(marksIn(layout));
  expect(errors.filter(({ cure }) => !cure)).toEqual([]);
});

test("a layout without pins is told each key that its files need, and gets no default", () => {
  expect(errorsOf("files: { TELECOM: { ICE_DN: { records: [] } } }").map(({ cure }) => cure)).toEqual([
    'Add adm1: { value: "..." } to pins.',
    expect.stringMatching(/^Add pin1: /),
  ]);
});

test("no error shows a key", () => {
  const errors = errorsOf(
    `pins: { pin1: { value:73917391 }, pin2: { value: 7391, 73917391 }, adm1: { hex: 7391739173917391Z, puk: 7391 } }
files: { USIM: { auth: { k: 7391739173917391, opc: "\${opc}" } } }`,
    { opc: "7391x" },
  );
  expect(errors.length).toBeGreaterThan(5);
  expect(errors.map(formatDiagnostic).join()).not.toContain("7391");
});

test.each([
  ["a default rule with a key that has no value", usim("FDN: {}"), /name pin2, which has no value/],
  [
    "a launch pad without the minimum icon",
    withFiles('{ CD: { LAUNCH_PAD: { pads: [{ title: A, url: "http://a" }] } } }'),
    /minimum format/,
  ],
  ["a # that cuts a text short", `name: Flat #4\n${PINS} #1 is a comment here`, /takes this # to start a comment/],
  ["a # that ends a number", `${PINS}\nname: 0800 123,45 #`, /takes this # to start a comment/],
  ["an ICE name without a number", telecom("ICE: { entries: [{ type: A, name: B }] }"), /will not show the name/],
  [
    "PSISMSC beside a USIM without services",
    withFiles('{ TELECOM: { PSISMSC: { records: [{ uri: "tel:+1" }] } }, USIM: {} }'),
    /the USIM has no UST/,
  ],
  ["a failed Luhn check", withFiles("{ ICCID: { content: 8999901000000000014 } }"), /Luhn/],
  ["a no-break space", telecom('ICE_FF: { records: [{ label: "Blood\u00A0type" }] }'), /U\+00A0/],
  [
    "a local PIN for ICE",
    telecom("ICE_DN: { records: [], access: { activate: pin2 } }").replace("pins: {", "pins: { pin2: { value: 2222 },"),
    /global PIN/,
  ],
  ["a default that nothing uses", `defaults: { icid: 1 }\n${PINS}`, /uses no parameter icid/],
  [
    "an AID that starts an earlier one",
    withFiles("{ USIM: {}, ISIM: { aid: A0000000871002 } }"),
    /start of that of USIM/,
  ],
  ["an application that DIR lacks", withFiles("{ DIR: { records: [] }, USIM: {} }"), /DIR does not list/],
])("%s is a warning", (_, layout, said) => {
  const { warnings } = parseLayout(`format: 2\n${layout}`, { file: "card.yaml" }).resolve();
  expect(warnings).toEqual([expect.objectContaining({ severity: "warning", message: expect.stringMatching(said) })]);
  expect(warnings[0]?.place?.line).toBeGreaterThan(0);
});

test("allow lets a file, or a whole directory, fail a check", () => {
  for (const files of [
    "6F3D: { recordLength: 14, allow: [telecom-ccp] }",
    "allow: [telecom-ccp], 6F3D: { recordLength: 14 }",
  ]) {
    expect(() => treeOf(telecom(files))).not.toThrow();
  }
  expect(errorsOf(telecom("allow: [telecom-cpp]"))[0]?.cure).toBe("Did you mean telecom-ccp?");
});
