/** What a layout may hold. A whole operator's card takes 100 KB, 5,000 values and 7 levels. */
export const LayoutLimit = {
  BYTES: 8 * 1024 * 1024,
  NESTING: 32,
  /** Counted with every alias expanded. */
  VALUES: 300_000,
  /** The characters of all values, with every alias expanded. */
  CHARACTERS: 32 * 1024 * 1024,
  /** Of all EFs together. */
  CONTENT_BYTES: 16 * 1024 * 1024,
  /** Reported in one run. */
  ERRORS: 1000,
  IMAGE_BYTES: 4 * 1024 * 1024,
  DUMP_BYTES: 32 * 1024 * 1024,
} as const;

/** The bytes of an FCP's tag A5, 8C or AB, so that the whole of it fits one response. */
export const MAX_FCP_PART = 127;

/** The files on a path in a dump or a profile. A layout that is written from it then keeps within `NESTING`. */
export const MAX_PATH_LENGTH = 16;
