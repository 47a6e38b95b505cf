import { type Command, InvalidArgumentError, Option } from "commander";
import type { Slice } from "../../batch/run.js";
import { SUBSCRIBER_FORMATS } from "../../batch/subscriber-formats.js";
import { SCRIPT_FORMATS } from "../../targets/formats.js";
import type { BatchFlags } from "../actions/batch.js";
import { jsonOption, setOption, wholeNumber } from "../options.js";
import { addTargetOptions } from "../target-options.js";
import { addWrapOptions } from "../wrap-options.js";

function slice(text: string): Slice {
  const [, first, dash, last] = /^(\d+)(-|\.\.|:)?(\d+)?$/.exec(text) ?? [];
  if (first === undefined) throw new InvalidArgumentError("Give FIRST-LAST, or FIRST- for all from there on.");
  return { first: Number(first), last: dash ? (last === undefined ? undefined : Number(last)) : Number(first) };
}

function words(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((word) => word.trim())];
}

function repeatable(option: Option): Option {
  const check = option.parseArg;
  return option.argParser((text: string, earlier: string[] = []) => [
    ...earlier,
    ...words(text).map((word) => check?.(word, word) ?? word),
  ]);
}

export function defineBatch(program: Command): void {
  const command = program
    .command("batch")
    .description("write a script or profile for each card of a list, with the key files")
    .argument("<layout>", "a layout whose per-card values are parameters")
    .argument("[cards]", "a card list: CSV, TSV, XLSX, or a manufacturer's .inp or .out file")
    .requiredOption("-o, --output <dir>", "a new folder for the batch");
  addTargetOptions(command)
    .addOption(
      repeatable(new Option("--format <format>", "each card's script format (repeatable)").choices(SCRIPT_FORMATS)),
    )
    .option("--iccid <first[-last]>", "in place of a list: a range of ICCIDs, with their check digits")
    .option("--imsi <first[-last]>", "the range's IMSIs")
    .option("--count <cards>", "how many cards the range has", wholeNumber(1, Number.MAX_SAFE_INTEGER))
    .option("--add-check-digit", "the ICCIDs are given without their check digit")
    .addOption(setOption())
    .option("--generate <secrets>", "make what the list lacks: all, pins, puks, adm, k, or parameter names", words)
    .option("--transport-key <file>", "a file with an AES key in hex, which enciphers K and OPc in the key files")
    .option("--rows <first-last>", "only these cards, counting from 1", slice)
    .option("--single", "write one stream in place of a file a card")
    .addOption(
      repeatable(
        new Option("--subscribers <core>", "also write the subscribers for a core network (repeatable)").choices(
          SUBSCRIBER_FORMATS,
        ),
      ),
    )
    .option("--spreadsheet", "also write a CSV that a spreadsheet opens without rounding")
    .option("--encoding <code page>", "the code page of a list that is not Unicode, such as windows-1252")
    .option("--sheet <name>", "the workbook's sheet");
  addWrapOptions(command)
    .addOption(jsonOption())
    .action(async (layout: string, cards: string | undefined, flags: BatchFlags) => {
      await (await import("../actions/batch.js")).batch(layout, cards, flags);
    });
  command.options.find(({ long }) => long === "--embed")?.hideHelp();
}
