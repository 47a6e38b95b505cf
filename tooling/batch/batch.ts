import type { Diagnostic } from "../errors/diagnostic.js";
import { UsageError } from "../errors/errors.js";
import type { Layout, Parameter } from "../layout/layout.js";
import { manifestFile } from "../system/manifest.js";
import type { TargetName } from "../targets/artifacts.js";
import { artifactBuilder, securedOptions, type TargetOptions } from "../targets/build.js";
import { formatsWith, type ScriptFormat } from "../targets/formats.js";
import { columnTests, planSources, type SourceOptions } from "./columns.js";
import { withFileKeys } from "./file-keys.js";
import { ListFindings } from "./findings.js";
import { Folder } from "./folder.js";
import { fileChunks } from "./list/file.js";
import type { CardList } from "./list/list.js";
import { type CardRanges, rangeList } from "./list/range.js";
import { hasRole } from "./names.js";
import { Run, type Slice, type Tally } from "./run.js";
import { parametersToGenerate } from "./secrets.js";
import { SUBSCRIBER_FORMATS, type SubscriberFormat } from "./subscriber-formats.js";
import { TransportKey } from "./transport-key.js";
import type { BatchWrapOptions } from "./wrapping.js";

export interface BatchOptions extends TargetOptions, SourceOptions {
  /** The path of a card list, or ranges. */
  readonly cards: string | CardRanges;
  /** A folder that does not exist yet, or is empty. */
  readonly output: string;
  /** `apdu` unless given. */
  readonly formats?: readonly ScriptFormat[];
  /** Writes one stream in place of a file a card. */
  readonly single?: boolean;
  readonly rows?: Slice;
  /** An AES key under which the key files hold K and OPc. */
  readonly transportKey?: Uint8Array;
  /** Writes the CSV once more, in a form that a spreadsheet opens without rounding. */
  readonly spreadsheet?: boolean;
  /** The core networks to write the subscribers for. */
  readonly subscribers?: readonly SubscriberFormat[];
  /** Gives each card one script that installs and personalises it, encrypted ahead of time. */
  readonly wrap?: BatchWrapOptions;
  /** The code page of a list that is not Unicode. */
  readonly encoding?: string;
  /** The sheet of a workbook. */
  readonly sheet?: string;
  /** Stops the batch and leaves nothing behind. */
  readonly signal?: AbortSignal;
}

export interface BatchResult extends Tally {
  readonly target: TargetName;
  /** How many files the manifest lists. */
  readonly files: number;
  readonly warnings: readonly Diagnostic[];
}

/** A SIM keeps the keys of its maker, but for those that `--write-keys` replaces. */
function isMakersKey(parameter: Parameter, { target, writeKeys }: BatchOptions): boolean {
  const isWritten = writeKeys && (hasRole(parameter, "k") || hasRole(parameter, "opc"));
  return isSim(target) && !isWritten;
}

function isSim(target: TargetName | undefined): boolean {
  return target === "native" || target === "installer";
}

function checkGenerated(layout: Layout, options: BatchOptions): void {
  const { target, generate = [], writeKeys } = options;
  if (generate.length === 0 || !isSim(target)) return;
  if (!writeKeys) {
    throw new UsageError(
      `The ${target} target sets no keys: the cards keep those of their maker.\n  List them in columns, and leave out --generate. K and OPc can be generated with --write-keys.`,
    );
  }
  if (![...parametersToGenerate(layout.parameters, generate)].some((one) => isMakersKey(one, options))) return;
  throw new UsageError("--write-keys sets no PIN or ADM key.\n  List those in columns, and give --generate k,opc.");
}

function checkOptions({ embed, single, rows, subscribers }: BatchOptions, formats: readonly ScriptFormat[]): void {
  if (embed)
    throw new UsageError("--embed would need a CAP file for each card.\n  Leave it out, or run build for each.");
  if (subscribers?.some((format) => !SUBSCRIBER_FORMATS.includes(format))) {
    throw new UsageError(`--subscribers takes ${SUBSCRIBER_FORMATS.join(", ")}.`);
  }
  if (single && formats.some((format) => format !== "apdu")) {
    throw new UsageError(
      `--single goes with --format apdu only: another tool would run every card's script on one card, and block its keys.\n  For a factory, give build's ${formatsWith(({ template }) => template)} template together with the batch's cards.out.`,
    );
  }
  if (rows && !(Number.isInteger(rows.first) && rows.first >= 1 && (rows.last ?? rows.first) >= rows.first)) {
    throw new UsageError("--rows takes FIRST-LAST, counting cards from 1.");
  }
}

async function openList(layout: Layout, options: BatchOptions, chunks: AsyncIterable<Uint8Array>): Promise<CardList> {
  const { cards, encoding, sheet, addCheckDigit } = options;
  if (typeof cards !== "string") return rangeList(cards, addCheckDigit);
  const { readCardList } = await import("./list/read.js");
  return readCardList(chunks, cards, { ...columnTests(layout), encoding, sheet, addCheckDigit });
}

/** Writes each card's script or profile, the key files and a manifest: all of them, or nothing. */
export async function runBatch(given: Layout, options: BatchOptions): Promise<BatchResult> {
  const layout = withFileKeys(given);
  const { cards, target = "applet", rows, signal, wrap } = options;
  const formats: ScriptFormat[] = options.formats?.length ? [...new Set(options.formats)] : ["apdu"];
  checkOptions(options, formats);
  checkGenerated(layout, options);
  const transportKey = options.transportKey && new TransportKey(options.transportKey);
  const build = await artifactBuilder(wrap ? securedOptions(options) : options);
  const chunks = fileChunks(typeof cards === "string" ? cards : "");
  let folder: Folder | undefined;
  let list: CardList | undefined;
  try {
    list = await openList(layout, options, chunks);
    const findings = new ListFindings(list);
    const wrapping = wrap && new (await import("./wrapping.js")).Wrapping(wrap, layout, list.header.cells);
    for (const warning of wrapping?.warnings ?? []) findings.note(warning);
    const isHeld = (parameter: Parameter): boolean => wrapping?.isKey(parameter) || isMakersKey(parameter, options);
    const plan = planSources(wrapping?.layout ?? layout, list, options, findings, isHeld);
    folder = new Folder(options.output);
    const settings = { ...options, layout, build, formats, transportKey, wrapping, order: list.order };
    const run = new Run(settings, list, plan, findings, folder);
    const tally = await run.complete();
    signal?.throwIfAborted();
    const first = rows?.first ?? 1;
    const facts = {
      target,
      ...tally,
      rows: { first, last: first + tally.cards - 1 },
      generated: plan.sources
        .filter((source) => source.generate && source !== plan.derivation?.opc)
        .map(({ parameter }) => parameter.name),
      transportKey: transportKey?.label,
      wrapped: wrap && { protocol: wrap.protocol },
    };
    await folder.commit(String(manifestFile("batch", facts, []).content), ({ files, ...all }) =>
      run.signOff({ files, batch: { ...tally, ...all } }),
    );
    return { target, ...tally, files: folder.fileCount, warnings: findings.warnings };
  } catch (error) {
    await folder?.discard();
    throw folder ? folder.explain(error) : error;
  } finally {
    list?.close?.();
    await chunks.return(undefined);
  }
}
