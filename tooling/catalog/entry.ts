import type { Coder } from "../codec/coder.js";
import type { Scope } from "../codec/scope.js";
import type { Fields, Shape } from "../codec/shape.js";
import type { AccessRules } from "../tree/access.js";
import type { Ef } from "../tree/tree.js";
import type { ServiceNeed } from "./services.js";

/** Whether a file may be changed over the air (TS 31.102 annex A, TS 51.011 annex I). */
export type OtaAdvice = "yes" | "caution" | "no";

interface Declaration {
  /** The file's key in a layout, unique in its directory. */
  readonly name: string;
  readonly title: string;
  /** Where the file is defined, such as `TS 31.102 4.5.6`. */
  readonly clause: string;
  /** Set when only a draft defines the file: the published standard lacks it, or has it elsewhere. */
  readonly draft?: true;
  /** Set when the standard leaves the identifier to the issuer, so that `fid` is only our choice. */
  readonly issuerFid?: true;
  /** The layout format that came with the entry. An older layout may have a file of its own with that identifier. */
  readonly since?: 2;
  /** A card has the file when any of these holds. */
  readonly services?: readonly ServiceNeed[];
}

/** What encoders need from the layout around them. */
export interface Context {
  /** The layout's `plmn`, such as `001-01`. */
  readonly plmn?: string;
  /** Reads a file that the layout names. Throws a CodingError that says why it cannot. */
  readFile(name: string): Uint8Array;
  /**
   * Puts a data file beside the one being encoded, and returns its identifier. `DataFiles` implements it.
   * `content` is the whole body, and `scope` the field that asked for it.
   */
  addFile(entry: EfEntry, content: Uint8Array, scope: Scope): number;
  /** In a series of cards, the bytes of the records that were encoded before, by the value that gave them. */
  readonly known?: WeakMap<object, Uint8Array>;
}

/** Codes a body, or one record. */
export type FileCoder<T = unknown> = Coder<T, Context>;

export interface EfEntry extends Declaration {
  readonly structure: Ef["structure"];
  readonly fid: number;
  /** For a kind of file that a directory has many of: the ranges that identifiers are taken from, in order. */
  readonly fidRanges?: readonly (readonly [first: number, last: number])[];
  readonly sfi?: number;
  /** The operations that the standard lists. It says nothing of deleting and resizing. */
  readonly access: AccessRules;
  /** A usable size of the body or of one record, for a file that is given no content. */
  readonly length: number;
  /** The least and the greatest such size that the standard allows. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** The size is a number of entries of `bytes` each, and one of `extra` more. */
  readonly unit?: { readonly bytes: number; readonly extra?: readonly number[] };
  readonly maxRecords?: number;
  /** Its application must have it. */
  readonly mandatory?: true;
  /** A usable number of records, for a file that is given none. */
  readonly recordCount?: number;
  /**
   * The suggested body or record (annex E), in hex. `..` repeats the group before it to fill the length, and `xxxxxx`
   * is the PLMN: `00 FF..`, `FF.. 07`. Absent when the content is operator dependent, and unused records are all FF.
   */
  readonly initial?: string;
  /** For a file that every card must have: its body in hex when a layout does not list it. */
  readonly standIn?: string;
  /** Absent when the annex has no row for the file. */
  readonly ota?: OtaAdvice;
  /** What the annex adds to that advice. */
  readonly otaNote?: string;
  /** It holds keys or passwords, which are never shown. */
  readonly secret?: true;
  readonly coder?: FileCoder;
  /** For a file without a coder: where its coding lies, such as `TS 24.588`. */
  readonly codedIn?: string;
  /** For a service table: its services' names, from service 1. */
  readonly serviceNames?: readonly string[];
  /** The layout key that holds the typed body, when that is not `content`. Records are always under `records`. */
  readonly key?: string;
  /** What `coding: draft` selects in place of `coder`. */
  readonly draftCoder?: FileCoder;
  /** For dialling numbers: the name of the file beside this one in which long numbers go on. */
  readonly extension?: string;
}

/** What a layout may say of an EF's identity and dimensions. */
export interface Settings {
  readonly fid?: number;
  /** `null` is a layout's way to ask for no SFI. */
  readonly sfi?: number | null;
  readonly size?: number;
  readonly recordLength?: number;
  readonly recordCount?: number;
}

/** A record or body in its shortest form, with the field that it came from. */
export interface Piece {
  /** Absent for an unused record. */
  readonly bytes?: Uint8Array;
  /** Set for bytes given as hex, which are padded at their end and held to no coding. */
  readonly raw?: true;
  readonly scope: Scope;
}

/** A file that follows from other parts of a layout. The layout's own settings for the same file still apply. */
export interface DerivedFile {
  readonly entry: EfEntry;
  readonly fid: number;
  /** The records, or the body as the one piece. Absent when the file keeps its default, or what the layout gives it. */
  readonly pieces?: readonly Piece[];
  /** For files whose records run parallel. */
  readonly recordCount?: number;
  /** What they all have instead when they get usable sizes. Absent when the layout states the number. */
  readonly usableCount?: number;
  /** The field that asked for the file. */
  readonly scope: Scope;
  /** Set when the file lies in the directory's parent, and shares the storage of the child with this name. */
  readonly linkTo?: string;
}

export interface DeriveContext extends Context {
  /** What the layout itself says of the child with this name. Undefined when it does not list that child. */
  settingsOf(name: string): Settings | undefined;
}

/** Layout keys of a DF from which its files follow, such as `contacts`. */
export interface Deriver {
  /** All are optional. `derive` is called when a layout has at least one. */
  readonly properties: Readonly<Record<string, Shape>>;
  derive(values: Fields, scope: Scope, context: DeriveContext): DerivedFile[];
}

export interface DfEntry extends Declaration {
  readonly structure: "df";
  readonly fid: number;
  readonly children: readonly (DfEntry | EfEntry)[];
  readonly deriver?: Deriver;
}

export interface AdfEntry extends Declaration {
  readonly structure: "adf";
  /** The AID that a layout gets unless it gives one, in hex. */
  readonly aid: string;
  /** The RID and application code that every such application's AID starts with (TS 101 220 annex E). */
  readonly aidPrefix: string;
  /** For EF_DIR. */
  readonly label: string;
  readonly children: readonly (DfEntry | EfEntry)[];
}

export type DirectoryEntry = DfEntry | AdfEntry;
export type CatalogEntry = DirectoryEntry | EfEntry;

export function isDirectoryEntry(entry: CatalogEntry): entry is DirectoryEntry {
  return entry.structure === "df" || entry.structure === "adf";
}
