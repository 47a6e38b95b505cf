import { classIn, signatureOf } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import { OPCODES } from "../code/opcodes.js";
import type { Step } from "./decode.js";
import { fault } from "./fault.js";
import type { Frame } from "./frame.js";
import { type CardClass, type CardMember, isOwn } from "./model.js";
import type { Named } from "./operands.js";
import {
  ANY_OBJECT,
  HIGH,
  isObject,
  LOW,
  merged,
  NULL,
  RETURN_ADDRESS,
  SHORT,
  typesOf,
  UNBORN,
  type Value,
  valueText,
} from "./values.js";

/** What each instruction needs of a frame, and does to it (specification, 7.5). `owner` is the class that it is in. */
type Effect = (frame: Frame, step: Step, named: Named, owner: CardClass) => void;

export const THROWABLE = "Ljava/lang/Throwable;";

/** Takes and gives fixed types. The last of `takes` is on top. */
function plain(takes: readonly string[], gives = "V"): Effect {
  const downwards = takes.toReversed();
  return (frame) => {
    for (let index = 0; index < downwards.length; index++) frame.pop(downwards[index] ?? "");
    frame.push(gives);
  };
}

function expect(value: Value, fits: boolean, wanted: string): Value {
  return fits ? value : fault(`it needs ${wanted}, and finds ${valueText(value)}`);
}

/** A variable's slot, or the two counts of `dup_x` and `swap_x`. */
function operandOf({ operands }: Step): number {
  return operands[0] ?? 0;
}

function checkNumber(frame: Frame, slot: number, type: string): void {
  const value = frame.local(slot);
  expect(value, value === type && (type === SHORT || frame.local(slot + 1) === LOW), type === SHORT ? "short" : "int");
}

/** The array's possible types, each of which must pass the test. */
function popArray(frame: Frame, test: RegExp): string[] {
  const array = frame.pop(ANY_OBJECT);
  const types = typesOf(array);
  const fits = types.every((type) => test.test(type));
  expect(array, fits, "an array of its own kind");
  return types;
}

function arrayAccess(letter: string, element: string, arrays: RegExp): [string, Effect][] {
  const load: Effect = (frame) => {
    frame.pop(SHORT);
    const elements = popArray(frame, arrays).map((type) => type.slice(1));
    frame.push(letter === "a" ? elements.reduce(merged, NULL) : element);
  };
  const store: Effect = (frame) => {
    frame.pop(element);
    frame.pop(SHORT);
    popArray(frame, arrays);
  };
  return [
    [`${letter}aload`, load],
    [`${letter}astore`, store],
  ];
}

function numberAccess(letter: string, type: string): [string, Effect][] {
  const load: Effect = (frame, step) => {
    checkNumber(frame, operandOf(step), type);
    frame.push(type);
  };
  const store: Effect = (frame, step) => {
    frame.pop(type);
    if (type === HIGH) frame.store(operandOf(step) + 1, SHORT);
    frame.store(operandOf(step), type);
    if (type === HIGH) frame.locals[operandOf(step) + 1] = LOW;
  };
  return [
    [`${letter}load`, load],
    [`${letter}store`, store],
    [`${letter}inc`, (frame, step) => checkNumber(frame, operandOf(step), type)],
  ];
}

function duplicate(frame: Frame, count: number, depth: number): void {
  const top = frame.popWords(count);
  const beneath = frame.popWords(Math.max(0, depth - count));
  for (const value of [...top, ...beneath, ...top]) frame.pushWord(value);
}

/** Another package's protected member is open only on objects of the class that uses it. */
function receiverType(type: string, member: CardMember, owner: CardClass): string {
  return has(member, Access.PROTECTED) && !isOwn(member.owner) ? `L${owner.name};` : type;
}

const field: Effect = (frame, { name }, { type, member }, owner) => {
  if (!member) return;
  const writes = name.startsWith("put");
  if (writes) frame.pop(member.descriptor);
  if (!has(member, Access.STATIC)) {
    const receiver = name.endsWith("_this") ? frame.local(0) : frame.popWord();
    // javac sets an inner class's link to its outer object before it calls the superclass's constructor.
    if (!(writes && member.owner === owner && receiver === UNBORN + type))
      frame.need(receiver, receiverType(type, member, owner));
  }
  if (!writes) frame.push(member.descriptor);
};

