import { rootOf } from "../../tree/paths.js";
import { rulesOf } from "../../tree/rules.js";
import { hasRecords, isDirectory, isOutOfUse, MF_PATH } from "../../tree/tree.js";
import { findFile, segmentOf, type TreeEntry } from "../../tree/walk.js";
import { applicationOf, type CatalogPlace, places } from "../catalog.js";
import { isDirectoryEntry } from "../entry.js";
import { isOpenToHolder } from "../holder.js";
import { entryOf, type KnownEf } from "../locate.js";
import { servicesIn } from "../references.js";
import { describeNeed, isMet, Service } from "../services.js";
import type { Inspection } from "./finding.js";

/*
 * A layout that gives a service table says what the application offers, so it is held to all that follows. One without
 * a table only adds files to a card, and hears nothing of the rest.
 */

/** The USIM must not offer these on a card that has an ISIM. */
const NOT_BESIDE_ISIM = [95, 99, 115];
/** Of EF_5GAUTHKEYS, with service 133. */
const EXTENDED_KEYS_SIZE = 110;

/** A service table, and the card around it. */
class Table {
  readonly services: readonly number[];
  /** The application that holds the table, or else the MF. */
  private readonly root: TreeEntry | undefined;
  private readonly directories = new Map<TreeEntry, ReadonlyMap<string | undefined, TreeEntry>>();

  constructor(
    private readonly inspection: Inspection,
    readonly file: KnownEf,
  ) {
    this.services = servicesIn(file);
    this.root = findFile(inspection.tree, rootOf(file.path));
  }

  has(service: number): boolean {
    return this.services.includes(service);
  }

  /** The file at a catalog's label, unless it is absent or a phone cannot use it. */
  find(label: string): TreeEntry | undefined {
    const { tree } = this.inspection;
    const names = label.split("/");
    const inApplication = this.root?.file.structure === "adf" && applicationOf(this.root.file.aid)?.name === names[0];
    let found = inApplication ? this.root : findFile(tree, MF_PATH);
    for (const name of names.slice(inApplication ? 1 : 0)) found = found && this.usableIn(found).get(name);
    return found;
  }

  /** A directory's usable files by the catalog's names. Of two with one name, the first counts. */
  private usableIn(directory: TreeEntry): ReadonlyMap<string | undefined, TreeEntry> {
    const known = this.directories.get(directory);
    if (known) return known;
    const { tree } = this.inspection;
    const entries = (isDirectory(directory.file) ? directory.file.children : [])
      .filter(({ lifeCycle }) => !isOutOfUse(lifeCycle))
      .flatMap((child) => findFile(tree, `${directory.path}/${segmentOf(child)}`) ?? []);
    const usable = new Map(entries.reverse().map((entry) => [entryOf(tree, entry)?.name, entry]));
    this.directories.set(directory, usable);
    return usable;
  }
}

function checkServiceFiles(inspection: Inspection, table: Table): void {
  const lacking = places().flatMap((place): [need: string, place: CatalogPlace][] => {
    const need = place.entry.services?.find(
      (one) => one.table === table.file.catalog.name && isMet(one, table.services),
    );
    // PSISMSC has a check of its own.
    return need && place.entry.name !== "PSISMSC" && !table.find(place.label) ? [[describeNeed(need), place]] : [];
  });
  // A directory goes without saying where one of its files is named.
  const named = lacking.filter(([, { label }]) => !lacking.some(([, other]) => other.label.startsWith(`${label}/`)));
  const needs = [...new Set(named.map(([need]) => need))].sort(
    (a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10),
  );
  if (needs.length === 0) return;
  const own = new RegExp(`^${table.file.parent && entryOf(inspection.tree, table.file.parent)?.name}/`);
  const lists = needs.map((need) => {
    const labels = named.filter(([one]) => one === need).map(([, { label }]) => label.replace(own, ""));
    return `${labels.join(", ")} for ${need}`;
  });
  inspection.warn(
    "service-files",
    table.file,
    `its services need files that are absent or deactivated: ${lists.join("; ")}.`,
    "Add the files, or take out the services. If the card has the files already, add allow: [service-files].",
  );
}

