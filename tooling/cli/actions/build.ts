import { join } from "node:path";
import { counted } from "../../errors/counted.js";
import { type Diagnostic, printable } from "../../errors/diagnostic.js";
import { buildFiles } from "../../report/build-files.js";
import { manifestEntry } from "../../system/manifest.js";
import { buildArtifacts, securedOptions } from "../../targets/build.js";
import type { ScriptFormat } from "../../targets/formats.js";
import { sizeOfTree } from "../../tree/size.js";
import { writeBuild } from "../build-folder.js";
import { resolveLayout } from "../layout-input.js";
import type { JsonOption, SetOption } from "../options.js";
import { printDiagnostics, printResult } from "../print.js";
import type { TargetFlags } from "../target-options.js";
import { targetSettings } from "../target-settings.js";
import { asksForWrapping, type WrapFlags } from "../wrap-flags.js";

type Options = TargetFlags &
  WrapFlags &
  SetOption &
  JsonOption & { readonly output: string; readonly format?: readonly ScriptFormat[] };

function leftOver(file: string): Diagnostic {
  const message = "the file is from an earlier build and was edited since, so it stays.";
  return { severity: "warning", place: { file }, message, cure: "Remove it: it does not belong to this build." };
}

export async function build(layout: string, options: Options): Promise<void> {
  const { output, target } = options;
  const settings = await targetSettings(options);
  const wrap = asksForWrapping(options) ? (await import("../wrap-settings.js")).wrapperOfFlags(options) : undefined;
  const resolved = await resolveLayout(layout, options);
  const plain = await buildArtifacts(resolved.tree, wrap ? securedOptions(settings) : settings);
  const artifacts = wrap?.(plain) ?? plain;
  const built = buildFiles(resolved, artifacts, options.format);
  const kept = writeBuild(output, built.files);
  const warnings = [...built.warnings, ...kept.map((name) => leftOver(join(output, name)))];
  printDiagnostics(warnings);

  const files = built.files
    .map(manifestEntry)
    .map(({ name, bytes, secret }) => ({ path: join(output, name), bytes, secret }));
  const { directories, efs } = sizeOfTree(resolved.tree);
  const apdus = { install: artifacts.install?.commands.length ?? 0, perso: artifacts.perso?.commands.length ?? 0 };
  const facts = [
    counted(directories + efs, "file"),
    apdus.install > 0 && `${counted(apdus.install, "APDU")} to install`,
    apdus.perso > 0 && `${counted(apdus.perso, "APDU")} to personalise`,
  ];
  const width = Math.max(...files.map(({ path }) => path.length));
  printResult(options, { ok: true, target, apdus, files, warnings }, () =>
    [
      `Built ${resolved.tree.name ?? layout} for the ${target} target: ${facts.filter(Boolean).join(", ")}.`,
      ...files.map(
        ({ path, bytes, secret }) =>
          `  ${path.padEnd(width)}  ${counted(bytes, "byte").padStart(13)}${secret ? "  secret" : ""}`,
      ),
    ].map(printable),
  );
}
