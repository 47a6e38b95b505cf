import type { Diagnostic } from "../errors/diagnostic.js";
import { InputError } from "../errors/errors.js";
import type { Layout, Parameter, ParameterValues } from "../layout/layout.js";
import type { Fact } from "./card-facts.js";
import { hasRole, meaningOf } from "./names.js";

/** K and OPc. Where both are known, other bytes are less likely to be a key, and get only a warning. */
const ENCIPHERED_COLUMNS = 2;
const KINDS = ["k", "op", "opc"] as const;

/** Which of the network's secrets a parameter is by its name alone. */
function secretNamed(name: string): (typeof KINDS)[number] | undefined {
  return KINDS.find((kind) => kind === meaningOf(name).name);
}

/**
 * A card family's key file takes K and OPc as raw bytes, as in `hex: "14${ki}${opc}"`. Such parameters are keys to a
 * batch as those of `auth` are, unless `auth` has one of its own.
 */
export function withFileKeys(layout: Layout): Layout {
  const parameters: Parameter[] = [...layout.parameters];
  for (const [index, parameter] of parameters.entries()) {
    const kind = parameter.fills === "hex" && parameter.roles.length === 0 ? secretNamed(parameter.name) : undefined;
    if (kind === undefined) continue;
    const roles = parameters.some((other) => hasRole(other, kind)) ? [] : [{ kind }];
    parameters[index] = { ...parameter, secret: true, roles };
  }
  return { ...layout, parameters };
}

/** The key files say that their keys are enciphered. Bytes under any other name are not, and may be a key too. */
export function checkEnciphered(layout: Layout, facts: readonly Fact[], first: ParameterValues): Diagnostic[] {
  const enciphered = facts.filter(({ name }) => secretNamed(name)).length;
  const exposed = layout.parameters
    .filter(
      ({ name, secret, fills }) =>
        !secret && fills === "hex" && /(?:[\da-f][\s:]?){32}/i.test(first[name] ?? layout.defaults[name] ?? ""),
    )
    .map(({ name }) => name);
  const [subject, cure] = [
    "--transport-key",
    "Call the parameters for K and OPc ki and opc, wherever the layout takes them.",
  ];
  if (exposed.length === 0) {
    return enciphered > 0 ? [] : [{ severity: "warning", subject, message: "the cards have no K or OPc to encipher." }];
  }
  const message = `the key files would hold ${exposed.join(", ")} in the clear, and that may be a key.`;
  if (enciphered < ENCIPHERED_COLUMNS) throw new InputError({ subject, message, cure });
  return [{ severity: "warning", subject, message: message.replace("would hold", "hold") }];
}
