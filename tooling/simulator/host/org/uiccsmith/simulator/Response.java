package org.uiccsmith.simulator;

import org.uiccsmith.machine.Sw;

/** A response APDU. */
record Response(byte[] data, int sw) {
  static Response ok(byte[] data) {
    return new Response(data, Sw.OK);
  }

  static Response status(int sw) {
    return new Response(Bytes.NONE, sw);
  }

  static Response parse(byte[] bytes) {
    Fields fields = new Fields(bytes);
    return new Response(fields.take(bytes.length - 2), fields.number(2));
  }

  boolean isError() {
    return sw != Sw.OK && sw >> 8 != Sw.SW1_WARNING && sw >> 8 != Sw.SW1_WARNING_AFTER_CHANGE;
  }

  byte[] bytes() {
    return Bytes.join(data, Bytes.number(sw, 2));
  }
}
