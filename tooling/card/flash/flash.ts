import type { Diagnostic } from "../../errors/diagnostic.js";
import { InputError, UsageError } from "../../errors/errors.js";
import { type CardManager, openManager } from "../../globalplatform/manager.js";
import type { ChannelFacts, ChannelOptions } from "../../globalplatform/secure-channel.js";
import { checkFamily, familyOf } from "../../plan/family.js";
import { checkKeysWritable } from "../../plan/write-keys.js";
import type { CardConnection } from "../../script/connection.js";
import { readInstallers, readProgram } from "../../system/programs.js";
import { buildArtifacts, checkTargetOptions, type TargetOptions } from "../../targets/build.js";
import { iceMenuFor } from "../../targets/menu/menu.js";
import type { CardTree } from "../../tree/tree.js";
import type { Verification } from "../read/verify.js";
import type { KeyOptions } from "../terminal/presentation.js";
import { planAppletFlash } from "./applet.js";
import { planNativeFlash } from "./files.js";
import { planWithMenu } from "./menu.js";
import type { FlashContext, FlashPlan, FlashStep } from "./steps.js";

export type { FlashStep };

export interface FlashOptions extends TargetOptions, KeyOptions {
  /** The card manager's keys. None are assumed, and a job that needs no card management needs none. */
  readonly gp?: ChannelOptions;
  /** Deletes an instance of the applet that the card has, with all its files. */
  readonly replace?: boolean;
  /** Writes only what differs from a finished instance. */
  readonly update?: boolean;
  /** Looks and plans, and writes nothing. */
  readonly dryRun?: boolean;
  /** `native` and `installer`: enables and disables the card's PINs as the layout has them. */
  readonly switchPins?: boolean;
  /** Reading back tries every key that can be tried, and not only those that a file needs. */
  readonly strict?: boolean;
  /** Gets what looking at the card gave cause for, before the first write. */
  readonly onWarnings?: (warnings: readonly Diagnostic[]) => void;
  readonly onProgress?: (step: FlashStep["action"] | "verify", done: number, total: number) => void;
}

export interface FlashResult {
  /** What the card held, as a sentence. */
  readonly found: string;
  /** What was done, or would be. None means that the card held the layout already. */
  readonly steps: readonly FlashStep[];
  readonly warnings: readonly Diagnostic[];
  /** Absent when we opened none. */
  readonly secureChannel?: ChannelFacts;
  /** The card as read back. Absent in a dry run. */
  readonly verification?: Verification;
}

/** All that can be made ready without a card, so that a fault in it shows before a card is touched. */
export interface FlashJob {
  readonly tree: CardTree;
  readonly warnings: readonly Diagnostic[];
  plan(context: FlashContext): Promise<FlashPlan>;
}

export function checkFlashOptions({
  target = "applet",
  replace,
  update,
  switchPins,
  secure,
}: Pick<FlashOptions, "secure" | "target" | "replace" | "update" | "switchPins">): void {
  if (target === "esim")
    throw new UsageError("An eSIM profile cannot be flashed: build it, and give it to the vendor.");
  if (replace && update) throw new UsageError("Give --replace or --update, not both.");
  if (secure && update) {
    throw new UsageError(
      "--update writes single files under the ADM key, and not through a secure channel.\n  Give --replace, or leave out --secure.",
    );
  }
  if (switchPins && target === "applet") {
    throw new UsageError("--switch-pins goes with --target native or installer. The applet gets its PINs as they are.");
  }
  if (replace && target !== "applet") {
    throw new UsageError(`--replace goes with --target applet: the ${target} target never deletes a card's own files.`);
  }
}

