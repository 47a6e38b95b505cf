package org.uiccsmith.machine;

/** Counts what one command costs, and cuts the power when it is told to. */
public final class Meter implements Cloneable {
  /** Cryptography runs no bytecode, so a loop around it needs a limit of its own. */
  private static final int MAX_LIBRARY_CALLS = 100_000;
  /** Copying, filling or comparing an array runs no bytecode either. */
  private static final int MAX_ARRAY_BYTES = 500_000_000;

  public int bytecodes;
  public int writes;
  public int allocations;
  /** The most that the commit buffer held. */
  public int commitBytes;

  public int stackWords;
  public int callDepth;
  /** What ended the command with 6F00, or failed an installation. Empty if nothing did. */
  public String fault = "";
  /** The first exception that the machine raised for a wrong access and that the applet then caught. */
  public String caughtFault = "";

  /** Whether the cut leaves rubbish in the range of a write that is not atomic. */
  boolean scrambles;

  private int cutAt;
  private int libraryCalls;
  private long arrayBytes;

  /** Starts a command. The power fails just before write number `cutAt`, and with 0 never. */
  public void start(int cutAt, boolean scrambles) {
    this.cutAt = cutAt;
    this.scrambles = scrambles;
    bytecodes = 0;
    writes = 0;
    libraryCalls = 0;
    arrayBytes = 0;
    allocations = 0;
    commitBytes = 0;
    stackWords = 0;
    callDepth = 0;
    fault = "";
    caughtFault = "";
  }

  /** The counts as they stand now. */
  public Meter reading() {
    try {
      return (Meter) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  public void countLibraryCall(int weight) {
    libraryCalls += weight;
    if (libraryCalls > MAX_LIBRARY_CALLS) {
      throw new Stop("the command had not ended after " + MAX_LIBRARY_CALLS + " calls of keys and ciphers");
    }
  }

  void countArrayBytes(int count) {
    arrayBytes += count;
    if (arrayBytes > MAX_ARRAY_BYTES) {
      // The card manager and the runtime still have to finish the command.
      arrayBytes = 0;
      throw new Stop("the command had not ended after passing " + MAX_ARRAY_BYTES + " bytes to the API");
    }
  }

  boolean cutsNextWrite() {
    return writes + 1 == cutAt;
  }

  /** Comes before each change of persistent memory. */
  public void write() {
    if (cutsNextWrite()) {
      cutAt = 0;
      throw new PowerLoss();
    }
    writes++;
  }
}
