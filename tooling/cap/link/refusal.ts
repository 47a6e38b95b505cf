import { type Diagnostic, formatDiagnostic, type Place } from "../../errors/diagnostic.js";
import { CodingError, InputError } from "../../errors/errors.js";
import { packageOf } from "../class/descriptors.js";
import type { Feature } from "../class/operation.js";
import type { Site } from "./sites.js";

/** Valid Java that a card cannot run. Whoever knows the place records it in `Findings`. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly cure?: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

/** The cure for class files that do not agree with each other. */
export const STALE = "Compile all the classes again, together.";

const NUMBERS_CURE = "Use byte or short, or an array of them.";

const FEATURES: Readonly<Record<Feature, readonly [what: string, cure: string]>> = {
  long: ["long", NUMBERS_CURE],
  float: ["float", NUMBERS_CURE],
  double: ["double", NUMBERS_CURE],
  char: ["char", "Use byte or short."],
  String: ["String", "Keep text in a byte array."],
  threads: ["threads, so no synchronized or volatile", "Remove it: a card runs one command at a time."],
  matrix: ["arrays of arrays", "Use one flat array, or an Object[] whose elements you cast."],
  dynamic: ["lambdas, method references or string concatenation", "Use a class, or a byte array for text."],
  Class: ["class literals or assert statements", "Use instanceof, or throw an exception."],
  jsr: ["use for the subroutines that compilers before JDK 1.4.2 wrote", "Compile it with a newer JDK."],
};

export function lacking(feature: Feature): Refusal {
  const [what, cure] = FEATURES[feature];
  return new Refusal(`Java Card has no ${what}.`, cure);
}

export function needsInt(what: string): Refusal {
  const cure = "Use short, or pass --int if your cards have 32-bit support.";
  return new Refusal(`${what} needs int, which is optional on a Java Card.`, cure);
}

/** What a class file cannot tell: where its source lies, and on which line a field or class is declared. */
export interface SourceFinder {
  /** `sourceFile` is such as `a/b/C.java`. With `name`, it is that name's declaration, at or before `line`. */
  place(sourceFile: string, line: number | undefined, name: string | undefined): Place;
  classFile(className: string): string;
}

export const NO_SOURCES: SourceFinder = {
  place: (file, line) => (line === undefined ? { file } : { file, line }),
  classFile: (className) => `${className}.class`,
};

/** Collects every refusal, so that one run reports them all. */
export class Findings {
  private readonly found = new Map<string, Diagnostic>();
  /** Repeats count too. */
  count = 0;

  constructor(private readonly sources: SourceFinder) {}

  add({ file, subject, line, name }: Site, refusal: Refusal): void {
    const place = file.sourceFile
      ? this.sources.place(`${packageOf(file.name)}/${file.sourceFile}`, refusal.line ?? line, name)
      : { file: this.sources.classFile(file.name) };
    const { message, cure } = refusal;
    this.count++;
    const key = formatDiagnostic({ severity: "error", place, message });
    if (!this.found.has(key)) this.found.set(key, { severity: "error", place, subject, message, cure });
  }

  /** Runs `work`. A refusal is recorded and gives undefined; a damaged class file ends the conversion. */
  attempt<Result>(site: () => Site, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal) this.add(site(), error);
      else if (error instanceof CodingError) throw this.damaged(site(), error);
      else throw error;
      return undefined;
    }
  }

  /** Throws what has been found, in the order of files and lines. */
  check(): void {
    const byPlace = ({ place: a }: Diagnostic, { place: b }: Diagnostic): number =>
      a?.file === b?.file ? (a?.line ?? 0) - (b?.line ?? 0) : (a?.file ?? "") < (b?.file ?? "") ? -1 : 1;
    if (this.found.size > 0) throw new InputError([...this.found.values()].sort(byPlace));
  }

  private damaged({ file, subject }: Site, error: CodingError): InputError {
    const place = { file: this.sources.classFile(file.name) };
    return new InputError({
      place,
      subject,
      message: `not a usable class file: ${error.message}`,
      cure: "Compile it again.",
    });
  }
}
