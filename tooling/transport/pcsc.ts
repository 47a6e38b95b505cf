import { setTimeout as sleep } from "node:timers/promises";
import { concat, readUint, uint } from "../codec/bytes.js";
import { printable } from "../errors/diagnostic.js";
import { EnvironmentError } from "../errors/errors.js";
import { MAX_LE } from "../script/apdu.js";
import type { CardConnection, Response, TransmitOptions } from "../script/connection.js";
import { PcscCode, ReaderError } from "./pcsc-errors.js";
import { checkResult, type Handle, PcscService, type Reader } from "./pcsc-service.js";
import { type Protocol, transmitApdu } from "./t0.js";
import { type TraceSink, traced } from "./trace.js";

export interface ReaderOptions {
  /** A reader's name, or a part that only one name has. Without it, the one reader that holds a card. */
  readonly reader?: string;
  /** Gets what goes over the wire, GET RESPONSE included. */
  readonly trace?: TraceSink;
}

export interface ReaderCard extends CardConnection {
  readonly reader: string;
  readonly protocol: Protocol;
  /** Lets go of the card while another program works on it, and takes it back reset. */
  lend<Result>(work: (reader: string) => Promise<Result>): Promise<Result>;
}

const SHARE_EXCLUSIVE = 1;
const ProtocolBit = { T0: 1, T1: 2 } as const;
const ANY_PROTOCOL = ProtocolBit.T0 | ProtocolBit.T1;
const RESET_CARD = 1;
const SW_LENGTH = 2;
const MAX_RESPONSE = MAX_LE + SW_LENGTH;
/** Windows and macOS probe a card for a moment after it is inserted or reset. */
const BUSY = { attempts: 20, pauseMs: 100 } as const;

function listed(readers: readonly Reader[]): string {
  return readers.map(({ name }) => `\n  --card "pcsc:${printable(name)}"`).join("");
}

/** Never guesses between two cards: the other one may be somebody's bank card or login token. */
export function chooseReader(readers: readonly Reader[], wanted?: string): string {
  if (readers.length === 0) throw new ReaderError(PcscCode.NO_READERS);
  const exact = readers.filter(({ name }) => name === wanted);
  const fits = ({ name, card }: Reader): boolean =>
    wanted === undefined ? card !== "none" : name.toLowerCase().includes(wanted.toLowerCase());
  const [first, ...others] = exact.length > 0 ? exact : readers.filter(fits);
  if (first && others.length === 0) return first.name;
  if (first) {
    const clash = wanted === undefined ? "hold a card" : `have "${printable(wanted)}" in their names`;
    throw new EnvironmentError(`${others.length + 1} readers ${clash}. Name one:${listed([first, ...others])}`);
  }
  if (wanted !== undefined) {
    throw new EnvironmentError(`There is no reader "${printable(wanted)}". Name one of these:${listed(readers)}`);
  }
  if (readers.length === 1) throw new ReaderError(PcscCode.NO_SMARTCARD, readers[0]?.name);
  throw new EnvironmentError(`There is no card in any of the ${readers.length} readers.\n  Insert one.`);
}

/** Passes bytes to the card as they are. The card is held alone, so no other program's SELECT comes in between. */
class Wire implements CardConnection {
  private handle?: Handle;
  private protocolBit: number = ProtocolBit.T0;

  constructor(
    private readonly service: PcscService,
    private readonly reader: string,
  ) {}

  get protocol(): Protocol {
    return this.protocolBit === ProtocolBit.T0 ? "T=0" : "T=1";
  }

  async connect(): Promise<void> {
    const { library, context } = this.service;
    const [handle, protocol]: [[Handle], [Handle]] = [[0], [0]];
    for (let attempt = 1; ; attempt++) {
      const code = await library.functions.Connect(
        context,
        this.reader,
        SHARE_EXCLUSIVE,
        ANY_PROTOCOL,
        handle,
        protocol,
      );
      if (code === PcscCode.SUCCESS) break;
      if (code !== PcscCode.SHARING_VIOLATION || attempt === BUSY.attempts) throw new ReaderError(code, this.reader);
      await sleep(BUSY.pauseMs);
    }
    [this.handle, this.protocolBit] = [handle[0], Number(protocol[0])];
  }

  /** With a reset, so that no key stays verified for the next program. A card that has gone needs none. */
  async disconnect(): Promise<void> {
    const handle = this.handle;
    this.handle = undefined;
    if (handle !== undefined) await this.service.library.functions.Disconnect(handle, RESET_CARD);
  }

  async transmit(bytes: Uint8Array): Promise<Response> {
    const { functions, ioRequestLength } = this.service.library;
    const request = { protocol: this.protocolBit, length: ioRequestLength };
    const [command, answer] = [Buffer.from(bytes), Buffer.alloc(MAX_RESPONSE)];
    const length: [Handle] = [answer.length];
    checkResult(
      await functions.Transmit(this.held(), request, command, command.length, null, answer, length),
      this.reader,
    );
    const dataLength = Number(length[0]) - SW_LENGTH;
    // Some drivers report success, with no answer, when the card goes in mid-command.
    if (dataLength < 0) throw new ReaderError(PcscCode.NOT_TRANSACTED, this.reader);
    return { data: new Uint8Array(answer.subarray(0, dataLength)), sw: readUint(answer, dataLength, SW_LENGTH) };
  }

  async reset(): Promise<Uint8Array> {
    const protocol: [Handle] = [0];
    const { Reconnect } = this.service.library.functions;
    checkResult(await Reconnect(this.held(), SHARE_EXCLUSIVE, ANY_PROTOCOL, RESET_CARD, protocol), this.reader);
    this.protocolBit = Number(protocol[0]);
    const { atr } = await this.service.reader(this.reader);
    if (!atr) throw new ReaderError(PcscCode.REMOVED_CARD, this.reader);
    return atr;
  }

  async close(): Promise<void> {
    await this.disconnect();
    await this.service.close();
  }

  private held(): Handle {
    if (this.handle === undefined) throw new EnvironmentError("The connection to the card is closed.");
    return this.handle;
  }
}

function cardOn(wire: Wire, reader: string, trace?: TraceSink): ReaderCard {
  const link = trace ? traced(wire, trace) : wire;
  const exchange = async (tpdu: Uint8Array, options?: TransmitOptions): Promise<Uint8Array> => {
    const { data, sw } = await link.transmit(tpdu, options);
    return concat(data, uint(sw, SW_LENGTH));
  };
  return {
    reader,
    get protocol(): Protocol {
      return wire.protocol;
    },
    transmit: (apdu, options) => transmitApdu((tpdu) => exchange(tpdu, options), wire.protocol, apdu),
    reset: () => link.reset(),
    close: () => link.close(),
    async lend(work) {
      await wire.disconnect();
      const result = await work(reader);
      await wire.connect();
      await link.reset();
      return result;
    },
  };
}

/** Connects to a card in a PC/SC reader and resets it, whatever another program left selected or verified. */
export async function openReaderCard({ reader: wanted, trace }: ReaderOptions = {}): Promise<ReaderCard> {
  const service = await PcscService.open();
  let wire: Wire | undefined;
  try {
    const reader = chooseReader(await service.readers(), wanted);
    wire = new Wire(service, reader);
    await wire.connect();
    const card = cardOn(wire, reader, trace);
    await card.reset();
    return card;
  } catch (error) {
    await (wire ?? service).close();
    throw error;
  }
}
