import { childNamed } from "../../catalog/catalog.js";
import { hexOf } from "../../codec/bytes.js";
import { isFields } from "../../codec/shape.js";
import { type AccessRules, encodeRules } from "../../tree/access.js";
import { ArrFid, isArrFid } from "../../tree/identifiers.js";
import { KeyReference } from "../../tree/keys.js";
import type { Security } from "../../tree/tree.js";
import { ARR_RULES, defaultDfRules, defaultEfRules } from "../default-rules.js";
import type { Findings } from "../findings.js";
import { MAX_FCP_PART } from "../limits.js";
import { MISSING_RULE } from "../properties.js";
import { DEFAULT_ATTRIBUTES } from "./attributes.js";
import {
  type CardDraft,
  type DirectoryDraft,
  type Draft,
  draftsOf,
  type EfDraft,
  labelIn,
  storageOf,
} from "./draft.js";
import { asRuledIn } from "./newly-known.js";
import { RuleTable } from "./rule-table.js";
import { bytesOf, codeOf, numberOf } from "./values.js";

const ARR = "ARR";
const RULE_FORMS = "Give a record's number, { arr, record }, { compact } or { expanded }.";

function isArr(draft: Draft): draft is EfDraft {
  if (draft.kind !== "ef" || storageOf(draft).structure !== "linear") return false;
  return draft.name === ARR || (isArrFid(draft.fid) && !draft.entry);
}

function usualRules(draft: Draft): AccessRules {
  if (draft.kind === "df") return defaultDfRules(!draft.parent && !draft.application);
  return draft.entry || !isArr(draft) ? defaultEfRules(draft.entry) : ARR_RULES;
}

/** The rules that a file without `rule` gets. `adm` is the key that the standard's ADM stands for. */
export function derivedRules(draft: Draft, adm: number): AccessRules {
  const usual = usualRules(draft);
  if (adm === KeyReference.ADM1) return { ...usual, ...draft.attributes.access };
  const renamed = Object.entries(usual).map(([operation, who]) => [
    operation,
    typeof who === "string" ? who : who.map((key) => (key === KeyReference.ADM1 ? adm : key)),
  ]);
  return { ...Object.fromEntries(renamed), ...draft.attributes.access };
}

class Securer {
  private readonly tables = new Map<EfDraft, RuleTable>();
  private readonly indexes = new Map<DirectoryDraft, Map<number | undefined, Draft>>();
  private readonly arrs = new Map<DirectoryDraft, EfDraft | undefined>();
  /** Directories that a stated reference passes on its way up, where a new EF_ARR of that identifier would catch it. */
  private readonly passed = new Map<DirectoryDraft, Set<number>>();

  constructor(
    private readonly card: CardDraft,
    private readonly adm: number,
    private readonly findings: Findings,
  ) {}

  run(): void {
    const drafts = draftsOf(this.card);
    for (const draft of drafts) if (draft.attributes.rule !== undefined) draft.security = this.stated(draft);
    for (const draft of drafts) if (draft.attributes.rule === undefined) this.derive(draft);
    for (const draft of drafts) if (isArr(draft) && !storageOf(draft).body) this.table(draft);
    for (const table of this.tables.values()) table.finish(this.findings);
  }

  private table(arr: EfDraft): RuleTable {
    const table = this.tables.get(storageOf(arr)) ?? new RuleTable(storageOf(arr));
    this.tables.set(storageOf(arr), table);
    return table;
  }

  private child(directory: DirectoryDraft, fid: number): Draft | undefined {
    if (!this.indexes.has(directory))
      this.indexes.set(directory, new Map(directory.children.map((file) => [file.fid, file])));
    return this.indexes.get(directory)?.get(fid);
  }

  private arrIn(directory: DirectoryDraft): EfDraft | undefined {
    if (!this.arrs.has(directory)) {
      const all = directory.children.filter(isArr);
      this.arrs.set(directory, all.find(({ name }) => name === ARR) ?? all[0]);
    }
    return this.arrs.get(directory);
  }

  /** The directories in which a card seeks the file's EF_ARR, nearest first. */
  private searchPath(draft: Draft): DirectoryDraft[] {
    const directories = [draft.parent ?? this.card.mf];
    for (let above = draft.parent?.parent; above; above = above.parent) directories.push(above);
    return directories;
  }

