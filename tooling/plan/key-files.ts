import { isConfidential } from "../catalog/confidential.js";
import { placeKeyFiles } from "../catalog/key-files.js";
import { rootOf } from "../tree/paths.js";
import type { CardState } from "../tree/state.js";
import { type CardTree, type FilePath, isDirectory, MF_PATH } from "../tree/tree.js";
import { findFile } from "../tree/walk.js";
import type { Dialect } from "./dialects.js";
import { spansOf } from "./pieces.js";

/**
 * Where programmable SIMs keep K, OPc, PINs, over-the-air keys and the counters that go with them. sysmocom's SJA2 and
 * SJA5 have DF_SYSTEM and files in each application, and its SJS1 has files in DF_GSM and the USIM.
 */
const KEY_FILES = /^(?:3F00\/A515\/\w{4}|3F00\/7F20\/00F[7F]|A000000087100\w+\/(?:AF2[0-4]|AF3[0-3]|00F[BF7]))$/;
/** Gialer's key files. Anyone might give a file these identifiers, so they count only on a card that has them. */
const PLAIN_KEY_FILES = /^3F00\/(?:0001|6002)$/;

export function isKeyFile(path: FilePath, card: CardState, dialect?: Dialect): boolean {
  if (KEY_FILES.test(path) || (PLAIN_KEY_FILES.test(path) && card.has(path))) return true;
  const adfs = [rootOf(path)].filter((root) => root !== MF_PATH);
  return placeKeyFiles(dialect?.keyFiles ?? [], adfs).some((file) => file.path === path);
}

/**
 * Whether a layout's file is a key file whose content is written out in the layout. That comes from a dump of one card,
 * and must reach no other. Content that a parameter fills is meant for the card at hand.
 */
export function staysAsItIs(tree: CardTree, path: FilePath, card: CardState, dialect?: Dialect): boolean {
  const file = findFile(tree, path)?.file;
  return !!file && !isDirectory(file) && isKeyFile(path, card, dialect) && spansOf(tree, path).length === 0;
}

/**
 * Whether no message or trace may show a file's content. A vendor's key file counts whatever its rule says, since the
 * card's rule may be unreadable and the layout's a default. Gialer's count only with that dialect.
 */
export function mayHoldKeys(state: CardState, path: FilePath, dialect?: Dialect): boolean {
  return isConfidential(state, path) || isKeyFile(path, new Map(), dialect);
}
