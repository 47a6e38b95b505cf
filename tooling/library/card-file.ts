import { efOfPath, efOfPlace, type FileReading, type NamedEf } from "../card/read/one-file.js";
import type { DecodedPart } from "../catalog/decode.js";
import { findPlaces, likeliest } from "../catalog/search.js";
import { InputError } from "../errors/errors.js";
import { alternatives } from "../layout/nearest.js";
import { requirePlaces } from "./look-up.js";

export interface CardFileContent {
  /** The file's keys in a layout, such as `TELECOM.ICE_DN`. */
  readonly file: string;
  readonly path: string;
  readonly shape: string;
  readonly contents?: readonly Pick<DecodedPart, "record" | "bytes" | "unused" | "value" | "draft" | "warnings">[];
}

export function chooseCardFile(query: string): NamedEf {
  const unlisted = findPlaces(query).length === 0 ? efOfPath(query) : undefined;
  const files = unlisted ? [unlisted] : likeliest(requirePlaces(query), query).flatMap((one) => efOfPlace(one) ?? []);
  // Where several directories have a file of this name, the USIM's is meant, since a phone reads that one.
  const inUsim = files.filter(({ label }) => label.startsWith("USIM/"));
  const sameName = files.every(({ entry }) => entry?.name === files[0]?.entry?.name);
  const [first, ...others] = sameName && inUsim.length === 1 ? inUsim : files;
  if (!first) throw new InputError({ message: `${query} is a directory, which has no content.`, cure: "Name an EF." });
  if (others.length === 0) return first;
  const cure = `Name one: ${alternatives(files.map(({ label }) => label.replaceAll("/", ".")))}.`;
  throw new InputError({ message: `${query} names ${files.length} different files.`, cure });
}

export function contentOf({ label }: NamedEf, { path, shape, parts }: FileReading): CardFileContent {
  const contents = parts?.map(({ record, bytes, unused, value, draft, warnings }) => ({
    record,
    bytes,
    unused,
    value,
    draft,
    warnings,
  }));
  return { file: label.replaceAll("/", "."), path, shape, contents };
}
