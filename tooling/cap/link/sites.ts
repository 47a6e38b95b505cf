import type { ClassFile } from "../class/class-file.js";
import { STATIC_INITIALISER, simpleName } from "../class/descriptors.js";
import { type Field, type Method, type Type, textOf } from "./model.js";

/** Where in the user's code a refusal is reported. */
export interface Site {
  readonly file: ClassFile;
  readonly subject?: string | undefined;
  readonly line?: number | undefined;
  /** The name that is declared here. */
  readonly name?: string | undefined;
}

export function classSite(file: ClassFile): Site {
  return { file, subject: simpleName(file.name), name: simpleName(file.name).replace(/.*\$/, "") };
}

export function typeSite({ file, name }: Type): Site {
  if (!file) throw new RangeError(`${name} is imported`);
  return classSite(file);
}

export function memberSite(member: Field | Method, line?: number): Site {
  const { file } = typeSite(member.owner);
  const subject = member.name === STATIC_INITIALISER ? simpleName(file.name) : textOf(member);
  const start = "code" in member ? member.code?.lines.get(0) : undefined;
  return { file, subject, line: line ?? start, name: "signature" in member ? undefined : member.name };
}
