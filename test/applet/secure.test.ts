import { describe, expect, test } from "vitest";
import { readCap } from "../../tooling/cap/cap-file.js";
import { flashCard } from "../../tooling/card/flash/flash.js";
import { runScript } from "../../tooling/card/flash/run.js";
import { passes, verifyCard } from "../../tooling/card/read/verify.js";
import { toHex } from "../../tooling/codec/bytes.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { authenticate, openAppletChannel } from "../../tooling/globalplatform/secure-channel.js";
import { loadTree } from "../../tooling/layout/load.js";
import { readScript } from "../../tooling/script/formats/read.js";
import type { SimulatedCardOptions } from "../../tooling/simulator/options.js";
import { readApplet } from "../../tooling/system/programs.js";
import { Aid } from "../../tooling/targets/aids.js";
import { buildArtifacts } from "../../tooling/targets/build.js";
import { scriptFiles } from "../../tooling/targets/scripts.js";
import { recording } from "../support/recording.js";
import { secretsIn, secretTree as tree } from "../support/secret-layout.js";
import { hex, interrupted, useSimulator } from "../support/simulator.js";

const sim = useSimulator();
const gp = { keys: TEST_KEYS };
const SELECT = "00A4040007F055494343010100";
const secure = await buildArtifacts(tree, { secure: true });
const [VERIFY, FIRST_BLOCK] = secure.perso.commands.slice(1).map(({ apdu }) => toHex(apdu));

async function emptyInstance(options?: SimulatedCardOptions) {
  const card = await sim.newCard(options);
  await card.install(secure.installation);
  await hex(card, SELECT);
  return card;
}

test.for(["full", "core"] as const)("only the secure %s edition imports org.globalplatform, 1.0", (edition) => {
  const imported = (secure: boolean) =>
    readCap(readApplet(edition, secure).cap).imports.filter(({ aid }) => toHex(aid) === "A00000015100");
  expect(imported(false)).toEqual([]);
  expect(imported(true)).toMatchObject([{ version: { major: 1, minor: 0 } }]);
});

describe("a secure instance", () => {
  test("says so when it is selected", async () => {
    expect(await hex(await emptyInstance(), SELECT)).toBe("6F0BA5098001018101008301019000");
  });

  test("takes no image in the clear: not with the ADM key, beside an open channel, or when finished", async () => {
    const card = await emptyInstance();
    expect([await hex(card, VERIFY), await hex(card, FIRST_BLOCK)]).toEqual(["9000", "6982"]);
    await openAppletChannel(card, Aid.APPLET, gp);
    expect(await hex(card, FIRST_BLOCK)).toBe("6982");
    await runScript(card, secure.perso, { gp });
    expect([await hex(card, FIRST_BLOCK), await hex(card, `A0${FIRST_BLOCK.slice(2)}`)]).toEqual(["6982", "6D00"]);
    await hex(card, "0070000001");
    await hex(card, `01${SELECT.slice(2)}`);
    expect(await hex(card, `81${FIRST_BLOCK.slice(2)}`)).toBe("6982");
    expect((await verifyCard(card, tree)).differences).toEqual([]);
  });

  test("takes none that only claims to be wrapped, and none without the ADM key", async () => {
    const card = await emptyInstance();
    const channel = await openAppletChannel(card, Aid.APPLET, gp);
    expect(await hex(channel, FIRST_BLOCK)).toBe("6982");
    expect(await hex(channel, VERIFY)).toBe("9000");
    expect(await hex(card, `84${FIRST_BLOCK.slice(2)}`)).toBe("6982");
    // That has ended the session.
    expect(await hex(channel, FIRST_BLOCK)).toBe("6982");
  });

  test.for(["none", "mac", "enc+rmac"] as const)("refuses the level %s, at no cost to the keys", async (security) => {
    const card = await emptyInstance();
    const opening = authenticate(card, { aid: Aid.APPLET, scp02Options: [] }, { ...gp, security });
    await expect(opening).rejects.toMatchObject({ sw: 0x6a86 });
    expect((await card.inspect()).failedAuthentications).toBe(0);
  });

  test("ends its channel when it is selected again", async () => {
    const card = await emptyInstance();
    const channel = await openAppletChannel(card, Aid.APPLET, gp);
    await hex(card, SELECT);
    expect(await hex(channel, VERIFY)).toBe("6982");
  });

  // TS 102 221 7.3.1.1.4: with its MAC a read is of case 4, so P3 is Lc and the terminal cannot follow a 6Cxx.
  test.for(["T=0", "T=1"] as const)("answers a wrapped read under %s", async (protocol) => {
    const card = await emptyInstance({ protocol });
    await runScript(card, secure.perso, { gp });
    const channel = await openAppletChannel(card, Aid.APPLET, gp);
    await hex(channel, "00A4000C022FE2");
    expect(await hex(channel, "00B0000000")).toBe("989909010000000010F39000");
    await hex(channel, "00A4000C022F00");
    expect(await hex(channel, "00B2000200")).toMatch(/^61..4F10A0000000871002.*9000$/);
    expect(await hex(channel, "80F2000000")).toMatch(/^62..8202782183023F00.*9000$/);
  });

  test("refuses a block that its APDU buffer cannot hold", async () => {
    const card = await emptyInstance({ apduBuffer: 133 });
    await expect(runScript(card, secure.perso, { gp })).rejects.toMatchObject({ sw: 0x6700 });
  });
});

