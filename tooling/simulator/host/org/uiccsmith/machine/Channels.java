package org.uiccsmith.machine;

import java.util.Arrays;
import java.util.BitSet;
import org.uiccsmith.machine.CardObject.Memory;
import org.uiccsmith.machine.CardObject.Sharing;

/**
 * Which applet is selected on which channel, and the runtime's calls to it (Runtime Environment Specification 3, 4).
 */
public final class Channels {
  public static final int COUNT = 4;

  /** The longest install data, and a whole command. */
  private static final int GLOBAL_ARRAY_BYTES = 261;

  /** The channel of the applet that runs. */
  public int assigned;
  /** The class byte of the command that is being carried out. */
  public int cla;
  /** The command is the SELECT that has selected the applet. */
  public boolean selecting;
  /** The applet that is being selected was so before. */
  public boolean reselecting;

  private final Machine machine;
  private final int buffer;
  private final int parameters;
  private Applet[] selected = new Applet[COUNT];
  /** Null outside `process`. */
  private Exchange exchange;

  Channels(Machine machine) {
    this(machine, newGlobalArray(machine, machine.limits.apduBuffer()), newGlobalArray(machine, GLOBAL_ARRAY_BYTES));
  }

  private Channels(Machine machine, int buffer, int parameters) {
    this.machine = machine;
    this.buffer = buffer;
    this.parameters = parameters;
  }

  /** A second set of channels with the same buffers. */
  Channels unselected() {
    return new Channels(machine, buffer, parameters);
  }

  private static int newGlobalArray(Machine machine, int length) {
    CardObject array = CardObject.array(Kind.BYTE, null, length);
    array.memory = Memory.CLEAR_ON_RESET;
    array.sharing = Sharing.TEMPORARY;
    return machine.heap.place(array).reference;
  }

  void become(Channels other) {
    selected = other.selected.clone();
  }

  void keepBuffers(BitSet handles) {
    handles.set(buffer - Word.NULL);
    handles.set(parameters - Word.NULL);
  }

  public CardObject buffer() {
    return machine.heap.get(buffer);
  }

  /** The array in which the card manager hands data to an applet. */
  public int globalArray(byte[] data) {
    CardObject array = machine.heap.get(parameters);
    array.clear();
    System.arraycopy(data, 0, array.bytes, 0, data.length);
    return parameters;
  }

  /** Only the selected applet's `process` may use it. */
  public Exchange exchange() {
    Failure.SECURITY.unless(exchange != null);
    return exchange;
  }

  public Applet selectedOn(int channel) {
    return selected[channel];
  }

  public boolean isActive(Applet applet) {
    return Arrays.asList(selected).contains(applet);
  }

  boolean isContextActive(int context, int exceptOn) {
    for (int channel = 0; channel < COUNT; channel++) {
      if (channel != exceptOn && selected[channel] != null && selected[channel].owner().context() == context) {
        return true;
      }
    }
    return false;
  }

  /** An applet that is not multiselectable cannot be used while its package is active on another channel. */
  public boolean maySelect(Applet applet, int channel) {
    return applet.multiSelectable() || !isContextActive(applet.owner().context(), channel);
  }

  public boolean allowsCallsInto(Owner owner) {
    Applet applet = machine.content.appletOf(owner);
    return applet == null || maySelect(applet, assigned);
  }

  /** On a channel that has no applet. Returns whether the applet agreed. */
  public boolean select(Applet applet, int channel) {
    boolean shared = isContextActive(applet.owner().context(), channel);
    int alreadyActive = isActive(applet) ? 1 : 0;
    assigned = channel;
    selected[channel] = applet;
    int agreed =
        shared
            ? notify(applet, multiSelectable(), "select(Z)Z", alreadyActive)
            : notify(applet, Applet.type(), "select()Z");
    if (agreed == 0) {
      selected[channel] = null;
      leave(applet.owner());
    }
    return agreed != 0;
  }

  public void deselect(int channel) {
    Applet applet = selected[channel];
    if (applet == null) {
      return;
    }
    assigned = channel;
    selected[channel] = null;
    if (isContextActive(applet.owner().context(), channel) && applet.multiSelectable()) {
      notify(applet, multiSelectable(), "deselect(Z)V", isActive(applet) ? 1 : 0);
    } else {
      notify(applet, Applet.type(), "deselect()V");
    }
    leave(applet.owner());
  }

  private static Type multiSelectable() {
    return Api.type("javacard/framework/MultiSelectable");
  }

