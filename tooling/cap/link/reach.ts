import { classIn } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import type { Body, Instruction } from "../code/ir.js";
import {
  type Field,
  isInterface,
  isShareable,
  isVirtual,
  type Method,
  supertypes,
  type Type,
  typesIn,
  virtualMethod,
} from "./model.js";
import type { Program } from "./program.js";

/** A package with applets offers other packages only its shareable interfaces. A library offers all that is public. */
export function isExported(type: Type, library: boolean): boolean {
  return type.file !== undefined && has(type, Access.PUBLIC) && (library || (isInterface(type) && isShareable(type)));
}

/**
 * Finds what can run or be named from outside. The rest of the package is left out of the CAP file.
 *
 * Assumes that a card enters the package only by an install method, an exported member, or a virtual method of an
 * imported type. Java Card has no reflection, and remote objects are refused.
 */
export class Reach {
  readonly types = new Set<Type>();
  readonly fields = new Set<Field>();
  /** With its code, unless it is abstract. */
  readonly methods = new Map<Method, Body | undefined>();
  /** The methods that virtual and interface calls name, by their owners. */
  private readonly called = new Map<Type, Set<string>>();

  /** Each instruction that names a class or a member. */
  readonly instructions = new Set<Instruction>();

  constructor(
    readonly program: Program,
    private readonly bodyOf: (method: Method) => Body | undefined,
    private readonly library: boolean,
  ) {}

  from(types: readonly Type[], installers: readonly Method[]): this {
    for (const type of types) if (isExported(type, this.library)) this.export(type);
    for (const method of installers) this.addMethod(method);
    const followed = new Set<Method>();
    while (followed.size < this.methods.size) {
      for (const [method, body] of this.methods) {
        if (!followed.has(method) && body) this.follow(body);
        followed.add(method);
      }
      for (const type of this.types) this.addOverriders(type);
    }
    return this;
  }

  private export(type: Type): void {
    this.addType(type);
    for (const field of type.fields.values()) if (has(field, VISIBLE)) this.addField(field);
    for (const method of supertypes(type).flatMap((other) => [...other.methods.values()])) {
      if (has(method, VISIBLE) && (method.owner === type || isVirtual(method))) this.call(method);
    }
  }

  private addType(type: Type | undefined): void {
    if (!type?.file || this.types.has(type)) return;
    this.types.add(type);
    for (const other of supertypes(type)) this.addType(other);
  }

  private addTypesIn(descriptors: readonly string[]): void {
    for (const name of descriptors.map(classIn)) if (name !== undefined) this.addType(this.program.type(name));
  }

  private addField(field: Field): void {
    if (!field.owner.file || this.fields.has(field)) return;
    this.fields.add(field);
    this.addType(field.owner);
    if (field.constant === undefined) this.addTypesIn([field.descriptor]);
  }

  private addMethod(method: Method | undefined): void {
    if (!method?.owner.file || this.methods.has(method)) return;
    this.methods.set(method, this.bodyOf(method));
    this.addType(method.owner);
    // It has a token, which every concrete subclass must fill, even one on which nothing calls it.
    if (has(method, Access.ABSTRACT)) this.call(method);
    this.addTypesIn(typesIn(method));
  }

  private call(method: Method): void {
    this.addMethod(method);
    if (isVirtual(method))
      this.called.set(method.owner, (this.called.get(method.owner) ?? new Set()).add(method.selector));
  }

  private follow(body: Body): void {
    body.forEachInstruction((instruction) => {
      const { type, field, method } = instruction;
      if (!(field ?? method ?? type) || this.instructions.has(instruction)) return;
      this.instructions.add(instruction);
      if (type) this.addType(type);
      if (field) this.addField(field);
      if (method) this.call(method);
    });
    for (const { guards } of body.blocks.filter((block) => block.guards.length > 0)) {
      for (const { type } of guards) this.addType(type);
    }
  }

  /** Anyone may call the virtual methods of an imported type. */
  private addOverriders(type: Type): void {
    if (isInterface(type)) return;
    for (const other of supertypes(type)) {
      const selectors = other.imported
        ? [...other.methods.values()].filter(isVirtual).map(({ selector }) => selector)
        : this.called.get(other);
      for (const selector of selectors ?? []) this.addMethod(virtualMethod(type, selector));
    }
  }
}
