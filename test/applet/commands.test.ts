import { describe, expect, test } from "vitest";
import { concat, fromHex, hexOf, toHex } from "../../tooling/codec/bytes.js";
import { decodeApdu, encodeApdu } from "../../tooling/script/apdu.js";
import { hex, useSimulator } from "../support/simulator.js";
import { adf, df, linear, transparent, tree, USIM_AID } from "../support/trees.js";
import { ask, askAll, build, SELECT_APPLET, sendAll, smallCards, unadapted } from "./cards.js";
import { filesOn } from "./contents.js";
import { Dice } from "./dice.js";
import { macs, TEST_SETS } from "./milenage.js";
import { answerOf } from "./model/card.js";
import { Files } from "./model/files.js";
import { coreTree, expanded, OPEN, sampleTree, VERIFY_ADM, VERIFY_PIN } from "./sample-tree.js";
import { randomScenarios, WORKED_SCENARIOS } from "./scenarios.js";
import { firstDifference } from "./suite.js";

const sim = useSimulator();
const cards = smallCards(sim);
const RANDOM = randomScenarios(Number(process.env.APPLET_SEEDS ?? 15));

test.for([...WORKED_SCENARIOS, ...RANDOM])("$name", async (scenario) => {
  // Under T=1 a command may come in blocks of 32 bytes.
  const card = await cards.holding(scenario.tree, {
    edition: scenario.edition,
    inBlock: scenario.name.endsWith("1") ? 32 : 255,
  });
  expect(await firstDifference(unadapted(card), scenario)).toBeUndefined();
  expect(await card.inspect()).toMatchObject({ lastFault: "", lastCaughtFault: "", leakedBytes: 0 });
  await card.close();
});

test("the model gives the worked answers", () => {
  const modelled = WORKED_SCENARIOS.filter(
    ({ exchanges }) => !exchanges.some(([apdu = ""]) => /^(0088|A088|0084|80E2)/.test(apdu)),
  );
  expect(modelled.length).toBeGreaterThan(10);
  for (const { name, tree, edition, exchanges } of modelled) {
    const model = new Files(tree, edition !== "core");
    for (const exchange of exchanges) {
      if (exchange === "reset") model.reset();
      else expect(answerOf(model, fromHex(exchange[0])), `${name}: ${exchange[0]}`).toBe(toHex(fromHex(exchange[1])));
    }
  }
});

test("the random commands succeed with every instruction, and meet every refusal", () => {
  const exchanges = RANDOM.flatMap(({ exchanges }) => exchanges).filter((exchange) => exchange !== "reset");
  const succeeded = exchanges.filter(([, answer]) => answer.endsWith("9000")).map(([command]) => command.slice(2, 4));
  expect(succeeded).toEqual(
    expect.arrayContaining("04 20 24 26 28 2C 32 44 70 A2 A4 B0 B2 C0 CA CB D4 D6 DB DC E0 E4 F2".split(" ")),
  );
  const words =
    "6282 6283 6285 62F1 63C2 63F1 6700 6981 6982 6984 6985 6986 6A80 6A82 6A83 6A84 6A86 6A88 6A89 6B00 9850 9400 9402 9404 9408 9804 9808 9810 9F0F 9F16";
  expect(exchanges.map(([, answer]) => answer.slice(-4))).toEqual(expect.arrayContaining(words.split(" ")));
});

test("the network's side of the MILENAGE scenario gives the test sets' MACs", () => {
  for (const set of TEST_SETS) expect(macs(set, set.sqn, set.amf)).toEqual({ macA: set.macA, macS: set.macS });
});

test("the core edition serves any one logical channel", async () => {
  const card = await sim.newCard();
  const { installation, apdus } = build(tree([transparent(0x2f01, "AA", { ...OPEN, sfi: 1 })]), { edition: "core" });
  await card.install(installation);
  await sendAll(card, apdus);
  await card.reset();
  const answers = await askAll(card, ["0070000001", SELECT_APPLET.replace("00", "01"), "01B0810001", SELECT_APPLET]);
  expect(answers.slice(2)).toEqual(["AA9000", expect.stringMatching(/^(6985|6999)$/)]);
});

