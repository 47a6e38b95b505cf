import { existsSync } from "node:fs";
import { decodeTextFile } from "../codec/text-file.js";
import { UsageError } from "../errors/errors.js";
import { missingPath } from "../errors/secrets.js";
import { MAX_DIALECT_BYTES, parseDialect } from "../plan/dialect-file.js";
import { DIALECT_NAMES } from "../plan/dialect-names.js";
import { type Dialect, dialectNamed, isDialectName } from "../plan/dialects.js";
import { readInput } from "../system/input.js";

/** The value of `--dialect`: a built-in dialect's name, or the path of a dialect file. */
export function loadDialect(nameOrFile: string): Dialect {
  const name = nameOrFile.toLowerCase();
  if (isDialectName(name)) return dialectNamed(name);
  if (!existsSync(nameOrFile)) {
    const choices = `${DIALECT_NAMES.join(", ")} or the path of a dialect file`;
    throw new UsageError(
      `--dialect ${JSON.stringify(missingPath(nameOrFile))} names no dialect and no file. Give ${choices}.`,
    );
  }
  const bytes = readInput(nameOrFile, "a dialect", MAX_DIALECT_BYTES, "--dialect");
  return parseDialect(decodeTextFile(bytes, { file: nameOrFile }), nameOrFile);
}
