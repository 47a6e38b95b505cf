import { APPLICATIONS, applicationOf, childWithFid, MF } from "../catalog/catalog.js";
import { type CatalogEntry, isDirectoryEntry } from "../catalog/entry.js";
import { fromHex, toHex } from "../codec/bytes.js";
import type { Diagnostic } from "../errors/diagnostic.js";
import { CodingError, InputError } from "../errors/errors.js";
import { defaultDfRules, defaultEfRules } from "../layout/default-rules.js";
import type { CardDump } from "../layout/dump.js";
import { LayoutLimit, MAX_PATH_LENGTH } from "../layout/limits.js";
import type { Notes } from "../layout/notes.js";
import { MF_PROPRIETARY } from "../layout/properties.js";
import { encodeRules } from "../tree/access.js";
import type { Fcp } from "../tree/fcp.js";
import { isAid, isArrFid, RESERVED_FIDS } from "../tree/identifiers.js";
import { KeyReference } from "../tree/keys.js";
import { MAX_BERTLV_SIZE, MAX_RECORD_LENGTH, MAX_RECORDS, MAX_TRANSPARENT_SIZE } from "../tree/limits.js";
import { childPath } from "../tree/paths.js";
import { type Adf, CURRENT_ADF_FID, type Df, type Ef, type FilePath, MF_FID, MF_PATH } from "../tree/tree.js";
import { type Content, contentOf } from "./content.js";
import { type Description, describeListed } from "./description.js";
import { isApplication, type ListedFile, type Listing, labelOf, MAX_ERRORS, NOT_ON_CARD } from "./listing.js";

interface Folder {
  readonly path: FilePath;
  readonly entry?: CatalogEntry;
  readonly children: (Df | Ef)[];
  /** The identifiers that a new child must not have. */
  readonly taken: Set<number>;
  /** Its own identifier, and those of the directories above it. */
  readonly above: readonly number[];
}

/** Why a file has no place in the tree, as the end of a sentence about all such files. */
type Omission = string | undefined;

const NOT_FOUND = ["6A82", "9404"];
const FCI_TAG = 0x6f;
/** The files in which vendors keep keys, by pySim's names. */
const HOLDS_KEYS = /CHV\d|ADM\d|AUTH_KEY|0348_KEY|MILENAGE|^EF\.Ki$|^EF\.OPc?$/;

function assumedAid({ names, ids }: ListedFile): Uint8Array | undefined {
  const id = ids?.at(-1);
  const entry = (id && applicationOf(fromHex(id))) || APPLICATIONS.find(({ name }) => `ADF.${name}` === names.at(-1));
  return entry && fromHex(entry.aid);
}

function isPossible(structure: Ef["structure"], { content: { length }, recordLength }: Content): boolean {
  if (structure === "transparent") return length <= MAX_TRANSPARENT_SIZE;
  if (structure === "bertlv") return length <= MAX_BERTLV_SIZE;
  return length > 0 && recordLength <= MAX_RECORD_LENGTH && length / recordLength <= MAX_RECORDS;
}

/** Puts the files of a listing together. */
class TreeBuilder {
  readonly unread = new Map<FilePath, string>();
  readonly restated = new Set<FilePath>();
  readonly titles = new Map<FilePath, string>();
  readonly keys = new Map<number, boolean>();
  readonly adfs: Adf[] = [];
  mf?: Df;
  private readonly folders = new Map<string, Folder>();
  private readonly seen = new Set<string>();
  private contentBytes = 0;

  constructor(private readonly notes: Notes) {}

  add(file: ListedFile): void {
    const { names, response, failure, structure } = file;
    if (names[0] !== "MF" || names.length > MAX_PATH_LENGTH)
      throw new CodingError("the path does not lead down from the MF.");
    const repeated = this.seen.has(names.join("/"));
    this.seen.add(names.join("/"));
    if (repeated) this.notes.about(labelOf(file), "Listed twice, and taken from the first listing");
    else if (!response && !structure && NOT_FOUND.includes(failure?.status ?? "")) {
      this.notes.about(labelOf(file), NOT_ON_CARD);
    } else {
      const omission = this.place(file);
      if (omission) this.notes.about(labelOf(file), `Left out, as ${omission}`);
    }
  }