  private stated(draft: Draft): Security | undefined {
    const fail = (message: string, cure: string): undefined => this.findings.error(draft.site, ["rule"], message, cure);
    const { rule } = draft.attributes;
    const fields = isFields(rule) ? rule : { record: rule };
    const forms = (["record", "compact", "expanded"] as const).filter((key) => fields[key] !== undefined);
    const [form] = forms;
    if (!this.findings.isSound(draft.site, ["rule"])) return undefined;
    if (!form || forms.length > 1 || (form !== "record" && fields.arr))
      return fail("rule mixes or lacks its keys.", RULE_FORMS);
    if (form !== "record") {
      const bytes = bytesOf(fields[form]) ?? new Uint8Array();
      if (bytes.length <= MAX_FCP_PART) return { form, bytes };
      return fail(
        `the rule has ${bytes.length} bytes, and an FCP has room for ${MAX_FCP_PART}.`,
        "Give access in place of rule, which puts it in an EF_ARR.",
      );
    }
    const [path, record] = [this.searchPath(draft), numberOf(fields.record) ?? 0];
    const arrFid = codeOf(fields.arr) ?? path.map((directory) => this.arrIn(directory)).find((arr) => arr)?.fid;
    const depth = arrFid === undefined ? -1 : path.findIndex((directory) => this.child(directory, arrFid));
    const holder = path[depth];
    const arr = arrFid === undefined || !holder ? undefined : this.child(holder, arrFid);
    if (arrFid === undefined || arr?.kind !== "ef" || storageOf(arr).structure !== "linear") {
      const name = arrFid === undefined ? "an EF_ARR" : `the EF_ARR ${hexOf(arrFid, 2)}`;
      const message = `the rule refers to ${name}, and the layout lists none from here up to ${path.at(-1)?.site.label}.`;
      return fail(message, "List that file with its records, or give access in place of rule.");
    }
    for (const directory of path.slice(0, depth))
      this.passed.set(directory, (this.passed.get(directory) ?? new Set()).add(arrFid));
    const { body, site } = storageOf(arr);
    const count = body?.recordLength ? body.content.length / body.recordLength : 0;
    if (record > count && !draft.attributes.allow.includes(MISSING_RULE) && this.findings.isSound(site)) {
      const message = `the rule refers to record ${record} of ${arr.site.label}, which lists ${count}.`;
      return fail(message, "Add that record, or give access in place of rule.");
    }
    if (isArr(arr)) this.table(arr).reserve(record);
    return { form: "referenced", arrFid, record };
  }

  /** The nearest EF_ARR that the card would find, or a new one where the standard has one. */
  private home(path: readonly DirectoryDraft[]): EfDraft | undefined {
    for (const [depth, directory] of path.entries()) {
      const hidden = (fid: number): boolean => path.slice(0, depth).some((nearer) => this.child(nearer, fid));
      const listed = this.arrIn(directory);
      if (listed && !hidden(listed.fid)) return listed;
      const found = directory.entry && childNamed(directory.entry, ARR);
      const entry = found?.structure === "linear" ? found : undefined;
      const fid = entry?.fid ?? ArrFid.OTHER;
      const isLast = depth === path.length - 1;
      if (listed || hidden(fid) || this.passed.get(directory)?.has(fid) || !(entry || isLast)) continue;
      if (directory.absent.has(ARR)) continue;
      const site = {
        ...directory.site,
        node: { kind: "empty", place: directory.site.place } as const,
        label: labelIn(directory, ARR),
      };
      const identity = { kind: "ef", structure: "linear", name: entry?.name, entry, fid, sfi: entry?.sfi } as const;
      const arr: EfDraft = {
        ...identity,
        site,
        listed: false,
        parent: directory,
        attributes: DEFAULT_ATTRIBUTES,
        settings: {},
      };
      directory.children.unshift(arr);
      this.arrs.set(directory, arr);
      this.indexes.delete(directory);
      this.derive(arr);
      return arr;
    }
    return undefined;
  }

  private derive(draft: Draft): void {
    // The standard makes EF_ARR mandatory, even in a directory that has no file to use it.
    if (draft.kind === "df" && draft.children.length === 0 && draft.entry && childNamed(draft.entry, ARR))
      this.home([draft]);
    const path = this.searchPath(draft);
    const arr = this.home(path);
    if (!arr) {
      const message = "no EF_ARR that the card would find can take this file's access rules.";
      this.findings.error(draft.site, [], message, `List ARR in ${path[0]?.site.label}, or give the file a rule.`);
      return;
    }
    const ruled = draft.kind === "ef" ? asRuledIn(arr, draft, this.findings) : draft;
    const record = this.table(arr).recordFor(encodeRules(derivedRules(ruled, this.adm), draft.kind));
    draft.security = { form: "referenced", arrFid: arr.fid, record };
  }
}

/** Gives every file its security attributes, and the card the EF_ARRs that they refer to. */
export function assignSecurity(card: CardDraft, adm: number, findings: Findings): void {
  new Securer(card, adm, findings).run();
}