  void notifyOfDeletion(Applet applet) {
    Type event = Api.type("javacard/framework/AppletEvent");
    if (machine.heap.get(applet.object()).isA(event)) {
      notify(applet, event, "uninstall()V");
      leave(applet.owner());
    }
  }

  /** Clears a context's CLEAR_ON_DESELECT memory, unless it is still selected somewhere. */
  void leave(Owner owner) {
    machine.firewall.selected = Owner.RUNTIME;
    if (!isContextActive(owner.context(), -1)) {
      machine.heap.ram.clearOnDeselect(owner.context());
    }
  }

  /** Returns the method's result, or 0 if it failed. */
  private int notify(Applet applet, Type declaring, String signature, int... arguments) {
    machine.firewall.selected = applet.owner();
    try {
      int result = machine.invoke(machine.heap.get(applet.object()), declaring, signature, arguments);
      return statusAfter(null) == Sw.OK ? result : 0;
    } catch (Abrupt failure) {
      statusAfter(failure);
      return 0;
    }
  }

  /** Hands a command to the applet that is selected on the channel, and returns the answer with its status word. */
  public byte[] process(int channel, Exchange command, boolean isSelection) {
    CardObject object = machine.heap.get(selected[channel].object());
    boolean takesExtended = object.isA(Api.type("javacardx/apdu/ExtendedLength"));
    if (command.isExtended() && !takesExtended) {
      return command.answer(Sw.WRONG_LENGTH);
    }
    assigned = channel;
    cla = command.cla();
    selecting = isSelection;
    exchange = command;
    command.begin(buffer().bytes, machine, takesExtended);
    try {
      machine.firewall.selected = selected[channel].owner();
      int apdu = machine.heap.singleton(Api.type("javacard/framework/APDU"), Sharing.TEMPORARY).reference;
      int sw = call(object, Applet.type(), "process(Ljavacard/framework/APDU;)V", apdu);
      if (sw == Sw.OK && !command.shortfall().isEmpty()) {
        machine.meter.fault = command.shortfall();
      }
      return command.answer(sw);
    } finally {
      exchange = null;
      selecting = false;
      machine.firewall.selected = Owner.RUNTIME;
    }
  }

  /** Puts a question of the card's own to a channel's applet, even in the middle of another command. */
  public byte[] interject(int channel, Exchange question) {
    Channels twin = unselected();
    twin.selected = selected;
    Transaction transaction = machine.heap.transaction;
    Owner chosen = machine.firewall.selected;
    byte[] content = buffer().bytes.clone();
    machine.channels = twin;
    machine.heap.transaction = new Transaction(machine.limits.commitBuffer(), machine.meter);
    try {
      return twin.process(channel, question, false);
    } finally {
      System.arraycopy(content, 0, buffer().bytes, 0, content.length);
      machine.channels = this;
      machine.heap.transaction = transaction;
      machine.firewall.selected = chosen;
    }
  }

  /** Between two commands: whether code has stopped in the middle of a method, and has objects on the stack. */
  public boolean isSuspended() {
    return machine.interpreter.free != 0;
  }

  /** Calls an applet from outside all bytecode, and returns the status word that its ending stands for. */
  public int call(CardObject object, Type declaring, String signature, int... arguments) {
    try {
      machine.invoke(object, declaring, signature, arguments);
      return statusAfter(null);
    } catch (Abrupt failure) {
      return statusAfter(failure);
    }
  }

  /** A transaction that is still open is aborted, and counts as an exception (7.6.2). */
  private int statusAfter(Abrupt failure) {
    boolean leftOpen = machine.heap.transaction.abandon();
    if (failure instanceof Thrown thrown && thrown.isStatus()) {
      return thrown.reason & 0xFFFF;
    }
    if (failure == null && !leftOpen) {
      return Sw.OK;
    }
    machine.meter.fault = failure == null ? "the applet returned with a transaction open" : failure.describe();
    return Sw.UNKNOWN_FAULT;
  }

  /** Comes between two commands. */
  public void tidy() {
    if (machine.content.collectionWanted && !isSuspended()) {
      machine.content.collect();
    }
  }

  /** No applet is told. A transaction that the power cut short is undone. */
  public void reset() {
    machine.heap.transaction.abandon();
    machine.heap.ram.clearOnReset();
    machine.firewall.selected = Owner.RUNTIME;
    Arrays.fill(selected, null);
    cla = 0;
    tidy();
  }
}
