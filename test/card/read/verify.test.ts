import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { showCard } from "../../../tooling/card/read/card-text.js";
import { dumpCard } from "../../../tooling/card/read/dump.js";
import { verifyCard } from "../../../tooling/card/read/verify.js";
import { describeVerification } from "../../../tooling/card/read/verify-text.js";
import { openFileSystem } from "../../../tooling/card/terminal/file-system.js";
import { toHex } from "../../../tooling/codec/bytes.js";
import { UiccsmithError } from "../../../tooling/errors/errors.js";
import type { ApduChannel, Response } from "../../../tooling/script/connection.js";
import { readProgram } from "../../../tooling/system/programs.js";
import { buildApplet } from "../../../tooling/targets/applet/applet.js";
import type { CardTree } from "../../../tooling/tree/tree.js";
import { AWKWARD_FILES, PINS, treeOf } from "../../support/awkward-layout.js";
import { selectFile } from "../../support/card-probe.js";
import { recording } from "../../support/recording.js";
import { scriptedCard } from "../../support/scripted-card.js";
import { hex, useSimulator } from "../../support/simulator.js";

const sim = useSimulator();
const AWKWARD = treeOf(AWKWARD_FILES);
const USIM = '\n  ICCID: { content: "8999901000000000013" }\n  USIM: { IMSI: { content: "001010000000001" } }';

/** Selecting the applet again drops the ADM key that personalising verified. */
async function flashed(...how: Parameters<typeof sim.flashed>) {
  const card = await sim.flashed(...how);
  await hex(card, "00A4040007F055494343010100");
  return card;
}

async function differences(onCard: CardTree, layout: CardTree, native = false) {
  const { differences } = await verifyCard(await flashed(onCard), layout, { native });
  return differences.map(({ label, message }) => `${label}: ${message}`);
}

describe("a card that holds the layout", () => {
  test("matches, with no write and no key that no file needs", async () => {
    const card = recording(await flashed(treeOf(USIM)));
    const verification = await verifyCard(card, treeOf(USIM));
    expect(describeVerification(verification)).toEqual([
      "Keys cannot be read, and these were not tried: pin2, adm1, the PUK of pin1.",
      "The card matches the layout's files: 7 files compared. Some of its keys were not applied or compared.",
    ]);
    expect([card.writes(), card.keyTries()]).toEqual([[], ["002000010831323334FFFFFFFF"]]);
  });

  test("is never called a plain match when a file could not be read", async () => {
    const lines = describeVerification(await verifyCard(await flashed(AWKWARD), AWKWARD));
    expect(lines.slice(0, 3)).toEqual([
      "Not compared:",
      "  TELECOM/6F93: its content was not compared: its rule allows nobody to read it.",
      "  TELECOM/ICE_FF: its content was not compared: it is deactivated.",
    ]);
    expect(lines.at(-1)).toMatch(/^No difference was found, but 2 of \d+ files could not be fully compared/);
  });

  test("is read alike under T=0 through a small APDU buffer", async () => {
    const { differences, state } = await verifyCard(
      await flashed(AWKWARD, { protocol: "T=0", apduBuffer: 133 }),
      AWKWARD,
    );
    expect(differences).toEqual([]);
    expect(toHex(state.get("3F00/7F10/5F91/4F01")?.content ?? new Uint8Array())).toBe(
      `810155A082012C${"5A".repeat(300)}`,
    );
  });

  test("is shown as read from the card, not as the layout has it", async () => {
    const card = await flashed(AWKWARD);
    await hex(card, "002000010831323334FFFFFFFF");
    await selectFile(card, "3F00/7F10/6FE0");
    await hex(card, "00DC020412 410D0A42 0381 11F2 FFFFFFFFFFFFFFFFFFFF".replaceAll(" ", ""));
    const shown = showCard(await verifyCard(card, AWKWARD)).join("\n");
    expect(shown).toMatch(
      /ICE_DN \(6FE0\) {2}linear, 2 × 18 bytes; read always, update pin1\n +1: name: Home, number: \+3364566\n/,
    );
    expect(shown).toContain("2: name: A\\u000D\\u000AB, number: 112");
    expect(shown).toMatch(/ICE_FF .*deactivated\n +not read: it is deactivated/);
  });
});

