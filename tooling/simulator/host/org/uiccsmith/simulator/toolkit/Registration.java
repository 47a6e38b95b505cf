package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The changes that an applet may make to its own entry, as uicc.toolkit.ToolkitRegistry describes them. */
public final class Registration {
  private static final int MAX_POLL_SECONDS = 255 * 60;
  private static final int ATTRIBUTE_LENGTH = 4;
  /** Beside its text: the identifier, the next action, the flags and the icon. */
  private static final int ITEM_BYTES = 5;

  private final Toolkit toolkit;
  private final Entries entries;
  private final Entry entry;

  Registration(Toolkit toolkit, Entry entry) {
    this.toolkit = toolkit;
    this.entry = entry;
    entries = toolkit.entries;
  }

  public boolean isSet(int event) {
    return entries.isSet(entry, event);
  }

  /** Sets all of them or none. */
  public void set(List<Integer> events) {
    for (int event : events) {
      ToolkitFailure.EVENT_NOT_ALLOWED.unless(!Event.IMPLIED.contains(event) && !Event.OF_FILES.contains(event));
      ToolkitFailure.EVENT_NOT_SUPPORTED.unless(Event.isSupported(event));
      boolean taken = entries.all.stream().anyMatch(other -> other != entry && other.events.contains(event));
      ToolkitFailure.EVENT_ALREADY_REGISTERED.unless(event != Event.CALL_CONTROL || !taken);
    }
    entries.willChange(events.size());
    entry.events.addAll(events);
  }

  public void clear(int event) {
    ToolkitFailure.EVENT_NOT_ALLOWED.unless(!Event.IMPLIED.contains(event));
    entries.willChange(1);
    entry.events.remove(event);
    entry.watches.removeIf(each -> each.startsWith(event + " "));
  }

  /** Whether an applet of the same priority or a higher one waits for the proactive handler. */
  public boolean isOutranked() {
    return toolkit.listeners(Event.HANDLER_AVAILABLE).stream()
        .anyMatch(other -> other != entry && other.parameters.priority() <= entry.parameters.priority());
  }

  /** Fills the next of the slots that INSTALL gave, and returns its identifier. */
  public int addItem(byte[] text, int nextAction, boolean hasHelp, int iconQualifier, int icon) {
    int slot = entries.itemsOf(entry).size();
    ToolkitFailure.REGISTRY_ERROR.unless(slot < entry.identifiers.size());
    MenuItem item = new MenuItem(
        entry.identifiers.get(slot), look(text, nextAction, hasHelp, iconQualifier, icon), MenuItem.PLAIN, true);
    int position = entry.parameters.menu().get(slot).position();
    entries.willChange(ITEM_BYTES + text.length);
    entries.menu.add(position == 0 ? entries.menu.size() : Math.min(position - 1, entries.menu.size()), item);
    entries.menuRevision++;
    return item.identifier();
  }

  public void changeItem(int identifier, byte[] text, int nextAction, boolean hasHelp, int iconQualifier, int icon) {
    MenuItem old = item(identifier);
    MenuItem.Look look = look(text, nextAction, hasHelp, iconQualifier, icon);
    replace(old, new MenuItem(identifier, look, old.attribute(), true), ITEM_BYTES + text.length);
  }

  public void enableItem(int identifier, boolean enabled) {
    MenuItem old = item(identifier);
    replace(old, new MenuItem(identifier, old.look(), old.attribute(), enabled), 1);
  }

  public void styleItem(int identifier, byte[] attribute) {
    MenuItem old = item(identifier);
    ToolkitFailure.BAD_INPUT_PARAMETER.unless(attribute.length == ATTRIBUTE_LENGTH);
    replace(old, new MenuItem(identifier, old.look(), Bytes.hex(attribute), old.enabled()), ATTRIBUTE_LENGTH);
  }

  private MenuItem.Look look(byte[] text, int nextAction, boolean hasHelp, int iconQualifier, int icon) {
    ToolkitFailure.ALLOWED_LENGTH_EXCEEDED.unless(text.length <= entry.parameters.textLength());
    return new MenuItem.Look(Bytes.hex(text), nextAction & 0xFF, hasHelp, iconQualifier & 0xFF, icon & 0xFF);
  }

  private MenuItem item(int identifier) {
    return entries.itemsOf(entry).stream()
        .filter(item -> item.identifier() == identifier)
        .findFirst()
        .orElseThrow(ToolkitFailure.MENU_ENTRY_NOT_FOUND::raise);
  }

  private void replace(MenuItem old, MenuItem changed, int bytes) {
    entries.willChange(bytes);
    entries.menu.set(entries.menu.indexOf(old), changed);
    entries.menuRevision++;
  }

  /** Timers count from 1, and services from 0. */
  public int allocateTimer() {
    return allocate(each -> each.timers, entry.parameters.timers(), 1, ToolkitParameters.MAX_TIMERS,
        ToolkitFailure.NO_TIMER_AVAILABLE);
  }

  public int allocateService() {
    return allocate(each -> each.services, entry.parameters.services(), 0, ToolkitParameters.MAX_SERVICES,
        ToolkitFailure.NO_SERVICE_ID_AVAILABLE);
  }

  private int allocate(Function<Entry, Set<Integer>> held, int allowed, int first, int count, ToolkitFailure none) {
    List<Integer> taken = new ArrayList<>();
    entries.all.forEach(each -> taken.addAll(held.apply(each)));
    none.unless(held.apply(entry).size() < allowed && taken.size() < count);
    int number = Entries.firstFree(first, taken);
    entries.willChange(1);
    held.apply(entry).add(number);
    return number;
  }

  public void releaseTimer(int timer) {
    release(entry.timers, timer, ToolkitFailure.INVALID_TIMER_ID);
  }

  public void releaseService(int service) {
    release(entry.services, service, ToolkitFailure.INVALID_SERVICE_ID);
  }

  private void release(Set<Integer> held, int number, ToolkitFailure notHeld) {
    notHeld.unless(held.contains(number));
    entries.willChange(1);
    held.remove(number);
  }

  public void requestPolling(int seconds) {
    ToolkitFailure.REGISTRY_ERROR.unless(seconds >= Entry.ANY_INTERVAL && seconds <= MAX_POLL_SECONDS);
    entries.willChange(Short.BYTES);
    entry.pollInterval = seconds;
  }

  public int pollInterval() {
    return entry.pollInterval == Entry.NO_POLLING ? Entry.NO_POLLING : toolkit.system.pollInterval(entry);
  }

  public void watch(int event, List<Place> files, boolean wanted) {
    ToolkitFailure.EVENT_NOT_ALLOWED.unless(!Event.IMPLIED.contains(event) || event == Event.LOCAL_CONNECTION);
    ToolkitFailure.EVENT_NOT_SUPPORTED.unless(Event.OF_FILES.contains(event));
    entries.willChange(files.size() * Short.BYTES);
    for (Place file : files) {
      if (wanted) {
        entry.watches.add(Entry.watch(event, file));
      } else {
        entry.watches.remove(Entry.watch(event, file));
      }
    }
  }
}
