import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { capsToHold, describeCaps, RECORD } from "../../scripts/check-cap.js";
import { readCap } from "../../tooling/cap/cap-file.js";
import { readClassFile } from "../../tooling/cap/class/class-file.js";
import { verifyCard } from "../../tooling/card/read/verify.js";
import { fromHex, hexOf, readUint, toHex } from "../../tooling/codec/bytes.js";
import { CodingError, InputError } from "../../tooling/errors/errors.js";
import { Ins } from "../../tooling/script/apdu.js";
import { Sw } from "../../tooling/script/status.js";
import { readApplet, readProgram } from "../../tooling/system/programs.js";
import { buildApplet } from "../../tooling/targets/applet/applet.js";
import { JAVA_PACKAGE } from "../../tooling/targets/applet/programs.js";
import { decodeAppletStatus, decodeChild, INS_LIST, listChild } from "../../tooling/targets/applet/status.js";
import { Counted, HAS_SFI, IMAGE_FORMAT, Plain, SHAPES } from "../../tooling/targets/image/format.js";
import { MAX_ATTRIBUTES, SECRETS_SIZE, XOR_SECRETS_SIZE } from "../../tooling/targets/image/items.js";
import { FcpTag } from "../../tooling/tree/fcp.js";
import { ask, build, sendAll, smallCards, unadapted } from "../applet/cards.js";
import { filesOn } from "../applet/contents.js";
import { BUDGET } from "../applet/costs.js";
import { Dice } from "../applet/dice.js";
import { exportedFiles, importedTree } from "../applet/real-card.js";
import { coreTree, OPEN, sampleTree } from "../applet/sample-tree.js";
import { randomScenarios } from "../applet/scenarios.js";
import { firstDifference } from "../applet/suite.js";
import { ROOT, uiccsmith } from "../support/cli.js";
import { sharedPath } from "../support/needs.js";
import { scratch } from "../support/scratch.js";
import { hex, useSimulator } from "../support/simulator.js";
import { adf, key, transparent, tree, USIM_AID } from "../support/trees.js";

const sim = useSimulator();
const cards = smallCards(sim);
const program = readProgram("uicc");

describe("the CAP file", () => {
  const { javaCard, usesInt, imports, components } = readCap(program.cap);

  test("is the one that passed Oracle's verifier and cref", () => {
    const built = describeCaps(capsToHold(readProgram));
    expect(built, "A CAP file has changed: run `npm run check-cap`.").toEqual(JSON.parse(readFileSync(RECORD, "utf8")));
  });

  // A right answer comes before the budget. The benchmark says whether it is met, and this stops the size from creeping.
  test.for(["full", "core"] as const)("of the %s edition is at most 3% over its budget", (edition) => {
    expect(readCap(readApplet(edition).cap).loadFile.length).toBeLessThanOrEqual(1.03 * BUDGET.loadSize[edition]);
  });

  test("of the core edition needs no cryptography", () => {
    expect(readCap(readApplet("core").cap).imports.map(({ name }) => name)).toEqual([
      "java.lang",
      "javacard.framework",
    ]);
  });

  test("needs only Java Card 2.2.1's four standard packages, and no int", () => {
    const names = ["java/lang", "javacard/framework", "javacard/security", "javacardx/crypto"];
    expect([javaCard, usesInt, imports.map(({ name }) => name?.replaceAll(".", "/")).sort()]).toEqual([
      "2.2.1",
      false,
      names,
    ]);
  });

  test("has no static field, which could hold an object and block the applet's deletion", () => {
    const imageSize = readUint(components.get("StaticField") ?? new Uint8Array(), 3, 2);
    expect(imageSize).toBe(0);
  });
});

