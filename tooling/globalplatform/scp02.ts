import { concat, padTo, uint } from "../codec/bytes.js";
import type { Apdu } from "../script/apdu.js";
import type { Response } from "../script/connection.js";
import { DES_BLOCK, DesKey, pad } from "./ciphers.js";
import type { KeySet } from "./key-set.js";
import { Protection } from "./names.js";
import { AnswerOffset, type PlainApdu, SECURE_MESSAGING, type Session } from "./session.js";

export const SCP02_ANSWER_LENGTH = 28;

const Derivation = { C_MAC: [0x01, 0x01], S_ENC: [0x01, 0x82] } as const;
const COUNTER_LENGTH = 2;
const CARD_CHALLENGE_LENGTH = 6;

function sessionKey(key: Uint8Array, constant: readonly number[], counter: Uint8Array): DesKey {
  return new DesKey(new DesKey(key).cbc(padTo(concat(constant, counter), 2 * DES_BLOCK, 0)));
}

/** The counter and the challenge of a card with i=55 that follows the example of E.4.2.3. `aid` opens the channel. */
export function scp02Challenge({ mac }: KeySet, counter: number, aid: Uint8Array): Uint8Array {
  const sequence = uint(counter, COUNTER_LENGTH);
  const signed = sessionKey(mac, Derivation.C_MAC, sequence).retailMac(aid);
  return concat(sequence, signed.subarray(0, CARD_CHALLENGE_LENGTH));
}

/**
 * GlobalPlatform Card Specification appendix E, as options 15 and 55 have it: the MAC covers the modified APDU, and
 * each ICV after the first is encrypted. Those two differ only in how the card makes its challenge.
 */
export class Scp02Session implements Session {
  readonly blockLength: number = DES_BLOCK;
  readonly macLength: number = DES_BLOCK;
  readonly cardCryptogram: Session["cardCryptogram"];
  readonly hostCryptogram: Uint8Array;
  private readonly encKey: DesKey;
  private readonly macKey: DesKey;
  private lastMac?: Uint8Array;

  constructor(keys: KeySet, hostChallenge: Uint8Array, answer: Uint8Array) {
    // The sequence counter counts as the start of the card's challenge.
    const cardChallenge = answer.subarray(AnswerOffset.REST, -DES_BLOCK);
    const counter = cardChallenge.subarray(0, COUNTER_LENGTH);
    this.encKey = sessionKey(keys.enc, Derivation.S_ENC, counter);
    this.macKey = sessionKey(keys.mac, Derivation.C_MAC, counter);
    const expected = this.encKey.fullMac(concat(hostChallenge, cardChallenge));
    this.cardCryptogram = { expected, given: answer.subarray(-DES_BLOCK) };
    this.hostCryptogram = this.encKey.fullMac(concat(cardChallenge, hostChallenge));
  }

  /** The MAC is over the clear data (E.4.4), which is encrypted afterwards (E.4.6). */
  wrap(apdu: PlainApdu, level: number): Apdu {
    const { ins, p1, p2, data } = apdu;
    const cla = apdu.cla | SECURE_MESSAGING;
    const icv = this.lastMac && this.macKey.singleCbc(this.lastMac);
    this.lastMac = this.macKey.retailMac(concat([cla, ins, p1, p2, data.length + this.macLength], data), icv);
    const body = level & Protection.C_DECRYPTION && data.length > 0 ? this.encKey.cbc(pad(data, DES_BLOCK)) : data;
    return { ...apdu, cla, data: concat(body, this.lastMac) };
  }

  /** Options 15 and 55 have no R-MAC. */
  unwrap(response: Response): Response {
    return response;
  }
}
