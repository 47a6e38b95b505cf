import { randomBytes } from "node:crypto";
import { equalBytes, hexOf } from "../codec/bytes.js";
import { decodeApdu, encodeApdu, MAX_DATA, MAX_LE } from "../script/apdu.js";
import type { ApduChannel, Response, TransmitOptions } from "../script/connection.js";
import { EXPECT_SUCCESS } from "../script/script.js";
import { StatusError, send } from "../script/send.js";
import { isAccepted, Sw } from "../script/status.js";
import { command } from "../script/uicc-commands.js";
import { checkKeys, DES3_KEY_LENGTH, diversify } from "./diversify.js";
import { type Domain, selectDomain } from "./domain.js";
import type { GpKeys } from "./key-set.js";
import { Protection, SECURITY_LEVELS, type SecurityLevel } from "./names.js";
import { SCP02_ANSWER_LENGTH, Scp02Session } from "./scp02.js";
import { Scp03Option, Scp03Session, scp03AnswerLengths } from "./scp03.js";
import {
  AnswerOffset,
  ChallengeLength,
  externalAuthenticate,
  initializeUpdate,
  SecureChannelError,
  type Session,
} from "./session.js";

export interface ChannelOptions {
  readonly keys: GpKeys;
  /** `enc` unless given. */
  readonly security?: SecurityLevel;
  /** The AID of a security domain other than the card manager. */
  readonly domain?: Uint8Array;
}

export interface ChannelFacts {
  readonly protocol: "SCP02" | "SCP03";
  /** The option byte, i. An SCP02 card need not tell it. */
  readonly option?: number;
  readonly keyVersion: number;
  readonly security: SecurityLevel;
  readonly domain: Uint8Array;
}

/** Wraps each command. It ends when anything else is selected, and at the first fault. */
export interface SecureChannel extends ApduChannel {
  readonly facts: ChannelFacts;
  /** The longest data field that still fits once it is wrapped. */
  readonly maxData: number;
}

/** The bits of SCP02's option that change what the host sends, and what 15 and 55 have there. */
const SCP02_WIRE = { mask: 0x1e, supported: 0x14 } as const;
/** Below this, tag 9F65 is taken for a slip: no card could take INSTALL. */
const LEAST_MAX_DATA = 64;

const NO_RETRY = "Nothing was tried again: a card locks for good after a few failures.";
const VENDOR_WORDS = "A SIM vendor's KIC is ENC, KID is MAC and KIK is DEK.";
const CHECK_KEYS =
  `Check that the keys are this card's, their version (--gp-key-version) and any diversification (--gp-kdf).\n` +
  `  ${VENDOR_WORDS} Of several key sets, take the one for SCP02 or SCP03, not one for over-the-air use.`;

function initializeCure(sw: number, version: number): string {
  if (sw === Sw.SECURITY_NOT_SATISFIED || sw === Sw.KEY_BLOCKED) {
    return `The key set is the wrong one, or the card has locked it after too many failures.\n  ${CHECK_KEYS}`;
  }
  if (sw === Sw.INS_NOT_SUPPORTED || sw === Sw.CLA_NOT_SUPPORTED) return "Name a security domain by --gp-domain.";
  if (sw === Sw.CONDITIONS_NOT_SATISFIED) {
    return "An applet offers a secure channel only if it was installed with --secure, and a key set only until its counter ends.";
  }
  const fault = version === 0 ? "The card has no default key set" : `The card has no key set 0x${hexOf(version)}`;
  return `${fault} for a secure channel.\n  ${CHECK_KEYS}`;
}

/** A card in S16 mode refuses the short challenge for its length, before any key is involved. */
async function exchangeChallenges(
  card: ApduChannel,
  version: number,
  random: (length: number) => Uint8Array,
): Promise<{ challenge: Uint8Array; answer: Uint8Array }> {
  for (let length: number = ChallengeLength.S8; ; length = ChallengeLength.S16) {
    const challenge = random(length);
    const { data, sw } = await card.transmit(encodeApdu(initializeUpdate(version, challenge)));
    if (isAccepted(sw, EXPECT_SUCCESS)) return { challenge, answer: data };
    if (sw !== Sw.WRONG_LENGTH || length === ChallengeLength.S16) {
      throw new StatusError("start a secure channel", sw, initializeCure(sw, version));
    }
  }
}

function unsupported(message: string, cure: string): SecureChannelError {
  return new SecureChannelError(`Could not open a secure channel: ${message}.\n  ${cure}`);
}

function readFacts(answer: Uint8Array, challenge: Uint8Array, domain: Domain, security: SecurityLevel): ChannelFacts {
  const [keyVersion = 0, scp = 0, option] = answer.subarray(AnswerOffset.KEY_VERSION);
  if (scp === 1) throw unsupported("the card speaks SCP01", "Use --via gp.");
  const lengths = scp === 2 ? [SCP02_ANSWER_LENGTH] : scp === 3 ? scp03AnswerLengths(challenge.length) : [];
  if (!lengths.includes(answer.length)) {
    throw unsupported("the card's answer is neither SCP02's nor SCP03's", "Check --gp-key-version and --gp-domain.");
  }
  const common = { keyVersion, security, domain: domain.aid };
  if (scp === 3) return { protocol: "SCP03", option, ...common };
  const usable = domain.scp02Options.find((i) => (i & SCP02_WIRE.mask) === SCP02_WIRE.supported);
  const [other] = domain.scp02Options;
  if (usable === undefined && other !== undefined) {
    throw unsupported(
      `the card speaks SCP02 with i=${hexOf(other)}`,
      "Only i=15 and i=55 are supported. Try --via gp.",
    );
  }
  return { protocol: "SCP02", option: usable, ...common };
}