test("the applet's constants are the tooling's", () => {
  const constants = (name: string, mask: number) => {
    const { fields } = readClassFile(program.classes.get(`${JAVA_PACKAGE}/${name}`) ?? new Uint8Array(), name);
    return Object.fromEntries(
      fields.flatMap(({ name, constant }) => (constant === undefined ? [] : [[name, constant & mask]])),
    );
  };
  expect(Sw).toMatchObject(constants("Sw", 0xffff));
  expect(constants("Ins", 0xff)).toMatchObject({ ...Ins, LIST: INS_LIST });
  expect(constants("FcpTag", 0xff)).toMatchObject(FcpTag);
  expect(constants("ImageReader", 0xff)).toMatchObject({ ...Counted, ...Plain, HAS_SFI, SHAPES, FORMAT: IMAGE_FORMAT });
  expect({ ...constants("File", 0xffff), ...constants("Aka", 0xffff) }).toMatchObject({
    MAX_ATTRIBUTES,
    SECRETS_SIZE,
    XOR_SECRETS_SIZE,
  });
});

describe("buildApplet", () => {
  test("gives the first enabled ADM key to the installation, and keeps it out of traces", () => {
    const keys = [key(0x01, "1234"), { ...key(0x0a, "11111111"), enabled: false }, key(0x0b, "22222222")];
    const { install, perso, installation } = buildApplet(tree([], { keys }), program, { cardReset: true });
    expect(toHex(installation?.parameters ?? fromHex(""))).toBe(`C9160B010303${"32".repeat(8)}${"00".repeat(10)}`);
    expect(installation?.privileges).toBe(0x04);
    const revealing = [...(install?.commands ?? []), ...(perso?.commands ?? [])].filter(({ apdu }) =>
      toHex(apdu).includes("32".repeat(8)),
    );
    expect(revealing.map(({ apdu, secret }) => [hexOf(apdu[1] ?? 0), secret])).toEqual(
      ["E6", "20", "E2"].map((ins) => [ins, true]),
    );
  });

  test("refuses a tree without an ADM key", () => {
    expect(() => buildApplet(tree([], { keys: [key(0x01, "1234")] }), program)).toThrow(/only under an ADM key/);
  });

  test("another applet's answer is not taken for a status", () => {
    expect(() => decodeAppletStatus(fromHex("6F0A8408A000000151000000"))).toThrow(CodingError);
  });

  test("LIST names ADFs and links", async () => {
    const card = await cards.holding(sampleTree());
    const child = async (index: number) => decodeChild((await card.transmit(listChild(index).apdu)).data);
    expect([await child(0), await child(13)]).toEqual([{ fid: 0x2f06 }, { aid: fromHex(USIM_AID) }]);
    await ask(card, "00A4080C027F10");
    const { group } = await child(2);
    await ask(card, "00A4000C025F3A");
    expect([typeof group, await child(0)]).toEqual(["number", { fid: 0x4f3a, group }]);
  });

  test("refuses for the core edition each file that needs more, with the reason", () => {
    const auth = { k: new Uint8Array(16), opc: new Uint8Array(16) };
    const refused = () => build({ ...sampleTree(), adfs: [adf(USIM_AID, [], { auth })] }, { edition: "core" });
    for (const reason of [
      "2F12.*INCREASE",
      "2F16.*BER-TLV",
      "6F3A.*mapToTelecom",
      "2F15.*C0",
      "AUTHENTICATE",
      "--edition full",
    ]) {
      expect(refused).toThrow(new RegExp(reason));
    }
  });
});

