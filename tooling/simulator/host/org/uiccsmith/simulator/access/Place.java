package org.uiccsmith.simulator;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a file is. All three parts are in hex, and may be empty.
 *
 * @param aid its ADF, or nothing for the tree below the MF
 * @param directory the identifiers of the DFs below that root
 * @param ef the EF's identifier, or nothing for the directory itself
 */
public record Place(String aid, String directory, String ef) {
  static final String MF = "3F00";
  static final String CURRENT_ADF = "7FFF";
  static final int FID_DIGITS = 4;

  /** The value of a file list (TS 102 223 8.18): a count, and then paths that each start with the MF. */
  public static List<Place> listed(byte[] aid, byte[] list) {
    List<Place> places = new ArrayList<>();
    String path = "";
    for (int at = list.length - 2; at >= 1; at -= 2) {
      String fid = Bytes.hex(Bytes.part(list, at, at + 2));
      if (fid.equals(MF)) {
        boolean inAdf = path.startsWith(CURRENT_ADF);
        places.add(new Place(inAdf ? Bytes.hex(aid) : "", path.substring(inAdf ? FID_DIGITS : 0), ""));
      }
      path = fid.equals(MF) ? "" : fid + path;
    }
    return places;
  }

  /** Equal for the same file, whether or not it is known to be an EF. */
  String name() {
    return aid + "/" + directory + ef;
  }

  Place withEf(String fid) {
    return new Place(aid, directory, fid);
  }

  Place below(String fid) {
    return new Place(aid, directory + fid, "");
  }

  /** Of the directory. A root is its own parent. */
  Place parent() {
    return new Place(aid, directory.substring(0, Math.max(0, directory.length() - FID_DIGITS)), "");
  }

  byte[] fullPath() {
    return Bytes.hex(MF + (aid.isEmpty() ? "" : CURRENT_ADF) + directory + ef);
  }

  /** The commands that make the file current. The last one returns its FCP. */
  List<Command> selection() {
    byte[] path = Bytes.hex(directory + ef);
    if (aid.isEmpty()) {
      return List.of(path.length == 0 ? select(0, Bytes.hex(MF)) : select(Command.SELECT_FROM_MF, path));
    }
    Command application = select(Command.SELECT_BY_AID, Bytes.hex(aid));
    return path.length == 0 ? List.of(application) : List.of(application, select(Command.SELECT_FROM_CURRENT, path));
  }

  private static Command select(int how, byte[] name) {
    return new Command(0, Ins.SELECT, how, Command.RETURN_FCP, name);
  }
}
