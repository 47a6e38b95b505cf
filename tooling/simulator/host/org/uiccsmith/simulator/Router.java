package org.uiccsmith.simulator;

import java.util.Arrays;
import org.uiccsmith.machine.Aid;
import org.uiccsmith.machine.Channels;
import org.uiccsmith.machine.Exchange;
import org.uiccsmith.machine.Sw;

/** Takes each APDU to its channel, and there to the card manager or to an applet, as a Java Card runtime does. */
final class Router {
  private static final int OPEN = 0x00;
  private static final int CLOSE = 0x80;
  private static final int SECURE_MESSAGING = 0x0C;

  private final Registry registry;
  private final Selection selection;
  private final Authenticator authenticator;
  private final Journal journal;
  /** Each channel has a secure channel session of its own. */
  private final CardManager[] managers = new CardManager[Channels.COUNT];

  Router(Registry registry, Selection selection, Authenticator authenticator, Journal journal) {
    this.registry = registry;
    this.selection = selection;
    this.authenticator = authenticator;
    this.journal = journal;
    for (int i = 0; i < managers.length; i++) {
      managers[i] = new CardManager(registry, authenticator);
    }
  }

  /** That of the current channel. */
  CardManager manager() {
    return managers[selection.channel()];
  }

  void endSessions() {
    for (CardManager each : managers) {
      each.endSession();
    }
  }

  byte[] route(byte[] apdu) {
    Exchange exchange = Exchange.of(apdu);
    Refusal.unless(exchange != null, Sw.WRONG_LENGTH);
    int channel = Exchange.channelOf(exchange.cla());
    Refusal.unless(channel < Channels.COUNT, Sw.CHANNEL_NOT_SUPPORTED);
    selection.turnTo(channel);
    if (exchange.isExtended()) {
      Refusal.unless(selection.isOpen(channel), Sw.CHANNEL_NOT_SUPPORTED);
      Refusal.unless(!selection.isManagerSelected(), Sw.WRONG_LENGTH);
      return deliver(apdu);
    }
    Command command = Command.parse(apdu).withoutChannel(channel);
    // On a Java Card, selecting an applet opens its channel. On a SIM only MANAGE CHANNEL does (TS 102 221 8.7).
    Refusal.unless(selection.isOpen(channel) || registry.nativeFiles == null, Sw.CHANNEL_NOT_SUPPORTED);
    byte[] answer = command.selectsApplication() ? selectFirst(command.data(), apdu) : null;
    if (answer != null) {
      return answer;
    }
    Refusal.unless(selection.isOpen(channel), Sw.CHANNEL_NOT_SUPPORTED);
    if (command.ins() == Ins.MANAGE_CHANNEL && (command.cla() & ~SECURE_MESSAGING) == 0) {
      return manageChannel(command).bytes();
    }
    if (command.selectsNextApplication() && registry.nativeFiles != null) {
      return selectNext(command.data(), apdu);
    }
    if (selection.areNativeFilesSelected()) {
      registry.nativeFiles.family.admit(command);
    }
    return selection.isManagerSelected() ? manager().process(command).bytes() : deliver(apdu);
  }

  /** Hands a command to what is selected. On its way to a SIM's own files it passes the toolkit runtime. */
  byte[] deliver(byte[] apdu) {
    if (!selection.areNativeFilesSelected() || Exchange.of(apdu).isExtended()) {
      return selection.transmit(apdu);
    }
    int channel = selection.channel();
    Command command = Command.parse(apdu).withoutChannel(channel);
    if (Toolkit.isOwn(command, channel)) {
      journal.note(Journal.COMMAND, apdu);
      return registry.toolkit.process(command).bytes();
    }
    registry.views.admit(command, channel);
    FileEvents events = new FileEvents(registry.toolkit, command, channel);
    return registry.toolkit.observe(command, channel, Response.parse(selection.transmit(apdu)), events).bytes();
  }

  /** Runtime Environment Specification 4.5.1 and 4.6.1. */
  private Response manageChannel(Command command) {
    Refusal.unless(command.cla() == 0, Sw.SECURE_MESSAGING_NOT_SUPPORTED);
    Refusal.unless((command.p1() == OPEN || command.p1() == CLOSE) && command.p2() < Channels.COUNT, Sw.NOT_SUPPORTED);
    Refusal.unless(command.data().length == 0, Sw.WRONG_LENGTH);
    int number = command.p2();
    if (command.p1() == CLOSE) {
      Refusal.unless(number != 0, Sw.NOT_SUPPORTED);
      Refusal.unless(selection.isOpen(number), Sw.NOTHING_CHANGED);
      managers[number].endSession();
      selection.close(number);
      return Response.status(Sw.OK);
    }
    while (command.p2() == 0 && selection.isOpen(number)) {
      Refusal.unless(++number < Channels.COUNT, Sw.NOT_SUPPORTED);
    }
    Refusal.unless(!selection.isOpen(number), Sw.INCORRECT_P1_P2);
    selection.open(number);
    return Response.ok(command.p2() == 0 ? Bytes.of(number) : Bytes.NONE);
  }

  /** Null if nothing has that name, and the command is for whatever is selected. */
  private byte[] selectFirst(byte[] name, byte[] apdu) {
    manager().endSession();
    if (name.length == 0 || names(name, CardManager.AID)) {
      selection.selectManager();
      return Response.ok(CardData.fci(authenticator.keys)).bytes();
    }
    if (leavesForOwnApplication(name)) {
      selection.selectNativeFiles();
      return deliver(apdu);
    }
    Instance named = findApplet(name);
    return named == null ? null : selection.select(named, apdu);
  }

  /** A SIM's own applications stand in the registry, so no selected applet sees their names (GlobalPlatform 6.4.2). */
  private boolean leavesForOwnApplication(byte[] name) {
    return registry.nativeFiles != null
        && !selection.areNativeFilesSelected()
        && registry.nativeFiles.hasApplication(name);
  }

  /** The registry's order is the card manager, the SIM's own applications, and the applets. */
  private byte[] selectNext(byte[] name, byte[] apdu) {
    manager().endSession();
    if (selection.isManagerSelected() && leavesForOwnApplication(name)) {
      selection.selectNativeFiles();
    }
    boolean past = selection.isManagerSelected() || selection.areNativeFilesSelected();
    if (selection.areNativeFilesSelected()) {
      byte[] answer = deliver(apdu);
      if (Response.parse(answer).sw() != Sw.NOT_FOUND) {
        return answer;
      }
    }
    for (Instance each : registry.instances()) {
      if (past && each.isSelectable() && names(name, each.aid())) {
        return selection.select(each, apdu);
      }
      past |= each.applet() == selection.selected();
    }
    throw new Refusal(Sw.NOT_FOUND);
  }

  /** A whole AID comes before one that only starts with the given bytes. */
  private Instance findApplet(byte[] name) {
    Instance found = null;
    for (Instance each : registry.instances()) {
      if (each.isSelectable() && (found == null ? names(name, each.aid()) : Arrays.equals(name, each.aid()))) {
        found = each;
      }
    }
    return found;
  }

  private static boolean names(byte[] name, byte[] aid) {
    return name.length >= Aid.RID_LENGTH && Bytes.startsWith(aid, name);
  }
}
