package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.Util;

/** CREATE FILE (TS 102 222 6.3). Every check comes before the first write. */
final class CreateFile {
  private static final short MAX_AID = 16;

  private CreateFile() {}

  static void run(Session session, byte[] data, short length) {
    Card card = session.card;
    Template.check(data, length);
    byte descriptor = data[Template.required(data, FcpTag.DESCRIPTOR, (short) 2, (short) 5)];
    byte structure = Descriptor.structure(descriptor);
    boolean isDirectory = structure == Descriptor.DF;
    boolean isAdf = Template.find(data, FcpTag.AID) >= 0;
    Directory parent = isAdf ? card.tree.mf : session.directory();
    Access.require(card.keys, parent, isDirectory ? Access.CREATE_DF : Access.CREATE_EF);

    byte lifeCycle = data[Template.required(data, FcpTag.LIFE_CYCLE, (short) 1, (short) 1)];
    if (isAdf) requireNewName(parent, data);
    short fid = newFid(parent, data, isAdf);
    short attributes = Template.attributes(data, structure, null, (short) 0);
    if (!Descriptor.isKnown(descriptor) || (isAdf && !isDirectory) || attributes > File.MAX_ATTRIBUTES) Refuse.data();
    short recordLength = Descriptor.hasRecords(descriptor) ? Template.recordLength(data) : 0;
    File shared = isDirectory ? null : linkTarget(session, data, structure);
    short size = 0;
    if (!isDirectory && shared == null) {
      size = Template.size(data, structure);
      FileTree.requireWholeRecords(size, recordLength);
    }
    byte sfi = isDirectory ? 0 : Template.sfi(data, fid);
    if (parent.bySfi[sfi] != null) ISOException.throwIt(Sw.FILE_EXISTS);

    card.forgetGrants();
    card.tree.unsettled = true;
    File file = card.tree.newFile(descriptor, attributes, size, recordLength, shared);
    Template.attributes(data, structure, file.bytes, file.start);
    Template.fill(data, file.body().bytes, file.body().offset, size, recordLength);
    file.lifeCycle = lifeCycle;
    file.fid = fid;
    file.sfi = sfi;
    card.tree.attach(file, parent);
    session.select(file);
  }

  /** TS 102 221 8.3: no file has the identifier of a sibling or of a directory above it. */
  private static short newFid(Directory parent, byte[] data, boolean isAdf) {
    if (isAdf && Template.find(data, FcpTag.FID) < 0) return File.NO_FID;
    short fid = Util.getShort(data, Template.fidOffset(data));
    if (isAdf && fid == File.CURRENT_ADF) return fid;
    if (fid == File.NO_FID || fid == File.CURRENT_DF || fid == File.CURRENT_ADF) Refuse.data();
    File above = parent;
    while (above != null && above.fid != fid) above = above.parent;
    if (above != null || parent.child(fid) != null) ISOException.throwIt(Sw.FILE_EXISTS);
    return fid;
  }

  private static void requireNewName(Directory mf, byte[] data) {
    short name = Template.required(data, FcpTag.AID, (short) 1, MAX_AID);
    short length = data[(short) (name - 1)];
    for (File file = mf.firstChild; file != null; file = file.sibling) {
      if (file.hasName(data, name, length) && Tlv.length(file.bytes, file.start) == length) {
        ISOException.throwIt(Sw.AID_EXISTS);
      }
    }
  }

  /** The content that the new file is to share, or null. */
  private static File linkTarget(Session session, byte[] data, byte structure) {
    short link = Template.find(data, FcpTag.LINK);
    if (link < 0) link = Template.findProprietary(data, FcpTag.LINK);
    if (link < 0) return null;
    // A link may have laxer rules than its target, so it takes the key that could replace the whole tree.
    session.card.keys.requireIssuer();
    File target = Paths.locate(session, Paths.FROM_MF, data, Tlv.value(data, link), Tlv.length(data, link));
    if (target.structure() != structure) Refuse.data();
    return target.body();
  }
}
