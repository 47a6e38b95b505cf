import { readCap } from "../cap/cap-file.js";
import { concat, concatAll, toHex } from "../codec/bytes.js";
import { EnvironmentError, UsageError } from "../errors/errors.js";
import { type Installation, type InstanceRequest, type Unpacked, unpack } from "../globalplatform/install.js";
import type { Dialect } from "../plan/dialects.js";
import type { CardConnection, Response } from "../script/connection.js";
import { StatusError } from "../script/send.js";
import { Sw } from "../script/status.js";
import { type Protocol, splitResponse, transmitApdu } from "../transport/t0.js";
import type { Key } from "../tree/tree.js";
import { atrOf } from "./atr.js";
import { abilitiesOf } from "./family.js";
import type { KnownProgram, SourceMaps } from "./faults.js";
import type { Field, Jvm } from "./jvm.js";
import { T0Card } from "./t0-card.js";

/** What only a simulator can tell about a card. */
export interface CardInspection {
  /** EXTERNAL AUTHENTICATE commands that the card refused. */
  readonly failedAuthentications: number;
  /** INITIALIZE UPDATE commands that no EXTERNAL AUTHENTICATE followed. Some real cards count these too. */
  readonly abandonedAuthentications: number;
  readonly failuresInARow: number;
  readonly locked: boolean;
  readonly sequenceCounter: number;
  /** The fields and arrays that applets can reach, without object headers. */
  readonly persistentBytes: number;
  readonly persistentObjects: number;
  readonly transientBytes: number;
  /** All persistent memory that is taken: code, objects and their headers. */
  readonly usedBytes: number;
  /** What of that nothing can reach any more. */
  readonly leakedBytes: number;
  /** Changes whenever a package, an applet or any persistent value of an applet does. */
  readonly digest: string;
  /** The latest `fault` and `caughtFault` of any command; empty when there was none. */
  readonly lastFault: string;
  readonly lastCaughtFault: string;
}

/** What one command, or a reset, took. */
export interface Cost {
  readonly bytecodes: number;
  /** To persistent memory. A copy, a new object and a commit each count as one. */
  readonly writes: number;
  readonly allocations: number;
  /** The most that the commit buffer held. */
  readonly commitBytes: number;
  readonly stackWords: number;
  readonly callDepth: number;
}

/** What went wrong in one command, with its place. Each is empty if nothing did. */
export interface Faults {
  /** Why the card answered 6F00, or refused to load, install or delete. */
  readonly fault: string;
  /** A null dereference, a wrong index or the like, which the applet caught. */
  readonly caughtFault: string;
}

export interface TearOptions {
  /** The write is begun, so one that is not atomic leaves rubbish in its range. */
  readonly rubbish?: boolean;
  /** If the command makes fewer writes, the count goes on in the following ones. */
  readonly lasting?: boolean;
}

/** The power failed during a command, as `tear` had asked. The card is as after a reset. */
export class PowerCut extends EnvironmentError {
  override readonly name: string = "PowerCut";

  constructor() {
    super("The simulated card lost power during the command.");
  }
}

/** What a card needs of the simulator that it is in. */
export interface CardHome {
  readonly jvm: Jvm;
  newName(): string;
}

/** The most that the JVM's counter of writes holds. */
const MAX_WRITE = 2 ** 31 - 1;

