package org.uiccsmith.api.uicc.system;

import org.uiccsmith.api.uicc.toolkit.ViewHandlerApi;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Kind;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Word;
import org.uiccsmith.simulator.TlvList;
import org.uiccsmith.simulator.ToolkitFailure;

/** uicc.system.HandlerBuilder. */
public final class HandlerBuilderApi {
  private static final byte EDIT_HANDLER = 1;
  private static final byte BER_EDIT_HANDLER = 2;
  /** The tag of a new BER-TLV handler. */
  private static final int FIRST_TAG = 0x01;

  private HandlerBuilderApi() {}

  public static CardObject buildTLVHandler(Machine machine, byte type, short capacity) {
    Failure.ILLEGAL_VALUE.unless((type == EDIT_HANDLER || type == BER_EDIT_HANDLER) && capacity >= 0);
    Failure.NO_RESOURCE.unless(TlvList.OVERHEAD + capacity <= Short.MAX_VALUE);
    CardObject array = CardObject.array(Kind.BYTE, null, TlvList.OVERHEAD + capacity);
    new TlvList(array.bytes, null).setTag(FIRST_TAG);
    CardObject handler = CardObject.instance(
        Api.type(type == EDIT_HANDLER ? "uicc/toolkit/EditHandler" : "uicc/toolkit/BERTLVEditHandler"));
    handler.words[0] = Word.of(machine.allocate(array));
    return machine.allocate(handler);
  }

  public static CardObject buildTLVHandler(
      Machine machine, byte type, short capacity, CardObject array, short offset, short length) {
    byte[] content = machine.read(array, offset, length);
    ToolkitFailure.BAD_INPUT_PARAMETER.unless(length <= capacity || capacity < 0);
    CardObject handler = buildTLVHandler(machine, type, capacity);
    ViewHandlerApi.listOf(machine, handler).append(content);
    return handler;
  }
}
