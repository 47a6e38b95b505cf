/** What a layout can say, once its scalars have been converted as their shape demands. Text is in NFC. */
export type Value = string | number | boolean | readonly Value[] | Fields;
export type Fields = { readonly [key: string]: Value | undefined };

/**
 * A value's form, as plain data. Validation, the JSON Schema, the layout's TypeScript type and the reference pages
 * all follow from it.
 */
export type Shape = { readonly about?: string } & (
  | { readonly kind: "text" }
  /** Text made of digits, such as an ICCID. Its coder checks the characters, and knows what spreadsheets do to them. */
  | { readonly kind: "digits" }
  /** Text that `fromHex` reads, of exactly `bytes` bytes where that is given. */
  | { readonly kind: "hex"; readonly bytes?: number }
  /** The name of a file, relative to the layout. */
  | { readonly kind: "file" }
  | { readonly kind: "integer"; readonly min: number; readonly max: number }
  | { readonly kind: "boolean" }
  | { readonly kind: "choice"; readonly values: readonly string[] }
  | { readonly kind: "list"; readonly of: Shape; readonly min?: number; readonly max?: number }
  | { readonly kind: "object"; readonly fields: Readonly<Record<string, Shape>>; readonly required: readonly string[] }
  /** At most one list and one object, so that a value's own form picks the alternative. Scalars are tried in order. */
  | { readonly kind: "either"; readonly of: readonly Shape[] }
);

declare const VALUE: unique symbol;

/** A shape that tells the compiler what its values are. */
export type ShapeOf<T> = Shape & { readonly [VALUE]?: T };
export type ValueOf<S> = S extends { readonly [VALUE]?: infer T } ? T : never;

export type Shapes = Readonly<Record<string, Shape>>;
type Values<S> = { readonly [Key in keyof S]: ValueOf<S[Key]> };

export function text(about?: string): ShapeOf<string> {
  return { kind: "text", about };
}

export function digits(about?: string): ShapeOf<string> {
  return { kind: "digits", about };
}

export function hex(about?: string, bytes?: number): ShapeOf<string> {
  return { kind: "hex", about, bytes };
}

export function file(about?: string): ShapeOf<string> {
  return { kind: "file", about };
}

export function integer(min: number, max: number, about?: string): ShapeOf<number> {
  return { kind: "integer", min, max, about };
}

export function flag(about?: string): ShapeOf<boolean> {
  return { kind: "boolean", about };
}

export function choice<const Name extends string>(values: readonly Name[], about?: string): ShapeOf<Name> {
  return { kind: "choice", values, about };
}

export function list<S extends Shape>(
  of: S,
  about?: string,
  limits: { readonly min?: number; readonly max?: number } = {},
): ShapeOf<readonly ValueOf<S>[]> {
  return { kind: "list", of, about, ...limits };
}

export function object<Needed extends Shapes, Optional extends Shapes>(
  required: Needed,
  optional: Optional,
  about?: string,
): ShapeOf<Values<Needed> & Partial<Values<Optional>>> {
  return { kind: "object", fields: { ...required, ...optional }, required: Object.keys(required), about };
}

export function either<A extends Shape, B extends Shape>(a: A, b: B, about?: string): ShapeOf<ValueOf<A> | ValueOf<B>> {
  return { kind: "either", of: [a, b], about };
}

export function isFields(value: Value | undefined): value is Fields {
  return typeof value === "object" && !Array.isArray(value);
}
