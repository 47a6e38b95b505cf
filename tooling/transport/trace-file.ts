import { closeSync, fchmodSync, fstatSync, ftruncateSync, openSync, readSync, writeSync } from "node:fs";
import { dirname } from "node:path";
import { InputError } from "../errors/errors.js";
import { SECRET_MODE, writeFailure } from "../system/output.js";
import { makeFolder } from "../system/staging.js";
import type { TraceSink } from "./trace.js";

export interface TraceFile {
  readonly log: TraceSink;
  /** Returns the failure that cut the trace short, if one did. */
  close(): Error | undefined;
}

const TRACE_START = /^(?:[<>] |# reset|# no answer|$)/;

/** `--trace card.yaml` is an easy slip, so only an earlier trace is overwritten. */
function emptyEarlierTrace(descriptor: number, path: string): void {
  if (!fstatSync(descriptor).isFile()) return;
  const start = Buffer.alloc(16);
  if (!TRACE_START.test(start.toString("latin1", 0, readSync(descriptor, start, 0, start.length, 0)))) {
    const cure = "Give --trace another name, or move the file away.";
    throw new InputError({ place: { file: path }, message: "the file exists and is no trace.", cure });
  }
  // Even masked, a trace holds a subscriber's numbers.
  fchmodSync(descriptor, SECRET_MODE);
  ftruncateSync(descriptor);
}

/** Each line is written at once, so the trace outlives a crash. A full disk ends the trace and not the card's job. */
export function openTraceFile(path: string): TraceFile {
  let descriptor: number | undefined;
  let failure: Error | undefined;
  try {
    makeFolder(dirname(path));
    descriptor = openSync(path, "a+", SECRET_MODE);
    emptyEarlierTrace(descriptor, path);
  } catch (error) {
    if (descriptor !== undefined) closeSync(descriptor);
    throw error instanceof InputError ? error : writeFailure(path, error);
  }
  const file = descriptor;
  return {
    log(line): void {
      try {
        if (!failure) writeSync(file, `${line}\n`);
      } catch (error) {
        failure = writeFailure(path, error);
      }
    },
    close(): Error | undefined {
      closeSync(file);
      return failure;
    },
  };
}
