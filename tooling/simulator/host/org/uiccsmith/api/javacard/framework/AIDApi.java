package org.uiccsmith.api.javacard.framework;

import java.util.Arrays;
import org.uiccsmith.machine.Aid;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Word;

/** javacard.framework.AID. Its one field is the array of its bytes. */
public final class AIDApi {
  public static final int FIELDS = 1;

  private AIDApi() {}

  /** For other natives. */
  public static byte[] bytesOf(Machine machine, CardObject aid) {
    Failure.NULL_POINTER.unless(aid != null);
    machine.firewall.checkUse(aid);
    return machine.heap.get(aid.words[0]).bytes;
  }

  public static void init(Machine machine, CardObject self, CardObject array, short offset, byte length) {
    Failure.ILLEGAL_VALUE.unless(Aid.mayHaveLength(length));
    machine.heap.setWord(self, 0, Word.of(machine.allocate(CardObject.holding(machine.read(array, offset, length)))));
  }

  public static byte getBytes(Machine machine, CardObject self, CardObject to, short offset) {
    return getPartialBytes(machine, self, (short) 0, to, offset, (byte) 0);
  }

  /** A length of 0 asks for all the rest. */
  public static byte getPartialBytes(
      Machine machine, CardObject self, short from, CardObject to, short offset, byte length) {
    byte[] own = bytesOf(machine, self);
    Failure.ARRAY_INDEX.unless(from >= 0 && from <= own.length && length >= 0);
    int count = length == 0 ? own.length - from : Math.min(length, own.length - from);
    machine.write(to, offset, Arrays.copyOfRange(own, from, from + count));
    return (byte) count;
  }

  public static boolean equals(Machine machine, CardObject self, CardObject other) {
    if (other == null) {
      return false;
    }
    machine.firewall.checkUse(other);
    return other.isA(Api.type("javacard/framework/AID"))
        && Arrays.equals(bytesOf(machine, self), bytesOf(machine, other));
  }

  public static boolean equals(Machine machine, CardObject self, CardObject array, short offset, byte length) {
    return array != null && Arrays.equals(bytesOf(machine, self), machine.read(array, offset, length));
  }

  public static boolean partialEquals(Machine machine, CardObject self, CardObject array, short offset, byte length) {
    return array != null && startsWith(bytesOf(machine, self), machine.read(array, offset, length));
  }

  public static boolean RIDEquals(Machine machine, CardObject self, CardObject other) {
    return other != null && startsWith(bytesOf(machine, self), Arrays.copyOf(bytesOf(machine, other), Aid.RID_LENGTH));
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return prefix.length <= bytes.length && Arrays.equals(Arrays.copyOf(bytes, prefix.length), prefix);
  }
}