describe("each kind of difference is named", () => {
  const file = (properties: string, access = "read: always") =>
    treeOf(`\n  2F91: { ${properties}, access: { ${access} } }`);
  const body = 'structure: transparent, hex: "0102"';
  const records = (second: string) => `structure: linear, records: [{ hex: "01" }, { hex: "${second}" }]`;
  const objects = (content: string) => `structure: bertlv, size: 9, hex: "${content}"`;

  test.for([
    [
      body,
      'structure: transparent, hex: "0103"',
      "the content differs from byte 2: it is 0102 on the card and 0103 in the layout.",
    ],
    [records("02"), records("03"), "record 2 differs from byte 1: it is 02 on the card and 03 in the layout."],
    [
      objects("8101AA"),
      objects("8101AA8200"),
      "object 82 differs from byte 1: it is nothing on the card and 8200 in the layout.",
    ],
    [`${body}, size: 3`, body, "it is transparent, 3 bytes on the card and transparent, 2 bytes in the layout."],
    [body, records("02"), "it is transparent, 2 bytes on the card and linear, 2 × 1 bytes in the layout."],
    [`${body}, sfi: 9`, body, "the SFI is 09 on the card and none in the layout."],
    [`${body}, active: false`, body, "it is deactivated on the card and active in the layout."],
    [`${body}, shareable: false`, body, "the file is not shareable on the card and shareable in the layout."],
    [`${body}, proprietary: C00180`, body, "the proprietary data is C0=80 on the card and none in the layout."],
  ])("%s against %s", async ([onCard = "", layout = "", message]) => {
    expect((await differences(file(onCard), file(layout)))[0]).toBe(`2F91: ${message}`);
  });

  test("an access rule, on a native card too", async () => {
    for (const native of [false, true]) {
      expect(
        await differences(file(body, "read: always, update: always"), file(body, "read: always, update: pin2"), native),
      ).toContain("2F91: update access is always on the card and pin2 in the layout.");
    }
  });

  test("a missing directory, once; and a file too many, unless the card is native", async () => {
    const layout = treeOf("\n  7F91: { structure: df, 6F01: { structure: transparent, size: 1 } }");
    const onCard = treeOf("\n  7F92: { structure: df }");
    const ownFiles = async (native: boolean) =>
      (await differences(onCard, layout, native)).filter((line) => line.includes("7F9"));
    expect(await ownFiles(false)).toEqual([
      "7F91: the card lacks it and all its files.",
      "3F00/7F92: the card has it, and the layout does not.",
    ]);
    expect(await ownFiles(true)).toEqual(["7F91: the card lacks it and all its files."]);
  });

  test("a copy where the layout has a link", async () => {
    const two = (second: string) => treeOf(`\n  2F91: { ${body} }\n  2F92: { ${second} }`);
    expect(await differences(two(body), two('link: "2F91"'))).toContain(
      "2F92: its storage is its own on the card and shared with 2F91 in the layout.",
    );
  });

  test("a file that only ADM reads, without its bytes", async () => {
    const [onCard, layout] = ["AA", "BB"].map((byte) =>
      treeOf(`\n  2F91: { structure: transparent, hex: "${byte.repeat(16)}" }`),
    );
    const secrets: string[] = [];
    const card = await flashed(onCard);
    const watched: ApduChannel = {
      async transmit(apdu, options) {
        const response = await card.transmit(apdu, options);
        if (!options?.secret) secrets.push(toHex(response.data));
        return response;
      },
    };
    const verification = await verifyCard(watched, layout);
    expect(verification.differences.map(({ message }) => message)).toEqual([
      "the content differs, and is not shown because it may hold keys.",
    ]);
    expect([...secrets, ...showCard(verification)].join()).not.toContain("AAAA");
  });
});

test("a standard file that only ADM reads is shown, and a session key file is not", async () => {
  const layout = treeOf(`
  TELECOM: { SUME: { content: { title: Services } } }
  USIM:
    KEYS: { hex: "01${"AB".repeat(32)}" }
    5FC0: { structure: df, 4F05: { structure: transparent, hex: "${"CD".repeat(32)}", access: { read: pin1 } } }`);
  const shown = showCard(await verifyCard(await flashed(layout), layout)).join("\n");
  expect(shown).toContain("title: Services");
  expect(shown.match(/not shown/g)).toHaveLength(2);
  expect(shown).not.toMatch(/ABAB|CDCD/);
});

