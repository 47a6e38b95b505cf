import { InputError } from "../errors/errors.js";
import { readInput } from "../system/input.js";
import { readExportFile } from "./api/export-file.js";
import type { ApiPackage } from "./api/model.js";
import { isArchive, MAX_ARCHIVE_BYTES, readArchive } from "./archive.js";
import { parsing } from "./byte-reader.js";
import type { CompileOptions } from "./compile.js";
import { type Conversion, type ConvertOptions, convert } from "./convert.js";
import { exclusions } from "./exclusions.js";
import { findFiles } from "./find-files.js";
import { NO_SOURCES } from "./link/refusal.js";
import { type Verified, verifyCap } from "./verify/verify.js";

export interface BuildCapOptions extends Omit<ConvertOptions & CompileOptions, "libraries"> {
  /** Export files of the libraries that the package uses, and folders or JARs that hold some. */
  readonly exports?: readonly string[] | undefined;
  /** Patterns of the files and folders to leave out, such as `test` or `*Test.java`. */
  readonly exclude?: readonly string[] | undefined;
}

/** Each file, or a JAR's matching entries, by the names that messages use. */
function contentsOf(paths: readonly string[], what: string, entries: RegExp): Map<string, Uint8Array> {
  const contents = new Map<string, Uint8Array>();
  for (const path of paths) {
    const bytes = readInput(path, what, MAX_ARCHIVE_BYTES);
    const packed = isArchive(bytes) && parsing(path, "JAR", "Build it again.", () => readArchive(bytes, entries));
    if (!packed) contents.set(path, bytes);
    for (const [name, entry] of packed || [])
      if (!/^(META-INF|__MACOSX)\//.test(name)) contents.set(`${path}!${name}`, entry);
  }
  return contents;
}

/** Reads export files, and folders or JARs that hold some. */
export function readLibraries(paths: readonly string[]): ApiPackage[] {
  return paths.flatMap((path) => {
    const files = contentsOf(findFiles([path], /\.exp$/), "an export file", /\.exp$/);
    if (files.size === 0)
      throw new InputError({
        place: { file: path },
        message: "it holds no .exp file.",
        cure: "Check the path in --exports.",
      });
    return [...files].map(([name, bytes]) => readExportFile(bytes, name));
  });
}

/** Verifies any CAP file, and throws an InputError with its first fault. `exports` is as for `buildCap`. */
export function verifyCapFile(path: string, options: Pick<BuildCapOptions, "exports"> = {}): Verified {
  return verifyCap(readInput(path, "a CAP file", MAX_ARCHIVE_BYTES), path, readLibraries(options.exports ?? []));
}

/** Builds a CAP file from Java files, class files, and folders or JARs of them. Sources win where both are found. */
export async function buildCap(paths: readonly string[], options: BuildCapOptions): Promise<Conversion> {
  const settings = { ...options, libraries: readLibraries(options.exports ?? []) };
  const isExcluded = exclusions(options.exclude ?? []);
  const files = findFiles(paths, /\.(java|class)$/, isExcluded);
  const sources = files.filter((path) => path.endsWith(".java"));
  if (sources.length > 0) {
    const [{ compile }, { sourceFinder }] = await Promise.all([import("./compile.js"), import("./sources.js")]);
    return convert(await compile(sources, settings), settings, sourceFinder(sources));
  }
  const classes = contentsOf(files, "a class file", /\.class$/);
  for (const name of classes.keys())
    if (name.includes("!") && isExcluded(name.replace(/.*!/, ""), ".")) classes.delete(name);
  if (classes.size === 0) {
    const cure = options.exclude?.length ? "Check the path, and what --exclude leaves out." : "Check the path.";
    throw new InputError({ message: `no .java or .class file is in ${paths.join(", ")}.`, cure });
  }
  const pathOf = (name: string): string =>
    [...classes.keys()].find((path) => path === name || path.replaceAll("\\", "/").endsWith(`${name}.class`)) ??
    NO_SOURCES.classFile(name);
  return convert(classes, settings, { ...NO_SOURCES, classFile: pathOf });
}
