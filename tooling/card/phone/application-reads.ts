import { describeNeed, isMet, type ServiceNeed } from "../../catalog/services.js";
import { hasBit } from "../../codec/bits.js";
import type { FilePath } from "../../tree/tree.js";
import { describePart, partsInUse } from "../read/card-text.js";
import type { PhoneReader } from "./phone-reads.js";
import type { StartUpFile } from "./usim-files.js";

const MAX_SHOWN_RECORDS = 5;

export interface FileOutcome {
  readonly ok: boolean;
  readonly detail: string;
}

/** What a phone has read of one application. */
export class ApplicationReads {
  private readonly contents = new Map<string, Uint8Array>();
  lacksMandatoryFile = false;

  constructor(
    private readonly reader: PhoneReader,
    readonly path: FilePath,
    private readonly label: string,
    /** The name of its service table. */
    readonly table: string,
  ) {}

  /** Whether a table that has been read has a service's bit set. */
  offers(service: number, table: string = this.table): boolean {
    return hasBit(this.contents.get(table) ?? new Uint8Array(), service);
  }

  private needOf({ needs }: StartUpFile): ServiceNeed | undefined {
    return needs?.find((need) =>
      isMet(
        need,
        [...need.available, ...(need.absent ?? [])].filter((one) => this.offers(one)),
      ),
    );
  }

  /** Reads those of the files that the service table calls for. */
  async request(files: readonly StartUpFile[]): Promise<FileOutcome[]> {
    const outcomes: FileOutcome[] = [];
    for (const file of files) if (!file.needs || this.needOf(file)) outcomes.push(await this.read(file));
    return outcomes;
  }

  async read(file: StartUpFile): Promise<FileOutcome> {
    const path = `${this.path}/${file.fids}`;
    const reading = await this.reader.read(path, `${this.label}/${file.name}`);
    const lead = `EF_${file.name} (${file.fids})`;
    if (reading.state === "unreadable") return { ok: false, detail: `${lead}: ${reading.reason}` };
    if (reading.state === "absent") {
      if (file.optional) return { ok: true, detail: `${lead} is not there` };
      const need = this.needOf(file);
      const reason = need?.available.length ? `, though service ${describeNeed(need)} needs it` : "";
      this.lacksMandatoryFile ||= reason === "";
      return { ok: false, detail: `${lead} is missing${reason}` };
    }
    this.contents.set(file.name, reading.content);
    if (this.reader.isSecret(path)) return { ok: true, detail: `${lead}: read` };
    const used = partsInUse(this.reader.partsOf(path));
    const shown = used.slice(0, MAX_SHOWN_RECORDS).map(describePart);
    const more = used.length > shown.length ? [`and ${used.length - shown.length} more`] : [];
    return { ok: true, detail: `${lead}: ${[...shown, ...more].join("; ") || "empty"}` };
  }
}
