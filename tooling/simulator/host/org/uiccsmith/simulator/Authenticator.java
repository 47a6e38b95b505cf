package org.uiccsmith.simulator;

import java.security.SecureRandom;
import java.util.Map;
import org.uiccsmith.machine.Sw;

/** Opens secure channel sessions, counts the attempts that fail, and locks the card after too many in a row. */
final class Authenticator {
  private static final int LAST_SCP02_COUNTER = 0xFFFF;
  private static final int LAST_SCP03_COUNTER = 0xFFFFFF;

  final KeySet keys;
  private final int maxFailures;
  private final String fixedChallenge;

  int sequenceCounter;
  int failuresInARow;
  int failed;
  /** INITIALIZE UPDATE commands that no EXTERNAL AUTHENTICATE followed. */
  int abandoned;

  private Session pending;

  Authenticator(Map<String, String> settings) {
    keys = KeySet.of(settings);
    maxFailures = Integer.parseInt(settings.get("maxFailures"));
    sequenceCounter = Integer.parseInt(settings.get("sequenceCounter"));
    failuresInARow = Integer.parseInt(settings.getOrDefault("failuresInARow", "0"));
    fixedChallenge = settings.get("cardChallenge");
  }

  void become(Authenticator other) {
    sequenceCounter = other.sequenceCounter;
    failuresInARow = other.failuresInARow;
    failed = other.failed;
    abandoned = other.abandoned;
  }

  /** All that decides how the next session begins. */
  byte[] counters() {
    return Bytes.join(Bytes.number(sequenceCounter, Integer.BYTES), Bytes.number(failuresInARow, Integer.BYTES));
  }

  void setCounters(byte[] counters) {
    Fields fields = new Fields(counters);
    sequenceCounter = fields.number(Integer.BYTES);
    failuresInARow = fields.number(Integer.BYTES);
  }

  boolean isLocked() {
    return failuresInARow >= maxFailures;
  }

  /** EXTERNAL AUTHENTICATE must be the very next command. */
  void cancel() {
    pending = null;
  }

  /** `aid` is that of the application that opens the channel, which a pseudo-random challenge depends on. */
  byte[] initializeUpdate(Command command, byte[] aid, SecureRandom source) {
    Refusal.unless(!isLocked(), Sw.SECURITY_NOT_SATISFIED);
    Refusal.unless(command.data().length == Session.CHALLENGE_LENGTH, Sw.WRONG_LENGTH);
    Refusal.unless(command.p2() == 0, Sw.INCORRECT_P1_P2);
    Refusal.unless(command.p1() == 0 || command.p1() == keys.version(), Sw.DATA_NOT_FOUND);
    int lastCounter = keys.scp() == KeySet.SCP02 ? LAST_SCP02_COUNTER : LAST_SCP03_COUNTER;
    Refusal.unless(sequenceCounter < lastCounter, Sw.CONDITIONS_NOT_SATISFIED);
    if (keys.scp() == KeySet.SCP02) {
      pending = new Scp02(keys, sequenceCounter, aid, command.data(), challenge(source));
    } else {
      sequenceCounter += (keys.option() & Scp03.PSEUDO_RANDOM) == 0 ? 0 : 1;
      pending = new Scp03(keys, sequenceCounter, aid, command.data(), challenge(source));
    }
    abandoned++;
    return Bytes.join(keys.diversificationData(), Bytes.of(keys.version()), pending.greeting());
  }

  Session externalAuthenticate(Command command) {
    Session session = pending;
    cancel();
    Refusal.unless(session != null, Sw.CONDITIONS_NOT_SATISFIED);
    abandoned--;
    try {
      session.authenticate(command);
    } catch (Refusal refusal) {
      failed++;
      failuresInARow++;
      throw refusal;
    }
    failuresInARow = 0;
    sequenceCounter += keys.scp() == KeySet.SCP02 ? 1 : 0;
    return session;
  }

  private byte[] challenge(SecureRandom source) {
    if (fixedChallenge != null) {
      return Bytes.hex(fixedChallenge);
    }
    byte[] random = new byte[Session.CHALLENGE_LENGTH];
    source.nextBytes(random);
    return random;
  }
}
