import { createPublicKey, verify } from "node:crypto";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { fromHex } from "../../tooling/codec/bytes.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { openManager } from "../../tooling/globalplatform/manager.js";
import { openSecureChannel } from "../../tooling/globalplatform/secure-channel.js";
import { openSimulatedCard } from "../../tooling/simulator/session.js";
import { installAll } from "../../tooling/testing/caps.js";
import {
  type AppletCard,
  appletCard,
  flashedCard,
  PowerCut,
  statusMatchers,
  tearAtEachWrite,
} from "../../tooling/testing/index.js";
import { ROOT } from "../support/cli.js";
import { scratch } from "../support/scratch.js";
import { hex } from "../support/simulator.js";
import { buildWallet, CRASH_LINE, WALLET, Wallet } from "./wallet.js";

expect.extend(statusMatchers);

let cap: Uint8Array;
beforeAll(async () => {
  ({ cap } = await buildWallet());
});

async function wallet(options?: Parameters<typeof appletCard>[1]) {
  const card = await appletCard({ cap, params: "0A" }, options);
  await card.selectApplet(WALLET);
  return card;
}

async function show(card: AppletCard) {
  await card.selectApplet(WALLET);
  return (await hex(card, Wallet.SHOW)).slice(0, -4);
}

test("transmit and exchange work apart from their card", async () => {
  const { transmit, exchange } = await wallet();
  expect(await transmit(Wallet.SHOW)).toSucceed();
  expect([...(await exchange(fromHex(Wallet.SHOW)))]).toEqual([0x0a, 0, 0, 0, 0x90, 0]);
});

test("a CAP file runs by its path, beside a layout of either kind", async () => {
  const caps = join(scratch({ "wallet.cap": cap }), "wallet.cap");
  for (const target of ["applet", "native"] as const) {
    const card = await flashedCard(join(ROOT, "examples/ice.yaml"), { caps, target });
    expect(await show(card)).toBe("00000000");
    await card.reset();
    expect(await card.readRecord("TELECOM/ICE_DN", 1)).toMatchObject({ name: "My Wife" });
  }
});

test("instances have AIDs and parameters of their own", async () => {
  const card = await appletCard({ cap, instances: [{ params: "0A" }, { aid: "F00000000302", params: "05" }] });
  expect(await show(card)).toBe("0A000000");
  await card.selectApplet("F00000000302");
  expect(await hex(card, Wallet.SHOW)).toBe("140000009000");
});

describe.each(["T=0", "T=1"] as const)("power under %s", (protocol) => {
  test("a command counts its writes, and a cut stops it before one", async () => {
    const card = await wallet({ protocol });
    await card.transmit(Wallet.SHOW);
    expect(await card.cost()).toMatchObject({ writes: 0, allocations: 0 });
    card.tear(3);
    expect(await card.transmit(Wallet.MOVE)).toSucceed();
    expect(await card.cost()).toMatchObject({ writes: 2 });
    card.tear(2);
    await expect(card.transmit(Wallet.MOVE)).rejects.toThrow(PowerCut);
    expect(await card.transmit(Wallet.SHOW)).toHaveStatus("6D00");
    expect(await show(card)).toBe("08010000");
  });

  test.each([
    ["without a transaction", Wallet.MOVE, ["0A000000", "09000000"]],
    ["in one, whose commit is a write", Wallet.MOVE_SAFELY, ["0A000000", "0A000000", "0A000000"]],
    ["a copy that is not atomic", Wallet.NOTE, ["0A005A5A"]],
    [
      "two commands",
      (card) => card.transmit(Wallet.MOVE).then(() => card.transmit(Wallet.MOVE)),
      ["0A000000", "09000000", "09010000", "08010000"],
    ],
  ])("a cut at each write: %s", async (_what, command, states) => {
    const card = await wallet({ protocol });
    const seen: string[] = [];
    const writes = await tearAtEachWrite(card, command, async (torn) => seen.push(await show(torn)), { rubbish: true });
    expect([writes, seen]).toEqual([states.length, states]);
    expect(await hex(card, Wallet.SHOW)).toBe("0A0000009000");
  });
});

test("a failed check says which write it was", async () => {
  const check = async (torn: AppletCard) => expect(await show(torn)).toBe("0A000000");
  await expect(tearAtEachWrite(await wallet(), Wallet.MOVE, check)).rejects.toThrow(
    /^With the power cut before write 2/,
  );
});

