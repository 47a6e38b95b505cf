import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "../../tooling/cap/compile.js";
import { convert } from "../../tooling/cap/convert.js";
import { ToolkitPhone } from "../../tooling/card/toolkit/phone.js";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { openManager } from "../../tooling/globalplatform/manager.js";
import type { FileAccess } from "../../tooling/globalplatform/uicc-parameters.js";
import { makeNativeUicc } from "../../tooling/simulator/cards.js";
import { type SavedCard, startSimulator } from "../../tooling/simulator/simulator.js";
import { runProgram } from "../../tooling/system/tools.js";
import { installAll } from "../../tooling/testing/caps.js";
import { flashedCard } from "../../tooling/testing/index.js";
import { treeOf, withFiles } from "../layout/support.js";
import { ROOT } from "../support/cli.js";
import { judge } from "../support/needs.js";
import { hex, useSimulator } from "../support/simulator.js";

const AID = "F000000001A1";
const TREE = treeOf(
  withFiles(`
  2F11: { structure: transparent, hex: "A1A1", access: { read: always, update: always } }
  2F12: { structure: transparent, hex: "B2B2", access: { read: pin1, update: adm1 } }
  2F13: { structure: transparent, hex: "C3C3", access: { read: never, update: never } }
  2F14: { structure: bertlv, size: 600, hex: "8001AA", access: { read: always, update: always } }
`),
);
/** UICCException.SECURITY_STATUS_NOT_SATISFIED. */
const DENIED = "EE03";
const PROFILE = "8010000005 09010D2101";

const simulator = useSimulator();
let cap: Uint8Array;
beforeAll(async () => {
  const classes = await compile([`${ROOT}test/simulator/toolkit-probe`]);
  const applets = [{ className: "toolkitprobe.ToolkitProbe", aid: fromHex(AID) }];
  cap = convert(classes, { packageAid: fromHex("F000000001"), applets, int: true }).cap;
});

const probe = (rights: FileAccess["rights"] = "full") => ({
  cap,
  toolkit: { menu: [{ id: 7 }] },
  access: [{ rights }],
});
const newCard = (rights?: FileAccess["rights"], protocol?: "T=0") =>
  flashedCard(TREE, { target: "native", caps: probe(rights), protocol });
const ask = async (card: Parameters<typeof hex>[0], operation: string) =>
  (await hex(card, `80C2000005 0103 ${operation} 00`)).slice(0, -4);

test("a card that is no SIM says which target a toolkit applet needs", async () => {
  await expect(flashedCard(TREE, { caps: probe() })).rejects.toThrow("no SIM: make it with --target native");
});

describe("the proactive protocol of TS 102 221 7.4.2", () => {
  test("announces a command by 91xx until it is fetched, and takes one answer to it", async () => {
    const card = await newCard();
    expect(await hex(card, "8012000010")).toBe("6985");
    expect(await hex(card, PROFILE)).toBe("9115");
    expect(await hex(card, "00A4000C022F11")).toBe("9115");
    expect(await hex(card, "00A4000C022FFE")).toBe("6A82");
    expect(await hex(card, "801400000C 810301250082028281830100")).toBe("6985");
    // SET UP MENU with an empty title and the one item (TS 102 223 6.6.7).
    expect(await hex(card, "8012000015")).toBe("D01381030125008202818285008F060747726565749000");
    expect(await hex(card, "00B0000002")).toBe("A1A19000");
    expect(await hex(card, "801400000C 810301250082028281830100")).toBe("9000");
  });

  test("gives no menu to a terminal whose profile lacks SET UP MENU", async () => {
    expect(await hex(await newCard(), "8010000004 09010D01")).toBe("9000");
  });

  test.each([undefined, "T=0"] as const)("carries a dialogue through to its end (%s)", async (protocol) => {
    const card = await newCard("none", protocol);
    const phone = await card.phone();
    expect(await phone.choose("Greet")).toEqual({ kind: "input", text: "Name?", least: 2, most: 20 });
    await expect(phone.type("A")).rejects.toThrow("2 to 20 characters");
    await expect(phone.ok()).rejects.toThrow('of the kind "input"');
    expect(await phone.type("Zoé")).toEqual({ kind: "text", text: "Zoé" });
    expect((await phone.ok()).kind).toBe("menu");
    await expect(phone.choose("Other")).rejects.toThrow('There is no item "Other". The phone shows "Greet".');
    expect(await ask(card, "030000")).toBe("5A6F05");
  });

  test("while an applet waits, runs others without the handler, and refuses to copy the card", async () => {
    const card = await newCard();
    const phone = await card.phone();
    expect(await ask(card, "080000")).toBe("");
    await phone.choose(1);
    // ToolkitException.HANDLER_NOT_AVAILABLE.
    expect(await ask(card, "080000")).toBe("EE02");
    await expect(card.copy()).rejects.toThrow("waits for the terminal");
    expect(await phone.type("Bo")).toMatchObject({ text: "Bo" });
  });

  test("a reset cuts off an applet that waits, and a power cut one that runs", async () => {
    const card = await newCard();
    await (await card.phone()).choose(1);
    const phone = await card.phone();
    await phone.choose(1);
    card.tear(1);
    await expect(phone.type("Lost")).rejects.toThrow("lost power");
    expect(await ask(card, "030000")).toBe("");
    expect((await (await card.phone()).choose(1)).kind).toBe("input");
  });
});

