import { InputError } from "../../errors/errors.js";
import { Element } from "../../saip/tags.js";
import { keysIn } from "../../tree/access.js";
import { isLocalPin } from "../../tree/keys.js";
import { rulesOf } from "../../tree/rules.js";
import { type CardTree, isDirectory, MF_PATH } from "../../tree/tree.js";
import { isLink, type TreeEntry, walk } from "../../tree/walk.js";
import type { Artifacts, IceMenu } from "../artifacts.js";
import { Context } from "./context.js";
import { join } from "./der.js";
import { encodePath, lostTags } from "./file.js";
import { addFiles, addOptionalFiles, addTemplate } from "./file-system.js";
import { profileHeader } from "./header.js";
import { addCarried, addManagement } from "./management.js";
import { addAka, addPinCodes, addPukCodes, addSharedPinCodes, checkKeys } from "./pins-and-aka.js";
import { referenceAllRules } from "./rules.js";
import { MF_TEMPLATE, templateOf, type UsedTemplate } from "./templates.js";

/** The MF with its EFs, a DF of the MF with all below it, or an ADF with all below it. The top comes first. */
type Branch = [top: TreeEntry, ...below: TreeEntry[]];

function branchesOf(tree: CardTree): Branch[] {
  const branches: Branch[] = [];
  for (const entry of walk(tree)) {
    const inMf = entry.parent?.path === MF_PATH;
    if (!entry.parent || (inMf && isDirectory(entry.file))) branches.push([entry]);
    else branches.at(inMf ? 0 : -1)?.push(entry);
  }
  return branches;
}

function namesLocalKey(tree: CardTree, entry: TreeEntry): boolean {
  const conditions = Object.values(rulesOf(tree, entry).rules);
  return conditions.flatMap(keysIn).some(isLocalPin);
}

function addMf(context: Context, [mf, ...efs]: Branch): void {
  const keys = context.tree.keys.filter(({ reference }) => !isLocalPin(reference));
  const references = keys.map(({ reference }) => reference);
  const created = addTemplate(context, MF_TEMPLATE, mf, references);
  addPukCodes(context);
  addPinCodes(context, keys);
  const others = efs.filter((entry) => !created.has(entry.path) && !isLink(entry));
  addFiles(context, others, references);
  for (const { label } of efs.filter((entry) => namesLocalKey(context.tree, entry))) {
    context.warn(
      label,
      "its rules name a local PIN, and an eSIM profile has none in the MF.",
      "Name a global key, such as pin1, under access.",
    );
  }
}

/** Returns the paths of the files that templates of optional files have created. */
function addBranches(context: Context, branches: readonly Branch[]): Set<string> {
  const { tree } = context;
  const localKeys = tree.keys.filter(({ reference }) => isLocalPin(reference));
  const used = new Set<UsedTemplate>();
  const optional = new Set<string>();
  let pinOwner: TreeEntry | undefined;
  for (const branch of branches) {
    const [top] = branch;
    const adf = top.file.structure === "adf" ? top.file : undefined;
    const local = localKeys.length > 0 && (adf !== undefined || branch.some((entry) => namesLocalKey(tree, entry)));
    const references = tree.keys.map(({ reference }) => reference).filter((key) => local || !isLocalPin(key));
    const template = adf && templateOf(tree, adf);
    // pySim refuses a profile that uses a template twice.
    const created = template && !used.has(template) ? addTemplate(context, template, top, references) : undefined;
    if (template) used.add(template);
    for (const path of created && template?.optional ? addOptionalFiles(context, template.optional, top) : [])
      optional.add(path);
    const others = branch.filter((entry) => !created?.has(entry.path) && !optional.has(entry.path) && !isLink(entry));
    // The element that creates the top must come just before its PINs. After a template, the other files follow them.
    if (!created) addFiles(context, others, references);
    if (local && pinOwner && !tree.esim?.separatePins)
      addSharedPinCodes(context, encodePath(context, pinOwner.path, top.label));
    else if (local) addPinCodes(context, localKeys);
    if (local) pinOwner ??= top;
    if (adf?.auth) addAka(context, top, adf.auth);
    const carried = adf ? addCarried(context, top.path) : [];
    if (template && !adf?.auth && !carried.includes(Element.AKA) && !carried.includes(Element.CDMA)) {
      context.warn(
        top.label,
        "it has no K and OPc, so it cannot attach to a network.",
        "Give it auth, with k and opc.",
      );
    }
    if (created) addFiles(context, others, references);
  }
  if (localKeys.length > 0 && !pinOwner) {
    context.warn("pins", "the local PINs are left out: no application has them and no DF's rules name them.");
  }
  return optional;
}

function warnOfLostTags(context: Context, entries: readonly TreeEntry[]): void {
  // The MF's own characteristics are the eUICC's business.
  const affected = entries.filter(({ path, file }) => path !== MF_PATH && lostTags(file).length > 0);
  const [first] = affected;
  if (!first) return;
  const tags = [...new Set(affected.flatMap(({ file }) => lostTags(file)))].sort().join(", ");
  const subject = affected.length === 1 ? first.label : `${first.label} and ${affected.length - 1} more`;
  context.warn(subject, `an eSIM profile has no place for these proprietary tags, which are left out: ${tags}.`);
}

/** The tree as a profile package in the Trusted Connectivity Alliance's interoperable format, in DER. */
export function buildEsim(source: CardTree, menu?: IceMenu): Artifacts {
  const { tree, warnings } = referenceAllRules(source);
  const context = new Context(tree);
  context.findings.push(...warnings);
  const header = profileHeader(context, menu ? ["javacard"] : []);
  checkKeys(context);
  const [mf, ...branches] = branchesOf(tree);
  if (mf) addMf(context, mf);
  const optional = addBranches(context, branches);
  // A link needs the file that it shares, so links come last.
  addFiles(
    context,
    walk(tree).filter((entry) => isLink(entry) && !optional.has(entry.path)),
    [],
  );
  addManagement(context, menu?.installation);
  context.add(Element.END, []);
  warnOfLostTags(context, walk(tree));
  if (context.findings.some(({ severity }) => severity === "error")) throw new InputError(context.findings);
  const { bytes, slots } = join([header, ...context.elements]);
  return { target: "esim", profile: bytes, profileSlots: slots, warnings: context.findings };
}
