import { equalBytes } from "../codec/bytes.js";
import { PLAIN } from "../script/formats/plain.js";
import { splitAtIccidCheck } from "../script/iccid-check.js";
import type { Command, Script } from "../script/script.js";
import type { NamedFile } from "../system/manifest.js";
import type { Artifacts } from "../targets/artifacts.js";
import { extensionOf, isPlainFormat, type ScriptFormat } from "../targets/formats.js";
import { menuFiles } from "../targets/menu/files.js";
import { holdsSecrets, wrappedFile, writeWholeJob } from "../targets/scripts.js";

/** The install sequence is the same for every card up to its first per-card field, and is written once that far. */
function splitInstall({ install }: Artifacts): { shared: readonly Command[]; own: readonly Command[] } {
  // Each card's own script checks its ICCID.
  const [, commands] = splitAtIccidCheck(install?.commands ?? []);
  const cut = commands.findIndex(({ slots }) => slots?.length);
  return cut < 0 ? { shared: commands, own: [] } : { shared: commands.slice(0, cut), own: commands.slice(cut) };
}

function plainFile(name: string, format: keyof typeof PLAIN, script: Script): NamedFile {
  return { name, content: PLAIN[format].write(script, { placeholders: false }), secret: holdsSecrets(script) };
}

function installFiles(artifacts: Artifacts, formats: readonly ScriptFormat[]): NamedFile[] {
  const { installation, install } = artifacts;
  if (!installation || !install) return [];
  const { shared, own } = splitInstall(artifacts);
  const title = own.length > 0 ? "Load the package. Each card's own script installs it" : install.title;
  const cap = { name: "card.cap", content: installation.program.cap, secret: installation.secretCap };
  return formats.some(isPlainFormat) ? [cap, plainFile("install.apdu", "apdu", { title, commands: shared })] : [cap];
}

/** The files that all cards share. */
export function sharedFiles(artifacts: Artifacts, formats: readonly ScriptFormat[]): NamedFile[] {
  return artifacts.wrapped ? [] : [...installFiles(artifacts, formats), ...menuFiles(artifacts, formats)];
}

/** Each profile carries a menu of its own. */
function sharedCommands(artifacts: Artifacts): Command[] {
  return [...splitInstall(artifacts).shared, ...((!artifacts.profile && artifacts.menu?.install.commands) || [])];
}

export function sharesInstall(a: Artifacts, b: Artifacts): boolean {
  const [first, second] = [sharedCommands(a), sharedCommands(b)];
  return first.length === second.length && first.every(({ apdu }, i) => equalBytes(apdu, second[i]?.apdu ?? apdu));
}

function filesIn(format: ScriptFormat, artifacts: Artifacts): NamedFile[] {
  const { install, perso = { title: "", commands: [] }, wrapped } = artifacts;
  if (wrapped) return [wrappedFile("", wrapped.script, format)];
  const name = `.${extensionOf(format)}`;
  if (!isPlainFormat(format)) {
    return [{ name, content: writeWholeJob(artifacts, format), secret: holdsSecrets(install) || holdsSecrets(perso) }];
  }
  const { own } = splitInstall(artifacts);
  if (format === "apdu") return [plainFile(name, format, { ...perso, commands: [...own, ...perso.commands] })];
  const instance = plainFile(".install.apdu", "apdu", { title: "Install the loaded package", commands: own });
  return [...(own.length > 0 ? [instance] : []), plainFile(name, format, perso)];
}

/** One card's own files. Each name is what follows the ICCID. */
export function cardFiles(artifacts: Artifacts, formats: readonly ScriptFormat[]): NamedFile[] {
  if (artifacts.profile) return [{ name: ".der", content: artifacts.profile, secret: true }];
  const files = formats.flatMap((format) => filesIn(format, artifacts));
  return [...new Map(files.map((file) => [file.name, file])).values()];
}
