package org.uiccsmith.machine;

/** An AID is its provider's identifier (RID), and up to 11 bytes more (ISO/IEC 7816-5). */
public final class Aid {
  public static final int RID_LENGTH = 5;
  private static final int MAX_LENGTH = 16;

  private Aid() {}

  public static boolean mayHaveLength(int length) {
    return length >= RID_LENGTH && length <= MAX_LENGTH;
  }
}
