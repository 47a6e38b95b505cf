import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCap } from "../../tooling/cap/cap-file.js";
import { type FlashOptions, flashCard } from "../../tooling/card/flash/flash.js";
import { explainInstallerFailure, readInstallerReport } from "../../tooling/card/flash/installer-failure.js";
import { runScript } from "../../tooling/card/flash/run.js";
import { verifyCard } from "../../tooling/card/read/verify.js";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { CodingError } from "../../tooling/errors/errors.js";
import { TEST_KEYS } from "../../tooling/globalplatform/key-set.js";
import { openManager } from "../../tooling/globalplatform/manager.js";
import { openSecureChannel } from "../../tooling/globalplatform/secure-channel.js";
import { readDump } from "../../tooling/import/read.js";
import { loadTree, parseLayout } from "../../tooling/layout/load.js";
import { encodeApdu } from "../../tooling/script/apdu.js";
import type { CardConnection } from "../../tooling/script/connection.js";
import { blankUicc } from "../../tooling/simulator/cards.js";
import type { SimulatedCardOptions } from "../../tooling/simulator/simulator.js";
import { readInstallers, readProgram } from "../../tooling/system/programs.js";
import { buildApplet } from "../../tooling/targets/applet/applet.js";
import type { Artifacts } from "../../tooling/targets/artifacts.js";
import { buildInstaller } from "../../tooling/targets/installer/installer.js";
import { decodeInstallerReport } from "../../tooling/targets/installer/report.js";
import { InstallerAction } from "../../tooling/targets/installer/steps.js";
import type { CardTree } from "../../tooling/tree/tree.js";
import { walk } from "../../tooling/tree/walk.js";
import { ROOT } from "../support/cli.js";
import { sharedPath } from "../support/needs.js";
import { hex, interrupted, useSimulator } from "../support/simulator.js";
import { adf, df, key, linear, transparent, tree, USIM_AID } from "../support/trees.js";

const sim = useSimulator();
const gp = { keys: TEST_KEYS };
const INSTALLER: FlashOptions = { target: "installer", gp };
const installers = readInstallers();

const layout = (files: string) =>
  parseLayout(`format: 1\npins: { pin1: { value: "1234" }, adm1: { value: "88888888" } }\nfiles:\n${files}`, {
    file: "card.yaml",
  });

const RICH = layout(`
  2F10: { structure: transparent, size: 700, hex: "${"0123456789ABCDEF".repeat(50)}", access: { read: always, update: never } }
  2F11: { structure: cyclic, recordLength: 2, recordCount: 3, records: [{ hex: "0101" }, { hex: "0202" }], access: { read: always } }
  2F12: { structure: transparent, hex: "AA", active: false, access: { read: always, activate: adm1, deactivate: adm1 } }
  TELECOM:
    ICE_DN: { recordLength: 24, recordCount: 3, records: [{ name: Home, number: "+3364566" }] }
  USIM:
    IMSI: { content: "001010000000001" }
`).resolve().tree;

/** Its ADM key is not the layout's. */
function uicc(base: CardTree, options?: SimulatedCardOptions) {
  return sim.nativeUicc(
    { ...base, keys: [key(0x01, "1234"), key(0x0a, "55555555")] },
    { programs: installers, ...options },
  );
}

const blankFor = (wanted: CardTree, options?: SimulatedCardOptions) =>
  uicc(blankUicc(wanted, { applications: true }), options);

async function run(card: CardConnection, { install, perso }: Artifacts) {
  await runScript(card, { title: "", commands: [...(install?.commands ?? []), ...(perso?.commands ?? [])] }, { gp });
}

async function differences(card: CardConnection, wanted: CardTree) {
  await card.reset();
  return (await verifyCard(card, wanted, { native: true })).differences;
}

async function listed(card: CardConnection) {
  return (await (await openManager(card, gp)).list()).map(({ kind }) => kind);
}

