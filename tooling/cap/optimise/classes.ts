import { OBJECT } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import { type Body, type Instruction, instruction } from "../code/ir.js";
import { MAX_FIELD_WORDS, MAX_INTERFACES } from "../components/format.js";
import { type Field, isInterface, isVirtual, type Method, type Type, wordsOf } from "../link/model.js";
import type { Reach } from "../link/reach.js";

/**
 * In a package with applets, a class without instances needs no entry of its own. One with a single subclass becomes a
 * part of that, and one that only holds static members gives them to the applet's class.
 *
 * Assumes that only this package's own `new` makes instances and arrays of its classes, so that a cast, a test or a
 * handler that names the class holds for just the objects of its heir. Static initialisers have run, so none is skipped.
 */
export class ClassMerger {
  /** Classes that `new` or `anewarray` names, and all that any instruction names. */
  private readonly made = new Set<Type>();
  private readonly named = new Set<Type>();
  private readonly superCalls: Instruction[] = [];
  private readonly merged = new Map<Type, Type>();
  private readonly overriders = new Map<Method, Method>();

  constructor(
    private readonly reach: Reach,
    private readonly bodies: readonly Body[],
    private readonly installers: readonly Method[],
  ) {
    for (const each of reach.instructions) {
      if (!each.type) continue;
      this.named.add(each.type);
      if (each.op.includes("new")) this.made.add(each.type);
      if (each.op === "invokesuper") this.superCalls.push(each);
    }
  }

  /** Returns whether any class went. */
  run(): boolean {
    const { reach, installers } = this;
    const home = installers[0]?.owner;
    const classes = [...reach.types].filter((type) => !isInterface(type));
    const descriptors = [...reach.methods.keys(), ...reach.fields].map(({ descriptor }) => descriptor).join();
    for (const type of classes) {
      if (!home || this.made.has(type) || installers.some(({ owner }) => owner === type)) continue;
      const [heir, another] = classes.filter((other) => other.superclass === type && !this.merged.has(other));
      if (heir && !another && this.canInherit(heir, type)) this.inherit(heir, type);
      else if (!heir && this.holdsOnlyStatics(type) && !descriptors.includes(`L${type.name};`)) this.move(type, home);
    }
    if (this.merged.size > 0) this.rewrite();
    return this.merged.size > 0;
  }

  private membersOf(type: Type): (Field | Method)[] {
    const { fields, methods } = this.reach;
    return [
      ...[...type.fields.values()].filter((field) => fields.has(field)),
      ...[...type.methods.values()].filter((method) => methods.has(method)),
    ];
  }

  private holdsOnlyStatics(type: Type): boolean {
    const caught = this.bodies.some(({ blocks }) =>
      blocks.some(({ guards }) => guards.some((guard) => guard.type === type)),
    );
    const plain = type.superclass?.name === OBJECT && ![...this.merged.values()].includes(type);
    return (
      plain && !this.named.has(type) && !caught && this.membersOf(type).every((member) => has(member, Access.STATIC))
    );
  }

  private canInherit(heir: Type, type: Type): boolean {
    const fields = [...type.fields.values(), ...heir.fields.values()].filter((field) => !has(field, Access.STATIC));
    // `super.m()` can become a plain call only when nothing else can call that `m` any more.
    const keepsMeaning = this.superCalls.every(
      ({ type: from, method }) =>
        (from && this.survivor(from)) !== heir || method?.owner !== type || heir.methods.has(method.selector),
    );
    const words = fields.reduce((sum, { descriptor }) => sum + wordsOf(descriptor), 0);
    return (
      keepsMeaning && words <= MAX_FIELD_WORDS && type.interfaces.length + heir.interfaces.length <= MAX_INTERFACES
    );
  }

  private inherit(heir: Type, type: Type): void {
    heir.superclass = type.superclass;
    heir.interfaces = [...new Set([...type.interfaces, ...heir.interfaces])];
    this.move(type, heir);
  }

  private move(type: Type, to: Type): void {
    for (const member of this.membersOf(type)) {
      const rival = "signature" in member ? to.methods.get(member.selector) : to.fields.get(member.selector);
      const overridden = "signature" in member && isVirtual(member) && rival && "signature" in rival;
      if (overridden) this.overriders.set(member, rival);
      if (overridden || has(member, Access.STATIC)) member.flags = (member.flags & ~VISIBLE) | Access.PRIVATE;
      if (rival || has(member, Access.STATIC)) member.selector += ` of ${type.name}`;
      member.owner = to;
      if ("signature" in member) to.methods.set(member.selector, member);
      else to.fields.set(member.selector, member);
    }
    this.merged.set(type, to);
  }

  private survivor(type: Type): Type {
    const heir = this.merged.get(type);
    return heir ? this.survivor(heir) : type;
  }

  private topmost(method: Method): Method {
    const overrider = this.overriders.get(method);
    return overrider ? this.topmost(overrider) : method;
  }

  private replacement(given: Instruction): Instruction {
    const { op, pops, pushes, value, method, origin } = given;
    const type = given.type && this.survivor(given.type);
    if (op === "invokesuper" && method?.owner === type)
      return instruction("invokevirtual", pops, pushes, { method, origin });
    const called = method && op === "invokevirtual" ? this.topmost(method) : method;
    return type === given.type && called === method
      ? given
      : instruction(op, pops, pushes, { value, type, method: called, origin });
  }

  private rewrite(): void {
    const { reach } = this;
    for (const type of this.merged.keys()) reach.program.alias(type, this.survivor(type));
    const changes = new Map<Instruction, Instruction>();
    for (const given of reach.instructions) {
      const changed = given.field ? given : this.replacement(given);
      if (changed !== given) changes.set(given, changed);
    }
    for (const { blocks } of this.bodies) {
      blocks.forEach((block) => {
        if (changes.size > 0) block.code = block.code.map((each) => changes.get(each) ?? each);
        if (block.guards.length > 0) for (const guard of block.guards) guard.type &&= this.survivor(guard.type);
      });
    }
  }
}
