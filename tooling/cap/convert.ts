import { equalBytes } from "../codec/bytes.js";
import { CodingError, InputError, UsageError } from "../errors/errors.js";
import { ApiCatalog, type ApiOptions } from "./api/catalog.js";
import { writeExportFile } from "./api/export-file.js";
import { type ApiPackage, type Version, versionOf, versionText } from "./api/model.js";
import { writeArchive } from "./archive.js";
import { capFileOf } from "./cap-file.js";
import { type ClassFile, readClassFile } from "./class/class-file.js";
import { dotted, packageOf, simpleName } from "./class/descriptors.js";
import { Access, has } from "./class/flags.js";
import { LOAD_ORDER } from "./components/format.js";
import { writeComponents } from "./components/package.js";
import { type AppletEntry, appletClassName, checkAids, choosePackage } from "./link/applets.js";
import { checkCompatible } from "./link/compatibility.js";
import { exportedClasses } from "./link/exports.js";
import { type LinkOptions, link } from "./link/link.js";
import { Program } from "./link/program.js";
import { Findings, NO_SOURCES, type SourceFinder } from "./link/refusal.js";
import { describingEntries } from "./manifest.js";
import { SOURCE_LINES_PATH, type SourceLine, writeSourceLines } from "./source-lines.js";
import { checkSoundness } from "./verify/verify.js";

export interface ConvertOptions extends ApiOptions, LinkOptions {
  readonly packageAid: Uint8Array;
  /** The default is 1.0. */
  readonly packageVersion?: Version | undefined;
  /** Which package to convert, when the classes are of several and no applet says which. */
  readonly packageName?: string | undefined;
  /** With none, the package is a library. */
  readonly applets?: readonly AppletEntry[] | undefined;
}

export interface Conversion {
  /** With dots. */
  readonly packageName: string;
  readonly cap: Uint8Array;
  /** The bytes that a card is sent: every component but Descriptor. */
  readonly loadSize: number;
  /** For a library, or a package with shareable interfaces. */
  readonly exportFile?: Uint8Array;
  /** If they were asked for, by rising offsets. Code that two lines share has the place of one of them. */
  readonly lines?: readonly SourceLine[];
}

const FIRST_VERSION: Version = { major: 1, minor: 0 };

/** Converts one package's class files. The same input always gives the same bytes, and they have been verified. */
export function convert(
  classes: ReadonlyMap<string, Uint8Array>,
  options: ConvertOptions,
  sources: SourceFinder = NO_SOURCES,
): Conversion {
  const { packageAid: aid, packageVersion: version = FIRST_VERSION, applets: entries = [] } = options;
  if (!versionOf(versionText(version))) throw new UsageError("packageVersion takes two numbers from 0 to 255.");
  checkAids(aid, entries);
  const files = readClasses(classes, sources);
  const appletNames = entries.map(({ className }) => appletClassName(className, files));
  const name = choosePackage(files, appletNames, options.packageName);
  const own = files.filter((file) => packageOf(file.name) === name);
  const earlier = options.libraries?.find((api) => api.name === name && api.version.major === version.major);
  const program = new Program(name, new Map(own.map((file) => [file.name, file])), new ApiCatalog(options), earlier);

  const linked = link(program, appletNames, options, new Findings(sources));
  const { layout, installers, usesInt } = linked;
  if (layout.types.length === 0) {
    const message = `${dotted(name)} has no applet and no public class, so nothing could use it.`;
    throw new InputError({ message, cure: "Give --applet CLASS=AID, or make a class public." });
  }
  const applets = installers.map((install, index) => ({
    install,
    className: install.owner.name,
    aid: entries[index]?.aid ?? aid,
  }));
  const { components, imports, lines } = writeComponents({ ...linked, program, aid, version, applets });
  const archive = describingEntries({
    name,
    aid,
    version,
    applets,
    imports,
    usesInt,
    javaCard: program.catalog.javaCard,
  });
  for (const [component, bytes] of components) archive.set(`${name}/javacard/${component}.cap`, bytes);
  if (options.lines) archive.set(SOURCE_LINES_PATH, writeSourceLines(lines));
  const exported = exportedClasses(layout);
  if (earlier) checkCompatible(earlier, exported);
  const offered = exported.length > 0 ? [{ name, aid, version, library: layout.library, classes: exported }] : [];
  // A folder of export files may hold an earlier release of this package, and strangers with the AID of an import.
  const isRival = (api: ApiPackage): boolean =>
    api.name === name || imports.some((other) => equalBytes(other.aid, api.aid) && other.name !== api.name);
  verify(archive, [...offered, ...(options.libraries ?? []).filter((api) => !isRival(api))]);
  return {
    packageName: dotted(name),
    cap: writeArchive(archive),
    loadSize: LOAD_ORDER.reduce((size, component) => size + (components.get(component)?.length ?? 0), 0),
    ...(offered[0] && { exportFile: writeExportFile(offered[0]) }),
    ...(options.lines && { lines }),
  };
}

function verify(archive: ReadonlyMap<string, Uint8Array>, libraries: readonly ApiPackage[]): void {
  try {
    checkSoundness(capFileOf(archive), libraries);
  } catch (error) {
    if (!(error instanceof CodingError)) throw error;
    const cure =
      error.cure ??
      "Compile the classes again, together. If that does not help, the fault is the converter's, and --no-optimise may avoid it.";
    throw new InputError({ message: `the CAP file would not verify: ${error.message}`, cure });
  }
}

/** In the order of their names. Annotations and descriptions of packages and modules are only for the compiler. */
function readClasses(classes: ReadonlyMap<string, Uint8Array>, sources: SourceFinder): ClassFile[] {
  const files = new Map<string, ClassFile>();
  for (const [key, bytes] of classes) {
    const file = readClassFile(bytes, sources.classFile(key));
    if (files.has(file.name)) {
      const message = `there are two class files of ${dotted(file.name)}.`;
      throw new InputError({ place: { file: sources.classFile(key) }, message, cure: "Give a folder that holds one." });
    }
    if (!has(file, Access.ANNOTATION) && !simpleName(file.name).endsWith("-info")) files.set(file.name, file);
  }
  return [...files.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
