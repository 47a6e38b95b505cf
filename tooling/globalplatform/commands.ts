import { type BytesLike, concat, toHex } from "../codec/bytes.js";
import { berLength, tlv } from "../codec/tlv.js";
import { Cla, MAX_LE } from "../script/apdu.js";
import type { Command } from "../script/script.js";
import { command } from "../script/uicc-commands.js";
import { APPLET_PRIVILEGES } from "./names.js";

/** GlobalPlatform Card Specification 2.3.1, clause 11 and appendix E. */
export const GpIns = {
  INITIALIZE_UPDATE: 0x50,
  EXTERNAL_AUTHENTICATE: 0x82,
  GET_DATA: 0xca,

  DELETE: 0xe4,
  INSTALL: 0xe6,
  LOAD: 0xe8,
  GET_STATUS: 0xf2,
} as const;

/** The bits of INSTALL's P1. */
export const InstallFor = { LOAD: 0x02, INSTALL: 0x04, MAKE_SELECTABLE: 0x08, PERSONALIZATION: 0x20 } as const;

/** Bits of the first privilege byte. Card Reset was called Default Selected before version 2.2. */
export const Privilege = { SECURITY_DOMAIN: 0x80, CARD_RESET: APPLET_PRIVILEGES["card-reset"] } as const;

/** The install parameters must have the applet's own even when those are empty (11.5.2.3.7). */
export const GpTag = { AID: 0x4f, LOAD_FILE: 0xc4, APPLET_PARAMETERS: 0xc9 } as const;

/** P1 of the last LOAD or STORE DATA. */
export const LAST_BLOCK = 0x80;
const WITH_RELATED_OBJECTS = 0x80;

export function managerCommand(purpose: string, ins: number, p1: number, p2: number, data: BytesLike): Command {
  return command(purpose, { cla: Cla.PROPRIETARY, ins, p1, p2, data, le: MAX_LE }, { secureChannel: true });
}

/** With `related`, a package goes together with its instances. */
export function deleteCommand(aid: Uint8Array, what: string, related = false): Command {
  const p2 = related ? WITH_RELATED_OBJECTS : 0;
  return managerCommand(`delete ${what} ${toHex(aid)}`, GpIns.DELETE, 0, p2, tlv(GpTag.AID, aid));
}

/** INSTALL's data: each field has its length, even when it is empty. From 128 on that is 81 xx (table 11-43). */
export function installFields(...fields: readonly BytesLike[]): Uint8Array {
  return concat(...fields.flatMap((field) => [berLength(field.length), field]));
}
