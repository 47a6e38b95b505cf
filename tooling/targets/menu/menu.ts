import { decodeParts } from "../../catalog/decode.js";
import { draftFidOf, standardPath } from "../../catalog/ice-places.js";
import { knownEf } from "../../catalog/locate.js";
import { fieldsOf } from "../../catalog/references.js";
import { concat, lv, uint } from "../../codec/bytes.js";
import { encodeAlpha } from "../../codec/text.js";
import { tlv } from "../../codec/tlv.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { GpTag } from "../../globalplatform/commands.js";
import { installScript } from "../../globalplatform/install.js";
import { uiccParameters } from "../../globalplatform/uicc-parameters.js";
import type { CardProgram } from "../../system/programs.js";
import { isGlobalPin, keyName } from "../../tree/keys.js";
import { rulesOf } from "../../tree/rules.js";
import type { CardTree, FilePath } from "../../tree/tree.js";
import { findFile, type TreeEntry } from "../../tree/walk.js";
import { Aid } from "../aids.js";
import type { IceMenu } from "../artifacts.js";
import { type IconSource, iconsFor } from "./icons.js";

const USUAL_TITLE = "ICE";

/** As `Files.java` has them. */
function sourcesOf(tree: CardTree): IceMenu["sources"] {
  const draftFid = draftFidOf(tree);
  const inTelecom = (name: string): FilePath => standardPath(`TELECOM/${name}`, draftFid);
  return {
    contacts: inTelecom("ICE_DN"),
    notes: inTelecom("ICE_FF"),
    draftContacts: inTelecom("ICE/ICE_DN"),
    draftNotes: inTelecom("ICE/ICE_FF"),
    draftTypes: inTelecom("ICE/ICE_TYPE"),
    pads: standardPath("CD/LAUNCH_PAD"),
    draftPads: inTelecom("GRAPHICS/LAUNCH_PAD"),
  };
}

function goesOnInExtension(tree: CardTree, entry: TreeEntry): boolean {
  const file = knownEf(tree, entry);
  return !!file && decodeParts(file.catalog, file.file).some((part) => fieldsOf(part).extension !== undefined);
}

/** EF_EXT1 needs the PIN, so it counts only if a number goes on in it. */
function filesToRead(tree: CardTree): TreeEntry[] {
  const files = Object.values(sourcesOf(tree)).flatMap((path) => findFile(tree, path) ?? []);
  const extension =
    files.some((entry) => goesOnInExtension(tree, entry)) && findFile(tree, standardPath("TELECOM/EXT1"));
  return extension ? [...files, extension] : files;
}

/** "Always", and a global PIN where a file needs one. An ADM key's rights are never asked for. */
function rightsFor(tree: CardTree): Pick<IceMenu, "rights" | "unreadable"> & { warnings: Diagnostic[] } {
  const rights = new Set(["always"]);
  const closed: TreeEntry[] = [];
  for (const entry of filesToRead(tree)) {
    const { read = "never" } = rulesOf(tree, entry).rules;
    const pins = typeof read === "string" ? [] : read.filter(isGlobalPin);
    const names = pins.toSorted((a, b) => a - b).map(keyName);
    if (names[0] === undefined && read !== "always") closed.push(entry);
    if (names[0] !== undefined && !names.some((name) => rights.has(name))) rights.add(names[0]);
  }
  const warnings = closed.map(
    ({ label }): Diagnostic => ({
      severity: "warning",
      subject: label,
      message: "the ICE menu will not show it: reading it takes more than a PIN's rights.",
      cure: "Give it access: { read: always }.",
    }),
  );
  return { rights: [...rights], unreadable: closed.map(({ path }) => path), warnings };
}

function iconSourcesOf(tree: CardTree): IconSource[] {
  const { pads, draftPads } = sourcesOf(tree);
  return [
    { path: standardPath("TELECOM/ICE/ICE_IMG", draftFidOf(tree)), subject: "TELECOM/ICE", noun: "entry" },
    { path: pads, subject: "CD/LAUNCH_PAD", noun: "pad" },
    { path: draftPads, subject: "TELECOM/GRAPHICS/LAUNCH_PAD", noun: "pad" },
  ];
}

/** The toolkit applet that shows a tree's ICE files and launch pads. It is the same for every card of a batch. */
export function iceMenuFor(tree: CardTree, program: CardProgram): IceMenu {
  const [title, access] = [tree.iceMenu ?? USUAL_TITLE, rightsFor(tree)];
  const { icons, warnings } = iconsFor(tree, iconSourcesOf(tree));
  const { rights, unreadable } = access;
  const text = encodeAlpha(title);
  const parameters = concat(
    tlv(GpTag.APPLET_PARAMETERS, uint(draftFidOf(tree), 2), lv(text), icons),
    uiccParameters({ toolkit: { menu: [{}], menuText: text.length }, access: [{ rights }] }),
  );
  const aids = { packageAid: Aid.MENU_PACKAGE, appletAid: Aid.MENU, instanceAid: Aid.MENU };
  const installation = { ...aids, program, privileges: 0, parameters, secretCap: false };
  // These install parameters hold no key, so the script need not be kept secret.
  const commands = installScript(installation).commands.map(({ secret, ...command }) => command);
  const install = { title: "Load and install the ICE menu", commands };
  return {
    title,
    rights,
    sources: sourcesOf(tree),
    unreadable,
    installation,
    install,
    warnings: [...access.warnings, ...warnings],
  };
}
