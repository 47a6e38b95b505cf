import { toHex } from "../../codec/bytes.js";
import type { Coder } from "../../codec/coder.js";
import { field, optional, sequence, spare } from "../../codec/compose.js";
import { repeated } from "../../codec/compose-list.js";
import { tlvs } from "../../codec/compose-tlv.js";
import { flags, opaque, unsigned } from "../../codec/scalars.js";
import { choice, either, type Fields, list, text } from "../../codec/shape.js";
import { alpha } from "../../codec/text-parts.js";
import { CodingError } from "../../errors/errors.js";
import { type AccessRules, type Condition, decodeRules, encodeRules, keysIn, operationsOf } from "../../tree/access.js";
import { DirTag } from "../../tree/applications.js";
import { isAid } from "../../tree/identifiers.js";
import { isStandardKey, KEY_NAMES, KEY_REFERENCES, keyName } from "../../tree/keys.js";

const LANGUAGE: Coder<string> = {
  shape: text("Two letters of ISO 639, such as en."),
  length: 2,
  encode(code) {
    if (/^[a-z]{2}$/i.test(code.trim())) return new Uint8Array(Buffer.from(code.trim().toLowerCase()));
    throw new CodingError(`"${code.slice(0, 20)}" is no language code.`, "Give two letters of ISO 639, such as en.");
  },
  decode(bytes) {
    const code = String.fromCharCode(...bytes);
    if (/^[a-z]{2}$/i.test(code)) return code;
    throw new CodingError("a language code is not two letters.");
  },
};

/** EF_PL and EF_LI. */
export const LANGUAGES = repeated(LANGUAGE, "Languages, most preferred first.");

/** EF_UMPC (TS 102 221 13.6). */
export const POWER_CONSUMPTION = sequence(
  field("current", unsigned(1, "The most that the card draws, in mA.", 0x0a, 0x3c)),
  field("timeout", unsigned(1, "The seconds that a terminal which cannot supply that waits for a command.", 1)),
  optional(
    "features",
    flags(1, { "increased-idle-current": 0x01, suspension: 0x02 }, "What the card needs or can do."),
    [0x00],
  ),
  spare(2),
);

const AID_BYTES = opaque("The application's AID.");

const AID: Coder<string> = {
  ...AID_BYTES,
  encode(value, scope) {
    const aid = AID_BYTES.encode(value, scope, undefined);
    if (isAid(toHex(aid))) return aid;
    throw new CodingError(`the AID has ${aid.length} bytes.`, "Give aid 5 to 16 bytes.");
  },
};

export const APPLICATION_TEMPLATE = tlvs({
  tag: DirTag.APPLICATION,
  part: tlvs(
    { tag: DirTag.AID, part: field("aid", AID) },
    { tag: DirTag.LABEL, part: alpha("label", "The application's name.", "required"), optional: true },
    { tag: DirTag.PATH, part: field("path", opaque("File identifiers that lead to it.")), optional: true },
    { tag: DirTag.DISCRETIONARY, part: field("discretionary", opaque("The value of tag 73.")), optional: true },
  ),
});

const CONDITION = either(choice(["always", "never", ...KEY_NAMES]), list(choice(KEY_NAMES)));

export function conditionOf(value: Fields[string]): Condition {
  if (value === "always" || value === "never") return value;
  return [value].flat().flatMap((name) => KEY_REFERENCES.get(String(name)) ?? []);
}

/**
 * A record of EF_ARR. It does not say whether it is for an EF or a DF, so the three lowest mode bits go by an EF's
 * names: for a DF, `read`, `update` and `write` are deleting a child, creating an EF and creating a DF.
 */
export const ACCESS_RULE: Coder<Fields> = {
  shape: {
    kind: "object",
    fields: Object.fromEntries(operationsOf("ef").map((operation) => [operation, CONDITION])),
    required: [],
  },
  encode(fields) {
    const rules: AccessRules = Object.fromEntries(Object.entries(fields).map(([key, one]) => [key, conditionOf(one)]));
    return encodeRules(rules, "ef");
  },
  decode(bytes, scope) {
    const { rules, complete } = decodeRules(bytes, "ef");
    if (!complete) scope.warn("a part of the rule has no meaning that we know, and is left out.");
    const listed = Object.entries(rules).map(([operation, condition]) => {
      const names = typeof condition === "string" ? [condition] : condition.map(keyName);
      if (!keysIn(condition).every(isStandardKey)) {
        throw new CodingError(`the rule for ${operation} names a reserved key reference.`);
      }
      return [operation, names.length === 1 ? names[0] : names];
    });
    return listed.length > 0 ? Object.fromEntries(listed) : { read: "never" };
  },
};
