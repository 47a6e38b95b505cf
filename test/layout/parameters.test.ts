import fc from "fast-check";
import { expect, test } from "vitest";
import type { Diagnostic } from "../../tooling/errors/diagnostic.js";
import { parseLayout } from "../../tooling/layout/load.js";
import type { CardTree, Ef } from "../../tooling/tree/tree.js";
import { entryAt, errorsOf, PINS, recordsAt, treeOf } from "./support.js";

const LAYOUT = parseLayout(
  `plmn: \${plmn}
defaults: { plmn: 001-01, owner: Ann, kin: Bob, op: "${"11".repeat(16)}" }
pins:
  pin1: { value: \${pin}, puk: \${puk?} }
  pin2: { value: \${pin2?} }
  adm1: { hex: \${adm} }
files:
  ICCID: { content: \${iccid} }
  TELECOM:
    ICE_DN: { recordLength: 20, records: [{ name: Home }, { name: "Dr \${owner}" }] }
    ICE: { entries: [{ type: Kin, name: \${kin}, number: "112" }] }
  USIM:
    auth: { k: \${k}, op: \${op} }
    IMSI: { content: \${imsi} }
    AD: { content: { mncLength: 2 } }
    EHPLMN: { content: [001-02, 001-030] }
`,
  { file: "card.yaml" },
);
const FIRST = {
  pin: "1234",
  puk: "12345678",
  adm: "00".repeat(8),
  iccid: "8999901000000000013",
  imsi: "001010000000001",
  k: "22".repeat(16),
};

function fieldBytes(tree: CardTree) {
  return tree.perCard.map((field) => {
    if (field.in === "content")
      return (entryAt(tree, field.path).file as Ef).content.subarray(field.offset, field.offset + field.length);
    if (!("reference" in field)) return tree.adfs[0]?.auth?.[field.in];
    const key = tree.keys.find(({ reference }) => reference === field.reference);
    return field.in === "key" ? key?.value : key?.puk?.value;
  });
}

/** A tree with its per-card bytes wiped. */
function shapeOf(tree: CardTree) {
  const copy = structuredClone(tree);
  for (const bytes of fieldBytes(copy)) bytes?.fill(0);
  return copy;
}

test("parameters are listed with what they are for", () => {
  const named = (keep: (parameter: (typeof LAYOUT.parameters)[number]) => boolean) =>
    LAYOUT.parameters.filter(keep).map(({ name }) => name);
  expect(named(({ required }) => required)).toEqual(["pin", "adm", "iccid", "k", "imsi"]);
  expect(named(({ secret }) => secret)).toEqual(["pin", "puk", "pin2", "adm", "k", "op"]);
  expect(LAYOUT.parameters.find(({ name }) => name === "adm")?.roles).toEqual([
    { kind: "key", reference: 0x0a, coding: "hex" },
  ]);
});

test("the bytes that parameters fill are marked, record by record", () => {
  const { perCard } = LAYOUT.resolve(FIRST).tree;
  expect(perCard.map(({ name }) => name).sort()).toEqual([
    "ADM1",
    "ICCID",
    "IMSI",
    "K",
    "KIN",
    "KIN_2",
    "KIN_3",
    "OPC",
    "OWNER",
    "PIN1",
    "PUK1",
  ]);
  expect(perCard).toContainEqual({ name: "OWNER", in: "content", path: "3F00/7F10/6FE0", offset: 20, length: 20 });
});

test("an optional key is there only when it is given", () => {
  const references = (values: Record<string, string>) =>
    LAYOUT.resolve(values).tree.keys.map(({ reference, puk }) => [reference, Boolean(puk)]);
  expect(references({ ...FIRST, puk: "" })).toEqual([
    [0x01, false],
    [0x0a, false],
  ]);
  expect(references({ ...FIRST, pin2: "4321" })).toEqual([
    [0x01, true],
    [0x81, false],
    [0x0a, false],
  ]);
});

test.each(["a, number: 1 }", "${b}", "$&", "*x # y", '"\nfiles: {}', "null"])("the value %j is data", (value) => {
  expect(treeOf(`name: \${a}\n${PINS}`, { a: value }).name).toBe(value);
});

test("$${ is text", () => {
  const tree = treeOf(`${PINS}\nfiles: { TELECOM: { ICE_FF: { records: [{ label: "$\${a}" }] } } }`);
  expect(recordsAt(tree, "TELECOM/ICE_FF")[0]).toMatch(/^800704021B28611B29/);
});

test("a value for no parameter is refused, and a wrong one names its parameter", () => {
  expect(errorsOf(`name: \${iccid}\n${PINS}`, { iccid: "1", icid: "2" })).toMatchObject([
    { cure: "Did you mean iccid?" },
  ]);
  expect(errorsOf(`${PINS}\nfiles: { ICCID: { content: "\${n}" } }`, { n: "8.9999E+18" })).toMatchObject([
    { parameter: "n" },
  ]);
});

test("the quick way gives what resolving gives, or declines", () => {
  const series = LAYOUT.series(FIRST);
  const digits = (count: number) => fc.stringMatching(new RegExp(`^[0-9]{${count}}$`));
  const changes = fc.record(
    {
      pin: fc.oneof(digits(4), digits(8), digits(6), digits(3)),
      puk: fc.oneof(digits(8), digits(8), fc.constant("")),
      adm: digits(16),
      k: digits(32),
      iccid: digits(17).map((rest) => `89${rest}`),
      imsi: fc.tuple(fc.constantFrom("001010", "001021", "001030"), digits(9)).map((parts) => parts.join("")),
      owner: fc.constantFrom("Eve", "Zoë", "Annabel"),
    },
    { requiredKeys: ["iccid", "imsi"] },
  );
  const rare = fc.constantFrom(
    ...Array(20).fill({}),
    { kin: "Sam" },
    { plmn: "001-001" },
    { pin2: "1111" },
    { typo: "1" },
  );
  let quick = 0;
  fc.assert(
    fc.property(changes, rare, (changed, odd) => {
      const [values, warnings] = [{ ...FIRST, ...changed, ...odd }, [] as Diagnostic[]];
      const fields = series.fields(values, (warning) => warnings.push(warning));
      if (!fields) return;
      const resolved = LAYOUT.resolve(values);
      expect(fields).toEqual(fieldBytes(resolved.tree));
      expect(shapeOf(resolved.tree)).toEqual(shapeOf(series.tree));
      expect(warnings).toEqual(resolved.warnings);
      quick++;
    }),
    { numRuns: 300 },
  );
  expect(quick).toBeGreaterThan(30);
});

test("the quick way declines a call record that points at a missing extension record", () => {
  const text = `format: 2
pins: { pin1: { value: "1234" }, adm1: { value: "88888888" } }
files:
  USIM:
    OCI: { records: [{ number: "\${number}", extension: "\${next}" }] }
    EXT5: { records: [{ digits: "1" }] }
`;
  const layout = parseLayout(text, { file: "card.yaml" });
  const series = layout.series({ number: "112", next: "1" });
  expect(series.fields({ number: "911", next: "1" })).toBeDefined();
  expect(() => layout.resolve({ number: "112", next: "2" })).toThrow(/needs record 2 of EXT5/);
  expect(series.fields({ number: "112", next: "2" })).toBeUndefined();
  expect(series.modelled({ number: "112", next: "2" })).toBeUndefined();
});
