package org.uiccsmith.machine;

/** The runtime refuses what the card manager asked for. The message says why. */
public final class Refused extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final int sw;

  Refused(int sw, String reason) {
    super(reason, null, false, false);
    this.sw = sw;
  }
}
