import { randomBytes } from "node:crypto";
import { concatAll, padTo } from "../codec/bytes.js";
import { TEST_KEYS } from "../globalplatform/key-set.js";
import { ScriptChannels } from "../globalplatform/script-channels.js";
import type { CardDump } from "../layout/dump.js";
import { type Dialect, GENERIC } from "../plan/dialects.js";
import { admOf } from "../plan/family.js";
import { send } from "../script/send.js";
import { selectApplet } from "../script/uicc-commands.js";
import { readProgram } from "../system/programs.js";
import { Aid } from "../targets/aids.js";
import { buildApplet } from "../targets/applet/applet.js";
import type { Artifacts } from "../targets/artifacts.js";
import { encodeRules } from "../tree/access.js";
import { ArrFid } from "../tree/identifiers.js";
import { isAdm, KEY_LENGTH, KeyReference, USUAL_TRIES } from "../tree/keys.js";
import { type CardTree, type Key, MF_FID, type RecordEf } from "../tree/tree.js";
import { inUse } from "./factory-files.js";
import { withKeyFiles } from "./family-files.js";
import type { SimulatedCard } from "./simulator.js";
import { withVault } from "./vault.js";

const ARR = { fid: ArrFid.MF, name: "ARR", sfi: 6 } as const;
/** The records of a blank SIM's EF_ARR. */
const Rule = { DF: 1, EF: 2 } as const;
/** The UICC characteristics, which an MF must state (TS 102 221 11.1.1.4.6.1). */
const MF_CHARACTERISTICS = Uint8Array.of(0x80, 0x01, 0x71);
/** Room for the longest rule that a layout derives. */
const RULE_LENGTH = 110;
const FREE_RULES = 14;

/** Adds the keys that are absent, with random values: a UICC has them though a layout need not know them. */
function withKeys(keys: readonly Key[], references: readonly number[]): Key[] {
  const absent = references.filter((wanted) => !keys.some(({ reference }) => reference === wanted));
  return [
    ...keys,
    ...absent.map((reference) => ({ reference, value: randomBytes(KEY_LENGTH), enabled: true, maxTries: USUAL_TRIES })),
  ];
}

function withAdm(keys: readonly Key[]): Key[] {
  return withKeys(keys, keys.some(({ reference }) => isAdm(reference)) ? [] : [KeyReference.ADM1]);
}

/** Where a family's ADM key is another, that one also opens what the rules keep for adm1: see `FamilyKeys.java`. */
function withFamilyAdm(given: readonly Key[], dialect: Dialect): Key[] {
  const adm = admOf(dialect);
  if (adm === KeyReference.ADM1) return withAdm(given);
  const keys = withKeys(given, [adm]).filter(({ reference }) => reference !== KeyReference.ADM1);
  return keys.flatMap((key) => (key.reference === adm ? [{ ...key, reference: KeyReference.ADM1 }, key] : [key]));
}

function under(record: number, arrFid: number = ARR.fid): ReturnType<typeof inUse> {
  return inUse({ form: "referenced", arrFid, record });
}

/** Installs the `applet` target's artifacts at once and personalises the applet, which stays selected. */
export async function flashSimulated(card: SimulatedCard, { installation, perso }: Artifacts): Promise<void> {
  if (installation) await card.install(installation);
  const channels = new ScriptChannels(card, { keys: TEST_KEYS });
  // An embedded tree needs no personalisation.
  for (const command of perso?.commands ?? [selectApplet(Aid.APPLET, "the applet")]) {
    await send(await channels.channelFor(command), command);
  }
}

/** Makes a blank card a UICC that holds `tree`. Our applet stands for its own file system, beside the card manager. */
export async function makeNativeUicc(card: SimulatedCard, tree: CardTree, dialect: Dialect = GENERIC): Promise<void> {
  const keys = withFamilyAdm(tree.keys, dialect);
  const held = withVault(withKeyFiles(tree, dialect), dialect);
  await flashSimulated(card, buildApplet({ ...held, keys }, readProgram("uicc-host")));
  await card.makeNative(
    Aid.APPLET,
    keys.filter(({ enabled }) => enabled),
    dialect,
  );
}

/**
 * The SIM that a dump was taken of. Its keys are the given ones, then those of a layout or profile that stands for the
 * dump, and else random. The dump says which PINs are enabled. Some cards list an ADM key as disabled and ask for it all
 * the same.
 */
export function dumpedUicc({ tree, keys: listed = [] }: CardDump, given: readonly Key[]): CardTree {
  const references = listed.map(({ reference }) => reference);
  const own = tree.keys.filter(({ reference }) => !given.some((key) => key.reference === reference));
  const keys = withKeys([...given, ...own], references).map((key) => {
    const { enabled = key.enabled } = listed.find(({ reference }) => reference === key.reference) ?? {};
    return isAdm(key.reference) ? key : { ...key, enabled };
  });
  return { ...tree, keys };
}

/**
 * A UICC as it leaves the factory: the tree's keys, an MF under which any ADM key may do anything, and EF_ARR. With
 * `applications` it also has what the installer cannot create: the tree's ADFs, empty, and both PINs. A family
 * that cannot be given a first EF_ARR needs `roomForRules`: one in each ADF too, all with free records.
 */
export function blankUicc(
  tree: Pick<CardTree, "keys" | "adfs">,
  { applications = false, roomForRules = false } = {},
): CardTree {
  const keys = withKeys(withAdm(tree.keys), applications ? [KeyReference.PIN1, KeyReference.PIN2] : []);
  const adm = keys.map(({ reference }) => reference).filter(isAdm);
  const any = { deactivate: adm, activate: adm, delete: adm, resize: adm };
  const rules = [
    encodeRules({ ...any, createEf: adm, createDf: adm, deleteChild: adm }, "df"),
    encodeRules({ ...any, read: "always", update: adm }, "ef"),
  ];
  const recordLength = Math.max(RULE_LENGTH, ...rules.map((rule) => rule.length));
  const records = roomForRules ? [...rules, ...Array.from({ length: FREE_RULES }, () => [])] : rules;
  const content = concatAll(records.map((rule) => padTo(rule, recordLength)));
  const arr: RecordEf = { structure: "linear", ...ARR, recordLength, content, ...under(Rule.EF) };
  const children = roomForRules ? [{ ...arr, fid: ArrFid.OTHER, sfi: undefined, ...under(Rule.EF, ArrFid.OTHER) }] : [];
  const adfs = (applications ? tree.adfs : []).map((adf) => ({ ...adf, children, ...under(Rule.DF) }));
  return {
    mf: { structure: "df", fid: MF_FID, children: [arr], proprietary: MF_CHARACTERISTICS, ...under(Rule.DF) },
    adfs,
    keys,
    perCard: [],
  };
}
