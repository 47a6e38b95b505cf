import { concat, equalBytes, uint } from "../codec/bytes.js";
import { DATA_OFFSET, Ins, MAX_LE } from "../script/apdu.js";
import type { Response } from "../script/connection.js";
import { isWarning, Sw, Sw1 } from "../script/status.js";
import { channelBits, type Exchange, isCase4, mayHideData, splitResponse } from "../transport/t0.js";

const P3_OFFSET = 4;

function withStatus(data: Uint8Array, sw: number): Uint8Array {
  return concat(data, uint(sw, 2));
}

function announcing(sw1: number, length: number): Uint8Array {
  return Uint8Array.of(sw1, length % MAX_LE);
}

/** The card's side of T=0 (TS 102 221 7.3.1.1), in front of something that answers whole APDUs. */
export class T0Card {
  /** An answer that GET RESPONSE may fetch. */
  private waiting: Response | undefined;
  /** Of the last command. A command on another channel loses its answer (TS 102 221 12.1.1.1). */
  private channel = 0;
  /** An answer that did not have the length asked for, and the command that will get it. */
  private held: { readonly command: Uint8Array; readonly answer: Uint8Array } | undefined;

  constructor(private readonly process: Exchange) {}

  reset(): void {
    this.waiting = undefined;
    this.held = undefined;
  }

  async exchange(tpdu: Uint8Array): Promise<Uint8Array> {
    const { waiting, held, channel } = this;
    this.reset();
    this.channel = channelBits(tpdu[0] ?? 0);
    if (held && equalBytes(held.command, tpdu)) return held.answer;
    if (tpdu.length > DATA_OFFSET) return this.takeData(tpdu);
    const expected = tpdu[P3_OFFSET] || MAX_LE;
    const fetches = tpdu[1] === Ins.GET_RESPONSE && this.channel === channel;
    if (waiting && fetches) return this.giveWaiting(waiting, expected);
    // A reader adds the P3 that a bare header lacks.
    const answer = await this.process(tpdu.length === P3_OFFSET ? concat(tpdu, [0]) : tpdu);
    const length = answer.length - 2;
    if (length === 0 || length === expected) return answer;
    // The command has run. Like a Java Card runtime, answer its repetition without running it again.
    this.held = { command: concat(tpdu.subarray(0, P3_OFFSET), [length % MAX_LE]), answer };
    return announcing(Sw1.WRONG_LE, length);
  }

  /** The card never learns Le when there is data, so the applet may answer at any length. */
  private async takeData(tpdu: Uint8Array): Promise<Uint8Array> {
    const command = isCase4(tpdu) ? tpdu.subarray(0, -1) : tpdu;
    if (command.length !== DATA_OFFSET + (command[P3_OFFSET] ?? 0)) return uint(Sw.WRONG_LENGTH, 2);
    const { data, sw } = splitResponse(await this.process(concat(command, [0])));
    if (data.length === 0) return uint(sw, 2);
    this.waiting = { data, sw: isWarning(sw) ? Sw.OK : sw };
    return mayHideData(command[0] ?? 0, sw) ? uint(sw, 2) : announcing(Sw1.BYTES_WAITING, data.length);
  }

  private giveWaiting({ data, sw }: Response, expected: number): Uint8Array {
    if (expected === data.length) return withStatus(data, sw);
    if (expected > data.length) {
      this.waiting = { data, sw };
      return announcing(Sw1.WRONG_LE, data.length);
    }
    this.waiting = { data: data.subarray(expected), sw };
    return concat(data.subarray(0, expected), announcing(Sw1.BYTES_WAITING, data.length - expected));
  }
}
