import { toHex } from "../../codec/bytes.js";
import { counted } from "../../errors/counted.js";
import { EnvironmentError } from "../../errors/errors.js";
import { Cla, encodeApdu, Ins } from "../../script/apdu.js";
import type { ApduChannel } from "../../script/connection.js";
import { EXPECT_SUCCESS } from "../../script/script.js";
import { describeStatus, isAccepted, Sw, triesLeft } from "../../script/status.js";
import { verifyKey } from "../../script/uicc-commands.js";
import { isAdm, KEY_LENGTH, keyName } from "../../tree/keys.js";
import type { Key } from "../../tree/tree.js";

/** Puts a yes-or-no question to whoever runs the job. */
export type Confirm = (question: string) => Promise<boolean>;

export interface KeyOptions {
  /** Asked before one of a key's last two tries is spent. Without it the answer is no. */
  readonly confirm?: Confirm;
}

export interface GuardOptions extends KeyOptions {
  /**
   * Keys that this very job has set or seen accepted. While one has all of its tries, nobody is asked, however few they
   * are.
   */
  readonly trusted?: readonly Pick<Key, "reference" | "maxTries">[];
}

export type KeyFailure = "wrong" | "blocked" | "absent" | "declined" | "refused";

/** A PIN or ADM key is not verified. Only `wrong` has cost a try. */
export class KeyError extends EnvironmentError {
  override readonly name: string = "KeyError";

  constructor(
    readonly reference: number,
    readonly failure: KeyFailure,
    message: string,
    readonly triesLeft?: number,
  ) {
    super(message);
  }
}

/** With this many tries or fewer, someone has already got the key wrong or the card allows little. */
const LAST_TRIES = 2;

const CHANNEL_BITS = 0x03;

const KEY_DATA_LENGTHS: ReadonlyMap<number, number> = new Map([
  [Ins.VERIFY, KEY_LENGTH],
  [Ins.DISABLE_PIN, KEY_LENGTH],
  [Ins.ENABLE_PIN, KEY_LENGTH],
  [Ins.CHANGE_PIN, 2 * KEY_LENGTH],
  [Ins.UNBLOCK_PIN, 2 * KEY_LENGTH],
]);

/** The values that each card has refused, so that no caller can present one of them again. */
const refusals = new WeakMap<ApduChannel, Map<string, KeyError>>();

function tries(count: number): string {
  return counted(count, "try", "tries");
}

function unusable(reference: number, sw: number): KeyError | undefined {
  const name = keyName(reference);
  if (sw === Sw.KEY_BLOCKED || triesLeft(sw) === 0) {
    const cure = isAdm(reference) ? "Only the card's issuer can unblock it." : "Unblock it with its PUK.";
    return new KeyError(reference, "blocked", `Could not verify ${name}: the key is blocked.\n  ${cure}`, 0);
  }
  if (sw !== Sw.DATA_NOT_FOUND) return undefined;
  return new KeyError(reference, "absent", `Could not verify ${name}: the card answered ${describeStatus(sw)}.`);
}

/** What to do after a key has been refused. Undefined when the status word is about something else. */
export function wrongKeyCure(sw: number): string | undefined {
  const left = sw === Sw.KEY_BLOCKED ? 0 : triesLeft(sw);
  if (left === undefined) return undefined;
  return (
    `It was tried once, and ${left > 0 ? `has ${tries(left)} left` : "is blocked"}. Check that the key is this card's, ` +
    "and its coding: a layout's `value` is up to 8 digits, and `hex` is 16 hex digits."
  );
}

/** Without data, VERIFY and UNBLOCK PIN tell the tries left and spend none (TS 102 221 11.1.9, 11.1.13). */
async function readCounter(channel: ApduChannel, cla: number, ins: number, reference: number): Promise<number> {
  return (await channel.transmit(encodeApdu({ cla, ins, p1: 0, p2: reference }))).sw;
}

/** The key is verified, or is disabled and so needs no value. */
function isOpen(sw: number): boolean {
  return isAccepted(sw, EXPECT_SUCCESS) || sw === Sw.DATA_INVALIDATED;
}

async function allowTry(reference: number, name: string, counter: number, options: GuardOptions): Promise<void> {
  const { confirm, trusted = [] } = options;
  const left = triesLeft(counter);
  if (left !== undefined && left > LAST_TRIES) return;
  if (trusted.some((key) => key.reference === reference && key.maxTries === left)) return;
  const state =
    left === undefined ? `The card does not say how many tries ${name} has left` : `${name} has ${tries(left)} left`;
  if (await confirm?.(`${state}, and a wrong value spends one. Try it?`)) return;
  const message = `${state}, so it was not tried.\n  Make sure of its value, then add --yes.`;
  throw new KeyError(reference, "declined", message, left);
}

/**
 * Verifies a key with at most one try, after reading its counter.
 * `open` means that the key was verified already or is disabled, so that its value was not compared.
 */
export async function presentKey(
  channel: ApduChannel,
  { reference, value }: Pick<Key, "reference" | "value">,
  options: GuardOptions = {},
): Promise<"verified" | "open"> {
  const refused = refusals.get(channel) ?? new Map<string, KeyError>();
  const attempt = `${reference}:${toHex(value)}`;
  const earlier = refused.get(attempt);
  if (earlier) throw earlier;

  const counter = await readCounter(channel, Cla.ISO, Ins.VERIFY, reference);
  if (isOpen(counter)) return "open";
  const obstacle = unusable(reference, counter);
  if (obstacle) throw obstacle;
  await allowTry(reference, keyName(reference), counter, options);

  const { sw } = await channel.transmit(verifyKey(reference, value).apdu, { secret: true });
  if (isOpen(sw)) return sw === Sw.DATA_INVALIDATED ? "open" : "verified";
  const message = `Could not verify ${keyName(reference)}: the card answered ${describeStatus(sw)}.`;
  const cure = wrongKeyCure(sw);
  const error = cure
    ? new KeyError(reference, "wrong", `${message}\n  ${cure}`, triesLeft(sw) ?? 0)
    : new KeyError(reference, "refused", message);
  refusals.set(channel, refused.set(attempt, error));
  throw error;
}

/**
 * Whether a script's command presents a key just as TS 102 221 or GSM does. Only then is its counter read first: any
 * other applet may count a VERIFY without data as a wrong try.
 */
export function spendsTry([cla = 0, ins = 0, p1, , length = 0]: Uint8Array): boolean {
  const uicc = (cla & ~CHANNEL_BITS) === Cla.ISO || cla === Cla.GSM;
  return uicc && length === KEY_DATA_LENGTHS.get(ins) && (p1 === 0 || ins === Ins.DISABLE_PIN);
}

/** The same care for a command that a script must send as it stands: reads the counter, and asks if it is low. */
export async function guardTry(channel: ApduChannel, apdu: Uint8Array, options: GuardOptions): Promise<void> {
  const [cla = 0, ins, , reference = 0] = apdu;
  const puk = ins === Ins.UNBLOCK_PIN;
  const counter = await readCounter(channel, cla, puk ? Ins.UNBLOCK_PIN : Ins.VERIFY, reference);
  // A key that is blocked or absent has no try to lose, and the script may expect just that.
  if (isOpen(counter) || unusable(reference, counter)) return;
  await allowTry(
    reference,
    `${puk ? "the PUK of " : ""}${keyName(reference)}`,
    counter,
    puk ? { confirm: options.confirm } : options,
  );
}
