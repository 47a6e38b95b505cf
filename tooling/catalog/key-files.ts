import { fromHex, hexOf, toHex } from "../codec/bytes.js";
import { MILENAGE_KEY_LENGTH } from "../tree/keys.js";
import type { Adf, FilePath } from "../tree/tree.js";
import { MF_PATH } from "../tree/tree.js";
import { applicationOf } from "./catalog.js";

/** What the card computes with: MILENAGE from OPc, MILENAGE from OP, or the test algorithm of TS 34.108. */
export const KEY_MODES = ["milenage", "op", "xor"] as const;
export type KeyMode = (typeof KEY_MODES)[number];

/** A vendor's transparent file that holds K, OPc or both. No standard has one. */
export interface KeyFile {
  /** Identifiers from `3F00`, `USIM` or `ISIM` down. */
  readonly path: string;
  /** Where each starts in the file. */
  readonly k?: number;
  readonly opc?: number;
  /** The byte that chooses the mode, and its eight bits for each. An `x` is a bit with another meaning. */
  readonly flags?: { readonly at: number; readonly milenage: string; readonly op?: string; readonly xor?: string };
  /** The key file whose storage this one shares on the card. */
  readonly link?: string;
}

/** A key file on a card. */
export interface PlacedKeyFile {
  readonly coding: KeyFile;
  readonly path: FilePath;
  /** The ADF that it lies in, or the MF. */
  readonly root: FilePath;
}

const SYSMOCOM_2G = { k: 1, opc: 17, flags: { at: 0, milenage: "xxx10100", op: "xxx00100" } } as const;
const SYSMOCOM_3G = { ...SYSMOCOM_2G, flags: { ...SYSMOCOM_2G.flags, xor: "xxxx1111" } } as const;
const SYSMOCOM_SIM_KEY = "3F00/A515/6F20";

/** The facts are pySim's. Those of the SJS1's OP mode are sysmo-usim-tool's. */
export const KEY_FILES = {
  sysmoisim: [
    { path: "USIM/AF20", ...SYSMOCOM_3G },
    { path: "USIM/AF22", ...SYSMOCOM_2G, link: SYSMOCOM_SIM_KEY },
    { path: "ISIM/AF20", ...SYSMOCOM_3G },
    { path: "ISIM/AF22", ...SYSMOCOM_2G, link: SYSMOCOM_SIM_KEY },
    { path: SYSMOCOM_SIM_KEY, ...SYSMOCOM_2G },
  ],
  "sysmousim-sjs1": [
    { path: "3F00/7F20/00FF", k: 0 },
    { path: "3F00/7F20/00F7", opc: 1, flags: { at: 0, milenage: "00000001", op: "00000000" } },
  ],
  gialer: [
    { path: "3F00/0001", k: 0 },
    { path: "3F00/6002", opc: 1, flags: { at: 0, milenage: "00000001" } },
  ],
} as const satisfies Record<string, readonly KeyFile[]>;

export function isKeyFileFid(fid: number): boolean {
  return Object.values(KEY_FILES).some((files) => files.some(({ path }) => path.endsWith(`/${hexOf(fid, 2)}`)));
}

/** The key files of a card with these ADFs. Those of an application that it lacks are left out. */
export function placeKeyFiles(codings: readonly KeyFile[], adfs: readonly FilePath[]): PlacedKeyFile[] {
  return codings.flatMap((coding) => {
    const [start, ...fids] = coding.path.toUpperCase().split("/");
    const root = start === MF_PATH ? start : adfs.find((aid) => applicationOf(fromHex(aid))?.name === start);
    return root === undefined ? [] : [{ coding, root, path: [root, ...fids].join("/") }];
  });
}

/** The files that an application takes K and OPc from: the first of its own that has each, or else the MF's. */
export function sourcesOf(
  files: readonly PlacedKeyFile[],
  adf: FilePath,
): { k: PlacedKeyFile; opc: PlacedKeyFile } | undefined {
  const candidates = [adf, MF_PATH].flatMap((wanted) => files.filter(({ root }) => root === wanted));
  const [k, opc] = (["k", "opc"] as const).map((part) => candidates.find(({ coding }) => coding[part] !== undefined));
  return k && opc && { k, opc };
}

/** The fewest bytes that such a file has. */
export function leastSizeOf({ k, opc, flags }: KeyFile): number {
  return Math.max(
    (flags?.at ?? 0) + 1,
    ...[k, opc].map((start) => (start === undefined ? 0 : start + MILENAGE_KEY_LENGTH)),
  );
}

/** The bits that a pattern fixes, and their values. */
export function bitsOf(pattern: string): { mask: number; value: number } {
  const [mask, value] = [pattern.replaceAll("0", "1"), pattern].map((bits) =>
    Number.parseInt(bits.replaceAll("x", "0"), 2),
  );
  return { mask: mask ?? 0, value: value ?? 0 };
}

/** Undefined for an algorithm that the coding does not know. */
export function modeOf({ flags }: KeyFile, content: Uint8Array): KeyMode | undefined {
  if (!flags) return "milenage";
  return KEY_MODES.find((mode) => {
    const bits = flags[mode] === undefined ? undefined : bitsOf(flags[mode]);
    return bits && ((content[flags.at] ?? 0) & bits.mask) === bits.value;
  });
}

/** A run of bytes in a key file. */
export interface KeyPart {
  readonly part: "flags" | "k" | "opc";
  readonly offset: number;
  readonly bytes: Uint8Array;
}

/**
 * What a key file must hold for these secrets, in the order of its bytes. The other bits of the flags stay as `before`
 * has them, unless that is set to an unknown algorithm, under which they may mean something else.
 */
export function keyParts(coding: KeyFile, auth: NonNullable<Adf["auth"]>, before?: Uint8Array): KeyPart[] {
  const parts: KeyPart[] = [];
  const { flags, k, opc } = coding;
  const pattern = flags?.[auth.algorithm ?? "milenage"];
  if (flags && pattern !== undefined) {
    const { mask, value } = bitsOf(pattern);
    const kept = before && modeOf(coding, before) ? (before[flags.at] ?? 0) & ~mask : 0;
    parts.push({ part: "flags", offset: flags.at, bytes: Uint8Array.of(kept | value) });
  }
  if (k !== undefined) parts.push({ part: "k", offset: k, bytes: auth.k });
  if (opc !== undefined && !auth.algorithm) parts.push({ part: "opc", offset: opc, bytes: auth.opc });
  return parts.sort((a, b) => a.offset - b.offset);
}

export function withParts(content: Uint8Array, parts: readonly KeyPart[]): Uint8Array {
  const changed = Uint8Array.from(content);
  for (const { offset, bytes } of parts) changed.set(bytes, offset);
  return changed;
}

/** Whose secrets a key file takes: its own application's, or else the USIM's. Shared storage has one owner. */
export function ownerOf({ root, coding }: PlacedKeyFile, adfs: readonly Adf[]): Adf | undefined {
  const keyed = adfs.filter(({ auth }) => auth);
  return (
    keyed.find(({ aid }) => toHex(aid) === root && !coding.link) ??
    keyed.find(({ aid }) => applicationOf(aid)?.name === "USIM")
  );
}
