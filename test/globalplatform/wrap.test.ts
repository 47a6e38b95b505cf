import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { runScript } from "../../tooling/card/flash/run.js";
import { verifyCard } from "../../tooling/card/read/verify.js";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { openManager } from "../../tooling/globalplatform/manager.js";
import { readCounter } from "../../tooling/globalplatform/prediction.js";
import type { WrapOptions } from "../../tooling/globalplatform/wrap.js";
import { readScript } from "../../tooling/script/formats/read.js";
import { send } from "../../tooling/script/send.js";
import { selectApplet } from "../../tooling/script/uicc-commands.js";
import type { ManagerOptions } from "../../tooling/simulator/options.js";
import { Aid } from "../../tooling/targets/aids.js";
import { buildArtifacts } from "../../tooling/targets/build.js";
import { SCRIPT_FORMATS } from "../../tooling/targets/formats.js";
import { scriptFiles } from "../../tooling/targets/scripts.js";
import { wrapArtifacts } from "../../tooling/targets/wrapped.js";
import { PINS, treeOf } from "../layout/support.js";
import { judge } from "../support/needs.js";
import { recording } from "../support/recording.js";
import { secretsIn, secretTree as tree } from "../support/secret-layout.js";
import { useSimulator } from "../support/simulator.js";

const sim = useSimulator();
const keysOf = (length: number) => {
  const key = (start: number) => Uint8Array.from({ length }, (_, index) => start + 7 * index);
  return { enc: key(1), mac: key(2), dek: key(3) };
};
const keys = keysOf(16);
const KDD = fromHex("0102030405060708090A");
const secure = await buildArtifacts(tree, { secure: true });
const scriptFor = (options: WrapOptions, artifacts = secure) => wrapArtifacts(artifacts, options).wrapped.script;

const CARDS: [string, WrapOptions, ManagerOptions][] = [
  ["SCP03", { protocol: "scp03", keys, counter: 0 }, { keys }],
  [
    "SCP03 with AES-256, i=10 and a counter that carries",
    { protocol: "scp03", keys: { ...keysOf(32), version: 0x31 }, counter: 0xfffe },
    { keys: keysOf(32), keyVersion: 0x31, i: 0x10, sequenceCounter: 0xfffe },
  ],
  ["SCP02", { protocol: "scp02", keys, counter: 255 }, { scp: "02", keys, sequenceCounter: 255 }],
];
const DIVERSIFIED: (typeof CARDS)[number] = [
  "SCP02 with master keys",
  { protocol: "scp02", keys: { ...keys, diversification: "emv" }, counter: 0, diversificationData: KDD },
  { scp: "02", keys, diversification: "emv", diversificationData: KDD },
];

describe.for([...CARDS, DIVERSIFIED])("%s", ([, options, manager]) => {
  test.for([
    ["apdu", "T=1"],
    ["pcom", "T=0"],
  ] as const)("a %s script makes the whole card under %s, and shows no secret", async ([format, protocol]) => {
    const artifacts = wrapArtifacts(secure, options);
    const { files } = scriptFiles(artifacts, [format]);
    expect(files).toMatchObject([{ name: `card.${format}`, secret: false }]);
    expect(secretsIn(files[0].content)).toEqual([]);
    const card = await sim.newCard({ manager, protocol });
    await runScript(card, readScript(files[0].content, format));
    expect((await card.inspect()).sequenceCounter).toBe(artifacts.wrapped.counterAfter);
    await card.reset();
    await send(card, selectApplet(Aid.APPLET, "the applet"));
    const { differences, unchecked } = await verifyCard(card, tree, { everyKey: true });
    expect([...differences, ...unchecked]).toEqual([]);
  });
});

test("the search for secrets finds all five in a script that is not wrapped", () => {
  expect(secretsIn(scriptFiles(secure, ["apdu"]).files.at(-1).content)).toHaveLength(5);
});

