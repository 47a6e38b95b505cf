package org.uiccsmith.api.javacard.framework;

import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Thrown;

/** javacard.framework.Applet, for the methods that an applet does not override. */
public final class AppletApi {
  private AppletApi() {}

  public static void install(Machine machine, CardObject data, short offset, byte length) {
    throw new Thrown(Failure.ISO.type(), Sw.NOT_SUPPORTED);
  }

  public static void register(Machine machine, CardObject self) {
    machine.content.register(self, null);
  }

  public static void register(Machine machine, CardObject self, CardObject aid, short offset, byte length) {
    machine.content.register(self, machine.read(aid, offset, length));
  }

  public static boolean select(Machine machine, CardObject self) {
    return true;
  }

  public static void deselect(Machine machine, CardObject self) {}

  public static boolean selectingApplet(Machine machine, CardObject self) {
    return machine.channels.selecting && machine.firewall.selected() == self.owner;
  }

  public static boolean reSelectingApplet(Machine machine) {
    return machine.channels.reselecting;
  }

  public static CardObject getShareableInterfaceObject(
      Machine machine, CardObject self, CardObject client, byte parameter) {
    return null;
  }
}
