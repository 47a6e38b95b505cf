import { createCipheriv } from "node:crypto";
import { describe, expect, it } from "vitest";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { AesKey } from "../../tooling/globalplatform/ciphers.js";
import { diversify } from "../../tooling/globalplatform/diversify.js";
import { authenticate } from "../../tooling/globalplatform/secure-channel.js";
import { SecureChannelError } from "../../tooling/globalplatform/session.js";
import { scriptedCard } from "../support/scripted-card.js";
import { hex } from "../support/simulator.js";
import { S16, TRANSCRIPTS, type Transcript } from "./transcripts.js";

const DOMAIN = { aid: fromHex("A000000151000000"), scp02Options: [] };

function open(card: ReturnType<typeof scriptedCard>, { keys, security, initialize }: Transcript, domain = DOMAIN) {
  const [enc, mac, dek] = keys.map(fromHex);
  const request = fromHex(initialize);
  const options = { keys: { enc, mac, dek, version: request[2] }, security };
  return authenticate(card, domain, options, (length) => request.subarray(5, 5 + length));
}

/** An error carries no R-MAC, so it stands in for each answer that was not recorded. */
function answersOf({ answer, commands }: Transcript) {
  return [`${answer}9000`, "9000", ...commands.map(([, , recorded = "6A88"]) => recorded)];
}

const named = (name: string) => TRANSCRIPTS.find((transcript) => transcript.name === name) as Transcript;

describe("published sessions", () => {
  it.each(TRANSCRIPTS)("$name", async (transcript) => {
    const card = scriptedCard(answersOf(transcript));
    const channel = await open(card, transcript);
    for (const [clear, , , clearAnswer = "6A88"] of transcript.commands)
      expect(await hex(channel, clear)).toBe(clearAnswer);

    // Where an R-MAC comes back we add the Le that pySim leaves out. No MAC covers it.
    const withLe = (clear: string, wire: string) =>
      /\+r/.test(transcript.security) && !clear.endsWith("00") ? `${wire}00` : wire;
    const wire = transcript.commands.map(([clear, wrapped]) => withLe(clear, wrapped));
    expect(card.sent).toEqual([transcript.initialize, transcript.authenticate, ...wire]);
  });

  it("sends a long challenge to a card that refuses the short one for its length", async () => {
    const card = scriptedCard(["6700", ...answersOf(S16)]);
    const channel = await open(card, S16);
    for (const [clear] of S16.commands) await hex(channel, clear);
    expect(card.sent.slice(1)).toEqual([S16.initialize, S16.authenticate, ...S16.commands.map(([, wire]) => wire)]);
    expect(channel.maxData).toBe(223);
  });
});

