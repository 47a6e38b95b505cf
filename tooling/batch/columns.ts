import { printable } from "../errors/diagnostic.js";
import { InputError, UsageError } from "../errors/errors.js";
import { withoutSecrets } from "../errors/secrets.js";
import type { Layout, Parameter, ParameterValues } from "../layout/layout.js";
import { type CellReader, cellReader } from "./cells.js";
import type { ListFindings } from "./findings.js";
import { type CardList, type ListOptions, plainName } from "./list/list.js";
import { type Coding, codingOf, hasRole, isStandardColumn, meaningOf, roleName } from "./names.js";
import { generatorFor, parametersToGenerate } from "./secrets.js";

export interface SourceOptions {
  /** Values that every card gets. */
  readonly values?: ParameterValues;
  /** Values for every card too, but only for a parameter that no column, no generator and none of `values` fills. */
  readonly fallbacks?: ParameterValues;
  readonly generate?: readonly string[];
  readonly addCheckDigit?: boolean;
  /** The cards exist already, so no cure may offer to make up a key. */
  readonly cannotGenerate?: boolean;
  /**
   * `--write-keys` replaces each card's own K. The layout's default for K may be one dumped card's, so it is not taken.
   */
  readonly writeKeys?: boolean;
}

/** Where one parameter's value comes from: its cell, and failing that the generator or `fixed`. */
export interface Source {
  readonly parameter: Parameter;
  readonly column?: number;
  readonly read: CellReader;
  readonly generate?: () => string;
  readonly fixed?: string;
  /** Further columns for the same key, such as `pin_adm_hex` beside `adm1`. Their cells must agree. */
  readonly twins?: readonly Source[];
}

export interface Plan {
  readonly sources: readonly Source[];
  /** Where the layout takes OPc and the batch is given OP. */
  readonly derivation?: { readonly k: Source; readonly opc: Source; readonly op: Source };
  /** The column that names the key under which K and OPc are enciphered. */
  readonly transportColumn?: number;
  /** Columns that fill no parameter and say what a card is expected to hold, by the name of that fact. */
  readonly statedColumns: ReadonlyMap<string, number>;
  /** Whether a cure may offer `--generate` for it. */
  readonly canGenerate: (parameter: Parameter) => boolean;
  readonly writeKeys?: boolean;
}

export const TRANSPORT_COLUMN = "transport_key";
const OP: Parameter = { name: "op", hasDefault: false, required: false, secret: true, roles: [{ kind: "op" }] };
/** Columns of pySim's CSV that follow from the IMSI or from the layout. */
const STATED_COLUMNS = ["mcc", "mnc", "acc"];

export function columnTests({ parameters }: Layout): Pick<ListOptions, "isColumn" | "isIccid"> {
  const own = new Map(parameters.map((parameter) => [plainName(parameter.name), parameter]));
  return {
    isColumn: (name) => own.has(plainName(name)) || isStandardColumn(name),
    isIccid: (name) => meaningOf(name).name === "iccid" || own.get(plainName(name))?.roles[0]?.kind === "iccid",
  };
}

export function isIdentity(parameter: Parameter): boolean {
  return hasRole(parameter, "iccid") || hasRole(parameter, "imsi");
}

interface Match {
  readonly column: number;
  readonly coding?: Coding;
  readonly rank: number;
}

/** The columns that could fill a parameter, best first: its own name, then its coding, then any name for its role. */
function matchesOf(parameter: Parameter, names: readonly string[], taken: ReadonlySet<string>): Match[] {
  const matches = names.flatMap((name, column): Match[] => {
    if (plainName(name) === plainName(parameter.name)) return [{ column, rank: 0 }];
    const { name: meaning, coding } = meaningOf(name);
    if (taken.has(plainName(name)) || !hasRole(parameter, meaning)) return [];
    return [{ column, coding, rank: coding === undefined ? 2 : coding === codingOf(parameter) ? 1 : 3 }];
  });
  return matches.sort((a, b) => a.rank - b.rank);
}

/** Hides what looks like a key: in a file that is no card list, the row that was taken for the header may hold some. */
function namesToShow(cells: readonly string[]): string {
  const names = cells.map((cell) => cell.trim()).filter(Boolean);
  return names.map(withoutSecrets).join(", ");
}

function missingColumn(
  parameter: Parameter,
  { header, counted }: CardList,
  plan: Plan,
): { message: string; cure: string } {
  const { name } = parameter;
  const names = namesToShow(header.cells);
  const ways = [
    counted ? `Give --${hasRole(parameter, "imsi") ? "imsi" : `set ${name}=VALUE`}` : `Add a column ${name}`,
  ];
  if (!counted && !isIdentity(parameter)) ways.push(`give --set ${name}=VALUE`);
  if (hasRole(parameter, "opc")) ways.push("give --set op=HEX to derive it");
  if (plan.canGenerate(parameter)) ways.push(`give --generate ${name}`);
  const message = counted
    ? `nothing gives ${name} a value.`
    : `the column ${name} is missing. The header has: ${names}.`;
  return { message, cure: `${ways.join(", or ")}.` };
}