describe("flash", () => {
  test.for<SimulatedCardOptions>([{}, { protocol: "T=0", manager: { scp: "02" } }])(
    "sends no secret in the clear, not in reading back either: %j",
    async (options) => {
      const card = recording(await sim.newCard(options));
      const { verification } = await flashCard(card, tree, { gp, secure: true, strict: true });
      expect(passes(verification, true)).toBe(true);
      expect((await flashCard(card, tree, { gp, secure: true })).steps).toEqual([]);
      expect(secretsIn(card.sent.join("\n"))).toEqual([]);
    },
  );

  test.for([{ edition: "core" }, { embed: true }] as const)("with %j", async (options) => {
    const { tree: ice } = await loadTree("examples/ice-minimal.json");
    const card = await sim.newCard();
    expect((await flashCard(card, ice, { gp, secure: true, ...options })).verification.differences).toEqual([]);
    expect(await hex(card, SELECT)).toMatch(/8301019000$/);
  });

  test("finishes an image that was interrupted, and only with --secure", async () => {
    const whole = recording(await sim.newCard());
    await flashCard(whole, tree, { gp, secure: true });
    const at = whole.sent.findIndex((apdu) => apdu.startsWith("84E280")) + 1;
    const card = await sim.newCard();
    await expect(flashCard(interrupted(card, { at }), tree, { gp, secure: true })).rejects.toThrow(/pulled/);
    const again = recording(card);
    await expect(flashCard(again, tree, { gp })).rejects.toThrow(/only inside a secure channel/);
    const { steps, verification } = await flashCard(again, tree, { gp, secure: true });
    expect([steps.map(({ action }) => action), verification.differences]).toEqual([["personalise"], []]);
    expect(secretsIn(again.sent.join("\n"))).toEqual([]);
  });

  test("does not take an instance without a channel for a secure one", async () => {
    const card = recording(await sim.flashed(tree));
    await expect(flashCard(card, tree, { gp, secure: true })).rejects.toThrow(/installed without --secure/);
    expect([...card.writes(), ...card.keyTries()]).toEqual([]);
  });

  test("refuses what would go unencrypted", async () => {
    const card = recording(await sim.newCard());
    await expect(flashCard(card, tree, { gp: { ...gp, security: "mac" }, secure: true })).rejects.toThrow(/encryption/);
    await expect(flashCard(card, tree, { gp, secure: true, update: true })).rejects.toThrow(/--update/);
    expect(card.writes()).toEqual([]);
  });
});

describe("run", () => {
  test("takes the written scripts through both channels", async () => {
    const card = recording(await sim.newCard());
    for (const { name, content } of scriptFiles(secure, ["apdu"]).files) {
      await runScript(card, readScript(content, name), { gp });
    }
    expect(secretsIn(card.sent.join("\n"))).toEqual([]);
    expect((await verifyCard(card, tree)).differences).toEqual([]);
  });

  test("guards the ADM key's last tries inside the channel", async () => {
    const card = await emptyInstance();
    while (!(await hex(card, "0020000A083030303030303030")).endsWith("63C2"));
    await expect(runScript(card, secure.perso, { gp })).rejects.toThrow(/2 tries left, so it was not tried/);
  });

  test("opens no channel to an applet that was not selected", async () => {
    const card = recording(await sim.newCard());
    const script = readScript(`${FIRST_BLOCK} # expect=9000 secure-channel to-applet`, "own.apdu");
    await expect(runScript(card, script, { gp })).rejects.toThrow(/has selected none/);
    expect(card.sent).toEqual([]);
  });
});
