import { randomUUID } from "node:crypto";
import { SourceMap } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BuildFailure, build, type Plugin } from "esbuild";
import { toHex } from "../../codec/bytes.js";
import { type Diagnostic, type Place, placeFinder } from "../../errors/diagnostic.js";
import { InputError, messageOf } from "../../errors/errors.js";
import { withoutSecrets } from "../../errors/secrets.js";
import { LayoutLimit } from "../limits.js";
import { Budget, type Entry, type Node, type Parsed, tooDeep } from "./node.js";
import { type Outline, ProgramOutline } from "./outline.js";

const PACKAGE = "uiccsmith";
const BUNDLE_NAME = "uiccsmith-layout.js";
/** A stack names the bundle by its source URL, or under some test runners by the URL that it was loaded from. */
const FRAME = /(?:uiccsmith-layout\.js|;base64,[\w+/=]*):(\d+):(\d+)/;

/** The layout comes as decoded text, and `defineLayout` is at hand whether or not the package is installed beside it. */
function plugin(path: string, text: string): Plugin {
  return {
    name: PACKAGE,
    setup(bundler) {
      bundler.onResolve({ filter: /^uiccsmith$/ }, () => ({ path: PACKAGE, namespace: PACKAGE }));
      bundler.onLoad({ filter: /./, namespace: PACKAGE }, () => ({
        contents: "export const defineLayout = (layout) => layout;",
      }));
      bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === "entry-point" ? { path } : undefined));
      bundler.onLoad({ filter: /./ }, (file) => (file.path === path ? { contents: text, loader: "ts" } : undefined));
    },
  };
}

function nameOf(source: string, file: string): string {
  const path = resolve(dirname(file), source);
  return path === resolve(file) ? file : relative(".", path);
}

async function bundle(text: string, file: string): Promise<{ code: string; map: string }> {
  const [path, folder] = [resolve(file), resolve(dirname(file))];
  const url = JSON.stringify(pathToFileURL(path).href);
  try {
    const { outputFiles } = await build({
      entryPoints: [path],
      absWorkingDir: folder,
      outfile: BUNDLE_NAME,
      bundle: true,
      write: false,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      sourcemap: "external",
      logLevel: "silent",
      logOverride: { "duplicate-object-key": "error" },
      define: { "import.meta.url": url, "import.meta.dirname": JSON.stringify(folder) },
      banner: { js: `const require = (await import("node:module")).createRequire(${url});` },
      plugins: [plugin(path, text)],
    });
    const output = (suffix: string): string => outputFiles.find((each) => each.path.endsWith(suffix))?.text ?? "";
    return { code: output(".js"), map: output(".map") };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors?.length) throw error;
    throw new InputError(
      errors.map(({ text: message, location }): Diagnostic => {
        const before = Buffer.from(location?.lineText ?? "").subarray(0, location?.column);
        const place = location
          ? { file: nameOf(location.file, file), line: location.line, column: `${before}`.length + 1 }
          : { file };
        const cure = message.includes(`"${PACKAGE}:`)
          ? `A layout imports only defineLayout and types from ${PACKAGE}.`
          : "Mend the program there.";
        return { severity: "error", place, message: `the program does not compile: ${withoutSecrets(message)}.`, cure };
      }),
    );
  }
}

function placeOfThrow(error: unknown, map: string, file: string): Place {
  const [, line, column] = (error instanceof Error && error.stack?.match(FRAME)) || [];
  const origin = line ? new SourceMap(JSON.parse(map)).findEntry(Number(line) - 1, Number(column) - 1) : {};
  if (!("originalSource" in origin) || origin.originalSource === undefined) return { file };
  const found = origin as { originalSource: string; originalLine: number; originalColumn: number };
  return { file: nameOf(found.originalSource, file), line: found.originalLine + 1, column: found.originalColumn + 1 };
}

async function defaultExport(text: string, file: string): Promise<unknown> {
  const { code, map } = await bundle(text, file);
  // Node runs a module once for each URL, and a layout may read files that have changed since.
  const module = Buffer.from(`${code}\n// ${randomUUID()}\n//# sourceURL=${BUNDLE_NAME}`).toString("base64");
  try {
    return await (await import(/* @vite-ignore */ `data:text/javascript;base64,${module}`)).default;
  } catch (error) {
    const cause = messageOf(error)
      .replace(/data:text\/javascript[^\s"']*/g, file)
      .replace(/\.$/, "");
    throw new InputError({
      place: placeOfThrow(error, map, file),
      message: `the program failed: ${cause.split(file).map(withoutSecrets).join(file)}.`,
      cure: "Mend the program there.",
    });
  }
}

function isPlainObject(value: object): boolean {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function nodesOf(layout: unknown, text: string, file: string): Parsed {
  const [program, placeOf, budget] = [new ProgramOutline(text), placeFinder(text, file), new Budget()];
  const findings: Diagnostic[] = [];
  const convert = (value: unknown, outline: Outline, depth: number): Node => {
    const place = placeOf(outline.offset);
    if (depth > LayoutLimit.NESTING) throw tooDeep(place);
    budget.spend(place, 1, typeof value === "string" || value instanceof Uint8Array ? value.length : 0);
    if (value === null || value === undefined) return { kind: "empty", place };
    if (value instanceof Uint8Array) return { kind: "text", place, text: toHex(value) };
    if (typeof value === "string" || typeof value === "boolean" || typeof value === "bigint") {
      return { kind: "text", place, text: String(value).normalize("NFC") };
    }
    if (Number.isSafeInteger(value)) return { kind: "text", place, text: String(value), numeric: true };
    if (Array.isArray(value)) {
      return {
        kind: "list",
        place,
        items: Array.from(value, (item, index) => convert(item, program.item(outline, index), depth + 1)),
      };
    }
    if (typeof value === "object" && isPlainObject(value)) {
      const entries = new Map<string, Entry>();
      for (const [key, field] of Object.entries(value).filter(([, each]) => each !== undefined)) {
        const property = program.property(outline, key) ?? {
          offset: outline.offset,
          value: { offset: outline.offset },
        };
        entries.set(key, { key, place: placeOf(property.offset), value: convert(field, property.value, depth + 1) });
      }
      return { kind: "map", place, entries };
    }
    const [message, cure] =
      typeof value === "number"
        ? ["this number is not whole, or has more digits than JavaScript keeps.", "Write it as a string."]
        : ["this value is not plain data.", "Give strings, numbers, booleans, bytes, arrays and objects."];
    findings.push({ severity: "error", place, message, cure });
    return { kind: "empty", place, reported: true };
  };
  return { root: convert(layout, program.root, 0), findings };
}

/** Runs a TypeScript or JavaScript layout, and takes its default export. */
export async function runLayoutProgram(text: string, file: string): Promise<Parsed> {
  const layout = await defaultExport(text, file);
  if (typeof layout === "object" && layout !== null) return nodesOf(layout, text, file);
  const place = { file, line: 1, column: 1 };
  throw new InputError({
    place,
    message: "the program exports no layout.",
    cure: "End it with export default defineLayout({ ... }).",
  });
}
