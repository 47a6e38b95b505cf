import { chunks, hexOf, toHex } from "../codec/bytes.js";
import { childPath } from "./paths.js";
import {
  type CardFile,
  type CardTree,
  type Df,
  type Directory,
  type Ef,
  type FilePath,
  isDirectory,
  type RecordEf,
} from "./tree.js";

/** A file with its place in the tree. */
export interface TreeEntry<File extends CardFile = CardFile> {
  readonly file: File;
  readonly path: FilePath;
  /** The path as people read it: `TELECOM/ICE_DN`, `USIM/6F7E`, `MF`. */
  readonly label: string;
  /** Absent for the MF and for an ADF. */
  readonly parent?: TreeEntry<Directory>;
}

export function segmentOf(file: CardFile): string {
  return file.structure === "adf" ? toHex(file.aid) : hexOf(file.fid, 2);
}

const indexes = new WeakMap<CardTree, ReadonlyMap<FilePath, TreeEntry>>();

function indexOf(tree: CardTree): ReadonlyMap<FilePath, TreeEntry> {
  const known = indexes.get(tree);
  if (known) return known;
  const index = new Map<FilePath, TreeEntry>();
  const visit = (file: CardFile, parent?: TreeEntry<Directory>): void => {
    const segment = segmentOf(file);
    const name = file === tree.mf ? "MF" : (file.name ?? segment);
    const path = parent ? `${parent.path}/${segment}` : segment;
    const label = parent && parent.file !== tree.mf ? `${parent.label}/${name}` : name;
    if (!isDirectory(file)) {
      index.set(path, { file, path, label, parent });
      return;
    }
    const entry = { file, path, label, parent };
    index.set(path, entry);
    for (const child of file.children) visit(child, entry);
  };
  for (const root of [tree.mf, ...tree.adfs]) visit(root);
  indexes.set(tree, index);
  return index;
}

/** Every file, each directory before its children: the MF's tree, then each ADF's. */
export function walk(tree: CardTree): TreeEntry[] {
  return [...indexOf(tree).values()];
}

export function findFile(tree: CardTree, path: FilePath): TreeEntry | undefined {
  return indexOf(tree).get(path);
}

export function recordsOf(file: RecordEf): Uint8Array[] {
  return chunks(file.content, file.recordLength);
}

/** The path of the EF that owns the storage which a path reaches. */
export function storageOf({ file, path }: TreeEntry): FilePath {
  return (!isDirectory(file) && file.link) || path;
}

export function isLink({ file }: TreeEntry): boolean {
  return !isDirectory(file) && file.link !== undefined;
}

/** The tree with each directory's children as `change` gives them. A parent is changed before its children. */
export function withChildren(
  tree: CardTree,
  change: (children: Directory["children"], path: FilePath) => Directory["children"],
): CardTree {
  const rebuild = <File extends Directory>(directory: File, path: FilePath): File => ({
    ...directory,
    children: change(directory.children, path).map((child) =>
      isDirectory(child) ? rebuild(child, childPath(path, child.fid)) : child,
    ),
  });
  return {
    ...tree,
    mf: rebuild(tree.mf, segmentOf(tree.mf)),
    adfs: tree.adfs.map((adf) => rebuild(adf, segmentOf(adf))),
  };
}

/** The tree with each EF as `change` gives it. */
export function withEfs(tree: CardTree, change: (file: Ef, path: FilePath) => Ef): CardTree {
  return withChildren(tree, (children, path) =>
    children.map((child) => (isDirectory(child) ? child : change(child, childPath(path, child.fid)))),
  );
}

/** The tree with a file put in its directory, in the place of any of that identifier. */
export function withFile(tree: CardTree, directory: FilePath, file: Df | Ef): CardTree {
  return withChildren(tree, (children, path) => {
    if (path !== directory) return children;
    const index = children.findIndex(({ fid }) => fid === file.fid);
    return index < 0 ? [...children, file] : children.with(index, file);
  });
}
