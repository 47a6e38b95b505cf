package org.uiccsmith.machine;

import java.util.Arrays;

/** Reads one component of a load file. */
final class Reader {
  private final byte[] bytes;
  private final String name;
  int at;

  Reader(byte[] bytes, String name, int at) {
    this.bytes = bytes;
    this.name = name;
    this.at = at;
  }

  boolean hasMore() {
    return at < bytes.length;
  }

  private int advance(int count) {
    if (count > bytes.length - at) {
      throw Stop.unsound(name + " ends too early");
    }
    at += count;
    return at - count;
  }

  int s1() {
    return bytes[advance(1)];
  }

  int u1() {
    return s1() & 0xFF;
  }

  int s2() {
    return s1() << 8 | u1();
  }

  int u2() {
    return s2() & 0xFFFF;
  }

  int s4() {
    return s2() << 16 | u2();
  }

  byte[] take(int count) {
    int from = advance(count);
    return Arrays.copyOfRange(bytes, from, at);
  }

  byte[] aid() {
    byte[] aid = take(u1());
    Stop.unsoundUnless(Aid.mayHaveLength(aid.length), "an AID has a wrong length");
    return aid;
  }

  void end() {
    if (hasMore()) {
      throw Stop.unsound(name + " has bytes left over");
    }
  }
}