  private place(file: ListedFile): Omission {
    const { names, response, failure, structure } = file;
    if (failure && !response && !structure) return "they could not be selected";
    if (response?.[0] === FCI_TAG || (isApplication(file) && !response && !assumedAid(file))) {
      return "they are applications without a file system";
    }
    const description = describeListed(file, this.notes);
    const { fcp } = description;
    for (const { reference, enabled } of fcp.keys ?? [])
      if (!this.keys.has(reference)) this.keys.set(reference, enabled);
    if (names.length === 1) return this.addMf(file, description);
    const parent = this.parentOf(file);
    if (!parent) return "their directory is left out";
    if (isApplication(file) || (fcp.structure === "adf" && fcp.fid === undefined))
      return this.addAdf(file, fcp, parent);
    if (fcp.fid === undefined) return "the dump lacks their file identifiers";
    if (parent.taken.has(fcp.fid)) return "their file identifiers are taken or reserved";
    parent.taken.add(fcp.fid);
    return this.addChild(file, description, fcp.fid, parent);
  }

  /** Older exports, and those of one file, list no directories. */
  private parentOf({ place, names, ids }: ListedFile): Folder | undefined {
    const parent = { place, names: names.slice(0, -1), ids: ids?.slice(0, -1) };
    if (!this.seen.has(parent.names.join("/"))) this.add(parent);
    return this.folders.get(parent.names.join("/"));
  }

  private attributes(fcp: Fcp, path: FilePath, rules: Uint8Array): Omit<Df, "structure" | "fid" | "children"> {
    const { lifeCycle, shareable, proprietary, security = { form: "expanded", bytes: rules } } = fcp;
    if (!fcp.security) this.restated.add(path);
    return { security, lifeCycle, shareable, ...(proprietary && { proprietary }) };
  }

  private directory(
    file: ListedFile,
    fcp: Fcp,
    folder: Pick<Folder, "path" | "entry" | "above">,
  ): Omit<Df, "structure" | "fid"> {
    const children: (Df | Ef)[] = [];
    this.folders.set(file.names.join("/"), {
      ...folder,
      children,
      taken: new Set([...RESERVED_FIDS.keys(), ...folder.above]),
    });
    return { ...this.attributes(fcp, folder.path, encodeRules(defaultDfRules(folder.entry === MF), "df")), children };
  }

  private addMf(file: ListedFile, { fcp, exact }: Description): Omission {
    const usual = exact ? {} : { proprietary: fromHex(MF_PROPRIETARY) };
    this.mf = {
      structure: "df",
      fid: MF_FID,
      ...usual,
      ...this.directory(file, fcp, { path: MF_PATH, entry: MF, above: [] }),
    };
    return undefined;
  }

  private addAdf(file: ListedFile, fcp: Fcp, parent: Folder): Omission {
    const aid = fcp.aid ?? assumedAid(file);
    const path = aid ? toHex(aid) : "";
    if (!aid || !isAid(path) || this.adfs.some((adf) => toHex(adf.aid) === path))
      return "they have no AID of their own";
    if (!fcp.aid) this.notes.about(labelOf(file), "The dump has only the start of the AID, so the rest is assumed");
    const clashes = fcp.fid !== undefined && fcp.fid !== CURRENT_ADF_FID && parent.taken.has(fcp.fid);
    if (clashes) this.notes.about(labelOf(file), "The file identifier of an ADF is not kept, as another file has it");
    const fid = clashes ? undefined : fcp.fid;
    if (fid !== undefined) parent.taken.add(fid);
    const directory = this.directory(file, fcp, {
      path,
      entry: applicationOf(aid),
      above: fid === undefined ? [] : [fid],
    });
    const name = applicationOf(aid)?.name;
    const named = name !== undefined && !this.adfs.some((adf) => adf.name === name);
    this.adfs.push({ structure: "adf", ...(named && { name }), aid, ...(fid !== undefined && { fid }), ...directory });
    return undefined;
  }

