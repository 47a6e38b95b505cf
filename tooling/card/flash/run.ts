import { equalBytes } from "../../codec/bytes.js";
import { UsageError } from "../../errors/errors.js";
import { cureFor } from "../../globalplatform/cures.js";
import { managerCure } from "../../globalplatform/manager.js";
import { ScriptChannels } from "../../globalplatform/script-channels.js";
import type { ChannelOptions } from "../../globalplatform/secure-channel.js";
import { SECURE_MESSAGING } from "../../globalplatform/session.js";
import { administrationCure } from "../../plan/cures.js";
import { Cla, Ins } from "../../script/apdu.js";
import type { CardConnection, Response } from "../../script/connection.js";
import { type Command, needsSecureChannel, type Script } from "../../script/script.js";
import { StatusError, send } from "../../script/send.js";
import { isAccepted } from "../../script/status.js";
import { selectedAid } from "../../script/uicc-commands.js";
import { Aid } from "../../targets/aids.js";
import { type GuardOptions, guardTry, type KeyOptions, spendsTry, wrongKeyCure } from "../terminal/presentation.js";
import { explainInstallerFailure } from "./installer-failure.js";

export interface RunOptions extends KeyOptions {
  /** For the commands that are marked for a secure channel. No keys are assumed. */
  readonly gp?: ChannelOptions;
  /** Called after each command that the card has accepted. */
  readonly onAnswer?: (command: Command, response: Response, index: number) => void;
}

function checksNothing({ expect }: Command): boolean {
  return expect.every((pattern) => /^X+$/.test(pattern));
}

function selectsOurApplet(command: Command): boolean {
  const selected = selectedAid(command);
  return !!selected && [Aid.APPLET, Aid.INSTALLER].some((aid) => equalBytes(aid, selected));
}

function isWrapped({ apdu: [cla] }: Command): boolean {
  return cla === (Cla.PROPRIETARY | SECURE_MESSAGING);
}

function mayBeForInstaller(command: Command): boolean {
  return command.apdu[1] === Ins.STORE_DATA && (command.secureChannel ? !command.toApplet : isWrapped(command));
}

function cureOf(commands: readonly Command[], index: number, sw: number): string | undefined {
  const command = commands[index];
  if (!command) return undefined;
  if (spendsTry(command.apdu)) return wrongKeyCure(sw);
  if (selectsOurApplet(command)) return cureFor("select", sw);
  if (command.toApplet) return administrationCure(command, sw);
  // A wrapped LOAD is encrypted, so the cure cannot list what the CAP file imports.
  if (isWrapped(command)) return managerCure([command], 0, sw);
  const cure = managerCure(commands, index, sw);
  if (command.secureChannel) return cure;
  if (cure === undefined) return administrationCure(command, sw);
  return `${cure}\n  To wrap a command, end its line with: # expect=9000 secure-channel`;
}

/** A script that checks nothing would go on after a refused key, and present it again until it is blocked. */
function checkKeyAccepted(command: Command, { sw }: Response): void {
  const { apdu, purpose } = command;
  const cure = spendsTry(apdu) && checksNothing(command) ? wrongKeyCure(sw) : undefined;
  if (cure) throw new StatusError(purpose, sw, `${cure}\n  If the script means to fail here, have it expect 63CX.`);
}

/** After a refused SELECT, a key would go to whatever was selected before. */
function missedSelection(command: Command, { sw }: Response): StatusError | undefined {
  if (!checksNothing(command) || isAccepted(sw, ["9000", "62XX"])) return undefined;
  const cure = "The script's next key would go to another application. If it means that, have it expect this status.";
  return new StatusError(command.purpose, sw, cure);
}

/** Sends each command once, and stops at the first status word that it does not accept. */
export async function runScript(card: CardConnection, script: Script, options: RunOptions = {}): Promise<void> {
  // Only these options pass, since `trusted` is not for the library's users.
  return runGuarded(card, script, { gp: options.gp, confirm: options.confirm, onAnswer: options.onAnswer });
}

export async function runGuarded(
  card: CardConnection,
  script: Script,
  options: RunOptions & GuardOptions,
): Promise<void> {
  const { gp, onAnswer } = options;
  if (!gp && needsSecureChannel(script))
    throw new UsageError("The script needs GlobalPlatform keys, and none are given.\n  Give them in the option `gp`.");
  const channels = new ScriptChannels(card, gp);
  let missed: StatusError | undefined;
  for (const [index, command] of script.commands.entries()) {
    if (command.resetBefore) {
      await channels.reset();
      missed = undefined;
    }
    const presentsKey = spendsTry(command.apdu) && (!command.secureChannel || command.toApplet);
    if ((presentsKey || command.toApplet) && missed) throw missed;
    const channel = await channels.channelFor(command);
    if (presentsKey) await guardTry(card, command.apdu, options);
    const response = await send(channel, command, (sw) => cureOf(script.commands, index, sw)).catch(async (error) => {
      // Only the installer knows which file it failed at.
      const stored = error instanceof StatusError && mayBeForInstaller(command);
      throw stored ? await explainInstallerFailure(card, error) : error;
    });
    checkKeyAccepted(command, response);
    if (selectedAid(command)) missed = missedSelection(command, response);
    onAnswer?.(command, response, index);
  }
}
