import { CodingError } from "../../errors/errors.js";
import type { Operation } from "../class/operation.js";
import type { Method } from "../link/model.js";

/** The types that a JVM instruction takes from the stack, deepest first, and the one that it pushes. */
export interface StepTypes {
  readonly takes: readonly string[];
  readonly gives: string | undefined;
}

/** Beside descriptors: a number whose width is not declared, any reference, and anything. */
const NUMBER = "N";
export const REFERENCE = "L;";
export const ANY = "";

function types(takes: readonly string[], gives?: string): StepTypes {
  return { takes, gives };
}

const NOTHING = types([]);
const GIVES_NUMBER = types([], NUMBER);
const GIVES_REFERENCE = types([], REFERENCE);
const TAKES_NUMBER = types([NUMBER]);
const TAKES_REFERENCE = types([REFERENCE]);
const TAKES_NUMBERS = types([NUMBER, NUMBER]);
const TAKES_REFERENCES = types([REFERENCE, REFERENCE]);
const UNARY = types([NUMBER], NUMBER);
const CHECK = types([REFERENCE], REFERENCE);

const BY_KIND = new Map<Operation["kind"], StepTypes>([
  ["constant", GIVES_NUMBER],
  ["null", GIVES_REFERENCE],
  ["new", GIVES_REFERENCE],
  ["binary", types([NUMBER, NUMBER], NUMBER)],
  ["negate", UNARY],
  ["toByte", UNARY],
  ["toShort", UNARY],
  ["swap", types([ANY, ANY])],
  ["switch", TAKES_NUMBER],
  ["newarray", types([NUMBER], REFERENCE)],
  ["checkcast", CHECK],
  ["nullCheck", CHECK],
  ["instanceof", types([REFERENCE], "Z")],
  ["length", types([REFERENCE], "S")],
  ["throw", TAKES_REFERENCE],
]);

export function mixedUp(): CodingError {
  return new CodingError("a method's code mixes up its values.");
}

export function typesOf(operation: Operation, method: Method): StepTypes {
  const { kind } = operation;
  if (kind === "load") return operation.reference ? GIVES_REFERENCE : GIVES_NUMBER;
  return BY_KIND.get(kind) ?? varyingTypes(operation, method);
}

function varyingTypes(operation: Operation, method: Method): StepTypes {
  switch (operation.kind) {
    case "store":
      return operation.reference ? TAKES_REFERENCE : TAKES_NUMBER;
    case "if":
      if (operation.operands === 1) return operation.reference ? TAKES_REFERENCE : TAKES_NUMBER;
      return operation.reference ? TAKES_REFERENCES : TAKES_NUMBERS;
    case "getfield":
      return types(TAKES_REFERENCE.takes, operation.member.descriptor);
    case "invokestatic":
    case "invokevirtual":
    case "invokespecial":
    case "invokeinterface": {
      const { parameters, result } = operation.member.signature;
      const takes = operation.kind === "invokestatic" ? parameters : TAKES_REFERENCE.takes.concat(parameters);
      return types(takes, result === "V" ? undefined : result);
    }
    case "arrayLoad":
      return types([REFERENCE, NUMBER], operation.element);
    case "arrayStore":
      return types([REFERENCE, NUMBER, operation.element]);
    case "putfield":
      return types([REFERENCE, operation.member.descriptor]);
    case "return":
      if ((operation.operands === 0) !== (method.signature.result === "V")) throw mixedUp();
      return operation.operands === 0 ? NOTHING : types([method.signature.result]);
    case "pop":
      return types(Array(operation.count).fill(ANY));
    case "dup":
      return types(Array(operation.depth).fill(ANY));
    case "getstatic":
      return types([], operation.member.descriptor);
    case "putstatic":
      return types([operation.member.descriptor]);
    default:
      return NOTHING;
  }
}
