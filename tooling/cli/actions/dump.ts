import { existsSync } from "node:fs";
import { dumpCard } from "../../card/read/dump.js";
import type { ScanDepth } from "../../card/read/scan.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { writeLayout } from "../../layout/write.js";
import { writeOutputs } from "../../system/output.js";
import { walk } from "../../tree/walk.js";
import { printNote, printResult } from "../print.js";
import { showProgress } from "../progress.js";
import type { TerminalOptions } from "../terminal-card.js";
import { optionalTree, usableKeys, withFileSystem } from "../terminal-card.js";

export interface DumpFlags extends TerminalOptions {
  readonly output?: string;
  readonly force?: boolean;
  readonly scan: ScanDepth;
}

export async function dump(options: DumpFlags): Promise<void> {
  const { output, force = false, scan } = options;
  // Reading a real card takes minutes, so this is not left to the end.
  if (output !== undefined && !force && existsSync(output)) {
    throw new InputError({
      place: { file: output },
      message: "the file exists already.",
      cure: "Add --force, or give -o another name.",
    });
  }
  const known = await optionalTree(options);
  const { target, found } = await withFileSystem(options, known, async (card, { system, files }) => {
    const keys = await usableKeys(files, known, options);
    // Nothing tells how many files a card has, so the bar only moves.
    const onProgress = (files: number): void => showProgress(`Read (${counted(files, "file")})`, files, files + 64);
    const settings = { native: system === "native", scan, keys, known, confirm: card.confirm, onProgress };
    return { target: system, found: await dumpCard(files, settings) };
  });
  const { text, notes, parameters } = writeLayout(found, { name: known?.name, file: output });
  // A card holds session keys and its user's messages, and may hold a vendor's key files.
  if (output !== undefined) writeOutputs([{ path: output, content: text, secret: true }], { overwrite: force });

  for (const note of notes) printNote(printable(`note: ${note}`));
  const files = walk(found.tree).length;
  const unread = [...(found.unread ?? [])].map(([path, reason]) => ({ path, reason }));
  const summary = `${counted(files, "file")}, ${unread.length === 0 ? "all read" : `${unread.length} of them not read`}`;
  if (output === undefined) printNote(`The card has ${summary}.`);
  const result = {
    ok: true,
    target,
    files,
    unread,
    notes,
    parameters,
    output,
    layout: output === undefined ? text : undefined,
  };
  printResult(options, result, () => [
    output === undefined ? text.trimEnd() : `Wrote ${printable(output)}: ${summary}.`,
  ]);
}
