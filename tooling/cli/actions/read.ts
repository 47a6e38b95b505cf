import { partsInUse } from "../../card/read/card-text.js";
import { readOneFile } from "../../card/read/one-file.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { type CardFileContent, chooseCardFile, contentOf } from "../../library/card-file.js";
import { decodedLines } from "../decoded-text.js";
import { printDiagnostics, printResult } from "../print.js";
import { optionalTree, type TerminalOptions, usableKeys, withFileSystem } from "../terminal-card.js";

function linesOf({ contents }: CardFileContent): string[] {
  if (!contents) return ["not shown: it may hold keys"];
  const used = partsInUse(contents);
  const lines = used.flatMap((part) => {
    const own = decodedLines(part, part.bytes);
    return part.record === undefined ? own : [`record ${part.record}:`, ...own.map((line) => `  ${line}`)];
  });
  return used.length < contents.length
    ? [...lines, `(${counted(contents.length - used.length, "unused record")})`]
    : lines;
}

export async function read(query: string, options: TerminalOptions): Promise<void> {
  const file = chooseCardFile(query);
  const tree = await optionalTree(options);
  const result = await withFileSystem(options, tree, async (card, { system, files }) => ({
    target: system,
    ...contentOf(
      file,
      await readOneFile(files, file, { keys: await usableKeys(files, tree, options), confirm: card.confirm }),
    ),
  }));
  printResult(options, { ok: true, ...result }, () => linesOf(result).map(printable));
  const warnings = (result.contents ?? []).flatMap((part) => part.warnings);
  printDiagnostics(warnings.map((message) => ({ severity: "warning", subject: result.file, message })));
}
