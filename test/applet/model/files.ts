import { concatAll, equalBytes, fromHex, readUint, uint } from "../../../tooling/codec/bytes.js";
import { type CardFile, type CardTree, isDirectory, type Key, type Security } from "../../../tooling/tree/tree.js";
import { walk } from "../../../tooling/tree/walk.js";
import { compactAllows, expandedAllows, type Holds, type Operation } from "./rules.js";

/** The state of the model card, and the rules of TS 102 221 clause 8 for finding a file in it. */

/** Ends a command with a status word, and perhaps with data. */
export class Status {
  constructor(
    readonly sw: number,
    readonly data: Uint8Array = new Uint8Array(),
  ) {}
}

export function refuseIf(condition: unknown, sw: number) {
  if (condition) throw new Status(sw);
}

export function found<T>(thing: T | undefined, sw = 0x6a82): T {
  if (thing === undefined) throw new Status(sw);
  return thing;
}

/** What linked files share. A BER-TLV file has its objects and no padding, and records stand from record 1 on. */
export interface Store {
  content: Uint8Array;
  recordLength: number;
  capacity: number;
  /** Whether a second file has ever shared it. */
  linked?: boolean;
}

export interface Node extends Pick<CardFile, "structure" | "shareable" | "proprietary"> {
  lifeCycle: number;
  security: { tag: number; value: Uint8Array };
  fid?: number;
  sfi?: number;
  aid?: Uint8Array;
  store: Store;
  /** An ADF is kept among the MF's children. */
  parent?: Node;
  children: Node[];
}

export interface KeyState extends Omit<Key, "value" | "enabled"> {
  value: Uint8Array;
  enabled: boolean;
  tries: number;
  pukTries: number;
  verified: boolean;
  /** Disabled, with the universal PIN in its place. */
  replaced?: boolean;
}

export interface Transfer {
  kind: "read" | "write";
  /** The whole object, or what has come of it. */
  bytes: Uint8Array;
  size: number;
  isList?: boolean;
  start: number;
  end: number;
}

export const isDf = ({ structure }: Node) => structure === "df" || structure === "adf";
export const isDeactivated = ({ lifeCycle }: Node) => lifeCycle === 0x04 || lifeCycle === 0x06;
export const isTerminated = ({ lifeCycle }: Node) => lifeCycle >= 0x0c && lifeCycle <= 0x0f;
export const isOutOfUse = (node: Node) => isDeactivated(node) || isTerminated(node);
/** TS 102 222 6.3.2.2.2: it can be read and updated while it is deactivated. */
export const isUsable = (node: Node) => !isDf(node) && Buffer.from(node.proprietary ?? []).includes("C00140", 0, "hex");
export const childOf = (df: Node, fid: number) => df.children.find((child) => child.fid === fid && fid !== 0x7fff);
export const ancestry = (node?: Node): Node[] => (node ? [node, ...ancestry(node.parent)] : []);
export const subtree = (node: Node): Node[] => [node, ...node.children.flatMap(subtree)];
export const isNamed = ({ aid }: Node, name: Uint8Array) => !!aid && equalBytes(aid.subarray(0, name.length), name);

const isUsim = (node: Node | undefined) => !!node && isNamed(node, fromHex("A0000000871002"));

function attributeOf(security: Security): Node["security"] {
  if (security.form !== "referenced") return { tag: security.form === "compact" ? 0x8c : 0xab, value: security.bytes };
  return { tag: 0x8b, value: Uint8Array.of(...uint(security.arrFid, 2), security.record) };
}

/** What each logical channel has for itself (8.7). */
export interface Channel {
  df: Node;
  ef?: Node;
  application?: Node;
  record?: number;
  transfer?: Transfer;
}

