import { type BytesLike, concat, fromHex, toHex, uint } from "../../../tooling/codec/bytes.js";
import { berLength, readTlvs, tlv } from "../../../tooling/codec/tlv.js";
import { encodeApdu } from "../../../tooling/script/apdu.js";
import { Aid } from "../../../tooling/targets/aids.js";
import type { Dice } from "../dice.js";
import { ancestry, type Files, isDf, type Node, subtree } from "./files.js";

/** Random commands that know the model's state, so that most of them reach far into the card. */

type Maker = (dice: Dice, card: Files) => Uint8Array;

const FIDS = [0x2f06, 0x6f06, 0x7f10, 0x5f3a, 0x4f01, 0x4f21, 0x6f1f, 0x6f20, 0x7f30, 0x3f00, 0x7fff, 0xffff, 0x3fff];
const TAGS = ["80", "81", "A1", "9F20", "BF7F", "9F1F", "9F8100", "9F8163"].map(fromHex);
const BAD_TAGS = ["5C", "04", "C1", "9F", "9F81", "9F818100", "9F01", "BF1E", "9F8001"].map(fromHex);

const CONDITIONS = ["9000", "9700", "A403830101", "A403830101A40383010A", "A705A403830181", "AF0AA403830101A403830111"];

function apdu(command: number, p1: number, p2: number, data: BytesLike = [], le?: number) {
  return encodeApdu({ cla: command >> 8, ins: command & 0xff, p1, p2, data, le });
}

function someFid(dice: Dice, { df }: Files) {
  const near = [...df.children, ...df.children, df, ...(df.parent?.children ?? [])];
  return uint(dice.oneIn(6) ? dice.pick(FIDS) : (dice.pick(near).fid ?? 0x7fff), 2);
}

function pathTo(node: Node, from?: Node) {
  const steps = ancestry(node).filter(({ parent }) => parent);
  const below = steps.slice(0, from && steps.includes(from) ? steps.indexOf(from) : undefined);
  return concat(...below.reverse().map(({ fid, aid }) => uint(aid ? 0x7fff : (fid ?? 0), 2)));
}

/** P1 and the data that name a file. */
function someName(dice: Dice, card: Files): [number, Uint8Array] {
  if (dice.oneIn(30)) return [dice.pick([0, 1, 2, 8, 9]), dice.bytes(dice.below(4))];
  if (dice.oneIn(3)) return [0, someFid(dice, card)];
  if (dice.oneIn(5)) return [9, pathTo(dice.pick(subtree(card.df)), card.df)];
  // Each structure gets its turn, however few files have it.
  const wanted = dice.pick(["transparent", "linear", "cyclic", "bertlv", "bertlv", "df"]);
  return [8, pathTo(dice.pick(subtree(card.mf).filter(({ structure }) => structure === wanted)) ?? card.mf)];
}

/** The current EF, or one that has an SFI. */
function target(dice: Dice, card: Files) {
  const bySfi = card.ef && !dice.oneIn(6) ? undefined : dice.pick(card.df.children.filter(({ sfi }) => sfi));
  const { content, recordLength } = (bySfi ?? card.ef ?? card.df).store;
  const sfi = dice.oneIn(40) ? dice.below(32) : (bySfi?.sfi ?? 0);
  return { sfi, content, recordLength, count: content.length / (recordLength || 1) };
}

function someLength(dice: Dice, right: number, most: number) {
  return Math.max(0, Math.min(most, dice.mostly(right, 0, right - 1, right + 1, most)));
}