describe("a session that goes wrong", () => {
  it.each(TRANSCRIPTS)("stops at a wrong card cryptogram: $name", async (transcript) => {
    const answer = fromHex(transcript.answer);
    answer[25] ^= 1;
    const card = scriptedCard([`${toHex(answer)}9000`]);
    await expect(open(card, transcript)).rejects.toThrow(/keys are wrong.*KIC is ENC, KID is MAC and KIK is DEK/s);
    expect(card.sent).toEqual([transcript.initialize]);
  });

  it("refuses an answer with any one byte changed, and sends nothing more", async () => {
    const transcript = named("pySim: SCP03, AES-128, enc+renc");
    const [[clear, , recorded = ""]] = transcript.commands;
    for (let index = 0; index < recorded.length / 2 - 2; index++) {
      const changed = fromHex(recorded);
      changed[index] ^= 0x10;
      const card = scriptedCard([...answersOf(transcript).slice(0, 2), toHex(changed)]);
      const channel = await open(card, transcript);
      await expect(hex(channel, clear)).rejects.toThrow("wrong R-MAC");
      await expect(hex(channel, clear)).rejects.toThrow("broke at an earlier command");
      expect(card.sent).toHaveLength(3);
    }
  });

  it("refuses a success that lacks its R-MAC", async () => {
    const transcript = named("pySim: SCP03, AES-128, mac+rmac");
    const channel = await open(scriptedCard([`${transcript.answer}9000`, "9000", "9000"]), transcript);
    await expect(hex(channel, "80F22002")).rejects.toThrow("wrong R-MAC");
  });

  it("gives a clear error for an answer of any length, without going on to EXTERNAL AUTHENTICATE", async () => {
    for (const transcript of [named("pySim: SCP02, mac"), named("pySim: SCP03, AES-128, enc")]) {
      for (let length = 0; length < 50; length++) {
        if (length * 2 === transcript.answer.length || (length === 29 && transcript.answer.length === 64)) continue;
        const card = scriptedCard([`${transcript.answer.padEnd(100, "0").slice(0, length * 2)}9000`]);
        await expect(open(card, transcript)).rejects.toBeInstanceOf(SecureChannelError);
        expect(card.sent).toHaveLength(1);
      }
    }
  });

  it("names SCP01, and an SCP02 option that it does not speak", async () => {
    const transcript = named("pySim: SCP02, mac");
    const scp01 = scriptedCard([`${transcript.answer.replace("7002", "7001")}9000`]);
    await expect(open(scp01, transcript)).rejects.toThrow(/speaks SCP01.*--via gp/s);
    const other = open(scriptedCard([`${transcript.answer}9000`]), transcript, { ...DOMAIN, scp02Options: [0x05] });
    await expect(other).rejects.toThrow("SCP02 with i=05");
  });

  it("keeps within the data field that the domain announces", async () => {
    const transcript = named("C library: SCP02 i=15, enc");
    const card = scriptedCard(answersOf(transcript));
    const channel = await open(card, transcript, { ...DOMAIN, maxData: 128 });
    expect(channel.maxData).toBe(119);
    await expect(hex(channel, `80E8000078${"00".repeat(120)}`)).rejects.toThrow("does not fit the secure channel");
    expect(card.sent).toHaveLength(2);
  });
});

describe("ciphers", () => {
  // RFC 4493, section 4.
  const message =
    "6BC1BEE22E409F96E93D7E117393172AAE2D8A571E03AC9C9EB76FAC45AF8E51" +
    "30C81C46A35CE411E5FBC1191A0A52EFF69F2445DF4F9B17AD2B417BE66C3710";
  it.each([
    [0, "BB1D6929E95937287FA37D129B756746"],
    [16, "070A16B46B4D4144F79BDD9DD04A287C"],
    [40, "DFA66747DE9AE63030CA32611497C827"],
    [64, "51F0BEBF7E3B9D92FC49741779363CFE"],
  ])("gives RFC 4493's CMAC of %i bytes", (length, mac) => {
    expect(
      toHex(new AesKey(fromHex("2B7E151628AED2A6ABF7158809CF4F3C")).cmac(fromHex(message).subarray(0, length))),
    ).toBe(mac);
  });

  // Key check values from GlobalPlatformPro's TestPlaintextKeys.java (Martin Paljak).
  it.each([
    ["emv", 16, "C33013 6F4CA6 BB8179"],
    ["visa2", 16, "2BE598 58DA38 3C328E"],
    ["kdf3", 16, "E79C05 D1BD77 3FDE8C"],
    ["kdf3", 24, "1DE8EA 47C00C C04D76"],
    ["kdf3", 32, "2972D2 036F94 5D57B8"],
  ] as const)("diversifies by %s from %i bytes", (diversification, length, checkValues) => {
    const master = Uint8Array.from({ length }, (_, i) => 0x40 + i);
    const keys = diversify({ enc: master, mac: master, dek: master, diversification }, fromHex("00010203040506070809"));
    const [cipher, block] =
      diversification === "kdf3" ? [`aes-${length * 8}-ecb`, Buffer.alloc(16, 1)] : ["des-ede-ecb", Buffer.alloc(8)];
    const checkValue = (key: Uint8Array) => toHex(createCipheriv(cipher, key, null).update(block).subarray(0, 3));
    expect([keys.enc, keys.mac, keys.dek].map(checkValue).join(" ")).toBe(checkValues);
  });
});
