package org.uiccsmith.simulator;

import org.uiccsmith.machine.Abrupt;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Type;
import org.uiccsmith.machine.Word;

/** One call of an applet's `processToolkit`, with the system handlers that it may use (TS 102 241 6.6). */
public final class Turn {
  private static final int MAX_RESPONSE = 256;
  /** What `getShareableInterfaceObject` is asked for (6.7.0). */
  private static final int TOOLKIT_INTERFACE = 1;

  private final Toolkit toolkit;
  private final String aid;
  private final Occasion occasion;
  private final TlvList envelope;
  private final TlvList envelopeResponse = new TlvList(MAX_RESPONSE);
  private final TlvList command = new TlvList(Proactive.MAX_LENGTH);
  private TlvList response = new TlvList(TlvList.MAX_VALUE);
  private boolean maySend;

  Turn(Toolkit toolkit, Entry entry, Occasion occasion) {
    this.toolkit = toolkit;
    this.occasion = occasion;
    aid = entry.aid;
    envelope = occasion.envelope == null ? null : TlvList.of(occasion.envelope.tag(), occasion.envelope.content());
  }

  boolean allowsCommands() {
    return Event.allowsCommands(occasion.event);
  }

  /** Nothing that the applet throws reaches the terminal, but "busy" from the only applet of an event (6.1.1). */
  void run(Machine machine, boolean withCommands) {
    maySend = withCommands;
    Applet applet = applet(machine);
    CardObject target =
        applet == null || !machine.channels.allowsCallsInto(applet.owner()) ? null : interfaceOf(machine, applet);
    if (target != null) {
      int sw = machine.channels.call(target, interfaceType(), "processToolkit(S)V", occasion.event);
      if (sw == Sw.TOOLKIT_BUSY && occasion.applets.size() == 1) {
        occasion.response = Response.status(Sw.TOOLKIT_BUSY);
      }
    }
  }

  /** Null if it has been deleted while it waited. */
  Applet applet(Machine machine) {
    return machine.content.findApplet(Bytes.hex(aid));
  }

  private static Type interfaceType() {
    return Api.type("uicc/toolkit/ToolkitInterface");
  }

  /** The applet is asked until it has given one. */
  private static CardObject interfaceOf(Machine machine, Applet applet) {
    CardObject kept = machine.heap.get(applet.kept());
    if (machine.heap.get(kept.words[Applet.TOOLKIT_INTERFACE]) == null) {
      try {
        CardObject given = machine.heap.get(machine.invoke(machine.heap.get(applet.object()), Applet.type(),
            Applet.GET_SHAREABLE_OBJECT, Word.NULL, TOOLKIT_INTERFACE));
        if (given == null || !given.isA(interfaceType())) {
          machine.meter.fault = "the applet's getShareableInterfaceObject gave no ToolkitInterface";
        } else {
          kept.words[Applet.TOOLKIT_INTERFACE] = Word.of(given);
        }
      } catch (Abrupt failure) {
        machine.meter.fault = failure.describe();
      }
      if (machine.heap.transaction.isOpen()) {
        machine.heap.transaction.abort();
      }
    }
    return machine.heap.get(kept.words[Applet.TOOLKIT_INTERFACE]);
  }

  private static TlvList available(boolean condition, TlvList list) {
    ToolkitFailure.HANDLER_NOT_AVAILABLE.unless(condition);
    return list;
  }

  public TlvList envelope() {
    return available(envelope != null, envelope);
  }

  public TlvList envelopeResponse() {
    return available(occasion.takesResponse, envelopeResponse);
  }

  public TlvList command() {
    return available(maySend, command);
  }

  public TlvList response() {
    return available(maySend, response);
  }

  /** Call control has no use for the warning (6.5). */
  public void post(byte[] data, boolean succeeded) {
    Failure.APDU_BAD_LENGTH.unless(data.length <= MAX_RESPONSE);
    occasion.takesResponse = false;
    occasion.response =
        new Response(data, succeeded || occasion.event == Event.CALL_CONTROL ? Sw.OK : Sw.NOTHING_CHANGED);
  }

  /** Returns once the terminal has answered. */
  public void send() {
    ToolkitFailure.COMMAND_NOT_ALLOWED.unless(toolkit.bearers.allows(toolkit.entries.find(aid), command()));
    occasion.takesResponse = false;
    response = toolkit.triggers.await(command.content());
    toolkit.bearers.note(toolkit.entries.find(aid), command, response);
  }
}
