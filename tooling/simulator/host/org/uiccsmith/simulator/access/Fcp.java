package org.uiccsmith.simulator;

import java.util.Map;

/** What the runtime reads of a file's control parameters (TS 102 221 11.1.1.3). */
final class Fcp {
  static final int TAG_TEMPLATE = 0x62;
  static final int TAG_FID = 0x83;
  static final int TAG_AID = 0x84;
  static final int TAG_DESCRIPTOR = 0x82;
  private static final int TAG_SIZE = 0x80;

  // The first byte of the file descriptor.
  static final int SHAREABLE = 0x40;
  private static final int DF = 0x38;
  private static final int STRUCTURE = 0x07;
  private static final int LINEAR = 0x02;
  private static final int CYCLIC = 0x06;

  final byte[] bytes;
  private final Map<Integer, byte[]> objects;
  private final byte[] descriptor;

  Fcp(byte[] bytes) {
    this.bytes = bytes;
    objects = Fields.objects(Fields.objects(bytes).get(TAG_TEMPLATE));
    descriptor = objects.get(TAG_DESCRIPTOR);
  }

  boolean isDirectory() {
    return (descriptor[0] & ~SHAREABLE) == DF;
  }

  boolean isShareable() {
    return (descriptor[0] & SHAREABLE) != 0;
  }

  /** Empty for anything but an ADF. */
  String aid() {
    return Bytes.hex(objects.getOrDefault(TAG_AID, Bytes.NONE));
  }

  boolean isCyclic() {
    return (descriptor[0] & STRUCTURE) == CYCLIC;
  }

  boolean hasRecords() {
    return isCyclic() || (descriptor[0] & STRUCTURE) == LINEAR;
  }

  int recordLength() {
    return descriptor[3] & 0xFF;
  }

  int recordCount() {
    return descriptor[4] & 0xFF;
  }

  int size() {
    byte[] size = objects.getOrDefault(TAG_SIZE, Bytes.NONE);
    return new Fields(size).number(size.length);
  }
}
