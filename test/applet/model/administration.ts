import { concat, concatAll, equalBytes, readUint } from "../../../tooling/codec/bytes.js";
import { findTlv, readTlv, readTlvs, tlv } from "../../../tooling/codec/tlv.js";
import type { Handler, Request } from "./contents.js";
import { ancestry, childOf, type Files, found, isDf, type Node, refuseIf, type Store, subtree } from "./files.js";

/** The model's commands of TS 102 222, for templates whose TLVs are sound, and ACTIVATE and DEACTIVATE. */

const STRUCTURES: Record<number, Node["structure"]> = {
  1: "transparent",
  2: "linear",
  6: "cyclic",
  56: "df",
  57: "bertlv",
};

function templateOf({ p1, p2, data }: Request) {
  refuseIf(p1 || p2, 0x6a86);
  refuseIf(data.length === 0, 0x6700);
  const objects = readTlvs(readTlv(data).value);
  const proprietary = readTlvs(findTlv(objects, 0xa5) ?? new Uint8Array());
  const get = (tag: number) => findTlv(objects, tag);
  const must = (tag: number) => found(get(tag), 0x6a80);

  function size(structure: string) {
    const maximum = structure === "bertlv" && findTlv(proprietary, 0x86);
    const bytes = Math.max(readUint(must(0x80)), maximum ? readUint(maximum) : 0);
    refuseIf(bytes > 0x7fff, 0x6a84);
    return bytes;
  }

  function filled(length: number, recordLength: number) {
    const [filling, repeated] = [findTlv(proprietary, 0xc1), findTlv(proprietary, 0xc2)];
    return Uint8Array.from({ length }, (_, position) => {
      const i = recordLength ? position % recordLength : position;
      return filling?.[Math.min(i, filling.length - 1)] ?? repeated?.[i % repeated.length] ?? 0xff;
    });
  }

  return { get, must, size, filled, proprietary };
}

function requireWholeRecords(size: number, recordLength: number) {
  refuseIf(recordLength && (size === 0 || size % recordLength || size / recordLength > 254), 0x6a80);
}

function securityOf(get: (tag: number) => Uint8Array | undefined): Node["security"] {
  const tag = found([0x8b, 0x8c, 0xab].find(get), 0x6a80);
  const value = found(get(tag));
  refuseIf(tag === 0x8b && value.length !== 3 && (value.length < 4 || value.length % 2), 0x6a80);
  return { tag, value };
}

function storeFor(card: Files, template: ReturnType<typeof templateOf>, structure: Node["structure"]): Store {
  const hasRecords = structure === "linear" || structure === "cyclic";
  refuseIf(hasRecords && template.must(0x82).length < 4, 0x6a80);
  const recordLength = hasRecords ? readUint(template.must(0x82), 2, 2) : 0;
  refuseIf(hasRecords && (recordLength < 1 || recordLength > 255), 0x6a80);
  const link = template.get(0xc7);
  if (link) {
    refuseIf(!card.keys.some(({ reference, verified }) => reference === 0x0a && verified), 0x6982);
    const target = card.locate(0x08, link);
    refuseIf(target.structure !== structure, 0x6a80);
    return Object.assign(target.store, { linked: true });
  }
  const size = template.size(structure);
  requireWholeRecords(size, recordLength);
  return { content: template.filled(structure === "bertlv" ? 0 : size, recordLength), recordLength, capacity: size };
}

export const createFile: Handler = (card, request) => {
  const template = templateOf(request);
  const { get, must } = template;
  const [descriptor = 0] = must(0x82);
  const aid = get(0x84);
  const structure = STRUCTURES[descriptor & 0xbf];
  const parent = aid ? card.mf : card.df;
  card.require(parent, structure === "df" ? "createDf" : "createEf");
  const lifeCycle = readUint(must(0x8a));
  refuseIf(aid && parent.children.some((child) => child.aid && equalBytes(child.aid, aid)), 0x6a8a);
  const fid = aid && !get(0x83) ? undefined : readUint(must(0x83));
  if (fid !== undefined && !(aid && fid === 0x7fff)) {
    refuseIf([0x3fff, 0x7fff, 0xffff].includes(fid), 0x6a80);
    refuseIf(childOf(parent, fid) || ancestry(parent).some((above) => above.fid === fid), 0x6a89);
  }
  const security = securityOf(get);
  refuseIf(!structure || (aid && structure !== "df"), 0x6a80);
  const dropped = [0xc1, 0xc2, ...(structure === "bertlv" ? [0x83, 0x84, 0x85, 0x86] : [])];
  const kept = template.proprietary
    .filter(({ tag }) => !dropped.includes(tag))
    .map(({ tag, value }) => tlv(tag, value));
  const node: Node = {
    structure: aid ? "adf" : found(structure),
    shareable: (descriptor & 0x40) !== 0,
    proprietary: kept.length > 0 ? concatAll(kept) : undefined,
    store: { content: new Uint8Array(), recordLength: 0, capacity: 0 },
    children: [],
    ...{ fid, aid, lifeCycle, security, parent },
  };
  if (!isDf(node)) {
    node.store = storeFor(card, template, node.structure);
    const sfi = get(0x88) ? readUint(must(0x88)) >> 3 : (fid ?? 0) & 0x1f;
    node.sfi = sfi >= 1 && sfi <= 30 ? sfi : undefined;
    refuseIf(node.sfi && parent.children.some((child) => child.sfi === sfi), 0x6a89);
  }
  parent.children.push(node);
  card.select(node);
};

export const deleteFile: Handler = (card, { p1, p2, data }) => {
  refuseIf(p1 || p2, 0x6a86);
  const node = card.locate(0, data);
  const parent = found(node.parent, 0x6985);
  for (const each of subtree(node)) card.requireFree(each);
  card.require(node, "delete");
  parent.children = parent.children.filter((child) => child !== node);
  card.recent = card.recent.filter((other) => other !== node);
  for (const channel of [card, ...card.others.values()]) {
    if (channel.application === node) channel.application = undefined;
    if (channel === card || ancestry(channel.ef ?? channel.df).includes(node)) card.moveTo(parent, channel);
  }
};

export const resizeFile: Handler = (card, request) => {
  const template = templateOf(request);
  const node = card.locate(0, template.must(0x83));
  refuseIf(isDf(node) || node.structure === "cyclic", 0x6981);
  card.require(node, "resize");
  const { store } = node;
  const size = template.size(node.structure);
  requireWholeRecords(size, store.recordLength);
  // Content that has grown is held apart from the file, as a link's is.
  store.linked ||= size > (node.structure === "bertlv" ? store.capacity : store.content.length);
  if (node.structure === "bertlv") {
    refuseIf(size < store.content.length, 0x6985);
    store.capacity = size;
  } else {
    const added = template.filled(Math.max(0, size - store.content.length), store.recordLength);
    store.content = concat(store.content.subarray(0, size), added);
  }
  for (const other of card.others.values()) if (other.ef?.store === store) other.transfer = undefined;
  card.select(node);
};

export function setActive(operation: "activate" | "deactivate"): Handler {
  return (card, { p1, p2, data }) => {
    refuseIf(p2, 0x6a86);
    const named = p1 !== 0 || data.length > 0;
    const node = named ? card.selectable(card.inReach(card.find(p1, data))) : found(card.ef, 0x6986);
    card.require(node, operation);
    node.lifeCycle = operation === "activate" ? 0x05 : 0x04;
    if (named) card.select(node);
  };
}
