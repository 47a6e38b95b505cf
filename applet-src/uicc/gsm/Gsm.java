package org.uiccsmith.card;

import javacard.framework.APDU;
import javacard.framework.ISO7816;
import javacard.framework.ISOException;
import javacard.framework.Util;

/**
 * Class A0 (TS 51.011 clause 9) on the same files and keys. A command that has both data
 * and an answer says 9Fxx, and the answer waits for GET RESPONSE.
 */
final class Gsm {
  static final byte CLASS = (byte) 0xA0;

  // The commands that UiccApplet passes straight to their handlers.
  static final short READ_BINARY = CLASS << 8 | Ins.READ_BINARY;
  static final short READ_RECORD = CLASS << 8 | Ins.READ_RECORD;
  static final short UPDATE_RECORD = CLASS << 8 | Ins.UPDATE_RECORD;

  private static final short DF_GSM = 0x7F20;
  private static final short SLEEP = 0xFA;
  private static final byte CHV2 = 0x02;
  private static final short ADDEND_LENGTH = 3;

  private Gsm() {}

  static boolean isClassOf(short ins) {
    return (byte) (ins >> 8) == CLASS;
  }

  /** Whether the command in the APDU buffer has this class, on any channel. */
  static boolean isCurrent() {
    return (APDU.getCurrentAPDUBuffer()[ISO7816.OFFSET_CLA] & ~(Channels.COUNT - 1)) == CLASS;
  }

  /** Tells whether the command is one of GSM's own, which it has then carried out. */
  static boolean runOwn(Session session, short ins, byte p1, byte p2, short p3) {
    Card card = session.card;
    short waiting = card.gsm.waiting();
    card.gsm.admit();
    if (ins == Ins.GET_RESPONSE) card.gsm.setWaiting(waiting);
    Command command = card.command;
    switch (ins) {
      case Ins.SELECT:
        select(session, command.receivePlain(p1, p2, p3), p3);
        break;
      case Ins.GET_RESPONSE:
      case Ins.STATUS & 0xFF:
        if ((p1 | p2) != 0) Refuse.parameters();
        answer(session, ins == Ins.GET_RESPONSE ? card.gsm.waiting() : GsmState.FIRST_COMMAND, Command.le(p3));
        break;
      case Ins.SEARCH_RECORD:
        card.scratch[0] = (byte) Seek.run(session, p1, p2, command.receive(p3), p3);
        if (Seek.wantsNumber(p2)) offer(card, (short) 1);
        break;
      case Ins.INCREASE & 0xFF:
        increase(session, command.receivePlain(p1, p2, p3), p3);
        break;
      case Ins.AUTHENTICATE:
        runAlgorithm(session, command.receivePlain(p1, p2, p3), p3);
        break;
      case SLEEP:
      case Ins.TERMINAL_PROFILE & 0xFF:
        command.receivePlain(p1, p2, p3);
        break;
      default:
        return false;
    }
    return true;
  }

  /** Refuses what GSM lacks of a command that it shares with TS 102 221, and returns the P2 that it has there. */
  static byte sharedP2(short ins, byte p1, byte p2, short p3) {
    switch (ins) {
      case Ins.UPDATE_BINARY:
        if (p1 < 0) Refuse.parameters();
        return p2;
      case Ins.ACTIVATE:
      case Ins.DEACTIVATE:
        if ((p1 | p2) != 0) Refuse.parameters();
        if (p3 != 0) Refuse.length();
        return p2;
      case Ins.DISABLE_PIN:
      case Ins.ENABLE_PIN:
        if (p2 != Keys.PIN1) Refuse.parameters();
        break;
      case Ins.VERIFY:
      case Ins.CHANGE_PIN:
      case Ins.UNBLOCK_PIN:
        break;
      default:
        ISOException.throwIt(Sw.INS_NOT_SUPPORTED);
    }
    if (p1 != 0) Refuse.parameters();
    if (p3 == 0) Refuse.length();
    // CHV2 is 02, and for UNBLOCK CHV1 is 00. An ADM key keeps its reference.
    return p2 == CHV2 ? Keys.PIN2 : p2 == 0 && ins == Ins.UNBLOCK_PIN ? Keys.PIN1 : p2;
  }

  /** Ends the command with 9Fxx, for an answer that has been laid out. */
  private static void offer(Card card, short length) {
    card.gsm.setWaiting(length);
    ISOException.throwIt((short) (GsmSw.BYTES_WAITING | length));
  }

  /** GSM knows no ADF. A cyclic file's pointer starts at its latest record (TS 51.011 6.4.2.1). */
  private static void select(Session session, byte[] data, short length) {
    File file = Paths.find(session, Paths.BY_ID, data, (short) 0, length);
    session.select(Paths.selectable(session, file != null && file.isAdf() ? null : file));
    if (file.structure() == Descriptor.CYCLIC) session.pointAt((short) 1);
    if (file.fid == DF_GSM) session.card.gsm.start(GsmState.GSM);
    offer(session.card, GsmHeader.layOut(session.card, file));
  }

  private static void increase(Session session, byte[] data, short length) {
    if (length != ADDEND_LENGTH) Refuse.length();
    File body = Increase.open(session, length);
    short end = (short) (body.recordLength + length);
    byte[] answer = session.card.roomFor(end);
    Util.arrayCopyNonAtomic(data, (short) 0, answer, body.recordLength, length);
    Increase.add(session, body, data, length, answer);
    offer(session.card, end);
  }

  /** RUN GSM ALGORITHM, in DF_GSM or below, with the secrets of the first USIM that has any. */
  private static void runAlgorithm(Session session, byte[] rand, short length) {
    Card card = session.card;
    if (length != Algorithm.BLOCK) Refuse.length();
    if (!session.directory().isWithin(card.tree.mf.child(DF_GSM))) ISOException.throwIt(Sw.WRONG_STRUCTURE);
    Authenticate.requirePin(card.keys);
    File usim = card.tree.mf.firstChild;
    while (usim != null && !(usim.isUsim() && usim.size != 0 && usim.status() == Sw.OK)) usim = usim.sibling;
    if (usim == null) ISOException.throwIt(Sw.INS_NOT_SUPPORTED);
    card.aka.answerGsm(usim, rand, (short) 0);
    offer(card, Aka.GSM_LENGTH);
  }

  /**
   * Sends what waits, or its start. STATUS gives the current DF's header, and so does GET RESPONSE as the first command
   * (TS 51.011 9.2.18).
   */
  private static void answer(Session session, short length, short le) {
    if (length == GsmState.NO_ANSWER) ISOException.throwIt(Sw.UNKNOWN_FAULT);
    if (length == GsmState.FIRST_COMMAND) length = GsmHeader.layOut(session.card, session.directory());
    Answer.send(session.card.roomFor(length), (short) 0, le < length ? le : length, le);
  }
}
