import { fromHex } from "../codec/bytes.js";
import { UsageError } from "../errors/errors.js";
import { keyFromDigits } from "../tree/keys.js";

export function variableOf(name: string): string {
  return `UICCSMITH_${name.toUpperCase()}`;
}

/** Takes digits only. Hex is never guessed at, since a wrong guess spends a try. Errors never quote the text. */
export function fromDigits(text: string, source: string): Uint8Array {
  const value = keyFromDigits(text.trim());
  if (value) return value;
  throw new UsageError(
    `${source} must be 4 to 8 digits.${source.startsWith("UICCSMITH") ? ` Give hex in ${source}_HEX.` : ""}`,
  );
}

export function keyFromEnvironment(name: string): Uint8Array | undefined {
  const variable = variableOf(name);
  const [digits, hex] = [process.env[variable], process.env[`${variable}_HEX`]];
  if (digits && hex) throw new UsageError(`Both ${variable} and ${variable}_HEX are set. Unset one.`);
  if (!hex) return digits ? fromDigits(digits, variable) : undefined;
  if (/^[\da-f]{16}$/i.test(hex.trim())) return fromHex(hex);
  throw new UsageError(`${variable}_HEX must be 16 hex digits.`);
}
