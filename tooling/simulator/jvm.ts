import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import type { Socket } from "node:net";
import { delimiter } from "node:path";
import { printable } from "../errors/diagnostic.js";
import { EnvironmentError } from "../errors/errors.js";
import { causeOf } from "../system/input.js";
import { packagePath } from "../system/package-files.js";
import { JDK_CURE, jdkProgram, QUICK_JVM } from "../system/tools.js";
import { jcardsimJar } from "./jvm-dependencies.js";

export type Field = Uint8Array | string;

const MAIN_CLASS = "org.uiccsmith.simulator.Host";
export const JVM_OPTIONS: readonly string[] = [
  ...QUICK_JVM,
  // Each call on the card is a few calls in the JVM.
  "-Xss64m",
  // Standard output carries the answers, and the JVM would write its warnings there.
  "-XX:+DisplayVMOutputToStderr",
  "-Xlog:disable",
];
const NO_JCARDSIM = /NoClassDefFoundError: (com\/licel|javacard)/;
const NUMBER_SIZE = 4;
const ANSWER_HEADER = 1 + NUMBER_SIZE;
const KEPT_DIAGNOSTICS = 4096;

export function hostJarPath(): string {
  return packagePath("dist", "simulator", "host.jar");
}

function encodeRequest(fields: readonly Field[]): Buffer {
  const parts = fields.map((field) => (typeof field === "string" ? Buffer.from(field) : field));
  const request = Buffer.allocUnsafe(parts.reduce((size, part) => size + NUMBER_SIZE + part.length, NUMBER_SIZE));
  let offset = request.writeUInt32BE(parts.length);
  for (const part of parts) {
    request.set(part, request.writeUInt32BE(part.length, offset));
    offset += NUMBER_SIZE + part.length;
  }
  return request;
}

function explainEnd(java: string, diagnostics: string, end: string): string {
  if (/UnsupportedClassVersionError|Unrecognized option: -Xlog/.test(diagnostics)) {
    return `${java} is too old: ${JDK_CURE}`;
  }
  if (NO_JCARDSIM.test(diagnostics)) return "JCARDSIM_JAR does not name jCardSim's jar: correct it or unset it.";
  const said = diagnostics.split(/\r?\n/).find((line) => line !== "" && !line.startsWith("Picked up "));
  return `The simulator's JVM ended (${end})${said ? `: ${printable(said)}` : "."}`;
}

/** The JVM that runs `Host.java`, and the pipes to it. It ends when they close, so it never outlives this process. */
export class Jvm {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly ended: Promise<void>;
  private readonly waiting: { resolve(answer: Uint8Array): void; reject(error: Error): void }[] = [];
  private unread: Buffer = Buffer.alloc(0);
  private failure: Error | undefined;

  static async start(): Promise<Jvm> {
    const java = jdkProgram("java");
    const host = hostJarPath();
    if (!existsSync(host)) throw new EnvironmentError(`${host} is missing: run "npm run build" in the checkout.`);
    const jvm = new Jvm(java, [host, await jcardsimJar()]);
    await jvm.nextAnswer();
    return jvm;
  }

  private constructor(java: string, classPath: readonly string[]) {
    const args = [...JVM_OPTIONS, `-Duiccsmith.parent=${process.pid}`, "-cp", classPath.join(delimiter), MAIN_CLASS];
    // In a process group of its own it is spared Ctrl-C, so that a card can still be saved.
    this.child = spawn(java, args, { detached: process.platform !== "win32", windowsHide: true });
    let diagnostics = "";
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      diagnostics = (diagnostics + text).slice(0, KEPT_DIAGNOSTICS);
    });
    this.child.stdout.on("data", (bytes: Buffer) => this.receive(bytes));
    // A broken pipe means that the JVM has ended, which "close" reports with the reason.
    this.child.stdin.on("error", () => {});
    this.child.on("error", (error) => this.fail(`${java} cannot be started: ${causeOf(error)}.`));
    this.ended = new Promise((resolve) => {
      this.child.on("close", (code, signal) => {
        this.fail(explainEnd(java, diagnostics, signal ?? `exit code ${code}`));
        resolve();
      });
    });
  }

  request(...fields: readonly Field[]): Promise<Uint8Array> {
    if (this.failure) return Promise.reject(this.failure);
    this.child.stdin.write(encodeRequest(fields));
    return this.nextAnswer();
  }

  get running(): boolean {
    return this.failure === undefined;
  }

  /** The JVM holds nothing that lasts, and an applet may be caught in a loop, so it is killed. */
  async close(): Promise<void> {
    this.fail("The simulator is closed.");
    this.keepNodeAlive(true);
    this.child.stdin.destroy();
    this.child.kill("SIGKILL");
    await this.ended;
  }

  private nextAnswer(): Promise<Uint8Array> {
    if (this.waiting.length === 0) this.keepNodeAlive(true);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  private receive(bytes: Buffer): void {
    this.unread = this.unread.length === 0 ? bytes : Buffer.concat([this.unread, bytes]);
    while (this.running && this.unread.length >= ANSWER_HEADER) {
      const [failed = 0] = this.unread;
      if (failed > 1) {
        this.fail("The JVM printed something of its own: check JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS.");
        void this.close();
        return;
      }
      const end = ANSWER_HEADER + this.unread.readUInt32BE(1);
      if (this.unread.length < end) return;
      const answer = this.unread.subarray(ANSWER_HEADER, end);
      this.unread = this.unread.subarray(end);
      const caller = this.waiting.shift();
      if (failed) caller?.reject(new EnvironmentError(`The simulator failed: ${printable(answer.toString())}.`));
      else caller?.resolve(new Uint8Array(answer));
      if (this.waiting.length === 0) this.keepNodeAlive(false);
    }
  }

  /** An idle JVM lets a program end that never closes it. */
  private keepNodeAlive(keep: boolean): void {
    for (const handle of [this.child, this.child.stdout as Socket, this.child.stderr as Socket]) {
      if (keep) handle.ref();
      else handle.unref();
    }
  }

  private fail(message: string): void {
    this.failure ??= new EnvironmentError(message);
    for (const caller of this.waiting.splice(0)) caller.reject(this.failure);
  }
}
