package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.List;
import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;

/** A SIM's toolkit runtime (TS 102 241, clause 6), as the terminal and the API's natives reach it. */
public final class Toolkit {
  private static final int CAPABILITY_TEMPLATE = 0xA9;

  final Entries entries;

  // These last for one card session.
  Triggers triggers;
  SystemCommands system;
  Bearers bearers;
  private byte[] profile;
  private TlvList capability;
  private boolean hasHadCommand;
  /** The terminal has a command, and owes the answer. */
  private boolean fetched;

  private final Machine machine;
  private final Registry registry;

  Toolkit(Machine machine, Registry registry) {
    this.machine = machine;
    this.registry = registry;
    entries = new Entries(machine);
    reset();
  }

  public static Toolkit of(Machine machine) {
    return Card.of(machine).registry.toolkit;
  }

  /** An applet that waits for the terminal is cut off. */
  void reset() {
    if (triggers != null) {
      triggers.cancel();
    }
    triggers = new Triggers(this, machine);
    system = new SystemCommands(this);
    bearers = new Bearers();
    profile = null;
    capability = null;
    hasHadCommand = false;
    fetched = false;
  }

  void become(Toolkit other) {
    if (other.triggers.command != null) {
      throw new IllegalArgumentException("a card cannot be copied while a toolkit applet waits for the terminal");
    }
    entries.become(other.entries);
    system.become(other.system);
    bearers.become(other.bearers);
    profile = other.profile;
    capability = other.capability == null ? null : TlvList.of(other.capability.tag(), other.capability.content());
    hasHadCommand = other.hasHadCommand;
    fetched = other.fetched;
  }

  NativeFiles files() {
    return registry.nativeFiles;
  }

  void remove(Applet applet) {
    Entry entry = entries.find(Bytes.hex(applet.aid()));
    if (entry != null) {
      bearers.forget(entry);
      entries.remove(entry.aid);
    }
  }

  /** The selectable applets that have registered for an event, in the order of triggering. */
  List<Entry> listeners(int event) {
    List<Entry> listeners = new ArrayList<>();
    for (Entry entry : entries.all) {
      if (entries.isSet(entry, event) && registry.isSelectable(entry.aid)) {
        listeners.add(entry);
      }
    }
    return listeners;
  }

  /** Null for an applet that was installed without toolkit parameters. */
  public Registration registration(Applet applet) {
    Entry entry = applet == null ? null : entries.find(Bytes.hex(applet.aid()));
    return entry == null ? null : new Registration(this, entry);
  }

  /** The handlers are there only inside `processToolkit`. */
  public Turn turn() {
    ToolkitFailure.HANDLER_NOT_AVAILABLE.unless(triggers.running != null);
    return triggers.running;
  }

  /** Whether the code that runs is of the package whose applet has been triggered. */
  public boolean isTriggeredContext() {
    return triggers.running != null
        && triggers.running.applet(machine).owner().context() == machine.firewall.active().context();
  }

  /** Null before TERMINAL CAPABILITY. */
  public TlvList capability() {
    return capability;
  }

  public byte[] profile() {
    ToolkitFailure.TERMINAL_PROFILE_NOT_AVAILABLE.unless(profile != null);
    return profile;
  }

  /** A bit of the terminal profile. Those beyond its end are 0. */
  public boolean supports(int facility) {
    return facility / Byte.SIZE < profile().length && (profile[facility / Byte.SIZE] >> facility % Byte.SIZE & 1) != 0;
  }

  /** The toolkit's four commands come on the basic channel alone. */
  static boolean isOwn(Command command, int channel) {
    int ins = command.ins();
    boolean isKnown =
        ins == Ins.TERMINAL_PROFILE || ins == Ins.ENVELOPE || ins == Ins.FETCH || ins == Ins.TERMINAL_RESPONSE;
    return isKnown && command.cla() == Command.PROPRIETARY && channel == 0;
  }

