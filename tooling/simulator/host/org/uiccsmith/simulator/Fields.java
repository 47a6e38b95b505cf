package org.uiccsmith.simulator;

import java.util.HashMap;
import java.util.Map;
import org.uiccsmith.machine.Aid;
import org.uiccsmith.machine.Sw;

/** Reads a command's data field from left to right. Data that ends early is refused with 6A80. */
final class Fields {
  private final byte[] bytes;
  private int offset;

  Fields(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The values of a row of BER-TLV objects, by their tags. */
  static Map<Integer, byte[]> objects(byte[] bytes) {
    Map<Integer, byte[]> objects = new HashMap<>();
    for (Fields fields = new Fields(bytes); fields.hasMore(); ) {
      objects.put(fields.tag(), fields.berValue());
    }
    return objects;
  }

  boolean hasMore() {
    return offset < bytes.length;
  }

  byte[] take(int length) {
    Refusal.unless(length <= bytes.length - offset, Sw.WRONG_DATA);
    offset += length;
    return Bytes.part(bytes, offset - length, offset);
  }

  int number(int length) {
    int value = 0;
    for (byte next : take(length)) {
      value = value << 8 | next & 0xFF;
    }
    return value;
  }

  int tag() {
    int tag = number(1);
    for (boolean more = (tag & 0x1F) == 0x1F; more; more = (tag & 0x80) != 0) {
      tag = tag << 8 | number(1);
    }
    return tag;
  }

  /** A length byte, then the value. */
  byte[] value() {
    return take(number(1));
  }

  /** A BER length, then the value. GlobalPlatform lets 80 stand for a length of 128. */
  byte[] berValue() {
    int first = number(1);
    Refusal.unless(first <= 0x83, Sw.WRONG_DATA);
    return take(first <= 0x80 ? first : number(first - 0x80));
  }

  byte[] aid() {
    byte[] aid = value();
    Refusal.unless(Aid.mayHaveLength(aid.length), Sw.WRONG_DATA);
    return aid;
  }

  void end() {
    Refusal.unless(!hasMore(), Sw.WRONG_DATA);
  }
}