describe("the artifacts", () => {
  test("ask for full access to the MF's tree and to each ADF that they change (TS 102 226)", () => {
    const parameters = (wanted: CardTree) =>
      toHex(buildInstaller(wanted, installers).installation?.parameters ?? new Uint8Array());
    expect(parameters(tree([transparent(0x2f10, "AA")]))).toBe("C900EA0C810400010000820400010000");
    const both = `1800010000${`10${USIM_AID}010000`}`;
    expect(parameters(tree([], { adfs: [adf(USIM_AID, [transparent(0x6f07, "AA")])] }))).toBe(
      `C900EA3481${both}82${both}`,
    );
  });

  // The AIDs are those of TS 101 220 annex E, and GlobalPlatform's.
  test("import the UICC's own API, which a plain Java Card refuses", async () => {
    const { imports, javaCard } = readCap(installers[0].cap);
    expect(javaCard).toBe("2.2.1");
    expect(imports.map(({ aid }) => toHex(aid))).toEqual(
      expect.arrayContaining(["A0000000090005FFFFFFFF8911000000", "A0000000090005FFFFFFFF8911010000", "A00000015100"]),
    );
    const plain = await sim.newCard({ programs: installers });
    await expect(run(plain, buildInstaller(RICH, installers))).rejects.toThrow(/load block.*6A80/);
  });

  test("hold no key, and send the image only through the secure channel", () => {
    const { install, perso } = buildInstaller(RICH, installers);
    const commands = [...(install?.commands ?? []), ...(perso?.commands ?? [])];
    expect(commands.filter(({ secureChannel }) => !secureChannel)).toEqual([]);
    expect(commands.map(({ apdu }) => toHex(apdu)).join("")).not.toMatch(/38383838|31323334FF/);
  });

  test("mark each per-card field, so that patching one card's script gives another's", () => {
    const parameterised = layout(
      '  ICCID: { content: "${iccid}" }\n  2F10: { structure: transparent, hex: "${long}" }\n' +
        '  2F11: { structure: bertlv, size: 700, hex: "${object}" }',
    );
    const [first, second] = [
      { iccid: "8999901000000000013", long: "FF".repeat(600) },
      { iccid: "8999901000000000021", long: toHex(Uint8Array.from({ length: 600 }, (_, i) => i % 251)) },
    ].map((values) => ({ ...values, object: `80820258${values.long}` }));
    const script = (values: typeof first) =>
      buildInstaller(parameterised.resolve(values).tree, installers).perso?.commands ?? [];
    const fields: Record<string, Uint8Array> = {
      ICCID: fromHex("989909010000000020F1"),
      LONG: fromHex(second.long),
      OBJECT: fromHex(second.object),
    };
    const patched = script(first).map(({ apdu, slots = [] }) => {
      const bytes = apdu.slice();
      for (const { field, fieldOffset, offset, length } of slots)
        bytes.set(fields[field].subarray(fieldOffset, fieldOffset + length), offset);
      return toHex(bytes);
    });
    expect(patched).toEqual(script(second).map(({ apdu }) => toHex(apdu)));
  });

  test("are refused with all that the API cannot do", () => {
    const closed = [0x7f20, 0x7f21].map((fid) => df(fid, [], { lifeCycle: 0x04 }));
    expect(() => buildInstaller(tree(closed), installers)).toThrow(
      /7F21: .*cannot deactivate a DF.*\n.*--target native.*\n7F20: .*cannot deactivate a DF/,
    );
    const withUsim = tree([], { adfs: [adf(USIM_AID, [])] });
    expect(() => buildInstaller(withUsim, installers, { base: { tree: tree([]) } })).toThrow("an ADF");
  });

  test("name the actions as the applet does", () => {
    const source = readFileSync(`${ROOT}applet-src/installer/FileSteps.java`, "utf8");
    const declared = [...source.matchAll(/static final byte (\w+) = (\d+);/g)].map(([, name, value]) => [
      name,
      Number(value),
    ]);
    expect(Object.fromEntries(declared)).toEqual({ NONE: 0, ...InstallerAction });
  });
});

