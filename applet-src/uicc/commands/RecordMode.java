package org.uiccsmith.card;

import javacard.framework.ISO7816;

/** How P1 and P2 name a record (TS 102 221 table 11.11). P2's five high bits are an SFI. */
final class RecordMode {
  static final byte MASK = 0x07;
  static final byte NEXT = 0x02;
  static final byte PREVIOUS = 0x03;
  static final byte ABSOLUTE = 0x04;

  private RecordMode() {}

  static byte sfiIn(byte p2) {
    return (byte) (p2 >> 3 & File.SFI_MASK);
  }

  /** For a P2 that is more than a mode: selects the EF that it names, and returns the mode. */
  static byte selectFile(Session session, byte[] header, byte p2) {
    byte mode = (byte) (p2 & MASK);
    // Of the two classes that come here, GSM's is the negative one, and it has no SFI.
    if (mode < NEXT || mode > ABSOLUTE || (Edition.FULL && header[ISO7816.OFFSET_CLA] < 0)) Refuse.parameters();
    session.selectBySfi(sfiIn(p2));
    return mode;
  }
}
