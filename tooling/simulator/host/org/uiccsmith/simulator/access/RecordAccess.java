package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uiccsmith.machine.Sw;

/**
 * A view's work on a linear fixed or cyclic EF. The view has the record pointer, so its commands name records by
 * number.
 */
public final class RecordAccess {
  static final int ABSOLUTE = 0x04;
  private static final int NEXT = 0x02;
  private static final int PREVIOUS = 0x03;

  // SEARCH RECORD's modes, and the bits of an enhanced search's first byte (TS 102 221 11.1.7).
  private static final int FORWARD_FROM_NUMBER = 0x04;
  private static final int ENHANCED = 0x06;
  private static final int BACKWARD = 0x01;
  private static final int FROM_POINTER = 0x02;
  private static final int AFTER_VALUE = 0x08;

  /** No file has it. The file system is asked for it all the same, since it reports a missing right first. */
  private static final int NO_RECORD = 0xFF;

  private static final int MAX_ADDEND = 127;

  private final FileView view;
  private final Fcp ef;

  public RecordAccess(FileView view) {
    this.view = view;
    ef = view.ef();
    FileFailure.COMMAND_INCOMPATIBLE.unless(ef.hasRecords());
  }

  private int numberOf(int number, int mode) {
    FileFailure.INVALID_MODE.unless(mode >= NEXT && mode <= ABSOLUTE);
    int count = ef.recordCount();
    int pointer = view.record();
    int named =
        switch (mode) {
          case NEXT -> ef.isCyclic() && pointer == count ? 1 : pointer + 1;
          case PREVIOUS -> pointer == 0 || ef.isCyclic() && pointer == 1 ? count : pointer - 1;
          default -> number == 0 ? pointer : number;
        };
    return named < 1 || named > count ? NO_RECORD : named;
  }

  private static Command reading(int number) {
    return new Command(0, Ins.READ_RECORD, number, ABSOLUTE, Bytes.NONE);
  }

  private void requireRange(int offset, int length) {
    FileFailure.OUT_OF_RECORD_BOUNDARIES.unless(offset >= 0 && offset + length <= ef.recordLength());
  }

  public byte[] read(int number, int mode, int offset, int length) {
    int named = numberOf(number, mode);
    byte[] record = view.perform(reading(named));
    requireRange(offset, length);
    if (mode != ABSOLUTE) {
      view.pointAt(named);
    }
    return Bytes.part(record, offset, offset + length);
  }

  /** The rest of the record stays. In a cyclic file that is the oldest, which becomes the first. */
  public void update(int number, int mode, int offset, byte[] bytes) {
    int named = ef.isCyclic() ? ef.recordCount() : numberOf(number, mode);
    FileFailure.INVALID_MODE.unless(!ef.isCyclic() || mode == PREVIOUS);
    requireRange(offset, bytes.length);
    boolean isPart = bytes.length < ef.recordLength() && named != NO_RECORD;
    byte[] record = isPart ? view.performAsRuntime(reading(named)) : new byte[ef.recordLength()];
    System.arraycopy(bytes, 0, record, offset, bytes.length);
    view.perform(
        new Command(0, Ins.UPDATE_RECORD, ef.isCyclic() ? 0 : named, ef.isCyclic() ? PREVIOUS : ABSOLUTE, record));
    if (mode != ABSOLUTE) {
      view.pointAt(ef.isCyclic() ? 1 : named);
    }
  }

  /** The numbers of the records that have the pattern. The pointer moves to the first of them. */
  public List<Integer> search(int mode, int number, int indication, byte[] pattern) {
    int how = mode == ENHANCED ? indication >> Byte.SIZE : mode;
    int from = mode == ENHANCED ? indication & 0xFF : 0;
    FileFailure.INVALID_MODE.unless(mode >= FORWARD_FROM_NUMBER && mode <= ENHANCED);
    FileFailure.INVALID_MODE.unless((how & ~(BACKWARD | FROM_POINTER | AFTER_VALUE)) == FORWARD_FROM_NUMBER);
    int step = (how & BACKWARD) == 0 ? 1 : -1;
    int first = numberOf(number, (how & FROM_POINTER) == 0 ? ABSOLUTE : step > 0 ? NEXT : PREVIOUS);
    view.perform(reading(first));
    requireRange((how & AFTER_VALUE) == 0 ? from : 0, pattern.length);
    List<Integer> found = new ArrayList<>();
    for (int each = first; each >= 1 && each <= ef.recordCount(); each += step) {
      byte[] record = view.perform(reading(each));
      if (contains(record, (how & AFTER_VALUE) == 0 ? from : behind(record, from), pattern)) {
        found.add(each);
      }
    }
    if (!found.isEmpty()) {
      view.pointAt(found.get(0));
    }
    return found;
  }

  private static int behind(byte[] record, int value) {
    int at = 0;
    while (at < record.length && record[at] != (byte) value) {
      at++;
    }
    return at + 1;
  }

  private static boolean contains(byte[] record, int from, byte[] pattern) {
    for (int at = from; at + pattern.length <= record.length; at++) {
      if (Arrays.equals(record, at, at + pattern.length, pattern, 0, pattern.length)) {
        return true;
      }
    }
    return false;
  }

  /** The length of what `increase` returns. */
  public int recordLength() {
    FileFailure.COMMAND_INCOMPATIBLE.unless(ef.isCyclic());
    return ef.recordLength();
  }

  /**
   * Returns the new record. The API takes longer records than INCREASE can answer with, so the sum is made here, once
   * an INCREASE without data has got past the file's rules and failed on its length.
   */
  public byte[] increase(byte[] addend) {
    Response trial = view.attempt(new Command(Command.PROPRIETARY, Ins.INCREASE, 0, 0, Bytes.NONE));
    if (trial.sw() != Sw.WRONG_LENGTH) {
      FileFailure.check(trial);
    }
    FileFailure.OUT_OF_RECORD_BOUNDARIES.unless(addend.length <= Math.min(MAX_ADDEND, ef.recordLength()));
    byte[] sum = view.performAsRuntime(reading(1));
    int carry = 0;
    for (int i = sum.length - 1, j = addend.length - 1; i >= 0; i--, j--, carry >>= Byte.SIZE) {
      carry += (sum[i] & 0xFF) + (j < 0 ? 0 : addend[j] & 0xFF);
      sum[i] = (byte) carry;
    }
    FileFailure.MAX_VALUE_REACHED.unless(carry == 0);
    view.performAsRuntime(new Command(0, Ins.UPDATE_RECORD, 0, PREVIOUS, sum));
    view.pointAt(1);
    return sum;
  }
}
