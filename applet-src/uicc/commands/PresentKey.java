package org.uiccsmith.card;

import javacard.framework.ISOException;

/** VERIFY, CHANGE, DISABLE, ENABLE and UNBLOCK PIN (TS 102 221 11.1.9 to 11.1.13). */
final class PresentKey {
  /** DISABLE PIN's P1 that puts the universal PIN in the place of PIN1. */
  private static final byte REPLACE_BY_UNIVERSAL = (byte) 0x80 | Keys.UNIVERSAL;

  private PresentKey() {}

  static void run(Card card, short ins, byte p1, byte reference, byte[] data, short length) {
    Keys keys = card.keys;
    boolean unblocks = ins == Ins.UNBLOCK_PIN;
    short secret = keys.secret(reference, unblocks ? Keys.PUK : Keys.PIN);
    if (secret < 0) ISOException.throwIt(Sw.DATA_NOT_FOUND);
    byte state = stateAfter(keys, ins, p1, reference);
    // Without data, VERIFY and UNBLOCK only ask for the tries.
    if (length != 0 || !(unblocks || ins == Ins.VERIFY)) {
      if (length != (unblocks || ins == Ins.CHANGE_PIN ? 2 * Keys.LENGTH : Keys.LENGTH)) Refuse.length();
      if (keys.triesLeft(secret) == 0) ISOException.throwIt(Sw.KEY_BLOCKED);
      // ENABLE needs a disabled key, UNBLOCK takes either, and the others need an enabled one.
      if (keys.state(reference) == Keys.ENABLED ? ins == Ins.ENABLE_PIN : ins != Ins.ENABLE_PIN && !unblocks) {
        ISOException.throwIt(Sw.DATA_INVALIDATED);
      }
      card.forgetGrants();
      if (keys.present(reference, secret, state, data, length)) return;
    }
    ISOException.throwIt((short) (Sw.TRIES_LEFT | keys.triesLeft(secret)));
  }

  /** The key's state if the command succeeds. An ADM key cannot be disabled. */
  private static byte stateAfter(Keys keys, short ins, byte p1, byte reference) {
    boolean disables = ins == Ins.DISABLE_PIN;
    if (Edition.FULL && disables && p1 == REPLACE_BY_UNIVERSAL && reference == Keys.PIN1) {
      if (!keys.has(Keys.UNIVERSAL)) ISOException.throwIt(Sw.DATA_NOT_FOUND);
      return Keys.REPLACED;
    }
    if (p1 != 0 || (disables && (reference & 0x0F) >= Keys.ADM1)) Refuse.parameters();
    return disables ? Keys.DISABLED : Keys.ENABLED;
  }
}
