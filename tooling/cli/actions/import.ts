import { existsSync, realpathSync } from "node:fs";
import { parse } from "node:path";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { readDump } from "../../import/read.js";
import { LayoutLimit } from "../../layout/limits.js";
import { writeLayout } from "../../layout/write.js";
import { readInput } from "../../system/input.js";
import { writeOutputs } from "../../system/output.js";
import { isDirectory } from "../../tree/tree.js";
import { walk } from "../../tree/walk.js";
import type { JsonOption } from "../options.js";
import { printNote, printResult } from "../print.js";

export interface ImportOptions extends JsonOption {
  readonly output: string;
  readonly force?: boolean;
}

export function importDump(file: string, options: ImportOptions): void {
  const { output, force } = options;
  const dump = readDump(readInput(file, "a dump", LayoutLimit.DUMP_BYTES), file);
  if (existsSync(output)) {
    const place = { file: output };
    if (realpathSync(output) === realpathSync(file))
      throw new InputError({ place, message: "this is the dump itself.", cure: "Give -o another name." });
    if (!force)
      throw new InputError({
        place,
        message: "the file exists already.",
        cure: "Give -o another name, or add --force to replace it.",
      });
  }
  const { text, notes, parameters } = writeLayout(dump, { name: dump.tree.name ?? parse(output).name, file: output });
  // A dump holds session keys, and may hold a vendor's key files.
  writeOutputs([{ path: output, content: text, secret: true }], { overwrite: force === true });

  for (const note of notes) printNote(printable(`note: ${note}`));
  const files = walk(dump.tree).filter(({ path }) => !dump.guessed?.has(path));
  const bytes = files.reduce((sum, entry) => sum + (isDirectory(entry.file) ? 0 : entry.file.content.length), 0);
  const unread = [...(dump.unread ?? [])].map(([path, reason]) => ({ path, reason }));
  printResult(options, { ok: true, layout: output, files: files.length, bytes, parameters, unread, notes }, () => [
    `Wrote ${output}: ${counted(files.length, "file")}, ${counted(bytes, "byte")} of content, and ${counted(notes.length, "note")} at its top.`,
    [`Next: uiccsmith check ${output}`, ...parameters.map((name) => `--set ${name}=DIGITS`)].join(" "),
  ]);
}
