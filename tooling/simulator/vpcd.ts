import { connect, type Socket } from "node:net";
import type { Readable, Writable } from "node:stream";
import { concat, uint } from "../codec/bytes.js";
import { printable } from "../errors/diagnostic.js";
import { EnvironmentError } from "../errors/errors.js";
import { causeOf, errorCode } from "../system/input.js";
import { acknowledgeAtOnce } from "./vpcd-quickack.js";

/** A card as a reader sees it. */
export interface InsertedCard {
  readonly atr: Uint8Array;
  exchange(command: Uint8Array): Promise<Uint8Array>;
  reset(): Promise<unknown>;
}

export interface VpcdAddress {
  readonly host: string;
  readonly port: number;
}

/** vpcd's one-byte messages. Only GET_ATR is answered. */
const Control = { POWER_OFF: 0x00, POWER_ON: 0x01, RESET: 0x02, GET_ATR: 0x04 } as const;
const LENGTH_SIZE = 2;

async function* messages(input: Readable): AsyncGenerator<Uint8Array> {
  let unread = Buffer.alloc(0);
  for await (const bytes of input) {
    unread = Buffer.concat([unread, bytes]);
    while (unread.length >= LENGTH_SIZE && unread.length >= LENGTH_SIZE + unread.readUInt16BE()) {
      const end = LENGTH_SIZE + unread.readUInt16BE();
      yield unread.subarray(LENGTH_SIZE, end);
      unread = unread.subarray(end);
    }
  }
}

async function answer(card: InsertedCard, message: Uint8Array): Promise<Uint8Array | undefined> {
  if (message.length > 1) return card.exchange(message);
  const [control] = message;
  if (control === Control.GET_ATR) return card.atr;
  if (control === Control.POWER_OFF || control === Control.POWER_ON || control === Control.RESET) await card.reset();
  return undefined;
}

/** Plays the card for vsmartcard's virtual reader until either side ends the connection. */
export async function serveVpcd(card: InsertedCard, input: Readable, output: Writable): Promise<void> {
  try {
    for await (const message of messages(input)) {
      const reply = await answer(card, message);
      if (reply) output.write(concat(uint(reply.length, LENGTH_SIZE), reply));
    }
  } catch (error) {
    if (!["ECONNRESET", "EPIPE", "ERR_STREAM_PREMATURE_CLOSE"].includes(errorCode(error) ?? "")) throw error;
  }
}

/** The card connects to the reader. In vpcd's reverse mode pcscd aborts. */
export async function connectToVpcd({ host, port }: VpcdAddress): Promise<Socket> {
  const socket = connect({ host, port, noDelay: true });
  await new Promise((resolve, reject) => {
    socket.once("connect", resolve).once("error", (error) => {
      const cause = errorCode(error) === "ECONNREFUSED" ? "nothing listens there" : causeOf(error);
      const cure =
        "Install vsmartcard's vpcd (on Debian, vsmartcard-vpcd) and start pcscd, or give --vpcd its HOST:PORT.";
      reject(
        new EnvironmentError(
          `The virtual reader at ${printable(host)}:${port} cannot be reached: ${cause}.\n  ${cure}`,
        ),
      );
    });
  });
  await acknowledgeAtOnce(socket);
  return socket;
}
