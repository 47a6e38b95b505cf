import { CardLog, type LogEntry } from "../batch/stack/log.js";
import { readStack, type Stack, type StackCard } from "../batch/stack/stack.js";
import { type StackResult, Tally } from "../batch/stack/tally.js";
import { TransportKey } from "../batch/transport-key.js";
import type { FlashOptions } from "../card/flash/flash.js";
import { passes, type Verification } from "../card/read/verify.js";
import { describeVerification } from "../card/read/verify-text.js";
import { readIccid } from "../card/terminal/iccid.js";
import { type Confirm, KeyError } from "../card/terminal/presentation.js";
import { ICCID } from "../catalog/coders/identity.js";
import { decodeBcd, encodeBcd } from "../codec/bcd.js";
import { Scope } from "../codec/scope.js";
import { counted } from "../errors/counted.js";
import { type Diagnostic, formatDiagnostic, printable } from "../errors/diagnostic.js";
import { ExitCode, UiccsmithError, UsageError } from "../errors/errors.js";
import { iccidOf } from "../plan/identity.js";
import { EXPECT_SUCCESS } from "../script/script.js";
import { isAccepted } from "../script/status.js";
import { selectApplet } from "../script/uicc-commands.js";
import { STOP_SIGNALS } from "../system/staging.js";
import { Aid } from "../targets/aids.js";
import { ReaderError } from "../transport/pcsc-errors.js";
import type { CardOptions } from "./card-options.js";
import { type Destination, keyValues, loadWithKeys } from "./layout-input.js";
import { type FreshCard, isSimulated, type OpenCard, splitCardName, withCard } from "./open-card.js";
import type { JsonOption, SetOption } from "./options.js";
import { parameterValues } from "./parameters.js";
import { printDiagnostics, printNote, printResult } from "./print.js";
import type { StackFlags } from "./stack-options.js";
import { readTransportKey } from "./transport-key.js";

type Options = CardOptions &
  SetOption &
  JsonOption &
  Destination &
  StackFlags & { readonly cards: string; readonly strict?: boolean; readonly dryRun?: boolean };

/** What `flash` or `verify` does to each card of a stack. */
export interface StackJob {
  /** All that the options say of the job. A card that the log has for another identity is not done. */
  readonly identity: unknown;
  readonly log?: string;
  readonly writeKeys?: boolean;
  readonly presentsKeys: boolean;
  /** The job may be for our applet, so the ICCID there can name the row. */
  readonly reachesApplet: boolean;
  readonly gpKeySet?: number;
  /** What a fresh simulated card holds, besides the tree of its row. */
  readonly fresh: FreshCard;
  /** The card is just reset. A dry run has no verification. */
  run(
    card: OpenCard,
    row: StackCard,
    talk: Pick<FlashOptions, "confirm" | "onWarnings">,
  ): Promise<{ verification?: Verification; lines?: readonly string[] }>;
}

const MAX_NAMED = 20;

/** Whether a key may have lost a try. No error class singles out a card manager's refusal, so every refusal counts. */
function spentTry(error: UiccsmithError): boolean {
  return error instanceof KeyError ? error.failure === "wrong" : error.exitCode === ExitCode.ENVIRONMENT;
}

function named(title: string, iccids: readonly string[]): string[] {
  const more = iccids.length > MAX_NAMED ? [`  and ${iccids.length - MAX_NAMED} more, which --json lists`] : [];
  return iccids.length === 0 ? [] : [`${title}:`, ...iccids.slice(0, MAX_NAMED).map((iccid) => `  ${iccid}`), ...more];
}

function summaryLines(
  { listed, done, failed, missing, unlisted }: StackResult,
  log?: string,
  dryRun?: boolean,
): string[] {
  const end = dryRun ? "planned. Dry run: nothing was written" : "done";
  return [
    ...named("Failed", failed),
    ...named("Missing", missing),
    ...named("Not in the list", unlisted),
    `${done.length} of ${counted(listed, "card")} ${end}.${log === undefined ? "" : ` The log is ${printable(log)}.`}`,
  ];
}

/** One run through a stack, in which several readers may work at once. */
class StackRun {
  readonly entries: LogEntry[] = [];
  private readonly said = new Set<string>();
  /** The cards that have refused a key. Putting one in again must not cost it another try. */
  private readonly refusing = new Map<string, string>();
  private question: Promise<unknown> = Promise.resolve();
  private insertions = 0;

  constructor(
    private readonly stack: Stack,
    readonly tally: Tally,
    private readonly job: StackJob,
    private readonly options: Options,
  ) {}

  /** A fresh simulated card is the list's first that is still to do, unless a base says which it is. */
  async simulated(): Promise<void> {
    const { base, target = "applet", flashed } = this.job.fresh;
    const own = base && iccidOf(base.tree)?.content;
    const { missing, done } = this.tally.result;
    const row = this.stack.cards.get((own && new Scope().attempt(() => decodeBcd(own))) ?? missing[0] ?? done[0] ?? "");
    const iccid = own ?? (row && encodeBcd(row.iccid, ICCID.length));
    const fresh = {
      ...this.job.fresh,
      // Before it has our applet, only a SIM can show an ICCID.
      target: target === "applet" && flashed === false ? ("native" as const) : target,
      tree: row?.tree(target === "applet" ? "applet" : "native"),
      iccid,
    };
    this.report(await withCard(this.options, fresh, (card) => this.serve(card, true)));
  }

  async inReader(reader: string): Promise<void> {
    const { trace } = this.options;
    const options = { ...this.options, card: `pcsc:${reader}`, trace: trace && `${trace}.${++this.insertions}` };
    const entry = await withCard(options, {}, (card) => this.serve(card, false)).catch((error: unknown): LogEntry => {
      if (!(error instanceof ReaderError)) throw error;
      return { outcome: "interrupted", message: error.message };
    });
    this.report(entry, ` in "${printable(reader)}"`);
    const { open } = this.tally;
    if (open > 0) printNote(`Take it out and insert the next card: ${open} to go. Ctrl-C stops.`);
  }

