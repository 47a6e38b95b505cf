import { KEY_MODES } from "../catalog/key-files.js";
import { withoutSecrets } from "../errors/secrets.js";
import { MAX_DATA } from "../script/apdu.js";
import { MILENAGE_KEY_LENGTH } from "../tree/keys.js";

const PATH = /^(?:3F00|USIM|ISIM)(?:\/[\dA-F]{4}){1,4}$/i;
const KEYS = ["path", "k", "opc", "flags", "link"];
const LAST_OFFSET = MAX_DATA - MILENAGE_KEY_LENGTH;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isOffset(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) >= 0 && Number(value) <= LAST_OFFSET;
}

function isSoundFlags(flags: unknown): flags is { at: number } {
  if (!isObject(flags)) return false;
  const { at, ...modes } = flags;
  const isMode = ([mode, bits]: [string, unknown]): boolean =>
    KEY_MODES.some((known) => known === mode) && typeof bits === "string" && /^[01x]{8}$/.test(bits);
  return isOffset(at) && "milenage" in modes && Object.entries(modes).every(isMode);
}

function faultOf(file: unknown, paths: readonly unknown[]): string | undefined {
  if (!isObject(file)) return "is no object";
  const { path, k, opc, flags, link } = file;
  const stray = Object.keys(file).find((key) => !KEYS.includes(key));
  if (stray !== undefined) return `has the key ${withoutSecrets(stray)}, which is none of ${KEYS.join(", ")}`;
  if (typeof path !== "string" || !PATH.test(path)) return 'needs a path like "3F00/7F20/00FF" or "USIM/AF20"';
  if (paths.indexOf(path) !== paths.lastIndexOf(path)) return "has the path of another";
  const starts = [k, opc].filter((start) => start !== undefined);
  if (starts.length === 0 || !starts.every(isOffset))
    return `needs k, opc or both, as offsets from 0 to ${LAST_OFFSET}`;
  if (flags !== undefined && !isSoundFlags(flags)) return 'needs flags like { "at": 0, "milenage": "xxx10100" }';
  if (link !== undefined && (link === path || !paths.includes(link)))
    return "has a link that is no other key file's path";
  const covers = (start: number, offset: number): boolean => offset >= start && offset < start + MILENAGE_KEY_LENGTH;
  const flagged = flags && starts.some((start) => covers(start, flags.at));
  return flagged || (starts.length > 1 && covers(Math.min(...starts), Math.max(...starts)))
    ? "has parts that overlap"
    : undefined;
}

/** What is wrong with the `keyFiles` of a dialect file, to follow "it". */
export function keyFilesFault(value: unknown): string | undefined {
  if (!Array.isArray(value)) return 'must be a list such as [{ "path": "USIM/AF20", "k": 1, "opc": 17 }]';
  const paths = value.map((file: unknown) => isObject(file) && file.path);
  for (const [index, file] of value.entries()) {
    const fault = faultOf(file, paths);
    if (fault) return `lists as number ${index + 1} a file that ${fault}`;
  }
  const lacking = ["k", "opc"].find((part) => !value.some((file: object) => part in file));
  return value.length > 0 && lacking ? `has no file for ${lacking}` : undefined;
}
