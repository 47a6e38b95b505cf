package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;

/** The toolkit registry: every toolkit applet's entry, and the main menu. It takes part in transactions. */
final class Entries {
  /** Identifiers from here on are the card's to give (TS 102 241 6.7.1.1). */
  private static final int FIRST_OWN_IDENTIFIER = 0x80;

  /** In the order of triggering: by priority, and then the newest first. */
  List<Entry> all = new ArrayList<>();
  /** Disabled entries and those of locked applets keep their places. */
  List<MenuItem> menu = new ArrayList<>();
  /** Counts the changes of the menu. The terminal hears of each, even of one that leaves it as it was. */
  int menuRevision;

  private final Machine machine;

  Entries(Machine machine) {
    this.machine = machine;
  }

  void become(Entries other) {
    List<Entry> copies = new ArrayList<>();
    for (Entry each : other.all) {
      copies.add(each.copy());
    }
    all = copies;
    menu = new ArrayList<>(other.menu);
    menuRevision = other.menuRevision;
  }

  Entries snapshot() {
    Entries copy = new Entries(machine);
    copy.become(this);
    return copy;
  }

  /** Comes before a change that an applet makes, of about so many bytes. */
  void willChange(int bytes) {
    Entries before = machine.heap.transaction.isOpen() ? snapshot() : null;
    machine.heap.transaction.write(bytes, before == null ? null : () -> become(before));
  }

  /** Null if that is no toolkit applet. */
  Entry find(String aid) {
    for (Entry each : all) {
      if (each.aid.equals(aid)) {
        return each;
      }
    }
    return null;
  }

  /** Refuses a TAR or a menu identifier that is taken (TS 102 226 8.2.1.3.2.3 and 8.2.1.3.2.7). */
  void add(String aid, ToolkitParameters parameters) {
    Entry entry = new Entry(aid, parameters);
    List<Integer> taken = new ArrayList<>();
    int place = 0;
    for (Entry other : all) {
      Refusal.unless(Collections.disjoint(other.parameters.tars(), parameters.tars()), Sw.WRONG_DATA);
      taken.addAll(other.identifiers);
      place += other.parameters.priority() < parameters.priority() ? 1 : 0;
    }
    for (ToolkitParameters.Slot slot : parameters.menu()) {
      int identifier = slot.identifier() == 0 ? firstFree(FIRST_OWN_IDENTIFIER, taken) : slot.identifier();
      Refusal.unless(
          slot.identifier() < FIRST_OWN_IDENTIFIER && identifier <= 0xFF && !taken.contains(identifier), Sw.WRONG_DATA);
      taken.add(identifier);
      entry.identifiers.add(identifier);
    }
    all.add(place, entry);
  }

  static int firstFree(int from, List<Integer> taken) {
    int number = from;
    while (taken.contains(number)) {
      number++;
    }
    return number;
  }

  void remove(String aid) {
    Entry entry = find(aid);
    if (entry != null) {
      menu.removeAll(itemsOf(entry));
      all.remove(entry);
    }
  }

  List<MenuItem> itemsOf(Entry entry) {
    return menu.stream().filter(item -> entry.identifiers.contains(item.identifier())).toList();
  }

  boolean isSet(Entry entry, int event) {
    return switch (event) {
      case Event.MENU_SELECTION -> !itemsOf(entry).isEmpty();
      case Event.HELP_REQUEST -> itemsOf(entry).stream().anyMatch(item -> item.look().hasHelp());
      case Event.TIMER_EXPIRATION -> !entry.timers.isEmpty();
      case Event.STATUS_COMMAND -> entry.pollInterval != Entry.NO_POLLING;
      case Event.LOCAL_CONNECTION -> !entry.services.isEmpty();
      case Event.EXTERNAL_FILE_UPDATE, Event.REMOTE_FILE_UPDATE ->
          entry.watches.stream().anyMatch(each -> each.startsWith(event + " "));
      default -> entry.events.contains(event);
    };
  }

  /** Differs whenever what lasts does. */
  String digest() {
    return all.isEmpty() ? "" : all.toString().concat(menu.toString());
  }
}
