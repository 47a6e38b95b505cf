package org.uiccsmith.simulator;

import java.util.Map;
import org.uiccsmith.machine.Sw;

/** The install parameters field of INSTALL [for install] (Card Specification 11.5.2.3.7, TS 102 226 8.2.1.3.2). */
final class InstallParameters {
  private static final int APPLET_PARAMETERS = 0xC9;
  private static final int SIM_PARAMETERS = 0xCA;
  private static final int UICC_PARAMETERS = 0xEA;
  private static final int SYSTEM_PARAMETERS = 0xEF;
  /** Inside tag EA. */
  private static final int TOOLKIT_PARAMETERS = 0x80;

  /** Null for an applet that does not use the toolkit. */
  final ToolkitParameters toolkit;

  final FileViews.Domains domains;

  private final byte[] applet;

  InstallParameters(byte[] field) {
    Map<Integer, byte[]> objects = Fields.objects(field);
    Map<Integer, byte[]> system = Fields.objects(objects.getOrDefault(SYSTEM_PARAMETERS, Bytes.NONE));
    Refusal.unless(objects.containsKey(APPLET_PARAMETERS), Sw.WRONG_DATA);
    Refusal.unless(!(objects.containsKey(UICC_PARAMETERS) && system.containsKey(SIM_PARAMETERS)), Sw.WRONG_DATA);
    Map<Integer, byte[]> uicc = Fields.objects(objects.getOrDefault(UICC_PARAMETERS, Bytes.NONE));
    toolkit = uicc.containsKey(TOOLKIT_PARAMETERS) ? ToolkitParameters.parse(uicc.get(TOOLKIT_PARAMETERS)) : null;
    domains = FileViews.Domains.of(uicc);
    applet = objects.get(APPLET_PARAMETERS);
  }

  /** What the applet's `install` method gets. */
  byte[] forApplet(byte[] aid, int privileges) {
    byte[] data = Bytes.join(Bytes.lv(aid), Bytes.of(1, privileges), Bytes.lv(applet));
    Refusal.unless(data.length <= Byte.MAX_VALUE, Sw.WRONG_DATA);
    return data;
  }
}
