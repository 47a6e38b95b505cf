import { type Cipher, createCipheriv, createDecipheriv } from "node:crypto";
import forge from "node-forge";
import { type BytesLike, concat } from "../codec/bytes.js";

export const DES_BLOCK = 8;
export const AES_BLOCK = 16;

const PADDING_START = 0x80;
/** The constant of CMAC's subkeys for 128-bit blocks (NIST SP 800-38B 5.3). */
const CMAC_RB = 0x87;

/** ISO/IEC 9797-1 method 2: 80, then zeros up to a whole block. */
export function pad(data: BytesLike, block: number): Uint8Array {
  const padded = new Uint8Array((Math.floor(data.length / block) + 1) * block);
  padded.set(data);
  padded[data.length] = PADDING_START;
  return padded;
}

/** Undefined when the data does not end in padding. */
export function unpad(data: Uint8Array): Uint8Array | undefined {
  const start = data.findLastIndex((byte) => byte !== 0);
  return data[start] === PADDING_START ? data.subarray(0, start) : undefined;
}

function xorInto(target: Uint8Array, start: number, mask: Uint8Array): void {
  for (let i = 0; i < mask.length; i++) target[start + i] = (target[start + i] ?? 0) ^ (mask[i] ?? 0);
}

/**
 * CBC encryption under one key. Setting a cipher up costs more than a whole command does, so one serves all messages.
 * It would chain each message to the one before, and the first block is masked to undo that.
 */
class Cbc {
  private readonly cipher: Cipher;
  private readonly lastBlock: Uint8Array;

  constructor(algorithm: string, key: Uint8Array, blockLength: number) {
    this.lastBlock = new Uint8Array(blockLength);
    this.cipher = createCipheriv(algorithm, key, this.lastBlock).setAutoPadding(false);
  }

  /** Without an IV, it is all zeros. */
  encrypt(blocks: Uint8Array, iv?: Uint8Array): Uint8Array {
    const { length } = this.lastBlock;
    if (blocks.length === 0 || blocks.length % length !== 0) throw new RangeError("CBC takes one or more whole blocks");
    const masked = Buffer.from(blocks);
    xorInto(masked, 0, this.lastBlock);
    if (iv) xorInto(masked, 0, iv);
    const encrypted = this.cipher.update(masked);
    this.lastBlock.set(encrypted.subarray(-length));
    return encrypted;
  }
}

function forgeBuffer(bytes: Uint8Array): forge.util.ByteStringBuffer {
  return forge.util.createBuffer(Buffer.from(bytes).toString("latin1"));
}

/** A triple DES key of two parts, as GlobalPlatform has them. All data is whole blocks, unless it is for a MAC. */
export class DesKey {
  private readonly triple: Cbc;
  private single?: forge.cipher.BlockCipher;

  constructor(private readonly key: Uint8Array) {
    this.triple = new Cbc("des-ede-cbc", key, DES_BLOCK);
  }

  cbc(data: Uint8Array, iv?: Uint8Array): Uint8Array {
    return this.triple.encrypt(data, iv);
  }

  /** Single DES under the key's first half. OpenSSL 3 lacks it, so it comes from forge. */
  singleCbc(data: Uint8Array, iv: Uint8Array = new Uint8Array(DES_BLOCK)): Uint8Array {
    this.single ??= forge.cipher.createCipher("DES-CBC", forgeBuffer(this.key.subarray(0, DES_BLOCK)));
    this.single.start({ iv: forgeBuffer(iv) });
    this.single.update(forgeBuffer(data));
    // Forge would add PKCS #7 padding, unless it is given a function that adds none.
    (this.single.finish as (pad: () => boolean) => boolean)(() => true);
    return Buffer.from(this.single.output.getBytes(), "latin1");
  }

  /** ISO/IEC 9797-1 algorithm 1 with triple DES. */
  fullMac(data: Uint8Array): Uint8Array {
    return this.cbc(pad(data, DES_BLOCK)).subarray(-DES_BLOCK);
  }

  /** ISO/IEC 9797-1 algorithm 3: single DES, and triple DES for the last block. */
  retailMac(data: Uint8Array, icv?: Uint8Array): Uint8Array {
    const padded = pad(data, DES_BLOCK);
    const lead = padded.subarray(0, -DES_BLOCK);
    const chain = lead.length > 0 ? this.singleCbc(lead, icv).subarray(-DES_BLOCK) : icv;
    return this.cbc(padded.subarray(-DES_BLOCK), chain);
  }
}

function doubled(block: Uint8Array): Uint8Array {
  const overflow = (block[0] ?? 0) & 0x80 ? CMAC_RB : 0;
  return block.map((byte, i) => (byte << 1) ^ (i === AES_BLOCK - 1 ? overflow : (block[i + 1] ?? 0) >> 7));
}

/** An AES key of any length. All data is whole blocks, unless it is for a MAC. */
export class AesKey {
  private readonly algorithm: string;
  private readonly cipher: Cbc;
  /** CMAC's masks for a last block that is whole, and for one that is padded. */
  private readonly subkeys: { readonly whole: Uint8Array; readonly padded: Uint8Array };

  constructor(private readonly key: Uint8Array) {
    this.algorithm = `aes-${key.length * 8}-cbc`;
    this.cipher = new Cbc(this.algorithm, key, AES_BLOCK);
    const whole = doubled(this.cbc(new Uint8Array(AES_BLOCK)));
    this.subkeys = { whole, padded: doubled(whole) };
  }

  cbc(data: Uint8Array, iv?: Uint8Array): Uint8Array {
    return this.cipher.encrypt(data, iv);
  }

  decryptCbc(data: Uint8Array, iv: Uint8Array): Uint8Array {
    return new Uint8Array(createDecipheriv(this.algorithm, this.key, iv).setAutoPadding(false).update(data));
  }

  /** NIST SP 800-38B. Node has no CMAC. */
  cmac(data: Uint8Array): Uint8Array {
    const isWhole = data.length > 0 && data.length % AES_BLOCK === 0;
    const blocks = isWhole ? Buffer.from(data) : pad(data, AES_BLOCK);
    xorInto(blocks, blocks.length - AES_BLOCK, isWhole ? this.subkeys.whole : this.subkeys.padded);
    return this.cbc(blocks).subarray(-AES_BLOCK);
  }

  /** NIST SP 800-108 in counter mode, with CMAC. `input` places the counter, which starts at 1. */
  derive(length: number, input: (counter: number) => Uint8Array): Uint8Array {
    const blocks = Array.from({ length: Math.ceil(length / AES_BLOCK) }, (_, i) => this.cmac(input(i + 1)));
    return concat(...blocks).subarray(0, length);
  }
}