function checkMandatoryFiles(inspection: Inspection, table: Table): void {
  const directory = table.file.parent && entryOf(inspection.tree, table.file.parent);
  if (!directory || !isDirectoryEntry(directory)) return;
  // The rules may lie in any EF_ARR that the card finds, and a subscriber who has a name has no IMSI.
  const excused = ["ARR", ...(table.has(Service.SUPI_NAI) ? ["IMSI"] : [])];
  const mandatory = directory.children.filter(
    (child) => "mandatory" in child && child.mandatory && !excused.includes(child.name),
  );
  const lacking = mandatory.map(({ name }) => name).filter((name) => !table.find(`${directory.name}/${name}`));
  if (lacking.length === 0) return;
  inspection.warn(
    "mandatory-files",
    table.file,
    `${directory.name} lacks files that it must have: ${lacking.join(", ")}.`,
    "Add them. If the card has them already, add allow: [mandatory-files].",
  );
}

function checkUsimRules(inspection: Inspection, table: Table): void {
  const warn = (message: string, cure: string): void => inspection.warn("service-rules", table.file, message, cure);
  if (!table.has(Service.ALWAYS_SET))
    warn(`service ${Service.ALWAYS_SET} must always be set.`, `Add ${Service.ALWAYS_SET} to services.`);
  if (table.has(Service.OPL) && !table.has(Service.PNN))
    warn(`service ${Service.OPL} needs service ${Service.PNN}.`, `Add ${Service.PNN}, or take out ${Service.OPL}.`);
  const barred = NOT_BESIDE_ISIM.filter((service) => table.has(service));
  if (barred.length > 0 && inspection.tree.adfs.some(({ aid }) => applicationOf(aid)?.name === "ISIM"))
    warn(
      `a card with an ISIM must not offer service ${barred.join(" or ")} in its USIM.`,
      "Offer it in the ISIM's IST instead.",
    );
}

function check5gRules(inspection: Inspection, table: Table): void {
  const warn = (where: TreeEntry, message: string, cure: string): void =>
    inspection.warn("service-rules", where, message, cure);
  const calculation = table.find("USIM/5GS/SUCI_CALC_INFO");
  const isReadable = calculation && isOpenToHolder(rulesOf(inspection.tree, calculation).rules.read);
  if (isReadable && table.has(Service.SUCI) && table.has(Service.SUCI_BY_USIM)) {
    const message = `with service ${Service.SUCI_BY_USIM} the USIM calculates the SUCI, and a phone must not find this file.`;
    warn(calculation, message, `Take out ${Service.SUCI_BY_USIM} to have the phone calculate it, or remove the file.`);
  }
  const imsi = table.has(Service.SUPI_NAI) && table.find("USIM/IMSI");
  if (imsi)
    warn(
      imsi,
      `with service ${Service.SUPI_NAI} the subscriber has a name, and a phone must not find this file.`,
      "Remove IMSI, or take that service out of UST.",
    );
  const keys = table.find("USIM/5GS/5GAUTHKEYS");
  if (
    keys?.file.structure === "transparent" &&
    table.has(Service.MORE_KEYS) &&
    keys.file.content.length < EXTENDED_KEYS_SIZE
  )
    warn(
      keys,
      `with service ${Service.MORE_KEYS} it needs ${EXTENDED_KEYS_SIZE} bytes.`,
      "Raise size, or leave it out.",
    );
  for (const name of table.has(Service.TWO_CONTEXTS) ? ["5GS3GPPNSC", "5GSN3GPPNSC"] : []) {
    const context = table.find(`USIM/5GS/${name}`);
    if (context && hasRecords(context.file) && context.file.content.length === context.file.recordLength)
      warn(context, `with service ${Service.TWO_CONTEXTS} it needs two records.`, "Give recordCount: 2.");
  }
}

export function checkServiceTables(inspection: Inspection): void {
  for (const file of inspection.files.filter(({ catalog, file }) => catalog.serviceNames && !file.unknown)) {
    // EF_EST only switches what EF_UST offers.
    if (file.catalog.name === "EST") continue;
    const table = new Table(inspection, file);
    checkServiceFiles(inspection, table);
    checkMandatoryFiles(inspection, table);
    if (file.catalog.name !== "UST") continue;
    checkUsimRules(inspection, table);
    check5gRules(inspection, table);
  }
}
