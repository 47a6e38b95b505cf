package org.uiccsmith.simulator;

import java.security.SecureRandom;
import org.uiccsmith.machine.Sw;

/** The issuer security domain. It lets a command through only as the session's level asks. */
final class CardManager {
  static final byte[] AID = Bytes.hex("A000000151000000");

  static final int INITIALIZE_UPDATE = 0x50;
  static final int EXTERNAL_AUTHENTICATE = 0x82;
  private static final int GET_DATA = 0xCA;
  private static final int STORE_DATA = 0xE2;
  private static final int DELETE = 0xE4;
  private static final int INSTALL = 0xE6;
  private static final int LOAD = 0xE8;
  private static final int SET_STATUS = 0xF0;
  private static final int GET_STATUS = 0xF2;

  private final Registry registry;
  private final Authenticator authenticator;

  private Session session;
  private ContentCommands content;
  private StatusListing listing;

  CardManager(Registry registry, Authenticator authenticator) {
    this.registry = registry;
    this.authenticator = authenticator;
  }

  /** A reset, a selection or a wrong MAC ends the session, and with it a load that was under way. */
  void endSession() {
    authenticator.cancel();
    session = null;
  }

  Response process(Command command) {
    if (command.ins() == EXTERNAL_AUTHENTICATE) {
      session = null;
      session = authenticator.externalAuthenticate(command);
      content = new ContentCommands(registry);
      listing = new StatusListing(registry);
      return Response.status(Sw.OK);
    }
    authenticator.cancel();
    checkClass(command);
    Refusal.unless(command.ins() != Ins.SELECT, Sw.NOT_FOUND);
    if (command.ins() == INITIALIZE_UPDATE) {
      session = null;
      return Response.ok(authenticator.initializeUpdate(command, AID, new SecureRandom()));
    }
    if (session == null) {
      Refusal.unless(!command.hasMac(), Sw.SECURITY_NOT_SATISFIED);
      return execute(command);
    }
    Command plain = unwrap(command);
    try {
      return session.wrap(plain, execute(plain));
    } catch (Refusal refusal) {
      return session.wrap(plain, Response.status(refusal.sw));
    }
  }

  private static void checkClass(Command command) {
    int kind = command.cla() & ~Command.SECURE_MESSAGING;
    boolean interindustry = kind == 0 && (command.ins() == Ins.SELECT || command.ins() == GET_DATA);
    Refusal.unless(
        kind == Command.PROPRIETARY || interindustry, kind == 0 ? Sw.INS_NOT_SUPPORTED : Sw.CLA_NOT_SUPPORTED);
  }

  private Command unwrap(Command command) {
    try {
      return session.unwrap(command);
    } catch (Refusal refusal) {
      endSession();
      throw refusal;
    }
  }

  private Response execute(Command command) {
    return switch (command.ins()) {
      case GET_DATA -> Response.ok(CardData.get(command, authenticator));
      case GET_STATUS -> authenticated(listing).answer(command);
      case INSTALL -> authenticated(content).install(command);
      case LOAD -> authenticated(content).load(command);
      case SET_STATUS -> authenticated(content).setStatus(command);
      case DELETE -> authenticated(content).delete(command);
      case STORE_DATA -> authenticated(content).storeData(command);
      default -> throw new Refusal(Sw.INS_NOT_SUPPORTED);
    };
  }

  private <T> T authenticated(T handler) {
    Refusal.unless(session != null, Sw.SECURITY_NOT_SATISFIED);
    return handler;
  }
}