describe("a crash", () => {
  test("is told with its source line, by the card and by the matchers", async () => {
    const card = await wallet();
    const response = await card.transmit(Wallet.CRASH);
    const place = new RegExp(`NullPointerException at wallet.Wallet.answer \\(.*Wallet.java:${CRASH_LINE}\\)`);
    expect(await card.crash()).toMatch(place);
    expect(() => expect(response).toSucceed()).toThrow(place);
    await card.transmit(Wallet.SHOW);
    expect(await card.crash()).toBeUndefined();
  });

  test("shows even if the applet catches it", async () => {
    const card = await wallet();
    expect(await card.transmit(Wallet.HIDE_CRASH)).toSucceed();
    expect(await card.crash()).toMatch(/^caught: java.lang.NullPointerException at wallet/);
  });

  test("in install fails the card", async () => {
    await expect(appletCard({ cap, params: "00" })).rejects.toThrow(
      /6A80.*\n.*ArithmeticException at wallet.Wallet.install/,
    );
  });

  test("ends an endless loop at the limit", async () => {
    const card = await wallet({ limits: { bytecodes: 5000 } });
    expect(await card.transmit(Wallet.LOOP)).toHaveStatus("6F00");
    expect(await card.crash()).toMatch(/^the command had not ended after 5000 bytecodes/);
    expect(await show(card)).toBe("0A000000");
  });

  test("does not pass off an earlier line as the place where a limit stopped it", async () => {
    const places = [];
    for (const bytecodes of [5000, 5001, 5002, 5003]) {
      const card = await wallet({ limits: { bytecodes } });
      await card.transmit(Wallet.LOOP);
      places.push(await card.crash());
    }
    expect(places).toContainEqual(expect.stringMatching(/at wallet.Wallet.answer \(after .*Wallet.java:\d+\)/));
  });

  test("ends a loop that spends its time inside the API", async () => {
    const card = await wallet();
    expect(await card.transmit(Wallet.FILL_FOR_EVER)).toHaveStatus("6F00");
    expect(await card.crash()).toMatch(/^the command had not ended after passing 500000000 bytes to the API at wallet/);
    expect(await show(card)).toBe("0A000000");
  });

  test("in a recursion lists the callers", async () => {
    const card = await wallet();
    await card.transmit(Wallet.RECURSE);
    expect(await card.crash()).toMatch(/overflowed at wallet[^,]+(, from wallet[^,]+){5}$/);
  });
});

test("what is neither a path nor bytes is refused as a CAP file", async () => {
  for (const wrong of [new URL("file:///wallet.cap"), undefined, { path: "wallet.cap" }]) {
    await expect(appletCard([cap, wrong as never])).rejects.toThrow("CAP file 2 must be a path, bytes, or an object");
  }
});

test("a card that is too small refuses, with the reason", async () => {
  await expect(wallet({ limits: { persistent: 100 } })).rejects.toThrow(/6A84.*\n.*needs \d+ bytes, and 100 are free/);
  await expect(wallet({ limits: { deselectRam: 71 } })).rejects.toMatchObject({ sw: 0x6a84 });
  await expect(wallet({ limits: { cryptography: false } })).rejects.toThrow("CryptoException with reason 3");
  await expect(wallet({ limits: { stack: 1 } })).rejects.toThrow("The limit stack must be a whole number from 16");
});

test("each card makes a key of its own, and a copy keeps signing with the old one", async () => {
  const [card, other] = [await wallet(), await wallet()];
  for (const each of [card, other]) await each.transmit(Wallet.GENERATE);
  const { data: modulus } = await card.transmit(Wallet.MODULUS);
  expect((await other.transmit(Wallet.MODULUS)).data).not.toEqual(modulus);
  const copy = await card.copy();
  await card.transmit(Wallet.GENERATE);
  const key = createPublicKey({
    key: { kty: "RSA", n: Buffer.from(modulus).toString("base64url"), e: "AQAB" },
    format: "jwk",
  });
  const isValid = async (each: AppletCard) =>
    verify("sha1", Buffer.from("abc"), key, (await each.transmit(Wallet.SIGN)).data);
  expect([await isValid(copy), await isValid(card)]).toEqual([true, false]);
});

test.each(["02", "03"] as const)(
  "a saved card keeps keys, torn commands, channels, limits and SCP%s work",
  async (scp) => {
    const options = { file: join(scratch(), "card"), manager: { scp } };
    const { card } = await openSimulatedCard({ ...options, limits: { bytecodes: 5000 } });
    await installAll(card, [cap]);
    await hex(card, Wallet.SELECT);
    expect(await hex(card, Wallet.FILL)).toBe("6982");
    await openSecureChannel(card, { keys: TEST_KEYS });
    const channel = await openSecureChannel(card, { keys: TEST_KEYS, domain: fromHex(WALLET) });
    expect(await hex(channel, Wallet.FILL)).toBe("9000");
    await hex(card, Wallet.GENERATE);
    const modulus = await hex(card, Wallet.MODULUS);
    card.tear(2);
    await expect(hex(card, Wallet.MOVE)).rejects.toThrow(PowerCut);
    for (const apdu of ["0070000001", `01${Wallet.SELECT.slice(2)}`, `81${Wallet.NOTE.slice(2)}`])
      await hex(card, apdu);
    const { digest } = await card.inspect();
    await card.close();

    for (const _twice of [1, 2]) {
      const { card: later } = await openSimulatedCard(options);
      expect((await later.inspect()).digest).toBe(digest);
      expect(await (await openManager(later, { keys: TEST_KEYS })).list()).toHaveLength(3);
      await hex(later, Wallet.SELECT);
      expect([await hex(later, Wallet.SHOW), await hex(later, Wallet.MODULUS)]).toEqual(["290012349000", modulus]);
      await hex(later, Wallet.LOOP);
      expect((await later.cost()).fault).toMatch(/after 5000 bytecodes at wallet.Wallet/);
      await later.close();
    }
  },
);
