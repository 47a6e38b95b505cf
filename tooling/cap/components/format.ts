/** Numbers of the CAP file format: Java Card Virtual Machine Specification, chapter 6. */

export const CAP_MAGIC = 0xdecaffed;

/** Every card from 2.1.1 on loads this format. */
export const WRITTEN_FORMAT = { major: 2, minor: 1 } as const;

export const COMPONENT_TAGS = {
  Header: 1,
  Directory: 2,
  Applet: 3,
  Import: 4,
  ConstantPool: 5,
  Class: 6,
  Method: 7,
  StaticField: 8,
  RefLocation: 9,
  Export: 10,
  Descriptor: 11,
  Debug: 12,
  StaticResources: 13,
} as const;

export type ComponentName = keyof typeof COMPONENT_TAGS;

/** What a card is sent, in order. Descriptor and Debug serve only tools. */
export const LOAD_ORDER: readonly ComponentName[] = [
  "Header",
  "Directory",
  "Import",
  "Applet",
  "Class",
  "Method",
  "StaticField",
  "Export",
  "ConstantPool",
  "RefLocation",
  "StaticResources",
];

/** A tag and two bytes of length. */
export const COMPONENT_HEADER_SIZE = 3;

export const HeaderFlag = { INT: 0x01, EXPORT: 0x02, APPLET: 0x04, EXTENDED: 0x08 } as const;

export const MethodFlag = { EXTENDED: 0x80, ABSTRACT: 0x40 } as const;

export const EntryTag = {
  CLASS: 1,
  INSTANCE_FIELD: 2,
  VIRTUAL_METHOD: 3,
  SUPER_METHOD: 4,
  STATIC_FIELD: 5,
  STATIC_METHOD: 6,
} as const;

/** Marks a package token in a reference to another package, and the token of a package-visible method. */
export const HIGH_BIT = 0x80;

/** Marks a class reference into another package. */
export const EXTERNAL: number = HIGH_BIT << 8;

/** The flags in the first byte of an entry of the Class component. */
export const ClassFlag = { INTERFACE: 0x80, SHAREABLE: 0x40, REMOTE: 0x20, RESERVED: 0x10 } as const;

/** The low half of that byte counts the interfaces, and another byte the words of the instance fields. */
export const MAX_INTERFACES = 15;
export const MAX_FIELD_WORDS = 255;

export const MAX_ARRAY_LENGTH = 0x7fff;

/** A RefLocation entry is a distance. This value adds itself to the next. */
export const FAR = 255;

/** In the Descriptor component, marks a field's type as a primitive's code, and not an offset. */
export const PRIMITIVE_FIELD = 0x8000;

/** An offset or a class reference that names nothing in this package. */
export const NOWHERE = 0xffff;

export const HANDLER_SIZE = 8;
/** In the length of an exception handler: the card tries no later one. */
export const STOP_BIT = 0x8000;

/** Type codes in descriptors and static array initialisers. An array's code is its element's plus ARRAY. */
export const TypeCode = { REFERENCE: 6, ARRAY: 8 } as const;

/** The primitive types by their codes, from 1. */
export const PRIMITIVE_TYPES = "VZBSI";

export function primitiveCode(type: string): number {
  const index = PRIMITIVE_TYPES.indexOf(type);
  if (index < 0) throw new RangeError(`a card has no type ${type}`);
  return index + 1;
}

/** The bytes of one entry in the Descriptor component. */
export const DescriptorSize = { FIELD: 7, METHOD: 12 } as const;

/** Flags of classes and members in the Descriptor component, where they differ from a class file's. */
export const DescriptorFlag = {
  INTERFACE: 0x40,
  ABSTRACT_CLASS: 0x80,
  ABSTRACT_METHOD: 0x40,
  CONSTRUCTOR: 0x80,
} as const;
