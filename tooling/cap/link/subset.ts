import { CodingError } from "../../errors/errors.js";
import { ApiCatalog } from "../api/catalog.js";
import { decode } from "../class/bytecode.js";
import { type ClassFile, readClassFile } from "../class/class-file.js";
import { CONSTRUCTOR, classIn, dotted, STATIC_INITIALISER, simpleName } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import type { Feature, Operation, Step } from "../class/operation.js";
import {
  allInterfaces,
  type Field,
  isInterface,
  isVirtual,
  type Method,
  supertypes,
  type Type,
  textOf,
} from "./model.js";
import { Program } from "./program.js";
import { Findings, lacking, needsInt, Refusal, type SourceFinder, STALE } from "./refusal.js";
import { classSite, memberSite, type Site } from "./sites.js";

/** The commonest instructions that name no class or member, and so need no check. */
const HARMLESS = new Set(["load", "store", "constant", "if", "goto", "binary", "toShort", "arrayLoad", "arrayStore"]);
const LACKING_TYPES: Readonly<Record<string, Feature>> = { J: "long", F: "float", D: "double", C: "char" };

export interface CheckedPackage {
  readonly types: readonly Type[];
  /** The code of each method in which nothing was refused. */
  readonly steps: ReadonlyMap<Method, readonly Step[]>;
}

function hasSoundFlags(method: Method): boolean {
  const { name, owner, descriptor } = method;
  if (name === STATIC_INITIALISER) return has(method, Access.STATIC) && descriptor === "()V";
  if (has(method, Access.ABSTRACT)) return isVirtual(method) && has(owner, Access.ABSTRACT | Access.INTERFACE);
  return name !== CONSTRUCTOR || (!has(method, Access.STATIC) && descriptor.endsWith("V"));
}

/**
 * A later card reads the method tokens of format 2.1 as if the API's types had no more methods than on this platform.
 * So a class cannot extend one that has gained any since.
 */
const LAST_WITH_FIXED_TOKENS = "3.0.5";

function hasGrown({ name, methods }: Type): boolean {
  const earlier = name.startsWith("java") && new ApiCatalog({ javaCard: LAST_WITH_FIXED_TOKENS }).class(name);
  return !!earlier && earlier.methods.filter(isVirtual).length < [...methods.values()].filter(isVirtual).length;
}

/** Refuses what the Java Card subset lacks, in unused code too, and resolves every name. */
export class SubsetCheck {
  private readonly members = new Map<Type, Map<number, Operation>>();
  private readonly passed = new Set<Operation | string>();
  private readonly steps = new Map<Method, readonly Step[]>();
  /** A class file has no line for a field, so the line of its first use stands in. */
  private readonly firstUses = new Map<object, number | undefined>();

  constructor(
    private readonly program: Program,
    private readonly int: boolean,
    private readonly findings: Findings,
  ) {}

  run(): CheckedPackage {
    const types = [...this.program.files.values()].flatMap(
      (file) =>
        this.findings.attempt(
          () => classSite(file),
          () => this.checkClass(file),
        ) ?? [],
    );
    for (const type of types) {
      for (const method of type.methods.values()) {
        const before = this.findings.count;
        this.findings.attempt(
          () => ({ ...memberSite(method), name: method.name }),
          () => this.checkDeclaration(method),
        );
        this.findings.attempt(
          () => memberSite(method),
          () => this.checkCode(method),
        );
        if (this.findings.count > before) this.steps.delete(method);
      }
    }
    for (const field of types.flatMap((type) => [...type.fields.values()])) {
      this.findings.attempt(
        () => memberSite(field, this.firstUses.get(field)),
        () => this.checkField(field),
      );
    }
    return { types, steps: this.steps };
  }

  private checkClass(file: ClassFile): Type {
    const type = this.program.type(file.name);
    if (allInterfaces(type).some(({ name }) => name === "java/rmi/Remote")) {
      throw new Refusal("remote objects (Java Card RMI) are not converted.", "Handle the APDUs in process().");
    }
    const grown = this.program.catalog.javaCard > LAST_WITH_FIXED_TOKENS && supertypes(type).find(hasGrown);
    if (grown) {
      const message = `${simpleName(grown.name)} gained methods after Java Card 3.0.5, so CAP format 2.1 cannot extend it.`;
      throw new Refusal(message, "Build for --java-card 3.0.5, which later cards run too.");
    }
    return type;
  }

  private checkType(type: string, what: string): void {
    if (this.passed.has(type)) return;
    if (type.startsWith("[[")) throw lacking("matrix");
    const element = type.startsWith("[") ? type.slice(1) : type;
    const feature = LACKING_TYPES[element];
    if (feature) throw lacking(feature);
    if (element === "I" && !this.int) throw needsInt(what);
    const className = classIn(element);
    if (className !== undefined) this.program.type(className);
    this.passed.add(type);
  }

