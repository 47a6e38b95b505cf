package org.uiccsmith.card;

/** Status words (TS 102 221 10.2.1, TS 102 222, TS 31.102 7.3). */
final class Sw {
  static final short OK = (short) 0x9000;
  static final short END_REACHED = 0x6282;
  static final short SELECTED_DEACTIVATED = 0x6283;
  static final short SELECTED_TERMINATED = 0x6285;
  static final short MORE_DATA_AVAILABLE = 0x62F1;
  static final short TRIES_LEFT = 0x63C0;
  static final short MORE_DATA_EXPECTED = 0x63F1;
  static final short MEMORY_FAILURE = 0x6581;
  static final short WRONG_LENGTH = 0x6700;
  static final short CHANNEL_NOT_SUPPORTED = 0x6881;
  static final short SECURE_MESSAGING_NOT_SUPPORTED = 0x6882;
  static final short WRONG_STRUCTURE = 0x6981;
  static final short SECURITY_NOT_SATISFIED = 0x6982;
  static final short KEY_BLOCKED = 0x6983;
  static final short DATA_INVALIDATED = 0x6984;
  static final short CONDITIONS_NOT_SATISFIED = 0x6985;
  static final short NO_EF_SELECTED = 0x6986;
  static final short WRONG_DATA = 0x6A80;
  static final short FUNCTION_NOT_SUPPORTED = 0x6A81;
  static final short FILE_NOT_FOUND = 0x6A82;
  static final short RECORD_NOT_FOUND = 0x6A83;
  static final short NO_MEMORY = 0x6A84;
  static final short INCORRECT_P1_P2 = 0x6A86;
  static final short DATA_NOT_FOUND = 0x6A88;
  static final short FILE_EXISTS = 0x6A89;
  static final short AID_EXISTS = 0x6A8A;
  static final short WRONG_P1_P2 = 0x6B00;
  static final short INS_NOT_SUPPORTED = 0x6D00;
  static final short CLA_NOT_SUPPORTED = 0x6E00;
  static final short UNKNOWN_FAULT = 0x6F00;
  static final short MAXIMUM_REACHED = (short) 0x9850;
  static final short WRONG_MAC = (short) 0x9862;
  static final short CONTEXT_NOT_SUPPORTED = (short) 0x9864;

  private Sw() {}
}
