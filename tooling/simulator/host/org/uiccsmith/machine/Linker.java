package org.uiccsmith.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.uiccsmith.machine.LoadFile.Component;

/** Makes a package of a load file. It changes nothing on the card, and refuses what it can tell is unsound. */
final class Linker {
  private static final int INSTALL_ARGUMENTS = 3;
  private static final int EXTERNAL = 0x8000;

  private static final int FIRST_CONTEXT = 1;
  private static final String NEEDS_SIM =
      ", as it is no SIM: make it with --target native, or target: 'native' in a test";
  private static final String NEEDS_NEWER_PLATFORM = ": build it for an older --java-card, or raise the limit javaCard";

  /**
   * The last package that was a card's first. On a blank card it gets the same context, and the same places for its
   * static fields, so a test suite's cards can all share it.
   */
  private static CardPackage lastFirst;

  final LoadFile file;
  final CardPackage linked;
  final StaticImage statics;
  /** By their offsets. */
  final Map<Integer, Type> classes = new HashMap<>();

  /** A CAP file lists no methods, so these are the ones that something refers to. */
  final TreeMap<Integer, CodeMethod> methods = new TreeMap<>();

  private final List<Exports> imports = new ArrayList<>();

  Linker(LoadFile file, int context) {
    this.file = file;
    boolean known = context == FIRST_CONTEXT && lastFirst != null && Arrays.equals(lastFirst.loadFile, file.bytes);
    linked = known ? lastFirst : new CardPackage(file.id, context);
    statics = new StaticImage(file.read(Component.StaticField), linked);
  }

  CardPackage link(Machine machine) {
    if (file.usesInt && !machine.limits.hasInt()) {
      throw new Stop("the CAP file uses int, which the card lacks: set the limit int to true");
    }
    readImports(machine);
    if (linked == lastFirst) {
      return linked;
    }
    new ClassComponent(this).read();
    readApplets();
    readExports();
    new MethodComponent(this, new Pool(this)).decode();
    linked.loadFile = file.bytes;
    linked.codeBytes = file.size(Component.Class) + file.size(Component.Method) + file.size(Component.Export);
    if (linked.context == FIRST_CONTEXT) {
      lastFirst = linked;
    }
    return linked;
  }

  private void readImports(Machine machine) {
    Reader reader = file.read(Component.Import);
    for (int left = reader.u1(); left > 0; left--) {
      PackageId wanted = PackageId.read(reader);
      CardPackage library = machine.content.findPackage(wanted.aid());
      PackageId present = library == null ? Api.offered(wanted.aid(), machine) : library.id;
      if (present == null || !present.satisfies(wanted)) {
        String has = present == null ? "which the card lacks" : "and the card has " + present.version();
        String name = Api.nameOf(wanted.aid());
        boolean needsSim = name.startsWith("uicc.") && !machine.apiFamilies.contains("uicc");
        boolean isTooOld = present != null && library == null && name.startsWith("java");
        String cure = needsSim ? NEEDS_SIM : isTooOld ? NEEDS_NEWER_PLATFORM : "";
        throw new Stop("the CAP file imports " + name + " " + wanted.version() + ", " + has + cure);
      }
      imports.add(library == null ? Api.exports(wanted.aid()) : library.exports);
      if (library != null) {
        linked.libraries.add(library);
      }
    }
    reader.end();
  }

  private void readApplets() {
    if (!file.has(Component.Applet)) {
      return;
    }
    Reader reader = file.read(Component.Applet);
    for (int left = reader.u1(); left > 0; left--) {
      String aid = PackageId.HEX.formatHex(reader.aid());
      CodeMethod install = method(reader.u2());
      Stop.unsoundUnless(install.argumentWords == INSTALL_ARGUMENTS, "an applet has no install method");
      Stop.unsoundUnless(linked.installers.put(aid, install) == null, "two applets have one AID");
    }
    reader.end();
  }

  private void readExports() {
    if (!file.has(Component.Export)) {
      return;
    }
    Reader reader = file.read(Component.Export);
    for (int count = reader.u1(), type = 0; type < count; type++) {
      linked.exports.classes.put(type, type(reader.u2()));
      int fieldCount = reader.u1();
      int methodCount = reader.u1();
      for (int token = 0; token < fieldCount; token++) {
        linked.exports.staticFields.put(Exports.key(type, token), new Pool.StaticField(linked, reader.u2()));
      }
      for (int token = 0; token < methodCount; token++) {
        linked.exports.staticMethods.put(Exports.key(type, token), method(reader.u2()));
      }
    }
    reader.end();
  }

  CodeMethod method(int offset) {
    if (!methods.containsKey(offset)) {
      methods.put(offset, CodeMethod.read(linked, file.read(Component.Method, offset)));
    }
    return methods.get(offset);
  }

  /** By a package token with its high bit. */
  Exports imported(int token) {
    int index = token - (EXTERNAL >> 8);
    Stop.unsoundUnless(index >= 0 && index < imports.size(), "a reference names a package that is not imported");
    return imports.get(index);
  }

  /** By a `class_ref`. */
  Type type(int reference) {
    return found(
        reference < EXTERNAL ? classes.get(reference) : imported(reference >> 8).classes.get(reference & 0xFF));
  }

  static <T> T found(T item) {
    Stop.unsoundUnless(item != null, "a reference names a class, a method or a field that does not exist");
    return item;
  }
}
