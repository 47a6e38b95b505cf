package org.uiccsmith.card;

import javacard.framework.APDU;
import javacard.framework.Util;

/** Tells a simulated SIM's runtime where a channel stands. Only the host edition has it. */
final class Position {
  private Position() {}

  /**
   * Answers with the record pointer and then, each after its length, the EF's identifier, those of the DFs below the root,
   * and the root's AID. An SFI other than 0 first selects its file.
   */
  static void run(Session session, byte sfi) {
    session.selectBySfi(sfi);
    byte[] answer = APDU.getCurrentAPDUBuffer();
    answer[0] = (byte) session.record();
    short at = session.ef() == null ? (short) 2 : Util.setShort(answer, (short) 2, session.ef().fid);
    answer[1] = (byte) (at - 2);
    short length = 0;
    Directory root = session.directory();
    for (; root.parent != null && !root.isAdf(); root = root.parent) length += 2;
    answer[at++] = (byte) length;
    short end = (short) (at + length);
    for (Directory each = session.directory(); each != root; each = each.parent) {
      Util.setShort(answer, (short) (at + (length -= 2)), each.fid);
    }
    if (root.isAdf()) {
      short name = (short) (root.start + 1);
      end = Util.arrayCopyNonAtomic(root.bytes, name, answer, end, (short) (1 + root.bytes[name]));
    }
    APDU.getCurrentAPDU().setOutgoingAndSend((short) 0, end);
  }
}
