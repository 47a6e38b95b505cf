package org.uiccsmith.card;

import javacard.framework.ISOException;
import javacard.framework.JCSystem;

/** One logical channel: what is selected on it, and what its current EF has been found to allow. */
final class Session {
  // The files. No DF stands for the MF.
  private static final byte EF = 0;
  private static final byte DF = 1;
  private static final byte APPLICATION = 2;

  // The registers.
  private static final byte RECORD = 0;
  private static final byte GRANTED = 1;

  final Card card;
  /** Null in the core edition. */
  Transfer transfer;

  private final Object[] files = JCSystem.makeTransientObjectArray((short) 3, JCSystem.CLEAR_ON_DESELECT);
  private final short[] registers = JCSystem.makeTransientShortArray((short) 2, JCSystem.CLEAR_ON_DESELECT);

  Session(Card card) {
    this.card = card;
    if (Edition.FULL) transfer = new Transfer();
  }

  /** Null if no EF is current. */
  File ef() {
    return (File) files[EF];
  }

  Directory directory() {
    Directory directory = (Directory) files[DF];
    return directory == null ? card.tree.mf : directory;
  }

  /** Null if no application is active. */
  Directory application() {
    return (Directory) files[APPLICATION];
  }

  boolean isAt(File file) {
    return files[EF] == file || files[DF] == file;
  }

  /** The record pointer, or 0 if it is not set. */
  short record() {
    return registers[RECORD];
  }

  void pointAt(short record) {
    registers[RECORD] = record;
  }

  /** Refuses a file that another channel's state keeps from this one. */
  void requireSelectable(File file) {
    Channels channels = card.channels;
    channels.requireFree(this, file);
    if (!(file instanceof Directory)) channels.requireFree(this, file.parent);
    else if (file.isUsim()) requireOnlySession(file);
  }

  /** A USIM excludes GSM and any other USIM (TS 31.101 4.1). Its own session may span channels (TS 102 221 8.5.2). */
  private void requireOnlySession(File usim) {
    if (card.gsm.started() == GsmState.GSM) Refuse.state();
    for (short i = 0; i < Channels.COUNT; i++) {
      Session other = card.sessions[i];
      File active = other.application();
      if (other != this && active != null && active != usim && active.isUsim()) Refuse.state();
    }
  }

  /** Makes a file current. An ADF becomes the active application, and an EF's rules for its content are read. */
  void select(File file) {
    if (file instanceof Directory) {
      moveTo(file, null);
      if (file.isAdf()) activate((Directory) file);
    } else {
      moveTo(file.parent, file);
      if (file.lifeCycle != File.ACTIVATED || file.body().consulted) return;
      for (short operation = Access.READ; operation <= Access.UPDATE; operation++) {
        if (Access.allows(card.keys, file, operation)) registers[GRANTED] |= (short) (file.kinds() | operation);
      }
    }
  }

  /** Makes the MF current, with no application active. */
  void restart() {
    moveTo(null, null);
    files[APPLICATION] = null;
  }

  /** Starts a new channel, and tells whether the DF that it starts in can be shared (TS 102 221 table 8.3). */
  boolean branchFrom(Session origin, boolean inherits) {
    Directory directory = inherits ? origin.directory() : card.tree.mf;
    if (directory != null && !Descriptor.isShareable(directory.descriptor)) return false;
    if (inherits) {
      files[DF] = origin.files[DF];
      files[APPLICATION] = origin.files[APPLICATION];
    }
    return true;
  }

  /** Steps out of a file that is about to be deleted, to its parent. */
  void leave(File file) {
    if (files[APPLICATION] == file) files[APPLICATION] = null;
    if (files[EF] == file || directory().isWithin(file)) moveTo(file.parent, null);
  }

  /**
   * The content of the current EF, for a command that works on it. `use` is one of File's kinds and an operation of
   * Access, which are checked only the first time.
   */
  File open(short use) {
    File ef = (File) files[EF];
    if ((registers[GRANTED] & use) != use) grant(ef, use);
    return !Edition.FULL || ef.link == null ? ef : ef.link;
  }

  /** Where the record starts that a mode and P1 name. "Next" and "previous" move the pointer to it. */
  short locate(File body, byte mode, byte p1) {
    if (mode == RecordMode.ABSOLUTE) return body.record(p1 == 0 ? registers[RECORD] : (short) (p1 & 0xFF));
    short number = (short) (mode == RecordMode.NEXT ? registers[RECORD] + 1 : registers[RECORD] - 1);
    short record = body.find(number);
    if (record < 0) record = body.record(number = body.goRound(number));
    registers[RECORD] = number;
    return record;
  }

  void forgetGrants() {
    registers[GRANTED] = 0;
  }

  private void grant(File ef, short use) {
    // Read once, or the converter would fetch it at the start of `open`, for every command.
    Card card = this.card;
    if (ef == null) ISOException.throwIt(card.state == Card.READY ? Sw.NO_EF_SELECTED : Sw.CONDITIONS_NOT_SATISFIED);
    short kinds = ef.kinds();
    if ((kinds & use) == 0) ISOException.throwIt(Sw.WRONG_STRUCTURE);
    Access.require(card.keys, ef, (short) (use & Access.OPERATIONS));
    if ((use & Access.UPDATE) == 0 || !ef.body().consulted) {
      registers[GRANTED] |= (short) (kinds | use);
      return;
    }
    // What is about to be written may be the grounds of any grant, this one included.
    card.forgetGrants();
    if (Edition.FULL) card.tree.phonebook.forgetWhatRestsOn(ef.body());
  }

  /** An SFI other than 0 selects its file (TS 102 221 8.4.3). */
  void selectBySfi(byte sfi) {
    if (sfi == 0) return;
    Directory directory = (Directory) files[DF];
    if (directory == null) {
      if (card.state != Card.READY) Refuse.state();
      files[DF] = directory = card.tree.mf;
    }
    File ef = directory.bySfi[sfi];
    if (ef == null) ISOException.throwIt(Sw.FILE_NOT_FOUND);
    // A transfer outlasts a command that names its file again and fails.
    if (!Edition.FULL || ef != files[EF]) {
      if (Edition.FULL && (ef.descriptor & Descriptor.SHAREABLE) == 0) card.channels.requireFree(this, ef);
      files[EF] = ef;
      registers[GRANTED] = 0;
      if (Edition.FULL) transfer.end();
    }
    registers[RECORD] = 0;
  }

  /** Sets the current DF and EF, and nothing of the application. */
  void moveTo(File directory, File ef) {
    files[DF] = directory;
    files[EF] = ef;
    registers[RECORD] = 0;
    registers[GRANTED] = 0;
    if (Edition.FULL) transfer.end();
  }

  private void activate(Directory adf) {
    files[APPLICATION] = adf;
    // An applet's file view starts no application.
    if (!Edition.FULL || (Edition.HOST && Domain.isSet(card.keys))) return;
    if (adf.isUsim()) card.gsm.start(GsmState.USIM);
    card.tree.markSelected(adf);
  }
}
