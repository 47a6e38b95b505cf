import { constants } from "node:os";
import { type BatchOptions, runBatch } from "../../batch/batch.js";
import type { Slice } from "../../batch/run.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { UsageError } from "../../errors/errors.js";
import { STOP_SIGNALS } from "../../system/staging.js";
import type { ScriptFormat } from "../../targets/formats.js";
import { keyValues, loadWithKeys } from "../layout-input.js";
import type { JsonOption, SetOption } from "../options.js";
import { parameterValues } from "../parameters.js";
import { printDiagnostics, printNote, printResult } from "../print.js";
import type { TargetFlags } from "../target-options.js";
import { targetSettings } from "../target-settings.js";
import { readTransportKey } from "../transport-key.js";
import { asksForWrapping, type WrapFlags } from "../wrap-flags.js";

export interface BatchFlags extends TargetFlags, WrapFlags, SetOption, JsonOption {
  readonly output: string;
  readonly format?: readonly ScriptFormat[];
  readonly iccid?: string;
  readonly imsi?: string;
  readonly count?: number;
  readonly addCheckDigit?: boolean;
  readonly generate?: readonly string[];
  readonly transportKey?: string;
  readonly rows?: Slice;
  readonly single?: boolean;
  readonly spreadsheet?: boolean;
  readonly encoding?: string;
  readonly sheet?: string;
  readonly subscribers?: BatchOptions["subscribers"];
}

function cardsOf(file: string | undefined, { iccid, imsi, count }: BatchFlags): BatchOptions["cards"] {
  if (file === undefined && iccid !== undefined) return { iccid, imsi, count };
  if (file !== undefined && [iccid, imsi, count].every((flag) => flag === undefined)) return file;
  throw new UsageError("Give either a card list, or a range: --iccid FIRST --imsi FIRST --count N.");
}

export async function batch(layoutFile: string, file: string | undefined, flags: BatchFlags): Promise<void> {
  const { output, format, generate, rows, single, spreadsheet, encoding, sheet, addCheckDigit } = flags;
  const options: BatchOptions = {
    ...{ output, formats: format, generate, rows, single, spreadsheet, encoding, sheet, addCheckDigit },
    subscribers: flags.subscribers,
    cards: cardsOf(file, flags),
    values: parameterValues(flags),
    transportKey: flags.transportKey === undefined ? undefined : readTransportKey(flags.transportKey),
    wrap: asksForWrapping(flags) ? (await import("../wrap-settings.js")).wrapSettings(flags) : undefined,
    ...(await targetSettings(flags)),
  };
  const layout = await loadWithKeys(layoutFile, flags);
  const stop = new AbortController();
  for (const signal of STOP_SIGNALS) process.once(signal, () => stop.abort(constants.signals[signal]));
  try {
    const { warnings, ...result } = await runBatch(layout, {
      ...options,
      fallbacks: keyValues(layout),
      signal: stop.signal,
    });
    printDiagnostics(warnings);
    const share = result.cards < result.listed ? ` of ${result.listed.toLocaleString("en")}` : "";
    const iccids = result.cards > 1 ? `${result.firstIccid} to ${result.lastIccid}` : result.firstIccid;
    printResult(flags, { ok: true, output, ...result, warnings }, () => [
      `${counted(result.cards, "card")}${share}, ICCID ${iccids}`,
      `${counted(result.files + 1, "file")} in ${printable(output)}. The keys are in cards.out and cards.csv.`,
    ]);
  } catch (error) {
    if (!stop.signal.aborted) throw error;
    printNote("Stopped. Nothing was written.");
    // As a shell reports a process that a signal ended.
    process.exitCode = 128 + Number(stop.signal.reason);
  }
}
