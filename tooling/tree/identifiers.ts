import { CURRENT_ADF_FID, MF_FID } from "./tree.js";

/** EF_ARR's identifiers: under the MF (TS 102 221 13.4), and anywhere else. */
export const ArrFid = { MF: 0x2f06, OTHER: 0x6f06 } as const;

export function isArrFid(fid: number | undefined): boolean {
  return fid === ArrFid.MF || fid === ArrFid.OTHER;
}

/** What each identifier that no file may have is kept for (TS 102 221 8.6). */
export const RESERVED_FIDS: ReadonlyMap<number, string> = new Map([
  [MF_FID, "the MF"],
  [0x3fff, "paths that start at the current DF"],
  [CURRENT_ADF_FID, "the active application"],
  [0xffff, "future use"],
]);

/** ISO/IEC 7816-4: 5 to 16 bytes. */
export const AID_PATTERN = "^([0-9A-Fa-f]{2}){5,16}$";
const AID = new RegExp(AID_PATTERN);

export function isAid(hex: string): boolean {
  return AID.test(hex);
}

/** The SFI of an EF whose FCP has no tag 88: its identifier's low five bits (TS 102 221 11.1.1.4.8). */
export function impliedSfi(fid: number): number {
  return fid & 0x1f;
}
