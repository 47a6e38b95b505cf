import type { BodyRequest } from "../../catalog/body.js";
import { MF } from "../../catalog/catalog.js";
import { isOpenToHolder } from "../../catalog/holder.js";
import { fromHex } from "../../codec/bytes.js";
import type { Findings } from "../findings.js";
import { DEFAULT_ATTRIBUTES } from "./attributes.js";
import type { DirectoryDraft, EfDraft, Resolution } from "./draft.js";
import { inCardOrder } from "./order.js";

/* What format 2 adds to a layout, so that its card stays usable: room to change a file, and the MF's mandatory files. */

const USABLE_FORMAT = 2;

function holderMayUpdate({ entry, attributes }: EfDraft): boolean {
  return isOpenToHolder(attributes.access?.update ?? entry?.access.update);
}

export function usableSizes(draft: EfDraft, { format }: Resolution): BodyRequest["usable"] {
  if (format < USABLE_FORMAT) return undefined;
  return holderMayUpdate(draft) ? "all" : "parallel";
}

/**
 * RESIZE FILE can add bytes or records to a file, but no command makes its records longer, so only those get a warning.
 * A file that only a draft defines gets none, as no phone edits it.
 */
export function warnOfTightRecords(draft: EfDraft, findings: Findings): void {
  const { body, entry, site } = draft;
  if (!body?.tight || !body.recordLength || !entry || entry.draft || !holderMayUpdate(draft) || !findings.isSound(site))
    return;
  const message = `its records get the ${body.recordLength} bytes that this content needs, so the card's holder can never store a longer entry.`;
  const cure = `Write format: ${USABLE_FORMAT} at the top of the layout for records of ${entry.length} bytes, or give ${entry.name} a recordLength.`;
  findings.warn(site, [], message, cure);
}

/** The files of TS 102 221 8.1 that the layout neither lists nor declines. EF_DIR is derived in every format. */
export function addMandatoryFiles(mf: DirectoryDraft, { format }: Resolution): void {
  if (format < USABLE_FORMAT) return;
  for (const entry of MF.children) {
    if (entry.structure === "df" || entry.standIn === undefined || mf.absent.has(entry.name)) continue;
    const { name, fid, structure, sfi } = entry;
    if (mf.children.some((child) => child.name === name || child.fid === fid)) continue;
    const { place } = mf.site;
    mf.children.push({
      kind: "ef",
      site: { place, node: { kind: "empty", place }, label: name },
      listed: false,
      implied: true,
      name,
      entry,
      parent: mf,
      structure,
      fid,
      sfi: mf.children.some((child) => child.kind === "ef" && child.sfi === sfi) ? undefined : sfi,
      settings: {},
      attributes: DEFAULT_ATTRIBUTES,
      body: { content: fromHex(entry.standIn) },
    });
  }
  mf.children.sort(inCardOrder);
}
