import { CodingError } from "../../errors/errors.js";
import { ByteReader, parsing } from "../byte-reader.js";
import { ConstantPool, PoolTag } from "./constant-pool.js";
import { checkClassName, checkType, type Signature, signatureOf } from "./descriptors.js";

export const CLASS_MAGIC = 0xcafebabe;
const OLDEST_MAJOR = 45;
const NEWEST_JDK = 25;
/** JDK n writes the major version 44 + n. */
const MAJOR_OF_JDK_0 = 44;

export interface ExceptionRange {
  readonly start: number;
  readonly end: number;
  readonly handler: number;
  /** Absent for `finally`. */
  readonly className: string | undefined;
}

export interface LocalName {
  readonly start: number;
  readonly name: string;
  readonly type: string;
}

export interface Code {
  readonly maxLocals: number;
  readonly bytes: Uint8Array;
  readonly ranges: readonly ExceptionRange[];
  /** Source lines by the offset at which each starts. */
  readonly lines: ReadonlyMap<number, number>;
  /** Empty unless javac ran with -g. */
  readonly locals: readonly LocalName[];
}

export interface FieldInfo {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly constant: number | undefined;
}

export interface MethodInfo {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly signature: Signature;
  readonly code: Code | undefined;
  readonly throws: readonly string[];
}

export interface ClassFile {
  readonly flags: number;
  readonly name: string;
  readonly superName: string | undefined;
  readonly interfaces: readonly string[];
  readonly fields: readonly FieldInfo[];
  readonly methods: readonly MethodInfo[];
  readonly sourceFile: string | undefined;
  readonly pool: ConstantPool;
}

/** Reads what a converter needs of a class file (JVM specification, chapter 4). */
export function readClassFile(bytes: Uint8Array, file: string): ClassFile {
  return parsing(file, "class file", "Compile it again.", () => readClass(bytes));
}

function readClass(bytes: Uint8Array): ClassFile {
  const reader = new ByteReader(bytes);
  if (reader.u4() !== CLASS_MAGIC) throw new CodingError("it does not start with CAFEBABE.");
  reader.u2();
  const major = reader.u2();
  if (major < OLDEST_MAJOR || major > MAJOR_OF_JDK_0 + NEWEST_JDK) {
    const message = `its version is ${major}, and those of JDK 1.1 to ${NEWEST_JDK} are known.`;
    throw new CodingError(message, "Compile it with -source 8 -target 8.");
  }
  const pool = new ConstantPool(bytes, reader);
  const className = (index: number): string => checkClassName(pool.className(index));
  const flags = reader.u2();
  const name = className(reader.u2());
  const superIndex = reader.u2();
  const interfaces = reader.list(reader.u2(), () => className(reader.u2()));
  const fields = reader.list(reader.u2(), () => readField(reader, pool));
  const methods = reader.list(reader.u2(), () => readMethod(reader, pool));
  let sourceFile: string | undefined;
  readAttributes(reader, pool, (attribute, body) => {
    if (attribute === "SourceFile") sourceFile = pool.text(body.u2());
  });
  reader.end();
  const superName = superIndex === 0 ? undefined : className(superIndex);
  return { flags, name, superName, interfaces, fields, methods, sourceFile, pool };
}

function readAttributes(reader: ByteReader, pool: ConstantPool, read: (name: string, body: ByteReader) => void): void {
  for (let count = reader.u2(); count > 0; count--) {
    const name = pool.text(reader.u2());
    read(name, new ByteReader(reader.bytes(reader.u4()), "an attribute"));
  }
}

function readField(reader: ByteReader, pool: ConstantPool): FieldInfo {
  const flags = reader.u2();
  const name = pool.text(reader.u2());
  const descriptor = checkType(pool.text(reader.u2()));
  let constant: number | undefined;
  readAttributes(reader, pool, (attribute, body) => {
    if (attribute !== "ConstantValue") return;
    const index = body.u2();
    if (pool.tag(index) === PoolTag.INTEGER || "ZBSI".includes(descriptor)) constant = pool.integer(index);
  });
  return { flags, name, descriptor, constant };
}

function readMethod(reader: ByteReader, pool: ConstantPool): MethodInfo {
  const flags = reader.u2();
  const name = pool.text(reader.u2());
  const descriptor = pool.text(reader.u2());
  let code: Code | undefined;
  let throws: string[] = [];
  readAttributes(reader, pool, (attribute, body) => {
    if (attribute === "Code") code = readCode(body, pool);
    if (attribute === "Exceptions") throws = body.list(body.u2(), () => pool.className(body.u2()));
  });
  return { flags, name, descriptor, signature: signatureOf(descriptor), code, throws };
}

function readCode(reader: ByteReader, pool: ConstantPool): Code {
  reader.u2();
  const maxLocals = reader.u2();
  const bytes = reader.bytes(reader.u4());
  const ranges = reader.list(reader.u2(), () => {
    const [start, end, handler, type] = [reader.u2(), reader.u2(), reader.u2(), reader.u2()];
    return { start, end, handler, className: type === 0 ? undefined : checkClassName(pool.className(type)) };
  });
  const lines = new Map<number, number>();
  const locals: LocalName[] = [];
  readAttributes(reader, pool, (attribute, body) => {
    if (attribute === "LineNumberTable") body.list(body.u2(), () => lines.set(body.u2(), body.u2()));
    if (attribute === "LocalVariableTable") body.list(body.u2(), () => locals.push(readLocal(body, pool)));
  });
  reader.end();
  return { maxLocals, bytes, ranges, lines, locals };
}

function readLocal(reader: ByteReader, pool: ConstantPool): LocalName {
  const start = reader.u2();
  reader.u2();
  const local = { start, name: pool.text(reader.u2()), type: pool.text(reader.u2()) };
  reader.u2();
  return local;
}
