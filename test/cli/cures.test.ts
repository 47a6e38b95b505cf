import { join } from "node:path";
import { expect, test } from "vitest";
import { readScriptFile } from "../../tooling/cli/script-files.js";
import { ROOT, uiccsmith } from "../support/cli.js";
import { scratch } from "../support/scratch.js";

test.each([
  ["data=0001", [2]],
  ["data=0001 expect=9000", [2]],
  ["secret", [2]],
  ["expect=9000 data=0001", []],
  ["read the secret", []],
])("a script's comment '%s' is warned of in the lines %j", (comment, lines) => {
  const path = join(scratch({ "s.apdu": `00A4000C023F00\n00B0000002 # ${comment}\n` }), "s.apdu");
  expect(readScriptFile(path, {}).warnings.map(({ place }) => place.line)).toEqual(lines);
});

test("read names the key that it lacks, and menu says what a plain Java Card lacks", async () => {
  const folder = scratch();
  const [flashed, blank] = [`sim:${join(folder, "flashed")}`, join(folder, "blank")];
  await uiccsmith(["flash", join(ROOT, "examples/ice.yaml"), "--card", flashed]);
  expect((await uiccsmith(["read", "IMSI", "--card", flashed])).stderr).toContain("--pin, UICCSMITH_PIN1 or");
  await uiccsmith(["sim", "--state", blank, "--stdio"], { input: "" });
  expect((await uiccsmith(["menu", "--card", `sim:${blank}`])).stderr).toMatch(/no toolkit.*--ice-menu/);
});
