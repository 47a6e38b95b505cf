import { fromHex, padTo } from "../codec/bytes.js";
import { stretch } from "../codec/coder.js";
import { encodePlmn } from "../codec/plmn.js";
import type { Scope } from "../codec/scope.js";
import type { Fields, Value } from "../codec/shape.js";
import type { Context, EfEntry, FileCoder, Piece } from "./entry.js";

const NOTHING = new Uint8Array(0);
const PLMN_MARK = "xxxxxx";

export function rawPiece(hex: string, scope: Scope): Piece {
  return { bytes: scope.attempt(() => fromHex(hex)) ?? NOTHING, raw: true, scope };
}

/** After an error the piece counts as unused, so that its length gives no second error. */
export function encodeValue(coder: FileCoder, value: Value, scope: Scope, context: Context): Piece {
  const known = scope.problems.length;
  const bytes = scope.attempt(() => coder.encode(value, scope, context));
  const failed =
    scope.problems.length > known && scope.problems.slice(known).some(({ severity }) => severity === "error");
  return failed ? { scope } : { bytes, scope };
}

/**
 * Encodes a record that follows from `value` alone, unless an earlier card of the series had that very value. One with
 * a problem is encoded for every card, so that each gets the finding.
 */
export function onceFor(value: object, scope: Scope, { known }: Context, encode: () => Piece): Piece {
  // Only the values that all cards share are frozen.
  if (!known || !Object.isFrozen(value)) return encode();
  const bytes = known.get(value);
  if (bytes) return { bytes, scope };
  const problems = scope.problems.length;
  const piece = encode();
  if (piece.bytes && !piece.raw && scope.problems.length === problems) known.set(value, piece.bytes);
  return piece;
}

/** A record is its typed fields, or `hex`, or empty when it is unused. */
export function encodeRecord(coder: FileCoder | undefined, fields: Fields, scope: Scope, context: Context): Piece {
  const given = Object.keys(fields).filter((key) => fields[key] !== undefined);
  if (given.length === 0) return { scope };
  if (typeof fields.hex === "string") {
    if (given.length > 1)
      scope
        .at("hex")
        .error(
          "the record has both hex and typed fields.",
          `Remove hex, or ${given.filter((key) => key !== "hex").join(" and ")}.`,
        );
    return rawPiece(fields.hex, scope.at("hex"));
  }
  if (coder?.shape.kind !== "object") throw new RangeError("a typed record needs a coder of objects");
  const { fields: known, required } = coder.shape;
  const [foreign, missing] = [given.filter((key) => !(key in known)), required.filter((key) => !given.includes(key))];
  for (const key of foreign)
    scope.at(key).error(`only the draft's coding has ${key}.`, "Add coding: draft to the file.");
  for (const key of missing) scope.error(`the record has no ${key}.`, `Add ${key}.`);
  if (foreign.length === given.length) return { scope };
  // The other fields are tried even so, for their own errors.
  const piece = encodeValue(coder, fields, scope, context);
  return foreign.length + missing.length > 0 ? { scope } : piece;
}

export function needsPlmn(pattern: string): boolean {
  return pattern.includes(PLMN_MARK);
}

/** Spells out an entry's `initial` at a length. Without a PLMN, its bytes are FF. */
function expandPattern(pattern: string, length: number, plmn?: string): Uint8Array {
  const groups = pattern.split(" ");
  const bytesOf = (group: string): number[] => {
    if (group !== PLMN_MARK) return [...fromHex(group.replace("..", ""))];
    return [...(plmn === undefined ? padTo([], 3) : encodePlmn(plmn))];
  };
  const loose = groups.findIndex((group) => group.endsWith(".."));
  const fixed = Uint8Array.from(groups.filter((_, index) => index !== loose).flatMap(bytesOf));
  if (fixed.length >= length) return fixed.subarray(0, length);
  if (loose < 0) return padTo(fixed, length);
  const tail = groups.slice(loose + 1).flatMap(bytesOf).length;
  return stretch({ tail, filler: bytesOf(groups[loose] ?? "") }, fixed, length);
}

/** What an unused record, or a body that is given nothing, holds. */
export function unusedBytes(entry: EfEntry | undefined, length: number, plmn?: string): Uint8Array {
  return entry?.initial === undefined ? padTo([], length) : expandPattern(entry.initial, length, plmn);
}

/** Whether those bytes are all FF at any length. */
export function isBlankWhenUnused(entry: EfEntry | undefined): boolean {
  return entry?.initial === undefined || entry.initial === "FF..";
}
