package org.uiccsmith.api.uicc.toolkit;

import java.util.Arrays;
import java.util.List;
import org.uiccsmith.api.uicc.access.UICCSystemApi;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Owner;
import org.uiccsmith.simulator.FileView;
import org.uiccsmith.simulator.Place;
import org.uiccsmith.simulator.Registration;
import org.uiccsmith.simulator.Toolkit;
import org.uiccsmith.simulator.ToolkitFailure;

/** uicc.toolkit.ToolkitRegistry. Its one field is the number of its applet. */
public final class ToolkitRegistryApi {
  public static final int FIELDS = 1;

  private ToolkitRegistryApi() {}

  private static Registration of(Machine machine, CardObject self) {
    Registration registration = Toolkit.of(machine).registration(machine.content.appletOf(new Owner(0, self.words[0])));
    ToolkitFailure.REGISTRY_ERROR.unless(registration != null);
    return registration;
  }

  public static void setEvent(Machine machine, CardObject self, short event) {
    of(machine, self).set(List.of((int) event));
  }

  public static void setEventList(Machine machine, CardObject self, CardObject events, short offset, short length) {
    of(machine, self)
        .set(Arrays.stream(machine.range(events, offset, length).words, offset, offset + length).boxed().toList());
  }

  public static void clearEvent(Machine machine, CardObject self, short event) {
    of(machine, self).clear(event);
  }

  public static boolean isEventSet(Machine machine, CardObject self, short event) {
    return of(machine, self).isSet(event);
  }

  public static byte initMenuEntry(
      Machine machine, CardObject self, CardObject text, short offset, short length,
      byte nextAction, boolean hasHelp, byte iconQualifier, short icon) {
    return (byte) of(machine, self).addItem(
        machine.read(text, offset, length), nextAction, hasHelp, iconQualifier, icon);
  }

  public static void changeMenuEntry(
      Machine machine, CardObject self, byte identifier, CardObject text, short offset, short length,
      byte nextAction, boolean hasHelp, byte iconQualifier, short icon) {
    of(machine, self).changeItem(
        identifier & 0xFF, machine.read(text, offset, length), nextAction, hasHelp, iconQualifier, icon);
  }

  public static void enableMenuEntry(Machine machine, CardObject self, byte identifier) {
    of(machine, self).enableItem(identifier & 0xFF, true);
  }

  public static void disableMenuEntry(Machine machine, CardObject self, byte identifier) {
    of(machine, self).enableItem(identifier & 0xFF, false);
  }

  public static void setMenuEntryTextAttribute(
      Machine machine, CardObject self, byte identifier, CardObject array, short offset, short length) {
    of(machine, self).styleItem(identifier & 0xFF, machine.read(array, offset, length));
  }

  public static byte allocateTimer(Machine machine, CardObject self) {
    return (byte) of(machine, self).allocateTimer();
  }

  public static void releaseTimer(Machine machine, CardObject self, byte timer) {
    of(machine, self).releaseTimer(timer);
  }

  public static byte allocateServiceIdentifier(Machine machine, CardObject self) {
    return (byte) of(machine, self).allocateService();
  }

  public static void releaseServiceIdentifier(Machine machine, CardObject self, byte service) {
    of(machine, self).releaseService(service);
  }

  public static void requestPollInterval(Machine machine, CardObject self, short seconds) {
    of(machine, self).requestPolling(seconds);
  }

  public static short getPollInterval(Machine machine, CardObject self) {
    return (short) of(machine, self).pollInterval();
  }

  public static void registerFileEvent(Machine machine, CardObject self, short event, CardObject view) {
    of(machine, self).watch(event, fileOf(machine, view), true);
  }

  public static void deregisterFileEvent(Machine machine, CardObject self, short event, CardObject view) {
    of(machine, self).watch(event, fileOf(machine, view), false);
  }

  public static void registerFileEvent(
      Machine machine, CardObject self, short event, CardObject list, short offset, short length, CardObject aid,
      short aidOffset, byte aidLength) {
    of(machine, self).watch(
        event, filesOf(machine, machine.read(list, offset, length), aid, aidOffset, aidLength), true);
  }

  public static void deregisterFileEvent(
      Machine machine, CardObject self, short event, CardObject list, short offset, short length, CardObject aid,
      short aidOffset, byte aidLength) {
    of(machine, self).watch(
        event, filesOf(machine, machine.read(list, offset, length), aid, aidOffset, aidLength), false);
  }

  private static List<Place> fileOf(Machine machine, CardObject view) {
    Failure.NULL_POINTER.unless(view != null);
    Failure.SECURITY.unless(view.type.isInterface);
    return List.of(new FileView(machine, view).place());
  }

  private static List<Place> filesOf(Machine machine, byte[] list, CardObject aid, short offset, byte length) {
    return Place.listed(aid == null ? new byte[0] : UICCSystemApi.aidIn(machine, aid, offset, length), list);
  }
}
