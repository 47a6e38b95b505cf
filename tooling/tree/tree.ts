import type { DomainKey, EsimSettings } from "./esim.js";

/** The card tree: the one intermediate form, immutable and fully resolved. */
export interface CardTree {
  readonly name?: string;
  readonly mf: Df;
  readonly adfs: readonly Adf[];
  readonly keys: readonly Key[];
  readonly perCard: readonly PerCardField[];
  /** The layout's home network, as `001-01`. */
  readonly plmn?: string;
  /** For each file, the keys that its layout gives. All else about it is a default, which a card's own file may overrule. */
  readonly stated?: ReadonlyMap<FilePath, readonly string[]>;
  /** For a service table of which the layout gives only some services, their bits. A card keeps its own in the others. */
  readonly givenBits?: ReadonlyMap<FilePath, Uint8Array>;
  readonly esim?: EsimSettings;
  /** What the ICE menu's entry is called, on a card that gets it. */
  readonly iceMenu?: string;
}

/**
 * Upper-case hex segments joined by `/`. The first is `3F00` or an ADF's AID, and the others are file identifiers:
 * `3F00/7F10/6FE0`, `A0000000871002FFFFFFFF8907090000/6F07`.
 */
export type FilePath = string;

/** An FCP's security attributes (TS 102 221 11.1.1.4.7). */
export type Security =
  | { readonly form: "referenced"; readonly arrFid: number; readonly record: number }
  /** The value of tag 8C or AB, which only files from other vendors' cards have. */
  | { readonly form: "compact" | "expanded"; readonly bytes: Uint8Array };

interface FileAttributes {
  /** The file's key in a layout when it is a catalog file, such as `ICE_DN`. */
  readonly name?: string;
  readonly security: Security;
  /** The life cycle status byte; see `LifeCycle`. */
  readonly lifeCycle: number;
  readonly shareable: boolean;
  /** The value of tag A5, where a layout or a card gave one. */
  readonly proprietary?: Uint8Array;
}

export interface Df extends FileAttributes {
  readonly structure: "df";
  readonly fid: number;
  readonly children: readonly (Df | Ef)[];
}

export interface Adf extends FileAttributes {
  readonly structure: "adf";
  readonly aid: Uint8Array;
  readonly fid?: number;
  readonly children: readonly (Df | Ef)[];
  /** MILENAGE's secrets, 16 bytes each. The test algorithm of TS 34.108 takes only K, and its OPc is zeros. */
  readonly auth?: {
    readonly k: Uint8Array;
    readonly opc: Uint8Array;
    readonly algorithm?: "xor";
    /** What OPc was derived from, where a layout gave that. No card gets it. */
    readonly op?: Uint8Array;
  };
}

interface EfAttributes extends FileAttributes {
  readonly fid: number;
  /** The short file identifier in force, 1 to 30. */
  readonly sfi?: number;
  /** The whole body. Records stand in a row from record 1; a BER-TLV file has its objects and no padding. */
  readonly content: Uint8Array;
  /** The EF whose storage this one shares. That EF is no link itself and has the same structure and content. */
  readonly link?: FilePath;
  /**
   * `content` only stands in for bytes that a dump lacked. A new file gets it; an existing one is neither written nor
   * compared. In an EF_ARR, the rules of the files that refer to it are as uncertain.
   */
  readonly unknown?: true;
  /**
   * The layout does not name the file: its format adds it, because every card must have it. A card that has a file
   * system of its own is never written, compared or refused on its account.
   */
  readonly implied?: true;
  /**
   * The dimensions that the layout's content needs, where format 2 has made the file larger so that it stays usable.
   * A card's own file will do if it has these. `length` is the body's, a record's, or the room for BER-TLV objects.
   */
  readonly least?: { readonly length: number; readonly recordCount?: number };
}

export interface TransparentEf extends EfAttributes {
  readonly structure: "transparent";
}

export interface RecordEf extends EfAttributes {
  readonly structure: "linear" | "cyclic";
  readonly recordLength: number;
}

export interface BerTlvEf extends EfAttributes {
  readonly structure: "bertlv";
  /** The bytes reserved for objects. */
  readonly capacity: number;
}

export type Ef = TransparentEf | RecordEf | BerTlvEf;
export type Directory = Df | Adf;
export type CardFile = Directory | Ef;

/** A PIN or ADM key. A key that the tree does not list cannot be verified. */
export interface Key {
  readonly reference: number;
  /** 8 bytes, as VERIFY sends them. */
  readonly value: Uint8Array;
  readonly enabled: boolean;
  readonly maxTries: number;
  readonly puk?: { readonly value: Uint8Array; readonly maxTries: number };
  /** On a card of some families, the key also opens what the rules keep for this other one. */
  readonly standsFor?: number;
}

/**
 * Bytes that a layout parameter fills, and that so differ from card to card. Fields never overlap. Targets carry each
 * one verbatim, so that a script can hold a placeholder for it and a batch can patch it.
 */
export type PerCardField = { /** Unique in the tree, in capitals: `ICCID`, `PIN1`, `OPC`. */ readonly name: string } & (
  | { readonly in: "content"; readonly path: FilePath; readonly offset: number; readonly length: number }
  | { readonly in: "key" | "puk"; readonly reference: number }
  | { readonly in: "k" | "opc"; readonly path: FilePath }
  /** A key of an eSIM profile's security domain, which no other target has. */
  | { readonly in: "domain"; readonly version: number; readonly part: DomainKey }
);

export const MF_FID = 0x3f00;
export const MF_PATH: FilePath = "3F00";
/** The identifier that stands for the active application (TS 102 221 8.6), as a path spells it. */
export const CURRENT_ADF = "7FFF";
export const CURRENT_ADF_FID = 0x7fff;

/** TS 102 221 11.1.1.4.9. */
export const LifeCycle = {
  INITIALISATION: 0x03,
  DEACTIVATED: 0x04,
  ACTIVATED: 0x05,
  TERMINATED: 0x0c,
} as const;

export function isDeactivated(lifeCycle: number): boolean {
  return (lifeCycle & 0xfd) === LifeCycle.DEACTIVATED;
}

export function isTerminated(lifeCycle: number): boolean {
  return (lifeCycle & 0xfc) === LifeCycle.TERMINATED;
}

/** A deactivated or terminated EF cannot be read, so as an EF_ARR it allows nothing. */
export function isOutOfUse(lifeCycle: number): boolean {
  return isDeactivated(lifeCycle) || isTerminated(lifeCycle);
}

export function isDirectory(file: CardFile): file is Directory {
  return file.structure === "df" || file.structure === "adf";
}

export function isImplied(file: CardFile): boolean {
  return !isDirectory(file) && file.implied === true;
}

export function hasRecords(file: CardFile): file is RecordEf {
  return file.structure === "linear" || file.structure === "cyclic";
}
