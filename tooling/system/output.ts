import { existsSync, linkSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { EnvironmentError, InputError } from "../errors/errors.js";
import { causeOf, errorCode } from "./input.js";
import { makeFolder, removeStaged, uninterrupted } from "./staging.js";

export interface OutputFile {
  readonly path: string;
  readonly content: Uint8Array | string;
  /** The file holds a key or a PIN, so only its owner may read it. */
  readonly secret?: boolean;
}

export const SECRET_MODE = 0o600;

/** A hidden name beside `path`, on the same disk, so that a rename puts it in place at once. */
export function stagingPath(path: string): string {
  // The name need only be unused, and loading node:crypto would slow every command.
  return join(dirname(path), `.${basename(path)}.${process.pid}-${Math.random().toString(36).slice(2)}.partial`);
}

export function writeFailure(path: string, error: unknown): EnvironmentError {
  return new EnvironmentError(`${path} cannot be written: ${causeOf(error)}.`);
}

function checkDestination(path: string, overwrite: boolean): void {
  const present = statSync(path, { throwIfNoEntry: false });
  if (present === undefined || (present.isFile() && overwrite)) return;
  const message = present.isFile() ? "the file exists already." : "something other than a file has this name.";
  throw new InputError({ place: { file: path }, message, cure: "Choose another name, or move it away." });
}

/** Unlike a rename, a link fails when the name was taken meanwhile. FAT disks have no links, and get a rename. */
function placeNew(staged: string, path: string): void {
  try {
    linkSync(staged, path);
  } catch (error) {
    if (errorCode(error) === "EEXIST") throw error;
    renameSync(staged, path);
  }
}

function stageAndPlace(files: readonly OutputFile[], overwrite: boolean): void {
  const staged: { from: string; to: string }[] = [];
  let current = "";
  try {
    for (const { path, content, secret } of files) {
      current = path;
      checkDestination(path, overwrite);
      makeFolder(dirname(path));
      const from = stagingPath(path);
      staged.push({ from, to: path });
      writeFileSync(from, content, { flag: "wx", mode: secret ? SECRET_MODE : 0o666 });
    }
    for (const { from, to } of staged) {
      current = to;
      (overwrite ? renameSync : placeNew)(from, to);
    }
  } catch (error) {
    throw error instanceof InputError ? error : writeFailure(current, error);
  } finally {
    for (const { from } of staged) if (existsSync(from)) rmSync(from);
  }
}

/** Writes every file in full beside its place before the first one moves in, so that none is ever half-written. */
export function writeOutputs(files: readonly OutputFile[], { overwrite = true }: { overwrite?: boolean } = {}): void {
  for (const folder of new Set(files.map(({ path }) => dirname(path)))) removeStaged(folder);
  uninterrupted(() => stageAndPlace(files, overwrite));
}
