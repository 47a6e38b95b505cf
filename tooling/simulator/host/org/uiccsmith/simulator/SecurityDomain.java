package org.uiccsmith.simulator;

import javax.crypto.Cipher;
import org.uiccsmith.machine.Channels;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Thrown;

/** What the card manager does for an applet through `org.globalplatform`: a secure channel, and a life cycle state. */
public final class SecurityDomain {
  private static final int AUTHENTICATED = 0x80;

  private final Card card;
  /** By channel. Each ends when its applet is deselected. */
  private final Session[] sessions = new Session[Channels.COUNT];

  private final Command[] lastCommands = new Command[Channels.COUNT];

  SecurityDomain(Card card) {
    this.card = card;
  }

  public static SecurityDomain of(Machine machine) {
    return Card.of(machine).domain;
  }

  void endSession(int channel) {
    sessions[channel] = null;
  }

  private int channel() {
    return card.selection.channel();
  }

  private Command parse(byte[] apdu) {
    return Command.parse(apdu).withoutChannel(channel());
  }

  private static Thrown thrown(Refusal refusal) {
    return new Thrown(Failure.ISO.type(), refusal.sw);
  }

  /** Takes INITIALIZE UPDATE or EXTERNAL AUTHENTICATE, and returns the answer's data. */
  public byte[] processSecurity(byte[] apdu) {
    try {
      Command command = parse(apdu);
      boolean begins = command.ins() == CardManager.INITIALIZE_UPDATE;
      Refusal.unless(begins || command.ins() == CardManager.EXTERNAL_AUTHENTICATE, Sw.INS_NOT_SUPPORTED);
      resetSecurity();
      if (begins) {
        card.journal.noteBeforeLast(Journal.COUNTERS, card.authenticator.counters());
        byte[] aid = card.registry.running().aid();
        return card.authenticator.initializeUpdate(command, aid, card.machine.chance.generator());
      }
      sessions[channel()] = card.authenticator.externalAuthenticate(command);
      return Bytes.NONE;
    } catch (Refusal refusal) {
      throw thrown(refusal);
    }
  }

  public void resetSecurity() {
    endSession(channel());
  }

  public int securityLevel() {
    return sessions[channel()] == null ? 0 : AUTHENTICATED | sessions[channel()].level();
  }

  /** Returns the plain data field. A command that fails its check ends the session. */
  public byte[] unwrap(byte[] apdu) {
    try {
      Command command = parse(apdu);
      Session session = sessions[channel()];
      Refusal.unless(session != null || !command.hasMac(), Sw.SECURITY_NOT_SATISFIED);
      lastCommands[channel()] = session == null ? command : session.unwrap(command);
      return lastCommands[channel()].data();
    } catch (Refusal refusal) {
      resetSecurity();
      throw thrown(refusal);
    }
  }

  /** Takes an answer with its status word, and returns its protected data. */
  public byte[] wrap(byte[] answer) {
    Failure.ARRAY_INDEX.unless(answer.length >= Short.BYTES);
    Session session = sessions[channel()];
    Response plain = Response.parse(answer);
    Command command = lastCommands[channel()];
    return (session == null || command == null ? plain : session.wrap(command, plain)).data();
  }

  /** With the key for sensitive data. */
  public byte[] crypt(boolean encrypts, byte[] data) {
    try {
      Refusal.unless(sessions[channel()] != null, Sw.CONDITIONS_NOT_SATISFIED);
      return sessions[channel()].cryptSensitive(encrypts ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE, data);
    } catch (Refusal refusal) {
      throw thrown(refusal);
    }
  }

  /** Of the applet that runs. */
  public int state() {
    Instance running = card.registry.running();
    return running == null ? Instance.INSTALLED : running.state();
  }

  /** An applet may take any state of its own, and may lock itself (Card Specification 5.3.1). */
  public boolean setState(int state) {
    Instance running = card.registry.running();
    boolean allowed = running != null && running.isSelectable() && (state & Instance.SELECTABLE) == Instance.SELECTABLE;
    if (allowed) {
      card.machine.meter.write();
      card.registry.replace(running.with(running.privileges(), state));
    }
    return allowed;
  }
}
