import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, uiccsmith } from "../support/cli.js";
import { scratch } from "../support/scratch.js";

const ICE = join(ROOT, "examples/ice.yaml");
const APPLET_FILES = ["card.cap", "install.apdu", "manifest.json", "perso.apdu", "report.html"];

const contents = (folder: string) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "hex")]);

test("a build has its five files, a true manifest, and secrets for the owner alone", async () => {
  const out = join(scratch(), "new", "out");
  const { code, stdout } = await uiccsmith(["build", ICE, "-o", out, "--json"]);
  expect(code).toBe(0);
  expect(readdirSync(out).sort()).toEqual(APPLET_FILES);
  expect(
    JSON.parse(stdout)
      .files.map(({ path }) => path)
      .sort(),
  ).toEqual(APPLET_FILES.map((name) => join(out, name)));
  const manifest = JSON.parse(readFileSync(join(out, "manifest.json"), "utf8"));
  expect(manifest).toMatchObject({ format: 1, kind: "build", name: "ice", target: "applet" });
  expect(manifest.files).toHaveLength(4);
  for (const { name, bytes, sha256 } of manifest.files) {
    const content = readFileSync(join(out, name));
    expect([bytes, sha256]).toEqual([content.length, createHash("sha256").update(content).digest("hex")]);
  }
  expect(readFileSync(join(out, "perso.apdu"), "utf8").match(/^[\dA-F]/gm)).toHaveLength(manifest.apdus.perso);
  for (const name of ["install.apdu", "perso.apdu", "manifest.json"])
    expect(statSync(join(out, name)).mode & 0o077).toBe(0);
});

test("a build is the same bytes from any folder, time zone and language", async () => {
  const text = `${readFileSync(ICE, "utf8")}`.replace("8999901000000000013", "8999901000000000014");
  const [a, b] = [scratch({ "card.yaml": text }), scratch({ "deep/card.yaml": text })];
  const first = await uiccsmith(["build", "card.yaml", "-o", "out"], { cwd: a, env: { TZ: "Pacific/Auckland" } });
  await uiccsmith(["build", join(b, "deep/card.yaml"), "-o", join(b, "out")], {
    env: { TZ: "UTC", LC_ALL: "de_DE.UTF-8" },
  });
  expect(first.stderr).toContain("warning");
  expect(contents(join(b, "out"))).toEqual(contents(join(a, "out")));
});

test("a rebuild removes the earlier build's files, but for edited ones and others' files", async () => {
  const out = scratch({ "notes.txt": "mine" });
  await uiccsmith(["build", ICE, "-o", out, "--format", "pcom"]);
  appendFileSync(join(out, "perso.pcom"), "; checked\n");
  const { code, stderr } = await uiccsmith([
    "build",
    join(ROOT, "examples/test-usim.yaml"),
    "-o",
    out,
    "--target",
    "esim",
  ]);
  expect(code).toBe(0);
  expect(readdirSync(out).sort()).toEqual(["manifest.json", "notes.txt", "perso.pcom", "profile.der", "report.html"]);
  expect(stderr).toMatch(/perso\.pcom warning: the file is from an earlier build/);
});

test("another program's manifest is not overwritten", async () => {
  const out = scratch({ "manifest.json": '{"name":"a web app"}' });
  const { code, stderr } = await uiccsmith(["build", ICE, "-o", out]);
  expect([code, readdirSync(out)]).toEqual([1, ["manifest.json"]]);
  expect(stderr).toContain("Give -o another folder");
});

test("a wrong layout gives every error, exit code 1, no stack and no output", async () => {
  const text = readFileSync(ICE, "utf8")
    .replace("    ICE_DN:\n", "$&      recordLength: 24\n")
    .replace("ICE_FF:", "ICE_FX:");
  const cwd = scratch({ "card.yaml": text });
  const { code, stdout, stderr } = await uiccsmith(["build", "card.yaml", "-o", "out", "--json"], { cwd });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^(card\.yaml:\d+:\d+ .+\n {2}\S.+\n){3}$/);
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, exitCode: 1, diagnostics: [{}, {}, {}] });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test.each([
  [["--target", "native", "--embed"], "--embed goes with --target applet"],
  [["--format", "doc"], "Allowed choices are apdu"],
  [["--set", "87654321"], "--set number 1 is not of the form name=value.\n"],
])("%j is wrong usage", async (flags, message) => {
  const { code, stderr } = await uiccsmith(["build", ICE, "-o", scratch(), ...flags]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
