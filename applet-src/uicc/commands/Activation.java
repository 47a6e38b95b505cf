package org.uiccsmith.card;

import javacard.framework.ISOException;

/** DEACTIVATE FILE and ACTIVATE FILE (TS 102 221 11.1.14 and 11.1.15). */
final class Activation {
  private Activation() {}

  static void run(Session session, boolean active, byte p1, byte p2, byte[] data, short length) {
    if (p2 != 0) Refuse.parameters();
    File file = session.ef();
    if (p1 != Paths.BY_ID || length != 0) {
      file = Paths.selectable(session, Paths.inReach(session, Paths.find(session, p1, data, (short) 0, length)));
    }
    if (file == null) ISOException.throwIt(Sw.NO_EF_SELECTED);
    Access.require(session.card.keys, file, active ? Access.ACTIVATE : Access.DEACTIVATE);
    session.card.forgetGrants();
    file.lifeCycle = active ? File.ACTIVATED : File.DEACTIVATED;
    if (length != 0) session.select(file);
  }
}
