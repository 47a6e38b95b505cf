package org.uiccsmith.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uiccsmith.machine.CardObject.Sharing;

/**
 * The packages and applets on the card. Each is loaded, installed and deleted whole or not at all (Runtime Environment
 * Specification 11).
 */
public final class Content {
  final List<CardPackage> packages = new ArrayList<>();
  final List<Applet> applets = new ArrayList<>();
  /** An applet has asked for unreachable objects to be freed. */
  public boolean collectionWanted;

  private final Machine machine;
  private int lastNumber;
  private Applet hidden;
  private Installation installation;

  private record Installation(Owner owner, CardPackage origin, byte[] aid) {}

  Content(Machine machine) {
    this.machine = machine;
  }

  void become(Content other) {
    packages.addAll(other.packages);
    applets.addAll(other.applets);
    lastNumber = other.lastNumber;
    hidden = other.hidden;
    collectionWanted = other.collectionWanted;
  }

  /** From now on neither the applet nor its package is found by AID, and others may have theirs. */
  public void hide(Applet applet) {
    hidden = applet;
  }

  CardPackage findPackage(String aid) {
    for (CardPackage each : packages) {
      if (each.name().equals(aid) && (hidden == null || each != hidden.origin())) {
        return each;
      }
    }
    return null;
  }

  public Applet findApplet(byte[] aid) {
    for (Applet each : applets) {
      if (Arrays.equals(each.aid(), aid) && each != hidden) {
        return each;
      }
    }
    return null;
  }

  /** Null for the runtime, and for an applet that has not registered yet. */
  public Applet appletOf(Owner owner) {
    for (Applet each : applets) {
      if (each.owner().applet() == owner.applet()) {
        return each;
      }
    }
    return null;
  }

  public CardPackage load(byte[] loadFile, byte[] aid) {
    Linker linker;
    try {
      linker = new Linker(new LoadFile(loadFile), lastNumber + 1);
      if (!linker.file.id.aid().equals(PackageId.HEX.formatHex(aid))) {
        throw new Stop("the CAP file is of package " + linker.file.id.aid() + ", and INSTALL named another");
      }
      linker.link(machine);
    } catch (Stop unsound) {
      throw new Refused(Sw.WRONG_DATA, unsound.describe());
    }
    CardPackage loaded = linker.linked;
    int needed = loaded.codeBytes + linker.statics.persistentBytes();
    int free = machine.heap.freePersistent();
    if (needed > free) {
      throw new Refused(Sw.NO_MEMORY, "the package needs " + needed + " bytes, and " + free + " are free");
    }
    machine.meter.write();
    lastNumber++;
    machine.heap.used += loaded.codeBytes;
    linker.statics.placeOn(machine.heap);
    packages.add(loaded);
    return loaded;
  }

  /** `data` is what the applet's `install` method gets. */
  public Applet install(CardPackage origin, String appletAid, byte[] aid, byte[] data) {
    Heap before = machine.heap.copy(machine.meter);
    Owner owner = new Owner(origin.context, ++lastNumber);
    installation = new Installation(owner, origin, aid);
    boolean done = false;
    try {
      machine.firewall.selected = owner;
      machine.enter(owner, origin.installers.get(appletAid), machine.channels.globalArray(data), 0, data.length);
      if (machine.heap.transaction.isOpen() || appletOf(owner) == null) {
        throw new Stop(
            "the install method " + (appletOf(owner) == null ? "registered no applet" : "left a transaction open"));
      }
      done = true;
      return appletOf(owner);
    } catch (Abrupt failure) {
      throw new Refused(statusOf(failure), failure.describe());
    } finally {
      installation = null;
      if (!done) {
        applets.remove(appletOf(owner));
        machine.heap = before;
      }
      machine.channels.leave(owner);
    }
  }

  private static int statusOf(Abrupt failure) {
    if (failure instanceof Thrown thrown) {
      if (thrown.isStatus() && thrown.reason != (short) Sw.OK) {
        return thrown.reason & 0xFFFF;
      }
      if (thrown.is(Failure.NO_RESOURCE) || thrown.is(Failure.NO_TRANSIENT_SPACE)) {
        return Sw.NO_MEMORY;
      }
    }
    return Sw.WRONG_DATA;
  }

  /** An applet registers once, under the AID that INSTALL gave it. `aid` is null if it names none. */
  public void register(CardObject object, byte[] aid) {
    Failure.ILLEGAL_AID.unless(installation != null && appletOf(installation.owner) == null);
    Failure.ILLEGAL_AID.unless(
        object.owner == installation.owner && (aid == null || Arrays.equals(aid, installation.aid)));
    machine.meter.write();
    CardObject name = machine.heap.place(CardObject.instance(Api.type("javacard/framework/AID")));
    name.sharing = Sharing.PERMANENT;
    name.words[0] = machine.heap.place(CardObject.holding(installation.aid)).reference;
    boolean multiSelectable = object.isA(Api.type("javacard/framework/MultiSelectable"));
    int kept = machine.heap.place(CardObject.array(Kind.REFERENCE, null, Applet.KEPT_OBJECTS)).reference;
    CardPackage origin = installation.origin;
    applets.add(
        new Applet(object.owner, origin, installation.aid, object.reference, name.reference, kept, multiSelectable));
  }

  /** Deletes applets, and with them their package unless that is null (11.3.4). */
  public void delete(List<Applet> leaving, CardPackage origin) {
    for (CardPackage other : packages) {
      if (other.libraries.contains(origin)) {
        throw new Refused(Sw.CONDITIONS_NOT_SATISFIED, "package " + other.name() + " imports it");
      }
    }
    for (Applet applet : leaving) {
      if (machine.channels.isContextActive(applet.owner().context(), -1)) {
        throw new Refused(Sw.CONDITIONS_NOT_SATISFIED, "an applet of its package is selected on another channel");
      }
    }
    for (Applet applet : leaving) {
      machine.channels.notifyOfDeletion(applet);
    }
    List<Applet> staying = new ArrayList<>(applets);
    staying.removeAll(leaving);
    List<CardPackage> remaining = new ArrayList<>(packages);
    remaining.remove(origin);
    for (CardObject object : new Reach(machine.heap, remaining, staying).objects) {
      if (leaving.contains(appletOf(object.owner)) || origin != null && object.owner.context() == origin.context) {
        throw new Refused(
            Sw.CONDITIONS_NOT_SATISFIED, "a static field or another applet refers to one of its objects");
      }
    }
    machine.meter.write();
    applets.removeAll(leaving);
    if (packages.remove(origin)) {
      machine.heap.used -= origin.codeBytes;
    }
    collect();
  }

  /** Frees what nothing can reach. It does not look at the stack, so no code may be running. */
  void collect() {
    Reach reach = new Reach(machine.heap, packages, applets);
    machine.channels.keepBuffers(reach.handles);
    machine.heap.sweep(reach.handles);
    collectionWanted = false;
  }
}
