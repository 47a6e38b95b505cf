/** The Java Card virtual machine's instructions, as its specification's chapter 8 numbers them. */

/**
 * What follows an opcode: a signed number of 1, 2 or 4 bytes (b, s, i), an unsigned byte (u), a constant pool index of
 * 1 or 2 bytes (p, P), or a jump of 1 or 2 bytes (j, J). A switch has a layout of its own.
 */
type Row = readonly [names: string, operands: string];

const TESTS =
  "ifeq ifne iflt ifge ifgt ifle ifnull ifnonnull if_acmpeq if_acmpne if_scmpeq if_scmpne if_scmplt if_scmpge if_scmpgt if_scmple goto";
const ARITHMETIC = "add sub mul div rem neg shl shr ushr and or xor";

/** Each name with each prefix or suffix: `each("a s", "load")` is `aload sload`. */
function each(...parts: string[]): string {
  return parts
    .map((part) => part.split(" "))
    .reduce((names, endings) => names.flatMap((name) => endings.map((ending) => name + ending)))
    .join(" ");
}

const TYPED = "_a _b _s _i";

const ROWS: readonly Row[] = [
  [`nop aconst_null ${each("sconst_ iconst_", "m1 0 1 2 3 4 5")}`, ""],
  ["bspush", "b"],
  ["sspush", "s"],
  ["bipush", "b"],
  ["sipush", "s"],
  ["iipush", "i"],
  ["aload sload iload", "u"],
  [`${each("aload_ sload_ iload_", "0 1 2 3")} aaload baload saload iaload`, ""],
  ["astore sstore istore", "u"],
  [`${each("astore_ sstore_ istore_", "0 1 2 3")} aastore bastore sastore iastore pop pop2 dup dup2`, ""],
  ["dup_x swap_x", "u"],
  [ARITHMETIC.replace(/\w+/g, "s$& i$&"), ""],
  ["sinc iinc", "ub"],
  ["s2b s2i i2b i2s icmp", ""],
  [TESTS, "j"],
  ["jsr", "J"],
  ["ret", "u"],
  ["stableswitch itableswitch slookupswitch ilookupswitch areturn sreturn ireturn return", ""],
  [each("getstatic putstatic", TYPED), "P"],
  [each("getfield putfield", TYPED), "p"],
  ["invokevirtual invokespecial invokestatic", "P"],
  ["invokeinterface", "uPu"],
  ["new", "P"],
  ["newarray", "u"],
  ["anewarray", "P"],
  ["arraylength athrow", ""],
  ["checkcast instanceof", "uP"],
  ["sinc_w iinc_w", "us"],
  [each(TESTS, "_w"), "J"],
  [each("getfield", TYPED, "_w"), "P"],
  [each("getfield", TYPED, "_this"), "p"],
  [each("putfield", TYPED, "_w"), "P"],
  [each("putfield", TYPED, "_this"), "p"],
];

export const OPCODES: readonly { readonly name: string; readonly operands: string }[] = ROWS.flatMap(
  ([names, operands]) => names.split(" ").map((name) => ({ name, operands })),
);

const BY_NAME = new Map(OPCODES.map(({ name }, opcode) => [name, opcode]));

export function opcodeOf(name: string): number {
  const opcode = BY_NAME.get(name);
  if (opcode === undefined) throw new RangeError(`there is no instruction ${name}`);
  return opcode;
}

/** The `atype` of `newarray`, `checkcast` and `instanceof`. */
export const ARRAY_TYPES: Readonly<Record<string, number>> = { "[Z": 10, "[B": 11, "[S": 12, "[I": 13 };
export const CLASS_TYPE = 0;
export const REFERENCE_ARRAY_TYPE = 14;

/** The descriptor of the array of primitives that has this `atype`. */
export function primitiveArrayOf(code: number): string | undefined {
  return Object.keys(ARRAY_TYPES).find((type) => ARRAY_TYPES[type] === code);
}
