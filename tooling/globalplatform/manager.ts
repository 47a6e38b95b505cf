import { UsageError } from "../errors/errors.js";
import type { ApduChannel, Progress } from "../script/connection.js";
import type { Command } from "../script/script.js";
import { send } from "../script/send.js";
import { deleteCommand } from "./commands.js";
import { cureFor, phaseOf } from "./cures.js";
import { type Installation, type InstanceRequest, installScript, instanceCommand, loadCommands } from "./install.js";
import { loadNeeds } from "./load-needs.js";
import { Protection, SECURITY_LEVELS } from "./names.js";
import { type RegistryEntry, readRegistry } from "./registry.js";
import type { ChannelFacts, ChannelOptions } from "./secure-channel.js";

/** Card content management, by our own secure channel or by another program. It lasts until something is selected. */
export interface CardManager {
  /** Absent when another program holds the channel. */
  readonly facts?: ChannelFacts;
  /** What opened that channel, so that one to an applet can be opened with the same keys. */
  readonly options?: ChannelOptions;
  list(): Promise<RegistryEntry[]>;
  /** Without `withApplets` a card refuses to delete a package that still has any. */
  delete(entry: Pick<RegistryEntry, "kind" | "aid">, withApplets?: boolean): Promise<void>;
  install(installation: Installation, count?: Progress): Promise<void>;
  /** The two halves of `install`, for any CAP file. */
  load(cap: Uint8Array, count?: Progress): Promise<void>;
  instantiate(request: InstanceRequest): Promise<void>;
  /** Sends commands through the secure channel. */
  send(commands: readonly Command[], count?: Progress): Promise<void>;
}

/** What to do when the card manager refuses `commands[index]`. */
export function managerCure(commands: readonly Command[], index: number, sw: number): string | undefined {
  const phase = phaseOf(commands[index]?.apdu ?? new Uint8Array());
  return phase && cureFor(phase, sw, loadNeeds(commands, index));
}

/** For a secure applet: INSTALL carries its ADM key, and goes to the card manager at the level that the user chose. */
export function requireEncryption({ security = "enc" }: ChannelOptions): void {
  if (SECURITY_LEVELS[security] & Protection.C_DECRYPTION) return;
  throw new UsageError(`--secure needs encryption, and level ${security} has none.\n  Leave out --gp-security.`);
}

export async function openManager(card: ApduChannel, options: ChannelOptions): Promise<CardManager> {
  // The ciphers take a while to load, and most commands never open a channel.
  const { openSecureChannel } = await import("./secure-channel.js");
  const channel = await openSecureChannel(card, options);
  const sendAll: CardManager["send"] = async (commands, count) => {
    for (const [index, command] of commands.entries()) {
      await send(channel, command, (sw) => managerCure(commands, index, sw));
      count?.(index + 1, commands.length);
    }
  };
  return {
    facts: channel.facts,
    options,
    list: () => readRegistry(channel, { manager: options.domain === undefined }),
    delete: ({ kind, aid }, withApplets) => sendAll([deleteCommand(aid, kind, withApplets)]),
    install: (installation, count) => sendAll(installScript(installation, channel.maxData).commands, count),
    load: (cap, count) => sendAll(loadCommands(cap, channel.maxData), count),
    instantiate: (request) => sendAll([instanceCommand(request)]),
    send: sendAll,
  };
}
