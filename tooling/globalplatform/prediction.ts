import { concat, fromHex, hexOf, readUint, toHex, uint } from "../codec/bytes.js";
import { CodingError } from "../errors/errors.js";
import { DES_BLOCK } from "./ciphers.js";
import type { KeySet } from "./key-set.js";
import type { WrapProtocol } from "./names.js";
import { SCP02_ANSWER_LENGTH, Scp02Session, scp02Challenge } from "./scp02.js";
import { Scp03Option, Scp03Session, SEQUENCE_COUNTER_LENGTH, scp03Challenge } from "./scp03.js";
import { AnswerOffset, type Session } from "./session.js";

/** What is known of a card before it answers INITIALIZE UPDATE. */
export interface Forecast {
  readonly protocol: WrapProtocol;
  /** The card's own, and no master keys. */
  readonly keys: KeySet;
  readonly keyVersion?: number;
  readonly diversificationData?: Uint8Array;
  /** As the card holds it before this session. Each session advances it by one. */
  readonly counter: number;
  /** The security domain or the applet that is selected. */
  readonly aid: Uint8Array;
}

export interface Prediction {
  readonly session: Session;
  /** The card's answer in hex, with X for what does not enter the session's keys and is not known. */
  readonly answer: string;
}

const ANY = "XX";
const LEAD = new Uint8Array(AnswerOffset.REST);
export const DIVERSIFICATION_DATA_LENGTH: number = AnswerOffset.KEY_VERSION;

/** A card refuses INITIALIZE UPDATE once its counter has this value. */
export const LAST_COUNTER: Readonly<Record<WrapProtocol, number>> = {
  scp02: 0xffff,
  scp03: 0xffffff,
  "scp03-s16": 0xffffff,
};

/** The session counts from the counter as it stands (Card Specification E.1.2). */
function predictScp02({ keys, counter, aid }: Forecast, hostChallenge: Uint8Array): Prediction {
  const challenge = scp02Challenge(keys, counter, aid);
  const session = new Scp02Session(keys, hostChallenge, concat(LEAD, challenge, new Uint8Array(DES_BLOCK)));
  return { session, answer: `02${toHex(concat(challenge, session.cardCryptogram.expected))}` };
}

/** The card advances its counter first (Amendment D 6.2.2.1). */
function predictScp03({ keys, counter, aid }: Forecast, hostChallenge: Uint8Array): Prediction {
  const challenge = scp03Challenge(keys, counter + 1, aid, hostChallenge.length);
  const session = new Scp03Session(keys, hostChallenge, concat(LEAD, [0], challenge, new Uint8Array(challenge.length)));
  const rest = concat(challenge, session.cardCryptogram.expected, uint(counter + 1, SEQUENCE_COUNTER_LENGTH));
  return { session, answer: `03${ANY}${toHex(rest)}` };
}

/** Under either protocol the challenge and the cryptogram together prove both the ENC and the MAC key. */
export function predictSession(forecast: Forecast, hostChallenge: Uint8Array): Prediction {
  const { protocol, diversificationData: data, keyVersion } = forecast;
  const { session, answer } = (protocol === "scp02" ? predictScp02 : predictScp03)(forecast, hostChallenge);
  const card = data ? toHex(data) : ANY.repeat(DIVERSIFICATION_DATA_LENGTH);
  return { session, answer: card + (keyVersion ? hexOf(keyVersion) : ANY) + answer };
}

/** The sequence counter in an answer, where it has one. */
function counterIn(answer: Uint8Array): number | undefined {
  if (answer[AnswerOffset.PROTOCOL] === 2) return readUint(answer, AnswerOffset.REST, 2);
  const pseudoRandom = (answer[AnswerOffset.REST] ?? 0) & Scp03Option.PSEUDO_RANDOM;
  return pseudoRandom ? readUint(answer.subarray(-SEQUENCE_COUNTER_LENGTH)) : undefined;
}

/** Why a card's answer is not the predicted one, and what to do. */
export function explainMisprediction(predicted: string, answer: Uint8Array): { cause: string; cure: string } {
  const expected = fromHex(predicted.replaceAll("X", "F"));
  const [scp, wanted] = [answer[AnswerOffset.PROTOCOL], expected[AnswerOffset.PROTOCOL] ?? 0];
  if (scp === undefined || answer.length < SCP02_ANSWER_LENGTH) {
    return { cause: "it is too short", cure: "Check --gp-key-version and --gp-domain." };
  }
  if (scp !== wanted) {
    const cause = `the card speaks SCP${hexOf(scp)}, and the script SCP${hexOf(wanted)}`;
    return { cause, cure: "Check --wrap and --gp-key-version." };
  }
  const counter = counterIn(answer);
  if (counter === undefined) {
    return { cause: "the card's challenge is random", cure: "No script can be wrapped for it. Use --secure alone." };
  }
  const card = toHex(answer.subarray(0, DIVERSIFICATION_DATA_LENGTH));
  if (!predicted.startsWith(ANY) && !predicted.startsWith(card)) {
    return { cause: `the card's diversification data is ${card}`, cure: "Insert the card that the script is for." };
  }
  const again = `Build the script again with --gp-counter ${counter}.`;
  if (counter !== counterIn(expected)) {
    return { cause: "the card's sequence counter is another", cure: `Check that this is the right card. ${again}` };
  }
  const algorithm = scp === 2 ? " Under SCP02 a card may also make its challenge in a way of its own." : "";
  const cure = `Check the keys, --gp-kdf, --gp-domain and that this is the right card.${algorithm} ${again}`;
  return { cause: "the counter is right, so the keys or the domain's AID are not", cure };
}

/** Vendors print counters in hex as often as in decimal, so a leading zero is not guessed at. */
export function readCounter(text: string): number {
  if (/^(?:0x[\da-f]{1,8}|0*\d|[1-9]\d{1,8})$/i.test(text)) return Number(text);
  throw new CodingError(
    "this is no sequence counter.",
    "Give it in decimal without leading zeros, or in hex as 0x002A.",
  );
}

export function readDiversificationData(text: string): Uint8Array {
  const hex = text.replace(/^0x|[\s:]/gi, "");
  if (/^[\da-f]*$/i.test(hex) && hex.length === 2 * DIVERSIFICATION_DATA_LENGTH) return fromHex(hex);
  const cure = `Give the first ${DIVERSIFICATION_DATA_LENGTH} bytes of the card's answer to INITIALIZE UPDATE, in hex.`;
  throw new CodingError("this is no diversification data.", cure);
}
