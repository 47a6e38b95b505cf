import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCardList } from "../../../tooling/batch/list/read.js";
import { textBlocks } from "../../../tooling/batch/list/text.js";
import { chunks } from "../../../tooling/codec/bytes.js";
import { loadLayout, parseLayout } from "../../../tooling/layout/load.js";
import { batch, csv, ICCIDS, IMSIS, KEYED, layoutText, layoutWith, MILENAGE, NAMED } from "../support.js";

const NAMES = ["Zoë", "Müller", "Home"];
const CLEAN = csv("iccid,imsi,name", ...NAMES);
const CARDS = NAMES.map((name, i) => ({ iccid: ICCIDS[i], imsi: IMSIS[i], name }));
const PLAIN = layoutWith();

const utf16be = (text: string) => Buffer.from(text, "utf16le").swap16();
const eachCell = (change: (cell: string) => string) => CLEAN.replace(/[^,\n]+/g, change);

describe("a list as people save it gives the same cards", () => {
  test.for(
    Object.entries({
      clean: CLEAN,
      semicolons: CLEAN.replaceAll(",", ";"),
      tabs: CLEAN.replaceAll(",", "\t"),
      bars: CLEAN.replaceAll(",", " | "),
      colons: CLEAN.replaceAll(",", ":"),
      "aligned by spaces": CLEAN.replaceAll(",", "   "),
      "Excel's sep line": `sep=;\n${CLEAN.replaceAll(",", ";")}`,
      "a byte-order mark": `\uFEFF${CLEAN}`,
      "UTF-16": Buffer.from(`\uFEFF${CLEAN.replaceAll(",", "\t").replaceAll("\n", "\r\n")}`, "utf16le"),
      "UTF-16, big-endian, unmarked": utf16be(CLEAN),
      "Windows-1252": Buffer.from(CLEAN, "latin1"),
      "CR alone": CLEAN.replaceAll("\n", "\r"),
      "no final line end": CLEAN.trimEnd(),
      "decomposed accents": CLEAN.normalize("NFD"),
      "other names and cases": CLEAN.replace("iccid,imsi,name", "ICC-ID,Imsi,NAME"),
      "a title": `ICCID list, "second try\nOrder 12;for the lab\n\n${CLEAN}`,
      "empty rows": `\n${CLEAN.replaceAll("\n", "\n,,\n \n")}`,
      "stray spaces": eachCell((cell) => ` \u00A0${cell}\u200B `),
      "quoted cells": eachCell((cell) => ` "${cell}" `),
      "text formulas": eachCell((cell) => (/^\d/.test(cell) ? `"=""${cell}"""` : cell)),
      apostrophes: eachCell((cell) => (/^\d/.test(cell) ? `'${cell}` : cell)),
      "grouped and padded ICCIDs": CLEAN.replace(/^(8999)(9010)(\d+)/gm, "$1 $2-$3f"),
      "other columns": CLEAN.replace(/^(?=.)/gm, ",").replaceAll("\n", ',"two\nlines"\n'),
      "two lists joined": CLEAN.replace(ICCIDS[2], `\uFEFFiccid,imsi,name\n${ICCIDS[2]}`),
      comments: CLEAN.replace(ICCIDS[1], `# the spare one\n${ICCIDS[1]}`),
    }),
  )("%s", async ([, list]) => {
    expect((await batch(NAMED, list)).rows).toMatchObject(CARDS);
  });

  test("one column", async () => {
    const layout = parseLayout(layoutText().replace("${imsi}", IMSIS[0]), { file: "card.yaml" });
    const { rows } = await batch(layout, `ICCID\n${ICCIDS[0]}\n`);
    expect(rows).toMatchObject([{ iccid: ICCIDS[0] }]);
  });

  test("the examples hold the same cards", async () => {
    const layout = await loadLayout("examples/batch/layout.yaml");
    const values = { pin1: "1234", puk1: "12345678", adm1: "88888888", k: MILENAGE.k, op: MILENAGE.op };
    const read = async (name: string) => (await batch(layout, readFileSync(`examples/batch/${name}`), { values })).rows;
    const rows = await read("cards.csv");
    expect(rows.map(({ contact }) => contact)).toEqual([
      "Reception",
      "Zoë at home",
      "Night shift, north",
      "Front desk",
    ]);
    expect(await read("cards.xlsx")).toEqual(rows);
    expect((await read("order.inp")).slice(0, 3)).toMatchObject(ICCIDS.map((iccid) => ({ iccid })));
  });

  test.for(["utf8", "utf16le"] as const)("%s may be cut into chunks anywhere", async (encoding) => {
    const text = "\uFEFFa,\u0A0A\u0D00\r\nb\rc\n\r\n€\n";
    for (let size = 4; size < 12; size++) {
      const blocks = [];
      for await (const block of textBlocks(chunks(Buffer.from(text, encoding), size), "a", undefined))
        blocks.push(block);
      expect(blocks.map((block) => block.text).join("")).toBe("a,\u0A0A\u0D00\nb\nc\n\n€\n");
    }
  });
});

