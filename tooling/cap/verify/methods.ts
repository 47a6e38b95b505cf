import { hexOf } from "../../codec/bytes.js";
import { ByteReader } from "../byte-reader.js";
import { type CapFile, componentReader } from "../cap-file.js";
import { signatureOf } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import { COMPONENT_HEADER_SIZE, EntryTag, FAR, HANDLER_SIZE, MethodFlag, STOP_BIT } from "../components/format.js";
import { readStep, type Step } from "./decode.js";
import type { Declarations } from "./descriptor.js";
import { THROWABLE } from "./effects.js";
import { checkTiling, fault, within } from "./fault.js";
import { Frame } from "./frame.js";
import type { OwnMethod } from "./model.js";
import { argumentWords, OperandCheck } from "./operands.js";
import { type Catch, PathCheck, stepText } from "./paths.js";
import type { Constant } from "./pool.js";
import { Assignments, UNBORN, UNUSABLE } from "./values.js";

const MAX_LOCALS = 255;
const HANDLES_INT = /^i(?!f|nv|ns)|ipush|2i$|_i(?:_this)?$/;
const HANDLES_OBJECT = /^(?:aa|if.*null|if_acmp|athrow|checkcast|instanceof)/;

interface Header {
  readonly method: OwnMethod;
  readonly maxStack: number;
  readonly localCount: number;
  /** Where the code starts and ends. */
  readonly start: number;
  readonly end: number;
}

/** Checks the Method component (specification, 6.9) with each method's code, and the RefLocation component (6.11). */
export class MethodCheck {
  usesInt = false;
  /** Whether an instruction or a handler takes any object, or any exception. */
  usesObject = false;
  private readonly bytes: Uint8Array;
  private readonly assignments: Assignments;
  /** Where the constant pool indexes of one byte lie, and those of two. */
  private readonly locations: readonly [number[], number[]] = [[], []];

  constructor(
    private readonly cap: CapFile,
    private readonly declared: Declarations,
    private readonly pool: readonly Constant[],
  ) {
    this.bytes = (cap.components.get("Method") ?? new Uint8Array()).subarray(COMPONENT_HEADER_SIZE);
    this.assignments = new Assignments(declared);
  }

  run(): void {
    const reader = componentReader(this.cap.components, "Method");
    const catches = this.readCatches(reader);
    const inMethod = <Result>({ offset }: OwnMethod, work: () => Result): Result =>
      within(() => `method@${hexOf(offset, 2)}`, work);
    const headers = [...this.declared.methods.values()].map((method) =>
      inMethod(method, () => this.readHeader(method)),
    );
    const extents = headers.map(({ method: { offset }, end }) => ({ offset, size: end - offset }));
    checkTiling(extents, reader.offset, this.bytes.length, "the methods");
    const owned = headers.flatMap(({ method }) => (method.handlerCount > 0 ? method : []));
    const shares = owned.map(({ firstHandler, handlerCount }) => ({ offset: firstHandler, size: handlerCount }));
    checkTiling(shares, 0, catches.length, "the methods' exception handlers");
    for (const header of headers) {
      const { firstHandler, handlerCount } = header.method;
      inMethod(header.method, () => this.checkCode(header, catches.slice(firstHandler, firstHandler + handlerCount)));
    }
    this.checkLocations();
  }

  private readCatches(reader: ByteReader): Catch[] {
    const catches = reader.list(reader.u1(), (number) => {
      const [start, bits, target, index] = [reader.u2(), reader.u2(), reader.u2(), reader.u2()];
      const constant = this.pool[index];
      const type = index === 0 ? THROWABLE : constant?.tag === EntryTag.CLASS ? `L${constant.type.name};` : UNUSABLE;
      if (!this.assignments.allows(type, THROWABLE)) fault(`exception handler ${number} catches no exception class`);
      this.usesObject ||= index > 0;
      if (index > 0) this.locations[1].push(1 + HANDLER_SIZE * (number + 1) - 2);
      return { start, end: start + (bits & ~STOP_BIT), target, type, stops: (bits & STOP_BIT) !== 0 };
    });
    catches.forEach(({ start, end, target, stops }, number) => {
      if (target < (catches[number - 1]?.target ?? 0))
        fault("the exception handlers are not in the order of their code");
      // A card stops its search at the stop bit.
      const last = !catches.slice(number + 1).some((later) => later.start < end && start < later.end);
      if (stops !== last) fault(`exception handler ${number} has a wrong stop bit`);
    });
    return catches;
  }

