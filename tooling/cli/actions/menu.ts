import { createInterface } from "node:readline";
import type { PhoneFeature } from "../../card/toolkit/features.js";
import { ToolkitPhone } from "../../card/toolkit/phone.js";
import type { Screen } from "../../card/toolkit/proactive.js";
import { describeScreen } from "../../card/toolkit/screen-text.js";
import { printable } from "../../errors/diagnostic.js";
import { CodingError, ExitCode, InputError, UsageError } from "../../errors/errors.js";
import { StatusError } from "../../script/send.js";
import { Sw } from "../../script/status.js";
import type { CardOptions } from "../card-options.js";
import { withCard } from "../open-card.js";
import type { SetOption } from "../options.js";
import { printNote } from "../print.js";
import { optionalTree, requireFiles } from "../terminal-card.js";

export interface MenuFlags extends CardOptions, SetOption {
  readonly layout?: string;
  readonly lacks?: readonly PhoneFeature[];
}

const CURE = "Flash a SIM with --target native or installer and --ice-menu, or install a toolkit applet on one.";
const NO_TOOLKIT: readonly number[] = [Sw.INS_NOT_SUPPORTED, Sw.CLA_NOT_SUPPORTED];
const YES_OR_NO = "y, n, or q to quit";
const PROMPTS: Readonly<Record<Screen["kind"], string>> = {
  menu: "a number, or q to quit",
  list: "a number, b for back, or q to quit",
  text: "Enter for OK, b for back, or q to quit",
  input: "your answer, or /b for back, or /q to quit",
  question: YES_OR_NO,
  call: YES_OR_NO,
  browser: YES_OR_NO,
};

function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

/** Returns false when the user quits. */
async function obey(phone: ToolkitPhone, line: string): Promise<boolean> {
  const { screen } = phone;
  const key = screen.kind === "input" ? /^\/([bq])$/.exec(line)?.[1] : line.trim().toLowerCase();
  if (key === "q") return false;
  if (key === undefined) await phone.type(line);
  else if (key === "b" && screen.kind !== "menu") await phone.back();
  else if ("items" in screen && /^\d+$/.test(key)) await phone.choose(Number(key));
  else if (screen.kind === "text" && key === "") await phone.ok();
  else if (PROMPTS[screen.kind] === YES_OR_NO && key === "n") await phone.decline();
  else if (PROMPTS[screen.kind] === YES_OR_NO && key === "y") {
    if (screen.kind === "call") print([`A phone would now call ${screen.number}.`]);
    if (screen.kind === "browser") print([`A phone would now open ${printable(screen.url)}.`]);
    await phone.ok();
  } else throw new UsageError(`Give ${PROMPTS[screen.kind]}.`);
  return true;
}

/** A person is asked again after a wrong choice. A script's later lines would miss their screens, so it ends there. */
async function converse(phone: ToolkitPhone): Promise<void> {
  const reader = createInterface({ input: process.stdin });
  const lines = reader[Symbol.asyncIterator]();
  try {
    for (let goesOn = true; goesOn; ) {
      print(["", ...describeScreen(phone.screen)]);
      if (process.stdin.isTTY) process.stderr.write(`(${PROMPTS[phone.screen.kind]}) `);
      const { done, value } = await lines.next();
      try {
        goesOn = !done && (await obey(phone, value));
      } catch (error) {
        if (!(error instanceof UsageError || error instanceof CodingError)) throw error;
        printNote(printable(error.message));
        goesOn = process.stdin.isTTY;
        if (!goesOn) process.exitCode = ExitCode.INPUT;
      }
    }
  } finally {
    reader.close();
  }
  await phone.end();
}

export async function menu(options: MenuFlags): Promise<void> {
  const tree = await optionalTree(options);
  requireFiles(options, tree);
  await withCard(options, { tree, target: "native", iceMenu: true }, async (card) => {
    if (card.fresh) printNote("The simulated card is fresh, so it was first flashed with the layout and the ICE menu.");
    const phone = await ToolkitPhone.start(card, options).catch((error: unknown) => {
      if (!(error instanceof StatusError && NO_TOOLKIT.includes(error.sw))) throw error;
      throw new StatusError(error.purpose, error.sw, `The card has no toolkit. ${CURE}`);
    });
    if (phone.screen.kind === "menu" && phone.items.length === 0) {
      throw new InputError({ message: "The card offers no toolkit menu.", cure: CURE });
    }
    await converse(phone);
  });
}
