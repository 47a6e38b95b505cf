import { APPLICATIONS, applicationOf, childNamed, childWithFid } from "../../catalog/catalog.js";
import type { AdfEntry, DfEntry, DirectoryEntry, EfEntry } from "../../catalog/entry.js";
import { findPlaces } from "../../catalog/search.js";
import { fromHex } from "../../codec/bytes.js";
import { withoutSecrets } from "../../errors/secrets.js";
import { isAid } from "../../tree/identifiers.js";
import type { Ef } from "../../tree/tree.js";
import type { Node } from "../document/node.js";
import { nearest } from "../nearest.js";
import { unknownKey } from "../reader.js";

/** What a key under a directory stands for, when it is not one of the directory's properties. */
export type FileKey =
  | { readonly kind: "file"; readonly entry?: DfEntry | EfEntry; readonly fid: number; readonly byName: boolean }
  | { readonly kind: "application"; readonly entry?: AdfEntry; readonly aid: Uint8Array; readonly byName: boolean };

export const FID_PATTERN = "^[0-9A-Fa-f]{4}$";
const FID = new RegExp(FID_PATTERN);

export function fileKey(key: string, directory: DirectoryEntry | undefined, isMf: boolean): FileKey | undefined {
  // A name comes first, because ACDC is also four hex digits.
  const entry = directory && childNamed(directory, key);
  if (entry) return { kind: "file", entry, fid: entry.fid, byName: true };
  if (FID.test(key)) {
    const fid = Number.parseInt(key, 16);
    return { kind: "file", entry: directory && childWithFid(directory, fid), fid, byName: false };
  }
  if (!isMf) return undefined;
  if (isAid(key)) return { kind: "application", entry: applicationOf(fromHex(key)), aid: fromHex(key), byName: false };
  const application = APPLICATIONS.find(({ name }) => name === key);
  return application && { kind: "application", entry: application, aid: fromHex(application.aid), byName: true };
}

/** The structure that a file outside the catalog shows by its keys. */
export function evidentStructure(node: Node): Ef["structure"] | "df" | undefined {
  const keys = node.kind === "map" ? [...node.entries.keys()] : [];
  if (keys.some((key) => FID.test(key))) return "df";
  if (keys.some((key) => key.startsWith("record"))) return "linear";
  return ["hex", "size", "link"].some((key) => keys.includes(key)) ? "transparent" : undefined;
}

export function catalogNames(directory: DirectoryEntry | undefined, isMf: boolean): string[] {
  return [...(directory?.children ?? []), ...(isMf ? APPLICATIONS : [])].map(({ name }) => name);
}

/** A key no longer than `0x6F07` is taken for a mistyped identifier and shown as it is. A longer one may be a secret. */
const MISTYPED_FID = 6;

/** What to say of a key that is neither a property nor a file. `meant` is the file to read in its place. */
export function strayKey(
  key: string,
  names: readonly string[],
  properties: readonly string[],
): { message: string; cure: string; meant?: string } {
  const bare = key.replace(/^(?:EF|DF|ADF)[._ ]?|^0x/i, "");
  const message = `${(key.length > MISTYPED_FID ? withoutSecrets(key) : key).slice(0, 60)} is not a file of this directory.`;
  if (FID.test(bare)) return { message, cure: `Write ${bare.toUpperCase()}.`, meant: bare };
  const exact = names.find((name) => name === bare.toUpperCase().replace(/[-.]/g, "_"));
  if (exact) return { message, cure: `Did you mean ${exact}?`, meant: exact };
  const [first = "", ...rest] = key.split(/[./]/);
  if (rest.length > 0 && names.includes(first))
    return { message, cure: `Write ${first}: and put ${withoutSecrets(rest.join("."))} under it.` };
  const elsewhere = findPlaces(bare).filter(({ entry }) => entry.name === bare);
  if (elsewhere.length > 0) {
    const labels = elsewhere
      .slice(0, 3)
      .map(({ label }) => (label.includes("/") ? label : `${label}, directly under files`));
    return { message, cure: `The catalog has it as ${labels.join(" and ")}. Check the indentation.` };
  }
  if (!/^[A-Z\d][\w.-]*$/.test(key) || properties.includes(key.toLowerCase())) {
    const found = unknownKey(key, [...properties, ...names]);
    return found.meant ? found : unknownKey(key, [...properties, "files by name or by four hex digits"]);
  }
  const meant = nearest(bare, names);
  const listed = "Give a name from `uiccsmith catalog`, or a file identifier of four hex digits.";
  return { message, cure: meant ? `Did you mean ${meant}?` : listed, meant };
}
