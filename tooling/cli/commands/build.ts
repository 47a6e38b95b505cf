import { type Command, InvalidArgumentError } from "commander";
import { SCRIPT_FORMATS, type ScriptFormat } from "../../targets/formats.js";
import { jsonOption, setOption } from "../options.js";
import { addTargetOptions } from "../target-options.js";
import { addWrapOptions, diversificationDataOption } from "../wrap-options.js";

function addFormat(text: string, earlier: readonly ScriptFormat[] = []): ScriptFormat[] {
  const format = SCRIPT_FORMATS.find((name) => name === text.toLowerCase());
  if (format) return [...earlier, format];
  throw new InvalidArgumentError(`Allowed choices are ${SCRIPT_FORMATS.join(", ")}.`);
}

export function defineBuild(program: Command): void {
  const build = program
    .command("build")
    .description("write a layout's CAP file, scripts, manifest and report")
    .argument("<layout>", "a YAML, JSON or TypeScript layout")
    .requiredOption("-o, --output <dir>", "the folder to write to");
  addTargetOptions(build)
    .option(
      "--format <format>",
      `also write the scripts for another tool (repeatable): ${SCRIPT_FORMATS.join(", ")}`,
      addFormat,
    )
    .addOption(setOption());
  addWrapOptions(build)
    .addOption(diversificationDataOption())
    .addOption(jsonOption())
    .action(async (layout, options) => (await import("../actions/build.js")).build(layout, options));
}