describe("an embedded tree", () => {
  test("goes into the core edition too", async () => {
    const embedded = await cards.installed(coreTree(), { edition: "core", embed: true });
    expect(await filesOn(embedded)).toEqual(await filesOn(await cards.holding(coreTree())));
  });

  test("gives a finished card by installation alone, which answers as a personalised one does", async () => {
    const scenario = randomScenarios(1)[0] ?? expect.unreachable();
    const { installation, perso } = build(scenario.tree, { embed: true });
    expect([perso, toHex(installation.parameters), installation.secretCap]).toEqual([undefined, "C900", true]);
    const card = await cards.installed(scenario.tree, { embed: true });
    expect(await filesOn(card)).toEqual(await filesOn(await cards.holding(scenario.tree)));
    expect(await firstDifference(unadapted(card), scenario)).toBeUndefined();
  });

  test("takes a new image only under its ADM key", async () => {
    const card = await cards.installed(sampleTree(), { embed: true });
    const { apdus } = build(tree([]));
    expect([await sendAll(card, apdus.slice(2)), await sendAll(card, apdus), (await filesOn(card)).length]).toEqual([
      "6982",
      "9000",
      2,
    ]);
  });

  const noise = (count: number) =>
    tree(Array.from({ length: count }, (_, i) => transparent(0x2f10 + i, toHex(new Dice(i).bytes(10_000)), OPEN)));

  test("may need several arrays", async () => {
    const card = await sim.newCard();
    await card.install(build(noise(5), { embed: true }).installation);
    await hex(card, "00A4040007F055494343010100");
    expect(await verifyCard(card, noise(5), {})).toMatchObject({ differences: [], unchecked: [], files: 7 });
  });

  test("is refused beyond what a CAP file holds", () => {
    expect(() => build(noise(6), { embed: true })).toThrow(InputError);
    expect(() => build(noise(6), { embed: true })).toThrow(/room for 52,000 beside the applet.*\n.*without --embed/);
  });

  test("fails the installation on a card that is too small", async () => {
    const large = tree([transparent(0x2f10, "FF".repeat(30_000))]);
    await expect(cards.installed(large, { embed: true, persistent: 40_000 })).rejects.toThrow("6A84");
  });

  test("builds with no JDK on the machine", async () => {
    const folder = scratch();
    const args = ["build", join(ROOT, "examples/ice.yaml"), "--embed", "-o", folder];
    const { code, stderr } = await uiccsmith(args, { env: { PATH: "", JAVA_HOME: "" } });
    expect(code, stderr).toBe(0);
    expect(readdirSync(folder).filter((name) => /\.(cap|apdu)$/.test(name))).toEqual(["card.cap", "install.apdu"]);
    expect(readCap(readFileSync(join(folder, "card.cap"))).loadFile.length).toBeGreaterThan(
      readCap(program.cap).loadFile.length,
    );
  });
});

test("a real card's export reads back byte for byte", async (context) => {
  const script = readFileSync(sharedPath(context, "data/real-card.script"));
  const source = importedTree(script);
  const card = await sim.flashed(source);
  const files = exportedFiles(script.toString());
  let bytes = 0;
  for (const { path, fcp, body, records } of files) {
    let answer = "";
    for (const step of path) {
      answer = await hex(card, step.length > 4 ? `00A4040407${step}00` : `00A4000402${step}00`);
    }
    // A DF's C6 lists the card's own keys, and a dump has no keys. All else in an FCP is as the real card gave it.
    const withoutKeys = (text: string) => text.replace(/^62..(82027821.*)C6..9001.*$/, "$1");
    expect(withoutKeys(answer.slice(0, -4)), path.join("/")).toBe(withoutKeys(fcp));

    for (const [index, record] of records.entries()) {
      expect(await hex(card, `00B2${hexOf(index + 1)}0400`), `${path.join("/")} record ${index + 1}`).toBe(
        `${record}9000`,
      );
    }
    let read = "";
    while (body && read.length < body.length) {
      const block = await hex(card, `00B0${hexOf(read.length / 2, 2)}00`);
      expect(block.slice(-4), path.join("/")).toBe("9000");
      read += block.slice(0, -4);
    }
    expect(read, path.join("/")).toBe(body ?? "");
    bytes += (read.length + records.join("").length) / 2;
  }
  expect(files).toHaveLength(236);
  expect(bytes).toBeGreaterThan(50_000);
});
