package org.uiccsmith.simulator;

import static org.uiccsmith.simulator.Bytes.tlv;

import org.uiccsmith.machine.Sw;

/** What the card manager tells anyone: its FCI, and the objects of GET DATA (Card Specification 11.3, appendix H). */
final class CardData {
  private static final int CARD_DATA = 0x66;
  private static final int SEQUENCE_COUNTER = 0xC1;
  private static final int DIVERSIFICATION_DATA = 0xCF;
  private static final int KEY_INFORMATION = 0xE0;

  private static final int TAG_OID = 0x06;
  private static final int TAG_MANAGEMENT_VERSION = 0x60;
  private static final int TAG_IDENTIFICATION_SCHEME = 0x63;
  private static final int TAG_SECURE_CHANNEL = 0x64;
  private static final int TAG_FCI = 0x6F;
  private static final int TAG_RECOGNITION_DATA = 0x73;
  private static final int TAG_APPLICATION = 0x84;
  private static final int TAG_PROPRIETARY = 0xA5;
  private static final int TAG_KEY = 0xC0;
  private static final int TAG_LONGEST_DATA = 0x9F65;

  private static final int KEY_TYPE_DES = 0x80;
  private static final int KEY_TYPE_AES = 0x88;
  private static final int MAX_COMMAND_DATA = 255;
  /** 1.2.840.114283. */
  private static final byte[] GLOBALPLATFORM_OID = Bytes.hex("2A864886FC6B");

  private CardData() {}

  static byte[] fci(KeySet keys) {
    byte[] proprietary = tlv(TAG_PROPRIETARY, recognitionData(keys), tlv(TAG_LONGEST_DATA, Bytes.of(MAX_COMMAND_DATA)));
    return tlv(TAG_FCI, tlv(TAG_APPLICATION, CardManager.AID), proprietary);
  }

  /** The interindustry class gets the bare value, and GlobalPlatform's the whole object. */
  static byte[] get(Command command, Authenticator authenticator) {
    int tag = command.p1() << 8 | command.p2();
    KeySet keys = authenticator.keys;
    byte[] value =
        switch (tag) {
          case CARD_DATA -> recognitionData(keys);
          case SEQUENCE_COUNTER -> Bytes.number(authenticator.sequenceCounter, keys.scp() == KeySet.SCP02 ? 2 : 3);
          case DIVERSIFICATION_DATA -> keys.diversificationData();
          case KEY_INFORMATION -> Bytes.join(keyInformation(keys, 1), keyInformation(keys, 2), keyInformation(keys, 3));
          default -> throw new Refusal(Sw.DATA_NOT_FOUND);
        };
    return command.cla() == 0 ? value : tlv(tag, value);
  }

  private static byte[] keyInformation(KeySet keys, int keyNumber) {
    int type = keys.scp() == KeySet.SCP02 ? KEY_TYPE_DES : KEY_TYPE_AES;
    return tlv(TAG_KEY, Bytes.of(keyNumber, keys.version(), type, keys.enc().length));
  }

  private static byte[] recognitionData(KeySet keys) {
    byte[] version221 = tlv(TAG_MANAGEMENT_VERSION, oid(2, 2, 2, 1));
    return tlv(TAG_RECOGNITION_DATA, oid(1), version221, tlv(TAG_IDENTIFICATION_SCHEME, oid(3)),
        tlv(TAG_SECURE_CHANNEL, oid(4, keys.scp(), keys.option())));
  }

  private static byte[] oid(int... arcs) {
    return tlv(TAG_OID, GLOBALPLATFORM_OID, Bytes.of(arcs));
  }
}
