package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.List;

/**
 * A card's state as the events that led to it, one line each: a word, then fields in hex. Unlike a dump of the heap,
 * these lines mean the same to every later machine. Saved cards hold them, so a new or changed line needs a new
 * format in `state.ts`.
 */
final class Journal {
  static final String LOAD = "code";
  static final String INSTALL = "install";
  static final String MAKE_SELECTABLE = "selectable";
  static final String MAKE_NATIVE = "native";
  static final String LOCK = "lock";
  static final String DELETE = "delete";
  static final String PERSONALISE = "personalise";
  static final String SELECT = "select";
  static final String SELECT_MANAGER = "manager";
  static final String SELECT_NATIVE = "own";
  static final String COMMAND = "command";
  /** The channel that the following events are on. */
  static final String CHANNEL = "channel";

  static final String OPEN = "open";
  static final String CLOSE = "close";
  /** The power fails at this write of the following events. */
  static final String TEAR = "tear";
  /** The card manager's counters, as an applet's secure channel found them in the following command. */
  static final String COUNTERS = "counters";
  /** With the seed of the random numbers until the next one, if any were drawn. */
  static final String RESET = "reset";
  /**
   * The following events came under T=0 or T=1, as its byte says. Before the first, the reader's protocol stands in.
   */
  static final String PROTOCOL = "protocol";

  /** Stands before an event that ran an applet's code and was then refused. */
  static final String FAILED = "failed ";

  private final boolean kept;
  private final List<String> lines = new ArrayList<>();
  private int attempt;
  private int visitStart;
  private String stateAtVisitStart = "";
  private String protocolLine = "";

  Journal(boolean kept) {
    this.kept = kept;
  }

  boolean isKept() {
    return kept;
  }

  int length() {
    return lines.size();
  }

  private static String line(String event, byte[]... fields) {
    StringBuilder line = new StringBuilder(event);
    for (byte[] field : fields) {
      line.append(' ').append(Bytes.hex(field));
    }
    return line.toString();
  }

  void note(String event, byte[]... fields) {
    if (kept) {
      lines.add(line(event, fields));
    }
  }

  void noteBeforeLast(String event, byte[]... fields) {
    if (kept) {
      lines.add(lines.size() - 1, line(event, fields));
    }
  }

  /** Notes an event as failed, until `succeeded` says otherwise. */
  void noteAttempt(String event, byte[]... fields) {
    attempt = lines.size();
    note(FAILED + event, fields);
  }

  void succeeded() {
    if (kept) {
      lines.set(attempt, lines.get(attempt).substring(FAILED.length()));
    }
  }

  /** `start` is where the torn command's events begin. */
  void noteTear(int start, int write, boolean scrambles) {
    if (kept) {
      lines.add(start, line(TEAR, Bytes.number(write, Integer.BYTES), Bytes.of(scrambles ? 1 : 0)));
    }
  }

  /** Forgets everything since the last reset if it changed nothing that lasts, so that reading a card costs no room. */
  void endVisit(String state, byte[] seed, boolean underT0) {
    if (state.equals(stateAtVisitStart)) {
      lines.subList(visitStart, lines.size()).clear();
    } else {
      if (seed != null) {
        lines.set(visitStart - 1, line(RESET, seed));
      }
      String protocol = line(PROTOCOL, Bytes.of(underT0 ? 0 : 1));
      if (visitStart < lines.size() && !protocol.equals(protocolLine)) {
        lines.add(visitStart, protocol);
        protocolLine = protocol;
      }
      note(RESET);
    }
    visitStart = lines.size();
    stateAtVisitStart = state;
  }

  String text() {
    return String.join("\n", lines);
  }
}
