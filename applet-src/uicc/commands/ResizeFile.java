package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.Util;

/** RESIZE FILE (TS 102 222 6.10). Content that grows moves, and its old place is free only afterwards. */
final class ResizeFile {
  private ResizeFile() {}

  static void run(Session session, byte[] data, short length) {
    Card card = session.card;
    Template.check(data, length);
    File file = Paths.locate(session, Paths.BY_ID, data, Template.fidOffset(data), (short) 2);
    if (file instanceof Directory || file.structure() == Descriptor.CYCLIC) ISOException.throwIt(Sw.WRONG_STRUCTURE);
    Access.require(card.keys, file, Access.RESIZE);
    File body = file.body();
    short size = Template.size(data, file.structure());
    FileTree.requireWholeRecords(size, body.recordLength);
    if (size < body.mark) Refuse.state();

    card.forgetGrants();
    for (short i = 0; i < Channels.COUNT; i++) {
      Transfer transfer = Transfer.rival(session, i, body);
      if (transfer != null) transfer.end();
    }
    if (size <= body.size) {
      card.tree.phonebook.forgetWhatRestsOn(body);
      body.size = size;
    } else {
      card.tree.unsettled = true;
      File larger = card.tree.allocate(body.descriptor, (short) 0, size, body.recordLength);
      larger.mark = body.mark;
      short end = Util.arrayCopyNonAtomic(body.bytes, body.offset, larger.bytes, larger.offset, body.size);
      Template.fill(data, larger.bytes, end, (short) (size - body.size), body.recordLength);
      card.tree.replaceContent(body, larger);
    }
    session.select(file);
  }
}
