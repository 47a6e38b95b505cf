import type { FieldPath } from "../../codec/scope.js";
import type { Diagnostic, Place } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { LayoutLimit } from "../limits.js";

/** A layout as it was written, whatever its language. Scalars stay text until their use is known. */
export type Node = TextNode | ListNode | MapNode | EmptyNode;

export interface TextNode {
  readonly kind: "text";
  readonly place: Place;
  readonly text: string;
  /** It was a number in a program, so its digits are decimal whatever was typed. */
  readonly numeric?: boolean;
}

export interface ListNode {
  readonly kind: "list";
  readonly place: Place;
  readonly items: readonly Node[];
}

export interface MapNode {
  readonly kind: "map";
  readonly place: Place;
  readonly entries: ReadonlyMap<string, Entry>;
}

/** A key with nothing after it, or null. */
export interface EmptyNode {
  readonly kind: "empty";
  readonly place: Place;
  /** It stands in for a value that has had its error already. */
  readonly reported?: true;
}

export interface Entry {
  readonly key: string;
  /** Where the key stands. */
  readonly place: Place;
  readonly value: Node;
}

/** A document, and the faults in it that leave the rest readable. */
export interface Parsed {
  readonly root: Node;
  readonly findings: readonly Diagnostic[];
}

export function childOf(node: Node, step: string | number): Node | undefined {
  if (node.kind === "map") return node.entries.get(String(step))?.value;
  return node.kind === "list" && typeof step === "number" ? node.items[step] : undefined;
}

/** The node that a path leads to, or the last one on the way there. */
export function nodeAt(node: Node, path: FieldPath): Node {
  let reached = node;
  for (const step of path) {
    const child = childOf(reached, step);
    if (!child) break;
    reached = child;
  }
  return reached;
}

export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === "map") return [...node.entries.values()].map(({ value }) => value);
  return node.kind === "list" ? node.items : [];
}

export function tooDeep(place: Place): InputError {
  const message = `the layout is nested more than ${LayoutLimit.NESTING} levels deep, which is the limit.`;
  return new InputError({
    place,
    message,
    cure: "Look for a bracket that is not closed, or a value that holds itself.",
  });
}

export function tooLarge(place: Place): InputError {
  const [values, characters] = [LayoutLimit.VALUES, LayoutLimit.CHARACTERS].map((limit) => limit.toLocaleString("en"));
  const message = `the layout passes the limit of ${values} values or ${characters} characters, counting every repeat.`;
  return new InputError({
    place,
    message,
    cure: "Make it smaller, and look for aliases or parameters that repeat a large value.",
  });
}

/** Counts values as they are read, so that a layout past the limits is refused before it is expanded. */
export class Budget {
  values = 0;
  characters = 0;

  spend(place: Place, values: number, characters = 0): void {
    this.values += values;
    this.characters += characters;
    if (this.values > LayoutLimit.VALUES || this.characters > LayoutLimit.CHARACTERS) throw tooLarge(place);
  }
}
