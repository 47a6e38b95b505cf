package org.uiccsmith.card;

import javacard.framework.ISOException;

/** Decides whether a file's life cycle and rules allow an operation (TS 102 221 9.2). */
final class Access {
  // An operation is a bit of the access mode byte, or one of two more that a rule names by their instruction.
  static final short READ = 0x01;
  static final short UPDATE = 0x02;
  static final short CREATE_EF = 0x02;
  static final short CREATE_DF = 0x04;
  static final short DEACTIVATE = 0x08;
  static final short ACTIVATE = 0x10;
  static final short DELETE = 0x40;
  static final short INCREASE = 0x100;
  static final short RESIZE = 0x200;

  static final short OPERATIONS = 0x3FF;

  private static final short ON_CONTENT = READ | UPDATE | INCREASE | RESIZE;

  private Access() {}

  static void require(Keys keys, File file, short operation) {
    if (file.lifeCycle != File.ACTIVATED) requireUsable(file, operation);
    if (!allows(keys, file, operation)) ISOException.throwIt(Sw.SECURITY_NOT_SATISFIED);
  }

  /** Rules that cannot be found allow nothing. */
  static boolean allows(Keys keys, File file, short operation) {
    if (Edition.HOST && Domain.isUnchecked(keys)) return true;
    File arr = file.arr;
    if (arr == null) return ownRulesAllow(keys, file, operation);
    if (arr.lifeCycle != File.ACTIVATED && arr.status() != Sw.OK) return false;
    if (Edition.FULL && arr.link != null) arr = arr.link;
    byte number =
        Edition.FULL && file.byEnvironment ? environmentsRecord(keys, file) : file.bytes[(short) (file.offset - 1)];
    short end = (short) ((number & 0xFF) * arr.recordLength);
    if (end <= 0 || end > arr.size) return false;
    end += arr.offset;
    return Rules.expandedAllow(keys, arr.bytes, (short) (end - arr.recordLength), end, operation);
  }

  private static void requireUsable(File file, short operation) {
    short status = file.status();
    if (status == Sw.OK || (Edition.FULL && operation == DELETE)) return;
    if (status == Sw.SELECTED_TERMINATED) Refuse.state();
    if (operation != ACTIVATE && !(Edition.FULL && (operation & ON_CONTENT) != 0 && file.isUsableWhenDeactivated())) {
      ISOException.throwIt(Sw.DATA_INVALIDATED);
    }
  }

  private static boolean ownRulesAllow(Keys keys, File file, short operation) {
    byte[] bytes = file.bytes;
    short security = file.security();
    short value = Tlv.value(bytes, security);
    if (bytes[security] == FcpTag.COMPACT) return Rules.compactAllow(keys, bytes, value, file.offset, operation);
    return bytes[security] == FcpTag.EXPANDED && Rules.expandedAllow(keys, bytes, value, file.offset, operation);
  }

  /** The record that tag 8B gives for the security environment in force, or 0. */
  private static byte environmentsRecord(Keys keys, File file) {
    byte environment = keys.environment();
    for (short pair = (short) (Tlv.value(file.bytes, file.security()) + 2); pair != file.offset; pair += 2) {
      if (file.bytes[pair] == environment) return file.bytes[++pair];
    }
    return 0;
  }
}
