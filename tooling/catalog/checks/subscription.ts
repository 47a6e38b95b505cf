import { parsePlmn } from "../../codec/plmn.js";
import type { Value } from "../../codec/shape.js";
import { ADMINISTRATIVE_DATA } from "../coders/usim.js";
import { decodePart } from "../decode.js";
import { type KnownEf, siblingNamed } from "../locate.js";
import { objectsOf, servicesIn } from "../references.js";
import { Service } from "../services.js";
import type { Inspection } from "./finding.js";

/** Short message parameters, and SMS over IP (TS 31.102 4.5.9). */
const PSISMSC_SERVICES = [12, 91];
const MNC_LENGTH_OFFSET = 3;

function valueIn(file: KnownEf | undefined): Value | undefined {
  return file && decodePart(file.catalog, file.file.content).value;
}

/** Without a USIM there is nothing to compare: the layout may add to a card that has its own. */
export function checkServiceCentre(inspection: Inspection): void {
  const tables = inspection.named("UST");
  if (tables.some(({ file }) => file.unknown)) return;
  const [identity] = inspection.named("PSISMSC");
  const lacking = (table: KnownEf | undefined): number[] =>
    PSISMSC_SERVICES.filter((one) => !servicesIn(table).includes(one));
  const offering = tables.find((table) => lacking(table).length === 0);
  if (offering && !identity) {
    inspection.error(
      "psismsc-services",
      offering,
      "services 12 and 91 are available, and DF_TELECOM has no PSISMSC.",
      "Add TELECOM.PSISMSC, or take out service 91.",
    );
  } else if (identity && !offering && tables.length > 0) {
    inspection.error(
      "psismsc-services",
      identity,
      "PSISMSC may be present only when services 12 and 91 are available.",
      `Add ${lacking(tables[0]).join(" and ")} to USIM.UST, or remove PSISMSC.`,
    );
  } else if (identity && !offering && inspection.tree.adfs.some(({ name }) => name === "USIM")) {
    inspection.warn(
      "psismsc-services",
      identity,
      "PSISMSC may be present only when services 12 and 91 are available, and the USIM has no UST.",
      "Add USIM.UST with services 12 and 91, or remove PSISMSC.",
    );
  }
}

function checkMncLength(inspection: Inspection, ad: KnownEf, plmn?: string): void {
  const sibling = (name: string): Value | undefined => valueIn(siblingNamed(inspection.tree, ad, name));
  const found = sibling("IMSI");
  const imsi = typeof found === "string" ? found : undefined;
  const byte = ad.file.content[MNC_LENGTH_OFFSET];
  const cure = "Write content: { mncLength: 2 } or 3, or content: {} to follow plmn.";
  if (byte === undefined) {
    if (imsi) inspection.warn("mnc-length", ad, "EF_AD ends before the length of the IMSI's MNC.", cure);
    return;
  }
  const length = byte & 0x0f;
  if (length !== 2 && length !== 3) {
    const byName = length === 0 && servicesIn(siblingNamed(inspection.tree, ad, "UST")).includes(Service.SUPI_NAI);
    const message = `EF_AD gives the IMSI's MNC ${length} digits, and an MNC has 2 or 3.`;
    if (imsi && !byName) inspection.error("mnc-length", ad, message, cure);
    return;
  }
  const read = imsi && `${imsi.slice(0, 3)}-${imsi.slice(3, 3 + length)}`;
  const lead = `EF_AD gives the MNC ${length} digits${read ? `, so a phone reads the IMSI's network as ${read}` : ""}`;
  if (plmn !== undefined && parsePlmn(plmn).mnc.length !== length) {
    inspection.error("mnc-length", ad, `${lead}; plmn is ${plmn}.`, "Write content: {} to follow plmn, or mend plmn.");
    return;
  }
  const equivalent = sibling("EHPLMN");
  const selected = objectsOf(sibling("HPLMNWACT")).map((entry) => entry.plmn);
  const homes = [...(Array.isArray(equivalent) ? equivalent : []), ...selected].map(String);
  const meant = homes.find((home) => imsi?.startsWith(home.replace("-", "")));
  if (meant && read && !homes.includes(read)) {
    inspection.warn("mnc-length", ad, `${lead}; the card's home network lists have ${meant}.`, cure);
  }
}

/** EF_AD against the IMSI, the layout's PLMN and the networks that the card itself calls home. */
export function checkImsi(inspection: Inspection, plmn?: string): void {
  for (const ad of inspection.named("AD")) {
    // The ISIM's does not hold that length, and DF_GSM's need not.
    const applies =
      ad.catalog.coder === ADMINISTRATIVE_DATA ||
      (ad.parent?.file.structure === "df" && ad.file.content.length > MNC_LENGTH_OFFSET);
    if (applies && !ad.file.unknown) checkMncLength(inspection, ad, plmn);
  }
}
