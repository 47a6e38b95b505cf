package org.uiccsmith.simulator;

import static org.uiccsmith.simulator.Ciphers.AES_BLOCK;

import java.util.Arrays;
import javax.crypto.Cipher;
import org.uiccsmith.machine.Sw;

/** SCP03 with 8-byte challenges and MACs (Card Specification, amendment D). */
final class Scp03 extends Session {
  static final int PSEUDO_RANDOM = 0x10;
  private static final int OFFERS_R_MAC = 0x20;
  private static final int OFFERS_R_ENCRYPTION = 0x40;

  private static final int DERIVE_CARD_CRYPTOGRAM = 0x00;
  private static final int DERIVE_HOST_CRYPTOGRAM = 0x01;
  private static final int DERIVE_CARD_CHALLENGE = 0x02;
  private static final int DERIVE_ENC = 0x04;
  private static final int DERIVE_C_MAC = 0x06;
  private static final int DERIVE_R_MAC = 0x07;

  // The first byte of the block that an ICV is made of.
  private static final int OF_COMMAND = 0x00;
  private static final int OF_RESPONSE = 0x80;

  private static final int LABEL_ZEROS = 11;
  private static final byte[] ZERO = new byte[AES_BLOCK];

  private final int option;
  private final byte[] sequence;
  private final byte[] cardChallenge;
  private final byte[] challenges;
  private final byte[] encKey;
  private final byte[] macKey;
  private final byte[] responseMacKey;
  private final byte[] dek;

  private byte[] chain = ZERO;
  private int commandCount;

  Scp03(KeySet keys, int sequenceCounter, byte[] aid, byte[] hostChallenge, byte[] random) {
    option = keys.option();
    dek = keys.dek();
    boolean pseudoRandom = (option & PSEUDO_RANDOM) != 0;
    sequence = pseudoRandom ? Bytes.number(sequenceCounter, 3) : Bytes.NONE;
    cardChallenge =
        pseudoRandom
            ? derive(keys.enc(), DERIVE_CARD_CHALLENGE, CHALLENGE_LENGTH, Bytes.join(sequence, aid))
            : Arrays.copyOf(random, CHALLENGE_LENGTH);
    challenges = Bytes.join(hostChallenge, cardChallenge);
    encKey = derive(keys.enc(), DERIVE_ENC, keys.enc().length, challenges);
    macKey = derive(keys.mac(), DERIVE_C_MAC, keys.mac().length, challenges);
    responseMacKey = derive(keys.mac(), DERIVE_R_MAC, keys.mac().length, challenges);
  }

  /** NIST SP 800-108 in counter mode. */
  private static byte[] derive(byte[] key, int constant, int length, byte[] context) {
    byte[] label = Bytes.join(new byte[LABEL_ZEROS], Bytes.of(constant, 0), Bytes.number(length * Byte.SIZE, 2));
    byte[] output = Bytes.NONE;
    for (int round = 1; output.length < length; round++) {
      output = Bytes.join(output, Ciphers.cmac(key, Bytes.join(label, Bytes.of(round), context)));
    }
    return Arrays.copyOf(output, length);
  }

  @Override
  byte[] greeting() {
    byte[] cryptogram = derive(macKey, DERIVE_CARD_CRYPTOGRAM, CHALLENGE_LENGTH, challenges);
    return Bytes.join(Bytes.of(KeySet.SCP03, option), cardChallenge, cryptogram, sequence);
  }

  @Override
  byte[] hostCryptogram() {
    return derive(macKey, DERIVE_HOST_CRYPTOGRAM, CHALLENGE_LENGTH, challenges);
  }

  @Override
  boolean offers(int securityLevel) {
    return switch (securityLevel) {
      case 0, C_MAC, C_MAC | C_DECRYPTION -> true;
      case R_MAC | C_MAC, R_MAC | C_MAC | C_DECRYPTION -> (option & OFFERS_R_MAC) != 0;
      case R_ENCRYPTION | R_MAC | C_MAC | C_DECRYPTION -> (option & OFFERS_R_ENCRYPTION) != 0;
      default -> false;
    };
  }

  @Override
  void begin() {
    commandCount = 0;
  }

  /** A command without data counts too (6.2.6). */
  @Override
  byte[] open(Command command, byte[] body, byte[] mac) {
    chain = Ciphers.cmac(macKey, Bytes.join(chain, command.header(command.data().length), body));
    checkMac(chain, mac);
    commandCount++;
    if (!has(C_DECRYPTION) || body.length == 0) {
      return body;
    }
    Refusal.unless(body.length % AES_BLOCK == 0, Sw.SECURITY_NOT_SATISFIED);
    return Ciphers.unpad(Ciphers.aes(Cipher.DECRYPT_MODE, encKey, icv(OF_COMMAND), body), AES_BLOCK);
  }

  @Override
  Response wrap(Command plain, Response response) {
    if (!has(R_MAC) || response.isError()) {
      return response;
    }
    byte[] data = response.data();
    if (has(R_ENCRYPTION) && data.length > 0) {
      data = Ciphers.aes(Cipher.ENCRYPT_MODE, encKey, icv(OF_RESPONSE), Ciphers.pad(data, AES_BLOCK));
    }
    byte[] mac = Ciphers.cmac(responseMacKey, Bytes.join(chain, data, Bytes.number(response.sw(), 2)));
    return new Response(Bytes.join(data, Arrays.copyOf(mac, MAC_LENGTH)), response.sw());
  }

  /** With the static key (6.2.8). */
  @Override
  byte[] cryptSensitive(int mode, byte[] data) {
    Refusal.unless(data.length % AES_BLOCK == 0, Sw.WRONG_LENGTH);
    return Ciphers.aes(mode, dek, ZERO, data);
  }

  private byte[] icv(int direction) {
    byte[] block = Bytes.join(Bytes.of(direction), Bytes.number(commandCount, AES_BLOCK - 1));
    return Ciphers.aes(Cipher.ENCRYPT_MODE, encKey, ZERO, block);
  }
}
