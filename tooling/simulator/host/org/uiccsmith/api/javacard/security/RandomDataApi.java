package org.uiccsmith.api.javacard.security;

import org.uiccsmith.machine.CardObject;
import org.uiccsmith.machine.Failure;
import org.uiccsmith.machine.Machine;
import org.uiccsmith.machine.Type;

/** javacard.security.RandomData. jCardSim's gives every card the same numbers. */
public final class RandomDataApi {
  public static final int FIELDS = 1;

  /** The highest numbers: ALG_SECURE_RANDOM, and from Java Card 3.0.5 on ALG_KEYGENERATION. */
  private static final int LAST_OLD_ALGORITHM = 2;

  private static final int LAST_ALGORITHM = 6;

  private RandomDataApi() {}

  public static CardObject getInstance(Machine machine, Type type, byte algorithm) {
    return machine.allocate(generator(machine, type, algorithm));
  }

  /** Of RandomData.OneShot. */
  public static CardObject open(Machine machine, Type type, byte algorithm) {
    CardObject generator = generator(machine, type, algorithm);
    generator.sharing = CardObject.Sharing.TEMPORARY;
    return machine.heap.place(generator);
  }

  public static void close(Machine machine, CardObject self) {
    machine.heap.free(self);
  }

  private static CardObject generator(Machine machine, Type type, byte algorithm) {
    int last = machine.limits.hasJavaCard("3.0.5") ? LAST_ALGORITHM : LAST_OLD_ALGORITHM;
    Failure.NO_SUCH_ALGORITHM.unless(algorithm >= 1 && algorithm <= last);
    CardObject generator = CardObject.instance(type);
    generator.words[0] = algorithm;
    return generator;
  }

  public static byte getAlgorithm(Machine machine, CardObject self) {
    return (byte) self.words[0];
  }

  public static void generateData(Machine machine, CardObject self, CardObject array, short offset, short length) {
    nextBytes(machine, self, array, offset, length);
  }

  public static short nextBytes(Machine machine, CardObject self, CardObject array, short offset, short length) {
    byte[] bytes = machine.read(array, offset, length);
    machine.chance.generator().nextBytes(bytes);
    return machine.write(array, offset, bytes);
  }

  /** The seed adds to the card's own, as the API allows. */
  public static void setSeed(Machine machine, CardObject self, CardObject array, short offset, short length) {
    machine.chance.generator().setSeed(machine.read(array, offset, length));
  }
}