function checkOffer({ protocol, option = 0, security }: ChannelFacts, keys: GpKeys): void {
  if (protocol === "SCP02" && keys.enc.length !== DES3_KEY_LENGTH) {
    throw unsupported(`the card speaks SCP02, whose keys have 16 bytes, and these have ${keys.enc.length}`, CHECK_KEYS);
  }
  const offered = protocol === "SCP03" ? option : 0;
  const level = SECURITY_LEVELS[security];
  const lacking =
    (level & Protection.R_MAC && !(offered & Scp03Option.R_MAC)) ||
    (level & Protection.R_ENCRYPTION && !(offered & Scp03Option.R_ENCRYPTION));
  if (lacking) throw unsupported(`the card's ${protocol} does not offer level ${security}`, "Leave out --gp-security.");
}

function wrapping(card: ApduChannel, session: Session, facts: ChannelFacts, domain: Domain): SecureChannel {
  const level = SECURITY_LEVELS[facts.security];
  const limit = domain.maxData && domain.maxData >= LEAST_MAX_DATA ? Math.min(domain.maxData, MAX_DATA) : MAX_DATA;
  const room = limit - (level & Protection.C_MAC ? session.macLength : 0);
  // Padding takes at least one byte, and fills the last block.
  const maxData = level & Protection.C_DECRYPTION ? room - (room % session.blockLength) - 1 : room;
  let broken = false;
  const transmit = async (bytes: Uint8Array, options?: TransmitOptions): Promise<Response> => {
    if (broken) throw new SecureChannelError("The secure channel broke at an earlier command.");
    const apdu = decodeApdu(bytes);
    if (apdu.data.length > maxData) {
      const message = `A command with ${apdu.data.length} bytes of data does not fit the secure channel`;
      throw new SecureChannelError(`${message}, which takes ${maxData}.\n  Split it into shorter blocks.`);
    }
    if (level === 0) return card.transmit(bytes, options);
    // An R-MAC is response data, so even a command that expects none needs an Le.
    const le = apdu.le !== undefined || level & Protection.R_MAC ? MAX_LE : undefined;
    // It stays broken if anything below throws, since the two sides' MAC chains may then differ.
    broken = true;
    const answer = await card.transmit(encodeApdu(session.wrap({ ...apdu, le }, level)), options);
    const response = session.unwrap(answer, level);
    broken = false;
    return response;
  };
  return { facts, maxData, transmit };
}

/**
 * Mutual authentication with the selected domain, once. The card's cryptogram is checked first, so that wrong keys
 * never reach EXTERNAL AUTHENTICATE. Only tests give `random`.
 */
export async function authenticate(
  card: ApduChannel,
  domain: Domain,
  { keys, security = "enc" }: ChannelOptions,
  random: (length: number) => Uint8Array = randomBytes,
): Promise<SecureChannel> {
  checkKeys(keys);
  const { challenge, answer } = await exchangeChallenges(card, keys.version ?? 0, random);
  const facts = readFacts(answer, challenge, domain, security);
  checkOffer(facts, keys);
  const cardKeys = diversify(keys, answer.subarray(0, AnswerOffset.KEY_VERSION));
  const session = new (facts.protocol === "SCP02" ? Scp02Session : Scp03Session)(cardKeys, challenge, answer);
  if (!equalBytes(session.cardCryptogram.expected, session.cardCryptogram.given)) {
    const keySet = `${facts.protocol}, key version 0x${hexOf(facts.keyVersion)}`;
    const message = `The GlobalPlatform keys are wrong: the card's cryptogram does not match (${keySet}).`;
    throw new SecureChannelError(`${message}\n  ${NO_RETRY}\n  ${CHECK_KEYS}`);
  }
  const proof = externalAuthenticate(session, SECURITY_LEVELS[security]);
  await send(card, command("authenticate to the card manager", proof), (sw) => {
    const refused = sw === Sw.SECURITY_NOT_SATISFIED || sw === Sw.HOST_AUTHENTICATION_FAILED;
    if (!refused) return `The card may not allow level ${security}: see --gp-security.\n  ${NO_RETRY}`;
    // SCP02's card cryptogram proves only the ENC key.
    const suspect = facts.protocol === "SCP02" ? "The ENC key is right, so the MAC key is likely wrong. " : "";
    return `${suspect}${NO_RETRY}\n  ${CHECK_KEYS}`;
  });
  return wrapping(card, session, facts, domain);
}

/** Selects the card manager and opens SCP02 or SCP03, whichever the card speaks. */
export async function openSecureChannel(card: ApduChannel, options: ChannelOptions): Promise<SecureChannel> {
  return authenticate(card, await selectDomain(card, options.domain), options);
}

/** To the applet that is selected, which borrows its security domain's keys. Ours takes no level but `enc`. */
export function openAppletChannel(
  card: ApduChannel,
  aid: Uint8Array,
  { keys }: ChannelOptions,
): Promise<SecureChannel> {
  return authenticate(card, { aid, scp02Options: [] }, { keys, security: "enc" });
}
