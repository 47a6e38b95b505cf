import { concatAll, hexOf, padTo } from "../../codec/bytes.js";
import { readTlv } from "../../codec/tlv.js";
import { printable } from "../../errors/diagnostic.js";
import { CodingError, EnvironmentError } from "../../errors/errors.js";
import { MAX_DATA } from "../../script/apdu.js";
import type { ApduChannel, Response } from "../../script/connection.js";
import { DATA_OBJECT_LIST, retrieveData } from "../../script/data-objects.js";
import { type Command, EXPECT_SUCCESS } from "../../script/script.js";
import { StatusError, send } from "../../script/send.js";
import { isAccepted, Sw } from "../../script/status.js";
import { MAX_OFFSET, readBinary, readRecord, selectPath } from "../../script/uicc-commands.js";
import { decodeFcp, type Fcp } from "../../tree/fcp.js";
import { MAX_BERTLV_SIZE } from "../../tree/limits.js";
import { rootOf } from "../../tree/paths.js";
import { type FilePath, LifeCycle, MF_PATH } from "../../tree/tree.js";

const SELECTED: readonly string[] = [Sw.OK, Sw.SELECTED_DEACTIVATED, Sw.SELECTED_TERMINATED].map((sw) => hexOf(sw, 2));

/** The card answered with bytes that do not follow TS 102 221. */
export class AnswerError extends EnvironmentError {
  override readonly name: string = "AnswerError";

  constructor(
    purpose: string,
    readonly fault: string,
  ) {
    super(`Could not ${printable(purpose)}: ${fault}`);
  }
}

export function decoding<T>(purpose: string, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw error instanceof CodingError ? new AnswerError(purpose, error.message) : error;
  }
}

/** The tags in the value of data object 5C, which follow each other without lengths. */
function splitTags(list: Uint8Array): Uint8Array[] {
  const tags: Uint8Array[] = [];
  for (let start = 0, end = 1; start < list.length; start = end++) {
    // In BER, five set bits announce more bytes of the tag, of which the last has its top bit clear.
    if (((list[start] ?? 0) & 0x1f) === 0x1f) while ((list[end++] ?? 0) >= 0x80);
    tags.push(list.subarray(start, end));
  }
  return tags;
}

/** A terminal's view of a TS 102 221 file system. A refusal is a StatusError, and a senseless answer an AnswerError. */
export class Uicc {
  private activeAdf: FilePath | undefined;
  private secret = false;

  constructor(readonly channel: ApduChannel) {}

  send(command: Command): Promise<Response> {
    return send(this.channel, this.secret ? { ...command, secret: true } : command);
  }

  /** Selects a file from anywhere, by way of its ADF where needed. Undefined when there is no such file. */
  async select(path: FilePath, label: string = path): Promise<Fcp | undefined> {
    const root = rootOf(path);
    const isAdf = root === path && root !== MF_PATH;
    if (root !== MF_PATH && !isAdf && root !== this.activeAdf && !(await this.select(root))) return undefined;
    const command = selectPath(path, label, true);
    const { data, sw } = await this.channel.transmit(command.apdu);
    if (sw === Sw.FILE_NOT_FOUND || (isAdf && sw === Sw.APPLET_SELECTION_FAILED)) return undefined;
    if (!isAccepted(sw, SELECTED)) throw new StatusError(command.purpose, sw);
    if (isAdf) this.activeAdf = path;
    const fcp = decoding(command.purpose, () => decodeFcp(data));
    return sw === Sw.SELECTED_DEACTIVATED && fcp.lifeCycle === LifeCycle.ACTIVATED
      ? { ...fcp, lifeCycle: LifeCycle.DEACTIVATED }
      : fcp;
  }

  /** The current EF's whole content, in the form that a card tree holds it. No trace shows a `secret` one. */
  async read(fcp: Fcp, label: string, secret = false): Promise<Uint8Array> {
    this.secret = secret;
    try {
      if (fcp.structure === "transparent") return await this.readBody(fcp.size ?? 0, label);
      return await (fcp.structure === "bertlv" ? this.readObjects(label) : this.readRecords(fcp, label));
    } finally {
      this.secret = false;
    }
  }

  private async readRecords({ recordLength = 0, recordCount = 0 }: Fcp, label: string): Promise<Uint8Array> {
    if (recordLength > MAX_DATA) throw new AnswerError(`read ${label}`, `its records have ${recordLength} bytes.`);
    const records: Uint8Array[] = [];
    for (let record = 1; record <= recordCount; record++) {
      const command = readRecord(record, recordLength, label);
      const { data } = await this.send(command);
      if (data.length !== recordLength) {
        throw new AnswerError(command.purpose, `the card gave ${data.length} of its ${recordLength} bytes.`);
      }
      records.push(data);
    }
    return concatAll(records);
  }

  private async readBody(size: number, label: string): Promise<Uint8Array> {
    if (size > MAX_OFFSET + 1) throw new AnswerError(`read ${label}`, `READ BINARY does not reach ${size} bytes.`);
    const body = padTo([], size);
    for (let offset = 0; offset < size; ) {
      const wanted = Math.min(MAX_DATA, size - offset);
      const { data } = await this.send(readBinary(offset, wanted, label));
      if (data.length === 0 || data.length > wanted) {
        throw new AnswerError(`read ${label}`, `the card gave ${data.length} bytes for ${wanted} at offset ${offset}.`);
      }
      body.set(data, offset);
      offset += data.length;
    }
    return body;
  }

  private async readObjects(label: string): Promise<Uint8Array> {
    const list = await this.readObject(Uint8Array.of(DATA_OBJECT_LIST), label);
    const objects: Uint8Array[] = [];
    for (const tag of splitTags(readTlv(list).value)) objects.push(await this.readObject(tag, label));
    return concatAll(objects);
  }

  private async readObject(tag: Uint8Array, label: string): Promise<Uint8Array> {
    const blocks: Uint8Array[] = [];
    for (let total = 0, done = false; !done; ) {
      const { data, sw } = await this.send(retrieveData(blocks.length === 0 ? tag : undefined, label));
      blocks.push(data);
      total += data.length;
      done = isAccepted(sw, EXPECT_SUCCESS);
      if (!done && (data.length === 0 || total > MAX_BERTLV_SIZE)) {
        throw new AnswerError(`read ${label}`, "a data object does not end.");
      }
    }
    const object = concatAll(blocks);
    const { end } = decoding(`read ${label}`, () => readTlv(object));
    return object.subarray(0, end);
  }
}
