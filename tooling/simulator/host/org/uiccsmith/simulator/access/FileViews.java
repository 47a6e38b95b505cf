package org.uiccsmith.simulator;

import java.util.HashMap;
import java.util.Map;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Channels;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;

/** What a card keeps for uicc.access: each applet's access domains, and who holds a file that is not shareable. */
final class FileViews {
  private static final int TAG_ACCESS = 0x81;
  private static final int TAG_ADMINISTRATIVE_ACCESS = 0x82;

  /** The BER-TLV transfer that each view has under way, by its reference. */
  final Map<Integer, DataObjects.Transfer> transfers = new HashMap<>();
  /** Spares the terminal's commands a search of the heap, until a view has selected a file that is not shareable. */
  boolean mayHoldFiles;

  private final Machine machine;
  private final Registry registry;
  private final Map<String, Domains> domains = new HashMap<>();

  record Domains(Map<String, AccessDomain> plain, Map<String, AccessDomain> administrative) {
    /** From the objects inside INSTALL's tag EA. */
    static Domains of(Map<Integer, byte[]> parameters) {
      return new Domains(
          AccessDomain.parse(parameters.getOrDefault(TAG_ACCESS, Bytes.NONE)),
          AccessDomain.parse(parameters.getOrDefault(TAG_ADMINISTRATIVE_ACCESS, Bytes.NONE)));
    }
  }

  FileViews(Machine machine, Registry registry) {
    this.machine = machine;
    this.registry = registry;
  }

  void become(FileViews other) {
    domains.putAll(other.domains);
    transfers.putAll(other.transfers);
    mayHoldFiles = other.mayHoldFiles;
  }

  /** Replaces what an earlier applet of that AID had. */
  void grant(byte[] aid, Domains granted) {
    domains.put(Bytes.hex(aid), granted);
  }

  /** A tree that INSTALL did not name gives no access. */
  AccessDomain domainOf(Applet applet, boolean administrative, String tree) {
    Domains granted = domains.get(Bytes.hex(applet.aid()));
    return (administrative ? granted.administrative() : granted.plain()).getOrDefault(tree, AccessDomain.NONE);
  }

  /** `asking` is null for the terminal. */
  private boolean isHeldByView(Place file, CardObject asking) {
    for (CardObject view : machine.heap.instancesOf(Api.type("uicc/access/FileView"))) {
      if (view != asking && view.type.isInterface && FileView.positionOf(machine, view).place().equals(file)) {
        return true;
      }
    }
    return false;
  }

  /** Whether another view or one of the terminal's channels is at the file (TS 102 221 8.8). */
  boolean isHeld(Place file, CardObject asking) {
    NativeFiles files = registry.nativeFiles;
    for (int channel = 0; channel < Channels.COUNT; channel++) {
      if (machine.channels.selectedOn(channel) == files.applet && files.position(channel).place().equals(file)) {
        return true;
      }
    }
    return isHeldByView(file, asking);
  }

  /**
   * Refuses the terminal a file that a view holds. A trial in another session finds out where the SELECT would lead.
   */
  void admit(Command command, int channel) {
    if (mayHoldFiles && command.cla() == 0 && command.ins() == Ins.SELECT) {
      NativeFiles files = registry.nativeFiles;
      Command silent = new Command(0, Ins.SELECT, command.p1(), Command.NO_ANSWER, command.data());
      Response trial =
          files.run(AccessDomain.NONE, files.position(channel).place(), silent, NativeFiles.askPosition(0));
      Place target = trial.isError() ? null : NativeFiles.positionIn(trial).place();
      Refusal.unless(target == null || !isHeldByView(target, null) || files.describe(target).isShareable(),
          Sw.CONDITIONS_NOT_SATISFIED);
    }
  }
}
