package org.uiccsmith.card;

import javacard.framework.JCSystem;
import javacard.framework.Util;

/**
 * Adds and removes files. A file is built outside the tree and joins it in one transaction, and a whole subtree leaves
 * in one. What follows from that is too much for the commit buffer, so `settle` does it in steps that a power cut can
 * interrupt and the next selection can repeat.
 */
final class FileTree {
  private static final short MAX_RECORDS = 254;
  private static final short SHORT_REFERENCE = 3;

  final Storage storage = new Storage();
  /** Null in the core edition. */
  Phonebook phonebook;

  /** Null until an image brings one. */
  Directory mf;
  /** The ADF that was selected last. The others that have ever been selected follow it. */
  Directory mostRecent;
  /** Set before a change that may leave extents unused, or alter which EF_ARR a file refers to. */
  boolean unsettled;

  /**
   * A file outside the tree, with room for its attributes. Its content is that of `shared`, or else new and FF. Until
   * it has joined the tree, `unsettled` must be set.
   */
  File newFile(byte descriptor, short attributes, short size, short recordLength, File shared) {
    // Content that leaves no room in its bank for the attributes gets an extent of its own.
    boolean isApart = Edition.FULL && (shared != null || size > (short) (Storage.MAX_BANK - attributes));
    File file = allocate(descriptor, attributes, isApart ? 0 : size, recordLength);
    if (isApart) link(file, shared != null ? shared : allocate(descriptor, (short) 0, size, recordLength));
    return file;
  }

  /** With no attributes, it can only hold the content of other files. */
  File allocate(byte descriptor, short attributes, short size, short recordLength) {
    File file = storage.allocate(Descriptor.structure(descriptor) == Descriptor.DF, attributes, size);
    file.descriptor = descriptor;
    if (recordLength != 0) file.recordLength = recordLength;
    file.fill((short) 0, size, (byte) 0xFF);
    if (file instanceof Directory) ((Directory) file).prepare();
    return file;
  }

  private static void link(File file, File body) {
    file.link = body;
    body.linked = true;
  }

  /** Gives every file that has one content another, in one transaction. The old one is then free. */
  void replaceContent(File old, File body) {
    JCSystem.beginTransaction();
    for (File user = mf; (user = nextUser(user, old)) != null; ) link(user, body);
    old.size = 0;
    JCSystem.commitTransaction();
    settle();
  }

  static void requireWholeRecords(short size, short recordLength) {
    if (recordLength == 0) return;
    if (size == 0 || (short) (size % recordLength) != 0 || (short) (size / recordLength) > MAX_RECORDS) Refuse.data();
  }

  void attach(File file, Directory parent) {
    JCSystem.beginTransaction();
    parent.append(file, parent.childBefore(null));
    JCSystem.commitTransaction();
    resolveBelow(parent);
    unsettled = false;
  }

  /** Takes a file out of the tree, with all that lies below it. */
  void detach(File file) {
    JCSystem.beginTransaction();
    unsettled = true;
    if (file.isAdf()) forgetSelection((Directory) file);
    file.parent.remove(file);
    JCSystem.commitTransaction();
    settle();
  }

  /** Frees every file. */
  void clear() {
    unsettled = true;
    if (Edition.FULL) mostRecent = null;
    mf = null;
    settle();
  }

  /** Keeps the order in which the applications were last selected (TS 102 221 8.5.1.2). */
  void markSelected(Directory adf) {
    if (mostRecent == adf) return;
    JCSystem.beginTransaction();
    forgetSelection(adf);
    adf.lessRecent = mostRecent;
    mostRecent = adf;
    JCSystem.commitTransaction();
  }

  private void forgetSelection(Directory adf) {
    if (mostRecent == adf) mostRecent = adf.lessRecent;
    for (Directory later = mostRecent; later != null; later = later.lessRecent) {
      if (later.lessRecent == adf) later.lessRecent = adf.lessRecent;
    }
  }

  /** The first file from this one on whose content that body holds, or null. */
  private File nextUser(File file, File body) {
    while (file != null && file.body() != body) file = file.following(mf);
    return file;
  }

  /** Frees what no file of the tree uses, and looks up each file's EF_ARR. */
  void settle() {
    if (!unsettled) return;
    storage.expect((short) 0);
    // The core edition only ever frees the whole tree.
    for (Extent before = storage.head; before.next != null; ) {
      if (before.next instanceof File && !(Edition.FULL && isInUse((File) before.next))) storage.releaseAfter(before);
      else before = before.next;
    }
    if (Edition.FULL) resolveBelow(mf);
    unsettled = false;
  }

  private boolean isInUse(File file) {
    if (file.isWithin(mf)) return true;
    // It stays only for the files that are linked to it. Its old parent may be given out again.
    file.parent = null;
    return file.linked && nextUser(mf, file) != null;
  }

  /** Looks up what commands need at once. */
  void resolveBelow(Directory top) {
    for (File file = top; file != null; file = file.following(top)) {
      File arr = findArr(file);
      if (arr != null && arr.structure() != Descriptor.LINEAR) arr = null;
      if (arr != null && !arr.body().consulted) arr.body().consulted = true;
      if (file.arr != arr) file.arr = arr;
    }
    if (Edition.FULL && top != null) phonebook.resolve(mf);
  }

  /** TS 102 221 9.2.7: upwards from the file's parent as far as an ADF or the MF. Those two use the MF's EF_ARR. */
  private File findArr(File file) {
    byte[] bytes = file.bytes;
    short security = file.security();
    short value = Tlv.value(bytes, security);
    short length = (short) (file.offset - value);
    if (bytes[security] != FcpTag.REFERENCED) return null;
    if (length != SHORT_REFERENCE) {
      if (!Edition.FULL || !isReferenceLength(length)) return null;
      if (!file.byEnvironment) file.byEnvironment = true;
    }
    short fid = Util.getShort(bytes, value);
    for (Directory directory = file == mf ? mf : file.parent; ; directory = directory.parent) {
      File arr = directory.child(fid);
      if (arr != null || directory == mf || directory.isAdf()) return arr;
    }
  }

  /** Tag 8B has an identifier, and then a record number or pairs of an environment and a record number. */
  static boolean isReferenceLength(short length) {
    return length == SHORT_REFERENCE || (length > SHORT_REFERENCE && (length & 1) == 0);
  }
}
