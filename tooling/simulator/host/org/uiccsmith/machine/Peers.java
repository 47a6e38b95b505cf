package org.uiccsmith.machine;

import com.licel.jcardsim.base.SimulatorRuntime;
import com.licel.jcardsim.base.TransientMemory;
import com.licel.jcardsim.crypto.ByteContainer;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javacard.framework.CardException;
import javacard.framework.CardRuntimeException;
import javacard.security.Key;
import javacard.security.KeyBuilder;
import javacard.security.SecretKey;
import org.uiccsmith.machine.CardObject.Memory;

/** The JVM's objects behind the card's keys and ciphers, and what the heap must know of them. */
public final class Peers {
  private static final Map<Type, Class<?>> CLASSES = new HashMap<>();
  /** An RSA or EC key has several parts of about its size. */
  private static final int ASYMMETRIC_PARTS = 3;

  /** The RAM that a cipher takes on cref. Digests and signatures are charged the same. */
  private static final int ENGINE_BYTES = 72;

  /** Making it tells jCardSim to use it. */
  private static Library library;

  private Peers() {}

  /** Comes before each use of a library class. */
  public static void prepare(Machine machine, Type used) {
    Failure.NO_SUCH_ALGORITHM.unless(machine.limits.cryptography() || !isCryptography(used));
    machine.meter.countLibraryCall(1);
    if (library == null) {
      library = new Library();
    }
  }

  static boolean isCryptography(Type type) {
    return type.name.startsWith("javacard/security/") || type.name.startsWith("javacardx/crypto/");
  }

  /** Puts a library's new object on the heap. `externalAccess` is what a cipher's `getInstance` was told. */
  public static CardObject adopt(Machine machine, Type type, Object peer, boolean externalAccess) {
    return machine.allocate(wrap(type, peer, externalAccess));
  }

  public static CardObject wrap(Type type, Object peer, boolean externalAccess) {
    CardObject object = CardObject.instance(type);
    object.peer = peer;
    if (peer instanceof Key key) {
      object.memory = memoryOf(key.getType());
      object.peerBytes = key.getSize() / Byte.SIZE * (key instanceof SecretKey ? 1 : ASYMMETRIC_PARTS);
    } else if (isCryptography(type)) {
      object.memory = externalAccess ? Memory.CLEAR_ON_RESET : Memory.CLEAR_ON_DESELECT;
      object.peerBytes = ENGINE_BYTES;
    }
    return object;
  }

  /** The last entry of the row that starts with these parts. */
  public static byte algorithm(byte[][] table, byte... parts) {
    for (byte[] row : table) {
      if (Arrays.equals(Arrays.copyOf(row, parts.length), parts)) {
        return row[parts.length];
      }
    }
    throw Failure.NO_SUCH_ALGORITHM.raise();
  }

  /** A OneShot object is the runtime's own, and lasts until it is closed. */
  public static CardObject lend(Machine machine, Type type, Object peer) {
    CardObject object = CardObject.instance(type);
    object.peer = peer;
    object.sharing = CardObject.Sharing.TEMPORARY;
    return machine.heap.place(object);
  }

  private static Memory memoryOf(byte keyType) {
    return switch (keyType) {
      case KeyBuilder.TYPE_DES_TRANSIENT_RESET, KeyBuilder.TYPE_AES_TRANSIENT_RESET,
          KeyBuilder.TYPE_HMAC_TRANSIENT_RESET, KeyBuilder.TYPE_KOREAN_SEED_TRANSIENT_RESET,
          KeyBuilder.TYPE_RSA_PRIVATE_TRANSIENT_RESET, KeyBuilder.TYPE_RSA_CRT_PRIVATE_TRANSIENT_RESET,
          KeyBuilder.TYPE_DSA_PRIVATE_TRANSIENT_RESET, KeyBuilder.TYPE_EC_F2M_PRIVATE_TRANSIENT_RESET,
          KeyBuilder.TYPE_EC_FP_PRIVATE_TRANSIENT_RESET -> Memory.CLEAR_ON_RESET;
      case KeyBuilder.TYPE_DES_TRANSIENT_DESELECT, KeyBuilder.TYPE_AES_TRANSIENT_DESELECT,
          KeyBuilder.TYPE_HMAC_TRANSIENT_DESELECT, KeyBuilder.TYPE_KOREAN_SEED_TRANSIENT_DESELECT,
          KeyBuilder.TYPE_RSA_PRIVATE_TRANSIENT_DESELECT, KeyBuilder.TYPE_RSA_CRT_PRIVATE_TRANSIENT_DESELECT,
          KeyBuilder.TYPE_DSA_PRIVATE_TRANSIENT_DESELECT, KeyBuilder.TYPE_EC_F2M_PRIVATE_TRANSIENT_DESELECT,
          KeyBuilder.TYPE_EC_FP_PRIVATE_TRANSIENT_DESELECT -> Memory.CLEAR_ON_DESELECT;
      default -> Memory.PERSISTENT;
    };
  }

