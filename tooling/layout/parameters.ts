import type { FieldPath } from "../codec/scope.js";
import { DOMAIN_KEYS } from "../tree/esim.js";
import { KEY_LENGTH, KEY_REFERENCES, MILENAGE_KEY_LENGTH } from "../tree/keys.js";
import { childOf, childrenOf, type Node, nodeAt, type TextNode } from "./document/node.js";
import type { Parameter, ParameterRole, ParameterValues } from "./layout.js";

/** `${name}`; `${name?}`, which a key may do without; `$${`, a literal `${`; and a `${` that starts none of them. */
const PARAMETER = /\$\$\{|\$\{ *([A-Za-z_][\w.-]*)(\?)? *\}|\$\{/g;

export interface Use {
  /** Absent for a `${` that starts no parameter. */
  readonly name?: string;
  readonly optional: boolean;
  readonly after: string;
}

/** A value cut at its parameters. Each use has the text that follows it. */
export interface Template {
  readonly start: string;
  readonly uses: readonly Use[];
}

const templates = new WeakMap<TextNode, Template>();

/** A batch fills the same values for every card, so each is cut once. */
export function templateOf(node: TextNode): Template {
  const { text } = node;
  const known = text.includes("${") ? templates.get(node) : { start: text, uses: [] };
  if (known) return known;
  const [found, literals]: [RegExpExecArray[], string[]] = [[], []];
  let from = 0;
  for (const match of text.matchAll(PARAMETER)) {
    if (match[0] === "$${") continue;
    found.push(match);
    literals.push(text.slice(from, match.index));
    from = match.index + match[0].length;
  }
  const [start = "", ...after] = [...literals, text.slice(from)].map((literal) => literal.split("$${").join("${"));
  const template = {
    start,
    uses: found.map(([, name, mark], index) => ({ name, optional: mark !== undefined, after: after[index] ?? "" })),
  };
  templates.set(node, template);
  return template;
}

/** Text as a layout must spell it, so that none of it is taken for a parameter. */
export function escapeParameters(text: string): string {
  return text.replaceAll("${", () => "$${");
}

/** The names of the parameters in a value and all below it. */
export function parametersIn(node: Node | undefined): string[] {
  if (node?.kind === "text") return templateOf(node).uses.flatMap(({ name }) => name ?? []);
  return node ? childrenOf(node).flatMap(parametersIn) : [];
}

/** Top-level keys with this prefix only hold anchors. */
export const EXTENSION_PREFIX = "x-";

function roleAt(root: Node, path: FieldPath): ParameterRole | undefined {
  const [top, second, third, fourth] = path;
  if (top === "pins") {
    const reference = KEY_REFERENCES.get(String(second));
    const coding = path.at(-1) === "hex" ? "hex" : "digits";
    if (reference === undefined || !["value", "hex", "puk"].includes(String(third))) return undefined;
    return { kind: third === "puk" ? "puk" : "key", reference, coding };
  }
  const part = top === "esim" && second === "securityDomain" && DOMAIN_KEYS.find((key) => key === path.at(-1));
  if (part) {
    const version = nodeAt(root, [...path.slice(0, -1), "version"]);
    return { kind: "domain", version: (version.kind === "text" && Number(version.text)) || 0, part };
  }
  if (third === "auth") return fourth === "k" || fourth === "op" || fourth === "opc" ? { kind: fourth } : undefined;
  if (path.at(-1) !== "content") return undefined;
  if (path.length === 3 && /^(?:ICCID|2FE2)$/i.test(String(second))) return { kind: "iccid" };
  return path.length === 4 && /^(?:IMSI|6F07)$/i.test(String(third)) ? { kind: "imsi" } : undefined;
}

const FILLS: ReadonlyMap<unknown, Parameter["fills"]> = new Map([
  ["hex", "hex"],
  ["number", "number"],
  ["destination", "number"],
  ["serviceCentre", "number"],
]);

export function defaultsOf(root: Node): ParameterValues {
  const defaults = childOf(root, "defaults");
  const entries = defaults?.kind === "map" ? [...defaults.entries.values()] : [];
  return Object.fromEntries(entries.flatMap(({ key, value }) => (value.kind === "text" ? [[key, value.text]] : [])));
}

/** Every parameter of a layout, in the order of first use. */
export function listParameters(root: Node, defaults: ParameterValues): Parameter[] {
  const found = new Map<string, Parameter>();
  const note = (node: TextNode, path: FieldPath): void => {
    const { start, uses } = templateOf(node);
    const whole = uses.length === 1 && `${start}${uses[0]?.after}`.trim() === "";
    for (const { name, optional } of uses) {
      if (name === undefined) continue;
      const [earlier, role, hasDefault] = [found.get(name), roleAt(root, path), Object.hasOwn(defaults, name)];
      const fills = earlier?.fills ?? (role ? undefined : FILLS.get(path.at(-1)));
      found.set(name, {
        name,
        hasDefault,
        required: !hasDefault && (!optional || role === undefined || earlier?.required === true),
        secret: earlier?.secret === true || (role !== undefined && role.kind !== "iccid" && role.kind !== "imsi"),
        roles: [...(earlier?.roles ?? []), ...(role && whole ? [role] : [])],
        ...(fills && (fills === "hex" || whole || earlier?.fills) && { fills }),
      });
    }
  };
  const path: (string | number)[] = [];
  const visit = (node: Node, step: string | number): void => {
    path.push(step);
    if (node.kind === "text") note(node, path);
    else if (node.kind === "list") node.items.forEach(visit);
    else if (node.kind === "map") for (const { key, value } of node.entries.values()) visit(value, key);
    path.pop();
  };
  for (const { key, value } of root.kind === "map" ? root.entries.values() : []) {
    if (key !== "defaults" && !key.startsWith(EXTENSION_PREFIX)) visit(value, key);
  }
  return [...found.values()];
}

/** The characters of a value for a parameter that fills a key. Decimal digits serve as hex too. */
export function secretLength(role: ParameterRole): number {
  if ("coding" in role) return role.coding === "hex" ? 2 * KEY_LENGTH : KEY_LENGTH;
  return 2 * MILENAGE_KEY_LENGTH;
}
