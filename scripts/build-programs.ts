import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ApiCatalog } from "../tooling/cap/api/catalog.js";
import { apiStubs } from "../tooling/cap/api/stubs.js";
import { classEntries, writeArchive } from "../tooling/cap/archive.js";
import { compile } from "../tooling/cap/compile.js";
import { findFiles } from "../tooling/cap/find-files.js";
import { stagingPath, writeOutputs } from "../tooling/system/output.js";
import { packagePath } from "../tooling/system/package-files.js";
import { type CardProgram, type ProgramName, programFolder } from "../tooling/system/programs.js";
import { convertProgram, PROGRAM_NAMES, sourceFolders } from "../tooling/targets/applet/programs.js";

const compiled = new Map<readonly string[], ReturnType<typeof compile>>();

/** javac runs once for each set of folders. */
async function compileProgram(name: ProgramName): Promise<CardProgram> {
  const folders = sourceFolders(name);
  const sources = folders.flatMap((folder) => findFiles([packagePath("applet-src", folder)], /\.java$/));
  const byName = new Map(sources.map((path) => [basename(path), path]));
  const classes = compiled.get(folders) ?? compile([...byName.values()], { lint: true });
  compiled.set(folders, classes);
  return convertProgram(name, await classes);
}

/** Writes beside the folder and then renames, so that no reader finds a CAP file with another build's classes. */
function writeProgram(name: ProgramName, { cap, classes }: CardProgram): void {
  const folder = programFolder(name);
  const [fresh, stale] = [stagingPath(folder), stagingPath(folder)];
  const files = [...classes].map(([className, bytes]) => [join("classes", `${className}.class`), bytes] as const);
  for (const [path, bytes] of [["card.cap", cap] as const, ...files]) {
    mkdirSync(dirname(join(fresh, path)), { recursive: true });
    writeFileSync(join(fresh, path), bytes);
  }
  if (existsSync(folder)) renameSync(folder, stale);
  renameSync(fresh, folder);
  rmSync(stale, { recursive: true, force: true });
}

/** Builds dist/programs. */
export async function buildPrograms(names: readonly ProgramName[] = PROGRAM_NAMES): Promise<void> {
  await Promise.all(names.map(async (name) => writeProgram(name, await compileProgram(name))));
}

/** The API as javac sees it, for the IDE: gradle/applet compiles against it. */
export function buildApiJar(): void {
  const stubs = classEntries(apiStubs(new ApiCatalog()));
  writeOutputs([{ path: packagePath("build", "api.jar"), content: writeArchive(stubs) }]);
}
