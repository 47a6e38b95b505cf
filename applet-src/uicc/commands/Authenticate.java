package org.uiccsmith.card;

import javacard.framework.ISOException;

/** AUTHENTICATE: the USIM's 3G and GSM contexts (TS 31.102 7.1), and the ISIM's IMS AKA, which is coded as 3G is. */
final class Authenticate {
  private static final byte GSM_CONTEXT = (byte) 0x80;
  private static final byte UMTS_CONTEXT = (byte) 0x81;
  private static final byte SUCCESS = (byte) 0xDB;
  private static final byte SYNCHRONISATION_FAILURE = (byte) 0xDC;

  // The command's data: RAND and, in the 3G context, AUTN, each after its length.
  private static final short BLOCK = Algorithm.BLOCK;
  private static final short RAND = 1;
  private static final short GSM_LENGTH = RAND + BLOCK;
  private static final short AUTN = GSM_LENGTH + 1;
  private static final short UMTS_LENGTH = AUTN + BLOCK;

  private static final short EF_UST = 0x6F38;
  private static final short GSM_ACCESS = 27;
  private static final short GSM_SECURITY_CONTEXT = 38;

  private Authenticate() {}

  static void run(Session session, byte p1, byte p2, byte[] data, short length) {
    Card card = session.card;
    if (p1 != 0 || p2 >= 0) Refuse.parameters();
    Directory adf = session.application();
    if (!session.directory().isWithin(adf) || adf.status() != Sw.OK) Refuse.state();
    requirePin(card.keys);
    File services = adf.isIsim() ? null : adf.child(EF_UST);
    boolean gsm = p2 == GSM_CONTEXT && (services == null ? !adf.isIsim() : offers(services, GSM_SECURITY_CONTEXT));
    if (adf.size == 0 || (!gsm && p2 != UMTS_CONTEXT)) ISOException.throwIt(Sw.CONTEXT_NOT_SUPPORTED);
    if (length != (gsm ? GSM_LENGTH : UMTS_LENGTH) || data[0] != BLOCK || (!gsm && data[GSM_LENGTH] != BLOCK)) {
      Refuse.length();
    }
    if (gsm) answerGsm(card, adf, data);
    else answerUmts(card, adf, data, services != null && offers(services, GSM_ACCESS));
  }

  static void requirePin(Keys keys) {
    if (keys.has(Keys.PIN1) && !keys.isSatisfied(Keys.PIN1)) ISOException.throwIt(Sw.SECURITY_NOT_SATISFIED);
  }

  private static void answerGsm(Card card, File adf, byte[] data) {
    card.aka.answerGsm(adf, data, RAND);
    card.answer.begin((short) (2 + Aka.GSM_LENGTH), Answer.AFTER_DATA);
    putValue(card, Algorithm.RES, Aka.SRES_LENGTH);
    putValue(card, Aka.KC, Aka.KC_LENGTH);
  }

  private static void answerUmts(Card card, File adf, byte[] data, boolean withKc) {
    short resLength = card.aka.answerUmts(adf, data, RAND, AUTN);
    Answer answer = card.answer;
    if (resLength == Aka.STALE) {
      answer.begin((short) (2 + Aka.AUTS_LENGTH), Answer.AFTER_DATA);
      answer.put(SYNCHRONISATION_FAILURE);
      putValue(card, Aka.AUTS, Aka.AUTS_LENGTH);
      return;
    }
    answer.begin((short) (4 + resLength + 2 * BLOCK + (withKc ? 1 + Aka.KC_LENGTH : 0)), Answer.AFTER_DATA);
    answer.put(SUCCESS);
    putValue(card, Algorithm.RES, resLength);
    putValue(card, Algorithm.CK, BLOCK);
    putValue(card, Algorithm.IK, BLOCK);
    if (!withKc) return;
    card.aka.deriveKc();
    putValue(card, Aka.KC, Aka.KC_LENGTH);
  }

  private static void putValue(Card card, short offset, short length) {
    card.answer.put((byte) length);
    card.answer.putBytes(card.scratch, offset, (short) (offset + length));
  }

  private static boolean offers(File services, short service) {
    File table = services.body();
    short index = (short) (--service >> 3);
    return index < table.size && (table.bytes[(short) (table.offset + index)] >> (service & 7) & 1) != 0;
  }
}