describe("the applet, on a test double of the API", () => {
  test("creates files of every structure, then serves no one and can be deleted", async () => {
    const card = await blankFor(RICH, { protocol: "T=0", manager: { scp: "02" } });
    const artifacts = buildInstaller(RICH, installers);
    await run(card, artifacts);
    expect(await readInstallerReport(card)).toEqual({ state: "done" });
    expect(await hex(card, toHex(artifacts.perso?.commands[1].apdu ?? new Uint8Array()))).toBe("6D00");
    await expect(run(card, { ...artifacts, install: undefined })).rejects.toThrow(/block 1 of .*6985/);
    await (await openManager(card, gp)).delete({ kind: "applet", aid: fromHex("F0554943430201") });

    expect(await differences(card, RICH)).toEqual([]);
    const answers = [];
    for (const apdu of [
      "00A4080C022F11",
      "00B2010402",
      "00B2020402",
      "00B2030402",
      "00A4080C022F12",
      "00A4080C022F10",
      "00B0018E04",
      "00D6000001AA",
    ]) {
      answers.push(await hex(card, apdu));
    }
    expect(answers).toEqual(["9000", "01019000", "02029000", "FFFF9000", "6283", "9000", "CDEFFFFF9000", "6982"]);
  });

  test("takes its image from no terminal, and never the main applet's", async () => {
    const card = await blankFor(RICH);
    const artifacts = buildInstaller(RICH, installers);
    const [route, block] = artifacts.perso?.commands ?? [];
    await run(card, { ...artifacts, perso: undefined });
    const before = (await card.inspect()).digest;
    expect(await readInstallerReport(card)).toEqual({ state: "waiting" });
    expect(await hex(card, toHex(block.apdu))).toBe("6D00");
    expect((await card.inspect()).digest).toBe(before);

    const channel = await openSecureChannel(card, gp);
    await channel.transmit(route.apdu);
    expect(
      await hex(channel, toHex(buildApplet(tree([]), readProgram("uicc")).perso?.commands[2].apdu ?? new Uint8Array())),
    ).toBe("6A80");
  });

  test.each([
    [
      "a file that exists",
      tree([df(0x7f10, [linear(0x6fe0, 14, [""])])]),
      /^Could not create TELECOM\/ICE_DN: .*6A89.*\n.*--base/,
    ],
    ["an ADF that is missing", tree([]), /^Could not reach USIM.*6A82.*\n.*cannot create an ADF/],
  ])("reports %s as the first that fails, even to a runner that goes on", async (_what, base, message) => {
    const card = await uicc(base);
    const artifacts = buildInstaller(RICH, installers);
    await run(card, { ...artifacts, perso: undefined });
    const channel = await openSecureChannel(card, gp);
    for (const { apdu } of artifacts.perso?.commands ?? []) await channel.transmit(apdu);
    await card.reset();
    expect(await explainInstallerFailure(card, new Error(), RICH)).toMatchObject({
      message: expect.stringMatching(message),
    });
  });

  test("can do nothing without the install parameters, or against a rule of never", async () => {
    const wanted = tree([transparent(0x2f10, "AA")]);
    const { installation, ...artifacts } = buildInstaller(wanted, installers);
    const bare = await blankFor(wanted);
    await bare.install({ ...(installation as NonNullable<typeof installation>), parameters: fromHex("C900") });
    await expect(run(bare, { ...artifacts, install: undefined })).rejects.toThrow("6982");
    const closed = tree([linear(0x2f20, 8, ["80017F9700"])]);
    const never = { form: "referenced", arrFid: 0x2f20, record: 1 } as const;
    await expect(run(await uicc({ ...closed, mf: { ...closed.mf, security: never } }), artifacts)).rejects.toThrow(
      "6982",
    );
  });

  test("answers any damaged block with a standard status word", async () => {
    const card = await blankFor(RICH);
    const artifacts = buildInstaller(RICH, installers);
    const [route, block] = artifacts.perso?.commands ?? [];
    await run(card, { ...artifacts, perso: undefined });
    const channel = await openSecureChannel(card, { ...gp, security: "mac" });
    const data = block.apdu.subarray(5);
    const property = fc.asyncProperty(fc.integer({ min: 2, max: data.length - 1 }), fc.nat(255), async (at, value) => {
      await channel.transmit(route.apdu);
      const { sw } = await channel.transmit(
        encodeApdu({ cla: 0x80, ins: 0xe2, p1: 0, p2: 0, data: data.with(at, value) }),
      );
      expect(sw).not.toBe(0x6f00);
    });
    await fc.assert(property, { numRuns: 300 });
  });
});

describe("BER-TLV objects", () => {
  const withObjects = (objects: string) =>
    layout(`  2F10: { structure: bertlv, size: 900, hex: "${objects}", access: { read: always } }`).resolve().tree;
  const LONG = toHex(Uint8Array.from({ length: 600 }, (_, i) => i % 251));

  test("alone call for the CAP file that needs int and their API, with a warning", () => {
    const needs = (wanted: CardTree) => {
      const { installation, warnings } = buildInstaller(wanted, installers);
      const { usesInt, imports } = readCap(installation?.program.cap ?? new Uint8Array());
      const api = imports.some(({ aid }) => toHex(aid) === "A0000000090005FFFFFFFF8911020000");
      return [usesInt, api, warnings.some(({ message }) => message.includes("refuses LOAD"))];
    };
    expect(needs(withObjects(""))).toEqual([false, false, false]);
    expect(needs(withObjects("8001AA"))).toEqual([true, true, true]);
  });

  test("are written with every form of tag and length, and replaced or deleted later", async () => {
    const medium = `9F208180${"CD".repeat(128)}`;
    const first = withObjects(`8000${medium}9F810102BEEF81820258${LONG}`);
    const card = await blankFor(first);
    const retrieved = async (wanted: CardTree, ...apdus: string[]) => {
      expect((await flashCard(card, wanted, INSTALLER)).verification?.differences).toEqual([]);
      await card.reset();
      await hex(card, "00A4080C022F10");
      const answers = [];
      for (const apdu of apdus) answers.push(await hex(card, apdu));
      return answers;
    };
    const tags = ["80CB0080018000", "80CB0080029F2000", "80CB0080039F810100"];
    expect(await retrieved(first, ...tags, "80CB0080018100")).toEqual([
      "80009000",
      `${medium}9000`,
      "9F810102BEEF9000",
      `81820258${LONG.slice(0, 252 * 2)}62F1`,
    ]);
    expect(await retrieved(withObjects("9F2001EE"), ...tags)).toEqual(["6A88", "9F2001EE9000", "6A88"]);
  });
});

