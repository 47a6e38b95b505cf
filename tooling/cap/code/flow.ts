import type { Code } from "../class/class-file.js";
import { isReference } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import type { Operation, Step } from "../class/operation.js";
import type { Method } from "../link/model.js";
import { type JvmBlock, slotBit, splitBlocks } from "./blocks.js";
import type { Variable } from "./ir.js";
import { EMPTY, type Range } from "./range.js";
import { ANY, mixedUp, REFERENCE, type StepTypes, typesOf } from "./step-types.js";

/**
 * A value on the operand stack, or a local variable. Those that meet where paths join are one value, because they must
 * have the same width on the card.
 */
export interface Value {
  readonly reference: boolean;
  /** The value that it has become a part of. No node names it after that. */
  joined: Value | undefined;
  /** The nodes that push it, or that write it. */
  sources: Node[];
  /** The nodes that take it from the stack, `dup` and `pop` included, or that load it. */
  users: Node[];
  range: Range;
  /** One bit for each of its 32 that can change the program's behaviour. */
  demand: number;
  /** It is an int on the card: two words. */
  wide: boolean;
  /** It is never pushed, because its user does without it. */
  elided: boolean;
  /** A local variable's counterpart in card code. */
  lowered: Variable | undefined;
}

/** One JVM instruction with the values that it takes and gives. */
export interface Node {
  readonly kind: Operation["kind"];
  readonly operation: Operation;
  readonly types: StepTypes;
  readonly line: number | undefined;
  readonly block: JvmBlock;
  /** Deepest first. */
  inputs: readonly Value[];
  output: Value | undefined;
  variable: Value | undefined;
  /** For a store, the node in the same block that made its value. */
  origin: Node | undefined;
  /** Its own result's range: the output's may be wider, by what other paths bring. */
  range: Range;
  /** It is done in 32 bits. */
  wide: boolean;
  /** It leaves its first input as it is, in every bit that matters. */
  redundant: boolean;
}

export interface Flow {
  readonly method: Method;
  /** The reachable blocks, in the code's order. */
  readonly blocks: readonly JvmBlock[];
  /** By the index of their block. */
  readonly nodes: readonly (readonly Node[] | undefined)[];
  /** The nodes that take, give or write a number, in the code's order. */
  readonly numeric: readonly Node[];
  /** The receiver comes first, if there is one. */
  readonly parameters: readonly { readonly variable: Value; readonly type: string }[];
}

interface State {
  readonly block: JvmBlock;
  readonly locals: (Value | undefined)[];
  readonly stack: Value[];
}

const NO_INPUTS: readonly Value[] = [];

function newValue(reference: boolean): Value {
  return {
    reference,
    joined: undefined,
    sources: [],
    users: [],
    range: EMPTY,
    demand: 0,
    wide: false,
    elided: false,
    lowered: undefined,
  };
}

/** A `push` that saves memory: most lists hold one node, and V8 answers the first `push` with room for seventeen. */
function added(nodes: Node[], node: Node): Node[] {
  if (nodes.length === 0) return [node];
  nodes.push(node);
  return nodes;
}

function current(value: Value): Value {
  let root = value;
  while (root.joined) root = root.joined;
  return root;
}

function join(first: Value, second: Value | undefined): void {
  if (first === second) return;
  if (second?.reference !== first.reference) throw mixedUp();
  const kept = current(first);
  const gone = current(second);
  if (kept === gone) return;
  gone.joined = kept;
  gone.sources.concat(gone.users).forEach((node) => {
    if (node.output === gone) node.output = kept;
    if (node.variable === gone) node.variable = kept;
    if (node.inputs.includes(gone)) node.inputs = node.inputs.map(current);
  });
  gone.sources.forEach((node) => void kept.sources.push(node));
  gone.users.forEach((node) => void kept.users.push(node));
}