test.for(CARDS)("pySim wraps the same bytes: %s", async ([, options, manager], context) => {
  const [cwd, python] = [judge(context, "PYSIM", "pySim's checkout"), judge(context, "PYSIM_PYTHON", "its Python")];
  const script = scriptFor(options);
  const answers: string[] = [];
  await runScript(await sim.newCard({ manager }), script, { onAnswer: (_, { data }) => answers.push(toHex(data)) });
  const sent = script.commands.map(({ apdu }) => toHex(apdu));
  const starts = sent.flatMap((apdu, index) => (apdu.startsWith("8050") ? [index] : []));
  const sessions = [secure.install.commands, secure.perso.commands.slice(1)].map((commands, index) => ({
    aid: ["A000000151000000", "F0554943430101"][index],
    counter: options.counter + index,
    hostChallenge: sent[starts[index]].slice(10, 26),
    answer: answers[starts[index]],
    commands: commands.map(({ apdu }) => toHex(apdu)),
  }));
  const { enc, mac, dek, version = 0 } = options.keys;
  const job = { protocol: options.protocol, version, enc: toHex(enc), mac: toHex(mac), dek: toHex(dek), sessions };
  const printed = execFileSync(python, [`${import.meta.dirname}/wrap-pysim.py`], {
    input: JSON.stringify(job),
    env: { ...process.env, PYTHONPATH: cwd },
  });
  // pySim logs to the standard output too.
  expect(JSON.parse(printed.toString().trim().split("\n").at(-1))).toEqual([
    sent.slice(starts[0], starts[1] - 1),
    sent.slice(starts[1]),
  ]);
});

test.for([
  ["scp03", 16, "70"],
  ["scp03", 32, "10"],
  ["scp03-s16", 24, "71"],
] as const)(
  "GlobalPlatformPro wraps the same bytes under %s, with a kdf3 master key of %i bytes",
  ([protocol, length, i], context) => {
    const jar = judge(context, "GP_JAR", "GlobalPlatformPro's gp.jar");
    const master = keysOf(length).enc;
    const masters = { enc: master, mac: master, dek: master, diversification: "kdf3" } as const;
    const { commands } = scriptFor({ protocol, keys: masters, counter: 0xff, diversificationData: KDD });
    const session = commands.slice(1, 3 + secure.install.commands.length);
    const [{ apdu, expectData }] = session;
    // The key version and the option byte are left open in a prediction.
    const answer = expectData.replace("XX", "30").replace("XX", i);
    const clear = secure.install.commands.map((command) => toHex(command.apdu));
    const job = [toHex(master), "A000000151000000", toHex(apdu.subarray(5, -1)), answer, ...clear];
    const source = `${import.meta.dirname}/WrapJudge.java`;
    const { status, stdout, stderr } = spawnSync("java", ["-cp", jar, source, ...job], { encoding: "utf8" });
    // It fails at a wrong card cryptogram, and only logs whether the card's challenge is the standard's.
    expect(status, stderr).toBe(0);
    expect(stderr).toContain("Pseudorandom card challenge matches expected value");
    const ours = session.map((command) => toHex(command.apdu));
    // It adds an Le to EXTERNAL AUTHENTICATE, which has none in the Card Specification (D.4.2.2).
    expect(stdout.trim().split("\n")).toEqual(ours.with(1, `${ours[1]}00`));
  },
);

const SCP03: WrapOptions = { protocol: "scp03", keys, counter: 0 };
const SCP02: WrapOptions = { ...SCP03, protocol: "scp02" };

test.for<[string, WrapOptions, ManagerOptions, RegExp]>([
  ["a later counter", SCP03, { keys, sequenceCounter: 41 }, /counter is another.*--gp-counter 42\./s],
  ["a later SCP02 counter", SCP02, { scp: "02", keys, sequenceCounter: 41 }, /counter is another.*--gp-counter 41\./s],
  ["another ENC key", SCP03, { keys: { ...keys, enc: keys.dek } }, /the keys or the domain/],
  ["another MAC key", SCP03, { keys: { ...keys, mac: keys.dek } }, /the keys or the domain/],
  ["another SCP02 ENC key", SCP02, { scp: "02", keys: { ...keys, enc: keys.dek } }, /the keys or the domain/],
  ["another SCP02 MAC key", SCP02, { scp: "02", keys: { ...keys, mac: keys.dek } }, /the keys or the domain/],
  ["a random challenge", SCP03, { keys, i: 0x60 }, /challenge is random/],
  ["a random SCP02 challenge", SCP02, { scp: "02", keys, i: 0x15 }, /in a way of its own/],
  ["challenges of 8 bytes", { ...SCP03, protocol: "scp03-s16" }, { keys }, /no challenge of 16 bytes.*--wrap scp03,/s],
  ["another protocol", SCP03, { scp: "02", keys }, /speaks SCP02, and the script SCP03/],
  ["other diversification data", { ...SCP03, diversificationData: KDD }, { keys }, /data is 00007A5C1234567890AB/],
])("on a card with %s it stops before EXTERNAL AUTHENTICATE", async ([, options, manager, message]) => {
  const card = await sim.newCard({ manager });
  const seen = recording(card);
  await expect(runScript(seen, scriptFor(options))).rejects.toThrow(message);
  expect(seen.sent.map((apdu) => apdu.slice(0, 4))).toEqual(["00A4", "8050"]);
  expect((await card.inspect()).failedAuthentications).toBe(0);
});