  /** Carries out a command for which `isOwn` holds. */
  Response process(Command command) {
    noteCommand();
    try {
      return announcing(
          switch (command.ins()) {
            case Ins.TERMINAL_PROFILE -> takeProfile(command);
            case Ins.ENVELOPE -> fire(Envelopes.read(this, plain(command)));
            case Ins.FETCH -> fetch(command);
            default -> takeResponse(command);
          });
    } catch (Refusal refusal) {
      return Response.status(refusal.sw);
    }
  }

  /** Comes after the file system has answered any other command, and triggers the applets that it concerns. */
  Response observe(Command command, int channel, Response response, FileEvents events) {
    noteCommand();
    if (response.isError()) {
      return response;
    }
    for (Occasion occasion : events.after(response)) {
      fire(occasion);
    }
    if (command.cla() == Command.PROPRIETARY && command.ins() == Ins.STATUS) {
      fire(Event.STATUS_COMMAND);
    } else if (command.cla() == Command.PROPRIETARY && command.ins() == Ins.TERMINAL_CAPABILITY) {
      TlvList template = TlvList.of(0, command.data());
      capability =
          template.find(CAPABILITY_TEMPLATE, 1) ? TlvList.of(CAPABILITY_TEMPLATE, template.value()) : capability;
      fire(Event.TERMINAL_CAPABILITY);
    }
    return channel == 0 ? announcing(response) : response;
  }

  private void noteCommand() {
    if (!hasHadCommand) {
      hasHadCommand = true;
      fire(Event.FIRST_COMMAND);
    }
  }

  /**
   * 91xx takes the place of 9000 while a command waits to be fetched (TS 102 221 7.4.2), and of an applet's bare
   * warning.
   */
  private Response announcing(Response response) {
    boolean givesWay = response.sw() == Sw.OK || response.sw() == Sw.NOTHING_CHANGED && response.data().length == 0;
    byte[] waiting = givesWay ? waiting(false) : null;
    return waiting == null
        ? response : new Response(response.data(), Sw.SW1_COMMAND_WAITS << Byte.SIZE | waiting.length & 0xFF);
  }

  private static byte[] plain(Command command) {
    Refusal.unless(command.p1() == 0 && command.p2() == 0, Sw.INCORRECT_P1_P2);
    return command.data();
  }

  private Response takeProfile(Command command) {
    profile = plain(command);
    fire(Event.PROFILE_DOWNLOAD);
    return Response.status(Sw.OK);
  }

  private void fire(int event) {
    fire(new Occasion(event, listeners(event), null));
  }

  /** Returns what the applets have answered by the time that one of them sends a command. */
  private Response fire(Occasion occasion) {
    boolean handlerIsFree = profile != null && triggers.command == null && !fetched;
    triggers.fire(occasion, handlerIsFree);
    if (handlerIsFree) {
      triggers.proceed();
    }
    return occasion.response;
  }

  /** The command that FETCH would return, or null. An applet's comes before the runtime's own. */
  private byte[] waiting(boolean isFetch) {
    if (profile == null || fetched) {
      return null;
    }
    byte[] objects = triggers.command == null ? system.next(isFetch) : triggers.command;
    return objects == null ? null : Bytes.tlv(Tag.PROACTIVE_COMMAND, objects);
  }

  private Response fetch(Command command) {
    Refusal.unless(plain(command).length == 0, Sw.WRONG_LENGTH);
    byte[] waiting = waiting(true);
    Refusal.unless(waiting != null, Sw.CONDITIONS_NOT_SATISFIED);
    fetched = true;
    return Response.ok(waiting);
  }

  private Response takeResponse(Command command) {
    TlvList response = TlvList.of(0, plain(command));
    Refusal.unless(fetched, Sw.CONDITIONS_NOT_SATISFIED);
    fetched = false;
    if (triggers.command == null) {
      system.take(response);
    } else {
      triggers.answer(response);
    }
    triggers.proceed();
    return Response.status(Sw.OK);
  }
}
