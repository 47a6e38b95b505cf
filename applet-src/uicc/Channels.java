package org.uiccsmith.card;

/** What one logical channel means for the others (TS 102 221 8.7 and 8.8). */
final class Channels {
  static final byte COUNT = Edition.FULL ? 4 : 1;

  private final Session[] sessions;

  Channels(Session[] sessions) {
    this.sessions = sessions;
  }

  /** Tells whether the channel can be served. One opened from a supplementary channel starts where that one is. */
  boolean open(byte channel, byte origin) {
    if (channel >= COUNT) return false;
    if (origin == channel) return true;
    return origin < COUNT && sessions[channel].branchFrom(sessions[origin], origin != 0);
  }

  /** A file that is not shareable belongs to the channel on which it is current. */
  void requireFree(Session asker, File file) {
    if (Descriptor.isShareable(file.descriptor)) return;
    for (short i = 0; i < COUNT; i++) {
      if (sessions[i] != asker && sessions[i].isAt(file)) Refuse.state();
    }
  }
}
