import { describe, expect, test } from "vitest";
import { concatAll, toHex } from "../../tooling/codec/bytes.js";
import { readTlvs } from "../../tooling/codec/tlv.js";
import { parseLayout } from "../../tooling/layout/load.js";
import { buildEsim } from "../../tooling/targets/esim/esim.js";
import { batch, csv, ICCIDS, IMSIS, MILENAGE } from "../batch/support.js";
import { bySaipValidator, bySimReader, readByPysim } from "../support/esim-judges.js";

const LAYOUT = `format: 2
plmn: 001-01
pins: { pin1: { value: "1234", puk: "12345678" }, adm1: { value: "88888888" } }
files:
  ICCID: { content: "\${iccid}" }
  USIM:
    auth: { k: ${MILENAGE.k}, opc: ${MILENAGE.opc} }
    IMSI: { content: "\${imsi}" }
esim:
  securityDomain:
    keys: [{ version: 2, kic: "\${cipher}", kid: "\${kid2}", kik: "\${kik2}" }]
  rfm: [{ tar: B00000 }, { tar: B00001, application: USIM }]
`;
const VALUES = {
  iccid: ICCIDS[0],
  imsi: IMSIS[0],
  cipher: "C1".repeat(16),
  kid2: "D1".repeat(16),
  kik2: "E1".repeat(16),
};
const layout = (text = LAYOUT) => parseLayout(text, { file: "card.yaml" });
const built = (text = LAYOUT, values = VALUES) => buildEsim(layout(text).resolve(values).tree);

describe("a security domain with remote file management", () => {
  test("has the bytes of the ASN.1 module and of TS 102 226", () => {
    const { profile, warnings } = built();
    for (const part of [
      "EA0F 800D 0100000000 020116 03B20100 00",
      `3022 950118 820101 830102 3017 3015 800188 8610${VALUES.cipher}`,
      "4F09A00000055910100001 A005 0403B00000 810116 040100 040100",
    ]) {
      expect(toHex(profile)).toContain(part.replaceAll(" ", ""));
    }
    expect(warnings).toEqual([]);
  });

  test("is what pySim reads", async (context) => {
    const { elements } = await readByPysim(context, built().profile);
    expect(elements.slice(-4)).toMatchObject([
      {
        type: "securityDomain",
        keyList: [VALUES.cipher, VALUES.kid2, VALUES.kik2].map((keyData, i) => ({
          keyIdentifier: `0${i + 1}`,
          keyComponents: [{ keyData }],
        })),
      },
      { type: "rfm", tarList: ["B00000"] },
      { type: "rfm", adfRFMAccess: { adfAID: expect.stringMatching(/^A0000000871002/) } },
      { type: "end" },
    ]);
  });

  test("passes saip-validator, which refuses it without the domain", async (context) => {
    const { profile } = built();
    const others = readTlvs(profile).flatMap(({ tag, start, end }) =>
      tag === 0xa6 ? [] : [profile.subarray(start, end)],
    );
    expect(await bySaipValidator(context, profile)).toContain(" 0 errors, 0 warnings");
    expect(await bySaipValidator(context, concatAll(others))).toContain("SAIP-SD-01");
  });

  test("passes sim_reader without a warning", async (context) => {
    const { valid, warnings } = await bySimReader(context, built().profile);
    expect([valid, warnings]).toEqual([true, undefined]);
  });

  test("gets each card's own keys in a batch, from a vendor's column or generated", async () => {
    const transportKey = new Uint8Array(16);
    const list = csv("iccid,imsi,KIC2", "C1".repeat(16), "C2".repeat(16));
    const { rows, bytes } = await batch(layout(), list, { generate: ["all"] });
    expect(new Set(rows.flatMap(({ kid2, kik2 }) => [kid2, kik2])).size).toBe(4);
    for (const [i, { iccid, imsi, kid2, kik2 }] of rows.entries()) {
      const { profile } = built(LAYOUT, { iccid, imsi, cipher: `C${i + 1}`.repeat(16), kid2, kik2 });
      expect(toHex(bytes(`${iccid}.der`))).toBe(toHex(profile));
    }
    const hidden = await batch(layout(), list, { generate: ["all"], transportKey });
    expect(hidden.text("cards.out")).not.toContain("C1C1C1");
    const again = await batch(layout(), hidden.text("cards.csv"), { transportKey });
    expect(again.bytes(`${ICCIDS[1]}.der`)).toEqual(hidden.bytes(`${ICCIDS[1]}.der`));
  });

  test.for([
    ['"${kid2}"', '"${kid2}00"', /card.yaml:11:\d+ esim: kid has 34 hex digits/],
    ["application: USIM", "application: ISIM", /card.yaml:12:\d+ .*no such application/],
    ["B00001", "B00000", /this TAR is taken/],
    ["B00001", "[B00001, B00001]", /this TAR is taken/],
    ["B00001", "b20100", /this TAR is taken.*\n.*security domain's is B20100/],
    ["  rfm:", "  elements: [{ hex: AA07A0058000810101 }]\n  rfm:", /no profile element that can be carried/],
  ] as const)("%s as %s is refused", ([from, to, message]) => {
    expect(() => built(LAYOUT.replace(from, () => to))).toThrow(message);
  });
});

test.for([
  [/esim:.*/s, "", /no security domain/],
  ["format: 2", "format: 1", /UMPC: .*rule 10, which the MF's EF_ARR lacks/],
  ["files:", "files:\n  2F33: { structure: bertlv, size: 10 }", /2F33: for this file's sake .*ber-tlv/],
] as const)("build warns of %s as %j", ([from, to, warning]) => {
  const card = layout(LAYOUT.replace(from, to));
  const { tree } = card.resolve(Object.fromEntries(card.parameters.map(({ name }) => [name, VALUES[name]])));
  expect(buildEsim(tree).warnings.map(({ subject, message }) => `${subject}: ${message}`)).toEqual([
    expect.stringMatching(warning),
  ]);
});
