package org.uiccsmith.card;

import javacard.framework.APDU;
import javacard.framework.ISOException;
import javacard.framework.Util;

/** INCREASE (TS 102 221 11.1.8). */
final class Increase {
  /** The answer holds a record and an addend, which limits both. */
  private static final short MAX_LENGTH = 127;

  private Increase() {}

  static void run(Session session, byte p1, byte p2, byte[] data, short length) {
    if (p2 != 0) Refuse.parameters();
    if (p1 != 0) session.selectBySfi(Command.sfiIn(p1));
    File body = open(session, length);
    // The sum takes the APDU buffer, so the addend moves out.
    Card card = session.card;
    byte[] addend = card.roomFor(length);
    Util.arrayCopyNonAtomic(data, (short) 0, addend, (short) 0, length);
    byte[] sum = APDU.getCurrentAPDUBuffer();
    add(session, body, addend, length, sum);
    card.answer.begin((short) (body.recordLength + length), Answer.AFTER_DATA);
    card.answer.putBytes(sum, (short) 0, body.recordLength);
    card.answer.putBytes(addend, (short) 0, length);
  }

  /** The content of the file, if it can take an addend of this length. */
  static File open(Session session, short length) {
    File body = session.open((short) (File.CYCLE | Access.INCREASE));
    if (length == 0 || length > body.recordLength || body.recordLength > MAX_LENGTH) Refuse.length();
    return body;
  }

  /** Makes the sum record 1, and leaves it in an array too. */
  static void add(Session session, File body, byte[] addend, short length, byte[] sum) {
    short latest = body.record((short) 1);
    short carry = 0;
    for (short i = body.recordLength; --i >= 0; carry >>= 8) {
      carry += (short) (body.bytes[(short) (latest + i)] & 0xFF);
      if (--length >= 0) carry += (short) (addend[length] & 0xFF);
      sum[i] = (byte) carry;
    }
    if (carry != 0) ISOException.throwIt(Sw.MAXIMUM_REACHED);
    body.push(sum, (short) 0);
    session.pointAt((short) 1);
  }
}
