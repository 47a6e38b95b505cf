import { MF } from "../../catalog/catalog.js";
import { type DirectoryEntry, isDirectoryEntry } from "../../catalog/entry.js";
import { toHex } from "../../codec/bytes.js";
import { ABSENT, DECLINABLE } from "../properties.js";
import { fileKey } from "../resolve/file-keys.js";
import type { Entry, MapNode, Node } from "./node.js";

/** What a map's keys are: a layout's own, the files and properties of a directory, or anything else. */
type Level = "top" | { readonly directory?: DirectoryEntry } | "other";

const CHANGES = ["enable", "disable"];
const RAW_STORAGE = ["hex", "size", "recordLength", "recordCount", "unknown"];
/** Keys that exclude each other. Giving one takes the others out of the extended layout. */
const RIVALS: ReadonlyMap<string, readonly string[]> = new Map([
  ["content", ["records", "hex", "link"]],
  ["services", ["hex", "link", ...CHANGES]],
  ["records", ["content", "hex", "link"]],
  ["hex", ["content", "records", "link", "value", "coding", "services", ...CHANGES]],
  ["link", ["content", "records", ...RAW_STORAGE]],
  ["value", ["hex"]],
  ["op", ["opc"]],
  ["opc", ["op"]],
  ["access", ["rule"]],
  ["rule", ["access"]],
  ["active", ["lifeCycle"]],
  ["lifeCycle", ["active"]],
]);
/** The single values that `none` removes. Any other may be that very word, as `sfi: none` or a name is. */
const REMOVABLE = [...RAW_STORAGE, "link", "puk", "op", "opc", "plmn"];

interface Meaning {
  /** Equal for two spellings of one file, such as `IMSI` and `6f07`. */
  readonly identity: string;
  readonly below: Level;
  /** The file would be derived, unless `none` stays in its place. */
  readonly declinable?: boolean;
}

function meaningOf(key: string, level: Level): Meaning {
  if (level === "top" && key === "files") return { identity: key, below: { directory: MF } };
  const file = typeof level === "object" ? fileKey(key, level.directory, level.directory === MF) : undefined;
  if (!file) return { identity: key, below: "other" };
  const { entry, byName } = file;
  if (file.kind === "application")
    return { identity: byName ? key : toHex(file.aid), below: { directory: file.entry } };
  const isEf = entry && !isDirectoryEntry(entry);
  // Several files of a directory may start from one identifier, each with a `fid` of its own.
  const identity = byName && isEf && entry.fidRanges ? key : `file ${file.fid}`;
  const below = isEf ? "other" : { directory: entry };
  return { identity, below, declinable: DECLINABLE.includes(entry?.name ?? "") };
}

function rivalsOf({ key, value }: Entry): readonly string[] {
  const text = value.kind === "text" ? value.text : undefined;
  if (key === "algorithm" && text === "xor") return ["op", "opc"];
  return text === ABSENT ? [] : (RIVALS.get(key) ?? []);
}

function removes({ key, value }: Entry, old: Node): boolean {
  return value.kind === "text" && value.text === ABSENT && (old.kind !== "text" || REMOVABLE.includes(key));
}

/** `enable` and `disable` add to those of the extended layout, and overrule them for the services that they name. */
function withEarlierChanges(base: MapNode, own: MapNode): MapNode {
  const itemsOf = (map: MapNode, key: string): readonly Node[] => {
    const value = map.entries.get(key)?.value;
    return value?.kind === "list" ? value.items : value && value.kind !== "empty" ? [value] : [];
  };
  const changes = CHANGES.some((key) => own.entries.has(key));
  if (!changes || own.entries.has("services") || own.entries.has("hex")) return own;
  const named = CHANGES.flatMap((key) => itemsOf(own, key)).map((item) => item.kind === "text" && item.text);
  const entries = new Map(own.entries);
  for (const key of CHANGES) {
    const [old, entry = old] = [base.entries.get(key), own.entries.get(key)];
    const earlier = itemsOf(base, key).filter((item) => item.kind !== "text" || !named.includes(item.text));
    if (old && entry)
      entries.set(key, {
        ...entry,
        value: { kind: "list", place: entry.value.place, items: [...earlier, ...itemsOf(own, key)] },
      });
  }
  return { ...own, entries };
}

function mergeMaps(base: MapNode, given: MapNode, level: Level): MapNode {
  const own = level === "other" ? withEarlierChanges(base, given) : given;
  const entries = new Map(base.entries);
  const keys = new Map([...entries.keys()].map((key) => [meaningOf(key, level).identity, key]));
  for (const entry of own.entries.values()) {
    for (const rival of rivalsOf(entry)) {
      if (!own.entries.has(rival)) entries.delete(rival);
    }
    const { identity, below, declinable } = meaningOf(entry.key, level);
    const old = base.entries.get(keys.get(identity) ?? "");
    keys.delete(identity);
    if (!old) entries.set(entry.key, entry);
    else if (removes(entry, old.value) && !declinable) entries.delete(old.key);
    else entries.set(old.key, { ...entry, key: old.key, value: mergeNodes(old.value, entry.value, below) });
  }
  return { ...own, entries };
}

function mergeNodes(base: Node, own: Node, level: Level): Node {
  if (base.kind !== "map") return own;
  // A key with nothing after it is a map without keys.
  if (own.kind === "empty" && !own.reported) return base;
  return own.kind === "map" ? mergeMaps(base, own, level) : own;
}

/** A layout over the one that it extends. Every value keeps its place, so a finding names the file that holds it. */
export function mergeLayouts(base: MapNode, own: MapNode): MapNode {
  const merged = mergeMaps(base, own, "top");
  const [baseDefaults, ownDefaults] = [base, own].map(({ entries }) => entries.get("defaults"));
  if (baseDefaults?.value.kind !== "map" || ownDefaults?.value.kind !== "map") return merged;
  // The names of parameters are the user's, and mean nothing to the merge.
  const value = {
    ...ownDefaults.value,
    entries: new Map([...baseDefaults.value.entries, ...ownDefaults.value.entries]),
  };
  return { ...merged, entries: new Map(merged.entries).set("defaults", { ...ownDefaults, value }) };
}
