import { statSync } from "node:fs";
import { fromHex, hexOf } from "../codec/bytes.js";
import { decodeTextFile } from "../codec/text-file.js";
import { UsageError } from "../errors/errors.js";
import {
  type GpKeys,
  keysFromEnvironment,
  MAX_KEY_FILE_BYTES,
  parseKeyFile,
  TEST_KEYS,
} from "../globalplatform/key-set.js";
import { type CardManager, openManager } from "../globalplatform/manager.js";
import type { ChannelFacts, ChannelOptions } from "../globalplatform/secure-channel.js";
import { readInput } from "../system/input.js";
import type { CardOptions, GpOptions, ViaOption } from "./card-options.js";
import { isSimulated, type OpenCard } from "./open-card.js";
import { printDiagnostics } from "./print.js";

const OTHERS_MAY_READ = 0o044;

function readKeyFile(file: string): GpKeys {
  const bytes = readInput(file, "a key file", MAX_KEY_FILE_BYTES, "--gp-keys");
  // Only a comment can hold letters outside ASCII, so any code page will do.
  const keys = parseKeyFile(decodeTextFile(bytes, { file, codePage: "windows-1252" }), file);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (process.platform !== "win32" && stats?.isFile() && stats.mode & OTHERS_MAY_READ) {
    const message = "other users can read this key file.";
    printDiagnostics([{ severity: "warning", place: { file }, message, cure: "Run chmod 600 on it." }]);
  }
  return keys;
}

export function givenKeys({ gpKeys }: Pick<GpOptions, "gpKeys">): GpKeys | undefined {
  return gpKeys === undefined ? keysFromEnvironment(process.env) : readKeyFile(gpKeys);
}

/** The way to the card manager that the options describe. */
export interface GpAccess {
  /** Throws when no keys are given, so that only a command that needs them asks for them. */
  channel(): ChannelOptions;
  /** `own` are this card's keys, in place of those of the options. */
  manager(card: OpenCard, own?: GpKeys): Promise<CardManager>;
}

/** Reads the keys and finds gp at once, so that a slip shows before the card is touched. */
export async function gpAccess(options: CardOptions & GpOptions & ViaOption): Promise<GpAccess> {
  const given = givenKeys(options);
  const usual = given ?? (isSimulated(options) ? TEST_KEYS : undefined);
  if (options.via && isSimulated(options)) {
    throw new UsageError("--via gp needs a reader.\n  Put the simulated card in one by `uiccsmith sim --vpcd`.");
  }
  const jar = options.via && (await import("../transport/gp-program.js")).findGp();
  const channel = (keys: GpKeys | undefined = usual): ChannelOptions => {
    if (!keys) {
      throw new UsageError(
        "The card manager needs the card's GlobalPlatform keys, and none is assumed for a card in a reader.\n" +
          "  Set GP_KEY, or GP_KEY_ENC, GP_KEY_MAC and GP_KEY_DEK (a SIM vendor's KIC, KID and KIK), or give --gp-keys.",
      );
    }
    const [version, diversification] = [options.gpKeyVersion ?? keys.version, options.gpKdf ?? keys.diversification];
    const domain = options.gpDomain === undefined ? undefined : fromHex(options.gpDomain);
    return { keys: { ...keys, version, diversification }, security: options.gpSecurity, domain };
  };
  return {
    channel,
    async manager(card, own) {
      if (!jar || !card.reader) return openManager(card, channel(own));
      return (await import("../transport/gp.js")).gpManager(card.reader, jar, channel(own));
    },
  };
}

/** `Secure channel: SCP03 i=70, key version 0x30, level enc.` */
export function describeChannel({ protocol, option, keyVersion, security }: ChannelFacts): string {
  const variant = option === undefined ? "" : ` i=${hexOf(option)}`;
  return `Secure channel: ${protocol}${variant}, key version 0x${hexOf(keyVersion)}, level ${security}.`;
}
