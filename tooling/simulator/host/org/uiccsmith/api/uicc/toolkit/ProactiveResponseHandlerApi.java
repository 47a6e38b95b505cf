package org.uiccsmith.api.uicc.toolkit;

import java.util.Arrays;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.simulator.Tag;
import org.uiccsmith.simulator.TlvList;

/** uicc.toolkit.ProactiveResponseHandler. */
public final class ProactiveResponseHandlerApi {
  private ProactiveResponseHandlerApi() {}

  private static TlvList at(Machine machine, CardObject self, int tag) {
    return ViewHandlerApi.listOf(machine, self).at(tag);
  }

  public static byte getGeneralResult(Machine machine, CardObject self) {
    return at(machine, self, Tag.RESULT).value(0, 1)[0];
  }

  public static short getAdditionalInformationLength(Machine machine, CardObject self) {
    return (short) Math.max(0, at(machine, self, Tag.RESULT).value().length - 1);
  }

  public static short copyAdditionalInformation(
      Machine machine, CardObject self, CardObject to, short offset, short length) {
    return ViewHandlerApi.findAndCopyValue(machine, self, (byte) Tag.RESULT, (byte) 1, (short) 1, to, offset, length);
  }

  public static short getTextStringLength(Machine machine, CardObject self) {
    return (short) Math.max(0, at(machine, self, Tag.TEXT).value().length - 1);
  }

  public static byte getTextStringCodingScheme(Machine machine, CardObject self) {
    return at(machine, self, Tag.TEXT).value(0, 1)[0];
  }

  public static short copyTextString(Machine machine, CardObject self, CardObject to, short offset) {
    TlvList list = at(machine, self, Tag.TEXT);
    machine.range(to, offset, 0);
    byte[] value = list.value();
    return machine.write(to, offset, Arrays.copyOfRange(value, Math.min(1, value.length), value.length));
  }

  public static short copyChannelData(Machine machine, CardObject self, CardObject to, short offset, short length) {
    return ViewHandlerApi.findAndCopyValue(
        machine, self, (byte) Tag.CHANNEL_DATA, (byte) 1, (short) 0, to, offset, length);
  }

  public static byte getItemIdentifier(Machine machine, CardObject self) {
    return EnvelopeHandlerApi.getItemIdentifier(machine, self);
  }

  public static byte getChannelIdentifier(Machine machine, CardObject self) {
    return EnvelopeHandlerApi.getChannelIdentifier(machine, self);
  }

  public static short getChannelStatus(Machine machine, CardObject self, byte channel) {
    return EnvelopeHandlerApi.getChannelStatus(machine, self, channel);
  }
}
