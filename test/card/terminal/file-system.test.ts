import { expect, test } from "vitest";
import { hasOwnFiles } from "../../../tooling/card/terminal/file-system.js";
import { insideApplet } from "../../../tooling/card/terminal/inside-applet.js";
import { fromHex } from "../../../tooling/codec/bytes.js";
import { scriptedCard } from "../../support/scripted-card.js";

const SELECT_MF = "00A4000C023F00";
const LIST = "80CA000000";
const SELECT_USIM = fromHex("00A4040C07A0000000871002");

test.for([
  ["a SIM", ["9000", "6D00"], true],
  ["our applet as the default one", ["9000", "2F00FFFF9000"], false],
  ["a plain Java Card", ["6A82"], false],
] as const)("one SELECT of the MF tells whether %s has files of its own", async ([, answers, own]) => {
  const card = scriptedCard([...answers]);
  expect(await hasOwnFiles(card)).toBe(own);
  expect(card.sent).toEqual([SELECT_MF, LIST].slice(0, answers.length));
});

test("an applet that refuses SELECT in class 80 is asked again only when it may have been replaced", async () => {
  const card = scriptedCard((apdu) => (apdu.startsWith("80A4") ? "6D00" : apdu === LIST ? "2F00FFFF9000" : "9000"));
  const asked = () => card.sent.filter((apdu) => apdu.startsWith("80A4")).length;
  const inside = insideApplet(card);
  for (const _ of [1, 2, 3]) expect((await inside.transmit(SELECT_USIM)).sw).toBe(0x9000);
  expect(asked()).toBe(1);
  await inside.reset();
  await inside.transmit(SELECT_USIM);
  await insideApplet(card).transmit(SELECT_USIM);
  expect(asked()).toBe(3);
});
