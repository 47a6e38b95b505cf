package org.uiccsmith.card;

import javacard.framework.ISO7816;

/** GSM's status words (TS 51.011 9.4). */
final class GsmSw {
  static final short BYTES_WAITING = (short) 0x9F00;
  static final short NOT_FOUND = (short) 0x9404;

  private static final short NO_EF_SELECTED = (short) 0x9400;
  private static final short OUT_OF_RANGE = (short) 0x9402;
  private static final short INCONSISTENT_FILE = (short) 0x9408;
  private static final short NO_CHV = (short) 0x9802;
  private static final short NOT_FULFILLED = (short) 0x9804;
  private static final short AGAINST_CHV_STATUS = (short) 0x9808;
  private static final short AGAINST_INVALIDATION = (short) 0x9810;
  private static final short BLOCKED = (short) 0x9840;

  private GsmSw() {}

  /** GSM's word for one of TS 102 221. Those that both have, and GSM's own, pass through. */
  static short translate(short status, short ins, File ef) {
    switch (status) {
      case Sw.NO_EF_SELECTED:
        return NO_EF_SELECTED;
      case Sw.RECORD_NOT_FOUND:
        return OUT_OF_RANGE;
      case Sw.FILE_NOT_FOUND:
        return NOT_FOUND;
      case Sw.WRONG_STRUCTURE:
        // A cyclic file suits UPDATE RECORD, so it is the mode that is wrong (TS 51.017 6.6.2.6).
        return ins == Ins.UPDATE_RECORD && ef.structure() == Descriptor.CYCLIC ? Sw.WRONG_P1_P2 : INCONSISTENT_FILE;
      case Sw.DATA_NOT_FOUND:
        return NO_CHV;
      case Sw.SECURITY_NOT_SATISFIED:
        return NOT_FULFILLED;
      case Sw.DATA_INVALIDATED:
      case Sw.CONDITIONS_NOT_SATISFIED:
        if (ins == Ins.SELECT) return NOT_FULFILLED;
        return ins >= Ins.VERIFY && ins <= Ins.UNBLOCK_PIN ? AGAINST_CHV_STATUS : AGAINST_INVALIDATION;
      case Sw.TRIES_LEFT:
      case Sw.KEY_BLOCKED:
        return BLOCKED;
      case Sw.INCORRECT_P1_P2:
        return Sw.WRONG_P1_P2;
      default:
        if ((short) (status & ~0x0F) == Sw.TRIES_LEFT) return NOT_FULFILLED;
        if ((short) (status & ~0xFF) == ISO7816.SW_CORRECT_LENGTH_00) return (short) (Sw.WRONG_LENGTH | status & 0xFF);
        return status;
    }
  }
}
