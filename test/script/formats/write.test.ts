import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromHex, toHex } from "../../../tooling/codec/bytes.js";
import { PLAIN } from "../../../tooling/script/formats/plain.js";
import { readScript } from "../../../tooling/script/formats/read.js";
import type { Command, Script } from "../../../tooling/script/script.js";

function command(hex: string, more: Partial<Command> = {}): Command {
  return { apdu: fromHex(hex), expect: ["9000"], purpose: "do it", ...more };
}

function slot(field: string, length: number, more = {}) {
  return { slots: [{ field, fieldOffset: 0, offset: 5, length, ...more }] };
}

/** The lines that the format's tool acts on. */
function code(format: keyof typeof PLAIN, script: Script, placeholders = true) {
  const lines = PLAIN[format].write(script, { placeholders }).split("\n");
  return lines.filter((line) => line !== "" && !line.startsWith(PLAIN[format].comment));
}

function script(...commands: Command[]): Script {
  return { title: "A title", commands };
}

const SELECT_MF = command("00A4000C023F00");
const ICCID = command("00D600000A989909010000000010F3", slot("ICCID", 10));

describe("each format's own syntax", () => {
  test.for([
    ["apdu", ["00A4000C023F00 # expect=9000"]],
    ["pysim", ["reset", "apdu --expect-sw 9000 00a4000c023f00"]],
    ["scriptor", ["reset", "00 A4 00 0C 02 3F 00"]],
    ["apdutool", ["powerup;", "0x00 0xA4 0x00 0x0C 0x02 0x3F 0x00 0x7F;", "powerdown;"]],
    ["pcom", [".POWER_ON", "00A4 000C 02 3F00 (9000)", ".POWER_OFF"]],
    ["ldr", ["RST", "CMD 00 A4 00 0C 02 3F 00 (90 00)"]],
    ["ipr", ["RESET", "I: 00A4000C023F00", "O: 9000"]],
  ] as const)("%s", ([format, lines]) => {
    expect(code(format, script(SELECT_MF))).toEqual(lines);
    expect(PLAIN[format].write(script(SELECT_MF), { placeholders: true })).toMatch(
      /^\S+ uiccsmith script, format 1\n.*\n$/s,
    );
  });

  test("apdutool gets Lc and Le in every case", () => {
    const commands = ["00440000", "00B000000A", "00B0000000", "00A40400023F0000"].map((hex) => command(hex));
    expect(code("apdutool", script(...commands)).slice(1, -1)).toEqual([
      "0x00 0x44 0x00 0x00 0x00 0x00;",
      "0x00 0xB0 0x00 0x00 0x00 0x0A;",
      "0x00 0xB0 0x00 0x00 0x00 0x00;",
      "0x00 0xA4 0x04 0x00 0x02 0x3F 0x00 0x7F;",
    ]);
  });
});

describe("status words", () => {
  const select = command("00A4000C026FE0", { expect: ["9000", "6283"] });
  const create = command("00E00000026200", { expect: ["9000", "6A89"] });

  test("a format with room for one checks none where several are right", () => {
    const lines = code("pcom", script(select, create, select, command("00440000")));
    expect(lines.slice(1, -1)).toEqual([
      "00A4 000C 02 6FE0 (9000)",
      "00E0 0000 02 6200",
      "00A4 000C 02 6FE0",
      "0044 0000 (9000)",
    ]);
  });

  test("ldr lists them all", () => {
    expect(code("ldr", script(create))[1]).toBe("CMD 00 E0 00 00 02 62 00 (90 00, 6A 89)");
  });

  test("a factory's reader shows 61xx under T=0", () => {
    const withAnswer = script(command("00A40004023F0000"));
    expect(code("ldr", withAnswer)[1]).toBe("CMD 00 A4 00 04 02 3F 00 00 (90 00, 61 XX)");
    expect(code("ipr", withAnswer)[2]).toBe("O:");
  });

  test("pySim compares in lower case, and ipr's executor has no wildcard", () => {
    const counter = script(command("0020000A", { expect: ["63CX"] }));
    expect(code("pysim", counter)[1]).toBe("apdu --expect-sw 63cx 0020000a");
    expect(code("ipr", counter)[2]).toBe("O:");
  });
});

