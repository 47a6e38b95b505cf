import { childNamed } from "../../catalog/catalog.js";
import { hexOf, toHex } from "../../codec/bytes.js";
import { childOf } from "../document/node.js";
import type { Findings } from "../findings.js";
import { nearest } from "../nearest.js";
import { type CardDraft, type DirectoryDraft, type Draft, draftsOf, type EfDraft } from "./draft.js";

/** In a larger directory no name is suggested, as each would have to be compared. */
const MAX_SUGGESTED = 500;

function namesOf(draft: Draft): string[] {
  const aid = draft.kind === "df" && draft.application && toHex(draft.application.aid);
  return [draft.name, draft.fid !== undefined && hexOf(draft.fid, 2), aid].filter((name) => typeof name === "string");
}

/** Finds files by their paths in a layout: names, identifiers and AIDs from the MF down. */
class Finder {
  private readonly indexes = new Map<DirectoryDraft, Map<string, Draft>>();

  constructor(private readonly card: CardDraft) {}

  private index(directory: DirectoryDraft): Map<string, Draft> {
    const known = this.indexes.get(directory);
    if (known) return known;
    const children = directory === this.card.mf ? [...directory.children, ...this.card.adfs] : directory.children;
    const index = new Map(children.flatMap((child) => namesOf(child).map((name) => [name, child] as const)));
    this.indexes.set(directory, index);
    return index;
  }

  /** The file, or the cure for a path that leads to none. */
  find(path: string): Draft | string {
    let found: Draft = this.card.mf;
    for (const step of path
      .trim()
      .toUpperCase()
      .replace(/^(?:MF|3F00)[/.]/, "")
      .split(/[/.]/)) {
      const index: Map<string, Draft> = found.kind === "df" ? this.index(found) : new Map();
      const next = index.get(step);
      if (next) {
        found = next;
        continue;
      }
      if (found.kind === "df" && found.entry && childNamed(found.entry, step)) return `Add ${step} to the layout.`;
      const meant = index.size < MAX_SUGGESTED && nearest(step, index.keys());
      return meant ? `Did you mean ${meant} in place of ${step}?` : "Give link a path from the MF, such as USIM/IMSI.";
    }
    return found;
  }
}

function follow(link: EfDraft, finder: Finder, findings: Findings): EfDraft | undefined {
  const fail = (message: string, cure: string): undefined => findings.error(link.site, ["link"], message, cure);
  if (typeof link.link !== "string") return link.link;
  const target = finder.find(link.link);
  if (typeof target === "string") return fail(`the link leads to ${link.link}, which the layout lacks.`, target);
  if (target.kind === "df")
    return fail("the link leads to a directory.", "Give link the path of an EF: only those share their storage.");
  if (target.link === undefined) return target;
  // The links that `mapToTelecom` derives may be linked to. They lead straight to content, so no circle can form.
  if (!target.listed && typeof target.link === "object") return target.link;
  return fail(
    `the link leads to ${target.site.label}, which is a link itself.`,
    "Give link the path of the file that holds the content.",
  );
}

/** Turns each `link` from a path into the file that it names. */
export function followLinks(card: CardDraft, findings: Findings): void {
  const finder = new Finder(card);
  const links = draftsOf(card).filter((draft) => draft.kind === "ef" && draft.link !== undefined) as EfDraft[];
  const targets = links.map((link) => follow(link, finder, findings));
  links.forEach((link, index) => {
    const target = targets[index];
    link.link = target;
    if (
      !target ||
      target.structure === link.structure ||
      !((link.entry && !link.lenient) || childOf(link.site.node, "structure"))
    )
      return;
    const message = `the file is ${link.structure}, and ${target.site.label} is ${target.structure}.`;
    findings.error(link.site, ["link"], message, `Give link the path of a ${link.structure} file.`);
  });
}
