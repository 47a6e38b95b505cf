import { type CatalogPlace, places } from "./catalog.js";

/** `EF_ICE_DN`, `ef.imsi` and `START-HFN` as the catalog spells them. */
function segmentsOf(query: string): string[] {
  return query
    .trim()
    .toUpperCase()
    .replace(/(^|[./\\])(?:EF|DF|ADF)[._ ]/g, "$1")
    .replaceAll("-", "_")
    .split(/[./\\]/)
    .filter((segment) => segment !== "");
}

function matches({ entry, label, path }: CatalogPlace, segments: readonly string[]): boolean {
  const fids = path.split("/");
  const names = label.split("/");
  if (names.length < fids.length) names.unshift("MF");
  const ranges = "fidRanges" in entry ? (entry.fidRanges ?? []) : [];
  const inRange = (segment: string): boolean =>
    /^[\dA-F]{4}$/.test(segment) &&
    ranges.some(([first, last]) => Number.parseInt(segment, 16) >= first && Number.parseInt(segment, 16) <= last);
  return segments.every((segment, index) => {
    const at = fids.length - segments.length + index;
    // A range says too little by itself, so it counts only under a directory that is named.
    const ranged = index > 0 && index === segments.length - 1 && inRange(segment);
    return segment === names[at] || segment === fids[at] || ranged;
  });
}

/**
 * The places whose path ends in the query's names or identifiers: `ICE_DN`, `TELECOM.ICE_DN`, `7F10/6FE0`. Those that
 * joined the catalog later come last, so that the first stays the same.
 */
export function findPlaces(query: string): CatalogPlace[] {
  const segments = segmentsOf(query);
  const found = segments.length === 0 ? [] : places().filter((place) => matches(place, segments));
  return found.sort((a, b) => (a.entry.since ?? 1) - (b.entry.since ?? 1));
}

/**
 * Of several places, those that a name most likely means. Format 1's files come first, so that a name keeps its meaning:
 * the USIM's file goes before its namesake in DF_GSM. Then the published before drafts, then the least deep.
 */
export function likeliest(found: readonly CatalogPlace[], query: string): CatalogPlace[] {
  const byName = found.every(({ entry }) => entry.name === segmentsOf(query).at(-1));
  const rank = ({ entry, path }: CatalogPlace): number =>
    (entry.since ? 200 : 0) + (entry.draft ? 100 : 0) + (byName ? path.split("/").length : 0);
  const best = Math.min(...found.map(rank));
  return found.filter((place) => rank(place) === best);
}
