import { KEY_FILES, type KeyFile } from "../catalog/key-files.js";
import { UsageError } from "../errors/errors.js";
import { DIALECT_NAMES, type DialectName } from "./dialect-names.js";

/** A card family: what it needs or lacks in TS 102 222, and where it keeps its keys. A dialect file has the same keys. */
export interface Dialect {
  readonly name: string;
  /** CREATE FILE makes an ADF. */
  readonly adf: boolean;
  /** CREATE FILE makes a BER-TLV file. */
  readonly berTlv: boolean;
  /** CREATE FILE makes a file that shares another's storage, given that file's path in tag C7. */
  readonly links: boolean;
  /** CREATE FILE takes a filling pattern in tag A5/C1. */
  readonly fillPatterns: boolean;
  readonly resize: boolean;
  /** Tag 82 of a record file ends with the number of records, as it does in an FCP. */
  readonly recordCountInDescriptor: boolean;
  /** A DF is created with its total size (81) and its PIN status template (C6). */
  readonly dfSizeAndPins: boolean;
  /** The tags of a file's `proprietary` data that the card takes, in hex. Others are left out, with a warning. */
  readonly proprietaryTags: readonly string[];
  /** Vendor TLVs that every new EF or DF gets in tag A5 unless it has the same tag, in hex. */
  readonly efProprietary: string;
  readonly dfProprietary: string;
  /**
   * A rule that each of these cards has, with read always and all else by ADM: an EF_ARR's identifier and a record, in
   * hex. With no dump of the card, an EF_ARR of our own goes under it. One is for the MF's tree and one for an ADF's.
   */
  readonly mfArrRule: string;
  readonly adfArrRule: string;
  /** The ADM key that administers these cards, by its name in a layout. It also opens what their rules keep for adm1. */
  readonly adm?: string;
  /** In hex. Only their historical bytes are compared. */
  readonly atrs?: readonly string[];
  /** Where K and OPc lie. An application authenticates from the first of its own, or else from those of the MF. */
  readonly keyFiles?: readonly KeyFile[];
}

/** TS 102 222 as it is written. */
export const GENERIC: Dialect = {
  name: "generic",
  adf: true,
  berTlv: true,
  links: false,
  fillPatterns: true,
  resize: true,
  recordCountInDescriptor: false,
  dfSizeAndPins: true,
  proprietaryTags: ["C0"],
  efProprietary: "",
  dfProprietary: "",
  mfArrRule: "",
  adfArrRule: "",
  adm: "adm1",
  atrs: [],
  keyFiles: [],
};

/**
 * It follows the commands that pySim's tests send to a sysmoISIM-SJA5, and the rules in a dump of an SJA2. An ability
 * that neither shows is taken to be lacking.
 */
const SYSMOISIM: Dialect = {
  ...GENERIC,
  name: "sysmoisim",
  adf: false,
  berTlv: false,
  fillPatterns: false,
  recordCountInDescriptor: true,
  dfSizeAndPins: false,
  proprietaryTags: ["D2"],
  mfArrRule: "2F0604",
  adfArrRule: "6F0606",
  // Three of the SJA2, and three of the SJA5.
  atrs: [
    "3B9F96801F878031E073FE211B674A4C753034054BA9",
    "3B9F96801F878031E073FE211B674A4C7531330251B2",
    "3B9F96801F878031E073FE211B674A4C5275310451D5",
    "3B9F96801F878031E073FE211B674A357530350251CC",
    "3B9F96801F878031E073FE211B674A357530350265F8",
    "3B9F96801F878031E073FE211B674A357530350259C4",
  ],
  keyFiles: KEY_FILES.sysmoisim,
};

/** For a family of which nothing shows how it creates files: the least that TS 102 222 asks. */
const PLAIN: Dialect = {
  ...GENERIC,
  adf: false,
  berTlv: false,
  fillPatterns: false,
  resize: false,
  proprietaryTags: [],
};

const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  generic: GENERIC,
  sysmoisim: SYSMOISIM,
  "sysmousim-sjs1": {
    ...PLAIN,
    name: "sysmousim-sjs1",
    atrs: ["3B9F96801FC78031A073BE21136743200718000001A5"],
    keyFiles: KEY_FILES["sysmousim-sjs1"],
  },
  gialer: {
    ...PLAIN,
    name: "gialer",
    adm: "adm3",
    atrs: ["3B9F95801FC78031A073B6A10067CF3215CA9CD70920"],
    keyFiles: KEY_FILES.gialer,
  },
};

export function isDialectName(name: string): name is DialectName {
  return Object.hasOwn(DIALECTS, name);
}

export function dialectNamed(name: string): Dialect {
  if (isDialectName(name)) return DIALECTS[name];
  throw new UsageError(`There is no dialect ${JSON.stringify(name)}. Give ${DIALECT_NAMES.join(", ")}.`);
}
