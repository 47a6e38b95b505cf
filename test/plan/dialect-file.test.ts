import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../tooling/errors/errors.js";
import { parseDialect } from "../../tooling/plan/dialect-file.js";
import { buildNative } from "../../tooling/targets/native/native.js";
import { AWKWARD_FILES, treeOf } from "../support/awkward-layout.js";

const SAMPLE =
  '{ "format": 1, "extends": "sysmoisim", "berTlv": true, "efProprietary": "D2010F", "proprietaryTags": ["C0"], "mfArrRule": "2F0604" }';

test("a dialect file changes only the keys that it gives", () => {
  expect(parseDialect(SAMPLE, "card.json")).toMatchObject({
    name: "card.json",
    berTlv: true,
    adf: false,
    efProprietary: "D2010F",
  });
});

test("every fault is named", () => {
  const text =
    '{ "extends": "acme", "resize": "no", "fillPattern": true, "dfProprietary": "D205", "proprietaryTags": "D2", "adfArrRule": "6F06" }';
  expect(() => parseDialect(text, "card.json")).toThrow(
    /format: it must be 1.*extends: .*resize: it must be true or false.*fillPattern: it is no key.*fillPatterns.*dfProprietary: .*announces 5 bytes.*proprietaryTags: .*adfArrRule: /s,
  );
});

test("an ADM key's name in a list is refused, and not taken for adm1", () => {
  expect(() => parseDialect('{ "format": 1, "adm": ["adm3"] }', "card.json")).toThrow('adm: it must be like "adm1"');
});

test("a newer format is refused as such", () => {
  expect(() => parseDialect('{ "format": 2, "novel": 1 }', "card.json")).toThrow(
    /has format 2.\n {2}Use a newer uiccsmith.$/,
  );
});

test("a damaged file gives a script or a clear error", () => {
  const tree = treeOf(AWKWARD_FILES);
  const edit = fc.tuple(
    fc.nat(SAMPLE.length),
    fc.nat(3),
    fc.constantFrom("", '"', "0", "F", "[", "}", ",", "null", "\0"),
  );
  fc.assert(
    fc.property(edit, ([at, cut, insert]) => {
      try {
        const dialect = parseDialect(SAMPLE.slice(0, at) + insert + SAMPLE.slice(at + cut), "card.json");
        expect(buildNative(tree, { dialect }).perso?.commands.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 400 },
  );
});
