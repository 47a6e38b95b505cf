import { CodingError } from "../../errors/errors.js";
import { ByteReader } from "../byte-reader.js";
import { type CapFile, componentReader } from "../cap-file.js";
import { typeText } from "../class/descriptors.js";
import { Access } from "../class/flags.js";
import {
  COMPONENT_HEADER_SIZE,
  DescriptorFlag,
  DescriptorSize,
  PRIMITIVE_TYPES,
  TypeCode,
} from "../components/format.js";
import type { Names } from "./pool.js";

export interface DescribedMethod {
  readonly codeLength: number;
  /** Such as `static void (byte[], short, byte) in class@0000`. */
  readonly text: string;
}

interface MethodEntry {
  /** Its class's offset in the Class component. */
  readonly owner: number;
  readonly flags: number;
  readonly offset: number;
  /** Where its signature lies among the types. */
  readonly type: number;
  readonly codeLength: number;
}

/** Reads the Descriptor component up to its types. An interface's methods have no code, and are left out. */
function readMethodEntries(reader: ByteReader): MethodEntry[] {
  const byClass = reader.list(reader.u1(), () => {
    const [, classFlags, owner] = [reader.u1(), reader.u1(), reader.u2()];
    const [interfaceCount, fieldCount, methodCount] = [reader.u1(), reader.u2(), reader.u2()];
    reader.bytes(2 * interfaceCount + DescriptorSize.FIELD * fieldCount);
    const methods = reader.list(methodCount, () => {
      const [, flags, offset, type, codeLength] = [reader.u1(), reader.u1(), reader.u2(), reader.u2(), reader.u2()];
      reader.u4();
      return { owner, flags, offset, type, codeLength };
    });
    return classFlags & DescriptorFlag.INTERFACE ? [] : methods;
  });
  return byClass.flat();
}

/** By their offsets in the Method component. Undefined when a tool has stripped the Descriptor component. */
export function describedMethods(cap: CapFile, names: Names): Map<number, DescribedMethod> | undefined {
  const bytes = cap.components.get("Descriptor");
  if (!bytes) return undefined;
  const reader = componentReader(cap.components, "Descriptor");
  const methods = readMethodEntries(reader);
  const types = bytes.subarray(COMPONENT_HEADER_SIZE + reader.offset);
  return new Map(
    methods.map(({ owner, flags, offset, type, codeLength }) => {
      const parameters = readTypes(new ByteReader(types.subarray(type), "a method's type"), names);
      const result = parameters.pop();
      const lead =
        flags & DescriptorFlag.CONSTRUCTOR ? "constructor" : `${flags & Access.STATIC ? "static " : ""}${result}`;
      return [offset, { codeLength, text: `${lead} (${parameters.join(", ")}) in ${names.classText(owner)}` }];
    }),
  );
}

function readTypes(reader: ByteReader, names: Names): string[] {
  const count = reader.u1();
  const nibbles = [...reader.bytes(Math.ceil(count / 2))].flatMap((byte) => [byte >> 4, byte & 0x0f]).slice(0, count);
  const types: string[] = [];
  for (let code = nibbles.shift(); code !== undefined; code = nibbles.shift()) {
    const element = code & ~TypeCode.ARRAY;
    const suffix = code & TypeCode.ARRAY ? "[]" : "";
    const primitive = PRIMITIVE_TYPES[element - 1];
    if (!primitive && element !== TypeCode.REFERENCE) throw new CodingError(`a method has the unknown type ${code}.`);
    const reference = (): number => nibbles.splice(0, 4).reduce((value, nibble) => (value << 4) | nibble, 0);
    types.push((primitive ? typeText(primitive) : names.classText(reference())) + suffix);
  }
  return types;
}
