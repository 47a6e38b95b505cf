package org.uiccsmith.card;

import javacard.framework.Util;

/**
 * Marks the phone book entries that a terminal changes through the files mapped to DF_TELECOM (TS 31.102 4.4.2), so
 * that the next terminal which knows DF_PHONEBOOK can tell.
 */
final class Phonebook {
  private static final short DF_TELECOM = 0x7F10;
  private static final short MAPPED_ADN = 0x6F3A;
  private static final short MAPPED_EXT1 = 0x6F4A;
  private static final short DF_PHONEBOOK = 0x5F3A;
  private static final short EF_PBR = 0x4F30;

  // In a record of EF_PBR (TS 31.102 4.4.2.1): the files whose records match ADN's, and two of them.
  private static final byte TYPE_1 = (byte) 0xA8;
  private static final byte TAG_ADN = (byte) 0xC0;
  private static final byte TAG_PBC = (byte) 0xC5;

  private static final byte MODIFIED = 0x01;

  // The contents of the mapped ADN file, of EF_PBR and of that ADN file's EF_PBC. Each may be null.
  private File entries;
  private File references;
  private File control;
  /** Set before EF_PBR changes, since it may then name another EF_PBC. */
  private boolean stale;

  /** Looks the files up, so that an update need not. Call after the tree has changed. */
  void resolve(Directory mf) {
    File telecom = mf.child(DF_TELECOM);
    noteMapped(telecom, MAPPED_EXT1);
    entries = noteMapped(telecom, MAPPED_ADN);
    File phonebook = entries == null ? null : ((Directory) telecom).child(DF_PHONEBOOK);
    references = contentOf(phonebook, EF_PBR);
    control = references == null ? null : findControl(phonebook);
    stale = false;
  }

  void forgetWhatRestsOn(File body) {
    if (body == references) stale = true;
  }

  /**
   * Call before the record of a mapped EF changes that starts here. After a power cut an entry may be marked and
   * unchanged, which costs a terminal a look, but never changed and unmarked.
   */
  void markEntries(File ef, short record) {
    if (stale) resolve(ef.parent.parent);
    if (control == null) return;
    File body = ef.body();
    short number = (short) ((short) (record - body.offset) / body.recordLength + 1);
    if (ef.fid == MAPPED_ADN) {
      mark(number);
      return;
    }
    for (short entry = entries.recordCount(); entry > 0; entry--) {
      if (reaches(body, lastByte(entries, entry), number)) mark(entry);
    }
  }

  /** Returns the file's content, or null. */
  private static File noteMapped(File telecom, short fid) {
    File body = contentOf(telecom, fid);
    if (body != null) ((Directory) telecom).child(fid).mapped = true;
    return body;
  }

  private File findControl(File phonebook) {
    references.consulted = true;
    byte[] bytes = references.bytes;
    for (short number = references.recordCount(); number > 0; number--) {
      // A record starts with the files of type 1.
      short at = references.record(number);
      if (bytes[at] != TYPE_1 || Tlv.next(bytes, at, (short) (at + references.recordLength)) < 0) continue;
      if (named(phonebook, bytes, at, TAG_ADN) == entries) return named(phonebook, bytes, at, TAG_PBC);
    }
    return null;
  }

  /** The content of the file that a template names under a tag. */
  private static File named(File directory, byte[] bytes, short template, byte tag) {
    short object = Tlv.find(bytes, template, tag);
    return Tlv.length(bytes, object) < 2 ? null : contentOf(directory, Util.getShort(bytes, Tlv.value(bytes, object)));
  }

  /** Null unless the first file is a DF, and the child a linear EF. */
  private static File contentOf(File directory, short fid) {
    File file = directory instanceof Directory ? ((Directory) directory).child(fid) : null;
    return file != null && file.structure() == Descriptor.LINEAR ? file.body() : null;
  }

  /** Whether a chain of extension records comes to one of them. A chain that runs in a circle ends all the same. */
  private static boolean reaches(File extensions, short record, short wanted) {
    short count = extensions.recordCount();
    for (short steps = count; steps > 0 && record > 0 && record <= count; steps--) {
      if (record == wanted) return true;
      record = lastByte(extensions, record);
    }
    return false;
  }

  /** Both kinds of record end with the number of the extension record that comes next. */
  private static short lastByte(File body, short number) {
    return (short) (body.bytes[(short) (body.record(number) + body.recordLength - 1)] & 0xFF);
  }

  private void mark(short entry) {
    short at = control.find(entry);
    if (at >= 0 && (control.bytes[at] & MODIFIED) == 0) control.bytes[at] |= MODIFIED;
  }
}
