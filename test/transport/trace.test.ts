import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { flashCard } from "../../tooling/card/flash/flash.js";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { readProgram } from "../../tooling/system/programs.js";
import { traced } from "../../tooling/transport/trace.js";
import { openTraceFile } from "../../tooling/transport/trace-file.js";
import { mayHoldSecret } from "../../tooling/transport/trace-secrets.js";
import { recording } from "../support/recording.js";
import { scratch } from "../support/scratch.js";
import { scriptedCard } from "../support/scripted-card.js";
import { useSimulator } from "../support/simulator.js";
import { adf, Rule, rule, transparent, tree, USIM_AID } from "../support/trees.js";

const sim = useSimulator();

/** The trace of commands that carry no mark, each answered with C0FFEE. */
async function traceOf(...commands: string[]) {
  const lines: string[] = [];
  const card = traced(
    scriptedCard(() => "C0FFEE9000"),
    (line) => lines.push(line),
  );
  for (const command of commands) await (command === "reset" ? card.reset() : card.transmit(fromHex(command)));
  return lines;
}

describe("a trace", () => {
  it("has a line for each command and each answer, and comments for the rest", async () => {
    expect(await traceOf("reset", "00A40004023F0000")).toEqual([
      "# reset, ATR 3B00",
      "> 00A40004023F0000",
      "< C0FFEE9000",
    ]);
  });

  it.each([
    ["VERIFY", "0020000A023131", "0020000A02****"],
    ["GSM VERIFY", "A020000A023131", "A020000A02****"],
    ["CHANGE PIN on channel 1", "01240001023131", "0124000102****"],
    ["DISABLE PIN", "00260001023131", "0026000102****"],
    ["ENABLE PIN", "00280001023131", "0028000102****"],
    ["UNBLOCK PIN", "002C0001023131", "002C000102****"],
    ["STORE DATA", "80E28000023131", "80E2800002****"],
    ["wrapped PUT KEY", "84D8008102313100", "84D8008102****00"],
    ["wrapped INSTALL", "84E60C0002313100", "84E60C0002****00"],
    ["VERIFY with a wrong Lc", "0020000A0131313131", "0020000A01********"],
  ])("masks %s without being told", async (_, command, masked) => {
    expect((await traceOf(command))[0]).toBe(`> ${masked}`);
  });

  it("masks AUTHENTICATE's answer, also when GET RESPONSE brings it", async () => {
    const answers = (await traceOf("0088008102AABB", "00C0000003", "00B0000003", "00C0000003")).filter(
      (line) => line[0] === "<",
    );
    expect(answers).toEqual(["< ******9000", "< ******9000", "< C0FFEE9000", "< C0FFEE9000"]);
  });

  it.each([
    [["00A4000C026F08"], true],
    [["00A4080C047FFFAF20"], true],
    [["00A4000C02A515", "00A4000C026F01"], true],
    [["00A4000C02A515", "00A4000C027F11", "00A4000C026F01"], false],
    [["00A4080C067FFF5F3B4F20"], true],
    [["00A4000C026F08", "00A4000C026F07"], false],
    [["00A4000C026F08", "reset"], false],
  ])("after %j, masks what is read and written: %s", async (selection, masked) => {
    const lines = (await traceOf(...selection, "00D6000002ABCD", "00B0000003")).slice(-4);
    expect([lines[0], lines[3]]).toEqual(
      masked ? ["> 00D6000002****", "< ******9000"] : ["> 00D6000002ABCD", "< C0FFEE9000"],
    );
  });

  it("takes any data in an unmarked script for a key, but for what only names things", () => {
    const judged = ["00D6000001AA", "80E8000001AA", "8099000001AA", "00A4000C023F00", "00B0000010"]
      .map(fromHex)
      .map(mayHoldSecret);
    expect(judged).toEqual([true, true, true, false, false]);
  });

  it.each(["none", "mac", "enc"] as const)("of a whole flash holds no secret at level %s", async (security) => {
    const auth = { k: fromHex("465B5CE8B199B49FAA5F0A2EE238A6BC"), opc: fromHex("CD63CB71954A9F4E48A5994E37A02BAF") };
    const secretTree = tree([transparent(0x2f10, "0102", rule(Rule.PIN))], { adfs: [adf(USIM_AID, [], { auth })] });
    const lines: string[] = [];
    const wire = recording(await sim.newCard({ programs: [readProgram("uicc")] }));
    await flashCard(
      traced(wire, (line) => lines.push(line)),
      secretTree,
      { gp: { keys: TEST_KEYS, security } },
    );

    const secrets = [
      auth.k,
      auth.opc,
      ...secretTree.keys.flatMap(({ value, puk }) => (puk ? [value, puk.value] : [value])),
    ].map(toHex);
    // Anyone can decrypt a session under the test key, so the wrapped INSTALL is a secret too.
    const install = wire.sent.find((apdu) => /^8[04]E60C/.test(apdu))?.slice(10, -2) ?? "";
    for (const secret of [...secrets, install]) {
      expect(wire.sent.join()).toContain(secret);
      expect(lines.join()).not.toContain(secret);
    }
    expect(lines).toContainEqual(expect.stringMatching(/^> 8[04]E60C00..\*+00$/));
    expect(lines.filter((line) => line[0] === ">")).toHaveLength(wire.sent.length);
  });
});

describe("a trace file", () => {
  it("replaces an earlier trace, and is its owner's alone", () => {
    const path = join(scratch({ "old.log": "> 00\n< 9000\n" }), "old.log");
    chmodSync(path, 0o644);
    const file = openTraceFile(path);
    file.log("> 01");
    expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["> 01\n", 0o600]);
    expect(file.close()).toBeUndefined();
  });

  it("never replaces anything else", () => {
    const path = join(scratch({ "card.yaml": "# My card\nformat: 1\n" }), "card.yaml");
    expect(() => openTraceFile(path)).toThrow("the file exists and is no trace");
    expect(readFileSync(path, "utf8")).toBe("# My card\nformat: 1\n");
    expect(() => openTraceFile(join(path, "below"))).toThrow("cannot be written");
  });
});
