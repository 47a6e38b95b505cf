import { CONSTRUCTOR } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import { depthAfter, findDepths } from "../code/effects.js";
import { QUICK_SLOTS } from "../code/encode.js";
import { Block, type Body, expressionBefore, type Instruction, instruction, type Variable } from "../code/ir.js";
import type { Method } from "../link/model.js";
import type { Calls } from "./calls.js";
import { simplifyJumps } from "./jumps.js";
import { findLiveness, liveAfter } from "./liveness.js";
import { allocateSlots } from "./slots.js";

/** The bytes of a call, with its RefLocation entry. */
const CALL_SIZE = 4;
/** The bytes of a method's header, return and constant pool entry. */
const METHOD_OVERHEAD = 7;
/** A caller stays far below the limits of a method's size and variables. */
const MAX_INSTRUCTIONS = 1500;
const MAX_WORDS = 24;

/**
 * Puts a method's code in the place of its calls, where that is smaller.
 *
 * Assumes that the call has one target and switches no context, which `soleTarget` sees to. The receiver's null check
 * must not be lost: so it is the caller's own `this`, or the code is a field instruction that makes the same check. The
 * caller's frame grows, so a recursive caller takes only code of one instruction, which needs no more room than the call.
 */
export class Inliner {
  private readonly callCounts = new Map<Method, number>();
  private readonly callees = new Map<Body, Set<Body>>();
  /** False while a method's callees are being worked on, and true once it has taken in their code. */
  private readonly done = new Map<Body, boolean>();

  constructor(
    private readonly bodies: readonly Body[],
    private readonly calls: Calls,
    private readonly installers: readonly Method[],
    private readonly tidy: (body: Body) => void,
  ) {
    for (const body of bodies) {
      const called = new Set<Body>();
      this.callees.set(body, called);
      body.forEachInstruction((each) => {
        const callee = each.method && calls.soleTarget(each);
        if (!callee) return;
        called.add(callee);
        this.callCounts.set(callee.method, (this.callCounts.get(callee.method) ?? 0) + 1);
      });
    }
  }

  /** Callees first. A stack of its own, because a chain of calls can be deeper than JavaScript's. */
  run(): void {
    const waiting = this.bodies.toReversed();
    for (let body = waiting.at(-1); body; body = waiting.at(-1)) {
      if (this.done.has(body)) {
        waiting.pop();
        if (!this.done.get(body)) this.inlineInto(body);
        this.done.set(body, true);
        continue;
      }
      this.done.set(body, false);
      for (const callee of this.callees.get(body) ?? []) if (!this.done.has(callee)) waiting.push(callee);
    }
  }

  private inlineInto(caller: Body): void {
    let changed = false;
    // Each block's calls are taken last first, so that splitting it leaves the earlier ones in place.
    for (const block of this.callees.get(caller)?.size ? [...caller.blocks] : []) {
      for (let index = block.code.length - 1; index >= 0; index--) {
        const call = block.code[index];
        const callee = call?.method && this.calls.soleTarget(call);
        if (!callee || !this.done.get(callee)) continue;
        const count = this.callCounts.get(callee.method) ?? 0;
        const wrapped = wrappedCode(callee);
        if ((!wrapped && count !== 1) || !mayMove(callee, caller)) continue;
        if (caller.recursive && wrapped?.length !== 1) continue;
        const stays = this.calls.isEntered(callee.method, this.installers);
        const size = wrapped?.reduce((sum, each) => sum + each.size, 0) ?? 0;
        const saved = METHOD_OVERHEAD + size + callee.parameters.length;
        if (wrapped && (size <= CALL_SIZE || (count * (size - CALL_SIZE) < saved && !stays))) {
          block.code.splice(index, 1, ...wrapped);
          for (const each of wrapped) this.countCopy(each, count);
        } else if (count === 1 && !stays && !caller.recursive) {
          const removed = splice(caller, block, index, callee);
          changed ||= removed !== undefined;
          index -= removed ?? 0;
        }
      }
    }
    if (changed) simplifyJumps(caller);
    this.tidy(caller);
  }

  private countCopy({ method }: Instruction, copies: number): void {
    if (method && copies > 1) this.callCounts.set(method, (this.callCounts.get(method) ?? 0) + 1);
  }
}

/** `super` calls and the protected members of other packages are allowed only in their own class. */
function mayMove(callee: Body, caller: Body): boolean {
  if (callee.method.name === CONSTRUCTOR)
    return caller.method.name === CONSTRUCTOR && callee.method.owner === caller.method.owner;
  if (callee.method.owner === caller.method.owner) return true;
  return callee.blocks.every(({ code }) =>
    code.every(({ op, field, method }) => {
      const member = field ?? method;
      return op !== "invokesuper" && !(member?.owner.imported && has(member, Access.PROTECTED));
    }),
  );
}

/**
 * The code of a method that only passes its arguments on, without their loads and its return: it can stand for the call
 * as it is. For an instance method that is a getter or a setter, whose field instruction makes the same null check.
 */
function wrappedCode(callee: Body): Instruction[] | undefined {
  if (callee.blocks.length > 1) return undefined;
  const [block] = callee.blocks;
  const receiver = callee.receiver;
  const parameters = callee.parameters.slice(receiver ? 1 : 0);
  const last = block?.code.at(-1);
  if (!block || !last || last.role !== "return") return undefined;
  const loadsAll = parameters.every((parameter, index) => block.code[index] === parameter.load);
  const rest = block.code.slice(parameters.length, -1);
  if (!loadsAll || rest.some(({ variable }) => variable)) return undefined;
  if (!receiver) return rest;
  const [access] = rest;
  const words = parameters.reduce((sum, parameter) => sum + parameter.words, 0);
  if (!access?.op.endsWith("_this") || access.pops !== words || rest.slice(1).some(({ op }) => op.endsWith("_this")))
    return undefined;
  return [instruction(access.op.replace("_this", ""), access.pops + 1, access.pushes, access), ...rest.slice(1)];
}