const select: Maker = (dice, card) => {
  const p2 = dice.mostly(dice.pick([0x04, 0x0c]), 0x00, 0x05, 0x44, 0x8c);
  const le = p2 & 0x08 ? undefined : 256;
  if (dice.oneIn(12)) return apdu(0xa4, 3, p2, [], le);
  if (dice.oneIn(12)) return apdu(0xa4, 1, p2, someFid(dice, card), le);
  if (!dice.oneIn(7)) {
    const [p1, data] = someName(dice, card);
    return apdu(0xa4, p1, p2, data, le);
  }
  const aid = dice.pick(card.mf.children.filter((node) => node.aid))?.aid ?? fromHex("A0000000879999");
  return apdu(
    dice.pick([0xa4, 0x80a4]),
    4,
    p2 | dice.pick([0, 0, 1, 1, 2, 3, 0x40]),
    aid.subarray(0, dice.pick([5, 7, 16])),
    le,
  );
};

const binary: Maker = (dice, card) => {
  const { sfi, content } = target(dice, card);
  const offset = dice.mostly(dice.below(content.length), content.length, 0x7fff) & (sfi ? 0xff : 0x7fff);
  const [p1, p2] = [sfi ? dice.mostly(0x80, 0xa0) | sfi : offset >> 8, offset & 0xff];
  const length = 1 + dice.below(content.length - offset);
  if (dice.oneIn(2)) return apdu(0xb0, p1, p2, [], someLength(dice, length, 256) || 256);
  return apdu(0xd6, p1, p2, dice.bytes(someLength(dice, length, 255)));
};

const recordCommand: Maker = (dice, card) => {
  const { sfi, recordLength, count } = target(dice, card);
  const mode = dice.mostly(dice.pick([2, 3, 3, 4, 4]), 0, 1, 5, 7);
  const p1 = mode === 4 ? dice.below(Math.min(count + 2, 256)) : 0;
  const length = someLength(dice, recordLength, 255);
  if (dice.oneIn(2)) return apdu(0xb2, p1, (sfi << 3) | mode, [], dice.oneIn(3) ? 256 : length || 256);
  // Half of what goes into an EF_ARR is a rule, so that rules change and do not only break.
  const rule = fromHex(`8001${dice.pick(["7F", "01", "5A", "FF"])}${dice.pick(CONDITIONS)}`);
  const data = dice.bytes(length, 3);
  if (length === 40 && dice.oneIn(2)) data.fill(dice.pick([0, 0xff])).set(rule);
  return apdu(0xdc, p1, (sfi << 3) | mode, data);
};

const search: Maker = (dice, card) => {
  const { sfi, content, recordLength, count } = target(dice, card);
  const start = dice.below(content.length);
  const whole = content.subarray(0, Math.min(recordLength, 253));
  const pattern = dice.mostly(content.subarray(start, start + 1 + dice.below(3)), whole, new Uint8Array());
  const mode = dice.mostly(dice.pick([4, 5, 6, 6]), 3, 7);
  const indication = dice.mostly(4 + dice.below(4) + dice.pick([0, 8]), 0, 0x14);
  const enhanced = mode === 6 ? [indication, dice.below(indication & 8 ? 4 : Math.min(recordLength + 2, 256))] : [];
  const p1 = mode === 6 && indication & 2 ? 0 : dice.pick([1, count, dice.below(count + 2)]) & 0xff;
  return apdu(0xa2, p1, (sfi << 3) | mode, concat(enhanced, pattern), 256);
};

const increase: Maker = (dice, card) => {
  const { sfi, recordLength } = target(dice, card);
  const length = someLength(dice, dice.pick([1, recordLength]), 127);
  return apdu(0x8032, sfi && 0x80 | sfi, dice.mostly(0, 1), dice.bytes(length, dice.pick([2, 256])), 256);
};

