import { equalBytes, toHex } from "../../codec/bytes.js";
import { InputError } from "../../errors/errors.js";
import type { ClassFile } from "../class/class-file.js";
import { APPLET, dotted, packageOf, simpleName, slashed } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import { MAX_AID_LENGTH, RID_LENGTH } from "../components/package-id.js";
import { lineage, type Method, type Type } from "./model.js";
import { type Findings, Refusal } from "./refusal.js";
import { typeSite } from "./sites.js";

export interface AppletEntry {
  /** Such as `com.example.Wallet`. The package may be left out when no other class has the name. */
  readonly className: string;
  readonly aid: Uint8Array;
}

const INSTALL = "install ([BSB)V";
const MAX_APPLETS = 255;

function wrong(message: string, cure: string): InputError {
  return new InputError({ message, cure });
}

export function checkAids(packageAid: Uint8Array, applets: readonly AppletEntry[]): void {
  if (applets.length > MAX_APPLETS) throw wrong("a package holds 255 applets at most.", "Split it.");
  const all = [{ className: "the package", aid: packageAid }, ...applets];
  for (const [index, { className, aid }] of all.entries()) {
    if (aid.length < RID_LENGTH || aid.length > MAX_AID_LENGTH) {
      throw wrong(
        `the AID of ${className} has ${aid.length} bytes.`,
        `Give ${index === 0 ? "--package-aid" : "--applet"} 5 to 16 bytes.`,
      );
    }
    const rid = toHex(packageAid.subarray(0, RID_LENGTH));
    if (!toHex(aid).startsWith(rid)) {
      throw wrong(
        `the AID of ${className} does not start as its package's does.`,
        `Give --applet an AID that starts with ${rid}.`,
      );
    }
    const twin = all.slice(0, index).find((other) => equalBytes(other.aid, aid));
    if (twin)
      throw wrong(`${className} and ${twin.className} have the same AID.`, "Add a byte to the AID in --applet.");
  }
}

/** The internal name of the class that the user means. */
export function appletClassName(given: string, files: readonly ClassFile[]): string {
  const names = files.map(({ name }) => name);
  const matches = names.includes(slashed(given))
    ? [slashed(given)]
    : names.filter((name) => simpleName(name) === given);
  if (matches.length === 1 && matches[0] !== undefined) return matches[0];
  if (matches.length > 1)
    throw wrong(`several classes are called ${given}.`, `Give --applet one of ${matches.map(dotted).join(", ")}.`);
  const applets = files.filter(({ methods }) => methods.some(({ name }) => name === "install"));
  const cure =
    applets.length > 0
      ? `Give --applet one of those with an install method: ${applets.map(({ name }) => dotted(name)).join(", ")}.`
      : "Check the name in --applet.";
  throw wrong(`there is no class ${given}.`, cure);
}

/** A CAP file holds one package: the named one, or the applets', or else the only one there is. */
export function choosePackage(
  files: readonly ClassFile[],
  applets: readonly string[],
  named: string | undefined,
): string {
  const present = [...new Set(files.map(({ name }) => packageOf(name)))];
  const wanted = [...new Set([...applets.map(packageOf), ...(named === undefined ? [] : [slashed(named)])])];
  const [name, other] = wanted.length > 0 ? wanted : present;
  if (name === undefined) throw wrong("there are no classes.", "Give a folder of .java or .class files.");
  if (other !== undefined) {
    const message = `a CAP file holds one package, and here are ${dotted(name)} and ${dotted(other)}.`;
    throw wrong(
      message,
      wanted.length > 0
        ? "Convert each on its own: --applet and --package must mean one package."
        : "Choose one with --package.",
    );
  }
  if (!present.includes(name))
    throw wrong(`no class is in the package ${dotted(name)}.`, "Check the name in --package.");
  if (name === "") throw wrong("the classes are in no package.", "Start each source file with a package declaration.");
  return name;
}

function installMethod(type: Type): Method | undefined {
  const method = type.methods.get(INSTALL);
  const applet = lineage(type).some(({ name }) => name === APPLET) && !has(type, Access.ABSTRACT);
  return applet && method && has(method, Access.STATIC) ? method : undefined;
}

/** The `install` method of each applet class. */
export function installMethods(applets: readonly string[], types: readonly Type[], findings: Findings): Method[] {
  const forgotten = applets.length === 0 && types.find(installMethod);
  if (forgotten) {
    const cure = `Give --applet ${dotted(forgotten.name)}=AID.`;
    findings.add(typeSite(forgotten), new Refusal("this applet has no AID.", cure));
  }
  return applets.flatMap((name) => {
    const type = types.find((other) => other.name === name);
    const method = type && installMethod(type);
    if (type && !method) {
      const cure =
        "An applet extends javacard.framework.Applet, is not abstract, and declares public static void install(byte[], short, byte).";
      findings.add(typeSite(type), new Refusal("this class is no applet.", cure));
    }
    return method ?? [];
  });
}
