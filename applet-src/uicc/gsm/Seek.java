package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.Util;

/** SEEK (TS 51.011 9.2.7): finds the first record of a linear EF that starts with a pattern. */
final class Seek {
  // P2.
  private static final byte BACKWARD = 0x01;
  private static final byte FROM_POINTER = 0x02;
  private static final byte TYPE_2 = 0x10;

  private Seek() {}

  static boolean wantsNumber(byte p2) {
    return (p2 & TYPE_2) != 0;
  }

  /** Points at the record, and returns its number. */
  static short run(Session session, byte p1, byte p2, byte[] pattern, short length) {
    if (p1 != 0 || (p2 & ~(TYPE_2 | FROM_POINTER | BACKWARD)) != 0) Refuse.parameters();
    File body = session.open(ReadRecord.USE);
    if (body.structure() != Descriptor.LINEAR) ISOException.throwIt(Sw.WRONG_STRUCTURE);
    if (length == 0 || length > body.recordLength) Refuse.length();
    short count = body.recordCount();
    short step = (p2 & BACKWARD) == 0 ? (short) 1 : (short) -1;
    short number = (short) (((p2 & FROM_POINTER) == 0 ? 0 : session.record()) + step);
    if (number < 0) number = count;
    for (; ; number += step) {
      if (number == 0 || number > count) ISOException.throwIt(GsmSw.NOT_FOUND);
      if (Util.arrayCompare(body.bytes, body.record(number), pattern, (short) 0, length) == 0) break;
    }
    session.pointAt(number);
    return number;
  }
}
