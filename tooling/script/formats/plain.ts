import { apdu } from "./apdu.js";
import { apdutool } from "./apdutool.js";
import { ipr } from "./ipr.js";
import { ldr } from "./ldr.js";
import { pcom } from "./pcom.js";
import { pysim } from "./pysim.js";
import { scriptor } from "./scriptor.js";

/**
 * The formats that hold APDUs and nothing else, by the names that `--format` takes. `run` reads each of them back.
 * Where a line matches two signatures the later format wins, so those of bare hex stand before pcom.
 */
export const PLAIN = { apdu, pysim, scriptor, apdutool, pcom, ldr, ipr } as const;

export type PlainFormatName = keyof typeof PLAIN;
