import { applicationOf, childWithFid, MF } from "../../catalog/catalog.js";
import { typedContent } from "../../catalog/decode.js";
import { type CatalogEntry, type EfEntry, isDirectoryEntry } from "../../catalog/entry.js";
import { entryOf } from "../../catalog/locate.js";
import { hexOf, isBlank, toHex, trimEnd } from "../../codec/bytes.js";
import { Scope } from "../../codec/scope.js";
import type { Fields, Value } from "../../codec/shape.js";
import { decodeRules, type FileKind } from "../../tree/access.js";
import { DIR_PATH } from "../../tree/applications.js";
import { isArrFid } from "../../tree/identifiers.js";
import { parentOf } from "../../tree/paths.js";
import { findArr } from "../../tree/rules.js";
import {
  type CardTree,
  type Directory,
  type Ef,
  type FilePath,
  hasRecords,
  isDirectory,
  LifeCycle,
  MF_PATH,
} from "../../tree/tree.js";
import { findFile, recordsOf, segmentOf, type TreeEntry, walk } from "../../tree/walk.js";
import { ARR_RULES, defaultDfRules, defaultEfRules } from "../default-rules.js";
import type { CardDump } from "../dump.js";
import { ABSENT, MF_PROPRIETARY } from "../properties.js";
import { accessLines, ruleLine, summarise } from "./security.js";
import { Block, type Line } from "./spelling.js";

export interface Style {
  /** The layout gives `access` and leaves the EF_ARRs to be derived, in place of listing them and each `rule`. */
  readonly derivesRules: boolean;
  /** Files whose content is written as hex, whatever it decodes to. */
  readonly raw: ReadonlySet<FilePath>;
  /** The checks that each file fails. */
  readonly allow: ReadonlyMap<FilePath, readonly string[]>;
}

/** A file's key, and the catalog entry that reading that key gives. */
interface Naming {
  readonly key: string;
  readonly byName: boolean;
  readonly entry?: CatalogEntry;
}

function line(key: string, value: Value | undefined, when = true): Line[] {
  return when && value !== undefined ? [{ key, value }] : [];
}

function nameFiles(tree: CardTree): Map<FilePath, Naming> {
  const namings = new Map<FilePath, Naming>([[MF_PATH, { key: "MF", byName: true, entry: MF }]]);
  const taken = new Set<string>();
  for (const place of walk(tree).slice(1)) {
    const { file, path, parent } = place;
    const around = namings.get(parent?.path ?? MF_PATH)?.entry;
    const known = around && entryOf(tree, place);
    const slot = `${parent?.path}/${known?.name}`;
    if (known && !("fidRanges" in known && known.fidRanges) && !taken.has(slot)) {
      namings.set(path, { key: known.name, byName: true, entry: known });
      taken.add(slot);
    } else if (file.structure === "adf")
      namings.set(path, { key: toHex(file.aid), byName: false, entry: applicationOf(file.aid) });
    else {
      const entry = around && isDirectoryEntry(around) ? childWithFid(around, file.fid) : undefined;
      namings.set(path, {
        key: segmentOf(file),
        byName: false,
        entry: entry?.structure === file.structure ? entry : undefined,
      });
    }
  }
  return namings;
}

function meaningOf(record: Uint8Array, kind: FileKind): string {
  const decoded = new Scope().attempt(() => decodeRules(record, kind));
  return decoded ? `${summarise(decoded.rules)}${decoded.complete ? "" : "; and more"}` : "no rule";
}

/** Writes the `files` of a layout. */
export class FileWriter {
  private readonly tree: CardTree;
  private readonly namings: ReadonlyMap<FilePath, Naming>;
  /** By directory, the identifier of its EF_ARR. */
  private readonly arrs = new Map<FilePath, number>();
  /** The records that DFs refer to, each as its EF_ARR's path and its number. A mode bit means another thing for a DF. */
  private readonly directoryRules = new Set<string>();

  constructor(
    private readonly dump: CardDump,
    private readonly style: Style,
  ) {
    this.tree = dump.tree;
    this.namings = nameFiles(dump.tree);
    for (const place of walk(this.tree)) {
      const { file, path, parent } = place;
      if (
        parent &&
        file.fid !== undefined &&
        this.isArr(place) &&
        (this.namings.get(path)?.entry || !this.arrs.has(parent.path))
      ) {
        this.arrs.set(parent.path, file.fid);
      }
      if (!isDirectory(file) || file.security.form !== "referenced") continue;
      this.directoryRules.add(`${findArr(this.tree, place, file.security.arrFid)?.path} ${file.security.record}`);
    }
  }

  /** A file's path in the layout's own keys. */
  labelOf(path: FilePath): string {
    const segments = path.split("/");
    const keys = segments.map(
      (segment, index) => this.namings.get(segments.slice(0, index + 1).join("/"))?.key ?? segment,
    );
    return (keys.length > 1 && segments[0] === MF_PATH ? keys.slice(1) : keys).join("/");
  }

  write(): Block {
    const { mf, adfs } = this.tree;
    const hasDir = findFile(this.tree, DIR_PATH) !== undefined;
    const applications = adfs.flatMap((adf) => this.file(segmentOf(adf)));
    return new Block([...this.directory(mf, MF_PATH, line("DIR", ABSENT, !hasDir)), ...applications]);
  }

  private isArr({ file, path }: TreeEntry): boolean {
    const entry = this.namings.get(path)?.entry;
    return file.structure === "linear" && (entry ? entry.name === "ARR" : isArrFid(file.fid));
  }

