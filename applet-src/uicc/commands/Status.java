package org.uiccsmith.card;

/** STATUS (TS 102 221 11.1.2), and what the applet says of itself when it is selected. */
final class Status {
  private static final byte LAST_APPLICATION_STATE = 0x02;

  // P2.
  private static final byte FCP = 0x00;
  private static final byte AID = 0x01;
  private static final byte NOTHING = 0x0C;

  private static final byte TAG_FCI = 0x6F;
  private static final byte TAG_FORMAT = (byte) 0x80;
  private static final byte TAG_STATE = (byte) 0x81;
  private static final byte TAG_EDITION = (byte) 0x82;
  private static final byte TAG_CHANNEL = (byte) 0x83;
  private static final byte CORE = 0x01;
  private static final byte REQUIRED = 0x01;
  private static final short DETAILS_LENGTH = 6 + (Edition.FULL ? 0 : 3) + (Gate.SECURE ? 3 : 0);

  private Status() {}

  static void run(Session session, byte p1, byte p2, short le) {
    if (p1 < 0 || p1 > LAST_APPLICATION_STATE) Refuse.parameters();
    if (p2 == FCP) {
      Fcp.send(session.card, session.directory(), le);
    } else if (p2 == AID) {
      File adf = session.application();
      if (adf == null) Refuse.parameters();
      Answer.send(adf.bytes, adf.start, (short) (Tlv.end(adf.bytes, adf.start) - adf.start), le);
    } else if (p2 != NOTHING) {
      Refuse.parameters();
    }
  }

  static void describeApplet(Card card) {
    Answer answer = card.answer;
    answer.begin((short) (4 + DETAILS_LENGTH), Answer.AFTER_DATA);
    answer.putHeader(TAG_FCI, (short) (2 + DETAILS_LENGTH));
    answer.putHeader(FcpTag.PROPRIETARY, DETAILS_LENGTH);
    answer.putByteObject(TAG_FORMAT, ImageReader.FORMAT);
    answer.putByteObject(TAG_STATE, card.state);
    if (!Edition.FULL) answer.putByteObject(TAG_EDITION, CORE);
    if (Gate.SECURE) answer.putByteObject(TAG_CHANNEL, REQUIRED);
  }
}