describe("legacy code pages", () => {
  const cyrillic = Buffer.from(csv("iccid,imsi,name", "\xc4\xee\xec"), "latin1");

  test("do not matter in a column that no card takes", async () => {
    expect((await batch(PLAIN, cyrillic)).rows).toMatchObject([{ iccid: ICCIDS[0] }]);
  });

  test("are read as named", async () => {
    expect((await batch(NAMED, cyrillic, { encoding: "windows-1251" })).rows[0].name).toBe("Дом");
  });

  test("are never guessed where they differ", async () => {
    await expect(batch(NAMED, cyrillic)).rejects.toThrow(/row 2, column name: .*legacy code page.*--encoding/s);
    // F8 is ø in the West and ř in Central Europe.
    await expect(batch(NAMED, Buffer.from(csv("iccid,imsi,name", "Dvo\xf8\xe1k"), "latin1"))).rejects.toThrow(
      "--encoding",
    );
    expect((await batch(NAMED, Buffer.from(CLEAN, "latin1"))).warned).toContain('is read as "Zoë"');
  });
});

describe("ICCIDs", () => {
  test.for([
    ["899990100000000007", "989909010000000070FF"],
    ["8999901000000000013F", "989909010000000010F3"],
    ["89999010000000000016", "98990901000000000061"],
  ])("%s takes 10 bytes", async ([typed, bytes]) => {
    const { bytes: read, firstIccid } = await batch(PLAIN, `iccid,imsi\n${typed},${IMSIS[0]}`);
    expect(firstIccid).toBe(typed.replace("F", ""));
    expect(read(`${firstIccid}.der`).toString("hex").toUpperCase()).toContain(`830A${bytes}`);
  });

  test("a failed Luhn check warns and is not repaired", async () => {
    const { rows, warned } = await batch(PLAIN, CLEAN.replace("0013,", "0014,").replace("0039,", "0031,"));
    expect(rows.map(({ iccid }) => iccid)).toEqual(["8999901000000000014", ICCIDS[1], "8999901000000000031"]);
    expect(warned.match(/row \d, column iccid: the ICCID fails its Luhn check/g)).toHaveLength(2);
  });

  test("check digits are added on request", async () => {
    const { rows } = await batch(NAMED, CLEAN.replace(/\d(?=,001)/g, ""), { addCheckDigit: true });
    expect(rows).toMatchObject(CARDS);
  });
});

