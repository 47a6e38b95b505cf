import { fromHex, padTo } from "../../codec/bytes.js";
import type { FieldPath } from "../../codec/scope.js";
import { type Fields, isFields, type Value } from "../../codec/shape.js";
import {
  isAdm,
  KEY_LENGTH,
  KEY_NAMES,
  KEY_REFERENCES,
  KeyReference,
  keyName,
  SHORTEST_PIN,
  USUAL_PUK_TRIES,
  USUAL_TRIES,
} from "../../tree/keys.js";
import type { Key, PerCardField } from "../../tree/tree.js";
import { childOf } from "../document/node.js";
import type { Findings, Site } from "../findings.js";
import { parametersIn } from "../parameters.js";
import { KEY_PROPERTIES } from "../properties.js";
import type { Reader } from "../reader.js";
import { refuseBoth } from "./attributes.js";
import type { Resolution } from "./draft.js";
import { bytesOf, numberOf } from "./values.js";

export interface KeySet {
  readonly keys: readonly Key[];
  /** Those too that are left unusable on purpose, or that have an error of their own. */
  readonly declared: ReadonlySet<number>;
  /** The key that the standard's ADM stands for: the lowest that is declared, or else adm1. */
  readonly adm: number;
  readonly site: Site;
}

const { value: VALUE, hex: HEX, puk: PUK, ...LIMITS } = KEY_PROPERTIES;

/** ASCII digits, padded with FF. */
function codeDigits(site: Site, field: FieldPath, text: string, findings: Findings): Uint8Array | undefined {
  const isPuk = field[0] === "puk";
  const least = isPuk ? KEY_LENGTH : SHORTEST_PIN;
  const decimal = /^\d*$/.test(text);
  if (decimal && text.length >= least && text.length <= KEY_LENGTH) return padTo(Buffer.from(text), KEY_LENGTH);
  const wanted = `Give ${isPuk ? "" : `${least} to `}${KEY_LENGTH} digits`;
  if (/^[\da-f]{16}$/i.test(text)) {
    const cure = `If it is hex, write ${isPuk ? "puk: { hex: ... }" : "hex in place of value"}.`;
    return findings.error(site, field, `${field[0]} has 16 characters, as a key in hex has.`, cure);
  }
  if (!decimal)
    return findings.error(site, field, `${field[0]} has more than digits.`, `${wanted}, or the bytes as hex.`);
  const zeros = text.length > 0 && text.length < least ? " A spreadsheet may have dropped leading zeros." : "";
  return findings.error(
    site,
    field,
    `${field[0]} has too ${text.length < least ? "few" : "many"} digits (${text.length}).`,
    `${wanted}.${zeros}`,
  );
}

function readSecret(site: Site, key: "value" | "hex" | "puk", reader: Reader): Uint8Array | undefined {
  const node = childOf(site.node, key);
  if (!node || reader.isWithheld(childOf(node, "hex") ?? node)) return undefined;
  const value: Value | undefined = reader.read(site, node, key === "value" ? VALUE : key === "hex" ? HEX : PUK, [key]);
  if (typeof value !== "string") return isFields(value) ? bytesOf(value.hex) : undefined;
  return key === "hex" ? fromHex(value) : codeDigits(site, [key], value, reader.findings);
}

function checkForm(site: Site, reference: number, limits: Fields, { reader, findings }: Resolution): void {
  const entries = reader.entriesOf(site, '{ value: "1234" } for digits, or { hex: ... } for bytes');
  const known = Object.keys(KEY_PROPERTIES);
  const keys = entries.map((entry) => (known.includes(entry.key) ? entry.key : reader.reject(site, entry, known)));
  const given = Object.fromEntries(keys.map((key) => [key, true]));
  refuseBoth(site, given, ["value", "hex"], findings);
  if (!given.value && !given.hex && findings.isSound(site)) {
    findings.error(site, [], "the key has no value.", "Add value: with its digits, or hex: with its 8 bytes.");
  }
  if (given.pukTries && !given.puk) findings.error(site, ["pukTries"], "there is no PUK to try.", "Add puk.");
  if (limits.enabled === false && isAdm(reference)) {
    const cure = "Remove enabled, unless the card is to be open to anyone.";
    findings.warn(site, ["enabled"], "with this key switched off, anyone may do what it guards.", cure);
  }
}

function readKey(site: Site, reference: number, resolution: Resolution): Key | undefined {
  const limits = resolution.reader.pick(site, LIMITS);
  checkForm(site, reference, limits, resolution);
  const name = keyName(reference).toUpperCase();
  const secret = (key: "value" | "hex" | "puk", field: PerCardField): Uint8Array | undefined => {
    const reader = resolution.reader.fork();
    const bytes = readSecret(site, key, reader);
    if (reader.used.size === 0) return bytes;
    const again = (next: Reader): Uint8Array[] | undefined => {
      const other = readSecret(site, key, next);
      return bytes && other && [other];
    };
    resolution.parts.push({
      parameters: reader.used,
      fields: bytes ? [field] : [],
      first: bytes ? [bytes] : [],
      again,
    });
    return bytes;
  };
  const value = secret(childOf(site.node, "hex") ? "hex" : "value", { name, in: "key", reference });
  if (!value) {
    readSecret(site, "puk", resolution.reader);
    for (const parameter of parametersIn(site.node)) resolution.reader.used.add(parameter);
    return undefined;
  }
  const puk = secret("puk", {
    name: name.startsWith("PIN") ? `PUK${name.slice(3)}` : `PUK_${name}`,
    in: "puk",
    reference,
  });
  return {
    reference,
    value,
    enabled: limits.enabled !== false,
    maxTries: numberOf(limits.tries) ?? USUAL_TRIES,
    ...(puk && { puk: { value: puk, maxTries: numberOf(limits.pukTries) ?? USUAL_PUK_TRIES } }),
  };
}

/** Reads `pins`. The keys come in a fixed order, whatever the layout's. */
export function readKeys(site: Site, resolution: Resolution): KeySet {
  const declared = new Set<number>();
  const keys: Key[] = [];
  const entries = resolution.reader.entriesOf(site, 'keys by name, such as pin1: { value: "1234" }');
  for (const entry of entries.sort((a, b) => KEY_NAMES.indexOf(a.key) - KEY_NAMES.indexOf(b.key))) {
    if (/^pin[3-8]$/.test(entry.key)) {
      const cure = "Further PINs are global2 to global8, and local2 to local8.";
      resolution.findings.error(site, [], `${entry.key} is not a key here.`, cure, entry.place);
      continue;
    }
    const name = KEY_REFERENCES.has(entry.key) ? entry.key : resolution.reader.reject(site, entry, KEY_NAMES);
    const reference = KEY_REFERENCES.get(name ?? "");
    if (reference === undefined) continue;
    declared.add(reference);
    const key = readKey({ place: entry.place, node: entry.value, label: name }, reference, resolution);
    if (key) keys.push(key);
  }
  return { keys, declared, adm: [...declared].sort((a, b) => a - b).find(isAdm) ?? KeyReference.ADM1, site };
}
