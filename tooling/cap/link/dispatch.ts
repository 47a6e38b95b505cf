import { CONSTRUCTOR } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import { HIGH_BIT } from "../components/format.js";
import {
  allInterfaces,
  isInterface,
  isVirtual,
  lineage,
  type Method,
  type Type,
  textOf,
  virtualMethod,
} from "./model.js";
import type { Reach } from "./reach.js";
import { type Findings, Refusal } from "./refusal.js";
import { memberSite, typeSite } from "./sites.js";

const MAX_TOKENS = 128;

/** The methods of a class by token, inherited ones included. A hole is an imported method. */
export interface Tables {
  readonly open: (Method | undefined)[];
  readonly inPackage: (Method | undefined)[];
}

/** Decides how each instance method is called, and gives the virtual ones their tokens. */
export class Dispatch {
  /** Called by invokespecial, so they need no place in a table. */
  readonly direct = new Set<Method>();
  private readonly tokens = new Map<Method, number>();
  private readonly tables = new Map<Type, Tables>();
  /** Each virtual method's topmost declaration, and all that share one. */
  private readonly roots = new Map<Method, Method>();
  private readonly families = new Map<Method, Method[]>();
  private readonly implementing = new Set<Method>();

  /** `types` has each superclass before its subclasses. */
  constructor(
    types: readonly Type[],
    private readonly reach: Reach,
    private readonly foreignUse: ReadonlySet<object>,
    private readonly library: boolean,
    private readonly shortcutsCalls: boolean,
    private readonly findings: Findings,
  ) {
    const classes = types.filter((type) => !isInterface(type));
    for (const type of classes) this.findFamilies(type);
    for (const type of classes)
      findings.attempt(
        () => typeSite(type),
        () => this.fillTables(type),
      );
  }

  tablesOf(type: Type | undefined): Tables {
    const known = type && this.tables.get(type);
    if (known) return known;
    const methods = lineage(type).flatMap((other) => [...other.methods.values()]);
    const tokens = methods.filter(isVirtual).map(({ token }) => token ?? 0);
    return { open: Array(Math.max(-1, ...tokens) + 1).fill(undefined), inPackage: [] };
  }

  /** The token of a package-visible method has the high bit. */
  token(method: Method): number {
    const token = method.token ?? this.tokens.get(method);
    if (token === undefined) throw new RangeError(`${textOf(method)} has no token`);
    return token;
  }

  /** Calls name the topmost declaration, so that a whole family needs one pool entry. */
  named(method: Method): Method {
    const root = this.roots.get(method);
    return root?.owner.file ? root : method;
  }

  /** An interface's methods in the order of their tokens, those of its superinterfaces included. */
  interfaceMethods(type: Type): Method[] {
    if (type.imported)
      return [...type.methods.values()].filter(isVirtual).sort((a, b) => this.token(a) - this.token(b));
    const methods = [...type.interfaces, type].flatMap((other) => [...other.methods.values()]);
    const kept = methods.filter(
      (method) => isVirtual(method) && (method.owner.imported || this.reach.methods.has(method)),
    );
    return [...new Map(kept.map((method) => [method.selector, method])).values()];
  }

  interfaceToken(type: Type, method: Method): number {
    const imported = type.imported && type.methods.get(method.selector);
    return imported
      ? this.token(imported)
      : this.interfaceMethods(type).findIndex((other) => other.selector === method.selector);
  }

  private instanceMethods(type: Type): Method[] {
    const methods = [...type.methods.values()].filter((method) => this.reach.methods.has(method));
    return methods.filter((method) => !has(method, Access.STATIC) && method.name !== CONSTRUCTOR);
  }

  private findFamilies(type: Type): void {
    for (const method of this.instanceMethods(type)) {
      const overridden = lineage(isVirtual(method) ? type.superclass : undefined)
        .flatMap((other) => other.methods.get(method.selector) ?? [])
        .filter((other) => isVirtual(other) && (other.owner.imported || this.reach.methods.has(other)));
      const root = overridden.at(-1) ?? method;
      this.roots.set(method, root);
      this.families.set(root, [...(this.families.get(root) ?? []), method]);
    }
    for (const { selector } of allInterfaces(type).flatMap((other) => this.interfaceMethods(other))) {
      const method = virtualMethod(type, selector);
      if (method) this.implementing.add(method);
    }
  }

  /**
   * A direct call checks for null, and not the firewall. So it may replace a virtual call only if the object is of the
   * caller's context. In a package with applets it is: they share one, and no other package can name their classes.
   */
  private isDirect(method: Method, family: readonly Method[]): boolean {
    if (family.length > 1 || this.implementing.has(method) || this.foreignUse.has(method)) return false;
    return !has(method, Access.ABSTRACT) && (this.shortcutsCalls || has(method, Access.PRIVATE));
  }

  private fillTables(type: Type): void {
    const inherited = this.tablesOf(type.superclass);
    const tables = { open: [...inherited.open], inPackage: [...inherited.inPackage] };
    this.tables.set(type, tables);
    const familyOf = (method: Method): Method[] => this.families.get(method) ?? [];
    const methods = this.instanceMethods(type);
    // A subclass's table starts at the first method that it overrides, so the most overridden get the last tokens.
    // A library's tokens follow its source instead, so that later releases can keep them.
    if (!this.library) methods.sort((a, b) => familyOf(a).length - familyOf(b).length);
    for (const method of methods) {
      const root = this.roots.get(method) ?? method;
      if (root === method && this.isDirect(method, familyOf(method))) {
        this.direct.add(method);
        continue;
      }
      const token = root === method ? this.newToken(method, familyOf(method), tables) : this.token(root);
      this.tokens.set(method, token);
      (token & HIGH_BIT ? tables.inPackage : tables.open)[token & ~HIGH_BIT] = method;
    }
  }

  private newToken(root: Method, family: readonly Method[], { open, inPackage }: Tables): number {
    const widened = family.find((method) => has(method, VISIBLE));
    if (this.library && widened && !has(root, VISIBLE)) {
      const message = `a public or protected method cannot override the package-visible ${textOf(root)} on a card.`;
      this.findings.add(memberSite(widened), new Refusal(message, "Give both the same access."));
    }
    const table = widened ? open : inPackage;
    if (table.length >= MAX_TOKENS) {
      const kind = widened ? "public and protected" : "package-visible";
      throw new Refusal(`the class has over 128 ${kind} instance methods, with those that it inherits.`, "Split it.");
    }
    return table.length | (widened ? 0 : HIGH_BIT);
  }
}
