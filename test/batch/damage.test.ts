import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { number, row, text, workbook } from "./list/workbooks.js";
import { batch, csv, ICCIDS, IMSIS, KEYED, layoutWith, NAMED } from "./support.js";

const CONTACT = layoutWith({ ice: 'recordLength: 40, records: [{ name: "${contact}", number: "${phone}" }]' });
const withPhone = (phone: string) => batch(CONTACT, csv("iccid,imsi,contact,phone", `Sis,"${phone}"`));

test("each damaged cell of a list is named with its row, column and cause", async () => {
  await expect(batch(CONTACT, readFileSync(new URL("cases/phones.csv", import.meta.url)))).rejects.toThrow(
    /row 2, column phone: .*ends in \.0.*row 3, column contact: .*#N\/A.*row 4, column phone: .*two numbers/s,
  );
});

test.for([
  ["112.0", "ends in .0"],
  ["441632960003.00", "ends in .0"],
  ["1632960003.000000", "ends in .0"],
  ["1632960003,0", "decimal"],
  ["1,632,960,003", "commas"],
  ["-961591", "subtraction"],
  ["0.000243", "fraction"],
  ["4.41633E+11", "scientific"],
  ["4.41633e+11", "scientific"],
  ["01/02/2024", "date"],
  ["2024-02-01", "date"],
  ["0", "empty cell"],
  ["110/112", "two numbers"],
  ["01632 960004/5", "two numbers"],
  ["+44 1632 960004 / 960005", "two numbers"],
  ["01632 960004 01632 960005", "two numbers"],
  ["960004\n960005", "two numbers"],
  ["01632 960004, 01632 960005", "two numbers"],
  ["#REF!", "has no value"],
  ["########", "has no value"],
])("%j is no emergency number", async ([phone, cause]) => {
  await expect(withPhone(phone)).rejects.toThrow(new RegExp(`row 2, column phone: .*${cause}`));
});

test.for([
  "030/123456",
  "033203 / 12345",
  "+49 33203/12345",
  "01.23.45.67.89",
  "01.23.45.67.00",
  "555.0000",
  "555/555-0100",
  "0800 123456,0",
  "0800123456,,1234#",
  "*#06#",
  "112",
])("%j is a good number", async (phone) => {
  expect((await withPhone(phone)).warned).not.toContain("phone");
});

test("in a layout, where its author sees it, a doubtful number is a warning", () => {
  const resolve = (phone: string) => CONTACT.resolve({ iccid: ICCIDS[0], imsi: IMSIS[0], contact: "Sis", phone });
  expect(resolve("960004 / 960005").warnings).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining("two numbers") }),
  );
  expect(() => resolve("1632960003.0")).toThrow("ends in .0");
});

test.for(["#N/A", "#NV", "#DIV/0!", "#NAME?", "#¡VALOR!", "#Н/Д", "Err:502", "NaN"])("%s is no name", async (name) => {
  await expect(batch(NAMED, csv("iccid,imsi,name", name))).rejects.toThrow(`column name: the cell holds ${name}`);
  expect((await batch(NAMED, csv("iccid,imsi,name", `"=""${name}"""`))).rows[0].name).toBe(name);
});

test("a row of failed formulas is no comment", async () => {
  await expect(batch(NAMED, `${csv("iccid,imsi,name", "Nan")}#N/A,#N/A,#N/A\n`)).rejects.toThrow("row 3, column iccid");
});

test("a number that may have lost its + or 0 gets a warning", async () => {
  const phones = [number("441632960002"), number("112"), text("441632960002")];
  const cards = phones.map((phone, i) => row(text(ICCIDS[i]), text(IMSIS[i]), text("Sis"), phone));
  const sheet = row(...["iccid", "imsi", "contact", "phone"].map(text)) + cards.join("");
  expect((await batch(CONTACT, workbook({ sheet }))).warned.match(/.*column phone.*/g)).toEqual([
    "row 2, column phone: the cell is stored as a number, so a + or 0 at its start is lost.",
  ]);
  for (const phone of ["441632960002", "1.632.960.003", "441 632 960 002"]) {
    expect((await withPhone(phone)).warned).toContain("row 2, column phone: the number starts with neither");
  }
  await expect(batch(CONTACT, workbook({ sheet: sheet.replace(">112<", ">12.5<") }))).rejects.toThrow("fraction");
});

test("a warning that many rows get does not hide another kind in a late row", async () => {
  const rows = Array.from({ length: 30 }, (_, i) => `89999010000000${1000 + i}7,00101000000${1000 + i},Jo,112`);
  const { warned } = await batch(
    CONTACT,
    ["iccid,imsi,contact,phone", ...rows].join("\n").replace(/112$/, "441632960003"),
  );
  expect(warned).toMatch(/Luhn.*row 31, column phone: .*neither \+ nor 0.*more warnings are not shown/s);
  expect(warned.split("\n")).toHaveLength(22);
});

test("the cure for a SIM's missing key does not offer to generate it", async () => {
  await expect(batch(KEYED, csv("iccid,imsi", ""), { target: "native" })).rejects.toThrow(
    /Add a column adm1, or give --set adm1=VALUE\./,
  );
});