/** Follows each value from where it is made to where it is used. */
export function traceFlow(method: Method, code: Code, steps: readonly Step[]): Flow {
  const all = splitBlocks(steps, code);
  const types = has(method, Access.STATIC)
    ? method.signature.parameters
    : [REFERENCE].concat(method.signature.parameters);
  const parameters = types.map((type) => newValue(isReference(type)));
  const entries: (State | undefined)[] = all.map(() => undefined);
  const waiting: State[] = [];

  function reach(block: JvmBlock, locals: State["locals"], stack: readonly Value[]): void {
    const known = entries[block.index];
    if (known) {
      if (known.stack.length !== stack.length) throw mixedUp();
      known.stack.forEach((value, depth) => void join(value, stack[depth]));
      known.locals.forEach((variable, slot) => void (variable && join(variable, locals[slot])));
    } else {
      const live = locals.map((variable, slot) => (variable && block.live & slotBit(slot) ? variable : undefined));
      entries[block.index] = { block, locals: live, stack: stack.slice() };
      waiting.push({ block, locals: live.slice(), stack: stack.slice() });
    }
  }

  const nodes: (Node[] | undefined)[] = all.map(() => undefined);
  if (all[0]) reach(all[0], parameters, []);
  for (const state of waiting) {
    const { block, locals, stack } = state;
    const reachHandlers = (): void =>
      block.handlers.forEach((handler) => void reach(handler.block, locals, [newValue(true)]));
    reachHandlers();
    let before: Node | undefined;
    nodes[block.index] = block.steps.map(({ operation, line }) => {
      // `load; dup` becomes two loads, so that each copy of `this` can fold into its own field instruction.
      const copied =
        before?.kind === "load" && operation.kind === "dup" && operation.depth === 1 ? before.operation : operation;
      before = traceStep(copied, line, state, method, code.maxLocals);
      if (before.kind === "store") reachHandlers();
      return before;
    });
    block.next.forEach((next) => void reach(next, locals, stack));
  }
  const numeric: Node[] = [];
  const keepNumeric = (node: Node): void => {
    if ((node.output ?? node.variable)?.reference === false || node.inputs.some(isNumber)) numeric.push(node);
  };
  nodes.forEach((list) => void list?.forEach(keepNumeric));
  return {
    method,
    blocks: all.filter(({ index }) => nodes[index]),
    nodes,
    numeric,
    parameters: parameters.map((variable, index) => ({ variable: current(variable), type: types[index] ?? REFERENCE })),
  };
}

function isNumber(value: Value): boolean {
  return !value.reference;
}

function traceStep(operation: Operation, line: number | undefined, state: State, method: Method, slots: number): Node {
  const { block, locals, stack } = state;
  const { kind } = operation;
  const types = typesOf(operation, method);
  const { takes, gives } = types;
  const output = gives === undefined ? undefined : newValue(gives.length > 1);
  const node: Node = {
    kind,
    operation,
    types,
    line,
    block,
    inputs: NO_INPUTS,
    output,
    variable: undefined,
    origin: undefined,
    range: EMPTY,
    wide: false,
    redundant: false,
  };
  if (takes.length > 0) {
    if (takes.length > stack.length) throw mixedUp();
    node.inputs = stack.splice(-takes.length).map((held, index) => {
      const value = current(held);
      const type = takes[index] ?? ANY;
      if (type !== ANY && isReference(type) !== value.reference) throw mixedUp();
      value.users = added(value.users, node);
      return value;
    });
  }
  if (output) {
    output.sources = [node];
    stack.push(output);
  }
  if (kind === "load" || kind === "store" || kind === "increment") {
    const reference = kind !== "increment" && operation.reference;
    if (kind === "store" && operation.slot < slots) locals[operation.slot] = newValue(reference);
    const variable = locals[operation.slot];
    if (variable?.reference !== reference || operation.slot >= slots) throw mixedUp();
    const held = current(variable);
    node.variable = held;
    const source = kind === "store" ? soleSource(node.inputs[0]) : undefined;
    if (source?.block === block) node.origin = source;
    if (kind === "load") held.users = added(held.users, node);
    else held.sources = added(held.sources, node);
  } else if (kind === "dup") stack.push(...node.inputs.slice(-operation.count), ...node.inputs);
  else if (kind === "swap") stack.push(...node.inputs.toReversed());
  else if (kind === "return" && stack.length > 0) throw mixedUp();
  return node;
}

/** The node that alone pushes a value. */
export function soleSource(value: Value | undefined): Node | undefined {
  return value?.sources.length === 1 ? value.sources[0] : undefined;
}

export function constantIn(value: Value | undefined): number | undefined {
  const operation = soleSource(value)?.operation;
  return operation?.kind === "constant" ? operation.value : undefined;
}
