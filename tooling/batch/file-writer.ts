import * as crypto from "node:crypto";
import * as fs from "node:fs";
import { sep } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { ManifestEntry, NamedFile } from "../system/manifest.js";
import { SECRET_MODE } from "../system/output.js";

const PARCEL_SIZE = 1 << 19;
/** Enough that the thread never runs dry while this one writes a parcel itself. */
const MAX_PARCELS_AT_THREAD = 4;
/** Of those that wait for their turn in the manifest, should the thread be held up. */
const MAX_PARCELS_UNREPORTED = 64;

/** The thread keeps nothing, yet by default its garbage may take tens of MB before it is collected. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 3 };

/** Files on their way to the disk. Their contents lie in a row. */
interface Parcel {
  readonly folder: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly names: string[];
  readonly lengths: number[];
  readonly modes: number[];
}

/** The thread's answer to a parcel. It hands the parcel's memory back. */
interface Receipt {
  readonly hashes: readonly string[];
  readonly bytes: Parcel["bytes"];
}

/** Returns each file's hash. The thread gets this function as source text, so it may use nothing but its parameters. */
function writeParcel(disk: typeof fs, { hash, createHash }: typeof crypto, parcel: Parcel): string[] {
  let end = 0;
  return parcel.names.map((name, index) => {
    const start = end;
    end += parcel.lengths[index] ?? 0;
    const content = parcel.bytes.subarray(start, end);
    disk.writeFileSync(parcel.folder + name, content, { flag: "wx", mode: parcel.modes[index] });
    // Node has the quicker `hash` from 20.12 on.
    return hash?.("sha256", content) ?? createHash("sha256").update(content).digest("hex");
  });
}

const THREAD = `const { workerData: port } = require("node:worker_threads");
const write = ${writeParcel};
port.on("message", (parcel) => {
  const hashes = write(require("node:fs"), require("node:crypto"), parcel);
  port.postMessage({ hashes, bytes: parcel.bytes }, [parcel.bytes.buffer]);
});`;

/**
 * Writes many small files. Creating a file costs more than making a card, so a large batch leaves it to a thread, and
 * lends a hand whenever that is behind. Both cores are then busy, whichever work is the greater.
 */
export class FileWriter {
  /** In the order of their files. A parcel has hashes once it is written. */
  private readonly unreported: { readonly parcel: Parcel; hashes?: readonly string[] }[] = [];
  private readonly spare: Parcel["bytes"][] = [];
  private parcel?: Parcel;
  private used = 0;
  private thread?: { readonly worker: Worker; readonly port: MessagePort };
  private atThread = 0;
  private failure?: unknown;
  private wake?: () => void;

  /** `written` is told of all files in their order, some at a time. */
  constructor(
    private readonly folder: string,
    private readonly written: (entries: readonly ManifestEntry[]) => void,
  ) {}

  /** The caller must `settle` before it adds more. */
  get busy(): boolean {
    return this.unreported.length > MAX_PARCELS_UNREPORTED || this.failure !== undefined;
  }

  /** Takes a copy of the content. */
  add({ name, content, secret }: NamedFile): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    if (this.parcel && this.used + bytes.length > this.parcel.bytes.length) this.dispatch(this.parcel);
    if (!this.parcel) {
      const room =
        (bytes.length <= PARCEL_SIZE && this.spare.pop()) || new Uint8Array(Math.max(PARCEL_SIZE, bytes.length));
      this.parcel = { folder: this.folder + sep, bytes: room, names: [], lengths: [], modes: [] };
      this.used = 0;
    }
    this.parcel.bytes.set(bytes, this.used);
    this.used += bytes.length;
    this.parcel.names.push(name);
    this.parcel.lengths.push(bytes.length);
    this.parcel.modes.push(secret ? SECRET_MODE : 0o666);
  }

  /** Waits until at most so many parcels are unreported. Throws what made the thread fail. */
  async settle(most: number = MAX_PARCELS_UNREPORTED): Promise<void> {
    for (this.report(); this.unreported.length > most && !this.failure; this.report()) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    if (this.failure) throw this.failure;
  }

  async finish(): Promise<void> {
    if (this.parcel) this.writeHere(this.parcel);
    await this.settle(0);
    await this.stop();
  }

  async stop(): Promise<void> {
    this.thread?.port.close();
    await this.thread?.worker.terminate();
  }

  private dispatch(parcel: Parcel): void {
    this.thread ??= this.startThread();
    const { port } = this.thread;
    // Making cards seldom lets the event loop turn, so the receipts are fetched.
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) this.receive(next.message);
    if (this.atThread < MAX_PARCELS_AT_THREAD) {
      this.atThread++;
      this.unreported.push({ parcel });
      port.postMessage(parcel, [parcel.bytes.buffer]);
    } else this.writeHere(parcel);
    this.parcel = undefined;
    this.report();
  }

  private writeHere(parcel: Parcel): void {
    this.unreported.push({ parcel, hashes: writeParcel(fs, crypto, parcel) });
    this.spare.push(parcel.bytes);
  }

  private startThread(): { worker: Worker; port: MessagePort } {
    const { port1: port, port2 } = new MessageChannel();
    port.on("message", (receipt: Receipt) => this.receive(receipt));
    const worker = new Worker(THREAD, {
      eval: true,
      execArgv: [],
      workerData: port2,
      transferList: [port2],
      resourceLimits: THREAD_LIMITS,
    });
    worker.on("error", (error) => {
      this.failure = error;
      this.wake?.();
    });
    return { worker, port };
  }

  /** The thread answers in order. */
  private receive({ hashes, bytes }: Receipt): void {
    const oldest = this.unreported.find((each) => !each.hashes);
    if (oldest) oldest.hashes = hashes;
    this.atThread--;
    this.spare.push(bytes);
    this.wake?.();
  }

  private report(): void {
    for (let next = this.unreported[0]; next?.hashes; next = this.unreported[0]) {
      this.unreported.shift();
      const [{ names, lengths, modes }, hashes] = [next.parcel, next.hashes];
      const entryOf = (name: string, index: number): ManifestEntry => ({
        name,
        bytes: lengths[index] ?? 0,
        sha256: hashes[index] ?? "",
        secret: modes[index] === SECRET_MODE,
      });
      this.written(names.map(entryOf));
    }
  }
}
