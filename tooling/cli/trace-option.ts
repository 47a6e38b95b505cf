import type { TraceSink } from "../transport/trace.js";
import { openTraceFile } from "../transport/trace-file.js";
import { printNote } from "./print.js";

/** Does the work with the file of `--trace` open, if one is given. A trace that was cut short is only warned of. */
export async function withTraceFile<Result>(
  path: string | undefined,
  work: (log?: TraceSink) => Promise<Result>,
): Promise<Result> {
  const trace = path === undefined ? undefined : openTraceFile(path);
  try {
    return await work(trace?.log);
  } finally {
    const failure = trace?.close();
    if (failure) printNote(`warning: the trace is incomplete: ${failure.message}`);
  }
}
