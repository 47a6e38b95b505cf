package org.uiccsmith.simulator;

import java.util.function.UnaryOperator;
import javax.crypto.Cipher;

/**
 * f1 to f5* of TS 33.102 6.3 for one RAND.
 *
 * @param sign gives MAC-A and MAC-S in a row, for SQN and AMF
 */
record AkaFunctions(byte[] res, byte[] ck, byte[] ik, byte[] ak, byte[] resyncAk, UnaryOperator<byte[]> sign) {
  static final int BLOCK = Ciphers.AES_BLOCK;
  static final int HALF = BLOCK / 2;
  static final int SQN_LENGTH = 6;

  /** TS 35.206 4.1. */
  static AkaFunctions milenage(byte[] k, byte[] opc, byte[] rand) {
    byte[] temp = encrypt(k, xor(rand, opc));
    byte[][] out = new byte[4][];
    for (int i = 0; i < out.length; i++) {
      byte[] input = rotate(xor(temp, opc), 4 * i);
      input[BLOCK - 1] ^= 1 << i;
      out[i] = xor(encrypt(k, input), opc);
    }
    return new AkaFunctions(
        Bytes.part(out[0], HALF, BLOCK),
        out[1],
        out[2],
        Bytes.part(out[0], 0, SQN_LENGTH),
        Bytes.part(out[3], 0, SQN_LENGTH),
        sequence -> xor(encrypt(k, xor(temp, rotate(xor(Bytes.join(sequence, sequence), opc), HALF))), opc));
  }

  static byte[] opc(byte[] k, byte[] op) {
    return xor(encrypt(k, op), op);
  }

  /** TS 34.108 8.1.2. */
  static AkaFunctions test(byte[] k, byte[] rand) {
    byte[] sum = xor(k, rand);
    byte[] ak = Bytes.part(sum, 3, 3 + SQN_LENGTH);
    return new AkaFunctions(
        sum, rotate(sum, 1), rotate(sum, 2), ak, ak, sequence -> Bytes.join(xor(sequence, sum), xor(sequence, sum)));
  }

  /** The conversions c2 and c3 of TS 33.102 6.8.1.2. */
  byte[] sres() {
    return fold(res, 4);
  }

  byte[] kc() {
    return fold(Bytes.join(ck, ik), HALF);
  }

  /** As long as `a`. */
  static byte[] xor(byte[] a, byte[] b) {
    byte[] sum = a.clone();
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      sum[i] ^= b[i];
    }
    return sum;
  }

  private static byte[] fold(byte[] bytes, int length) {
    byte[] sum = new byte[length];
    for (int i = 0; i < bytes.length; i++) {
      sum[i % length] ^= bytes[i];
    }
    return sum;
  }

  private static byte[] rotate(byte[] block, int bytes) {
    return Bytes.join(Bytes.part(block, bytes, BLOCK), Bytes.part(block, 0, bytes));
  }

  private static byte[] encrypt(byte[] k, byte[] block) {
    return Ciphers.aes(Cipher.ENCRYPT_MODE, k, new byte[BLOCK], block);
  }
}
