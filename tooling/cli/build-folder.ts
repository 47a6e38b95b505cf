import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../errors/errors.js";
import { BUILD_MANIFEST_KIND } from "../report/build-files.js";
import { MANIFEST_FORMAT, MANIFEST_NAME, type ManifestEntry, type NamedFile, sha256 } from "../system/manifest.js";
import { writeOutputs } from "../system/output.js";

function parsed(path: string): { kind?: unknown; format?: unknown; files?: unknown } {
  try {
    return JSON.parse(readFileSync(path, "utf8")) ?? {};
  } catch {
    return {};
  }
}

/** What an earlier build left in the folder. Any other manifest, such as a batch's, is never overwritten. */
function earlierFiles(folder: string): Partial<ManifestEntry>[] {
  const path = join(folder, MANIFEST_NAME);
  if (!existsSync(path)) return [];
  const { kind, format, files } = parsed(path);
  if (kind === BUILD_MANIFEST_KIND && format === MANIFEST_FORMAT && Array.isArray(files)) return files.map(Object);
  const message = "the file is not from a build that this version knows, and would be overwritten.";
  throw new InputError({ place: { file: path }, message, cure: "Give -o another folder, or move the file away." });
}

/**
 * Writes a build, and removes what an earlier one wrote and this one does not: an old script beside new ones would
 * make wrong cards. Returns the names of those that were changed since, which stay.
 */
export function writeBuild(folder: string, files: readonly NamedFile[]): string[] {
  const written = new Set(files.map(({ name }) => name));
  const stale = earlierFiles(folder).flatMap(({ name, sha256: hash }) => {
    const isOurs = typeof name === "string" && name === basename(name) && !name.startsWith(".") && name !== "";
    if (!isOurs || written.has(name) || !existsSync(join(folder, name))) return [];
    return [{ name, changed: sha256(readFileSync(join(folder, name))) !== hash }];
  });
  writeOutputs(files.map(({ name, content, secret }) => ({ path: join(folder, name), content, secret })));
  for (const { name } of stale.filter(({ changed }) => !changed)) rmSync(join(folder, name));
  return stale.filter(({ changed }) => changed).map(({ name }) => name);
}
