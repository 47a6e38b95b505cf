import { type PhoneReport, startAsPhone } from "../../card/phone/as-phone.js";
import { cardResult, showCard } from "../../card/read/card-text.js";
import { passes, type VerifyOptions, verifyCard } from "../../card/read/verify.js";
import { describeVerification, verificationResult } from "../../card/read/verify-text.js";
import { hasOwnFiles, type OpenFileSystem, openFileSystem } from "../../card/terminal/file-system.js";
import { printable } from "../../errors/diagnostic.js";
import { ExitCode, UsageError } from "../../errors/errors.js";
import { checkFamily } from "../../plan/family.js";
import { layoutForKeys } from "../layout-keys.js";
import { printNote, printResult } from "../print.js";
import { showProgress } from "../progress.js";
import type { StackFlags } from "../stack-options.js";
import type { TerminalOptions } from "../terminal-card.js";
import { dialectOf, optionalTree, treeOf, withFileSystem } from "../terminal-card.js";
import { pinSource } from "../user-keys.js";

export interface VerifyFlags extends TerminalOptions, StackFlags {
  readonly show?: boolean;
  readonly strict?: boolean;
  /** False with `--no-keys`. */
  readonly keys: boolean;
  readonly auth?: boolean;
  readonly asPhone?: boolean;
  readonly languages?: readonly string[];
}

const OUTCOME_WIDTH = "skipped ".length;

function verdictOf({ ok, session }: PhoneReport): string {
  if (session === "GSM") return "A phone would start a GSM session, and no 3G session.";
  if (session === "none") return "A phone would start no session.";
  return ok
    ? "A phone would start a 3G session."
    : "A phone would start a 3G session, but not finish its initialisation.";
}

function phoneLines(report: PhoneReport): string[] {
  const steps = report.steps.flatMap(({ step, outcome, details }) => [
    outcome.padEnd(OUTCOME_WIDTH) + step,
    ...details.map((detail) => printable(`${" ".repeat(OUTCOME_WIDTH)}  ${detail}`)),
  ]);
  return [...steps, verdictOf(report)];
}

async function verifyAsPhone(options: VerifyFlags): Promise<void> {
  const tree = await optionalTree(options);
  const report = await withFileSystem(options, tree, async (card, { system, files }) => {
    if (system === "applet" && !card.simulated) {
      printNote("These are our applet's files. A phone sees them only if the applet is the card's default one.");
    }
    const pin = pinSource(options.pin, await layoutForKeys(files, tree));
    return {
      target: system,
      ...(await startAsPhone(files, { pin, languages: options.languages, confirm: card.confirm })),
    };
  });
  printResult(options, report, () => phoneLines(report));
  if (!report.ok) process.exitCode = ExitCode.INPUT;
}

function settingsFor({ system, assumed }: OpenFileSystem, options: VerifyFlags): VerifyOptions {
  return {
    native: system === "native",
    keys: options.keys && (assumed ? "if-alike" : true),
    adm: options.target !== "installer",
    everyKey: options.strict,
    auth: options.auth,
  };
}

async function verifyStack(layout: string, options: VerifyFlags & { cards: string }): Promise<void> {
  const dialect = await dialectOf(options);
  const { target = dialect && "native", strict, auth, keys, log } = options;
  await (await import("../stack.js")).runStack(layout, options, {
    identity: ["verify", target, dialect, strict, auth, keys],
    log,
    presentsKeys: target !== "applet",
    reachesApplet: !target || target === "applet",
    fresh: { target, dialect },
    async run(card, row, { confirm, onWarnings }) {
      if (dialect) onWarnings?.(checkFamily(await card.reset(), dialect));
      const isSim = !target && (await hasOwnFiles(card));
      const opened = await openFileSystem(card, target === "installer" ? "native" : target);
      // The row's keys belong to one of the two, and must not reach the other.
      if (isSim && opened.system === "applet") {
        throw new UsageError(
          "The card has our applet too.\n  Give --target applet or --target native, to say which files the list is for.",
        );
      }
      // The ICCID has shown that the row is meant for this card.
      const settings = { ...settingsFor({ ...opened, assumed: false }, options), dialect, confirm };
      const verification = await verifyCard(opened.files, row.tree(opened.system), settings);
      return { verification, lines: options.show ? showCard(verification) : [] };
    },
  });
}

export async function verify(options: VerifyFlags): Promise<void> {
  if (options.asPhone) return verifyAsPhone(options);
  if (options.layout === undefined) throw new UsageError("verify needs a layout, unless it has --as-phone.");
  if (options.pin !== undefined || options.languages) {
    throw new UsageError("--pin and --languages go with --as-phone. A comparison takes its keys from the layout.");
  }
  if (options.cards !== undefined) return verifyStack(options.layout, { ...options, cards: options.cards });
  const tree = await treeOf(options.layout, options);
  const dialect = await dialectOf(options);
  const { target, verification } = await withFileSystem(options, tree, async (card, opened) => {
    const onProgress = (done: number, total: number): void => showProgress("Read", done, total);
    const settings = { ...settingsFor(opened, options), dialect, confirm: card.confirm, onProgress };
    return { target: opened.system, verification: await verifyCard(opened.files, tree, settings) };
  });
  const ok = passes(verification, options.strict);
  const result = {
    ok,
    target,
    ...verificationResult(verification),
    tree: options.show ? cardResult(verification) : undefined,
  };
  printResult(options, result, () => [
    ...(options.show ? [...showCard(verification), ""] : []),
    ...describeVerification(verification),
  ]);
  if (!ok) process.exitCode = ExitCode.INPUT;
}
