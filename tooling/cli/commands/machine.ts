import type { Command } from "commander";
import { jsonOption } from "../options.js";

/** The commands that look at this machine, and at no card's content. */
export function defineMachine(program: Command): void {
  program
    .command("readers")
    .description("list the PC/SC readers and their cards")
    .addOption(jsonOption())
    .action(async (options) => (await import("../actions/readers.js")).readers(options));

  program
    .command("doctor")
    .description("check what each job needs on this machine")
    .addOption(jsonOption())
    .action(async (options) => (await import("../actions/doctor.js")).doctor(options));
}
