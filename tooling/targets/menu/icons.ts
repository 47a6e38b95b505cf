import { standardPath } from "../../catalog/ice-places.js";
import { type Picture, picturesOf } from "../../catalog/pictures.js";
import { equalBytes } from "../../codec/bytes.js";
import { MEDIA_TYPES } from "../../codec/image/info.js";
import { decodePng } from "../../codec/image/png.js";
import { Scope } from "../../codec/scope.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import type { CardTree, FilePath } from "../../tree/tree.js";
import { findFile } from "../../tree/walk.js";

/** A toolkit command can name only a record of this file, EF_IMG (TS 102 223 8.31 and 8.32). */
const TOOLKIT_IMAGES = standardPath("TELECOM/GRAPHICS/IMG");
/** The install parameters have room for so many icons, and for the marks between three files. */
const MAX_ICONS = 48;
const ROOM = MAX_ICONS + 2;
/** As `Menu.java` has it. */
const NEXT_SOURCE = 0xff;

/** A file whose pictures belong to entries of the menu, and how a warning names it and them. */
export interface IconSource {
  readonly path: FilePath;
  readonly subject: string;
  readonly noun: "entry" | "pad";
}

/** RGBA, with each pixel whose alpha is 0 set to black, since a clear pixel's colour does not count. */
function pixelsOf({ mediaType, bytes }: Picture): Uint8Array | undefined {
  const raster = mediaType === MEDIA_TYPES.png ? new Scope().attempt(() => decodePng(bytes)) : undefined;
  return raster?.rgba.map((sample, at, rgba) => (rgba[at | 3] === 0 ? 0 : sample));
}

/** Finds the record of EF_IMG that looks like a picture. */
function twinFinder(offered: readonly Picture[]): (wanted: Picture) => number | undefined {
  const drawn = offered.map((picture) => ({ ...picture, pixels: pixelsOf(picture) }));
  return (wanted) => {
    const alike = drawn.filter(({ width, height }) => width === wanted.width && height === wanted.height);
    const own = alike.length > 0 && pixelsOf(wanted);
    return alike.find(({ pixels }) => own && pixels && equalBytes(own, pixels))?.record;
  };
}

/** For each entry of each source, the record of EF_IMG that has its picture, or 0. The sources are in the menu's order. */
export function iconsFor(tree: CardTree, sources: readonly IconSource[]): { icons: number[]; warnings: Diagnostic[] } {
  const picturesAt = (path: FilePath): Picture[] => {
    const entry = findFile(tree, path);
    return entry ? picturesOf(tree, entry) : [];
  };
  const twinOf = twinFinder(picturesAt(TOOLKIT_IMAGES));
  const icons: number[] = [];
  const warnings: Diagnostic[] = [];
  for (const { path, subject, noun } of sources) {
    const twins = new Map<number, number | undefined>();
    for (const picture of picturesAt(path)) {
      const owner = picture.record ?? picture.pad;
      if (owner) twins.set(owner, twins.get(owner) ?? twinOf(picture));
    }
    const shown = [...twins.keys()].filter((owner) => twins.get(owner) && icons.length + owner <= ROOM);
    icons.push(...Array.from({ length: Math.max(0, ...shown) }, (_, index) => twins.get(index + 1) ?? 0), NEXT_SOURCE);
    const lost = [...twins.keys()].filter((owner) => !shown.includes(owner));
    if (lost.length === 0) continue;
    warnings.push({
      severity: "warning",
      subject,
      message: `the ICE menu will show no icon for ${noun} ${lost.join(", ")}: a phone takes a menu's icons only from EF_IMG.`,
      cure: `Give the same PNG images in TELECOM/GRAPHICS/IMG too. The first ${MAX_ICONS} entries and pads can have one.`,
    });
  }
  while (icons.at(-1) === NEXT_SOURCE) icons.pop();
  return { icons, warnings };
}
