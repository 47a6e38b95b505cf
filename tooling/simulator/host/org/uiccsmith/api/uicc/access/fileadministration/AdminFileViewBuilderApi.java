package org.uiccsmith.api.uicc.access.fileadministration;

import org.uiccsmith.api.javacard.framework.AIDApi;
import org.uiccsmith.api.uicc.access.UICCSystemApi;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.simulator.FileView;

/** uicc.access.fileadministration.AdminFileViewBuilder. */
public final class AdminFileViewBuilderApi {
  private static final String VIEW = "uicc/access/bertlvfile/AdminBERTLVFileView";

  private AdminFileViewBuilderApi() {}

  public static CardObject getTheUICCAdminFileView(Machine machine, byte memory) {
    return FileView.open(machine, VIEW, new byte[0], memory);
  }

  public static CardObject getTheAdminFileView(Machine machine, CardObject aid, byte memory) {
    return FileView.open(machine, VIEW, AIDApi.bytesOf(machine, aid), memory);
  }

  public static CardObject getTheAdminFileView(
      Machine machine, CardObject array, short offset, byte length, byte memory) {
    return FileView.open(machine, VIEW, UICCSystemApi.aidIn(machine, array, offset, length), memory);
  }
}
