package org.uiccsmith.simulator;

import java.util.Map;
import java.util.Set;

/** What can trigger a toolkit applet (TS 102 241 6.2). */
final class Event {
  static final int UNRECOGNIZED_ENVELOPE = -1;
  static final int PROFILE_DOWNLOAD = 1;
  static final int MENU_SELECTION = 7;
  static final int HELP_REQUEST = 8;
  static final int CALL_CONTROL = 9;
  static final int TIMER_EXPIRATION = 11;
  static final int STATUS_COMMAND = 19;
  static final int DATA_AVAILABLE = 22;
  static final int CHANNEL_STATUS = 23;
  static final int LOCAL_CONNECTION = 27;
  static final int HANDLER_AVAILABLE = 123;
  static final int EXTERNAL_FILE_UPDATE = 124;
  static final int REMOTE_FILE_UPDATE = 125;
  static final int APPLICATION_DESELECT = 126;
  static final int FIRST_COMMAND = 127;
  static final int TERMINAL_APPLICATIONS = 130;
  static final int TERMINAL_CAPABILITY = 131;

  /** By their codes in an event list (TS 102 223 8.25). */
  static final Map<Integer, Integer> DOWNLOADS =
      Map.ofEntries(
          Map.entry(0x00, 12), Map.entry(0x01, 13), Map.entry(0x02, 14), Map.entry(0x03, 15), Map.entry(0x04, 16),
          Map.entry(0x05, 17), Map.entry(0x06, 18), Map.entry(0x07, 20), Map.entry(0x08, 21),
          Map.entry(0x09, DATA_AVAILABLE), Map.entry(0x0A, CHANNEL_STATUS), Map.entry(0x0B, 25), Map.entry(0x0C, 26),
          Map.entry(0x0D, LOCAL_CONNECTION), Map.entry(0x0E, 28), Map.entry(0x0F, 29), Map.entry(0x10, 34),
          Map.entry(0x13, 32), Map.entry(0x14, 128), Map.entry(0x16, 35));

  /** An applet has these by having a menu entry, a timer, a poll interval or a service. */
  static final Set<Integer> IMPLIED =
      Set.of(MENU_SELECTION, HELP_REQUEST, TIMER_EXPIRATION, STATUS_COMMAND, LOCAL_CONNECTION);

  static final Set<Integer> OF_FILES = Set.of(EXTERNAL_FILE_UPDATE, REMOTE_FILE_UPDATE);

  private static final Set<Integer> OTHERS =
      Set.of(
          UNRECOGNIZED_ENVELOPE, PROFILE_DOWNLOAD, CALL_CONTROL, HANDLER_AVAILABLE, APPLICATION_DESELECT, FIRST_COMMAND,
          TERMINAL_APPLICATIONS, TERMINAL_CAPABILITY);

  private Event() {}

  static boolean isSupported(int event) {
    return OTHERS.contains(event) || DOWNLOADS.containsValue(event);
  }

  static boolean allowsCommands(int event) {
    return event != FIRST_COMMAND && event != APPLICATION_DESELECT;
  }

  static boolean takesResponse(int event) {
    return event == UNRECOGNIZED_ENVELOPE || event == CALL_CONTROL;
  }
}
