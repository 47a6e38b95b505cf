package org.uiccsmith.simulator;

import org.uiccsmith.machine.Sw;

/** A short command APDU, without its Le. */
record Command(int cla, int ins, int p1, int p2, byte[] data) {
  // The class byte.
  static final int PROPRIETARY = 0x80;
  static final int SECURE_MESSAGING = 0x04;

  // P1 of SELECT, and then P2 (TS 102 221 11.1.1.2).
  static final int SELECT_BY_AID = 0x04;
  static final int SELECT_FROM_MF = 0x08;
  static final int SELECT_FROM_CURRENT = 0x09;
  static final int RETURN_FCP = 0x04;
  static final int NO_ANSWER = 0x0C;
  private static final int KIND_OF_ANSWER = 0x1C;
  private static final int NEXT_OCCURRENCE = 0x02;

  static final int DATA_OFFSET = 5;
  private static final int HEADER_LENGTH = 4;

  static Command parse(byte[] apdu) {
    Refusal.unless(apdu.length >= HEADER_LENGTH, Sw.WRONG_LENGTH);
    byte[] data = Bytes.NONE;
    if (apdu.length > DATA_OFFSET) {
      int end = DATA_OFFSET + (apdu[HEADER_LENGTH] & 0xFF);
      Refusal.unless(end > DATA_OFFSET && (apdu.length == end || apdu.length == end + 1), Sw.WRONG_LENGTH);
      data = Bytes.part(apdu, DATA_OFFSET, end);
    }
    return new Command(apdu[0] & 0xFF, apdu[1] & 0xFF, apdu[2] & 0xFF, apdu[3] & 0xFF, data);
  }

  /** The command as it would be on the basic channel. A secure channel's MAC covers that form. */
  Command withoutChannel(int channel) {
    return new Command(cla - channel, ins, p1, p2, data);
  }

  /** The one form of SELECT that a Java Card runtime looks at: by AID, first occurrence, any kind of answer. */
  boolean selectsApplication() {
    return cla == 0 && ins == Ins.SELECT && p1 == SELECT_BY_AID && (p2 & ~KIND_OF_ANSWER) == 0;
  }

  /** The next occurrence, which GlobalPlatform routes too. */
  boolean selectsNextApplication() {
    return cla == 0 && ins == Ins.SELECT && p1 == SELECT_BY_AID && (p2 & ~KIND_OF_ANSWER) == NEXT_OCCURRENCE;
  }

  boolean hasMac() {
    return (cla & SECURE_MESSAGING) != 0;
  }

  /** The command as it was before a secure channel wrapped it. */
  Command unwrapped(byte[] plainData) {
    return new Command(cla & ~SECURE_MESSAGING, ins, p1, p2, plainData);
  }

  byte[] header(int lc) {
    return Bytes.of(cla, ins, p1, p2, lc);
  }

  byte[] bytes() {
    return Bytes.join(header(data.length), data);
  }
}
