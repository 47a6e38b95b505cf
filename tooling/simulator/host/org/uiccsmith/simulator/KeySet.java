package org.uiccsmith.simulator;

import java.util.Map;
import javax.crypto.Cipher;

/** The card manager's secure channel protocol and its static keys. */
record KeySet(int scp, int option, int version, byte[] enc, byte[] mac, byte[] dek, byte[] diversificationData) {
  static final int SCP02 = 2;
  static final int SCP03 = 3;

  static KeySet of(Map<String, String> settings) {
    byte[] data = Bytes.hex(settings.get("diversificationData"));
    String scheme = settings.get("diversification");
    return new KeySet(
        Integer.parseInt(settings.get("scp")),
        Integer.parseInt(settings.get("i")),
        Integer.parseInt(settings.get("keyVersion")),
        diversify(Bytes.hex(settings.get("enc")), 1, scheme, data),
        diversify(Bytes.hex(settings.get("mac")), 2, scheme, data),
        diversify(Bytes.hex(settings.get("dek")), 3, scheme, data),
        data);
  }

  /** EMV CPS takes the data's last six bytes; VISA2 takes its first two and the four of the serial number. */
  private static byte[] diversify(byte[] master, int keyNumber, String scheme, byte[] data) {
    if (scheme == null) {
      return master;
    }
    byte[] unique =
        scheme.equals("emv") ? Bytes.part(data, 4, 10) : Bytes.join(Bytes.part(data, 0, 2), Bytes.part(data, 4, 8));
    byte[] zero = new byte[Ciphers.DES_BLOCK];
    return Bytes.join(
        Ciphers.tripleDes(Cipher.ENCRYPT_MODE, master, zero, Bytes.join(unique, Bytes.of(0xF0, keyNumber))),
        Ciphers.tripleDes(Cipher.ENCRYPT_MODE, master, zero, Bytes.join(unique, Bytes.of(0x0F, keyNumber))));
  }
}
