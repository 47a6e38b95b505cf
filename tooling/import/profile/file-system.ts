import { applicationOf, childWithFid, MF } from "../../catalog/catalog.js";
import { type CatalogEntry, isDirectoryEntry } from "../../catalog/entry.js";
import { chunks, fromHex, hexOf, readUint, toHex } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import { LayoutLimit, MAX_PATH_LENGTH } from "../../layout/limits.js";
import type { Notes } from "../../layout/notes.js";
import { MF_PROPRIETARY } from "../../layout/properties.js";
import { LINK_PATH } from "../../saip/tags.js";
import { FcpTag } from "../../tree/fcp.js";
import { isAid } from "../../tree/identifiers.js";
import { childPath } from "../../tree/paths.js";
import {
  type Adf,
  type Df,
  type Ef,
  type FilePath,
  hasRecords,
  isDirectory,
  MF_FID,
  MF_PATH,
} from "../../tree/tree.js";
import { attributesOf, type Body, bodyOf, describedBy, type FileRequest, sfiOf } from "./file.js";

/** A directory that is being filled. */
export interface Folder {
  readonly path: FilePath;
  readonly label: string;
  readonly entry?: CatalogEntry;
  readonly children: (Df | Ef)[];
  /** By file identifier. The MF has the ADFs too, by their temporary ones. */
  readonly folders: Map<number, Folder>;
  readonly parent?: Folder;
}

/** The file system that an eUICC would make of a profile. */
export class FileSystem {
  readonly adfs: Adf[] = [];
  mf?: Df;
  private root?: Folder;
  private contentBytes = 0;

  constructor(private readonly notes: Notes) {}

  get top(): Folder {
    if (this.root) return this.root;
    throw new CodingError("it comes before the MF is created.");
  }

  /** The directory that a path of file identifiers leads to from the MF. */
  folderAt(path: Uint8Array): Folder {
    return chunks(path, 2).reduce((folder, fid) => {
      const next = folder.folders.get(readUint(fid));
      if (next) return next;
      throw new CodingError(`the path ${toHex(path)} leads to no directory that has been created.`);
    }, this.top);
  }

  /** Returns the file's folder, if it is a directory. `parent` is undefined for the MF. */
  create(parent: Folder | undefined, request: FileRequest): Folder | undefined {
    const fid = request.fcp.number(FcpTag.FID) ?? request.template?.fid;
    if (!parent || fid === MF_FID) return this.createMf(request);
    if (fid === undefined || fid > 0xffff) throw new CodingError(`a file in ${parent.label} has no identifier.`);
    const entry = parent.entry && isDirectoryEntry(parent.entry) ? childWithFid(parent.entry, fid) : undefined;
    const name = entry && !("fidRanges" in entry && entry.fidRanges) ? entry.name : undefined;
    const label = `${parent.path === MF_PATH ? "" : `${parent.label}/`}${name ?? hexOf(fid, 2)}`;
    try {
      if (parent.folders.has(fid) || parent.children.some((child) => child.fid === fid))
        throw new CodingError("it is created twice.");
      const place = { path: childPath(parent.path, fid), label, entry, parent };
      const { structure } = describedBy(request);
      const named = name !== undefined && entry?.structure === structure ? { name } : {};
      const attributes = { ...named, fid, ...attributesOf(request, parent === this.root) };
      if (structure === "df") return this.createDirectory(request, place, attributes);
      this.createEf(request, parent, attributes);
      return undefined;
    } catch (error) {
      throw error instanceof CodingError ? new CodingError(`${label}: ${error.message}`) : error;
    }
  }

  private createMf(request: FileRequest): Folder {
    if (this.root) throw new CodingError("the MF is created twice.");
    this.root = { path: MF_PATH, label: "MF", entry: MF, children: [], folders: new Map() };
    const { children } = this.root;
    this.mf = {
      structure: "df",
      fid: MF_FID,
      ...attributesOf(request, true),
      proprietary: fromHex(MF_PROPRIETARY),
      children,
    };
    return this.root;
  }

  private createDirectory(
    request: FileRequest,
    place: Omit<Folder, "children" | "folders"> & { parent: Folder },
    { fid, ...attributes }: Omit<Df, "structure" | "children">,
  ): Folder {
    const [aid, children]: [Uint8Array | undefined, (Df | Ef)[]] = [request.fcp.bytes(FcpTag.AID), []];
    if (place.path.split("/").length > MAX_PATH_LENGTH)
      throw new CodingError(`it lies over ${MAX_PATH_LENGTH} levels deep.`);
    if (!aid) {
      const folder = { ...place, children, folders: new Map() };
      if (request.fcp.bytes(LINK_PATH)?.length)
        this.notes.about(place.label, "A layout cannot link directories, so these links are left out");
      else place.parent.children.push({ structure: "df", ...attributes, fid, children });
      place.parent.folders.set(fid, folder);
      return folder;
    }
    const [path, entry] = [toHex(aid), applicationOf(aid)];
    if (!isAid(path) || this.adfs.some((adf) => toHex(adf.aid) === path))
      throw new CodingError("it has no AID of its own.");
    const name = this.adfs.some((adf) => adf.name === entry?.name) ? undefined : entry?.name;
    this.adfs.push({ structure: "adf", ...attributesOf(request, true), ...(name && { name }), aid, children });
    const folder = { path, label: name ?? path, entry, children, folders: new Map() };
    this.top.folders.set(fid, folder);
    return folder;
  }

  private createEf(request: FileRequest, parent: Folder, attributes: Omit<Df, "structure" | "children">): void {
    const link = request.fcp.bytes(LINK_PATH);
    const body = link?.length ? this.linkedBody(link) : bodyOf(request);
    this.contentBytes += body.content.length;
    if (this.contentBytes > LayoutLimit.CONTENT_BYTES)
      throw new CodingError("the files up to here hold more than a layout may.");
    parent.children.push({ ...body, ...attributes, ...sfiOf(request, attributes.fid) });
  }

  /** A link has its target's structure, dimensions and content. All else is its own. */
  private linkedBody(path: Uint8Array): Body & Pick<Ef, "link"> {
    const [folder, fid] = [this.folderAt(path.subarray(0, -2)), readUint(path.subarray(-2))];
    const target = folder.children.find((child) => child.fid === fid);
    if (!target || isDirectory(target))
      throw new CodingError(`its link ${toHex(path)} leads to no EF that has been created.`);
    const shared = { content: target.content, link: target.link ?? childPath(folder.path, fid) };
    if (hasRecords(target)) return { structure: target.structure, recordLength: target.recordLength, ...shared };
    if (target.structure === "bertlv") return { structure: target.structure, capacity: target.capacity, ...shared };
    return { structure: target.structure, ...shared };
  }
}
