package org.uiccsmith.api.uicc.access;

import java.util.Arrays;
import java.util.List;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.simulator.FileView;
import org.uiccsmith.simulator.RecordAccess;

/** uicc.access.FileView. Each method checks its arrays before it touches a file. */
public final class FileViewApi {
  public static final int FIELDS = FileView.FIELDS;

  private FileViewApi() {}

  public static void select(Machine machine, CardObject self, short fid) {
    new FileView(machine, self).select(fid);
  }

  public static void select(Machine machine, CardObject self, byte sfi) {
    new FileView(machine, self).selectBySfi(sfi);
  }

  public static short select(Machine machine, CardObject self, short fid, CardObject to, short offset, short length) {
    machine.range(to, offset, length);
    return giveFcp(machine, new FileView(machine, self).select(fid), to, offset, length);
  }

  public static short status(Machine machine, CardObject self, CardObject to, short offset, short length) {
    machine.range(to, offset, length);
    return giveFcp(machine, new FileView(machine, self).status(), to, offset, length);
  }

  private static short giveFcp(Machine machine, byte[] fcp, CardObject to, short offset, short length) {
    return (short) (machine.write(to, offset, Arrays.copyOf(fcp, Math.min(fcp.length, length))) - offset);
  }

  public static short readBinary(
      Machine machine, CardObject self, short from, CardObject to, short offset, short length) {
    machine.range(to, offset, length);
    return give(machine, new FileView(machine, self).readBinary(from, length), to, offset);
  }

  /** Not atomically, so that more can be read than the commit buffer holds. */
  public static short give(Machine machine, byte[] bytes, CardObject to, short offset) {
    if (machine.heap.transaction.isOpen()) {
      return machine.write(to, offset, bytes);
    }
    machine.heap.willWriteNonAtomic(to, offset, bytes.length);
    System.arraycopy(bytes, 0, to.bytes, offset, bytes.length);
    return (short) (offset + bytes.length);
  }

  public static void updateBinary(
      Machine machine, CardObject self, short at, CardObject array, short offset, short length) {
    new FileView(machine, self).updateBinary(at, machine.read(array, offset, length));
  }

  public static short readRecord(Machine machine, CardObject self, short number, byte mode, short from, CardObject to,
      short offset, short length) {
    machine.range(to, offset, length);
    return give(machine, new RecordAccess(new FileView(machine, self)).read(number, mode, from, length), to, offset);
  }

  public static void updateRecord(Machine machine, CardObject self, short number, byte mode, short at, CardObject array,
      short offset, short length) {
    byte[] bytes = machine.read(array, offset, length);
    new RecordAccess(new FileView(machine, self)).update(number, mode, at, bytes);
  }

  public static short searchRecord(
      Machine machine, CardObject self, byte mode, short number, short indication,
      CardObject array, short patternOffset, short patternLength, CardObject to, short offset, short length) {
    byte[] pattern = machine.read(array, patternOffset, patternLength);
    machine.range(to, offset, length);
    List<Integer> found = new RecordAccess(new FileView(machine, self)).search(mode, number, indication, pattern);
    int count = Math.min(found.size(), length);
    for (int i = 0; i < count; i++) {
      machine.heap.setWord(to, offset + i, found.get(i));
    }
    return (short) count;
  }

  public static short increase(
      Machine machine, CardObject self, CardObject array, short from, short length, CardObject to, short offset) {
    byte[] addend = machine.read(array, from, length);
    machine.range(to, offset, 0);
    RecordAccess records = new RecordAccess(new FileView(machine, self));
    machine.range(to, offset, records.recordLength());
    return (short) (give(machine, records.increase(addend), to, offset) - offset);
  }

  public static void activateFile(Machine machine, CardObject self) {
    new FileView(machine, self).activate(true);
  }

  public static void deactivateFile(Machine machine, CardObject self) {
    new FileView(machine, self).activate(false);
  }
}
