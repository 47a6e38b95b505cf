package org.uiccsmith.simulator;

import java.util.HashMap;
import java.util.Map;
import org.uiccsmith.machine.Sw;

/**
 * What an applet may do with the files of one tree, whatever the terminal has verified (TS 102 226 8.2.1.3.2.5).
 *
 * @param kind P1 of the command that hands it to the file system
 * @param rights three bytes with a bit for each key, and one for "always"
 */
record AccessDomain(int kind, byte[] rights) {
  // The first byte of a domain in INSTALL.
  private static final int CODE_FULL = 0x00;
  private static final int CODE_LISTED = 0x02;
  private static final int CODE_NONE = 0xFF;

  private static final int LISTED = 1;
  private static final int RIGHTS_LENGTH = 3;
  private static final int LOCAL_PIN = 0x08;

  static final AccessDomain NONE = new AccessDomain(LISTED, new byte[RIGHTS_LENGTH]);
  /** Passes every rule but never. */
  static final AccessDomain FULL = new AccessDomain(2, new byte[RIGHTS_LENGTH]);
  /** The runtime's own, to which no rule applies. */
  static final AccessDomain RUNTIME = new AccessDomain(3, new byte[RIGHTS_LENGTH]);

  /** By the tree's AID in hex. The field has for each tree its AID, its domain and a DAP, each after its length. */
  static Map<String, AccessDomain> parse(byte[] field) {
    Map<String, AccessDomain> domains = new HashMap<>();
    for (Fields fields = new Fields(field); fields.hasMore(); fields.value()) {
      String aid = Bytes.hex(fields.value());
      Fields domain = new Fields(fields.value());
      domains.put(aid, read(domain, aid.isEmpty()));
      domain.end();
    }
    return domains;
  }

  private static AccessDomain read(Fields domain, boolean isOfMf) {
    return switch (domain.number(1)) {
      case CODE_FULL -> FULL;
      case CODE_NONE -> NONE;
      case CODE_LISTED ->
          new AccessDomain(LISTED, Bytes.join(domain.take(2), Bytes.of(domain.number(1) & ~(isOfMf ? LOCAL_PIN : 0))));
      default -> throw new Refusal(Sw.WRONG_DATA);
    };
  }

  Command command() {
    return new Command(Command.PROPRIETARY, Ins.SET_DOMAIN, kind, 0, rights);
  }
}
