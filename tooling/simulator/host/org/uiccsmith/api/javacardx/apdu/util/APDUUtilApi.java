package org.uiccsmith.api.javacardx.apdu.util;

import org.uiccsmith.machine.Exchange;
import org.uiccsmith.machine.Machine;

/** javacardx.apdu.util.APDUUtil: the class byte of ISO/IEC 7816-4 5.4.1. jCardSim's answers false to everything. */
public final class APDUUtilApi {
  private static final int CHAINING = 0x10;

  private APDUUtilApi() {}

  public static byte getCLAChannel(Machine machine, byte cla) {
    return (byte) Exchange.channelOf(cla & 0xFF);
  }

  public static boolean isValidCLA(Machine machine, byte cla) {
    return Exchange.isValidClass(cla & 0xFF);
  }

  public static boolean isCommandChainingCLA(Machine machine, byte cla) {
    return isValidCLA(machine, cla) && (cla & CHAINING) != 0;
  }

  /** The classes of channels 4 to 19 have the bit elsewhere. */
  public static boolean isSecureMessagingCLA(Machine machine, byte cla) {
    return isValidCLA(machine, cla) && (cla & ((cla & 0x40) == 0 ? 0x0C : 0x20)) != 0;
  }

  public static boolean isISOInterindustryCLA(Machine machine, byte cla) {
    return cla >= 0;
  }
}
