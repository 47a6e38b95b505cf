import { findTlv, readTlvs } from "../codec/tlv.js";

const Tag = { FCI: 0x6f, PROPRIETARY: 0xa5 } as const;

function inside(bytes: Uint8Array, tag: number): Uint8Array {
  return findTlv(readTlvs(bytes), tag) ?? new Uint8Array();
}

/** One of the facts that our applets state when they are selected. Empty where the answer lacks it. */
export function statedFact(answer: Uint8Array, tag: number): Uint8Array {
  return inside(inside(inside(answer, Tag.FCI), Tag.PROPRIETARY), tag);
}
