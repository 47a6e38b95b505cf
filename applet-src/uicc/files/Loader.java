package org.uiccsmith.card;

import javacard.framework.JCSystem;
import javacard.framework.Util;

/**
 * Personalisation: takes an image by STORE DATA and builds the tree from it. The state turns READY in one write at the
 * very end, so a half-loaded image is never served. The first block frees whatever an earlier image took.
 */
final class Loader extends ImageReader {
  /** Format 2 adds the XOR algorithm's secrets. */
  private static final byte NEWEST_FORMAT = Edition.FULL ? 2 : FORMAT;

  private static final byte LAST_BLOCK = (byte) 0x80;

  // The places.
  private static final byte DIRECTORY = 0;
  private static final byte LATEST = 1;

  private final Card card;
  private final Object[] places = JCSystem.makeTransientObjectArray((short) 2, JCSystem.CLEAR_ON_DESELECT);
  /** The blocks taken so far, or 0 when only a first block will do. */
  private final short[] taken = JCSystem.makeTransientShortArray((short) 1, JCSystem.CLEAR_ON_DESELECT);

  Loader(Card card) {
    super(JCSystem.CLEAR_ON_DESELECT);
    this.card = card;
  }

  /** P2 counts the blocks from 0, and wraps. */
  void storeData(byte p1, byte p2, byte[] data, short length) {
    card.keys.requireIssuer();
    short blocks = taken[0];
    if (p2 != (byte) blocks) blocks = 0;
    if ((p1 != 0 && p1 != LAST_BLOCK) || p2 != (byte) blocks) Refuse.parameters();
    // After a block that fails, only a first block will do.
    taken[0] = 0;
    if (blocks == 0) begin(data, (short) 0, length);
    if (runBlock(data, (short) 0, length) != (p1 != 0)) Refuse.data();
    if (p1 != 0) finish();
    else taken[0] = (short) (blocks + 1);
  }

  /** Takes a part of what came in the CAP file: the issuer's key and then the image's blocks, each after its length. */
  void loadEmbedded(byte[] part) {
    for (short at = 0, length; at < (short) part.length; at += length) {
      length = (short) (part[at++] & 0xFF);
      if (card.keys.issuer == 0) {
        key(part, at);
        continue;
      }
      if (card.state == Card.EMPTY) begin(part, at, length);
      if (runBlock(part, at, length)) finish();
    }
  }

  @Override
  protected void reserve(short bytes) {
    card.tree.storage.expect(bytes);
  }

  @Override
  protected void key(byte[] entry, short offset) {
    card.keys.add(entry, offset);
  }

  @Override
  protected void file(
      byte descriptor, byte lifeCycle, short fid, byte sfi, short size, short detail, short link,
      byte[] attributes, short offset, short length) {
    FileTree tree = card.tree;
    Directory parent = (Directory) places[DIRECTORY];
    byte structure = Descriptor.structure(descriptor);
    boolean isDirectory = structure == Descriptor.DF;
    if (!Descriptor.isKnown(descriptor) || (Edition.FULL && detail > size)) Refuse.data();
    if (length <= 0 || length > File.MAX_ATTRIBUTES || !Tlv.isSequence(attributes, offset, (short) (offset + length))) {
      Refuse.data();
    }
    if (attributes[offset] == FcpTag.AID && (!isDirectory || parent == null || parent != tree.mf)) Refuse.data();
    if (!Edition.FULL && (link != NO_LINK || structure == Descriptor.BER_TLV || (short) (size + length) < 0)) {
      Refuse.data();
    }
    if (isDirectory) {
      if (Edition.FULL ? link != NO_LINK : size != 0) Refuse.data();
      if (Edition.FULL && size != 0) card.aka.prepare(size);
      sfi = 0;
    } else if (parent == null || (sfi & ~File.SFI_MASK) != 0 || parent.bySfi[sfi] != null) {
      Refuse.data();
    }
    short recordLength = Edition.FULL && structure == Descriptor.BER_TLV ? 0 : detail;
    FileTree.requireWholeRecords(size, recordLength);

    File shared = Edition.FULL && link != NO_LINK ? bodyOf(link, structure) : null;
    File file = tree.newFile(descriptor, length, size, recordLength, shared);
    Util.arrayCopyNonAtomic(attributes, offset, file.bytes, file.start, length);
    file.lifeCycle = lifeCycle;
    file.fid = fid;
    if (sfi != 0) file.sfi = sfi;
    if (Edition.FULL && link == NO_LINK && detail != recordLength) file.body().mark = detail;
    if (parent == null) tree.mf = (Directory) file;
    else parent.append(file, lastChild(parent));
    places[LATEST] = file;
    if (isDirectory) places[DIRECTORY] = file;
  }

  @Override
  protected void leave() {
    Directory directory = (Directory) places[DIRECTORY];
    if (directory == null || directory.parent == null) Refuse.data();
    places[DIRECTORY] = directory.parent;
  }

  @Override
  protected void write(short position, byte[] bytes, short offset, short length) {
    File body = latest().body();
    Util.arrayCopyNonAtomic(bytes, offset, body.bytes, (short) (body.offset + position), length);
  }

  @Override
  protected void fill(short position, short length, byte value) {
    latest().body().fill(position, length, value);
  }

  /** The content of the file with this ordinal. */
  private File bodyOf(short ordinal, byte structure) {
    Directory mf = card.tree.mf;
    File file = mf;
    while (--ordinal >= 0 && file != null) file = file.following(mf);
    if (file == null || file.structure() != structure) Refuse.data();
    return file.body();
  }

  private File latest() {
    return (File) places[LATEST];
  }

  /** It is the latest file or lies above it, so the row of children need not be walked. */
  private File lastChild(Directory parent) {
    File file = latest();
    while (file != null && file.parent != parent) file = file.parent;
    return file;
  }

  private void begin(byte[] block, short offset, short length) {
    checkFormat(block, offset, length, NEWEST_FORMAT);
    card.state = Card.LOADING;
    for (short i = 0; i < Channels.COUNT; i++) card.sessions[i].restart();
    if (Edition.FULL) card.gsm.start(GsmState.NEITHER);
    card.tree.clear();
    card.keys.clear();
    places[DIRECTORY] = places[LATEST] = null;
    startImage();
  }

  private void finish() {
    if (card.tree.mf == null) Refuse.data();
    // CREATE FILE is to search all banks again.
    if (Edition.FULL) reserve((short) 0);
    card.tree.resolveBelow(card.tree.mf);
    card.state = Card.READY;
  }
}
