package org.uiccsmith.api.uicc.toolkit;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Stop;
import org.uiccsmith.simulator.TlvList;
import org.uiccsmith.simulator.Toolkit;
import org.uiccsmith.simulator.ToolkitFailure;

/**
 * uicc.toolkit.ViewHandler. A handler from HandlerBuilder has one field, its array. The system handlers have theirs in
 * the runtime.
 */
public final class ViewHandlerApi {
  public static final int FIELDS = 1;

  private static final byte NOT_FOUND = 0;
  private static final byte FOUND_REQUIRED = 1;
  private static final byte FOUND_NOT_REQUIRED = 2;

  private ViewHandlerApi() {}

  /** For other natives. Fails for a system handler that is not available. */
  public static TlvList listOf(Machine machine, CardObject handler) {
    Failure.NULL_POINTER.unless(handler != null);
    machine.firewall.checkUse(handler);
    if (handler.type.isInterface && handler.sharing != CardObject.Sharing.TEMPORARY) {
      CardObject array = machine.heap.get(handler.words[0]);
      return new TlvList(array.bytes, () -> machine.heap.willWriteNonAtomic(array, 0, 1));
    }
    Toolkit toolkit = Toolkit.of(machine);
    return switch (handler.type.name) {
      case "uicc/toolkit/EnvelopeHandler" -> toolkit.turn().envelope();
      case "uicc/toolkit/EnvelopeResponseHandler" -> toolkit.turn().envelopeResponse();
      case "uicc/toolkit/ProactiveHandler" -> toolkit.turn().command();
      case "uicc/toolkit/ProactiveResponseHandler" -> toolkit.turn().response();
      case "uicc/toolkit/BERTLVViewHandler" -> toolkit.capability();
      default -> throw new Stop("the simulator takes no handler of an applet's own class");
    };
  }

  /** For other natives: the runtime's one handler of an interface, if it is available. */
  public static CardObject system(Machine machine, String name) {
    CardObject handler = machine.heap.singleton(Api.type("uicc/toolkit/" + name), CardObject.Sharing.TEMPORARY);
    listOf(machine, handler);
    return handler;
  }

  public static short getLength(Machine machine, CardObject self) {
    return (short) listOf(machine, self).length();
  }

  public static short getCapacity(Machine machine, CardObject self) {
    return (short) listOf(machine, self).capacity();
  }

  public static short copy(Machine machine, CardObject self, CardObject to, short offset, short length) {
    byte[] content = listOf(machine, self).content();
    machine.range(to, offset, length);
    ToolkitFailure.OUT_OF_TLV_BOUNDARIES.unless(length <= content.length);
    return machine.write(to, offset, Arrays.copyOf(content, length));
  }

  public static byte findTLV(Machine machine, CardObject self, byte tag, byte occurrence) {
    TlvList list = listOf(machine, self);
    ToolkitFailure.BAD_INPUT_PARAMETER.unless(occurrence != 0);
    return !list.find(tag, occurrence & 0xFF) ? NOT_FOUND : list.isRequired() ? FOUND_REQUIRED : FOUND_NOT_REQUIRED;
  }

  public static short getValueLength(Machine machine, CardObject self) {
    return (short) listOf(machine, self).value().length;
  }

  public static byte getValueByte(Machine machine, CardObject self, short from) {
    return listOf(machine, self).value(from, 1)[0];
  }

  public static short getValueShort(Machine machine, CardObject self, short from) {
    return ByteBuffer.wrap(listOf(machine, self).value(from, Short.BYTES)).getShort();
  }

  public static short copyValue(
      Machine machine, CardObject self, short from, CardObject to, short offset, short length) {
    TlvList list = listOf(machine, self);
    machine.range(to, offset, length);
    return machine.write(to, offset, list.value(from, length));
  }

  public static byte compareValue(
      Machine machine, CardObject self, short from, CardObject other, short offset, short length) {
    TlvList list = listOf(machine, self);
    byte[] compared = machine.read(other, offset, length);
    return (byte) Integer.signum(Arrays.compare(list.value(from, length), compared));
  }

  public static short findAndCopyValue(Machine machine, CardObject self, byte tag, CardObject to, short offset) {
    return copyValue(machine, self, (short) 0, to, offset, lengthOfFirst(machine, self, tag, to, offset));
  }

  public static byte findAndCompareValue(Machine machine, CardObject self, byte tag, CardObject other, short offset) {
    return compareValue(machine, self, (short) 0, other, offset, lengthOfFirst(machine, self, tag, other, offset));
  }

  /** A wrong array is reported before a missing object. */
  private static short lengthOfFirst(Machine machine, CardObject self, byte tag, CardObject array, short offset) {
    TlvList list = listOf(machine, self).at(tag);
    machine.range(array, offset, 0);
    return (short) list.value().length;
  }

  public static short findAndCopyValue(
      Machine machine, CardObject self, byte tag, byte occurrence, short from, CardObject to, short offset,
      short length) {
    findTLV(machine, self, tag, occurrence);
    return copyValue(machine, self, from, to, offset, length);
  }

  public static byte findAndCompareValue(
      Machine machine, CardObject self, byte tag, byte occurrence, short from, CardObject other, short offset,
      short length) {
    findTLV(machine, self, tag, occurrence);
    return compareValue(machine, self, from, other, offset, length);
  }
}
