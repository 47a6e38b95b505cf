package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.List;
import org.uiccsmith.machine.Sw;

/** What INSTALL allows a toolkit applet (TS 102 226 8.2.1.3.2.2.1). A lower priority comes first. */
record ToolkitParameters(
    int priority, int timers, int textLength, List<Slot> menu, int channels, List<Integer> tars, int services) {
  static final int MAX_TIMERS = 8;
  static final int MAX_SERVICES = 8;
  private static final int MAX_CHANNELS = 7;
  private static final int TAR_LENGTH = 3;

  /** A menu entry that the applet may initialise. 0 leaves either number to the card. */
  record Slot(int position, int identifier) {}

  static ToolkitParameters parse(byte[] field) {
    Fields fields = new Fields(field);
    int priority = fields.number(1);
    int timers = fields.number(1);
    int textLength = fields.number(1);
    List<Slot> menu = new ArrayList<>();
    for (int left = fields.number(1); left > 0; left--) {
      menu.add(new Slot(fields.number(1), fields.number(1)));
    }
    int channels = fields.number(1);
    // The minimum security level guards secured packets, which the simulator does not take.
    fields.value();
    List<Integer> tars = new ArrayList<>();
    for (Fields each = new Fields(fields.value()); each.hasMore(); ) {
      tars.add(each.number(TAR_LENGTH));
    }
    int services = fields.hasMore() ? fields.number(1) : 0;
    Refusal.unless(timers <= MAX_TIMERS && channels <= MAX_CHANNELS && services <= MAX_SERVICES, Sw.WRONG_DATA);
    return new ToolkitParameters(priority, timers, textLength, menu, channels, tars, services);
  }
}
