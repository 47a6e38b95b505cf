import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { toHex } from "../codec/bytes.js";
import { EnvironmentError } from "../errors/errors.js";
import { type GpKeys, KEY_VARIABLES } from "../globalplatform/key-set.js";
import { writeFailure, writeOutputs } from "../system/output.js";
import { STOP_SIGNALS } from "../system/staging.js";
import { jdkProgram, type ProgramResult, runProgram } from "../system/tools.js";

/** A value on gp's command line, or a file that it is to get by name. */
export type GpArgument = string | { readonly name: string; readonly content: Uint8Array };

const PROGRAM_NAMES = ["gp.jar", "gp.exe", "gp"];
/**
 * GlobalPlatformPro's jar holds this, under either of its package names. It tells it from PARI/GP, which is called gp
 * too.
 */
const JAR_MARK = "pro/javacard/gp";
const MAX_PROGRAM_BYTES = 64 << 20;
/** Homebrew's gp is a shell script that names the jar. */
const LAUNCHER = /^#![\s\S]{0,2000}?-jar\s+(?:"([^"$]+\.jar)"|([^\s"$]+\.jar))/;

function jarAt(path: string, followLauncher = true): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_PROGRAM_BYTES) return undefined;
  const bytes = readFileSync(path);
  const [, quoted, bare] = (followLauncher && LAUNCHER.exec(bytes.toString("utf8", 0, 4096))) || [];
  const named = quoted ?? bare;
  return named ? jarAt(named, false) : bytes.includes(JAR_MARK) ? realpathSync(path) : undefined;
}

/** The user's own GlobalPlatformPro: the jar that GP_JAR names, or else the first on the PATH. */
export function findGp(env: NodeJS.ProcessEnv = process.env): string {
  if (env.GP_JAR) {
    if (existsSync(env.GP_JAR)) return resolve(env.GP_JAR);
    throw new EnvironmentError(`GP_JAR names ${env.GP_JAR}, and there is no such file.`);
  }
  for (const folder of (env.PATH ?? "").split(delimiter).filter(Boolean)) {
    for (const name of PROGRAM_NAMES) {
      const jar = jarAt(join(folder, name));
      if (jar) return jar;
    }
  }
  throw new EnvironmentError("GlobalPlatformPro was not found: put gp.jar on the PATH, or name it by GP_JAR.");
}

/** One argument in the `java` launcher's argument file. */
function quoted(argument: string): string {
  return `"${argument.replace(/["\\]/g, "\\$&").replace(/\n/g, "\\n").replace(/\r/g, "\\r")}"`;
}

/** Exactly our keys, so that gp neither falls back on its default nor follows a stray GP_ variable. */
function environmentFor(keys: GpKeys): Record<string, string | undefined> {
  const stray = Object.keys(process.env).filter((name) => /^GP_(?!PCSC_)/i.test(name));
  return {
    ...Object.fromEntries(stray.map((name) => [name, undefined])),
    [KEY_VARIABLES.enc]: toHex(keys.enc),
    [KEY_VARIABLES.mac]: toHex(keys.mac),
    [KEY_VARIABLES.dek]: toHex(keys.dek),
    [KEY_VARIABLES.version]: keys.version?.toString(),
    [KEY_VARIABLES.kdf]: keys.diversification,
  };
}

function makePrivateFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), "uiccsmith-gp-"));
  } catch (error) {
    throw writeFailure(tmpdir(), error);
  }
}

/**
 * Runs gp once, with no shell. Any user can read a command line, and install parameters hold the ADM key, so the keys
 * go by the environment and every argument by an owner-only file that the `java` launcher reads.
 */
export async function runGp(jar: string, keys: GpKeys, args: readonly GpArgument[]): Promise<ProgramResult> {
  const java = jdkProgram("java");
  const folder = makePrivateFolder();
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // A signal would end this process with the files still there.
  const onSignal = (signal: NodeJS.Signals): void => {
    remove();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.once(signal, onSignal);
  try {
    const words = ["-jar", jar, ...args.map((arg) => (typeof arg === "string" ? arg : arg.name))];
    const files = [
      ...args.filter((arg) => typeof arg !== "string"),
      { name: "arguments", content: words.map(quoted).join("\n") },
    ];
    writeOutputs(files.map(({ name, content }) => ({ path: join(folder, name), content, secret: true })));
    return await runProgram(java, ["@arguments"], { cwd: folder, env: environmentFor(keys) });
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
    remove();
  }
}