describe("placeholders", () => {
  test("ipr holds no per-card value, and uses its executor's names", () => {
    const commands = [
      ICCID,
      command("002000010831323334FFFFFFFF", slot("PIN1", 8)),
      command("0020000A080102030405060708", slot("ADM1", 8)),
      command(`80E2000010${"AB".repeat(16)}`, slot("K", 16)),
    ];
    expect(code("ipr", script(...commands)).filter((line) => line.startsWith("I:"))).toEqual([
      "I: 00D600000A [ICCID]",
      "I: 0020000108 [PIN1] FFFFFFFF",
      "I: 0020000A08 [ADM1_HEX]",
      "I: 80E2000010 [KI]",
    ]);
    expect(PLAIN.ipr.write(script(...commands), { placeholders: true })).not.toMatch(/98990901|31323334|ABAB/);
  });

  test("pcom defines each value once, and no variable's name starts another's", () => {
    const keys = [command("0020000A020102", slot("ADM1", 2)), command("0020008E020304", slot("ADM10", 2))];
    expect(code("pcom", script(...keys, ICCID, ICCID))).toEqual([
      ".DEFINE %ADM1_ 0102",
      ".DEFINE %ADM10 0304",
      ".DEFINE %ICCID 989909010000000010F3",
      ".POWER_ON",
      "0020 000A 02 %ADM1_ (9000)",
      "0020 008E 02 %ADM10 (9000)",
      "00D6 0000 0A %ICCID (9000)",
      "00D6 0000 0A %ICCID (9000)",
      ".POWER_OFF",
    ]);
  });

  test("a field that two APDUs carry gets a placeholder for each part", () => {
    const parts = script(
      command("00D60000020102", slot("NOTE", 2)),
      command("00D600020103", slot("NOTE", 1, { fieldOffset: 2 })),
    );
    expect(code("ipr", parts).join("\n")).toMatch(/\[NOTE_1_TO_2\].*\[NOTE_3_TO_3\]/s);
  });

  test("one card's script has its values written out", () => {
    expect(code("ipr", script(ICCID), false)[1]).toBe("I: 00D600000A989909010000000010F3");
    expect(code("pcom", script(ICCID), false)[1]).toBe("00D6 0000 0A 989909010000000010F3 (9000)");
  });
});

describe("no text becomes a command", () => {
  const attacks = [
    "a\n00E40000023F00",
    "a\r00E40000023F00",
    "a\u2028reset",
    "a\x85reset",
    "Fire EXIT",
    "ends in \\",
    "\\u000a0x00 0xE4 0x00 0x00 0x00 0x00;",
    "${GP_KEY} [KI] %K `id` $(id)",
    "expect=XXXX",
    "uiccsmith script, format 9",
    "Card: 1",
    `${"a".repeat(9000)} exit`,
    "",
  ];
  const texts = fc.oneof(fc.constantFrom(...attacks), fc.string({ unit: "binary" }));

  test.for(Object.keys(PLAIN))("%s", (format) => {
    const withText = (text: string) => ({ title: text, commands: [{ ...SELECT_MF, purpose: text }, SELECT_MF] });
    const check = (text: string) => {
      const written = PLAIN[format].write(withText(text), { placeholders: true });
      expect(code(format, withText(text))).toEqual(code(format, withText("plain")));
      const read = readScript(written, "a").commands.map(({ apdu, expect }) => `${toHex(apdu)} ${expect}`);
      expect(read).toEqual(["00A4000C023F00 9000", "00A4000C023F00 9000"]);
      expect(written).not.toMatch(/[^\P{Cc}\n]|[\u2028\u2029]|.{2000}/u);
      if (format !== "apdu") expect(written).not.toMatch(/exit|[\\$%[`]|[^\p{ASCII}]/iu);
    };
    fc.assert(fc.property(texts, check), { examples: attacks.map((attack) => [attack]), numRuns: 60 });
  });
});
