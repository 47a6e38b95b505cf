import { randomBytes } from "node:crypto";
import { concat, equalBytes, hexOf, lv, readUint } from "../../codec/bytes.js";
import { Cla, Ins, MAX_LE } from "../../script/apdu.js";
import type { ApduChannel } from "../../script/connection.js";
import { EXPECT_SUCCESS } from "../../script/script.js";
import { send } from "../../script/send.js";
import { isAccepted, Sw } from "../../script/status.js";
import { command, selectPath } from "../../script/uicc-commands.js";
import type { FilePath } from "../../tree/tree.js";
import { CHALLENGE_LENGTH, functionsOf, type Secrets, SQN_LENGTH, xor } from "./aka.js";

const UMTS_CONTEXT = 0x81;
/** TS 31.102 7.1.2.1. */
const Tag = { SUCCESS: 0xdb, RESYNC: 0xdc } as const;
const SHORTEST_RES = 4;
const ZERO_AMF = new Uint8Array(2);
/** An application without K does not support the context. */
const EXPECT_VERDICT: readonly string[] = [
  ...EXPECT_SUCCESS,
  hexOf(Sw.WRONG_MAC, 2),
  hexOf(Sw.CONTEXT_NOT_SUPPORTED, 2),
];

/** A card has the secrets if it proves so by AUTS, or by RES when it takes even the sequence number 0. */
export type Proof = { readonly holds: false } | { readonly holds: true; readonly sequenceNumber?: number };

/** AUTN. `sequence` is SQN and AMF. */
export function authenticationToken(secrets: Secrets, challenge: Uint8Array, sequence: Uint8Array): Uint8Array {
  const { mask, macs } = functionsOf(secrets, challenge);
  return concat(xor(sequence, mask), macs(sequence).network);
}

function proofIn(answer: Uint8Array, secrets: Secrets, challenge: Uint8Array): Proof {
  const { response, resyncMask, macs } = functionsOf(secrets, challenge);
  const [tag, length = 0] = answer;
  const value = answer.subarray(2, 2 + length);
  if (tag === Tag.SUCCESS) return { holds: length >= SHORTEST_RES && equalBytes(value, response.subarray(0, length)) };
  if (tag !== Tag.RESYNC || value.length <= SQN_LENGTH) return { holds: false };
  const sqn = xor(value.subarray(0, SQN_LENGTH), resyncMask);
  // AUTS shows that the card took our MAC. Its number is trusted only if AUTS is signed as TS 33.102 6.3.3 says.
  const signed = equalBytes(value.subarray(SQN_LENGTH), macs(concat(sqn, ZERO_AMF)).resync);
  return { holds: true, sequenceNumber: signed ? readUint(sqn) : undefined };
}

/**
 * Tries secrets on the current application. It checks the network's MAC before the sequence number, and 0 is never
 * fresh, so the right secrets give a resynchronisation and use up no number. PIN1 must be verified.
 */
export async function trySecrets(channel: ApduChannel, label: string, secrets: Secrets): Promise<Proof> {
  const challenge = randomBytes(CHALLENGE_LENGTH);
  const token = authenticationToken(secrets, challenge, concat(new Uint8Array(SQN_LENGTH), ZERO_AMF));
  const data = concat(lv(challenge), lv(token));
  const apdu = { cla: Cla.ISO, ins: Ins.AUTHENTICATE, p1: 0, p2: UMTS_CONTEXT, data, le: MAX_LE };
  const probe = command(`compare K and OPc of ${label}`, apdu, { expect: EXPECT_VERDICT, secret: true });
  const answer = await send(channel, probe);
  return isAccepted(answer.sw, EXPECT_SUCCESS) ? proofIn(answer.data, secrets, challenge) : { holds: false };
}

/** Whether an application has this K and OPc. */
export async function holdsNetworkKeys(
  channel: ApduChannel,
  path: FilePath,
  label: string,
  secrets: Secrets,
): Promise<boolean> {
  await send(channel, selectPath(path, label));
  return (await trySecrets(channel, label, secrets)).holds;
}
