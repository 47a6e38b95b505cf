package org.uiccsmith.simulator;

import org.uiccsmith.machine.PowerLoss;

/** Brings a new card to the state that a journal describes. */
final class Replay {
  private final Card card;
  private final Registry registry;
  private final Selection selection;
  /** The events up to the next reset are one command that loses power. */
  private boolean torn;

  Replay(Card card) {
    this.card = card;
    registry = card.registry;
    selection = card.selection;
  }

  void run(String journal) {
    byte[] counters = card.authenticator.counters();
    boolean speaksT0 = card.machine.speaksT0;
    for (String line : journal.split("\n")) {
      boolean failed = line.startsWith(Journal.FAILED);
      String[] words = line.substring(failed ? Journal.FAILED.length() : 0).split(" ", -1);
      byte[][] fields = new byte[words.length - 1][];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = Bytes.hex(words[i + 1]);
      }
      if (!torn) {
        card.machine.meter.start(0, false);
        card.machine.channels.tidy();
      }
      try {
        play(words[0], fields);
      } catch (Refusal refusal) {
        if (!failed) {
          String reason = card.machine.meter.fault.isEmpty() ? refusal.getMessage() : card.machine.meter.fault;
          throw new IllegalArgumentException("the saved card cannot be brought back: " + reason);
        }
      } catch (PowerLoss asBefore) {
        // A reset follows.
      }
    }
    card.authenticator.setCounters(counters);
    card.machine.speaksT0 = speaksT0;
  }

  private void play(String event, byte[][] fields) {
    switch (event) {
      case Journal.LOAD -> registry.load(fields[0], fields[1]);
      case Journal.INSTALL -> registry.install(fields[0], fields[1], fields[2], fields[3][0] & 0xFF, fields[4]);
      case Journal.MAKE_SELECTABLE -> registry.makeSelectable(registry.instance(fields[0]), fields[1][0] & 0xFF);
      case Journal.MAKE_NATIVE ->
          registry.makeNative(fields[0], fields[1], fields.length > 2 ? fields[2] : Family.UNSTATED);
      case Journal.LOCK -> registry.setLocked(registry.instance(fields[0]), fields[1][0] != 0);
      case Journal.DELETE -> registry.delete(fields[0], true);
      case Journal.PERSONALISE -> registry.personalise(registry.instance(fields[0]), fields[1]);
      case Journal.SELECT -> selection.select(registry.instance(fields[0]), fields[1]);
      case Journal.SELECT_MANAGER -> selection.selectManager();
      case Journal.SELECT_NATIVE -> selection.selectNativeFiles();
      case Journal.COMMAND -> card.router.deliver(fields[0]);
      case Journal.CHANNEL -> selection.turnTo(fields[0][0]);
      case Journal.OPEN -> selection.open(fields[0][0]);
      case Journal.CLOSE -> selection.close(fields[0][0]);
      case Journal.COUNTERS -> card.authenticator.setCounters(fields[0]);
      case Journal.PROTOCOL -> card.machine.speaksT0 = fields[0][0] == 0;
      case Journal.TEAR -> {
        int write = new Fields(fields[0]).number(Integer.BYTES);
        card.journal.noteTear(card.journal.length(), write, fields[1][0] != 0);
        card.machine.meter.start(write, fields[1][0] != 0);
        torn = true;
      }
      case Journal.RESET -> {
        card.reset(fields.length > 0 ? fields[0] : null);
        torn = false;
      }
      default -> throw new IllegalArgumentException("an unknown event");
    }
  }
}
