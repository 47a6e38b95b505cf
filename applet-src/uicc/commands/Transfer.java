package org.uiccsmith.card;

import javacard.framework.JCSystem;
import javacard.framework.Util;

/**
 * A channel's tag pointer: the BER-TLV object that it reads or writes, and how far it has come (TS 102 221 11.3.0). No
 * command that fails may change it.
 */
final class Transfer {
  /** P2 is negative for a first block, 00 for the next one, and this for the latest one again. */
  static final byte SAME_BLOCK = 0x40;

  // The kinds. 0 is none.
  static final short READING = 1;
  static final short WRITING = 2;
  /** In the place of an object's offset. */
  static final short TAG_LIST = -1;

  private static final short MAX_TAG_LENGTH = 3;
  private static final byte LEAST_LONG_TAG = 0x1F;

  // The registers. The object's offset is in its bank, and the latest block's start and end are in the object.
  private static final byte KIND = 0;
  private static final byte OBJECT = 1;
  private static final byte SIZE = 2;
  private static final byte BLOCK_START = 3;
  private static final byte BLOCK_END = 4;

  private final short[] registers = JCSystem.makeTransientShortArray((short) 5, JCSystem.CLEAR_ON_DESELECT);

  /** The content of the file that RETRIEVE DATA or SET DATA works on. */
  static File open(Session session, byte p1, byte p2, short operation) {
    if (p1 != 0) Refuse.parameters();
    if ((p2 & ~SAME_BLOCK) != 0) session.selectBySfi(Command.sfiIn(p2));
    return session.open((short) (File.OBJECTS | operation));
  }

  /** The transfer of the channel with this number, if that is another channel and has one in this content. */
  static Transfer rival(Session session, short channel, File body) {
    Session other = session.card.sessions[channel];
    return other != session && other.transfer.registers[KIND] != 0 && other.ef().body() == body ? other.transfer : null;
  }

  /** A tag is of the context class, has at most three bytes, and is as short as it can be. */
  static short tagLength(byte[] data, short length) {
    if (length == 0) Refuse.length();
    short tagLength = Tlv.tagEnd(data, (short) 0, length);
    if ((data[0] & ~0x3F) != (byte) 0x80 || tagLength < 0 || tagLength > MAX_TAG_LENGTH) Refuse.data();
    if (tagLength > 1 && (data[1] == (byte) 0x80 || (data[1] >= 0 && data[1] < LEAST_LONG_TAG))) Refuse.data();
    return tagLength;
  }

  void begin(short kind, short object, short size) {
    registers[KIND] = kind;
    registers[OBJECT] = object;
    registers[SIZE] = size;
  }

  void end() {
    registers[KIND] = 0;
  }

  short object() {
    return registers[OBJECT];
  }

  short size() {
    return registers[SIZE];
  }

  short blockEnd() {
    return registers[BLOCK_END];
  }

  boolean isWriting() {
    return registers[KIND] == WRITING;
  }

  /** Whether the object is being written and lacks a block. It then lies behind the file's other objects. */
  boolean isIncomplete() {
    return isWriting() && registers[BLOCK_END] != registers[SIZE];
  }

  /** Whether the object has the tag that `data` starts with. */
  boolean hasTag(File body, byte[] data, short tagLength) {
    return object() != TAG_LIST
        && tagLength < size()
        && Util.arrayCompare(body.bytes, object(), data, (short) 0, tagLength) == 0;
  }

  /** Follows the object when one before it is taken out. */
  void closeGap(short gap, short length) {
    if (registers[OBJECT] > gap) registers[OBJECT] -= length;
  }

  /** Where in the object the block starts that P2 asks for. */
  short blockStart(byte p2, short kind) {
    if (registers[KIND] != kind) Refuse.parameters();
    if (p2 == SAME_BLOCK) return registers[BLOCK_START];
    if (registers[BLOCK_END] == registers[SIZE]) Refuse.parameters();
    return registers[BLOCK_END];
  }

  /** Notes a block, and tells whether it was the last. */
  boolean advance(short start, short length) {
    registers[BLOCK_START] = start;
    return (registers[BLOCK_END] = (short) (start + length)) == registers[SIZE];
  }
}
