import type { ContentFinding, Rule } from "../catalog/checks/finding.js";
import { checkContent } from "../catalog/checks.js";
import { childPath, parentOf } from "../tree/paths.js";
import { type CardTree, type FilePath, MF_PATH } from "../tree/tree.js";
import { findFile, walk } from "../tree/walk.js";
import type { Draft } from "./draft.js";
import { stateAfter, treeOfCard } from "./outcome.js";

/** The checks that hold where only a part of a card is known. The others would take an unseen file for a missing one. */
const CHECKS: readonly Rule[] = ["mnc-length", "psismsc-services", "missing-record", "missing-image", "icon-mismatch"];

const Fid = {
  IMSI: 0x6f07,
  AD: 0x6fad,
  ADN: 0x6f3a,
  FDN: 0x6f3b,
  MSISDN: 0x6f40,
  LND: 0x6f44,
  SDN: 0x6f49,
  BDN: 0x6f4d,
  ICE_DN: 0x6fe0,
} as const;
/** For a layout's file, the files beside it that those checks hold it against, or that may point into it. */
const NEIGHBOURS: Readonly<Record<string, readonly number[]>> = {
  IMSI: [Fid.AD],
  AD: [Fid.IMSI],
  EHPLMN: [Fid.AD, Fid.IMSI],
  HPLMNWACT: [Fid.AD, Fid.IMSI],
  EXT1: [Fid.ADN, Fid.MSISDN, Fid.LND, Fid.ICE_DN],
  EXT2: [Fid.FDN],
  EXT3: [Fid.SDN],
  EXT4: [Fid.BDN],
  EXT5: [Fid.MSISDN],
};
const PSISMSC_PATH: FilePath = `${MF_PATH}/7F10/6FE5`;

/** The card's files outside the layout that `checkOutcome` wants to see. */
export function neighboursOf(tree: CardTree): FilePath[] {
  return walk(tree).flatMap(({ file: { name = "" }, path }) => {
    if (name === "UST") return [PSISMSC_PATH];
    return (NEIGHBOURS[name] ?? []).map((fid) => childPath(parentOf(path) ?? MF_PATH, fid));
  });
}

function keyOf({ rule, path, record }: ContentFinding): string {
  return `${rule} ${path} ${record}`;
}

/** Runs the checks between files on the card as it will be, and warns of what neither it nor the layout had alone. */
export function checkOutcome(draft: Draft): void {
  const { tree, card } = draft;
  // The layout's network says nothing of an IMSI that the card keeps.
  const plmn = walk(tree).some(({ file }) => file.name === "IMSI") ? tree.plmn : undefined;
  const after = treeOfCard(stateAfter(card, draft.steps), tree);
  const findings = checkContent(after, plmn).filter(({ rule }) => CHECKS.includes(rule));
  if (findings.length === 0) return;
  const earlier = new Set([...checkContent(tree, plmn), ...checkContent(treeOfCard(card, tree))].map(keyOf));
  for (const { path, record, message, cure = "" } of findings.filter((finding) => !earlier.has(keyOf(finding)))) {
    const label = `${findFile(after, path)?.label ?? path}${record === undefined ? "" : ` record ${record}`}`;
    const own = findFile(tree, path) ? cure : `The file is the card's own. Add it to the layout. ${cure}`;
    draft.warn(label, `on the card as it will be, ${message}`, own);
  }
}
