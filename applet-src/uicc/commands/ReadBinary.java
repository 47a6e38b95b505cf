package org.uiccsmith.card;

import javacard.framework.ISO7816;
import javacard.framework.ISOException;
import javacard.framework.Util;

/** READ BINARY (TS 102 221 11.1.3). */
final class ReadBinary {
  private ReadBinary() {}

  static void run(Session session, byte[] header) {
    byte p1 = header[ISO7816.OFFSET_P1];
    if (p1 < 0) {
      if (Edition.FULL && Gsm.isCurrent()) Refuse.parameters();
      session.selectBySfi(Command.sfiIn(p1));
      p1 = 0;
    }
    File body = session.open((short) (File.BINARY | Access.READ));
    short position = Util.makeShort(p1, header[ISO7816.OFFSET_P2]);
    short length = (short) (body.size - position);
    if (length <= 0) ISOException.throwIt(Sw.WRONG_P1_P2);
    short asked = Command.p3(header);
    short le = Command.le(asked);
    if (length > le) length = le;
    Answer.send(body.bytes, (short) (body.offset + position), length, le);
    if (asked > length) ISOException.throwIt(Sw.END_REACHED);
  }
}
