import { toShort } from "../class/arithmetic.js";
import { dotted } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import type { Operation } from "../class/operation.js";
import { wordsOf } from "../link/model.js";
import { Refusal } from "../link/refusal.js";
import type { JvmBlock } from "./blocks.js";
import { effectsOf } from "./effects.js";
import { type Flow, type Node, soleSource, type Value } from "./flow.js";
import {
  Block,
  Body,
  constant,
  dup,
  type Guard,
  type Instruction,
  instruction,
  NULL,
  plain,
  pop,
  swap,
  THROW,
  UNGUARDED,
  type Variable,
} from "./ir.js";
import { letterOf, type Members } from "./members.js";
import { type Width, widthWanted } from "./widths.js";

const TO_INT = plain("s2i", 1, 2);
const TO_SHORT = plain("i2s", 2, 1);
const COMPARE_INTS = plain("icmp", 4, 1);

/** Leaves the int as a short if it is one, and -1 otherwise, so that the array refuses it as it does in Java. */
const TO_INDEX: readonly Instruction[] = [
  // Compares it with its own low half, which gives -1, 0 or 1.
  ...[dup(2), dup(2), TO_SHORT, TO_INT, COMPARE_INTS],
  // Minus the square of that is 0 or -1, and is then or-ed into the low half.
  ...[dup(1), plain("smul", 2, 1), plain("sneg", 1, 1)],
  ...[swap(1, 2), TO_SHORT, plain("sor", 2, 1)],
];

function conversion(wide: boolean, wanted: Width | undefined): readonly Instruction[] {
  if (wanted === "index") return TO_INDEX;
  if (wanted === undefined || wide === (wanted === "int")) return [];
  return [wide ? TO_SHORT : TO_INT];
}

function kindOf({ reference, wide }: Value): string {
  if (reference) return "a";
  return wide ? "i" : "s";
}

function wordsOnStack(values: readonly Value[]): number {
  return values.reduce((words, { elided, wide }) => words + (elided ? 0 : wide ? 2 : 1), 0);
}

/** Marks each `this` that only a field instruction uses: the card has forms that imply it. */
function foldThis(receiver: Value): void {
  if (receiver.sources.length > 0)
    throw new Refusal("the method writes over its own `this`.", "Compile it with javac.");
  receiver.users.forEach(({ output: object }) => {
    const accesses = object?.users.filter(
      ({ operation, inputs }) => operation.kind !== "dup" || inputs.slice(-operation.count).includes(object),
    );
    const access = accesses?.length === 1 ? accesses[0] : undefined;
    const onField = access?.kind === "getfield" || access?.kind === "putfield";
    if (object && onField && access.inputs[0] === object && soleSource(object)) object.elided = true;
  });
}

/** Turns a method's JVM instructions, whose widths are known, into card instructions. */
export class Lowering {
  private readonly body: Body;
  /** By the index of the JVM block. */
  private readonly blocks: Block[];
  /** The entry is a block of its own, so that nothing jumps to it. */
  private current = new Block([], [], UNGUARDED);

  /** `narrow` says that nothing in the method is an int, so no value needs converting. */
  constructor(
    private readonly flow: Flow,
    private readonly members: Members,
    private readonly narrow: boolean,
    private readonly withLines: boolean,
  ) {
    this.body = new Body(flow.method);
    this.blocks = flow.nodes.map(() => new Block([], [], UNGUARDED));
  }

  run(): Body {
    const { flow, body } = this;
    for (const { variable } of flow.parameters) body.parameters.push(this.variable(variable));
    if (flow.parameters[0] && !has(flow.method, Access.STATIC)) foldThis(flow.parameters[0].variable);
    this.addGuards(flow.blocks.filter(({ handlers }) => handlers.length > 0));
    this.current.next = this.blocks.slice(0, 1);
    this.open(this.current);
    const lower = (node: Node): void => this.lower(node);
    const block = (source: JvmBlock): Block => this.block(source);
    flow.blocks.forEach((source) => {
      this.open(this.block(source));
      flow.nodes[source.index]?.forEach(lower);
      this.current.next = source.next.map(block);
    });
    return body;
  }

  private addGuards(sources: readonly JvmBlock[]): void {
    const lists = new Map<string, Guard[]>();
    const guards = new Map<string, Guard>();
    for (const source of sources) {
      const keys = source.handlers.map(({ block, className }) => {
        const key = `${block.index} ${className}`;
        const type = className === undefined ? undefined : this.members.program.type(className);
        if (!guards.has(key)) guards.set(key, { handler: this.block(block), type });
        return key;
      });
      const list = lists.get(keys.join()) ?? [...new Set(keys)].flatMap((key) => guards.get(key) ?? []);
      lists.set(keys.join(), list);
      this.block(source).guards = list;
    }
  }

  private block({ index }: JvmBlock): Block {
    const block = this.blocks[index];
    if (!block) throw new RangeError("a block was not traced");
    return block;
  }

  private open(block: Block): void {
    this.body.blocks.push(block);
    this.current = block;
  }

