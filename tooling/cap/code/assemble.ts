import { ByteWriter } from "../byte-writer.js";
import { toByte } from "../class/arithmetic.js";
import { MethodFlag } from "../components/format.js";
import { argumentWords, type Type } from "../link/model.js";
import { Refusal } from "../link/refusal.js";
import { effectsOf, findDepths } from "./effects.js";
import type { Encoded, Encoder } from "./encode.js";
import type { Block, Body, Guard, Origin } from "./ir.js";
import { opcodeOf } from "./opcodes.js";
import { type Switch, switchOf, writeSwitch } from "./switches.js";

const MAX_METHOD_BYTES = 0x7fff;
const MAX_WORDS = 0xff;
const MAX_NIBBLE = 0x0f;

/** In bytes, with the opcode. */
const SHORT_JUMP = 2;
const WIDE_JUMP = 3;

const GOTO = opcodeOf("goto");
/** The wide jumps have the same order as the short ones. */
const TO_WIDE = opcodeOf("goto_w") - GOTO;
/** Each test has an even opcode, and its opposite the next. */
const TO_OPPOSITE = 1;

/** Offsets count from the method's first instruction. */
export interface Handler {
  readonly start: number;
  readonly end: number;
  readonly target: number;
  readonly type: Type | undefined;
}

export interface AssembledMethod {
  readonly header: readonly number[];
  readonly code: readonly number[];
  readonly handlers: readonly Handler[];
  /** Where constant pool indexes of one byte lie in the code, and those of two. */
  readonly narrowIndexes: readonly number[];
  readonly wideIndexes: readonly number[];
  readonly origins: readonly { readonly offset: number; readonly origin: Origin }[];
}

interface Jump {
  readonly opcode: number;
  readonly target: Block;
  size: number;
}

interface Piece {
  readonly block: Block;
  readonly code: readonly Encoded[];
  readonly length: number;
  readonly jumps: readonly Jump[];
  readonly choice: Switch | undefined;
  end: number;
}

export function methodHeader(flags: number, maxStack: number, parameters: number, locals: number): number[] {
  if (Math.max(maxStack, parameters + locals) > MAX_WORDS) {
    throw new Refusal("the method needs over 255 words of variables or of stack.", "Split it.");
  }
  if (Math.max(maxStack, parameters, locals) <= MAX_NIBBLE) return [flags | maxStack, (parameters << 4) | locals];
  return [flags | MethodFlag.EXTENDED, maxStack, parameters, locals];
}

/** The variables must have their slots, `words` in all. */
export function assemble(body: Body, words: number, encoder: Encoder): AssembledMethod {
  const { blocks } = body;
  const parameters = argumentWords(body.method);
  const header = methodHeader(0, findDepths(body), parameters, words - parameters);
  const pieces = blocks.map((block, index) => pieceOf(block, blocks[index + 1], encoder));
  const length = place(pieces);
  if (length > MAX_METHOD_BYTES) throw new Refusal(`the method has ${length} bytes of code, over 32,767.`, "Split it.");
  const out = new ByteWriter();
  const narrowIndexes: number[] = [];
  const wideIndexes: number[] = [];
  const origins: { offset: number; origin: Origin }[] = [];
  const writeCode = ({ bytes, indexAt, indexBytes }: Encoded, origin: Origin | undefined): void => {
    if (origin) origins.push({ offset: out.length, origin });
    if (indexBytes > 0) (indexBytes === 1 ? narrowIndexes : wideIndexes).push(out.length + indexAt);
    out.bytes(bytes);
  };
  const writeJump = ({ opcode, target, size }: Jump): void => {
    const distance = target.place - out.length;
    if (size === SHORT_JUMP) out.u1(opcode).s1(distance);
    else out.u1(opcode + TO_WIDE).s2(distance);
  };
  pieces.forEach(({ block, code, jumps, choice }) => {
    code.forEach((encoded, index) => {
      writeCode(encoded, block.code[index]?.origin);
    });
    jumps.forEach(writeJump);
    if (choice) writeSwitch(out, choice);
  });
  const handlers = handlersOf(pieces.filter(({ block }) => block.guards.length > 0));
  return { header, code: out.values, handlers, narrowIndexes, wideIndexes, origins };
}

function pieceOf(block: Block, following: Block | undefined, encoder: Encoder): Piece {
  const { last, next } = block;
  const branch = last?.role === "branch" ? last : undefined;
  let length = 0;
  const code = (branch ? block.code.slice(0, -1) : block.code).map((instruction) => {
    const encoded = encoder.encode(instruction);
    length += encoded.bytes.length;
    return encoded;
  });
  const choice = branch?.keys && switchOf(branch, next);
  const jumps = choice ? [] : jumpsOf(branch && opcodeOf(branch.op), next[0], next[1], following);
  return { block, code, length: length + (choice?.size ?? 0), jumps, choice, end: 0 };
}

function jumpsOf(
  test: number | undefined,
  first: Block | undefined,
  second: Block | undefined,
  following: Block | undefined,
): Jump[] {
  if (!first) return [];
  if (test === undefined || !second)
    return first === following ? [] : [{ opcode: GOTO, target: first, size: SHORT_JUMP }];
  if (first === following) return [{ opcode: test ^ TO_OPPOSITE, target: second, size: SHORT_JUMP }];
  return [{ opcode: test, target: first, size: SHORT_JUMP }].concat(jumpsOf(undefined, second, undefined, following));
}

/** Gives each block its offset. Jumps start short and only grow, so this ends. Returns the code's length. */
function place(pieces: readonly Piece[]): number {
  let offset = 0;
  let grown = true;
  const measure = ({ size }: Jump): void => {
    offset += size;
  };
  const widen = (jump: Jump): void => {
    const distance = jump.target.place - offset;
    offset += jump.size;
    if (jump.size === WIDE_JUMP || toByte(distance) === distance) return;
    jump.size = WIDE_JUMP;
    grown = true;
  };
  while (grown) {
    grown = false;
    offset = 0;
    pieces.forEach((piece) => {
      piece.block.place = offset;
      offset += piece.length;
      piece.jumps.forEach(measure);
      piece.end = offset;
    });
    if (toByte(offset) === offset) break;
    pieces.forEach(({ block, length, jumps }) => {
      offset = block.place + length;
      jumps.forEach(widen);
    });
  }
  return offset;
}

/** One entry for each unbroken run of code under a handler, unless nothing in the run can throw. */
function handlersOf(pieces: readonly Piece[]): Handler[] {
  const runs: { guard: Guard; start: number; end: number; throws: boolean }[] = [];
  for (const { block, end } of pieces) {
    const targets = block.guards.map(({ handler }) => handler.place);
    // A card tries handlers in the order of their code, which for javac's output is also the JVM's order.
    if (targets.some((target, index) => target < (targets[index - 1] ?? 0))) {
      throw new Refusal("an inner exception handler lies behind an outer one.", "Compile it with javac.");
    }
    const throws = block.code.some((instruction) => effectsOf(instruction) !== 0);
    for (const guard of block.guards) {
      const open = runs.findLast((run) => run.guard === guard && run.end === block.place);
      if (open) Object.assign(open, { end, throws: open.throws || throws });
      else runs.push({ guard, start: block.place, end, throws });
    }
  }
  return runs
    .filter(({ throws }) => throws)
    .map(({ guard, start, end }) => ({ start, end, target: guard.handler.place, type: guard.type }))
    .sort((a, b) => a.target - b.target);
}
