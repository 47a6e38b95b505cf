import type { Diagnostic } from "../../errors/diagnostic.js";
import { ElementTag } from "../../saip/tags.js";
import type { Adf, CardTree, PerCardField } from "../../tree/tree.js";
import { findFile, segmentOf } from "../../tree/walk.js";
import { type Der, der, integer, type Part } from "./der.js";

/** An ADF without an identifier gets the first free one from here. */
const FIRST_TEMPORARY_FID = 0x7fd0;

export type ContentField = Extract<PerCardField, { in: "content" }>;

/** One profile while it is being made. */
export class Context {
  readonly elements: Der[] = [];
  readonly findings: Diagnostic[] = [];
  private readonly adfFids = new Map<string, number>();
  private readonly contentFields = new Map<string, ContentField[]>();

  constructor(readonly tree: CardTree) {
    const taken = new Set(tree.mf.children.map(({ fid }) => fid));
    for (const adf of tree.adfs) {
      let fid = adf.fid ?? FIRST_TEMPORARY_FID;
      while (taken.has(fid)) fid++;
      taken.add(fid);
      this.adfFids.set(segmentOf(adf), fid);
    }
    for (const field of tree.perCard) {
      if (field.in === "content") this.contentFields.set(field.path, [...this.fieldsIn(field.path), field]);
    }
  }

  /** Appends a profile element. Ours are mandated: an eUICC that skipped one would hold another card. */
  add(tag: number, members: readonly Part[], mandated = true): void {
    const identification = integer(ElementTag.IDENTIFICATION, this.elements.length + 1);
    const header = der(ElementTag.HEADER, [mandated ? der(ElementTag.MANDATED) : undefined, identification]);
    this.elements.push(der(tag, [header, ...members]));
  }

  fieldsIn(path: string): readonly ContentField[] {
    return this.contentFields.get(path) ?? [];
  }

  /** The identifier by which paths name an ADF while the profile is installed. */
  temporaryFid(adf: Adf): number {
    return this.adfFids.get(segmentOf(adf)) ?? FIRST_TEMPORARY_FID;
  }

  /** The file identifiers that lead from the MF to a file. */
  fidsTo(path: string): number[] {
    const [root = "", ...fids] = path.split("/");
    const top = findFile(this.tree, root)?.file;
    const below = fids.map((fid) => Number.parseInt(fid, 16));
    return top?.structure === "adf" ? [this.temporaryFid(top), ...below] : below;
  }

  error(subject: string, message: string, cure: string): void {
    this.findings.push({ severity: "error", subject, message, cure });
  }

  warn(subject: string, message: string, cure?: string): void {
    this.findings.push({ severity: "warning", subject, message, cure });
  }
}
