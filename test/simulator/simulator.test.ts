import { beforeAll, describe, expect, test } from "vitest";
import { readCap } from "../../tooling/cap/cap-file.js";
import { chunks, concat, fromHex, hexOf, lv, toHex } from "../../tooling/codec/bytes.js";
import { tlv } from "../../tooling/codec/tlv.js";
import { DesKey } from "../../tooling/globalplatform/ciphers.js";
import { type Installation, installScript } from "../../tooling/globalplatform/install.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { Scp02Session } from "../../tooling/globalplatform/scp02.js";
import { openSecureChannel } from "../../tooling/globalplatform/secure-channel.js";
import { encodeApdu } from "../../tooling/script/apdu.js";
import type { ApduChannel } from "../../tooling/script/connection.js";
import { send } from "../../tooling/script/send.js";
import type { SimulatedCardOptions } from "../../tooling/simulator/simulator.js";
import { hex, interrupted, useSimulator } from "../support/simulator.js";
import { transparent, tree } from "../support/trees.js";
import { APPLET, buildProbe, PACKAGE, Probe, SELECT_PROBE } from "./probe.js";

const sim = useSimulator();
let probe: Installation;
beforeAll(async () => {
  probe = await buildProbe();
});

const SELECT_MANAGER = "00A4040008A000000151000000";

async function probed(options?: SimulatedCardOptions, more: Partial<Installation> = {}) {
  const card = await sim.newCard(options);
  await card.install({ ...probe, ...more });
  expect(await hex(card, SELECT_PROBE)).toBe("9000");
  return card;
}

