import { CONSTRUCTOR, classIn } from "../class/descriptors.js";
import { QUICK_SLOTS } from "../code/encode.js";
import type { Block, Body, Instruction, Variable } from "../code/ir.js";
import { type Field, isShareable, type Method } from "../link/model.js";
import type { Calls } from "./calls.js";
import { allocateSlots } from "./slots.js";

const EVERYTHING = -1n;
/** A short method header counts up to 15 words of variables, and a card's stack is small. */
const MAX_WORDS = 12;

/** The standard packages that call back only into what overrides their methods, such as OwnerPIN's `setValidatedFlag`. */
const SELF_CONTAINED = /^(java\/lang|javacard\/framework|javacard\/security|javacardx\/crypto)\/[^/]+$/;
/** Only the runtime environment calls these types' methods, and never within a call of those packages. */
const ENTRY_POINTS = /^javacard\/framework\/(Applet|AppletEvent|MultiSelectable)$/;
/** Two methods of those packages do more: the first runs other applets' code, and the second puts fields back. */
const UPSETTING = ["getAppletShareableInterfaceObject", "abortTransaction"];

/**
 * Whether a call may run code that is not seen here, which may call back or abort a transaction. With `foreignCode`, any
 * object of a standard type may be of a library's class.
 */
function leavesSight(call: Instruction, method: Method, calls: Calls, foreignCode: boolean): boolean {
  const { op, type } = call;
  if (op === "invokeinterface" && ((type && isShareable(type)) || calls.isInherited(call))) return true;
  if (!method.owner.imported) return false;
  if (!SELF_CONTAINED.test(method.owner.name) || UPSETTING.includes(method.name)) return true;
  const dispatched = op === "invokeinterface" || op === "invokevirtual";
  return foreignCode && (dispatched || method.signature.parameters.some((each) => classIn(each) !== undefined));
}

/**
 * Knows which fields cannot change while a method runs. It must see all of the package's code.
 *
 * Assumes that a field changes only by the package's own instructions and by an aborted transaction, and that a running
 * method meets either only in its calls. A call that leaves our sight may do both, to any field, even one that only a
 * constructor sets. Transient memory is no matter: it holds array elements, which are always read anew.
 */
export class StableFields {
  private readonly bits = new Map<Field, bigint>();
  /** What each method may write, itself or through its calls. */
  private readonly writes = new Map<Body, bigint>();

  constructor(bodies: readonly Body[], calls: Calls, foreignCode: boolean) {
    const hooks = calls.implementersOf(
      ({ name, imported }) => imported !== undefined && SELF_CONTAINED.test(name) && !ENTRY_POINTS.test(name),
    );
    const callees = new Map(bodies.map((body) => [body, new Set<Method>()]));
    for (const [body, called] of callees) {
      let written = 0n;
      const seen = new Set<Instruction>();
      const constructs = body.method.name === CONSTRUCTOR;
      body.forEachInstruction((each) => {
        const { op, field, method } = each;
        // A constructor that runs within a method makes another object than that method's `this`.
        if (field && each.pushes === 0 && !(constructs && op.endsWith("_this"))) written |= this.bitOf(field);
        if (!method || seen.has(each)) return;
        seen.add(each);
        for (const target of calls.targets(each)) called.add(target);
        if (method.owner.imported) for (const hook of hooks) called.add(hook);
        if (leavesSight(each, method, calls, foreignCode)) written = EVERYTHING;
      });
      this.writes.set(body, written);
    }
    for (let changed = true; changed; ) {
      changed = false;
      for (const [body, called] of [...callees].reverse()) {
        let written = this.writtenBy(body);
        for (const method of called) written |= this.writtenBy(calls.bodyOf(method));
        changed ||= written !== this.writtenBy(body);
        this.writes.set(body, written);
      }
    }
  }

  isStable(field: Field, body: Body): boolean {
    return field.owner.file !== undefined && (this.writtenBy(body) & this.bitOf(field)) === 0n;
  }

  private writtenBy(body: Body | undefined): bigint {
    return (body && this.writes.get(body)) ?? 0n;
  }

  private bitOf(field: Field): bigint {
    const bit = this.bits.get(field) ?? 1n << BigInt(this.bits.size);
    this.bits.set(field, bit);
    return bit;
  }
}

interface Reads {
  readonly read: Instruction;
  readonly blocks: Set<Block>;
  count: number;
}

function gainOf({ read, count }: Reads, slot: number): number {
  return (count - 1) * read.size - (count + 1) * (slot < QUICK_SLOTS ? 1 : 2);
}

/** Reads a field that cannot change only once, into a variable, where that is smaller. It is quicker too. */
export function cacheStableFields(body: Body, stable: StableFields): void {
  const found = new Map<Field, Reads>();
  const constructs = body.method.name === CONSTRUCTOR;
  body.blocks.forEach((block) => {
    block.code.forEach((read) => {
      const { field } = read;
      if (!field || read.pops > 0 || read.pushes !== 1 || (constructs && read.op.endsWith("_this"))) return;
      const reads = found.get(field) ?? { read, blocks: new Set(), count: 0 };
      found.set(field, reads);
      reads.blocks.add(block);
      reads.count++;
    });
  });
  const cached = new Map<Field, Reads & { variable: Variable }>();
  found.forEach((reads, field) => {
    if (gainOf(reads, 0) <= 1 || !stable.isStable(field, body)) return;
    cached.set(field, { ...reads, variable: body.newVariable(reads.read.op.includes("_a") ? "a" : "s") });
  });
  if (cached.size === 0) return;
  // A trial shows which would get a slot that pays.
  const originals = body.blocks.map(({ code }) => code);
  rewrite(body, cached);
  allocateSlots(body);
  const count = cached.size;
  for (const [field, reads] of cached) {
    const { slot } = reads.variable;
    if (slot >= MAX_WORDS || gainOf(reads, slot) <= 1) cached.delete(field);
  }
  if (cached.size === count) return;
  for (const [index, block] of body.blocks.entries()) block.code = originals[index] ?? [];
  rewrite(body, cached);
}

/** A field that one block reads is fetched at its first use, and any other at the method's start. */
function rewrite(body: Body, cached: ReadonlyMap<Field, Reads & { variable: Variable }>): void {
  const early = [...cached.values()].filter(({ blocks }) => blocks.size > 1);
  const fetched = new Set(early);
  const reading = new Set([...cached.values()].flatMap(({ blocks }) => [...blocks]));
  body.blocks.forEach((block, index) => {
    if (index > 0 && !reading.has(block)) return;
    const code = index === 0 ? early.flatMap(({ read, variable }) => [read, variable.store]) : [];
    for (const each of block.code) {
      const reads = each.field && each.pops === 0 ? cached.get(each.field) : undefined;
      if (reads && !fetched.has(reads)) code.push(each, reads.variable.store);
      if (reads) fetched.add(reads);
      code.push(reads ? reads.variable.load : each);
    }
    block.code = code;
  });
}