/** The card, as the channel of the command in hand sees it: `switchTo` brings that channel's state into the fields. */
export class Files implements Channel {
  readonly mf: Node;
  readonly keys: KeyState[];
  /** The applications that have been selected, the latest first. */
  recent: Node[] = [];
  /** Which of the two excludes the other (TS 31.101 4.1). */
  started: "usim" | "gsm" | undefined;
  /** What GSM's GET RESPONSE would give. */
  waiting: "header" | Uint8Array | undefined = "header";
  /** The other open channels. */
  others = new Map<number, Channel>();
  channel = 0;
  df: Node;
  ef: Node | undefined;
  application: Node | undefined;
  record: number | undefined;
  transfer: Transfer | undefined;

  constructor(
    tree: CardTree,
    readonly full = true,
  ) {
    const nodes = new Map<string, Node>();
    const stores = new Map<string, Store>();
    for (const { file, path, parent: above } of walk(tree)) {
      const { structure, security, lifeCycle, shareable, proprietary, fid } = file;
      const { content = [], link = path, sfi, aid, recordLength = 0, capacity = 0 } = file as never;
      const store = stores.get(link) ?? { content: Uint8Array.from(content), recordLength, capacity };
      store.linked = stores.has(link);
      stores.set(link, store);
      const parent = nodes.get(above?.path ?? "3F00");
      const node = {
        structure,
        security: attributeOf(security),
        lifeCycle,
        shareable,
        proprietary,
        fid,
        sfi,
        aid,
        store,
        parent,
        children: [],
      };
      parent?.children.push(node);
      if (isDirectory(file)) nodes.set(path, node);
    }
    this.mf = this.df = found(nodes.get("3F00"));
    this.keys = tree.keys.map((key) => ({
      ...key,
      tries: key.maxTries,
      pukTries: key.puk?.maxTries ?? 0,
      verified: false,
    }));
  }

  reset() {
    Object.assign(this, {
      channel: 0,
      others: new Map(),
      application: undefined,
      started: undefined,
      waiting: "header",
    });
    this.select(this.mf);
    for (const key of this.keys) key.verified = false;
  }

  switchTo(channel: number) {
    if (channel === this.channel) return;
    const { df, ef, application, record, transfer } = this;
    const next = found(this.others.get(channel), 0x6881);
    this.others.delete(channel);
    this.others.set(this.channel, { df, ef, application, record, transfer });
    Object.assign(
      this,
      { channel, ef: undefined, application: undefined, record: undefined, transfer: undefined },
      next,
    );
  }

  /** 8.8. */
  requireFree(node: Node | undefined) {
    const isHeld = [...this.others.values()].some(({ df, ef }) => df === node || ef === node);
    refuseIf(node && !node.shareable && isHeld, 0x6985);
  }

  /** TS 31.101 4.1: a USIM session excludes a GSM session and any other USIM session. */
  admits(node: Node) {
    const isRival = ({ application }: Channel) => isUsim(application) && application !== node;
    return !isUsim(node) || (this.started !== "gsm" && ![...this.others.values()].some(isRival));
  }

  /** 8.4.1: of the ADFs, only that of the current application is selected by its identifier. */
  inReach(node: Node | undefined) {
    const adf = ancestry(node).find(({ aid }) => aid);
    return adf && adf !== this.application ? undefined : node;
  }

  selectable(candidate: Node | undefined) {
    const node = found(candidate);
    this.requireFree(node);
    if (!isDf(node)) this.requireFree(node.parent);
    refuseIf(!this.admits(node), 0x6985);
    return node;
  }

  /** Sets the current DF and EF, and nothing else. */
  moveTo(node: Node, channel: Channel = this) {
    [channel.df, channel.ef] = isDf(node) ? [node, undefined] : [found(node.parent), node];
    channel.record = channel.transfer = undefined;
  }

  select(node: Node) {
    this.moveTo(node);
    if (!node.aid) return;
    this.application = node;
    this.recent = [node, ...this.recent.filter((other) => other !== node)];
    if (isUsim(node)) this.started = "usim";
  }