const dataObject: Maker = (dice, card) => {
  const { transfer } = card;
  const [p1, p2] = [dice.oneIn(40) ? 1 : 0, dice.mostly(0x00, 0x40, 0x40, 0x20)];
  if (transfer ? transfer.end < transfer.size || dice.oneIn(4) : dice.oneIn(12)) {
    const { kind = "read", size = 0, start = 0, end = 0 } = transfer ?? {};
    const again = end === size && dice.oneIn(2) ? 0x40 : p2;
    const length = again === 0x40 ? end - start : size - end;
    if (dice.mostly(kind, "read", "write") === "read") return apdu(0x80cb, p1, again, [], dice.mostly(256, 7));
    return apdu(0x80db, p1, again, dice.bytes(someLength(dice, length, dice.pick([255, 255, 100]))));
  }
  const { sfi } = target(dice, card);
  const present = card.ef?.structure === "bertlv" && !sfi ? readTlvs(card.ef.store.content) : [];
  const known = present.length > 0 && dice.oneIn(2) ? fromHex(dice.pick(present).tag.toString(16)) : dice.pick(TAGS);
  const tag = dice.mostly(known, ...BAD_TAGS);
  if (dice.oneIn(2)) return apdu(0x80cb, p1, 0x80 | sfi, dice.oneIn(4) ? [0x5c] : tag, 256);
  const length = dice.pick([0, 1, 20, 127, 128, 252, 253, 300, 509, 2000]);
  const form = dice.mostly<BytesLike>(
    berLength(length),
    [0x82, ...uint(length, 2)],
    [0x81, length & 0x7f],
    [0x83, 1, 0, 0],
    [0x84],
  );
  const object = concat(tag, form, dice.bytes(length + dice.mostly(0, 1)));
  return apdu(
    0x80db,
    p1,
    0x80 | sfi,
    object.subarray(0, dice.mostly(255, 0, tag.length, tag.length, tag.length + 1, 40)),
  );
};

const onContent: Maker = (dice, card) => {
  const makers = {
    transparent: [binary],
    linear: [recordCommand, search],
    cyclic: [recordCommand, search, increase],
    bertlv: [dataObject],
  };
  const fitting = card.ef ? makers[card.ef.structure as keyof typeof makers] : [select];
  return dice.pick(dice.mostly(fitting, Object.values(makers).flat()))(dice, card);
};

const keys: Maker = (dice, card) => {
  const key = dice.pick([...card.keys, ...card.keys.filter(({ reference }) => reference === 1 || reference === 0x0a)]);
  const ins =
    key.tries === 0 && !dice.oneIn(3) ? 0x2c : dice.pick([0x20, 0x20, 0x20, 0x20, 0x24, 0x26, 0x28, 0x28, 0x2c]);
  const right = ins === 0x2c ? (key.puk?.value ?? key.value) : key.value;
  const value = dice.oneIn(4) ? right.with(dice.below(8), 0) : right;
  const data = concat(value, ins === 0x24 || ins === 0x2c ? dice.bytes(8) : []);
  return apdu(
    ins,
    ins === 0x26 && dice.oneIn(2) ? 0x91 : dice.mostly(0, 0x80),
    dice.mostly(key.reference, 0, 0x05, 0x21),
    data.subarray(0, dice.mostly(16, 0, 0, 7)),
  );
};

function somePattern(dice: Dice) {
  return dice.pick([[], [], tlv(0xc1, dice.bytes(1 + dice.below(5))), tlv(0xc2, dice.bytes(dice.pick([1, 3, 150])))]);
}

