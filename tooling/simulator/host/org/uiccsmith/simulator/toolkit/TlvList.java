package org.uiccsmith.simulator;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The COMPREHENSION-TLV objects of a handler, and which of them is current. All of it lies in one array. */
public final class TlvList {
  public static final int MAX_VALUE = 255;

  // The array starts with these. Offsets count from its start, so 0 can mean that no object is current.
  private static final int LENGTH = 0;
  private static final int CURRENT = 2;
  private static final int BER_TAG = 4;
  public static final int OVERHEAD = 5;

  private static final int ONE_LENGTH_BYTE = 0x81;

  private final byte[] bytes;
  private final ByteBuffer fields;
  private final Runnable beforeChange;

  /** Works on an array that is kept elsewhere. All zeros are an empty list. */
  public TlvList(byte[] bytes, Runnable beforeChange) {
    this.bytes = bytes;
    this.beforeChange = beforeChange;
    fields = ByteBuffer.wrap(bytes);
  }

  TlvList(int capacity) {
    this(new byte[OVERHEAD + capacity], null);
  }

  static TlvList of(int tag, byte[] objects) {
    TlvList list = new TlvList(Math.max(MAX_VALUE, objects.length));
    list.setTag(tag);
    list.append(objects);
    return list;
  }

  public int capacity() {
    return bytes.length - OVERHEAD;
  }

  public int length() {
    return fields.getShort(LENGTH);
  }

  public byte[] content() {
    return Arrays.copyOfRange(bytes, OVERHEAD, OVERHEAD + length());
  }

  public int tag() {
    return bytes[BER_TAG] & 0xFF;
  }

  /** The objects inside a BER-TLV object. */
  public byte[] wrapped(int tag) {
    return Bytes.tlv(tag & 0xFF, content());
  }

  private void willChange() {
    if (beforeChange != null) {
      beforeChange.run();
    }
  }

  public void setTag(int tag) {
    willChange();
    bytes[BER_TAG] = (byte) tag;
  }

  public void clear() {
    willChange();
    fields.putShort(LENGTH, (short) 0).putShort(CURRENT, (short) 0);
  }

  public void append(byte[] more) {
    ToolkitFailure.HANDLER_OVERFLOW.unless(more.length <= capacity() - length());
    willChange();
    System.arraycopy(more, 0, bytes, OVERHEAD + length(), more.length);
    fields.putShort(LENGTH, (short) (length() + more.length));
  }

  public void append(int tag, byte[]... parts) {
    ToolkitFailure.BAD_INPUT_PARAMETER.unless(Bytes.join(parts).length <= MAX_VALUE);
    append(Bytes.tlv(tag & 0xFF, parts));
  }

  /** Makes an object current, or none if there is no such object. The flag in a tag does not count. */
  public boolean find(int tag, int occurrence) {
    int found = locate(tag, occurrence);
    if (found != fields.getShort(CURRENT)) {
      willChange();
      fields.putShort(CURRENT, (short) found);
    }
    return found != 0;
  }

  /** An object that overruns the list ends the search. */
  private int locate(int tag, int occurrence) {
    int end = OVERHEAD + length();
    int left = occurrence;
    for (int at = OVERHEAD; at + 1 < end && valueStart(at) <= end && valueEnd(at) <= end; at = valueEnd(at)) {
      if (((bytes[at] ^ tag) & 0xFF & ~Tag.REQUIRED) == 0 && --left == 0) {
        return at;
      }
    }
    return 0;
  }

  private int valueStart(int object) {
    return object + ((bytes[object + 1] & 0xFF) == ONE_LENGTH_BYTE ? 3 : 2);
  }

  private int valueEnd(int object) {
    return valueStart(object) + (bytes[valueStart(object) - 1] & 0xFF);
  }

  private int current() {
    int object = fields.getShort(CURRENT);
    ToolkitFailure.UNAVAILABLE_ELEMENT.unless(object != 0);
    return object;
  }

  public boolean isRequired() {
    return (bytes[current()] & Tag.REQUIRED) != 0;
  }

  /** Of the current object. */
  public byte[] value() {
    return Arrays.copyOfRange(bytes, valueStart(current()), valueEnd(current()));
  }

  public byte[] value(int offset, int length) {
    byte[] value = value();
    ToolkitFailure.OUT_OF_TLV_BOUNDARIES.unless(offset >= 0 && offset + length <= value.length);
    return Arrays.copyOfRange(value, offset, offset + length);
  }

  /** Makes the first object with this tag current. Without one, what asks for the current object fails. */
  public TlvList at(int tag) {
    find(tag, 1);
    return this;
  }

  /** The first such object with its tag and length, or nothing. The current object stays. */
  byte[] object(int tag) {
    int object = locate(tag, 1);
    return object == 0 ? Bytes.NONE : Arrays.copyOfRange(bytes, object, valueEnd(object));
  }

  /** A byte of the first such object's value, or -1. The current object stays. */
  int peek(int tag, int index) {
    int object = locate(tag, 1);
    return object == 0 || valueStart(object) + index >= valueEnd(object)
        ? -1 : bytes[valueStart(object) + index] & 0xFF;
  }
}