/** One card in a simulator's JVM. */
export class SimulatedCard implements CardConnection {
  /** That of the last reset. */
  atr: Uint8Array;
  private readonly t0: T0Card | undefined;
  private closed = false;
  private cut: (TearOptions & { readonly write: number }) | undefined;
  private lastCommand: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly home: CardHome,
    private readonly name: string,
    readonly protocol: Protocol,
    readonly sources: SourceMaps,
    private readonly beforeClose?: (card: SimulatedCard) => Promise<void>,
  ) {
    this.atr = atrOf(protocol);
    this.t0 = protocol === "T=0" ? new T0Card((apdu) => this.process(apdu)) : undefined;
  }

  /** What a reader does: under T=0 this takes a TPDU, and the answer may be 61xx or 6Cxx. */
  exchange(command: Uint8Array): Promise<Uint8Array> {
    const answer = this.t0 ? this.t0.exchange(command) : this.process(command);
    // A cut is for this command alone, even if the card's side of T=0 has answered it without asking the JVM.
    if (!this.cut?.lasting) this.cut = undefined;
    return answer;
  }

  private async process(apdu: Uint8Array): Promise<Uint8Array> {
    const { cut } = this;
    if (!cut) return this.ask("transmit", apdu);
    this.cut = undefined;
    const answer = await this.ask("transmit", apdu, String(cut.write), ...(cut.rubbish ? ["rubbish"] : []));
    if (answer.length === 0) throw new PowerCut();
    if (cut.lasting) this.cut = { ...cut, write: cut.write - (await this.askJson<Cost>("cost")).writes };
    return answer;
  }

  /** The next command fails with a PowerCut just before this write, counted from 1, if it makes so many. */
  tear(write: number, options: TearOptions = {}): void {
    if (!Number.isInteger(write) || write < 1) throw new UsageError("The writes of a command count from 1.");
    this.cut = { ...options, write: Math.min(write, MAX_WRITE) };
  }

  /** Of the last command or reset that reached the card. */
  async cost(): Promise<Cost & Faults> {
    const { fault, caughtFault, ...counts } = await this.askJson<Cost & Faults>("cost");
    return { ...counts, fault: await this.sources.place(fault), caughtFault: await this.sources.place(caughtFault) };
  }

  /** A second card with the same memory, RAM included, and the same selections. It has no secure channel open. */
  copy(): Promise<SimulatedCard> {
    return this.inTurn(async () => {
      const name = this.home.newName();
      await this.ask("copy", name);
      return new SimulatedCard(this.home, name, this.protocol, this.sources.copy());
    });
  }

  transmit(apdu: Uint8Array): Promise<Response> {
    return this.inTurn(() => transmitApdu((command) => this.exchange(command), this.protocol, apdu));
  }

  reset(): Promise<Uint8Array> {
    return this.inTurn(async () => {
      this.t0?.reset();
      this.atr = atrOf(this.protocol, await this.ask("reset"));
      return this.atr;
    });
  }

  /** Loads a package that the card lacks, with the card manager's checks and without its secure channel. */
  async load(program: KnownProgram, { packageAid, loadFile }: Unpacked = readCap(program.cap)): Promise<void> {
    this.sources.add(program);
    await this.loadFile(packageAid, loadFile);
  }

  /** As `load`, from the bytes that LOAD would send. */
  async loadFile(packageAid: Uint8Array, loadFile: Uint8Array): Promise<void> {
    await this.manage(`load package ${toHex(packageAid)} on the simulated card`, "load", packageAid, loadFile);
  }

  /** Loads a package and makes its instance, without a secure channel. */
  async install(installation: Installation): Promise<void> {
    await this.load(installation.program, unpack(installation.program.cap));
    await this.instantiate(installation);
  }

  /** Makes an instance of an applet whose package is loaded. */
  async instantiate(instance: InstanceRequest): Promise<void> {
    const { packageAid, appletAid, instanceAid, privileges, parameters } = instance;
    const fields = [packageAid, appletAid, instanceAid, Uint8Array.of(privileges), parameters];
    await this.manage("install the applet on the simulated card", "install", ...fields);
  }

  private async manage(purpose: string, request: string, ...fields: readonly Field[]): Promise<void> {
    const { sw } = splitResponse(await this.ask(request, ...fields));
    if (sw !== Sw.OK) throw new StatusError(purpose, sw, (await this.cost()).fault);
  }

  /**
   * Lets an installed applet stand for the card's own file system. If it knows no access domains, it is sent VERIFY
   * with the `keys` when another applet uses uicc.access.
   */
  async makeNative(instanceAid: Uint8Array, keys: readonly Key[], dialect: Dialect): Promise<void> {
    const values = concatAll(keys.map(({ reference, value }) => concat([reference], value)));
    await this.ask("makeNative", instanceAid, values, abilitiesOf(dialect));
    await this.reset();
  }

  async inspect(): Promise<CardInspection> {
    const found = await this.askJson<CardInspection>("inspect");
    const lastFault = await this.sources.place(found.lastFault);
    return { ...found, lastFault, lastCaughtFault: await this.sources.place(found.lastCaughtFault) };
  }

  /** The events that lead to this card's state. Only a card that was made to be saved has them. */
  async journal(): Promise<string[]> {
    await this.reset();
    return Buffer.from(await this.ask("journal"))
      .toString()
      .split("\n");
  }

  async close(): Promise<void> {
    if (this.closed) return;
    try {
      await this.beforeClose?.(this);
      if (this.home.jvm.running) await this.ask("destroy");
    } finally {
      this.closed = true;
    }
  }

  private ask(request: string, ...fields: readonly Field[]): Promise<Uint8Array> {
    if (this.closed) return Promise.reject(new EnvironmentError("The simulated card is closed."));
    return this.home.jvm.request(request, this.name, ...fields);
  }

  private async askJson<Answer>(request: string): Promise<Answer> {
    return JSON.parse(Buffer.from(await this.ask(request)).toString());
  }

  /** One APDU may take several exchanges, and another caller's must not come between them. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.lastCommand.then(work, work);
    this.lastCommand = result;
    return result;
  }
}
