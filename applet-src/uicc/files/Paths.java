package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.Util;

/** How a command names a file, from where its channel stands (TS 102 221 8.4). */
final class Paths {
  // P1 of SELECT, ACTIVATE and DEACTIVATE.
  static final byte BY_ID = 0x00;
  static final byte FROM_MF = 0x08;
  static final byte FROM_CURRENT = 0x09;

  private Paths() {}

  /** The file that an identifier or a path names, if this channel may have it. */
  static File locate(Session session, byte how, byte[] data, short at, short length) {
    return selectable(session, find(session, how, data, at, length));
  }

  static File selectable(Session session, File file) {
    if (file == null) ISOException.throwIt(Sw.FILE_NOT_FOUND);
    if (Edition.FULL) session.requireSelectable(file);
    return file;
  }

  /** Null for a file of an application that is not the active one, which only its AID selects (TS 102 221 8.4.1). */
  static File inReach(Session session, File file) {
    for (File above = file; above != null; above = above.parent) {
      if (above.isAdf() && above != session.application()) return null;
    }
    return file;
  }

  /** Null if there is no such file. */
  static File find(Session session, byte how, byte[] data, short at, short length) {
    if (how == BY_ID) {
      if (length != 2) Refuse.length();
      return byId(session, Util.getShort(data, at));
    }
    if (how != FROM_MF && how != FROM_CURRENT) Refuse.parameters();
    if (length == 0 || (length & 1) != 0) Refuse.length();
    File file = how == FROM_MF ? session.card.tree.mf : session.directory();
    for (short i = 0; i < length; i += 2) {
      if (!(file instanceof Directory)) return null;
      short fid = Util.getShort(data, (short) (at + i));
      file = i == 0 && fid == File.CURRENT_ADF ? session.application() : ((Directory) file).child(fid);
    }
    return file;
  }

  /** The order of the search is that of TS 102 221 11.1.1.2. */
  private static File byId(Session session, short fid) {
    if (fid == File.MF) return session.card.tree.mf;
    if (fid == File.CURRENT_ADF) return session.application();
    if (fid == File.NO_FID) return null;
    Directory directory = session.directory();
    File file = directory.child(fid);
    if (file != null) return file;
    if (directory.fid == fid) return directory;
    Directory parent = directory.parent;
    // An ADF is a root: the MF's children are no siblings of it.
    if (parent == null || directory.isAdf()) return null;
    return parent.fid == fid ? parent : onlyDirectory(parent.child(fid));
  }

  static File onlyDirectory(File file) {
    return file instanceof Directory ? file : null;
  }
}
