package org.uiccsmith.machine;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One command and its answer, as the APDU class shows them to an applet. */
public final class Exchange {
  /** In the order of APDU's constants. */
  public enum State {
    INITIAL,
    PARTIAL_INCOMING,
    FULL_INCOMING,
    OUTGOING,
    OUTGOING_LENGTH_KNOWN,
    PARTIAL_OUTGOING,
    FULL_OUTGOING
  }

  private static final int P3 = 4;
  private static final int SHORT_HEADER = 5;
  private static final int EXTENDED_HEADER = 7;
  private static final int MAX_SHORT_ANSWER = 256;
  private static final int DEFAULT_IFSC = 32;

  public final int dataOffset;
  public final int lc;
  public State state = State.INITIAL;

  private final byte[] command;
  private final int le;
  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private Machine machine;
  private byte[] buffer;
  private int maxAnswer;
  private int received;
  private int announced;

  private Exchange(byte[] command, int dataOffset, int lc, int le) {
    this.command = command;
    this.dataOffset = dataOffset;
    this.lc = lc;
    this.le = le;
  }

  /** Null if the lengths fit none of the cases of ISO/IEC 7816-3 12.1.3. */
  public static Exchange of(byte[] command) {
    if (command.length <= P3) {
      return command.length == P3 ? new Exchange(command, SHORT_HEADER, 0, 0) : null;
    }
    boolean extended = command.length >= EXTENDED_HEADER && command[P3] == 0;
    int header = extended ? EXTENDED_HEADER : SHORT_HEADER;
    int size = extended ? 2 : 1;
    int lc = command.length == header ? 0 : number(command, header - size, size);
    int rest = command.length - header - lc;
    if (command.length > header && (lc == 0 || lc > Short.MAX_VALUE || rest != 0 && rest != size)) {
      return null;
    }
    if (lc > 0 && rest == 0) {
      return new Exchange(command, header, lc, 0);
    }
    int le = number(command, command.length - size, size);
    return new Exchange(command, header, lc, Math.min(le == 0 ? 1 << Byte.SIZE * size : le, Short.MAX_VALUE));
  }

  private static int number(byte[] bytes, int at, int size) {
    return size == 1 ? bytes[at] & 0xFF : (bytes[at] & 0xFF) << 8 | bytes[at + 1] & 0xFF;
  }

  public boolean isExtended() {
    return dataOffset == EXTENDED_HEADER;
  }

  public int cla() {
    return command[0] & 0xFF;
  }

  /** ISO/IEC 7816-4 5.4.1 forbids FF, and reserves 20 to 3F. */
  public static boolean isValidClass(int cla) {
    return cla != 0xFF && (cla & 0xE0) != 0x20;
  }

  /** The channel that a class byte names (Runtime Environment Specification 4.3). */
  public static int channelOf(int cla) {
    if (!isValidClass(cla)) {
      return 0;
    }
    return (cla & 0x40) == 0 ? cla & 0x03 : 4 + (cla & 0x0F);
  }

  void begin(byte[] apduBuffer, Machine card, boolean longAnswers) {
    buffer = apduBuffer;
    machine = card;
    maxAnswer = longAnswers ? Short.MAX_VALUE : MAX_SHORT_ANSWER;
    Arrays.fill(buffer, (byte) 0);
    // Under T=1 the first block has come with the header, and some applets read it without asking.
    int arrived = dataOffset + (machine.speaksT0 ? 0 : Math.min(lc, machine.limits.inBlock()));
    System.arraycopy(command, 0, buffer, 0, Math.min(arrived, Math.min(command.length, buffer.length)));
  }

  public boolean isIncoming() {
    return state == State.PARTIAL_INCOMING || state == State.FULL_INCOMING;
  }

  public short receiveFirst() {
    Failure.APDU_ILLEGAL_USE.unless(state == State.INITIAL);
    state = State.PARTIAL_INCOMING;
    return receive(dataOffset);
  }

  /** Brings as much as fits. There must be room for a whole block, or for all that is left. */
  public short receive(int offset) {
    Failure.APDU_ILLEGAL_USE.unless(isIncoming());
    int count = Math.min(lc - received, Math.min(machine.limits.inBlock(), buffer.length - offset));
    boolean hasRoom = offset + Math.min(lc - received, inBlockSize(machine)) <= buffer.length;
    Failure.APDU_BUFFER_BOUNDS.unless(offset >= 0 && hasRoom);
    if (count > 0) {
      System.arraycopy(command, dataOffset + received, buffer, offset, count);
    }
    received += count;
    state = received == lc ? State.FULL_INCOMING : State.PARTIAL_INCOMING;
    return (short) count;
  }

  /** One byte under T=0, and under T=1 the default IFSC. */
  public static int inBlockSize(Machine machine) {
    return machine.speaksT0 ? 1 : Math.min(DEFAULT_IFSC, machine.limits.inBlock());
  }

  public short setOutgoing() {
    Failure.APDU_ILLEGAL_USE.unless(state.compareTo(State.OUTGOING) < 0);
    state = State.OUTGOING;
    return (short) le;
  }

  public void announce(int length) {
    Failure.APDU_ILLEGAL_USE.unless(state == State.OUTGOING);
    Failure.APDU_BAD_LENGTH.unless(length >= 0 && length <= maxAnswer);
    announced = length;
    state = State.OUTGOING_LENGTH_KNOWN;
  }

  public void send(byte[] bytes, int offset, int length) {
    Failure.APDU_ILLEGAL_USE.unless(state.compareTo(State.OUTGOING) > 0 && sent.size() + length <= announced);
    sent.write(bytes, offset, length);
    state = sent.size() == announced ? State.FULL_OUTGOING : State.PARTIAL_OUTGOING;
  }

  /** A runtime may send another array through the buffer, so an applet must not count on what that held. */
  public void spoilBuffer() {
    Arrays.fill(buffer, Heap.RUBBISH);
  }

  /** Empty if the applet sent as much as it announced. */
  String shortfall() {
    return sent.size() == announced ? "" : "the applet announced " + announced + " bytes and sent " + sent.size();
  }

  /** What was sent has left the card, whatever the status word. */
  byte[] answer(int sw) {
    sent.write(sw >> 8);
    sent.write(sw);
    return sent.toByteArray();
  }
}
