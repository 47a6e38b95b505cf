import { ISIM } from "../../catalog/files/isim.js";
import { USIM } from "../../catalog/files/usim.js";
import { hexOf, toHex } from "../../codec/bytes.js";
import type { CardDump } from "../../layout/dump.js";
import type { ApduChannel } from "../../script/connection.js";
import { listedAids } from "../../tree/applications.js";
import { MAX_SFI } from "../../tree/fcp.js";
import { treeOfState } from "../../tree/of-state.js";
import { parentOf } from "../../tree/paths.js";
import { kindOfFcp } from "../../tree/state.js";
import { type CardTree, type FilePath, MF_PATH } from "../../tree/tree.js";
import { Keyring, type KeyValue } from "../terminal/keyring.js";
import type { KeyOptions } from "../terminal/presentation.js";
import { Uicc } from "../terminal/uicc.js";
import { followListing } from "./listing.js";
import { hasSfi, type ScanDepth, scanDirectory } from "./scan.js";
import { Survey } from "./survey.js";

export interface DumpOptions extends KeyOptions {
  /** The files are a UICC's own, which no command lists, so they are found by trying identifiers. */
  readonly native?: boolean;
  /** Which identifiers to try on a native card. Default: `standard`. */
  readonly scan?: ScanDepth;
  /** Each is presented once at most, and only when a file cannot be read without it. */
  readonly keys?: readonly KeyValue[];
  /** Further paths to try on a native card. */
  readonly known?: CardTree;
  /** Called with the number of files found so far. */
  readonly onProgress?: (files: number) => void;
}

/** The RID and application code of a USIM and an ISIM (TS 101 220 annex E), for a card whose EF_DIR omits them. */
const STANDARD_APPLICATIONS: readonly string[] = [USIM.aidPrefix, ISIM.aidPrefix];

const STANDARD_SCAN_NOTE =
  "Files were sought only among the identifiers that are usual at each level (2FXX, 4FXX to 7FXX, AFXX). " +
  "--scan full tries all 65,536 in each directory.";
const NATIVE_NOTE =
  "No standard command shows links, or applications that EF_DIR omits: files that share storage appear as separate ones.";

async function scanApplications(survey: Survey, depth: ScanDepth, tick: () => void): Promise<string[]> {
  const notes: string[] = [];
  const listed = listedAids(survey.state).map(toHex);
  const scanned = new Set<FilePath>();
  const known = [...survey.state.keys()].filter((path) => path !== MF_PATH && parentOf(path) === undefined);
  for (const candidate of [...listed, ...known, ...survey.applications, ...STANDARD_APPLICATIONS]) {
    // EF_DIR may hold only the start of an AID. The FCP has all of it.
    const aid = await survey.aidOf(candidate);
    if (aid === undefined && listed.includes(candidate)) {
      notes.push(`EF_DIR lists application ${candidate}, which could not be selected as an ADF.`);
    }
    if (aid === undefined || scanned.has(aid) || !(await survey.tryVisit(aid))) continue;
    scanned.add(aid);
    await scanDirectory(survey, aid, depth, tick);
  }
  return notes;
}

/** An SFI that answers and belongs to no file that was found gives a missed file away. */
async function missedFiles({ uicc, state }: Survey): Promise<string[]> {
  const notes: string[] = [];
  for (const [directory, { fcp }] of state) {
    if (kindOfFcp(fcp) !== "df") continue;
    const found = new Set([...state].filter(([path]) => parentOf(path) === directory).map(([, file]) => file.fcp.sfi));
    for (let sfi = 1; sfi <= MAX_SFI; sfi++) {
      if (found.has(sfi) || !(await hasSfi(uicc, directory, sfi))) continue;
      notes.push(`${directory} has a file with SFI ${hexOf(sfi)} that was not found. Try --scan full.`);
    }
  }
  return notes;
}

async function scanCard(survey: Survey, { scan = "standard", known, onProgress }: DumpOptions): Promise<string[]> {
  const tick = (): void => onProgress?.(survey.state.size);
  if (known) await survey.visitTree(known);
  await scanDirectory(survey, MF_PATH, scan, tick);
  const notes = await scanApplications(survey, scan, tick);
  return [...notes, ...(scan === "full" ? [] : [...(await missedFiles(survey)), STANDARD_SCAN_NOTE]), NATIVE_NOTE];
}

/** Reads every file that can be found. It writes nothing. The file system must be selected. */
export async function dumpCard(channel: ApduChannel, options: DumpOptions = {}): Promise<CardDump> {
  const keyring = new Keyring(channel, options.keys ?? [], options);
  const survey = new Survey(new Uicc(channel), keyring);
  await survey.requireMf();
  const listing = options.native ? undefined : await followListing(survey, options.onProgress);
  const scanNotes = options.native ? await scanCard(survey, options) : [];
  if (keyring.wrongKey) throw keyring.wrongKey;

  const { state } = survey;
  const unread = new Map([...state].flatMap(([path, file]) => (file.unread ? [[path, file.unread] as const] : [])));
  const unruled = [...state].filter(([, { fcp }]) => !fcp.security).map(([path]) => path);
  const notes = [
    ...[...keyring.failures.values()].map(({ message }) => message.replace(/\n\s*/g, " ")),
    ...[...survey.faults].map(([path, fault]) => `${path} is left out. ${fault}`),
    ...unruled.map((path) => `${path} has no access rule in a known form, so it allows nothing.`),
    ...scanNotes,
  ];
  return { tree: treeOfState(state, listing), keys: state.get(MF_PATH)?.fcp.keys, unread, notes };
}
