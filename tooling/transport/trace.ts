import { hexOf, toHex } from "../codec/bytes.js";
import { printable } from "../errors/diagnostic.js";
import { messageOf } from "../errors/errors.js";
import { DATA_OFFSET } from "../script/apdu.js";
import type { CardConnection, Response } from "../script/connection.js";
import { SecretWatch } from "./trace-secrets.js";

/** Takes one line of a trace, without its line end. */
export type TraceSink = (line: string) => void;

const HIDDEN_BYTE = "**";

/** The header, Lc and Le stay: they are what one needs to follow a trace. */
function commandText(apdu: Uint8Array, secret: boolean): string {
  if (!secret || apdu.length <= DATA_OFFSET) return toHex(apdu);
  const body = apdu.length - DATA_OFFSET;
  const hidden = body === (apdu[DATA_OFFSET - 1] ?? 0) + 1 ? body - 1 : body;
  return toHex(apdu.subarray(0, DATA_OFFSET)) + HIDDEN_BYTE.repeat(hidden) + toHex(apdu.subarray(DATA_OFFSET + hidden));
}

export function dataText(data: Uint8Array, secret: boolean): string {
  return secret ? HIDDEN_BYTE.repeat(data.length) : toHex(data);
}

/** Logs `> HEX` and `< HEX` for each exchange, with secrets masked. Every other line starts with `#`. */
export function traced(card: CardConnection, log: TraceSink): CardConnection {
  const watch = new SecretWatch();
  return {
    async transmit(apdu, options): Promise<Response> {
      const secrecy = watch.judge(apdu, options?.secret);
      log(`> ${commandText(apdu, secrecy.command)}`);
      try {
        const response = await card.transmit(apdu, options);
        log(`< ${dataText(response.data, secrecy.answer)}${hexOf(response.sw, 2)}`);
        return response;
      } catch (error) {
        log(`# no answer: ${printable(messageOf(error).split("\n")[0] ?? "")}`);
        throw error;
      }
    },
    async reset(): Promise<Uint8Array> {
      const atr = await card.reset();
      watch.reset();
      log(`# reset, ATR ${toHex(atr)}`);
      return atr;
    },
    close: () => card.close(),
  };
}
