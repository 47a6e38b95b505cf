import { Composer, type CST, type ErrorCode, isAlias, isMap, isScalar, Lexer, type ParsedNode, Parser } from "yaml";
import { type Diagnostic, type Place, placeFinder } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { withoutSecrets } from "../../errors/secrets.js";
import { LayoutLimit } from "../limits.js";
import { Budget, type Entry, type Node, type Parsed, tooDeep, tooLarge } from "./node.js";

const QUOTE = "Put the whole value in quotes.";
const COLON = 'A value with a colon needs quotes, as in "Dr. Jones: ward 5".';
const INDENT = "Indent the keys of one level alike, with spaces, and close every bracket and quote above.";
const CURES: Partial<Record<ErrorCode, string>> = {
  BAD_DQ_ESCAPE: "Double the backslash, or use single quotes.",
  BAD_SCALAR_START: QUOTE,
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. ${COLON}`,
  BLOCK_IN_FLOW: `Put a comma between entries. ${COLON}`,
  MISSING_CHAR: "Close every quote and bracket, and put a comma between entries and a space after each colon.",
  TAB_AS_INDENT: "Indent with spaces.",
  TAG_RESOLVE_FAILED: QUOTE,
};

const NULL = /^(?:|~|null|Null|NULL)$/;
/** After a value without quotes, the rest of `Flat #4` or `0800 123,45 #`, which nobody means as a comment. */
const CUT_VALUE = /^ #(?:[\d*\n]|$)/;
/** A key no longer than a file identifier is shown as it is, though four digits could be a PIN. */
const FID_DIGITS = 4;
const MERGE_KEY = "<<";
const MAX_SYNTAX_ERRORS = 20;
/** A value has a few tokens of punctuation and space around it. */
const MAX_TOKENS = LayoutLimit.VALUES * 5;
/** So many are parsed before all are counted, so that a layout which is both too deep and too long is called too deep. */
const EARLY_TOKENS = 1000;

/** YAML would take the braces of `{ value: ${pin} }` as its own. Two noncharacters stand in for them meanwhile. */
function hideParameters(text: string): string {
  return text.replace(/\$\{( *[\w.-]+\?? *)\}/g, "$\uFDD0$1\uFDD1");
}

function showParameters(text: string): string {
  return text.replace(/\$\uFDD0( *[\w.-]+\?? *)\uFDD1/g, "${$1}");
}

/** Web pages and word processors put these where a space belongs. Within a value they are the value's own. */
function plainIndentation(text: string): string {
  return text
    .replace(/^[ \u00A0\u202F-]*[\u00A0\u202F][ \u00A0\u202F]*/gm, (lead) => lead.replace(/[\u00A0\u202F]/g, " "))
    .replace(/^( *(?:- )?[\w-]+:)[\u00A0\u202F]/gm, "$1 ");
}

/** Editors allow comments in JSON. Spaces keep the columns of what follows. */
export function blankJsonComments(text: string): string {
  return text.replace(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, (match) =>
    match.startsWith('"') ? match : match.replace(/[^\n]/g, " "),
  );
}

/** Refuses a text of too many tokens before it is parsed: counting them is several times quicker. */
function checkTokenCount(text: string, placeOf: (offset: number) => Place): void {
  let count = 0;
  for (const _ of new Lexer().lex(text)) if (++count > MAX_TOKENS) throw tooLarge(placeOf(0));
}

/** The parser is fed a token at a time, so that it stops at a limit and not at the end of the stack or memory. */
function* tokensOf(text: string, placeOf: (offset: number) => Place): Generator<CST.Token> {
  const parser = new Parser();
  let [count, errors] = [0, 0];
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error" && ++errors === MAX_SYNTAX_ERRORS) return;
    }
    if (parser.stack.length > LayoutLimit.NESTING + 2) throw tooDeep(placeOf(parser.offset));
    if (++count === EARLY_TOKENS && text.length > MAX_TOKENS / 2) checkTokenCount(text, placeOf);
  }
  yield* parser.end();
}

function compose(text: string, placeOf: (offset: number) => Place): ParsedNode | null {
  // The library's own search for repeated keys is quadratic.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, merge: false, prettyErrors: false });
  const errors = new Map<number | undefined, Diagnostic>();
  const fail = (offset: number, message: string, cure: string): void => {
    const place = placeOf(offset);
    if (!errors.has(place.line)) errors.set(place.line, { severity: "error", place, message, cure });
  };
  let contents: ParsedNode | null = null;
  for (const document of composer.compose(tokensOf(text, placeOf), true, text.length)) {
    for (const { pos, code, message } of document.errors) {
      if (errors.size >= MAX_SYNTAX_ERRORS) break;
      // What follows a colon in the library's message is the user's text, which may be a key.
      const cause = withoutSecrets(message.replace(/: .+/s, "")).replace(/^[A-Z](?![A-Z])/, (first) =>
        first.toLowerCase(),
      );
      fail(pos[0], `the syntax is wrong: ${cause.replace(/\.$/, "")}.`, CURES[code] ?? INDENT);
    }
    if (isScalar(document.contents) && document.contents.source === "") continue;
    if (contents) fail(document.range[0], "a second document starts here.", "Keep one layout in a file.");
    if (errors.size > 0) break;
    contents = document.contents;
  }
  if (errors.size > 0) throw new InputError([...errors.values()]);
  return contents;
}

