package org.uiccsmith.simulator;

/** The types of proactive commands and the devices that the runtime knows (TS 102 223 9.4 and 8.7). */
public final class Proactive {
  public static final int MORE_TIME = 0x02;
  public static final int POLL_INTERVAL = 0x03;
  public static final int POLLING_OFF = 0x04;
  public static final int SET_UP_EVENT_LIST = 0x05;
  public static final int DISPLAY_TEXT = 0x21;
  public static final int GET_INKEY = 0x22;
  public static final int GET_INPUT = 0x23;
  public static final int SET_UP_MENU = 0x25;
  public static final int TIMER_MANAGEMENT = 0x27;
  public static final int OPEN_CHANNEL = 0x40;
  public static final int CLOSE_CHANNEL = 0x41;
  public static final int RECEIVE_DATA = 0x42;
  public static final int SEND_DATA = 0x43;
  public static final int DECLARE_SERVICE = 0x47;
  public static final int LSI_COMMAND = 0x79;

  public static final int DISPLAY = 0x02;
  /** Plus the channel's number. */
  public static final int CHANNEL = 0x20;

  public static final int UICC = 0x81;
  public static final int TERMINAL = 0x82;

  /** The bits of a channel status that hold the channel's number (8.56). */
  public static final int CHANNEL_NUMBER = 0x07;

  /** Of a command's objects. With its tag and length, that is the most that FETCH can return. */
  static final int MAX_LENGTH = 253;

  /** One command is under way at a time, so all have this number. */
  private static final int NUMBER = 1;

  private Proactive() {}

  /** The two objects that start every command. */
  public static byte[] header(int type, int qualifier, int destination) {
    return Bytes.join(
        Bytes.tlv(Tag.REQUIRED | Tag.COMMAND_DETAILS, Bytes.of(NUMBER, type, qualifier)),
        Bytes.tlv(Tag.REQUIRED | Tag.DEVICES, Bytes.of(UICC, destination)));
  }
}
