import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { EnvironmentError } from "../errors/errors.js";
import { packagePath } from "./package-files.js";

/** One Java Card package in both its forms: a card loads the CAP file, and `--embed` converts the class files again. */
export interface CardProgram {
  readonly cap: Uint8Array;
  /** By internal name, such as `org/uiccsmith/card/UiccApplet`. */
  readonly classes: ReadonlyMap<string, Uint8Array>;
}

export type ProgramName =
  `uicc${"" | "-core"}${"" | "-secure"}` | "uicc-host" | "installer" | "installer-bertlv" | "ice-menu";

/** The second also writes BER-TLV objects, and loads only on a card that has their API and `int`. */
export type Installers = readonly [plain: CardProgram, berTlv: CardProgram];

const SUFFIX = ".class";

/** Where the build leaves a program: `card.cap`, and `classes/` beside it. */
export function programFolder(name: ProgramName): string {
  return packagePath("dist", "programs", name);
}

export function readClasses(folder: string): Map<string, Uint8Array> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(SUFFIX));
  const entries = names.map((name) => [name.slice(0, -SUFFIX.length).replaceAll(sep, "/"), name] as const);
  entries.sort(([a], [b]) => (a < b ? -1 : 1));
  return new Map(entries.map(([internalName, name]) => [internalName, readFileSync(join(folder, name))]));
}

/** An applet of ours, as the package ships it. */
export function readProgram(name: ProgramName): CardProgram {
  const cap = join(programFolder(name), "card.cap");
  if (!existsSync(cap)) throw new EnvironmentError(`${cap} is missing: run "npm run build" in the checkout.`);
  return { cap: readFileSync(cap), classes: readClasses(join(programFolder(name), "classes")) };
}

/** A secure one takes its image only through a secure channel, and so imports `org.globalplatform`. */
export function readApplet(edition: "core" | "full" = "full", secure = false): CardProgram {
  return readProgram(`uicc${edition === "core" ? "-core" : ""}${secure ? "-secure" : ""}`);
}

export function readInstallers(): Installers {
  return [readProgram("installer"), readProgram("installer-bertlv")];
}
