import type { ApiPackage } from "../api/model.js";
import type { ClassFile, Code } from "../class/class-file.js";
import { CONSTRUCTOR, memberText, SHAREABLE, type Signature } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";

/** A class or an interface, of the package being converted or of one that it imports. Only the optimiser changes one. */
export interface Type {
  readonly name: string;
  readonly flags: number;
  /** Absent for java.lang.Object. */
  superclass: Type | undefined;
  /** Those that it names, and their superinterfaces. Not those of its superclass. */
  interfaces: readonly Type[];
  /** Both by `selector`. */
  readonly fields: Map<string, Field>;
  readonly methods: Map<string, Method>;
  /** Exactly one of these two is present. */
  readonly file?: ClassFile;
  readonly imported?: { readonly from: ApiPackage; readonly token: number };
}

interface Member {
  owner: Type;
  readonly name: string;
  descriptor: string;
  /** The name and the descriptor together. */
  selector: string;
  flags: number;
  /** Only an imported member has its token from the start. */
  readonly token?: number;
}

export interface Field extends Member {
  readonly constant: number | undefined;
  /** The value that a class file gives it without code, even if it is not final. */
  readonly initial?: number | undefined;
}

export interface Method extends Member {
  signature: Signature;
  readonly code?: Code | undefined;
}

export function selectorOf({ name, descriptor }: { name: string; descriptor: string }): string {
  return `${name} ${descriptor}`;
}

export function textOf(member: Field | Method): string {
  return memberText(member.owner.name, member);
}

/** A field's type, or a method's parameters and then its result. */
export function typesIn(member: Field | Method): string[] {
  return "signature" in member ? [...member.signature.parameters, member.signature.result] : [member.descriptor];
}

/** The class, then its superclass, and so on. */
export function lineage(type: Type | undefined): Type[] {
  const chain: Type[] = [];
  for (let link = type; link; link = link.superclass) chain.push(link);
  return chain;
}

export function allInterfaces(type: Type): Type[] {
  return [...new Set(lineage(type).flatMap((link) => link.interfaces))];
}

/** Its lineage and all its interfaces. */
export function supertypes(type: Type): Type[] {
  return [...lineage(type), ...allInterfaces(type)];
}

export function isInterface(type: Type): boolean {
  return has(type, Access.INTERFACE);
}

export function isShareable(type: Type): boolean {
  return allInterfaces(type).some(({ name }) => name === SHAREABLE);
}

/** A method that can override and be overridden. */
export function isVirtual(method: Pick<Method, "flags" | "name">): boolean {
  return !has(method, Access.STATIC | Access.PRIVATE) && method.name !== CONSTRUCTOR;
}

/** The method that a virtual call runs on an instance of exactly this class. */
export function virtualMethod(type: Type | undefined, selector: string): Method | undefined {
  for (let link = type; link; link = link.superclass) {
    const method = link.methods.get(selector);
    if (method && isVirtual(method)) return method;
  }
  return undefined;
}

/** How many 16-bit words a value of this type takes on a card. */
export function wordsOf(type: string): number {
  if (type === "V") return 0;
  return type === "I" ? 2 : 1;
}

export function argumentWords(method: Method): number {
  const receiver = has(method, Access.STATIC) ? 0 : 1;
  return method.signature.parameters.reduce((words, type) => words + wordsOf(type), receiver);
}
