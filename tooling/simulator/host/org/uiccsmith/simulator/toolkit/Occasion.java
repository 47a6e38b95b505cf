package org.uiccsmith.simulator;

import java.util.List;
import org.uiccsmith.machine.Sw;

/** One event as it happens: whom it triggers, what it tells them, and what they answer. */
final class Occasion {
  final int event;
  final List<Entry> applets;
  /** Null for an event without an envelope. */
  final TlvList envelope;

  /** Until an applet has posted a response or sent a command. */
  boolean takesResponse;

  Response response = Response.status(Sw.OK);

  Occasion(int event, List<Entry> applets, TlvList envelope) {
    this.event = event;
    this.applets = applets;
    this.envelope = envelope;
    takesResponse = Event.takesResponse(event);
  }
}
