import { IMAGE_DESCRIPTORS, imageRecord, PHOTO } from "../coders/images.js";
import { ICON_DATA, launchPads } from "../coders/launch-pad.js";
import { Access, atLeast, bertlv, df, linear, transparent } from "../declare.js";
import { sst, ust } from "../services.js";

// biome-ignore format: a table, one file a row
const IIDF = transparent(0x4f40, "IIDF", "Image instance data file", "4.6.1.2",
  { access: Access.PIN_ADM, length: 256, initial: "FF..", ota: "yes", issuerFid: true,
    fidRanges: [[0x4f40, 0x4f7f], [0x4fc0, 0x4fff]], codedIn: "the descriptors of IMG, which derive it" });

// biome-ignore format: a table, one file a row
const DRAFT_ICON = transparent(0x4f80, "ICON", "Icon", "Draft launch pad 4.6.1.Y",
  { access: Access.PIN_ADM, length: 256, ota: "yes", issuerFid: true, fidRanges: [[0x4f80, 0x4fbf]], draft: true,
    coder: ICON_DATA });

// biome-ignore format: a table, one file a row
const GRAPHICS_FILES = [
  linear(0x4f20, "IMG", "Image", "4.6.1.1",
    { access: Access.PIN_ADM, ...atLeast(10), recordCount: 5, initial: "00 FF..", ota: "yes", coder: imageRecord(IIDF),
      unit: IMAGE_DESCRIPTORS, services: [ust(22), sst(39)] }),
  IIDF,
  bertlv(0x4f21, "ICE_GRAPHICS", "In case of emergency: graphics", "4.6.1.3",
    { access: Access.ICE, length: 4096, initial: "FF..", ota: "yes", key: "image", coder: PHOTO }),
  // The draft calls it both mandatory and optional. Only a card with a web server needs it.
  transparent(0x4f01, "LAUNCH_PAD", "Launch pad", "Draft launch pad 4.6.1.X",
    { access: Access.PIN_ADM, length: 256, ota: "yes", draft: true, key: "pads", coder: launchPads(DRAFT_ICON) }),
  DRAFT_ICON,
];

export const GRAPHICS = df(0x5f50, "GRAPHICS", "Graphics", "4.6.1", { children: GRAPHICS_FILES });

// biome-ignore format: a table, one file a row
const ICON = transparent(0x6f40, "ICON", "Icon", "TS 102 221 13.5",
  { access: Access.ALW_ADM, length: 256, ota: "yes", issuerFid: true, fidRanges: [[0x6f40, 0x6f7f]],
    coder: ICON_DATA });

// No annex has rows for it or its icons, so they take those of the draft's.
// biome-ignore format: a table, one file a row
const LAUNCH_PAD = transparent(0x6f01, "LAUNCH_PAD", "Launch pad", "TS 102 221 13.5",
  { access: Access.ALW_ADM, length: 256, ota: "yes", key: "pads", coder: launchPads(ICON) });

export const CD = df(0x7f11, "CD", "Configuration data", "TS 102 221 13.5", { children: [LAUNCH_PAD, ICON] });
