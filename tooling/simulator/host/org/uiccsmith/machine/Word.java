package org.uiccsmith.machine;

/**
 * A word of the stack, of an object or of an array of references. A number is a short, and everything else lies above
 * that range. So the machine always knows which it holds, and no code can forge a reference.
 */
public final class Word {
  public static final int NULL = 0x4000_0000;
  /** A local variable that nothing was stored in. */
  static final int UNSET = 0x2000_0000;
  /** `jsr` leaves this plus the number of the place to return to. It moves like a reference, and names no object. */
  static final int RETURN_ADDRESS = 0x6000_0000;

  private Word() {}

  public static int of(CardObject object) {
    return object == null ? NULL : object.reference;
  }

  static boolean isReference(int word) {
    return word >= NULL;
  }

  static boolean isNumber(int word) {
    return word <= Short.MAX_VALUE;
  }

  /** An int takes two words, the high one first. */
  static int getInt(int[] words, int at) {
    return words[at] << 16 | words[at + 1] & 0xFFFF;
  }

  static int putInt(int[] words, int at, int value) {
    words[at] = value >> 16;
    words[at + 1] = (short) value;
    return at + 2;
  }
}
