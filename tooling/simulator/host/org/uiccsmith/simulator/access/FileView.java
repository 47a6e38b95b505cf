package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.Applet;
import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.CardObject.Memory;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Kind;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Word;

/**
 * One call of a file view (TS 102 241 5.1). The view's object holds its tree and its position. The file system keeps no
 * selection between calls, so each goes to the file anew, under the access domain of the applet that made the view.
 */
public final class FileView {
  // The object's fields.
  private static final int CONTEXT = 0;
  private static final int TREE = 1;
  public static final int FIELDS = 2;

  /** Room for a position 16 directories deep. */
  private static final int CONTEXT_BYTES = 37;

  private static final int MAX_SFI = 30;

  final Machine machine;
  final CardObject object;
  final Registry registry;
  private final NativeFiles files;
  private final AccessDomain domain;
  private Position position;

  public FileView(Machine machine, CardObject object) {
    this.machine = machine;
    this.object = object;
    machine.firewall.checkUse(machine.heap.get(object.words[CONTEXT]));
    registry = Card.of(machine).registry;
    files = registry.nativeFiles;
    position = positionOf(machine, object);
    boolean administrative = object.isA(Api.type("uicc/access/fileadministration/AdminFileView"));
    domain = registry.views.domainOf(machine.content.appletOf(object.owner), administrative, place().aid());
  }

  /** Null before the caller has registered, and for an ADF that the card lacks. `aid` is empty for the MF's tree. */
  public static CardObject open(Machine machine, String type, byte[] aid, int memory) {
    Failure.ILLEGAL_VALUE.unless(memory >= 0 && memory < Memory.values().length);
    Applet caller = machine.content.appletOf(machine.firewall.active());
    Fcp root = Card.of(machine).registry.nativeFiles.describe(new Place(Bytes.hex(aid), "", ""));
    if (caller == null || root == null || aid.length > 0 && !root.aid().equals(Bytes.hex(aid))) {
      return null;
    }
    CardObject context = CardObject.array(Kind.BYTE, null, CONTEXT_BYTES);
    context.memory = Memory.values()[memory];
    CardObject view = CardObject.instance(Api.type(type));
    view.sharing = CardObject.Sharing.PERMANENT;
    view.words[CONTEXT] = Word.of(machine.allocate(context));
    view.words[TREE] = Word.of(machine.allocate(CardObject.holding(aid)));
    return machine.allocate(view);
  }

  static Position positionOf(Machine machine, CardObject view) {
    Position inTree = Position.parse(machine.heap.get(view.words[CONTEXT]).bytes);
    String aid = Bytes.hex(machine.heap.get(view.words[TREE]).bytes);
    return new Position(new Place(aid, inTree.place().directory(), inTree.place().ef()), inTree.record());
  }

  public Place place() {
    return position.place();
  }

  int record() {
    return position.record();
  }

  void pointAt(int record) {
    keep(new Position(place(), record));
  }

  void moveTo(Place place) {
    registry.views.transfers.remove(Word.of(object));
    keep(new Position(place, 0));
  }

  private void keep(Position changed) {
    FileFailure.INTERNAL_ERROR.unless(changed.bytes().length <= CONTEXT_BYTES);
    CardObject context = machine.heap.get(object.words[CONTEXT]);
    machine.write(context, 0, Arrays.copyOf(changed.bytes(), CONTEXT_BYTES));
    position = changed;
  }

  /** The FCP of the current EF. */
  Fcp ef() {
    FileFailure.NO_EF_SELECTED.unless(!place().ef().isEmpty());
    Fcp fcp = files.describe(place());
    FileFailure.NO_EF_SELECTED.unless(fcp != null);
    return fcp;
  }

  Response attempt(Command... commands) {
    return files.run(domain, place(), commands);
  }

  byte[] perform(Command... commands) {
    return FileFailure.check(attempt(commands)).data();
  }

  /** For a step that the applet does not see, and needs no right to. */
  byte[] performAsRuntime(Command command) {
    return FileFailure.check(files.run(AccessDomain.RUNTIME, place(), command)).data();
  }

