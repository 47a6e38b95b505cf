import { concat, equalBytes, hexOf, readUint, toHex, uint } from "../../../tooling/codec/bytes.js";
import { tlv } from "../../../tooling/codec/tlv.js";
import { decodeApdu } from "../../../tooling/script/apdu.js";
import { Aid } from "../../../tooling/targets/aids.js";
import { createFile, deleteFile, resizeFile, setActive } from "./administration.js";
import * as contents from "./contents.js";
import { fcpOf } from "./fcp.js";
import {
  childOf,
  type Files,
  found,
  isDeactivated,
  isDf,
  isNamed,
  isTerminated,
  refuseIf,
  Status,
  subtree,
} from "./files.js";
import { gsmCommand } from "./gsm.js";
import { present } from "./keys.js";
import { retrieveData, setData } from "./objects.js";

/**
 * A model of a UICC under T=1, from TS 102 221 and TS 102 222: plain arrays, no memory management, no buffers. Where the
 * standards leave the status word or the order of two checks open, it follows docs/reference/applet.md.
 */

type Handler = contents.Handler;

/** 11.1.1.2: P2's b2 and b1 pick the first, last, next or previous application. */
function applicationNamed(card: Files, p2: number, name: Uint8Array) {
  if (p2 & 0x40) return card.application && isNamed(card.application, name) ? card.application : undefined;
  refuseIf(name.length === 0, 0x6700);
  // 8.5.1.2: the last is the one that was active last.
  const latest = card.full && (p2 & 3) === 1 ? card.recent.find((node) => isNamed(node, name)) : undefined;
  if (latest) return latest;
  const row = p2 & 1 ? card.mf.children.toReversed() : card.mf.children;
  const from = p2 & 2 && card.application ? row.indexOf(card.application) + 1 : 0;
  return row.slice(from).find((node) => isNamed(node, name));
}

function selectedByPlace(card: Files, { p1, data }: contents.Request) {
  if (p1 === 0x03) return card.df.parent;
  if (p1 === 0x00 && data.length === 0) return card.mf;
  if (p1 !== 0x01) return card.find(p1, data);
  refuseIf(data.length !== 2, 0x6700);
  const child = childOf(card.df, readUint(data));
  return child && isDf(child) ? child : undefined;
}

/** The runtime clears the applet's RAM unless another channel has it. */
function selectApplet(card: Files) {
  if (card.others.size === 0) card.reset();
  card.select(card.mf);
  card.application = undefined;
  return tlv(0x6f, tlv(0xa5, tlv(0x80, [1]), tlv(0x81, [2]), card.full ? [] : tlv(0x82, [1])));
}

const select: Handler = (card, request) => {
  const { p1, p2, data } = request;
  if (p1 === 0x04 && equalBytes(data, Aid.APPLET)) return selectApplet(card);
  refuseIf(p1 === 0x04 ? p2 & 0xb0 : p2 !== 0x04 && p2 !== 0x0c, 0x6a86);
  const node = card.selectable(
    p1 === 0x04 ? applicationNamed(card, p2, data) : card.inReach(selectedByPlace(card, request)),
  );
  card.select(p2 & 0x40 ? card.mf : node);
  if (p2 & 0x40) card.application = undefined;
  const sw = isDeactivated(node) ? 0x6283 : isTerminated(node) ? 0x6285 : 0x9000;
  throw new Status(sw, p2 & 0x08 ? undefined : fcpOf(card, node));
};

const status: Handler = (card, { p1, p2, le }) => {
  refuseIf(p1 > 2 || ![0x00, 0x01, 0x0c].includes(p2), 0x6a86);
  if (p2 === 0x0c) return undefined;
  return (p2 === 0 ? fcpOf(card, card.df) : tlv(0x84, found(card.application?.aid, 0x6a86))).slice(0, le);
};

const list: Handler = (card, { p1, p2, le }) => {
  const child = found(card.df.children[p1 * 256 + p2], 0x6a88);
  const sharers = subtree(card.mf).flatMap(({ store }, ordinal) => (store === child.store ? [ordinal] : []));
  const group = sharers.length > 1 ? (sharers[0] ?? 0) : 0xffff;
  return concat(uint(child.fid ?? 0xffff, 2), uint(group, 2), child.aid ?? []).slice(0, le);
};

/** 11.1.17 and table 8.3, for commands that succeed. */
const manageChannel: Handler = (card, { p1, p2 }) => {
  if (p1 === 0x80) return void card.others.delete(p2);
  const free = found([1, 2, 3].find((channel) => channel !== card.channel && !card.others.has(channel)));
  card.others.set(free, card.channel === 0 ? { df: card.mf } : { df: card.df, application: card.application });
  return Uint8Array.of(free);
};

const accept: Handler = (_, { p1, p2 }) => refuseIf(p1 || p2, 0x6a86);

const COMMANDS: Record<string, Handler> = {
  "0004": setActive("deactivate"),
  "0020": present("verify"),
  "0024": present("change"),
  "0026": present("disable"),
  "0028": present("enable"),
  "002C": present("unblock"),
  "0044": setActive("activate"),
  "0070": manageChannel,
  "00A2": contents.searchRecord,
  "00A4": select,
  "00B0": contents.readBinary,
  "00B2": contents.readRecord,
  "00C0": () => refuseIf(true, 0x6f00),
  "00D6": contents.updateBinary,
  "00DC": contents.updateRecord,
  "00E0": createFile,
  "00E4": deleteFile,
  "8010": accept,
  "8032": contents.increase,
  "80A4": select,
  "80AA": accept,
  "80CA": list,
  "80CB": retrieveData,
  "80D4": resizeFile,
  "80DB": setData,
  "80F2": status,
};

const ONLY_IN_FULL = ["00E0", "00E4", "8032", "80CB", "80D4", "80DB"];

function handlerOf({ full }: Files, cla: number, ins: number) {
  if (cla === 0xa0 && full) return gsmCommand(ins);
  refuseIf(cla & 0x30, 0x6e00);
  refuseIf(cla & 0x0c, 0x6882);
  const name = hexOf(cla) + hexOf(ins);
  return found(full || !ONLY_IN_FULL.includes(name) ? COMMANDS[name] : undefined, 0x6d00);
}

/** The answer's data and status word, in hex. */
export function answerOf(card: Files, apdu: Uint8Array) {
  const { cla, ins, p1, p2, data, le = 256 } = decodeApdu(apdu);
  try {
    card.switchTo(cla & 0x03);
    // 12.1.1.1: no other command may come before GET RESPONSE.
    if ((cla & 0xfc) !== 0xa0 || ins !== 0xc0) card.waiting = undefined;
    const answer = handlerOf(card, cla & 0xfc, ins)(card, { p1, p2, data, le });
    return `${answer instanceof Uint8Array ? toHex(answer.subarray(0, le)) : ""}9000`;
  } catch (thrown) {
    if (!(thrown instanceof Status)) throw thrown;
    return toHex(thrown.data.subarray(0, le)) + hexOf(thrown.sw, 2);
  }
}
