import { type CapFile, componentReader } from "../cap-file.js";
import { isReference } from "../class/descriptors.js";
import { MAX_ARRAY_LENGTH, PRIMITIVE_TYPES } from "../components/format.js";
import type { Declarations } from "./descriptor.js";
import { checkTiling, fault } from "./fault.js";
import type { CardMember } from "./model.js";

const BYTES: Readonly<Record<string, number>> = { Z: 1, B: 1, I: 4 };

export interface StaticFields {
  /** By their offsets in the image. */
  readonly fields: ReadonlyMap<number | undefined, CardMember>;
  /** The image's size, the number of arrays with values and their bytes, which the Directory component repeats. */
  readonly sizes: readonly number[];
}

function sizeOf(type: string): number {
  return BYTES[type] ?? 2;
}

function checkValues(type: string, bytes: Uint8Array): void {
  if (bytes.length % sizeOf(type) !== 0 || bytes.length / sizeOf(type) > MAX_ARRAY_LENGTH)
    fault(`a static array cannot have ${bytes.length} bytes`);
  if (type === "Z" && bytes.some((value) => value > 1)) fault("a static boolean is neither 0 nor 1");
}

/** The image has four parts: arrays with values, other references, zeros, and other numbers (specification, 6.10). */
export function checkStaticFields(cap: CapFile, declared: Declarations): StaticFields {
  const reader = componentReader(cap.components, "StaticField");
  const [imageSize, referenceCount] = [reader.u2(), reader.u2()];
  const arrays = reader.list(reader.u2(), () => ({
    element: PRIMITIVE_TYPES[reader.u1() - 1],
    bytes: reader.bytes(reader.u2()),
  }));
  const valuesStart = 2 * referenceCount + reader.u2();
  const values = reader.bytes(reader.u2());
  reader.end();
  if (arrays.length > referenceCount || valuesStart + values.length !== imageSize)
    fault("the parts of the static field image do not add up");
  if (arrays.length > 0 && cap.applets.length === 0) fault("a library has a static array with values");

  const statics = [...declared.classes.values()]
    .flatMap(({ fields }) => fields)
    .flatMap((field) => (field.offset === undefined ? [] : { field, offset: field.offset }))
    .map((placed) => ({ ...placed, size: sizeOf(placed.field.descriptor) }));
  checkTiling(statics, 0, imageSize, "the static fields");
  for (const { field, offset, size } of statics) {
    const { descriptor } = field;
    const array = arrays[offset / 2];
    if (isReference(descriptor) !== offset < 2 * referenceCount || (array && descriptor !== `[${array.element}`))
      fault(`the static field at ${offset} has another type in the image`);
    if (array) checkValues(descriptor.slice(1), array.bytes);
    else if (offset >= valuesStart) checkValues(descriptor, values.subarray(offset - valuesStart).subarray(0, size));
  }
  return {
    fields: new Map(statics.map(({ offset, field }) => [offset, field])),
    sizes: [imageSize, arrays.length, arrays.reduce((sum, { bytes }) => sum + bytes.length, 0)],
  };
}
