import { concat } from "../codec/bytes.js";
import { InputError } from "../errors/errors.js";
import { AesKey, DesKey } from "./ciphers.js";
import type { GpKeys, KeySet } from "./key-set.js";

const KeyNumber = { enc: 1, mac: 2, dek: 3 } as const;

/** Which of the card's ten diversification bytes each scheme uses (EMV Card Personalization Specification 4.1). */
const CARD_BYTES = { emv: [4, 5, 6, 7, 8, 9], visa2: [0, 1, 4, 5, 6, 7] } as const;
const [LEFT_HALF, RIGHT_HALF] = [0xf0, 0x0f];
export const DES3_KEY_LENGTH = 16;

/** This card's keys. `data` is the start of its answer to INITIALIZE UPDATE. */
export function diversify(keys: GpKeys, data: Uint8Array): KeySet {
  const scheme = keys.diversification;
  if (scheme === undefined) return keys;
  const derive = (name: keyof KeySet): Uint8Array => {
    const [master, number] = [keys[name], KeyNumber[name]];
    if (scheme === "kdf3")
      return new AesKey(master).derive(master.length, (i) => concat([i, 0, 0, 0, number, 0], data));
    const card = CARD_BYTES[scheme].map((index) => data[index] ?? 0);
    // ECB: each half is one block by itself.
    const des = new DesKey(master);
    return concat(...[LEFT_HALF, RIGHT_HALF].map((half) => des.cbc(concat(card, [half, number]))));
  };
  return { enc: derive("enc"), mac: derive("mac"), dek: derive("dek") };
}

/** For before the card is asked: a handshake that the host breaks off may count against the card's keys. */
export function checkKeys({ enc, diversification }: GpKeys): void {
  if (diversification === undefined || diversification === "kdf3" || enc.length === DES3_KEY_LENGTH) return;
  const message = `${diversification} diversification needs 16-byte master keys, and these have ${enc.length}.`;
  throw new InputError({ subject: "GlobalPlatform keys", message, cure: "For AES master keys, give --gp-kdf kdf3." });
}
