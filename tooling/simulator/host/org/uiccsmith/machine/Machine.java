package org.uiccsmith.machine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.uiccsmith.machine.CardObject.Memory;

/** One card's Java Card virtual machine and runtime. Its public methods are what the API's natives build on. */
public final class Machine {
  public final Limits limits;
  public final Meter meter = new Meter();
  public final Firewall firewall = new Firewall();
  public final Content content;
  public final Chance chance;
  /** The first parts of the names of the API packages that this card has, such as `uicc`. */
  public final Set<String> apiFamilies = new HashSet<>(Set.of("java", "javacard", "javacardx", "org"));
  /** The rest of the card, for natives that need it. */
  public final Object platform;

  public Heap heap;
  public Channels channels;

  /** The protocol is T=0, and not T=1. Applets can tell, and may then answer otherwise. */
  public boolean speaksT0;
  final Interpreter interpreter;

  public Machine(Limits limits, Object platform) {
    this.limits = limits;
    this.platform = platform;
    heap = new Heap(limits, meter);
    interpreter = new Interpreter(this);
    content = new Content(this);
    channels = new Channels(this);
    chance = new Chance();
  }

  /** Makes this new machine equal to another, between two of that one's commands. */
  public void become(Machine other) {
    heap = other.heap.copy(meter);
    apiFamilies.addAll(other.apiFamilies);
    content.become(other.content);
    channels.become(other.channels);
  }

  /** For the active applet. */
  public CardObject allocate(CardObject object) {
    Failure.ILLEGAL_TRANSIENT.unless(object.memory != Memory.CLEAR_ON_DESELECT || firewall.isSelectedContext());
    return heap.allocate(object, firewall.active);
  }

  /** `event` is CLEAR_ON_RESET or CLEAR_ON_DESELECT. */
  public CardObject allocateTransient(Kind element, int length, int event) {
    CardObject array =
        CardObject.array(element, element == Kind.REFERENCE ? Api.type("java/lang/Object") : null, length);
    Failure.ILLEGAL_VALUE.unless(
        event == Memory.CLEAR_ON_RESET.ordinal() || event == Memory.CLEAR_ON_DESELECT.ordinal());
    array.memory = Memory.values()[event];
    return allocate(array);
  }

  /** Checks that the running code may use a range of an array. */
  public CardObject range(CardObject array, int offset, int length) {
    Failure.NULL_POINTER.unless(array != null);
    firewall.checkUse(array);
    Failure.ARRAY_INDEX.unless(offset >= 0 && length >= 0 && offset + length <= array.length);
    meter.countArrayBytes(length);
    return array;
  }

  public byte[] read(CardObject array, int offset, int length) {
    return Arrays.copyOfRange(range(array, offset, length).bytes, offset, offset + length);
  }

  /** Writes atomically, and returns the offset behind the bytes. */
  public short write(CardObject array, int offset, byte[] bytes) {
    heap.willWrite(range(array, offset, bytes.length), offset, bytes.length);
    System.arraycopy(bytes, 0, array.bytes, offset, bytes.length);
    return (short) (offset + bytes.length);
  }

  /**
   * Calls a method that a class or an interface of the API declares, in the context of the object's owner.
   *
   * @param signature the name and the descriptor, such as `select()Z`
   * @return the first word of the result, if there is one
   */
  public int invoke(CardObject object, Type declaring, String signature, int... arguments) {
    int token = declaring.tokenOf(signature);
    Routine callee = declaring.isInterface ? object.type.implementation(declaring, token) : object.type.methods[token];
    int[] words = new int[1 + arguments.length];
    words[0] = object.reference;
    System.arraycopy(arguments, 0, words, 1, arguments.length);
    return enter(object.owner == Owner.RUNTIME ? firewall.active : object.owner, callee, words);
  }

  int enter(Owner owner, Routine callee, int... words) {
    Stop.unsoundUnless(
        callee != null && callee.argumentWords == words.length, "a method takes other arguments than its call");
    int base = interpreter.free;
    System.arraycopy(words, 0, interpreter.stack, base, words.length);
    try {
      return callAs(owner, callee, base + words.length) > base ? interpreter.stack[base] : 0;
    } finally {
      interpreter.free = base;
    }
  }

  /** An applet's object works for its owner. The runtime's and a package's own work for their caller. */
  int callOn(CardObject object, Routine callee, int top) {
    boolean stays = object.owner == firewall.active || object.owner.applet() == 0;
    return stays ? callee.call(this, top) : callAs(object.owner, callee, top);
  }

  private int callAs(Owner owner, Routine callee, int top) {
    Owner active = firewall.active;
    Owner previous = firewall.previous;
    firewall.previous = owner.context() == active.context() ? previous : active;
    firewall.active = owner;
    try {
      return callee.call(this, top);
    } finally {
      firewall.active = active;
      firewall.previous = previous;
    }
  }
}
