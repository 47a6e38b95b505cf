package org.uiccsmith.simulator;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.Aside;
import org.uiccsmith.machine.Exchange;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Stop;
import org.uiccsmith.machine.Sw;

/** The applet that stands for a UICC's own file system, as the card and its other applets reach it. */
final class NativeFiles {
  static final int MAX_BLOCK = 255;
  private static final int KEY_LENGTH = 8;
  private static final int STATUS_OF_APPLICATION = 0x01;

  final Applet applet;
  final Family family;
  private final Machine machine;
  /** For a saved card whose applet knows no access domains. There, presenting every key stands for full access. */
  private final List<Command> verifications = new ArrayList<>();

  /** `keys` has each key's reference, then its value. */
  NativeFiles(Machine machine, Applet applet, byte[] keys, Family family) {
    this.machine = machine;
    this.applet = applet;
    this.family = family;
    for (Fields fields = new Fields(keys); fields.hasMore(); ) {
      verifications.add(new Command(0, Ins.VERIFY, 0, fields.number(1), fields.take(KEY_LENGTH)));
    }
  }

  NativeFiles copyFor(Machine other) {
    NativeFiles copy = new NativeFiles(other, applet, Bytes.NONE, family);
    copy.verifications.addAll(verifications);
    return copy;
  }

  /** Whether one of the SIM's own applications starts with these bytes. */
  boolean hasApplication(byte[] name) {
    return describe(new Place(Bytes.hex(name), "", "")) != null;
  }

  /** Null if there is no such file. */
  Fcp describe(Place place) {
    Response response = run(AccessDomain.NONE, place);
    return response.isError() ? null : new Fcp(response.data());
  }

  /** The start of a transparent file, whatever its rules. Empty if there is none. */
  byte[] content(Place place) {
    return run(AccessDomain.RUNTIME, place, new Command(0, Ins.READ_BINARY, 0, 0, Bytes.NONE)).data();
  }

  /**
   * Selects a file, and runs commands up to the first that fails. Returns the last status word, and the data of all the
   * commands, or without any the FCP. The terminal's sessions notice nothing.
   */
  Response run(AccessDomain domain, Place place, Command... commands) {
    try (Aside session = new Aside(machine, applet)) {
      if (send(session, domain.command()).isError() && domain != AccessDomain.NONE) {
        presentKeys(session, domain);
      }
      Response response = null;
      for (Command command : place.selection()) {
        response = response != null && response.isError() ? response : send(session, command);
      }
      ByteArrayOutputStream data = new ByteArrayOutputStream();
      for (int i = 0; i < commands.length && !response.isError(); i++) {
        if (commands[i].ins() != Ins.POSITION) {
          family.admit(commands[i]);
        }
        response = send(session, commands[i]);
        data.writeBytes(response.data());
      }
      return commands.length == 0 ? response : new Response(data.toByteArray(), response.sw());
    } catch (Refusal refusal) {
      return Response.status(refusal.sw);
    }
  }

  private static Response send(Aside session, Command command) {
    return exchange(session::send, command.bytes());
  }

  /** Under T=0 the applet answers only to the exact Le, and says which that is. */
  private static Response exchange(UnaryOperator<byte[]> session, byte[] apdu) {
    Response response = Response.parse(session.apply(apdu));
    if (response.sw() >> Byte.SIZE != Sw.SW1_WRONG_LE) {
      return response;
    }
    apdu[Command.DATA_OFFSET - 1] = (byte) response.sw();
    return Response.parse(session.apply(apdu));
  }

  /** A key that has been changed since is tried no more, so that it is not blocked. */
  private void presentKeys(Aside session, AccessDomain domain) {
    if (domain == AccessDomain.FULL || domain == AccessDomain.RUNTIME) {
      verifications.removeIf(
          verification -> send(session, verification).sw() >> Byte.SIZE == Sw.SW1_WARNING_AFTER_CHANGE);
    }
  }

  /** Asks where a session stands, after it has made the EF with this SFI current. 0 leaves it where it is. */
  static Command askPosition(int sfi) {
    return new Command(Command.PROPRIETARY, Ins.POSITION, 0, sfi, Bytes.NONE);
  }

  static Position positionIn(Response response) {
    if (response.sw() == Sw.INS_NOT_SUPPORTED) {
      throw new Stop("this card was saved by a version whose SIM lacks that part of uicc.access: flash a new one");
    }
    return Position.parse(FileFailure.check(response).data());
  }

  /** Of one of the terminal's channels on which the file system is selected. */
  Position position(int channel) {
    return positionIn(ask(channel, askPosition(0)));
  }

  /** Empty if none is active. */
  byte[] activeApplication(int channel) {
    byte[] object =
        ask(channel, new Command(Command.PROPRIETARY, Ins.STATUS, 0, STATUS_OF_APPLICATION, Bytes.NONE)).data();
    return Fields.objects(object).getOrDefault(Fcp.TAG_AID, Bytes.NONE);
  }

  private Response ask(int channel, Command command) {
    byte[] apdu = new Command(command.cla() | channel, command.ins(), command.p1(), command.p2(), Bytes.NONE).bytes();
    return exchange(each -> machine.channels.interject(channel, Exchange.of(each)), apdu);
  }
}
