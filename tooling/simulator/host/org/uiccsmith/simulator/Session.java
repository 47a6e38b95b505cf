package org.uiccsmith.simulator;

import java.security.MessageDigest;
import org.uiccsmith.machine.Sw;

/** One secure channel session, from INITIALIZE UPDATE on. */
abstract class Session {
  static final int C_MAC = 0x01;
  static final int C_DECRYPTION = 0x02;
  static final int R_MAC = 0x10;
  static final int R_ENCRYPTION = 0x20;
  static final int MAC_LENGTH = 8;
  static final int CHALLENGE_LENGTH = 8;

  private int level;

  /** What INITIALIZE UPDATE answers after the diversification data and the key version. */
  abstract byte[] greeting();

  abstract byte[] hostCryptogram();

  abstract boolean offers(int securityLevel);

  /** Checks the C-MAC and returns the plain data field. */
  abstract byte[] open(Command command, byte[] body, byte[] mac);

  abstract Response wrap(Command plain, Response response);

  /** Enciphers or deciphers whole blocks of a key or a PIN. */
  abstract byte[] cryptSensitive(int mode, byte[] data);

  /** Called once, when the host has proved itself. */
  abstract void begin();

  final int level() {
    return level;
  }

  final boolean has(int protection) {
    return (level & protection) != 0;
  }

  /** EXTERNAL AUTHENTICATE. */
  final void authenticate(Command command) {
    Refusal.unless(command.hasMac(), Sw.CLA_NOT_SUPPORTED);
    Refusal.unless(command.data().length == CHALLENGE_LENGTH + MAC_LENGTH, Sw.WRONG_LENGTH);
    Refusal.unless(offers(command.p1()) && command.p2() == 0, Sw.INCORRECT_P1_P2);
    byte[] cryptogram = Bytes.part(command.data(), 0, CHALLENGE_LENGTH);
    Refusal.unless(MessageDigest.isEqual(cryptogram, hostCryptogram()), Sw.HOST_AUTHENTICATION_FAILED);
    unwrap(command);
    level = command.p1();
    begin();
  }

  final Command unwrap(Command command) {
    if (!command.hasMac()) {
      Refusal.unless(!has(C_MAC), Sw.SECURITY_NOT_SATISFIED);
      return command;
    }
    byte[] data = command.data();
    int split = data.length - MAC_LENGTH;
    Refusal.unless(split >= 0, Sw.SECURITY_NOT_SATISFIED);
    return command.unwrapped(open(command, Bytes.part(data, 0, split), Bytes.part(data, split, data.length)));
  }

  static void checkMac(byte[] computed, byte[] received) {
    Refusal.unless(MessageDigest.isEqual(Bytes.part(computed, 0, MAC_LENGTH), received), Sw.SECURITY_NOT_SATISFIED);
  }
}
