import { Ins } from "./apdu.js";

/** GlobalPlatform Card Specification 11.5 and 11.8. They stand here since globalplatform/ builds on this folder. */
const GP_INSTALL = 0xe6;
const GP_FOR_INSTALL = 0x04;
const GP_PUT_KEY = 0xd8;

const CARRY_KEYS: ReadonlySet<number> = new Set([
  Ins.VERIFY,
  Ins.CHANGE_PIN,
  Ins.DISABLE_PIN,
  Ins.ENABLE_PIN,
  Ins.UNBLOCK_PIN,
  Ins.STORE_DATA,
  GP_PUT_KEY,
]);

/** Whether a command's data holds a key or a PIN whoever sends it, wrapped or not. Install parameters may. */
export function carriesKey([, ins = 0, p1 = 0]: Uint8Array): boolean {
  return CARRY_KEYS.has(ins) || (ins === GP_INSTALL && (p1 & GP_FOR_INSTALL) !== 0);
}
