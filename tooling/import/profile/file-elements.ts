import { equalBytes, hexOf } from "../../codec/bytes.js";
import type { Tlv } from "../../codec/tlv.js";
import { CodingError } from "../../errors/errors.js";
import type { Notes } from "../../layout/notes.js";
import {
  type FileTags,
  LINK_PATH,
  MANAGEMENT_TAGS,
  ManagementTag,
  TEMPLATE_TAGS,
  TemplateTag,
} from "../../saip/tags.js";
import { filesOf, TEMPLATE_OID_START, type Template, type TemplateFile } from "../../saip/templates.js";
import { FcpTag } from "../../tree/fcp.js";
import { MF_PATH } from "../../tree/tree.js";
import { bodyOf, describedBy, type FileRequest, sfiOf, writtenLength } from "./file.js";
import type { FileSystem, Folder } from "./file-system.js";
import { integerOf, Members } from "./members.js";

const NO_MEMBERS = new Members(new Uint8Array());
const TAG_NUMBER = 0x1f;

/** The position of a template's member among its files. */
function indexOf(tag: number): number {
  return (tag > 0xff ? tag & 0x7f : tag & TAG_NUMBER) - (TemplateTag.DIRECTORY & TAG_NUMBER);
}

function fillOf({ tag, value }: Tlv, tags: FileTags): Uint8Array | number {
  if (tag === tags.content) return value;
  if (tag === tags.offset) return integerOf(value);
  throw new CodingError(`a file has a member with the tag ${hexOf(tag)}, which the format lacks.`);
}

function requestOf(file: Members, template: TemplateFile | undefined): FileRequest {
  const rest = file.all.filter(({ tag }) => tag !== TEMPLATE_TAGS.fcp && tag !== TemplateTag.DO_NOT_CREATE);
  return {
    fcp: file.inside(TEMPLATE_TAGS.fcp) ?? NO_MEMBERS,
    template,
    fills: rest.map((each) => fillOf(each, TEMPLATE_TAGS)),
  };
}

function versionOf(element: Members, { number }: Template): number {
  const oid = element.required(TemplateTag.ID, "its template's identifier");
  const [own, version = 1] = oid.subarray(TEMPLATE_OID_START.length);
  if (own === number && equalBytes(oid.subarray(0, TEMPLATE_OID_START.length), TEMPLATE_OID_START)) return version;
  throw new CodingError("it names a template that is not the standard's for such an element.");
}

/** Carries out the elements that create files. */
export class FileElements {
  /** Each application, with the element that created it. */
  readonly applications: { readonly element?: number; readonly folder: Folder }[] = [];

  constructor(
    private readonly files: FileSystem,
    private readonly notes: Notes,
  ) {}

  fromTemplate(element: Members, template: Template): void {
    const known = filesOf(template, versionOf(element, template));
    const given = new Map(element.all.slice(2).map(({ tag, value }) => [indexOf(tag), new Members(value)]));
    const byDefault = template.creates === "mf" || template.creates === "adf";
    let base = this.baseOf(template);
    for (const index of [...new Set([...(byDefault ? known.keys() : []), ...given.keys()])].sort((a, b) => a - b)) {
      const [file = NO_MEMBERS, row] = [given.get(index), known[index]];
      const request = requestOf(file, row);
      // An eUICC ignores doNotCreate in the MF's template.
      if (file.bytes(TemplateTag.DO_NOT_CREATE) && template.creates !== "mf") continue;
      const isTop = index === 0 && template.creates !== "application efs";
      if (!isTop && (!row || row.fid === undefined) && !request.fcp.bytes(FcpTag.FID)) {
        this.notes.about(
          `member ${index + 1} of template ${template.number}`,
          "These files are left out, as only a template that we lack describes them",
        );
        continue;
      }
      const parent = row?.parentFid === undefined ? base : base?.folders.get(row.parentFid);
      if (!parent && !isTop) throw new CodingError("a file comes without its directory.");
      const created = this.create(parent, request, template.element);
      if (isTop) base = created;
      else if (!row || template.assumed) this.noteAssumed(request, parent);
    }
  }

  fromCommands(element: Members): void {
    for (const commands of element.inside(ManagementTag.COMMANDS)?.items ?? []) {
      let [folder, request]: [Folder | undefined, FileRequest | undefined] = [
        this.files.mf && this.files.top,
        undefined,
      ];
      const finish = (): void => {
        // An eUICC enters a directory that it has created.
        folder = (request && this.create(folder, request)) ?? folder;
        request = undefined;
      };
      for (const command of commands.all) {
        const { tag, value } = command;
        if (tag === ManagementTag.PATH || tag === MANAGEMENT_TAGS.fcp) finish();
        if (tag === ManagementTag.PATH)
          folder = value.length > 0 || this.files.mf ? this.files.folderAt(value) : undefined;
        else if (tag === MANAGEMENT_TAGS.fcp) request = { fcp: new Members(value), fills: [] };
        else if (request) request.fills.push(fillOf(command, MANAGEMENT_TAGS));
        else throw new CodingError("it has content that belongs to no file.");
      }
      finish();
    }
  }

  private create(parent: Folder | undefined, request: FileRequest, element?: number): Folder | undefined {
    const folder = this.files.create(parent, request);
    if (folder && !folder.parent && folder.path !== MF_PATH) this.applications.push({ element, folder });
    return folder;
  }

  private baseOf({ creates, application }: Template): Folder | undefined {
    if (creates === "mf") return undefined;
    if (creates === "df" || creates === "adf") return this.files.top;
    const found = this.applications.findLast(({ element }) => element === application) ?? this.applications.at(-1);
    if (found) return found.folder;
    throw new CodingError("it comes before its application is created.");
  }

  /** Notes each size and SFI that the profile leaves to a template whose rows we could not check against the standard. */
  private noteAssumed(request: FileRequest, parent: Folder | undefined): void {
    const { fcp, template } = request;
    if (describedBy(request).structure === "df") return;
    const fid = hexOf(fcp.number(FcpTag.FID) ?? template?.fid ?? 0, 2);
    const unconfirmed = (what: string): string =>
      `The profile leaves these ${what} in ${parent?.label} to its template, and no source confirms ours`;
    if (!fcp.bytes(FcpTag.SIZE) && !fcp.bytes(LINK_PATH)) {
      const { length } = bodyOf(request).content;
      if (!template || length !== writtenLength(request)) this.notes.about(`${fid} (${length})`, unconfirmed("sizes"));
    }
    if (!fcp.bytes(FcpTag.SFI) && (!template || template.sfi)) {
      const { sfi = "none" } = sfiOf(request, Number.parseInt(fid, 16));
      this.notes.about(`${fid} (${sfi})`, unconfirmed("SFIs"));
    }
  }
}
