package org.uiccsmith.api.javacard.framework;

import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.CardObject.Memory;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Kind;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Thrown;
import org.uiccsmith.machine.Word;

/** javacard.framework.JCSystem. */
public final class JCSystemApi {
  /** By the constants ARRAY_TYPE_BOOLEAN to ARRAY_TYPE_OBJECT, from 1. */
  private static final Kind[] ARRAY_TYPES = {Kind.BOOLEAN, Kind.BYTE, Kind.SHORT, Kind.INT, Kind.REFERENCE};

  private JCSystemApi() {}

  /** The first two numbers of the platform's version, a byte each. */
  public static short getVersion(Machine machine) {
    String platform = machine.limits.javaCard();
    return (short) (platform.charAt(0) - '0' << 8 | platform.charAt(2) - '0');
  }

  public static CardObject makeTransientBooleanArray(Machine machine, short length, byte event) {
    return machine.allocateTransient(Kind.BOOLEAN, length, event);
  }

  public static CardObject makeTransientByteArray(Machine machine, short length, byte event) {
    return machine.allocateTransient(Kind.BYTE, length, event);
  }

  public static CardObject makeTransientShortArray(Machine machine, short length, byte event) {
    return machine.allocateTransient(Kind.SHORT, length, event);
  }

  public static CardObject makeTransientObjectArray(Machine machine, short length, byte event) {
    return machine.allocateTransient(Kind.REFERENCE, length, event);
  }

  public static CardObject makeGlobalArray(Machine machine, byte type, short length) {
    Failure.ILLEGAL_VALUE.unless(type >= 1 && type <= ARRAY_TYPES.length);
    CardObject array = machine.allocateTransient(ARRAY_TYPES[type - 1], length, Memory.CLEAR_ON_RESET.ordinal());
    array.sharing = CardObject.Sharing.TEMPORARY;
    // Nothing can keep it, so its room comes back before the next command.
    machine.content.collectionWanted = true;
    return array;
  }

  public static byte isTransient(Machine machine, CardObject object) {
    return (byte) (object == null || object.element == null ? 0 : object.memory.ordinal());
  }

  public static short getAvailableMemory(Machine machine, byte type) {
    return (short) Math.min(available(machine, type), Short.MAX_VALUE);
  }

  public static void getAvailableMemory(Machine machine, CardObject array, short offset, byte type) {
    int free = available(machine, type);
    machine.heap.willWrite(machine.range(array, offset, 2), offset, 2);
    array.words[offset] = free >> 16;
    array.words[offset + 1] = (short) free;
  }

  private static int available(Machine machine, byte type) {
    Failure.ILLEGAL_VALUE.unless(type >= 0 && type < Memory.values().length);
    Memory memory = Memory.values()[type];
    int context = machine.firewall.active().context();
    return memory == Memory.PERSISTENT ? machine.heap.freePersistent() : machine.heap.freeRam(memory, context);
  }

  public static boolean isObjectDeletionSupported(Machine machine) {
    return true;
  }

  public static void requestObjectDeletion(Machine machine) {
    machine.content.collectionWanted = true;
  }

  public static void beginTransaction(Machine machine) {
    machine.heap.transaction.begin();
  }

  public static void commitTransaction(Machine machine) {
    machine.heap.transaction.commit();
  }

  public static void abortTransaction(Machine machine) {
    machine.heap.transaction.abort();
  }

  public static byte getTransactionDepth(Machine machine) {
    return (byte) (machine.heap.transaction.isOpen() ? 1 : 0);
  }

  public static short getMaxCommitCapacity(Machine machine) {
    return (short) Math.min(machine.limits.commitBuffer(), Short.MAX_VALUE);
  }

  public static short getUnusedCommitCapacity(Machine machine) {
    return (short) Math.min(machine.heap.transaction.unused(), Short.MAX_VALUE);
  }

  public static byte getAssignedChannel(Machine machine) {
    return (byte) machine.channels.assigned;
  }

  public static CardObject getAID(Machine machine) {
    return aidOf(machine, machine.content.appletOf(machine.firewall.active()));
  }

  public static CardObject getPreviousContextAID(Machine machine) {
    return aidOf(machine, machine.content.appletOf(machine.firewall.previous()));
  }

  public static CardObject lookupAID(Machine machine, CardObject array, short offset, byte length) {
    return aidOf(machine, machine.content.findApplet(machine.read(array, offset, length)));
  }

  private static CardObject aidOf(Machine machine, Applet applet) {
    return applet == null ? null : machine.heap.get(applet.aidObject());
  }

  private static Applet named(Machine machine, CardObject aid) {
    return aid == null ? null : machine.content.findApplet(AIDApi.bytesOf(machine, aid));
  }

  public static boolean isAppletActive(Machine machine, CardObject aid) {
    Applet applet = named(machine, aid);
    return applet != null && machine.channels.isActive(applet);
  }

  /** Null if there is no such server, if the client has not registered yet, or if the server throws. */
  public static CardObject getAppletShareableInterfaceObject(Machine machine, CardObject serverAid, byte parameter) {
    Applet server = named(machine, serverAid);
    CardObject client = getAID(machine);
    if (server == null || client == null) {
      return null;
    }
    // Before Java Card 3, only the first call of the object fails.
    Failure.SECURITY.unless(
        !machine.limits.hasJavaCard("3.0.1") || machine.channels.allowsCallsInto(server.owner()));
    try {
      CardObject object = machine.heap.get(server.object());
      return machine.heap.get(
          machine.invoke(object, Applet.type(), Applet.GET_SHAREABLE_OBJECT, Word.of(client), parameter));
    } catch (Thrown refusal) {
      return null;
    }
  }
}
