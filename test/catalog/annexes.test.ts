import { expect, test } from "vitest";
import { places } from "../../tooling/catalog/catalog.js";
import { entryOf } from "../../tooling/catalog/locate.js";
import { walk } from "../../tooling/tree/walk.js";
import { sharedText } from "../support/needs.js";
import { at, build, errorsOf } from "./cards.js";

const DOCUMENT = "spec/002_0d2887804196e5ba.txt";

/**
 * Where a row's identifier alone does not say which file it is: a word of its description, and the file. Rows have no
 * paths, some have 4FXX, and 4F20, 4F30, 4F47 and 4F48 each come twice.
 */
// biome-ignore format: a table
const BY_DESCRIPTION: [RegExp, string][] = [
  [/^Image data/, "TELECOM/GRAPHICS/IMG"], [/^Image instance/i, "TELECOM/GRAPHICS/IIDF"],
  [/^ICE graphics/, "TELECOM/GRAPHICS/ICE_GRAPHICS"], [/^Icon$/, "TELECOM/GRAPHICS/ICON"],
  [/^Lauch Pad/, "TELECOM/GRAPHICS/LAUNCH_PAD"], [/key Kc$/, "USIM/GSM_ACCESS/KC"],
  [/^Unique identifier/, "PHONEBOOK/UID"], [/^Phone book reference/, "PHONEBOOK/PBR"],
  [/parameters 1$/, "PHONEBOOK/CCP1"], [/^Additional number alpha/, "PHONEBOOK/AAS"],
  [/^Additional number$/, "PHONEBOOK/ANR"], [/^Second name/, "PHONEBOOK/SNE"],
  [/^Grouping information/, "PHONEBOOK/GAS"], [/^Grouping file/, "PHONEBOOK/GRP"],
  [/^Phone book control/, "PHONEBOOK/PBC"], [/^E-mail/, "PHONEBOOK/EMAIL"], [/^Index admin/, "PHONEBOOK/IAP"],
  [/^Extension 1/, "PHONEBOOK/EXT1"], [/^Abbreviated/, "PHONEBOOK/ADN"],
  [/^SoLSA Access/, "USIM/SOLSA/SAI"], [/^LSA Descriptor/, "USIM/SOLSA/LSA_DESCRIPTOR"],
  [/^Home I-WLAN/, "USIM/WLAN/HWSIDL"], [/^I-WLAN Equivalent/, "USIM/WLAN/WEHPLMNPI"],
  [/Messages List/, "TELECOM/MULTIMEDIA/MML"], [/Messages Data File/, "TELECOM/MULTIMEDIA/MMDF"],
  [/parameters 2$/, "USIM/CCP2"], [/Dialling Number$/, "TELECOM/ICE_DN"], [/Free Format$/, "TELECOM/ICE_FF"],
];

/**
 * The directories that the rest lie in, by their identifiers (TS 31.102 4.7). The two annexes name 4F49, 4F64, 6FB5 and
 * 6FB6 differently, and each is one file.
 */
// biome-ignore format: a table
const BY_IDENTIFIER: [RegExp, string[]][] = [
  [/^2F/, ["3F00"]], [/^6F06/, ["3F00/7F10", "7FFF"]], [/^6F(54|E5)/, ["3F00/7F10"]], [/^6F/, ["7FFF"]],
  [/^4F2[234]/, ["3F00/7F10/5F3A", "7FFF/5F3A"]], [/^4F31/, ["7FFF/5F70"]], [/^4F4/, ["7FFF/5F40"]],
  [/^4F[56]/, ["7FFF/5F3B"]], [/^4F8/, ["7FFF/5F50"]],
];

/** The table's cells stand one a line, each after a tab. */
function rowsOf(text: string, from: string, to: string) {
  const cells = text
    .slice(text.indexOf(from), text.indexOf(to, text.indexOf(from)))
    .split("\n")
    .filter((line) => line.startsWith("\t"))
    .map((line) => line.trim());
  const rows = [];
  for (let i = 3; i + 2 < cells.length; i += 3) {
    rows.push({ fid: cells[i].replace(/['‘’]/g, ""), description: cells[i + 1], value: cells[i + 2] });
  }
  return rows;
}

function placesOf({ fid, description }) {
  const label = BY_DESCRIPTION.find(([pattern]) => pattern.test(description))?.[1];
  const paths = BY_IDENTIFIER.find(([pattern]) => pattern.test(fid))?.[1].map((parent) => `${parent}/${fid}`) ?? [];
  const found = places().filter((place) =>
    label ? place.label.endsWith(label) : paths.includes(place.path) && !place.label.startsWith("ISIM"),
  );
  expect(found.length, `${fid} ${description}`).toBe(
    label ? (label.startsWith("PHONEBOOK") ? 2 : 1) : paths.length || -1,
  );
  for (const { path } of found) expect(path.slice(-4)).toMatch(new RegExp(fid.replace("XX", "..")));
  return found;
}

test("every row of annex A is in the catalog, under its path and with its advice", (context) => {
  const rows = rowsOf(sharedText(context, DOCUMENT), "Annex A (informative)", "\tNOTE1:");
  expect(rows).toHaveLength(142);
  for (const row of rows) {
    for (const { entry, label } of placesOf(row)) expect(entry.ota, label).toBe(row.value.split(" ")[0].toLowerCase());
  }
});

/**
 * Annex E's notation as a pattern for a body or a record. EF_CFIS starts with `xx`, which is any profile. Of EF_EHPLMN's
 * two values the first, blank, is taken.
 */
function patternOf(value: string): RegExp {
  const hex = value.split("'")[1].replaceAll(" ", "").replace("xxxxxx", "00F110").replace("xx", "0[1-4]");
  return new RegExp(`^${hex.replace(/(\w{10}|\w\w)(?:…|\.{2,3})\1/, "(?:$1)*")}$`);
}

test("every row of annex E gives its default, or an error that it is operator dependent", (context) => {
  const rows = rowsOf(sharedText(context, DOCUMENT), "Annex E (informative)", "\nNOTE 1:");
  expect(rows).toHaveLength(142);
  for (const row of rows) {
    for (const { entry, label } of placesOf(row)) {
      if (entry.name === "ARR" || entry.name === "DIR") {
        // The layout's own rules and applications are their content.
        expect(build({ TELECOM: { ADN: {} }, USIM: { LI: {} } }).hex(label)).not.toMatch(/^FF/);
      } else if (!row.value.startsWith("'")) {
        // EF_SPDI's row has no value at all, and counts as operator dependent too.
        expect(errorsOf(at(label, {})), label).toEqual([expect.stringContaining("operator dependent")]);
      } else {
        const card = build(at(label, {}));
        const own = walk(card.tree).find((one) => entryOf(card.tree, one) === entry).label;
        const units = entry.recordCount ? card.records(own) : [card.hex(own)];
        // Release 17 gives the pseudonym a length of two bytes, and a blank BER-TLV file has no objects.
        const pattern = row.fid === "4F41" ? /^0000(FF)+$/ : entry.structure === "bertlv" ? /^$/ : patternOf(row.value);
        for (const unit of units) expect(unit, label).toMatch(pattern);
        expect(card.warnings, label).toEqual([]);
      }
    }
  }
});
