import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fromHex, toHex } from "../../../tooling/codec/bytes.js";
import { InputError } from "../../../tooling/errors/errors.js";
import { decodeApdu } from "../../../tooling/script/apdu.js";
import { PLAIN } from "../../../tooling/script/formats/plain.js";
import { readScript } from "../../../tooling/script/formats/read.js";
import type { Script } from "../../../tooling/script/script.js";

const SCRIPT: Script = {
  title: "Personalise",
  commands: [
    { apdu: fromHex("00A4040005F00102030400"), expect: ["9000"], purpose: "select the applet" },
    { apdu: fromHex("0020000A083838383838383838"), expect: ["9000"], purpose: "verify adm1", secret: true },
    { apdu: fromHex("00A4080C047F106FE0"), expect: ["9000", "6283"], purpose: "select TELECOM/ICE_DN" },
    { apdu: fromHex(`00DC0104FF${"5A".repeat(255)}`), expect: ["9000"], purpose: "update it" },
    { apdu: fromHex("00040000"), expect: ["9000"], purpose: "deactivate it", resetBefore: true },
    { apdu: fromHex("00B000007F"), expect: ["6984"], purpose: "read it" },
  ],
};

function summary(text: string, values = {}) {
  return readScript(text, "s", values).commands.map(({ apdu, expect, expectData, resetBefore }) =>
    [resetBefore && "reset", toHex(apdu), expect.join("|"), expectData].filter(Boolean).join(" "),
  );
}

describe("what we write", () => {
  test.for(Object.keys(PLAIN))("%s reads back as the same script, however it was saved", (format) => {
    const text = PLAIN[format].write(SCRIPT, { placeholders: true });
    const saved = [text, `\uFEFF${text.replaceAll("\n", "\r\n")}`, text.replaceAll("\n", " \t\r  ").trimEnd()];
    for (const variant of saved) expect(readScript(variant, "s")).toEqual(SCRIPT);
  });

  test(".apdu keeps the secure channel and the per-card fields too", () => {
    const slots = [{ field: "ADM1", fieldOffset: 2, offset: 5, length: 2 }];
    const commands = [{ apdu: fromHex("80E60C00020102"), expect: ["9000"], purpose: "é", secureChannel: true, slots }];
    const script = { title: "Install", commands };
    expect(readScript(PLAIN.apdu.write(script, { placeholders: true }), "s")).toEqual(script);
  });

  test("a status word that someone has edited wins over our comment", () => {
    const text = PLAIN.pcom.write(SCRIPT, { placeholders: true }).replace("(6984)", "(6A82)");
    expect(summary(text).at(-1)).toBe("00B000007F 6A82");
  });

  test("a newer format is refused", () => {
    expect(() => summary("# uiccsmith script, format 2\n00A4000C023F00\nnew thing")).toThrow(
      /^s:1: the script is not of format 1.*\n {2}Update uiccsmith\.$/,
    );
  });

  test("a stream of several cards never goes to one card", () => {
    const card = (iccid: string) => `# Card: ${iccid}\n0020000A083838383838383838\n`;
    expect(summary(card("89991"))).toHaveLength(1);
    expect(() => summary(card("89991") + card("89992"))).toThrow("s:3: this is a stream of scripts");
  });
});

