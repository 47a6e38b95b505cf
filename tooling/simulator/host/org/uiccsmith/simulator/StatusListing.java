package org.uiccsmith.simulator;

import static org.uiccsmith.simulator.Bytes.lv;
import static org.uiccsmith.simulator.Bytes.tlv;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.uiccsmith.machine.CardPackage;
import org.uiccsmith.machine.Sw;

/** GET STATUS, in the tagged format and the older plain one (Card Specification 11.4). */
final class StatusListing {
  private static final int CARD_MANAGER = 0x80;
  private static final int APPLICATIONS = 0x40;
  private static final int LOAD_FILES = 0x20;
  private static final int LOAD_FILES_AND_MODULES = 0x10;
  private static final int NEXT = 0x01;
  private static final int TAGGED = 0x02;

  private static final int AID = 0x4F;
  private static final int MODULE = 0x84;
  private static final int LOAD_FILE = 0xC4;
  private static final int PRIVILEGES = 0xC5;
  private static final int VERSION = 0xCE;
  private static final int ENTRY = 0xE3;
  private static final int LIFE_CYCLE = 0x9F70;

  private static final int LOADED = 0x01;
  private static final int SECURED = 0x0F;
  /** Security domain, card lock, card terminate and CVM management. */
  private static final int MANAGER_PRIVILEGES = 0x9A;
  /** Leaves room for SCP03's padding and R-MAC. */
  private static final int MAX_ANSWER = 239;

  private final Registry registry;
  private final Deque<byte[]> waiting = new ArrayDeque<>();

  StatusListing(Registry registry) {
    this.registry = registry;
  }

  Response answer(Command command) {
    Refusal.unless((command.p2() & ~(NEXT | TAGGED)) == 0, Sw.INCORRECT_P1_P2);
    if ((command.p2() & NEXT) == 0) {
      waiting.clear();
      byte[] prefix = Fields.objects(command.data()).get(AID);
      Refusal.unless(prefix != null, Sw.WRONG_DATA);
      list(command.p1(), prefix, (command.p2() & TAGGED) != 0);
    }
    Refusal.unless(!waiting.isEmpty(), Sw.DATA_NOT_FOUND);
    byte[] data = Bytes.NONE;
    while (!waiting.isEmpty() && data.length + waiting.peek().length <= MAX_ANSWER) {
      data = Bytes.join(data, waiting.remove());
    }
    if (data.length == 0) {
      // A package with many applets has an entry that no one answer holds.
      byte[] entry = waiting.remove();
      waiting.addFirst(Bytes.part(entry, MAX_ANSWER, entry.length));
      data = Bytes.part(entry, 0, MAX_ANSWER);
    }
    return new Response(data, waiting.isEmpty() ? Sw.OK : Sw.MORE_ENTRIES);
  }

  private void list(int subset, byte[] prefix, boolean tagged) {
    switch (subset) {
      case CARD_MANAGER -> {
        int privileges = MANAGER_PRIVILEGES | (registry.managerHasCardReset() ? Instance.CARD_RESET : 0);
        waiting.add(application(CardManager.AID, SECURED, privileges, Bytes.NONE, tagged));
      }
      case APPLICATIONS -> {
        for (Instance each : registry.instances()) {
          if (Bytes.startsWith(each.aid(), prefix)) {
            byte[] origin = tlv(LOAD_FILE, Bytes.hex(each.applet().origin().name()));
            waiting.add(application(each.aid(), each.state(), each.privileges(), origin, tagged));
          }
        }
      }
      case LOAD_FILES, LOAD_FILES_AND_MODULES -> {
        for (CardPackage each : registry.packages()) {
          if (Bytes.startsWith(Bytes.hex(each.name()), prefix)) {
            waiting.add(loadFile(each, subset == LOAD_FILES_AND_MODULES, tagged));
          }
        }
      }
      default -> throw new Refusal(Sw.INCORRECT_P1_P2);
    }
  }

  private static byte[] application(byte[] aid, int state, int privileges, byte[] more, boolean tagged) {
    return tagged
        ? tlv(ENTRY, tlv(AID, aid), tlv(LIFE_CYCLE, Bytes.of(state)), tlv(PRIVILEGES, Bytes.of(privileges, 0, 0)), more)
        : Bytes.join(lv(aid), Bytes.of(state, privileges));
  }

  private static byte[] loadFile(CardPackage loaded, boolean withModules, boolean tagged) {
    byte[] aid = Bytes.hex(loaded.name());
    List<String> applets = withModules ? loaded.appletAids() : List.of();
    byte[] modules = withModules && !tagged ? Bytes.of(applets.size()) : Bytes.NONE;
    for (String applet : applets) {
      modules = Bytes.join(modules, tagged ? tlv(MODULE, Bytes.hex(applet)) : lv(Bytes.hex(applet)));
    }
    if (!tagged) {
      return Bytes.join(lv(aid), Bytes.of(LOADED, 0), modules);
    }
    byte[] version = tlv(VERSION, Bytes.of(loaded.id.major(), loaded.id.minor()));
    return tlv(ENTRY, tlv(AID, aid), tlv(LIFE_CYCLE, Bytes.of(LOADED)), version, modules);
  }
}
