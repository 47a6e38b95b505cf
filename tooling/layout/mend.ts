import { isOpenToHolder } from "../catalog/holder.js";
import { entryOf } from "../catalog/locate.js";
import { concatAll, hexOf, isBlank, padTo, toHex, trimEnd } from "../codec/bytes.js";
import { Scope } from "../codec/scope.js";
import { type AccessRules, decodeRules, encodeRules, keysIn } from "../tree/access.js";
import { ArrFid, impliedSfi, isArrFid } from "../tree/identifiers.js";
import { KeyReference } from "../tree/keys.js";
import { MAX_RECORDS } from "../tree/limits.js";
import { fidOf, parentOf } from "../tree/paths.js";
import { findArr, kindOf } from "../tree/rules.js";
import {
  type CardFile,
  type CardTree,
  type Df,
  type Directory,
  type Ef,
  type FilePath,
  isDirectory,
  LifeCycle,
  MF_PATH,
  type RecordEf,
} from "../tree/tree.js";
import { findFile, recordsOf, segmentOf, type TreeEntry, walk } from "../tree/walk.js";
import { ARR_RULES, defaultDfRules, defaultEfRules } from "./default-rules.js";
import type { CardDump } from "./dump.js";
import { MAX_FCP_PART } from "./limits.js";
import { Notes } from "./notes.js";

/** The files that refer to each record of an EF_ARR which the dump lacks. */
type Users = Map<number, TreeEntry[]>;

/** Room for the rules that later additions to the layout derive. */
const GUESSED_RECORD_LENGTH = 64;
/** The keys that whoever dumps a card has usually presented. */
const USUAL_KEYS: readonly number[] = [KeyReference.PIN1, KeyReference.ADM1];

/** The rules that a file gets when its layout says nothing of them. */
function standardRules(tree: CardTree, entry: TreeEntry): AccessRules {
  if (isDirectory(entry.file)) return defaultDfRules(entry.file === tree.mf);
  const declared = entryOf(tree, entry);
  if (declared && "access" in declared) return defaultEfRules(declared);
  return entry.file.structure === "linear" && isArrFid(entry.file.fid) ? ARR_RULES : defaultEfRules();
}

class Mender {
  readonly notes: Notes;
  readonly unread: Map<FilePath, string>;
  readonly guessed: Set<FilePath>;
  readonly restated: Set<FilePath>;
  private readonly changes = new Map<FilePath, Partial<Ef>>();
  private readonly additions = new Map<FilePath, RecordEf[]>();
  private readonly lacking = new Map<FilePath, Users>();
  private readonly tree: CardTree;

  constructor(dump: CardDump) {
    this.tree = dump.tree;
    this.notes = new Notes(dump.notes);
    [this.unread, this.guessed, this.restated] = [new Map(dump.unread), new Set(dump.guessed), new Set(dump.restated)];
  }

  run(): CardTree {
    for (const entry of walk(this.tree)) {
      this.checkReference(entry);
      if (isDirectory(entry.file)) this.separateSfis(entry.path, entry.file);
    }
    for (const [path, users] of this.lacking) this.guessArr(path, users);
    for (const path of this.unread.keys()) this.change(path, { unknown: true });
    const rebuild = <File extends CardFile>(file: File, parent?: FilePath): File => {
      const path = parent ? `${parent}/${segmentOf(file)}` : segmentOf(file);
      const changed = { ...file, ...this.changes.get(path) };
      if (!isDirectory(file)) return changed;
      return {
        ...changed,
        children: [...(this.additions.get(path) ?? []), ...file.children.map((child) => rebuild(child, path))],
      };
    };
    return { ...this.tree, mf: rebuild<Df>(this.tree.mf), adfs: this.tree.adfs.map((adf) => rebuild(adf)) };
  }

  private change(path: FilePath, change: Partial<Ef>): void {
    this.changes.set(path, { ...this.changes.get(path), ...change } as Partial<Ef>);
  }

  /** An FCP without tag 88 implies an SFI, and on real cards such SFIs clash. The standard's stays, or else a stated one. */
  private separateSfis(path: FilePath, { children }: Directory): void {
    // The lowest claim keeps the SFI: 0 for the standard's, 1 for a stated one, 2 for an implied one.
    const claim = (entry: TreeEntry): number => {
      const [declared, { fid = 0, sfi }] = [entryOf(this.tree, entry), entry.file as Ef];
      return declared && "sfi" in declared && declared.sfi === sfi ? 0 : sfi === impliedSfi(fid) ? 2 : 1;
    };
    const entries = children.flatMap(
      (child) => ("sfi" in child && child.sfi && findFile(this.tree, `${path}/${segmentOf(child)}`)) || [],
    );
    const taken = new Set<number | undefined>();
    for (const entry of entries.sort((a, b) => claim(a) - claim(b) || (a.path < b.path ? -1 : 1))) {
      const { sfi } = entry.file as Ef;
      if (taken.has(sfi)) {
        this.change(entry.path, { sfi: undefined });
        this.notes.about(entry.label, "These have no SFI now, because a neighbour has the same one");
      }
      taken.add(sfi);
    }
  }

  private checkReference(entry: TreeEntry): void {
    const { security } = entry.file;
    if (security.form !== "referenced") {
      if (security.bytes.length > MAX_FCP_PART) this.restate(entry);
      return;
    }
    const arr = findArr(this.tree, entry, security.arrFid);
    const path = arr?.path ?? this.placeFor(entry, security.arrFid);
    // A guessed EF_ARR needs one record more, for its own rule.
    const count = arr ? arr.file.content.length / arr.file.recordLength : MAX_RECORDS - 1;
    // The rule's record is missing, and the card refused to read the file. Ours will refuse too, so the reference stays.
    if (arr && this.unread.has(entry.path) && security.record > count && security.record <= MAX_RECORDS) return;
    if (!path || security.record < 1 || security.record > count) this.restate(entry);
    else if (!arr || (this.unread.has(path) && !this.guessed.has(path))) {
      const users: Users = this.lacking.get(path) ?? new Map();
      const same = users.get(security.record) ?? [];
      same.push(entry);
      this.lacking.set(path, users.set(security.record, same));
    }
  }

