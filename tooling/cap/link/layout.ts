import { InputError } from "../../errors/errors.js";
import { NO_TOKEN } from "../api/model.js";
import { CONSTRUCTOR, isReference } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import type { Body } from "../code/ir.js";
import { HIGH_BIT, MAX_FIELD_WORDS, MAX_INTERFACES } from "../components/format.js";
import { inEarlierOrder } from "./compatibility.js";
import { Dispatch } from "./dispatch.js";
import { type Field, isInterface, type Method, supertypes, type Type, wordsOf } from "./model.js";
import { isExported, type Reach } from "./reach.js";
import { type Findings, Refusal } from "./refusal.js";
import { typeSite } from "./sites.js";
import type { StaticValues } from "./static-values.js";

const MAX_COUNT = 255;
const ANY_ACCESS = VISIBLE | Access.PRIVATE;

export function isStaticOrConstructor(method: Method): boolean {
  return has(method, Access.STATIC) || method.name === CONSTRUCTOR;
}

/** The reachable part of the package, in order, with its tokens (Java Card Virtual Machine Specification, 4.3.7). */
export class Layout {
  /** Interfaces first, and each type behind those that it extends. */
  readonly types: readonly Type[];
  readonly exported: readonly Type[];
  readonly dispatch: Dispatch;
  private readonly tokens = new Map<Type | Field | Method, number>();
  /** Members that another class uses. Nestmates and inlined code do so even with private ones. */
  private readonly foreignUse = new Set<Field | Method>();

  constructor(
    private readonly reach: Reach,
    readonly statics: StaticValues,
    readonly library: boolean,
    shortcutsCalls: boolean,
    findings: Findings,
  ) {
    const byName = [...reach.types].sort((a, b) => (a.name < b.name ? -1 : 1));
    const rank = (type: Type): number =>
      supertypes(type).length + (isInterface(type) ? 0 : reach.types.size + MAX_COUNT);
    this.types = byName.toSorted((a, b) => rank(a) - rank(b));
    if (this.types.length > MAX_COUNT) {
      throw new InputError({ message: `the package has ${this.types.length} classes, over 255.`, cure: "Split it." });
    }
    const exported = byName.filter((type) => isExported(type, library));
    this.exported = inEarlierOrder(exported, reach.program.earlier?.classes, ({ name }) => name);
    this.number([...new Set([...this.exported, ...byName.filter((type) => has(type, Access.PUBLIC))])]);
    for (const body of this.bodies()) {
      const { owner } = body.method;
      body.forEachInstruction(({ field, method }) => {
        const member = field ?? method;
        if (member && member.owner !== owner) this.foreignUse.add(member);
      });
    }
    this.dispatch = new Dispatch(this.types, reach, this.foreignUse, library, shortcutsCalls, findings);
    for (const type of this.types)
      findings.attempt(
        () => typeSite(type),
        () => this.numberMembers(type),
      );
  }

  get importedCalls(): Method[] {
    return [...this.foreignUse].filter((member): member is Method => "signature" in member && !member.owner.file);
  }

  /** Those that take room on the card: no constants. */
  fieldsOf(type: Type): Field[] {
    const fields = [...type.fields.values()];
    return fields.filter((field) => this.reach.fields.has(field) && this.statics.constantOf(field) === undefined);
  }

  methodsOf(type: Type): Method[] {
    return [...type.methods.values()].filter((method) => this.reach.methods.has(method));
  }

  bodyOf(method: Method): Body | undefined {
    return this.reach.methods.get(method);
  }

  bodies(): Body[] {
    return this.types.flatMap((type) => this.methodsOf(type).flatMap((method) => this.bodyOf(method) ?? []));
  }

  /** Visible primitives, visible references, hidden references, hidden primitives: so the references are one run. */
  instanceFields(type: Type): Field[] {
    const rank = (field: Field): number => {
      if (isReference(field.descriptor)) return has(field, VISIBLE) ? 1 : 2;
      return has(field, VISIBLE) ? 0 : 3;
    };
    const fields = this.fieldsOf(type).filter((field) => !has(field, Access.STATIC));
    return fields.sort((a, b) => rank(a) - rank(b));
  }

  /** The static fields, and the static methods and constructors, that have tokens, each in the order of those. */
  visibleStatics(type: Type): { fields: Field[]; methods: Method[] } {
    const visible = (member: Field | Method): boolean => has(type, Access.PUBLIC) && has(member, VISIBLE);
    return {
      fields: this.fieldsOf(type).filter((field) => visible(field) && has(field, Access.STATIC)),
      methods: this.methodsOf(type).filter((method) => visible(method) && isStaticOrConstructor(method)),
    };
  }

  token(item: Type | Field | Method): number {
    if ("signature" in item && !isStaticOrConstructor(item) && !this.dispatch.direct.has(item)) {
      return this.dispatch.token(item);
    }
    return ("owner" in item ? item.token : item.imported?.token) ?? this.tokens.get(item) ?? NO_TOKEN;
  }

  /** A member's flags as the CAP file uses it, which the verifier checks. */
  flagsOf(member: Field | Method): number {
    const { flags } = member;
    if (!("signature" in member) || isStaticOrConstructor(member)) {
      const hidden = this.token(member) === NO_TOKEN ? VISIBLE : 0;
      return flags & ~(hidden | (this.foreignUse.has(member) ? Access.PRIVATE : 0));
    }
    if (this.dispatch.direct.has(member)) return (flags & ~ANY_ACCESS) | Access.PRIVATE;
    if (this.token(member) & HIGH_BIT) return flags & ~ANY_ACCESS;
    return has(member, VISIBLE) ? flags : (flags & ~ANY_ACCESS) | Access.PROTECTED;
  }

  private number(items: readonly (Type | Field | Method)[]): void {
    for (const [token, item] of items.entries()) this.tokens.set(item, token);
  }

  private numberMembers(type: Type): void {
    let size = 0;
    for (const field of this.instanceFields(type)) {
      this.tokens.set(field, size);
      size += wordsOf(field.descriptor);
    }
    const { fields, methods } = this.visibleStatics(type);
    this.number(fields);
    this.number(methods);
    const limits = [
      [size, MAX_FIELD_WORDS, "words of instance fields"],
      [fields.length, MAX_COUNT, "public and protected static fields"],
      [methods.length, MAX_COUNT, "public and protected static methods"],
      [type.interfaces.length, MAX_INTERFACES - (isInterface(type) ? 1 : 0), "interfaces, with their superinterfaces"],
      [isInterface(type) ? this.dispatch.interfaceMethods(type).length : 0, MAX_COUNT, "methods"],
    ] as const;
    for (const [count, limit, what] of limits) {
      if (count > limit) throw new Refusal(`it has ${count} ${what}, and a card allows ${limit}.`, "Split it.");
    }
  }
}
