import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { printable } from "../errors/diagnostic.js";
import { EnvironmentError } from "../errors/errors.js";
import { writeOutputs } from "../system/output.js";
import { packagePath } from "../system/package-files.js";
import { findProgram, type ProgramResult, runProgram } from "../system/tools.js";

interface Pin {
  /** Its name in dependencies.properties. */
  readonly dependency: string;
  /** The variable that may name another jar, as for dependencies.gradle. */
  readonly override: string;
  /** `group:name:version`. */
  readonly artifact: string;
  readonly fileName: string;
  /** Where Maven keeps the jar, below its local repository. */
  readonly mavenPath: string;
  readonly sha256: string;
}

function readPin(dependency: string): Pin {
  const lines = readFileSync(packagePath("gradle", "dependencies.properties"), "utf8").split(/\r?\n/);
  const property = (key: string): string => {
    const line = lines.find((candidate) => candidate.startsWith(`${dependency}.${key}=`));
    if (line === undefined) throw new RangeError(`dependencies.properties has no ${dependency}.${key}`);
    return line.slice(line.indexOf("=") + 1);
  };
  const artifact = property("artifact");
  const [group = "", name = "", version = ""] = artifact.split(":");
  const fileName = `${name}-${version}.jar`;
  const mavenPath = join(...group.split("."), name, version, fileName);
  const override = `${dependency.toUpperCase()}_JAR`;
  return { dependency, override, artifact, fileName, mavenPath, sha256: property("sha256") };
}

function cacheFolder(): string {
  const { UICCSMITH_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(UICCSMITH_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "uiccsmith"));
}

function holds(path: string, { sha256 }: Pin): boolean {
  return existsSync(path) && createHash("sha256").update(readFileSync(path)).digest("hex") === sha256;
}

/** On Windows both tools are batch files, which only cmd.exe starts. No argument here comes from a user. */
function runTool(path: string, args: readonly string[], cwd: string): Promise<ProgramResult> {
  return /\.(cmd|bat)$/.test(path)
    ? runProgram("cmd.exe", ["/d", "/c", basename(path), ...args], { cwd })
    : runProgram(path, args, { cwd });
}

/** Leaves the jar in `folder`. The tools' own settings apply, so mirrors and proxies work. */
async function download(pin: Pin, folder: string): Promise<void> {
  const otherwise = `or set ${pin.override} to that jar.`;
  const maven = findProgram("mvn");
  const tool = maven ?? findProgram("gradle");
  if (tool === undefined) {
    throw new EnvironmentError(
      `Maven was not found, and is needed once to fetch ${pin.artifact}: install Maven or Gradle, ${otherwise}`,
    );
  }
  const args = maven
    ? ["--batch-mode", "--quiet", "dependency:copy", `-Dartifact=${pin.artifact}`, "-DoutputDirectory=."]
    : ["--quiet", "--no-daemon", "fetch", `-Pdependency=${pin.dependency}`];
  if (!maven) {
    const copy = (name: string, as = name) => ({
      path: join(folder, as),
      content: readFileSync(packagePath("gradle", name)),
    });
    const settings = { path: join(folder, "settings.gradle"), content: "" };
    writeOutputs([
      settings,
      copy("fetch.gradle", "build.gradle"),
      copy("dependencies.gradle"),
      copy("dependencies.properties"),
    ]);
  }
  const { stdout, stderr } = await runTool(tool, args, folder);
  if (existsSync(join(folder, pin.fileName))) return;
  const lines = `${stdout}\n${stderr}`.split(/\r?\n/).filter((line) => line.trim() !== "");
  const said = lines.find((line) => /ERROR|^\s*> /.test(line)) ?? lines[0] ?? "it gave no reason.";
  const cure = `Check its network settings, ${otherwise}`;
  throw new EnvironmentError(
    `${maven ? "Maven" : "Gradle"} could not fetch ${pin.artifact}: ${printable(said.trim())}\n  ${cure}`,
  );
}

/** The path of a jar that gradle/dependencies.properties pins. */
async function pinnedJar(pin: Pin): Promise<string> {
  const given = process.env[pin.override];
  if (given) {
    if (existsSync(given)) return resolve(given);
    throw new EnvironmentError(
      `${pin.override} names ${printable(given)}, and there is no such file: correct it or unset it.`,
    );
  }
  const cached = join(cacheFolder(), pin.fileName);
  const present = [cached, join(homedir(), ".m2", "repository", pin.mavenPath)].find((path) => holds(path, pin));
  if (present) return present;

  const folder = mkdtempSync(join(tmpdir(), "uiccsmith-fetch-"));
  try {
    await download(pin, folder);
    const fetched = join(folder, pin.fileName);
    if (!holds(fetched, pin)) {
      throw new EnvironmentError(
        `The ${pin.fileName} that was fetched does not have the SHA-256 ${pin.sha256}, so it is not used.\n` +
          "  Delete it from Maven's or Gradle's own cache, and check the mirror that they use.",
      );
    }
    writeOutputs([{ path: cached, content: readFileSync(fetched) }]);
    return cached;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function jcardsimJar(): Promise<string> {
  return pinnedJar(readPin("jcardsim"));
}
