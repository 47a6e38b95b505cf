package org.uiccsmith.card;

/** DELETE FILE (TS 102 222 6.4). A DF takes its subtree with it. */
final class DeleteFile {
  private DeleteFile() {}

  static void run(Session session, byte[] data, short length) {
    Card card = session.card;
    File file = Paths.locate(session, Paths.BY_ID, data, (short) 0, length);
    if (file.parent == null) Refuse.state();
    for (File each = file; each != null; each = each.following(file)) card.channels.requireFree(session, each);
    Access.require(card.keys, file, Access.DELETE);
    card.forgetGrants();
    for (short i = 0; i < Channels.COUNT; i++) card.sessions[i].leave(file);
    session.moveTo(file.parent, null);
    card.tree.detach(file);
  }
}
