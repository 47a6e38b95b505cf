import { fromHex, hexOf, toHex } from "../codec/bytes.js";
import { UsageError } from "../errors/errors.js";
import { KEY_LENGTHS, TEST_KEYS } from "../globalplatform/key-set.js";
import type { Protocol } from "../transport/t0.js";
import type { KnownProgram } from "./faults.js";
import { type CardLimits, type LimitsOption, resolveLimits } from "./limits.js";

export interface ManagerOptions {
  /** The secure channel protocol; 03 unless given. */
  readonly scp?: "02" | "03";
  /** The protocol's i parameter: 0x15 or 0x55 (the default) for SCP02; 0x00 to 0x70 (the default) for SCP03. */
  readonly i?: number;
  /** The test key 40..4F unless given. With `diversification` these are the master keys. */
  readonly keys?: { readonly enc: Uint8Array; readonly mac: Uint8Array; readonly dek: Uint8Array };
  readonly keyVersion?: number;
  readonly diversification?: "emv" | "visa2";
  /** The 10 bytes that INITIALIZE UPDATE answers first. */
  readonly diversificationData?: Uint8Array;
  readonly sequenceCounter?: number;
  /** Takes the place of a random challenge, to repeat a published session. */
  readonly cardChallenge?: Uint8Array;
  /** So many failed authentications in a row lock the card for good; 10 unless given. */
  readonly maxFailures?: number;
}

export interface SimulatedCardOptions {
  /** Programs that LOAD may bring. A fault in one of these is told with its source lines. */
  readonly programs?: readonly KnownProgram[];
  /** The one protocol that the ATR offers; T=1 unless given. */
  readonly protocol?: Protocol;
  /** Gives applets the smallest APDU buffer that a card may have, so that long commands arrive in pieces. */
  readonly apduBuffer?: 133;
  /** Roomy unless given. */
  readonly limits?: LimitsOption;
  readonly manager?: ManagerOptions;
}

const TRIPLE_DES_KEY_LENGTH = 16;
const DIVERSIFICATION_DATA = fromHex("00007A5C1234567890AB");
const PROTOCOLS = {
  "02": { i: [0x15, 0x55], keyLengths: [TRIPLE_DES_KEY_LENGTH], keyVersion: 0x20 },
  "03": { i: [0x00, 0x10, 0x20, 0x30, 0x60, 0x70], keyLengths: KEY_LENGTHS, keyVersion: 0x30 },
};
const MAX_FAILURES = 10;

function check(condition: boolean, demand: string): void {
  if (!condition) throw new UsageError(`A simulated card ${demand}.`);
}

function managerSettings(options: ManagerOptions): Record<string, string | number | undefined> {
  const { scp = "03", diversification, diversificationData = DIVERSIFICATION_DATA, cardChallenge } = options;
  check(Object.hasOwn(PROTOCOLS, scp), 'has scp "02" or "03"');
  const offered = PROTOCOLS[scp];
  const { i = Math.max(...offered.i), keys = TEST_KEYS } = options;
  const lengths = diversification ? [TRIPLE_DES_KEY_LENGTH] : offered.keyLengths;
  check(offered.i.includes(i), `with SCP${scp} has an i of ${offered.i.map((each) => hexOf(each)).join(", ")}`);
  check(
    lengths.includes(keys.enc.length) && keys.mac.length === keys.enc.length,
    `with these options has keys of one length: ${lengths.join(" or ")} bytes`,
  );
  check(diversificationData.length === DIVERSIFICATION_DATA.length, "has 10 bytes of diversification data");
  return {
    scp: Number(scp),
    i,
    enc: toHex(keys.enc),
    mac: toHex(keys.mac),
    dek: toHex(keys.dek),
    keyVersion: options.keyVersion ?? offered.keyVersion,
    diversification,
    diversificationData: toHex(diversificationData),
    sequenceCounter: options.sequenceCounter ?? 0,
    cardChallenge: cardChallenge && toHex(cardChallenge),
    maxFailures: options.maxFailures ?? MAX_FAILURES,
  };
}

function limitsOf({ limits, apduBuffer }: SimulatedCardOptions): CardLimits {
  return { ...resolveLimits(limits), ...(apduBuffer && { apduBuffer }) };
}

/** The options with their defaults, as the lines of `name=value` that the JVM reads. */
export function encodeSettings(options: SimulatedCardOptions, more: Record<string, string | number> = {}): string {
  const { protocol = "T=1", manager = {} } = options;
  check(protocol === "T=0" || protocol === "T=1", 'has the protocol "T=0" or "T=1"');
  return Object.entries({ protocol, ...limitsOf(options), ...managerSettings(manager), ...more })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${value}`)
    .join("\n");
}
