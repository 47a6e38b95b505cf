import { type Command, InvalidArgumentError, Option } from "commander";
import {
  DIVERSIFICATIONS,
  type Diversification,
  KEY_VERSION_CURE,
  keyVersionIn,
  SECURITY_LEVELS,
  type SecurityLevel,
} from "../globalplatform/names.js";

export interface CardOptions {
  /** `sim`, `sim:FILE`, `pcsc` or `pcsc:READER`. */
  readonly card: string;
  readonly trace?: string;
  readonly yes?: boolean;
}

export interface GpOptions {
  readonly gpKeys?: string;
  readonly gpKeyVersion?: number;
  readonly gpKdf?: Diversification;
  readonly gpSecurity: SecurityLevel;
  readonly gpDomain?: string;
}

export interface ViaOption {
  readonly via?: "gp";
}

function cardName(text: string): string {
  if (/^(?:sim|pcsc)(?::.+)?$/s.test(text)) return text;
  throw new InvalidArgumentError("Give sim, sim:FILE, pcsc or pcsc:READER.");
}

function keyVersion(text: string): number {
  const version = keyVersionIn(text);
  if (version !== undefined) return version;
  throw new InvalidArgumentError(KEY_VERSION_CURE);
}

export function aidArgument(text: string): string {
  const digits = text.replace(/[\s:]/g, "").toUpperCase();
  if (/^(?:[\dA-F]{2}){5,16}$/.test(digits)) return digits;
  throw new InvalidArgumentError("Give 5 to 16 bytes in hex.");
}

/** `--card`, `--trace` and `--yes`. There is no default card: a command never picks a reader unasked. */
export function addCardOptions(command: Command): Command {
  return command
    .requiredOption("--card <card>", "sim, sim:FILE (kept between commands), pcsc or pcsc:READER", cardName)
    .option("--trace <file>", "log each APDU and its answer, with secrets masked")
    .option("--yes", "go on without asking, even with one of a key's last two tries");
}

/** No option takes a key: a command line is open to every user of the machine. */
export function addGpKeyOptions(command: Command): Command {
  return command
    .option("--gp-keys <file>", "a file with the GlobalPlatform keys, in place of GP_KEY or GP_KEY_ENC, _MAC and _DEK")
    .option("--gp-key-version <n>", "the key set's version (default: the card's first)", keyVersion)
    .addOption(new Option("--gp-kdf <scheme>", "derive the card's keys from master keys").choices(DIVERSIFICATIONS))
    .option("--gp-domain <aid>", "the security domain (default: the card manager)", aidArgument);
}

export function addGpOptions(command: Command): Command {
  const levels = Object.keys(SECURITY_LEVELS);
  return addGpKeyOptions(command).addOption(
    new Option("--gp-security <level>", "what the secure channel protects").choices(levels).default("enc"),
  );
}

export function viaOption(): Option {
  return new Option("--via <program>", "hand card management to GlobalPlatformPro").choices(["gp"]);
}