  /** `alone` says that this is the run's only card, whose failure then gives the exit code. */
  private async serve(card: OpenCard, alone: boolean): Promise<LogEntry> {
    const iccid = await this.identify(card);
    const row = this.stack.cards.get(iccid ?? "");
    if (!row) {
      const what = iccid === undefined ? "It shows no ICCID" : "It is not in the list";
      return { iccid, outcome: "unlisted", message: `${what}, so it got no key and no write.` };
    }
    const refusal = this.refusing.get(row.iccid);
    if (refusal) return { iccid, outcome: "failed", message: `It was not tried again. ${refusal}` };
    try {
      await card.reset();
      const talk = { confirm: this.inTurn(card.confirm, row.iccid), onWarnings: this.warn.bind(this) };
      const { verification, lines = [] } = await this.job.run(card, row, talk);
      const message = [...lines, ...(verification ? describeVerification(verification) : [])].join("\n");
      if (verification?.hasWrongKey) this.refusing.set(row.iccid, "It has refused a key.");
      return {
        iccid,
        outcome: !verification || passes(verification, this.options.strict) ? "done" : "failed",
        message,
      };
    } catch (error) {
      // Wrong usage would fail every card alike.
      if (!(error instanceof UiccsmithError) || error instanceof UsageError) throw error;
      if (error instanceof ReaderError)
        return { iccid, outcome: "interrupted", message: `${error.message} Insert it again.` };
      if (spentTry(error)) {
        this.refusing.set(row.iccid, error.message);
      }
      if (alone) process.exitCode = error.exitCode;
      return { iccid, outcome: "failed", message: error.message };
    }
  }

  /** The card's own ICCID, unless only the one inside our applet is in the list. */
  private async identify(card: OpenCard): Promise<string | undefined> {
    const own = await readIccid(card);
    if (!this.job.reachesApplet || this.stack.cards.has(own ?? "")) return own;
    const { sw } = await card.transmit(selectApplet(Aid.APPLET, "the applet").apdu);
    const inside = isAccepted(sw, EXPECT_SUCCESS) ? await readIccid(card) : undefined;
    return this.stack.cards.has(inside ?? "") ? inside : (own ?? inside);
  }

  /** Two readers never ask at once. */
  private inTurn(confirm: Confirm, iccid: string): Confirm {
    return (question) => {
      const answer = this.question.then(() => confirm(`${iccid}: ${question}`));
      this.question = answer;
      return answer;
    };
  }

  /** Most warnings are the same for every card. */
  private warn(warnings: readonly Diagnostic[]): void {
    printDiagnostics(warnings.filter((warning) => !this.said.has(formatDiagnostic(warning))));
    for (const warning of warnings) this.said.add(formatDiagnostic(warning));
  }

  private report(entry: LogEntry, where = ""): void {
    const { iccid = "The card", outcome, message = "" } = entry;
    this.tally.note(entry);
    this.entries.push(entry);
    const word = outcome === "done" && this.options.dryRun ? "planned" : outcome;
    const lines = [`${iccid}${where}: ${word}`, ...message.split("\n").map((line) => `  ${printable(line)}`)];
    (this.options.json ? process.stderr : process.stdout).write(`${lines.join("\n")}\n`);
  }
}

/** The first signal lets the cards in hand be finished, and a second one ends the process. */
async function serveReaders(run: StackRun, wanted: string | undefined): Promise<void> {
  let stopped = false;
  const stop = (): void => {
    stopped = true;
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    const { watchReaders } = await import("../transport/pcsc-watch.js");
    printNote(`Insert a card: ${run.tally.open} to go. Ctrl-C stops.`);
    await watchReaders({
      wanted,
      isOver: () => stopped || run.tally.open === 0,
      onCard: (reader) => run.inReader(reader),
    });
  } finally {
    stop();
  }
}

/** Does a job on each card of `--cards` that is put in a reader, or on the one simulated card. */
export async function runStack(layout: string, options: Options, job: StackJob): Promise<void> {
  const { encoding, sheet } = options;
  const transportKey =
    options.transportKey === undefined ? undefined : new TransportKey(readTransportKey(options.transportKey));
  const stack = await readStack(
    (keys) => loadWithKeys(layout, options, keys),
    options.cards,
    (loaded) => {
      const values = parameterValues(options);
      return { ...job, encoding, sheet, transportKey, values, fallbacks: keyValues(loaded, values) };
    },
  );
  printDiagnostics(stack.warnings);
  // What a simulated card got says nothing of the real one.
  const tally = new Tally(
    stack,
    [job.identity, isSimulated(options)],
    job.log === undefined ? undefined : new CardLog(job.log),
  );
  const run = new StackRun(stack, tally, job, options);
  if (isSimulated(options)) await run.simulated();
  else if (tally.open > 0) await serveReaders(run, splitCardName(options.card)[1]);
  else printNote("The log has every card done. Remove it, or give another --log, to go through them again.");
  const { result } = tally;
  const ok = isSimulated(options) ? run.entries[0]?.outcome === "done" : result.done.length === result.listed;
  // Readers of this JSON find a dry run's cards under `done`, so they stay there too.
  const plan = options.dryRun && { dryRun: true, planned: result.done };
  printResult(options, { ok, ...result, ...plan, log: job.log, cards: run.entries }, () =>
    summaryLines(result, job.log, options.dryRun),
  );
  if (!ok) process.exitCode ||= ExitCode.INPUT;
}
