import { hexOf, toHex } from "../../codec/bytes.js";
import { MAX_SFI } from "../../tree/fcp.js";
import { RESERVED_FIDS } from "../../tree/identifiers.js";
import { CURRENT_ADF_FID } from "../../tree/tree.js";
import { childOf } from "../document/node.js";
import type { Findings } from "../findings.js";
import { type CardDraft, type DirectoryDraft, type Draft, draftsOf, type EfDraft } from "./draft.js";

/** Of two files that clash, the one to mend: it states the value itself, or it is at least in the layout. */
function culpritOf<T extends Draft>(earlier: T, later: T, key: string): [culprit: T, other: T] {
  const weight = ({ listed, site }: T): number => (listed ? (childOf(site.node, key) ? 2 : 1) : 0);
  const line = ({ site }: T): number => site.place.line ?? 0;
  return (weight(earlier) - weight(later) || line(earlier) - line(later)) > 0 ? [earlier, later] : [later, earlier];
}

function describe({ listed, site }: Draft): string {
  return listed ? `${site.label} (line ${site.place.line})` : `${site.label}, which is derived`;
}

function checkIdentifiers(directory: DirectoryDraft, children: readonly Draft[], findings: Findings): void {
  const owners = new Map<number, Draft>();
  for (let above: DirectoryDraft | undefined = directory; above; above = above.parent) {
    if (above.fid !== undefined) owners.set(above.fid, above);
  }
  for (const child of children) {
    if (child.fid === undefined) continue;
    const [fid, owner, reserved] = [hexOf(child.fid, 2), owners.get(child.fid), RESERVED_FIDS.get(child.fid)];
    // Some cards give every ADF the identifier that stands for the active one.
    if (reserved && child.fid === CURRENT_ADF_FID && child.kind === "df" && child.application) continue;
    if (reserved) {
      findings.error(child.site, ["fid"], `the identifier ${fid} is reserved for ${reserved}.`, "Give another fid.");
    } else if (owner) {
      const [culprit, other] = culpritOf(owner, child, "fid");
      const cure = "Give one of them another fid: a file shares it with no neighbour, and with no directory above it.";
      findings.error(culprit.site, ["fid"], `the identifier ${fid} clashes with that of ${describe(other)}.`, cure);
    } else owners.set(child.fid, child);
  }
}

function checkShortIdentifiers({ children }: DirectoryDraft, findings: Findings): void {
  const files = children.filter((child) => child.kind === "ef");
  const taken = new Set(files.map(({ sfi }) => sfi));
  const free = Array.from({ length: MAX_SFI }, (_, index) => index + 1).find((sfi) => !taken.has(sfi));
  const owners = new Map<number, EfDraft>();
  for (const file of files) {
    if (file.sfi === undefined) continue;
    const owner = owners.get(file.sfi);
    if (!owner) owners.set(file.sfi, file);
    if (!owner || owner.fid === file.fid) continue;
    const [culprit, other] = culpritOf(owner, file, "sfi");
    const cure = `Give it ${free === undefined ? "" : `sfi: ${free}, which is free, or `}sfi: none.`;
    findings.error(culprit.site, ["sfi"], `the SFI ${file.sfi} clashes with that of ${describe(other)}.`, cure);
  }
}

function checkApplications(adfs: readonly DirectoryDraft[], findings: Findings): void {
  const owners = new Map<string, DirectoryDraft>();
  for (const adf of adfs) {
    const aid = toHex(adf.application?.aid ?? new Uint8Array());
    const owner = owners.get(aid);
    if (owner) {
      findings.error(adf.site, ["aid"], `the AID clashes with that of ${describe(owner)}.`, "Give another aid.");
      continue;
    }
    // SELECT takes the first application whose AID starts with the given bytes (TS 102 221 8.5.1.2).
    const [, longer] = [...owners].find(([earlier]) => earlier.startsWith(aid)) ?? [];
    if (longer) {
      const message = `the AID is the start of that of ${describe(longer)}, which a card selects in its place.`;
      findings.warn(adf.site, ["aid"], message, "Give another aid.");
    }
    owners.set(aid, adf);
  }
}

/** Finds the identifiers, SFIs and AIDs that two files share (TS 102 221 8.3). */
export function checkClashes(card: CardDraft, findings: Findings): void {
  for (const draft of draftsOf(card)) {
    if (draft.kind !== "df") continue;
    checkIdentifiers(draft, draft === card.mf ? [...draft.children, ...card.adfs] : draft.children, findings);
    checkShortIdentifiers(draft, findings);
  }
  checkApplications(card.adfs, findings);
}
