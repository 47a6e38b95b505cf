package org.uiccsmith.card;

import javacard.framework.Util;

/** What GSM's SELECT and STATUS say of a file (TS 51.011 9.2.1 and 9.3). */
final class GsmHeader {
  private static final short EF_LENGTH = 15;
  private static final short DF_LENGTH = 22;

  // Offsets in any header, in an EF's, and in a DF's.
  private static final short SIZE = 2, FID = 4, TYPE = 6, REST_LENGTH = 12;
  private static final short INCREASE = 7, CONDITIONS = 8, STATUS = 11, STRUCTURE = 13, RECORD_LENGTH = 14;
  private static final short CHARACTERISTICS = 13, DF_COUNT = 14, EF_COUNT = 15, CODE_COUNT = 16, CODES = 18;

  // The type of file.
  private static final byte MF = 0x01;
  private static final byte DF = 0x02;
  private static final byte EF = 0x04;

  // The structure, where 00 is transparent. So a BER-TLV file is given, which no GSM command suits.
  private static final byte LINEAR = 0x01;
  private static final byte CYCLIC = 0x03;

  // The access conditions.
  private static final byte ALWAYS = 0x0;
  private static final byte CHV1 = 0x1;
  private static final byte CHV2 = 0x2;
  private static final byte OTHER_KEYS = 0x4;
  private static final byte ADM1 = 0xA;
  private static final byte NEVER = 0xF;

  private static final byte INCREASE_ALLOWED = 0x40;
  private static final byte NOT_INVALIDATED = 0x01;
  private static final byte USABLE_WHEN_INVALIDATED = 0x04;
  /** The clock may stop, and the supply may be as low as 1.8 V: what a layout's MF says by default. */
  private static final byte USUAL = 0x31;
  private static final byte CHV1_DISABLED = (byte) 0x80;
  private static final byte MAX_COUNT = (byte) 0xFF;
  private static final byte INITIALISED = (byte) 0x80;

  private GsmHeader() {}

  /** Lays the header out in the scratch RAM, and returns its length. Reserved bytes and the free memory stay 00. */
  static short layOut(Card card, File file) {
    byte[] header = card.scratch;
    short length = file instanceof Directory ? DF_LENGTH : EF_LENGTH;
    Util.arrayFillNonAtomic(header, (short) 0, length, (byte) 0);
    Util.setShort(header, FID, file.fid);
    header[REST_LENGTH] = (byte) (length - REST_LENGTH - 1);
    if (file instanceof Directory) describeDirectory(card.keys, (Directory) file, header);
    else describeEf(card.keys, file, header);
    return length;
  }

  private static void describeEf(Keys keys, File ef, byte[] header) {
    File body = ef.body();
    byte increase = NEVER;
    if (body.recordLength != 0) header[STRUCTURE] = LINEAR;
    if (ef.structure() == Descriptor.CYCLIC) {
      header[STRUCTURE] = CYCLIC;
      if ((increase = level(keys, ef, Access.INCREASE)) != NEVER) header[INCREASE] = INCREASE_ALLOWED;
    }
    Util.setShort(header, SIZE, body.size);
    header[TYPE] = EF;
    header[CONDITIONS] = (byte) (level(keys, ef, Access.READ) << 4 | level(keys, ef, Access.UPDATE));
    header[CONDITIONS + 1] = (byte) (increase << 4);
    header[CONDITIONS + 2] = (byte) (level(keys, ef, Access.ACTIVATE) << 4 | level(keys, ef, Access.DEACTIVATE));
    if (ef.status() == Sw.OK) header[STATUS] = NOT_INVALIDATED;
    if (ef.isUsableWhenDeactivated()) header[STATUS] |= USABLE_WHEN_INVALIDATED;
    header[RECORD_LENGTH] = (byte) body.recordLength;
  }

  /** The first of GSM's levels that would allow an operation. */
  private static byte level(Keys keys, File ef, short operation) {
    if (allowsWith(keys, ef, operation, Keys.NONE)) return ALWAYS;
    if (allowsWith(keys, ef, operation, Keys.PIN1)) return CHV1;
    if (allowsWith(keys, ef, operation, Keys.PIN2)) return CHV2;
    if (allowsWith(keys, ef, operation, Keys.ADM1)) return ADM1;
    return allowsWith(keys, ef, operation, Keys.ALL) ? OTHER_KEYS : NEVER;
  }

  private static boolean allowsWith(Keys keys, File ef, short operation, byte assumed) {
    keys.assume(assumed);
    try {
      return Access.allows(keys, ef, operation);
    } finally {
      keys.assume(Keys.ACTUAL);
    }
  }

  private static void describeDirectory(Keys keys, Directory directory, byte[] header) {
    header[TYPE] = directory.parent == null ? MF : DF;
    header[CHARACTERISTICS] = keys.state(Keys.PIN1) == Keys.ENABLED ? USUAL : USUAL | CHV1_DISABLED;
    for (File child = directory.firstChild; child != null; child = child.sibling) {
      short count = child instanceof Directory ? DF_COUNT : EF_COUNT;
      if (!child.isAdf() && header[count] != MAX_COUNT) header[count]++;
    }
    header[CODE_COUNT] = (byte) keys.count;
    // CHV1, its UNBLOCK CHV, CHV2 and its.
    for (short i = 0; i < 4; i++) {
      short secret = keys.secret(i < 2 ? Keys.PIN1 : Keys.PIN2, (i & 1) == 0 ? Keys.PIN : Keys.PUK);
      if (secret < 0) continue;
      header[(short) (CODES + i)] = (byte) (INITIALISED | keys.triesLeft(secret));
      header[CODE_COUNT] += (byte) (i & 1);
    }
  }
}
