import { hexOf, isBlank } from "../../codec/bytes.js";
import { Element, MANAGEMENT_TAGS, ManagementTag, SEQUENCE, TEMPLATE_TAGS, TemplateTag } from "../../saip/tags.js";
import type { TemplateFile } from "../../saip/templates.js";
import { childPath, rootOf } from "../../tree/paths.js";
import { hasRecords, isDirectory, MF_PATH } from "../../tree/tree.js";
import { findFile, isLink, recordsOf, segmentOf, type TreeEntry } from "../../tree/walk.js";
import type { Context } from "./context.js";
import { type Der, der } from "./der.js";
import { encodePath, fileMembers } from "./file.js";
import { MF_TEMPLATE, MfFid, oidOf, type UsedTemplate } from "./templates.js";

const OPTIONAL_IN_MF: readonly number[] = [MfFid.PL, MfFid.UMPC];

/** A tag's number from which it takes a second byte (X.690 8.1.2.4). */
const LONG_TAG = 0x1f;

function memberTag(first: number, index: number): number {
  const number = (first & LONG_TAG) + index;
  return number < LONG_TAG ? first + index : ((first | LONG_TAG) << 8) | number;
}

/** The eUICC creates the file although the layout lacks it, and gives it the rule number of the template. */
function warnOfLeftFile(context: Context, { fid = 0, rule = 0 }: TemplateFile): void {
  const arr = findFile(context.tree, childPath(MF_PATH, MfFid.ARR))?.file;
  const record = arr && hasRecords(arr) ? recordsOf(arr)[rule - 1] : undefined;
  if (record && !isBlank(record)) return;
  const message = `the eUICC creates this file from the MF's template with rule ${rule}, which the MF's EF_ARR lacks.`;
  context.warn(fid === MfFid.PL ? "PL" : "UMPC", message, "List the file, or write format: 2, which adds it.");
}

/** pySim keeps to a template's record count even where a profile gives another size. */
function suitsTemplate(entry: TreeEntry, recordCount: number | undefined): boolean {
  const { file } = entry;
  if (isDirectory(file) || isLink(entry)) return false;
  return recordCount === undefined || !hasRecords(file) || file.content.length === recordCount * file.recordLength;
}

/** Creates a directory and those of its EFs that the template knows. Returns the paths that it has created. */
export function addTemplate(
  context: Context,
  template: UsedTemplate,
  top: TreeEntry,
  keys: readonly number[],
): Set<string> {
  const options = { tags: TEMPLATE_TAGS, inTemplate: true, keys };
  const created = new Set([top.path]);
  const members = template.efs.map((ef, index) => {
    const { fid = 0 } = ef;
    const entry = findFile(context.tree, childPath(top.path, fid));
    const tag = memberTag(TemplateTag.FIRST_EF, index);
    if (entry && suitsTemplate(entry, ef.recordCount)) {
      created.add(entry.path);
      return der(tag, fileMembers(context, entry, options));
    }
    // An eUICC ignores doNotCreate in the MF's template, so there the file must be given or left to the eUICC.
    if (template !== MF_TEMPLATE) return der(tag, [der(TemplateTag.DO_NOT_CREATE)]);
    if (entry || !(OPTIONAL_IN_MF.includes(fid) || fid === MfFid.ICCID)) {
      const cure =
        fid === MfFid.DIR && !entry
          ? "Add a USIM, or give DIR a record."
          : "List it as an EF with content of its own, and without link.";
      context.error(entry?.label ?? hexOf(fid, 2), "an eSIM profile needs this EF in its MF, and not as a link.", cure);
    } else if (fid !== MfFid.ICCID) warnOfLeftFile(context, ef);
    return undefined;
  });
  const directory = der(TemplateTag.DIRECTORY, fileMembers(context, top, options));
  context.add(template.element, [der(TemplateTag.ID, [oidOf(context.tree, template)]), directory, ...members]);
  return created;
}

/** Adds those of an application's EFs that a template of optional files knows. Returns their paths. */
export function addOptionalFiles(context: Context, template: UsedTemplate, top: TreeEntry): string[] {
  const roots = [context.tree.mf, ...context.tree.adfs].map(segmentOf);
  const existsBefore = (path: string): boolean => roots.indexOf(rootOf(path)) < roots.indexOf(top.path);
  const found = template.efs.flatMap(({ fid }, index) => {
    const entry = fid === undefined ? undefined : findFile(context.tree, childPath(top.path, fid));
    if (!entry || isDirectory(entry.file) || (entry.file.link && !existsBefore(entry.file.link))) return [];
    const members = fileMembers(context, entry, { tags: TEMPLATE_TAGS, inTemplate: true, keys: [] });
    return { path: entry.path, member: der(memberTag(TemplateTag.DIRECTORY, index), members) };
  });
  const id = der(TemplateTag.ID, [oidOf(context.tree, template)]);
  if (found.length > 0) context.add(template.element, [id, ...found.map(({ member }) => member)]);
  return found.map(({ path }) => path);
}

/** Creates files without a template, each directory before its children. */
export function addFiles(context: Context, entries: readonly TreeEntry[], keys: readonly number[]): void {
  const options = { tags: MANAGEMENT_TAGS, inTemplate: false, keys };
  const members: Der[] = [];
  let current: string | undefined;
  for (const entry of entries) {
    const parent = entry.parent?.path ?? MF_PATH;
    if (parent !== current) members.push(der(ManagementTag.PATH, [encodePath(context, parent, entry.label)]));
    members.push(...fileMembers(context, entry, options));
    // An eUICC enters a directory that it has created, and pySim does not, so the next file names its place again.
    current = isDirectory(entry.file) ? undefined : parent;
  }
  if (members.length > 0) context.add(Element.FILE_MANAGEMENT, [der(ManagementTag.COMMANDS, [der(SEQUENCE, members)])]);
}
