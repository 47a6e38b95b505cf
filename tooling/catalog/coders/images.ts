import { concat, concatAll, equalBytes, fromHex, hexOf, isBlank, readUint, toHex } from "../../codec/bytes.js";
import { decodeAt, encodeAt, field, sequence } from "../../codec/compose.js";
import { readPaddedTlvs } from "../../codec/compose-tlv.js";
import { imageType, readImageInfo, readingImage } from "../../codec/image/info.js";
import { decodePng } from "../../codec/image/png.js";
import { encodeRaster, type Instance, instanceData, instanceLength, SCHEMES } from "../../codec/image/raster.js";
import { named, opaque, unsigned } from "../../codec/scalars.js";
import type { Scope } from "../../codec/scope.js";
import { either, type Fields, file, flag, hex, list, object, type ValueOf } from "../../codec/shape.js";
import { tlv } from "../../codec/tlv.js";
import { CodingError } from "../../errors/errors.js";
import { MAX_TRANSPARENT_SIZE } from "../../tree/limits.js";
import type { Context, EfEntry, FileCoder } from "../entry.js";
import { MAX_ICON_SIDE, MAX_PHOTO_SIDE } from "../image-limits.js";

const DESCRIPTOR_LENGTH = 9;
/** A record of 255 bytes has room for the count and this many descriptors. */
const MAX_INSTANCES = 28;

/** TS 31.102 4.6.1.1. */
const DESCRIPTOR = sequence(
  field("width", unsigned(1, "In points.")),
  field("height", unsigned(1, "In points.")),
  field("scheme", named(SCHEMES, "The coding scheme: 11, 21 or 22.")),
  field("fid", opaque("The instance data file.", 2)),
  field("offset", unsigned(2, "Where the instance starts in that file.")),
  field("length", unsigned(2, "Its bytes, without the CLUT.")),
);

const PNG_FILE = file("A PNG of up to 255 x 255 pixels and 256 colours.");
const IMAGE = either(
  PNG_FILE,
  object({ file: PNG_FILE }, { colour: flag("Gives a black and white image a CLUT, so that it is never inverted.") }),
);
export const IMAGES = list(IMAGE, "Instances of one image, such as its sizes.", { min: 1, max: MAX_INSTANCES });

/** By a file's bytes, which a layout reads once however often it names the file. */
const encoded = { basic: new WeakMap<Uint8Array, Instance>(), colour: new WeakMap<Uint8Array, Instance>() };

function readInstance(image: ValueOf<typeof IMAGE>, context: Context): Instance {
  const { file: name, colour } = typeof image === "string" ? { file: image, colour: false } : image;
  const bytes = context.readFile(name);
  const known = colour ? encoded.colour : encoded.basic;
  const instance = known.get(bytes) ?? instanceOfPng(bytes, name, colour);
  known.set(bytes, instance);
  return instance;
}

function instanceOfPng(bytes: Uint8Array, name: string, colour?: boolean): Instance {
  if (imageType(bytes) !== "png") throw new CodingError(`${name} is no PNG file.`, "Save the image as a PNG.");
  readImageInfo(bytes, MAX_ICON_SIDE);
  const raster = readingImage("png", () => decodePng(bytes));
  if (!raster.exact) throw new CodingError("the image's colours need 16 bits a sample.", "Save it with 8.");
  const instance = encodeRaster(raster, colour);
  const size = instanceLength(instance) + instance.clut.length;
  if (size <= MAX_TRANSPARENT_SIZE) return instance;
  throw new CodingError(
    `the image needs ${size} bytes on the card, and a file holds ${MAX_TRANSPARENT_SIZE}.`,
    "Scale it down, or give it fewer colours.",
  );
}

/** An instance data file in the making: each instance, then its CLUT unless an equal one is there already. */
class InstanceFile {
  readonly placed: { readonly instance: Instance; readonly offset: number; readonly clutOffset: number }[] = [];
  content: Uint8Array = new Uint8Array(0);

  /** False when the file has no room. */
  add(instance: Instance): boolean {
    const offset = this.content.length;
    const shared = this.placed.find((other) => equalBytes(other.instance.clut, instance.clut));
    const clutOffset = shared?.clutOffset ?? offset + instanceLength(instance);
    const clut = shared ? [] : instance.clut;
    if (offset + instanceLength(instance) + clut.length > MAX_TRANSPARENT_SIZE) return false;
    this.placed.push({ instance, offset, clutOffset });
    this.content = concat(this.content, instanceData(instance, clutOffset), clut);
    return true;
  }
}

