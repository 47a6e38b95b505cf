package org.uiccsmith.simulator;

import static org.uiccsmith.simulator.Ciphers.DES_BLOCK;

import java.util.Arrays;
import javax.crypto.Cipher;
import org.uiccsmith.machine.Sw;

/** SCP02 with three keys, a MAC over the modified APDU and an encrypted ICV (Card Specification, appendix E). */
final class Scp02 extends Session {
  private static final int DERIVE_C_MAC = 0x0101;
  private static final int DERIVE_R_MAC = 0x0102;
  private static final int DERIVE_DEK = 0x0181;
  private static final int DERIVE_ENC = 0x0182;
  private static final int PSEUDO_RANDOM = 0x40;
  private static final int CARD_CHALLENGE_LENGTH = 6;
  private static final byte[] ZERO = new byte[DES_BLOCK];

  private final byte[] encKey;
  private final byte[] macKey;
  private final byte[] responseMacKey;
  private final byte[] dek;
  private final byte[] hostChallenge;
  /** The sequence counter, then the card's challenge. */
  private final byte[] cardChallenge;

  private byte[] lastMac;
  private byte[] lastResponseMac;

  Scp02(KeySet keys, int sequence, byte[] aid, byte[] hostChallenge, byte[] random) {
    encKey = derive(keys.enc(), DERIVE_ENC, sequence);
    macKey = derive(keys.mac(), DERIVE_C_MAC, sequence);
    responseMacKey = derive(keys.mac(), DERIVE_R_MAC, sequence);
    dek = derive(keys.dek(), DERIVE_DEK, sequence);
    this.hostChallenge = hostChallenge;
    byte[] source = (keys.option() & PSEUDO_RANDOM) == 0 ? random : Ciphers.retailMac(macKey, ZERO, aid);
    cardChallenge = Bytes.join(Bytes.number(sequence, 2), Arrays.copyOf(source, CARD_CHALLENGE_LENGTH));
  }

  private static byte[] derive(byte[] key, int constant, int sequence) {
    byte[] data = Arrays.copyOf(Bytes.join(Bytes.number(constant, 2), Bytes.number(sequence, 2)), 2 * DES_BLOCK);
    return Ciphers.tripleDes(Cipher.ENCRYPT_MODE, key, ZERO, data);
  }

  @Override
  byte[] greeting() {
    byte[] cryptogram = Ciphers.tripleDesMac(encKey, Bytes.join(hostChallenge, cardChallenge));
    return Bytes.join(Bytes.of(KeySet.SCP02), cardChallenge, cryptogram);
  }

  @Override
  byte[] hostCryptogram() {
    return Ciphers.tripleDesMac(encKey, Bytes.join(cardChallenge, hostChallenge));
  }

  @Override
  boolean offers(int securityLevel) {
    int commands = securityLevel & ~R_MAC;
    return commands == 0 || commands == C_MAC || commands == (C_MAC | C_DECRYPTION);
  }

  @Override
  void begin() {
    lastResponseMac = lastMac;
  }

  @Override
  byte[] open(Command command, byte[] body, byte[] mac) {
    byte[] data = body;
    if (has(C_DECRYPTION) && body.length > 0) {
      Refusal.unless(body.length % DES_BLOCK == 0, Sw.SECURITY_NOT_SATISFIED);
      data = Ciphers.unpad(Ciphers.tripleDes(Cipher.DECRYPT_MODE, encKey, ZERO, body), DES_BLOCK);
    }
    byte[] icv = lastMac == null ? ZERO : Ciphers.singleDes(macKey, ZERO, lastMac);
    checkMac(Ciphers.retailMac(macKey, icv, Bytes.join(command.header(data.length + MAC_LENGTH), data)), mac);
    lastMac = mac;
    return data;
  }

  /** With a session key, and each block by itself (E.4.7). */
  @Override
  byte[] cryptSensitive(int mode, byte[] data) {
    Refusal.unless(data.length % DES_BLOCK == 0, Sw.WRONG_LENGTH);
    byte[] result = Bytes.NONE;
    for (int at = 0; at < data.length; at += DES_BLOCK) {
      result = Bytes.join(result, Ciphers.tripleDes(mode, dek, ZERO, Bytes.part(data, at, at + DES_BLOCK)));
    }
    return result;
  }

  /** Unlike SCP03's, this R-MAC covers the command too, and errors get one. */
  @Override
  Response wrap(Command plain, Response response) {
    if (!has(R_MAC)) {
      return response;
    }
    byte[] covered = Bytes.join(plain.bytes(), Bytes.of(response.data().length), response.bytes());
    lastResponseMac = Ciphers.retailMac(responseMacKey, lastResponseMac, covered);
    return new Response(Bytes.join(response.data(), lastResponseMac), response.sw());
  }
}
