package org.uiccsmith.card;

import javacard.framework.APDU;
import javacard.framework.Applet;
import javacard.framework.ISO7816;
import javacard.framework.ISOException;
import javacard.framework.JCSystem;
import javacard.framework.MultiSelectable;
import javacard.framework.SystemException;
import javacard.framework.Util;

/** A TS 102 221 file system in a Java Card applet. This class passes each command to its handler. */
public final class UiccApplet extends Applet implements MultiSelectable {
  private final Card card = new Card();

  private UiccApplet() {}

  /** The data has the instance's AID, the privileges and the parameters, each after its length. */
  public static void install(byte[] data, short offset, byte length) {
    UiccApplet applet = new UiccApplet();
    Card card = applet.card;
    EmbeddedImage.feed(card.loader);
    if (card.keys.issuer == 0) {
      short parameters = skip(data, skip(data, offset));
      if (data[parameters] != ImageReader.KEY_SIZE) Refuse.data();
      card.keys.add(data, ++parameters);
    }
    applet.register(data, (short) (offset + 1), data[offset]);
  }

  private static short skip(byte[] data, short field) {
    return (short) (field + 1 + data[field]);
  }

  /** Every power cut is followed by a selection, so this is where interrupted work is finished. */
  @Override
  public boolean select() {
    if (Gate.SECURE) Gate.close();
    card.settle();
    return !Edition.FULL || card.channels.open(JCSystem.getAssignedChannel(), APDU.getCLAChannel());
  }

  /** The core edition serves any one channel, and so refuses a second. */
  @Override
  public boolean select(boolean activeElsewhere) {
    return Edition.FULL && select();
  }

  /** When the last channel is left, the runtime clears the RAM instead. */
  @Override
  public void deselect(boolean activeElsewhere) {
    if (Edition.FULL) card.sessions[JCSystem.getAssignedChannel()].restart();
  }

  /**
   * Reading and updating come first, in either class. While no image is ready, no EF is current and the session refuses
   * them. Of the runtime's exceptions only a full card is expected: any other is a fault, and shows as 6F00.
   */
  @Override
  @SuppressWarnings("fallthrough")
  public void process(APDU apdu) {
    if (Gate.SECURE && !Gate.admits(apdu)) return;
    byte[] header = apdu.getBuffer();
    byte channel = JCSystem.getAssignedChannel();
    Session session = card.sessions[Edition.FULL ? channel : 0];
    // This clears the class byte's channel bits, unless the runtime has passed on another channel's command.
    short ins = (short) (Util.getShort(header, ISO7816.OFFSET_CLA) ^ channel << 8);
    try {
      switch (ins) {
        case Gsm.READ_RECORD:
          if (!Edition.FULL) break;
          session.card.gsm.admit();
        case Ins.READ_RECORD:
          ReadRecord.run(session, header);
          return;
        case Gsm.UPDATE_RECORD:
          if (!Edition.FULL) break;
          session.card.gsm.admit();
        case Ins.UPDATE_RECORD:
          UpdateRecord.run(session, header);
          return;
        case Gsm.READ_BINARY:
          if (!Edition.FULL) break;
          session.card.gsm.admit();
        case Ins.READ_BINARY:
          ReadBinary.run(session, header);
          return;
        default:
      }
      dispatch(session, ins, header[ISO7816.OFFSET_P1], header[ISO7816.OFFSET_P2], Command.p3(header));
    } catch (ISOException refusal) {
      if (!Edition.FULL || !Gsm.isClassOf(ins) || session.card.state != Card.READY) throw refusal;
      ISOException.throwIt(GsmSw.translate(refusal.getReason(), (short) (ins & 0xFF), session.ef()));
    } catch (SystemException full) {
      // A transaction makes its objects first, so it is sound. Aborting one that made objects may end a card's session.
      if (JCSystem.getTransactionDepth() != 0) JCSystem.commitTransaction();
      card.settle();
      ISOException.throwIt(Sw.NO_MEMORY);
    }
  }

