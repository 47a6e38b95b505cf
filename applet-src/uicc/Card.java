package org.uiccsmith.card;

import javacard.framework.JCSystem;

/**
 * The parts of the card, which all channels share. Each makes its own RAM, cleared on deselection, in which all zeros
 * are the state after a reset. That is 173 bytes in all, and the AES cipher takes another 72 of cref's 256.
 */
final class Card {
  // The life cycle.
  static final byte EMPTY = 0;
  static final byte LOADING = 1;
  static final byte READY = 2;

  private static final short SCRATCH_SIZE = Edition.FULL ? Algorithm.RESULTS_SIZE : SearchRecord.MATCHES_SIZE;

  byte state;

  /** RAM for one command's work. Only the answer to a GSM command outlasts that, until the next command. */
  final byte[] scratch = JCSystem.makeTransientByteArray(SCRATCH_SIZE, JCSystem.CLEAR_ON_DESELECT);
  final Command command = new Command();
  final Answer answer = new Answer();
  final FileTree tree = new FileTree();
  final Keys keys = new Keys();
  /** One for each logical channel. */
  final Session[] sessions = new Session[Channels.COUNT];
  final Loader loader = new Loader(this);

  // The core edition has none of these. They are not final, so that it need not set them to null.
  Channels channels;
  GsmState gsm;
  ObjectStore objects;
  Aka aka;

  Card() {
    for (short i = 0; i < Channels.COUNT; i++) sessions[i] = new Session(this);
    if (!Edition.FULL) return;
    channels = new Channels(sessions);
    gsm = new GsmState();
    objects = new ObjectStore(command.staging);
    aka = new Aka(scratch);
    tree.phonebook = new Phonebook();
  }

  /** Call before anything changes on which an access decision rests. */
  void forgetGrants() {
    for (short i = 0; i < Channels.COUNT; i++) sessions[i].forgetGrants();
  }

  /** The scratch RAM, or persistent memory for what that is too small to hold. */
  byte[] roomFor(short length) {
    return length <= SCRATCH_SIZE ? scratch : command.staging;
  }

  /** Finishes a change that was begun, perhaps before a power cut. With none, it writes nothing. */
  void settle() {
    tree.settle();
    if (Edition.FULL) objects.settle();
  }
}
