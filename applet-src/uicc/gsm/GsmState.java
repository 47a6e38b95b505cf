package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.JCSystem;

/** What GSM's class keeps from one command to the next. It is the same on every channel. */
final class GsmState {
  // What has been started. Each of the two excludes the other until the next reset (TS 31.101 4.1).
  static final byte NEITHER = 0;
  static final byte USIM = 1;
  static final byte GSM = 2;

  // In the place of a waiting answer's length: there has been no command yet, or there is no such answer.
  static final byte FIRST_COMMAND = 0;
  static final short NO_ANSWER = 0xFF;

  // The registers.
  private static final byte STARTED = 0;
  private static final byte WAITING = 1;

  private final byte[] registers = JCSystem.makeTransientByteArray((short) 2, JCSystem.CLEAR_ON_DESELECT);

  /** Call before each GSM command. It drops the answer of the one before. */
  void admit() {
    if (registers[STARTED] == USIM) ISOException.throwIt(Sw.CLA_NOT_SUPPORTED);
    registers[WAITING] = (byte) NO_ANSWER;
  }

  byte started() {
    return registers[STARTED];
  }

  void start(byte application) {
    registers[STARTED] = application;
  }

  /** The length of the answer that waits for GET RESPONSE, in the array that `Card.roomFor` gives. */
  short waiting() {
    return (short) (registers[WAITING] & 0xFF);
  }

  void setWaiting(short length) {
    registers[WAITING] = (byte) length;
  }
}
