import { ECDH } from "node:crypto";
import { fromHex, hexOf, readUint } from "../../codec/bytes.js";
import type { Coder } from "../../codec/coder.js";
import { beforeSpare, checked, field, optional, sequence } from "../../codec/compose.js";
import { row } from "../../codec/compose-list.js";
import { may, must, oneOf, tlvs, wrapped } from "../../codec/compose-tlv.js";
import { opaque, swappedDigits, unsigned } from "../../codec/scalars.js";
import type { Scope } from "../../codec/scope.js";
import { choice, either, type Fields, integer } from "../../codec/shape.js";
import { CodingError } from "../../errors/errors.js";
import { accessIdentifier } from "./ims.js";

/** TS 33.501 annex C. The home network may define 12 to 15. */
const SCHEMES: readonly string[] = ["null-scheme", "profile-a", "profile-b"];
const MAX_SCHEME = 0x0f;
const X25519_KEY_LENGTH = 32;

const SCHEME: Coder<string | number> = {
  shape: either(
    choice(SCHEMES, "The protection scheme, or the number of the home network's own."),
    integer(0, MAX_SCHEME),
  ),
  length: 1,
  encode: (scheme) => Uint8Array.of(typeof scheme === "number" ? scheme : SCHEMES.indexOf(scheme)),
  decode(bytes) {
    const code = readUint(bytes, 0, 1);
    if (code > MAX_SCHEME) throw new CodingError(`protection scheme ${hexOf(code)} is reserved.`);
    return SCHEMES[code] ?? code;
  },
};

const CHOICE = sequence(
  field("scheme", SCHEME),
  optional("keyIndex", unsigned(1, "The place of its key in keys, from 1. It is not the key's id.", 1), [0x00]),
);

const PUBLIC_KEY = sequence(
  field("id", wrapped(0x80, unsigned(1, "The identifier by which the network knows the key."))),
  field("key", wrapped(0x81, opaque("32 bytes for profile A. For profile B, 33 or 65 bytes."))),
);

const LISTS = tlvs(
  must(0xa0, "schemes", row(CHOICE, "Most preferred first. With none, the phone uses the null scheme.")),
  may(0xa1, "keys", row(PUBLIC_KEY, "The home network's public keys.", 1)),
);

function isP256Point(key: Uint8Array): boolean {
  try {
    return key.length > 1 && ECDH.convertKey(key, "prime256v1").length > 0;
  } catch {
    return false;
  }
}

function checkChoice({ scheme = 0, keyIndex }: Fields, keys: readonly Fields[], scope: Scope): void {
  const name = typeof scheme === "number" ? SCHEMES[scheme] : scheme;
  if (keyIndex === undefined) {
    if (name === "profile-a" || name === "profile-b")
      scope.error(`${name} needs a key.`, "Give keyIndex: the key's place in keys, from 1.");
    return;
  }
  const at = scope.at("keyIndex");
  const key = keys[Number(keyIndex) - 1]?.key;
  if (name === "null-scheme") at.warn("the null scheme takes no key.", "Leave keyIndex out.");
  else if (key === undefined) {
    const meant = keys.findIndex(({ id }) => id === keyIndex) + 1;
    at.error(
      `it names key ${keyIndex}, and keys has ${keys.length}.`,
      meant > 0 ? `Give ${meant}, the place of the key with that id.` : "Give the key's place in keys, from 1.",
    );
  } else if (name === "profile-a" && fromHex(String(key)).length !== X25519_KEY_LENGTH) {
    at.error(
      `key ${keyIndex} has ${fromHex(String(key)).length} bytes, and one for profile A has ${X25519_KEY_LENGTH}.`,
      "Give keyIndex the place of an X25519 public key in keys.",
    );
  } else if (name === "profile-b" && !isP256Point(fromHex(String(key)))) {
    at.error(
      `key ${keyIndex} is no point of the curve P-256, as one for profile B is.`,
      "Give keyIndex the place of a key that has 33 bytes and starts with 02 or 03, or has 65 and starts with 04.",
    );
  }
}

/** EF_SUCI_Calc_Info (TS 31.102 4.4.11.8). A phone with a wrong key still sends a SUCI, which the network cannot open. */
export const SUCI_CALCULATION = checked(LISTS, (fields, scope) => {
  const [schemes, keys] = [fields.schemes ?? [], fields.keys ?? []] as [readonly Fields[], readonly Fields[]];
  schemes.forEach((one, index) => {
    checkChoice(one, keys, scope.at("schemes", index));
  });
  keys.forEach(({ id }, index) => {
    if (keys.findIndex((other) => other.id === id) < index)
      scope
        .at("keys", index, "id")
        .warn(`two keys have the id ${id}.`, "Give each key the id that the network has for it.");
  });
});

/** EF_Routing_Indicator (TS 31.102 4.4.11.11). */
export const ROUTING_INDICATOR = beforeSpare(
  "digits",
  swappedDigits(2, "the routing indicator", "1 to 4 digits. 0 means none."),
  2,
);

/** EF_SUPI_NAI (TS 31.102 4.4.11.10). */
export const SUBSCRIBER_NAME = oneOf(
  must(0x80, "nsi", accessIdentifier("A network specific identifier, as user@realm.")),
  must(0x81, "gli", accessIdentifier("A global line identifier.")),
  must(0x82, "gci", accessIdentifier("A global cable identifier.")),
);
