import { UsageError } from "../../errors/errors.js";
import type { Dialect } from "../../plan/dialects.js";
import { withFamilyKeys } from "../../plan/family.js";
import type { ApduChannel, Progress } from "../../script/connection.js";
import { treeOfState } from "../../tree/of-state.js";
import type { CardState } from "../../tree/state.js";
import { type CardTree, MF_PATH } from "../../tree/tree.js";
import { walk } from "../../tree/walk.js";
import { hasOtherIccid } from "../terminal/iccid.js";
import { Keyring, withoutAdm } from "../terminal/keyring.js";
import type { GuardOptions } from "../terminal/presentation.js";
import { Uicc } from "../terminal/uicc.js";
import { type Authentication, authenticateAll } from "./authentication.js";
import { Comparison, type Finding } from "./comparison.js";
import {
  compareKeyFiles,
  comparePinStates,
  keyDifferences,
  recordAuthentications,
  recordKeyFailures,
  tryEveryKey,
  uncomparedKeys,
} from "./key-findings.js";
import { compareListing } from "./listing.js";
import { comparePuks } from "./puks.js";
import { Survey } from "./survey.js";

export type { Finding };

export interface VerifyOptions extends GuardOptions {
  /**
   * The files are in a UICC's own file system, among others. A file may then be larger than the layout's and its rule
   * may lie anywhere, and EF_DIR may list more applications.
   */
  readonly native?: boolean;
  /**
   * False presents no key, and compares only what is open. `if-alike` presents none unless all that is open matches,
   * for a card of which nobody said that the layout is meant for it.
   */
  readonly keys?: boolean | "if-alike";
  /** False presents no ADM key. */
  readonly adm?: boolean;
  /** Also tries the keys that no file needs. */
  readonly everyKey?: boolean;
  /** Tries K and OPc on a native card too, says why they are refused, and reports the sequence number. */
  readonly auth?: boolean;
  /** Compares the key files of `dialect` with the layout's `auth`. */
  readonly keyFiles?: boolean;
  readonly dialect?: Dialect;
  /** Files that a flash has just read from this card and has not touched. */
  readonly unchanged?: CardState;
  readonly onProgress?: Progress;
}

export interface Verification {
  /** How many files the layout has. */
  readonly files: number;
  readonly differences: readonly Finding[];
  /** What could not be read, and so is neither a match nor a difference. */
  readonly unchecked: readonly Finding[];
  /** What the layout says, a native card does not hold, and no flash would change. */
  readonly unapplied: readonly Finding[];
  /** Where a native card departs from the layout in a way that it may. */
  readonly notes: readonly Finding[];
  /** The layout's secrets that the card was not asked to accept. No command reads one. */
  readonly uncomparedKeys: readonly string[];
  /** A flash has just set all of the layout's keys. */
  readonly keysApplied?: boolean;
  /** The card refused a key, which has cost it a try. */
  readonly hasWrongKey: boolean;
  /** Only where `auth` asked for them. */
  readonly authentications?: readonly Authentication[];
  /** The files as they were read, and the same as a tree. */
  readonly state: CardState;
  readonly card: CardTree;
}

const KEYS_WITHHELD: Finding = {
  path: MF_PATH,
  label: "keys",
  message: "no key was presented, because this may be another card. If it is the layout's, add --target native.",
};

/** Whether each thing that the layout says was compared or applied, which is what `--strict` asks. */
export function isWhole(verification: Verification): boolean {
  const { unchecked, unapplied, uncomparedKeys, keysApplied = false } = verification;
  return unchecked.length + unapplied.length === 0 && (keysApplied || uncomparedKeys.length === 0);
}

export function passes(verification: Verification, strict = false): boolean {
  const proved = (verification.authentications ?? []).every(({ outcome }) => outcome === "accepted");
  return verification.differences.length === 0 && proved && (!strict || isWhole(verification));
}

/**
 * Reads a card back and compares its FCPs, access rules and contents with a tree. It writes nothing, and presents a
 * key only when a comparison needs it. The file system must be selected: our applet, or a native card's own.
 */
export async function verifyCard(
  channel: ApduChannel,
  layout: CardTree,
  options: VerifyOptions = {},
): Promise<Verification> {
  const { native = false, keys = true, auth = false, dialect, onProgress } = options;
  if (auth && !layout.adfs.some((adf) => adf.auth)) {
    throw new UsageError("--auth tries the layout's `auth`, and it has none.\n  Give USIM: { auth: { k, opc } }.");
  }
  const tree = native ? withFamilyKeys(layout, dialect) : layout;
  if (keys === "if-alike") {
    const open = await verifyCard(channel, tree, { ...options, keys: false });
    if (open.differences.length > 0) return { ...open, notes: [...open.notes, KEYS_WITHHELD] };
    if (open.unchecked.length === 0 && !options.everyKey && !auth) return open;
  }
  const uicc = new Uicc(channel);
  const keyring = new Keyring(channel, (options.adm === false ? withoutAdm(tree) : tree).keys, options);
  const foreign = keys && (await hasOtherIccid(uicc, tree));
  const survey = new Survey(uicc, keys && !foreign ? keyring : undefined, tree);
  if (options.unchanged) survey.unchanged = options.unchanged;
  await survey.requireMf();
  await survey.visitTree(tree, { native, onProgress });
  if (options.everyKey) await tryEveryKey(survey, tree);

  // What is read after this may be a key file, and is no part of the result.
  const state = new Map(survey.state);
  const card = treeOfState(state, { names: new Map(walk(tree).map(({ path, file }) => [path, file.name])) });
  const comparison = new Comparison(tree, state, native, dialect);
  comparison.compareFiles();
  if (native) comparePinStates(comparison, tree, state);
  else comparison.differences.push(...(await compareListing(uicc, tree, state)), ...keyDifferences(tree, state));
  if (options.keyFiles && dialect) await compareKeyFiles(comparison, survey, tree, dialect);
  // Another vendor's USIM may use another algorithm, or allow only so many authentications.
  const tried = native && !auth ? [] : await authenticateAll(survey, tree, { explains: auth, dialect });
  recordAuthentications(comparison, tried, auth);
  const puks = options.everyKey && !native ? await comparePuks(comparison, survey, tree, options) : [];
  recordKeyFailures(comparison, keyring);
  if (foreign) {
    const message = "no key was presented, because the ICCID shows that this is another card";
    comparison.record("notes", { path: MF_PATH, label: "keys" }, [message]);
  }
  const { differences, unchecked, unapplied, notes } = comparison;
  return {
    files: walk(tree).length,
    differences,
    unchecked,
    unapplied,
    notes,
    uncomparedKeys: uncomparedKeys(tree, keyring, tried, puks),
    hasWrongKey: keyring.wrongKey !== undefined,
    ...(auth && { authentications: tried }),
    state,
    card,
  };
}