describe("the runtime", () => {
  test("two cards share no static field, no object and no transient memory", async () => {
    const [first, second] = [await probed(), await probed()];
    for (const count of ["01", "02", "03"]) expect(await hex(first, Probe.COUNT)).toBe(`${count.repeat(4)}9000`);
    expect(await hex(second, Probe.COUNT)).toBe("010101019000");
    await second.reset();
    expect(await hex(first, Probe.COUNT)).toBe("040404049000");
  });

  test("deselection and reset each clear their own memory", async () => {
    const card = await probed();
    await hex(card, Probe.COUNT);
    await hex(card, SELECT_MANAGER);
    await hex(card, SELECT_PROBE);
    expect(await hex(card, Probe.COUNT)).toBe("020202019000");
    await card.reset();
    expect(await hex(card, Probe.COUNT)).toBe("6D00");
    await hex(card, SELECT_PROBE);
    expect(await hex(card, Probe.COUNT)).toBe("030301019000");
  });

  test("a PIN does not stay verified across a reset", async () => {
    const card = await sim.nativeUicc(
      tree([transparent(0x2f10, "AB", { security: { form: "referenced", arrFid: 0x2f06, record: 4 } })]),
    );
    const read = async () => (await hex(card, "00A4000C022F10")) + (await hex(card, "00B0000001"));
    expect(await hex(card, "002000010831323334FFFFFFFF")).toBe("9000");
    expect(await read()).toBe("9000AB9000");
    await card.reset();
    expect(await read()).toBe("90006982");
  });

  test("an applet gets its AID, privileges and C9 value, and with Card Reset needs no SELECT", async () => {
    const card = await probed({}, { privileges: 0x04 });
    await card.reset();
    expect(await hex(card, Probe.INSTALL_DATA)).toBe(`06${APPLET}01040212349000`);
  });

  // GlobalPlatform 2.3.1, 6.6.2: only deleting its holder or revoking it gives Card Reset back to the card manager.
  test("a locked applet keeps Card Reset", async () => {
    const card = await probed({}, { privileges: 0x04 });
    const manager = await openSecureChannel(card, { keys: TEST_KEYS });
    expect(await hex(manager, `80F0408006${APPLET}`)).toBe("9000");
    expect(await hex(manager, "80F28000024F0000")).toBe("08A0000001510000000F9A9000");
    const second = "F00000000102";
    expect(await hex(manager, `80E60C001A05${PACKAGE}06${APPLET}06${second}010402C90000`)).toBe("6985");
    const installing = card.instantiate({ ...probe, instanceAid: fromHex(second), privileges: 0x04 });
    await expect(installing).rejects.toMatchObject({ sw: 0x6985 });
    expect(await hex(manager, `80E60C001A05${PACKAGE}06${APPLET}06${second}010002C90000`)).toBe("009000");
  });

  test("a SELECT that names no applet reaches the selected one", async () => {
    const card = await probed();
    expect(await hex(card, "00A4040407A0000000871002")).toBe("6D00");
    expect(await hex(card, `00A40400C8${"F0".repeat(200)}`)).toBe("6D00");
    await hex(card, SELECT_MANAGER);
    expect(await hex(card, "00A4040407A0000000871002")).toBe("6A82");
    expect(await hex(card, "00A4040005F000000001")).toBe("9000");
  });

  test.each(["80", "801400", "8014900002AA", "8014900001AABBCC", "80149000000001AA"])("%s gets 6700", async (apdu) => {
    for (const protocol of ["T=0", "T=1"] as const) {
      expect(toHex(await (await probed({ protocol })).exchange(fromHex(apdu)))).toBe("6700");
    }
  });

  test.each([
    ["T=1", undefined, "00FF010501"],
    ["T=1", 133, "0080008501"],
    ["T=0", 133, "0080008500"],
  ] as const)("%s with buffer %s carries the longest APDU", async (protocol, apduBuffer, firstPiece) => {
    const card = await probed({ protocol, apduBuffer });
    const data = toHex(Uint8Array.from({ length: 255 }, (_, i) => i));
    expect(await hex(card, `${Probe.ECHO}9000FF${data}00`)).toBe(`${data}9000`);
    expect(await hex(card, `${Probe.PIECES}FF${data}00`)).toBe(`${firstPiece}9000`);
  });

  test("under T=0 a reader sees 61xx, 6Cxx and a warning without data, and callers at once do not mix", async () => {
    const card = await probed({ protocol: "T=0" });
    const raw = async (tpdu: string) => toHex(await card.exchange(fromHex(tpdu)));
    expect([await raw(`${Probe.ECHO}900002AABB`), await raw("00C0000002")]).toEqual(["6102", "AABB9000"]);
    expect([await raw(`${Probe.ECHO}628301AA`), await raw("00C0000001")]).toEqual(["6283", "AA9000"]);
    expect([await raw("8012000000"), await raw(Probe.COUNT)]).toEqual(["6C04", "010101019000"]);
    const echoes = ["11", "22", "33"].map((byte) => hex(card, `${Probe.ECHO}900001${byte}00`));
    expect(await Promise.all(echoes)).toEqual(["119000", "229000", "339000"]);
  });

  // ISO/IEC 7816-3 8.2: each TD byte names a protocol and says which interface bytes follow.
  test.each([
    ["T=0", [0, 15]],
    ["T=1", [1, 1, 15]],
  ] as const)("the ATR for %s offers no other", async (protocol, offered) => {
    const [, ...body] = await (await sim.newCard({ protocol })).reset();
    const follow = (byte: number) => [0x10, 0x20, 0x40, 0x80].filter((bit) => byte & bit).length;
    const protocols = [];
    let at = 0;
    while (body[at] & 0x80) {
      at += follow(body[at]);
      protocols.push(body[at] & 0x0f);
    }
    expect(protocols).toEqual(offered);
    expect(body).toHaveLength(at + follow(body[at]) + 1 + (body[0] & 0x0f) + 1);
    expect(body.reduce((check, byte) => check ^ byte)).toBe(0);
  });

  // TS 102 221 8.7 and annex D: the last byte of the card capabilities, tag 73, counts the channels beyond the first.
  test("the ATR states as many logical channels as the card opens", async () => {
    const card = await sim.newCard();
    const stated = (await card.reset()).at(-2) ?? 0;
    let opened = 0;
    while ((await hex(card, "0070000001")).endsWith("9000")) opened++;
    expect([stated & 0x07, stated & 0x10]).toEqual([opened, 0x10]);
  });

  test("an exception that escapes is 6F00, and inspect says where", async () => {
    const card = await probed();
    expect(await hex(card, Probe.FAULT)).toBe("6F00");
    expect((await card.inspect()).lastFault).toMatch(
      /^java.lang.ArrayIndexOutOfBoundsException at probe.Probe.process \(.*Probe.java:\d+\)$/,
    );
  });

  test("an aborted write is undone, and inspect measures what lasts", async () => {
    const card = await probed();
    const before = await card.inspect();
    await hex(card, `${Probe.GIVE}000202`);
    await hex(card, Probe.ABORT);
    expect(await card.inspect()).toEqual(before);
    expect(await hex(card, Probe.COUNT)).toBe("010101019000");
    expect((await card.inspect()).digest).not.toBe(before.digest);
    expect(await hex(card, `${Probe.FREE_MEMORY}400C02`)).toBe("7FFF9000");
    // The new array takes the place of one of 12 bytes.
    expect(await card.inspect()).toMatchObject({
      persistentBytes: before.persistentBytes + 0x4000,
      leakedBytes: 8 + 12,
      transientBytes: 257,
    });
  });

  test("a pulled card loses its RAM and, on request, only the answer", async () => {
    const card = await probed({}, { privileges: 0x04 });
    const pulled = interrupted(card, { at: 2, executed: true });
    await hex(pulled, Probe.COUNT);
    await expect(hex(pulled, Probe.COUNT)).rejects.toThrow("pulled out");
    await expect(pulled.reset()).rejects.toThrow("pulled out");
    expect(await hex(card, Probe.COUNT)).toBe("030301019000");
  });

  test("a closed card and wrong options get a plain message", async () => {
    const card = await sim.newCard();
    await card.close();
    await expect(hex(card, SELECT_MANAGER)).rejects.toThrow("The simulated card is closed.");
    await expect(sim.newCard({ manager: { scp: "02", i: 0x70 } })).rejects.toThrow("has an i of 15, 55");
  });
});

