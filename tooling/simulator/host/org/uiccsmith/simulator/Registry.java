package org.uiccsmith.simulator;

import static org.uiccsmith.simulator.Bytes.hex;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.CardPackage;
import org.uiccsmith.machine.Census;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Refused;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Type;

/** The packages and applets that the card manager lists. Each change is noted in the journal. */
final class Registry {
  /** Security domain, DAP verification, delegated management and mandated DAP. */
  private static final int DOMAIN_PRIVILEGES = 0xE1;

  /** Null unless an applet stands for the card's own file system. */
  NativeFiles nativeFiles;

  final Toolkit toolkit;
  final FileViews views;

  private final Machine machine;
  private final Journal journal;
  private final Map<String, CardPackage> packages = new LinkedHashMap<>();
  private final Map<String, Instance> instances = new LinkedHashMap<>();

  Registry(Machine machine, Journal journal) {
    this.machine = machine;
    this.journal = journal;
    toolkit = new Toolkit(machine, this);
    views = new FileViews(machine, this);
  }

  void become(Registry other) {
    packages.putAll(other.packages);
    instances.putAll(other.instances);
    nativeFiles = other.nativeFiles == null ? null : other.nativeFiles.copyFor(machine);
    toolkit.become(other.toolkit);
    views.become(other.views);
  }

  Collection<Instance> instances() {
    return instances.values();
  }

  Collection<CardPackage> packages() {
    return packages.values();
  }

  Instance instance(byte[] aid) {
    Refusal.unless(instances.containsKey(hex(aid)), Sw.DATA_NOT_FOUND);
    return instances.get(hex(aid));
  }

  /** By its AID in hex. */
  boolean isSelectable(String aid) {
    return instances.containsKey(aid) && instances.get(aid).isSelectable();
  }

  /** The listed applet whose code runs, or null. */
  Instance running() {
    Applet applet = machine.content.appletOf(machine.firewall.active());
    Instance listed = applet == null ? null : instances.get(hex(applet.aid()));
    return listed != null && listed.applet() == applet ? listed : null;
  }

  /** The applet that a reset selects, or null for the card manager. */
  Applet defaultApplet() {
    for (Instance each : instances()) {
      if ((each.privileges() & Instance.CARD_RESET) != 0) {
        return each.isSelectable() ? each.applet() : null;
      }
    }
    return nativeFiles == null ? null : nativeFiles.applet;
  }

  /** Changes whenever a package, an applet or any persistent value of an applet does. */
  String digest(Census census) {
    byte[] listed = toolkit.entries.digest().getBytes(StandardCharsets.US_ASCII);
    for (Instance each : instances()) {
      listed = Bytes.join(listed, each.aid(), Bytes.of(each.privileges(), each.state()));
    }
    return hex(census.digest(listed));
  }

  void requireUnused(byte[] aid) {
    boolean used = packages.containsKey(hex(aid)) || instances.containsKey(hex(aid));
    Refusal.unless(!used && !Arrays.equals(aid, CardManager.AID), Sw.CONDITIONS_NOT_SATISFIED);
  }

  boolean hasPackage(byte[] aid) {
    return packages.containsKey(hex(aid));
  }

  void load(byte[] packageAid, byte[] loadFile) {
    requireUnused(packageAid);
    try {
      packages.put(hex(packageAid), machine.content.load(loadFile, packageAid));
    } catch (Refused refused) {
      throw explained(refused);
    }
    journal.note(Journal.LOAD, packageAid, loadFile);
  }

  /** A card answers with a status word alone. The reason is kept for whoever asks the simulator. */
  private Refusal explained(Refused refused) {
    machine.meter.fault = refused.getMessage();
    return new Refusal(refused.sw);
  }

  /** The privileges come into force when the instance is made selectable. */
  void install(byte[] packageAid, byte[] appletAid, byte[] aid, int privileges, byte[] field) {
    CardPackage origin = packages.get(hex(packageAid));
    Refusal.unless(origin != null && origin.appletAids().contains(hex(appletAid)), Sw.DATA_NOT_FOUND);
    requireUnused(aid);
    Refusal.unless(nativeFiles == null || !nativeFiles.hasApplication(aid), Sw.CONDITIONS_NOT_SATISFIED);
    InstallParameters parameters = new InstallParameters(field);
    byte[] data = parameters.forApplet(aid, privileges);
    requireNoSuspendedApplet();
    Entries before = toolkit.entries.snapshot();
    if (parameters.toolkit != null) {
      toolkit.entries.add(hex(aid), parameters.toolkit);
    }
    views.grant(aid, parameters.domains);
    journal.noteAttempt(Journal.INSTALL, packageAid, appletAid, aid, Bytes.of(privileges), field);
    try {
      Applet applet = machine.content.install(origin, hex(appletAid), aid, data);
      instances.put(hex(aid), new Instance(applet, 0, Instance.INSTALLED));
    } catch (Refused refused) {
      throw explained(refused);
    } finally {
      if (!instances.containsKey(hex(aid))) {
        toolkit.entries.become(before);
      }
    }
    journal.succeeded();
  }

