import { MAX_AID_LENGTH, RID_LENGTH } from "../cap/components/package-id.js";
import { concat, concatAll, lv } from "../codec/bytes.js";
import { tlv } from "../codec/tlv.js";
import { UsageError } from "../errors/errors.js";
import { isGlobalPin, KEY_REFERENCES } from "../tree/keys.js";

/** A SIM's install parameters, as TS 102 226 8.2.1.3.2 codes them. */

export interface MenuEntry {
  /** From 1. With 0, the default, it comes last. */
  readonly position?: number;
  /** From 1 to 127. With 0, the default, the card chooses. */
  readonly id?: number;
}

/** What a toolkit applet may use. Each count is 0 unless given. */
export interface ToolkitParameters {
  /** From 1, which is called first, to 255, the default. */
  readonly priority?: number;
  readonly timers?: number;
  readonly menu?: readonly MenuEntry[];
  /** The longest text of a menu entry, in bytes. 32 unless given, where there are entries. */
  readonly menuText?: number;
  readonly channels?: number;
  readonly services?: number;
  /** The least that the first byte of an OTA packet's SPI must ask for (TS 102 225 5.1.1). */
  readonly minimumSpi?: number;
  /** Three bytes each. */
  readonly tars?: readonly Uint8Array[];
}

export interface FileAccess {
  /** Without it, the files below the MF. */
  readonly adf?: Uint8Array;
  /** `full`, `none`, or what counts as presented: `always`, `pin1`, `pin2`, `global2` to `global8`, `adm1` to `adm10`. */
  readonly rights: "full" | "none" | readonly string[];
}

export interface UiccParameters {
  readonly toolkit?: ToolkitParameters;
  readonly access?: readonly FileAccess[];
  /** For creating, resizing and deleting files. */
  readonly adminAccess?: readonly FileAccess[];
}

export const UICC_PARAMETERS = 0xea;
const Tag = { SYSTEM: 0xef, SIM: 0xca, TOOLKIT: 0x80, ACCESS: 0x81, ADMINISTRATIVE_ACCESS: 0x82 } as const;
const Domain = { FULL: 0x00, BY_KEYS: 0x02, NONE: 0xff } as const;
const MINIMUM_SPI1 = 0x01;
const TAR_LENGTH = 3;
const USUAL_MENU_TEXT = 32;
/** The bits of the three bytes of 8.2.1.3.2.5.2, from the first byte's lowest. */
const RIGHTS = [
  ...[...KEY_REFERENCES].filter(([, reference]) => isGlobalPin(reference)).map(([name]) => name),
  ...Array.from({ length: 10 }, (_, index) => `adm${index + 1}`),
  "always",
  "pin2",
];

function inRange(what: string, flag: string, value: number, most: number, least = 0): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new UsageError(
    `A toolkit applet's ${what} must be from ${least} to ${most}, and ${value} is given.\n  Correct ${flag}.`,
  );
}

/** The fields that the toolkit parameters of both APIs have, in tag CA and in tag EA. */
function toolkitFields(toolkit: ToolkitParameters): Uint8Array {
  const { priority = 0xff, timers = 0, menu = [], channels = 0, minimumSpi, tars = [] } = toolkit;
  const { menuText = menu.length > 0 ? USUAL_MENU_TEXT : 0 } = toolkit;
  const ids = menu.flatMap(({ id }) => id || []);
  if (new Set(ids).size < ids.length) throw new UsageError("Two menu entries have the same identifier.");
  if (tars.some(({ length }) => length !== TAR_LENGTH)) throw new UsageError(`A TAR has ${TAR_LENGTH} bytes.`);
  inRange("number of TARs", "--tar", tars.length, Math.floor(0xff / TAR_LENGTH));
  return concat(
    [inRange("priority", "--priority", priority, 0xff, 1), inRange("number of timers", "--timers", timers, 8)],
    [
      inRange("menu text length", "--menu-text", menuText, 0xff),
      inRange("number of menu entries", "--menu-entry", menu.length, 0xff),
    ],
    menu.flatMap(({ position = 0, id = 0 }) => [
      inRange("menu position", "--menu-entry", position, 0xff),
      inRange("menu identifier", "--menu-entry", id, 0x7f),
    ]),
    [inRange("number of channels", "--channels", channels, 7)],
    lv(minimumSpi === undefined ? [] : [MINIMUM_SPI1, inRange("minimum SPI", "--min-spi", minimumSpi, 0xff)]),
    lv(concatAll(tars)),
  );
}

function accessDomain({ rights }: FileAccess): Uint8Array {
  if (rights === "full" || rights === "none") return Uint8Array.of(rights === "full" ? Domain.FULL : Domain.NONE);
  const bits = [rights].flat().reduce((all, name) => {
    if (RIGHTS.includes(name)) return all | (1 << RIGHTS.indexOf(name));
    throw new UsageError(`There is no access right ${name}. Give full, none, or some of ${RIGHTS.join(", ")}.`);
  }, 0);
  return Uint8Array.of(Domain.BY_KEYS, bits & 0xff, (bits >> 8) & 0xff, bits >> 16);
}

/** The MF's files come first. Each entry ends in the length of a DAP, a signature over it, which we never give. */
function accessField(tag: number, list: readonly FileAccess[] = []): Uint8Array {
  const sorted = list.toSorted((a, b) => Number(a.adf !== undefined) - Number(b.adf !== undefined));
  if (new Set(list.map(({ adf }) => adf?.join())).size < list.length) {
    throw new UsageError("Access to one file system is given twice.");
  }
  if (list.some(({ adf }) => adf && (adf.length < RID_LENGTH || adf.length > MAX_AID_LENGTH))) {
    throw new UsageError(`An ADF's AID has ${RID_LENGTH} to ${MAX_AID_LENGTH} bytes.`);
  }
  const domains = sorted.map((access) => concat(lv(access.adf ?? []), lv(accessDomain(access)), lv([])));
  return list.length === 0 ? new Uint8Array() : tlv(tag, concatAll(domains));
}

/** Tag EA, for an applet on the `uicc.*` API. Empty if nothing is asked for. */
export function uiccParameters({ toolkit, access, adminAccess }: UiccParameters): Uint8Array {
  const content = concat(
    toolkit
      ? tlv(Tag.TOOLKIT, toolkitFields(toolkit), [
          inRange("number of services", "--services", toolkit.services ?? 0, 8),
        ])
      : [],
    accessField(Tag.ACCESS, access),
    accessField(Tag.ADMINISTRATIVE_ACCESS, adminAccess),
  );
  return content.length === 0 ? content : tlv(UICC_PARAMETERS, content);
}

/** Tag CA inside EF, which an applet on the older `sim.*` API must have. It gets no file access unless it asks. */
export function simParameters({ toolkit = {}, access = [], adminAccess = [] }: UiccParameters): Uint8Array {
  if (toolkit.services || adminAccess.length > 0 || access.length > 1 || access[0]?.adf) {
    throw new UsageError(
      "An applet on the sim.* API has no services, no administrative access and no access to an ADF.",
    );
  }
  return tlv(Tag.SYSTEM, tlv(Tag.SIM, lv(accessDomain(access[0] ?? { rights: "none" })), toolkitFields(toolkit)));
}
