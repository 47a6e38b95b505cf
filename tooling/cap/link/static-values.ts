import { CodingError } from "../../errors/errors.js";
import { isReference, STATIC_INITIALISER, simpleName } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import type { Operation, Step } from "../class/operation.js";
import { MAX_ARRAY_LENGTH } from "../components/format.js";
import { type Field, lineage, type Method, type Type, textOf } from "./model.js";
import type { Program } from "./program.js";
import { type Findings, Refusal } from "./refusal.js";
import { memberSite } from "./sites.js";
import { Frame, LATER, mixedUp, type StaticArray, type StaticValue } from "./static-frame.js";
import type { CheckedPackage } from "./subset.js";

/** Enough to compute any table that fits a card, and little enough to refuse an endless loop at once. */
const MAX_STEPS = 5_000_000;
const MAX_DEPTH = 64;
const MAX_ELEMENTS = 1 << 22;

/** A card runs no static initialiser: the CAP file holds the fields' values. So each one is run here. */
export class StaticValues {
  private readonly values = new Map<Field, StaticValue>();
  private readonly started = new Set<Type>();
  private readonly running = new Set<Type>();
  private readonly holders = new Map<StaticArray, Field>();
  private readonly indexes = new Map<Method, Map<number, number>>();
  private stepsLeft = MAX_STEPS;
  private elementsLeft = MAX_ELEMENTS;

  constructor(
    private readonly program: Program,
    private readonly checked: CheckedPackage,
    private readonly findings: Findings,
    private readonly library: boolean,
  ) {
    for (const type of checked.types) this.initialise(type);
  }

  valueOf(field: Field): StaticValue {
    return this.values.get(field) ?? (isReference(field.descriptor) ? null : (field.initial ?? 0));
  }

  /** A final static primitive takes no room on a card, however its value was computed. */
  constantOf(field: Field): number | undefined {
    if (field.owner.imported || !has(field, Access.FINAL) || !has(field, Access.STATIC)) return field.constant;
    const value = this.valueOf(field);
    return typeof value === "number" ? value : undefined;
  }

  /** Whether an initialiser has run this method. */
  ran(method: Method): boolean {
    return this.indexes.has(method);
  }

  private initialise(type: Type): void {
    const method = type.methods.get(`${STATIC_INITIALISER} ()V`);
    if (!method || this.started.has(type)) return;
    this.started.add(type);
    this.running.add(type);
    this.findings.attempt(
      () => memberSite(method),
      () => {
        this.use(type, type, method.code?.lines.get(0));
        this.run(method, [], type, 0);
      },
    );
    this.running.delete(type);
  }

  /** As on a JVM, a class and its superclasses are initialised before their first use. */
  private use(type: Type, home: Type, line?: number): void {
    for (const other of lineage(type).reverse()) {
      // In a circle, a JVM's values depend on which class the program happens to use first.
      if (other !== home && this.running.has(other)) {
        const names = `${simpleName(home.name)} and ${simpleName(other.name)}`;
        throw new Refusal(`the static initialisers of ${names} depend on each other.`, LATER, line);
      }
      this.initialise(other);
    }
  }

  private run(method: Method, locals: (StaticValue | undefined)[], home: Type, depth: number): StaticValue[] {
    const steps = this.checked.steps.get(method) ?? [];
    const indexes = this.indexes.get(method) ?? new Map(steps.map((step, index) => [step.offset, index]));
    this.indexes.set(method, indexes);
    const frame = new Frame(locals);
    let step: Step | undefined;
    try {
      for (let next = 0; ; ) {
        step = steps[next++];
        if (!step) throw new CodingError("a method's code runs off its end.");
        if (this.stepsLeft-- < 0 || depth > MAX_DEPTH) throw new Refusal("the static initialiser does not end.", LATER);
        const { operation } = step;
        if (operation.kind === "return") return frame.popSeveral(operation.operands);
        const target = this.execute(operation, frame, home, depth);
        if (target !== undefined) next = indexes.get(target) ?? steps.length;
      }
    } catch (error) {
      const located = !(error instanceof Refusal) || method.owner !== home || error.line !== undefined;
      throw located ? error : new Refusal(error.message, error.cure, step?.line);
    }
  }

  /** Returns where to jump to, if anywhere. */
  private execute(operation: Operation, frame: Frame, home: Type, depth: number): number | undefined {
    if (operation.kind === "getstatic") frame.push(this.read(this.program.field(operation.member), home));
    else if (operation.kind === "putstatic") this.write(this.program.field(operation.member), frame.pop(), home);
    else if (operation.kind === "newarray") frame.push(this.newArray(operation.type.slice(1), frame.popNumber()));
    else if (operation.kind === "invokestatic") {
      const method = this.program.method(operation.member);
      if (!method.code) throw new Refusal(`a static initialiser cannot call ${textOf(method)}.`, LATER);
      this.use(method.owner, home);
      const values = frame.popSeveral(method.signature.parameters.length);
      for (const result of this.run(method, values, home, depth + 1)) frame.push(result);
    } else return frame.execute(operation);
    return undefined;
  }

  private read(field: Field, home: Type): StaticValue {
    if (field.constant !== undefined) return field.constant;
    // On a JVM, any other field of another class could have changed by the time that this class is first used.
    if (field.owner !== home && (!field.owner.file || !has(field, Access.FINAL) || isReference(field.descriptor))) {
      throw new Refusal(`a static initialiser cannot read ${textOf(field)}, of another class.`, LATER);
    }
    if (field.owner !== home) this.use(field.owner, home);
    return this.valueOf(field);
  }

  private write(field: Field, value: StaticValue, home: Type): void {
    if (field.owner !== home) throw new Refusal(`a static initialiser cannot set ${textOf(field)}.`, LATER);
    if (isReference(field.descriptor) === (typeof value === "number")) throw mixedUp();
    const earlier = this.values.get(field);
    if (earlier && typeof earlier === "object") this.holders.delete(earlier);
    if (value && typeof value === "object") {
      const holder = this.holders.get(value);
      if (holder) throw new Refusal(`${field.name} and ${holder.name} cannot start as the same array.`, LATER);
      if (field.descriptor !== `[${value.element}`) {
        throw new Refusal(`${field.name} must have its array's own type to start as an array.`, LATER);
      }
      if (this.library) {
        const cure = "Fill it in a method that an applet calls, or move it into the applet's package.";
        throw new Refusal("a package without applets cannot have static arrays with initial values.", cure);
      }
      this.holders.set(value, field);
    }
    this.values.set(field, value);
  }

  private newArray(element: string, length: number): StaticArray {
    if (isReference(element)) throw new Refusal("a static initialiser can make arrays of primitives only.", LATER);
    if (length < 0 || length > MAX_ARRAY_LENGTH)
      throw new Refusal(`an array cannot have ${length} elements on a card.`);
    this.elementsLeft -= length;
    if (this.elementsLeft < 0) throw new Refusal("the static initialisers make more arrays than any card holds.");
    const Values = element === "I" ? Int32Array : element === "S" ? Int16Array : Int8Array;
    return { element, values: new Values(length) };
  }
}
