import { ByteWriter } from "../../cap/byte-writer.js";
import { readCap } from "../../cap/cap-file.js";
import type { MemberPlan, PoolBuilder } from "../../cap/class/class-writer.js";
import { PoolTag } from "../../cap/class/constant-pool.js";
import { dataClass } from "../../cap/class/data-class.js";
import { Access } from "../../cap/class/flags.js";
import { concat, lv } from "../../codec/bytes.js";
import { InputError } from "../../errors/errors.js";
import type { Slot } from "../../script/script.js";
import { shiftSlots } from "../../script/slots.js";
import type { CardProgram } from "../../system/programs.js";
import { MAX_NUMBER } from "../image/format.js";
import type { ImageBlock } from "../image/image.js";
import { convertProgram, JAVA_PACKAGE } from "./programs.js";

const HOLDER = `${JAVA_PACKAGE}/EmbeddedImage`;
const LOADER = `${JAVA_PACKAGE}/Loader`;
const Jvm = { ALOAD_0: 0x2a, RETURN: 0xb1, GETSTATIC: 0xb2, INVOKEVIRTUAL: 0xb6 } as const;

/** The CAP file's StaticField component states its size in two bytes. */
const MAX_EMBEDDED = 52_000;

/** Whole blocks, each after its length, in as few arrays as hold them. */
function partsOf(blocks: readonly ImageBlock[]): ImageBlock[] {
  const parts: ImageBlock[] = [];
  for (const { data, slots } of blocks) {
    const last = parts.at(-1);
    const part = last && last.data.length + 1 + data.length <= MAX_NUMBER ? parts.pop() : undefined;
    const before = part?.data ?? new Uint8Array();
    parts.push({
      data: concat(before, lv(data)),
      slots: [...(part?.slots ?? []), ...shiftSlots(slots, before.length + 1)],
    });
  }
  return parts;
}

/** `static void feed(Loader loader) { loader.loadEmbedded(PART0); ... }` */
function feedMethod(pool: PoolBuilder, fields: readonly string[]): MemberPlan {
  const code = new ByteWriter();
  for (const field of fields) {
    code
      .u1(Jvm.ALOAD_0)
      .u1(Jvm.GETSTATIC)
      .u2(pool.member(PoolTag.FIELD, HOLDER, field, "[B"));
    code.u1(Jvm.INVOKEVIRTUAL).u2(pool.member(PoolTag.METHOD, LOADER, "loadEmbedded", "([B)V"));
  }
  const bytes = code.u1(Jvm.RETURN).toBytes();
  return {
    flags: Access.STATIC,
    name: "feed",
    descriptor: `(L${LOADER};)V`,
    code: { maxStack: 2, maxLocals: 1, bytes },
  };
}

/**
 * The applet with blocks inside it, which it loads when it is installed. This replaces the class EmbeddedImage among
 * the shipped class files and converts them again, so it needs no compiler.
 */
export function embed(
  shipped: CardProgram,
  blocks: readonly ImageBlock[],
): { program: CardProgram; loadFileSlots: Slot[] } {
  const parts = partsOf(blocks);
  const size = parts.reduce((sum, { data }) => sum + data.length, 0);
  if (size > MAX_EMBEDDED) {
    const [has, limit] = [size, MAX_EMBEDDED].map((bytes) => bytes.toLocaleString("en"));
    throw new InputError({
      message: `the tree packs into ${has} bytes, and a CAP file has room for ${limit} beside the applet.`,
      cure: "Build without --embed, and run perso.apdu after installing.",
    });
  }
  const arrays = Object.fromEntries(parts.map(({ data }, index) => [`PART${index}`, data]));
  const holder = dataClass(HOLDER, arrays, (pool) => [feedMethod(pool, Object.keys(arrays))]);
  const program = convertProgram("uicc", new Map(shipped.classes).set(HOLDER, holder));
  const loadFile = Buffer.from(readCap(program.cap).loadFile);
  const loadFileSlots = parts.flatMap(({ data, slots }) => {
    const offset = loadFile.indexOf(data);
    if (offset < 0) throw new Error("the converter did not keep an embedded array as it was");
    return shiftSlots(slots, offset);
  });
  return { program, loadFileSlots };
}
