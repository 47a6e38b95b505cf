import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readInput } from "../../tooling/system/input.js";
import { writeOutputs } from "../../tooling/system/output.js";
import { scratch } from "../support/scratch.js";

test("one file that cannot be written leaves all others as they were", () => {
  const folder = scratch({ a: "old", "b/inside": "" });
  const files = ["a", "b"].map((name) => ({ path: join(folder, name), content: "new" }));
  expect(() => writeOutputs(files)).toThrow("something other than a file has this name");
  expect(readFileSync(join(folder, "a"), "utf8")).toBe("old");
  expect(readdirSync(folder).sort()).toEqual(["a", "b"]);
});

test("a secret is readable by its owner alone, also where it replaces an open file", () => {
  const path = join(scratch({ keys: "old" }), "keys");
  writeOutputs([{ path, content: "new", secret: true }]);
  expect(statSync(path).mode & 0o077).toBe(0);
});

test("a file is kept when overwriting is off", () => {
  const path = join(scratch({ a: "old" }), "a");
  expect(() => writeOutputs([{ path, content: "new" }], { overwrite: false })).toThrow("exists already");
  expect(readFileSync(path, "utf8")).toBe("old");
});

test("input that is missing, a folder or too long is refused with its path and the cause", () => {
  const folder = scratch({ four: "1234" });
  expect(readInput(join(folder, "four"), "a layout", 4)).toHaveLength(4);
  expect(() => readInput(join(folder, "four"), "a layout", 3)).toThrow(/four: the file has over 3 bytes/);
  expect(() => readInput(join(folder, "none"), "a layout", 9)).toThrow(/none: cannot be read: there is no such file/);
  expect(() => readInput(folder, "a layout", 9)).toThrow("it is a folder");
  expect(() => readInput(folder, "a key file", 9, "--gp-keys")).toThrow("Give --gp-keys the path of a key file.");
});