  private void dispatch(Session session, short ins, byte p1, byte p2, short p3) {
    Card card = session.card;
    if (selectingApplet()) {
      card.command.receive(p3);
      Status.describeApplet(card);
      return;
    }
    if (card.state != Card.READY && !isPersonalisation(card, ins, p2)) Refuse.state();
    if (Edition.FULL && Gsm.isClassOf(ins)) {
      // Most of GSM's commands are those of TS 102 221, with fewer options and other status words.
      ins &= 0xFF;
      if (Gsm.runOwn(session, ins, p1, p2, p3)) return;
      p2 = Gsm.sharedP2(ins, p1, p2, p3);
    }
    if (Edition.HOST && ins == Ins.SET_DOMAIN) Domain.set(card.keys, p1, card.command.receive(p3));
    else if (Edition.HOST && ins == Ins.POSITION) Position.run(session, p2);
    else dispatchCore(session, p1, p2, p3, ins);
  }

  private static boolean isPersonalisation(Card card, short ins, byte p2) {
    return ins == Ins.STORE_DATA || (ins == Ins.VERIFY && p2 == card.keys.issuer);
  }

  private static void dispatchCore(Session session, byte p1, byte p2, short p3, short ins) {
    if (Edition.FULL) session.card.gsm.setWaiting(GsmState.NO_ANSWER);
    Command command = session.card.command;
    switch (ins) {
      case Ins.SELECT:
      case Ins.SELECT_INSIDE:
        Select.run(session, p1, p2, p3);
        return;
      case Ins.STATUS:
        Status.run(session, p1, p2, Command.le(p3));
        return;
      case Ins.LIST:
        ListFiles.run(session, Util.makeShort(p1, p2), Command.le(p3));
        return;
      case Ins.UPDATE_BINARY:
        UpdateBinary.run(session, p1, p2, command.receive(p3), p3);
        return;
      case Ins.SEARCH_RECORD:
        SearchRecord.run(session, p1, p2, command.receive(p3), p3);
        return;
      case Ins.ACTIVATE:
      case Ins.DEACTIVATE:
        Activation.run(session, ins == Ins.ACTIVATE, p1, p2, command.receive(p3), p3);
        return;
      case Ins.VERIFY:
      case Ins.CHANGE_PIN:
      case Ins.DISABLE_PIN:
      case Ins.ENABLE_PIN:
      case Ins.UNBLOCK_PIN:
        PresentKey.run(session.card, ins, p1, p2, command.receive(p3), p3);
        return;
      case Ins.STORE_DATA:
        session.card.loader.storeData(p1, p2, command.receive(p3), p3);
        return;
      case Ins.TERMINAL_PROFILE:
      case Ins.TERMINAL_CAPABILITY:
        // What a terminal tells of itself changes nothing here.
        command.receivePlain(p1, p2, p3);
        return;
      default:
        if (Edition.FULL) dispatchFull(session, p1, p2, p3, ins);
        else ISOException.throwIt(Command.whyUnknown(ins));
    }
  }

  /** The commands that the core edition lacks. */
  private static void dispatchFull(Session session, byte p1, byte p2, short p3, short ins) {
    Command command = session.card.command;
    switch (ins) {
      case Ins.INCREASE:
        Increase.run(session, p1, p2, command.receive(p3), p3);
        return;
      case Ins.RETRIEVE_DATA:
        if (p2 < 0) RetrieveData.first(session, p1, p2, command.receive(p3), p3);
        else RetrieveData.further(session, p1, p2, Command.le(p3));
        return;
      case Ins.SET_DATA:
        SetData.run(session, p1, p2, command.receive(p3), p3);
        return;
      case Ins.AUTHENTICATE:
        Authenticate.run(session, p1, p2, command.receive(p3), p3);
        return;
      case Ins.GET_CHALLENGE:
        GetChallenge.run(session.card.aka.random, p1, p2, Command.le(p3));
        return;
      case Ins.CREATE_FILE:
        CreateFile.run(session, command.receivePlain(p1, p2, p3), p3);
        return;
      case Ins.DELETE_FILE:
        DeleteFile.run(session, command.receivePlain(p1, p2, p3), p3);
        return;
      case Ins.RESIZE_FILE:
        ResizeFile.run(session, command.receivePlain(p1, p2, p3), p3);
        return;
      default:
        ISOException.throwIt(Command.whyUnknown(ins));
    }
  }
}
