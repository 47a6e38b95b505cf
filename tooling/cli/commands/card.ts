import type { Command } from "commander";
import { addCardOptions, addGpOptions, aidArgument, viaOption } from "../card-options.js";
import { jsonOption } from "../options.js";
import { defineInstall } from "./card-install.js";

export function defineCard(program: Command): void {
  const card = program.command("card").description("install, list or delete a card's applets and packages");
  const managed = (command: Command): Command =>
    addGpOptions(addCardOptions(command)).addOption(viaOption()).addOption(jsonOption());

  defineInstall(card, managed);

  managed(card.command("list").description("list the card's applets and packages")).action(async (options) =>
    (await import("../actions/card.js")).listCard(options),
  );

  managed(card.command("delete").description("delete an applet or a package"))
    .argument("<aid>", "its AID, in hex", aidArgument)
    .option("--with-applets", "delete a package's applets with it")
    .action(async (aid, options) => (await import("../actions/card.js")).deleteFromCard(aid, options));
}
