import { closeSync, openSync, readSync } from "node:fs";
import { concatAll } from "../codec/bytes.js";
import { InputError, messageOf } from "../errors/errors.js";
import { missingPath } from "../errors/secrets.js";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is a file, not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EEXIST: "it exists already",
  EDQUOT: "the disk quota is used up",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

const BLOCK_SIZE = 1 << 16;

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** A file system error in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[errorCode(error) ?? ""] ?? messageOf(error);
}

/** `what` is such as `a layout`, and `flag` the one that gave the path, if any did. */
export function readFailure(path: string, what: string, error: unknown, flag?: string): InputError {
  const file = errorCode(error) === "ENOENT" ? missingPath(path) : path;
  const hidden = file === path ? "" : " The name is not repeated, as it may be a key.";
  const message = `cannot be read: ${causeOf(error)}.`;
  return new InputError({
    place: { file },
    message,
    cure: `Give ${flag ? `${flag} ` : ""}the path of ${what}.${hidden}`,
  });
}

/** Reads a user's file or pipe, and stops as soon as it passes the limit. `what` and `flag` are for errors. */
export function readInput(path: string, what: string, maxBytes: number, flag?: string): Uint8Array {
  const blocks: Uint8Array[] = [];
  let total = 0;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    for (let count = -1; count !== 0 && total <= maxBytes; total += count) {
      const block = Buffer.allocUnsafe(BLOCK_SIZE);
      count = readSync(descriptor, block);
      blocks.push(block.subarray(0, count));
    }
  } catch (error) {
    throw readFailure(path, what, error, flag);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (total > maxBytes) {
    const message = `the file has over ${maxBytes.toLocaleString("en")} bytes, the limit for ${what}.`;
    throw new InputError({ place: { file: path }, message, cure: "Check that it is the right file." });
  }
  return concatAll(blocks);
}