describe("refused, with row, column and cause", () => {
  test.for([
    [ICCIDS[1], "8.99990E+18", /list:3:1 row 3, column iccid: .*spreadsheet has rounded.*Format the column as text/s],
    [ICCIDS[1], '"8,9999E+18"', /row 3, column iccid: .*rounded/],
    [ICCIDS[1], "8999901000000010000", /row 3, column iccid: .*rounded/],
    [ICCIDS[1], `${ICCIDS[1]}.0`, /row 3, column iccid: .*rounded/],
    [ICCIDS[1], "../../x", /row 3, column iccid: .*no digit/],
    [IMSIS[1], "1010000000002", /list:3:2 row 3, column imsi: .*dropped its leading zeros.*Format the column as text/s],
    [IMSIS[1], "1.01E+12", /row 3, column imsi: .*rounded/],
    [`${IMSIS[2]},Home\n`, "0010100000", /row 4, column imsi: the IMSI has 10 digits and the first card's has 15/],
    [ICCIDS[2], `${ICCIDS[0]}F`, /list:4:1 row 4, column iccid: the ICCID 8999901000000000013 is a duplicate of row 2/],
    [IMSIS[2], IMSIS[1], /list:4:2 row 4, column imsi: the IMSI 001010000000002 is a duplicate of row 3/],
    [IMSIS[1], "", /row 3, column imsi: the cell is empty/],
    ["imsi", "imis", /list:1 row 1: the column imsi is missing. The header has: iccid, imis, name/],
    ["name", "IMSI", /columns 2 and 3 both give imsi/],
    ["Home", "Home, sweet home", /row 4, column 4: the row has more cells than the header/],
    ["Müller", '"Müller', /list:3: a quotation mark opens a cell and none closes it/],
    ["Müller", "M".repeat(70), /row 3, column name: .*TELECOM\/ICE_DN record 1 at card.yaml:7/],
    ["Zoë", "Z".repeat(70), /row 2, column name: .*TELECOM\/ICE_DN record 1/],
    ["iccid,imsi,name\n", "", /no row names the columns/],
    [CLEAN, "iccid,imsi,name\n", /no card follows the header/],
    [CLEAN, "adm1: 88888888\n", /The header has: adm1, \.\.\.\.$/m],
    [CLEAN, "\n", /the file is empty/],
    [CLEAN, "a".repeat(200_000), /the line has over 65,536 bytes/],
  ] as const)("case %#", async ([from, to, message]) => {
    await expect(batch(NAMED, CLEAN.replace(from, to))).rejects.toThrow(message);
  });

  test("all at once, counting a cell's own lines", async () => {
    const list = csv("iccid,imsi,note", '"two\nlines"', "a", "b").replace(ICCIDS[1], "1").replace(IMSIS[2], "x");
    await expect(batch(PLAIN, list)).rejects.toThrow(/list:4:1 .*list:5:2 /s);
  });

  test("but not a million times", async () => {
    const refused = batch(PLAIN, `iccid,imsi\n${"1,2\n".repeat(5000)}`);
    await expect(refused).rejects.toMatchObject({
      diagnostics: { length: 21 },
      message: expect.stringContaining("Stopped after 20 errors"),
    });
  });

  test.for([
    ["pin1", "12", "dropped its leading zeros"],
    ["puk1", "7654321", "dropped its leading zeros"],
    ["adm1", "7654321", "dropped leading zeros"],
    ["adm1", "0102030405060708", "take the key by hex"],
    ["adm1", "01020304050607", "If the column is in hex"],
    ["ki", "7.65432E+31", "rounded"],
    ["ki", MILENAGE.k.slice(1), "31 hex digits"],
  ])("a damaged %s, which is not shown", async ([column, value, cause]) => {
    const good = { pin1: "1234", puk1: "12345678", adm1: "88888888", ki: MILENAGE.k, opc: MILENAGE.opc };
    const list = csv(
      `iccid,imsi,${Object.keys(good)}`,
      `${Object.values(good)}`,
      `${Object.values({ ...good, [column]: value })}`,
    );
    const { message } = await batch(KEYED, list).catch((error) => error);
    expect(message).toMatch(new RegExp(`row 3, column ${column}: .*${cause}`, "s"));
    expect(message.replace(/^\S+/, "")).not.toContain(value);
  });
});

test("rows have csv-parse's cells and their own lines, before the first quotation mark and after it", async () => {
  const cell = fc.array(fc.constantFrom("a", "é", " ", "\u00A0", "'", "#")).map((units) => units.join(""));
  const rows = fc.array(fc.array(cell, { maxLength: 3 }), { minLength: 600, maxLength: 600 });
  const property = fc.asyncProperty(fc.constantFrom(",", "\t", ";"), rows, async (delimiter, table) => {
    const lines = table.map((cells) => cells.join(delimiter));
    const text = `${[`iccid${delimiter}imsi`, ...lines, `"x""${delimiter}"`, ...lines].join("\n")}\n`;
    const source = (async function* () {
      yield* chunks(Buffer.from(text), 1000);
    })();
    const list = await readCardList(source, "list", { isColumn: (name) => ["iccid", "imsi"].includes(name) });
    const read = [[1, list.header.cells]];
    for await (const { line, cells } of list.rows) read.push([line, cells]);
    const expected = parse(text, { delimiter, relax_column_count: true, trim: true });
    expect(read).toEqual(expected.map((cells, index) => [index + 1, cells]));
  });
  await fc.assert(property, { numRuns: 5, endOnFailure: true });
});
