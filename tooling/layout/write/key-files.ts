import { applicationOf } from "../../catalog/catalog.js";
import {
  KEY_FILES,
  leastSizeOf,
  modeOf,
  type PlacedKeyFile,
  placeKeyFiles,
  sourcesOf,
} from "../../catalog/key-files.js";
import { equalBytes, isBlank, padTo } from "../../codec/bytes.js";
import { MILENAGE_KEY_LENGTH } from "../../tree/keys.js";
import type { Adf, CardTree, FilePath } from "../../tree/tree.js";
import { findFile, segmentOf, withEfs } from "../../tree/walk.js";
import type { CardDump } from "../dump.js";
import type { Notes } from "../notes.js";
import { deriveOpc } from "../resolve/auth.js";

function contentOf(tree: CardTree, { path, coding }: PlacedKeyFile): Uint8Array | undefined {
  const file = findFile(tree, path)?.file;
  const isRead = file?.structure === "transparent" && !file.unknown && !isBlank(file.content);
  return isRead && file.content.length >= leastSizeOf(coding) ? file.content : undefined;
}

function cut(content: Uint8Array, start = 0): Uint8Array {
  return content.subarray(start, start + MILENAGE_KEY_LENGTH);
}

/** Whether a key file has these secrets. One with others, as for 2G, keeps its content: no `auth` could bring them back. */
function holds(tree: CardTree, file: PlacedKeyFile, { k, op, opc, algorithm }: NonNullable<Adf["auth"]>): boolean {
  const content = contentOf(tree, file);
  const has = (secret: Uint8Array, start?: number): boolean =>
    start === undefined || (!!content && equalBytes(cut(content, start), secret));
  return has(k, file.coding.k) && (algorithm === "xor" || has(op ?? opc, file.coding.opc));
}

/** Undefined unless the dump has the application's key files, set to an algorithm that a layout can name. */
function authIn(tree: CardTree, files: readonly PlacedKeyFile[], adf: Adf): Adf["auth"] {
  const sources = applicationOf(adf.aid) && sourcesOf(files, segmentOf(adf));
  const [inK, inOpc] = [sources && contentOf(tree, sources.k), sources && contentOf(tree, sources.opc)];
  if (!sources || !inK || !inOpc) return undefined;
  const [k, operator] = [cut(inK, sources.k.coding.k), cut(inOpc, sources.opc.coding.opc)];
  // An import blanks K, so a card that was flashed from an imported layout has a key file without one.
  if (isBlank(k)) return undefined;
  const mode = sources.k.coding.flags ? modeOf(sources.k.coding, inK) : modeOf(sources.opc.coding, inOpc);
  if (mode === "xor") return { k, opc: new Uint8Array(MILENAGE_KEY_LENGTH), algorithm: mode };
  return mode && (mode === "op" ? { k, op: operator, opc: deriveOpc(k, operator) } : { k, opc: operator });
}

/** The content with FF for what `auth` now holds. The xor algorithm takes no OPc. */
function withoutKeys(
  content: Uint8Array,
  { coding }: PlacedKeyFile,
  { algorithm }: NonNullable<Adf["auth"]>,
): Uint8Array {
  const rest = Uint8Array.from(content);
  for (const start of [coding.k, algorithm ? undefined : coding.opc]) {
    if (start !== undefined) rest.set(padTo([], MILENAGE_KEY_LENGTH), start);
  }
  return rest;
}

/** The dump with a known family's K and OPc as `auth`. Its key files keep only their other bytes, so each secret stands once. */
export function withKeysAsAuth(dump: CardDump, notes: Notes): CardDump {
  const { tree } = dump;
  for (const [family, codings] of dump.hasSecrets ? [] : Object.entries(KEY_FILES)) {
    const files = placeKeyFiles(codings, tree.adfs.map(segmentOf));
    const adfs = tree.adfs.map((adf) => ({ ...adf, auth: authIn(tree, files, adf) }));
    if (!adfs.some(({ auth }) => auth)) continue;
    const rests = new Map<FilePath, Uint8Array>();
    for (const file of files) {
      const content = contentOf(tree, file);
      const auth = adfs.find((adf) => adf.auth && holds(tree, file, adf.auth))?.auth;
      if (content && auth) rests.set(file.path, withoutKeys(content, file, auth));
    }
    notes.say(
      `The card's SECRET K and OPc stand under defaults, and the key files have FF in their place. --dialect ${family} --write-keys writes them to a card: give other keys by --set.`,
    );
    const blanked = withEfs({ ...tree, adfs }, (file, path) => {
      const content = rests.get(path);
      return content ? { ...file, content, unknown: true } : file;
    });
    return { ...dump, tree: blanked };
  }
  return dump;
}