test("GET CHALLENGE gives as many fresh bytes as it is asked for", async () => {
  const answers = await askAll(await cards.holding(tree([])), ["0084000008", "0084000008", "0084000000", "0084010008"]);
  expect(answers.map((answer) => [answer.length / 2 - 2, answer.slice(-4)])).toEqual([
    [8, "9000"],
    [8, "9000"],
    [256, "9000"],
    [0, "6A86"],
  ]);
  expect(new Set(answers.join("").match(/.{16}/g)).size).toBeGreaterThanOrEqual(34);
});

describe("under T=0", () => {
  const files = tree([linear(0x2f01, 2, ["0101", "0202", "0303"], { ...OPEN, sfi: 1 })]);

  test("a terminal meets 61xx and 6Cxx, and the record pointer moves once", async () => {
    const card = await sim.flashed(files, { protocol: "T=0" });
    const tpdu = async (command: string) => toHex(await card.exchange(fromHex(command)));
    expect(await tpdu("00A40004022F01")).toBe("611C");
    expect(await tpdu("00C000001C")).toBe("621A8205422100020383022F018A01058B032F0605800200068801089000");
    expect(await tpdu("00B2000200")).toBe("6C02");
    expect(await tpdu("00B2000202")).toBe("01019000");
    expect(await hex(card, "00B2000200")).toBe("02029000");
    expect(await tpdu("00C0000002")).toBe("6F00");
  });

  test("SELECT of the parent tells its Le before it moves (TS 102 221 7.3.1.1.5.1)", async () => {
    const card = await cards.holding(tree([df(0x7f10, [df(0x5f3a, [])])]), { protocol: "T=0" });
    const answers = await askAll(card, ["00A4080C047F105F3A", "00A4030404", "00A4030400", "00A403041D"]);
    expect(answers.slice(1, 3)).toEqual(["6C1D", "6C1D"]);
    expect(answers[3]).toMatch(/^621B8202782183027F10.*9000$/);
  });

  test("the applet itself refuses Le = 00, for a runtime that would run the repeated command again", async () => {
    const card = await cards.holding(files, { protocol: "T=0" });
    expect(await askAll(card, ["00B2000A00", "80F2000C00", "00B2000202"])).toEqual(["6C02", "9000", "01019000"]);
  });

  test("GSM's answers wait behind 9Fxx, and a wrong length gets 67xx", async () => {
    const card = await cards.holding(files, { protocol: "T=0" });
    const answers = await askAll(card, ["A0A40000022F01", "A0C0000006", "A0B2010400", "A0B2010402"]);
    expect(answers).toEqual(["9F0F", "000000062F019000", "6702", "01019000"]);
  });

  test("whole APDUs get the answers of the model", async () => {
    const { tree, exchanges } = RANDOM[0] ?? expect.unreachable();
    const card = await cards.holding(tree, { protocol: "T=0" });
    const model = new Files(tree);
    for (const exchange of exchanges.filter((exchange) => exchange !== "reset")) {
      // T=0 makes a terminal ask again for exactly what there is, which is what Le = 00 means under T=1.
      const apdu = /^(00B2|80F2|80CA|80CB)......$/.test(exchange[0]) ? `${exchange[0].slice(0, 8)}00` : exchange[0];
      const expected = answerOf(model, fromHex(apdu));
      expect(await hex(card, apdu), apdu).toBe(/^00B0/.test(apdu) ? expected.replace(/6282$/, "9000") : expected);
    }
  });
});