/** A job for a SIM's own files, which first holds the card's ATR against the dialect. */
function simJob(tree: CardTree, { dialect, writeKeys, iceMenu }: FlashOptions, planFiles: FlashJob["plan"]): FlashJob {
  if (writeKeys && dialect) checkKeysWritable(tree, dialect);
  const menu = iceMenu && iceMenuFor(tree, readProgram("ice-menu"));
  const planFor: FlashJob["plan"] = menu ? (context) => planWithMenu(context, menu, planFiles) : planFiles;
  return {
    tree,
    warnings: menu ? menu.warnings : [],
    async plan(context): Promise<FlashPlan> {
      const atr = await context.card.reset();
      const hints = checkFamily(atr, dialect);
      if (writeKeys) checkKeysWritable(tree, dialect, familyOf(atr));
      const plan = await planFor(context).catch((error: unknown) => {
        throw error instanceof InputError && hints.length > 0
          ? new InputError([...hints, ...error.diagnostics])
          : error;
      });
      return { ...plan, warnings: [...hints, ...plan.warnings] };
    },
  };
}

export async function prepareFlash(tree: CardTree, options: FlashOptions): Promise<FlashJob> {
  checkTargetOptions(options);
  checkFlashOptions(options);
  const { target = "applet" } = options;
  if (target === "native") return simJob(tree, options, (context) => planNativeFlash(context, options));
  if (target === "installer") {
    const [{ planInstallerFlash }, programs] = [await import("./installer.js"), readInstallers()];
    return simJob(tree, options, (context) => planInstallerFlash(context, programs, options));
  }
  const { installation, perso, warnings } = await buildArtifacts(tree, options);
  if (!installation) throw new RangeError("the applet target gave no installation");
  const plan: FlashJob["plan"] = (context) => planAppletFlash(context, { installation, perso, secure: options.secure });
  return { tree, warnings, plan };
}

async function readBack(plan: FlashPlan, { onProgress }: FlashOptions): Promise<Verification> {
  const verification = await plan.readBack((done, total) => onProgress?.("verify", done, total));
  const tried = plan.triedKeys ?? [];
  const uncomparedKeys = verification.uncomparedKeys.filter((name) => !tried.includes(name));
  return { ...verification, uncomparedKeys, keysApplied: plan.setsKeys };
}

/** Looks, writes and reads back. `manage` gives the card manager, ours or another program. */
export async function runFlash(
  card: CardConnection,
  job: FlashJob,
  options: FlashOptions,
  manage: () => Promise<CardManager>,
): Promise<FlashResult> {
  const { replace, update, dryRun, strict, switchPins, confirm, onProgress } = options;
  let secureChannel: ChannelFacts | undefined;
  const open = async (): Promise<CardManager> => {
    const manager = await manage();
    secureChannel = manager.facts;
    return manager;
  };
  const settings = { replace, update, dryRun, strict, switchPins, confirm };
  const plan = await job.plan({ ...settings, card, tree: job.tree, openManager: open });
  options.onWarnings?.(plan.warnings);
  for (const step of dryRun ? [] : plan.steps) {
    onProgress?.(step.action, 0, 1);
    await step.run((done, total) => onProgress?.(step.action, done, total));
  }
  const verification = dryRun ? undefined : await readBack(plan, options);
  const steps = plan.steps.map(({ action, summary, details }) => ({ action, summary, details }));
  return { found: plan.found, steps, warnings: [...job.warnings, ...plan.warnings], secureChannel, verification };
}

/**
 * Puts a tree on a card and reads it back. It looks before it writes, tries each key once, and sends no command twice.
 * After an interruption, call it again: it finishes the job. A card that differs afterwards is in `verification`.
 */
export async function flashCard(
  card: CardConnection,
  tree: CardTree,
  options: FlashOptions = {},
): Promise<FlashResult> {
  const job = await prepareFlash(tree, options);
  await card.reset();
  return runFlash(card, job, options, async () => {
    if (!options.gp)
      throw new UsageError(
        "The card manager needs the card's GlobalPlatform keys, and none are given.\n  Give them in the option `gp`.",
      );
    return openManager(card, options.gp);
  });
}
