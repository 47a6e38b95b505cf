import { createCipheriv } from "node:crypto";
import { isFields, object } from "../../codec/shape.js";
import type { Adf, FilePath, PerCardField } from "../../tree/tree.js";
import { childOf, childrenOf, type Node } from "../document/node.js";
import type { Site } from "../findings.js";
import { parametersIn } from "../parameters.js";
import { AUTH_PROPERTIES } from "../properties.js";
import type { Reader } from "../reader.js";
import type { Resolution } from "./draft.js";
import { bytesOf } from "./values.js";

const { k: K, ...CONSTANTS } = AUTH_PROPERTIES;

export const AUTH_SHAPE = object({ k: K }, CONSTANTS, "The network's secrets: k with opc or op, or k alone for xor.");

/** OPc = OP xor AES(K, OP), by TS 35.206 4.1. */
export function deriveOpc(k: Uint8Array, op: Uint8Array): Uint8Array {
  const enciphered = createCipheriv("aes-128-ecb", k, null).update(op);
  return Uint8Array.from(op, (byte, index) => byte ^ (enciphered[index] ?? 0));
}

/** `secrets` are the values in `node` but its algorithm. */
function secretsOf(site: Site, node: Node, secrets: readonly Node[], reader: Reader): Adf["auth"] {
  const withheld = secrets.filter((child) => reader.isWithheld(child));
  if (withheld.length > 0 && withheld.length === secrets.length) return undefined;
  const fields = reader.read(site, node, AUTH_SHAPE, ["auth"]);
  if (!isFields(fields)) return undefined;
  const [k, op, opc] = [bytesOf(fields.k), bytesOf(fields.op), bytesOf(fields.opc)];
  if (k && fields.algorithm === "xor") {
    if (!op && !opc) return { k, opc: new Uint8Array(k.length), algorithm: "xor" };
    return reader.findings.error(site, ["auth"], "the xor algorithm has no OP or OPc.", "Give only k.");
  }
  if (k && op && !opc) return { k, opc: deriveOpc(k, op), op };
  if (k && opc && !op) return { k, opc };
  if (!reader.findings.isSound(site, ["auth"])) return undefined;
  const message = op ? "auth has both op and opc." : "auth has neither op nor opc.";
  return reader.findings.error(site, ["auth"], message, "Give { k, opc } or { k, op }.");
}

/** Reads an application's `auth`. */
export function readAuth(site: Site, path: FilePath, resolution: Resolution): Adf["auth"] {
  const node = childOf(site.node, "auth");
  if (!node) return undefined;
  const reader = resolution.reader.fork();
  const given = childrenOf(node).filter((child) => child !== childOf(node, "algorithm"));
  const auth = secretsOf(site, node, given, reader);
  if (reader.used.size === 0) return auth;
  for (const name of parametersIn(childOf(node, "algorithm"))) resolution.reader.used.add(name);
  const varies = (key: string): boolean => parametersIn(childOf(node, key)).length > 0;
  const changing = { k: varies("k"), opc: varies("opc") || varies("op") || (varies("k") && !!childOf(node, "op")) };
  const secrets = (["k", "opc"] as const).filter((secret) => auth && changing[secret]);
  resolution.parts.push({
    parameters: reader.used,
    fields: secrets.map((secret): PerCardField => ({ name: secret.toUpperCase(), in: secret, path })),
    first: auth ? secrets.map((secret) => auth[secret]) : [],
    again(next) {
      const other = secretsOf(site, node, given, next);
      return auth && other && secrets.map((secret) => other[secret]);
    },
  });
  return auth;
}
