import type { ManagerFormat } from "../globalplatform/formats/format.js";
import { gp } from "../globalplatform/formats/gp.js";
import { gpshell } from "../globalplatform/formats/gpshell.js";
import { alternatives } from "../layout/nearest.js";
import type { Abilities } from "../script/formats/format.js";
import { PLAIN, type PlainFormatName } from "../script/formats/plain.js";

/** The formats of tools that open a secure channel and load a CAP file themselves. */
const MANAGERS = { gpshell, gp } satisfies Record<string, ManagerFormat>;

/** A new format is named in `PLAIN` or in `MANAGERS`. Its type, its help and the advice in messages follow. */
export const FORMATS = { ...PLAIN, ...MANAGERS } as const;

export type ScriptFormat = keyof typeof FORMATS;

/** `--help` gets a copy of these names when it is bundled, and so loads no format. */
export const SCRIPT_FORMATS = Object.keys(FORMATS) as readonly ScriptFormat[];

export function isPlainFormat(format: ScriptFormat): format is PlainFormatName {
  return Object.hasOwn(PLAIN, format);
}

export function extensionOf(format: ScriptFormat): string {
  return FORMATS[format].extension ?? format;
}

/** For a message: `apdu, pcom or gp`. */
export function formatsWith(ability: (format: Abilities, name: ScriptFormat) => boolean | undefined): string {
  return alternatives(SCRIPT_FORMATS.filter((name) => ability(FORMATS[name], name)));
}