describe("any command at all", () => {
  const commands = [...WORKED_SCENARIOS, ...RANDOM]
    .flatMap(({ exchanges }) => exchanges)
    .flatMap((exchange) => (exchange === "reset" ? [] : [fromHex(exchange[0])]));

  /** A sound APDU whose header or data has been tampered with. */
  function mutant(dice: Dice) {
    const { data, le, cla, ins, p1, p2 } = decodeApdu(dice.pick(commands));
    const cut = dice.oneIn(4) ? concat(data.subarray(0, dice.below(data.length + 1)), dice.bytes(dice.below(4))) : data;
    const bytes = concat([cla, ins, p1, p2], cut.subarray(0, 255));
    for (let count = dice.below(3); count > 0; count--) {
      bytes[dice.below(bytes.length)] = dice.pick([dice.below(256), dice.below(8), 0x80, 0x81, 0x82, 0xff]);
    }
    const [header, rest] = [bytes.subarray(0, 4), bytes.subarray(4)];
    return concat(
      header,
      encodeApdu({ cla, ins, p1, p2, data: rest, le: dice.oneIn(8) ? dice.below(256) : le }).subarray(4),
    );
  }

  /** A key that is blocked or changed would end the test early, so none of these is sent. */
  const isOnKey = (apdu: Uint8Array) => [0x20, 0x24, 0x26, 0x28, 0x2c].includes(apdu[1] ?? 0);
  const onBasicChannel = (apdu: Uint8Array) => apdu.with(0, (apdu[0] ?? 0) & 0xfc);

  test.for(["full", "core"] as const)("never makes the %s edition fail or catch a fault", async (edition) => {
    const dice = new Dice(1);
    const card = await cards.holding(edition === "core" ? coreTree() : sampleTree(), { edition });
    for (let i = 0; i < 6000; i++) {
      if (i % 300 === 0) await card.reset().then(() => askAll(card, [VERIFY_ADM, VERIFY_PIN]));
      const apdu = i % 4 === 0 ? concat([dice.pick([0, 0x80, 0xa0])], dice.bytes(4)) : onBasicChannel(mutant(dice));
      if (isOnKey(apdu) && i < 5000) continue;
      const { sw } = await unadapted(card).transmit(apdu);
      // A GET RESPONSE out of turn gets the same word as a fault, which `inspect` would show below.
      if (sw === 0x6f00 && apdu[1] !== 0xc0) expect.unreachable(`${toHex(apdu)}: ${(await card.cost()).fault}`);
    }
    expect(await card.inspect()).toMatchObject({ lastFault: "", lastCaughtFault: "", leakedBytes: 0 });
  });

  test("would show a fault as 6F00, since the applet catches none of the runtime's own exceptions", async () => {
    // With less than the 133 bytes that it needs, it runs over the APDU buffer's end.
    const card = await cards.holding(tree([transparent(0x2f01, "", expanded("8001019000".repeat(20)))]), {
      apduBuffer: 64,
    });
    expect(await ask(card, "00A40004022F0100")).toMatch(/6F00$/);
    expect((await card.cost()).fault).toMatch(/ArrayIndexOutOfBounds/);
  });

  test("writes nothing when it is refused", async () => {
    const [dice, card] = [new Dice(2), await cards.holding(sampleTree())];
    await askAll(card, [VERIFY_ADM, VERIFY_PIN]);
    let refused = 0;
    for (let i = 0; i < 3000; i++) {
      const apdu = onBasicChannel(mutant(dice));
      // Data too long for the APDU buffer passes through persistent memory.
      if (isOnKey(apdu) || apdu[1] === 0xe2 || apdu.length > 128) continue;
      const { sw } = await unadapted(card).transmit(apdu);
      if (sw >> 8 < 0x64 || sw === 0x9000 || sw >> 8 === 0x9f) continue;
      expect((await card.cost()).writes, `${toHex(apdu)} gave ${hexOf(sw, 2)}`).toBe(0);
      refused++;
    }
    expect(refused).toBeGreaterThan(1000);
  });

  test("changes no file without a key where the rules want one, and returns no secret", async () => {
    const guarded = expanded("800101900080017EA40683010A950108");
    const lock = (file) => ({ ...file, ...guarded, ...(file.children && { children: file.children.map(lock) }) });
    const { k, opc } = TEST_SETS[0] ?? expect.unreachable();
    const usim = adf(USIM_AID, [transparent(0x6f07, "08")], { auth: { k: fromHex(k), opc: fromHex(opc) } });
    const secrets = sampleTree().keys.map((key, i) => ({ ...key, value: new Dice(i).bytes(8), puk: undefined }));
    const card = await cards.holding({ ...sampleTree(), mf: lock(sampleTree().mf), adfs: [lock(usim)], keys: secrets });
    const [dice, before] = [new Dice(3), await filesOn(card)];
    const answers = (
      await askAll(
        card,
        Array.from({ length: 3000 }, () => toHex(onBasicChannel(mutant(dice)))),
      )
    ).join();
    expect(await filesOn(card)).toEqual(before);
    expect(answers.length).toBeGreaterThan(20_000);
    for (const secret of [k, opc, ...secrets.map(({ value }) => toHex(value))])
      expect(answers).not.toContain(secret.slice(0, 12));
  });
});
