import { chmodSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { packagePath } from "../tooling/system/package-files.js";
import { runProgram } from "../tooling/system/tools.js";
import { SCRIPT_FORMATS } from "../tooling/targets/formats.js";

const COMMON: BuildOptions = {
  absWorkingDir: packagePath(),
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/** An action is loaded from dist/actions when its command runs, and so stays out of cli.js. */
const ACTIONS_STAY_OUTSIDE: Plugin = {
  name: "actions",
  setup(bundler) {
    bundler.onResolve({ filter: /\/actions\// }, ({ path }) => ({
      path: `./actions/${basename(path)}`,
      external: true,
    }));
  },
};

/** The command line needs only the script formats' names, so it gets those in place of their registry. */
const FORMATS_BY_NAME_ONLY: Plugin = {
  name: "format names",
  setup(bundler) {
    bundler.onLoad({ filter: /targets[/\\]formats\.ts$/ }, () => ({
      contents: `export const SCRIPT_FORMATS = ${JSON.stringify(SCRIPT_FORMATS)};`,
    }));
  },
};

/** A development dependency is there in a checkout, so importing one would fail only in a user's installation. */
const ONLY_INSTALLED_PACKAGES: Plugin = {
  name: "installed packages",
  setup(bundler) {
    const installed = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === "entry-point" || isBuiltin(path)) return undefined;
      if (installed.some((name) => `${path}/`.startsWith(`${name}/`))) return undefined;
      return { errors: [{ text: `${path} is not among the dependencies, so users would not have it.` }] };
    });
  },
};

/** Each module that Node loads costs a millisecond, so all that `--help` needs is in one file, commander included. */
async function bundleCommandLine(): Promise<void> {
  const licence = readFileSync(packagePath("node_modules", "commander", "LICENSE"), "utf8");
  const banner = `/* This file includes commander.\n\n${licence}*/
import { createRequire } from "node:module";
const require = createRequire(import.meta.url);`;
  await build({
    ...COMMON,
    entryPoints: { cli: "tooling/cli/main.ts" },
    banner: { js: banner },
    plugins: [ACTIONS_STAY_OUTSIDE, FORMATS_BY_NAME_ONLY],
  });
  chmodSync(packagePath("dist", "cli.js"), 0o755);
}

/** The entries share chunks, so that an error class is one class whichever entry threw it. */
async function bundleShared(entryPoints: Record<string, string>): Promise<void> {
  await build({
    ...COMMON,
    entryPoints,
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    packages: "external",
    plugins: [ONLY_INSTALLED_PACKAGES],
  });
}

export async function bundle(): Promise<void> {
  for (const folder of ["actions", "chunks"]) rmSync(packagePath("dist", folder), { recursive: true, force: true });
  const actions = readdirSync(packagePath("tooling", "cli", "actions")).map((file) => [
    `actions/${basename(file, ".ts")}`,
    `tooling/cli/actions/${file}`,
  ]);
  await bundleCommandLine();
  await bundleShared(Object.fromEntries(actions));
  await bundleShared({ index: "tooling/index.ts", testing: "tooling/testing/index.ts" });
}

export async function emitTypes(): Promise<void> {
  rmSync(packagePath("dist", "types"), { recursive: true, force: true });
  const tsc = packagePath("node_modules", "typescript", "bin", "tsc");
  const { code, stdout, stderr } = await runProgram(process.execPath, [tsc, "-p", packagePath("tsconfig.types.json")]);
  if (code !== 0) throw new Error(`tsc could not write the type declarations:\n${stdout}${stderr}`);
}
