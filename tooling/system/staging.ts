import { existsSync, lstatSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { errorCode } from "./input.js";

export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** As `stagingPath` makes it. */
const STAGED_NAME = /^\..+\.(\d+)-[\da-z]+\.partial$/s;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}

/**
 * Removes the hidden files of a process that was killed, which may hold keys. In a container every run may have the
 * same pid, so a file with ours is stale if it is older than this process.
 */
export function removeStaged(folder: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = Number(STAGED_NAME.exec(name)?.[1]);
      const stats = pid > 0 ? lstatSync(join(folder, name), { throwIfNoEntry: false }) : undefined;
      if (!stats?.isFile()) continue;
      if (pid === process.pid ? stats.mtimeMs < performance.timeOrigin : !isRunning(pid)) rmSync(join(folder, name));
    }
  } catch {
    // The files are another user's, or the folder cannot be listed. Neither is a reason not to write.
  }
}

/**
 * Makes a folder with those above it, and returns the topmost that it made. Node's `recursive` option would report a
 * read-only disk as "no such file".
 */
export function makeFolder(path: string): string | undefined {
  const folder = resolve(path);
  if (existsSync(folder) || dirname(folder) === folder) return undefined;
  const above = makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (error) {
    if (errorCode(error) === "EEXIST") return above;
    throw error;
  }
  return above ?? folder;
}

let holds = 0;

function release(): void {
  for (const signal of STOP_SIGNALS) process.off(signal, passOn);
}

function passOn(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Ctrl-C ends the process when `work` is done, and not in its midst. */
export function uninterrupted(work: () => void): void {
  release();
  holds++;
  for (const signal of STOP_SIGNALS) process.prependListener(signal, passOn);
  try {
    work();
  } finally {
    // A signal that came during the work arrives on the next turn of the event loop, so the listeners stay for two.
    setImmediate(() => setImmediate(() => --holds === 0 && release()));
  }
}
