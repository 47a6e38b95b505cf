package org.uiccsmith.machine;

import java.util.Map;

/** What the chip has. `limits.ts` describes each figure and holds the defaults. */
public record Limits(
    int persistent,
    int ram,
    int resetRam,
    int deselectRam,
    int commitBuffer,
    int apduBuffer,
    int inBlock,
    int stack,
    int bytecodes,
    String javaCard,
    boolean hasInt,
    boolean cryptography,
    boolean emptyCopies) {
  public static Limits of(Map<String, String> settings) {
    return new Limits(
        Integer.parseInt(settings.get("persistent")),
        Integer.parseInt(settings.get("ram")),
        Integer.parseInt(settings.get("resetRam")),
        Integer.parseInt(settings.get("deselectRam")),
        Integer.parseInt(settings.get("commitBuffer")),
        Integer.parseInt(settings.get("apduBuffer")),
        Integer.parseInt(settings.get("inBlock")),
        Integer.parseInt(settings.get("stack")),
        Integer.parseInt(settings.get("bytecodes")),
        settings.get("javaCard"),
        Boolean.parseBoolean(settings.get("int")),
        Boolean.parseBoolean(settings.get("cryptography")),
        Boolean.parseBoolean(settings.get("emptyCopies")));
  }

  /** Versions have one digit in each place, so they sort as text. */
  public boolean hasJavaCard(String version) {
    return javaCard.compareTo(version) >= 0;
  }
}
