import { fileURLToPath } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { buildCap } from "../../tooling/cap/build.js";
import { fromHex } from "../../tooling/codec/bytes.js";
import { type AppletCardOptions, appletCard } from "../../tooling/testing/index.js";
import { hex } from "../support/simulator.js";

const APPLET = "F00000000401";
/** The key and the first block of NIST SP 800-38A, F.1.1, and of RFC 4493. */
const SET_KEY = "80020000102B7E151628AED2A6ABF7158809CF4F3C";
const BLOCK = "106BC1BEE22E409F96E93D7E117393172A00";

let cap: Uint8Array;
beforeAll(async () => {
  const options = {
    packageAid: fromHex("F000000004"),
    applets: [{ className: "modern.Modern", aid: fromHex(APPLET) }],
  };
  const sources = fileURLToPath(new URL("modern", import.meta.url));
  ({ cap } = await buildCap([sources], { ...options, javaCard: "3.0.5", int: true }));
});

async function keyed(options?: AppletCardOptions) {
  const card = await appletCard(cap, options);
  await card.selectApplet(APPLET);
  await hex(card, SET_KEY);
  return card;
}

test.each([
  ["a cipher by its parts", `80040000${BLOCK}`, "3AD77BB40D7A3660A89ECAF32466EF97"],
  ["a OneShot digest", "800600000361626300", "BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD"],
  ["a OneShot signature", `80080000${BLOCK}`, "070A16B46B4D4144F79BDD9DD04A287C"],
  ["JCint", "800A0000041234000100", "12360000"],
  ["APDUUtil", "800C0000014300", "07"],
  ["an extended APDU", `801000000003E8${"A5".repeat(1000)}0000`, "A5".repeat(1000)],
])("Java Card 3.0.5 has %s", async (_what, apdu, answer) => {
  expect(await hex(await keyed(), apdu)).toBe(`${answer}9000`);
});

test.each(["3.0.5", "3.1.0", "3.2.0"] as const)("Java Card %s has RandomData.ALG_KEYGENERATION", async (javaCard) => {
  expect(await hex(await keyed({ limits: { javaCard } }), "8012000000")).toBe("069000");
});

test("a reset clears a transient key", async () => {
  const card = await keyed();
  await card.reset();
  await card.selectApplet(APPLET);
  expect(await hex(card, `80040000${BLOCK}`)).toBe("6F00");
  expect(await card.crash()).toMatch(/^javacard.security.CryptoException with reason 2/);
});

test("an endless loop around the library ends too", async () => {
  const card = await keyed();
  expect(await hex(card, "800E0000")).toBe("6F00");
  expect(await card.crash()).toMatch(/after 100000 calls of keys and ciphers/);
});

test("a card without int, or an older one, refuses the package", async () => {
  await expect(keyed({ limits: { int: false } })).rejects.toThrow("uses int, which the card lacks");
  await expect(keyed({ limits: "cref" })).rejects.toThrow(/imports javacard\S+ 1.\d, (and|which) the card/);
});
