import { MF } from "../../catalog/catalog.js";
import { DataFiles } from "../../catalog/data-files.js";
import type { Context, DerivedFile, DfEntry, DirectoryEntry, EfEntry, Settings } from "../../catalog/entry.js";
import { fromHex, hexOf, toHex } from "../../codec/bytes.js";
import { Scope } from "../../codec/scope.js";
import type { Fields, Shapes } from "../../codec/shape.js";
import { isAid } from "../../tree/identifiers.js";
import { type Ef, MF_FID } from "../../tree/tree.js";
import { childOf, childrenOf, type Entry } from "../document/node.js";
import { placeAt, type Site } from "../findings.js";
import { ABSENT, ADF_PROPERTIES, DECLINABLE, DF_PROPERTIES, EF_PROPERTIES, MF_PROPERTIES } from "../properties.js";
import { attributesOf, DEFAULT_ATTRIBUTES } from "./attributes.js";
import { readAuth } from "./auth.js";
import { type Derivation, derive } from "./derived.js";
import { type CardDraft, type DirectoryDraft, type Draft, type EfDraft, labelIn, type Resolution } from "./draft.js";
import { type EfRequest, readEf, settingsOf } from "./ef.js";
import { catalogNames, evidentStructure, type FileKey, fileKey, strayKey } from "./file-keys.js";
import { meaningOf, yieldShortIdentifiers } from "./newly-known.js";
import { inApplicationOrder, inCardOrder } from "./order.js";
import { codeOf, textOf } from "./values.js";

type Structure = Ef["structure"] | "df";

interface DfRequest {
  readonly structure: "df";
  readonly site: Site;
  readonly entry?: DfEntry;
  readonly fid: number;
}

/** A file that a DF's keys put in the directory above it. */
interface Mapping {
  readonly derived: DerivedFile;
  readonly site: Site;
  readonly target: EfDraft;
}

/** Reads the keys of one directory, and all that lies below it. */
class DirectoryReader {
  private readonly requests: (EfRequest | DfRequest)[] = [];
  private readonly scopes = new Map<Scope["problems"], Site>();
  private derivation?: Derivation;
  readonly applications: DirectoryDraft[] = [];
  readonly mappings: Mapping[] = [];

  constructor(
    private readonly draft: DirectoryDraft,
    private readonly properties: readonly string[],
    private readonly resolution: Resolution,
  ) {}

  read(): this {
    const { draft, resolution } = this;
    const derivable = draft.entry?.structure === "df" ? Object.keys(draft.entry.deriver?.properties ?? {}) : [];
    const properties = [...derivable, ...this.properties];
    for (const entry of resolution.reader.entriesOf(
      draft.site,
      "the directory's files, each by its name or identifier",
    )) {
      if (!properties.includes(entry.key)) this.request(entry, properties);
    }
    const dataFiles = new DataFiles(this.requests.map((request) => this.fidOf(request)));
    const { plmn, readFile } = resolution;
    const context: Context = { plmn, readFile, addFile: (...file) => dataFiles.add(...file) };
    const derived = this.derive(context);
    for (const file of derived) if (!file.linkTo) this.merge(file);
    this.readChildren(context);
    for (const file of dataFiles.files) draft.children.push(this.readEf(this.requestFor(file), context));
    for (const file of derived) {
      const target = draft.children.find(({ name }) => name === file.linkTo);
      if (file.linkTo && target?.kind === "ef") this.mappings.push({ derived: file, site: draft.site, target });
    }
    draft.children.sort(inCardOrder);
    yieldShortIdentifiers(draft);
    for (const [problems, site] of this.scopes) resolution.findings.addProblems(site, problems);
    return this;
  }

  private get isMf(): boolean {
    return this.draft.entry === MF;
  }

  private scopeFor(site: Site): Scope {
    const scope = new Scope();
    this.scopes.set(scope.problems, site);
    return scope;
  }

  private fidOf(request: EfRequest | DfRequest): number {
    return (request.structure === "df" ? undefined : codeOf(request.fields.fid)) ?? request.fid;
  }

