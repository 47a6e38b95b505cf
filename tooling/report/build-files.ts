import { toHex } from "../codec/bytes.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import type { Resolved } from "../layout/layout.js";
import { manifestEntry, manifestFile, type NamedFile } from "../system/manifest.js";
import type { Artifacts } from "../targets/artifacts.js";
import type { ScriptFormat } from "../targets/formats.js";
import { menuFiles } from "../targets/menu/files.js";
import { scriptFiles } from "../targets/scripts.js";
import { sizeOfTree } from "../tree/size.js";
import { reportFile } from "./report.js";

export interface BuildFiles {
  /** The manifest comes last, and lists all others. */
  readonly files: readonly NamedFile[];
  /** The layout's, the target's and the formats'. */
  readonly warnings: readonly Diagnostic[];
}

export const BUILD_MANIFEST_KIND = "build";

/** Everything that `build` writes. The `.apdu` scripts are always among them, and `formats` adds others. */
export function buildFiles(
  resolved: Resolved,
  artifacts: Artifacts,
  formats: readonly ScriptFormat[] = [],
): BuildFiles {
  const { tree } = resolved;
  const { target, installation, install, perso, profile, wrapped } = artifacts;
  const scripts = scriptFiles(artifacts, ["apdu", ...formats]);
  const warnings = [...resolved.warnings, ...artifacts.warnings, ...scripts.warnings];
  const sent: NamedFile[] = [
    ...(installation && !wrapped
      ? [{ name: "card.cap", content: installation.program.cap, secret: installation.secretCap }]
      : []),
    ...scripts.files,
    ...menuFiles(artifacts, formats),
    ...(profile ? [{ name: "profile.der", content: profile, secret: true }] : []),
  ];
  const files = [...sent, reportFile(tree, artifacts, warnings, { files: sent.map(manifestEntry) })];
  const facts = {
    name: tree.name,
    target,
    aids: installation && {
      package: toHex(installation.packageAid),
      applet: toHex(installation.appletAid),
      instance: toHex(installation.instanceAid),
    },
    tree: sizeOfTree(tree),
    apdus: { install: install?.commands.length ?? 0, perso: perso?.commands.length ?? 0 },
    wrapped: wrapped && { protocol: wrapped.protocol, counter: wrapped.counter, counterAfter: wrapped.counterAfter },
    perCard: tree.perCard.map(({ name }) => name),
  };
  return { files: [...files, manifestFile(BUILD_MANIFEST_KIND, facts, files.map(manifestEntry))], warnings };
}
