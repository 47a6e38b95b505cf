import { concat, fromHex } from "../codec/bytes.js";
import { historicalBytes } from "../plan/family.js";
import type { Protocol } from "../transport/t0.js";

/** Each offers one protocol, and the voltage classes A to C under T=15 (TS 102 221 6.3). `atrOf` adds the check byte. */
const INTERFACE_BYTES: Readonly<Record<Protocol, string>> = {
  "T=0": "96 80 1F C7",
  "T=1": "96 81 B1 FE 45 1F C7",
};
/** TA1 and TD1 follow. The low half of this byte counts the historical bytes. */
const ATR_FORMAT = 0x90;
/** The last byte states four logical channels, whose numbers the card or the terminal assigns (TS 102 221 8.7). */
const HISTORICAL_BYTES = fromHex("80 31 E0 73 FE 21 1B");
const DIRECT_CONVENTION = 0x3b;

/** `family` is the ATR of the SIM that the card stands for. It offers T=0, so T=1 takes only its historical bytes. */
export function atrOf(protocol: Protocol, family: Uint8Array = new Uint8Array()): Uint8Array {
  if (family.length > 0 && protocol === "T=0") return family;
  const historical = family.length > 0 ? historicalBytes(family) : HISTORICAL_BYTES;
  const body = concat([ATR_FORMAT | historical.length], fromHex(INTERFACE_BYTES[protocol]), historical);
  return concat([DIRECT_CONVENTION], body, [body.reduce((check, byte) => check ^ byte, 0)]);
}