  private request(entry: Entry, properties: readonly string[]): void {
    const { draft, resolution } = this;
    let key = fileKey(entry.key, draft.entry, this.isMf);
    if (!key) {
      const { message, cure, meant } = strayKey(entry.key, catalogNames(draft.entry, this.isMf), properties);
      resolution.findings.error(draft.site, [], message, cure, entry.place);
      resolution.findings.markIncomplete(draft.site.node);
      // The file that was meant is read too, so that its own errors show in the same run.
      key = meant === undefined || childOf(draft.site.node, meant) ? undefined : fileKey(meant, draft.entry, this.isMf);
      if (!key) return;
    }
    if (key.kind === "application") this.applications.push(readApplication(entry, key, resolution));
    else if (entry.value.kind === "text" && entry.value.text === ABSENT && DECLINABLE.includes(key.entry?.name ?? "")) {
      draft.absent.add(key.entry?.name ?? "");
    } else this.requestFile(entry, key);
  }

  private requestFile({ place, value: node }: Entry, given: FileKey & { kind: "file" }): void {
    const { reader, findings, format } = this.resolution;
    const { entry: meant, lenient, warning } = meaningOf(given, node, format);
    const key = { ...given, entry: meant };
    const siteFor = (entry?: DfEntry | EfEntry): Site => {
      const named = entry && (entry.structure === "df" || !entry.fidRanges);
      return { place, node, label: labelIn(this.draft, named ? entry.name : hexOf(key.fid, 2)) };
    };
    const stated = reader.pick(siteFor(key.entry), { structure: EF_PROPERTIES.structure }).structure as
      | Structure
      | undefined;
    const structure = stated ?? key.entry?.structure ?? evidentStructure(node);
    if (!structure) {
      const cure =
        "Give its structure (transparent, linear, cyclic, bertlv or df) and content, or check the identifier.";
      if (!childOf(node, "structure"))
        findings.error(siteFor(), [], "the catalog has no file with this identifier here.", cure);
      // It still takes part in the checks of identifiers.
      const standIn = {
        kind: "ef",
        structure: "transparent",
        fid: key.fid,
        settings: {},
        attributes: DEFAULT_ATTRIBUTES,
      } as const;
      this.draft.children.push({ ...standIn, site: siteFor(), listed: true, parent: this.draft });
      return;
    }
    // An identifier with another structure than the catalog's is another file. A name is always the catalog's file.
    const entry = key.byName || structure === key.entry?.structure ? key.entry : undefined;
    const site = siteFor(entry);
    if (warning) findings.warn(site, [], warning.message, warning.cure);
    if (structure === "df" && (!entry || entry.structure === "df")) {
      this.requests.push({ structure, site, entry, fid: key.fid });
    } else if (structure !== "df" && entry?.structure !== "df") {
      this.requests.push({
        structure,
        site,
        listed: true,
        entry,
        lenient: lenient && entry !== undefined,
        fid: key.fid,
        fields: reader.pick(site, EF_PROPERTIES),
      });
    } else {
      const cure = `Remove structure, or list the file as ${hexOf(key.fid, 2)}.`;
      findings.error(site, ["structure"], `the catalog has this file as ${entry?.structure}.`, cure);
    }
  }

  private listed(name: string): EfRequest | undefined {
    const found = this.requests.find(({ entry }) => entry?.name === name);
    return found?.structure === "df" ? undefined : found;
  }

  private derive(context: Context): DerivedFile[] {
    const { entry, site } = this.draft;
    const deriver = entry?.structure === "df" ? entry.deriver : undefined;
    if (!deriver) return [];
    const listedSettings = (name: string): Settings | undefined => {
      const request = this.listed(name);
      const [settings, records] = [
        request && settingsOf(request.fields),
        request && childOf(request.site.node, "records"),
      ];
      return (
        settings && {
          ...settings,
          recordCount: settings.recordCount ?? ((records && childrenOf(records).length) || undefined),
        }
      );
    };
    const around = { ...context, settingsOf: listedSettings };
    const { files, derivation } = derive(deriver, site, this.scopeFor(site), around, this.resolution.reader);
    this.derivation = derivation;
    return files;
  }

