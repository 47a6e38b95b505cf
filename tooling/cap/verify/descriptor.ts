import { hexOf } from "../../codec/bytes.js";
import { type ApiPackage, NO_TOKEN } from "../api/model.js";
import { ByteReader } from "../byte-reader.js";
import { type CapFile, componentReader } from "../cap-file.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import {
  DescriptorFlag,
  DescriptorSize,
  EXTERNAL,
  HIGH_BIT,
  PRIMITIVE_FIELD,
  PRIMITIVE_TYPES,
  TypeCode,
} from "../components/format.js";
import { checkConsecutive, checkDistinct, fault, within } from "./fault.js";
import type { ImportedClasses } from "./imports.js";
import { type CardClass, type CardMember, isInterface, isVirtual, type OwnMethod } from "./model.js";

const ACCESS = VISIBLE | Access.PRIVATE;
const MEMBER_FLAGS = ACCESS | Access.STATIC | Access.FINAL;
const CLASS_FLAGS = Access.PUBLIC | Access.FINAL;

interface Entry {
  readonly type: CardClass;
  readonly interfaces: readonly number[];
  readonly fields: readonly Uint8Array[];
  readonly methods: readonly Uint8Array[];
}

function checkFlags(flags: number, allowed: number): void {
  const access = flags & ACCESS;
  if (flags & ~allowed || access & (access - 1)) fault(`its flags are ${hexOf(flags)}`);
}

/** The package's classes and members, as its Descriptor component declares them (specification, 6.13). */
export class Declarations {
  readonly classes = new Map<number, CardClass>();
  /** Those with a place in the Method component, by their offsets. */
  readonly methods = new Map<number, OwnMethod>();
  /** The interfaces that the component lists for each class. */
  readonly interfaces = new Map<CardClass, CardClass[]>();
  /** For each entry of the constant pool, where its type lies. */
  readonly poolTypes: readonly number[];
  /** Whether a type that has been read so far has an int in it. */
  mentionsInt = false;
  private readonly typeBytes: Uint8Array;
  private readonly typeLists = new Map<number, string[]>();

  /** The package's own export file gives its public classes their names. */
  constructor(
    cap: CapFile,
    readonly imported: ImportedClasses,
    private readonly own: ApiPackage | undefined,
  ) {
    const reader = componentReader(cap.components, "Descriptor");
    const entries = reader.list(reader.u1(), () => this.readClass(reader));
    this.typeBytes = reader.bytes(reader.remaining);
    const types = new ByteReader(this.typeBytes, "the Descriptor component");
    this.poolTypes = types.list(types.u2(), () => types.u2());
    checkDistinct(
      entries.flatMap(({ type }) => (has(type, Access.PUBLIC) ? type.token : [])),
      "class tokens",
    );
    for (const entry of entries) {
      within(
        () => entry.type.name,
        () => this.readMembers(entry),
      );
    }
  }

  byReference(reference: number): CardClass {
    if (reference & EXTERNAL) return this.imported.byReference(reference);
    return this.classes.get(reference) ?? fault(`no class lies at ${hexOf(reference, 2)}`);
  }

  byName(name: string): CardClass {
    for (const type of this.classes.values()) if (type.name === name) return type;
    return this.imported.byName(name);
  }

  fieldType(offset: number): string {
    const [type = "V", more] = this.typesAt(offset);
    return type === "V" || more ? fault(`the type at ${offset} is none that a field can have`) : type;
  }

  methodType(offset: number): string {
    const types = this.typesAt(offset);
    const parameters = types.slice(0, -1);
    if (types.length === 0 || parameters.includes("V")) fault(`the type at ${offset} is none that a method can have`);
    return `(${parameters.join("")})${types.at(-1)}`;
  }

  private typesAt(offset: number): string[] {
    const known = this.typeLists.get(offset);
    if (known) return known;
    if (offset < 2 + 2 * this.poolTypes.length) fault(`no type lies at ${offset}`);
    const reader = new ByteReader(this.typeBytes.subarray(offset), `the type at ${offset}`);
    const count = reader.u1();
    const nibbles = [...reader.bytes(Math.ceil(count / 2))].flatMap((byte) => [byte >> 4, byte & 0x0f]);
    if (count % 2 === 1 && nibbles.pop() !== 0) fault(`the type at ${offset} is not padded with 0`);
    const next = (): number => nibbles.shift() ?? fault(`the type at ${offset} ends early`);
    const types: string[] = [];
    while (nibbles.length > 0) {
      const code = next();
      const element = code & ~TypeCode.ARRAY;
      const type =
        element === TypeCode.REFERENCE
          ? `L${this.byReference((next() << 12) | (next() << 8) | (next() << 4) | next()).name};`
          : PRIMITIVE_TYPES[element - 1];
      if (!type || (type === "V" && code !== element)) fault(`the type at ${offset} has the unknown code ${code}`);
      this.mentionsInt ||= type === "I";
      types.push(code === element ? type : `[${type}`);
    }
    this.typeLists.set(offset, types);
    return types;
  }