  private restate(entry: TreeEntry): void {
    const bytes = encodeRules(standardRules(this.tree, entry), kindOf(entry.file));
    this.change(entry.path, { security: { form: "expanded", bytes } });
    this.restated.add(entry.path);
    this.notes.about(entry.label, "The FCP leads to no usable access rule, so the standard's rules are assumed");
  }

  /** Where cards keep such an EF_ARR: in the MF, an ADF, or a DF just below the MF. */
  private placeFor(entry: TreeEntry, fid: number): FilePath | undefined {
    const segments = (entry.parent?.path ?? MF_PATH).split("/");
    const name = hexOf(fid, 2);
    const candidates = segments.map((_, index) => [...segments.slice(0, index + 1), name].join("/"));
    // It cannot have the identifier of a directory above it, nor one like the reserved 3F00, 3FFF, 7FFF and FFFF.
    if (segments.includes(name) || fid >> 8 === 0x3f || (fid & 0xff) === 0xff) return undefined;
    if (candidates.some((path) => findFile(this.tree, path))) return undefined;
    const usual = segments[0] === MF_PATH && fid !== ArrFid.MF ? candidates[1] : undefined;
    return candidates.find((path) => this.lacking.has(path)) ?? usual ?? candidates[0];
  }

  /** Whether a rule agrees with what is known of a file: that it was read, and how the standard guards it. */
  private suits(rule: Uint8Array | undefined, user: TreeEntry): boolean {
    if (!rule || isBlank(rule)) return false;
    if (isDirectory(user.file)) return true;
    const { read = "never", update } = new Scope().attempt(() => decodeRules(rule, "ef").rules) ?? {};
    const standard = standardRules(this.tree, user);
    if (entryOf(this.tree, user) && `${standard.read}/${standard.update}` !== `${read}/${update}`) return false;
    return this.unread.has(user.path) || read === "always" || keysIn(read).some((key) => USUAL_KEYS.includes(key));
  }

  /** A namesake elsewhere on the card whose records suit every file is the best guess. Otherwise the standard is. */
  private guesser(fid: number, users: Users): (record: number) => Uint8Array {
    const namesakes = walk(this.tree).flatMap(({ file, path }) =>
      file.structure === "linear" && file.fid === fid && !this.unread.has(path) ? [recordsOf(file)] : [],
    );
    const donor = namesakes.find((records) =>
      [...users].every(([record, files]) => files.every((user) => this.suits(records[record - 1], user))),
    );
    return (record) => {
      const all = users.get(record) ?? [];
      const files = all.filter(({ file }) => !isDirectory(file));
      const known = files.filter((user) => entryOf(this.tree, user));
      const models = [known, files, all].find(({ length }) => length > 0);
      const borrowed = donor?.[record - 1];
      if (!models) return new Uint8Array();
      return borrowed ? trimEnd(borrowed) : this.commonestRule(models);
    };
  }

  /** The standard's rule for most of these files. Of two that are as common, the one that opens less. */
  private commonestRule(users: readonly TreeEntry[]): Uint8Array {
    const votes = new Map<string, { bytes: Uint8Array; count: number; open: number }>();
    for (const user of users) {
      const rules = standardRules(this.tree, user);
      const bytes = encodeRules(rules, kindOf(user.file));
      const count = 1 + (votes.get(toHex(bytes))?.count ?? 0);
      votes.set(toHex(bytes), { bytes, count, open: Object.values(rules).filter(isOpenToHolder).length });
    }
    return [...votes.values()].sort((a, b) => b.count - a.count || a.open - b.open)[0]?.bytes ?? new Uint8Array();
  }

  private guessArr(path: FilePath, users: Users): void {
    const [directory, fid] = [parentOf(path) ?? MF_PATH, fidOf(path)];
    const guess = this.guesser(fid, users);
    const present = findFile(this.tree, path)?.file;
    if (present?.structure === "linear") {
      const records = recordsOf(present).map((record, index) => {
        const rule = isBlank(record) ? guess(index + 1) : record;
        return rule.length <= record.length ? padTo(rule, record.length) : record;
      });
      this.change(path, { content: concatAll(records) });
    } else {
      const rules = Array.from({ length: Math.max(...users.keys()) }, (_, index) => guess(index + 1));
      rules.push(encodeRules(ARR_RULES, "ef"));
      const recordLength = Math.max(...rules.map(({ length }) => length), GUESSED_RECORD_LENGTH);
      const security = { form: "referenced", arrFid: fid, record: rules.length } as const;
      const content = concatAll(rules.map((rule) => padTo(rule, recordLength)));
      const arr: RecordEf = {
        structure: "linear",
        fid,
        recordLength,
        content,
        security,
        lifeCycle: LifeCycle.ACTIVATED,
        shareable: true,
        unknown: true,
      };
      this.additions.set(directory, [...(this.additions.get(directory) ?? []), arr]);
      this.unread.set(path, "the dump lacks the file");
    }
    this.guessed.add(path);
  }
}

/** Makes a card that works from one that was read in part, or that bends the standard. The notes say what changed. */
export function mendDump(dump: CardDump): CardDump {
  const mender = new Mender(dump);
  const tree = mender.run();
  const { unread, guessed, restated, notes } = mender;
  return { ...dump, tree, unread, guessed, restated, notes: notes.all };
}
