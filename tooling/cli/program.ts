import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { withoutSecrets } from "../errors/secrets.js";
import { defineBatch } from "./commands/batch.js";
import { defineBuild } from "./commands/build.js";
import { defineCap } from "./commands/cap.js";
import { defineCard } from "./commands/card.js";
import { defineCatalog } from "./commands/catalog.js";
import { defineFlash } from "./commands/flash.js";
import { defineLayouts } from "./commands/layouts.js";
import { defineMachine } from "./commands/machine.js";
import { defineSim } from "./commands/sim.js";
import { defineTerminal } from "./commands/terminal.js";

/** The headings of `--help`, each with its commands in the order that a user needs them. */
const JOBS: Readonly<Record<string, readonly string[]>> = {
  "Write a layout:": ["init", "check", "catalog", "import", "diff"],
  "Put it on a card:": ["flash", "run", "readers", "doctor"],
  "Read a card:": ["verify", "read", "dump", "ice", "menu", "decode"],
  "Make scripts and profiles for a manufacturer:": ["build", "batch"],
  "Build and test applets:": ["cap", "card", "sim"],
};

const GUIDES = "The guides in docs/guides, which come with the package, go through each job.";

function groupByJob(program: Command): void {
  const names = Object.values(JOBS).flat();
  for (const command of program.commands) {
    const heading = Object.keys(JOBS).find((job) => JOBS[job]?.includes(command.name()));
    if (heading) command.helpGroup(heading);
  }
  (program.commands as Command[]).sort((a, b) => names.indexOf(a.name()) - names.indexOf(b.name()));
  program.commandsGroup("Help:").helpCommand(true).addHelpText("after", `\n${GUIDES}`);
}

/** Commander quotes what it does not understand, and that may be a key, or a flag with one after its `=`. */
function withoutTypedSecrets(message: string): string {
  return message.replace(/(unknown option '[^=\n]*=).*'/, "$1...'").replace(/'.*'/gs, withoutSecrets);
}

/** The files in `commands/` only declare. Each action is imported when it runs, so that `--help` loads nothing else. */
export function createProgram(): Command {
  const program = new Command("uiccsmith")
    .description(
      "Puts files on SIM cards: a layout becomes a CAP file, an install sequence and a personalisation script.",
    )
    .version(manifest.version)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ outputError: (text, write) => write(withoutTypedSecrets(text)) })
    .exitOverride();
  const groups = [
    defineLayouts,
    defineBuild,
    defineFlash,
    defineCard,
    defineMachine,
    defineTerminal,
    defineSim,
    defineBatch,
    defineCap,
    defineCatalog,
  ];
  for (const define of groups) define(program);
  groupByJob(program);
  return program;
}
