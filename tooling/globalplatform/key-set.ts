import { fromHex } from "../codec/bytes.js";
import type { Diagnostic, Place } from "../errors/diagnostic.js";
import { CodingError, InputError } from "../errors/errors.js";
import { DIVERSIFICATIONS, type Diversification, KEY_VERSION_CURE, keyVersionIn } from "./names.js";

export interface KeySet {
  readonly enc: Uint8Array;
  readonly mac: Uint8Array;
  readonly dek: Uint8Array;
}

/** A security domain's keys, or the master keys that they are derived from. */
export interface GpKeys extends KeySet {
  /** Without it the card takes its first key set. */
  readonly version?: number;
  readonly diversification?: Diversification;
}

const TEST_KEY = fromHex("404142434445464748494A4B4C4D4E4F");

/** The simulator's keys. They are never assumed for a card in a reader. */
export const TEST_KEYS: GpKeys = { enc: TEST_KEY, mac: TEST_KEY, dek: TEST_KEY };

const KEY_FILE_FORMAT = 1;
export const MAX_KEY_FILE_BYTES = 1 << 16;
export const KEY_LENGTHS: readonly number[] = [16, 24, 32];
const PARTS = ["enc", "mac", "dek"] as const;

type Field = "key" | (typeof PARTS)[number] | "version" | "kdf";

/** GlobalPlatformPro reads the same variables. */
export const KEY_VARIABLES: Readonly<Record<Field, string>> = {
  key: "GP_KEY",
  enc: "GP_KEY_ENC",
  mac: "GP_KEY_MAC",
  dek: "GP_KEY_DEK",
  version: "GP_KEY_VER",
  kdf: "GP_KEY_KDF",
};

/** A key file takes the variables' names, the short ones, and the words on a SIM vendor's key sheet. */
const FIELD_NAMES: ReadonlyMap<string, Field> = new Map([
  ...(Object.entries(KEY_VARIABLES) as [Field, string][]).flatMap(([field, variable]): [string, Field][] => [
    [field, field],
    [variable.toLowerCase(), field],
  ]),
  ["kic", "enc"],
  ["kid", "mac"],
  ["kik", "dek"],
  ["kvn", "version"],
]);

/** A value as typed, and where. No message quotes it. */
interface Setting extends Pick<Diagnostic, "place" | "subject"> {
  readonly text: string;
}

type Settings = Partial<Record<Field, Setting>>;

function refusal({ place, subject }: Setting, message: string, cure?: string): InputError {
  return new InputError({ place, subject, message, cure });
}

function readKey(setting: Setting): Uint8Array {
  try {
    // Blanks of the same width keep an error's character count true.
    const key = fromHex(setting.text.replace(/^0x/i, "  ").replaceAll(":", " "));
    if (KEY_LENGTHS.includes(key.length)) return key;
    throw refusal(setting, `the key has ${key.length} bytes.`, "Give 32, 48 or 64 hex digits.");
  } catch (error) {
    throw error instanceof CodingError ? refusal(setting, error.message, error.cure) : error;
  }
}

function readVersion(setting: Setting): number {
  const version = keyVersionIn(setting.text);
  if (version !== undefined) return version;
  throw refusal(setting, "this is no key version.", KEY_VERSION_CURE);
}

function readDiversification(setting: Setting): Diversification {
  const scheme = DIVERSIFICATIONS.find((name) => name === setting.text.toLowerCase());
  if (scheme) return scheme;
  throw refusal(setting, "this is no diversification scheme.", `Give one of ${DIVERSIFICATIONS.join(", ")}.`);
}

function readKeySet({ key, enc, mac, dek }: Settings): KeySet | undefined {
  const part = enc ?? mac ?? dek;
  if (key && part)
    throw refusal(
      part,
      "a single key is given too.",
      "Give either GP_KEY (key in a file), or GP_KEY_ENC, _MAC and _DEK (enc, mac and dek).",
    );
  if (key) return { enc: readKey(key), mac: readKey(key), dek: readKey(key) };
  if (!part) return undefined;
  if (!enc || !mac || !dek) {
    const missing = PARTS.filter((name) => !{ enc, mac, dek }[name]);
    throw refusal(
      part,
      part.place
        ? `the file has no line for ${missing.join(" or ")}.`
        : `it comes without ${missing.map((name) => KEY_VARIABLES[name]).join(" and ")}.`,
      "Give all three: ENC (KIC), MAC (KID), DEK (KIK).",
    );
  }
  const keys = { enc: readKey(enc), mac: readKey(mac), dek: readKey(dek) };
  const odd = keys.mac.length !== keys.enc.length ? mac : keys.dek.length !== keys.enc.length ? dek : undefined;
  if (odd) throw refusal(odd, "the key's length differs from ENC's.", "Give three keys of the same key set.");
  return keys;
}

function readKeys(settings: Settings): GpKeys | undefined {
  const [keys, { version, kdf }] = [readKeySet(settings), settings];
  return (
    keys && { ...keys, version: version && readVersion(version), diversification: kdf && readDiversification(kdf) }
  );
}

/** Undefined when the environment has no keys. An empty variable counts as unset, as CI systems leave it. */
export function keysFromEnvironment(env: Readonly<Record<string, string | undefined>>): GpKeys | undefined {
  const settings: Settings = {};
  for (const [field, subject] of Object.entries(KEY_VARIABLES) as [Field, string][]) {
    const text = env[subject]?.trim();
    if (text) settings[field] = { text, subject };
  }
  return readKeys(settings);
}

function checkFormat(setting: Setting): void {
  if (setting.text === String(KEY_FILE_FORMAT)) return;
  const message = `the key file is not of format ${KEY_FILE_FORMAT}, the newest that this uiccsmith reads.`;
  throw refusal(setting, message, "Update uiccsmith.");
}

function readLine(line: string, place: Place, settings: Settings): void {
  const bare = /^(?:0x)?[\da-f\s:]+$/i.test(line);
  const [, name = "", value = ""] = (bare ? [line, "key", line] : /^(?:export\s+)?(\w+)\s*[=:](.*)$/.exec(line)) ?? [];
  const setting = { place, text: value.trim().replace(/^(["'])(.*)\1$/, "$2") };
  // Vendors number their key sets: KIC1, KID1, KIK1.
  const word = name.toLowerCase().replace(/^(ki[cdk])\d+$/, "$1");
  const field = FIELD_NAMES.get(word);
  if (word === "format") checkFormat(setting);
  else if (!field) {
    throw refusal(
      setting,
      "the line sets nothing that is known.",
      "Write NAME=VALUE: key, enc, mac, dek, version or kdf.",
    );
  } else if (settings[field]) {
    throw refusal(
      setting,
      `line ${settings[field].place?.line} gives ${field} already.`,
      "Keep one key set in a file.",
    );
  } else settings[field] = setting;
}

/** Reads lines of `NAME=VALUE` or `NAME: VALUE`, or one key alone. `#` starts a comment. */
export function parseKeyFile(text: string, file: string): GpKeys {
  const settings: Settings = {};
  for (const [index, line] of text.split("\n").entries()) {
    const code = line.split("#", 1)[0]?.trim();
    if (code) readLine(code, { file, line: index + 1 }, settings);
  }
  const keys = readKeys(settings);
  if (keys) return keys;
  throw new InputError({
    place: { file },
    message: "the file holds no key.",
    cure: "Write key=HEX, or enc, mac and dek.",
  });
}
