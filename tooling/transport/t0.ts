import { concat, concatAll, readUint } from "../codec/bytes.js";
import { EnvironmentError } from "../errors/errors.js";
import { Cla, DATA_OFFSET, Ins } from "../script/apdu.js";
import type { Response } from "../script/connection.js";
import { isWarning, Sw, Sw1 } from "../script/status.js";

export type Protocol = "T=0" | "T=1";

/** Sends bytes to a card as they are, and returns its data and status word. */
export type Exchange = (command: Uint8Array) => Promise<Uint8Array>;

const HEADER_LENGTH = 4;

/** Enough for 64 KB. A card that still has more is caught in a loop. */
const MAX_GET_RESPONSES = 256;

export function splitResponse(bytes: Uint8Array): Response {
  if (bytes.length < 2) throw new EnvironmentError("The card's answer has no status word: check its contacts.");
  return { data: bytes.subarray(0, -2), sw: readUint(bytes, bytes.length - 2) };
}

/** A warning or an application's status, such as 91xx, takes the place of 61xx (TS 102 221 7.3.1.1.4). */
export function mayHideData(cla: number, sw: number): boolean {
  return isWarning(sw) || (cla !== Cla.GSM && sw >> 12 === 9 && sw !== Sw.OK);
}

/** Data and Le both: what ISO/IEC 7816-3 calls case 4. */
export function isCase4(apdu: Uint8Array): boolean {
  const lc = apdu[HEADER_LENGTH] ?? 0;
  return lc > 0 && apdu.length === DATA_OFFSET + lc + 1;
}

/** A T=0 command always has P3, and never both data and Le. */
function toTpdu(apdu: Uint8Array): Uint8Array {
  if (apdu.length === HEADER_LENGTH) return concat(apdu, [0]);
  return isCase4(apdu) ? apdu.subarray(0, -1) : apdu;
}

/** The bits of a class byte that name its logical channel. From channel 4 on, bit 40 is set (TS 102 221 10.1.1). */
export function channelBits(cla: number): number {
  return cla & 0x40 ? cla & 0x4f : cla & 0x03;
}

/** GET RESPONSE is an interindustry command on the same logical channel. */
function getResponse(cla: number, le: number): Uint8Array {
  return Uint8Array.of(cla === Cla.GSM ? cla : channelBits(cla), Ins.GET_RESPONSE, 0, 0, le);
}

/** A command that carries data is never sent twice: it may hold a key, or a MAC that counts. */
async function sendWithRightLe(exchange: Exchange, command: Uint8Array): Promise<Response> {
  const response = splitResponse(await exchange(command));
  if (response.sw >> 8 !== Sw1.WRONG_LE || command.length > DATA_OFFSET) return response;
  return splitResponse(await exchange(concat(command.subarray(0, HEADER_LENGTH), [response.sw & 0xff])));
}

async function fetchWaitingBytes(exchange: Exchange, cla: number, first: Response): Promise<Response> {
  const isWaiting = (sw: number): boolean => sw >> 8 === (cla === Cla.GSM ? Sw1.GSM_BYTES_WAITING : Sw1.BYTES_WAITING);
  if (!isWaiting(first.sw)) return first;
  const parts = [first.data];
  let { sw } = first;
  while (isWaiting(sw)) {
    if (parts.length > MAX_GET_RESPONSES) throw new EnvironmentError("The card's answer does not end: reset the card.");
    const next = await sendWithRightLe(exchange, getResponse(cla, sw & 0xff));
    parts.push(next.data);
    sw = next.sw;
  }
  return { data: concatAll(parts), sw };
}

/** Sends one APDU over either protocol and returns its final answer. Nothing else adapts Le or sends GET RESPONSE. */
export async function transmitApdu(exchange: Exchange, protocol: Protocol, apdu: Uint8Array): Promise<Response> {
  const [cla = 0] = apdu;
  const first = await sendWithRightLe(exchange, protocol === "T=0" ? toTpdu(apdu) : apdu);
  if (protocol === "T=1" || !isCase4(apdu) || !mayHideData(cla, first.sw) || first.data.length > 0) {
    return fetchWaitingBytes(exchange, cla, first);
  }
  const rest = await fetchWaitingBytes(exchange, cla, await sendWithRightLe(exchange, getResponse(cla, 0)));
  return rest.sw === Sw.OK || rest.data.length > 0 ? { data: rest.data, sw: first.sw } : first;
}
