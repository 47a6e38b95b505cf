import { type Command, InvalidArgumentError, Option } from "commander";
import { PHONE_FEATURES, type PhoneFeature } from "../../card/toolkit/features.js";
import type { DumpFlags } from "../actions/dump.js";
import type { IceFlags } from "../actions/ice.js";
import type { MenuFlags } from "../actions/menu.js";
import type { VerifyFlags } from "../actions/verify.js";
import { addCardOptions } from "../card-options.js";
import { jsonOption, setOption } from "../options.js";
import { addStackOptions } from "../stack-options.js";
import { dialectOption } from "../target-options.js";
import type { TerminalOptions } from "../terminal-card.js";

function languageList(text: string): string[] {
  const codes = text.split(",").map((code) => code.trim().toLowerCase());
  if (codes.every((code) => /^[a-z]{2}$/.test(code))) return codes;
  throw new InvalidArgumentError("Give two-letter codes of ISO 639, such as fr,en.");
}

function fileIdentifier(text: string): number {
  if (/^[\da-f]{4}$/i.test(text)) return Number.parseInt(text, 16);
  throw new InvalidArgumentError("Give four hex digits, such as 5F1E.");
}

function addTerminalOptions(command: Command): Command {
  const target = new Option(
    "--target <target>",
    "where the files live (default: our applet if the card has it, else native)",
  );
  return addCardOptions(command)
    .addOption(target.choices(["applet", "native", "installer"]))
    .addOption(setOption())
    .addOption(jsonOption());
}

function pinOption(): Option {
  return new Option("--pin <digits>", "the PIN; UICCSMITH_PIN1 keeps it off the command line");
}

function layoutOption(): Option {
  return new Option("--layout <layout>", "a layout that gives the card's keys, and what a fresh simulated card holds");
}

function defineIce(program: Command): void {
  const ice = program.command("ice").description("do what a phone's ICE menu does");
  const verbs = [
    ["show", "show the ICE information, with no PIN"],
    ["hide", "hide the ICE information and keep it"],
    ["unhide", "make hidden ICE information readable again"],
  ] as const;
  for (const [verb, description] of verbs) {
    const command = addTerminalOptions(ice.command(verb).description(description))
      .addOption(layoutOption())
      .option(
        "--draft-df <fid>",
        "the identifier of the draft's DF_ICE (default: the layout's, or 5F1E)",
        fileIdentifier,
      );
    if (verb !== "show") command.addOption(pinOption());
    command.action(async (options: IceFlags) => (await import("../actions/ice.js")).ice(verb, options));
  }
}

function featureList(text: string): PhoneFeature[] {
  const names = text.split(",").map((name) => PHONE_FEATURES.find((known) => known === name.trim().toLowerCase()));
  if (names.every((name) => name !== undefined)) return names;
  throw new InvalidArgumentError(`Give some of ${PHONE_FEATURES.join(", ")}.`);
}

function defineMenu(program: Command): void {
  addCardOptions(program.command("menu").description("play a phone: show a card's toolkit menus and take choices"))
    .option("--layout <layout>", "what a fresh simulated card holds, with the ICE menu")
    .addOption(setOption())
    .option("--lacks <features>", `what the phone cannot do: ${PHONE_FEATURES.join(", ")}`, featureList)
    .action(async (options: MenuFlags) => (await import("../actions/menu.js")).menu(options));
}

export function defineTerminal(program: Command): void {
  const forComparing = ["show", "strict", "keys", "auth", "cards"];
  addStackOptions(
    addTerminalOptions(
      program.command("verify").description("compare a card with a layout, or start it as a phone does"),
    ),
    "none",
  )
    .argument("[layout]", "the layout; optional with --as-phone")
    .option("--show", "also print the card's tree with its decoded records")
    .option("--strict", "try every key, and fail if any of the layout is neither applied nor compared")
    .addOption(new Option("--auth", "native: try K and OPc, and report the card's sequence number").conflicts("keys"))
    .addOption(dialectOption("native"))
    .option("--no-keys", "present no PIN or ADM key, and compare only what is open")
    .addOption(new Option("--as-phone", "run the USIM initialisation and report each step").conflicts(forComparing))
    .addOption(pinOption())
    .option("--languages <codes>", "with --as-phone: the phone's languages, its default first", languageList)
    .action(async (layout: string | undefined, options: VerifyFlags) => {
      await (await import("../actions/verify.js")).verify({ ...options, layout });
    });

  addTerminalOptions(program.command("read").description("print one file of a card, decoded"))
    .argument("<file>", "a name such as ICCID or TELECOM.ICE_DN, or a path such as USIM/6F07")
    .addOption(layoutOption())
    .addOption(dialectOption("native"))
    .addOption(pinOption())
    .action(async (file: string, options: TerminalOptions) => (await import("../actions/read.js")).read(file, options));

  const scan = new Option("--scan <depth>", "which identifiers to try on a native card");
  addTerminalOptions(program.command("dump").description("read a card into a layout"))
    .option("-o, --output <layout>", "the file to write (default: standard output)")
    .option("--force", "overwrite that file")
    .addOption(scan.choices(["standard", "full"]).default("standard"))
    .addOption(layoutOption())
    .addOption(dialectOption("native"))
    .addOption(pinOption())
    .action(async (options: DumpFlags) => (await import("../actions/dump.js")).dump(options));

  defineIce(program);
  defineMenu(program);
}
