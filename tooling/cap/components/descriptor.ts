import { ByteWriter } from "../byte-writer.js";
import { CONSTRUCTOR, classIn, isReference } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import type { AssembledMethod } from "../code/assemble.js";
import { type Field, isInterface, type Method, type Type, typesIn } from "../link/model.js";
import type { Program } from "../link/program.js";
import { DescriptorFlag, NOWHERE, PRIMITIVE_FIELD, primitiveCode, TypeCode } from "./format.js";
import { checkSize, type Places } from "./places.js";
import type { Pool } from "./pool.js";

const MEMBER_FLAGS = VISIBLE | Access.PRIVATE | Access.STATIC | Access.FINAL;

/** Writes the Descriptor component: the types and extents that a verifier needs and a card does not. */
export class DescriptorWriter {
  private readonly out = new ByteWriter();
  private readonly types = new ByteWriter();
  private readonly typeOffsets = new Map<string, number>();
  private handlerIndex = 0;

  constructor(
    private readonly program: Program,
    private readonly places: Places,
    private readonly pool: Pool,
    private readonly methods: ReadonlyMap<Method, AssembledMethod>,
  ) {}

  write(): ByteWriter {
    const { out, pool, places } = this;
    out.u1(places.layout.types.length);
    for (const type of places.layout.types) this.writeClass(type);
    out.u2(pool.entries.length);
    for (const { member } of pool.entries) out.u2(member ? this.typeOffset(member) : NOWHERE);
    return out.bytes(this.types.toBytes());
  }

  private writeClass(type: Type): void {
    const { out, places } = this;
    const { layout } = places;
    const flags =
      (type.flags & (Access.PUBLIC | Access.FINAL)) |
      (isInterface(type) ? DescriptorFlag.INTERFACE : 0) |
      (has(type, Access.ABSTRACT) ? DescriptorFlag.ABSTRACT_CLASS : 0);
    const interfaces = isInterface(type) ? [] : type.interfaces;
    const fields = layout.fieldsOf(type);
    const methods = isInterface(type) ? layout.dispatch.interfaceMethods(type) : layout.methodsOf(type);
    out.u1(layout.token(type)).u1(flags).u2(places.offsetOf(type));
    out.u1(interfaces.length).u2(fields.length).u2(methods.length);
    for (const other of interfaces) out.u2(places.classReference(other));
    for (const field of fields) {
      out.u1(layout.token(field)).u1(layout.flagsOf(field) & MEMBER_FLAGS);
      places.writeReference(out, type, field, has(field, Access.STATIC));
      out.u2(
        isReference(field.descriptor) ? this.typeOffset(field) : PRIMITIVE_FIELD | primitiveCode(field.descriptor),
      );
    }
    methods.forEach((method, index) => {
      const assembled = this.methods.get(method);
      const { code = [], handlers = [] } = assembled ?? {};
      const access = assembled ? layout.flagsOf(method) : method.flags;
      const kind =
        (has(method, Access.ABSTRACT) ? DescriptorFlag.ABSTRACT_METHOD : 0) |
        (method.name === CONSTRUCTOR ? DescriptorFlag.CONSTRUCTOR : 0);
      out.u1(assembled ? layout.token(method) : index).u1((access & MEMBER_FLAGS) | kind);
      out.u2(assembled ? places.offsetOf(method) : 0).u2(this.typeOffset(method));
      out
        .u2(code.length)
        .u2(handlers.length)
        .u2(handlers.length > 0 ? this.handlerIndex : 0);
      this.handlerIndex += handlers.length;
    });
  }

  private typeOffset(member: Field | Method): number {
    const known = this.typeOffsets.get(member.descriptor);
    if (known !== undefined) return known;
    const offset = checkSize(
      "the package's type descriptions have",
      2 + 2 * this.pool.entries.length + this.types.length,
    );
    this.typeOffsets.set(member.descriptor, offset);
    const nibbles = typesIn(member).flatMap((type) => this.nibblesOf(type));
    this.types.u1(checkSize(`the signature of ${member.name} has`, nibbles.length, 0xff));
    for (let at = 0; at < nibbles.length; at += 2) this.types.u1(((nibbles[at] ?? 0) << 4) | (nibbles[at + 1] ?? 0));
    return offset;
  }

  private nibblesOf(type: string): number[] {
    const array = type.startsWith("[") ? TypeCode.ARRAY : 0;
    const name = classIn(type);
    if (name === undefined) return [array + primitiveCode(type.slice(-1))];
    const reference = this.places.classReference(this.program.type(name));
    return [array + TypeCode.REFERENCE, ...[12, 8, 4, 0].map((shift) => (reference >> shift) & 0x0f)];
  }
}
