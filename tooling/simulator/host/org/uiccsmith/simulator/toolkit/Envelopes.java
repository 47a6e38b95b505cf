package org.uiccsmith.simulator;

import java.util.List;
import java.util.function.Predicate;

/** Finds the event that an ENVELOPE stands for, and the applets that it triggers (TS 102 241 6.2). */
final class Envelopes {
  private final Toolkit toolkit;
  private final TlvList envelope;

  private Envelopes(Toolkit toolkit, TlvList envelope) {
    this.toolkit = toolkit;
    this.envelope = envelope;
  }

  static Occasion read(Toolkit toolkit, byte[] data) {
    Fields fields = new Fields(data);
    return new Envelopes(toolkit, TlvList.of(fields.number(1), fields.berValue())).occasion();
  }

  private Occasion occasion() {
    return switch (envelope.tag()) {
      case Tag.MENU_SELECTION -> menuSelection();
      case Tag.CALL_CONTROL -> of(Event.CALL_CONTROL, entry -> true);
      case Tag.TIMER_EXPIRATION ->
          of(Event.TIMER_EXPIRATION, entry -> entry.timers.contains(envelope.peek(Tag.TIMER, 0)));
      case Tag.EVENT_DOWNLOAD -> download(Event.DOWNLOADS.get(envelope.peek(Tag.EVENT_LIST, 0)));
      case Tag.TERMINAL_APPLICATIONS -> of(Event.TERMINAL_APPLICATIONS, entry -> true);
      default -> of(Event.UNRECOGNIZED_ENVELOPE, entry -> true);
    };
  }

  private Occasion menuSelection() {
    int identifier = envelope.peek(Tag.ITEM_IDENTIFIER, 0);
    boolean forHelp = envelope.object(Tag.HELP_REQUEST).length > 0;
    Predicate<MenuItem> isChosen =
        item -> item.identifier() == identifier && item.enabled() && (!forHelp || item.look().hasHelp());
    return of(forHelp ? Event.HELP_REQUEST : Event.MENU_SELECTION,
        entry -> toolkit.entries.itemsOf(entry).stream().anyMatch(isChosen));
  }

  /** `event` is null for one that no applet can register for. */
  private Occasion download(Integer event) {
    if (event == null) {
      return new Occasion(0, List.of(), envelope);
    }
    int status = envelope.peek(Tag.CHANNEL_STATUS, 0);
    return switch (event) {
      case Event.DATA_AVAILABLE, Event.CHANNEL_STATUS ->
          of(event, entry -> status >= 0 && toolkit.bearers.hasChannel(entry, status & Proactive.CHANNEL_NUMBER));
      case Event.LOCAL_CONNECTION ->
          of(event, entry -> toolkit.bearers.hasDeclared(entry, envelope.peek(Tag.SERVICE_RECORD, 1)));
      default -> of(event, entry -> true);
    };
  }

  private Occasion of(int event, Predicate<Entry> concerns) {
    return new Occasion(event, toolkit.listeners(event).stream().filter(concerns).toList(), envelope);
  }
}
