import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { describe, expect, test } from "vitest";
import { CLI_ARGS, ROOT, uiccsmith } from "../support/cli.js";
import { program } from "../support/needs.js";
import { startPcscd } from "../support/pcscd.js";
import { scratch } from "../support/scratch.js";

const LAYOUT = `format: 1
pins:
  pin1: { value: "1234" }
  adm1: { value: "88888888" }
files:
  TELECOM:
    ICE_DN:
      recordLength: 24
      records:
        - { name: Home, number: "+3364566" }
        - { name: Doctor, number: "033643234" }
`;
// TS 31.102 4.4.2.3: the name, then length, TON/NPI and swapped digits.
const HOME = "486F6D65FFFFFFFFFFFF0591334665F6FFFFFFFFFFFFFFFF";
const DOCTOR = "446F63746F72FFFFFFFF068130633432F4FFFFFFFFFFFFFF";
const SELECT = "00A4080C047F106FE0";
const PIN = "002000010831323334FFFFFFFF";
const UPDATE = `00DC010418${DOCTOR}`;
const ATR = expect.stringMatching(/^3B([\dA-F]{2})+$/);

const layout = () => join(scratch({ "card.yaml": LAYOUT }), "card.yaml");

describe("sim --stdio", () => {
  test("answers each line at once, starts at the MF, and forgets the PIN at a reset", async () => {
    const child = spawn(process.execPath, [...CLI_ARGS, "sim", layout(), "--stdio"], { cwd: ROOT });
    const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    const dialogue = [
      ["00A4000C027F10", "9000"],
      ["00a4 000c 02 6fe0  # as people write it\r", "9000"],
      ["00B2010400", `${HOME}9000`],
      [UPDATE, "6982"],
      [PIN, "9000"],
      [UPDATE, "9000"],
      ["\n# no answer to these\nRESET", ATR],
      ["00B2010418", "6986"],
      [SELECT, "9000"],
      [UPDATE, "6982"],
      ["00B2010418", `${DOCTOR}9000`],
      ["00B2", "6700"],
    ];
    for (const [line, answer] of dialogue) {
      child.stdin.write(`${line}\n`);
      expect((await answers.next()).value).toEqual(answer);
    }
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("under T=0 shows the transport, names a line that is no APDU, and masks the PIN in a trace", async () => {
    const trace = join(scratch(), "trace");
    const input = `\uFEFF${SELECT}\r\n00B2010400\r\n00B2010418\r\nhello\r\n${"0".repeat(70_000)}\r\n${PIN}\r\n00A40004023F00`;
    const args = ["sim", layout(), "--stdio", "--protocol", "T=0", "--target", "native", "--trace", trace];
    const { code, stdout, stderr } = await uiccsmith(args, { input });
    expect(stdout.split("\n")).toEqual([
      "9000",
      "6C18",
      `${HOME}9000`,
      "6700",
      "6700",
      "9000",
      expect.stringMatching(/^61..$/),
      "",
    ]);
    expect(stderr).toMatch(
      /^standard input:4: character 1 is not a hex digit\.\n.*\nstandard input:5: the line has over/,
    );
    expect(code).toBe(1);
    expect(readFileSync(trace, "utf8")).toContain("> 0020000108****************\n< 9000\n");
  });

  test("saves the card when it is stopped", async () => {
    const state = join(scratch(), "card");
    const child = spawn(process.execPath, [...CLI_ARGS, "sim", layout(), "--stdio", "--state", state], { cwd: ROOT });
    child.stdin.write(`${SELECT}\n${PIN}\n${UPDATE}\n`);
    let count = 0;
    for await (const _line of createInterface({ input: child.stdout })) if (++count === 3) break;
    child.kill("SIGTERM");
    expect(await once(child, "exit")).toEqual([0, null]);
    const later = await uiccsmith(["sim", "--stdio", "--state", state], { input: `${SELECT}\n00B2010418\n` });
    expect(later).toEqual({ code: 0, stdout: `9000\n${DOCTOR}9000\n`, stderr: "" });
  });
});

test.each([
  [[], "Give --stdio or --vpcd"],
  [["--stdio", "--vpcd"], "cannot be used with"],
  [["--vpcd", "card.yaml"], "The layout goes before --vpcd."],
])("sim %j is wrong usage", async (args, words) => {
  expect(await uiccsmith(["sim", ...args])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

describe("sim --vpcd", () => {
  test("advises T=0 only under T=1, and says so when the reader goes or there is none", async () => {
    const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
    await once(server, "listening");
    const args = ["sim", "--vpcd", String((server.address() as AddressInfo).port)];
    expect(await uiccsmith(args)).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/It speaks T=1\..* needs --protocol T=0\.\n.*127\.0\.0\.1:\d+ has gone/),
    });
    expect((await uiccsmith([...args, "--protocol", "T=0"])).stderr).toMatch(/Ctrl-C takes it out\.\n.* has gone/);
    await once(server.close(), "close");
    expect(await uiccsmith(args)).toMatchObject({
      code: 3,
      stderr: expect.stringMatching(/nothing listens there.*\n.*vpcd/),
    });
  });

  test.for(["T=0", "T=1"])("scriptor reads the ICE records through pcscd under %s", async (protocol, context) => {
    const scriptor = program(context, "scriptor");
    const pcscd = await startPcscd(context);
    const card = pcscd.spawn(process.execPath, [...CLI_ARGS, "sim", layout(), "--vpcd", "--protocol", protocol]);
    await pcscd.waitForCard(card);
    const input = ["reset", SELECT, "00B2010418", "00B2020418", "00B2020400", ""].join("\n");
    const { stdout } = await pcscd.run(scriptor, [], { input });
    expect(stdout).toContain(`Using ${protocol} protocol`);
    const answers = [...stdout.matchAll(/^< ([\dA-F\s]+):/gm)].map(([, bytes]) => bytes.replace(/\s/g, ""));
    expect(answers).toEqual(["9000", `${HOME}9000`, `${DOCTOR}9000`, protocol === "T=0" ? "6C18" : `${DOCTOR}9000`]);
    card.kill("SIGINT");
    expect(await once(card, "exit")).toEqual([0, null]);
  });
});