  /** The identifier of the EF_ARR that reading a bare record number picks for a file in this directory. */
  private nearestArr(directory: FilePath): number | undefined {
    const parent = parentOf(directory);
    return this.arrs.get(directory) ?? (parent === undefined ? undefined : this.nearestArr(parent));
  }

  private file(path: FilePath): Line[] {
    const [place, naming] = [findFile(this.tree, path), this.namings.get(path)];
    if (!place || !naming || (this.style.derivesRules && this.isArr(place))) return [];
    const { file } = place;
    const { key, byName, entry } = naming;
    const standardFid = entry && "fid" in entry ? entry.fid : undefined;
    const identity = [
      ...line("structure", file.structure, !entry && file.structure !== "adf"),
      ...line(
        "fid",
        hexOf(file.fid ?? 0, 2),
        file.fid !== undefined && (byName || file.structure === "adf") && file.fid !== standardFid,
      ),
      ...line("aid", segmentOf(file), byName && entry?.structure === "adf" && entry.aid !== segmentOf(file)),
    ];
    const auth: Line[] =
      entry?.structure === "adf" ? [{ key: "auth", value: { k: "${k?}", opc: "${opc?}" }, verbatim: true }] : [];
    const rest = isDirectory(file)
      ? this.directory(file, path, auth)
      : this.ef(file, place, entry && !isDirectoryEntry(entry) ? entry : undefined);
    const unread = this.dump.unread?.get(path);
    const warning = this.dump.guessed?.has(path) ? `GUESSED: ${unread}` : unread && `UNREAD: ${unread}`;
    return [
      {
        key,
        value: new Block([...identity, ...rest]),
        comment: [entry?.title ?? this.dump.titles?.get(path), warning].filter(Boolean).join(". ") || undefined,
        spaced: isDirectory(file),
      },
    ];
  }

  private attributes(place: TreeEntry): Line[] {
    const { file, path } = place;
    const entry = this.namings.get(path)?.entry;
    const isMf = path === MF_PATH;
    const efRules =
      entry && "access" in entry ? defaultEfRules(entry) : this.isArr(place) ? ARR_RULES : defaultEfRules();
    const security =
      this.style.derivesRules || this.dump.restated?.has(path)
        ? accessLines(this.tree, place, isDirectory(file) ? defaultDfRules(isMf) : efRules)
        : [ruleLine(this.tree, place, this.nearestArr(place.parent?.path ?? MF_PATH))];
    const proprietary = toHex(file.proprietary ?? new Uint8Array());
    return [
      ...security,
      ...line("active", false, file.lifeCycle === LifeCycle.DEACTIVATED),
      ...line(
        "lifeCycle",
        hexOf(file.lifeCycle),
        file.lifeCycle !== LifeCycle.ACTIVATED && file.lifeCycle !== LifeCycle.DEACTIVATED,
      ),
      ...line("shareable", false, !file.shareable),
      ...line("proprietary", proprietary, proprietary !== (isMf ? MF_PROPRIETARY : "")),
      ...line("allow", this.style.allow.get(path)),
    ];
  }

  private directory(directory: Directory, path: FilePath, more: readonly Line[]): Line[] {
    const place = findFile(this.tree, path);
    const children = directory.children.flatMap((child) => this.file(`${path}/${segmentOf(child)}`));
    return [...(place ? this.attributes(place) : []), ...more, ...children];
  }

  private ef(file: Ef, place: TreeEntry, entry: EfEntry | undefined): Line[] {
    const unknown = file.unknown === true && !file.link;
    const head = [
      ...line("unknown", true, unknown),
      ...line("sfi", file.sfi ?? "none", file.sfi !== entry?.sfi),
      ...this.attributes(place),
    ];
    if (file.link) return [...head, ...line("link", this.labelOf(file.link))];
    const implied = unknown && isBlank(file.content) && !this.isArr(place);
    const content = this.style.raw.has(place.path) ? rawContent(file) : implied ? {} : typedContent(entry, file);
    if (!hasRecords(file)) {
      const size = file.structure === "bertlv" ? file.capacity : file.content.length;
      const fixed = entry?.minLength === size && entry.maxLength === size;
      return [
        ...head,
        ...line("size", size, !fixed),
        ...Object.entries(content).flatMap(([key, value]) => line(key, value)),
      ];
    }
    const length = line("recordLength", file.recordLength);
    const records = recordsOf(file);
    if (!this.isArr(place)) {
      return [
        ...head,
        ...length,
        ...line("recordCount", records.length),
        ...Object.entries(content).flatMap(([key, value]) => line(key, value)),
      ];
    }
    // Every record is listed and no count is stated, so that rules which are derived later come after these.
    const listed = Array.isArray(content.records) ? (content.records as readonly Fields[]) : [];
    const value = records.map((_, index) => listed[index] ?? {});
    const itemComments = records.map((record, index) => {
      if (this.directoryRules.has(`${place.path} ${index + 1}`))
        return `${index + 1}, for a DF: ${meaningOf(record, "df")}`;
      return value[index]?.hex ? `${index + 1}: ${meaningOf(record, "ef")}` : `${index + 1}`;
    });
    return [...head, ...length, { key: "records", value, itemComments }];
  }
}

function rawContent(file: Ef): Fields {
  if (!hasRecords(file)) return { hex: toHex(file.content) };
  return { records: recordsOf(file).map((record) => ({ hex: toHex(trimEnd(record)) || "FF" })) };
}
