import { type ImageInfo, readImageInfo } from "../../codec/image/info.js";
import { Scope } from "../../codec/scope.js";
import { type Fields, isFields } from "../../codec/shape.js";
import { rulesOf } from "../../tree/rules.js";
import { decodeParts } from "../decode.js";
import { MAX_ICON_SIDE } from "../image-limits.js";
import { type KnownEf, siblingNamed } from "../locate.js";
import { drawInstance, fieldsOf, iconImage, objectsOf, usedRecord } from "../references.js";
import type { Inspection } from "./finding.js";

const MISMATCH_CURE = "Mend the descriptor, or let it be derived: name the image under images, or as an icon's file.";

function checkInstances(inspection: Inspection, file: KnownEf): void {
  const sound = new Set<string>();
  for (const part of decodeParts(file.catalog, file.file)) {
    const where = { path: file.path, record: part.record };
    for (const descriptor of objectsOf(fieldsOf(part).instances)) {
      const key = JSON.stringify(descriptor);
      if (sound.has(key)) continue;
      const drawn = inspection.follow("missing-image", where, () => drawInstance(inspection.tree, file, descriptor));
      if (drawn && drawn.width === descriptor.width && drawn.height === descriptor.height) sound.add(key);
      if (!drawn || sound.has(key)) continue;
      const message = `a descriptor says ${descriptor.width} x ${descriptor.height} of an image of ${drawn.width} x ${drawn.height}.`;
      inspection.warn("icon-mismatch", where, message, MISMATCH_CURE);
    }
  }
}

function checkIceIcons(inspection: Inspection, types: KnownEf): void {
  const images = siblingNamed(inspection.tree, types, "ICE_IMG");
  const withIcon = decodeParts(types.catalog, types.file).filter((part) => fieldsOf(part).icon);
  for (const { record = 0 } of withIcon) {
    inspection.follow("missing-image", { path: types.path, record }, () => usedRecord(images, "ICE_IMG", record));
  }
  if (!images || withIcon.length === 0 || rulesOf(inspection.tree, images).rules.read === "always") return;
  inspection.warn(
    "ice-image-access",
    images,
    "as the draft has it, the images need the PIN to be read and ADM to be hidden, unlike the ICE text.",
    "A rescuer sees the text alone, so let it stand without its image.",
  );
}

/** EF_SPNI, EF_PNNI and EF_SUME name records of DF_GRAPHICS' EF_IMG. */
function checkImageLinks(inspection: Inspection, file: KnownEf): void {
  const [images] = inspection.named("IMG");
  for (const part of decodeParts(file.catalog, file.file)) {
    const { icon, icons } = fieldsOf(part);
    for (const { image } of [...objectsOf(icons ?? part.value), ...(isFields(icon) ? [icon] : [])]) {
      if (typeof image !== "number") continue;
      inspection.follow("missing-image", { path: file.path, record: part.record }, () =>
        usedRecord(images, "TELECOM/GRAPHICS/IMG", image),
      );
    }
  }
}

/** What every terminal must be able to show (TS 102 221 13.5). */
function isMinimum(icon: Fields, { type, width, height, depth, indexed }: ImageInfo): boolean {
  return !icon.replacesText && type === "png" && width === 32 && height === 32 && depth === 8 && indexed;
}

/** Undefined for an icon that is elsewhere, missing, or of a type that we cannot read. */
function inspectIcon(inspection: Inspection, file: KnownEf, icon: Fields, subject: string): ImageInfo | undefined {
  if (icon.fid === undefined) return undefined;
  const image = inspection.follow("missing-image", file, () => iconImage(inspection.tree, file, icon), `${subject}: `);
  const warn = (message: string): void =>
    inspection.warn("icon-mismatch", file, `${subject}: ${message}`, MISMATCH_CURE);
  if (image && icon.type === "other" && image.mediaType === undefined) warn(`file ${icon.fid} names no media type.`);
  if (!image || icon.type === "other") return undefined;
  const info = new Scope().attempt(() => readImageInfo(image.bytes, MAX_ICON_SIDE));
  if (!info || (["type", "width", "height", "depth"] as const).some((key) => icon[key] !== info[key])) {
    warn(
      `file ${icon.fid} does not hold the ${icon.type} of ${icon.width} x ${icon.height} x ${icon.depth} bits that is described.`,
    );
  }
  return info;
}

function checkLaunchPads(inspection: Inspection, file: KnownEf): void {
  const pads = decodeParts(file.catalog, file.file).flatMap(({ value }) => objectsOf(value));
  pads.forEach((pad, index) => {
    const subject = `pad ${index + 1}`;
    const fitting = objectsOf(pad.icons).filter((icon) => {
      const info = inspectIcon(inspection, file, icon, subject);
      return info && isMinimum(icon, info);
    });
    if (fitting.length > 0) return;
    inspection.warn(
      "minimum-icon",
      file,
      `${subject} has no icon of the minimum format, so a phone may show a default icon.`,
      "Add a PNG of 32 x 32 pixels, indexed with 8 bits, that does not replace the text.",
    );
  });
}

export function checkImages(inspection: Inspection): void {
  for (const file of inspection.named("IMG", "ICE_IMG")) checkInstances(inspection, file);
  for (const file of inspection.named("ICE_TYPE")) checkIceIcons(inspection, file);
  for (const file of inspection.named("SPNI", "PNNI", "SUME")) checkImageLinks(inspection, file);
  for (const file of inspection.named("LAUNCH_PAD")) checkLaunchPads(inspection, file);
}
