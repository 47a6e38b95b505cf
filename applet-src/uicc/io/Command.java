package org.uiccsmith.card;

import javacard.framework.APDU;
import javacard.framework.ISO7816;
import javacard.framework.Util;

/** Takes a command's data in, and reads the parts of a header that several commands share. */
final class Command {
  private static final short MAX_DATA = 255;

  // The class byte (TS 102 221 10.1.1), as the high byte of an Ins.
  private static final short CLA_UNKNOWN = 0x3000;
  private static final short CLA_CHANNEL = 0x4300;
  private static final short CLA_SECURE_MESSAGING = 0x0C00;

  /** Persistent room for a command's data, where the APDU buffer is too small or a power cut must not lose it. */
  final byte[] staging = new byte[MAX_DATA];

  static short p3(byte[] header) {
    return (short) (header[ISO7816.OFFSET_LC] & 0xFF);
  }

  /** Takes P3 as Le, where 00 means 256. */
  static short le(short p3) {
    return p3 == 0 ? Answer.MAX_LENGTH : p3;
  }

  /** Takes P3 as Lc, and gathers the data at offset 0: of the APDU buffer, unless that is too small. */
  byte[] receive(short length) {
    byte[] buffer = APDU.getCurrentAPDUBuffer();
    if (length == 0) return buffer;
    short count = receiveFirst();
    if (count != length) return gather(count, length);
    Util.arrayCopyNonAtomic(buffer, ISO7816.OFFSET_CDATA, buffer, (short) 0, length);
    return buffer;
  }

  /** Tells how many of the data's bytes have arrived behind the header. */
  static short receiveFirst() {
    if (Gate.SECURE && wasUnwrapped()) return p3(APDU.getCurrentAPDUBuffer());
    return APDU.getCurrentAPDU().setIncomingAndReceive();
  }

  /** Only the gate receives a command before its handler does. */
  static boolean wasUnwrapped() {
    return APDU.getCurrentAPDU().getCurrentState() != APDU.STATE_INITIAL;
  }

  /** For a command whose P1 and P2 must be 00. */
  byte[] receivePlain(byte p1, byte p2, short length) {
    byte[] data = receive(length);
    if ((p1 | p2) != 0) Refuse.parameters();
    return data;
  }

  /** Gathers data that comes in pieces, of which the first has arrived. */
  byte[] gather(short count, short length) {
    byte[] buffer = APDU.getCurrentAPDUBuffer();
    byte[] data = length > (short) (buffer.length - ISO7816.OFFSET_CDATA) ? staging : buffer;
    short place = ISO7816.OFFSET_CDATA;
    for (short received = 0; ; count = APDU.getCurrentAPDU().receiveBytes(place)) {
      if (count == 0) Refuse.length();
      received = Util.arrayCopyNonAtomic(buffer, place, data, received, count);
      if (received == length) return data;
      if (data == buffer) place += count;
    }
  }

  /** Reads a parameter byte of the form 100x xxxx. */
  static byte sfiIn(byte parameter) {
    if ((parameter & ~File.SFI_MASK) != (byte) 0x80) Refuse.parameters();
    return (byte) (parameter & File.SFI_MASK);
  }

  static short whyUnknown(short ins) {
    if ((ins & CLA_UNKNOWN) != 0) return Sw.CLA_NOT_SUPPORTED;
    if ((ins & CLA_CHANNEL) != 0) return Sw.CHANNEL_NOT_SUPPORTED;
    if ((ins & CLA_SECURE_MESSAGING) != 0) return Sw.SECURE_MESSAGING_NOT_SUPPORTED;
    // The runtime answers GET RESPONSE while a response waits, so this one is out of turn (12.1.1.1).
    return ins == Ins.GET_RESPONSE ? Sw.UNKNOWN_FAULT : Sw.INS_NOT_SUPPORTED;
  }
}
