import { dirname, resolve } from "node:path";
import { cleanText, decodeTextFile } from "../codec/text-file.js";
import { CodingError, InputError } from "../errors/errors.js";
import { readInput } from "../system/input.js";
import { languageOf } from "./document/language.js";
import type { Node, Parsed } from "./document/node.js";
import { blankJsonComments, parseYaml } from "./document/yaml.js";
import { Chain } from "./extends.js";
import type { Layout, ParameterValues, Resolved } from "./layout.js";
import { LayoutLimit } from "./limits.js";
import { defaultsOf, listParameters } from "./parameters.js";
import { resolveCard, type Source } from "./resolve/resolve.js";
import { startSeries } from "./series.js";

export interface ParseOptions {
  /** The name for messages. The files that the layout names are read from its folder. */
  readonly file: string;
}

/** Each file is read once, so that all cards of a batch get the same bytes. */
function fileReader(layoutFile: string): Source["readFile"] {
  const folder = resolve(dirname(layoutFile));
  const known = new Map<string, Uint8Array>();
  const read = (name: string): Uint8Array =>
    readInput(resolve(folder, name.replaceAll("\\", "/")), "an image", LayoutLimit.IMAGE_BYTES);
  return (name) => {
    try {
      const bytes = known.get(name) ?? readEitherForm(name, read);
      known.set(name, bytes);
      return bytes;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cause = error.diagnostics[0]?.message.replace(/^the file /, "");
      throw new CodingError(`${name} ${cause}`, "Name an image file, by its path from the layout's folder.");
    }
  };
}

/** A layout's text is composed, and a file that came from macOS may have its accents decomposed. */
function readEitherForm(name: string, read: (name: string) => Uint8Array): Uint8Array {
  try {
    return read(name);
  } catch (error) {
    if (name.normalize("NFD") === name) throw error;
    return read(name.normalize("NFD"));
  }
}

function layoutOf(parsed: Parsed, file: string): Layout {
  const defaults = defaultsOf(parsed.root);
  const parameters = listParameters(parsed.root, defaults);
  const source: Source = { ...parsed, defaults, parameters, readFile: fileReader(file) };
  return {
    file,
    parameters,
    defaults,
    resolve(values = {}) {
      const { resolution: _resolution, checks: _checks, ...resolved } = resolveCard(source, values);
      return resolved;
    },
    series: (first) => startSeries(source, first),
  };
}

function parseData(text: string, file: string): Parsed {
  const clean = cleanText(text);
  return parseYaml(languageOf(file) === "json" ? blankJsonComments(clean) : clean, file);
}

function readText(path: string, chain: Chain): string {
  const bytes = chain.read(() => readInput(path, "a layout", LayoutLimit.BYTES));
  return decodeTextFile(bytes, { file: path });
}

/** Reads a layout in YAML or JSON. Throws an InputError for wrong syntax; `resolve` finds all other errors. */
export function parseLayout(text: string, { file }: ParseOptions): Layout {
  if (text.length > LayoutLimit.BYTES) {
    const message = `the text has over ${LayoutLimit.BYTES.toLocaleString("en")} characters, the limit for a layout.`;
    throw new InputError({ place: { file }, message, cure: "Check that it is the right file." });
  }
  const chain = new Chain();
  let next = chain.add(parseData(text, file), file);
  while (next !== undefined) next = chain.add(parseData(readText(next, chain), next), next);
  return layoutOf(chain.merged(), file);
}

/** Reads a layout in YAML, JSON or TypeScript. A TypeScript layout is a program, and is run. */
export function loadLayout(path: string): Promise<Layout> {
  return loadEditedLayout(path, (root) => root);
}

/** The same, with a change to the document once it is merged with those that it extends. */
export async function loadEditedLayout(path: string, edit: (root: Node) => Node): Promise<Layout> {
  if (/\.(?:cap|ijc)$/i.test(path)) {
    const cure = "Put it on a card with: uiccsmith card install FILE";
    throw new InputError({ place: { file: path }, message: "this is a CAP file, not a layout.", cure });
  }
  const chain = new Chain();
  for (let next: string | undefined = path; next !== undefined; ) {
    const read =
      languageOf(next) === "typescript" ? (await import("./document/program.js")).runLayoutProgram : parseData;
    next = chain.add(await read(readText(next, chain), next), next);
  }
  const merged = chain.merged();
  return layoutOf({ ...merged, root: edit(merged.root) }, path);
}

/** Loads a layout and resolves it to one card. */
export async function loadTree(path: string, values: ParameterValues = {}): Promise<Resolved> {
  return (await loadLayout(path)).resolve(values);
}
