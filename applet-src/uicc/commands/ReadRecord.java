package org.uiccsmith.card;

import javacard.framework.APDU;
import javacard.framework.ISO7816;
import javacard.framework.ISOException;

/** READ RECORD (TS 102 221 11.1.5). A record's place is arithmetic. */
final class ReadRecord {
  static final short USE = File.RECORDS | Access.READ;

  private ReadRecord() {}

  /** It reads P3 and sends by itself, since calls of `Command.p3` and `Answer.send` would pass the bytecode budget. */
  static void run(Session session, byte[] header) {
    byte mode = header[ISO7816.OFFSET_P2];
    if (mode < RecordMode.NEXT || mode > RecordMode.ABSOLUTE) mode = RecordMode.selectFile(session, header, mode);
    File body = session.open(USE);
    short asked = (short) (header[ISO7816.OFFSET_LC] & 0xFF);
    short length = body.recordLength;
    if (asked != length) length = Answer.fit(length, asked);
    short record = session.locate(body, mode, header[ISO7816.OFFSET_P1]);
    APDU apdu = APDU.getCurrentAPDU();
    apdu.setOutgoing();
    apdu.setOutgoingLength(length);
    apdu.sendBytesLong(body.bytes, record, length);
    if (asked > length) ISOException.throwIt(Sw.END_REACHED);
  }
}
