import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { EnvironmentError, InputError } from "../errors/errors.js";
import { readClasses } from "../system/programs.js";
import { jdkProgram, type ProgramResult, QUICK_JVM, runProgram } from "../system/tools.js";
import { ApiCatalog, type ApiOptions } from "./api/catalog.js";
import { apiStubs } from "./api/stubs.js";
import { classEntries, writeArchive } from "./archive.js";
import { findFiles } from "./find-files.js";
import { javacDiagnostics } from "./javac-messages.js";
import { checkSubset } from "./link/subset.js";
import { readSource, sourceFinder } from "./sources.js";

export interface CompileOptions extends ApiOptions {
  /** Turns on every warning of javac, and makes each an error. */
  readonly lint?: boolean | undefined;
  /** Class folders and JARs of libraries. They give javac the `throws` clauses that export files lack. */
  readonly classPath?: readonly string[] | undefined;
}

/** javac's messages are parsed, so they must be English. */
const JVM_OPTIONS = [...QUICK_JVM, "-Duser.language=en"];

/** 8 is the one level at which every JDK from 17 to 25 takes a boot class path, and they all write the same code. */
const JAVAC_OPTIONS = "-source 8 -target 8 -g -encoding UTF-8 -proc:none -implicit:none -Xmaxerrs 500".split(" ");

/** Java Card has no serialisation and no `hashCode`, and the level is obsolete on purpose. */
const LINT_OPTIONS = ["-Xlint:all,-options,-serial,-overrides", "-Werror"];

/** Compiles Java files, and folders of them, against the target's API and nothing else. The keys are internal names. */
export async function compile(
  paths: readonly string[],
  options: CompileOptions = {},
): Promise<Map<string, Uint8Array>> {
  const catalog = new ApiCatalog(options);
  const sources = findFiles(paths, /\.java$/);
  if (sources.length === 0) throw new InputError({ message: `${paths.join(", ")} holds no .java file.` });
  const javac = jdkProgram("javac");
  const folder = mkdtempSync(join(tmpdir(), "uiccsmith-javac-"));
  try {
    stage(folder, sources, catalog);
    const libraries = (options.classPath ?? []).map((path) => resolve(path));
    const lint = options.lint ? LINT_OPTIONS : ["-nowarn", "-Xlint:none"];
    const run = (...args: string[]): Promise<ProgramResult> =>
      runProgram(javac, [...JVM_OPTIONS.map((option) => `-J${option}`), ...JAVAC_OPTIONS, ...args, "@sources"], {
        cwd: folder,
      });
    const bootPath = [...libraries, "api.jar"].join(delimiter);
    const result = await run(...lint, "-bootclasspath", bootPath, "-classpath", "classes", "-d", "classes");
    if (result.code === 0) return readClasses(join(folder, "classes"));
    // Without the JDK, javac can only say that a class is missing. With it, the converter can say why.
    const withJdk = await run("-nowarn", "-classpath", bootPath, "-d", "classes");
    if (withJdk.code === 0) checkSubset(readClasses(join(folder, "classes")), catalog, sourceFinder(sources));
    throw failure(result, sources, catalog);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** javac reads copies, because it takes neither a byte-order mark nor two encodings in one run. */
function stage(folder: string, sources: readonly string[], catalog: ApiCatalog): void {
  const copies = sources.map((path, index) => {
    const copy = `${index}/${basename(path)}`;
    mkdirSync(dirname(join(folder, copy)));
    writeFileSync(join(folder, copy), readSource(path));
    return JSON.stringify(copy);
  });
  writeFileSync(join(folder, "sources"), copies.join("\n"));
  writeFileSync(join(folder, "api.jar"), writeArchive(classEntries(apiStubs(catalog))));
  mkdirSync(join(folder, "classes"));
}

function failure({ stdout, stderr }: ProgramResult, sources: readonly string[], catalog: ApiCatalog): Error {
  const cure = `javac sees only Java Card ${catalog.javaCard}. A newer API needs --java-card, and a library --exports.`;
  const diagnostics = javacDiagnostics(stderr, (path) => sources[Number.parseInt(path, 10)] ?? path, cure);
  if (diagnostics.some(({ place }) => place)) return new InputError(diagnostics);
  return new EnvironmentError(`javac failed: ${(stderr + stdout).trim().split("\n")[0]}`);
}