  /** Installing and deleting move objects, which the frames of an applet that waits for the terminal may name. */
  private void requireNoSuspendedApplet() {
    if (machine.channels.isSuspended()) {
      machine.meter.fault = "a toolkit applet is waiting for the terminal";
      throw new Refusal(Sw.CONDITIONS_NOT_SATISFIED);
    }
  }

  /** A locked applet keeps the rest of its state (Card Specification 5.3.1.3). */
  void setLocked(Instance instance, boolean locked) {
    Refusal.unless(locked != ((instance.state() & Instance.LOCKED) != 0), Sw.CONDITIONS_NOT_SATISFIED);
    machine.meter.write();
    replace(instance.with(instance.privileges(), instance.state() ^ Instance.LOCKED));
    journal.note(Journal.LOCK, instance.aid(), Bytes.of(locked ? 1 : 0));
  }

  void makeSelectable(Instance instance, int privileges) {
    Refusal.unless(instance.state() == Instance.INSTALLED, Sw.CONDITIONS_NOT_SATISFIED);
    replace(instance.with(privileges, Instance.SELECTABLE));
    journal.note(Journal.MAKE_SELECTABLE, instance.aid(), Bytes.of(privileges));
  }

  void replace(Instance changed) {
    instances.put(hex(changed.aid()), changed);
  }

  /** Card Reset has one holder, which keeps it while it is locked (Card Specification 6.6.2). */
  boolean managerHasCardReset() {
    for (Instance each : instances()) {
      if ((each.privileges() & Instance.CARD_RESET) != 0) {
        return false;
      }
    }
    return nativeFiles == null;
  }

  /** Comes before `install` and `makeSelectable`, except in a replay: a saved card keeps what it was granted. */
  int grantable(int privileges) {
    Refusal.unless((privileges & DOMAIN_PRIVILEGES) == 0, Sw.WRONG_DATA);
    Refusal.unless((privileges & Instance.CARD_RESET) == 0 || managerHasCardReset(), Sw.CONDITIONS_NOT_SATISFIED);
    return privileges;
  }

  void delete(byte[] aid, boolean withInstances) {
    Refusal.unless(!Arrays.equals(aid, CardManager.AID), Sw.CONDITIONS_NOT_SATISFIED);
    CardPackage origin = packages.get(hex(aid));
    List<Applet> leaving = new ArrayList<>();
    for (Instance each : origin == null ? List.of(instance(aid)) : instances()) {
      if (origin == null || each.applet().origin() == origin) {
        leaving.add(each.applet());
      }
    }
    Refusal.unless(origin == null || withInstances || leaving.isEmpty(), Sw.CONDITIONS_NOT_SATISFIED);
    requireNoSuspendedApplet();
    journal.noteAttempt(Journal.DELETE, aid);
    try {
      machine.content.delete(leaving, origin);
    } catch (Refused refused) {
      throw explained(refused);
    }
    journal.succeeded();
    packages.remove(hex(aid));
    for (Applet each : leaving) {
      instances.remove(hex(each.aid()));
      toolkit.remove(each);
    }
  }

  /** Takes an applet and its package off the lists, to stand for the card's own file system from now on. */
  void makeNative(byte[] aid, byte[] keys, byte[] family) {
    Applet applet = instance(aid).applet();
    instances.remove(hex(aid));
    packages.remove(applet.origin().name());
    machine.content.hide(applet);
    nativeFiles = new NativeFiles(machine, applet, keys, new Family(family));
    machine.apiFamilies.add("uicc");
    journal.note(Journal.MAKE_NATIVE, aid, keys, family);
  }

  private static Type application() {
    return Api.type("org/globalplatform/Application");
  }

  Instance requirePersonalisable(Instance instance) {
    Refusal.unless(machine.heap.get(instance.applet().object()).isA(application()), Sw.CONDITIONS_NOT_SATISFIED);
    return instance;
  }

  /** Returns the status word. */
  int personalise(Instance instance, byte[] command) {
    journal.note(Journal.PERSONALISE, instance.aid(), command);
    CardObject applet = machine.heap.get(instance.applet().object());
    int array = machine.channels.globalArray(command);
    return machine.channels.call(applet, application(), "processData([BSS)V", array, 0, command.length);
  }
}
