package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.Util;

/** SEARCH RECORD, simple and enhanced (TS 102 221 11.1.7). */
final class SearchRecord {
  /** The pattern and the answer need the same buffer, so the matches are first noted in RAM, one bit a record. */
  static final short MATCHES_SIZE = 32;

  // The low three bits of P2, and an enhanced search's first byte.
  private static final byte FROM_P1 = 0x04;
  private static final byte ENHANCED = 0x06;
  private static final byte BACKWARD = 0x01;
  private static final byte FROM_POINTER = 0x02;
  private static final byte AFTER_VALUE = 0x08;

  private SearchRecord() {}

  static void run(Session session, byte p1, byte p2, byte[] data, short length) {
    byte mode = (byte) (p2 & RecordMode.MASK);
    if (mode < FROM_P1 || mode > ENHANCED) Refuse.parameters();
    session.selectBySfi(RecordMode.sfiIn(p2));
    File body = session.open(ReadRecord.USE);
    short pattern = mode == ENHANCED ? (short) 2 : (short) 0;
    if ((length -= pattern) <= 0) Refuse.length();
    byte from = 0;
    if (mode == ENHANCED) {
      mode = data[0];
      from = data[1];
      if ((mode & ~(AFTER_VALUE | FROM_POINTER | BACKWARD)) != FROM_P1) Refuse.data();
    }

    short count = body.recordCount();
    short step = (mode & BACKWARD) == 0 ? (short) 1 : (short) -1;
    short first = p1 == 0 ? session.record() : (short) (p1 & 0xFF);
    if ((mode & FROM_POINTER) != 0) {
      first = (short) (session.record() + step);
      if (first <= 0 || first > count) first = body.goRound(first);
    }
    body.requireRecord(first);

    byte[] matches = session.card.scratch;
    Util.arrayFillNonAtomic(matches, (short) 0, MATCHES_SIZE, (byte) 0);
    short found = 0;
    for (short number = first; number > 0 && number <= count; number += step) {
      short record = body.record(number);
      short at = (mode & AFTER_VALUE) == 0 ? (short) (from & 0xFF) : after(body, record, from);
      if (!contains(body, record, at, data, pattern, length)) continue;
      matches[(short) (number >> 3)] |= (byte) (1 << (number & 7));
      if (found++ == 0) session.pointAt(number);
    }
    if (found == 0) ISOException.throwIt(Sw.END_REACHED);

    Answer answer = session.card.answer;
    answer.begin(found, Answer.AFTER_DATA);
    for (; first > 0 && first <= count; first += step) {
      if ((matches[(short) (first >> 3)] >> (first & 7) & 1) != 0) answer.put((byte) first);
    }
  }

  /** The position behind the first byte of a record that has this value, or the record's end. */
  private static short after(File body, short record, byte value) {
    short at = 1;
    while (at < body.recordLength && body.bytes[record++] != value) at++;
    return at;
  }

  /** Whether the pattern lies anywhere in a record from a position on. */
  private static boolean contains(File body, short record, short at, byte[] data, short pattern, short length) {
    for (short last = (short) (body.recordLength - length); at <= last; at++) {
      if (Util.arrayCompare(body.bytes, (short) (record + at), data, pattern, length) == 0) return true;
    }
    return false;
  }
}
