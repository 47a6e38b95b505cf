import { readFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { readCap } from "../../tooling/cap/cap-file.js";
import { fromHex } from "../../tooling/codec/bytes.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { openSecureChannel } from "../../tooling/globalplatform/secure-channel.js";
import { StatusError } from "../../tooling/script/send.js";
import type { SimulatedCard } from "../../tooling/simulator/simulator.js";
import { hex, useSimulator } from "../support/simulator.js";
import { ASSEMBLED, assembled } from "./assembled.js";
import {
  Aid,
  ANSWERS_FILE,
  answersTo,
  buildRuntimeProbes,
  type Probes,
  QUESTIONS,
  RUN_ASSEMBLED,
  select,
} from "./runtime.js";

const sim = useSimulator();
let caps: Probes;
let installed: SimulatedCard;

async function cardWith(library: Uint8Array) {
  const card = await sim.newCard({ limits: "cref" });
  for (const cap of [library, caps.server, caps.client]) await card.load({ cap });
  for (const aids of [
    [Aid.SERVER_PACKAGE, Aid.SERVER, Aid.SERVER],
    [Aid.CLIENT_PACKAGE, Aid.CLIENT, Aid.CLIENT],
    [Aid.CLIENT_PACKAGE, Aid.CLIENT, Aid.TWIN],
  ]) {
    const [packageAid, appletAid, instanceAid] = aids.map((aid) => fromHex(aid));
    await card.instantiate({ packageAid, appletAid, instanceAid, privileges: 0, parameters: fromHex("C900") });
  }
  return card;
}

beforeAll(async () => {
  caps = await buildRuntimeProbes();
  installed = await cardWith(caps.library);
});

describe("as on cref", () => {
  const recorded = JSON.parse(readFileSync(ANSWERS_FILE, "utf8"));

  test.each(Object.entries(QUESTIONS))("%s", async (question, commands) => {
    expect(await answersTo(await installed.copy(), commands)).toEqual(recorded[question]);
  });

  test.each(Object.entries(ASSEMBLED))("%s", async (name, code) => {
    expect(await answersTo(await cardWith(assembled(caps.library, code)), RUN_ASSEMBLED)).toEqual(recorded[name]);
  });
});

describe("unsound code", () => {
  test.each([
    ["185", "an opcode is unknown"],
    ["goto_w 64 0", "code runs beyond its method"],
    ["sload_0 ifeq 3 sspush 120 120 sreturn", "a jump leads into the middle of an instruction"],
    ["sload 4 sreturn", "a local variable does not exist"],
    ["sconst_0 dup_x 81 sreturn", "dup_x has wrong counts"],
    ["sconst_0 newarray 9 sreturn", "an array type is unknown"],
    ["invokestatic 0 0 sreturn", "the RefLocation component lacks an index"],
  ])("%s is refused at LOAD", async (code, reason) => {
    const loading = (await sim.newCard()).load({ cap: assembled(caps.library, code) });
    await expect(loading).rejects.toMatchObject({ sw: 0x6a80, message: expect.stringContaining(reason) });
  });

  test.each([
    ["sload_0 arraylength sreturn", "does not find its operands"],
    ["sadd sreturn", "does not find its operands"],
    ["aconst_null sconst_1 sadd sreturn", "does not find its operands"],
    ["aload_0 arraylength sreturn", "a local variable holds another type"],
    ["sload_2 sreturn", "a local variable holds another type"],
    ["sconst_0 goto 255", "more stack than it declares"],
    ["ret 0", "ret finds no return address"],
    ["jsr 0 4 return arraylength sreturn", "what is used as a reference is none"],
    ["sconst_1 newarray 11 sconst_0 saload sreturn", "an array has another type"],
    ["sconst_1 newarray 11 athrow", "what is thrown is no exception"],
  ])("%s stops the command, and no applet catches that", async (code, reason) => {
    const card = await cardWith(assembled(caps.library, code));
    expect(await answersTo(card, RUN_ASSEMBLED.slice(0, 1))).toEqual([expect.stringMatching(/ 6F00$/)]);
    expect((await card.cost()).fault).toMatch(
      new RegExp(`^the CAP file is unsound: .*${reason}.* of package ${Aid.LIBRARY}`),
    );
    expect(await hex(card, "8004000002")).toBe("00019000");
  });

  test("a load file with any byte changed gets a status word, and leaves the card usable", async () => {
    const { packageAid, loadFile } = readCap(caps.client);
    const base = await sim.newCard({ limits: { bytecodes: 20_000 } });
    for (const cap of [caps.library, caps.server]) await base.load({ cap });
    const commands = Object.values(QUESTIONS).flatMap((each) => each.slice(0, 2));
    const seen = new Set<string>();
    for (const [at, change] of fc.sample(
      fc.tuple(fc.nat(loadFile.length - 1), fc.integer({ min: 1, max: 255 })),
      200,
    )) {
      const card = await base.copy();
      const aid = fromHex(Aid.CLIENT);
      try {
        await card.loadFile(packageAid, loadFile.with(at, loadFile[at] ^ change));
        await card.instantiate({
          packageAid,
          appletAid: aid,
          instanceAid: aid,
          privileges: 0,
          parameters: fromHex("C900"),
        });
        await answersTo(card, commands);
        seen.add("ran");
      } catch (error) {
        if (!(error instanceof StatusError)) throw error;
        seen.add("refused");
      }
      await card.reset();
      expect(await hex(card, "00A4040000")).toMatch(/9000$/);
      await card.close();
    }
    expect(seen).toEqual(new Set(["ran", "refused"]));
  });
});

test("a stack that overflows ends the command, where cref would stop for good", async () => {
  const card = await installed.copy();
  await hex(card, select(Aid.CLIENT));
  for (const apdu of ["801C001E02", "801C010F02"]) {
    expect(await hex(card, apdu)).toBe("6F00");
    expect((await card.cost()).fault).toMatch(/^the stack of 183 words overflowed/);
  }
});

// cref has 20 channels, and answers 6999 on a closed one. TS 102 221 10.2.1.4 and 11.1.17 have these.
test("there are four channels, and a closed one takes no command", async () => {
  const card = await installed.copy();
  expect([await hex(card, "8104000002"), await hex(card, "C004000002")]).toEqual(["6881", "6881"]);
  for (const channel of ["01", "02", "03"]) expect(await hex(card, "0070000001")).toBe(`${channel}9000`);
  expect([await hex(card, "0070000001"), await hex(card, "00700004")]).toEqual(["6A81", "6A81"]);
});

// Runtime Environment Specification 11.3.4.
describe("deletion", () => {
  const remove = async (card: SimulatedCard, aid: string, related = false) => {
    const channel = await openSecureChannel(card, { keys: TEST_KEYS });
    const size = aid.length / 2;
    const answer = await hex(channel, `80E400${related ? "80" : "00"}0${size + 2}4F0${size}${aid}`);
    return `${answer} ${(await card.cost()).fault}`.trim();
  };

  test("gives all memory back, and takes a library only after what imports it", async () => {
    const card = await installed.copy();
    expect(await remove(card, Aid.LIBRARY)).toBe(`6985 package ${Aid.SERVER_PACKAGE} imports it`);
    for (const aid of [Aid.CLIENT_PACKAGE, Aid.SERVER_PACKAGE, Aid.LIBRARY]) {
      expect(await remove(card, aid, true)).toBe("009000");
    }
    expect(await card.inspect()).toMatchObject({ usedBytes: 0, transientBytes: 0 });
  });

  test("is refused while a static field holds one of the applet's objects", async () => {
    const card = await installed.copy();
    for (const apdu of [select(Aid.SERVER), "8000020002"]) await hex(card, apdu);
    expect(await remove(card, Aid.SERVER)).toMatch(/^6985 a static field/);
    for (const apdu of [select(Aid.SERVER), "8000030002"]) await hex(card, apdu);
    expect(await remove(card, Aid.SERVER)).toBe("009000");
  });

  test("is refused while the package is active on another channel", async () => {
    const card = await installed.copy();
    await hex(card, select(Aid.CLIENT, 1));
    expect(await remove(card, Aid.TWIN)).toMatch(/^6985 .*selected on another channel/);
    await hex(card, "00708001");
    expect(await remove(card, Aid.TWIN)).toBe("009000");
  });
});

test("a package needs its library, in a version that is compatible", async () => {
  const card = await sim.newCard();
  await expect(card.load({ cap: caps.server })).rejects.toThrow(
    `imports package ${Aid.LIBRARY} 1.0, which the card lacks`,
  );
  const older = await sim.newCard({ limits: { javaCard: "2.2.1" } });
  await expect(older.load({ cap: caps.library })).rejects.toThrow(
    "javacard.framework 1.3, and the card has 1.2: build it for an older --java-card",
  );
});
