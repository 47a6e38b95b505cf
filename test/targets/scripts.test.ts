import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromHex } from "../../tooling/codec/bytes.js";
import { UsageError } from "../../tooling/errors/errors.js";
import { loadTree } from "../../tooling/layout/load.js";
import { buildArtifacts } from "../../tooling/targets/build.js";
import { SCRIPT_FORMATS } from "../../tooling/targets/formats.js";
import { scriptFiles } from "../../tooling/targets/scripts.js";

const { tree } = await loadTree("examples/ice.yaml");

test("the applet's scripts come in every format, and all are secret", async () => {
  const { files } = scriptFiles(await buildArtifacts(tree), SCRIPT_FORMATS);
  expect(files.map(({ name }) => name)).toEqual([
    ...["install.apdu", "perso.apdu", "perso.pysim", "perso.scriptor", "perso.apdutool"],
    ...["perso.pcom", "perso.ldr", "perso.ipr", "card.gpshell", "card.gp.sh"],
  ]);
  expect(files.every(({ secret }) => secret)).toBe(true);
});

test("a format without a secure channel gets no install sequence, and a warning says so", async () => {
  const { files, warnings } = scriptFiles(await buildArtifacts(tree), ["pcom"]);
  expect(files.map(({ name }) => name)).toEqual(["install.apdu", "perso.pcom"]);
  expect(files[1].content).not.toMatch(/^80E[68]/m);
  expect(warnings).toMatchObject([{ subject: "--format pcom", message: expect.stringContaining("secure channel") }]);
});

test.for([{ target: "installer" }, { embed: true }] as const)(
  "%j needs a secure channel throughout",
  async (options) => {
    const artifacts = await buildArtifacts(tree, options);
    expect(() => scriptFiles(artifacts, ["scriptor"])).toThrow(UsageError);
    expect(scriptFiles(artifacts, ["gp", "gpshell"]).files).toHaveLength(2);
  },
);

test("a profile is no script", async () => {
  const artifacts = await buildArtifacts(tree, { target: "esim" });
  expect(scriptFiles(artifacts, ["apdu"])).toEqual({ files: [], warnings: [] });
  expect(() => scriptFiles(artifacts, ["ldr"])).toThrow("The esim target gives no script");
});

test("a native script for a tool that never stops comes with a warning", async () => {
  const { files, warnings } = scriptFiles(await buildArtifacts(tree, { target: "native" }), ["pysim", "ldr"]);
  expect(files.map(({ name }) => name)).toEqual(["perso.pysim", "perso.ldr"]);
  expect(warnings.map(({ subject }) => subject)).toEqual(["--format pysim"]);
});

test("GPShell takes its keys from the environment, and the parameters without their tag", async () => {
  const artifacts = await buildArtifacts(tree, { cardReset: true });
  const installation = { ...artifacts.installation, parameters: fromHex("C9020102 EA0103") };
  const [{ content }] = scriptFiles({ ...artifacts, installation }, ["gpshell"]).files;
  expect(content).toMatch(/^open_sc -security 3 -enc_key \$\{GP_KEY_ENC\} /m);
  expect(content).toMatch(/^install -file card\.cap .* -priv 4 -instParam 0102 -uiccSystemSpecParam 03$/m);
});

test.for(["gp", "gpshell"] as const)("a layout's text stays a comment for %s", async (format) => {
  const written = async (name: string) =>
    scriptFiles(await buildArtifacts({ ...tree, name }), [format]).files[0].content;
  const code = (text: string) => text.split("\n").filter((line) => !line.startsWith("#"));
  const hostile = await written(`a\nrm -r ~\r$(id) \`id\` \${HOME} \\${"x".repeat(9000)} delete`);
  expect(code(hostile)).toEqual(code(await written("plain")));
  expect(hostile).toMatch(/^# Title: [\w ?()-]{1,300}$/m);
});

test("the bundled command line has every format's name, and no format's code", () => {
  const bundle = readFileSync(new URL("../../dist/cli.js", import.meta.url), "utf8");
  expect(SCRIPT_FORMATS.filter((name) => !bundle.includes(`"${name}"`))).toEqual([]);
  expect(bundle).not.toContain("checksData");
});
