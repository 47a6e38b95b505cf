/** Access flags as class files and export files code them. The last two exist only in export files. */
export const Access = {
  PUBLIC: 0x0001,
  PRIVATE: 0x0002,
  PROTECTED: 0x0004,
  STATIC: 0x0008,
  FINAL: 0x0010,
  SYNCHRONIZED: 0x0020,
  VOLATILE: 0x0040,
  TRANSIENT: 0x0080,
  NATIVE: 0x0100,
  INTERFACE: 0x0200,
  ABSTRACT: 0x0400,
  ANNOTATION: 0x2000,
  SHAREABLE: 0x0800,
  REMOTE: 0x1000,
} as const;

/** Other packages can see what has one of these. */
export const VISIBLE: number = Access.PUBLIC | Access.PROTECTED;

export function has(item: { readonly flags: number }, anyOf: number): boolean {
  return (item.flags & anyOf) !== 0;
}
