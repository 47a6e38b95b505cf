import { USIM } from "../catalog/files/usim.js";
import { fromHex, toHex } from "../codec/bytes.js";
import type { Layout, ParameterValues, Resolved } from "../layout/layout.js";
import { DOMAIN_KEYS, domainKeyOf } from "../tree/esim.js";
import { digitsOfKey } from "../tree/keys.js";
import { ICCID_PATH } from "../tree/paths.js";
import { type CardTree, isDirectory, type PerCardField } from "../tree/tree.js";
import { findFile, segmentOf } from "../tree/walk.js";
import { readFileKey } from "./cells.js";
import { codingOf, hasRole, keyColumn } from "./names.js";
import type { TransportKey } from "./transport-key.js";

/** A card as it was built: its own tree, or its model's tree and its own bytes for that tree's per-card fields. */
export interface BuiltCard {
  readonly tree: CardTree;
  readonly values?: ParameterValues;
  readonly fields?: readonly Uint8Array[];
}

/** One column of the key files. It is read from the card's own bytes, so that the files cannot differ from the card. */
export interface Fact {
  /** As pySim's CSV calls it. */
  readonly name: string;
  readonly read: (card: BuiltCard) => string;
}

/** Where a tree has some bytes, in the terms of its per-card fields. */
type Where =
  | Omit<Extract<PerCardField, { reference: number }>, "name">
  | Omit<Extract<PerCardField, { in: "domain" }>, "name">
  | { in: "content" | "k" | "opc"; path: string };

const UsimFid = { IMSI: "6F07", ACC: "6F78", AD: "6FAD" } as const;
/** Where EF_AD has the length of the MNC (TS 31.102 4.2.18). */
const MNC_LENGTH_OFFSET = 3;
/** In nibbles. The length byte and the parity nibble come first (TS 31.102 4.2.2). */
const IMSI_START = 3;
const MNC_START = IMSI_START + 3;
const NIBBLES = "0123456789ABCDEF";

function bytesIn(tree: CardTree, where: Where): Uint8Array | undefined {
  if (where.in === "domain") {
    const key = domainKeyOf(tree.esim, where.version, where.part);
    return key === undefined ? undefined : fromHex(key);
  }
  if ("reference" in where) {
    const key = tree.keys.find(({ reference }) => reference === where.reference);
    return where.in === "key" ? key?.value : key?.puk?.value;
  }
  const file = findFile(tree, where.path)?.file;
  if (where.in !== "content") return file?.structure === "adf" ? file.auth?.[where.in] : undefined;
  return file && !isDirectory(file) && !file.implied ? file.content : undefined;
}

/** Undefined where the first card has no such bytes. */
function bytesReader(first: CardTree, where: Where): ((card: BuiltCard) => Uint8Array) | undefined {
  const fixed = bytesIn(first, where);
  const place = (field: Where): string | number =>
    field.in === "domain" ? field.part + field.version : "reference" in field ? field.reference : field.path;
  // Models differ in which bytes are per-card, and in what the others are.
  const sources = new WeakMap<CardTree, { index: number; bytes: Uint8Array | undefined }>();
  const read = ({ tree, fields }: BuiltCard): Uint8Array | undefined => {
    let source = sources.get(tree);
    if (!source) {
      const index = tree.perCard.findIndex((field) => field.in === where.in && place(field) === place(where));
      source = { index, bytes: bytesIn(tree, where) };
      sources.set(tree, source);
    }
    return fields?.[source.index] ?? source.bytes;
  };
  return fixed && ((card) => read(card) ?? fixed);
}

/** The BCD digits from one nibble up to another, or up to the filler. */
function digitsIn(bcd: Uint8Array, start = 0, end: number = bcd.length * 2): string {
  const codes: number[] = [];
  for (let index = start; index < end; index++) {
    const nibble = ((bcd[index >> 1] ?? 0xff) >> (index & 1 ? 4 : 0)) & 0xf;
    if (nibble === 0xf) break;
    codes.push(NIBBLES.charCodeAt(nibble));
  }
  return String.fromCharCode(...codes);
}

/** The columns that a layout's cards have, ICCID first. */
export function factsOf(layout: Layout, { tree: first, plmn }: Resolved, transportKey?: TransportKey): Fact[] {
  const facts: Fact[] = [];
  const add = (name: string, where: Where, text: (bytes: Uint8Array) => string): void => {
    const bytes = bytesReader(first, where);
    if (!bytes) return;
    const usual = bytes({ tree: first });
    const usualText = text(usual);
    // Most columns have the very same bytes for every card, and are spelt out only once.
    const read = (card: BuiltCard): string => {
      const own = bytes(card);
      return own === usual ? usualText : text(own);
    };
    facts.push({ name, read });
  };
  const usim = first.adfs.find((adf) => segmentOf(adf).startsWith(USIM.aidPrefix));
  const inUsim = (fid: string): Where => ({ in: "content", path: `${usim ? segmentOf(usim) : ""}/${fid}` });
  const imsi = bytesReader(first, inUsim(UsimFid.IMSI));
  const administrative = bytesReader(first, inUsim(UsimFid.AD));

  add("iccid", { in: "content", path: ICCID_PATH }, digitsIn);
  add("imsi", inUsim(UsimFid.IMSI), (bytes) => digitsIn(bytes, IMSI_START));
  add("mcc", inUsim(UsimFid.IMSI), (bytes) => digitsIn(bytes, IMSI_START, MNC_START));
  if (imsi && (administrative || plmn)) {
    const length = (card: BuiltCard): number =>
      ((administrative?.(card)[MNC_LENGTH_OFFSET] ?? plmn?.mnc.length ?? 0) & 0xf) === 3 ? 3 : 2;
    facts.push({ name: "mnc", read: (card) => digitsIn(imsi(card), MNC_START, MNC_START + length(card)) });
  }
  add("acc", inUsim(UsimFid.ACC), toHex);
  const keyed = usim?.auth ? usim : first.adfs.find(({ auth }) => auth);
  const secret = (bytes: Uint8Array): string => toHex(transportKey ? transportKey.encrypt(bytes) : bytes);
  for (const [name, kind] of [
    ["ki", "k"],
    ["opc", "opc"],
  ] as const) {
    const parameter = layout.parameters.find((candidate) => hasRole(candidate, kind));
    if (kind === "opc" && keyed?.auth?.algorithm === "xor") continue;
    if (keyed) add(name, { in: kind, path: segmentOf(keyed) }, secret);
    else if (parameter?.fills === "hex") {
      // A family's key file has the key among other bytes, and only the parameter says which they are.
      const read = ({ values }: BuiltCard): string =>
        secret(fromHex(readFileKey(values?.[parameter.name] ?? layout.defaults[parameter.name] ?? "")));
      facts.push({ name, read });
    }
  }
  for (const { reference } of first.keys) {
    for (const kind of ["key", "puk"] as const) {
      const name = keyColumn(kind, reference);
      const parameter = layout.parameters.find((candidate) => hasRole(candidate, name));
      const asHex = parameter !== undefined && codingOf(parameter) === "hex";
      add(name, { in: kind, reference }, (bytes) => (!asHex && digitsOfKey(bytes)) || toHex(bytes));
      // pySim-prog takes adm1 for digits, and this column for the bytes.
      if (name === "adm1") add("pin_adm_hex", { in: kind, reference }, toHex);
    }
  }
  for (const { version, ...set } of first.esim?.securityDomain?.keys ?? []) {
    for (const part of DOMAIN_KEYS) if (set[part]) add(part + version, { in: "domain", version, part }, secret);
  }
  return facts;
}
