import { PLAIN } from "../../script/formats/plain.js";
import type { NamedFile } from "../../system/manifest.js";
import type { Artifacts } from "../artifacts.js";
import { extensionOf, FORMATS, isPlainFormat, type ScriptFormat } from "../formats.js";

const CAP = "ice-menu.cap";

/** The menu's CAP file, and a script that installs it in each format that can. A profile or a wrapped script has it inside. */
export function menuFiles({ menu, profile, wrapped }: Artifacts, formats: readonly ScriptFormat[]): NamedFile[] {
  if (!menu || profile || wrapped) return [];
  const { installation, install } = menu;
  const scripts = [...new Set(formats)].flatMap((format) => {
    if (isPlainFormat(format)) return [];
    const content = FORMATS[format].write(install.title, installation, [], CAP);
    return [{ name: `ice-menu.${extensionOf(format)}`, content }];
  });
  return [
    { name: CAP, content: installation.program.cap },
    { name: "ice-menu.apdu", content: PLAIN.apdu.write(install, { placeholders: false }) },
    ...scripts,
  ].map((file) => ({ ...file, secret: false }));
}
