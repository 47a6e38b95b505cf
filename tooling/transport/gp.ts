import { fromHex, toHex } from "../codec/bytes.js";
import { printable } from "../errors/diagnostic.js";
import { EnvironmentError } from "../errors/errors.js";
import { Privilege } from "../globalplatform/commands.js";
import { cureFor, type Phase } from "../globalplatform/cures.js";
import { type InstanceRequest, installScript, loadCommands, PORTABLE_BLOCK_SIZE } from "../globalplatform/install.js";
import { loadNeeds } from "../globalplatform/load-needs.js";
import type { CardManager } from "../globalplatform/manager.js";
import { APPLET_PRIVILEGES, Protection, SECURITY_LEVELS } from "../globalplatform/names.js";
import type { EntryKind, RegistryEntry } from "../globalplatform/registry.js";
import type { ChannelOptions } from "../globalplatform/secure-channel.js";
import { describeStatus } from "../script/status.js";
import { type GpArgument, runGp } from "./gp-program.js";
import type { ReaderCard } from "./pcsc.js";

const KINDS: Readonly<Record<string, EntryKind>> = { ISD: "manager", DOM: "domain", APP: "applet", PKG: "package" };
const MODES = {
  mac: Protection.C_MAC,
  enc: Protection.C_DECRYPTION,
  rmac: Protection.R_MAC,
  renc: Protection.R_ENCRYPTION,
};
const PRIVILEGES = { SecurityDomain: Privilege.SECURITY_DOMAIN, CardReset: Privilege.CARD_RESET };
const AID = "((?:[\\dA-F]{2}){5,16})\\b";
const ENTRY = new RegExp(`^(ISD|DOM|APP|PKG): ${AID} \\(([^)]*)\\)`);
const SOURCE = new RegExp(`^\\s+From:\\s+${AID}`);
const MAX_QUOTED_LINES = 6;

/** Reads what `gp --list` prints. Of the privileges it keeps the two that we act on. */
export function parseGpList(text: string): RegistryEntry[] {
  const entries: RegistryEntry[] = [];
  for (const line of text.split(/\r?\n/)) {
    const [, word = "", aid, state] = ENTRY.exec(line) ?? [];
    const kind = KINDS[word];
    if (kind && aid && state !== undefined) entries.push({ kind, aid: fromHex(aid), state: state.toLowerCase() });
    const last = entries.pop();
    if (!last) continue;
    const source = SOURCE.exec(line)?.[1];
    const version = /^\s+Version:\s+([\d.]+)/.exec(line)?.[1];
    const names = /^\s+Privs:(.*)/.exec(line)?.[1]?.split(/[\s,]+/);
    const bits = Object.entries(PRIVILEGES).reduce((sum, [name, bit]) => (names?.includes(name) ? sum | bit : sum), 0);
    entries.push({
      ...last,
      ...(source && { packageAid: fromHex(source) }),
      ...(version && { version }),
      ...(names && { privileges: Uint8Array.of(bits) }),
    });
  }
  return entries;
}

