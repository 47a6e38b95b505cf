import type { Command } from "commander";
import { addCardOptions, addGpOptions, viaOption } from "../card-options.js";
import { jsonOption, setOption } from "../options.js";
import { addStackOptions } from "../stack-options.js";
import { addTargetOptions } from "../target-options.js";

const CARD_TARGETS = ["applet", "native", "installer"] as const;

export function defineFlash(program: Command): void {
  const flash = program
    .command("flash")
    .description("put a layout on a card, read it back and compare")
    .argument("<layout>", "a YAML, JSON or TypeScript layout");
  addTargetOptions(addCardOptions(flash), CARD_TARGETS)
    .addOption(setOption())
    .option("--dry-run", "look at the card and print the plan; write nothing")
    .option("--replace", "delete an installed instance of the applet, with all its files")
    .option("--update", "write only what differs")
    .option("--switch-pins", "native, installer: enable and disable the card's PINs as the layout has them")
    .option("--strict", "fail if any of the layout is neither applied nor compared")
    .option("--show", "print the tree and its decoded records, as read back");
  addGpOptions(addStackOptions(flash, "LIST.log"))
    .addOption(viaOption())
    .addOption(jsonOption())
    .action(async (layout, options) => (await import("../actions/flash.js")).flash(layout, options));

  const run = program
    .command("run")
    .description("run scripts on a card, and check each status word")
    .argument("<script...>", "APDU scripts, each run after a reset");
  addCardOptions(run).addOption(setOption()).option("--layout <layout>", "what a fresh simulated card holds");
  addGpOptions(addTargetOptions(run, CARD_TARGETS))
    .addOption(jsonOption())
    .action(async (scripts, options) => (await import("../actions/run.js")).run(scripts, options));
}
