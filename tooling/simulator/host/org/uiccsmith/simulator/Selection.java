package org.uiccsmith.simulator;

import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.Channels;
import org.uiccsmith.machine.Exchange;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;

/**
 * Which logical channels are open, and what is selected on each (Runtime Environment Specification, chapter 4). The
 * methods act on the channel of the current command, and note in the journal what an applet gets to see.
 */
final class Selection {
  private enum Use {
    CLOSED,
    MANAGER,
    /** Also where nothing is selected, because an applet has refused its selection. */
    APPLET
  }

  private final Machine machine;
  private final Channels channels;
  private final Registry registry;
  private final Journal journal;
  private final SecurityDomain domain;
  private Use[] uses = new Use[Channels.COUNT];
  private int channel;

  Selection(Machine machine, Registry registry, Journal journal, SecurityDomain domain) {
    this.machine = machine;
    channels = machine.channels;
    this.registry = registry;
    this.journal = journal;
    this.domain = domain;
  }

  void become(Selection other) {
    uses = other.uses.clone();
    channel = other.channel;
  }

  void reset() {
    for (int each = 0; each < Channels.COUNT; each++) {
      uses[each] = Use.CLOSED;
      domain.endSession(each);
    }
    channel = 0;
    Applet first = registry.defaultApplet();
    uses[0] = first != null && channels.select(first, 0) ? Use.APPLET : Use.MANAGER;
  }

  int channel() {
    return channel;
  }

  void turnTo(int number) {
    if (number != channel) {
      journal.note(Journal.CHANNEL, Bytes.of(number));
    }
    channel = number;
    channels.assigned = number;
    channels.cla = number;
  }

  boolean isOpen(int number) {
    return uses[number] != Use.CLOSED;
  }

  boolean isManagerSelected() {
    return uses[channel] == Use.MANAGER;
  }

  /** Null if no applet is. */
  Applet selected() {
    return channels.selectedOn(channel);
  }

  boolean areNativeFilesSelected() {
    return registry.nativeFiles != null && selected() == registry.nativeFiles.applet;
  }

  /** From the basic channel the new one gets the default applet, and from another that channel's (4.5.1). */
  void open(int number) {
    Applet applet = channel == 0 ? registry.defaultApplet() : selected();
    if (applet != null) {
      Refusal.unless(channels.maySelect(applet, number), Sw.CONDITIONS_NOT_SATISFIED);
    }
    journal.noteAttempt(Journal.OPEN, Bytes.of(number));
    Refusal.unless(applet == null || channels.select(applet, number), Sw.SELECTION_FAILED);
    journal.succeeded();
    uses[number] = applet != null ? Use.APPLET : channel == 0 ? Use.MANAGER : uses[channel];
  }

  void close(int number) {
    journal.note(Journal.CLOSE, Bytes.of(number));
    deselect(number);
    uses[number] = Use.CLOSED;
  }

  private void deselect(int number) {
    channels.deselect(number);
    domain.endSession(number);
  }

  void selectManager() {
    journal.note(Journal.SELECT_MANAGER);
    deselect(channel);
    uses[channel] = Use.MANAGER;
  }

  /** Leaves the applet or the card manager for the SIM's own file system, with its MF current. */
  void selectNativeFiles() {
    change(registry.nativeFiles.applet, Journal.SELECT_NATIVE);
  }

  byte[] select(Instance instance, byte[] apdu) {
    channels.reselecting = selected() == instance.applet();
    try {
      change(instance.applet(), Journal.SELECT, instance.aid(), apdu);
      return channels.process(channel, Exchange.of(apdu), true);
    } finally {
      channels.reselecting = false;
    }
  }

  private void change(Applet applet, String event, byte[]... fields) {
    journal.noteAttempt(event, fields);
    deselect(channel);
    uses[channel] = Use.APPLET;
    Refusal.unless(channels.maySelect(applet, channel), Sw.CONDITIONS_NOT_SATISFIED);
    Refusal.unless(channels.select(applet, channel), Sw.SELECTION_FAILED);
    journal.succeeded();
  }

  byte[] transmit(byte[] apdu) {
    Refusal.unless(selected() != null, Sw.SELECTION_FAILED);
    journal.note(Journal.COMMAND, apdu);
    byte[] answer = channels.process(channel, Exchange.of(apdu), false);
    return areNativeFilesSelected()
        ? new FamilyKeys(machine, registry.nativeFiles, channel).amend(apdu, answer) : answer;
  }
}