/** gp quotes keys and parameters in some complaints. The shortest key has eight bytes, so that much hex is masked. */
function quoteGp(output: string): string[] {
  const lines = output.split(/\r?\n/).filter((line) => /\S/.test(line) && !/^\s+at |\[?WARN/i.test(line));
  return lines.slice(-MAX_QUOTED_LINES).map((line) => `gp: ${printable(line.trim().replace(/[\da-f]{16,}/gi, "**"))}`);
}

function channelArguments({ security = "enc", domain }: ChannelOptions): string[] {
  const modes = Object.entries(MODES).flatMap(([name, bit]) => (SECURITY_LEVELS[security] & bit ? [name] : []));
  const level = (modes.length > 0 ? modes : ["clr"]).flatMap((mode) => ["--mode", mode]);
  return domain ? [...level, "--connect", toHex(domain)] : level;
}

const GP_PRIVILEGES: Readonly<Record<string, number>> = {
  CardLock: APPLET_PRIVILEGES["card-lock"],
  CardTerminate: APPLET_PRIVILEGES["card-terminate"],
  CardReset: APPLET_PRIVILEGES["card-reset"],
  CVMManagement: APPLET_PRIVILEGES["cvm-management"],
};

/** Never --force: with it gp deletes whichever applet holds Card Reset. */
function instanceArguments({ appletAid, instanceAid, privileges, parameters }: InstanceRequest): string[] {
  const names = Object.entries(GP_PRIVILEGES).flatMap(([name, bit]) => (privileges & bit ? [name] : []));
  return [
    ...["--applet", toHex(appletAid), "--create", toHex(instanceAid), "--params", toHex(parameters)],
    ...(names.length > 0 ? ["--privs", names.join()] : []),
  ];
}

function explain(output: string, phase: Phase, needs?: string): string[] {
  if (output.includes("Failed to open secure channel")) {
    return [
      "Nothing was tried again. Check the keys, --gp-key-version and --gp-kdf: KIC is ENC, KID is MAC, KIK is DEK.",
    ];
  }
  const sw = Number(/0x[69][\dA-F]{3}\b/i.exec(output)?.[0]);
  if (Number.isNaN(sw)) return [];
  const step = /INSTALL \[for load\]/.test(output) ? "prepare" : /LOAD failed/.test(output) ? "load" : phase;
  return [`The card answered ${describeStatus(sw)}.`, cureFor(step, sw, needs) ?? []].flat();
}

/** Card management by GlobalPlatformPro. Each call is one run of it, during which it has the reader. */
export function gpManager(card: Pick<ReaderCard, "lend">, jar: string, options: ChannelOptions): CardManager {
  const run = (purpose: string, phase: Phase, args: readonly GpArgument[], needs?: string): Promise<string> =>
    card.lend(async (reader) => {
      const all = ["--reader", reader, ...channelArguments(options), ...args];
      const { code, stdout, stderr } = await runGp(jar, options.keys, all);
      if (code === 0) return stdout;
      const lines = [...quoteGp(stderr || stdout), ...explain(stderr + stdout, phase, needs)];
      throw new EnvironmentError([`Could not ${purpose} by GlobalPlatformPro.`, ...lines].join("\n  "));
    });
  return {
    async list() {
      const entries = parseGpList(await run("list the card's contents", "list", ["--list"]));
      if (entries.length > 0) return entries;
      throw new EnvironmentError(
        "GlobalPlatformPro's list of the card's contents cannot be read.\n  Leave out --via gp.",
      );
    },
    /** With --force gp takes a package's applets too, and hides a failure, so the caller must list again. */
    async delete({ kind, aid }, withApplets) {
      await run(`delete ${kind} ${toHex(aid)}`, "delete", [
        "--delete",
        toHex(aid),
        ...(withApplets ? ["--force"] : []),
      ]);
    },
    async install(installation, count) {
      const { commands } = installScript(installation);
      const purpose = `install applet ${toHex(installation.instanceAid)}`;
      const args = [
        "--install",
        { name: "card.cap", content: installation.program.cap },
        ...instanceArguments(installation),
      ];
      await run(purpose, "install", args, loadNeeds(commands, commands.length - 1));
      count?.(1, 1);
    },
    async load(cap, count) {
      const needs = loadNeeds(loadCommands(cap, PORTABLE_BLOCK_SIZE), 0);
      await run("load the package", "load", ["--load", { name: "card.cap", content: cap }], needs);
      count?.(1, 1);
    },
    async instantiate(request) {
      const args = ["--package", toHex(request.packageAid), ...instanceArguments(request)];
      await run(`install applet ${toHex(request.instanceAid)}`, "install", args);
    },
    /** gp ignores these commands' status words, so the caller must ask the card for the outcome. */
    async send(commands, count) {
      const args = commands.flatMap(({ apdu }) => ["--secure-apdu", toHex(apdu)]);
      await run(commands[0]?.purpose ?? "send commands", "list", args);
      count?.(1, 1);
    },
  };
}