  private addChild(file: ListedFile, { fcp, access }: Description, fid: number, parent: Folder): Omission {
    const path = childPath(parent.path, fid);
    const known = parent.entry && isDirectoryEntry(parent.entry) ? childWithFid(parent.entry, fid) : undefined;
    const { structure } = fcp;
    const isArrPlace = known ? known.name === "ARR" : !parent.path.includes("/") && isArrFid(fid);
    if (isArrPlace && structure !== "linear") return "they have an EF_ARR's identifier and are none";
    this.titles.set(path, labelOf({ names: file.names.slice(-1) }));
    if (structure === "df" || structure === "adf") {
      const folder = { path, entry: known, above: [...parent.above, fid] };
      parent.children.push({
        structure: "df",
        ...(known?.structure === "df" && { name: known.name }),
        fid,
        ...this.directory(file, fcp, folder),
      });
      return undefined;
    }
    const read = contentOf(file, fcp);
    const { content, recordLength, capacity, unread } = read;
    if (unread && content.length === 0 && fcp.size === undefined)
      return "the dump has neither their content nor their size";
    if (!isPossible(structure, read)) return "no UICC has files of their size";
    this.account(file, read);
    if (unread) this.unread.set(path, unread);
    const entry = known?.structure === structure ? known : undefined;
    const sfi = file.response ? fcp.sfi : entry?.sfi;
    const rules = encodeRules({ ...defaultEfRules(entry), ...access }, "ef");
    const ef = { fid, ...this.attributes(fcp, path, rules), ...(sfi && { sfi }), content };
    if (structure === "transparent") parent.children.push({ structure, ...ef });
    else
      parent.children.push(
        structure === "bertlv" ? { structure, ...ef, capacity } : { structure, ...ef, recordLength },
      );
    return undefined;
  }

  private account(file: ListedFile, { content, unread, encoded }: Content): void {
    this.contentBytes += content.length;
    if (this.contentBytes > LayoutLimit.CONTENT_BYTES) {
      const message = "the files up to here hold more than a layout may.";
      throw new InputError({ place: file.place, message, cure: "Check that it is the right file." });
    }
    if (encoded)
      this.notes.say(
        "The dump was made with --json, which drops padding and reserved bits. For the card's exact bytes, dump it without.",
      );
    if (!unread && HOLDS_KEYS.test(file.names.at(-1) ?? "")) {
      this.notes.about(
        labelOf(file),
        "These hold the old card's SECRETS. Any that `auth` does not take are plain content and no keys",
      );
    }
  }
}

/** The card that a listing describes. Throws an InputError for the files that contradict themselves. */
export function dumpOf({ files, notes }: Listing, file: string): CardDump {
  const builder = new TreeBuilder(notes);
  const errors: Diagnostic[] = [];
  for (const listed of files) {
    try {
      builder.add(listed);
    } catch (error) {
      if (!(error instanceof CodingError)) throw error;
      const cure = "Dump the card again, or remove this file from the dump.";
      errors.push({ severity: "error", place: listed.place, subject: labelOf(listed), message: error.message, cure });
      if (errors.length === MAX_ERRORS) break;
    }
  }
  if (errors.length > 0) throw new InputError(errors);
  const { mf, adfs, unread, restated, titles } = builder;
  if (!mf)
    throw new InputError({
      place: { file },
      message: "the dump holds no file.",
      cure: "Select the MF, and dump the card again.",
    });
  for (const reference of [KeyReference.PIN1, KeyReference.ADM1])
    if (!builder.keys.has(reference)) builder.keys.set(reference, true);
  const keys = [...builder.keys].map(([reference, enabled]) => ({ reference, enabled }));
  return { tree: { mf, adfs, keys: [], perCard: [] }, keys, unread, restated, titles, notes: notes.all };
}
