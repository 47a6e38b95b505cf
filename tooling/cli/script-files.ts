import { toHex } from "../codec/bytes.js";
import { decodeTextFile } from "../codec/text-file.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import { DIGIT_KEYS } from "../script/formats/ipr.js";
import { isStrayMarks, VERSION_LEAD } from "../script/formats/marks.js";
import { MAX_SCRIPT_BYTES, readScript } from "../script/formats/read.js";
import { splitComment } from "../script/formats/reader.js";
import type { Script } from "../script/script.js";
import { readInput } from "../system/input.js";
import { digitsOfKey, KEY_REFERENCES } from "../tree/keys.js";
import { keyFromEnvironment } from "./key-variables.js";

export interface ScriptFile {
  readonly path: string;
  readonly script: Script;
  /** We wrote it, so each command that holds a secret says so. */
  readonly marked: boolean;
  readonly warnings: readonly Diagnostic[];
}

/** What the environment gives an IPR script's placeholders for keys. The usual ones take digits, and the others hex. */
function keysFor(text: string): Record<string, string> {
  const values = [...KEY_REFERENCES.keys()].flatMap((name) =>
    [name, `${name}_hex`].flatMap((placeholder) => {
      const key = text.includes(`[${placeholder.toUpperCase()}]`) ? keyFromEnvironment(name) : undefined;
      const value = key && (DIGIT_KEYS.test(placeholder.toUpperCase()) ? digitsOfKey(key) : toHex(key));
      return value ? [[placeholder, value]] : [];
    }),
  );
  return Object.fromEntries(values);
}

/** A script with such a comment has always run, so it stays a comment. But its writer believes that it checks something. */
function strayMarks(text: string, file: string): Diagnostic[] {
  const message = "this is only a comment, because marks must start with expect=.";
  const cure = "Put expect=9000 first, as in # expect=9000 data=0001.";
  const index = text.split(/\r\n|\r|\n/).findIndex((line) => isStrayMarks(splitComment(line, "#")[1] ?? ""));
  return index < 0 ? [] : [{ severity: "warning", place: { file, line: index + 1 }, message, cure }];
}

export function readScriptFile(path: string, values: Readonly<Record<string, string>>): ScriptFile {
  // Only a comment can hold letters outside ASCII, so any code page will do.
  const text = decodeTextFile(readInput(path, "a script", MAX_SCRIPT_BYTES), { file: path, codePage: "windows-1252" });
  const script = readScript(text, path, { ...keysFor(text), ...values });
  return { path, script, marked: text.includes(VERSION_LEAD), warnings: strayMarks(text, path) };
}
