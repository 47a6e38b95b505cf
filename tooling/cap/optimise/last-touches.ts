import { settledSize } from "../code/encode.js";
import { type Body, dup, type Instruction, instruction, pop, sameInstruction, type Variable } from "../code/ir.js";
import { addend, isPlainPush } from "./peephole.js";

function inSlot(given: Instruction | undefined, role: string, { slot, kind }: Variable): boolean {
  return given?.role === role && given.variable?.slot === slot && given.variable.kind === kind;
}

/** A copy within one slot falls away. `load; constant; add; store` becomes `sinc`, also with a `dup` before the store. */
function foldStore(code: Instruction[], last: Instruction, variable: Variable): boolean {
  if (inSlot(last, "load", variable)) return code.pop() !== undefined;
  const kept = last.op === "dup" ? 1 : 0;
  const value = addend(code.at(-2 - kept), code.at(-1 - kept));
  if (value === undefined || !inSlot(code.at(-3 - kept), "load", variable)) return false;
  code.splice(-3 - kept, 3 + kept, instruction("sinc", 0, 0, { variable, value }), ...(kept ? [variable.load] : []));
  return true;
}

/** Whether a field is read that has just been written. A byte field does not count, because writing cuts the value. */
function readsBack(write: Instruction, { field, op }: Instruction): boolean {
  return field !== undefined && write.field === field && write.op === op.replace("get", "put") && !op.includes("_b");
}

/** What has just been pushed or written is copied on the stack, and not fetched again. */
function foldPush(code: Instruction[], last: Instruction, next: Instruction): boolean {
  const { variable } = next;
  if (variable ? inSlot(last, "load", variable) : sameInstruction(last, next)) code.push(dup(next.pushes));
  else if (variable ? inSlot(last, "store", variable) : readsBack(last, next)) code.splice(-1, 0, dup(next.pushes));
  else return false;
  return true;
}

function fold(code: Instruction[], last: Instruction, next: Instruction): boolean {
  if (next.pops === 0) return settledSize(next) > 1 && isPlainPush(next) && foldPush(code, last, next);
  if (next.variable) return foldStore(code, last, next.variable);
  if (next.op !== "pop" || last.op !== "pop") return false;
  code[code.length - 1] = pop(2);
  return true;
}

/**
 * What can be shortened only once the slots are known, or would hide patterns from the other passes. Returns whether a
 * block has become empty.
 *
 * Assumes that a field holds what the instruction before has read or written. No other code runs between two
 * instructions, only a call aborts a transaction, and a write that fails throws. A copy may cost a word of stack.
 */
export function lastTouches({ blocks }: Body): boolean {
  let code: Instruction[] = [];
  let emptied = false;
  const append = (next: Instruction): void => {
    const last = code[code.length - 1];
    if (!last || !fold(code, last, next)) code.push(next);
  };
  blocks.forEach((block) => {
    if (block.code.length < 2) return;
    code = [];
    block.code.forEach(append);
    block.code = code;
    emptied ||= code.length === 0;
  });
  return emptied;
}

/** A jump to an exit of one byte costs more than the exit. Returns whether there was one. */
export function copyShortExits({ blocks }: Body): boolean {
  let copied = false;
  blocks.forEach((block, index) => {
    const next = block.next.length === 1 ? block.next[0] : undefined;
    const exit = next?.code[0];
    if (exit?.role !== "return" || next === blocks[index + 1]) return;
    block.code.push(exit);
    block.next = [];
    copied = true;
  });
  return copied;
}
