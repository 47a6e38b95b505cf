package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.Util;

/** SELECT (TS 102 221 11.1.1). */
final class Select {
  // P1, beside the forms that Paths knows.
  private static final byte CHILD_DF = 0x01;
  private static final byte PARENT = 0x03;
  private static final byte BY_AID = 0x04;

  // P2.
  private static final byte OCCURRENCE = 0x03;
  private static final byte FIRST = 0x00;
  private static final byte LAST = 0x01;
  private static final byte NEXT = 0x02;
  private static final byte RETURN_FCP = 0x04;
  private static final byte NO_DATA = 0x08;
  private static final byte TERMINATION = 0x40;

  private Select() {}

  /** By AID it takes P2 = 00 too, so that a host who asks for an absent applet hears 6A82. */
  static void run(Session session, byte p1, byte p2, short p3) {
    byte[] data = p1 == PARENT ? null : session.card.command.receive(p3);
    byte free = p1 == BY_AID ? (byte) (TERMINATION | NO_DATA | RETURN_FCP | OCCURRENCE) : NO_DATA;
    if ((p2 | free) != (RETURN_FCP | free)) Refuse.parameters();
    File file = p1 == BY_AID ? byName(session, p2, data, p3) : Paths.inReach(session, byPlace(session, p1, data, p3));
    Paths.selectable(session, file);
    // Without data, P3 is Le. A terminal that is told another Le repeats the command, so nothing moves before this.
    if ((p2 & NO_DATA) == 0) Fcp.send(session.card, file, data == null ? Command.le(p3) : Answer.AFTER_DATA);
    if ((p2 & TERMINATION) != 0) session.restart();
    else session.select(file);
    short status = file.status();
    if (status != Sw.OK) ISOException.throwIt(status);
  }

  private static File byPlace(Session session, byte p1, byte[] data, short length) {
    if (p1 == PARENT) return session.directory().parent;
    if (p1 == Paths.BY_ID && length == 0) return session.card.tree.mf;
    if (p1 != CHILD_DF) return Paths.find(session, p1, data, (short) 0, length);
    if (length != 2) Refuse.length();
    return Paths.onlyDirectory(session.directory().child(Util.getShort(data, (short) 0)));
  }

  /**
   * An ADF whose AID starts with the given bytes. First, next and previous follow the tree's order. The last is the one
   * selected last (TS 102 221 8.5.1.2), or if none has been, the last in the tree.
   */
  private static File byName(Session session, byte p2, byte[] name, short length) {
    FileTree tree = session.card.tree;
    File active = session.application();
    if ((p2 & TERMINATION) != 0) return active != null && active.hasName(name, (short) 0, length) ? active : null;
    if (length == 0) Refuse.length();
    byte occurrence = (byte) (p2 & OCCURRENCE);
    if (Edition.FULL && occurrence == LAST) {
      for (Directory adf = tree.mostRecent; adf != null; adf = adf.lessRecent) {
        if (adf.hasName(name, (short) 0, length)) return adf;
      }
    }
    if (occurrence < NEXT) active = null;
    File found = null;
    File file = occurrence == NEXT && active != null ? active.sibling : tree.mf.firstChild;
    for (; file != null && file != active; file = file.sibling) {
      if (!file.hasName(name, (short) 0, length)) continue;
      found = file;
      if (occurrence == FIRST || occurrence == NEXT) break;
    }
    return found;
  }
}
