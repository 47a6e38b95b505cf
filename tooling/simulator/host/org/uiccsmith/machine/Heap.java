package org.uiccsmith.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uiccsmith.machine.CardObject.Memory;

/** The card's objects. Every persistent change passes here, where it is counted, can be undone and can be cut off. */
public final class Heap {
  /** Fills what a card would leave undefined. */
  static final byte RUBBISH = 0x5A;

  public Transaction transaction;
  /** Persistent bytes taken, by objects and by code. */
  int used;

  private final Limits limits;
  private final Meter meter;
  /** By handle. The first stays null, and so does the place of an object that is gone. */
  private final List<CardObject> objects = new ArrayList<>();

  final Ram ram = new Ram();
  /** The places that no reference is left to. */
  private final BitSet vacant = new BitSet();
  /** The runtime's one instance of a class. */
  private final Map<Type, Integer> singletons = new HashMap<>();

  Heap(Limits limits, Meter meter) {
    this.limits = limits;
    this.meter = meter;
    transaction = new Transaction(limits.commitBuffer(), meter);
    objects.add(null);
  }

  /** For a heap that is in no transaction. */
  Heap copy(Meter meterOfCopy) {
    Heap copy = new Heap(limits, meterOfCopy);
    PeerCopier copier = new PeerCopier();
    for (CardObject object : objects.subList(1, objects.size())) {
      CardObject twin = object == null ? null : object.copy();
      copy.objects.add(twin);
      if (twin != null) {
        twin.peer = copier.copy(twin.peer);
        copy.ram.add(twin);
      }
    }
    copy.used = used;
    copy.vacant.or(vacant);
    copy.singletons.putAll(singletons);
    return copy;
  }

  /** An object that was made in an aborted transaction reads as null (Runtime Environment Specification 7.6.3). */
  public CardObject get(int reference) {
    int handle = reference - Word.NULL;
    Stop.unsoundUnless(handle >= 0 && handle < objects.size(), "what is used as a reference is none");
    return objects.get(handle);
  }

  public CardObject allocate(CardObject object, Owner owner) {
    object.owner = owner;
    Failure.NO_RESOURCE.unless(object.persistentBytes() <= freePersistent());
    if (!object.isPersistent()) {
      Failure.NO_TRANSIENT_SPACE.unless(object.contentBytes() <= freeRam(object.memory, owner.context()));
    }
    transaction.write(0, transaction.isOpen() ? new Allocation(object) : null);
    meter.allocations++;
    return place(object);
  }

  /** Adds an object as a part of some other write. One of the runtime's own takes no room. */
  public CardObject place(CardObject object) {
    int handle = vacant.isEmpty() ? objects.size() : vacant.nextSetBit(0);
    if (handle == objects.size()) {
      objects.add(null);
    }
    vacant.clear(handle);
    objects.set(handle, object);
    object.reference = Word.NULL + handle;
    used += object.persistentBytes();
    ram.add(object);
    return object;
  }

  /** The runtime's own instance of a class or an interface of the API. */
  public CardObject singleton(Type type, CardObject.Sharing sharing) {
    if (!singletons.containsKey(type)) {
      CardObject object = place(CardObject.instance(type));
      object.sharing = sharing;
      singletons.put(type, object.reference);
    }
    return get(singletons.get(type));
  }

  /** The one global array of bytes that belongs to a class of the API. */
  public CardObject globalArray(Type of, int length) {
    if (!singletons.containsKey(of)) {
      CardObject array = CardObject.array(Kind.BYTE, null, length);
      array.memory = CardObject.Memory.CLEAR_ON_RESET;
      array.sharing = CardObject.Sharing.TEMPORARY;
      singletons.put(of, place(array).reference);
    }
    return get(singletons.get(of));
  }

  /** Those that nothing can reach too, until they are collected. */
  public List<CardObject> instancesOf(Type type) {
    return objects.stream()
        .filter(object -> object != null && object.element == null && object.type.isA(type))
        .toList();
  }

  /** References to it read as null from now on. */
  public void free(CardObject object) {
    objects.set(object.reference - Word.NULL, null);
    ram.remove(object);
    used -= object.persistentBytes();
  }

  /** Frees what is not among the `reached` handles. The runtime's singletons stay. */
  void sweep(BitSet reached) {
    for (int handle = 1; handle < objects.size(); handle++) {
      CardObject object = objects.get(handle);
      if (object != null && !reached.get(handle) && !singletons.containsValue(object.reference)) {
        free(object);
        vacant.set(handle);
      }
    }
  }

  public int freePersistent() {
    return limits.persistent() - used;
  }

  public int freeRam(Memory memory, int context) {
    return ram.free(limits, memory, context);
  }

  /** Comes before an atomic write of `count` fields or elements. */
  public void willWrite(CardObject object, int offset, int count) {
    if (object.isPersistent() && count > 0) {
      Runnable undo = transaction.isOpen() ? new OldValues(object, offset, count) : null;
      transaction.write(count * object.bytesPerValue(), undo);
    }
  }

  /** Comes before a write that takes no part in a transaction. */
  public void willWriteNonAtomic(CardObject object, int offset, int count) {
    if (object.isPersistent() && count > 0) {
      if (meter.scrambles && meter.cutsNextWrite() && object.bytes != null) {
        Arrays.fill(object.bytes, offset, offset + count, RUBBISH);
      }
      meter.write();
    }
  }

  /** Comes before a call that changes a key. */
  public void willChangePeer(CardObject object) {
    if (object.isPersistent()) {
      transaction.write(0, transaction.isOpen() ? new OldPeer(object, new PeerCopier().copy(object.peer)) : null);
    }
  }

  public void setWord(CardObject object, int index, int word) {
    willWrite(object, index, 1);
    object.words[index] = word;
  }

  private final class Allocation implements Runnable {
    private final CardObject object;

    Allocation(CardObject object) {
      this.object = object;
    }

    @Override
    public void run() {
      free(object);
    }
  }

  private record OldPeer(CardObject object, Object peer) implements Runnable {
    @Override
    public void run() {
      object.peer = peer;
    }
  }
}
