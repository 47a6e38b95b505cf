import {
  checkFlashOptions,
  type FlashOptions,
  type FlashResult,
  prepareFlash,
  runFlash,
} from "../../card/flash/flash.js";
import { cardResult, showCard } from "../../card/read/card-text.js";
import { passes } from "../../card/read/verify.js";
import { describeVerification, verificationResult } from "../../card/read/verify-text.js";
import { FILE_SYSTEM_NAMES } from "../../card/terminal/file-system.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { ExitCode } from "../../errors/errors.js";
import type { TargetOptions } from "../../targets/build.js";
import { ReaderError } from "../../transport/pcsc-errors.js";
import type { CardOptions, GpOptions, ViaOption } from "../card-options.js";
import { describeChannel, type GpAccess, gpAccess } from "../gp-access.js";
import { resolveLayout } from "../layout-input.js";
import { withCard } from "../open-card.js";
import type { JsonOption, SetOption } from "../options.js";
import { printDiagnostics, printNote, printResult } from "../print.js";
import { showProgress } from "../progress.js";
import type { StackFlags } from "../stack-options.js";
import type { TargetFlags } from "../target-options.js";
import { targetSettings } from "../target-settings.js";

type Options = CardOptions &
  GpOptions &
  ViaOption &
  TargetFlags &
  SetOption &
  StackFlags &
  JsonOption &
  Pick<FlashOptions, "dryRun" | "replace" | "update" | "strict" | "switchPins"> & { readonly show?: boolean };

type Outcome = FlashResult & { readonly name: string; readonly apdus: number };

function outcomeLines({ found, steps, secureChannel, verification, name, apdus }: Outcome, options: Options): string[] {
  const lines = [found, ...(secureChannel ? [describeChannel(secureChannel)] : [])];
  if (steps.length === 0) lines.push("There is nothing to write.");
  else lines.push(verification ? "Done:" : "Plan:");
  for (const { summary, details = [] } of steps) {
    lines.push(`  ${summary}`, ...details.map((line) => `    ${line}`));
  }
  if (!verification) return [...lines, `Dry run: nothing was written to ${name}.`];
  return [
    ...lines,
    ...(options.show ? ["", ...showCard(verification), ""] : []),
    `Read back ${name}: ${FILE_SYSTEM_NAMES[options.target === "applet" ? "applet" : "native"]}; ${counted(apdus, "APDU")} in all.`,
    ...describeVerification(verification),
  ];
}

async function flashStack(
  layout: string,
  options: Options & { cards: string },
  target: TargetOptions,
  gp: GpAccess,
): Promise<void> {
  const { cards, dryRun, replace, update, strict, switchPins, log = `${cards}.log` } = options;
  const { base: _base, ...choices } = target;
  await (await import("../stack.js")).runStack(layout, options, {
    identity: ["flash", choices, strict, switchPins],
    log: dryRun ? undefined : log,
    writeKeys: target.writeKeys,
    presentsKeys: target.target !== "applet",
    reachesApplet: target.target === "applet",
    gpKeySet: target.target === "native" && !target.iceMenu ? undefined : (options.gpKeyVersion ?? 1),
    fresh: { ...target, flashed: false },
    async run(card, row, talk) {
      const job = await prepareFlash(row.tree(), { ...target, replace, update });
      talk.onWarnings?.(job.warnings);
      const settings = { dryRun, replace, update, strict, switchPins, ...talk };
      const { steps, verification } = await runFlash(card, job, settings, () => gp.manager(card, row.gpKeys));
      const lines = steps.flatMap(({ summary, details = [] }) => [
        summary,
        ...(dryRun ? details.map((line) => `  ${line}`) : []),
      ]);
      return {
        verification,
        lines: [
          ...lines,
          ...(options.show && verification ? showCard(verification) : []),
          ...(dryRun ? ["Dry run: nothing was written."] : []),
        ],
      };
    },
  });
}

export async function flash(layout: string, options: Options): Promise<void> {
  checkFlashOptions(options);
  const target = await targetSettings(options);
  const gp = await gpAccess(options);
  if (options.cards !== undefined) return flashStack(layout, { ...options, cards: options.cards }, target, gp);
  const { tree, warnings } = await resolveLayout(layout, options);
  const { dryRun, replace, update, strict, switchPins } = options;
  const job = await prepareFlash(tree, { ...target, replace, update });
  printDiagnostics([...warnings, ...job.warnings]);

  const outcome = await withCard(options, { ...target, tree, flashed: false }, async (card) => {
    if (target.base && !card.fresh) printNote("--base is not used: flash reads the card itself.");
    const listeners = { confirm: card.confirm, onProgress: showProgress, onWarnings: printDiagnostics };
    const settings = { dryRun, replace, update, strict, switchPins, ...listeners };
    try {
      return {
        ...(await runFlash(card, job, settings, () => gp.manager(card))),
        name: card.name,
        apdus: card.apduCount,
      };
    } catch (error) {
      if (error instanceof ReaderError && !dryRun) error.message += " Then run the same command: it finishes the job.";
      throw error;
    }
  });

  const { found, steps, secureChannel, verification, apdus } = outcome;
  const ok = !verification || passes(verification, strict);
  const result = {
    ok,
    target: options.target,
    dryRun: dryRun === true,
    found,
    steps,
    secureChannel,
    apdus,
    verification: verification && verificationResult(verification),
    files: verification && options.show ? cardResult(verification) : undefined,
    warnings: [...warnings, ...outcome.warnings],
  };
  printResult(options, result, () => outcomeLines(outcome, options).map(printable));
  if (!ok) process.exitCode = ExitCode.INPUT;
}
