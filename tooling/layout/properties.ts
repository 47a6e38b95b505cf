import { RULES } from "../catalog/checks.js";
import { choice, digits, either, flag, hex, integer, list, object, type Shape, text } from "../codec/shape.js";
import { type FileKind, type Operation, operationsOf } from "../tree/access.js";
import { MAX_SFI } from "../tree/fcp.js";
import { KEY_LENGTH, KEY_NAMES, MAX_TRIES, MILENAGE_KEY_LENGTH, USUAL_PUK_TRIES, USUAL_TRIES } from "../tree/keys.js";
import { MAX_BERTLV_SIZE, MAX_RECORD_LENGTH, MAX_RECORDS } from "../tree/limits.js";
import { LAYOUT_FORMAT } from "./layout.js";

/* The keys of a layout that are not a file's content. The reader, the JSON Schema and the reference follow from them. */

const STRUCTURES = ["transparent", "linear", "cyclic", "bertlv", "df"] as const;
/** TS 102 221 11.1.1.4.6: the clock may stop, voltage classes A, B and C all work, and so does TERMINAL CAPABILITY. */
export const MF_PROPRIETARY = "800171870101";
/** In place of a file's keys: the card lacks this file, which would otherwise be derived. */
export const ABSENT = "none";
/** The derived files that `none` may stand for. */
export const DECLINABLE: readonly string[] = ["DIR", "ARR", "ICCID", "PL", "UMPC"];
/** The check that a `rule` refers to a record which its EF_ARR has. The catalog has all the others. */
export const MISSING_RULE = "missing-rule";
export const CHECK_NAMES: readonly string[] = [...RULES, MISSING_RULE];

export const LAYOUT_PROPERTIES = {
  $schema: text("Where an editor finds the JSON Schema."),
  format: integer(1, LAYOUT_FORMAT, "The version of the layout format. Write 2; a layout without one is version 1."),
  extends: text("The path of a layout to start from, which this one changes."),
  name: text("A name for reports."),
  plmn: text("MCC and MNC, such as 001-01, for the default contents that hold them."),
  iceMenu: text("What the phone calls the menu that --ice-menu adds. The default is ICE."),
};

export const LAYOUT_SECTIONS = {
  defaults: "The values that parameters have when none is given.",
  pins: "The card's PINs and ADM keys, by name.",
  files: "The MF: its files, its applications and its own properties.",
  esim: "What only an eSIM profile holds, such as the operator's security domain.",
};

export const KEY_PROPERTIES = {
  value: digits("The key as 4 to 8 digits, as a person types it."),
  hex: hex("The key as the 8 bytes that VERIFY sends, in place of value.", KEY_LENGTH),
  puk: either(
    digits(),
    object({ hex: hex("The 8 bytes that UNBLOCK PIN sends.", KEY_LENGTH) }, {}),
    "The 8 digits that unblock a PIN.",
  ),
  enabled: flag("False delivers a PIN switched off, so that what it guards is open."),
  tries: integer(1, MAX_TRIES, `Wrong tries until the key blocks. The default is ${USUAL_TRIES}.`),
  pukTries: integer(1, MAX_TRIES, `Wrong tries until the PUK blocks. The default is ${USUAL_PUK_TRIES}.`),
};

export const AUTH_PROPERTIES = {
  k: hex("The subscriber key.", MILENAGE_KEY_LENGTH),
  algorithm: choice(
    ["milenage", "xor"],
    "The default is milenage. xor is the test algorithm of TS 34.108, and takes only k.",
  ),
  opc: hex("The operator's constant for this card.", MILENAGE_KEY_LENGTH),
  op: hex("The operator's constant, from which OPc is derived. In place of opc.", MILENAGE_KEY_LENGTH),
};

const OPERATIONS: Readonly<Record<Operation, string>> = {
  read: "READ, SEARCH and RETRIEVE DATA.",
  update: "UPDATE and SET DATA.",
  write: "ISO's WRITE commands, which UICCs lack.",
  increase: "INCREASE, on a cyclic file.",
  deactivate: "DEACTIVATE FILE.",
  activate: "ACTIVATE FILE.",
  terminate: "TERMINATE EF or DF.",
  delete: "DELETE FILE, of this file.",
  resize: "RESIZE FILE.",
  createEf: "CREATE FILE, of an EF in this DF.",
  createDf: "CREATE FILE, of a DF in this DF.",
  deleteChild: "DELETE FILE, of a file in this DF.",
};

function accessShape(kind: FileKind): Shape {
  const condition = (about: string): Shape =>
    either(choice(["always", "never", ...KEY_NAMES]), list(choice(KEY_NAMES), undefined, { min: 1 }), about);
  const fields = operationsOf(kind).map((operation) => [operation, condition(OPERATIONS[operation])] as const);
  const about = "Who may do what: always, never, a key, or a list meaning any of them. The rest keeps its default.";
  return object({}, Object.fromEntries(fields), about);
}

const RECORD_NUMBER = integer(1, MAX_RECORDS, "The record's number.");

const FILE_PROPERTIES = {
  fid: hex("The file identifier, in place of the catalog's.", 2),
  structure: choice(STRUCTURES, "The structure of a file outside the catalog, or in place of the catalog's."),
  rule: either(
    RECORD_NUMBER,
    object(
      {},
      {
        arr: hex("The identifier of an EF_ARR, which is sought upwards from the file.", 2),
        record: RECORD_NUMBER,
        compact: hex("The value of the FCP's tag 8C."),
        expanded: hex("The value of the FCP's tag AB."),
      },
    ),
    "In place of access: a record of the nearest EF_ARR that the layout lists, or the security attributes as they are.",
  ),
  active: flag("False delivers the file deactivated."),
  lifeCycle: hex("The life cycle status byte, in place of active.", 1),
  shareable: flag("False keeps other logical channels from the file."),
  proprietary: hex("The value of the FCP's tag A5, which holds a vendor's tags."),
  allow: list(text(), "The names of checks that this file may fail."),
};

export const EF_PROPERTIES = {
  ...FILE_PROPERTIES,
  access: accessShape("ef"),
  sfi: either(integer(1, MAX_SFI), choice(["none"]), "The short file identifier, in decimal or as 0x1E."),
  size: integer(0, MAX_BERTLV_SIZE, "The file's bytes. For a BER-TLV file, the room for its objects."),
  recordLength: integer(
    1,
    MAX_RECORD_LENGTH,
    "The bytes of one record. The default follows from the content and format.",
  ),
  recordCount: integer(1, MAX_RECORDS, "The number of records, used or not."),
  link: text("The path of an EF whose storage this file shares, such as USIM/IMSI. In place of content."),
  unknown: flag("True never writes or compares the content of a file that a card has already. A new one is blank."),
};

export const DF_PROPERTIES = { ...FILE_PROPERTIES, access: accessShape("df") };

const { fid: _fid, structure: _structure, ...ROOT_PROPERTIES } = DF_PROPERTIES;

export const MF_PROPERTIES = ROOT_PROPERTIES;

export const ADF_PROPERTIES = {
  ...ROOT_PROPERTIES,
  fid: hex("A file identifier, which an application does not need.", 2),
  aid: hex("The application's AID, of 5 to 16 bytes, in place of the catalog's."),
  label: text("The application's name in EF_DIR."),
};