describe("keys", () => {
  test("K and OPc are compared on our applet, and not on a native card", async () => {
    const usim = (k: string, opc: string) =>
      treeOf(`\n  USIM: { auth: { k: "${k.repeat(16)}", opc: "${opc.repeat(16)}" } }`);
    const card = await flashed(usim("11", "22"));
    expect(await verifyCard(card, usim("11", "22"))).toMatchObject({
      differences: [],
      uncomparedKeys: ["pin2", "adm1", "the PUK of pin1"],
    });
    for (const other of [usim("33", "22"), usim("11", "33")]) {
      expect((await verifyCard(card, other)).differences).toMatchObject([
        { label: "USIM", message: "its K or OPc differs." },
      ]);
    }
    for (const options of [{ native: true }, { keys: false }]) {
      const watched = recording(card);
      expect((await verifyCard(watched, usim("33", "33"), options)).uncomparedKeys).toContain("K and OPc of USIM");
      expect(watched.sent.filter((apdu) => apdu.startsWith("0088"))).toEqual([]);
    }
  });

  test("an ICCID that needs a PIN is compared too", async () => {
    const closed = (end: string) => treeOf(`\n  ICCID: { content: "89999010000000000${end}", access: { read: pin1 } }`);
    expect(await differences(closed("13"), closed("21"))).toEqual([
      expect.stringMatching(/^ICCID: the content differs/),
    ]);
  });

  const guarded = `${USIM}\n  2F91: { structure: transparent, size: 1, access: { read: pin1 } }\n  2F92: { structure: transparent, size: 1 }`;

  test("a wrong PIN is tried once, and no other key after it", async () => {
    const card = recording(await flashed(treeOf(guarded, PINS.replace("1234", "4321"))));
    const { differences, unchecked } = await verifyCard(card, treeOf(guarded));
    expect(card.keyTries()).toHaveLength(1);
    expect(differences).toMatchObject([{ label: "pin1", message: expect.stringContaining("tries left: 2") }]);
    expect(unchecked.map(({ label }) => label).sort()).toEqual(["2F91", "2F92", "USIM/IMSI"]);
  });

  test("one of the last two tries is not spent unasked", async () => {
    const card = await flashed(treeOf(USIM));
    await hex(card, "002000010830303030FFFFFFFF");
    const watched = recording(card);
    const { unchecked } = await verifyCard(watched, treeOf(USIM));
    expect(watched.keyTries()).toEqual([]);
    expect(unchecked.at(-1)?.message).toContain("--yes");
  });

  test("none is tried on a card with another ICCID, or when asked not to", async () => {
    const card = recording(await flashed(treeOf(USIM)));
    const other = await verifyCard(card, treeOf(USIM.replace("0013", "0021")));
    const keyless = await verifyCard(card, treeOf(USIM), { keys: false });
    expect(card.keyTries()).toEqual([]);
    expect(other.differences.map(({ label }) => label)).toEqual(["ICCID"]);
    expect(keyless.unchecked.map(({ label }) => label)).toEqual(["USIM/IMSI"]);
  });
});

test("a card without files, or with half of them, differs and is no fault of the reader", async () => {
  const blank = await sim.newCard();
  expect((await openFileSystem(blank)).system).toBe("native");
  await expect(verifyCard(blank, AWKWARD)).rejects.toMatchObject({
    exitCode: 1,
    message: expect.stringContaining("no file system"),
  });
  await expect(openFileSystem(blank, "applet")).rejects.toThrow("does not have the uiccsmith applet");
  const { installation } = buildApplet(AWKWARD, readProgram("uicc"));
  await blank.install(installation);
  await expect(openFileSystem(blank)).rejects.toThrow("has no files yet");
});

test("an applet of a newer format, or another at its AID, is refused", async () => {
  await expect(openFileSystem(scriptedCard(["6F08A5068001028101029000"]))).rejects.toThrow(/format 2.*Update/s);
  await expect(openFileSystem(scriptedCard(["9000"]))).rejects.toThrow(/^Could not select the applet: /);
});

test("a card's damaged answer gives a result or a clear error", async () => {
  const card = await flashed(AWKWARD);
  const jobs = [
    async (channel: ApduChannel) => showCard(await verifyCard(channel, AWKWARD)),
    async (channel: ApduChannel) => (await dumpCard(channel, { keys: AWKWARD.keys })).notes,
  ];
  for (const job of jobs) {
    // The answers of a sound run, played back in order, and one of them damaged.
    const answers: Response[] = [];
    await job({ transmit: async (apdu) => answers[answers.push(await card.transmit(apdu)) - 1] });
    const damage = fc.tuple(
      fc.nat(answers.length - 1),
      fc.nat(40),
      fc.nat(255),
      fc.constantFrom("flip", "cut", "status"),
    );
    await fc.assert(
      fc.asyncProperty(damage, async ([which, at, byte, how]) => {
        let count = 0;
        const transmit = async () => {
          const { data, sw } = answers[count] ?? { data: new Uint8Array(), sw: 0x6a82 };
          expect(count).toBeLessThan(answers.length * 4);
          if (count++ !== which) return { data, sw };
          if (how === "status") return { data, sw: 0x6200 + byte * 9 };
          return {
            sw,
            data:
              how === "cut"
                ? data.subarray(0, at)
                : data.map((old, index) => (index === at % data.length ? byte : old)),
          };
        };
        await job({ transmit }).catch((error) => expect(error).toBeInstanceOf(UiccsmithError));
      }),
      { numRuns: 200 },
    );
  }
});

test("a vendor's key file is in no difference and no listing, though its rule lets a PIN read it", async () => {
  const withKey = (byte: string) =>
    treeOf(`\n  USIM: { AF20: { structure: transparent, hex: "15${byte.repeat(32)}", access: { read: pin1 } } }`);
  const verification = await verifyCard(await flashed(withKey("AA")), withKey("BB"));
  const text = [...describeVerification(verification), ...showCard(verification)].join("\n");
  expect(text).toContain("AF20: the content differs, and is not shown");
  expect(text).not.toMatch(/AAAA|BBBB/);
});
