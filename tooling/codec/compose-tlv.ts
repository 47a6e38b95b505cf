import { CodingError } from "../errors/errors.js";
import { type BytesLike, concatAll, hexOf, isBlank } from "./bytes.js";
import type { Coder } from "./coder.js";
import { decodeAt, encodeAt, field, joinShapes, type Part } from "./compose.js";
import type { Scope } from "./scope.js";
import { type Fields, list, type Value } from "./shape.js";
import { readTlv, type Tlv, tlv } from "./tlv.js";

/** A data object in a fixed order of them. */
export interface Tagged<Context> {
  readonly tag: number;
  readonly part: Part<Context>;
  /** An optional object is left out when a field that it requires is not given. */
  readonly optional?: true;
  /** A COMPREHENSION-TLV, which is read with its comprehension required flag set or clear. */
  readonly comprehension?: true;
}

/** Objects with one tag that follow each other, as the items of a list. */
interface TaggedList<Context> {
  readonly tag: number;
  readonly name: string;
  readonly item: Coder<Value, Context>;
  readonly optional?: true;
}

type Member<Context> = Tagged<Context> | TaggedList<Context>;

/** A mandatory object that holds one field. */
export function must<T extends Value, Context>(tag: number, name: string, coder: Coder<T, Context>): Tagged<Context> {
  return { tag, part: field(name, coder) };
}

/** An optional one. */
export function may<T extends Value, Context>(tag: number, name: string, coder: Coder<T, Context>): Tagged<Context> {
  return { ...must(tag, name, coder), optional: true };
}

/** An object that comes once or more. */
export function many<Context>(tag: number, name: string, item: Coder<Value, Context>): TaggedList<Context> {
  return { tag, name, item };
}

/** An object that comes any number of times. */
export function anyNumber<Context>(tag: number, name: string, item: Coder<Value, Context>): TaggedList<Context> {
  return { tag, name, item, optional: true };
}

const COMPREHENSION_REQUIRED = 0x80;

/** Like `readTlvs`, for what cards really hold: 00 starts padding too, and odd padding is only a warning. */
export function readPaddedTlvs(bytes: Uint8Array, scope: Scope): Tlv[] {
  const objects: Tlv[] = [];
  let offset = 0;
  while (offset < bytes.length && bytes[offset] !== 0xff && bytes[offset] !== 0x00) {
    const object = readTlv(bytes, offset);
    objects.push(object);
    offset = object.end;
  }
  if (!isBlank(bytes.subarray(offset))) scope.warn(`the padding from byte ${offset + 1} is not all FF.`);
  return objects;
}

/** Takes the members' objects from the front of `objects`. */
export function takeTagged<Context>(members: readonly Member<Context>[], objects: Tlv[], scope: Scope): Fields {
  const fields: Fields = {};
  for (const member of members) {
    const [{ tag }, next] = [member, objects[0]];
    if ("item" in member && next?.tag === tag) {
      const count = objects.findIndex((object) => object.tag !== tag);
      const items = objects.splice(0, count < 0 ? objects.length : count);
      const decode = (_: Uint8Array, at: Scope): Value =>
        items.map(({ value }, i) => decodeAt(member.item, value, at, i));
      Object.assign(fields, { [member.name]: decodeAt({ decode }, next.value, scope, member.name) });
    } else if (
      next &&
      "part" in member &&
      (next.tag === tag || (member.comprehension && next.tag === (tag ^ COMPREHENSION_REQUIRED)))
    ) {
      Object.assign(fields, member.part.decode(next.value, scope));
      objects.shift();
    } else if (!member.optional) {
      throw new CodingError(`tag ${hexOf(tag)} is missing${next ? `, and ${hexOf(next.tag)} is in its place` : ""}.`);
    }
  }
  return fields;
}

export function unexpectedTag({ tag }: Tlv): CodingError {
  return new CodingError(`tag ${hexOf(tag)} has no meaning here that we know.`);
}

function shapeOf<Context>(member: Member<Context>): Part["shape"] {
  if ("part" in member) return member.optional ? { ...member.part.shape, required: [] } : member.part.shape;
  const { name, item, optional } = member;
  const items = list(item.shape, item.shape.about, optional ? {} : { min: 1 });
  return { kind: "object", fields: { [name]: items }, required: optional ? [] : [name] };
}

function objectsOf<Context>(member: Member<Context>, fields: Fields, scope: Scope, context: Context): BytesLike {
  if ("item" in member) {
    const items = (fields[member.name] ?? []) as readonly Value[];
    return concatAll(
      items.map((one, i) => tlv(member.tag, encodeAt(member.item, one, scope.at(member.name, i), context))),
    );
  }
  const { tag, part, optional } = member;
  const given = !optional || part.shape.required.every((key) => fields[key] !== undefined);
  return given ? tlv(tag, encodeAt(part, fields, scope, context)) : [];
}

/** BER-TLV objects in a fixed order, then padding. */
export function tlvs<Context>(...members: readonly Member<Context>[]): Part<Context> {
  return {
    shape: joinShapes(members.map((member) => ({ shape: shapeOf(member) }))),
    encode: (fields, scope, context) => concatAll(members.map((member) => objectsOf(member, fields, scope, context))),
    decode(bytes, scope) {
      const objects = readPaddedTlvs(bytes, scope);
      const fields = takeTagged(members, objects, scope);
      if (objects[0]) throw unexpectedTag(objects[0]);
      return fields;
    },
  };
}

/** Any number of objects, then padding. `entry` codes a whole object, with its tag and length. */
export function tlvList<T, Context>(entry: Coder<T, Context>, about: string): Coder<readonly T[], Context> {
  return {
    shape: list(entry.shape, about),
    encode: (values, scope, context) =>
      concatAll(values.map((value, index) => encodeAt(entry, value, scope.at(index), context))),
    decode: (bytes, scope) =>
      readPaddedTlvs(bytes, scope).map(({ start, end }, i) => decodeAt(entry, bytes.subarray(start, end), scope, i)),
  };
}

/** A value as one object, then padding. */
export function wrapped<T, Context>(tag: number, coder: Coder<T, Context>): Coder<T, Context> {
  return {
    shape: coder.shape,
    span: (bytes) => readTlv(bytes).end,
    encode: (value, scope, context) => tlv(tag, coder.encode(value, scope, context)),
    decode(bytes, scope) {
      const [object, other] = readPaddedTlvs(bytes, scope);
      if (!object) throw new CodingError(`tag ${hexOf(tag)} is missing.`);
      if (other || object.tag !== tag) throw unexpectedTag(other ?? object);
      return coder.decode(object.value, scope);
    },
  };
}

/** Objects in a fixed order inside one constructed object. */
export function template<Context>(tag: number, ...members: readonly Member<Context>[]): Part<Context> {
  return tlvs({ tag, part: tlvs(...members) });
}

/** One object whose tag says which of several fields it holds. */
export function oneOf<Context>(...members: readonly Tagged<Context>[]): Part<Context> {
  const all = tlvs(...members.map((member) => ({ ...member, optional: true as const })));
  const names = Object.keys(all.shape.fields);
  return {
    ...all,
    encode(fields, scope, context) {
      if (names.filter((name) => fields[name] !== undefined).length === 1) return all.encode(fields, scope, context);
      throw new CodingError(`this holds one of ${names.join(", ")}.`, `Give ${names.join(" or ")}, and only one.`);
    },
  };
}
