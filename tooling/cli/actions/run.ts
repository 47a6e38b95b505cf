import { runScript } from "../../card/flash/run.js";
import { hexOf } from "../../codec/bytes.js";
import { counted } from "../../errors/counted.js";
import { printable } from "../../errors/diagnostic.js";
import { InputError, UsageError } from "../../errors/errors.js";
import { requireEncryption } from "../../globalplatform/manager.js";
import type { ChannelOptions } from "../../globalplatform/secure-channel.js";
import { Cla, Ins } from "../../script/apdu.js";
import { type Command, needsSecureChannel, type Script } from "../../script/script.js";
import { dataText } from "../../transport/trace.js";
import { mayHoldSecret, SecretWatch } from "../../transport/trace-secrets.js";
import type { CardOptions, GpOptions } from "../card-options.js";
import { gpAccess } from "../gp-access.js";
import { isSimulated, type OpenCard, withCard } from "../open-card.js";
import type { JsonOption, SetOption } from "../options.js";
import { parameterValues } from "../parameters.js";
import { printDiagnostics, printNote, printResult } from "../print.js";
import { cardForScripts, type RunCard } from "../run-card.js";
import { readScriptFile, type ScriptFile } from "../script-files.js";
import type { TargetFlags } from "../target-options.js";
import { targetSettings } from "../target-settings.js";

type Options = CardOptions & GpOptions & TargetFlags & SetOption & JsonOption & { readonly layout?: string };

interface Answer {
  readonly script: string;
  readonly purpose: string;
  readonly sw: string;
  /** Hex, or `**` for each byte of a secret. */
  readonly data: string;
}

/** Another tool's script does not say where its keys are, so a trace shows only the data that is known to hold none. */
function guarded({ script, marked }: ScriptFile): Script {
  if (marked) return script;
  const commands = script.commands.map((command) =>
    mayHoldSecret(command.apdu) ? { ...command, secret: true } : command,
  );
  return { ...script, commands };
}

async function runFile(
  card: OpenCard,
  file: ScriptFile,
  gp: ChannelOptions | undefined,
  report: (answer: Answer) => void,
): Promise<void> {
  const watch = new SecretWatch();
  await runScript(card, guarded(file), {
    gp,
    confirm: card.confirm,
    onAnswer({ apdu, purpose }, { data, sw }, index) {
      const { answer: secret } = watch.judge(apdu, file.script.commands[index]?.secret);
      report({ script: file.path, purpose, sw: hexOf(sw, 2), data: dataText(data, secret) });
    },
  });
}

/**
 * `run --secure` wraps nothing that the script does not mark. It only refuses a script that sends its image in the
 * clear.
 */
function refuseClearImage({ path, script }: ScriptFile): void {
  const isClear = ({ apdu: [cla, ins], secureChannel }: Command): boolean =>
    cla === Cla.PROPRIETARY && ins === Ins.STORE_DATA && !secureChannel;
  if (!script.commands.some(isClear)) return;
  const message = "the script sends its image in the clear.";
  throw new InputError({ place: { file: path }, message, cure: "Build it with --secure. Nothing was sent." });
}

/** Success, the warnings, "more data expected", and the status words that announce data or a toolkit command. */
const CARRIED_OUT = /^(?:9[01F]|6[12]|63F)/;

/** A script may expect a refusal, or check nothing. */
function summaryOf(answers: readonly Answer[]): string {
  const refused = answers.filter(({ sw }) => !CARRIED_OUT.test(sw)).length;
  const all = counted(answers.length, "command");
  return refused === 0
    ? `The card accepted ${all}.`
    : `The card refused ${refused} of ${all}, which the script allows.`;
}

async function freshCardFor(files: readonly ScriptFile[], options: Options): Promise<RunCard> {
  const { layout, base, embed, cardReset, edition, dialect, target } = options;
  if (!isSimulated(options)) {
    if (!layout && !base && !embed && !cardReset && !edition && !dialect && !options.iceMenu && target === "applet")
      return { holds: {} };
    throw new UsageError(
      "--layout and the target's options describe a simulated card, and this one is in a reader.\n  Leave them out, or give --card sim.",
    );
  }
  const settings = await targetSettings(options);
  if (layout === undefined) return cardForScripts(files, undefined, settings);
  const { tree, warnings } = await (await import("../layout-input.js")).resolveLayout(layout, options);
  printDiagnostics(warnings);
  return cardForScripts(files, tree, settings);
}

export async function run(paths: readonly string[], options: Options): Promise<void> {
  const values = parameterValues(options);
  const given = paths.map((path) => readScriptFile(path, values));
  printDiagnostics(given.flatMap(({ warnings }) => warnings));
  if (options.secure) for (const file of given) refuseClearImage(file);
  const access = await gpAccess(options);
  const { holds, install, note } = await freshCardFor(given, options);
  const answers: Answer[] = [];
  const report = (answer: Answer): void => {
    answers.push(answer);
    const { sw, purpose, data } = answer;
    if (!options.json) process.stdout.write(`${sw}  ${printable(purpose)}${data && `: ${data}`}\n`);
  };

  await withCard(options, holds, async (card) => {
    const first = card.fresh && install !== undefined ? [readScriptFile(install, values)] : [];
    if (card.fresh && note) printNote(note);
    for (const { path } of first) printNote(`The simulated card lacks the applet, so ${printable(path)} runs first.`);
    const files = [...first, ...given];
    const gp = files.some(({ script }) => needsSecureChannel(script)) ? access.channel() : undefined;
    if (gp && (options.secure || files.some(({ script }) => script.commands.some(({ toApplet }) => toApplet))))
      requireEncryption(gp);
    for (const [index, file] of files.entries()) {
      if (index > 0) await card.reset();
      await runFile(card, file, gp, report).catch((error: unknown) => {
        if (error instanceof Error && files.length > 1) error.message = `${printable(file.path)}: ${error.message}`;
        throw error;
      });
    }
  });
  printResult(options, { ok: true, commands: answers }, () => [summaryOf(answers)]);
}
