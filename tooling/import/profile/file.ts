import { concatAll, readUint } from "../../codec/bytes.js";
import { readTlvs, tlv } from "../../codec/tlv.js";
import { CodingError } from "../../errors/errors.js";
import { InfoTag } from "../../saip/tags.js";
import { fillWith, type TemplateFile, templateContent } from "../../saip/templates.js";
import { decodeFcp, type Fcp, FcpTag, MAX_SFI, RULE_REFERENCE_LENGTH } from "../../tree/fcp.js";
import { ArrFid, impliedSfi } from "../../tree/identifiers.js";
import { MAX_BERTLV_SIZE, MAX_RECORD_LENGTH, MAX_RECORDS, MAX_TRANSPARENT_SIZE } from "../../tree/limits.js";
import { type Df, type Ef, LifeCycle, type Security } from "../../tree/tree.js";
import type { Members } from "./members.js";

/** A file as a profile asks for it. */
export interface FileRequest {
  readonly fcp: Members;
  readonly template?: TemplateFile;
  /** Bytes to write, and counts of bytes to skip. */
  readonly fills: (Uint8Array | number)[];
}

/** The bit of tag C0 for a high update activity (TS 102 222 table 5). */
const OFTEN_UPDATED = 0x80;

function ruleOf({ fcp, template }: FileRequest, atTop: boolean): Security {
  const reference = fcp.bytes(FcpTag.REFERENCED);
  const record = reference?.at(-1) ?? template?.rule;
  if (record === undefined) throw new CodingError("a file has no access rule.");
  const implied = atTop ? ArrFid.MF : ArrFid.OTHER;
  return {
    form: "referenced",
    arrFid: reference?.length === RULE_REFERENCE_LENGTH ? readUint(reference, 0, 2) : implied,
    record,
  };
}

/** What the file descriptor says, or failing that the template. */
export function describedBy({ fcp, template }: FileRequest): Pick<Fcp, "structure" | "shareable" | "recordLength"> {
  const descriptor = fcp.bytes(FcpTag.DESCRIPTOR);
  if (descriptor) return decodeFcp(tlv(FcpTag.TEMPLATE, tlv(FcpTag.DESCRIPTOR, descriptor)));
  if (!template) throw new CodingError("a file has no file descriptor.");
  return { structure: template.structure, shareable: true, recordLength: template.length };
}

/** `atTop` is for the MF, an ADF and the files of the MF, whose rules are in the MF's EF_ARR. */
export function attributesOf(request: FileRequest, atTop: boolean): Pick<Df, "security" | "lifeCycle" | "shareable"> {
  const lifeCycle = request.fcp.bytes(FcpTag.LIFE_CYCLE)?.[0] ?? LifeCycle.ACTIVATED;
  return { security: ruleOf(request, atTop), lifeCycle, shareable: describedBy(request).shareable };
}

/** A template's file has the template's SFI unless it states one, and any other file the implied one. */
export function sfiOf({ fcp, template }: FileRequest, fid: number): { sfi?: number } {
  const stated = fcp.bytes(FcpTag.SFI);
  const sfi = stated ? (stated[0] ?? 0) >> 3 : template ? template.sfi : impliedSfi(fid);
  return sfi && sfi <= MAX_SFI ? { sfi } : {};
}

function specialOf({ fcp, template }: FileRequest): Pick<Ef, "proprietary"> {
  const information = fcp.inside(FcpTag.PROPRIETARY);
  const special = information ? information.bytes(InfoTag.SPECIAL)?.[0] : template?.oftenUpdated && OFTEN_UPDATED;
  return special ? { proprietary: tlv(InfoTag.SPECIAL, [special]) } : {};
}

/** The body, or each record, before anything is written. */
function initialContent({ fcp, template }: FileRequest, length: number): Uint8Array {
  const information = fcp.inside(FcpTag.PROPRIETARY);
  const [fill, repeat] = [InfoTag.FILL_PATTERN, InfoTag.REPEAT_PATTERN].map((tag) => information?.bytes(tag));
  if (template && !fill && !repeat) return templateContent(template, length);
  return fillWith(fill ?? repeat ?? new Uint8Array(), length, !fill);
}

function filled(content: Uint8Array, { fills }: FileRequest): Uint8Array {
  let position = 0;
  for (const fill of fills) {
    if (typeof fill !== "number") {
      if (position + fill.length > content.length)
        throw new CodingError(`its content is longer than its ${content.length} bytes.`);
      content.set(fill, position);
    }
    position += typeof fill === "number" ? fill : fill.length;
  }
  return content;
}

export function writtenLength({ fills }: FileRequest): number {
  return fills.reduce<number>((sum, fill) => sum + (typeof fill === "number" ? fill : fill.length), 0);
}

export type Body = Pick<Ef, "content" | "proprietary"> &
  (
    | { structure: "transparent" }
    | { structure: "linear" | "cyclic"; recordLength: number }
    | { structure: "bertlv"; capacity: number }
  );

/** An EF's size and content: the template's, as far as the profile does not change them. */
export function bodyOf(request: FileRequest): Body {
  const { fcp, template, fills } = request;
  const { structure, recordLength = 0 } = describedBy(request);
  const [stated, special] = [fcp.number(FcpTag.SIZE), specialOf(request)];
  if (structure === "linear" || structure === "cyclic") {
    const count =
      stated === undefined ? (template?.recordCount ?? writtenLength(request) / recordLength) : stated / recordLength;
    if (!Number.isInteger(count) || count < 1 || count > MAX_RECORDS || recordLength > MAX_RECORD_LENGTH) {
      throw new CodingError(`its size is not 1 to ${MAX_RECORDS} whole records of up to ${MAX_RECORD_LENGTH} bytes.`);
    }
    const content = concatAll(Array(count).fill(initialContent(request, recordLength)));
    return { structure, recordLength, content: filled(content, request), ...special };
  }
  const maximum = structure === "bertlv" ? fcp.inside(FcpTag.PROPRIETARY)?.number(InfoTag.MAXIMUM_SIZE) : undefined;
  const size = maximum ?? stated ?? template?.length ?? writtenLength(request);
  if (size > (structure === "bertlv" ? MAX_BERTLV_SIZE : MAX_TRANSPARENT_SIZE))
    throw new CodingError(`it has ${size} bytes, more than a layout's file may.`);
  if (structure !== "bertlv")
    return { structure: "transparent", content: filled(initialContent(request, size), request), ...special };
  const content = concatAll(fills.filter((fill) => typeof fill !== "number"));
  const end = readTlvs(content).at(-1)?.end ?? 0;
  return { structure, capacity: Math.max(size, end), content: content.subarray(0, end), ...special };
}
