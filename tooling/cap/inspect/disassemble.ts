import { hexOf } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import type { ByteReader } from "../byte-reader.js";
import { type CapFile, componentReader } from "../cap-file.js";
import { typeText } from "../class/descriptors.js";
import { OPCODES, primitiveArrayOf, REFERENCE_ARRAY_TYPE } from "../code/opcodes.js";
import { EntryTag, MethodFlag, STOP_BIT } from "../components/format.js";
import { describedMethods } from "./descriptor.js";
import { type Names, type Reference, readReferences } from "./pool.js";

/** All offsets count from the start of the Method component's content. */
export interface ListedInstruction {
  readonly offset: number;
  readonly name: string;
  /** Its operands for a person: numbers, offsets to jump to, and names where they are known. */
  readonly text: string;
}

export interface ListedHandler {
  readonly start: number;
  readonly end: number;
  readonly handler: number;
  /** A class, or `any`. */
  readonly catches: string;
}

export interface ListedMethod {
  readonly offset: number;
  /** Absent without a Descriptor component. */
  readonly signature?: string;
  readonly abstract: boolean;
  readonly maxStack: number;
  readonly argumentWords: number;
  readonly localWords: number;
  readonly code: readonly ListedInstruction[];
  readonly handlers: readonly ListedHandler[];
}

const ENDS_FLOW = /return$|^athrow|^goto|switch$|^ret$/;

function label(offset: number): string {
  return `@${hexOf(offset, 2)}`;
}

export class Disassembler {
  /** The methods that `invokeinterface` names. They have no entry in the constant pool. */
  readonly interfaceCalls: Reference[] = [];
  private readonly reader: ByteReader;
  private readonly references: readonly Reference[];
  /** The furthest offset that the method so far jumps to. */
  private furthest = 0;

  constructor(
    private readonly cap: CapFile,
    private readonly names: Names,
  ) {
    this.reader = componentReader(cap.components, "Method");
    this.references = readReferences(cap);
  }

  methods(): ListedMethod[] {
    const { reader } = this;
    const handlers = reader.list(reader.u1(), (): ListedHandler => {
      const [start, length, handler, index] = [reader.u2(), reader.u2() & ~STOP_BIT, reader.u2(), reader.u2()];
      return { start, end: start + length, handler, catches: index === 0 ? "any" : this.names.text(this.entry(index)) };
    });
    const described = describedMethods(this.cap, this.names);
    const methods: ListedMethod[] = [];
    while (reader.remaining > 0) {
      const { offset } = reader;
      const known = described?.get(offset);
      if (described && !known) throw new CodingError(`no method is described at ${label(offset)}.`);
      const header = this.header();
      const code = header.abstract ? [] : this.code(known?.codeLength, handlers);
      const own = handlers.filter(({ start }) => start > offset && start < reader.offset);
      methods.push({ offset, ...(known && { signature: known.text }), ...header, code, handlers: own });
    }
    return methods;
  }

  private header(): Pick<ListedMethod, "abstract" | "maxStack" | "argumentWords" | "localWords"> {
    const { reader } = this;
    const [first, second] = [reader.u1(), reader.u1()];
    const abstract = (first & MethodFlag.ABSTRACT) !== 0;
    if (first & MethodFlag.EXTENDED)
      return { abstract, maxStack: second, argumentWords: reader.u1(), localWords: reader.u1() };
    return { abstract, maxStack: first & 0x0f, argumentWords: second >> 4, localWords: second & 0x0f };
  }

  /** Without a length, a method ends at the first instruction that nothing runs or jumps past. */
  private code(length: number | undefined, handlers: readonly ListedHandler[]): ListedInstruction[] {
    const { reader } = this;
    const first = reader.offset;
    const code: ListedInstruction[] = [];
    this.furthest = 0;
    for (;;) {
      const instruction = this.instruction();
      code.push(instruction);
      if (length !== undefined && reader.offset >= first + length) return code;
      if (length !== undefined || !ENDS_FLOW.test(instruction.name) || this.furthest >= reader.offset) continue;
      if (!handlers.some(({ start, handler }) => start < reader.offset && handler >= reader.offset)) return code;
    }
  }

  private instruction(): ListedInstruction {
    const { offset } = this.reader;
    const opcode = this.reader.u1();
    const known = OPCODES[opcode];
    if (!known) throw new CodingError(`the opcode ${hexOf(opcode)} at ${label(offset)} is unknown.`);
    const { name, operands } = known;
    return {
      offset,
      name,
      text: name.endsWith("switch") ? this.cases(name, offset) : this.operands(name, operands, offset),
    };
  }

  private operands(name: string, kinds: string, offset: number): string {
    const { reader, names } = this;
    if (name === "invokeinterface") {
      const [, index, member] = [reader.u1(), reader.u2(), reader.u1()];
      const call = { tag: EntryTag.VIRTUAL_METHOD, classReference: this.entry(index).classReference, member };
      this.interfaceCalls.push(call);
      return names.text(call);
    }
    if (name === "newarray" || name === "checkcast" || name === "instanceof") {
      const code = reader.u1();
      const index = name === "newarray" ? undefined : reader.u2();
      const primitive = primitiveArrayOf(code);
      if (primitive || index === undefined) return primitive ? typeText(primitive) : `${code}`;
      return names.text(this.entry(index)) + (code === REFERENCE_ARRAY_TYPE ? "[]" : "");
    }
    return Array.from(kinds, (kind) => this.operand(kind, offset)).join(" ");
  }

  private operand(kind: string, origin: number): string {
    const { reader } = this;
    if (kind === "p" || kind === "P") return this.names.text(this.entry(kind === "p" ? reader.u1() : reader.u2()));
    if (kind === "j" || kind === "J") {
      const target = origin + (kind === "j" ? reader.s1() : reader.s2());
      if (target < 0) throw new CodingError(`the jump at ${label(origin)} leaves the code.`);
      this.furthest = Math.max(this.furthest, target);
      return label(target);
    }
    if (kind === "s") {
      const value = reader.s2();
      return `${value} (0x${hexOf(value & 0xffff, 2)})`;
    }
    return `${kind === "b" ? reader.s1() : kind === "i" ? reader.s4() : reader.u1()}`;
  }

  private cases(name: string, origin: number): string {
    const { reader } = this;
    const key = (): number => (name.startsWith("i") ? reader.s4() : reader.s2());
    const otherwise = this.operand("J", origin);
    const low = name.includes("table") ? key() : undefined;
    const count = low === undefined ? reader.u2() : key() - low + 1;
    const cases = reader.list(
      count,
      (index) => `${low === undefined ? key() : low + index}: ${this.operand("J", origin)}`,
    );
    return [...cases, `default: ${otherwise}`].join(", ");
  }

  private entry(index: number): Reference {
    const reference = this.references[index];
    if (!reference) throw new CodingError(`its code names constant ${index}, which it does not have.`);
    return reference;
  }
}
