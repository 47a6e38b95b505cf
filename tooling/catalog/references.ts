import { fromHex } from "../codec/bytes.js";
import { decodeRaster, type Raster, type Scheme } from "../codec/image/raster.js";
import { Scope } from "../codec/scope.js";
import { type Fields, isFields, type Value } from "../codec/shape.js";
import { CodingError } from "../errors/errors.js";
import { type CardTree, hasRecords } from "../tree/tree.js";
import type { Extension } from "./coders/dialling.js";
import { ICON_DATA } from "./coders/launch-pad.js";
import { availableIn } from "./coders/service-tables.js";
import { type DecodedPart, decodePart } from "./decode.js";
import { type KnownEf, siblingAt, siblingNamed } from "./locate.js";

/* Follows what one file says of another. Each function throws a CodingError when that leads nowhere. */

/** The objects of a decoded list. */
export function objectsOf(value: Value | undefined): Fields[] {
  return Array.isArray(value) ? value.filter(isFields) : [];
}

export function fieldsOf({ value }: DecodedPart): Fields {
  return isFields(value) ? value : {};
}

/** The services that a service table offers. */
export function servicesIn(table: KnownEf | undefined): readonly number[] {
  return availableIn(table && decodePart(table.catalog, table.file.content).value);
}

/** A record in use. `name` is the file's, for the message. */
export function usedRecord(target: KnownEf | undefined, name: string, record: number): DecodedPart {
  if (!target || !hasRecords(target.file)) {
    throw new CodingError(`it needs record ${record} of ${name}, and there is no such file.`, `Add ${name}.`);
  }
  const { content, recordLength } = target.file;
  const part = decodePart(target.catalog, content.subarray((record - 1) * recordLength, record * recordLength));
  if (!part.unused) return part;
  const state = part.bytes.length === 0 ? `has only ${content.length / recordLength}` : "leaves it unused";
  throw new CodingError(
    `it needs record ${record} of ${name}, and that file ${state}.`,
    `Fill that record of ${name}.`,
  );
}

/** The extension records that a dialling number goes on in, in order. */
export function extensionChain(tree: CardTree, entry: KnownEf, first: number): Extension[] {
  const name = entry.catalog.extension;
  if (name === undefined) {
    throw new CodingError("it goes on in an extension file, which needs the PIN.", "Keep the number to 20 digits.");
  }
  const target = siblingNamed(tree, entry, name);
  const chain = new Map<number, Extension>();
  for (let record: number | undefined = first; record !== undefined; record = chain.get(record)?.next) {
    if (chain.has(record))
      throw new CodingError(
        `its chain in ${name} returns to record ${record}.`,
        `Remove next from the chain's last record in ${name}.`,
      );
    chain.set(record, fieldsOf(usedRecord(target, name, record)));
  }
  return [...chain.values()];
}

function dataFile(tree: CardTree, entry: KnownEf, fid: string): Uint8Array {
  const file = siblingAt(tree, entry, fid)?.file;
  if (file?.structure === "transparent") return file.content;
  throw new CodingError(
    `its image is in file ${fid}, and the directory has no transparent file with that identifier.`,
    `Add ${fid}, or let it be derived: name the image under images, or as an icon's file.`,
  );
}

/** Draws the instance that a descriptor of EF_IMG names. */
export function drawInstance(tree: CardTree, entry: KnownEf, { fid, scheme, offset, length }: Fields): Raster {
  return decodeRaster(dataFile(tree, entry, String(fid)), scheme as Scheme, Number(offset), Number(length));
}

/** The image that a launch pad's icon descriptor names. */
export function iconImage(tree: CardTree, entry: KnownEf, { fid }: Fields): { bytes: Uint8Array; mediaType?: string } {
  const { data = "", mediaType } = ICON_DATA.decode(dataFile(tree, entry, String(fid)), new Scope());
  return { bytes: fromHex(data), mediaType };
}
