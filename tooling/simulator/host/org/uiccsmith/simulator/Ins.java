package org.uiccsmith.simulator;

/** The instructions of a UICC (TS 102 221 10.1.2, TS 102 222 6.1). */
final class Ins {
  static final int DEACTIVATE = 0x04;
  static final int TERMINAL_PROFILE = 0x10;
  static final int FETCH = 0x12;
  static final int TERMINAL_RESPONSE = 0x14;
  static final int VERIFY = 0x20;
  static final int INCREASE = 0x32;
  static final int ACTIVATE = 0x44;
  static final int MANAGE_CHANNEL = 0x70;
  static final int AUTHENTICATE = 0x88;
  static final int SELECT = 0xA4;
  static final int TERMINAL_CAPABILITY = 0xAA;
  static final int READ_BINARY = 0xB0;
  static final int READ_RECORD = 0xB2;
  static final int ENVELOPE = 0xC2;
  static final int RETRIEVE_DATA = 0xCB;
  static final int RESIZE_FILE = 0xD4;
  static final int UPDATE_BINARY = 0xD6;
  static final int SET_DATA = 0xDB;
  static final int UPDATE_RECORD = 0xDC;
  static final int CREATE_FILE = 0xE0;
  static final int DELETE_FILE = 0xE4;
  static final int STATUS = 0xF2;

  // Only the runtime may send these two. The applet's Position.java and Domain.java describe them.
  static final int POSITION = 0xFC;
  static final int SET_DOMAIN = 0xFE;

  private Ins() {}
}
