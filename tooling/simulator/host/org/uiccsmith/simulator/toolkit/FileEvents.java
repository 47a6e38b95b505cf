package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The events that the terminal's commands to the file system cause: a file is updated, an application is left. */
final class FileEvents {
  private static final int SFI_IN_P1 = 0x80;
  private static final int RECORD_MODE = 0x07;
  private static final byte[] FROM_TERMINAL =
      Bytes.tlv(Tag.REQUIRED | Tag.DEVICES, Bytes.of(Proactive.TERMINAL, Proactive.UICC));

  private final Toolkit toolkit;
  private final Command command;
  private final int channel;
  /** The application that the command may leave, if any applet wants to know. */
  private final byte[] active;

  /** Comes before the command is carried out. */
  FileEvents(Toolkit toolkit, Command command, int channel) {
    this.toolkit = toolkit;
    this.command = command;
    this.channel = channel;
    boolean mayLeave = command.ins() == Ins.SELECT && command.p1() == Command.SELECT_BY_AID;
    boolean isWatched = mayLeave && !toolkit.listeners(Event.APPLICATION_DESELECT).isEmpty();
    active = isWatched ? toolkit.files().activeApplication(channel) : Bytes.NONE;
  }

  /** Comes after it has succeeded. */
  List<Occasion> after(Response response) {
    NativeFiles files = toolkit.files();
    if (active.length > 0 && !Arrays.equals(active, files.activeApplication(channel))) {
      int event = Event.APPLICATION_DESELECT;
      return List.of(inside(event, toolkit.listeners(event), Bytes.tlv(Tag.REQUIRED | Tag.AID, active)));
    }
    if (command.ins() == Ins.UPDATE_BINARY || command.ins() == Ins.UPDATE_RECORD || command.ins() == Ins.INCREASE) {
      toolkit.system.forgetTitle();
      if (!toolkit.listeners(Event.EXTERNAL_FILE_UPDATE).isEmpty()) {
        return List.of(update(response, files.position(channel)));
      }
    }
    return List.of();
  }

  private Occasion update(Response response, Position position) {
    Place file = position.place();
    List<Entry> watching = new ArrayList<>(toolkit.listeners(Event.EXTERNAL_FILE_UPDATE));
    watching.removeIf(
        entry ->
            !entry.watches.contains(Entry.watch(Event.EXTERNAL_FILE_UPDATE, file))
                && !entry.watches.contains(Entry.watch(Event.EXTERNAL_FILE_UPDATE, file.withEf(""))));
    boolean isAbsolute = command.ins() == Ins.UPDATE_RECORD && (command.p2() & RECORD_MODE) == RecordAccess.ABSOLUTE
        && command.p1() != 0;
    int offset = (command.p1() & SFI_IN_P1) != 0 ? command.p2() : command.p1() << Byte.SIZE | command.p2();
    int where = command.ins() == Ins.UPDATE_BINARY ? offset : isAbsolute ? command.p1() : position.record();
    // INCREASE answers with the record and then the addend.
    int count = command.ins() == Ins.INCREASE ? response.data().length - command.data().length : command.data().length;
    return inside(
        Event.EXTERNAL_FILE_UPDATE,
        watching,
        FROM_TERMINAL,
        Bytes.tlv(Tag.REQUIRED | Tag.FILE_LIST, Bytes.of(1), file.fullPath()),
        file.aid().isEmpty() ? Bytes.NONE : Bytes.tlv(Tag.REQUIRED | Tag.AID, Bytes.hex(file.aid())),
        Bytes.tlv(Tag.REQUIRED | Tag.FILE_UPDATE, Bytes.number(where, 2), Bytes.number(count, 2)));
  }

  private static Occasion inside(int event, List<Entry> applets, byte[]... objects) {
    return new Occasion(event, applets, TlvList.of(Tag.INSIDE_THE_CARD, Bytes.join(objects)));
  }
}