const create: Maker = (dice, card) => {
  const descriptor = dice.mostly(dice.pick([0x41, 0x01, 0x42, 0x42, 0x46, 0x78, 0x79]), 0x43, 0xc1);
  const recordLength = dice.mostly(dice.pick([1, 5, 40]), 0, 255, 256);
  const count = dice.mostly(1 + dice.below(4), 0, 255);
  const hasRecords = descriptor === 0x42 || descriptor === 0x46;
  const size = hasRecords ? recordLength * count + dice.mostly(0, 1) : dice.mostly(dice.below(400), 0, 0x8000);
  const isAdf = descriptor === 0x78 && dice.oneIn(4);
  const linked = dice.pick(subtree(card.mf).filter((node) => !isDf(node)));
  const proprietary = concat(
    dice.pick([[], [], fromHex("C00140"), fromHex("D001209F6501FF"), fromHex("860201F4")]),
    somePattern(dice),
  );
  const objects = [
    tlv(0x82, [descriptor, 0x21], hasRecords ? [...uint(recordLength, 2), ...dice.pick([[], [count]])] : []),
    isAdf && dice.oneIn(2) ? [] : tlv(0x83, uint(dice.pick(FIDS), 2)),
    isAdf ? tlv(0x84, fromHex("A0000000871002"), [dice.pick([0xaa, 0xab, 0xac])]) : [],
    tlv(0x8a, [dice.mostly(0x05, 0x03, 0x04)]),
    fromHex(
      dice.mostly(
        "8B032F0605",
        "8B036F0601",
        "8B032F0602",
        "8B062F0601050002",
        "8B042F060005",
        "8B052F06010500",
        "8C03410000",
        "8C050310004090",
        "AB0580017F9000",
      ),
    ),
    descriptor === 0x78
      ? dice.pick([[], fromHex("81020100C606900180830101")])
      : tlv(0x80, uint(size, dice.pick([2, 2, 4]))),
    dice.pick([[], tlv(0x88), tlv(0x88, [(1 + dice.below(30)) << 3])]),
    proprietary.length > 0 ? tlv(0xa5, proprietary) : [],
    linked && dice.oneIn(6) ? tlv(0xc7, pathTo(linked)) : [],
  ];
  if (dice.oneIn(15)) objects.splice(dice.below(objects.length), 1);
  return apdu(0xe0, dice.oneIn(40) ? 1 : 0, 0, tlv(0x62, ...(dice.oneIn(4) ? objects.reverse() : objects)));
};

const resize: Maker = (dice, card) => {
  const fid = card.ef?.fid && !dice.oneIn(4) ? uint(card.ef.fid, 2) : someFid(dice, card);
  const size = dice.mostly((card.ef?.store.recordLength || dice.below(100)) * dice.below(7), 7, 0x8000);
  return apdu(0x80d4, 0, 0, tlv(0x62, tlv(0x83, fid), tlv(0x80, uint(size, 2)), tlv(0xa5, somePattern(dice))));
};

const remove: Maker = (dice, card) => apdu(0xe4, 0, 0, dice.mostly(someFid(dice, card), new Uint8Array(3)));

const lifeCycle: Maker = (dice, card) => {
  const [p1, data] = dice.oneIn(3) ? someName(dice, card) : [0, []];
  return apdu(dice.pick([0x04, 0x44, 0x44]), p1, dice.mostly(0, 1), data);
};

const other: Maker = (dice) =>
  dice.pick([
    apdu(0x80f2, dice.below(4), dice.pick([0x00, 0x01, 0x0c, 0x02]), [], dice.mostly(256, 5)),
    apdu(0x80f2, 0, dice.below(2), [], 256),
    apdu(0x80ca, 0, dice.below(14), [], dice.mostly(256, 4)),
    apdu(0x80ca, 0, dice.below(4), [], 256),
    apdu(dice.pick([0x8010, 0x80aa]), dice.mostly(0, 1), 0, dice.bytes(20)),
    apdu(dice.pick([0xb0a4, 0x04b0, 0x84f2, 0x80b0, 0x00f2, 0x0002, 0x8012]), 0, 0),
  ]);

