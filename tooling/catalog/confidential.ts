import { fromHex } from "../codec/bytes.js";
import { fidOf } from "../tree/paths.js";
import { type CardState, ruleAt } from "../tree/state.js";
import { type FilePath, MF_PATH } from "../tree/tree.js";
import { applicationOf, childWithFid, MF } from "./catalog.js";
import { type CatalogEntry, type EfEntry, isDirectoryEntry } from "./entry.js";
import { USIM } from "./files/usim.js";
import { isOpenToHolder } from "./holder.js";

/** The catalog's EF at a path. None where the standard leaves an identifier to the issuer, as any file may lie there. */
function declared(path: FilePath): EfEntry | undefined {
  const [root = MF_PATH, ...fids] = path.split("/");
  let entry: CatalogEntry | undefined = root === MF_PATH ? MF : applicationOf(fromHex(root));
  for (const fid of fids) {
    entry = entry && isDirectoryEntry(entry) ? childWithFid(entry, fidOf(fid)) : undefined;
    if (entry?.issuerFid) return undefined;
  }
  return entry && !isDirectoryEntry(entry) ? entry : undefined;
}

/** Any other 3GPP application keeps its session keys where the USIM does. */
function inUsim(path: FilePath): FilePath {
  return path.replace(/^A000000087100\w+/, USIM.aid);
}

/**
 * Whether a file may hold keys, so that its content is never shown: one that is declared secret, or one that no standard
 * explains and no PIN opens, as a vendor's file for K.
 */
export function isConfidential(state: CardState, path: FilePath): boolean {
  const entry = declared(path);
  if ((entry ?? declared(inUsim(path)))?.secret) return true;
  const explained = entry?.coder && entry.structure === state.get(path)?.fcp.structure;
  const rule = ruleAt(state, path);
  return !!rule && !isOpenToHolder(rule.rules.read) && !explained;
}
