import { equalBytes } from "../../codec/bytes.js";
import { CodingError, InputError } from "../../errors/errors.js";
import type { ApiPackage } from "../api/model.js";
import { type CapFile, readCap } from "../cap-file.js";
import { dotted } from "../class/descriptors.js";
import { ClassCheck } from "./classes.js";
import { Declarations } from "./descriptor.js";
import { checkExports } from "./exports.js";
import { fault } from "./fault.js";
import { ImportedClasses } from "./imports.js";
import { MethodCheck } from "./methods.js";
import { checkApplets, checkDirectory, checkHeader } from "./package.js";
import { checkPool } from "./pool.js";
import { checkStaticFields } from "./static-fields.js";

export interface Verified {
  /** With dots. */
  readonly packageName: string;
  readonly classes: number;
  readonly methods: number;
}

/**
 * An off-card verifier. It works from the bytes alone, and has only the format's numbers and the API tables in common
 * with the converter, so that the two do not share a mistake. Throws a CodingError with the first fault. `libraries`
 * may hold the package's own export file.
 *
 * Clause numbers in this folder are those of the Java Card Virtual Machine Specification, version 2.2.
 */
export function checkSoundness(cap: CapFile, libraries: readonly ApiPackage[]): Verified {
  if (!cap.components.has("Descriptor")) {
    const cure = "A load file never has one. Verify the whole CAP file, as its converter wrote it.";
    throw new CodingError("it has no Descriptor component, which holds the types.", cure);
  }
  checkHeader(cap);
  const own = libraries.find(({ aid, name }) => equalBytes(aid, cap.packageAid) && dotted(name) === cap.packageName);
  const declared = new Declarations(cap, new ImportedClasses(cap.imports, libraries), own);
  new ClassCheck(cap, declared).run();
  const statics = checkStaticFields(cap, declared);
  checkDirectory(cap, statics);
  checkApplets(cap, declared);
  checkExports(cap, declared, own);
  const methods = new MethodCheck(cap, declared, checkPool(cap, declared, statics));
  methods.run();
  if ((declared.mentionsInt || methods.usesInt) && !cap.usesInt) fault("it uses int, and its header does not say so");
  if (methods.usesObject && !cap.imports.some(({ name }) => name === "java.lang"))
    fault("its code depends on Object or Throwable, and it does not import java.lang");
  return { packageName: cap.packageName, classes: declared.classes.size, methods: declared.methods.size };
}

/** Throws an InputError unless the CAP file is sound. `libraries` are the packages it imports that are not built in. */
export function verifyCap(bytes: Uint8Array, file = "the CAP file", libraries: readonly ApiPackage[] = []): Verified {
  const cap = readCap(bytes, file);
  try {
    return checkSoundness(cap, libraries);
  } catch (error) {
    if (!(error instanceof CodingError)) throw error;
    const cure = error.cure ?? "Do not load it. Build it again, or get another copy.";
    throw new InputError({ place: { file }, message: `does not verify: ${error.message}`, cure });
  }
}
