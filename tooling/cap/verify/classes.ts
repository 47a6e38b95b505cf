import { hexOf } from "../../codec/bytes.js";
import { NO_TOKEN } from "../api/model.js";
import type { ByteReader } from "../byte-reader.js";
import { type CapFile, componentReader } from "../cap-file.js";
import { isReference, OBJECT, SHAREABLE } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import { ClassFlag, HIGH_BIT, NOWHERE } from "../components/format.js";
import type { Declarations } from "./descriptor.js";
import { checkDistinct, checkTiling, fault, within } from "./fault.js";
import {
  type CardClass,
  type CardMember,
  inherits,
  isInterface,
  isOwn,
  isVirtual,
  lineageOf,
  virtualMethod,
  wordCount,
} from "./model.js";

const INTERFACE_COUNT = 0x0f;

/** Holds the Class component to the declarations (specification, 6.8), and gives each class its supertypes. */
export class ClassCheck {
  private readonly reader: ByteReader;
  private readonly done = new Set<CardClass>();

  constructor(
    private readonly cap: CapFile,
    private readonly declared: Declarations,
  ) {
    this.reader = componentReader(cap.components, "Class");
  }

  run(): void {
    const { reader, declared, done } = this;
    // From format 2.2 on, the signatures of remote methods come first.
    if (this.cap.format.minor >= 2) reader.bytes(reader.u2());
    while (reader.remaining > 0) {
      const type = declared.byReference(reader.offset);
      within(
        () => type.name,
        () => this.checkType(type),
      );
      done.add(type);
    }
    for (const type of declared.classes.values()) if (!done.has(type)) fault(`no class starts at ${type.name}`);
  }

  private checkType(type: CardClass): void {
    const { reader } = this;
    const flags = reader.u1();
    const remote = (flags & ClassFlag.REMOTE) !== 0;
    if (flags & ClassFlag.RESERVED || (remote && this.cap.format.minor < 2)) fault(`its flags are ${hexOf(flags)}`);
    if (isInterface(type) !== ((flags & ClassFlag.INTERFACE) !== 0))
      fault("the Class and Descriptor components differ on whether it is an interface");
    if (isInterface(type)) this.checkInterface(type, flags & INTERFACE_COUNT, remote);
    else this.checkClass(type, flags & INTERFACE_COUNT, remote);
    if (inherits(type, SHAREABLE) !== ((flags & ClassFlag.SHAREABLE) !== 0)) fault("its shareable flag is wrong");
  }

  private supertype(wantsInterface: boolean): CardClass {
    const other = this.declared.byReference(this.reader.u2());
    if (isOwn(other) && !this.done.has(other)) fault(`its supertype ${other.name} does not come before it`);
    if (isInterface(other) !== wantsInterface) fault(`${other.name} is ${wantsInterface ? "no" : "an"} interface`);
    return other;
  }

  private addInterfaces(type: CardClass, listed: readonly CardClass[]): void {
    checkDistinct(
      listed.map(({ name }) => name),
      "of its interfaces",
    );
    type.interfaces.push(...new Set([...listed, ...(type.supers[0]?.interfaces ?? [])]));
    const missing = listed.flatMap(({ interfaces }) => interfaces).find((other) => !type.interfaces.includes(other));
    if (missing) fault(`it does not list its superinterface ${missing.name}`);
  }

  private checkInterface(type: CardClass, count: number, remote: boolean): void {
    const { reader } = this;
    if ([...this.done].some((other) => !isInterface(other))) fault("an interface comes behind a class");
    if (count === INTERFACE_COUNT) fault("it has over 14 superinterfaces");
    type.supers.push(this.declared.byName(OBJECT));
    this.addInterfaces(
      type,
      reader.list(count, () => this.supertype(true)),
    );
    if (remote) reader.bytes(reader.u1());
  }

  private checkClass(type: CardClass, interfaceCount: number, remote: boolean): void {
    const { reader } = this;
    const superclass = this.supertype(false);
    if (has(superclass, Access.FINAL)) fault(`it extends the final class ${superclass.name}`);
    type.supers.push(...lineageOf(superclass));
    checkFields(type, reader.u1(), reader.u1(), reader.u1());
    const [openBase, openCount, packageBase, packageCount] = [reader.u1(), reader.u1(), reader.u1(), reader.u1()];
    const offsets = (count: number): number[] => reader.list(count, () => reader.u2());
    checkTable(type, lineageOf(type), 0, openBase, offsets(openCount));
    checkTable(type, lineageOf(type).filter(isOwn), HIGH_BIT, packageBase, offsets(packageCount));
    const listed = reader.list(interfaceCount, () => {
      const other = this.supertype(true);
      checkImplementation(type, other, reader.bytes(reader.u1()));
      return other;
    });
    this.addInterfaces(type, listed);
    const claimed = this.declared.interfaces.get(type)?.find((other) => !type.interfaces.includes(other));
    if (claimed) fault(`the Descriptor component says that it implements ${claimed.name}, and it does not`);
    if (remote) skipRemoteMethods(reader);
    if (this.cap.format.minor >= 3) checkTokenMapping(reader, openBase + openCount);
  }
}

