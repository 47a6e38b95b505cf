package org.uiccsmith.machine;

/** Status words (GlobalPlatform Card Specification 11.1.3, TS 102 221 10.2.1). */
public final class Sw {
  public static final int OK = 0x9000;
  public static final int NOTHING_CHANGED = 0x6200;
  public static final int MORE_DATA = 0x62F1;
  public static final int HOST_AUTHENTICATION_FAILED = 0x6300;
  public static final int MORE_ENTRIES = 0x6310;
  public static final int MEMORY_PROBLEM = 0x6581;
  public static final int WRONG_LENGTH = 0x6700;
  public static final int CHANNEL_NOT_SUPPORTED = 0x6881;
  public static final int SECURE_MESSAGING_NOT_SUPPORTED = 0x6882;
  public static final int COMMAND_INCOMPATIBLE = 0x6981;
  public static final int SECURITY_NOT_SATISFIED = 0x6982;
  public static final int DEACTIVATED = 0x6984;
  public static final int CONDITIONS_NOT_SATISFIED = 0x6985;
  public static final int NO_EF_SELECTED = 0x6986;
  public static final int SELECTION_FAILED = 0x6999;
  public static final int WRONG_DATA = 0x6A80;
  public static final int NOT_SUPPORTED = 0x6A81;
  public static final int NOT_FOUND = 0x6A82;
  public static final int RECORD_NOT_FOUND = 0x6A83;
  public static final int NO_MEMORY = 0x6A84;
  public static final int INCORRECT_P1_P2 = 0x6A86;
  public static final int DATA_NOT_FOUND = 0x6A88;
  public static final int FILE_EXISTS = 0x6A89;
  public static final int OUTSIDE_FILE = 0x6B00;
  public static final int INS_NOT_SUPPORTED = 0x6D00;
  public static final int CLA_NOT_SUPPORTED = 0x6E00;
  public static final int UNKNOWN_FAULT = 0x6F00;
  public static final int TOOLKIT_BUSY = 0x9300;
  public static final int MAX_VALUE_REACHED = 0x9850;
  public static final int WRONG_MAC = 0x9862;

  // SW1 of the status words whose second byte varies.
  public static final int SW1_WARNING = 0x62;
  public static final int SW1_WARNING_AFTER_CHANGE = 0x63;
  public static final int SW1_WRONG_LE = 0x6C;
  public static final int SW1_COMMAND_WAITS = 0x91;

  private Sw() {}
}