  static boolean changesKey(Object peer, String method) {
    return peer instanceof Key && (method.startsWith("set") || method.startsWith("copy") || method.equals("clearKey"));
  }

  static void clear(Object peer) {
    if (peer instanceof Key key) {
      key.clearKey();
    }
  }

  /** Hashes a key's value. What a cipher holds is working state, and does not count. */
  static void addKey(Object peer, MessageDigest hash) {
    for (Object value : partsOf(peer)) {
      if (value instanceof ByteContainer part) {
        hash.update(part.isInitialized() ? part.getBytes((byte) Memory.CLEAR_ON_RESET.ordinal()) : new byte[1]);
      } else if (value instanceof Number || value instanceof Boolean) {
        hash.update(value.toString().getBytes(StandardCharsets.US_ASCII));
      }
    }
  }

  /** Comes after a key has changed. jCardSim would read a number together with the tail of a longer, earlier one. */
  public static void trim(Object peer) {
    for (Object value : partsOf(peer)) {
      if (value instanceof ByteContainer part && part.isInitialized()) {
        try {
          Field data = ByteContainer.class.getDeclaredField("data");
          data.setAccessible(true);
          data.set(part, part.getBytes((byte) Memory.CLEAR_ON_RESET.ordinal()));
        } catch (ReflectiveOperationException otherVersion) {
          throw new IllegalStateException("this jCardSim is not a version that the simulator knows", otherVersion);
        }
      }
    }
  }

  private static List<Object> partsOf(Object peer) {
    List<Object> parts = new ArrayList<>();
    for (Field field : peer instanceof Key ? PeerCopier.fieldsOf(peer.getClass()) : List.<Field>of()) {
      parts.add(PeerCopier.valueOf(field, peer));
    }
    return parts;
  }

  static boolean isA(Object peer, Type type) {
    Class<?> named = type.origin == null ? classOf(type) : null;
    return named != null && named.isInstance(peer);
  }

  /** Null if the JVM has no class of that name. */
  static Class<?> classOf(Type type) {
    if (!CLASSES.containsKey(type)) {
      try {
        CLASSES.put(type, Class.forName(type.name.replace('/', '.')));
      } catch (ClassNotFoundException none) {
        CLASSES.put(type, null);
      }
    }
    return CLASSES.get(type);
  }

  static Class<?> classOf(String descriptor) {
    return switch (descriptor.charAt(0)) {
      case 'Z' -> boolean.class;
      case 'B' -> byte.class;
      case 'S' -> short.class;
      case 'I' -> int.class;
      case '[' -> classOf(descriptor.substring(1)).arrayType();
      default -> classOf(Api.type(descriptor.substring(1, descriptor.length() - 1)));
    };
  }

  /** What a library threw, as the nearest exception that the API has. */
  static RuntimeException translate(Throwable failure) {
    if (failure instanceof Abrupt || failure instanceof PowerLoss) {
      return (RuntimeException) failure;
    }
    if (failure instanceof Error) {
      return new Stop("the simulator's library failed with " + failure);
    }
    Type type = null;
    for (Class<?> each = failure.getClass(); type == null; each = each.getSuperclass()) {
      type = Api.type(each.getName().replace('.', '/'));
    }
    if (failure instanceof CardRuntimeException withReason) {
      return new Thrown(type, withReason.getReason());
    }
    return new Thrown(type, failure instanceof CardException withReason ? withReason.getReason() : 0);
  }

  /** jCardSim's own runtime would keep every transient array that a cipher ever made. The heap clears what must be. */
  private static final class Library extends SimulatorRuntime {
    Library() {
      super(
          new TransientMemory() {
            @Override
            protected void storeArray(Object array, byte event) {}
          });
      activateSimulatorRuntimeInstance();
    }
  }
}
