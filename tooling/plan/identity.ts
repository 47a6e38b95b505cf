import { iccidCheck } from "../script/iccid-check.js";
import type { Command } from "../script/script.js";
import { ICCID_PATH } from "../tree/paths.js";
import type { CardTree, Ef } from "../tree/tree.js";
import { findFile } from "../tree/walk.js";
import { slotsOf, spansOf } from "./pieces.js";
import type { Step } from "./steps.js";

/** The layout's EF_ICCID, if it says which card it is for. */
export function iccidOf(tree: CardTree): Ef | undefined {
  const file = findFile(tree, ICCID_PATH)?.file;
  return file?.structure === "transparent" && !file.unknown && !file.implied ? file : undefined;
}

/** What a script starts with when it is made for one ICCID and does not write it. A script cannot look, as flash does. */
export function identityCheck(tree: CardTree, steps: readonly Step[]): Command[] {
  const iccid = iccidOf(tree);
  const writes = steps.some(({ path, action }) => path === ICCID_PATH && (action === "write" || action === "create"));
  if (!iccid || writes || steps.length === 0) return [];
  return iccidCheck(iccid.content, slotsOf(spansOf(tree, ICCID_PATH)));
}