interface Anchored {
  readonly node: Node;
  readonly values: number;
  readonly characters: number;
  readonly height: number;
}

class Converter {
  readonly findings: Diagnostic[] = [];
  private readonly anchors = new Map<string, Anchored>();
  private readonly budget = new Budget();
  private deepest = 0;

  constructor(
    private readonly text: string,
    private readonly placeOf: (offset: number) => Place,
  ) {}

  convert(source: ParsedNode | null, near: Place, depth: number): Node {
    if (!source) return { kind: "empty", place: near };
    const place = this.placeOf(source.range[0]);
    if (source.tag && !source.tag.startsWith("tag:yaml.org")) this.fail(place, "YAML takes ! to start a tag.", QUOTE);
    const [{ values, characters }, outer] = [this.budget, this.deepest];
    this.deepest = depth;
    const node = this.content(source, place, depth);
    if (this.deepest > LayoutLimit.NESTING) throw tooDeep(place);
    if (source.anchor) {
      const cost = { values: this.budget.values - values, characters: this.budget.characters - characters };
      this.anchors.set(source.anchor, { node, ...cost, height: this.deepest - depth });
    }
    this.deepest = Math.max(this.deepest, outer);
    return node;
  }

  private fail(place: Place, message: string, cure: string): void {
    this.findings.push({ severity: "error", place, message, cure });
  }

  private checkEnd(offset: number): void {
    if (!CUT_VALUE.test(this.text.slice(offset, offset + 3))) return;
    this.findings.push({
      severity: "warning",
      place: this.placeOf(offset + 1),
      message: "YAML takes this # to start a comment, so the value ends before it.",
      cure: `${QUOTE} If it is a comment, write a space and words after the #.`,
    });
  }

  private content(source: ParsedNode, place: Place, depth: number): Node {
    if (isAlias(source)) {
      const anchored = this.anchors.get(source.source);
      if (anchored) {
        this.budget.spend(place, anchored.values, anchored.characters);
        this.deepest = depth + anchored.height;
        return anchored.node;
      }
      const message = "YAML takes * to start an alias, and no finished anchor above has this name.";
      throw new InputError({ place, message, cure: 'Put the value in quotes, as in "*#06#", or define the anchor.' });
    }
    this.budget.spend(place, 1, isScalar(source) ? source.source.length : 0);
    if (isScalar(source)) {
      if (source.type === "PLAIN" && NULL.test(source.source)) return { kind: "empty", place };
      if (source.type === "PLAIN") this.checkEnd(source.range[1]);
      return { kind: "text", place, text: showParameters(source.source).normalize("NFC") };
    }
    if (!isMap(source)) {
      return { kind: "list", place, items: source.items.map((item) => this.convert(item, place, depth + 1)) };
    }
    const entries = new Map<string, Entry>();
    const merged: Node[] = [];
    for (const pair of source.items) {
      const name = this.convert(pair.key, place, depth + 1);
      const value = this.convert(pair.value, name.place, depth + 1);
      if (name.kind !== "text") {
        this.fail(name.place, "a key is missing here, or is more than a word.", "Write key: value.");
        continue;
      }
      const key = name.text.trim();
      const earlier = entries.get(key)?.place.line;
      if (key === MERGE_KEY) merged.push(...(value.kind === "list" ? value.items : [value]));
      else if (earlier === undefined) entries.set(key, { key, place: name.place, value });
      else
        this.fail(
          name.place,
          `${key.length > FID_DIGITS ? withoutSecrets(key) : key} is given already, in line ${earlier}.`,
          "Join the two, or remove one.",
        );
    }
    for (const node of merged) {
      if (node.kind !== "map") this.fail(node.place, "<< merges only maps.", "Give it the alias of a map.");
      else for (const [key, entry] of node.entries) if (!entries.has(key)) entries.set(key, entry);
    }
    return { kind: "map", place, entries };
  }
}

/** Reads YAML, and JSON as a part of it. No scalar becomes a number, so `0012345` and `6E01` stay as they are. */
export function parseYaml(text: string, file: string): Parsed {
  const placeOf = placeFinder(text, file);
  const fence = text.search(/^```/m);
  if (fence >= 0) {
    throw new InputError({
      place: placeOf(fence),
      message: "this line is Markdown, copied along with the layout.",
      cure: "Remove the lines with ```.",
    });
  }
  const source = hideParameters(plainIndentation(text));
  const converter = new Converter(source, placeOf);
  const root = converter.convert(compose(source, placeOf), placeOf(0), 0);
  return { root, findings: converter.findings };
}
