import { concat, concatAll, fromHex, hexOf, uint } from "../codec/bytes.js";
import { type Tlv, tlv } from "../codec/tlv.js";
import { chosenProprietary, proprietaryObjects } from "../tree/compare.js";
import {
  DATA_CODING,
  descriptorByte,
  encodePinStatus,
  encodeSecurity,
  encodeSfi,
  type Fcp,
  FcpTag,
} from "../tree/fcp.js";
import { fidOf } from "../tree/paths.js";
import { type CardFile, CURRENT_ADF, type Ef, hasRecords, isDirectory, LifeCycle, MF_PATH } from "../tree/tree.js";
import type { Dialect } from "./dialects.js";
import type { Step } from "./steps.js";

export type CreateStep = Extract<Step, { action: "create" }>;

/** In tag A5 (TS 102 222 table 4a). */
const CreationTag = { FILE_DETAILS: 0x84, FILL: 0xc1 } as const;
/** TS 102 222 has no links. This is their tag in eSIM profiles, and in our applet. */
const LINK_TAG = 0xc7;
const DER_CODING_ONLY = 0x01;
/** Cards that reserve a DF's memory count each file's header too. This is a generous guess at one. */
const HEADER_ALLOWANCE = 64;
/** Room for access rules that the plan puts in a new DF. */
const RULES_ALLOWANCE = 512;

export function sizeOf(file: Ef): number {
  return file.structure === "bertlv" ? file.capacity : file.content.length;
}

function totalSize(file: CardFile): number {
  if (!isDirectory(file)) return sizeOf(file) + HEADER_ALLOWANCE;
  return file.children.reduce((sum, child) => sum + totalSize(child), HEADER_ALLOWANCE + RULES_ALLOWANCE);
}

function takes({ proprietaryTags }: Dialect, { tag }: Tlv): boolean {
  return proprietaryTags.some((taken) => taken.toUpperCase() === hexOf(tag));
}

/** The tags of a file's proprietary data that the dialect does not pass on. */
export function droppedTags(file: CardFile, dialect: Dialect): number[] {
  return chosenProprietary(file)
    .filter((object) => !takes(dialect, object))
    .map(({ tag }) => tag);
}

/** The path from the MF, or from 7FFF where it starts with an AID. */
function linkPath(link: string): Uint8Array {
  const [root = "", ...fids] = link.split("/");
  return fromHex((root === MF_PATH ? "" : CURRENT_ADF) + fids.join(""));
}

function proprietaryInformation({ file, fill }: CreateStep, dialect: Dialect): Uint8Array {
  const own = chosenProprietary(file).filter((object) => takes(dialect, object));
  const vendor = proprietaryObjects(fromHex(isDirectory(file) ? dialect.dfProprietary : dialect.efProprietary));
  const objects = [...own, ...vendor.filter(({ tag }) => !own.some((object) => object.tag === tag))];
  const value = concat(
    file.structure === "bertlv" ? tlv(CreationTag.FILE_DETAILS, [DER_CODING_ONLY]) : [],
    fill ? tlv(CreationTag.FILL, fill) : [],
    concatAll(objects.map((object) => tlv(object.tag, object.value))),
  );
  return value.length > 0 ? tlv(FcpTag.PROPRIETARY, value) : value;
}

/** The objects in CREATE FILE's template 62 (TS 102 222 6.3.2.2). `keys` are those that a new DF lists. */
export function creationObjects(step: CreateStep, dialect: Dialect, keys: NonNullable<Fcp["keys"]>): Uint8Array {
  const { file } = step;
  const count = hasRecords(file) && dialect.recordCountInDescriptor ? [file.content.length / file.recordLength] : [];
  const directoryObjects = (): Uint8Array[] => {
    const size = totalSize(file);
    return dialect.dfSizeAndPins
      ? [tlv(FcpTag.TOTAL_SIZE, uint(Math.min(size, 0xffff), 2)), encodePinStatus(keys)]
      : [];
  };
  return concat(
    tlv(
      FcpTag.DESCRIPTOR,
      [descriptorByte(file), DATA_CODING],
      hasRecords(file) ? uint(file.recordLength, 2) : [],
      count,
    ),
    file.fid === undefined ? [] : tlv(FcpTag.FID, uint(file.fid, 2)),
    file.structure === "adf" ? tlv(FcpTag.AID, file.aid) : [],
    // A file is deactivated only once it has its content.
    tlv(FcpTag.LIFE_CYCLE, [LifeCycle.ACTIVATED]),
    encodeSecurity(file.security),
    ...(isDirectory(file) ? directoryObjects() : [tlv(FcpTag.SIZE, uint(sizeOf(file), 2)), encodeSfi(file.sfi)]),
    proprietaryInformation(step, dialect),
    !isDirectory(file) && file.link ? tlv(LINK_TAG, linkPath(file.link)) : [],
  );
}

/** The objects in RESIZE FILE's template 62. */
export function resizeObjects({ path, size }: Extract<Step, { action: "resize" }>): Uint8Array {
  return concat(tlv(FcpTag.FID, uint(fidOf(path), 2)), tlv(FcpTag.SIZE, uint(size, 2)));
}