/** Class A0. Most are commands of the other classes, whose options GSM may lack. */
const gsm: Maker = (dice, card) => {
  if (card.waiting && dice.oneIn(2)) return apdu(0xa0c0, 0, dice.mostly(0, 1), [], dice.pick([1, 6, 13, 15, 22, 256]));
  const { content, recordLength, count } = target(dice, card);
  const record = content.subarray(recordLength * dice.below(count));
  const asGsm = (command: Uint8Array) => command.with(0, 0xa0);
  return dice.pick([
    () => apdu(0xa0a4, 0, dice.mostly(0, 4), someFid(dice, card)),
    () => apdu(0xa0a4, 0, 0, someFid(dice, card)),
    () => asGsm((recordLength ? recordCommand : binary)(dice, card)),
    () => asGsm((recordLength ? recordCommand : binary)(dice, card)),
    () =>
      apdu(0xa0a2, 0, dice.mostly(dice.below(4) + dice.pick([0, 0x10]), 4), record.subarray(0, dice.mostly(1, 0, 2))),
    () => apdu(0xa032, 0, 0, dice.bytes(dice.mostly(3, 2), 2)),
    () => asGsm(keys(dice, card).map((byte, i) => (i === 3 && byte === 0x81 ? 2 : byte))),
    () => apdu(dice.pick([0xa004, 0xa044, 0xa044, 0xa0fa, 0xa0ca]), 0, dice.mostly(0, 1)),
    () => apdu(0xa0f2, 0, 0, [], dice.pick([13, 22, 23, 256])),
  ])();
};

const WEIGHTS: [Maker, number][] = [
  [onContent, 50],
  [select, 20],
  [keys, 10],
  [other, 5],
  [create, 7],
  [lifeCycle, 4],
  [resize, 3],
  [remove, 2],
];
const MAKERS = WEIGHTS.flatMap(([maker, weight]) => Array<Maker>(weight).fill(maker));

const onChannel = (command: Uint8Array, channel: number) => command.with(0, (command[0] ?? 0) | channel);

/** Opens or closes a channel. A card may give one that the basic channel opens to another applet at first. */
function manageChannel(dice: Dice, card: Files) {
  const free = [1, 2, 3].find((channel) => channel !== card.channel && !card.others.has(channel));
  const closable = [...card.others.keys()].filter((channel) => channel !== 0);
  if (free === undefined || (closable.length > 0 && dice.oneIn(3))) {
    return [onChannel(apdu(0x70, 0x80, dice.pick(closable)), card.channel)];
  }
  if (card.channel !== 0) return card.df.shareable ? [onChannel(apdu(0x70, 0, 0, [], 1), card.channel)] : [];
  return [apdu(0x70, 0, 0, [], 1), onChannel(apdu(0xa4, 4, 0, Aid.APPLET, 256), free)];
}

/** What a run of commands has beside those of TS 102 221 on the basic channel. */
export type Flavour = "plain" | "channels" | "gsm";

/** The next command, or the next few that belong together. */
export function randomCommands(dice: Dice, card: Files, flavour: Flavour) {
  if (flavour === "channels") {
    if (dice.oneIn(card.others.size === 0 ? 3 : 40)) return manageChannel(dice, card);
    const { ef, channel } = card;
    if (dice.oneIn(4)) card.switchTo(dice.pick([channel, ...card.others.keys()]));
    // Channels matter to each other where they meet in one file.
    if (ef && card.channel !== channel && dice.oneIn(2))
      return [onChannel(apdu(0xa4, 8, 0x0c, pathTo(ef)), card.channel)];
  }
  if (flavour === "gsm" && !dice.oneIn(card.started === "usim" ? 1 : 3)) return [gsm(dice, card)];
  // A transfer of many blocks would seldom finish among other commands.
  const midway = card.transfer && card.transfer.end < card.transfer.size && !dice.oneIn(8);
  const command = (midway ? dataObject : dice.pick(MAKERS))(dice, card);
  if (flavour !== "gsm") return [onChannel(command, card.channel)];
  // The applet's three fastest commands leave a GSM answer waiting, so SLEEP drops it for them.
  if (/^00(B0|B2|DC)/.test(toHex(command))) return [apdu(0xa0fa, 0, 0), command];
  // A USIM would end GSM until the next reset.
  return command[1] === 0xa4 && command[2] === 4 && !dice.oneIn(8) ? [] : [command];
}
