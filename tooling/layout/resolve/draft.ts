import type { Body } from "../../catalog/body.js";
import type { DirectoryEntry, EfEntry, Settings } from "../../catalog/entry.js";
import { hexOf, toHex } from "../../codec/bytes.js";
import type { Value } from "../../codec/shape.js";
import type { AccessRules } from "../../tree/access.js";
import type { Adf, Ef, FilePath, PerCardField, Security } from "../../tree/tree.js";
import type { Findings, Site } from "../findings.js";
import type { Reader } from "../reader.js";

/* A file on its way from the layout to the card tree. Each step of the resolution fills in more of it. */

export interface Attributes {
  readonly lifeCycle: number;
  readonly shareable: boolean;
  readonly proprietary?: Uint8Array;
  /** The layout's own conditions, which go over the defaults. */
  readonly access?: AccessRules;
  readonly rule?: Value;
  readonly allow: readonly string[];
}

interface DraftBase {
  /** For a derived file, the place that asked for it. */
  readonly site: Site;
  /** Whether the layout has a key for the file. */
  readonly listed: boolean;
  readonly name?: string;
  readonly attributes: Attributes;
  security?: Security;
}

export interface EfDraft extends DraftBase {
  readonly kind: "ef";
  readonly entry?: EfEntry;
  readonly parent: DirectoryDraft;
  readonly structure: Ef["structure"];
  readonly fid: number;
  sfi?: number;
  readonly settings: Settings;
  readonly unknown?: boolean;
  /** A format 1 layout gives it as it would a file of its own, so what the catalog says of it causes no error. */
  readonly lenient?: boolean;
  /** The layout's format adds it. */
  readonly implied?: true;
  /** Absent for a link, for an EF_ARR or EF_DIR that is still to be derived, and after an error. */
  body?: Body;
  /** The path that the layout gave, until it has been followed. */
  link?: string | EfDraft;
}

export interface DirectoryDraft extends DraftBase {
  readonly kind: "df";
  readonly entry?: DirectoryEntry;
  /** Absent for the MF and for an ADF. */
  readonly parent?: DirectoryDraft;
  readonly fid?: number;
  readonly application?: { readonly aid: Uint8Array; readonly label?: string; auth?: Adf["auth"] };
  readonly children: Draft[];
  /** Derived files that the layout has declined. */
  readonly absent: Set<string>;
}

export type Draft = EfDraft | DirectoryDraft;

export interface CardDraft {
  readonly mf: DirectoryDraft;
  readonly adfs: DirectoryDraft[];
}

/** The per-card fields of a file whose dimensions may follow from them. */
export interface ShapedFields {
  readonly fields: readonly Uint8Array[];
  /** Equal for files that differ only in their fields. */
  readonly shape: string;
}

/** A part of the layout that fills per-card fields, and can be encoded again by itself. */
export interface PerCardPart {
  readonly parameters: ReadonlySet<string>;
  /** Two parts may give a field the same name. `assemble` then numbers the later one. */
  readonly fields: readonly PerCardField[];
  readonly first: readonly Uint8Array[];
  /** The fields for other values. Undefined when more than they and their file's dimensions would change. */
  again(reader: Reader): Uint8Array[] | ShapedFields | undefined;
}

/** What the steps of one resolution share. */
export interface Resolution {
  readonly findings: Findings;
  /** A parameter that this reader uses shapes the card. Those of a `PerCardPart` go through a fork of it. */
  readonly reader: Reader;
  readonly format: number;
  readonly plmn?: string;
  readonly readFile: (name: string) => Uint8Array;
  readonly parts: PerCardPart[];
  contentBytes: number;
}

export function pathOf(draft: Draft): FilePath {
  if (draft.kind === "df" && draft.application) return toHex(draft.application.aid);
  const segment = hexOf(draft.fid ?? 0, 2);
  return draft.parent ? `${pathOf(draft.parent)}/${segment}` : segment;
}

/** The label of a file in `directory`, as `walk` gives it. */
export function labelIn(directory: DirectoryDraft, key: string): string {
  return directory.parent || directory.application ? `${directory.site.label}/${key}` : key;
}

/** Every file, each directory before its children. */
export function draftsOf({ mf, adfs }: CardDraft): Draft[] {
  const all: Draft[] = [];
  const visit = (draft: Draft): void => {
    all.push(draft);
    if (draft.kind === "df") draft.children.forEach(visit);
  };
  [mf, ...adfs].forEach(visit);
  return all;
}

/** The EF that holds this one's bytes. */
export function storageOf(draft: EfDraft): EfDraft {
  return typeof draft.link === "object" ? draft.link : draft;
}