describe("what people write", () => {
  test.for([
    [
      "00a4000c023f00\n00B0000002 6986\n00B0000001 # expect=6982,61XX\n0004000000 hide it",
      ["00A4000C023F00 9000", "00B0000002 6986", "00B0000001 6982|9000", "0004000000 9000"],
    ],
    [
      "reset\n00 A4 00 0C \\\n 02 3F 00\nRESET\n00B0000002\nexit\nnonsense",
      ["00A4000C023F00 9000", "reset 00B0000002 9000"],
    ],
    [
      "set debug true\napdu 00a4000c023f00\napdu --raw --expect-sw 63c? 0020000a",
      ["00A4000C023F00 XXXX", "0020000A 63CX"],
    ],
    [
      'powerup;\necho "a; // b";\n/* two\nlines */ 0x00 0xA4 0 4\n 2 0x3f 0x0 0x7F; // MF\n0x00 0xB0 0 0 0 10;\npowerdown;',
      ["00A40004023F0000 9000", "00B000000A 9000"],
    ],
    [
      ".DEFINE %F 3F 00\n.power_on /COLD\nA0A4 0000 02 %F (9FXX) ;; MF\n00B0 0000 \\\n 02 [98 xx] (9000)\n00B0000001",
      ["A0A40000023F00 9000", "00B0000002 9000 98XX", "00B0000001 XXXX"],
    ],
    [
      "RST\nREM a\nCMD 00 A4 00 04 02 3F 00 \\\n (90 00 , 61 xx)\nCMD 00 B0 00 00 01",
      ["00A40004023F00 9000", "00B0000001 XXXX"],
    ],
    ["// a\nRESET\nI: 00 A4 00 0C 02 3F 00\n\nO: 9000\nI: 00B0000001\nO:", ["00A4000C023F00 9000", "00B0000001 XXXX"]],
  ] as const)("%j", ([text, commands]) => {
    expect(summary(text)).toEqual(commands);
  });

  test("a script for T=0 leaves GET RESPONSE to the transport", () => {
    const text = "00A4 0004 02 3F00 (61XX)\n00C0 0000 1E [62] (9000)\nA0A4 0000 02 3F00 (9FXX)\nA0C0 0000 16 (9000)";
    expect(summary(text)).toEqual(["00A40004023F0000 9000 62", "A0A40000023F0000 9000"]);
  });

  test("ipr's placeholders are coded as its executor codes them", () => {
    const text = "I: 00D6000019 [ICCID] [IMSI] [PIN1] [KI]\nO: 9000";
    const values = { iccid: "8999901000000000013", imsi: "001010000000001", pin1: "0123", k: "abcd" };
    expect(summary(text, values)).toEqual(["00D6000019989909010000000010F308091010000000001030313233ABCD 9000"]);
    expect(summary("I: 00D6000009[IMSI]\nO:", { IMSI: "00101123456789" })[0]).toContain("0801101021436587F9");
    expect(() => summary(text)).toThrow(
      /^s:1: the placeholder \[ICCID\] has no value\.\n {2}Give --set iccid=VALUE[^\n]*$/,
    );
  });

  test("a command that may hold a key is secret, and the comment above it is not repeated", () => {
    const [verify, read] = readScript("# PIN 1234\n002000010831323334FFFFFFFF\n# the ICCID\n00B000000A", "s").commands;
    expect(verify).toMatchObject({ secret: true, purpose: "run the command of line 2" });
    expect(read).toEqual({
      apdu: fromHex("00B000000A"),
      expect: ["9000"],
      purpose: "run the command of line 4 (the ICCID)",
    });
  });

  test.for([
    ["", "s: the script holds no command."],
    ["00A4000C023F00\n00A4000C033F00", "s:2: Lc announces 3 bytes and 2 follow."],
    ["00A4000C023F0", "s:1: the hex has an odd number of digits"],
    ["00A4000C 023F00", "s:1: more hex follows the line's first word."],
    ["00A4000C023F00\nquit", "s:2: the line is neither an APDU nor a comment."],
    ["00A4000C023F00 # expect=900", "s:1: an expected status word is not four hex digits."],
    ["00A4000C023F00 # expect=9000 secure", "s:1: word 1 after expect= is no mark."],
    ["select MF\nupdate_binary ff", "use uiccsmith import"],
    ["0x00 0xA4 0x00 0x0C 0x02 0x3F 0x00;", "s:1: the statement's length does not suit its Lc."],
    ["0x00 0xA4 0x00 0x0C 0x02 0x3F 0x00 0x7F", "s:1: the script ends inside a command."],
    [".CALL other.pcom", "s:1: this directive is not supported."],
    [".POWER_ON\n00C0 0000 W(2;1) (9000)", "s:2: W() and R() are not supported."],
    [".POWER_ON\n00D6 0000 0A %ICCID (9000)", "s:2: a variable has no value."],
    ["I: 00B0000001\nI: 00B0000001\nO:", "s:2: the line is out of place."],
    [`.DEFINE %A 00\n${".DEFINE %A %A %A\n".repeat(60)}`, "has over 10000 characters"],
  ])("%j is refused", ([text, message]) => {
    expect(() => summary(text)).toThrow(message);
  });

  test("every wrong line is reported, and none is quoted", () => {
    const read = () => summary("0020000A09DEADBEEFDEADBEEF\n00A4000C023F00\n0020000A08DEADBEEFDEADBEEG");
    expect(read).toThrow(/s:1:.*s:3:/s);
    expect(read).not.toThrow(/DEAD/);
  });
});

test.for(Object.keys(PLAIN))("a damaged %s script gives whole APDUs or an error with a place", (format) => {
  const original = PLAIN[format].write(
    { ...SCRIPT, commands: SCRIPT.commands.toSpliced(3, 1) },
    { placeholders: true },
  );
  const noise = fc.oneof(
    fc.constantFrom(..."\n\\#;%[]()/*=,:X0 .", "0x", "/*", "I:", "REM", ""),
    fc.string({ unit: "binary" }),
  );
  const edits = fc.array(fc.tuple(fc.nat(original.length), fc.nat(12), noise), { minLength: 1, maxLength: 4 });
  const outcomes = new Set<string>();
  const check = (changes: [number, number, string][]) => {
    const text = changes.reduce((t, [at, cut, put]) => t.slice(0, at) + put + t.slice(at + cut), original);
    try {
      for (const { apdu, expect: patterns } of readScript(text, "s").commands) {
        decodeApdu(apdu);
        expect(patterns.join()).toMatch(/^[\dA-FX]{4}(,[\dA-FX]{4})*$/);
      }
      outcomes.add("read");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(/^s(:\d+)?: /);
      outcomes.add("refused");
    }
  };
  fc.assert(fc.property(edits, check), { numRuns: 500 });
  expect(outcomes.size).toBe(2);
});