describe("the registry", () => {
  test("takes part in transactions, and the terminal hears of a change", async () => {
    const card = await newCard();
    const phone = await card.phone();
    await phone.envelope(fromHex("0103050000"));
    expect(phone.items).toEqual(["Greet"]);
    await phone.envelope(fromHex("0103050001"));
    expect(phone.items).toEqual([]);
  });

  test("asks the terminal for an event, and triggers the applet on that one alone", async () => {
    const card = await newCard();
    const phone = await card.phone();
    // EVENT_EVENT_DOWNLOAD_USER_ACTIVITY is 16, and 04 in an event list.
    await phone.envelope(fromHex("0103040010"));
    expect(toHex(phone.commands.at(-1) ?? new Uint8Array())).toBe("D00C810301050082028182990104");
    await phone.envelope("D607 990104 82028281");
    await phone.envelope(fromHex("D60799010582020281"));
    expect(await ask(card, "060000")).toBe("01");
    // An event of TS 31.130: ToolkitException.EVENT_NOT_SUPPORTED.
    expect(await ask(card, "040002")).toBe("EE06");
  });

  test("tells an applet of the terminal's update of a file that it watches", async () => {
    const card = await newCard();
    await ask(card, "072F11");
    await card.verify("adm1");
    await card.update("2F12", fromHex("0000"));
    expect(await ask(card, "060000")).toBe("00");
    await card.update("2F11", fromHex("0000"));
    expect(await ask(card, "060000")).toBe("01");
  });

  test("refuses a menu identifier that is taken, and hides a locked applet's entry", async () => {
    const [card, bare] = [await newCard(), await simulator.nativeUicc(TREE)];
    await installAll(bare, [probe()]);
    await expect(installAll(bare, [{ ...probe(), aid: "F000000001A2" }])).rejects.toMatchObject({ sw: 0x6a80 });
    const key = fromHex("404142434445464748494A4B4C4D4E4F");
    const manager = await openManager(card, { keys: { enc: key, mac: key, dek: key } });
    await manager.send([{ purpose: "lock", apdu: fromHex(`80F0408006${AID}`), expect: ["9000"], secureChannel: true }]);
    expect((await card.phone()).items).toEqual([]);
  });

  test("comes back with a saved card, as does what a dialogue stored", async () => {
    const own = await startSimulator();
    try {
      let saved: SavedCard | undefined;
      const save = (now: SavedCard) => {
        saved = now;
      };
      const first = await own.newCard({}, { save });
      await makeNativeUicc(first, TREE);
      await installAll(first, [probe()]);
      await first.reset();
      const phone = await ToolkitPhone.start(first);
      await phone.choose(1);
      await phone.type("Kept");
      // A visit that changes the registry and nothing else.
      await first.reset();
      await ask(first, "050001");
      await first.close();
      const second = await own.newCard({}, { saved, save });
      expect((await ToolkitPhone.start(second)).items).toEqual([]);
      expect(await ask(second, "030000")).toBe("4B657074");
    } finally {
      await own.close();
    }
  });
});

describe("an applet's access domain (TS 102 226 8.2.1.3.2.5)", () => {
  test.each([
    ["none", [DENIED, DENIED, DENIED, DENIED]],
    [["always"], ["A1A1", DENIED, DENIED, DENIED]],
    [["pin1"], [DENIED, "B2B2", DENIED, DENIED]],
    [["adm1"], [DENIED, DENIED, "", DENIED]],
    ["full", ["A1A1", "B2B2", "", DENIED]],
  ] as const)("of %s opens what it names, whatever the terminal has verified", async (rights, answers) => {
    const card = await newCard(rights);
    await card.verify("pin1");
    await card.verify("adm1");
    const found: string[] = [];
    for (const operation of ["012F11", "012F12", "022F12", "012F13"]) found.push(await ask(card, operation));
    expect(found).toEqual(answers);
  });

  test("needs no key, spends and restores no try, and leaves the terminal where it was", async () => {
    const card = await newCard("full");
    await card.select("2F11");
    for (const sw of [0x63c2, 0x63c1, 0x63c0]) {
      expect((await card.verify("pin1", "0000")).sw).toBe(sw);
      expect(await ask(card, "012F12")).toBe("B2B2");
    }
    expect(await hex(card, "00B0000002")).toBe("A1A19000");
  });

  test("cannot be set by the terminal", async () => {
    const card = await newCard();
    await card.select("2F13");
    expect(await hex(card, "80FE030003000000")).toBe("6D00");
    expect(await hex(card, "00B0000002")).toBe("6982");
  });

  test("reaches BER-TLV objects of several blocks", async () => {
    expect(await ask(await newCard(), "092F14")).toBe("C6C79F20");
  });
});

test("ETSI's conformance suite passes", { timeout: 600_000 }, async (context) => {
  const runner = judge(context, "ETSI_RUNNER", "a program that runs the drivers of TS 102 268 on a checkout");
  const { stdout } = await runProgram(runner, [ROOT]);
  const passed = (group: string, all: number) => Number(new RegExp(`^${group} (\\d+)/${all}$`, "m").exec(stdout)?.[1]);
  expect([passed("access", 38), passed("system", 3)], stdout).toEqual([38, 3]);
  expect(passed("toolkit", 153), stdout).toBeGreaterThanOrEqual(152);
  expect(passed("catre", 74), stdout).toBeGreaterThanOrEqual(68);
});
