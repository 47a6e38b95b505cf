import { isRecordStructure } from "../../catalog/body.js";
import type { Context, EfEntry, Settings } from "../../catalog/entry.js";
import { isKeyFileFid } from "../../catalog/key-files.js";
import { isBlank } from "../../codec/bytes.js";
import type { Scope } from "../../codec/scope.js";
import type { Fields } from "../../codec/shape.js";
import { InputError } from "../../errors/errors.js";
import { isArrFid } from "../../tree/identifiers.js";
import { MAX_RECORDS } from "../../tree/limits.js";
import { childPath } from "../../tree/paths.js";
import type { Ef } from "../../tree/tree.js";
import { childOf } from "../document/node.js";
import type { Findings, Site } from "../findings.js";
import { LayoutLimit } from "../limits.js";
import { EF_PROPERTIES } from "../properties.js";
import { attributesOf } from "./attributes.js";
import { contentKeys, readContent } from "./content.js";
import type { Derived } from "./derived.js";
import { type DirectoryDraft, type EfDraft, pathOf, type Resolution } from "./draft.js";
import { warnOfOddLength } from "./newly-known.js";
import { usableSizes, warnOfTightRecords } from "./usable.js";
import { codeOf, numberOf, textOf } from "./values.js";

/** An EF as its directory found it: listed in the layout, derived from other keys, or both. */
export interface EfRequest {
  readonly site: Site;
  readonly listed: boolean;
  readonly entry?: EfEntry;
  readonly lenient?: boolean;
  readonly fid: number;
  readonly structure: Ef["structure"];
  /** Its properties, read already. */
  readonly fields: Fields;
  derived?: Derived;
}

export function settingsOf(fields: Fields): Settings {
  const [size, recordLength] = [numberOf(fields.size), numberOf(fields.recordLength)];
  const counted =
    size && recordLength && size % recordLength === 0 && size / recordLength <= MAX_RECORDS
      ? size / recordLength
      : undefined;
  return {
    fid: codeOf(fields.fid),
    sfi: fields.sfi === "none" ? null : numberOf(fields.sfi),
    size,
    recordLength,
    recordCount: numberOf(fields.recordCount) ?? counted,
  };
}

const DIMENSIONS = ["size", "recordLength", "recordCount"];

function checkKeys({ site, entry, structure }: EfRequest, { reader, findings }: Resolution): void {
  const content = Object.keys(contentKeys(entry, structure));
  const known = [...content, ...Object.keys(EF_PROPERTIES)];
  for (const each of reader.entriesOf(site, `${content[0]}: and the file's content after it`)) {
    if (known.includes(each.key)) continue;
    if (each.key !== "content" && each.key !== "records") reader.reject(site, each, known);
    else {
      const cure = `Give ${content.filter((key) => key !== "coding").join(" or ")}.`;
      findings.error(site, [], `this ${structure} file takes no ${each.key}.`, cure, each.place);
      findings.markIncomplete(site.node);
    }
  }
}

function checkDimensions(
  { site, structure, fields, settings, body }: EfDraft & { fields: Fields },
  findings: Findings,
): void {
  if (!isRecordStructure(structure)) {
    for (const key of ["recordLength", "recordCount"].filter((name) => fields[name] !== undefined)) {
      findings.error(site, [key], `a ${structure} file has no records.`, `Give size in place of ${key}.`);
    }
  } else if (settings.size !== undefined && settings.size !== body?.content.length) {
    findings.error(
      site,
      ["size"],
      "size is not the length of the records times their number.",
      "Give recordLength and recordCount in its place.",
    );
  }
}

function checkLink({ site, entry, structure }: EfRequest, findings: Findings): void {
  for (const key of ["unknown", ...DIMENSIONS, ...Object.keys(contentKeys(entry, structure))]) {
    if (!childOf(site.node, key)) continue;
    findings.error(site, [key], `a link has no ${key} of its own.`, `Move ${key} to the file that link leads to.`);
  }
}

function holdsRules({ entry, fid }: EfRequest): boolean {
  return entry ? entry.name === "ARR" : isArrFid(fid);
}

/** Whoever fills in an unread file and forgets its mark would wait in vain for the content to be written. */
function warnOfUnwritten(request: EfRequest, { body }: EfDraft, findings: Findings): void {
  if (!body || isBlank(body.content) || holdsRules(request)) return;
  // An imported key file keeps the bytes around its keys.
  if (!request.entry && isKeyFileFid(request.fid)) return;
  const message = "the file has content and is marked unknown, so a card that has the file keeps its own content.";
  findings.warn(request.site, ["unknown"], message, "Remove unknown if this content is to be written.");
}

/** EF_ARR and EF_DIR get their records from the rest of the card, unless the layout gives them. */
function awaitsRecords(request: EfRequest): boolean {
  const { site, entry, structure, fields } = request;
  const derivable = holdsRules(request) || (entry?.name === "DIR" && !fields.unknown);
  return derivable && structure === "linear" && !childOf(site.node, "records") && !childOf(site.node, "hex");
}

export function readEf(
  request: EfRequest,
  parent: DirectoryDraft,
  scope: Scope,
  context: Context,
  resolution: Resolution,
): EfDraft {
  const { site, listed, entry, structure, fields, derived, lenient } = request;
  const { findings } = resolution;
  checkKeys(request, resolution);
  const settings = settingsOf(fields);
  const fid = settings.fid ?? request.fid;
  const unknown = fields.unknown === true;
  const draft: EfDraft = {
    kind: "ef",
    site,
    listed,
    name: entry?.fidRanges ? undefined : entry?.name,
    entry,
    parent,
    structure,
    fid,
    sfi: settings.sfi === undefined ? entry?.sfi : (settings.sfi ?? undefined),
    settings,
    unknown,
    lenient,
    attributes: attributesOf(site, fields, findings),
    link: textOf(fields.link),
  };
  if (childOf(site.node, "link") || derived?.file.linkTo) checkLink(request, findings);
  else if (!awaitsRecords(request)) {
    const path = childPath(pathOf(parent), fid);
    const usable = usableSizes(draft, resolution);
    const source = { site, path, entry: lenient ? undefined : entry, structure, settings, derived, unknown, usable };
    draft.body = readContent(source, scope, context, resolution);
    warnOfTightRecords(draft, findings);
    if (lenient) warnOfOddLength(draft, findings);
    if (unknown) warnOfUnwritten(request, draft, findings);
  }
  if (!draft.link) checkDimensions({ ...draft, fields }, findings);
  resolution.contentBytes += draft.body?.content.length ?? 0;
  if (resolution.contentBytes > LayoutLimit.CONTENT_BYTES) {
    const message = `the files up to here hold over ${LayoutLimit.CONTENT_BYTES.toLocaleString("en")} bytes, the limit for a layout.`;
    throw new InputError({
      place: site.place,
      subject: site.label,
      message,
      cure: "Make the files smaller, or fewer.",
    });
  }
  return draft;
}
