package org.uiccsmith.simulator;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * The channels and services that applets have set up in this card session, and the commands that they may send (TS 102
 * 241 6.4).
 */
final class Bearers {
  /** The general results up to here mean that a command was performed. */
  private static final int LAST_SUCCESS = 0x0F;

  /** In the qualifier of CLOSE CHANNEL and of DECLARE SERVICE. */
  private static final int KEEP_LISTENING = 0x01;

  private static final int DELETE_SERVICE = 0x01;

  /** The AID of each open channel's applet. */
  private final Map<Integer, String> channels = new HashMap<>();

  private final Set<Integer> declaredServices = new HashSet<>();

  void become(Bearers other) {
    channels.putAll(other.channels);
    declaredServices.addAll(other.declaredServices);
  }

  void forget(Entry entry) {
    channels.values().removeIf(entry.aid::equals);
    declaredServices.removeAll(entry.services);
  }

  boolean hasChannel(Entry entry, int channel) {
    return entry.aid.equals(channels.get(channel));
  }

  boolean hasDeclared(Entry entry, int service) {
    return entry.services.contains(service) && declaredServices.contains(service);
  }

  private static int channelOf(TlvList command) {
    return command.peek(Tag.DEVICES, 1) - Proactive.CHANNEL;
  }

  boolean allows(Entry entry, TlvList command) {
    int timer = command.peek(Tag.TIMER, 0);
    int service = command.peek(Tag.SERVICE_RECORD, 1);
    return switch (command.peek(Tag.COMMAND_DETAILS, 1)) {
      case Proactive.SET_UP_MENU, Proactive.SET_UP_EVENT_LIST, Proactive.POLL_INTERVAL, Proactive.POLLING_OFF,
          Proactive.LSI_COMMAND -> false;
      case Proactive.TIMER_MANAGEMENT -> timer < 0 || entry.timers.contains(timer);
      case Proactive.DECLARE_SERVICE -> service < 0 || entry.services.contains(service);
      case Proactive.OPEN_CHANNEL -> Collections.frequency(channels.values(), entry.aid) < entry.parameters.channels();
      case Proactive.CLOSE_CHANNEL, Proactive.SEND_DATA, Proactive.RECEIVE_DATA ->
          hasChannel(entry, channelOf(command));
      default -> true;
    };
  }

  /** Comes after the terminal has answered an applet's command. */
  void note(Entry entry, TlvList command, TlvList response) {
    int result = response.peek(Tag.RESULT, 0);
    int type = command.peek(Tag.COMMAND_DETAILS, 1);
    int qualifier = command.peek(Tag.COMMAND_DETAILS, 2);
    int status = response.peek(Tag.CHANNEL_STATUS, 0);
    if (result < 0 || result > LAST_SUCCESS) {
      return;
    }
    if (type == Proactive.OPEN_CHANNEL && status >= 0) {
      channels.put(status & Proactive.CHANNEL_NUMBER, entry.aid);
    } else if (type == Proactive.CLOSE_CHANNEL && (qualifier & KEEP_LISTENING) == 0) {
      channels.remove(channelOf(command));
    } else if (type == Proactive.DECLARE_SERVICE && (qualifier & DELETE_SERVICE) == 0) {
      declaredServices.add(command.peek(Tag.SERVICE_RECORD, 1));
    } else if (type == Proactive.DECLARE_SERVICE) {
      declaredServices.remove(command.peek(Tag.SERVICE_RECORD, 1));
    }
  }
}
