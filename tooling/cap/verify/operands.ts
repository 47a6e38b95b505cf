import { signatureOf } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import { CLASS_TYPE, primitiveArrayOf, REFERENCE_ARRAY_TYPE } from "../code/opcodes.js";
import { EntryTag } from "../components/format.js";
import type { Step } from "./decode.js";
import { fault } from "./fault.js";
import { type CardClass, type CardMember, inherits, isInterface, type OwnMethod, wordCount } from "./model.js";
import type { Constant } from "./pool.js";

/** What an instruction names: a descriptor for a type, with the member if there is one. */
export interface Named {
  readonly type: string;
  readonly member?: CardMember | undefined;
}

const LETTERS: Readonly<Record<string, string>> = { Z: "b", B: "b", S: "s", I: "i" };
const RETURNS: Readonly<Record<string, string>> = {
  V: "return",
  Z: "sreturn",
  B: "sreturn",
  S: "sreturn",
  I: "ireturn",
};

export function argumentWords(method: CardMember): number {
  const { parameters } = signatureOf(method.descriptor);
  return parameters.reduce((words, type) => words + wordCount(type), has(method, Access.STATIC) ? 0 : 1);
}

function primitiveArray(code: number): string {
  return primitiveArrayOf(code) ?? fault(`no array has the type ${code}`);
}

function named({ type, member }: Pick<Constant, "type" | "member">): Named {
  return { type: `L${type.name};`, member };
}

/** The rules that hold for an instruction whatever is on the stack, and so in dead code too (specification, 7.5). */
export class OperandCheck {
  private readonly owner: CardClass;

  constructor(
    private readonly method: OwnMethod,
    private readonly pool: readonly Constant[],
    private readonly localCount: number,
  ) {
    this.owner = method.owner;
  }

  resolve({ name, operands }: Step): Named | undefined {
    const first = operands[0] ?? 0;
    switch (name) {
      case "aload":
      case "sload":
      case "astore":
      case "sstore":
      case "sinc":
      case "ret":
        return this.checkSlot(first);
      case "iload":
      case "istore":
      case "iinc":
        return this.checkSlot(first + 1);
      case "return":
      case "areturn":
      case "sreturn":
      case "ireturn":
        return this.result(name);
      case "dup_x":
      case "swap_x":
        return checkShuffle(name, first >> 4, first & 0x0f);
      case "invokevirtual":
        return this.accessible(this.constant(first, EntryTag.VIRTUAL_METHOD));
      case "invokestatic":
      case "invokespecial":
        return this.directCall(name, first);
      case "invokeinterface":
        return this.interfaceCall(operands);
      case "new":
        return this.instance(first);
      case "newarray":
        return { type: primitiveArray(first) };
      case "anewarray":
        return { type: `[${named(this.constant(first, EntryTag.CLASS)).type}` };
      case "checkcast":
      case "instanceof":
        return this.testedType(first, operands[1] ?? 0);
      default:
        return name.startsWith("get") || name.startsWith("put") ? this.field(name, first) : undefined;
    }
  }

  private checkSlot(slot: number): undefined {
    if (slot >= this.localCount) fault(`the method has no variable ${slot}`);
  }

  private result(name: string): Named {
    const type = signatureOf(this.method.descriptor).result;
    return name === (RETURNS[type] ?? "areturn") ? { type } : fault("the method returns another type");
  }

  private constant(index: number, tag: number): Constant {
    const constant = this.pool[index];
    return constant?.tag === tag ? constant : fault(`constant ${index} is not of the kind that it needs`);
  }

  private accessible(constant: Constant): Named {
    const { member } = constant;
    if (member && member.owner !== this.owner) {
      const foreign = member.owner.offset === undefined;
      if (has(member, Access.PRIVATE)) fault(`it uses a private member of ${member.owner.name}`);
      if (foreign && !has(member, Access.PUBLIC) && !inherits(this.owner, member.owner.name))
        fault(`it uses a protected member of ${member.owner.name}, and is not in a subclass`);
    }
    return named(constant);
  }

  private field(name: string, index: number): Named {
    const isStatic = name.includes("static");
    const constant = this.constant(index, isStatic ? EntryTag.STATIC_FIELD : EntryTag.INSTANCE_FIELD);
    const { member } = constant;
    if (name[name.indexOf("_") + 1] !== (LETTERS[member?.descriptor ?? ""] ?? "a")) fault("the field has another type");
    if (name.endsWith("_this") && has(this.method, Access.STATIC)) fault("a static method has no this");
    if (name.startsWith("put") && member && has(member, Access.FINAL) && (isStatic || member.owner !== this.owner))
      fault("it writes a final field");
    return this.accessible(constant);
  }

  private directCall(name: string, index: number): Named {
    const isSuper = name === "invokespecial" && this.pool[index]?.tag === EntryTag.SUPER_METHOD;
    const constant = this.constant(index, isSuper ? EntryTag.SUPER_METHOD : EntryTag.STATIC_METHOD);
    if (isSuper && constant.type !== this.owner) fault("it makes another class's super call");
    if (constant.member && has(constant.member, Access.STATIC) !== (name === "invokestatic"))
      fault(`the method is ${name === "invokestatic" ? "not " : ""}static`);
    return this.accessible(constant);
  }

  private interfaceCall([words, index = 0, token]: readonly number[]): Named {
    const { type } = this.constant(index, EntryTag.CLASS);
    const member = isInterface(type) ? type.methods.find((method) => method.token === token) : undefined;
    if (!member) fault(`${type.name} has no interface method ${token}`);
    if (argumentWords(member) !== words) fault("it miscounts the arguments");
    return named({ type, member });
  }

  private instance(index: number): Named {
    const constant = this.constant(index, EntryTag.CLASS);
    return has(constant.type, Access.ABSTRACT) ? fault(`${constant.type.name} is abstract`) : named(constant);
  }

  private testedType(code: number, index: number): Named {
    if (code !== CLASS_TYPE && code !== REFERENCE_ARRAY_TYPE)
      return index === 0 ? { type: primitiveArray(code) } : fault("an array of numbers has no class");
    return { type: (code === CLASS_TYPE ? "" : "[") + named(this.constant(index, EntryTag.CLASS)).type };
  }
}

function checkShuffle(name: string, m: number, n: number): undefined {
  const allowed =
    name === "dup_x" ? m >= 1 && m <= 4 && (n === 0 || (n >= m && n <= m + 4)) : m >= 1 && m <= 2 && n >= 1 && n <= 2;
  if (!allowed) fault(`it cannot move ${m} and ${n} words`);
}
