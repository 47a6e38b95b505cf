import { randomFillSync, randomInt } from "node:crypto";
import { printable } from "../errors/diagnostic.js";
import { UsageError } from "../errors/errors.js";
import { withoutSecrets } from "../errors/secrets.js";
import type { Parameter, ParameterRole } from "../layout/layout.js";
import { isAdm, KEY_LENGTH, MILENAGE_KEY_LENGTH } from "../tree/keys.js";
import { plainName } from "./list/list.js";
import { hasRole, meaningOf } from "./names.js";

const PIN_DIGITS = 4;
const POOL_SIZE = 4096;

const GROUPS: ReadonlyMap<string, (role: ParameterRole) => boolean> = new Map([
  ["pins", (role: ParameterRole) => role.kind === "key" && !isAdm(role.reference)],
  ["puks", (role) => role.kind === "puk"],
  ["adm", (role) => role.kind === "key" && isAdm(role.reference)],
  ["all", () => true],
]);

/** The parameters that `--generate` names: by their own names, by what they are, or by a group. */
export function parametersToGenerate(parameters: readonly Parameter[], words: readonly string[]): Set<Parameter> {
  // OP is one value for a whole network, so it is never made up.
  const secrets = parameters.filter(({ secret, roles }) => secret && roles.some(({ kind }) => kind !== "op"));
  const named = (word: string): Parameter[] => {
    const own = secrets.filter(({ name }) => plainName(name) === plainName(word));
    const group = GROUPS.get(plainName(word).replace(/^(pin|puk)$/, "$1s"));
    const found = secrets.filter((secret) =>
      group ? secret.roles.some(group) : hasRole(secret, meaningOf(word).name),
    );
    if (own.length + found.length > 0) return own.length > 0 ? own : found;
    const cure = secrets.length > 0 ? `It has: ${secrets.map(({ name }) => name).join(", ")}. ` : "";
    throw new UsageError(
      `--generate ${printable(withoutSecrets(word))}: the layout has no such secret among its parameters.\n  ${cure}A key becomes one like this: pin1: { value: "\${pin1}" }`,
    );
  };
  return new Set(words.flatMap(named));
}

function randomHex(byteCount: number): () => string {
  const pool = Buffer.alloc(POOL_SIZE);
  let used = POOL_SIZE;
  return () => {
    if (used + byteCount > POOL_SIZE) {
      randomFillSync(pool);
      used = 0;
    }
    used += byteCount;
    return pool.toString("hex", used - byteCount, used).toUpperCase();
  };
}

/** Draws from the system's secure source, evenly over all values, those with leading zeros included. */
export function generatorFor({ roles }: Parameter): () => string {
  const keys = roles.filter((role) => "reference" in role);
  if (keys.length === 0) return randomHex(MILENAGE_KEY_LENGTH);
  const isPin = keys.every(({ kind, reference }) => kind === "key" && !isAdm(reference));
  const isHex = keys.every(({ coding }) => coding === "hex");
  if (isHex && keys.every(({ reference }) => isAdm(reference))) return randomHex(KEY_LENGTH);
  const length = isPin ? PIN_DIGITS : KEY_LENGTH;
  const digits = (): string => String(randomInt(10 ** length)).padStart(length, "0");
  // People type PINs and PUKs, so they are digits however the layout spells them.
  return isHex ? () => digitsAsHex(digits()) : digits;
}

export function digitsAsHex(digits: string): string {
  return digits.replace(/\d/g, "3$&").padEnd(KEY_LENGTH * 2, "F");
}
