package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.JCSystem;
import javacard.framework.Util;

/**
 * An EF, or what a Directory has in common with one. Its attributes pass through to the FCP: the data objects 84 and A5
 * where it has them, and then one of 8B, 8C and AB. Methods on the content are for the file that `body` gives.
 */
public class File extends Extent {
  static final short MF = 0x3F00;
  static final short CURRENT_DF = 0x3FFF;
  static final short CURRENT_ADF = 0x7FFF;
  /** The identifier of an ADF that has none. */
  static final short NO_FID = (short) 0xFFFF;
  /** What leaves room in an FCP of 256 bytes for everything else. */
  static final short MAX_ATTRIBUTES = 150;
  static final byte SFI_MASK = 0x1F;
  static final short NO_RECORD = -1;

  // The kinds of content that commands ask for. These bits lie above those of Access's operations.
  static final short BINARY = 0x0400;
  static final short RECORDS = 0x0800;
  static final short LINE = 0x1000;
  static final short CYCLE = 0x2000;
  static final short OBJECTS = 0x4000;

  // The life cycle status byte (TS 102 221 11.1.1.4.9).
  static final byte DEACTIVATED = 0x04;
  static final byte ACTIVATED = 0x05;
  private static final byte TERMINATED = 0x0C;

  // An AID of 3GPP's starts with A000000087, and then names the application (TS 101 220 annex E).
  private static final short USIM = 0x1002;
  private static final short ISIM = 0x1004;

  /** In the special file information (TS 102 222 6.3.2.2.2). */
  private static final byte USABLE_WHEN_DEACTIVATED = 0x40;

  byte descriptor;
  byte lifeCycle;
  short fid;
  /** 0 for none. */
  byte sfi;
  /** 0 in a file without records. */
  short recordLength;
  /** In a cyclic file, where in the content record 1 starts. In a BER-TLV file, the bytes that its objects take. */
  short mark;

  /** Null in the MF and outside the tree. An ADF hangs below the MF. */
  Directory parent;
  File sibling;
  // The two branches below this file in its parent's index.
  File zero;
  File one;

  /** The file that holds this one's content, if it does not itself. That one may have left the tree. */
  File link;
  /** Whether another file has been linked to this one. */
  boolean linked;
  /** Whether this is a phone book's file as DF_TELECOM shows it. */
  boolean mapped;

  /** The linear EF that tag 8B names, kept here so that an access check never searches the tree. */
  File arr;
  /** Whether tag 8B has a record number for each security environment. */
  boolean byEnvironment;
  /** Whether the card itself goes by this content: a file has taken its rules from it, or it is EF_PBR. */
  boolean consulted;

  /** Forgets all that a new file counts on being zero. */
  protected void clear() {
    parent = null;
    sibling = zero = one = arr = null;
    recordLength = mark = sfi = 0;
    consulted = false;
    if (!Edition.FULL) return;
    link = null;
    linked = mapped = byEnvironment = false;
  }

  protected final byte structure() {
    return Descriptor.structure(descriptor);
  }

  /** Of an EF. */
  protected final short kinds() {
    switch (descriptor & ~Descriptor.SHAREABLE) {
      case Descriptor.TRANSPARENT:
        return BINARY;
      case Descriptor.LINEAR:
        return RECORDS | LINE;
      case Descriptor.CYCLIC:
        return RECORDS | CYCLE;
      default:
        return OBJECTS;
    }
  }

  /** The file that holds the content. */
  protected final File body() {
    return !Edition.FULL || link == null ? this : link;
  }

  /** What SELECT answers: 9000, or a warning for a file that is deactivated or terminated. */
  protected final short status() {
    if ((lifeCycle & ~0x02) == DEACTIVATED) return Sw.SELECTED_DEACTIVATED;
    return (lifeCycle & ~0x03) == TERMINATED ? Sw.SELECTED_TERMINATED : Sw.OK;
  }

  protected final boolean isUsableWhenDeactivated() {
    if (this instanceof Directory || bytes[start] != FcpTag.PROPRIETARY) return false;
    short special = Tlv.onlyByte(bytes, Tlv.find(bytes, start, FcpTag.SPECIAL));
    return special >= 0 && (special & USABLE_WHEN_DEACTIVATED) != 0;
  }

  /** The offset of the security attributes in `bytes`. */
  protected final short security() {
    short object = start;
    for (short after; (after = Tlv.next(bytes, object, offset)) != offset; ) object = after;
    return object;
  }

  /** An ADF's attributes start with its AID. */
  protected final boolean isAdf() {
    return bytes[start] == FcpTag.AID;
  }

  /** Whether this is an ADF whose AID starts with the given bytes. */
  protected final boolean hasName(byte[] name, short at, short length) {
    return isAdf()
        && length <= Tlv.length(bytes, start)
        && Util.arrayCompare(bytes, Tlv.value(bytes, start), name, at, length) == 0;
  }

  protected final boolean isUsim() {
    return is3gpp(USIM);
  }

  protected final boolean isIsim() {
    return is3gpp(ISIM);
  }

  private boolean is3gpp(short application) {
    if (!isAdf() || Tlv.length(bytes, start) < 7) return false;
    short aid = Tlv.value(bytes, start);
    return bytes[aid] == (byte) 0xA0
        && Util.getShort(bytes, (short) (aid + 1)) == 0x0000
        && Util.getShort(bytes, (short) (aid + 3)) == 0x0087
        && Util.getShort(bytes, (short) (aid + 5)) == application;
  }

  /** Whether this is that file or lies below it. */
  protected final boolean isWithin(File top) {
    File file = this;
    while (file != null && file != top) file = file.parent;
    return file != null;
  }

  /** The next file below `top`, in a walk that visits each DF before its children. Null after the last. */
  protected final File following(File top) {
    File file = this instanceof Directory ? ((Directory) this).firstChild : null;
    for (File above = this; file == null && above != top; above = above.parent) file = above.sibling;
    return file;
  }

  protected final short recordCount() {
    return (short) (size / recordLength);
  }

  /** Where in `bytes` a record starts. Records count from 1, and a number that names none gives NO_RECORD. */
  protected final short find(short number) {
    short position = (short) ((number - 1) * recordLength);
    if (position < 0 || position >= size) return NO_RECORD;
    if (mark != 0 && (position -= (short) (size - mark)) < 0) position += size;
    return (short) (offset + position);
  }

  /** The same, but a number that names no record is refused. */
  protected final short record(short number) {
    short record = find(number);
    if (record < 0) ISOException.throwIt(Sw.RECORD_NOT_FOUND);
    return record;
  }

  /** Where a pointer lands that has stepped off either end. One that was not set comes to the last record from -1. */
  protected final short goRound(short number) {
    if (number >= 0 && structure() != Descriptor.CYCLIC) return number;
    return number > 0 ? 1 : recordCount();
  }

  protected final void requireRecord(short number) {
    record(number);
  }

  /** Overwrites a cyclic file's oldest record, which becomes record 1. No other record moves. */
  protected final void push(byte[] record, short at) {
    JCSystem.beginTransaction();
    mark = (short) ((mark == 0 ? size : mark) - recordLength);
    Util.arrayCopy(record, at, bytes, (short) (offset + mark), recordLength);
    JCSystem.commitTransaction();
  }

  /** Where in `bytes` a BER-TLV file's objects end. */
  protected final short objectsEnd() {
    return (short) (offset + mark);
  }

  /** Not atomic: for content that no command can reach yet. */
  protected final void fill(short position, short length, byte value) {
    if (length > 0) Util.arrayFillNonAtomic(bytes, (short) (offset + position), length, value);
  }
}
