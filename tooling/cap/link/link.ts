import { STATIC_INITIALISER } from "../class/descriptors.js";
import { has, VISIBLE } from "../class/flags.js";
import { type AssembledMethod, assemble, methodHeader } from "../code/assemble.js";
import { Bodies } from "../code/bodies.js";
import { Encoder, NEAR_INDEXES } from "../code/encode.js";
import { type Instruction, instruction, swap, type Variable } from "../code/ir.js";
import { Members } from "../code/members.js";
import { ARRAY_TYPES } from "../code/opcodes.js";
import { MethodFlag } from "../components/format.js";
import { Pool } from "../components/pool.js";
import { optimise, prune, settle } from "../optimise/optimise.js";
import { allocateSlots } from "../optimise/slots.js";
import { installMethods } from "./applets.js";
import { checkExportable } from "./exportable.js";
import { Layout } from "./layout.js";
import { argumentWords, isInterface, type Method, typesIn } from "./model.js";
import type { Program } from "./program.js";
import { Reach } from "./reach.js";
import { type Findings, needsInt } from "./refusal.js";
import { memberSite } from "./sites.js";
import { StaticValues } from "./static-values.js";
import { SubsetCheck } from "./subset.js";

export interface Linked {
  readonly layout: Layout;
  readonly pool: Pool;
  readonly methods: ReadonlyMap<Method, AssembledMethod>;
  /** One for each applet. */
  readonly installers: readonly Method[];
  readonly usesInt: boolean;
}

export interface LinkOptions {
  /** The cards have the optional 32-bit int. */
  readonly int?: boolean | undefined;
  /** With false, every read, check and call stays as it is written. */
  readonly optimise?: boolean | undefined;
  /** Keeps the source line of each instruction that can throw or call. The load file stays the same. */
  readonly lines?: boolean | undefined;
}

/** Checks, translates, optimises and assembles a package. Throws every refusal at once. */
export function link(program: Program, applets: readonly string[], options: LinkOptions, findings: Findings): Linked {
  const { int = false, optimise: optimised = true, lines = false } = options;
  const library = applets.length === 0;
  const checked = new SubsetCheck(program, int, findings).run();
  const installers = installMethods(applets, checked.types, findings);
  checkExportable(checked.types, library, findings);
  const bodies = new Bodies(checked, int, findings, lines);
  if (findings.count > 0) bodies.checkRest(({ name }) => name === STATIC_INITIALISER);
  findings.check();

  const statics = new StaticValues(program, checked, findings, library);
  const members = new Members(program, (field) => statics.constantOf(field));
  const prepare = optimised ? prune : (): void => {};
  const findReach = (): Reach =>
    new Reach(program, (method) => bodies.of(method, members, prepare), library).from(checked.types, installers);
  const whole = findReach();
  bodies.checkRest((method) => statics.ran(method));
  findings.check();
  const reach = optimised ? optimise(program, whole, findReach, installers) : whole;

  const layout = new Layout(reach, statics, library, optimised && !library, findings);
  // A verifier takes an int in the export file as a use of int.
  const exportedInts = layout.exported
    .flatMap(({ fields }) => [...fields.values()])
    .filter((field) => field.descriptor === "I" && has(field, VISIBLE));
  for (const field of int ? [] : exportedInts) findings.add(memberSite(field), needsInt("an exported constant"));
  findings.check();
  const pool = new Pool(layout, layout.bodies());
  const encoder = new Encoder(pool);
  const methods = new Map<Method, AssembledMethod>();
  for (const method of layout.types.filter((type) => !isInterface(type)).flatMap((type) => layout.methodsOf(type))) {
    findings.attempt(
      () => memberSite(method),
      () => methods.set(method, finish(method, layout, pool, encoder, optimised)),
    );
  }
  findings.check();
  return { layout, pool, methods, installers, usesInt: int && (exportedInts.length > 0 || needsIntSupport(layout)) };
}

function finish(method: Method, layout: Layout, pool: Pool, encoder: Encoder, optimised: boolean): AssembledMethod {
  const body = layout.bodyOf(method);
  if (!body) {
    const header = methodHeader(MethodFlag.ABSTRACT, 0, argumentWords(method), 0);
    return { header, code: [], handlers: [], narrowIndexes: [], wideIndexes: [], origins: [] };
  }
  const { receiver } = body;
  if (receiver && pool.hasFarFields) {
    for (const block of body.blocks) block.code = block.code.flatMap((each) => reachFar(each, receiver, pool));
  }
  return assemble(body, optimised ? settle(body) : allocateSlots(body), encoder);
}

/** The `_this` instructions have no form with an index of two bytes. */
function reachFar(given: Instruction, receiver: Variable, pool: Pool): Instruction[] {
  const { op, pops, pushes } = given;
  if (!op.endsWith("_this") || (pool.indexOf(given) ?? 0) < NEAR_INDEXES) return [given];
  const far = instruction(op.replace("_this", ""), pops + 1, pushes, given);
  return pops === 0 ? [receiver.load, far] : [receiver.load, swap(1, pops), far];
}

function needsIntSupport(layout: Layout): boolean {
  const isInt = (type: string): boolean => type === "I" || type === "[I";
  const inSignature = (method: Method): boolean => typesIn(method).some(isInt);
  // The instructions on ints are `s2i` and those that start with i, but for `if`, `invoke` and `instanceof`.
  const handlesInt = ({ op, value, field, method }: Instruction): boolean =>
    /^i(?!f|n[vs])|2i$/.test(op) ||
    (/newarray|checkcast|instanceof/.test(op) && value === ARRAY_TYPES["[I"]) ||
    (field !== undefined && isInt(field.descriptor)) ||
    (method !== undefined && inSignature(method));
  const declared = layout.types.some(
    (type) =>
      layout.fieldsOf(type).some(({ descriptor }) => isInt(descriptor)) || layout.methodsOf(type).some(inSignature),
  );
  return declared || layout.bodies().some((body) => body.someInstruction(handlesInt));
}