/** Tokens are the fields' places in an object, and a card finds the references by their run (4.3.7.5). */
function checkFields(type: CardClass, size: number, firstReference: number, referenceCount: number): void {
  const fields = type.fields.filter((field) => !has(field, Access.STATIC)).sort((a, b) => a.token - b.token);
  const pieces = fields.map(({ token, descriptor }) => ({ offset: token, size: wordCount(descriptor) }));
  checkTiling(pieces, 0, size, "its instance fields");
  const rank = (field: CardMember): number => {
    if (isReference(field.descriptor)) return has(field, VISIBLE) ? 1 : 2;
    return has(field, VISIBLE) ? 0 : 3;
  };
  if (fields.some((field, index) => rank(field) < rank(fields[index - 1] ?? field)))
    fault("its instance fields are not in the order of their access and types");
  const references = fields.filter(({ descriptor }) => isReference(descriptor));
  if (referenceCount !== references.length || firstReference !== (references[0]?.token ?? NO_TOKEN))
    fault("it misstates which of its instance fields are references");
}

/** `lineage` has the classes that share this table's tokens, and `kind` is the high bit that those have. */
function checkTable(type: CardClass, lineage: readonly CardClass[], kind: number, base: number, table: number[]): void {
  const ofKind = ({ methods }: CardClass): CardMember[] =>
    methods.filter((method) => isVirtual(method) && (method.token & HIGH_BIT) === kind);
  const end = base + table.length;
  const count = Math.max(0, ...lineage.flatMap(ofKind).map(({ token }) => token - kind + 1));
  if (end > HIGH_BIT) fault("a method table runs past token 127");
  if (table.length > 0 ? end !== count : base > count)
    fault(`a method table ends at ${end}, and the tokens at ${count}`);
  for (const method of ofKind(type)) {
    const { token, descriptor } = method;
    if (table[token - kind - base] !== method.offset) fault(`its table lacks its method with the token ${token}`);
    const overridden = virtualMethod(lineage.slice(1), token);
    if (!overridden) continue;
    if (overridden.descriptor !== descriptor) fault(`method token ${token} overrides a method of another type`);
    if (has(overridden, Access.FINAL)) fault(`method token ${token} overrides a final method`);
    if (has(overridden, Access.PUBLIC) && !has(method, Access.PUBLIC))
      fault(`method token ${token} hides a public one`);
  }
  for (let index = 0; index < count; index++) {
    const token = kind + index;
    const method = virtualMethod(lineage, token);
    if (!method || (has(method, Access.ABSTRACT) && !has(type, Access.ABSTRACT)))
      fault(`nothing implements the method token ${token}`);
    if (index >= base && index < end && table[index - base] !== (method.offset ?? NOWHERE))
      fault(`its table has a wrong method for the token ${token}`);
  }
}

function checkImplementation(type: CardClass, other: CardClass, tokens: Uint8Array): void {
  if (tokens.length !== other.methods.length) fault(`it has ${tokens.length} methods for ${other.name}`);
  for (const wanted of other.methods) {
    const method = virtualMethod(lineageOf(type), tokens[wanted.token] ?? NO_TOKEN);
    if (!method || !has(method, Access.PUBLIC) || method.descriptor !== wanted.descriptor)
      fault(`no public method of the right type implements method ${wanted.token} of ${other.name}`);
  }
}

function skipRemoteMethods(reader: ByteReader): void {
  // The size of one item, in the lists of methods, hash modifier, class name and interfaces.
  for (const size of [5, 1, 1, 2]) reader.bytes(size * reader.u1());
}

/** Format 2.3 maps each method token to its superclass's, so that a superclass can gain methods. */
function checkTokenMapping(reader: ByteReader, count: number): void {
  const inherited = [...reader.bytes(count)].filter((token) => token !== NO_TOKEN);
  checkDistinct(inherited, "tokens of its mapping table");
  if (inherited.some((token) => token >= count) || reader.u1() > count)
    fault("its mapping table names too many methods");
}
