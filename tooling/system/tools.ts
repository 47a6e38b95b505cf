import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { EnvironmentError } from "../errors/errors.js";
import { causeOf } from "./input.js";

const EXTENSIONS = process.platform === "win32" ? [".exe", ".cmd"] : [""];

/** Looks in the given folders first, then along the PATH. */
export function findProgram(name: string, folders: readonly string[] = []): string | undefined {
  return [...folders, ...(process.env.PATH ?? "").split(delimiter)]
    .filter((folder) => folder !== "")
    .flatMap((folder) => EXTENSIONS.map((extension) => join(folder, name + extension)))
    .find((path) => existsSync(path));
}

export const JDK_CURE = "install a JDK, version 17 or later, or set JAVA_HOME.";

/** For a JVM with a short life: the quick compiler and the simple collector start soonest. */
export const QUICK_JVM: readonly string[] = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];

/** A program of the JDK that JAVA_HOME names, or else of the one on the PATH. */
export function jdkProgram(name: "java" | "javac"): string {
  const home = process.env.JAVA_HOME;
  const path = findProgram(name, home ? [join(home, "bin")] : []);
  if (path) return path;
  throw new EnvironmentError(`${name} was not found: ${JDK_CURE}`);
}

export interface ProgramResult {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface ProgramOptions {
  readonly cwd?: string;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  readonly input?: string;
}

/** Runs a program to its end, with no shell in between. */
export function runProgram(
  path: string,
  args: readonly string[],
  options: ProgramOptions = {},
): Promise<ProgramResult> {
  return new Promise((resolve, reject) => {
    const child = spawn(path, args, { cwd: options.cwd, env: { ...process.env, ...options.env }, windowsHide: true });
    const seen = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text: string) => {
        seen[stream] += text;
      });
    }
    child.on("error", (error) => reject(new EnvironmentError(`${path} cannot be started: ${causeOf(error)}.`)));
    child.on("close", (code) => resolve({ code, ...seen }));
    // A program that ends without reading its input reports that by its exit code.
    child.stdin.on("error", () => {}).end(options.input ?? "");
  });
}
