import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cardFiles } from "../../tooling/batch/outputs.js";
import { checkDigit } from "../../tooling/catalog/coders/identity.js";
import { readDump } from "../../tooling/import/read.js";
import { parseLayout } from "../../tooling/layout/load.js";
import { dialectNamed } from "../../tooling/plan/dialects.js";
import { artifactBuilder } from "../../tooling/targets/build.js";
import { sharedPath } from "../support/needs.js";
import { batch } from "./support.js";

const SIZES = {
  fixed: { format: 1, dn: "recordLength: 60,", ff: "recordLength: 120," },
  usable: { format: 2, dn: "", ff: "" },
  following: { format: 1, dn: "", ff: "" },
};

/** Records that all cards share, with a warning from reading the one and from encoding the other. */
const WARNED = '{ name: "Desk ", number: "113" }, { name: Lab, number: "+44 (0)1632 960009" }';

function layoutOf({ format, dn, ff }) {
  const size = ff.replace("recordLength", "size");
  const text = `format: ${format}
plmn: 001-01
pins: { pin1: { value: "1234" }, adm1: { value: "\${adm1}" } }
files:
  ICCID: { content: "\${iccid}" }
  TELECOM:
    ICE_DN: { ${dn} records: [{ name: Police, number: "112" }, { name: "\${contact}", number: "\${phone}" }, ${WARNED}, {}] }
    ICE: { entries: [{ type: Police, number: "112" }, { type: Kin, name: "\${contact}", number: "\${phone}" }] }
    ICE_FF: { ${ff} records: [{ label: Medical, content: "\${note}" }] }
    PSISMSC: { ${ff} records: [{ uri: "sip:\${user}@example.org" }] }
    PHONEBOOK: { mapToTelecom: true, contacts: [{ name: Fire, number: "112" }, { name: "\${contact}", number: "\${phone}" }, ${WARNED}] }
    6F99: { structure: linear, link: TELECOM/ICE_FF }
  ISIM:
    IMPI: { ${size} content: "\${user}@example.org" }
    IMPU: { ${ff} records: [{ uri: "sip:\${user}@example.org" }] }
  USIM:
    IMSI: { content: "\${imsi}" }
    AD: { content: {} }
    HPLMNWACT: { content: [{ plmn: 001-011, technologies: [gsm] }] }
    PNN: { ${ff} records: [{ name: "\${contact}" }] }
    OPL: { records: [{ plmn: 001-01, nameRecord: 1 }] }
`;
  return parseLayout(text, { file: "card.yaml" });
}

const words = (...units: string[]) =>
  fc.array(fc.constantFrom(...units), { minLength: 1, maxLength: 3 }).map((all) => all.join(""));
const CARD = fc.record({
  contact: words("Jo", "Zoë", "Иван", "李", "[€]", "a\u00A0b"),
  phone: fc.constantFrom("112", "+441632960001", "+44 (0)1632 960002", "01632960003,,1234567"),
  note: words("Asthma", "é", "Σ", "血"),
  user: words("a", "bc"),
  adm1: fc.constantFrom("88888888", "12345678"),
  network: fc.constantFrom("001010", "001011", "001020"),
});
const cardsOf = (cards) =>
  cards.map(({ network, ...card }, index) => {
    const serial = String(index).padStart(9, "0");
    return { ...card, iccid: `899990100${serial}${checkDigit(`899990100${serial}`)}`, imsi: network + serial };
  });
const CARDS = fc.array(CARD, { minLength: 25, maxLength: 25 }).map(cardsOf);

const listOf = (cards) =>
  [Object.keys(cards[0]), ...cards.map(Object.values)].map((row) => `"${row.join('","')}"\n`).join("");

describe.for(Object.keys(SIZES))("with %s sizes", (sizes) => {
  const layout = layoutOf(SIZES[sizes]);

  test("every card has a model, and the warnings that resolving it gives", () => {
    const property = fc.property(CARDS, (cards) => {
      const series = layout.series(cards[0]);
      for (const values of cards) expect(series.modelled(values)?.warnings).toEqual(layout.resolve(values).warnings);
    });
    fc.assert(property, { numRuns: 4, endOnFailure: true });
  });

  test("cards that differ only in their text share one model", () => {
    const [first] = cardsOf([
      { contact: "Jo", phone: "112", note: "abc", user: "a", adm1: "88888888", network: "001010" },
    ]);
    const series = layout.series(first);
    expect(series.modelled({ ...first, contact: "Al", phone: "999", note: "xyz", user: "b" }).model).toBe(series.tree);
  });

  test.for([
    ["applet", ["apdu", "pysim"]],
    ["esim", []],
    ["native", ["apdu"]],
  ] as const)("a batch for %s gives each card the bytes of a full build", async ([target, formats]) => {
    const dialect = target === "native" ? { ...dialectNamed("generic"), links: true } : undefined;
    const build = await artifactBuilder({ target, dialect });
    const property = fc.asyncProperty(CARDS, async (cards) => {
      const { text, bytes } = await batch(layout, listOf(cards), { target, formats, dialect });
      for (const values of cards) {
        for (const { name, content } of cardFiles(build(layout.resolve(values).tree), formats)) {
          expect(
            typeof content === "string" ? text(values.iccid + name) : new Uint8Array(bytes(values.iccid + name)),
          ).toEqual(content);
        }
      }
    });
    await fc.assert(property, { numRuns: 1, endOnFailure: true });
  });
});

