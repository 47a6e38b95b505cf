import { checkContent } from "../catalog/checks.js";
import { equalBytes } from "../codec/bytes.js";
import { formatDiagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import type { Condition } from "../tree/access.js";
import { encodeFcp } from "../tree/fcp.js";
import { isStandardKey } from "../tree/keys.js";
import { findArr, rulesOf } from "../tree/rules.js";
import { type CardFile, type CardTree, type FilePath, isDirectory } from "../tree/tree.js";
import { findFile, walk } from "../tree/walk.js";
import { type Language, languageOf } from "./document/language.js";
import type { CardDump } from "./dump.js";
import { parseLayout } from "./load.js";
import { mendDump } from "./mend.js";
import { Notes } from "./notes.js";
import { MISSING_RULE } from "./properties.js";
import { FileWriter, type Style } from "./write/files.js";
import { withKeysAsAuth } from "./write/key-files.js";
import { writeKeys } from "./write/pins.js";
import { ProfileWriter } from "./write/profile.js";
import { Block, spellLayout } from "./write/spelling.js";

export interface WrittenLayout {
  readonly text: string;
  /** What the dump lacks, and what the layout cannot say. They head the text too. */
  readonly notes: readonly string[];
  /** The parameters that must be given. */
  readonly parameters: readonly string[];
}

export interface WriteOptions {
  /** The layout's `name`. */
  readonly name?: string;
  /** The file that the text is meant for. Its extension picks JSON or TypeScript in place of YAML. */
  readonly file?: string;
}

/** The format that adds no file and no room, as a copy of a card must not. */
const EXACT_FORMAT = 1;
/** For the trial of a written layout. */
const ANY_KEY = "00000000";

function sameFile(a: CardFile, b: CardFile): boolean {
  if (!equalBytes(encodeFcp(a, []), encodeFcp(b, []))) return false;
  return isDirectory(a) || isDirectory(b) || (equalBytes(a.content, b.content) && a.link === b.link);
}

/** The files that a layout builds otherwise than the dump has them. Where rules were restated, they may move. */
function differences({ tree, restated }: CardDump, built: CardTree): FilePath[] {
  // A restated rule gets a new record, so its EF_ARR may differ.
  const growing = new Set(
    [...(restated ?? [])].flatMap((path) => {
      const entry = findFile(built, path);
      return (
        (entry?.file.security.form === "referenced" && findArr(built, entry, entry.file.security.arrFid)?.path) || []
      );
    }),
  );
  const differing = walk(tree).filter(({ file, path }) => {
    const other = findFile(built, path)?.file;
    return (
      !other ||
      !(growing.has(path) || sameFile(file, restated?.has(path) ? { ...other, security: file.security } : other))
    );
  });
  const added = walk(built).filter(({ path }) => !findFile(tree, path) && !growing.has(path));
  return [...differing, ...added].map(({ path }) => path);
}

function failedChecks(tree: CardTree): Map<FilePath, string[]> {
  const failed = new Map<FilePath, string[]>();
  for (const { rule, path, severity } of checkContent(tree)) {
    if (severity === "error") failed.set(path, [...new Set([...(failed.get(path) ?? []), rule])]);
  }
  for (const entry of walk(tree)) {
    const {
      path,
      file: { security },
    } = entry;
    const arr = security.form === "referenced" && findArr(tree, entry, security.arrFid)?.file;
    if (arr && security.record * arr.recordLength > arr.content.length)
      failed.set(path, [...(failed.get(path) ?? []), MISSING_RULE]);
  }
  return failed;
}

/** Derived rules always lie in an EF_ARR, so they can match the card only if all its own do, and none is a guess. */
function mayDeriveRules({ tree, guessed, restated }: CardDump): boolean {
  return !guessed?.size && !restated?.size && walk(tree).every(({ file }) => file.security.form === "referenced");
}

/** A rule is kept as bytes even where a part of it means nothing to us, and such a part allows nothing. */
function noteRules({ tree }: CardDump, writer: FileWriter, notes: Notes): void {
  const isForeign = (condition: Condition): boolean => typeof condition === "object" && !condition.some(isStandardKey);
  for (const entry of walk(tree)) {
    const { rules, complete } = rulesOf(tree, entry);
    if (complete && !Object.values(rules).some(isForeign)) continue;
    notes.about(
      writer.labelOf(entry.path),
      "A part of these files' access rules is beyond our applet, which refuses what it guards, or needs several keys at once. To open one, give it access in place of rule",
    );
  }
}

function noteContents({ unread, guessed }: CardDump, style: Style, writer: FileWriter, notes: Notes): void {
  for (const [path, reason] of unread ?? []) {
    if (guessed?.has(path))
      notes.about(
        writer.labelOf(path),
        "Files refer to these EF_ARRs, which the dump lacks. Their rules are GUESSED, so check them",
      );
    else notes.about(writer.labelOf(path), `Content UNREAD and left blank, as ${reason.replace(/\.$/, "")}`);
  }
  if (unread?.size)
    notes.say(
      "The UNREAD and GUESSED files have unknown: true, so a card that has them keeps its own content. Remove that line from a file that you fill in.",
    );
  for (const [path, rules] of style.allow)
    notes.about(`${writer.labelOf(path)} (${rules.join(", ")})`, "These fail a check, which allow lets pass");
}

/**
 * A readable layout that builds the dumped card again. Each attempt is built and compared with the dump, so that the
 * plainest form which gives the same bytes is the one written.
 */
export function writeLayout(read: CardDump, { name = read.tree.name, file = "" }: WriteOptions = {}): WrittenLayout {
  const mended = mendDump(read);
  const notes = new Notes(mended.notes);
  const dump = withKeysAsAuth(mended, notes);
  const { pins, required: unknownKeys } = writeKeys(dump, notes);
  const required = dump.hasSecrets ? [] : unknownKeys;
  const spell = (style: Style, heading: readonly string[], language: Language = "yaml"): string => {
    const writer = new FileWriter(dump, style);
    const secrets = new ProfileWriter(dump.tree, (aid) => writer.labelOf(aid));
    const keyed = dump === mended ? [] : dump.tree.adfs.filter(({ auth }) => auth);
    const sections = dump.hasSecrets
      ? secrets.sections(pins, writer.write())
      : secrets.keyedSections(pins, writer.write(), keyed);
    const top = [{ key: "format", value: EXACT_FORMAT }, ...(name ? [{ key: "name", value: name }] : [])];
    return spellLayout(new Block([...top, ...sections]), heading, language);
  };
  const trial = (style: Style): FilePath[] | InputError => {
    try {
      const layout = parseLayout(spell(style, []), { file: "the layout" });
      return differences(dump, layout.resolve(Object.fromEntries(required.map((key) => [key, ANY_KEY]))).tree);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  };

  let style: Style = { derivesRules: mayDeriveRules(dump), raw: new Set(), allow: failedChecks(dump.tree) };
  let outcome = trial(style);
  if (style.derivesRules && (outcome instanceof InputError || outcome.length > 0)) {
    style = { ...style, derivesRules: false };
    outcome = trial(style);
  }
  if (outcome instanceof InputError || outcome.length > 0) {
    const raw = {
      ...style,
      raw: new Set(outcome instanceof InputError ? walk(dump.tree).map(({ path }) => path) : outcome),
    };
    const second = trial(raw);
    if (!(second instanceof InputError)) [style, outcome] = [raw, second];
  }

  const writer = new FileWriter(dump, style);
  noteRules(dump, writer, notes);
  noteContents(dump, style, writer, notes);
  if (outcome instanceof InputError) {
    for (const finding of outcome.diagnostics.filter(({ severity }) => severity === "error")) {
      notes.say(`The layout needs mending: ${formatDiagnostic({ ...finding, place: undefined, cure: undefined })}`);
    }
  } else
    for (const path of outcome)
      notes.about(writer.labelOf(path), "The layout cannot build these just as the card has them");
  const sets = required.map((key) => `--set ${key}=DIGITS`).join(" ");
  const keys = dump.hasSecrets
    ? "The identities and SECRET keys of the profile stand under defaults. Change one there, or by --set."
    : `No card gives its keys away. Give ${sets}. A key marked \${...?} stays unusable unless it is given too.`;
  return {
    text: spell(style, [keys, ...notes.all.map((note) => `- ${note}`)], languageOf(file)),
    notes: notes.all,
    parameters: required,
  };
}
