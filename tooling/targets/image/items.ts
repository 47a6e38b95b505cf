import { concat, padTo } from "../../codec/bytes.js";
import { tlv } from "../../codec/tlv.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { descriptorByte, encodeSecurity, FcpTag, ownProprietary } from "../../tree/fcp.js";
import { KEY_LENGTH, keyName, MAX_TRIES, MILENAGE_KEY_LENGTH } from "../../tree/keys.js";
import { MAX_RECORD_LENGTH, MAX_RECORDS } from "../../tree/limits.js";
import { type CardFile, type CardTree, type FilePath, hasRecords, isDirectory, type Key } from "../../tree/tree.js";
import { storageOf, type TreeEntry, walk } from "../../tree/walk.js";
import { MAX_NUMBER, XOR_IMAGE_FORMAT } from "./format.js";
import type { FileItem, ImageItem, KeyItem, Verbatim } from "./image.js";

/** What an image has in the place of an ADF's identifier when it has none. */
const NO_FID = 0xffff;
/** The most bytes of AID, tag A5 and access rule that leave room for all else in an FCP of 256 bytes. */
export const MAX_ATTRIBUTES = 150;
/** K, OPc and 32 sequence numbers of 6 bytes. */
export const SECRETS_SIZE = 224;
/** The XOR algorithm has no OPc. */
export const XOR_SECRETS_SIZE = 208;

/** Where a key's entry has its two values. */
const KeyOffset = { key: 4, puk: 14 } as const;

export function keyItem(tree: CardTree, { reference, enabled, maxTries, value, puk }: Key): KeyItem {
  const secret = (tries: number, bytes: Uint8Array): Uint8Array => concat([tries, tries], bytes);
  const entry = concat(
    [reference, enabled ? 1 : 0],
    secret(maxTries, value),
    secret(puk?.maxTries ?? 0, puk?.value ?? new Uint8Array(KEY_LENGTH)),
  );
  const slots = tree.perCard.flatMap((field) =>
    (field.in === "key" || field.in === "puk") && field.reference === reference
      ? [{ field: field.name, fieldOffset: 0, offset: KeyOffset[field.in], length: KEY_LENGTH }]
      : [],
  );
  return { kind: "key", entry, slots };
}

export function attributesOf(file: CardFile): Uint8Array {
  const proprietary = ownProprietary(file);
  return concat(
    file.structure === "adf" ? tlv(FcpTag.AID, file.aid) : [],
    proprietary ? tlv(FcpTag.PROPRIETARY, proprietary) : [],
    encodeSecurity(file.security),
  );
}

function contentFields(tree: CardTree, entries: readonly TreeEntry[]): Map<FilePath, Verbatim[]> {
  const storages = new Map(entries.map((entry) => [entry.path, storageOf(entry)]));
  const fields = new Map<FilePath, Verbatim[]>();
  for (const field of tree.perCard) {
    if (field.in !== "content") continue;
    const storage = storages.get(field.path) ?? field.path;
    fields.set(storage, [...(fields.get(storage) ?? []), field]);
  }
  return fields;
}

type Storage = Pick<FileItem, "size" | "detail" | "content" | "verbatim" | "format">;

function secretsOf(tree: CardTree, { file, path }: TreeEntry): Storage {
  if (file.structure !== "adf" || !file.auth) return { size: 0 };
  const verbatim = (["k", "opc"] as const).map((part, index) => ({
    name: tree.perCard.find((field) => field.in === part && field.path === path)?.name,
    offset: index * MILENAGE_KEY_LENGTH,
    length: MILENAGE_KEY_LENGTH,
  }));
  if (file.auth.algorithm === "xor") {
    const content = padTo(file.auth.k, XOR_SECRETS_SIZE, 0);
    return { size: XOR_SECRETS_SIZE, content, verbatim: verbatim.slice(0, 1), format: XOR_IMAGE_FORMAT };
  }
  return { size: SECRETS_SIZE, content: padTo(concat(file.auth.k, file.auth.opc), SECRETS_SIZE, 0), verbatim };
}

function storageItem(tree: CardTree, entry: TreeEntry, verbatim: readonly Verbatim[] | undefined): Storage {
  const { file } = entry;
  if (isDirectory(file)) return secretsOf(tree, entry);
  const { content } = file;
  if (file.structure === "bertlv") return { size: file.capacity, detail: content.length, content, verbatim };
  return { size: content.length, detail: hasRecords(file) ? file.recordLength : 0, content, verbatim };
}

