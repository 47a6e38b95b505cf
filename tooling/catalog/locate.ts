import { hexOf } from "../codec/bytes.js";
import { isFields } from "../codec/shape.js";
import { type CardTree, type Directory, type Ef, isDirectory, type RecordEf } from "../tree/tree.js";
import { findFile, type TreeEntry } from "../tree/walk.js";
import { applicationOf, childNamed, childWithFid, MF } from "./catalog.js";
import type { FileReference } from "./coders/phonebook.js";
import { decodeParts } from "./decode.js";
import { type CatalogEntry, type DirectoryEntry, type EfEntry, isDirectoryEntry } from "./entry.js";

/** A record of EF_PBR. */
export interface PhonebookSet {
  readonly record: number;
  readonly parallel: readonly FileReference[];
  readonly all: readonly FileReference[];
}

const sets = new WeakMap<Directory, PhonebookSet[]>();

/** What a directory's EF_PBR names. Empty when it is no phone book. */
export function phonebookSets(catalog: DirectoryEntry, directory: Directory): PhonebookSet[] {
  const entry = catalog.name === "PHONEBOOK" ? childNamed(catalog, "PBR") : undefined;
  if (entry?.structure !== "linear") return [];
  const known = sets.get(directory);
  if (known) return known;
  const pbr = directory.children.find(
    (child): child is RecordEf => child.fid === entry.fid && child.structure === "linear",
  );
  const found = (pbr ? decodeParts(entry, pbr) : []).flatMap(({ record = 0, value }) => {
    if (!isFields(value)) return [];
    const { parallel = [], indexed = [], pointed = [] } = value as Record<string, readonly FileReference[] | undefined>;
    return [{ record, parallel, all: [...parallel, ...indexed, ...pointed] }];
  });
  sets.set(directory, found);
  return found;
}

function childOf(catalog: DirectoryEntry, directory: Directory, fid: number): CatalogEntry | undefined {
  const references = phonebookSets(catalog, directory).flatMap(({ all }) => all);
  const kind = references.find((reference) => reference.fid === hexOf(fid, 2))?.kind;
  if (kind) return childNamed(catalog, kind);
  const child = childWithFid(catalog, fid);
  // Where EF_PBR names the phone book's files, one that it omits is none of them, even at the identifier that we would choose.
  return references.length > 0 && child?.issuerFid ? undefined : child;
}

/** The catalog's entry for a file of a tree: by its name, else by EF_PBR or its identifier. */
export function entryOf(tree: CardTree, { file, parent }: TreeEntry): CatalogEntry | undefined {
  if (file.structure === "adf") return applicationOf(file.aid);
  if (!parent) return MF;
  const catalog = entryOf(tree, parent);
  if (!catalog || !isDirectoryEntry(catalog)) return undefined;
  const entry = (file.name ? childNamed(catalog, file.name) : undefined) ?? childOf(catalog, parent.file, file.fid);
  return entry?.structure === file.structure ? entry : undefined;
}

/** An EF of a tree that the catalog knows. */
export interface KnownEf extends TreeEntry<Ef> {
  readonly catalog: EfEntry;
}

export function knownEf(tree: CardTree, entry: TreeEntry | undefined): KnownEf | undefined {
  const catalog = entry && entryOf(tree, entry);
  if (!catalog || isDirectoryEntry(catalog) || isDirectory(entry.file)) return undefined;
  return { ...entry, file: entry.file, catalog };
}

/** The file with this identifier, in hex, in the same directory. */
export function siblingAt(tree: CardTree, { parent }: TreeEntry, fid: string): TreeEntry | undefined {
  return parent && findFile(tree, `${parent.path}/${fid.toUpperCase()}`);
}

/** The catalog file with this name in the same directory; in a phone book, in the same record of EF_PBR. */
export function siblingNamed(tree: CardTree, entry: TreeEntry<Ef>, name: string): KnownEf | undefined {
  const catalog = entry.parent && entryOf(tree, entry.parent);
  if (!entry.parent || !catalog || !isDirectoryEntry(catalog)) return undefined;
  const own = hexOf(entry.file.fid, 2);
  const set = phonebookSets(catalog, entry.parent.file).find(({ all }) => all.some(({ fid }) => fid === own));
  const usual = childNamed(catalog, name)?.fid;
  const { children } = entry.parent.file;
  const child = children.find((one) => one.name === name) ?? children.find(({ fid }) => fid === usual);
  const fid = set?.all.find(({ kind }) => kind === name)?.fid ?? (child && hexOf(child.fid, 2));
  const found = fid === undefined ? undefined : knownEf(tree, siblingAt(tree, entry, fid));
  return found?.catalog.name === name ? found : undefined;
}