function construct(frame: Frame, method: CardMember, owner: CardClass): void {
  const object = frame.popWord();
  expect(object, object.startsWith(UNBORN), "a new object");
  const type = object.slice(object.indexOf("L"));
  const isThis = object === UNBORN + type;
  if (classIn(type) !== method.owner.name && !(isThis && method.owner === owner.supers[0]))
    fault(`it calls the constructor of another class, ${method.owner.name}`);
  if (isThis) frame.mustConstruct = false;
  else frame.need(type, receiverType(type, method, owner));
  frame.replace(object, type);
}

const call: Effect = (frame, _step, { type, member }, owner) => {
  if (!member) return;
  const { parameters, result } = signatureOf(member.descriptor);
  for (let index = parameters.length - 1; index >= 0; index--) frame.pop(parameters[index] ?? "");
  if (member.constructs) construct(frame, member, owner);
  else if (!has(member, Access.STATIC)) frame.pop(receiverType(type, member, owner));
  frame.push(result);
};

const leave: Effect = (frame, _step, { type }) => {
  if (type !== "V") frame.pop(type);
  if (frame.mustConstruct) fault("a constructor returns without having called another");
};

const SPECIAL: Readonly<Record<string, Effect>> = {
  ...Object.fromEntries([
    ...numberAccess("s", SHORT),
    ...numberAccess("i", HIGH),
    ...arrayAccess("a", ANY_OBJECT, /^\[L/),
    ...arrayAccess("b", SHORT, /^\[[BZ]/),
    ...arrayAccess("s", SHORT, /^\[S/),
    ...arrayAccess("i", HIGH, /^\[I/),
  ]),
  aload(frame, step) {
    const value = frame.local(operandOf(step));
    frame.pushWord(expect(value, isObject(value) || value.startsWith(UNBORN), "a reference"));
  },
  astore(frame, step) {
    const value = frame.popWord();
    const fits = isObject(value) || value.startsWith(UNBORN) || value.startsWith(RETURN_ADDRESS);
    frame.store(operandOf(step), expect(value, fits, "a reference"));
  },
  pop: (frame) => frame.popWords(1),
  pop2: (frame) => frame.popWords(2),
  dup: (frame) => duplicate(frame, 1, 0),
  dup2: (frame) => duplicate(frame, 2, 0),
  dup_x: (frame, step) => duplicate(frame, operandOf(step) >> 4, operandOf(step) & 0x0f),
  swap_x(frame, step) {
    const top = frame.popWords(operandOf(step) >> 4);
    for (const value of [...top, ...frame.popWords(operandOf(step) & 0x0f)]) frame.pushWord(value);
  },
  new(frame, { offset }, { type }) {
    const object = UNBORN + offset + type;
    if (frame.stack.includes(object) || frame.locals.includes(object))
      fault("the object that it made before is not yet constructed");
    frame.pushWord(object);
  },
  arraylength(frame) {
    popArray(frame, /^\[/);
    frame.push(SHORT);
  },
};

function converting(takes: string): Effect {
  return (frame, _step, { type }) => {
    frame.pop(takes);
    frame.push(type);
  };
}

/** The first pattern that an instruction's name matches. */
const FAMILIES: readonly (readonly [RegExp, Effect])[] = [
  [/^(get|put)/, field],
  [/^invoke/, call],
  [/return$/, leave],
  [/newarray/, converting(SHORT)],
  [/checkcast/, converting(ANY_OBJECT)],
  [/instanceof/, plain([ANY_OBJECT], SHORT)],
  [/athrow/, plain([THROWABLE])],
  [/aconst_null/, plain([], NULL)],
  [/^sconst|spush/, plain([], SHORT)],
  [/^iconst|ipush/, plain([], HIGH)],
  [/^if_acmp/, plain([ANY_OBJECT, ANY_OBJECT])],
  [/^if_scmp/, plain([SHORT, SHORT])],
  [/^if.*null/, plain([ANY_OBJECT])],
  [/^if|^s.*switch/, plain([SHORT])],
  [/switch/, plain([HIGH])],
  [/sneg|s2b/, plain([SHORT], SHORT)],
  [/s2i/, plain([SHORT], HIGH)],
  [/ineg/, plain([HIGH], HIGH)],
  [/i2/, plain([HIGH], SHORT)],
  [/icmp/, plain([HIGH, HIGH], SHORT)],
  [/^s/, plain([SHORT, SHORT], SHORT)],
  [/^i/, plain([HIGH, HIGH], HIGH)],
];

/** By a step's name. `nop` and the plain jumps have none. */
export const EFFECTS: ReadonlyMap<string, Effect | undefined> = new Map(
  OPCODES.map(({ name }) => [name, SPECIAL[name] ?? FAMILIES.find(([names]) => names.test(name))?.[1]]),
);
