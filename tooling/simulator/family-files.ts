import { randomBytes } from "node:crypto";
import { keyParts, leastSizeOf, ownerOf, type PlacedKeyFile, placeKeyFiles, withParts } from "../catalog/key-files.js";
import { equalBytes, fromHex, padTo } from "../codec/bytes.js";
import type { Dialect } from "../plan/dialects.js";
import { admOf } from "../plan/family.js";
import { MILENAGE_KEY_LENGTH } from "../tree/keys.js";
import { childPath, fidOf, parentOf } from "../tree/paths.js";
import { type CardTree, type Ef, type FilePath, isDirectory, MF_PATH } from "../tree/tree.js";
import { findFile, segmentOf, withFile } from "../tree/walk.js";
import { directory, transparent } from "./factory-files.js";

/** The identifiers of sysmocom's key file, and of the file of sequence numbers beside it. */
export const Sysmocom = { KEY: 0xaf20, SEQUENCE: 0xaf30 } as const;
/** That file as it starts: flags, two limits of 2^33, and 32 numbers that are zero. */
export const NO_SEQUENCE_NUMBERS: Uint8Array = padTo(fromHex("5503 000200000000 000200000000"), 206, 0);

function withDirectory(tree: CardTree, path: FilePath, adm: readonly number[]): CardTree {
  const parent = parentOf(path);
  if (parent === undefined || findFile(tree, path)) return tree;
  const made = directory(fidOf(path), [], { createEf: adm, createDf: adm, deleteChild: adm });
  return withFile(withDirectory(tree, parent, adm), parent, made);
}

export function keyFilesIn({ adfs }: CardTree, { keyFiles = [] }: Dialect): PlacedKeyFile[] {
  return placeKeyFiles(keyFiles, adfs.map(segmentOf));
}

export function efAt(tree: CardTree, path: FilePath | undefined): Ef | undefined {
  const file = path === undefined ? undefined : findFile(tree, path)?.file;
  return file && !isDirectory(file) ? file : undefined;
}

/**
 * A SIM with all its family's key files. One that the tree lacks holds the `auth` of the tree's own applications, or
 * else the maker's keys, which are random.
 */
export function withKeyFiles(given: CardTree, dialect: Dialect): CardTree {
  const adm = [admOf(dialect)];
  const rules = { read: adm, update: adm };
  const makers = { k: randomBytes(MILENAGE_KEY_LENGTH), opc: randomBytes(MILENAGE_KEY_LENGTH) };
  const files = keyFilesIn(given, dialect);
  let tree = given;
  // A file that links to another comes after it.
  for (const placed of files.toSorted((a, b) => Number(!!a.coding.link) - Number(!!b.coding.link))) {
    const { path, coding, root } = placed;
    const [parent = MF_PATH, fid] = [parentOf(path), fidOf(path)];
    const blank = padTo([], leastSizeOf(coding));
    const auth = ownerOf(placed, given.adfs)?.auth ?? makers;
    const content = withParts(withParts(blank, keyParts(coding, makers)), keyParts(coding, auth));
    const link = files.find((other) => other.coding.path === coding.link)?.path;
    const [own, shared] = [efAt(tree, path), efAt(tree, link)];
    const file = own && !own.unknown ? own : transparent(fid, shared?.content ?? content, rules);
    const sharing = shared && !shared.link && equalBytes(shared.content, file.content) ? { link } : {};
    tree = withFile(withDirectory(tree, parent, adm), parent, { ...file, ...sharing });
    const numbers = efAt(tree, childPath(root, Sysmocom.SEQUENCE));
    if (fid === Sysmocom.KEY && (!numbers || numbers.unknown)) {
      tree = withFile(tree, root, transparent(Sysmocom.SEQUENCE, NO_SEQUENCE_NUMBERS, rules));
    }
  }
  return tree;
}
