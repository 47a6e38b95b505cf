package org.uiccsmith.api.uicc.toolkit;

import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.simulator.Proactive;
import org.uiccsmith.simulator.Tag;
import org.uiccsmith.simulator.TlvList;

/** uicc.toolkit.EnvelopeHandler. These three serve the proactive response handler too. */
public final class EnvelopeHandlerApi {
  private EnvelopeHandlerApi() {}

  public static byte getItemIdentifier(Machine machine, CardObject self) {
    return ViewHandlerApi.listOf(machine, self).at(Tag.ITEM_IDENTIFIER).value(0, 1)[0];
  }

  public static byte getChannelIdentifier(Machine machine, CardObject self) {
    byte status = ViewHandlerApi.listOf(machine, self).at(Tag.CHANNEL_STATUS).value(0, 1)[0];
    return (byte) (status & Proactive.CHANNEL_NUMBER);
  }

  public static short getChannelStatus(Machine machine, CardObject self, byte channel) {
    TlvList list = ViewHandlerApi.listOf(machine, self);
    for (int occurrence = 1; list.find(Tag.CHANNEL_STATUS, occurrence); occurrence++) {
      if (list.value().length > 0 && (list.value()[0] & Proactive.CHANNEL_NUMBER) == channel) {
        break;
      }
    }
    return ViewHandlerApi.getValueShort(machine, self, (short) 0);
  }
}
