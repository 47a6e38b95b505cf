import { fromHex, padTo } from "../codec/bytes.js";
import type { Ef } from "../tree/tree.js";
import { Element } from "./tags.js";
import * as tables from "./template-files.js";

/** What a template says of a file. A profile states the rest. */
export interface TemplateFile {
  /** The DF below the template's own that holds the file. */
  readonly parentFid?: number;
  readonly fid?: number;
  readonly structure: Ef["structure"] | "df";
  /** Of the file, or of one record. */
  readonly length?: number;
  readonly recordCount?: number;
  readonly rule?: number;
  readonly sfi?: number;
  readonly oftenUpdated: boolean;
  readonly content?: string;
}

export interface Template {
  readonly element: number;
  /** The number after 2.23.143.1.2 in its object identifier. */
  readonly number: number;
  /**
   * What its first row is: the MF, an ADF, a DF of the MF, or a DF of the application before it. With `application efs`
   * there is no directory, and every row is an EF of that application.
   */
  readonly creates: "mf" | "adf" | "df" | "application df" | "application efs";
  /** The element that creates the application which it adds to. Failing that, it adds to the last one created. */
  readonly application?: number;
  readonly table: string;
  /** The rows that change, from a version on. */
  readonly changes?: readonly (readonly [version: number, row: string])[];
  /** Its sizes and SFIs are not checked against the standard. */
  readonly assumed?: boolean;
}

const STRUCTURES: Readonly<Record<string, TemplateFile["structure"]>> = {
  DF: "df",
  TR: "transparent",
  LF: "linear",
  CY: "cyclic",
  BT: "bertlv",
};

/** 2.23.143.1.2 */
export const TEMPLATE_OID_START = fromHex("67810F0102");

const IN_USIM = { creates: "application df", application: Element.USIM } as const;
const MORE_EFS = { creates: "application efs" } as const;

export const TEMPLATES: readonly Template[] = [
  { element: Element.MF, number: 1, creates: "mf", table: tables.MF_FILES },
  { element: Element.CD, number: 2, creates: "df", table: tables.CD_FILES },
  { element: Element.TELECOM, number: 3, creates: "df", table: tables.TELECOM_FILES },
  { element: Element.USIM, number: 4, creates: "adf", table: tables.USIM_FILES, changes: [[2, "6F38 TR 17 2 04 - -"]] },
  { element: Element.OPT_USIM, number: 5, ...MORE_EFS, application: Element.USIM, table: tables.OPT_USIM_FILES },
  { element: Element.PHONEBOOK, number: 6, ...IN_USIM, table: tables.PHONEBOOK_FILES },
  { element: Element.GSM_ACCESS, number: 7, ...IN_USIM, table: tables.GSM_ACCESS_FILES },
  { element: Element.ISIM, number: 8, creates: "adf", table: tables.ISIM_FILES },
  { element: Element.OPT_ISIM, number: 9, ...MORE_EFS, application: Element.ISIM, table: tables.OPT_ISIM_FILES },
  { element: Element.CSIM, number: 10, creates: "adf", table: tables.CSIM_FILES, assumed: true },
  {
    element: Element.OPT_CSIM,
    number: 11,
    ...MORE_EFS,
    application: Element.CSIM,
    table: tables.OPT_CSIM_FILES,
    assumed: true,
  },
  { element: Element.EAP, number: 12, creates: "application df", table: tables.EAP_FILES },
  {
    element: Element.DF_5GS,
    number: 13,
    ...IN_USIM,
    table: tables.DF_5GS_FILES,
    changes: [
      [3, "4F03 LF 2x62 5 03 H -"],
      [3, "4F04 LF 2x62 5 04 H -"],
      [4, "4F0A TR 4 2 0A - F0FF0000"],
    ],
  },
  { element: Element.DF_SAIP, number: 14, ...IN_USIM, table: tables.DF_SAIP_FILES },
  { element: Element.DF_SNPN, number: 15, ...IN_USIM, table: tables.DF_SNPN_FILES },
  { element: Element.DF_5GPROSE, number: 16, ...IN_USIM, table: tables.DF_5GPROSE_FILES },
];

function numberIn(cell: string | undefined, radix: number): number | undefined {
  const value = Number.parseInt(cell ?? "", radix);
  return Number.isNaN(value) ? undefined : value;
}

function readRow(row: string): TemplateFile {
  const [path = "", structure = "", size = "", rule, sfi, often, content] = row.split(/ +/);
  const [[fid, parentFid], [length, recordCount]] = [path.split("/").reverse(), size.split("x").reverse()];
  return {
    parentFid: numberIn(parentFid, 16),
    fid: numberIn(fid, 16),
    structure: STRUCTURES[structure] ?? "transparent",
    length: numberIn(length, 10),
    recordCount: numberIn(recordCount, 10),
    rule: numberIn(rule, 10),
    sfi: numberIn(sfi, 16),
    oftenUpdated: often === "H",
    content: content === "-" ? undefined : content,
  };
}

/** A template's files, in the order of its element's members. */
export function filesOf({ table, changes = [] }: Template, version = 1): TemplateFile[] {
  const changed = (row: string): string =>
    changes.findLast(([from, other]) => version >= from && other.split(" ")[0] === row.split(" ")[0])?.[1] ?? row;
  return table.trim().split("\n").map(changed).map(readRow);
}

/** A pattern whose last byte fills the rest, or that repeats (TS 102 222 6.3.2.2.2). */
export function fillWith(pattern: Uint8Array, length: number, repeats: boolean): Uint8Array {
  return Uint8Array.from(
    { length },
    (_, index) => (repeats ? pattern[index % pattern.length] : (pattern[index] ?? pattern.at(-1))) ?? 0xff,
  );
}

/** The content that a template gives a body or a record of this length. */
export function templateContent({ content = "" }: TemplateFile, length: number): Uint8Array {
  const [head = "", tail] = content.replace("*", "").split("..");
  if (tail === undefined && !content.endsWith("*")) return padTo(fromHex(head).subarray(0, length), length);
  const bytes = fillWith(fromHex(head), length, tail === undefined);
  const end = fromHex(tail ?? "");
  if (end.length <= length) bytes.set(end, length - end.length);
  return bytes;
}
