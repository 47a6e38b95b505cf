package org.uiccsmith.card;

import javacard.framework.ISO7816;
import javacard.framework.Util;

/** UPDATE RECORD (TS 102 221 11.1.6). */
final class UpdateRecord {
  private static final short ON_LINEAR = File.LINE | Access.UPDATE;
  private static final short ON_EITHER = File.RECORDS | Access.UPDATE;

  private UpdateRecord() {}

  /** Only the mode "previous" suits a cyclic file. */
  static void run(Session session, byte[] header) {
    byte p1 = header[ISO7816.OFFSET_P1];
    byte mode = header[ISO7816.OFFSET_P2];
    if (mode < RecordMode.NEXT || mode > RecordMode.ABSOLUTE) mode = RecordMode.selectFile(session, header, mode);
    File body = session.open(mode == RecordMode.PREVIOUS ? ON_EITHER : ON_LINEAR);
    short length = body.recordLength;
    if (header[ISO7816.OFFSET_LC] != (byte) length) Refuse.length();
    // The data stays behind the header, unless it comes in pieces.
    byte[] data = header;
    short at = ISO7816.OFFSET_CDATA;
    short count = Command.receiveFirst();
    if (count != length) {
      data = session.card.command.gather(count, length);
      at = 0;
    }
    // A call of `structure` would pass the bytecode budget.
    if (mode == RecordMode.PREVIOUS && (body.descriptor & ~Descriptor.SHAREABLE) == Descriptor.CYCLIC) {
      body.push(data, at);
      session.pointAt((short) 1);
      return;
    }
    short record = session.locate(body, mode, p1);
    if (Edition.FULL && body.linked && session.ef().mapped) session.card.tree.phonebook.markEntries(session.ef(), record);
    Util.arrayCopy(data, at, body.bytes, record, length);
  }
}
