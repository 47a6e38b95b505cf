package org.uiccsmith.simulator;

import java.util.Map;
import org.uiccsmith.machine.Api;
import org.uiccsmith.machine.Sw;
import org.uiccsmith.machine.Thrown;

/** An administrative view's commands of TS 102 222. */
public final class Administration {
  // The reasons of AdminException.
  private static final int INCORRECT_PARAMETERS = 1;
  private static final int FILE_ALREADY_EXISTS = 2;
  private static final int CONDITIONS_OF_USE_NOT_SATISFIED = 3;
  private static final int NOT_ENOUGH_MEMORY_SPACE = 4;

  /** Beside the template's tag and length. */
  private static final int MAX_OBJECTS = 252;

  private final FileView view;

  public Administration(FileView view) {
    this.view = view;
  }

  public void create(byte[] objects) {
    administer(0, Ins.CREATE_FILE, objects);
  }

  public void resize(byte[] objects) {
    administer(Command.PROPRIETARY, Ins.RESIZE_FILE, objects);
  }

  /** The file becomes the current one. */
  private void administer(int cla, int ins, byte[] objects) {
    int fid = identifierIn(objects);
    Response response = view.attempt(new Command(cla, ins, 0, 0, Bytes.tlv(Fcp.TAG_TEMPLATE, objects)));
    switch (response.sw()) {
      case Sw.WRONG_DATA, Sw.WRONG_LENGTH -> throw failure(INCORRECT_PARAMETERS);
      case Sw.CONDITIONS_NOT_SATISFIED -> throw failure(CONDITIONS_OF_USE_NOT_SATISFIED);
      case Sw.NO_MEMORY -> throw failure(NOT_ENOUGH_MEMORY_SPACE);
      case Sw.FILE_EXISTS -> throw failure(FILE_ALREADY_EXISTS);
      default -> FileFailure.check(response);
    }
    view.select(fid);
  }

  /** The API creates no ADF. */
  private static int identifierIn(byte[] objects) {
    try {
      Map<Integer, byte[]> values = Fields.objects(objects);
      Refusal.unless(objects.length <= MAX_OBJECTS && !values.containsKey(Fcp.TAG_AID), Sw.WRONG_DATA);
      return new Fields(values.getOrDefault(Fcp.TAG_FID, Bytes.NONE)).number(2);
    } catch (Refusal malformed) {
      throw failure(INCORRECT_PARAMETERS);
    }
  }

  private static Thrown failure(int reason) {
    return new Thrown(Api.type("uicc/access/fileadministration/AdminException"), reason);
  }

  /** The directory that held the file becomes the current one. */
  public void delete(int fid) {
    Place before = view.place();
    view.select(fid);
    Place file = view.place();
    view.moveTo(before);
    FileFailure.FILE_NOT_FOUND.unless(!(file.directory() + file.ef()).isEmpty());
    view.perform(new Command(0, Ins.DELETE_FILE, 0, 0, Bytes.number(fid, 2)));
    view.moveTo(file.ef().isEmpty() ? file.parent() : file.withEf(""));
  }
}
