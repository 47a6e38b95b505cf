package org.uiccsmith.api.uicc.access.bertlvfile;

import java.util.Arrays;
import java.util.List;
import org.uiccsmith.api.uicc.access.FileViewApi;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.simulator.DataObjects;
import org.uiccsmith.simulator.FileView;

/** uicc.access.bertlvfile.BERTLVFileView. The first three methods return how much is left. */
public final class BERTLVFileViewApi {
  private BERTLVFileViewApi() {}

  public static int retrieveData(
      Machine machine, CardObject self, int tag, int from, CardObject to, short offset, short length) {
    machine.range(to, offset, length);
    byte[] value = new DataObjects(new FileView(machine, self)).retrieve(tag);
    DataObjects.requireInside(from >= 0 && from <= value.length - length);
    FileViewApi.give(machine, Arrays.copyOfRange(value, from, from + length), to, offset);
    return value.length - from - length;
  }

  public static int getTAGList(Machine machine, CardObject self, byte mode, CardObject to, short offset, short length) {
    machine.range(to, offset, length);
    List<Integer> tags = new DataObjects(new FileView(machine, self)).tags(mode & 0xFF, length);
    for (int i = 0; i < length; i++) {
      machine.heap.setWord(to, offset + i, tags.get(i));
    }
    return tags.size() - length;
  }

  public static int setData(
      Machine machine, CardObject self, int tag, byte mode, int size, CardObject array, short offset, short length) {
    byte[] part = machine.read(array, offset, length);
    return new DataObjects(new FileView(machine, self)).set(tag, mode & 0xFF, size, part);
  }

  public static void deleteData(Machine machine, CardObject self, int tag) {
    new DataObjects(new FileView(machine, self)).delete(tag);
  }
}
