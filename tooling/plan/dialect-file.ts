import { fromHex } from "../codec/bytes.js";
import { readTlvs } from "../codec/tlv.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import { CodingError, InputError } from "../errors/errors.js";
import { withoutSecrets } from "../errors/secrets.js";
import { isAdm, KEY_REFERENCES } from "../tree/keys.js";
import { keyFilesFault } from "./dialect-key-files.js";
import { DIALECT_NAMES } from "./dialect-names.js";
import { type Dialect, dialectNamed, GENERIC, isDialectName } from "./dialects.js";

const FORMAT = 1;
export const MAX_DIALECT_BYTES = 16_384;
/** Leaves room in CREATE FILE's 255 bytes for the standard objects and a filling pattern. */
const MAX_VENDOR_BYTES = 64;

function vendorTlvFault(hex: string): string | undefined {
  try {
    const bytes = fromHex(hex);
    readTlvs(bytes);
    return bytes.length > MAX_VENDOR_BYTES ? `has over ${MAX_VENDOR_BYTES} bytes` : undefined;
  } catch (error) {
    if (error instanceof CodingError) return `must be TLVs in hex, but ${error.message.replace(/\.$/, "")}`;
    throw error;
  }
}

function faultOf(key: string, value: unknown): string | undefined {
  if (!Object.hasOwn(GENERIC, key)) return "is no key of a dialect";
  if (key === "keyFiles") return keyFilesFault(value);
  if (key === "adm") {
    return typeof value === "string" && isAdm(KEY_REFERENCES.get(value) ?? 0) ? undefined : 'must be like "adm1"';
  }
  if (key === "atrs") {
    const isAtr = (atr: unknown): boolean => typeof atr === "string" && /^3[bf]( ?[\da-f]{2}){1,32}$/i.test(atr);
    return Array.isArray(value) && value.every(isAtr)
      ? undefined
      : 'must be a list of ATRs in hex, such as ["3B9F..."]';
  }
  const model = GENERIC[key as keyof Dialect];
  if (typeof model === "boolean") return typeof value === "boolean" ? undefined : "must be true or false";
  if (typeof model !== "string") {
    const isTag = (tag: unknown): boolean => typeof tag === "string" && /^([\da-f]{2}){1,4}$/i.test(tag);
    return Array.isArray(value) && value.every(isTag) ? undefined : 'must be a list of tags in hex, such as ["D2"]';
  }
  if (typeof value !== "string") return "must be a string";
  if (key.endsWith("ArrRule")) return /^([\da-f]{6})?$/i.test(value) ? undefined : 'must be like "2F0604", or empty';
  return key === "name" ? undefined : vendorTlvFault(value);
}

function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a user's dialect: JSON with `format`, an optional `extends`, and the keys that differ from that dialect. */
export function parseDialect(text: string, file: string): Dialect {
  const place = { file };
  const object = parseObject(text);
  if (!object) {
    const cure = `Write one such as { "format": ${FORMAT}, "extends": "generic", "resize": false }.`;
    throw new InputError({ place, message: "a dialect is a JSON object, and this is none.", cure });
  }
  const { format, extends: parent = GENERIC.name, ...settings } = object;
  if (typeof format === "number" && format > FORMAT) {
    throw new InputError({ place, message: `the dialect has format ${format}.`, cure: "Use a newer uiccsmith." });
  }
  const errors: Diagnostic[] = [];
  const refuse = (subject: string, fault: string, cure?: string): void => {
    errors.push({ severity: "error", place, subject, message: `it ${fault}.`, cure });
  };
  if (format !== FORMAT) refuse("format", `must be ${FORMAT}`);
  if (typeof parent !== "string" || !isDialectName(parent))
    refuse("extends", `must be one of ${DIALECT_NAMES.join(", ")}`);
  for (const [key, value] of Object.entries(settings)) {
    const fault = faultOf(key, value);
    const keys = Object.hasOwn(GENERIC, key) ? undefined : `The keys are ${Object.keys(GENERIC).join(", ")}.`;
    if (fault) refuse(withoutSecrets(key), fault, keys);
  }
  if (errors.length > 0) throw new InputError(errors);
  return { ...dialectNamed(String(parent)), name: file, ...settings };
}
