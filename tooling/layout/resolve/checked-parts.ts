import type { ContentFinding } from "../../catalog/checks/finding.js";
import { checkContent } from "../../catalog/checks.js";
import { EXTENSION } from "../../catalog/coders/dialling.js";
import { decodePart } from "../../catalog/decode.js";
import type { EfEntry } from "../../catalog/entry.js";
import { entryOf } from "../../catalog/locate.js";
import { fieldsOf } from "../../catalog/references.js";
import { isBlank, toHex } from "../../codec/bytes.js";
import type { CardTree, FilePath } from "../../tree/tree.js";
import { findFile, withEfs } from "../../tree/walk.js";

type Part = (bytes: Uint8Array) => string;

/** The length byte, the parity and the longest MCC and MNC. */
const IMSI_NETWORK_BYTES = 5;
/** A record like EF_ADN's has its references to other records within so many last bytes. */
const REFERENCE_BYTES = 3;
/** These files' records go on after their references. */
const REFERENCES_WITHIN = ["ICI", "OCI", "ANR"];
/** Of these files' records, the checks ask only whether they are in use. */
const POINTED_AT = ["PNN", "CMI"];
/** Resolving reads these outside the checks too, where `learnFrom` would not see it. */
const ALWAYS_READ = ["ARR", "DIR", "AD", "UST"];

function inUse(bytes: Uint8Array): string {
  return isBlank(bytes) ? "-" : "+";
}

/** A few bytes as text that is equal where they are. */
function spelled(bytes: Uint8Array, from: number, to: number): string {
  let text = "";
  for (let at = from; at < to; at++) text += String.fromCharCode(bytes[at] ?? 0);
  return text;
}

function referencesIn(entry: EfEntry, bytes: Uint8Array): string {
  const { capability, extension } = fieldsOf(decodePart(entry, bytes));
  return `${inUse(bytes)}${capability},${extension};`;
}

/** An extension record is followed only to see that it is in use, and where its chain goes on. */
function chainIn(entry: EfEntry, bytes: Uint8Array): string {
  const part = decodePart(entry, bytes);
  return `${part.unused ? "-" : "+"}${fieldsOf(part).next};`;
}

/** For the usual per-card files that the checks read, the little that they depend on. */
function knownPart(entry: EfEntry | undefined): Part | undefined {
  if (entry?.name === "IMSI") return (bytes) => spelled(bytes, 0, IMSI_NETWORK_BYTES);
  if (entry && REFERENCES_WITHIN.includes(entry.name)) return (bytes) => referencesIn(entry, bytes);
  if (entry?.extension || entry?.name === "ICE_DN")
    return (bytes) => inUse(bytes) + spelled(bytes, bytes.length - REFERENCE_BYTES, bytes.length);
  if (entry?.coder === EXTENSION) return (bytes) => chainIn(entry, bytes);
  if (POINTED_AT.includes(entry?.name ?? "")) return inUse;
  return ALWAYS_READ.includes(entry?.name ?? "") ? toHex : undefined;
}

/** As much of a card's per-card fields as the checks between files depend on. Cards that agree in it get the same findings. */
export class CheckedParts {
  /** For each per-card field. Undefined while no check has read its file. */
  private readonly parts: (Part | undefined)[];

  constructor(
    first: CardTree,
    private readonly plmn: string | undefined,
  ) {
    this.parts = first.perCard.map((field) => {
      const file = field.in === "content" ? findFile(first, field.path) : undefined;
      const entry = file && entryOf(first, file);
      return knownPart(entry && "access" in entry ? entry : undefined);
    });
  }

  kindOf(fields: readonly Uint8Array[]): string {
    let kind = "";
    for (const [index, bytes] of fields.entries()) kind += this.parts[index]?.(bytes) ?? "";
    return kind;
  }

  check(tree: CardTree): ContentFinding[] {
    return checkContent(tree, this.plmn);
  }

  /**
   * Runs the checks on a tree that tells whose content they read. True when that is more than they read of the cards
   * before, so that earlier kinds mean nothing any more.
   */
  learnFrom(tree: CardTree): boolean {
    const unread = tree.perCard.flatMap((field, index) =>
      field.in === "content" && !this.parts[index] ? { index, path: field.path } : [],
    );
    if (unread.length === 0) return false;
    const read = new Set<FilePath>();
    const telling = withEfs(tree, (file, path) => ({
      ...file,
      get content() {
        read.add(file.link ?? path);
        return file.content;
      },
    }));
    this.check(telling);
    for (const { index, path } of unread) if (read.has(path)) this.parts[index] = toHex;
    return unread.some(({ path }) => read.has(path));
  }
}
