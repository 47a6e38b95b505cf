package org.uiccsmith.simulator;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.uiccsmith.machine.Sw;

/** The secure channels' primitives. They stand on javax.crypto, so that the card shares no code with the host. */
final class Ciphers {
  static final int DES_BLOCK = 8;
  static final int AES_BLOCK = 16;
  private static final Map<String, Cipher> CBC = new HashMap<>();

  private Ciphers() {}

  private static byte[] cbc(String algorithm, int direction, byte[] key, byte[] iv, byte[] data) {
    try {
      if (!CBC.containsKey(algorithm)) {
        CBC.put(algorithm, Cipher.getInstance(algorithm.concat("/CBC/NoPadding")));
      }
      Cipher cipher = CBC.get(algorithm);
      cipher.init(direction, new SecretKeySpec(key, algorithm), new IvParameterSpec(iv));
      return cipher.doFinal(data);
    } catch (GeneralSecurityException failure) {
      throw new IllegalStateException(failure);
    }
  }

  static byte[] aes(int direction, byte[] key, byte[] iv, byte[] data) {
    return cbc("AES", direction, key, iv, data);
  }

  /** Two-key triple DES. */
  static byte[] tripleDes(int direction, byte[] key, byte[] iv, byte[] data) {
    return cbc("DESede", direction, Bytes.join(key, Arrays.copyOf(key, DES_BLOCK)), iv, data);
  }

  /** Encrypts under the first half of a triple DES key. */
  static byte[] singleDes(byte[] key, byte[] iv, byte[] data) {
    return cbc("DES", Cipher.ENCRYPT_MODE, Arrays.copyOf(key, DES_BLOCK), iv, data);
  }

  /** ISO/IEC 9797-1 algorithm 1 with triple DES. */
  static byte[] tripleDesMac(byte[] key, byte[] data) {
    return lastBlock(tripleDes(Cipher.ENCRYPT_MODE, key, new byte[DES_BLOCK], pad(data, DES_BLOCK)), DES_BLOCK);
  }

  /** ISO/IEC 9797-1 algorithm 3: single DES, and triple DES for the last block. */
  static byte[] retailMac(byte[] key, byte[] icv, byte[] data) {
    byte[] padded = pad(data, DES_BLOCK);
    byte[] chain = Bytes.join(icv, singleDes(key, icv, Arrays.copyOf(padded, padded.length - DES_BLOCK)));
    return tripleDes(Cipher.ENCRYPT_MODE, key, lastBlock(chain, DES_BLOCK), lastBlock(padded, DES_BLOCK));
  }

  /** NIST SP 800-38B. */
  static byte[] cmac(byte[] key, byte[] data) {
    byte[] zero = new byte[AES_BLOCK];
    boolean whole = data.length > 0 && data.length % AES_BLOCK == 0;
    byte[] firstSubkey = doubled(aes(Cipher.ENCRYPT_MODE, key, zero, zero));
    byte[] subkey = whole ? firstSubkey : doubled(firstSubkey);
    byte[] message = whole ? data.clone() : pad(data, AES_BLOCK);
    for (int i = 0; i < AES_BLOCK; i++) {
      message[message.length - AES_BLOCK + i] ^= subkey[i];
    }
    return lastBlock(aes(Cipher.ENCRYPT_MODE, key, zero, message), AES_BLOCK);
  }

  /** Multiplies by x in GF(2^128). */
  private static byte[] doubled(byte[] block) {
    byte[] result = new byte[AES_BLOCK];
    for (int i = 0; i < AES_BLOCK - 1; i++) {
      result[i] = (byte) (block[i] << 1 | (block[i + 1] & 0xFF) >> 7);
    }
    result[AES_BLOCK - 1] = (byte) (block[AES_BLOCK - 1] << 1 ^ (block[0] < 0 ? 0x87 : 0));
    return result;
  }

  private static byte[] lastBlock(byte[] bytes, int block) {
    return Bytes.part(bytes, bytes.length - block, bytes.length);
  }

  /** Adds 80, then zeros up to a whole block. */
  static byte[] pad(byte[] data, int block) {
    byte[] padded = Arrays.copyOf(data, (data.length / block + 1) * block);
    padded[data.length] = (byte) 0x80;
    return padded;
  }

  static byte[] unpad(byte[] padded, int block) {
    int end = padded.length - 1;
    while (end > padded.length - block && padded[end] == 0) {
      end--;
    }
    Refusal.unless(padded[end] == (byte) 0x80, Sw.SECURITY_NOT_SATISFIED);
    return Arrays.copyOf(padded, end);
  }
}
