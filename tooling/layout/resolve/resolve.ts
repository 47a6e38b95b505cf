import type { ContentFinding } from "../../catalog/checks/finding.js";
import { parsePlmn } from "../../codec/plmn.js";
import { Scope } from "../../codec/scope.js";
import { encodeAlpha } from "../../codec/text.js";
import { InputError } from "../../errors/errors.js";
import { withoutSecrets } from "../../errors/secrets.js";
import { childOf, type MapNode, type Node, type Parsed } from "../document/node.js";
import { Findings, type Site } from "../findings.js";
import { LAYOUT_FORMAT, type Parameter, type ParameterValues, type Resolved } from "../layout.js";
import { alternatives, nearest } from "../nearest.js";
import { EXTENSION_PREFIX } from "../parameters.js";
import { LAYOUT_PROPERTIES, LAYOUT_SECTIONS } from "../properties.js";
import { Reader } from "../reader.js";
import { listApplications } from "./applications.js";
import { assemble } from "./assemble.js";
import { checkClashes } from "./clashes.js";
import { checkContents } from "./content-checks.js";
import { readFiles } from "./directory.js";
import { draftsOf, type Resolution } from "./draft.js";
import { readEsim } from "./esim.js";
import { checkKeyUse } from "./key-use.js";
import { followLinks } from "./links.js";
import { inFieldOrder } from "./order.js";
import { readKeys } from "./pins.js";
import { assignSecurity } from "./security.js";
import { addMandatoryFiles } from "./usable.js";
import { numberOf, textOf } from "./values.js";

/** A layout that has been parsed, with what it needs from outside. */
export interface Source extends Parsed {
  readonly parameters: readonly Parameter[];
  readonly defaults: ParameterValues;
  readonly readFile: (name: string) => Uint8Array;
}

type Section = keyof typeof LAYOUT_SECTIONS;

const MAX_MENU_TITLE = 32;
const TOP_KEYS = [...Object.keys(LAYOUT_PROPERTIES), ...Object.keys(LAYOUT_SECTIONS)];

export function valueLookup(values: ParameterValues, defaults: ParameterValues): (name: string) => string | undefined {
  return (name) =>
    (Object.hasOwn(values, name) ? values[name] : undefined) ??
    (Object.hasOwn(defaults, name) ? defaults[name] : undefined);
}

/** Nothing else is worth saying of a file that is no layout, or one from a later release. */
export function checkFormat(root: Node): asserts root is MapNode {
  if (root.kind !== "map") {
    const message =
      root.kind === "empty" ? "the layout is empty." : "this is no layout: a layout has keys such as pins and files.";
    throw new InputError({
      place: root.place,
      message,
      cure: "Start from `uiccsmith init`, or turn a dump into a layout with `uiccsmith import`.",
    });
  }
  const format = childOf(root, "format");
  if (format?.kind !== "text" || !(Number.parseFloat(format.text.slice(0, 6)) > LAYOUT_FORMAT)) return;
  const message = `the layout has format ${Number.parseFloat(format.text)}, and this uiccsmith reads up to format ${LAYOUT_FORMAT}.`;
  throw new InputError({ place: format.place, message, cure: "Use a newer release of uiccsmith." });
}

/** A section under a misspelt key is read too, so that its own errors show in the same run. */
function sectionsOf(top: Site, reader: Reader): (section: Section, label: string) => Site {
  const entries = new Map(reader.entriesOf(top, "a layout").map((entry) => [entry.key, entry]));
  for (const entry of [...entries.values()]) {
    if (TOP_KEYS.includes(entry.key) || entry.key.startsWith(EXTENSION_PREFIX)) continue;
    const meant = reader.reject(top, entry, TOP_KEYS);
    if (meant && !entries.has(meant)) entries.set(meant, entry);
  }
  return (section, label) => {
    const { place, value } = entries.get(section) ?? { place: top.place, value: undefined };
    return { place, node: value ?? { kind: "empty", place }, label };
  };
}