function checkNames(layout: Layout, values: ParameterValues, takesOp: boolean): void {
  if (!layout.parameters.some((parameter) => hasRole(parameter, "iccid"))) {
    const message = "the layout's ICCID is no parameter, so all cards would have the same.";
    throw new InputError({ place: { file: layout.file }, message, cure: 'Write ICCID: { content: "${iccid}" }.' });
  }
  const names = layout.parameters.map(({ name }) => name);
  const stray = Object.keys(values).find((name) => !names.includes(name) && !(takesOp && name === OP.name));
  if (stray !== undefined) {
    throw new UsageError(
      `--set ${printable(withoutSecrets(stray))}: the layout has no such parameter. It has: ${names.join(", ")}.`,
    );
  }
}

/** Says what a user could otherwise miss: a value that all cards share, and a column that reaches no card. */
function review(plan: Plan, used: ReadonlySet<number>, list: CardList, findings: ListFindings): void {
  const { line, cells } = list.header;
  for (const source of plan.sources) {
    const { parameter, column, generate, fixed } = source;
    if (column !== undefined || generate || fixed !== undefined || source === plan.derivation?.opc) continue;
    if (parameter.required || isIdentity(parameter) || (plan.writeKeys && hasRole(parameter, "k")))
      findings.add("error", line, undefined, missingColumn(parameter, list, plan));
    else if (parameter.hasDefault && !hasRole(parameter, "op") && (parameter.secret || !list.counted)) {
      const message = `every card gets the layout's default for ${parameter.name}.`;
      findings.note({ severity: "warning", message, cure: missingColumn(parameter, list, plan).cure });
    }
  }
  const heeded = new Set([...used, ...plan.statedColumns.values(), plan.transportColumn]);
  const ignored = cells.filter((name, column) => !heeded.has(column) && plainName(name) !== "");
  if (ignored.length === 0) return;
  const message = `the layout has no parameter for these columns, so no card gets their values: ${namesToShow(ignored)}.`;
  findings.add("warning", line, undefined, { message, cure: 'A layout takes a value by "${name}".' });
}

/**
 * Decides where each of the layout's parameters gets its value. `isHeld` tells the keys that the cards hold already,
 * which are never made up.
 */
export function planSources(
  layout: Layout,
  list: CardList,
  options: SourceOptions,
  findings: ListFindings,
  isHeld: (parameter: Parameter) => boolean = () => false,
): Plan {
  const { values = {}, fallbacks = {}, generate = [], addCheckDigit = false } = options;
  const { line, cells: names } = list.header;
  const withRole = (role: string): Parameter | undefined => layout.parameters.find((p) => hasRole(p, role));
  const takesOp = !!withRole("k") && !!withRole("opc") && !layout.parameters.some(({ name }) => name === OP.name);
  checkNames(layout, values, takesOp);
  const generated = parametersToGenerate(
    layout.parameters.filter((parameter) => !isHeld(parameter)),
    generate,
  );
  const taken = new Set(layout.parameters.map(({ name }) => plainName(name)));
  const used = new Set<number>();

  const sourceOf = (parameter: Parameter): Source => {
    const matches = matchesOf(parameter, names, taken);
    const [best, second] = matches;
    for (const { column } of matches) used.add(column);
    if (best && second?.rank === best.rank) {
      const message = `columns ${best.column + 1} and ${second.column + 1} both give ${parameter.name}.`;
      findings.add("error", line, second.column, { message, cure: "Remove or rename one of the two columns." });
    }
    const fixed = Object.hasOwn(values, parameter.name) ? values[parameter.name] : undefined;
    if (fixed !== undefined && isIdentity(parameter)) {
      throw new UsageError(
        `--set would give every card the same ${parameter.name}.\n  Add a column ${parameter.name}, or give a range by --iccid and --imsi.`,
      );
    }
    if (fixed !== undefined && best) {
      const message = "the list has this column, so --set fills only its empty cells.";
      findings.add("warning", line, best.column, { message });
    }
    const readerFor = (match?: Match): CellReader =>
      cellReader(parameter, match?.coding, addCheckDigit && !list.counted);
    const others = codingOf(parameter) ? matches.slice(1) : [];
    const twins = others.map((match) => ({ parameter, column: match.column, read: readerFor(match) }));
    const generator = generated.has(parameter) && fixed === undefined ? generatorFor(parameter) : undefined;
    const fallback =
      !best && !generator && Object.hasOwn(fallbacks, parameter.name) ? fallbacks[parameter.name] : undefined;
    return {
      parameter,
      column: best?.column,
      read: readerFor(best),
      generate: generator,
      fixed: fixed ?? fallback,
      twins,
    };
  };

  const sources = layout.parameters.map(sourceOf);
  const [k, opc] = ["k", "opc"].map((role) =>
    sources.find(({ parameter }) => parameter.roles.map(roleName).includes(role)),
  );
  const op = takesOp ? sourceOf(OP) : undefined;
  const hasOp = op && (op.column !== undefined || op.fixed !== undefined);
  const transportColumn = names.findIndex((name) => plainName(name) === plainName(TRANSPORT_COLUMN));
  const stated = names.map((name, column) => [plainName(name), column] as const);
  const plan = {
    sources,
    derivation: k && opc && hasOp ? { k, opc, op } : undefined,
    transportColumn: transportColumn < 0 ? undefined : transportColumn,
    statedColumns: new Map(stated.filter(([name, column]) => STATED_COLUMNS.includes(name) && !used.has(column))),
    writeKeys: options.writeKeys,
    canGenerate: (parameter: Parameter) =>
      parameter.secret && !options.cannotGenerate && !isHeld(parameter) && !hasRole(parameter, "op"),
  };
  review(plan, used, list, findings);
  findings.throwErrors();
  return plan;
}
