import { createHmac } from "node:crypto";
import { concat, concatAll, fromHex } from "../codec/bytes.js";
import { InputError } from "../errors/errors.js";
import { decodeApdu, encodeApdu } from "../script/apdu.js";
import type { Command } from "../script/script.js";
import { command, selectApplet } from "../script/uicc-commands.js";
import { checkKeys, DES3_KEY_LENGTH, diversify } from "./diversify.js";
import { type GpKeys, KEY_LENGTHS, type KeySet } from "./key-set.js";
import { SECURITY_LEVELS, USUAL_MANAGER, type WrapProtocol } from "./names.js";
import { DIVERSIFICATION_DATA_LENGTH, LAST_COUNTER, predictSession } from "./prediction.js";
import { runsOf } from "./runs.js";
import { ChallengeLength, externalAuthenticate, initializeUpdate } from "./session.js";

/** What it takes to wrap a script for one card before that card is seen. */
export interface WrapOptions {
  readonly protocol: WrapProtocol;
  readonly keys: GpKeys;
  /** The key set's sequence counter, as the card holds it before the script runs. It is 0 for new keys. */
  readonly counter: number;
  /** The first 10 bytes of the card's answer to INITIALIZE UPDATE. Master keys need them. */
  readonly diversificationData?: Uint8Array;
  /** The security domain's whole AID. A000000151000000 unless given. */
  readonly domain?: Uint8Array;
}

const LEVEL = SECURITY_LEVELS.enc;

function refusal(message: string, cure: string): InputError {
  return new InputError({ subject: "--wrap", message, cure });
}

function cardKeys({ protocol, keys, diversificationData: data }: WrapOptions): KeySet {
  checkKeys(keys);
  if (keys.mac.length !== keys.enc.length) {
    throw refusal("the ENC key (KIC) and the MAC key (KID) differ in length.", "Give keys of the same key set.");
  }
  if (!KEY_LENGTHS.includes(keys.enc.length)) {
    throw refusal(`the keys have ${keys.enc.length} bytes.`, "Give 32, 48 or 64 hex digits.");
  }
  if (protocol === "scp02" && keys.enc.length !== DES3_KEY_LENGTH) {
    throw refusal(`SCP02's keys have 16 bytes, and these have ${keys.enc.length}.`, "For AES keys, give --wrap scp03.");
  }
  if (data ? data.length !== DIVERSIFICATION_DATA_LENGTH : keys.diversification) {
    throw refusal(
      `the card's ${DIVERSIFICATION_DATA_LENGTH} bytes of diversification data are missing.`,
      "Give --gp-kdd.",
    );
  }
  return data ? diversify(keys, data) : keys;
}

/** Taken from what is sent, so that a build can be repeated, and yet no two contents share SCP03's session keys. */
function hostChallenge({ enc, mac }: KeySet, run: readonly Command[], protocol: WrapProtocol): Uint8Array {
  const length = protocol === "scp03-s16" ? ChallengeLength.S16 : ChallengeLength.S8;
  const content = concatAll(run.map(({ apdu }) => apdu));
  return createHmac("sha256", concat(enc, mac)).update(content).digest().subarray(0, length);
}

function wrapRun(run: readonly Command[], aid: Uint8Array, counter: number, options: WrapOptions): Command[] {
  const {
    protocol,
    diversificationData,
    keys: { version },
  } = options;
  if (!Number.isInteger(counter) || counter < 0 || counter >= LAST_COUNTER[protocol]) {
    const message = `the sequence counter ${options.counter} leaves no room for the script's sessions.`;
    throw refusal(message, `Under ${protocol.toUpperCase()} it counts from 0 to ${LAST_COUNTER[protocol]}.`);
  }
  const keys = cardKeys(options);
  const challenge = hostChallenge(keys, run, protocol);
  const forecast = { protocol, keys, keyVersion: version, diversificationData, counter, aid };
  const { session, answer } = predictSession(forecast, challenge);
  return [
    command("start the predicted secure channel", initializeUpdate(version ?? 0, challenge), { expectData: answer }),
    command("authenticate", externalAuthenticate(session, LEVEL)),
    ...run.map(({ apdu, expect, purpose }) => ({
      apdu: encodeApdu(session.wrap(decodeApdu(apdu), LEVEL)),
      expect,
      purpose,
    })),
  ];
}

/**
 * The commands as a runner without keys sends them. Each secure channel is spelt out and encrypted, and its INITIALIZE
 * UPDATE expects the very answer for which the rest was wrapped. No value is a per-card field any longer.
 */
export function wrapCommands(
  commands: readonly Command[],
  options: WrapOptions,
): { commands: Command[]; sessions: number } {
  const domain = options.domain ?? fromHex(USUAL_MANAGER);
  const wrapped: Command[] = [];
  let sessions = 0;
  for (const { commands: run, applet } of runsOf(commands)) {
    const [first] = run;
    if (!first?.secureChannel) {
      const open = run.find(({ secret }) => secret);
      if (open) throw refusal(`a secret would travel in the clear, to ${open.purpose}.`, "Build with --secure.");
      wrapped.push(...run.map(({ slots, expectSlots, ...plain }) => plain));
      continue;
    }
    if (!applet) wrapped.push(selectApplet(domain, options.domain ? "the security domain" : "the card manager"));
    wrapped.push(...wrapRun(run, applet ?? domain, options.counter + sessions++, options));
  }
  return { commands: wrapped, sessions };
}
