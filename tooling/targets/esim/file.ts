import { concatAll, hexOf, uint } from "../../codec/bytes.js";
import { shortestUint } from "../../codec/tlv.js";
import { type FileTags, InfoTag, LINK_PATH } from "../../saip/tags.js";
import { proprietaryObjects } from "../../tree/compare.js";
import { DATA_CODING, descriptorByte, encodeSecurity, encodeSfi, FcpTag } from "../../tree/fcp.js";
import { type CardFile, type Ef, type FilePath, hasRecords, isDirectory, LifeCycle } from "../../tree/tree.js";
import type { TreeEntry } from "../../tree/walk.js";
import type { ContentField, Context } from "./context.js";
import { type Der, der, integer, type Part } from "./der.js";

/** High update activity, and usable while deactivated (TS 102 222 table 5). */
const SPECIAL_BITS = 0xc0;
const MAX_PATH_DEPTH = 4;
const BLANK = 0xff;
/** Skipping blank bytes costs an offset and a new content header. */
const SHORTEST_SKIP = 8;

export interface FileOptions {
  readonly tags: FileTags;
  /** The file modifies a template, which has content of its own and fixes what a directory is. */
  readonly inTemplate: boolean;
  /** The key references that a directory lists. */
  readonly keys: readonly number[];
}

export function encodePath(context: Context, path: FilePath, label: string): Uint8Array {
  const fids = context.fidsTo(path);
  if (fids.length > MAX_PATH_DEPTH) {
    context.error(
      label,
      `an eSIM profile names paths of at most ${MAX_PATH_DEPTH} levels.`,
      "List the file in a directory nearer to the MF.",
    );
  }
  return concatAll(fids.map((fid) => uint(fid, 2)));
}

/** The stretches of a file that the profile spells out: all but long runs of FF outside per-card fields. */
function writtenRanges({ content }: Ef, fields: readonly ContentField[]): [start: number, end: number][] {
  const needed = content.map((byte) => (byte === BLANK ? 0 : 1));
  for (const { offset, length } of fields) needed.fill(1, offset, offset + length);
  const ranges: [number, number][] = [];
  for (let start = needed.indexOf(1); start >= 0; start = needed.indexOf(1, start + 1)) {
    const last = ranges.at(-1) ?? [0, 0];
    if (start - last[1] >= SHORTEST_SKIP) ranges.push([start, start + 1]);
    else if (ranges.length === 0) ranges.push([0, start + 1]);
    else last[1] = start + 1;
  }
  return ranges;
}

function contentMembers(file: Ef, fields: readonly ContentField[], { tags, inTemplate }: FileOptions): Der[] {
  // Older eUICCs differ on whose fill pattern wins in a template, and a BER-TLV file allows no offset.
  const whole = inTemplate || file.structure === "bertlv";
  const ranges = whole ? [[0, file.content.length] as const] : writtenRanges(file, fields);
  let position = 0;
  return ranges.flatMap(([start, end]) => {
    const slots = fields
      .filter(({ offset }) => offset >= start && offset < end)
      .map(({ name, offset, length }) => ({ field: name, fieldOffset: 0, offset: offset - start, length }));
    const skip = start > position ? [integer(tags.offset, start - position)] : [];
    position = end;
    return end > start ? [...skip, der(tags.content, [{ bytes: file.content.subarray(start, end), slots }])] : [];
  });
}

function information(file: Ef, { inTemplate }: FileOptions): Part {
  const special =
    (proprietaryObjects(file.proprietary).find(({ tag }) => tag === InfoTag.SPECIAL)?.value[0] ?? 0) & SPECIAL_BITS;
  const members = [
    special === 0 ? undefined : der(InfoTag.SPECIAL, [[special]]),
    file.structure === "bertlv" || inTemplate ? undefined : der(InfoTag.FILL_PATTERN, [[BLANK]]),
    file.structure === "bertlv" ? der(InfoTag.MAXIMUM_SIZE, [shortestUint(file.capacity)]) : undefined,
  ];
  return members.some(Boolean) ? der(FcpTag.PROPRIETARY, members) : undefined;
}

/** The tags in a file's proprietary information for which a profile has no place. */
export function lostTags(file: CardFile): string[] {
  const lost = proprietaryObjects(file.proprietary).filter(({ tag }) => isDirectory(file) || tag !== InfoTag.SPECIAL);
  return lost.map(({ tag }) => hexOf(tag));
}

function efMembers(context: Context, file: Ef, label: string, options: FileOptions): Part[] {
  if (file.link !== undefined) return [encodeSfi(file.sfi), der(LINK_PATH, [encodePath(context, file.link, label)])];
  const size = file.structure === "bertlv" ? file.capacity : file.content.length;
  return [der(FcpTag.SIZE, [shortestUint(size)]), encodeSfi(file.sfi), information(file, options)];
}

/** A file's Fcp and its content, as members of a File or of a FileManagement. */
export function fileMembers(context: Context, { file, path, label }: TreeEntry, options: FileOptions): Der[] {
  if (file.security.form !== "referenced") {
    const message = `the file has ${file.security.form} access rules, and no EF_ARR in its reach can take them.`;
    context.error(label, message, "Give the file access in place of rule.");
  }
  const descriptor = [descriptorByte(file), DATA_CODING, ...(hasRecords(file) ? uint(file.recordLength, 2) : [])];
  const fid = file.structure === "adf" ? context.temporaryFid(file) : file.fid;
  const fcp = der(options.tags.fcp, [
    options.inTemplate && isDirectory(file) ? undefined : der(FcpTag.DESCRIPTOR, [descriptor]),
    file === context.tree.mf ? undefined : der(FcpTag.FID, [uint(fid, 2)]),
    file.structure === "adf" ? der(FcpTag.AID, [file.aid]) : undefined,
    file.lifeCycle === LifeCycle.ACTIVATED ? undefined : der(FcpTag.LIFE_CYCLE, [[file.lifeCycle]]),
    encodeSecurity(file.security),
    ...(isDirectory(file) ? [der(FcpTag.PIN_STATUS, [options.keys])] : efMembers(context, file, label, options)),
  ]);
  if (isDirectory(file) || file.link !== undefined) return [fcp];
  return [fcp, ...contentMembers(file, context.fieldsIn(path), options)];
}
