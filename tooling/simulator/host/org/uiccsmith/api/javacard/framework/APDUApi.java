package org.uiccsmith.api.javacard.framework;

import org.uiccsmith.api.javacardx.apdu.util.APDUUtilApi;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Exchange;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Type;

/** javacard.framework.APDU. */
public final class APDUApi {
  private static final int BLOCK_OF_T0 = 258;

  private APDUApi() {}

  private static Exchange exchange(Machine machine) {
    return machine.channels.exchange();
  }

  public static CardObject getCurrentAPDU(Machine machine, Type type) {
    getCurrentAPDUBuffer(machine);
    return machine.heap.singleton(type, CardObject.Sharing.TEMPORARY);
  }

  public static CardObject getCurrentAPDUBuffer(Machine machine) {
    Failure.SECURITY.unless(exchange(machine) != null && machine.firewall.isSelectedContext());
    return machine.channels.buffer();
  }

  public static CardObject getBuffer(Machine machine, CardObject self) {
    return machine.channels.buffer();
  }

  public static byte getProtocol(Machine machine) {
    return (byte) (machine.speaksT0 ? 0 : 1);
  }

  public static short getInBlockSize(Machine machine) {
    return (short) Exchange.inBlockSize(machine);
  }

  public static short getOutBlockSize(Machine machine) {
    return (short) (machine.speaksT0 ? BLOCK_OF_T0 : Exchange.inBlockSize(machine));
  }

  public static byte getCLAChannel(Machine machine) {
    return (byte) Exchange.channelOf(machine.channels.cla);
  }

  public static void waitExtension(Machine machine) {}

  public static byte getNAD(Machine machine, CardObject self) {
    return 0;
  }

  public static byte getCurrentState(Machine machine, CardObject self) {
    return (byte) exchange(machine).state.ordinal();
  }

  public static boolean isValidCLA(Machine machine, CardObject self) {
    return APDUUtilApi.isValidCLA(machine, (byte) exchange(machine).cla());
  }

  public static boolean isCommandChainingCLA(Machine machine, CardObject self) {
    return APDUUtilApi.isCommandChainingCLA(machine, (byte) exchange(machine).cla());
  }

  public static boolean isSecureMessagingCLA(Machine machine, CardObject self) {
    return APDUUtilApi.isSecureMessagingCLA(machine, (byte) exchange(machine).cla());
  }

  public static boolean isISOInterindustryCLA(Machine machine, CardObject self) {
    return APDUUtilApi.isISOInterindustryCLA(machine, (byte) exchange(machine).cla());
  }

  public static short setIncomingAndReceive(Machine machine, CardObject self) {
    return exchange(machine).receiveFirst();
  }

  public static short receiveBytes(Machine machine, CardObject self, short offset) {
    return exchange(machine).receive(offset);
  }

  public static short getIncomingLength(Machine machine, CardObject self) {
    Failure.APDU_ILLEGAL_USE.unless(exchange(machine).isIncoming());
    return (short) exchange(machine).lc;
  }

  public static short getOffsetCdata(Machine machine, CardObject self) {
    Failure.APDU_ILLEGAL_USE.unless(exchange(machine).isIncoming());
    return (short) exchange(machine).dataOffset;
  }

  public static short setOutgoing(Machine machine, CardObject self) {
    return exchange(machine).setOutgoing();
  }

  public static short setOutgoingNoChaining(Machine machine, CardObject self) {
    return exchange(machine).setOutgoing();
  }

  public static void setOutgoingLength(Machine machine, CardObject self, short length) {
    exchange(machine).announce(length);
  }

  public static void sendBytes(Machine machine, CardObject self, short offset, short length) {
    byte[] buffer = machine.channels.buffer().bytes;
    Failure.APDU_BUFFER_BOUNDS.unless(offset >= 0 && length >= 0 && offset + length <= buffer.length);
    exchange(machine).send(buffer, offset, length);
  }

  public static void sendBytesLong(Machine machine, CardObject self, CardObject data, short offset, short length) {
    exchange(machine).send(machine.range(data, offset, length).bytes, offset, length);
    if (data != machine.channels.buffer() && length > 0) {
      exchange(machine).spoilBuffer();
    }
  }

  public static void setOutgoingAndSend(Machine machine, CardObject self, short offset, short length) {
    exchange(machine).setOutgoing();
    exchange(machine).announce(length);
    sendBytes(machine, self, offset, length);
  }
}
