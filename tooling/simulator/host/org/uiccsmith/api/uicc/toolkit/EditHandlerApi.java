package org.uiccsmith.api.uicc.toolkit;

import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Machine;

/** uicc.toolkit.EditHandler. */
public final class EditHandlerApi {
  private EditHandlerApi() {}

  public static void clear(Machine machine, CardObject self) {
    ViewHandlerApi.listOf(machine, self).clear();
  }

  public static void appendArray(Machine machine, CardObject self, CardObject array, short offset, short length) {
    ViewHandlerApi.listOf(machine, self).append(machine.read(array, offset, length));
  }

  public static void appendTLV(
      Machine machine, CardObject self, byte tag, CardObject array, short offset, short length) {
    ViewHandlerApi.listOf(machine, self).append(tag, machine.read(array, offset, length));
  }

  public static void appendTLV(Machine machine, CardObject self, byte tag, byte value) {
    ViewHandlerApi.listOf(machine, self).append(tag, new byte[] {value});
  }

  public static void appendTLV(Machine machine, CardObject self, byte tag, short value) {
    ViewHandlerApi.listOf(machine, self).append(tag, bytesOf(value));
  }

  public static void appendTLV(Machine machine, CardObject self, byte tag, byte first, byte second) {
    ViewHandlerApi.listOf(machine, self).append(tag, new byte[] {first, second});
  }

  public static void appendTLV(Machine machine, CardObject self, byte tag, byte first, short second) {
    ViewHandlerApi.listOf(machine, self).append(tag, new byte[] {first}, bytesOf(second));
  }

  public static void appendTLV(Machine machine, CardObject self, byte tag, short first, short second) {
    ViewHandlerApi.listOf(machine, self).append(tag, bytesOf(first), bytesOf(second));
  }

  public static void appendTLV(
      Machine machine, CardObject self, byte tag, byte first, CardObject array, short offset, short length) {
    ViewHandlerApi.listOf(machine, self).append(tag, new byte[] {first}, machine.read(array, offset, length));
  }

  public static void appendTLV(
      Machine machine, CardObject self, byte tag,
      CardObject first, short firstOffset, short firstLength, CardObject second, short secondOffset,
      short secondLength) {
    ViewHandlerApi.listOf(machine, self)
        .append(tag, machine.read(first, firstOffset, firstLength), machine.read(second, secondOffset, secondLength));
  }

  private static byte[] bytesOf(short value) {
    return new byte[] {(byte) (value >> Byte.SIZE), (byte) value};
  }
}
