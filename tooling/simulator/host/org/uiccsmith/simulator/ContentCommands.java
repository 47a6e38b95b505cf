package org.uiccsmith.simulator;

import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.uiccsmith.machine.Sw;

/** INSTALL, LOAD, DELETE, SET STATUS and STORE DATA within one session (Card Specification, chapter 11). */
final class ContentCommands {
  private static final int FOR_LOAD = 0x02;
  private static final int FOR_INSTALL = 0x04;
  private static final int FOR_MAKE_SELECTABLE = 0x08;
  private static final int FOR_PERSONALIZATION = 0x20;
  private static final int LAST_BLOCK = 0x80;
  private static final int WITH_RELATED = 0x80;
  private static final int OF_APPLICATION = 0x40;
  private static final int TAG_AID = 0x4F;
  private static final int TAG_LOAD_FILE = 0xC4;
  private static final int SHA1_LENGTH = 20;
  private static final int MAX_LOAD_FILE = 1 << 20;
  /** An empty receipt. */
  private static final Response DONE = Response.ok(Bytes.of(0));

  private record Load(byte[] packageAid, byte[] hash, ByteArrayOutputStream blocks) {}

  private final Registry registry;
  private Load load;
  private Instance personalised;
  private int nextBlock;

  ContentCommands(Registry registry) {
    this.registry = registry;
  }

  Response install(Command command) {
    abandon();
    Fields fields = new Fields(command.data());
    switch (command.p1()) {
      case FOR_LOAD -> beginLoad(fields);
      case FOR_INSTALL, FOR_INSTALL | FOR_MAKE_SELECTABLE -> createInstance(fields, command.p1() != FOR_INSTALL);
      case FOR_MAKE_SELECTABLE -> makeSelectable(namedInstance(fields), privileges(fields));
      case FOR_PERSONALIZATION -> personalised = registry.requirePersonalisable(namedInstance(fields));
      default -> throw new Refusal(Sw.INCORRECT_P1_P2);
    }
    return DONE;
  }

  private void abandon() {
    load = null;
    personalised = null;
    nextBlock = 0;
  }

  private void beginLoad(Fields fields) {
    byte[] packageAid = fields.aid();
    byte[] domain = fields.value();
    byte[] hash = fields.value();
    fields.berValue();
    noToken(fields);
    Refusal.unless(domain.length == 0 || Arrays.equals(domain, CardManager.AID), Sw.DATA_NOT_FOUND);
    registry.requireUnused(packageAid);
    load = new Load(packageAid, hash, new ByteArrayOutputStream());
  }

  private void createInstance(Fields fields, boolean selectable) {
    byte[] packageAid = fields.aid();
    byte[] appletAid = fields.aid();
    byte[] instanceAid = fields.aid();
    int privileges = privileges(fields);
    byte[] parameters = fields.berValue();
    noToken(fields);
    registry.install(packageAid, appletAid, instanceAid, selectable ? registry.grantable(privileges) : 0, parameters);
    if (selectable) {
      registry.makeSelectable(registry.instance(instanceAid), privileges);
    }
  }

  private void makeSelectable(Instance instance, int privileges) {
    registry.makeSelectable(instance, registry.grantable(privileges));
  }

  private Instance namedInstance(Fields fields) {
    Refusal.unless(fields.number(2) == 0, Sw.WRONG_DATA);
    return registry.instance(fields.aid());
  }

  private static int privileges(Fields fields) {
    byte[] privileges = fields.value();
    Refusal.unless(privileges.length == 1 || privileges.length == 3, Sw.WRONG_DATA);
    return privileges[0] & 0xFF;
  }

  private static void noToken(Fields fields) {
    Refusal.unless(fields.value().length == 0, Sw.WRONG_DATA);
    fields.end();
  }

  /** A block out of order ends the sequence. */
  private void countBlock(Command command, boolean expected) {
    Refusal.unless(expected, Sw.CONDITIONS_NOT_SATISFIED);
    boolean inOrder = command.p2() == (nextBlock++ & 0xFF);
    if (!inOrder || (command.p1() & LAST_BLOCK) != 0) {
      abandon();
    }
    Refusal.unless(inOrder, Sw.INCORRECT_P1_P2);
  }

  Response load(Command command) {
    Load current = load;
    countBlock(command, current != null);
    Refusal.unless(current.blocks().size() < MAX_LOAD_FILE, Sw.WRONG_DATA);
    current.blocks().writeBytes(command.data());
    if ((command.p1() & LAST_BLOCK) != 0) {
      Fields fields = new Fields(current.blocks().toByteArray());
      Refusal.unless(fields.number(1) == TAG_LOAD_FILE, Sw.WRONG_DATA);
      byte[] loadFile = fields.berValue();
      fields.end();
      Refusal.unless(current.hash().length == 0 || hasHash(loadFile, current.hash()), Sw.WRONG_DATA);
      registry.load(current.packageAid(), loadFile);
    }
    return DONE;
  }

  private static boolean hasHash(byte[] loadFile, byte[] hash) {
    String algorithm = hash.length == SHA1_LENGTH ? "SHA-1" : "SHA-" + hash.length * Byte.SIZE;
    try {
      return Arrays.equals(MessageDigest.getInstance(algorithm).digest(loadFile), hash);
    } catch (NoSuchAlgorithmException unknownLength) {
      return false;
    }
  }

  Response storeData(Command command) {
    Instance target = personalised;
    countBlock(command, target != null);
    return Response.status(registry.personalise(target, command.bytes()));
  }

  /** Of an applet's state, the card manager sets only whether it is locked (11.10.2.2). */
  Response setStatus(Command command) {
    abandon();
    Refusal.unless(command.p1() == OF_APPLICATION, Sw.INCORRECT_P1_P2);
    registry.setLocked(registry.instance(command.data()), (command.p2() & Instance.LOCKED) != 0);
    return Response.status(Sw.OK);
  }

  Response delete(Command command) {
    abandon();
    Refusal.unless(command.p1() == 0 && (command.p2() & ~WITH_RELATED) == 0, Sw.INCORRECT_P1_P2);
    byte[] aid = Fields.objects(command.data()).get(TAG_AID);
    Refusal.unless(aid != null, Sw.WRONG_DATA);
    registry.delete(aid, command.p2() == WITH_RELATED);
    return DONE;
  }
}
