package org.uiccsmith.machine;

/**
 * A registered applet instance. Its object and its AID object are named by reference, so copies of a card share this.
 *
 * @param kept an array of the runtime's, with the objects that it keeps for the applet
 */
public record Applet(
    Owner owner, CardPackage origin, byte[] aid, int object, int aidObject, int kept, boolean multiSelectable) {
  // The places in `kept`.
  public static final int TOOLKIT_ENTRY = 0;
  public static final int TOOLKIT_INTERFACE = 1;
  static final int KEPT_OBJECTS = 2;

  public static final String GET_SHAREABLE_OBJECT =
      "getShareableInterfaceObject(Ljavacard/framework/AID;B)Ljavacard/framework/Shareable;";

  /** Each applet has one record, so identity will do. A JVM takes long to set up a record's own comparison. */
  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return object;
  }

  public static Type type() {
    return Api.type("javacard/framework/Applet");
  }
}
