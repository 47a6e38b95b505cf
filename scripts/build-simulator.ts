import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { classEntries, writeArchive } from "../tooling/cap/archive.js";
import { EnvironmentError } from "../tooling/errors/errors.js";
import { hostJarPath } from "../tooling/simulator/jvm.js";
import { jcardsimJar } from "../tooling/simulator/jvm-dependencies.js";
import { writeOutputs } from "../tooling/system/output.js";
import { packagePath } from "../tooling/system/package-files.js";
import { readClasses } from "../tooling/system/programs.js";
import { JDK_CURE, jdkProgram, QUICK_JVM, runProgram } from "../tooling/system/tools.js";
import { apiTables } from "./simulator-api.js";

/** Strings are joined without invokedynamic, whose first use costs a JVM some 30 ms. */
const JAVAC_OPTIONS = [
  "--release",
  "17",
  "-encoding",
  "UTF-8",
  "-proc:none",
  "-Xlint:all",
  "-Werror",
  "-XDstringConcat=inline",
];

/** Compiles the simulator's JVM side into dist/simulator/host.jar. */
export async function buildSimulator(): Promise<void> {
  const javac = jdkProgram("javac");
  const cwd = packagePath("tooling", "simulator", "host");
  const sources = readdirSync(cwd, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".java"));
  const classPath = await jcardsimJar();
  const folder = mkdtempSync(join(tmpdir(), "uiccsmith-host-"));
  try {
    const jvmOptions = QUICK_JVM.map((option) => `-J${option}`);
    const args = [...jvmOptions, ...JAVAC_OPTIONS, "-cp", classPath, "-d", folder, ...sources.sort()];
    const { code, stdout, stderr } = await runProgram(javac, args, { cwd });
    if (/release version 17 not supported|invalid flag: --release/.test(stderr)) {
      throw new EnvironmentError(`${javac} is too old: ${JDK_CURE}`);
    }
    if (code !== 0) throw new EnvironmentError(`The simulator's Java sources do not compile:\n${stdout}${stderr}`);
    const entries = classEntries(readClasses(folder));
    for (const [path, text] of apiTables()) entries.set(path, Buffer.from(text));
    writeOutputs([{ path: hostJarPath(), content: writeArchive(entries) }]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
