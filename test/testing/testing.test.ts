import { describe, expect, test } from "vitest";
import { fromHex, toHex } from "../../tooling/codec/bytes.js";
import { flashedCard, statusMatchers } from "../../tooling/testing/index.js";
import { ROOT } from "../support/cli.js";
import { scratch } from "../support/scratch.js";

expect.extend(statusMatchers);

const LAYOUT = `
format: 1
defaults: { imsi: "001010000000001" }
pins:
  pin1: { value: "1234" }
  adm1: { value: "88888888" }
files:
  ICCID: { content: "8999901000000000013" }
  2F10: { structure: cyclic, recordLength: 2, recordCount: 2, access: { read: always, update: always } }
  2F11: { structure: bertlv, size: 400, hex: "8001AA8101BB", access: { read: always, update: always } }
  TELECOM:
    ICE_DN:
      recordLength: 24
      recordCount: 2
      records:
        - { name: Home, number: "+3364566" }
    ICE_FF:
      coding: draft
      records:
        - { label: Blood type, content: A+ }
  USIM:
    IMSI: { content: "\${imsi}" }
`;

const newCard = (options?: Parameters<typeof flashedCard>[1]) =>
  flashedCard(`${scratch({ "card.yaml": LAYOUT })}/card.yaml`, options);

describe.each(["T=0", "T=1"] as const)("a flashed card under %s", (protocol) => {
  test("reads and updates in a layout's words, under the card's rules", async () => {
    const card = await newCard({ protocol });
    expect(await card.read("ICCID")).toBe("8999901000000000013");
    expect(await card.readRecords("TELECOM/ICE_DN")).toEqual([{ name: "Home", number: "+3364566" }, {}]);

    const doctor = { name: "Dr ${x}", number: "033643234" };
    await expect(card.updateRecord("TELECOM.ICE_DN", 2, doctor)).rejects.toHaveStatus(0x6982);
    expect(await card.verify("pin1", "0000")).toHaveStatus("63C2");
    expect(await card.verify("pin1")).toSucceed();
    await card.updateRecord("TELECOM.ICE_DN", 2, doctor);
    expect(await card.readRecord("7F10/6FE0", 2)).toEqual(doctor);
    // TS 31.102 4.4.2.3: the name in GSM letters, then length, TON/NPI and swapped digits.
    expect(toHex((await card.transmit("00B2020418")).data)).toBe("447220021B28781B29FF068130633432F4FFFFFFFFFFFFFF");

    await card.reset();
    await expect(card.read("USIM/IMSI")).rejects.toHaveStatus("6982");
  });
});

test("cards do not share what one of them is given", async () => {
  const [first, second] = await Promise.all([newCard(), newCard({ set: { imsi: "001010000000002" } })]);
  await first.verify("adm1");
  await first.update("USIM/IMSI", "001019999999999");
  await expect(second.update("USIM/IMSI", "001018888888888")).rejects.toHaveStatus("6982");
  await Promise.all([first.verify("pin1"), second.verify("pin1")]);
  expect([await first.read("USIM/IMSI"), await second.read("USIM/IMSI")]).toEqual([
    "001019999999999",
    "001010000000002",
  ]);
});

test("files outside the catalog go by their bytes", async () => {
  const card = await newCard();
  await card.pushRecord("2F10", fromHex("01"));
  await card.pushRecord("2F10", { hex: "0203" });
  expect(await card.readRecords("2F10")).toEqual([{ hex: "0203" }, { hex: "01FF" }]);
  const object = `82820120${"CC".repeat(0x120)}`;
  await card.update("2F11", fromHex(object));
  expect(await card.read("2F11")).toEqual({ hex: object });
  expect(await card.select("2F10")).toMatchObject({ structure: "cyclic", recordLength: 2, recordCount: 2 });
});

test("an update keeps a file's draft coding", async () => {
  const card = await newCard();
  await card.verify("pin1");
  await card.updateRecord("TELECOM/ICE_FF", 1, { label: "A", content: "OK" });
  expect(toHex(await card.readBytes("TELECOM/ICE_FF"))).toMatch(/^880204418903044F4B(FF)+$/);
});

test("a test's own mistake is named, and nothing is written", async () => {
  const card = await newCard();
  await card.verify("pin1");
  const update = (record: number, content: Record<string, string>) =>
    card.updateRecord("TELECOM/ICE_DN", record, content);
  await expect(update(1, { name: "A name that is too long", number: "1" })).rejects.toThrow(
    /TELECOM\/ICE_DN: the name needs 23/,
  );
  await expect(update(1, { nmae: "A", number: "1" })).rejects.toThrow("Did you mean name?");
  await expect(update(0, {})).rejects.toThrow("records count from 1");
  await expect(update(3, {})).rejects.toHaveStatus("6A83");
  await expect(card.read("ICE_DN")).rejects.toThrow("Did you mean TELECOM/ICE_DN?");
  await expect(card.read("TELECOM/ICE_DN")).rejects.toThrow("use readRecord");
  await expect(card.readBytes("TELECOM")).rejects.toThrow("is a directory");
  await expect(card.verify("pin2")).rejects.toThrow("Give pin1 or adm1.");
  expect(await card.readRecord("TELECOM/ICE_DN", 1)).toEqual({ name: "Home", number: "+3364566" });
  await expect(flashedCard(`${ROOT}examples/none.yaml`)).rejects.toThrow("no such file");
  await expect(newCard({ target: "installer" as never })).rejects.toThrow('the target "applet" or "native"');
});

test("the matchers say what both status words mean, and cannot pass by a slip", () => {
  const refused = { data: new Uint8Array(), sw: 0x6a82 };
  expect(refused).toHaveStatus("9000", "6a xx");
  expect({ sw: 0x9110 }).toSucceed();
  expect(() => expect(refused).toSucceed()).toThrow(
    "expected 9000 (done), and the card answered 6A82 (there is no such file",
  );
  expect(() => expect(refused).not.toHaveStatus(0x6a82)).toThrow("expected anything but 6A82");
  expect(() => expect(refused).not.toHaveStatus(9000)).toThrow("9000 is no status word");
  expect(() => expect(Promise.resolve(refused)).not.toSucceed()).toThrow("Await it");
  expect(() => expect(new Error("the JVM ended")).not.toSucceed()).toThrow("the JVM ended");
});
