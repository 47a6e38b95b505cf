package org.uiccsmith.api.uicc.access;

import org.uiccsmith.api.javacard.framework.AIDApi;
import org.uiccsmith.machine.Aid;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.simulator.FileView;

/** uicc.access.UICCSystem. */
public final class UICCSystemApi {
  private static final String VIEW = "uicc/access/bertlvfile/BERTLVFileView";

  private UICCSystemApi() {}

  /** For other natives. */
  public static byte[] aidIn(Machine machine, CardObject array, short offset, byte length) {
    Failure.NULL_POINTER.unless(array != null);
    Failure.ARRAY_INDEX.unless(length >= 0);
    Failure.ILLEGAL_VALUE.unless(Aid.mayHaveLength(length));
    return machine.read(array, offset, length);
  }

  public static CardObject getTheUICCView(Machine machine, byte memory) {
    return FileView.open(machine, VIEW, new byte[0], memory);
  }

  public static CardObject getTheFileView(Machine machine, CardObject aid, byte memory) {
    return FileView.open(machine, VIEW, AIDApi.bytesOf(machine, aid), memory);
  }

  public static CardObject getTheFileView(Machine machine, CardObject array, short offset, byte length, byte memory) {
    return FileView.open(machine, VIEW, aidIn(machine, array, offset, length), memory);
  }
}
