import { checkDigit } from "../catalog/coders/identity.js";
import type { Value } from "../codec/shape.js";
import { UsageError } from "../errors/errors.js";
import { withoutSecrets } from "../errors/secrets.js";
import { isDump, readDump } from "../import/read.js";
import type { CardDump } from "../layout/dump.js";
import type { Layout, Parameter, ParameterValues } from "../layout/layout.js";
import { LayoutLimit } from "../layout/limits.js";
import { loadLayout } from "../layout/load.js";
import { secretLength } from "../layout/parameters.js";
import { readInput } from "../system/input.js";
import type { CardTree } from "../tree/tree.js";
import { type Comparison, diffTrees } from "./diff.js";

async function load(file: string): Promise<Layout | CardDump> {
  const bytes = readInput(file, "a layout, a dump or a profile", LayoutLimit.DUMP_BYTES);
  return isDump(bytes, file) ? readDump(bytes, file) : loadLayout(file);
}

/**
 * A valid value for a parameter that was given none. Its digits are unlikely ones, so that it can be found in a
 * difference and shown by its name. `number` has two digits, and tells the parameters apart.
 */
function standIn({ roles: [role], fills }: Parameter, number: number): string {
  const digits = (start: string, length: number): string => `${(start + number).padEnd(length - 4, "0")}7391`;
  if (!role) return digits("97", fills === "hex" ? 32 : 8);
  if (role.kind === "iccid") return digits("89999", 18) + checkDigit(digits("89999", 18));
  if (role.kind === "imsi") return digits("001019", 15);
  return digits("97", secretLength(role));
}

/**
 * Compares two files, each a layout, a card's dump or an eSIM profile. `values` fill the parameters of both. One
 * without a value is the same in both, and is shown as `${name}`.
 */
export async function diffFiles(old: string, now: string, values: ParameterValues = {}): Promise<Comparison> {
  const inputs = [await load(old), await load(now)] as const;
  const parameters = inputs.flatMap((input) => ("parameters" in input ? input.parameters : []));
  const stray = Object.keys(values).find((name) => !parameters.some((parameter) => parameter.name === name));
  if (stray !== undefined) throw new UsageError(`--set ${withoutSecrets(stray)}: neither file has such a parameter.`);
  const open = parameters.filter(({ name, required }) => required && !Object.hasOwn(values, name));
  const standIns = new Map(open.map((parameter, index) => [parameter.name, standIn(parameter, 11 + index)]));
  const treeOf = (input: Layout | CardDump): CardTree => {
    if ("tree" in input) return input.tree;
    const given = input.parameters.flatMap(({ name, required }) => {
      const value = Object.hasOwn(values, name) ? values[name] : required ? standIns.get(name) : undefined;
      return value === undefined ? [] : [[name, value]];
    });
    return input.resolve(Object.fromEntries(given)).tree;
  };
  const keys = inputs.every((input) => !("tree" in input) || input.hasSecrets);
  const { differences, notCompared } = diffTrees(treeOf(inputs[0]), treeOf(inputs[1]), { keys });
  const named = (value: Value): Value =>
    typeof value === "string"
      ? [...standIns].reduce((text, [name, digits]) => text.replaceAll(digits, () => `\${${name}}`), value)
      : value;
  return {
    differences: differences.map((difference) => ({
      ...difference,
      ...(difference.old !== undefined && { old: named(difference.old) }),
      ...(difference.new !== undefined && { new: named(difference.new) }),
    })),
    notCompared,
  };
}
