import { concat, equalBytes, padTo, uint } from "../codec/bytes.js";
import type { Apdu } from "../script/apdu.js";
import type { Response } from "../script/connection.js";
import { isWarning, Sw, Sw1 } from "../script/status.js";
import { AES_BLOCK, AesKey, pad, unpad } from "./ciphers.js";
import type { KeySet } from "./key-set.js";
import { Protection } from "./names.js";
import { AnswerOffset, type PlainApdu, SECURE_MESSAGING, SecureChannelError, type Session } from "./session.js";

/** The bits of the option byte, i (GlobalPlatform Amendment D 5.1). */
export const Scp03Option = { S16: 0x01, PSEUDO_RANDOM: 0x10, R_MAC: 0x20, R_ENCRYPTION: 0x40 } as const;

const Derivation = {
  CARD_CRYPTOGRAM: 0x00,
  HOST_CRYPTOGRAM: 0x01,
  CARD_CHALLENGE: 0x02,
  S_ENC: 0x04,
  S_MAC: 0x06,
  S_RMAC: 0x07,
} as const;
const LABEL_ZEROS = 11;
export const SEQUENCE_COUNTER_LENGTH = 3;
const COUNTER_LENGTH = 4;
const RESPONSE_ICV_MARK = 0x80;
const CHALLENGE_OFFSET = AnswerOffset.REST + 1;

/** The answer ends with a sequence counter when the card's challenge is pseudo-random. */
export function scp03AnswerLengths(challengeLength: number): number[] {
  const length = CHALLENGE_OFFSET + 2 * challengeLength;
  return [length, length + SEQUENCE_COUNTER_LENGTH];
}

/** The data derivation scheme of 4.1.5. */
function derived(key: AesKey, constant: number, size: number, context: Uint8Array): Uint8Array {
  return key.derive(size, (i) => concat(new Uint8Array(LABEL_ZEROS), [constant, 0], uint(size * 8, 2), [i], context));
}

/** A pseudo-random card challenge (6.2.2.1). `counter` has been advanced, and `aid` opens the channel. */
export function scp03Challenge({ enc }: KeySet, counter: number, aid: Uint8Array, length: number): Uint8Array {
  const context = concat(uint(counter, SEQUENCE_COUNTER_LENGTH), aid);
  return derived(new AesKey(enc), Derivation.CARD_CHALLENGE, length, context);
}

/** Only success and warnings carry an R-MAC (6.2.5). 91xx is a UICC's success. */
function isError(sw: number): boolean {
  return sw !== Sw.OK && sw >> 8 !== Sw1.COMMAND_WAITS && !isWarning(sw);
}

/** GlobalPlatform Amendment D. Challenges, cryptograms and MACs have one length: 8 bytes, or 16 in S16 mode. */
export class Scp03Session implements Session {
  readonly blockLength: number = AES_BLOCK;
  readonly macLength: number;
  readonly cardCryptogram: Session["cardCryptogram"];
  readonly hostCryptogram: Uint8Array;
  private readonly encKey: AesKey;
  private readonly macKey: AesKey;
  private readonly responseMacKey: AesKey;
  private chain: Uint8Array = new Uint8Array(AES_BLOCK);
  private counter = 0;

  constructor(keys: KeySet, hostChallenge: Uint8Array, answer: Uint8Array) {
    const length = hostChallenge.length;
    const rest = answer.subarray(CHALLENGE_OFFSET);
    const context = concat(hostChallenge, rest.subarray(0, length));
    const sessionKey = (key: Uint8Array, constant: number): AesKey =>
      new AesKey(derived(new AesKey(key), constant, key.length, context));
    this.macLength = length;
    this.encKey = sessionKey(keys.enc, Derivation.S_ENC);
    this.macKey = sessionKey(keys.mac, Derivation.S_MAC);
    this.responseMacKey = sessionKey(keys.mac, Derivation.S_RMAC);
    const expected = derived(this.macKey, Derivation.CARD_CRYPTOGRAM, length, context);
    this.cardCryptogram = { expected, given: rest.subarray(length, 2 * length) };
    this.hostCryptogram = derived(this.macKey, Derivation.HOST_CRYPTOGRAM, length, context);
  }

  /** The counter rises with every command, even one that has no data to encrypt (6.2.6). */
  wrap(apdu: PlainApdu, level: number): Apdu {
    const { ins, p1, p2, data } = apdu;
    const cla = apdu.cla | SECURE_MESSAGING;
    const encrypting = (level & Protection.C_DECRYPTION) !== 0;
    if (encrypting) this.counter++;
    const body = encrypting && data.length > 0 ? this.encKey.cbc(pad(data, AES_BLOCK), this.icv(0)) : data;
    this.chain = this.macKey.cmac(concat(this.chain, [cla, ins, p1, p2, body.length + this.macLength], body));
    return { ...apdu, cla, data: concat(body, this.chain.subarray(0, this.macLength)) };
  }

  unwrap({ data, sw }: Response, level: number): Response {
    if (!(level & Protection.R_MAC)) return { data, sw };
    if (isError(sw)) return { data: new Uint8Array(), sw };
    const body = data.subarray(0, -this.macLength);
    const mac = this.responseMacKey.cmac(concat(this.chain, body, uint(sw, 2))).subarray(0, this.macLength);
    if (!equalBytes(mac, data.subarray(-this.macLength))) {
      throw new SecureChannelError("The card's answer has a wrong R-MAC: it was changed on its way.");
    }
    if (!(level & Protection.R_ENCRYPTION) || body.length === 0) return { data: body, sw };
    const clear = body.length % AES_BLOCK === 0 && unpad(this.encKey.decryptCbc(body, this.icv(RESPONSE_ICV_MARK)));
    if (clear) return { data: clear, sw };
    throw new SecureChannelError("The card's answer does not decrypt.\n  Check the ENC key (KIC).");
  }

  private icv(firstByte: number): Uint8Array {
    const lead = padTo([firstByte], AES_BLOCK - COUNTER_LENGTH, 0);
    return this.encKey.cbc(concat(lead, uint(this.counter, COUNTER_LENGTH)));
  }
}
