import { toHex } from "../codec/bytes.js";
import { UsageError } from "../errors/errors.js";
import { declaredKeys, type KeyParameter, withKeyParameters } from "../layout/key-parameters.js";
import type { Layout, ParameterValues, Resolved } from "../layout/layout.js";
import { loadEditedLayout } from "../layout/load.js";
import { digitsOfKey, isAdm, KEY_REFERENCES, KeyReference, keyName } from "../tree/keys.js";
import { keyFromEnvironment, variableOf } from "./key-variables.js";
import type { SetOption } from "./options.js";
import { parameterValues } from "./parameters.js";

/** The flags that say what a layout is for. */
export interface Destination {
  readonly target?: string;
  readonly dialect?: string;
}

/** Parameters for pin1 and an ADM key, which a layout needs, where it declares none and the environment has one. */
function suppliedKeys(declared: readonly string[], forSim: boolean): KeyParameter[] {
  const hasAdm = declared.some((name) => isAdm(KEY_REFERENCES.get(name) ?? 0));
  return [...KEY_REFERENCES].flatMap(([name, reference]): KeyParameter[] => {
    const lacking = isAdm(reference) ? !hasAdm : reference === KeyReference.PIN1 && !declared.includes(name);
    const value = lacking ? keyFromEnvironment(name) : undefined;
    if (value) return [{ name, coding: digitsOfKey(value) === undefined ? "hex" : "digits" }];
    // A SIM keeps its own PIN, and often has it disabled, so its layout may do without a value.
    return lacking && forSim && !isAdm(reference) ? [{ name, coding: "digits", optional: true }] : [];
  });
}

/** Loads a layout, with parameters for these keys and for those that only the environment gives. */
export function loadWithKeys(
  path: string,
  { target, dialect }: Destination = {},
  keys: readonly KeyParameter[] = [],
): Promise<Layout> {
  const forSim = target === "native" || target === "installer" || dialect !== undefined;
  return loadEditedLayout(path, (root) => {
    const listed = withKeyParameters(root, keys);
    return withKeyParameters(listed, suppliedKeys(declaredKeys(listed), forSim));
  });
}

/** What the `UICCSMITH_` variables give the parameters that stand for a PIN or an ADM key. */
export function keyValues({ parameters }: Layout, given: ParameterValues = {}): ParameterValues {
  const values = parameters.flatMap(({ name, roles: [role] }) => {
    const key =
      role?.kind === "key" && !Object.hasOwn(given, name) ? keyFromEnvironment(keyName(role.reference)) : undefined;
    if (role?.kind !== "key" || !key) return [];
    const text = role.coding === "hex" ? toHex(key) : digitsOfKey(key);
    if (text !== undefined) return [[name, text]];
    const variable = `${variableOf(keyName(role.reference))}_HEX`;
    throw new UsageError(
      `${variable} is not digits, and the layout takes digits.\n  Give the key's parameter as \`hex\` in place of \`value\`.`,
    );
  });
  return Object.fromEntries(values);
}

/** One card of a layout. A parameter's value comes from `--set`, then the environment, then the layout's defaults. */
export async function resolveLayout(path: string, options: SetOption & Destination): Promise<Resolved> {
  const values = parameterValues(options);
  const layout = await loadWithKeys(path, options);
  return layout.resolve({ ...keyValues(layout, values), ...values });
}
