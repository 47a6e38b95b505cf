import { hexOf } from "../../codec/bytes.js";
import { Cla, encodeApdu, Ins } from "../../script/apdu.js";
import { EXPECT_SUCCESS } from "../../script/script.js";
import { isAccepted, Sw } from "../../script/status.js";
import { selectPath } from "../../script/uicc-commands.js";
import { RESERVED_FIDS } from "../../tree/identifiers.js";
import { childPath, fidOf, parentOf } from "../../tree/paths.js";
import { kindOfFcp } from "../../tree/state.js";
import { type FilePath, MF_PATH } from "../../tree/tree.js";
import type { Uicc } from "../terminal/uicc.js";
import type { Survey } from "./survey.js";

/** `standard` tries the identifiers that TS 102 221 8.6 gives a directory's level, and `full` tries all. */
export type ScanDepth = "standard" | "full";

/** Where sysmocom's cards keep an application's own files. */
const VENDOR_RANGE = 0xaf;
const FIDS_PER_RANGE = 256;
/** P1 of READ BINARY names an SFI when this bit is set. */
const BY_SFI = 0x80;
/** Far deeper than any real card's tree. It ends the scan of a card that answers for any path. */
const MAX_LEVELS = 8;

/** The first bytes of the identifiers to try in a directory. */
function rangesOf(directory: FilePath, depth: ScanDepth): number[] {
  if (depth === "full") return Array.from({ length: FIDS_PER_RANGE }, (_, high) => high);
  if (directory === MF_PATH) return [0x2f, 0x7f];
  const parent = parentOf(directory);
  if (parent === undefined) return [0x5f, 0x6f, VENDOR_RANGE];
  return parent === MF_PATH ? [0x5f, 0x6f] : [0x4f, 0x5f];
}

/** Whether a directory has an EF with this SFI. Every answer but "no such file" comes from such an EF. */
export async function hasSfi(uicc: Uicc, directory: FilePath, sfi: number): Promise<boolean> {
  await uicc.select(directory);
  const apdu = encodeApdu({ cla: Cla.ISO, ins: Ins.READ_BINARY, p1: BY_SFI | sfi, p2: 0, le: 1 });
  const { sw } = await uicc.channel.transmit(apdu, { secret: true });
  const fromFile = [Sw.WRONG_STRUCTURE, Sw.SECURITY_NOT_SATISFIED, Sw.DATA_INVALIDATED, Sw.SELECTED_DEACTIVATED];
  return isAccepted(sw, [...EXPECT_SUCCESS, ...fromFile.map((refusal) => hexOf(refusal, 2))]);
}

/**
 * Whether a path may only lead back up the tree. Some cards take each step of a path as a SELECT by identifier, which
 * also finds a directory's ancestors and its sibling DFs.
 */
function isEcho({ state }: Survey, path: FilePath): boolean {
  const directory = parentOf(path) ?? MF_PATH;
  const grandparent = parentOf(directory);
  const sibling = grandparent === undefined ? undefined : state.get(childPath(grandparent, fidOf(path)));
  return directory.split("/").includes(hexOf(fidOf(path), 2)) || (!!sibling && kindOfFcp(sibling.fcp) === "df");
}

/** Finds a directory's files, and theirs, by trying identifiers. No standard command lists them. */
export async function scanDirectory(
  survey: Survey,
  directory: FilePath,
  depth: ScanDepth,
  onRange?: () => void,
): Promise<void> {
  const { uicc, state } = survey;
  await uicc.select(directory);
  for (const high of rangesOf(directory, depth)) {
    for (let fid = high * FIDS_PER_RANGE; fid < (high + 1) * FIDS_PER_RANGE; fid++) {
      const path = childPath(directory, fid);
      if (RESERVED_FIDS.has(fid) || state.has(path) || isEcho(survey, path)) continue;
      const probe = selectPath(path);
      const { sw } = await uicc.channel.transmit(probe.apdu);
      if (sw !== Sw.FILE_NOT_FOUND) await survey.tryVisit(path);
    }
    onRange?.();
  }
  if (directory.split("/").length >= MAX_LEVELS) return;
  for (const [path, { fcp }] of [...state]) {
    if (parentOf(path) === directory && fcp.structure === "df") await scanDirectory(survey, path, depth, onRange);
  }
}