  private variable(value: Value | undefined): Variable {
    if (!value) throw new RangeError("the instruction has no variable");
    value.lowered ??= this.body.newVariable(kindOf(value));
    return value.lowered;
  }

  private emit(code: readonly Instruction[]): void {
    this.current.code.push(...code);
  }

  private lower(node: Node): void {
    const { output, redundant } = node;
    if (output?.elided) return;
    if (!this.narrow) this.convertInputs(node);
    const made = redundant ? undefined : this.translate(node);
    if (made) this.current.code.push(this.withLines ? this.located(made, node) : made);
    if (this.narrow || !output || output.reference) return;
    this.emit(conversion(redundant ? node.wide : made?.pushes === 2, output.wide ? "int" : "short"));
  }

  private located(made: Instruction, { line }: Node): Instruction {
    const { owner, name } = this.flow.method;
    const file = owner.file?.sourceFile;
    if (!file || line === undefined || effectsOf(made) === 0) return made;
    return { ...made, origin: { className: dotted(owner.name), method: name, file, line } };
  }

  /** Only the top of the stack can be converted, so whatever lies above such an input waits in variables. */
  private convertInputs(node: Node): void {
    const inputs = node.inputs
      .map((value, index) => ({ value, code: conversion(value.wide, widthWanted(node, index)) }))
      .filter(({ value }) => !value.elided);
    const deepest = inputs.findIndex(({ code }) => code.length > 0);
    if (deepest < 0) return;
    const above = inputs
      .slice(deepest + 1)
      .map(({ value, code }) => ({ code, temporary: this.body.newVariable(kindOf(value)) }));
    this.emit([...above.map(({ temporary }) => temporary.store).reverse(), ...(inputs[deepest]?.code ?? [])]);
    for (const { temporary, code } of above) this.emit([temporary.load, ...code]);
  }

  /** Returns the last instruction, and emits any that go before it. The commonest come first. */
  private translate(node: Node): Instruction | undefined {
    const { operation, inputs, output, wide } = node;
    const words = wide ? 2 : 1;
    switch (operation.kind) {
      case "load":
        return this.variable(node.variable).load;
      case "constant":
        return constant(output?.wide ? operation.value : toShort(operation.value), output?.wide);
      case "getfield":
      case "invokestatic":
      case "invokevirtual":
      case "putfield":
      case "invokespecial":
      case "getstatic":
      case "putstatic":
      case "invokeinterface":
      case "new":
      case "newarray":
      case "checkcast":
      case "instanceof":
        return this.members.translate(operation, this.flow.method.owner, inputs[0]?.elided === true);
      case "store":
        return this.variable(node.variable).store;
      case "if":
        if (wide) this.emit(operation.operands === 1 ? [constant(0, true), COMPARE_INTS] : [COMPARE_INTS]);
        return testOf(operation, wide);
      case "binary":
        return plain((wide ? "i" : "s") + operation.operator, 2 * words, words);
      case "arrayLoad":
        return plain(`${letterOf(operation.element)}aload`, 2, wordsOf(operation.element));
      case "arrayStore":
        return plain(`${letterOf(operation.element)}astore`, 2 + wordsOf(operation.element), 0);
      case "return": {
        const { result } = this.flow.method.signature;
        return plain(`${result === "V" ? "" : letterOf(result).replace("b", "s")}return`, wordsOf(result), 0);
      }
      case "null":
        return NULL;
      case "pop":
        this.emit(inputs.map((value) => pop(value.wide ? 2 : 1)).reverse());
        return undefined;
      case "dup":
        return dup(wordsOnStack(inputs.slice(-operation.count)), wordsOnStack(inputs));
      case "swap":
        return swap(wordsOnStack(inputs.slice(1)), wordsOnStack(inputs.slice(0, 1)));
      case "increment": {
        const variable = this.variable(node.variable);
        return instruction(`${variable.kind}inc`, 0, 0, { variable, value: operation.value });
      }
      case "negate":
        return plain(wide ? "ineg" : "sneg", words, words);
      case "toByte":
        return plain("s2b", 1, 1);
      case "switch":
        return instruction(wide ? "iswitch" : "sswitch", words, 0, { keys: operation.keys });
      case "length":
        return plain("arraylength", 1, 1);
      case "throw":
        return THROW;
      case "nullCheck":
        this.checkNull();
        return undefined;
      default:
        return undefined;
    }
  }

  /** Throwing null raises the NullPointerException. */
  private checkNull(): void {
    const { guards } = this.current;
    const failed = new Block([NULL, THROW], [], guards);
    const passed = new Block([], [], guards);
    this.emit([dup(1), plain("ifnonnull", 1, 0)]);
    this.current.next = [passed, failed];
    this.open(failed);
    this.open(passed);
  }
}

function testOf({ test, operands, reference }: Extract<Operation, { kind: "if" }>, wide: boolean): Instruction {
  if (operands === 2 && !wide) return plain((reference ? "if_acmp" : "if_scmp") + test, 2, 0);
  if (reference) return plain(test === "eq" ? "ifnull" : "ifnonnull", 1, 0);
  return plain(`if${test}`, 1, 0);
}