describe("flash", () => {
  test("needs no ADM, spends none of its tries, leaves no installer, and writes nothing the second time", async () => {
    const card = await blankFor(RICH);
    const first = await flashCard(card, RICH, INSTALLER);
    expect(first.steps.map(({ action }) => action)).toEqual(["install", "write", "delete", "delete"]);
    expect(first.verification?.differences).toEqual([]);
    expect(await hex(card, "0020000A")).toBe("63C3");
    expect(await listed(card)).toEqual(["manager"]);
    const { digest } = await card.inspect();
    expect((await flashCard(card, RICH, INSTALLER)).steps).toEqual([]);
    expect((await card.inspect()).digest).toBe(digest);
  });

  test("finishes the job when it is run again after a pull at any APDU", async () => {
    const wanted = layout(
      '  2F10: { structure: transparent, size: 300, hex: "' +
        toHex(Uint8Array.from({ length: 300 }, (_, i) => i % 251)) +
        '", access: { read: always } }',
    ).resolve().tree;
    let writesHit = 0;
    for (let at = 1; ; at++) {
      const card = await blankFor(wanted);
      const pulled = interrupted(card, { at, executed: true });
      await flashCard(pulled, wanted, INSTALLER).catch((error) => expect(error.message).toContain("pulled out"));
      if (!pulled.happened) break;
      if ((await readInstallerReport(card))?.state === "working") writesHit++;
      const { verification } = await flashCard(card, wanted, INSTALLER);
      expect([verification?.differences, verification?.unchecked, await listed(card)]).toEqual([[], [], ["manager"]]);
      await card.close();
    }
    expect(writesHit).toBeGreaterThan(0);
  });

  test("adds the ICE example's DF_TELECOM to a real card's files, and changes no other", async (context) => {
    const base = readDump(readFileSync(sharedPath(context, "data/real-card.script")), "real-card.script").tree;
    const { tree: ice } = await loadTree(`${ROOT}examples/ice.yaml`);
    const wanted = {
      ...ice,
      adfs: [],
      mf: { ...ice.mf, children: ice.mf.children.filter(({ fid }) => fid === 0x7f10 || fid === 0x2f06) },
    };
    const card = await uicc(base);
    const read = async () => {
      await card.reset();
      const { state } = await verifyCard(
        card,
        { ...base, keys: [key(0x01, "1234"), key(0x0a, "55555555")] },
        { native: true },
      );
      return walk(base).map(({ path }) => [path, state.get(path)] as const);
    };
    const before = await read();
    expect((await flashCard(card, wanted, INSTALLER)).verification?.differences).toEqual([]);
    const changed = (await read()).filter(([, file], i) => JSON.stringify(file) !== JSON.stringify(before[i][1]));
    expect(changed.map(([path]) => path).filter((path) => !/[26]F06$/.test(path))).toEqual([]);
  });
});

test("a mutated report is read or refused", () => {
  const report = fromHex("6F12A51080010181010382086A8902007F106FE0");
  expect(decodeInstallerReport(report)).toEqual({
    state: "failed",
    failure: { sw: 0x6a89, verb: "create", path: "3F00/7F10/6FE0" },
  });
  const property = fc.property(fc.nat(report.length - 1), fc.nat(255), (at, value) => {
    try {
      expect(decodeInstallerReport(report.with(at, value)).state).toMatch(/^(waiting|working|done|failed)$/);
    } catch (error) {
      expect(error).toBeInstanceOf(CodingError);
    }
  });
  fc.assert(property, { numRuns: 1000 });
});
