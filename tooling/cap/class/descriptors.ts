import { CodingError } from "../../errors/errors.js";

export const OBJECT = "java/lang/Object";
export const APPLET = "javacard/framework/Applet";
export const SHAREABLE = "javacard/framework/Shareable";
export const CONSTRUCTOR = "<init>";
export const STATIC_INITIALISER = "<clinit>";

/** A method's types, each a field descriptor such as `S`, `[B` or `Ljavacard/framework/APDU;`. */
export interface Signature {
  readonly parameters: readonly string[];
  /** `V` for none. */
  readonly result: string;
}

const NAME = String.raw`[^.;[/\\:\0]+(?:/[^.;[/\\:\0]+)*`;
const TYPE = String.raw`\[*(?:[ZBCSIJFD]|L${NAME};)`;
const CLASS_NAME = new RegExp(`^${NAME}$`);
const ONE_TYPE = new RegExp(`^${TYPE}$`);
const EACH_TYPE = new RegExp(TYPE, "g");
const METHOD = new RegExp(String.raw`^\(((?:${TYPE})*)\)(V|${TYPE})$`);

const PRIMITIVES: Readonly<Record<string, string>> = {
  V: "void",
  Z: "boolean",
  B: "byte",
  C: "char",
  S: "short",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
};

/** A name that passes has no dots, so it is safe as a relative path. */
export function checkClassName(name: string): string {
  if (!CLASS_NAME.test(name)) throw new CodingError(`"${name}" is not a class name.`);
  return name;
}

export function checkType(descriptor: string): string {
  if (!ONE_TYPE.test(descriptor)) throw new CodingError(`"${descriptor}" is not a type.`);
  return descriptor;
}

/** Few descriptors serve many methods. */
const signatures = new Map<string, Signature>();

export function signatureOf(descriptor: string): Signature {
  const known = signatures.get(descriptor);
  if (known) return known;
  const [, parameters, result] = METHOD.exec(descriptor) ?? [];
  if (parameters === undefined || result === undefined) throw new CodingError(`"${descriptor}" is not a method type.`);
  const signature = { parameters: parameters.match(EACH_TYPE) ?? [], result };
  signatures.set(descriptor, signature);
  return signature;
}

export function isReference(type: string): boolean {
  return type.length > 1;
}

/** The class that a type names, or that its elements have. */
export function classIn(type: string): string | undefined {
  return type.endsWith(";") ? type.slice(type.indexOf("L") + 1, -1) : undefined;
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf("/")));
}

export function simpleName(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

export function dotted(name: string): string {
  return name.replaceAll("/", ".");
}

export function slashed(name: string): string {
  return name.replaceAll(".", "/");
}

/** A type as Java source spells it. */
export function typeText(type: string): string {
  if (type.startsWith("[")) return typeText(type.replace(/^\[+/, "")) + "[]".repeat(type.lastIndexOf("[") + 1);
  return PRIMITIVES[type] ?? simpleName(type.slice(1, -1));
}

/** Such as `Util.getShort(byte[], short)` or `ISO7816.SW_NO_ERROR`. */
export function memberText(owner: string, { name, descriptor }: { name: string; descriptor: string }): string {
  const lead = name === CONSTRUCTOR ? `new ${simpleName(owner)}` : `${simpleName(owner)}.${name}`;
  return descriptor.startsWith("(") ? `${lead}(${signatureOf(descriptor).parameters.map(typeText).join(", ")})` : lead;
}
