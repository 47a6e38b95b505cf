package org.uiccsmith.simulator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.uiccsmith.machine.Coroutine;
import org.uiccsmith.machine.Machine;

/** Gives the applets their turns, one after another. At most one of them waits for the terminal (TS 102 241 6.1). */
final class Triggers {
  /** The turn whose code runs, or null. */
  Turn running;
  /** The objects of the command that an applet waits to have answered, or null. */
  byte[] command;

  private final Toolkit toolkit;
  private final Machine machine;
  /** The turns that want the proactive handler, once the applet that has it is done. */
  private final Deque<Turn> queue = new ArrayDeque<>();

  private Coroutine coroutine;
  private TlvList answer;
  /** The AID of the applet that was last given the free handler. */
  private String lastServed;

  Triggers(Toolkit toolkit, Machine machine) {
    this.toolkit = toolkit;
    this.machine = machine;
  }

  /** Without the proactive handler the applets run at once, even while another waits. */
  void fire(Occasion occasion, boolean handlerIsFree) {
    for (Entry entry : occasion.applets) {
      Turn turn = new Turn(toolkit, entry, occasion);
      if (handlerIsFree && turn.allowsCommands()) {
        queue.add(turn);
      } else {
        run(turn, false);
      }
    }
  }

  private void run(Turn turn, boolean withCommands) {
    running = turn;
    try {
      turn.run(machine, withCommands);
    } finally {
      running = null;
    }
  }

  /** Goes on until an applet sends a command, or none is left that wants the free handler. */
  void proceed() {
    while (coroutine == null && (!queue.isEmpty() || offerHandler())) {
      Turn turn = queue.remove();
      coroutine = new Coroutine(machine, () -> run(turn, true));
      resume();
    }
  }

  /**
   * Among the applets of the highest priority, the handler goes round. Each gets it once for each time that it asks.
   */
  private boolean offerHandler() {
    List<Entry> asking = toolkit.listeners(Event.HANDLER_AVAILABLE);
    if (asking.isEmpty()) {
      return false;
    }
    List<Entry> all = toolkit.entries.all;
    int last = all.indexOf(toolkit.entries.find(lastServed));
    Entry first = asking.get(0);
    Entry next =
        asking.stream()
            .filter(entry -> entry.parameters.priority() == first.parameters.priority() && all.indexOf(entry) > last)
            .findFirst()
            .orElse(first);
    toolkit.entries.willChange(1);
    next.events.remove(Event.HANDLER_AVAILABLE);
    lastServed = next.aid;
    fire(new Occasion(Event.HANDLER_AVAILABLE, List.of(next), null), true);
    return true;
  }

  private void resume() {
    if (coroutine.resume()) {
      coroutine = null;
    }
  }

  /** Called on the applet's thread, which stops here until the terminal has answered. */
  TlvList await(byte[] objects) {
    Turn turn = running;
    command = objects;
    running = null;
    coroutine.suspend();
    running = turn;
    return answer;
  }

  void answer(TlvList response) {
    command = null;
    answer = response;
    resume();
  }

  void cancel() {
    if (coroutine != null) {
      coroutine.cancel();
    }
  }
}