  private readClass(reader: ByteReader): Entry {
    const [token, coded, offset] = [reader.u1(), reader.u1(), reader.u2()];
    const [interfaceCount, fieldCount, methodCount] = [reader.u1(), reader.u2(), reader.u2()];
    const flags =
      (coded & CLASS_FLAGS) |
      (coded & DescriptorFlag.INTERFACE ? Access.INTERFACE : 0) |
      (coded & DescriptorFlag.ABSTRACT_CLASS ? Access.ABSTRACT : 0);
    const name = this.own?.classes.find((api) => api.token === token)?.name ?? `class@${hexOf(offset, 2)}`;
    const type: CardClass = { name, token, flags, offset, supers: [], interfaces: [], fields: [], methods: [] };
    within(
      () => name,
      () => {
        checkFlags(coded, CLASS_FLAGS | DescriptorFlag.INTERFACE | DescriptorFlag.ABSTRACT_CLASS);
        if (offset & EXTERNAL || this.classes.has(offset)) fault("it has no place of its own in the Class component");
        if (has(type, Access.PUBLIC) === (token === NO_TOKEN)) fault("a class has a token exactly when it is public");
        if (has(type, Access.ABSTRACT) ? has(type, Access.FINAL) : isInterface(type))
          fault("an interface must be abstract, and what is abstract cannot be final");
        if (isInterface(type) && interfaceCount + fieldCount > 0)
          fault("an interface has fields or implements another");
      },
    );
    this.classes.set(offset, type);
    return {
      type,
      interfaces: reader.list(interfaceCount, () => reader.u2()),
      fields: reader.list(fieldCount, () => reader.bytes(DescriptorSize.FIELD)),
      methods: reader.list(methodCount, () => reader.bytes(DescriptorSize.METHOD)),
    };
  }

  private readMembers({ type, interfaces, fields, methods }: Entry): void {
    this.interfaces.set(
      type,
      interfaces.map((reference) => this.byReference(reference)),
    );
    const readAll = (
      kind: string,
      all: readonly Uint8Array[],
      read: (reader: ByteReader) => CardMember,
    ): CardMember[] =>
      all.map((bytes, index) =>
        within(
          () => `${kind} ${index}`,
          () => read(new ByteReader(bytes)),
        ),
      );
    type.fields.push(...readAll("field", fields, (reader) => this.readField(type, reader)));
    type.methods.push(...readAll("method", methods, (reader) => this.readMethod(type, reader)));
    const tokensOf = (members: readonly CardMember[]): number[] =>
      members.map(({ token }) => token).filter((token) => token !== NO_TOKEN);
    checkConsecutive(tokensOf(type.fields.filter((field) => has(field, Access.STATIC))), "its static fields");
    checkConsecutive(tokensOf(type.methods.filter((method) => !isVirtual(method))), "its static methods");
    const virtual = type.methods.filter(isVirtual).map(({ token }) => token);
    checkDistinct(virtual, "method tokens");
    if (isInterface(type)) checkConsecutive(virtual, "its methods");
  }

  private readField(owner: CardClass, reader: ByteReader): CardMember {
    const [token, flags, place, coded] = [reader.u1(), reader.u1(), (reader.u2() << 8) | reader.u1(), reader.u2()];
    checkFlags(flags, MEMBER_FLAGS);
    const primitive = (coded & PRIMITIVE_FIELD) !== 0;
    const descriptor = primitive ? PRIMITIVE_TYPES[(coded & ~PRIMITIVE_FIELD) - 1] : this.fieldType(coded);
    if (!descriptor || descriptor === "V" || primitive !== (descriptor.length === 1))
      fault(`its type is ${hexOf(coded, 2)}`);
    this.mentionsInt ||= descriptor === "I";
    const field = { owner, token, flags, constructs: false, descriptor };
    if (!has(field, Access.STATIC)) {
      if (place >> 8 !== owner.offset || (place & 0xff) !== token) fault("its reference names another field");
      return field;
    }
    if (place >> 16 !== 0) fault("its reference is not one into the static field image");
    if (primitive && has(field, Access.FINAL)) fault("a constant has no place in a CAP file");
    checkStaticToken(field);
    return { ...field, offset: place };
  }

  private readMethod(owner: CardClass, reader: ByteReader): CardMember {
    const [token, coded, offset, typeOffset] = [reader.u1(), reader.u1(), reader.u2(), reader.u2()];
    const [codeLength, handlerCount, firstHandler] = [reader.u2(), reader.u2(), reader.u2()];
    checkFlags(coded, MEMBER_FLAGS | DescriptorFlag.ABSTRACT_METHOD | DescriptorFlag.CONSTRUCTOR);
    const flags = (coded & MEMBER_FLAGS) | (coded & DescriptorFlag.ABSTRACT_METHOD ? Access.ABSTRACT : 0);
    const constructs = (coded & DescriptorFlag.CONSTRUCTOR) !== 0;
    const descriptor = this.methodType(typeOffset);
    const method = { owner, token, flags, constructs, descriptor, offset, codeLength, handlerCount, firstHandler };
    if (has(method, Access.ABSTRACT)) {
      if (!isVirtual(method) || has(method, Access.FINAL) || codeLength > 0 || !has(owner, Access.ABSTRACT))
        fault("it cannot be abstract");
    }
    if (constructs && (has(method, Access.STATIC) || !descriptor.endsWith("V"))) fault("it cannot be a constructor");
    if (handlerCount === 0 && firstHandler !== 0) fault("it has no exception handlers, yet names a first");
    if (isInterface(owner)) {
      if (flags !== (Access.PUBLIC | Access.ABSTRACT) || offset + handlerCount > 0)
        fault("an interface's method must be public and abstract, and have no place");
      return method;
    }
    if (!isVirtual(method)) checkStaticToken(method);
    else if (has(method, VISIBLE) === token >= HIGH_BIT) fault(`its access does not fit its token, ${token}`);
    if (this.methods.has(offset)) fault("another method has its place");
    this.methods.set(offset, method);
    return method;
  }
}

/** Only what other packages can name has a token (4.3.7.3 and 4.3.7.4). */
function checkStaticToken(member: CardMember): void {
  if (member.token !== NO_TOKEN && !has(member, VISIBLE)) fault("it is hidden from other packages, yet has a token");
}
