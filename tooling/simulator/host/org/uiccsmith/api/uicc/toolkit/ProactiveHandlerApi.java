package org.uiccsmith.api.uicc.toolkit;

import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.simulator.Proactive;
import org.uiccsmith.simulator.Tag;
import org.uiccsmith.simulator.TlvList;
import org.uiccsmith.simulator.Toolkit;
import org.uiccsmith.simulator.ToolkitFailure;
import org.uiccsmith.simulator.Turn;

/** uicc.toolkit.ProactiveHandler. */
public final class ProactiveHandlerApi {
  private ProactiveHandlerApi() {}

  public static void init(Machine machine, CardObject self, byte type, byte qualifier, byte destination) {
    start(machine, self, type, qualifier, destination);
  }

  private static TlvList start(Machine machine, CardObject self, int type, int qualifier, int destination) {
    TlvList list = ViewHandlerApi.listOf(machine, self);
    list.clear();
    list.append(Proactive.header(type, qualifier, destination));
    return list;
  }

  /** An empty text has no coding scheme (TS 102 223 8.15). */
  private static TlvList startWithText(
      Machine machine, CardObject self, int type, int qualifier, byte coding, byte[] text) {
    TlvList list =
        start(machine, self, type, qualifier, type == Proactive.DISPLAY_TEXT ? Proactive.DISPLAY : Proactive.TERMINAL);
    ToolkitFailure.HANDLER_OVERFLOW.unless(text.length < TlvList.MAX_VALUE);
    list.append(Tag.REQUIRED | Tag.TEXT, text.length == 0 ? text : new byte[] {coding}, text);
    return list;
  }

  public static void initDisplayText(
      Machine machine, CardObject self, byte qualifier, byte coding, CardObject text, short offset, short length) {
    startWithText(machine, self, Proactive.DISPLAY_TEXT, qualifier, coding, machine.read(text, offset, length));
  }

  public static void initGetInkey(
      Machine machine, CardObject self, byte qualifier, byte coding, CardObject text, short offset, short length) {
    startWithText(machine, self, Proactive.GET_INKEY, qualifier, coding, machine.read(text, offset, length));
  }

  public static void initGetInput(
      Machine machine, CardObject self, byte qualifier, byte coding, CardObject text, short offset, short length,
      short least, short most) {
    startWithText(machine, self, Proactive.GET_INPUT, qualifier, coding, machine.read(text, offset, length))
        .append(Tag.REQUIRED | Tag.RESPONSE_LENGTH, new byte[] {(byte) least, (byte) most});
  }

  public static void initCloseChannel(Machine machine, CardObject self, byte channel) {
    start(machine, self, Proactive.CLOSE_CHANNEL, 0, Proactive.CHANNEL | channel);
  }

  public static void initMoreTime(Machine machine, CardObject self) {
    start(machine, self, Proactive.MORE_TIME, 0, Proactive.TERMINAL);
  }

  /** No object of the response is current afterwards. */
  public static byte send(Machine machine, CardObject self) {
    Turn turn = Toolkit.of(machine).turn();
    turn.send();
    try {
      return turn.response().at(Tag.RESULT).value(0, 1)[0];
    } finally {
      turn.response().find(Tag.RESULT, 0);
    }
  }
}
