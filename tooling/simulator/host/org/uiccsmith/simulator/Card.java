package org.uiccsmith.simulator;

import java.util.Map;
import org.uiccsmith.machine.Census;
import org.uiccsmith.machine.Limits;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.PowerLoss;

/** One card: a machine, a card manager, and the power that both run on. */
final class Card {
  final Machine machine;
  final Journal journal;
  final Registry registry;
  final Selection selection;
  final Authenticator authenticator;
  final Router router;
  final SecurityDomain domain = new SecurityDomain(this);
  final Report report = new Report();

  private final Map<String, String> settings;

  Card(Map<String, String> settings) {
    this(settings, settings.containsKey("journal"));
    reset(null);
  }

  private Card(Map<String, String> settings, boolean saved) {
    this.settings = settings;
    machine = new Machine(Limits.of(settings), this);
    machine.speaksT0 = settings.get("protocol").equals("T=0");
    journal = new Journal(saved);
    registry = new Registry(machine, journal);
    selection = new Selection(machine, registry, journal, domain);
    authenticator = new Authenticator(settings);
    router = new Router(registry, selection, authenticator, journal);
  }

  /** The card that a native of the API runs on. */
  static Card of(Machine machine) {
    return (Card) machine.platform;
  }

  /** With the same memory and the same applets selected, and no secure channel open. */
  Card copy() {
    Card copy = new Card(settings, false);
    copy.machine.become(machine);
    copy.registry.become(registry);
    copy.selection.become(selection);
    copy.authenticator.become(authenticator);
    return copy;
  }

  /** `seed` repeats the random numbers of a saved card that is replayed. Otherwise it is null. */
  void reset(byte[] seed) {
    machine.meter.start(0, false);
    router.endSessions();
    registry.toolkit.reset();
    registry.views.transfers.clear();
    machine.channels.reset();
    if (journal.isKept()) {
      Census census = new Census(machine);
      journal.endVisit(registry.digest(census) + census.usedBytes, machine.chance.seed(), machine.speaksT0);
    }
    machine.chance.restart(seed);
    selection.reset();
    report.noteFaults(machine.meter);
  }

  /** Answers nothing if the power fails, which it does before write number `cutAt`. */
  byte[] transmit(byte[] apdu, int cutAt, boolean scrambles) {
    int start = journal.length();
    machine.meter.start(cutAt, scrambles);
    byte[] answer;
    try {
      answer = router.route(apdu);
    } catch (Refusal refusal) {
      answer = Response.status(refusal.sw).bytes();
    } catch (PowerLoss cut) {
      report.note(machine.meter);
      journal.noteTear(start, cutAt, scrambles);
      reset(null);
      return Bytes.NONE;
    }
    machine.channels.tidy();
    report.note(machine.meter);
    return answer;
  }
}