test("on a real card, each script checks its own ICCID, and the warnings are those of full builds", async (context) => {
  const path = sharedPath(context, "data/real-card.script");
  const options = { target: "native", base: readDump(readFileSync(path), path) } as const;
  const text = `plmn: 001-01
pins: { pin1: { value: "1234" }, adm1: { value: "\${adm1}" } }
files:
  ICCID: { content: "\${iccid}" }
  TELECOM: { ICE_DN: { records: [{ name: "\${contact}", number: "\${phone}" }] }, ICE_FF: { records: [{ label: "\${user}", content: "\${note}" }] } }
  USIM: { IMSI: { content: "\${imsi}" } }`;
  const layout = parseLayout(text, { file: "card.yaml" });
  const cards = fc.sample(CARDS, 1)[0].slice(0, 8);
  const whole = { ...layout, series: (first) => ({ ...layout.series(first), modelled: () => undefined }) };
  const more = { ...options, dialect: dialectNamed("sysmoisim") };
  const [quick, slow] = [await batch(layout, listOf(cards), more), await batch(whole, listOf(cards), more)];
  expect(quick.warned).toBe(slow.warned);
  for (const { iccid } of cards) expect(quick.text(`${iccid}.apdu`)).toBe(slow.text(`${iccid}.apdu`));
});

test("a number that goes on in EXT1 gives the bytes of a full build, beside cards whose numbers do not", async () => {
  const text = `pins: { pin1: { value: "1234" }, adm1: { value: "88888888" } }
files:
  ICCID: { content: "\${iccid}" }
  TELECOM: { PHONEBOOK: { contacts: [{ name: A, number: "\${a}" }, { name: B, number: "\${b}" }, { name: C, number: "${"2".repeat(30)}" }] } }`;
  const [layout, build] = [parseLayout(text, { file: "card.yaml" }), await artifactBuilder()];
  const numbers = ["112", "0".repeat(25), "01".repeat(13), "0".repeat(45)];
  const all = cardsOf(numbers.flatMap((a) => numbers.map((b) => ({ a, b })))).map(({ iccid, a, b }) => ({
    iccid,
    a,
    b,
  }));
  for (const cards of [all, all.slice(1), all.toReversed()]) {
    const { text: script } = await batch(layout, listOf(cards), { target: "applet" });
    for (const values of cards) {
      expect(script(`${values.iccid}.apdu`)).toBe(cardFiles(build(layout.resolve(values).tree), ["apdu"])[0].content);
    }
  }
});

test("long numbers share a model whatever their further digits", () => {
  const text = `pins: { pin1: { value: "1234" }, adm1: { value: "88888888" } }
files: { TELECOM: { PHONEBOOK: { contacts: [{ name: A, number: "\${a}" }] } } }`;
  const series = parseLayout(text, { file: "card.yaml" }).series({ a: "1".repeat(25) });
  for (const more of ["22222", "3".repeat(18)]) {
    expect(series.modelled({ a: "1".repeat(20) + more })?.model).toBe(series.tree);
  }
});

test("cards that differ from the first in more than their fields get their own bytes in the key files", async () => {
  const text = `plmn: "\${plmn}"
pins: { pin1: { value: "\${pin1}" }, adm1: { value: "88888888" } }
files:
  TELECOM: { PHONEBOOK: { contacts: [{ name: A, number: "\${a}" }] } }
  ICCID: { content: "\${iccid}" }
  USIM: { IMSI: { content: "\${imsi}" }, AD: { content: {} } }`;
  const numbers = ["0".repeat(25), "112", "0".repeat(45)];
  const cards = cardsOf(Array(18).fill({})).map(({ iccid }, index) => ({
    iccid,
    plmn: index % 2 ? "001-010" : "001-01",
    imsi: `0010100000000${10 + index}`,
    pin1: String(1000 + index),
    a: numbers[index % 3],
  }));
  const { text: file } = await batch(parseLayout(text, { file: "card.yaml" }), listOf(cards), { target: "applet" });
  const [header, ...rows] = file("cards.csv")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  expect(rows.map((row) => ["iccid", "imsi", "mnc", "pin1"].map((name) => row[header.indexOf(name)]))).toEqual(
    cards.map(({ iccid, imsi, plmn, pin1 }) => [iccid, imsi, plmn.slice(4), pin1]),
  );
});

test("a card with an error has no model, whatever the cards before it", () => {
  const layout = layoutOf(SIZES.fixed);
  const [first] = cardsOf([
    { contact: "Jo", phone: "112", note: "abc", user: "a", adm1: "88888888", network: "001010" },
  ]);
  expect(layout.series(first).modelled({ ...first, contact: "x".repeat(47) })).toBeUndefined();
});
