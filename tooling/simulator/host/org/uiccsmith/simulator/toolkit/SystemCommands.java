package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The proactive commands by which the runtime keeps the terminal in step with the registry (TS 102 241 6.7.1). */
final class SystemCommands {
  // Bits of the terminal profile (TS 102 223 5.2).
  private static final int TAKES_POLL_INTERVAL = 21;
  private static final int TAKES_POLLING_OFF = 22;
  private static final int TAKES_MENU = 29;
  private static final int TAKES_EVENT_LIST = 32;

  private static final int HELP_AVAILABLE = 0x80;
  private static final int ICON_BESIDE_TEXT = 0x01;
  private static final int USUAL_POLL_SECONDS = 30;
  /** Seconds by time unit: minutes, seconds and tenths (8.8). */
  private static final double[] UNITS = {60, 1, 0.1};

  private static final int MINUTES = 0;
  private static final int SECONDS = 1;
  private static final Place EF_SUME = new Place("", "7F10", "6F54");

  private final Toolkit toolkit;

  // What the terminal has been told. It starts with no menu, no events and no polling.
  private byte[] menu = Bytes.NONE;
  private int menuRevision;
  private byte[] events = Bytes.NONE;
  private int pollSeconds;
  /** What the terminal made of that interval. */
  private int grantedSeconds;
  /** EF_SUME's objects. Null until they are needed, and after a write to any file. */
  private TlvList title;

  SystemCommands(Toolkit toolkit) {
    this.toolkit = toolkit;
  }

  void become(SystemCommands other) {
    menu = other.menu;
    menuRevision = other.menuRevision;
    events = other.events;
    pollSeconds = other.pollSeconds;
    grantedSeconds = other.grantedSeconds;
  }

  void forgetTitle() {
    title = null;
  }

  /** The objects of the command that is due, or null. With `fetched` the terminal is taken to have it. */
  byte[] next(boolean fetched) {
    if (toolkit.supports(TAKES_MENU)) {
      byte[] now = menuCommand();
      if (!Arrays.equals(now, menu) || now.length > 0 && menuRevision != toolkit.entries.menuRevision) {
        menu = fetched ? now : menu;
        menuRevision = fetched ? toolkit.entries.menuRevision : menuRevision;
        return now.length > 0 ? now : menuOf(List.of());
      }
    }
    byte[] wanted = eventList();
    if (toolkit.supports(TAKES_EVENT_LIST) && !Arrays.equals(wanted, events)) {
      events = fetched ? wanted : events;
      return command(Proactive.SET_UP_EVENT_LIST, 0, Bytes.tlv(Tag.REQUIRED | Tag.EVENT_LIST, wanted));
    }
    int seconds = shortestInterval(toolkit.listeners(Event.STATUS_COMMAND));
    if (seconds != pollSeconds && toolkit.supports(seconds == 0 ? TAKES_POLLING_OFF : TAKES_POLL_INTERVAL)) {
      pollSeconds = fetched ? seconds : pollSeconds;
      grantedSeconds = 0;
      byte[] duration = seconds > 0xFF ? Bytes.of(MINUTES, seconds / 60) : Bytes.of(SECONDS, seconds);
      return seconds == 0
          ? command(Proactive.POLLING_OFF, 0)
          : command(Proactive.POLL_INTERVAL, 0, Bytes.tlv(Tag.REQUIRED | Tag.DURATION, duration));
    }
    return null;
  }

  /** The terminal answers POLL INTERVAL with the interval that it will keep. */
  void take(TlvList response) {
    int unit = response.peek(Tag.DURATION, 0);
    if (unit >= 0 && unit < UNITS.length) {
      grantedSeconds = (int) Math.ceil(UNITS[unit] * response.peek(Tag.DURATION, 1));
    }
  }

  /** For an applet that polls, and that may not be selectable yet. */
  int pollInterval(Entry asking) {
    List<Entry> polling = new ArrayList<>(toolkit.listeners(Event.STATUS_COMMAND));
    polling.add(asking);
    int seconds = shortestInterval(polling);
    return seconds == pollSeconds && grantedSeconds > 0 ? grantedSeconds : seconds;
  }

