import { toShort } from "../class/arithmetic.js";
import {
  type Body,
  constant,
  expressionBefore,
  type Instruction,
  instruction,
  plain,
  type Variable,
} from "../code/ir.js";

/** Comparisons with a constant that the card can make against zero. */
const AGAINST_ZERO: Readonly<Record<string, string>> = {
  "1 if_scmplt": "ifle",
  "1 if_scmpge": "ifgt",
  "-1 if_scmpgt": "ifge",
  "-1 if_scmple": "iflt",
};

/** For each operator, the right operand that changes nothing. */
const IDENTITIES = new Map(
  Object.entries({
    sadd: 0,
    sor: 0,
    sxor: 0,
    sshl: 0,
    sshr: 0,
    sushr: 0,
    smul: 1,
    sdiv: 1,
    sand: -1,
  }),
);

const ADD = plain("sadd", 2, 1);
const SUBTRACT = plain("ssub", 2, 1);

/** What `value; operator` adds, if it is an addition or a subtraction of a constant. */
export function addend(value: Instruction | undefined, operator: Instruction | undefined): number | undefined {
  if (value?.op !== "sconst" || value.value === undefined) return undefined;
  if (operator?.op === "sadd") return value.value;
  return operator?.op === "ssub" ? toShort(-value.value) : undefined;
}

function addition(amount: number): Instruction[] {
  const [plus, minus] = [constant(amount), constant(toShort(-amount))];
  if (amount === 0) return [];
  return minus.size < plus.size ? [minus, SUBTRACT] : [plus, ADD];
}

/** Whether it only pushes a value, and cannot throw. So it may be dropped, or replaced by a copy. */
export function isPlainPush({ role, field, pops }: Instruction): boolean {
  return role === "load" || role === "constant" || (field !== undefined && pops === 0);
}

/** Folds an instruction into the constant that ends the code. Returns whether it could. */
function foldConstant(code: Instruction[], last: Instruction, next: Instruction): boolean {
  const { op } = next;
  const amount = addend(last, next);
  if (amount !== undefined) {
    const earlier = addend(code.at(-3), code.at(-2));
    code.length -= earlier === undefined ? 1 : 3;
    code.push(...addition(toShort(amount + (earlier ?? 0))));
  } else if (next.role === "branch") {
    const test = last.value === 0 ? op.replace("_scmp", "") : AGAINST_ZERO[`${last.value} ${op}`];
    if (!test || test === op) return false;
    code[code.length - 1] = plain(test, 1, 0);
  } else if (IDENTITIES.get(op) === last.value) code.pop();
  else return false;
  return true;
}

/** Folds an instruction that takes something from the stack into tidy code. Returns whether it could. */
function fold(code: Instruction[], next: Instruction, receiver: Variable | undefined): boolean {
  const last = code[code.length - 1];
  const { op, pops } = next;
  if (!last) return false;
  if (next.field) return receiver !== undefined && foldThis(code, next, receiver);
  if (op === "pop" || op === "pop2") {
    const copies = (last.op === "dup" || last.op === "dup2") && last.pops === pops;
    if (!copies && !(isPlainPush(last) && last.pushes === pops)) return false;
    code.pop();
  } else if (last.op === "sconst") return foldConstant(code, last, next);
  else if (op === "i2s" && last.op === "s2i") code.pop();
  else if (op === "s2b" && last.op === "i2s") code[code.length - 1] = plain("i2b", 2, 1);
  else return false;
  return true;
}

/** Takes the load of `this` out of the code, where a field instruction can imply it. */
function foldThis(code: Instruction[], access: Instruction, receiver: Variable): boolean {
  const object = /field_.$/.test(access.op) && expressionBefore(code, code.length, access.pops - 1, 1);
  if (!object || object.end !== object.start + 1 || code[object.start] !== receiver.load) return false;
  code.splice(object.start, 1);
  code.push(instruction(`${access.op}_this`, access.pops - 1, access.pushes, access));
  return true;
}

/**
 * Replaces neighbouring instructions by shorter ones.
 *
 * Assumes that arithmetic wraps at 16 bits, and that reading a static field or one of `this` has no effect. The
 * firewall leaves static fields open, and has passed `this` at the virtual call that led here.
 */
export function peephole({ blocks, receiver }: Body): void {
  let code: Instruction[] = [];
  const append = (next: Instruction): void => {
    if (next.pops === 0 || next.method || next.variable || !fold(code, next, receiver)) code.push(next);
  };
  blocks.forEach((block) => {
    code = [];
    block.code.forEach(append);
    block.code = code;
  });
}