  private requestFor(
    file: DerivedFile,
    origin: Site = this.scopes.get(file.scope.problems) ?? this.draft.site,
  ): EfRequest {
    const { entry, fid, scope } = file;
    const place = placeAt(origin, scope.field);
    const label = labelIn(this.draft, entry.fidRanges ? hexOf(fid, 2) : entry.name);
    const site = { place, node: { kind: "empty", place } as const, label };
    return { site, listed: false, entry, fid, structure: entry.structure, fields: {}, derived: { file, site: origin } };
  }

  private merge(file: DerivedFile): void {
    const listed = file.entry.fidRanges ? undefined : this.listed(file.entry.name);
    const request = listed ?? this.requestFor(file);
    request.derived = { file, site: this.draft.site, derivation: this.derivation };
    if (!listed) this.requests.push(request);
  }

  private readEf(request: EfRequest, context: Context): EfDraft {
    return readEf(request, this.draft, this.scopeFor(request.site), context, this.resolution);
  }

  /** DFs are read first, because one may map its files into this directory. */
  private readChildren(context: Context): void {
    this.requests.sort((a, b) => a.fid - b.fid);
    const directories = new Map<EfRequest | DfRequest, Draft>();
    const targets = new Map<EfRequest, EfDraft>();
    for (const request of [...this.requests]) {
      if (request.structure !== "df") continue;
      const { draft, mappings } = readDf(request, this.draft, this.resolution);
      directories.set(request, draft);
      for (const { derived, site, target } of mappings) {
        const listed = this.listed(derived.entry.name);
        const link = listed ?? this.requestFor(derived, site);
        link.derived = { file: derived, site };
        targets.set(link, target);
        if (!listed) this.requests.push(link);
      }
    }
    for (const request of this.requests) {
      const child = request.structure === "df" ? directories.get(request) : this.readEf(request, context);
      if (child?.kind === "ef" && request.structure !== "df") child.link = targets.get(request) ?? child.link;
      if (child) this.draft.children.push(child);
    }
  }
}

function startDirectory(
  site: Site,
  entry: DirectoryEntry | undefined,
  shapes: Shapes,
  { reader, findings }: Resolution,
): { fields: Fields; draft: DirectoryDraft } {
  const fields = reader.pick(site, shapes);
  const attributes = attributesOf(site, fields, findings);
  return {
    fields,
    draft: { kind: "df", site, listed: true, name: entry?.name, entry, attributes, children: [], absent: new Set() },
  };
}

function readDf(
  { site, entry, fid }: DfRequest,
  parent: DirectoryDraft,
  resolution: Resolution,
): { draft: DirectoryDraft; mappings: readonly Mapping[] } {
  const { fields, draft: start } = startDirectory(site, entry, DF_PROPERTIES, resolution);
  const draft = { ...start, parent, fid: codeOf(fields.fid) ?? fid };
  return { draft, mappings: new DirectoryReader(draft, Object.keys(DF_PROPERTIES), resolution).read().mappings };
}

function readApplication(
  { place, value: node }: Entry,
  key: FileKey & { kind: "application" },
  resolution: Resolution,
): DirectoryDraft {
  const name = key.byName ? key.entry?.name : undefined;
  const site = { place, node, label: name ?? toHex(key.aid) };
  const { fields, draft: start } = startDirectory(site, key.entry, ADF_PROPERTIES, resolution);
  const stated = textOf(fields.aid);
  if (stated !== undefined && !isAid(stated)) {
    resolution.findings.error(site, ["aid"], `the AID has ${stated.length / 2} bytes.`, "Give aid 5 to 16 bytes.");
  }
  const aid = stated !== undefined && isAid(stated) ? fromHex(stated) : key.aid;
  const auth = readAuth(site, toHex(aid), resolution);
  const application = { aid, label: textOf(fields.label) ?? key.entry?.label, auth };
  const draft = { ...start, name, fid: codeOf(fields.fid), application };
  new DirectoryReader(draft, ["auth", ...Object.keys(ADF_PROPERTIES)], resolution).read();
  return draft;
}

/** Reads `files`. */
export function readFiles(site: Site, resolution: Resolution): CardDraft {
  const mf = { ...startDirectory(site, MF, MF_PROPERTIES, resolution).draft, name: undefined, fid: MF_FID };
  return {
    mf,
    adfs: new DirectoryReader(mf, Object.keys(MF_PROPERTIES), resolution).read().applications.sort(inApplicationOrder),
  };
}
