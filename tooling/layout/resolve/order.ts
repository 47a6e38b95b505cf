import { APPLICATIONS } from "../../catalog/catalog.js";
import { isArrFid } from "../../tree/identifiers.js";
import { type DirectoryDraft, type Draft, type PerCardPart, pathOf } from "./draft.js";

/* The order of a layout's keys means nothing, as in JSON. Files take this one, and derived rules follow it. */

/** EF_ARR first, because the others refer to it. Then EFs, then DFs, each by identifier. */
export function inCardOrder(a: Draft, b: Draft): number {
  const rank = ({ kind, fid }: Draft): number => (kind === "df" ? 2 : isArrFid(fid) ? 0 : 1);
  return rank(a) - rank(b) || (a.fid ?? 0) - (b.fid ?? 0);
}

/** The catalog's applications first, because a phone takes the first USIM in EF_DIR. Then the others by AID. */
export function inApplicationOrder(a: DirectoryDraft, b: DirectoryDraft): number {
  const rank = ({ name }: DirectoryDraft): number => {
    const index = APPLICATIONS.findIndex((entry) => entry.name === name);
    return index < 0 ? APPLICATIONS.length : index;
  };
  return rank(a) - rank(b) || (pathOf(a) < pathOf(b) ? -1 : Number(pathOf(a) > pathOf(b)));
}

/** Keys first, then by path, so that the names which are made unique stay with their fields. */
export function inFieldOrder(a: PerCardPart, b: PerCardPart): number {
  const [first = "", second = ""] = [a, b].map(({ fields: [field] }) => (field && "path" in field ? field.path : ""));
  return first < second ? -1 : Number(first > second);
}
