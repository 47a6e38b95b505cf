import { chunks, concatAll, isBlank, padTo, toHex, trimEnd } from "../codec/bytes.js";
import { Scope } from "../codec/scope.js";
import { findTlv, readTlv, readTlvs } from "../codec/tlv.js";
import type { CardState, FoundFile } from "./state.js";
import type { CardTree, FilePath, RecordEf } from "./tree.js";
import { findFile, recordsOf } from "./walk.js";

export const DIR_PATH: FilePath = "3F00/2F00";

/** TS 102 221 13.1. */
export const DirTag = { APPLICATION: 0x61, AID: 0x4f, LABEL: 0x50, PATH: 0x51, DISCRETIONARY: 0x73 } as const;
/** The RID and the application code, which say what kind of application it is (TS 101 220 annex E). */
const KIND_LENGTH = 7;
/** ETSI's and 3GPP's RIDs, the only ones under which an AID's start tells its kind. */
const STANDARD_RID = /^A0000000(09|87)/;

/** Undefined for a record that lists no application. */
export function aidIn(record: Uint8Array): Uint8Array | undefined {
  return new Scope().attempt(() => {
    const { tag, value } = readTlv(record);
    const aid = tag === DirTag.APPLICATION ? findTlv(readTlvs(value), DirTag.AID) : undefined;
    return aid?.length ? aid : undefined;
  });
}

function recordsFound({ fcp, content }: FoundFile): Uint8Array[] {
  return content && fcp.recordLength ? chunks(content, fcp.recordLength) : [];
}

/** The applications that a card's EF_DIR lists. */
export function listedAids(card: CardState): Uint8Array[] {
  const directory = card.get(DIR_PATH);
  return directory ? recordsFound(directory).flatMap((record) => aidIn(record) ?? []) : [];
}

/**
 * Whether an AID in EF_DIR stands for the application `aid`. SELECT takes the start of an AID, so either may be the
 * other cut short, unless the listed one is itself another application of the tree.
 */
export function sameApplication(tree: CardTree, listed: Uint8Array, aid: Uint8Array): boolean {
  const [theirs, ours] = [toHex(listed), toHex(aid)];
  return theirs === ours || ((theirs.startsWith(ours) || ours.startsWith(theirs)) && !findFile(tree, theirs));
}

/** The AID under which a card has an application of the same kind, such as another issuer's USIM. */
export function rivalOf(aid: Uint8Array, card: CardState, tree: CardTree): string | undefined {
  const kind = toHex(aid.subarray(0, KIND_LENGTH));
  if (!STANDARD_RID.test(kind)) return undefined;
  return listedAids(card)
    .map(toHex)
    .find((other) => other.startsWith(kind) && !findFile(tree, other));
}

/**
 * The card's EF_DIR with the layout's applications that it lacks, in free records or in further ones. Undefined when
 * one is too long for a record.
 */
export function mergeDirectory(tree: CardTree, wanted: RecordEf, found: FoundFile): Uint8Array | undefined {
  const records = recordsFound(found);
  const recordLength = found.fcp.recordLength ?? 0;
  for (const record of recordsOf(wanted)) {
    const aid = aidIn(record);
    if (!aid || records.flatMap((other) => aidIn(other) ?? []).some((listed) => sameApplication(tree, listed, aid)))
      continue;
    const template = record.subarray(0, Math.max(readTlv(record).end, trimEnd(record).length));
    if (template.length > recordLength) return undefined;
    const free = records.findIndex(isBlank);
    records[free < 0 ? records.length : free] = padTo(template, recordLength);
  }
  return concatAll(records);
}