  /** Searches as TS 102 221 11.1.1.2 says, within the view's tree. Returns the FCP. */
  public byte[] select(int identifier) {
    String fid = Bytes.hex(Bytes.number(identifier, 2));
    Place here = place().withEf("");
    List<Place> candidates = new ArrayList<>();
    if (fid.equals(Place.MF) || fid.equals(Place.CURRENT_ADF)) {
      FileFailure.FILE_NOT_FOUND.unless(fid.equals(Place.MF) == here.aid().isEmpty());
      candidates.add(new Place(here.aid(), "", ""));
    } else {
      candidates.add(here.below(fid));
      candidates.add(here.parent().directory().endsWith(fid) ? here.parent() : here.parent().below(fid));
    }
    for (Place candidate : candidates) {
      Fcp fcp = files.describe(candidate);
      boolean isAdfBelowMf = fcp != null && !fcp.aid().isEmpty() && !candidate.directory().isEmpty();
      if (fcp != null && !isAdfBelowMf && (fcp.isDirectory() || candidate == candidates.get(0))) {
        return enter(fcp.isDirectory() ? candidate : here.withEf(fid), fcp);
      }
    }
    throw FileFailure.FILE_NOT_FOUND.raise();
  }

  public void selectBySfi(int sfi) {
    FileFailure.FILE_NOT_FOUND.unless(sfi >= 1 && sfi <= MAX_SFI);
    Place found = NativeFiles.positionIn(files.run(domain, place().withEf(""), NativeFiles.askPosition(sfi))).place();
    enter(found, files.describe(found));
  }

  private byte[] enter(Place file, Fcp fcp) {
    if (!fcp.isShareable()) {
      FileFailure.INTERNAL_ERROR.unless(!registry.views.isHeld(file, object));
      registry.views.mayHoldFiles = true;
    }
    moveTo(file);
    return fcp.bytes;
  }

  /** The FCP of the current directory. */
  public byte[] status() {
    Fcp fcp = files.describe(place().withEf(""));
    FileFailure.INTERNAL_ERROR.unless(fcp != null);
    return fcp.bytes;
  }

  public byte[] readBinary(int offset, int length) {
    requireRange(offset, length, new Command(0, Ins.READ_BINARY, 0, 0, Bytes.NONE));
    byte[] bytes = Bytes.NONE;
    do {
      int at = offset + bytes.length;
      bytes = Bytes.join(bytes, perform(new Command(0, Ins.READ_BINARY, at >> Byte.SIZE, at, Bytes.NONE)));
    } while (bytes.length < length);
    return Arrays.copyOf(bytes, length);
  }

  public void updateBinary(int offset, byte[] bytes) {
    requireRange(offset, bytes.length, new Command(0, Ins.UPDATE_BINARY, Byte.MAX_VALUE, 0xFF, Bytes.of(0)));
    List<Command> blocks = new ArrayList<>();
    for (int from = 0; from < bytes.length; from += NativeFiles.MAX_BLOCK) {
      byte[] block = Bytes.part(bytes, from, Math.min(from + NativeFiles.MAX_BLOCK, bytes.length));
      blocks.add(new Command(0, Ins.UPDATE_BINARY, offset + from >> Byte.SIZE, offset + from, block));
    }
    registry.toolkit.system.forgetTitle();
    perform(blocks.toArray(Command[]::new));
  }

  /** A wrong structure or a missing right is reported before the range. `probe` finds those, and changes nothing. */
  private void requireRange(int offset, int length, Command probe) {
    if (offset < 0 || offset + length > ef().size()) {
      perform(probe);
      throw FileFailure.OUT_OF_FILE_BOUNDARIES.raise();
    }
  }

  public void activate(boolean active) {
    ef();
    Response response = attempt(new Command(0, active ? Ins.ACTIVATE : Ins.DEACTIVATE, 0, 0, Bytes.NONE));
    if (response.sw() != Sw.DEACTIVATED) {
      FileFailure.check(response);
    }
  }
}