function checkParameters(site: Site, { parameters, root }: Source, values: ParameterValues, reader: Reader): void {
  const { findings } = reader;
  const names = new Set(parameters.map(({ name }) => name));
  const cureFor = (name: string): string => {
    const meant = nearest(name, names);
    if (meant) return `Did you mean ${meant}?`;
    return `Write \${${withoutSecrets(name)}} where its value belongs${names.size > 0 ? `, or give ${alternatives([...names].slice(0, 12))}` : ""}.`;
  };
  for (const { key, value } of reader.entriesOf(site, 'values by name, such as iccid: "8999901000000000013"')) {
    if (value.kind !== "text")
      findings.error(site, [key], `${withoutSecrets(key)} is not a single value.`, "Give text or digits, in quotes.");
    else if (!names.has(key))
      findings.warn(site, [key], `the layout uses no parameter ${withoutSecrets(key)}.`, cureFor(key));
  }
  for (const [name, value] of Object.entries(values)) {
    const place = { file: root.place.file };
    if (!names.has(name))
      findings.add({
        severity: "error",
        place,
        message: `the layout has no parameter ${withoutSecrets(name)}.`,
        cure: cureFor(name),
      });
    else if (typeof value !== "string" && value !== undefined) {
      throw new InputError({
        place,
        message: `the value of ${name} is not a string.`,
        cure: "Give every value as a string.",
      });
    }
  }
}

function readPlmn(top: Site, plmn: string | undefined, findings: Findings): string | undefined {
  const scope = new Scope();
  const valid = plmn !== undefined && scope.at("plmn").attempt(() => parsePlmn(plmn.trim())) !== undefined;
  findings.addProblems(top, scope.problems);
  if (valid) return plmn.trim();
  // The test network stands in for a wrong plmn, so that the files which need one do not report it again.
  return childOf(top.node, "plmn") ? "001-01" : undefined;
}

function checkMenuTitle(top: Site, title: string, findings: Findings): void {
  const scope = new Scope().at("iceMenu");
  const length = scope.attempt(() => encodeAlpha(title))?.length;
  if (length === 0 || (length ?? 0) > MAX_MENU_TITLE) {
    scope.error(`the menu's name takes ${length} bytes.`, `Give one of 1 to ${MAX_MENU_TITLE} bytes.`);
  }
  findings.addProblems(top, scope.problems);
}

/** A card, with what a series of cards needs to know of how it came about. */
export interface ResolvedCard extends Resolved {
  readonly resolution: Resolution;
  readonly checks: readonly ContentFinding[];
}

/** One card from a layout. Throws an InputError with every finding, if one of them is an error. */
export function resolveCard(source: Source, values: ParameterValues): ResolvedCard {
  const findings = new Findings();
  for (const finding of source.findings) findings.add(finding);
  const reader = new Reader(findings, valueLookup(values, source.defaults), source.root.place.file);
  const top: Site = { place: source.root.place, node: source.root };
  const section = sectionsOf(top, reader);
  const properties = reader.pick(top, LAYOUT_PROPERTIES);
  checkParameters(section("defaults", "defaults"), source, values, reader);
  const plmn = readPlmn(top, textOf(properties.plmn), findings);
  const [format, { readFile }] = [numberOf(properties.format) ?? 1, source];
  const resolution: Resolution = { findings, reader, format, plmn, readFile, parts: [], contentBytes: 0 };

  const keySet = readKeys(section("pins", "pins"), resolution);
  const card = readFiles(section("files", "MF"), resolution);
  addMandatoryFiles(card.mf, resolution);
  listApplications(card, resolution);
  followLinks(card, findings);
  assignSecurity(card, keySet.adm, findings);
  checkClashes(card, findings);
  const esim = readEsim(section("esim", "esim"), card, resolution);

  const [name, iceMenu] = [textOf(properties.name), textOf(properties.iceMenu)];
  if (iceMenu !== undefined) checkMenuTitle(top, iceMenu, findings);
  const perCard = resolution.parts.sort(inFieldOrder).flatMap(({ fields }) => fields);
  const tree = assemble(card, {
    ...(name !== undefined && { name }),
    ...(plmn && { plmn }),
    ...(iceMenu && { iceMenu }),
    keys: keySet.keys,
    perCard,
    ...(esim && { esim }),
  });
  const drafts = draftsOf(card);
  checkKeyUse(tree, drafts, keySet, findings);
  const checks = checkContents(tree, drafts, findings.isSound(top, ["plmn"]) ? plmn : undefined, findings, format);
  if (findings.errorCount > 0) throw new InputError(findings.all);
  return { tree, warnings: findings.all, ...(plmn && { plmn: parsePlmn(plmn) }), resolution, checks };
}
