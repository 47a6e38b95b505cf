import { hasRecords } from "../../tree/tree.js";
import type { KnownEf } from "../locate.js";
import type { Inspection } from "./finding.js";

function checkUnit(inspection: Inspection, known: KnownEf): void {
  const { file, catalog } = known;
  if (!catalog.unit) return;
  const { bytes, extra = [0] } = catalog.unit;
  const [setting, length] = hasRecords(file) ? ["recordLength", file.recordLength] : ["size", file.content.length];
  if (extra.includes(length % bytes)) return;
  const rule = extra.map((more) => `${bytes}n${more > 0 ? `+${more}` : ""}`).join(" or ");
  let next = length;
  while (!extra.includes(next % bytes)) next++;
  const message = `${catalog.clause} gives ${hasRecords(file) ? "a record" : "this file"} ${rule} bytes, and it has ${length}.`;
  inspection.newError("file-size", known, message, `Raise ${setting} to ${next}, or leave it out.`);
}

function checkRecordCount(inspection: Inspection, known: KnownEf): void {
  const { file, catalog } = known;
  // `content` is touched only where there is a limit: a batch slows down for each per-card file that a check reads.
  if (catalog.maxRecords === undefined || !hasRecords(file)) return;
  const count = file.content.length / file.recordLength;
  if (count <= catalog.maxRecords) return;
  const most = catalog.maxRecords === 1 ? "one record" : `${catalog.maxRecords} records at most`;
  inspection.newError(
    "file-size",
    known,
    `${catalog.clause} gives this file ${most}, and it has ${count}.`,
    "Lower recordCount.",
  );
}

/** The sizes between the least and the greatest that the standard rules out. A link's are checked where it leads. */
export function checkSizes(inspection: Inspection): void {
  for (const known of inspection.files.filter(({ file }) => !file.link)) {
    checkUnit(inspection, known);
    checkRecordCount(inspection, known);
  }
}
