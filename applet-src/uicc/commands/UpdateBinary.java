package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.Util;

/** UPDATE BINARY (TS 102 221 11.1.4). */
final class UpdateBinary {
  private UpdateBinary() {}

  static void run(Session session, byte p1, byte p2, byte[] data, short length) {
    if (p1 < 0) {
      session.selectBySfi(Command.sfiIn(p1));
      p1 = 0;
    }
    File body = session.open((short) (File.BINARY | Access.UPDATE));
    short position = Util.makeShort(p1, p2);
    short room = (short) (body.size - position);
    if (room <= 0) ISOException.throwIt(Sw.WRONG_P1_P2);
    if (length == 0 || length > room) Refuse.length();
    Util.arrayCopy(data, (short) 0, body.bytes, (short) (body.offset + position), length);
  }
}