  key(reference: number) {
    return this.keys.find((key) => key.reference === reference);
  }

  holds: Holds = (reference) => {
    const key = this.key(reference);
    return !!key && (key.replaced ? this.holds(0x11) : key.verified || !key.enabled);
  };

  /** Table 9.1. */
  get environment() {
    const pin = this.key(0x01);
    return !pin || pin.enabled || (this.key(0x11)?.enabled && !pin.replaced) ? 1 : 0;
  }

  /** 9.2.7. */
  allows(node: Node, operation: Operation, holds = this.holds) {
    const { tag, value } = node.security;
    if (tag !== 0x8b) return (tag === 0x8c ? compactAllows : expandedAllows)(value, operation, holds);
    const above = ancestry(node.parent ?? node);
    const searched = above.slice(0, above.findIndex(({ aid }) => aid) + 1 || undefined);
    const arr = searched.map((df) => childOf(df, readUint(value, 0, 2))).find((each) => each);
    if (arr?.structure !== "linear" || isOutOfUse(arr)) return false;
    const pair = value.findIndex((byte, i) => i >= 2 && i % 2 === 0 && byte === this.environment);
    const number = value.length === 3 ? value[2] : pair < 0 ? 0 : value[pair + 1];
    const record = recordsIn(arr.store)[(number ?? 0) - 1];
    return !!record && expandedAllows(record, operation, holds);
  }

  require(node: Node, operation: Operation) {
    refuseIf(isTerminated(node) && operation !== "delete", 0x6985);
    const usable = ["read", "update", "increase", "resize"].includes(operation) && this.full && isUsable(node);
    refuseIf(isDeactivated(node) && operation !== "activate" && operation !== "delete" && !usable, 0x6984);
    refuseIf(!this.allows(node, operation), 0x6982);
  }

  /** 8.4.3: an SFI selects its file. In the same file, only success moves the tag pointer (11.3.0). */
  open(sfi: number, structures: Node["structure"][], operation: Operation) {
    if (sfi !== 0) {
      const named = found(this.df.children.find((child) => child.sfi === sfi));
      this.record = named === this.ef ? undefined : this.record;
      if (named !== this.ef) this.requireFree(named);
      if (named !== this.ef) this.select(named);
    }
    const ef = found(this.ef, 0x6986);
    refuseIf(!structures.includes(ef.structure), 0x6981);
    this.require(ef, operation);
    return ef;
  }

  locate(how: number, data: Uint8Array) {
    return this.selectable(this.find(how, data));
  }

  /** 8.4.1 and 8.4.2. */
  find(how: number, data: Uint8Array): Node | undefined {
    refuseIf(![0x00, 0x08, 0x09].includes(how), 0x6a86);
    refuseIf(how === 0 ? data.length !== 2 : data.length === 0 || data.length % 2, 0x6700);
    const fids = Array.from({ length: data.length / 2 }, (_, i) => Buffer.from(data).readUInt16BE(2 * i));
    const step = (node: Node | undefined, fid: number, i: number) =>
      i === 0 && fid === 0x7fff ? this.application : node && childOf(node, fid);
    if (how !== 0) return fids.reduce(step, how === 0x08 ? this.mf : this.df);
    if (fids[0] === 0x3f00) return this.mf;
    if (fids[0] === 0x7fff) return this.application;
    const parent = this.df.aid ? undefined : this.df.parent;
    const reachable = [...this.df.children, this.df, ...(parent ? [parent, ...parent.children.filter(isDf)] : [])];
    return reachable.find(({ fid }) => fid === fids[0]);
  }
}

export function recordsIn({ content, recordLength }: Store): Uint8Array[] {
  return Array.from({ length: content.length / recordLength }, (_, i) =>
    content.slice(i * recordLength, (i + 1) * recordLength),
  );
}

export function setRecords(store: Store, records: Uint8Array[]) {
  store.content = concatAll(records);
}