/** Where each argument is pushed, if that is by one load or constant that may as well come later. */
function plainArguments(
  code: readonly Instruction[],
  call: number,
  parameters: readonly Variable[],
): (number | undefined)[] {
  let above = 0;
  return parameters
    .toReversed()
    .map((parameter) => {
      const { start = 0, end = 0 } = expressionBefore(code, call, above, parameter.words) ?? {};
      above += parameter.words;
      const pushed = code[start];
      if (end !== start + 1 || !pushed) return undefined;
      const changes = (each: Instruction): boolean => each.variable === pushed.variable && each.role !== "load";
      return pushed.role === "constant" || (pushed.role === "load" && !code.slice(end, call).some(changes))
        ? start
        : undefined;
    })
    .reverse();
}

/** The bytes that the callee loses because the caller's live variables take quick slots. Infinite if it needs too many. */
function crowding(callee: Body, others: number): number {
  const uses: number[] = Array(allocateSlots(callee)).fill(0);
  if (uses.length + others > MAX_WORDS) return Number.POSITIVE_INFINITY;
  callee.forEachInstruction(({ variable }) => {
    if (variable) uses[variable.slot] = (uses[variable.slot] ?? 0) + 1;
  });
  const first = callee.receiver ? 1 : 0;
  const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);
  const busiest = uses.slice(first).sort((a, b) => b - a);
  return sum(uses.slice(first, QUICK_SLOTS)) - sum(busiest.slice(0, Math.max(0, QUICK_SLOTS - first - others)));
}

function bitCount(bits: bigint): number {
  return bits.toString(2).replaceAll("0", "").length;
}

function length({ blocks }: Body): number {
  return blocks.reduce((sum, { code }) => sum + code.length, 0);
}

/** Moves a method's code to its only call, if that pays. If so, returns how many instructions went from before the call. */
function splice(caller: Body, block: Block, index: number, callee: Body): number | undefined {
  const { code, guards } = block;
  if (callee.blocks.some((each) => each.guards.length > 0) || length(caller) + length(callee) > MAX_INSTRUCTIONS)
    return undefined;
  const places = plainArguments(code, index, callee.parameters);
  const pushed = places.map((place) => (place === undefined ? undefined : code[place]));
  const [receiver, self] = [callee.receiver, caller.receiver];
  // Any other receiver would need a null check, and is not in slot 0.
  if (receiver && (!self || pushed[0]?.variable !== self)) return undefined;

  // A verifier allows no uninitialised object on the stack in a loop.
  const loops = callee.blocks.some((each, place) => each.next.some((next) => callee.blocks.indexOf(next) <= place));
  if (loops) findDepths(caller);
  if (loops && code.slice(0, index).reduce(depthAfter, block.depth) > (code[index]?.pops ?? 0)) return undefined;

  const rest = new Block(code.slice(index + 1), block.next, guards);
  findLiveness(caller);
  let live = liveAfter(block);
  for (const each of rest.code.toReversed()) {
    if (each.variable) live = each.pops > 0 ? live & ~each.variable.bit : live | each.variable.bit;
  }
  const shared = pushed.reduce((bits, each) => bits | (each?.variable?.bit ?? 0n), self?.bit ?? 0n);
  const others = bitCount(live & ~shared) + (self && !pushed.includes(self.load) ? 1 : 0);
  const exits = callee.blocks.filter(({ last }) => last?.role === "return").length;
  const stores = pushed.reduce((sum, each) => sum + (each?.variable ? -1 : 1), 0);
  if (CALL_SIZE + METHOD_OVERHEAD - stores - Math.max(0, exits - 1) - crowding(callee, others) <= 0) return undefined;

  // A parameter that the callee only reads is the caller's variable itself.
  const variables = new Map<Variable, Variable>();
  callee.parameters.forEach((parameter, position) => {
    const passed = pushed[position]?.variable;
    const writes = ({ variable, role }: Instruction): boolean => variable === parameter && role !== "load";
    if (passed && !callee.someInstruction(writes)) variables.set(parameter, passed);
  });
  const own = (variable: Variable): Variable =>
    variables.get(variable) ?? variables.set(variable, caller.newVariable(variable.kind)).get(variable) ?? variable;
  const copies = new Map(callee.blocks.map((each): [Block, Block] => [each, new Block([], [], guards)]));
  for (const [original, copy] of copies) {
    copy.code = original.code.map((each) => {
      const variable = each.variable && own(each.variable);
      if (!variable) return each;
      if (each.role === "other") return instruction(each.op, 0, 0, { variable, value: each.value });
      return each.role === "load" ? variable.load : variable.store;
    });
    copy.next = original.next.flatMap((next) => copies.get(next) ?? []);
    const last = copy.code.at(-1);
    if (last?.role !== "return") continue;
    copy.code.pop();
    copy.next = [rest];
  }
  const passing = callee.parameters.map((parameter, position) => ({ parameter, value: pushed[position] }));
  const before = code.slice(0, index).filter((_, place) => !places.includes(place));
  block.code = [
    ...before,
    ...passing.flatMap(({ parameter, value }) => (value ? [] : [own(parameter).store])).reverse(),
    ...passing.flatMap(({ parameter, value }) =>
      value && value.variable !== own(parameter) ? [value, own(parameter).store] : [],
    ),
  ];
  block.next = [...copies.values()].slice(0, 1);
  caller.blocks.splice(caller.blocks.indexOf(block) + 1, 0, ...copies.values(), rest);
  return index - before.length;
}