describe("the card manager", () => {
  const field = (value: string) => toHex(lv(fromHex(value)));
  const withData = (header: string, data: string) => header + field(data);
  const forLoad = (aid = PACKAGE, hash = "") => withData("80E60200", `${field(aid)}00${field(hash)}0000`);
  const forInstall = ({ instance = APPLET, privileges = "00", parameters = "C900", p1 = "0C" } = {}) =>
    withData(`80E6${p1}00`, `${[PACKAGE, APPLET, instance, privileges, parameters].map(field).join("")}00`);

  async function managed(options: SimulatedCardOptions = {}) {
    const card = await sim.newCard(options);
    return { card, channel: await openSecureChannel(card, { keys: TEST_KEYS }) };
  }

  /** The status word of the last block. */
  async function load(channel: ApduChannel, loadFile = readCap(probe.program.cap).loadFile, request = forLoad()) {
    expect(await hex(channel, request)).toBe("009000");
    const blocks = chunks(tlv(0xc4, loadFile), 200);
    let answer = "";
    for (const [index, block] of blocks.entries()) {
      answer = await hex(
        channel,
        withData(`80E8${index === blocks.length - 1 ? "80" : "00"}${hexOf(index)}`, toHex(block)),
      );
    }
    return answer.slice(-4);
  }

  test.each([
    { scp: "02", i: 0x15 },
    { scp: "03", i: 0x00 },
  ] as const)("installs through SCP$scp under T=0", async (manager) => {
    const { card, channel } = await managed({ manager, protocol: "T=0" });
    for (const command of installScript(probe).commands) await send(channel, command);
    await hex(card, SELECT_PROBE);
    expect(await hex(card, Probe.INSTALL_DATA)).toBe(`06${APPLET}01000212349000`);
  });

  test("takes no card management outside a secure channel", async () => {
    const card = await sim.newCard();
    for (const apdu of [forLoad(), "80E8800001C4", "80F24002024F0000", `80E40000074F05${PACKAGE}`, "80E2800001AA"]) {
      expect(await hex(card, apdu)).toBe("6982");
    }
    expect(await hex(card, "80CA00E000")).toBe("E012C00401308810C00402308810C004033088109000");
  });

  test.each([
    ["a command without its MAC", "80F28002024F0000"],
    ["a wrong MAC", `84F2800218${"00".repeat(24)}00`],
    ["a selection", SELECT_MANAGER],
  ])("%s ends the session", async (_what, apdu) => {
    const { card, channel } = await managed();
    await hex(card, apdu);
    expect(await hex(channel, forLoad())).toBe("6982");
  });

  test.each(["02", "03"] as const)("SCP%s counts failures, and locks after too many in a row", async (scp) => {
    const card = await sim.newCard({ manager: { scp, maxFailures: 2 } });
    const initialize = "8050000008010203040506070800";
    const guess = async () =>
      (await hex(card, initialize)).slice(-4) + (await hex(card, `8482010010${"00".repeat(16)}`));
    expect(await guess()).toBe("90006300");
    await openSecureChannel(card, { keys: TEST_KEYS });
    await hex(card, initialize);
    expect(await guess()).toBe("90006300");
    expect(await card.inspect()).toMatchObject({
      failedAuthentications: 2,
      abandonedAuthentications: 1,
      locked: false,
    });
    await guess();
    await card.reset();
    expect(await hex(card, initialize)).toBe("6982");
    expect(await card.inspect()).toMatchObject({ failedAuthentications: 3, locked: true });
  });

  // Card Specification E.3.2 and E.4.5. Our host asks no SCP02 card for an R-MAC, so it is worked out here.
  test("SCP02's R-MAC covers command and answer, and chains from EXTERNAL AUTHENTICATE", async () => {
    const card = await sim.newCard({ manager: { scp: "02", sequenceCounter: 0x2a } });
    const { data } = await card.transmit(fromHex("8050000008010203040506070800"));
    const session = new Scp02Session(TEST_KEYS, fromHex("0102030405060708"), data);
    const wrap = (ins: number, p1: number, p2: number, body: Uint8Array) =>
      toHex(encodeApdu(session.wrap({ cla: 0x80, ins, p1, p2, data: body }, 0x01)));
    const proof = wrap(0x82, 0x11, 0, session.hostCryptogram);
    expect(await hex(card, proof)).toBe("9000");
    const key = new DesKey(new DesKey(TEST_KEYS.mac).cbc(fromHex(`0102002A${"00".repeat(12)}`)));
    const first = key.retailMac(fromHex("80CA00C100 04 C102002B 9000"), fromHex(proof.slice(-16)));
    expect(await hex(card, wrap(0xca, 0, 0xc1, fromHex("")))).toBe(`C102002B${toHex(first)}9000`);
    const second = key.retailMac(fromHex("80F24002024F00 00 6A88"), first);
    expect(await hex(card, wrap(0xf2, 0x40, 2, fromHex("4F00")))).toBe(`${toHex(second)}6A88`);
  });

  test("takes a whole load file of the named package, with or without the Descriptor", async () => {
    const { channel } = await managed();
    const { loadFile, components } = readCap(probe.program.cap);
    expect(await load(channel, loadFile.subarray(0, -1))).toBe("6A80");
    expect(await load(channel, concat(loadFile, [0]))).toBe("6A80");
    expect(await load(channel, loadFile, forLoad("F000000002"))).toBe("6A80");
    expect(await load(channel, loadFile, forLoad(PACKAGE, "00".repeat(20)))).toBe("6A80");
    expect(await hex(channel, forInstall())).toBe("6A88");
    expect(await load(channel, concat(loadFile, components.get("Descriptor") ?? [0]))).toBe("9000");
    expect(await hex(channel, forLoad())).toBe("6985");
  });

  test("a block out of order ends the load", async () => {
    const { channel } = await managed();
    expect(await hex(channel, "80E8000001C4")).toBe("6985");
    await hex(channel, forLoad());
    expect([await hex(channel, "80E8000101C4"), await hex(channel, "80E8000001C4")]).toEqual(["6A86", "6985"]);
  });

  test("checks what INSTALL asks for", async () => {
    const { card, channel } = await managed();
    await load(channel);
    expect(await hex(channel, forInstall({ parameters: "" }))).toBe("6A80");
    expect(await hex(channel, forInstall({ parameters: "C900EF02CA00EA00" }))).toBe("6A80");
    expect(await hex(channel, forInstall({ privileges: "80" }))).toBe("6A80");
    expect(await hex(channel, forInstall({ instance: PACKAGE }))).toBe("6985");
    expect(await hex(channel, forInstall({ parameters: "C901EE" }))).toBe("6A84");
    expect(await hex(channel, forInstall({ privileges: "04" }))).toBe("009000");
    expect(await hex(channel, forInstall())).toBe("6985");
    expect(await hex(channel, forInstall({ instance: "F00000000102", privileges: "04" }))).toBe("6985");
    expect(await hex(channel, forInstall({ instance: "F00000000102", p1: "04" }))).toBe("009000");
    expect(await hex(channel, withData("80E62000", `0000${field(APPLET)}000000`))).toBe("6985");
    expect(await hex(card, "00A4040006F00000000102")).toBe("6A82");
  });

  test("lists and deletes, in both formats and in parts", async () => {
    const { channel } = await managed();
    expect(await hex(channel, "80F24002024F0000")).toBe("6A88");
    await load(channel);
    await hex(channel, forInstall({ privileges: "04" }));
    expect(await hex(channel, "80F24002024F0000")).toBe(`E3184F06${APPLET}9F700107C503040000C405${PACKAGE}9000`);
    expect(await hex(channel, "80F24000024F0000")).toBe(`06${APPLET}07049000`);
    expect(await hex(channel, "80F21000024F0000")).toBe(`05${PACKAGE}01000106${APPLET}9000`);
    expect(await hex(channel, "80F28000024F0000")).toBe("08A0000001510000000F9A9000");
    for (let i = 2; i <= 10; i++) await hex(channel, forInstall({ instance: PACKAGE + hexOf(i) }));
    expect(await hex(channel, "80F24002024F0000")).toMatch(/^(E318.{48}){9}6310$/);
    expect(await hex(channel, "80F24003024F0000")).toMatch(/^E3184F06F0000000010A.*9000$/);

    expect(await hex(channel, `80E40000074F05${PACKAGE}`)).toBe("6985");
    expect(await hex(channel, `80E40000084F06${APPLET}`)).toBe("009000");
    expect(await hex(channel, `80E40000084F06${APPLET}`)).toBe("6A88");
    expect(await hex(channel, "80F28000024F0000")).toBe("08A0000001510000000F9E9000");
    expect(await hex(channel, `80E40080074F05${PACKAGE}`)).toBe("009000");
    expect([await hex(channel, "80F24002024F0000"), await hex(channel, "80F22002024F0000")]).toEqual(["6A88", "6A88"]);
  });

  test("on a UICC it stands beside the file system, which it neither lists nor lets an applet hide", async () => {
    const card = await sim.nativeUicc(tree([]));
    expect(await hex(card, "00A4000C023F00")).toBe("9000");
    const channel = await openSecureChannel(card, { keys: TEST_KEYS });
    expect([await hex(channel, "80F24002024F0000"), await hex(channel, "80F22002024F0000")]).toEqual(["6A88", "6A88"]);
    await load(channel);
    expect(await hex(channel, forInstall({ privileges: "04" }))).toBe("6985");
    expect(await hex(card, "00A4000C023F00")).toBe("6A82");
    await card.reset();
    expect(await hex(card, "00A4000C023F00")).toBe("9000");
  });
});
