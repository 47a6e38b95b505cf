package org.uiccsmith.card;

import javacard.framework.APDU;
import javacard.framework.ISO7816;
import javacard.framework.ISOException;
import javacard.framework.JCSystem;

/**
 * Sends response data. An answer that must be put together states its length first, and then goes out through the APDU
 * buffer, which may have only 133 bytes. Under T=0 the runtime adds 61xx and GET RESPONSE.
 */
final class Answer {
  static final short MAX_LENGTH = 256;
  /** In the place of Le, for a command that has data. Only the runtime knows its Le, if there is one. */
  static final short AFTER_DATA = 0;
  /** What the smallest APDU buffer holds at a time. */
  static final short PIECE = 128;

  // The registers: where the next byte goes in the buffer, and how many are still to go out.
  private static final byte POSITION = 0;
  private static final byte LEFT = 1;

  private final short[] registers = JCSystem.makeTransientShortArray((short) 2, JCSystem.CLEAR_ON_DESELECT);

  /** Sends bytes that stand in a row, and returns how many went. */
  static short send(byte[] bytes, short offset, short length, short le) {
    length = announce(length, le);
    APDU.getCurrentAPDU().sendBytesLong(bytes, offset, length);
    return length;
  }

  /**
   * How many bytes of an answer may go. P3 is a maximum, and 00 asks for all (TS 102 221 10.1.6). But under T=0 and in
   * GSM's class it must be exact, and the terminal is told so here, before a pointer has moved. A wrapped command has
   * no such P3 to correct, since its MAC is data.
   */
  static short fit(short length, short p3) {
    if ((APDU.getProtocol() & APDU.PROTOCOL_TYPE_MASK) != APDU.PROTOCOL_T0 || (Gate.SECURE && Command.wasUnwrapped())) {
      if (p3 == 0) return length;
      if (!Edition.FULL || !Gsm.isCurrent()) return p3 < length ? p3 : length;
    }
    ISOException.throwIt((short) (ISO7816.SW_CORRECT_LENGTH_00 | length & 0xFF));
    return 0;
  }

  /** Says how many bytes will go, and returns that. */
  static short announce(short length, short le) {
    if (le != length && le != AFTER_DATA) fit(length, (short) (le & 0xFF));
    APDU apdu = APDU.getCurrentAPDU();
    le = apdu.setOutgoing();
    if (le < length && le > 0) length = le;
    apdu.setOutgoingLength(length);
    return length;
  }

  /** Starts an answer of 1 to 256 bytes, and returns how many will go. They go as they are put, and no more do. */
  short begin(short length, short le) {
    registers[POSITION] = 0;
    return registers[LEFT] = announce(length, le);
  }

  /** Starts a draft, which only tells how long an answer is. As much as fits stays in the APDU buffer. */
  void draft() {
    registers[POSITION] = registers[LEFT] = 0;
  }

  short draftLength() {
    return registers[POSITION];
  }

  /** Drops so many of the bytes that are put next. */
  void skip(short count) {
    registers[POSITION] = (short) -count;
  }

  void put(byte value) {
    short at = registers[POSITION]++;
    if (Edition.FULL && at < 0) return;
    if (at < PIECE) APDU.getCurrentAPDUBuffer()[at] = value;
    if (registers[LEFT] == 0 || (--registers[LEFT] != 0 && at != PIECE - 1)) return;
    APDU.getCurrentAPDU().sendBytes((short) 0, ++at);
    // The buffer must stay as it is after the last piece.
    registers[POSITION] = registers[LEFT] == 0 ? PIECE : 0;
  }

  void putShort(short value) {
    put((byte) (value >> 8));
    put((byte) value);
  }

  void putBytes(byte[] bytes, short at, short end) {
    while (at != end) put(bytes[at++]);
  }

  /** A tag and the shortest form of a length. */
  void putHeader(byte tag, short length) {
    put(tag);
    if (Edition.FULL && length > 0xFF) putShort((short) ((short) 0x8200 | length >> 8));
    else if (length > 0x7F) put(Tlv.ONE_LENGTH_BYTE);
    put((byte) length);
  }

  void putByteObject(byte tag, byte value) {
    putHeader(tag, (short) 1);
    put(value);
  }

  void putShortObject(byte tag, short value) {
    putHeader(tag, (short) 2);
    putShort(value);
  }
}
