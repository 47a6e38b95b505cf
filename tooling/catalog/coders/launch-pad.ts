import { concat, concatAll, hexOf, toHex } from "../../codec/bytes.js";
import type { Coder } from "../../codec/coder.js";
import { decodeAt, encodeAt, field, joinShapes, sequence } from "../../codec/compose.js";
import { readPaddedTlvs, type Tagged, takeTagged, tlvList, tlvs, unexpectedTag } from "../../codec/compose-tlv.js";
import { encodeGsm } from "../../codec/gsm.js";
import { imageType, readImageInfo } from "../../codec/image/info.js";
import { named, opaque, unsigned, utf8 } from "../../codec/scalars.js";
import type { Scope } from "../../codec/scope.js";
import {
  choice,
  either,
  type Fields,
  file,
  hex,
  integer,
  list,
  object,
  text,
  type ValueOf,
} from "../../codec/shape.js";
import { decodePaddedGsm, decodeUtf8, encodeUtf8, nameCharacter } from "../../codec/text.js";
import { alpha } from "../../codec/text-parts.js";
import { readTlv, tlv } from "../../codec/tlv.js";
import { CodingError } from "../../errors/errors.js";
import type { Context, EfEntry, FileCoder } from "../entry.js";
import { MAX_ICON_SIDE } from "../image-limits.js";
import { decodeIconQualifier, iconQualifier, REPLACES_TEXT } from "./icon-links.js";
import { imageBytes } from "./images.js";
import { TITLE_ATTRIBUTES } from "./text-attributes.js";

/** TS 102 221 13.5. The COMPREHENSION-TLVs have their comprehension required flag clear. */
const Tag = { PAD: 0xa0, TITLE: 0x05, ATTRIBUTES: 0x50, BROWSER: 0x30, URL: 0x31, ICON: 0x80, ICON_URI: 0x83 } as const;
const IconTag = { MEDIA_TYPE: 0x80, DATA: 0x81 } as const;
const ICON_TYPES = { other: 0x00, png: 0x01, jpeg: 0x02, gif: 0x03, tiff: 0x04, ico: 0x05 } as const;
/** A pad's length field has one or two bytes. */
const MAX_PAD_LENGTH = 255;

const ICON_FILE = file("A PNG, JPEG, GIF, TIFF or ICO file of up to 255 x 255 pixels.");
const MEDIA_TYPE = text("The media type, for an image of another kind than those five.");
const ICON_BODY = tlvs(
  { tag: IconTag.MEDIA_TYPE, part: field("mediaType", utf8("")), optional: true },
  { tag: IconTag.DATA, part: field("data", opaque("")) },
);
const ICON_DATA_SHAPE = object({}, { file: ICON_FILE, data: hex("The image's bytes."), mediaType: MEDIA_TYPE });

/** The body of EF_ICON. */
export const ICON_DATA: FileCoder<ValueOf<typeof ICON_DATA_SHAPE>> = {
  shape: ICON_DATA_SHAPE,
  encode: ({ file: name, data, mediaType }, scope, context) =>
    ICON_BODY.encode({ mediaType, data: toHex(imageBytes(name, data, context)) }, scope, context),
  decode: ICON_BODY.decode,
};

const DESCRIPTOR = sequence(
  field("qualifier", unsigned(1, "")),
  field("type", named(ICON_TYPES, "")),
  field("width", unsigned(1, "", 1)),
  field("height", unsigned(1, "", 1)),
  field("depth", unsigned(1, "", 1)),
  field("fid", opaque("", 2)),
);

const DESCRIBED = "Read from the image; needed with fid, or with a file of another media type.";
const ICON_FIELDS = object(
  {},
  {
    file: ICON_FILE,
    replacesText: REPLACES_TEXT,
    uri: text("Where the icon is, in place of a file. The draft's place has no such icons."),
    fid: hex("An icon file that the layout gives itself, in place of a file.", 2),
    type: choice(Object.keys(ICON_TYPES), "Read from the image; needed with fid."),
    mediaType: MEDIA_TYPE,
    width: integer(1, MAX_ICON_SIDE, DESCRIBED),
    height: integer(1, MAX_ICON_SIDE, DESCRIBED),
    depth: integer(1, 0xff, `Bits per pixel. ${DESCRIBED}`),
  },
);
export type Icon = ValueOf<typeof ICON_FIELDS>;
const MEASURES = ["type", "width", "height", "depth"] as const;

/** Puts the image in an icon file, and completes the descriptor from it. */
function placeIcon(icon: Icon, name: string, iconFile: EfEntry, scope: Scope, context: Context): Icon {
  const image = context.readFile(name);
  const foreign = icon.mediaType !== undefined && imageType(image) === undefined;
  const found: Icon = foreign ? { ...icon, type: "other" } : readImageInfo(image, MAX_ICON_SIDE);
  for (const key of MEASURES.filter((one) => icon[one] !== undefined && icon[one] !== found[one])) {
    scope.at(key).error(`the image's ${key} is ${found[key]}.`, `Leave ${key} out: it is read from the image.`);
  }
  const body = ICON_BODY.encode({ mediaType: icon.mediaType, data: toHex(image) }, scope, context);
  return { ...found, fid: hexOf(context.addFile(iconFile, body, scope), 2) };
}

