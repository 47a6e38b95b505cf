package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Word;

/** A view's work on a BER-TLV EF (TS 102 221 11.3). */
public final class DataObjects {
  private static final int FIRST_BLOCK = 0x80;
  private static final int NEXT_BLOCK = 0x00;
  private static final int TAG_LIST = 0x5C;
  private static final int MAX_ANSWER = 256;

  /** When writing, the object so far and its bytes still to come. When listing, null and the tags still to come. */
  record Transfer(byte[] object, int left) {}

  private final FileView view;
  private final Map<Integer, Transfer> transfers;
  private final int key;

  public DataObjects(FileView view) {
    this.view = view;
    view.ef();
    transfers = view.registry.views.transfers;
    key = Word.of(view.object);
  }

  private static byte[] shortest(int value) {
    return Bytes.number(value, value > 0xFFFF ? 3 : value > 0xFF ? 2 : 1);
  }

  private static byte[] coded(int tag) {
    FileFailure.INVALID_TAG_VALUE.unless(tag > 0 && tag <= 0xFFFFFF && tag != TAG_LIST);
    return shortest(tag);
  }

  /** The value alone. */
  public byte[] retrieve(int tag) {
    transfers.remove(key);
    return valueOf(coded(tag));
  }

  /** The first block tells how many follow, and those must come in the same session. */
  private byte[] valueOf(byte[] tag) {
    List<Command> blocks =
        new ArrayList<>(List.of(new Command(Command.PROPRIETARY, Ins.RETRIEVE_DATA, 0, FIRST_BLOCK, tag)));
    Response response = FileFailure.check(view.attempt(blocks.get(0)));
    if (response.sw() == Sw.MORE_DATA) {
      Fields header = new Fields(response.data());
      header.take(tag.length);
      int sizeBytes = header.number(1) & Byte.MAX_VALUE;
      int whole = tag.length + 1 + sizeBytes + header.number(sizeBytes);
      for (int left = whole - MAX_ANSWER; left > 0; left -= MAX_ANSWER) {
        blocks.add(new Command(Command.PROPRIETARY, Ins.RETRIEVE_DATA, 0, NEXT_BLOCK, Bytes.NONE));
      }
    }
    Fields object = new Fields(blocks.size() == 1 ? response.data() : view.perform(blocks.toArray(Command[]::new)));
    object.take(tag.length);
    return object.berValue();
  }

  public static void requireInside(boolean condition) {
    FileFailure.OUT_OF_DATA_BOUNDARIES.unless(condition);
  }

  /** The tags that have not been listed yet, of which `count` are taken now. */
  public List<Integer> tags(int mode, int count) {
    List<Integer> tags = new ArrayList<>();
    for (Fields list = new Fields(valueOf(Bytes.of(TAG_LIST))); list.hasMore(); ) {
      tags.add(list.tag());
    }
    int left = mode == FIRST_BLOCK ? tags.size() : Math.min(resumed(mode, false).left(), tags.size());
    requireInside(count <= left);
    transfers.put(key, new Transfer(null, left - count));
    return tags.subList(tags.size() - left, tags.size());
  }

  private Transfer resumed(int mode, boolean isWriting) {
    Transfer transfer = transfers.get(key);
    FileFailure.INVALID_MODE.unless(mode == NEXT_BLOCK && transfer != null && transfer.left() > 0);
    FileFailure.INVALID_MODE.unless(isWriting == (transfer.object() != null));
    return transfer;
  }

  /** Returns how many bytes of the value are still to come. */
  public int set(int tag, int mode, int length, byte[] part) {
    byte[] size = Bytes.join(length < 0x80 ? Bytes.NONE : Bytes.of(0x80 | shortest(length).length), shortest(length));
    Transfer before = mode == FIRST_BLOCK ? new Transfer(Bytes.join(coded(tag), size), length) : resumed(mode, true);
    requireInside(part.length <= before.left());
    Transfer after = new Transfer(Bytes.join(before.object(), part), before.left() - part.length);
    transfers.put(key, after);
    if (after.left() == 0) {
      store(after.object());
    }
    return after.left();
  }

  public void delete(int tag) {
    transfers.remove(key);
    store(coded(tag));
  }

  private void store(byte[] bytes) {
    List<Command> blocks = new ArrayList<>();
    for (int from = 0; from < bytes.length; from += NativeFiles.MAX_BLOCK) {
      byte[] block = Bytes.part(bytes, from, Math.min(from + NativeFiles.MAX_BLOCK, bytes.length));
      blocks.add(new Command(Command.PROPRIETARY, Ins.SET_DATA, 0, from == 0 ? FIRST_BLOCK : NEXT_BLOCK, block));
    }
    view.perform(blocks.toArray(Command[]::new));
  }
}