  private checkField(field: Field): void {
    if (has(field, Access.VOLATILE)) throw lacking("threads");
    if (has(field, Access.TRANSIENT)) {
      const cure = "Use an array from JCSystem.makeTransientByteArray.";
      throw new Refusal("Java Card has no transient keyword: the field would be persistent.", cure);
    }
    // javac puts a constant's value wherever it is used, so an int constant asks nothing of the card.
    if (field.constant === undefined) this.checkType(field.descriptor, "the field");
    if (isInterface(field.owner) && field.constant === undefined) {
      throw new Refusal("an interface on a card holds only primitive constants.", "Move the field into a class.");
    }
  }

  private checkDeclaration(method: Method): void {
    if (has(method, Access.SYNCHRONIZED)) throw lacking("threads");
    if (has(method, Access.NATIVE)) throw new Refusal("an applet cannot have native methods.");
    if (has(method, Access.ABSTRACT) === (method.code !== undefined)) {
      throw new CodingError("a method must have code exactly when it is not abstract.");
    }
    if (isInterface(method.owner) && method.code && method.name !== STATIC_INITIALISER) {
      throw new Refusal("Java Card has no default, static or private methods in interfaces.", "Move it into a class.");
    }
    if (!hasSoundFlags(method)) throw new CodingError("a method has flags that no compiler gives it.");
    for (const type of method.signature.parameters) this.checkType(type, "a parameter");
    this.checkType(method.signature.result, "the result");
  }

  private checkCode(method: Method): void {
    const { code, owner } = method;
    if (!code || !owner.file) return;
    const members = this.members.get(owner) ?? new Map<number, Operation>();
    this.members.set(owner, members);
    const steps = decode(code, owner.file.pool, members);
    this.steps.set(method, steps);
    const at = (offset: number) => (): Site =>
      memberSite(method, steps.findLast((step) => step.offset <= offset)?.line);
    steps.forEach(({ operation, offset, line }) => {
      if (HARMLESS.has(operation.kind) || this.passed.has(operation)) return;
      this.findings.attempt(at(offset), () => {
        this.checkOperation(operation, method, line);
        this.passed.add(operation);
      });
    });
    for (const { className, handler } of code.ranges) {
      if (className !== undefined) this.findings.attempt(at(handler), () => this.program.type(className));
    }
    // A variable's scope starts behind its first store. Parameters have been checked, and no card runs an initialiser.
    for (const { start, name, type } of method.name === STATIC_INITIALISER ? [] : code.locals) {
      if (start > 0 && type !== "S" && type !== "B")
        this.findings.attempt(at(start - 1), () => this.checkType(type, `the variable ${name}`));
    }
  }

  private checkOperation(operation: Operation, from: Method, line: number | undefined): void {
    if (operation.kind === "unsupported") throw lacking(operation.feature);
    if ("type" in operation) this.checkType(operation.type, "the array");
    if (operation.kind === "new") {
      const name = operation.type.startsWith("L") ? classIn(operation.type) : undefined;
      if (name === undefined || has(this.program.type(name), Access.ABSTRACT | Access.INTERFACE)) {
        throw new Refusal(`${dotted(name ?? "an array")} cannot be made by new.`, STALE);
      }
    }
    if (!("member" in operation)) return;
    const { kind, member } = operation;
    const target = kind.startsWith("invoke") ? this.program.method(member) : this.program.field(member);
    if (target.owner === from.owner && !this.firstUses.has(target)) this.firstUses.set(target, line);
    const constructs = target.name === CONSTRUCTOR;
    const misused =
      has(target, Access.STATIC) !== kind.endsWith("static") ||
      target.name === STATIC_INITIALISER ||
      (constructs && kind !== "invokespecial") ||
      (kind === "invokevirtual" && isInterface(target.owner)) ||
      (kind === "invokeinterface" && !isInterface(this.program.type(member.owner))) ||
      (kind === "invokespecial" && has(target, Access.ABSTRACT)) ||
      (kind === "putstatic" && "constant" in target && target.constant !== undefined) ||
      (target.owner.imported !== undefined && !has(target, VISIBLE));
    if (misused) throw new Refusal(`${textOf(target)} is not what ${textOf(from)} was compiled against.`, STALE);

    // A declaration in this package has been refused already, and once is enough.
    if (target.owner.file && !("constant" in target && target.constant !== undefined)) return;
    const unchecked = member.signature.parameters
      .concat(member.signature.result)
      .filter((type) => !this.passed.has(type));
    for (const type of unchecked) this.checkType(type, textOf(target));
  }
}

/** Throws what no Java Card can run, among classes of any packages. */
export function checkSubset(
  classes: ReadonlyMap<string, Uint8Array>,
  catalog: ApiCatalog,
  sources: SourceFinder,
): void {
  const files = new Map([...classes].map(([name, bytes]) => [name, readClassFile(bytes, name)]));
  const findings = new Findings(sources);
  new SubsetCheck(new Program("", files, catalog), true, findings).run();
  findings.check();
}