test("a card whose counter has ended starts no session (Amendment D 6.2.2.1)", async () => {
  const card = await sim.newCard({ manager: { keys, sequenceCounter: 0xffffff } });
  await expect(openManager(card, { keys })).rejects.toMatchObject({ sw: 0x6985 });
});

describe("the installer", async () => {
  const start = (iccid: string) => `format: 2\n${PINS}\nfiles:\n  ICCID: { content: "${iccid}" }\n  TELECOM:`;
  const [own, other] = ["8999901000000000021", "8999901000000000039"].map((iccid) => treeOf(`${start(iccid)} {}`));
  const source = treeOf(`${start("8999901000000000021")} { ICE_DN: { records: [{ name: Home, number: "112" }] } }`);
  const artifacts = await buildArtifacts(source, {
    target: "installer",
    base: { tree: own, keys: own.keys },
    iceMenu: true,
  });

  test("writes the files in one session, goes, and leaves the ICE menu", async () => {
    const card = await sim.nativeUicc(own, { manager: { keys } });
    await runScript(card, scriptFor(SCP03, artifacts));
    expect((await card.inspect()).sequenceCounter).toBe(1);
    const aids = (await (await openManager(card, { keys })).list()).map(({ aid }) => toHex(aid));
    expect(aids.filter((aid) => aid.startsWith("F0"))).toEqual([Aid.MENU, Aid.MENU_PACKAGE].map((aid) => toHex(aid)));
    await card.reset();
    expect((await verifyCard(card, source, { native: true })).differences).toEqual([]);
  });

  test("stops at another card's ICCID, before its counter moves", async () => {
    const card = await sim.nativeUicc(other, { manager: { keys } });
    await expect(runScript(card, scriptFor(SCP03, artifacts))).rejects.toThrow(/is for the card with ICCID/);
    expect((await card.inspect()).sequenceCounter).toBe(0);
  });

  test("names the file that it fails at", async () => {
    const card = await sim.nativeUicc(source, { manager: { keys } });
    await expect(runScript(card, scriptFor(SCP03, artifacts))).rejects.toThrow(/Could not create 3F00\/7F10\/6FE0/);
  });
});

test("a build can be repeated, and another content gets another host challenge", async () => {
  const challenges = (script: ReturnType<typeof scriptFor>) =>
    script.commands.map(({ apdu }) => toHex(apdu)).filter((apdu) => apdu.startsWith("8050"));
  const other = await buildArtifacts({ ...tree, adfs: [], perCard: [] }, { secure: true });
  expect(scriptFor(SCP03)).toEqual(scriptFor(SCP03));
  expect(challenges(scriptFor(SCP03, other))[1]).not.toBe(challenges(scriptFor(SCP03))[1]);
});

describe("refusals", () => {
  test.for(SCRIPT_FORMATS.filter((format) => format !== "apdu" && format !== "pcom"))("the format %s", (format) => {
    const reason = format.startsWith("gp") ? /opens its own secure channel/ : /cannot stop/;
    expect(() => scriptFiles(wrapArtifacts(secure, SCP03), [format])).toThrow(reason);
  });

  test.for<[Partial<WrapOptions>, RegExp]>([
    [{ counter: 0xfffffe }, /leaves no room/],
    [{ protocol: "scp02", counter: 0xfffe }, /leaves no room/],
    [{ counter: -1 }, /leaves no room/],
    [{ protocol: "scp02", keys: keysOf(32) }, /SCP02's keys have 16 bytes/],
    [{ keys: { ...keys, mac: keysOf(32).mac } }, /differ in length/],
    [{ keys: { ...keys, diversification: "kdf3" } }, /diversification data are missing/],
  ])("options %#", ([options, message]) => {
    expect(() => scriptFor({ ...SCP03, ...options })).toThrow(message);
  });

  test("a build that would send a secret outside the channel", async () => {
    const [plain, native] = [await buildArtifacts(tree), await buildArtifacts(tree, { target: "native" })];
    expect(() => scriptFor(SCP03, plain)).toThrow(/would travel in the clear/);
    expect(() => scriptFor(SCP03, native)).toThrow(/uses no secure channel/);
  });

  test("a counter that may be decimal or hex", () => {
    expect(["0", "000000", "0007", "42", "0x002A"].map(readCounter)).toEqual([0, 0, 7, 42, 42]);
    for (const text of ["000010", "2A", "-1", "1.0", ""])
      expect(() => readCounter(text)).toThrow(/no sequence counter/);
  });
});
