import type { JvmBlock } from "./blocks.js";
import { type Flow, type Node, soleSource, type Value } from "./flow.js";
import {
  BYTE,
  binaryRange,
  EMPTY,
  exactly,
  hull,
  LENGTH,
  type Range,
  rangeOfType,
  SHORT,
  widened,
  within,
} from "./range.js";

/** From this pass on, a variable that still grows is given its type's whole range, so that loops end. */
const WIDEN_VARIABLES = 3;
/** From this pass on, so is a value on the stack. No compiler writes code that carries one round a loop. */
const WIDEN_ALL = 50;

/** Finds the range of every number in a method. */
export function findRanges(flow: Flow): void {
  for (const { variable, type } of flow.parameters) variable.range = rangeOfType(type);
  const limits = new Map<Node, Value | undefined>();
  const loops = hasLoops(flow);
  let pass = 1;
  let changed = true;
  const update = (node: Node): void => {
    const target = node.output ?? node.variable;
    if (!target || target.reference) return;
    if (node.kind === "increment" && !limits.has(node)) limits.set(node, loopLimit(node, flow));
    const range = resultRange(node, limits);
    node.range = range;
    if (range === target.range || within(range, target.range)) return;
    const grown = hull(target.range, range);
    target.range = pass >= (node.output ? WIDEN_ALL : WIDEN_VARIABLES) ? widened(grown) : grown;
    // Another pass is needed only when the growth can reach a node that this one has left behind.
    changed ||= loops;
  };
  for (; changed; pass++) {
    changed = false;
    flow.numeric.forEach(update);
  }
}

function resultRange(node: Node, limits: ReadonlyMap<Node, Value | undefined>): Range {
  const { operation, inputs, variable, types } = node;
  const first = inputs[0]?.range ?? EMPTY;
  switch (operation.kind) {
    case "constant":
      return exactly(operation.value);
    case "load":
      return variable?.range ?? EMPTY;
    case "store":
      // A copy of the value may meet others later, which the variable never holds.
      return node.origin?.range ?? first;
    case "increment": {
      const before = variable?.range ?? EMPTY;
      const limit = limits.get(node);
      const below = limit ? { low: before.low, high: Math.min(before.high, limit.range.high - 1) } : before;
      return binaryRange("add", below, exactly(operation.value));
    }
    case "binary":
      return binaryRange(operation.operator, first, inputs[1]?.range ?? EMPTY);
    case "negate":
      return binaryRange("sub", exactly(0), first);
    case "toByte":
      return within(first, BYTE) ? first : BYTE;
    case "toShort":
      return within(first, SHORT) ? first : SHORT;
    case "length":
      return LENGTH;
    default:
      return rangeOfType(types.gives ?? "I");
  }
}

/** Without a way back, the nodes come in an order in which each depends only on earlier ones. */
export function hasLoops({ blocks }: Flow): boolean {
  return blocks.some(({ index, next, handlers }) => handlers.length > 0 || next.some((other) => other.index <= index));
}

/**
 * The `n` of `for (int i = ...; i < n; i++)`, given the increment. javac writes such a loop for each `for (x : array)`,
 * and the test keeps the counter within 16 bits.
 */
function loopLimit(increment: Node, flow: Flow): Value | undefined {
  const { block, variable } = increment;
  const [header] = block.next;
  const test = header && flow.nodes[header.index]?.at(-1);
  if (!header || block.next.length > 1 || test?.operation.kind !== "if" || test.operation.test !== "ge")
    return undefined;
  const counter = soleSource(test.inputs[0]);
  if (counter?.block !== header || counter.operation.kind !== "load" || counter.variable !== variable) return undefined;
  // Every way to the increment must pass the test, and nothing on it may write the counter.
  const body = blocksBefore(block, header, flow);
  const [entry] = flow.blocks;
  const bypassed = [entry, header.next[0], ...header.handlers.map((handler) => handler.block), header];
  const written = variable?.sources.some(
    (node) => node !== increment && (body.has(node.block) || node.block === header),
  );
  const repeated = block.handlers.some((handler) => body.has(handler.block));
  return written || repeated || bypassed.some((other) => other && body.has(other)) ? undefined : test.inputs[1];
}

/** `last`, and the blocks that lead to it without passing `barrier`. */
function blocksBefore(last: JvmBlock, barrier: JvmBlock, flow: Flow): Set<JvmBlock> {
  const found = new Set([last]);
  const blocks = flow.blocks.filter((block) => block !== barrier).reverse();
  for (let size = 0; size < found.size; ) {
    size = found.size;
    for (const block of blocks) {
      const leads = block.next.some((next) => found.has(next)) || block.handlers.some((h) => found.has(h.block));
      if (leads) found.add(block);
    }
  }
  return found;
}
