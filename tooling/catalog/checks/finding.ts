import { CodingError } from "../../errors/errors.js";
import type { CardTree, FilePath } from "../../tree/tree.js";
import type { EfEntry } from "../entry.js";
import type { KnownEf } from "../locate.js";

/** What each check is about. A layout names these to allow what a check would refuse, so they never change. */
export const RULE_TITLES = {
  "telecom-ccp": "DF_TELECOM has a file 6F3D, with which a GSM phone could make the phone book inconsistent.",
  "psismsc-services": "PSISMSC is there without services 12 and 91 in EF_UST, or they are there without it.",
  "mnc-length": "The length of the MNC in EF_AD does not fit the IMSI or the layout's plmn.",
  "missing-record": "A record points at one that is unused or absent: an extension, a capability, a name or a number.",
  "missing-image": "An icon or an image descriptor points at data that is absent or cannot be drawn.",
  "icon-mismatch": "A descriptor's type or size is not its image's (a warning).",
  "minimum-icon": "A launch pad has no icon of the one format that every phone must show (a warning).",
  "ice-image-access": "An image of the draft DF_ICE needs the PIN, which a rescuer does not have (a warning).",
  "phonebook-files": "A file that EF_PBR names is absent, or differs in SFI or record count (a warning).",
  "file-size": "A file's size or number of records is none that the standard allows (in format 1, a warning).",
  "service-files": "A service table offers a service whose files are absent or deactivated (a warning).",
  "mandatory-files": "An application has its service table, and lacks files that it must have (a warning).",
  "service-rules": "A service table breaks one of the standard's rules for its services (a warning).",
} as const;
export type Rule = keyof typeof RULE_TITLES;

export interface ContentFinding {
  readonly rule: Rule;
  readonly severity: "error" | "warning";
  /** Set on a warning that is an error from layout format 2 on. Earlier layouts were valid with it, and stay so. */
  readonly refusedSince?: 2;
  readonly path: FilePath;
  /** From 1. */
  readonly record?: number;
  readonly message: string;
  readonly cure?: string;
}

export type Where = Pick<ContentFinding, "path" | "record">;

/** Format 1 knew these files and did not follow their references, so a broken one is only a warning in its layouts. */
const ONCE_OPAQUE = ["ICI", "OCI", "CFIS", "ANR"];

function isNewlyChecked({ since, name }: EfEntry): boolean {
  return since !== undefined || ONCE_OPAQUE.includes(name);
}

/** One run of the checks over a tree. */
export class Inspection {
  readonly findings: ContentFinding[] = [];

  constructor(
    readonly tree: CardTree,
    readonly files: readonly KnownEf[],
  ) {}

  /** The files that the catalog calls by one of these names, in any directory. */
  named(...names: readonly string[]): KnownEf[] {
    return this.files.filter(({ catalog }) => names.includes(catalog.name));
  }

  error(rule: Rule, { path, record }: Where, message: string, cure?: string): void {
    // Format 1 refused 6F3D too, by its identifier, though the catalog's entry for that file came later.
    const isNew =
      rule !== "telecom-ccp" && this.files.some((file) => file.path === path && isNewlyChecked(file.catalog));
    if (isNew) this.newError(rule, { path, record }, message, cure);
    else this.findings.push({ rule, severity: "error", path, record, message, cure });
  }

  /** A fault that format 1 let pass. */
  newError(rule: Rule, { path, record }: Where, message: string, cure?: string): void {
    this.findings.push({ rule, severity: "warning", refusedSince: 2, path, record, message, cure });
  }

  warn(rule: Rule, { path, record }: Where, message: string, cure: string): void {
    this.findings.push({ rule, severity: "warning", path, record, message, cure });
  }

  /** Follows a reference. When that fails it is an error, led by `subject`, and the result is undefined. */
  follow<T>(rule: Rule, where: Where, work: () => T, subject = ""): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CodingError)) throw error;
      this.error(rule, where, subject + error.message, error.cure ?? "Mend the descriptor or the data that it names.");
      return undefined;
    }
  }
}