function icon(iconFile: EfEntry): FileCoder<string | Icon> {
  return {
    shape: either(ICON_FILE, ICON_FIELDS),
    encode(value, scope, context) {
      const given: Icon = typeof value === "string" ? { file: value } : value;
      const qualifier = iconQualifier(given.replacesText);
      if ([given.file, given.uri, given.fid].filter((source) => source !== undefined).length !== 1) {
        throw new CodingError("an icon is a file, a uri or a fid.", "Give one of file, uri and fid.");
      }
      if (given.uri !== undefined) {
        if (!iconFile.draft) return tlv(Tag.ICON_URI, [qualifier], encodeUtf8(given.uri));
        throw new CodingError("the draft's launch pad has no icons by URI.", "Use CD.LAUNCH_PAD, or a file.", ["uri"]);
      }
      const placed = given.file === undefined ? given : placeIcon(given, given.file, iconFile, scope, context);
      const missing = MEASURES.filter((key) => placed[key] === undefined);
      if (missing.length > 0)
        throw new CodingError(
          `the icon lacks ${missing.join(", ")}.`,
          `Add ${missing.join(", ")}, which its descriptor needs.`,
        );
      return tlv(Tag.ICON, DESCRIPTOR.encode({ ...placed, qualifier }, scope, context));
    },
    decode(bytes, scope) {
      const found = readTlv(bytes);
      const use = decodeIconQualifier(found.value[0] ?? 0xff) ? { replacesText: true } : {};
      if (found.tag === Tag.ICON_URI) return { uri: decodeUtf8(found.value.subarray(1)), ...use };
      if (found.tag !== Tag.ICON) throw unexpectedTag(found);
      const { qualifier: _, ...descriptor } = DESCRIPTOR.decode(found.value, scope);
      return { ...descriptor, ...use };
    },
  };
}

/** TS 102 223 8.48: unpacked GSM, in which `@` and `_` are not ASCII's codes. */
const URL_TEXT: Coder<string> = {
  shape: text("The starting page, on the card's web server."),
  encode(url, scope) {
    const codes = encodeGsm(url);
    if (!codes) {
      const stray = [...url].find((character) => !encodeGsm(character)) ?? "";
      throw new CodingError(`the URL has ${nameCharacter(stray)}, which the GSM alphabet lacks.`, "Percent-encode it.");
    }
    if (!/^https?:\/\/\S+$/i.test(url)) scope.warn("the URL is no HTTP address.", "Start it with http:// or https://.");
    return codes;
  },
  decode: decodePaddedGsm,
};

const BROWSERS = { default: 0x00, wml: 0x01, html: 0x02, xhtml: 0x03, chtml: 0x04 } as const;
const MEMBERS: readonly Tagged<unknown>[] = [
  { tag: Tag.TITLE, part: alpha("title", "The menu entry's text.", "required"), comprehension: true },
  { tag: Tag.ATTRIBUTES, part: TITLE_ATTRIBUTES, optional: true, comprehension: true },
  { tag: Tag.BROWSER, part: field("browser", named(BROWSERS, "The browser.")), optional: true, comprehension: true },
  { tag: Tag.URL, part: field("url", URL_TEXT), comprehension: true },
];

/** The body of a launch pad file, whose icons go into files of the kind `iconFile`. */
export function launchPads(iconFile: EfEntry): FileCoder<readonly Fields[]> {
  const [head, oneIcon] = [tlvs(...MEMBERS), icon(iconFile)];
  const icons = list(oneIcon.shape, "The phone picks one. It need only know an indexed 8-bit PNG of 32 x 32 pixels.");
  const pad: FileCoder<Fields> = {
    shape: joinShapes([head, { shape: { kind: "object", fields: { icons }, required: [] } }]),
    encode(fields, scope, context) {
      const given = (fields.icons ?? []) as readonly (string | Icon)[];
      const value = concat(
        head.encode(fields, scope, context),
        concatAll(given.map((one, index) => encodeAt(oneIcon, one, scope.at("icons", index), context))),
      );
      if (value.length <= MAX_PAD_LENGTH) return tlv(Tag.PAD, value);
      throw new CodingError(
        `the launch pad needs ${value.length} bytes, and one holds ${MAX_PAD_LENGTH}.`,
        "Shorten its title or URL, or give it fewer icons.",
      );
    },
    decode(bytes, scope) {
      const found = readTlv(bytes);
      if (found.tag !== Tag.PAD) throw unexpectedTag(found);
      const objects = readPaddedTlvs(found.value, scope);
      const fields = takeTagged(MEMBERS, objects, scope);
      const rest = objects.map(({ start, end }, index) =>
        decodeAt(oneIcon, found.value.subarray(start, end), scope.at("icons"), index),
      );
      return rest.length > 0 ? { ...fields, icons: rest } : fields;
    },
  };
  return tlvList(pad, "The launch pads, in the order of the menu.");
}
