package org.uiccsmith.machine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The packages that are in the card from the start, with their tokens. scripts/simulator-api.ts lists them, and
 * writes the tables that are read here. Nothing else of the JVM has a token, so nothing else can be reached.
 */
public final class Api {
  /** By AID: the package's name, then `PLATFORM=VERSION` for each platform that has it. */
  private static final Map<String, String[]> INDEX = new HashMap<>();

  /** By the package's name. */
  private static final Map<String, Exports> PACKAGES = new HashMap<>();

  private static final Map<String, Type> TYPES = new HashMap<>();

  static {
    for (String line : lines("index")) {
      String[] words = line.split(" ");
      INDEX.put(words[0], Arrays.copyOfRange(words, 1, words.length));
    }
  }

  private Api() {}

  /** The version of a package that a card has, or null. */
  static PackageId offered(String aid, Machine card) {
    String[] entry = INDEX.get(aid);
    if (entry == null || !card.apiFamilies.contains(entry[0].substring(0, entry[0].indexOf('/')))) {
      return null;
    }
    String platform = card.limits.javaCard() + "=";
    for (String word : entry) {
      if (word.startsWith(platform)) {
        String[] version = word.substring(platform.length()).split("\\.");
        return new PackageId(aid, Integer.parseInt(version[0]), Integer.parseInt(version[1]));
      }
    }
    return null;
  }

  static String nameOf(String aid) {
    return INDEX.containsKey(aid) ? INDEX.get(aid)[0].replace('/', '.') : "package " + aid;
  }

  static Exports exports(String aid) {
    return read(INDEX.get(aid)[0]);
  }

  /** By its name with slashes. Null if the API has none such. */
  public static Type type(String name) {
    Type known = TYPES.get(name);
    if (known == null) {
      read(name.substring(0, name.lastIndexOf('/')));
    }
    return known == null ? TYPES.get(name) : known;
  }

  /** A line is `class TOKEN NAME FLAGS SUPERTYPE...`, or `static` or `virtual` and then `TOKEN NAME DESCRIPTOR`. */
  private static Exports read(String packageName) {
    if (PACKAGES.containsKey(packageName)) {
      return PACKAGES.get(packageName);
    }
    Exports exports = new Exports();
    PACKAGES.put(packageName, exports);
    Type type = null;
    int classToken = 0;
    for (String line : lines(packageName)) {
      String[] words = line.split(" ");
      int token = Integer.parseInt(words[1]);
      switch (words[0]) {
        case "class" -> {
          type = define(words);
          classToken = token;
          exports.classes.put(token, type);
        }
        case "static" -> {
          NativeMethod method = new NativeMethod(type, words[2], words[3], words[2].equals("<init>"));
          exports.staticMethods.put(Exports.key(classToken, token), method);
        }
        default -> {
          type.methods = Arrays.copyOf(type.methods, Math.max(type.methods.length, token + 1));
          type.methods[token] = new NativeMethod(type, words[2], words[3], true);
        }
      }
    }
    return exports;
  }

  private static Type define(String[] words) {
    Type type = new Type(words[2], null, words[3].contains("interface"), words[3].contains("shareable"));
    for (int i = 4; i < words.length; i++) {
      Type above = type(words[i]);
      if (above.isInterface) {
        type.interfaces.add(above);
      } else {
        type.superclass = above;
      }
    }
    TYPES.put(type.name, type);
    return type;
  }

  private static String[] lines(String name) {
    try (InputStream table = Api.class.getResourceAsStream("/api/" + name + ".txt")) {
      return table == null ? new String[0] : new String(table.readAllBytes(), StandardCharsets.UTF_8).split("\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