  private static int shortestInterval(List<Entry> polling) {
    int unstated = polling.isEmpty() ? 0 : USUAL_POLL_SECONDS;
    return polling.stream().mapToInt(entry -> entry.pollInterval).filter(seconds -> seconds > 0).min().orElse(unstated);
  }

  private static byte[] command(int type, int qualifier, byte[]... objects) {
    return Bytes.join(Proactive.header(type, qualifier, Proactive.TERMINAL), Bytes.join(objects));
  }

  private byte[] eventList() {
    Set<Integer> codes = new TreeSet<>(Event.DOWNLOADS.keySet());
    codes.removeIf(code -> toolkit.listeners(Event.DOWNLOADS.get(code)).isEmpty());
    return Bytes.of(codes.stream().mapToInt(code -> code).toArray());
  }

  /** Empty if there is no entry to show. Entries that one command has no room for are left out. */
  private byte[] menuCommand() {
    List<Integer> offered = new ArrayList<>();
    toolkit.listeners(Event.MENU_SELECTION).forEach(entry -> offered.addAll(entry.identifiers));
    List<MenuItem> items = new ArrayList<>(toolkit.entries.menu);
    items.removeIf(item -> !item.enabled() || !offered.contains(item.identifier()));
    while (!items.isEmpty() && menuOf(items).length > Proactive.MAX_LENGTH) {
      items.remove(items.size() - 1);
    }
    return items.isEmpty() ? Bytes.NONE : menuOf(items);
  }

  /** TS 102 223 6.6.7. One empty item takes the menu away. */
  private byte[] menuOf(List<MenuItem> items) {
    if (title == null) {
      title = TlvList.of(0, toolkit.files().content(EF_SUME));
    }
    byte[] alpha = title.object(Tag.ALPHA);
    boolean hasActions = items.stream().anyMatch(item -> item.look().nextAction() != 0);
    boolean hasIcons = !items.isEmpty() && items.stream().allMatch(item -> item.look().icon() != 0);
    boolean isStyled = items.stream().anyMatch(item -> !item.attribute().equals(MenuItem.PLAIN));
    int iconQualifier =
        items.stream().anyMatch(item -> (item.look().iconQualifier() & ICON_BESIDE_TEXT) != 0) ? ICON_BESIDE_TEXT : 0;
    return command(
        Proactive.SET_UP_MENU,
        items.stream().anyMatch(item -> item.look().hasHelp()) ? HELP_AVAILABLE : 0,
        alpha.length > 0 ? alpha : Bytes.tlv(Tag.REQUIRED | Tag.ALPHA),
        items.isEmpty() ? Bytes.tlv(Tag.REQUIRED | Tag.ITEM) : each(items, SystemCommands::itemObject),
        hasActions ? Bytes.tlv(Tag.NEXT_ACTIONS, each(items, item -> Bytes.of(item.look().nextAction()))) : Bytes.NONE,
        title.object(Tag.ICON),
        hasIcons ? Bytes.tlv(Tag.ITEM_ICONS, Bytes.of(iconQualifier), each(items, item -> Bytes.of(item.look().icon())))
            : Bytes.NONE,
        title.object(Tag.TEXT_ATTRIBUTE),
        isStyled ? Bytes.tlv(Tag.ITEM_TEXT_ATTRIBUTES, each(items, item -> Bytes.hex(item.attribute()))) : Bytes.NONE);
  }

  private static byte[] itemObject(MenuItem item) {
    return Bytes.tlv(Tag.REQUIRED | Tag.ITEM, Bytes.of(item.identifier()), Bytes.hex(item.look().text()));
  }

  private static byte[] each(List<MenuItem> items, Function<MenuItem, byte[]> part) {
    return Bytes.join(items.stream().map(part).toArray(byte[][]::new));
  }
}
