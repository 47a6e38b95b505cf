import { type ClassPlan, type MemberPlan, writeClass } from "../class/class-writer.js";
import { OBJECT } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import type { ApiCatalog } from "./catalog.js";
import type { ApiClass, ApiMember } from "./model.js";

/** Export files leave out `throws`. These are the only checked exceptions that the standard APIs declare. */
export const CHECKED_THROWS: Readonly<Record<string, readonly string[]>> = {
  "javacard/framework/CardException.throwIt": ["javacard/framework/CardException"],
  "javacard/framework/UserException.throwIt": ["javacard/framework/UserException"],
};

const ANNOTATION = "java/lang/annotation/Annotation";
const NAMED_BY_JAVAC = "String Boolean Byte Short Character Integer Long Float Double Void".split(" ");
const INTERFACE = Access.PUBLIC | Access.INTERFACE | Access.ABSTRACT;

/** Constants such as `Short.MAX_VALUE`. javac puts their values into the code, so a card needs no such class. */
function limitsOf(name: string): MemberPlan[] {
  const bits = { Byte: 8, Short: 16, Integer: 32 }[name];
  if (bits === undefined) return [];
  const flags = Access.PUBLIC | Access.STATIC | Access.FINAL;
  const descriptor = name.charAt(0);
  return [
    { flags, name: "MIN_VALUE", descriptor, constant: -(2 ** (bits - 1)) },
    { flags, name: "MAX_VALUE", descriptor, constant: 2 ** (bits - 1) - 1 },
    { flags, name: "SIZE", descriptor: "I", constant: bits },
    { flags, name: "BYTES", descriptor: "I", constant: bits / 8 },
  ];
}

function bare(name: string, flags: number, more: Partial<ClassPlan> = {}): ClassPlan {
  return { flags, name, superName: OBJECT, interfaces: [], fields: [], methods: [], ...more };
}

function annotation(name: string, methods: MemberPlan[] = []): ClassPlan {
  return bare(name, INTERFACE | Access.ANNOTATION, { interfaces: [ANNOTATION], methods });
}

/** What javac itself needs. None of it reaches a card: the converter refuses or removes each use. */
function compilerSupport(): ClassPlan[] {
  const value = { flags: Access.PUBLIC | Access.ABSTRACT, name: "value", descriptor: "()[Ljava/lang/String;" };
  const flags = Access.PUBLIC | Access.STATIC;
  const nullCheck = { flags, name: "requireNonNull", descriptor: `(L${OBJECT};)L${OBJECT};` };
  return [
    ...NAMED_BY_JAVAC.map((name) =>
      bare(`java/lang/${name}`, Access.PUBLIC | Access.FINAL, { fields: limitsOf(name) }),
    ),
    ...["java/io/Serializable", "java/lang/Cloneable"].map((name) => bare(name, INTERFACE)),
    bare("java/lang/Error", Access.PUBLIC, { superName: "java/lang/Throwable" }),
    bare("java/util/Objects", Access.PUBLIC | Access.FINAL, { methods: [nullCheck] }),
    bare(ANNOTATION, INTERFACE),
    annotation("java/lang/Override"),
    annotation("java/lang/Deprecated"),
    annotation("java/lang/SuppressWarnings", [value]),
  ];
}

/** The direct superclass is the one with the most superclasses of its own. */
export function directSuper(type: ApiClass, catalog: ApiCatalog): string | undefined {
  const depth = (name: string): number => catalog.class(name)?.supers.length ?? 0;
  return type.supers.toSorted((a, b) => depth(b) - depth(a))[0];
}

function stubOf(type: ApiClass, catalog: ApiCatalog): ClassPlan {
  const superName = type.name === OBJECT ? undefined : (directSuper(type, catalog) ?? OBJECT);
  const method = (member: ApiMember): MemberPlan => ({
    ...member,
    throws: CHECKED_THROWS[`${type.name}.${member.name}`],
  });
  const flags = has(type, Access.INTERFACE) ? INTERFACE : type.flags & ~(Access.SHAREABLE | Access.REMOTE);
  return { ...type, flags, superName, methods: type.methods.map(method) };
}

/** Class files without code that show javac the catalog's API, and nothing more. */
export function apiStubs(catalog: ApiCatalog): Map<string, Uint8Array> {
  const classes = catalog.packageNames().flatMap((name) => catalog.package(name)?.classes ?? []);
  const stubs = classes.map((type) => stubOf(type, catalog));
  const outerOf = (name: string): string => name.replace(/\$[^$]+$/, "");
  const nested = stubs.filter(({ name }) => outerOf(name) !== name && catalog.class(outerOf(name)));
  const plans = [...compilerSupport(), ...stubs].map((plan) => ({
    ...plan,
    nested: nested.filter(({ name }) => name === plan.name || outerOf(name) === plan.name),
  }));
  return new Map(plans.map((plan) => [plan.name, writeClass(plan)]));
}