  private readerAt(offset: number, end: number): ByteReader {
    const reader = new ByteReader(this.bytes.subarray(0, end), "the method");
    reader.offset = offset;
    return reader;
  }

  private readHeader(method: OwnMethod): Header {
    const reader = this.readerAt(method.offset, this.bytes.length);
    const [first, second] = [reader.u1(), reader.u1()];
    const extended = (first & MethodFlag.EXTENDED) !== 0;
    const [maxStack, words, locals] = extended
      ? [second, reader.u1(), reader.u1()]
      : [first & 0x0f, second >> 4, second & 0x0f];
    const flags = first & ~MethodFlag.EXTENDED & (extended ? 0xff : 0xf0);
    if (flags !== (has(method, Access.ABSTRACT) ? MethodFlag.ABSTRACT : 0))
      fault(`its header starts with ${hexOf(first)}`);
    if (words !== argumentWords(method)) fault("its header miscounts its arguments");
    if (words + locals > MAX_LOCALS) fault("it has over 255 words of variables");
    const start = reader.offset;
    return { method, maxStack, localCount: words + locals, start, end: start + method.codeLength };
  }

  private checkCode(header: Header, catches: readonly Catch[]): void {
    const { method, localCount, start, end } = header;
    const steps: Step[] = [];
    const indexes = new Map<number, number>();
    for (const reader = this.readerAt(start, end); reader.remaining > 0; steps.push(readStep(reader)))
      indexes.set(reader.offset, steps.length);
    for (const each of catches) {
      const endsWell = each.end > each.start && (each.end === end || indexes.has(each.end));
      if (!endsWell || !indexes.has(each.start) || !indexes.has(each.target))
        fault("an exception handler does not keep to its instructions");
    }
    if (has(method, Access.ABSTRACT)) return;
    const operands = new OperandCheck(method, this.pool, localCount);
    let current: Step | undefined;
    const named = within(
      () => (current ? stepText(current) : "its start"),
      () =>
        steps.map((step) => {
          current = step;
          if (step.targets.some((target) => !indexes.has(target))) fault("it jumps to no instruction of the method");
          const found = operands.resolve(step);
          // A cast or test to an array of numbers has the bytes of an index but names no constant, so it is not listed.
          if (step.indexSize > 0 && found?.type.endsWith(";")) this.locations[step.indexSize - 1]?.push(step.indexAt);
          this.usesInt ||= found?.type === "[I" || HANDLES_INT.test(step.name);
          this.usesObject ||= HANDLES_OBJECT.test(step.name);
          return found;
        }),
    );
    new PathCheck({ owner: method.owner, steps, named, indexes, catches }).run(this.entryFrame(header));
  }

  private entryFrame({ method, maxStack, localCount }: Header): Frame {
    const given = new Frame(this.assignments, localCount, [], [], false);
    if (!has(method, Access.STATIC)) given.pushWord(`${method.constructs ? UNBORN : ""}L${method.owner.name};`);
    for (const type of signatureOf(method.descriptor).parameters) given.push(type);
    const locals = Array.from({ length: localCount }, (_, slot) => given.stack[slot] ?? UNUSABLE);
    return new Frame(this.assignments, maxStack, locals, [], method.constructs);
  }

  /** A card's linker rewrites exactly these bytes, so a wrong one changes code that has been verified. */
  private checkLocations(): void {
    const reader = componentReader(this.cap.components, "RefLocation");
    for (const wanted of this.locations) {
      const listed: number[] = [];
      let at = 0;
      const distances = reader.bytes(reader.u2());
      for (const distance of distances) {
        at += distance;
        if (distance < FAR) listed.push(at);
      }
      if (distances.at(-1) === FAR || listed.join() !== wanted.sort((a, b) => a - b).join())
        fault("the RefLocation component does not list exactly the code's constant pool indexes");
    }
    reader.end();
  }
}
