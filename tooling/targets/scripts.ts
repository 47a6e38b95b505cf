import type { Diagnostic } from "../errors/diagnostic.js";
import { UsageError } from "../errors/errors.js";
import { type Abilities, CANNOT_CHECK_CARD, type WriteOptions } from "../script/formats/format.js";
import { PLAIN, type PlainFormatName } from "../script/formats/plain.js";
import { expectedIccid } from "../script/iccid-check.js";
import { needsSecureChannel, type Script } from "../script/script.js";
import type { Artifacts } from "./artifacts.js";
import { extensionOf, FORMATS, formatsWith, isPlainFormat, type ScriptFormat } from "./formats.js";

export interface ScriptFile {
  readonly name: string;
  readonly content: string;
  /** The file holds a key or a PIN. */
  readonly secret: boolean;
}

export interface ScriptFiles {
  readonly files: readonly ScriptFile[];
  readonly warnings: readonly Diagnostic[];
}

const WITH_CHANNEL = `--format apdu (for uiccsmith run), ${formatsWith((_, name) => !isPlainFormat(name))}`;

export function holdsSecrets(script: Script | undefined): boolean {
  return script?.commands.some(({ secret }) => secret) ?? false;
}

function stopsAtWrongData({ stops, checksData }: Abilities): boolean {
  return stops && checksData;
}

/** A wrong EXTERNAL AUTHENTICATE counts against the card's keys, so a wrapped script must be able to stop before it. */
function checkWrappedFormat(format: ScriptFormat): asserts format is PlainFormatName {
  if (!isPlainFormat(format)) {
    throw new UsageError(`A ${format} script opens its own secure channel.\n  Give --secure in place of --wrap.`);
  }
  if (stopsAtWrongData(FORMATS[format])) return;
  const fault = FORMATS[format].stops ? "compares only status words" : "carries on after a wrong answer";
  throw new UsageError(
    `--wrap refuses --format ${format}: its runner ${fault}, so it cannot stop when the card's answer to INITIALIZE UPDATE is not the predicted one.\n  A few wrong EXTERNAL AUTHENTICATE commands lock a card. Use --format ${formatsWith(stopsAtWrongData)}.`,
  );
}

/** A wrapped script holds no secret in the clear, and no placeholder. */
export function wrappedFile(stem: string, script: Script, format: ScriptFormat): ScriptFile {
  checkWrappedFormat(format);
  const content = PLAIN[format].write(script, { placeholders: false });
  return { name: `${stem}.${extensionOf(format)}`, content, secret: false };
}

/** Refuses a format that can do none of the job, and says which part of the job it leaves to others. */
export function checkFormat({ target, install, perso, wrapped }: Artifacts, format: ScriptFormat): Diagnostic[] {
  if (wrapped) checkWrappedFormat(format);
  if (format === "apdu" || wrapped) return [];
  if (!install && !perso) throw new UsageError(`The ${target} target gives no script, so --format does not apply.`);
  const { stops, checksData } = FORMATS[format];
  const stopping = `use a --format that stops: ${formatsWith((other) => other.stops)}`;
  const warnings: Diagnostic[] = [];
  const warn = (message: string, cure: string): void => {
    warnings.push({ severity: "warning", subject: `--format ${format}`, message, cure });
  };
  if (isPlainFormat(format) && (!perso || needsSecureChannel(perso))) {
    throw new UsageError(
      `Every command of this build needs a secure channel, which a ${format} script cannot open.\n  Use ${WITH_CHANNEL}, or --wrap with --format ${formatsWith(stopsAtWrongData)}.`,
    );
  }
  if (isPlainFormat(format) && install) {
    const message = "the format cannot open a secure channel, so its script only personalises the installed applet.";
    warn(message, `Install it first, by ${WITH_CHANNEL}.`);
  }
  if (target === "native" && !stops) {
    const message = "the tool carries on after a command fails, and an UPDATE may then reach the wrong file.";
    warn(message, `Try the script on one card, or ${stopping}.`);
  }
  if (target === "applet" && perso && isPlainFormat(format) && !stops) {
    const message =
      "the tool carries on if the applet cannot be selected, and the ADM key then goes to the SIM itself.";
    warn(message, `Make sure that the applet is installed, or ${stopping}.`);
  }
  if (perso && expectedIccid(perso.commands) && !checksData) {
    warn(
      `the format ${CANNOT_CHECK_CARD}.`,
      `Have the runner match each script to its card, or use --format ${formatsWith((other) => other.checksData)}.`,
    );
  }
  return warnings;
}

/** The script for a tool that installs and personalises in one go. It names `card.cap`, which lies beside it. */
export function writeWholeJob(artifacts: Artifacts, format: Exclude<ScriptFormat, PlainFormatName>): string {
  const title = (artifacts.perso ?? artifacts.install)?.title ?? "";
  return FORMATS[format].write(title, artifacts.installation, artifacts.perso?.commands ?? [], "card.cap");
}

function filesOf(artifacts: Artifacts, format: ScriptFormat, options: WriteOptions): ScriptFile[] {
  const { install, perso, wrapped } = artifacts;
  if (wrapped) return [wrappedFile("card", wrapped.script, format)];
  if (!isPlainFormat(format)) {
    const secret = holdsSecrets(install) || holdsSecrets(perso);
    return [{ name: `card.${extensionOf(format)}`, content: writeWholeJob(artifacts, format), secret }];
  }
  const file = (name: string, script: Script | undefined, as: typeof format): ScriptFile[] =>
    script
      ? [
          {
            name: `${name}.${extensionOf(as)}`,
            content: PLAIN[as].write(script, options),
            secret: holdsSecrets(script),
          },
        ]
      : [];
  return [...file("install", install, "apdu"), ...file("perso", perso, format)];
}

/** The script files of a build, in each of the formats. The CAP file and an eSIM profile are not among them. */
export function scriptFiles(artifacts: Artifacts, formats: readonly ScriptFormat[]): ScriptFiles {
  const distinct = [...new Set(formats)];
  const warnings = distinct.flatMap((format) => checkFormat(artifacts, format));
  const files = distinct.flatMap((format) => filesOf(artifacts, format, { placeholders: true }));
  return { files: [...new Map(files.map((file) => [file.name, file])).values()], warnings };
}
