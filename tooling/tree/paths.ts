import { hexOf } from "../codec/bytes.js";
import type { FilePath } from "./tree.js";

/** Undefined for the MF and for an ADF. */
export function parentOf(path: FilePath): FilePath | undefined {
  const end = path.lastIndexOf("/");
  return end < 0 ? undefined : path.slice(0, end);
}

/** The MF or the ADF that a path starts at. */
export function rootOf(path: FilePath): FilePath {
  const end = path.indexOf("/");
  return end < 0 ? path : path.slice(0, end);
}

export function childPath(directory: FilePath, fid: number): FilePath {
  return `${directory}/${hexOf(fid, 2)}`;
}

export function fidOf(path: FilePath): number {
  return Number.parseInt(path.slice(-4), 16);
}

export const ICCID_PATH: FilePath = "3F00/2FE2";
/** The bytes of EF_ICCID (TS 102 221 13.2). */
export const ICCID_LENGTH = 10;
