package org.uiccsmith.simulator;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.uiccsmith.machine.Sw;

/**
 * The commands that a family of SIMs takes. Our applet stands for a SIM's own file system, and can do more than any
 * SIM, so this refuses the rest before it gets there.
 */
final class Family {
  // The bits of `abilitiesOf` in family.ts. Saved cards hold them.
  private static final int ADF = 0x01;
  private static final int BER_TLV = 0x02;
  private static final int LINKS = 0x04;
  private static final int FILL_PATTERNS = 0x08;
  private static final int RESIZE = 0x10;
  private static final int RECORD_COUNT_NEEDED = 0x20;
  private static final int DF_SIZE_AND_PINS = 0x40;

  /** For a card that was saved before cards had a family: TS 102 222 as written, with links and tag C0. */
  static final byte[] UNSTATED = Bytes.of(ADF | BER_TLV | LINKS | FILL_PATTERNS | RESIZE | DF_SIZE_AND_PINS, 1, 0xC0);

  private static final int CLA_GSM = 0xA0;

  // Our applet lists its files by the first and is personalised by the second. A SIM takes neither.
  private static final int LIST = 0xCA;
  private static final int STORE_DATA = 0xE2;

  private static final int TAG_TOTAL_SIZE = 0x81;
  private static final int TAG_PROPRIETARY = 0xA5;
  private static final int TAG_PIN_STATUS = 0xC6;
  private static final int TAG_LINK = 0xC7;
  // Inside A5.
  private static final int TAG_FILE_DETAILS = 0x84;
  private static final int TAG_MAXIMUM_SIZE = 0x86;
  private static final int TAG_FILL = 0xC1;
  private static final int TAG_REPEAT = 0xC2;

  private static final int BER_TLV_STRUCTURE = 0x39;
  private static final int DESCRIPTOR_WITHOUT_COUNT = 4;

  final int adm;
  final boolean hasKeyFiles;
  /** Empty for a family that has none of its own. */
  final byte[] atr;

  private final int abilities;
  private final Set<Integer> proprietaryTags = new HashSet<>();

  /**
   * The abilities, then each proprietary tag after its length. After a length of 0 come the ADM key's reference,
   * whether it has key files, and its ATR. Older saved cards lack those.
   */
  Family(byte[] coding) {
    Fields fields = new Fields(coding);
    abilities = fields.number(1);
    for (int length; fields.hasMore() && (length = fields.number(1)) > 0; ) {
      proprietaryTags.add(fields.number(length));
    }
    boolean stated = fields.hasMore();
    adm = stated ? fields.number(1) : FamilyKeys.ADM1;
    hasKeyFiles = stated && fields.number(1) != 0;
    atr = stated ? fields.value() : Bytes.NONE;
  }

  void admit(Command command) {
    Refusal.unless(command.ins() != LIST && command.ins() != STORE_DATA, Sw.INS_NOT_SUPPORTED);
    Refusal.unless(command.ins() != Ins.POSITION && command.ins() != Ins.SET_DOMAIN, Sw.INS_NOT_SUPPORTED);
    Refusal.unless(command.ins() != Ins.SELECT || command.cla() != Command.PROPRIETARY, Sw.INS_NOT_SUPPORTED);
    Refusal.unless(command.ins() != Ins.RESIZE_FILE || has(RESIZE), Sw.INS_NOT_SUPPORTED);
    boolean presentsAdm1 = command.ins() == Ins.VERIFY && command.p2() == FamilyKeys.ADM1;
    Refusal.unless(!presentsAdm1 || adm == FamilyKeys.ADM1, Sw.DATA_NOT_FOUND);
    if (hasKeyFiles) {
      Refusal.unless(!namesVault(command), Sw.NOT_FOUND);
      // The applet would answer RUN GSM ALGORITHM from keys that are not the files'.
      Refusal.unless(command.ins() != Ins.AUTHENTICATE || command.cla() != CLA_GSM, Sw.INS_NOT_SUPPORTED);
    }
    if (command.ins() == Ins.CREATE_FILE || command.ins() == Ins.RESIZE_FILE) {
      Map<Integer, byte[]> objects =
          Fields.objects(Fields.objects(command.data()).getOrDefault(Fcp.TAG_TEMPLATE, Bytes.NONE));
      objects.forEach((tag, value) -> Refusal.unless(takes(tag, value), Sw.WRONG_DATA));
    }
  }

  private static boolean namesVault(Command command) {
    if (command.ins() != Ins.SELECT || command.p1() == Command.SELECT_BY_AID || command.data().length % 2 != 0) {
      return false;
    }
    for (Fields path = new Fields(command.data()); path.hasMore(); ) {
      if (path.number(2) == Vault.DF) {
        return true;
      }
    }
    return false;
  }

  private boolean takes(int tag, byte[] value) {
    return switch (tag) {
      case Fcp.TAG_AID -> has(ADF);
      case TAG_LINK -> has(LINKS);
      case TAG_TOTAL_SIZE, TAG_PIN_STATUS -> has(DF_SIZE_AND_PINS);
      case Fcp.TAG_DESCRIPTOR -> takesDescriptor(value);
      case TAG_PROPRIETARY -> Fields.objects(value).keySet().stream().allMatch(this::takesProprietary);
      default -> true;
    };
  }

  private boolean takesDescriptor(byte[] value) {
    boolean berTlv = value.length > 0 && (value[0] & ~Fcp.SHAREABLE) == BER_TLV_STRUCTURE;
    return berTlv ? has(BER_TLV) : value.length != DESCRIPTOR_WITHOUT_COUNT || !has(RECORD_COUNT_NEEDED);
  }

  private boolean takesProprietary(int tag) {
    return switch (tag) {
      case TAG_FILE_DETAILS, TAG_MAXIMUM_SIZE -> has(BER_TLV);
      case TAG_FILL, TAG_REPEAT -> has(FILL_PATTERNS);
      case TAG_LINK -> has(LINKS);
      default -> proprietaryTags.contains(tag);
    };
  }

  private boolean has(int ability) {
    return (abilities & ability) != 0;
  }
}
