import { type Diagnostic, type Place, placeFinder } from "../errors/diagnostic.js";
import { CodingError, InputError, messageOf } from "../errors/errors.js";
import { Notes } from "../layout/notes.js";
import { asBytes, asObject, asText, isObject, type JsonObject, unexpected } from "./json.js";
import { type Dumped, type ListedFile, type Listing, MAX_ERRORS } from "./listing.js";

const CURE = "Run fsdump again, or mend the file.";
/** pySim-shell may have printed its greeting first, and warnings in between. */
const START = /^[ \t]*\{/m;

export function isFsdump(text: string): boolean {
  return START.test(text) && /"files"\s*:/.test(text);
}

function structureOf({ fcp }: JsonObject): string | undefined {
  const descriptor = isObject(fcp) && isObject(fcp.file_descriptor) ? fcp.file_descriptor : {};
  const { structure } = isObject(descriptor.file_descriptor_byte) ? descriptor.file_descriptor_byte : descriptor;
  return typeof structure === "string" ? structure : undefined;
}

function contentOf(value: unknown): Dumped {
  return typeof value === "string" ? asBytes(value) : { decoded: value };
}

function listed(key: string, value: unknown, place: Place): ListedFile {
  const entry = asObject(value);
  const { body, error, fcp_raw: raw } = entry;
  const file: ListedFile = { place, names: key.split("/"), structure: structureOf(entry) };
  if (raw !== undefined && raw !== null) file.response = asBytes(raw);
  if (isObject(error)) {
    const status = typeof error.sw_actual === "string" ? error.sw_actual.toUpperCase() : undefined;
    file.failure = { status, message: asText(error.message ?? "") };
  }
  if (body === undefined) return file;
  if (file.structure === "ber_tlv") {
    const tagOf = (tag: string): number => (/^\d{1,8}$/.test(tag) ? Number(tag) : unexpected("a tag"));
    file.objects = new Map(Object.entries(asObject(body)).map(([tag, hex]) => [tagOf(tag), asBytes(hex)]));
  } else if (Array.isArray(body) && file.structure !== "transparent") {
    file.records = new Map(body.map((record, index) => [index + 1, contentOf(record)]));
  } else file.body = contentOf(body);
  return file;
}

/** Reads what pySim-shell's `fsdump` prints. */
export function readFsdump(text: string, file: string): Listing {
  const placeOf = placeFinder(text, file);
  const [start, end] = [text.search(START), text.lastIndexOf("}") + 1];
  let dump: unknown;
  try {
    dump = JSON.parse(text.slice(start, end));
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = position === undefined ? { file } : placeOf(start + Number(position));
    throw new InputError({ place, message: "the JSON is damaged or cut short.", cure: CURE });
  }
  if (!isObject(dump) || !isObject(dump.files) || !Object.keys(dump.files).some((key) => /^MF(?:\/|$)/.test(key))) {
    const message = 'this JSON has no "files" under the MF, as an fsdump has.';
    throw new InputError({ place: { file }, message, cure: "Give the output of pySim-shell's export or fsdump." });
  }
  const offsets = new Map(Array.from(text.matchAll(/"(MF[^"\n]{0,200})"\s*:/g), (match) => [match[1], match.index]));
  const [files, errors]: [ListedFile[], Diagnostic[]] = [[], []];
  for (const [key, value] of Object.entries(dump.files)) {
    const place = placeOf(offsets.get(key) ?? start);
    try {
      files.push(listed(key, value, place));
    } catch (error) {
      if (!(error instanceof CodingError)) throw error;
      if (errors.push({ severity: "error", place, subject: key, message: error.message, cure: CURE }) === MAX_ERRORS)
        break;
    }
  }
  if (errors.length > 0) throw new InputError(errors);
  // A tool may have sorted the keys, or put them in any order.
  files.sort((a, b) => a.names.length - b.names.length);
  const stopped = text.slice(0, start).includes("Stopping early");
  return { files, notes: new Notes(stopped ? ["pySim stopped early: files are missing."] : []) };
}
