package modern;

import javacard.framework.*;
import javacard.security.*;
import javacardx.apdu.ExtendedLength;
import javacardx.apdu.util.APDUUtil;
import javacardx.crypto.Cipher;
import javacardx.framework.util.intx.JCint;

/** Uses what cref is too old for, on the command's data. */
public final class Modern extends Applet implements ExtendedLength {
  private final AESKey key =
      (AESKey) KeyBuilder.buildKey(KeyBuilder.ALG_TYPE_AES, JCSystem.MEMORY_TYPE_TRANSIENT_RESET, (short) 128, false);
  private final Cipher cipher = Cipher.getInstance(Cipher.CIPHER_AES_ECB, Cipher.PAD_NOPAD, false);
  private final byte[] whole = new byte[1000];

  public static void install(byte[] data, short offset, byte length) {
    new Modern().register();
  }

  @Override
  public void process(APDU apdu) {
    if (selectingApplet()) return;
    byte[] buffer = apdu.getBuffer();
    short length = 0;
    short at = 0;
    for (short count = apdu.setIncomingAndReceive(); count > 0; count = apdu.receiveBytes(at)) {
      at = apdu.getOffsetCdata();
      length = Util.arrayCopy(buffer, at, whole, length, count);
    }
    length = work(buffer[ISO7816.OFFSET_INS], length);
    apdu.setOutgoing();
    apdu.setOutgoingLength(length);
    apdu.sendBytesLong(whole, (short) 0, length);
  }

  private short work(byte instruction, short length) {
    switch (instruction) {
      case 0x02:
        key.setKey(whole, (short) 0);
        return 0;
      case 0x04:
        cipher.init(key, Cipher.MODE_ENCRYPT);
        return cipher.doFinal(whole, (short) 0, length, whole, (short) 0);
      case 0x06:
        MessageDigest.OneShot digest = MessageDigest.OneShot.open(MessageDigest.ALG_SHA_256);
        length = digest.doFinal(whole, (short) 0, length, whole, (short) 0);
        digest.close();
        return length;
      case 0x08:
        Signature.OneShot mac =
            Signature.OneShot.open(MessageDigest.ALG_NULL, Signature.SIG_CIPHER_AES_CMAC128, Cipher.PAD_ISO9797_M2);
        mac.init(key, Signature.MODE_SIGN);
        length = mac.sign(whole, (short) 0, length, whole, (short) 0);
        mac.close();
        return length;
      case 0x0A:
        return JCint.setInt(whole, (short) 0, JCint.getInt(whole, (short) 0) + JCint.makeInt((short) 1, (short) -1));
      case 0x0C:
        whole[0] = APDUUtil.getCLAChannel(whole[0]);
        return 1;
      case 0x0E:
        while (true) key.isInitialized();
      case 0x12:
        whole[0] = RandomData.getInstance(RandomData.ALG_KEYGENERATION).getAlgorithm();
        return 1;
      default:
        return length;
    }
  }
}