function* fileFaults({ file }: TreeEntry, item: FileItem): Generator<[message: string, cure: string]> {
  const bytes = (count: number): string => `${count.toLocaleString("en")} bytes`;
  if (item.size > MAX_NUMBER) {
    yield [
      `the file has ${bytes(item.size)}, and a Java Card array holds ${bytes(MAX_NUMBER)}.`,
      "Give it a smaller `size` or `recordCount`, or use --target native.",
    ];
  }
  if (item.attributes.length > MAX_ATTRIBUTES) {
    yield [
      `its AID, proprietary information and rules take ${bytes(item.attributes.length)}, and the applet keeps ${MAX_ATTRIBUTES}.`,
      "Give its access rules as `access`, which puts them in an EF_ARR, or shorten `proprietary`.",
    ];
  }
  if (!hasRecords(file)) return;
  const count = item.size / file.recordLength;
  if (!Number.isInteger(count) || count < 1 || count > MAX_RECORDS || file.recordLength > MAX_RECORD_LENGTH) {
    yield [
      `it has ${bytes(item.size)} in records of ${file.recordLength}.`,
      `Give it a \`recordCount\` of 1 to ${MAX_RECORDS}, and a \`recordLength\` of at most ${MAX_RECORD_LENGTH}.`,
    ];
  }
}

function keyFaults({ reference, maxTries, puk }: Key): Diagnostic[] {
  if ([maxTries, puk?.maxTries ?? 1].every((tries) => tries >= 1 && tries <= MAX_TRIES)) return [];
  const message = "status word 63Cx cannot report that many tries.";
  return [
    {
      severity: "error",
      subject: keyName(reference),
      message,
      cure: `Give \`tries\` and \`pukTries\` from 1 to ${MAX_TRIES}.`,
    },
  ];
}

/** Tells the card ahead how much the files need, so that it makes a few arrays of the exact size. */
function withReservations(items: readonly ImageItem[]): ImageItem[] {
  const planned: ImageItem[] = [];
  let reservation: { kind: "reserve"; bytes: number } | undefined;
  for (const item of items) {
    if (item.kind === "file") {
      const need = item.attributes.length + (item.link === undefined ? item.size : 0);
      if (!reservation || reservation.bytes + need > MAX_NUMBER) {
        reservation = { kind: "reserve", bytes: 0 };
        planned.push(reservation);
      }
      // Content that fills an array by itself gets one without being announced.
      reservation.bytes += need > MAX_NUMBER ? item.attributes.length : need;
      if (need > MAX_NUMBER) reservation = undefined;
    }
    planned.push(item);
  }
  return planned;
}

/** A whole tree: its keys, then its files, with the ADFs after the MF's children. Throws what the applet cannot hold. */
export function imageItems(tree: CardTree): ImageItem[] {
  const entries = walk(tree);
  const fields = contentFields(tree, entries);
  const faults = tree.keys.flatMap(keyFaults);
  const items: ImageItem[] = [];
  // Storage is symmetric on the card, so the first file to reach it brings the content, be it the link or its target.
  const firstUsers = new Map<FilePath, number>();
  let open: TreeEntry | undefined;
  entries.forEach((entry, ordinal) => {
    for (; open && open !== entry.parent && open.file !== tree.mf; open = open.parent) items.push({ kind: "leave" });
    const { file } = entry;
    const storage = storageOf(entry);
    const item: FileItem = {
      kind: "file",
      descriptor: descriptorByte(file),
      lifeCycle: file.lifeCycle,
      fid: file.fid ?? NO_FID,
      sfi: isDirectory(file) ? undefined : file.sfi,
      link: firstUsers.get(storage),
      attributes: attributesOf(file),
      ...storageItem(tree, entry, fields.get(storage)),
    };
    if (item.link === undefined) firstUsers.set(storage, ordinal);
    if (isDirectory(file)) open = entry;
    items.push(item);
    for (const [message, cure] of fileFaults(entry, item)) {
      faults.push({ severity: "error", subject: entry.label, message, cure });
    }
  });
  if (faults.length > 0) throw new InputError(faults);
  return [...tree.keys.map((key) => keyItem(tree, key)), ...withReservations(items)];
}
