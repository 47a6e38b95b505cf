import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { versionOf } from "../../cap/api/model.js";
import type { JavaCardVersion } from "../../cap/api/platforms.js";
import type { AppletEntry } from "../../cap/link/applets.js";
import { fromHex } from "../../codec/bytes.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { messageOf, UsageError } from "../../errors/errors.js";
import { writeOutputs } from "../../system/output.js";
import type { JsonOption } from "../options.js";
import { printResult } from "../print.js";

export interface CapOptions extends JsonOption {
  readonly packageAid?: string;
  readonly applet?: readonly string[];
  readonly output?: string;
  readonly packageVersion: string;
  readonly package?: string;
  readonly javaCard: JavaCardVersion | "3.1" | "3.2";
  readonly etsiRelease?: string;
  readonly exclude?: readonly string[];
  readonly optimise: boolean;
  readonly globalplatform?: string;
  readonly int?: boolean;
  readonly exports?: readonly string[];
  readonly classPath?: readonly string[];
  readonly exportFile?: string;
  readonly lines?: boolean;
  readonly lint?: boolean;
}

/** Also takes the spellings of other tools: `A0:00:01` and `0xA0:0x0:0x1`. */
function aidOf(text: string, option: string): Uint8Array {
  const parts = text.split(":").map((part) => part.trim().replace(/^0x/i, "").padStart(2, "0"));
  try {
    return fromHex(parts.join(""));
  } catch (error) {
    throw new UsageError(`${option}: ${messageOf(error)} Give the AID in hex, such as F000000001.`);
  }
}

function appletOf(text: string): AppletEntry {
  const [className, aid, extra] = text.split("=");
  if (!className || !aid || extra !== undefined)
    throw new UsageError(`--applet ${printable(text)} is not of the form CLASS=AID.`);
  return { className: className.trim(), aid: aidOf(aid, `--applet ${printable(className)}`) };
}

/** Sets V8 up for a process that runs most of the converter once, and ends within a fraction of a second. */
async function loadConverter(): Promise<typeof import("../../cap/build.js")> {
  // The optimiser would triple the processor time and come too late. The baseline compiler pays at once.
  setFlagsFromString("--no-opt --always-sparkplug --no-lazy-feedback-allocation");
  // Otherwise the process stays to collect garbage when its work is done.
  setFlagsFromString("--no-incremental-marking-task --no-minor-gc-task");
  // A function that is compiled at its first call is parsed twice.
  setFlagsFromString("--no-lazy");
  return import("../../cap/build.js").finally(() => setFlagsFromString("--lazy"));
}

export async function cap(sources: readonly string[], options: CapOptions): Promise<void> {
  const { output, packageAid } = options;
  if (packageAid === undefined || output === undefined)
    throw new UsageError("cap needs --package-aid HEX and -o FILE.");
  const exportPath = options.exportFile ?? `${output.replace(/\.(cap|ijc)$/i, "")}.exp`;
  if (
    [output, exportPath].some(
      (path) => /\.(java|class)$/.test(path) || sources.some((source) => resolve(source) === resolve(path)),
    )
  ) {
    throw new UsageError("the output would replace a source: give -o a name that ends in .cap.");
  }
  if (resolve(exportPath) === resolve(output)) throw new UsageError("-o and --export-file name the same file.");
  const packageVersion = versionOf(options.packageVersion);
  if (!packageVersion) throw new UsageError("--package-version takes two numbers from 0 to 255, such as 1.0.");

  if (!/^\d*$/.test(options.etsiRelease ?? "")) throw new UsageError("--etsi-release takes a number, such as 6.");
  const javaCard =
    options.javaCard === "3.1" || options.javaCard === "3.2" ? (`${options.javaCard}.0` as const) : options.javaCard;

  const { buildCap } = await loadConverter();
  const {
    packageName,
    cap: archive,
    loadSize,
    exportFile,
  } = await buildCap(sources, {
    ...options,
    packageAid: aidOf(packageAid, "--package-aid"),
    packageVersion,
    javaCard,
    etsiRelease: options.etsiRelease === undefined ? undefined : Number(options.etsiRelease),
    packageName: options.package,
    globalPlatform: options.globalplatform,
    applets: options.applet?.map(appletOf),
  });
  const content = /\.ijc$/i.test(output) ? (await import("../../cap/cap-file.js")).readCap(archive).loadFile : archive;
  writeOutputs([{ path: output, content }, ...(exportFile ? [{ path: exportPath, content: exportFile }] : [])]);
  const result = { ok: true, package: packageName, cap: output, exportFile: exportFile ? exportPath : null, loadSize };
  printResult(options, result, () =>
    [
      `${output}: ${packageName} for Java Card ${javaCard}, ${counted(loadSize, "byte")} to load`,
      ...(exportFile ? [`${exportPath}: its export file`] : []),
    ].map(printable),
  );
}