function placeInstances(instances: readonly Instance[], dataFile: EfEntry, scope: Scope, context: Context): Fields[] {
  const files: InstanceFile[] = [];
  for (const instance of instances) {
    if (files.at(-1)?.add(instance)) continue;
    files.push(new InstanceFile());
    files.at(-1)?.add(instance);
  }
  return files.flatMap(({ placed, content }) => {
    const fid = hexOf(context.addFile(dataFile, content, scope), 2);
    return placed.map(({ instance, offset }) => {
      const { width, height, scheme } = instance;
      return { width, height, scheme, fid, offset, length: instanceLength(instance) };
    });
  });
}

const RECORD_SHAPE = object(
  {},
  {
    images: IMAGES,
    instances: list(DESCRIPTOR.shape, "Descriptors of data that the layout gives as hex.", { max: MAX_INSTANCES }),
  },
);
interface ImageRecord {
  readonly images?: ValueOf<typeof IMAGES>;
  readonly instances?: readonly Fields[];
}

/** A record of EF_IMG, whose images go into files of the kind `dataFile`. */
export function imageRecord(dataFile: EfEntry): FileCoder<ImageRecord> {
  return {
    shape: RECORD_SHAPE,
    encode({ images = [], instances = [] }, scope, context) {
      if (images.length + instances.length > MAX_INSTANCES) {
        throw new CodingError(
          `a record holds ${MAX_INSTANCES} instances at most.`,
          "List fewer under images and instances.",
        );
      }
      const read = images.flatMap(
        (image, i) => scope.at("images", i).attempt(() => readInstance(image, context)) ?? [],
      );
      const descriptors = [...instances, ...placeInstances(read, dataFile, scope.at("images"), context)];
      const coded = descriptors.map((one, index) => encodeAt(DESCRIPTOR, one, scope.at("instances", index), context));
      return concatAll([[coded.length], ...coded]);
    },
    decode(bytes, scope) {
      const count = readUint(bytes, 0, 1);
      const end = 1 + count * DESCRIPTOR_LENGTH;
      if (end > bytes.length) throw new CodingError(`the record announces ${count} instances and has room for fewer.`);
      if (!isBlank(bytes.subarray(end))) scope.warn("the padding is not all FF.");
      const descriptor = (index: number): Uint8Array =>
        bytes.subarray(1 + index * DESCRIPTOR_LENGTH).subarray(0, DESCRIPTOR_LENGTH);
      return {
        instances: Array.from({ length: count }, (_, i) =>
          decodeAt(DESCRIPTOR, descriptor(i), scope.at("instances"), i),
        ),
      };
    },
  };
}

/** The standard fixes no tag, so this is the first of the context-specific class that SET DATA allows. */
const PHOTO_TAG = 0x80;
const JPEG_FILE = file("A JPEG.");
const PHOTO_SHAPE = either(
  JPEG_FILE,
  object({}, { file: JPEG_FILE, data: hex("The JPEG's bytes."), tag: hex("The data object's tag. Without it, 80.") }),
);

/** The bytes of an image that a layout either names or spells out. */
export function imageBytes(name: string | undefined, data: string | undefined, context: Context): Uint8Array {
  if (name !== undefined && data === undefined) return context.readFile(name);
  if (data !== undefined && name === undefined) return fromHex(data);
  throw new CodingError("an image is either a file or data.", "Give file or data, and not both.");
}

/** EF_ICE_graphics (TS 31.102 4.6.1.3). */
export const PHOTO: FileCoder<ValueOf<typeof PHOTO_SHAPE>> = {
  shape: PHOTO_SHAPE,
  encode(photo, _scope, context) {
    const {
      file: name,
      data,
      tag,
    } = typeof photo === "string" ? { file: photo, data: undefined, tag: undefined } : photo;
    const jpeg = imageBytes(name, data, context);
    if (imageType(jpeg) !== "jpeg") throw new CodingError(`${name ?? "the data"} is no JPEG.`, "Save it as a JPEG.");
    readImageInfo(jpeg, MAX_PHOTO_SIDE);
    if (tag === undefined) return tlv(PHOTO_TAG, jpeg);
    const tagBytes = fromHex(tag);
    if (tagBytes.length < 1 || tagBytes.length > 3)
      throw new CodingError("a tag has 1 to 3 bytes.", "Write tag: 80, or leave tag out.", ["tag"]);
    return tlv(readUint(tagBytes), jpeg);
  },
  decode(bytes, scope) {
    const [photo, ...others] = readPaddedTlvs(bytes, scope);
    if (!photo || others.length > 0) throw new CodingError("the file does not hold exactly one data object.");
    return { data: toHex(photo.value), ...(photo.tag !== PHOTO_TAG && { tag: hexOf(photo.tag) }) };
  },
};

/** A record has a count and descriptors of 9 bytes, and may end in a reserved byte (TS 31.102 4.6.1.1). */
export const IMAGE_DESCRIPTORS = { bytes: DESCRIPTOR_LENGTH, extra: [1, 2] } as const;
