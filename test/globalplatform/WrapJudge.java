import apdu4j.core.APDUBIBO;
import apdu4j.core.BIBO;
import apdu4j.core.CommandAPDU;
import java.util.EnumSet;
import java.util.HexFormat;
import pro.javacard.capfile.AID;
import pro.javacard.gp.GPSession;
import pro.javacard.gp.keys.PlaintextKeys;

/**
 * Has GlobalPlatformPro open a session on a stand-in that gives one answer to INITIALIZE UPDATE, and prints each APDU
 * that it sends. The arguments are the master key, the AID, the host challenge, that answer and the commands, in hex.
 */
public class WrapJudge {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    public static void main(String[] args) throws Exception {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "debug");
        BIBO card = new BIBO() {
            @Override
            public byte[] transceive(byte[] apdu) {
                System.out.println(HEX.formatHex(apdu));
                return HEX.parseHex((apdu[1] == 0x50 ? args[3] : "") + "9000");
            }

            @Override
            public void close() {}
        };
        GPSession session = new GPSession(new APDUBIBO(card), new AID(HEX.parseHex(args[1])));
        PlaintextKeys keys = PlaintextKeys.fromMasterKey(HEX.parseHex(args[0]), PlaintextKeys.kdf_templates.get("kdf3"));
        session.openSecureChannel(keys, null, HEX.parseHex(args[2]), EnumSet.of(GPSession.APDUMode.ENC));
        for (int index = 4; index < args.length; index++) {
            session.transmit(new CommandAPDU(HEX.parseHex(args[index])));
        }
    }
}
