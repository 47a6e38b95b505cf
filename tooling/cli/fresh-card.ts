import { equalBytes } from "../codec/bytes.js";
import type { CardDump } from "../layout/dump.js";
import { type Dialect, GENERIC } from "../plan/dialects.js";
import { admOf } from "../plan/family.js";
import { expectedIccid } from "../script/iccid-check.js";
import { send } from "../script/send.js";
import { blankUicc, dumpedUicc, flashSimulated, makeNativeUicc } from "../simulator/cards.js";
import { transparent } from "../simulator/factory-files.js";
import { withKeyFiles } from "../simulator/family-files.js";
import type { SimulatedCard } from "../simulator/simulator.js";
import { readApplet, readProgram } from "../system/programs.js";
import { buildApplet } from "../targets/applet/applet.js";
import type { Edition } from "../targets/applet/editions.js";
import type { TargetName } from "../targets/artifacts.js";
import { fidOf, ICCID_PATH } from "../tree/paths.js";
import { type CardTree, type Key, MF_PATH } from "../tree/tree.js";
import { findFile, withFile } from "../tree/walk.js";

/** What a simulated card holds when it is new. A card in a reader, or in a state file, is taken as it is. */
export interface FreshCard {
  /** Without it or a base, the card has a card manager and nothing else. */
  readonly tree?: CardTree;
  /** `applet` unless given. With `native` and `installer` the card is a UICC with the tree's keys. */
  readonly target?: TargetName;
  readonly edition?: Edition;
  readonly secure?: boolean;
  /** What that UICC holds as it leaves the factory. */
  readonly base?: CardDump;
  readonly dialect?: Dialect;
  readonly writeKeys?: boolean;
  /** That UICC has the ICE menu, if it is flashed. */
  readonly iceMenu?: boolean;
  /** That UICC's ICCID, in place of its base's. */
  readonly iccid?: Uint8Array;
  /** The keys of a UICC that has a base and no tree. */
  readonly keys?: readonly Key[];

  /** False leaves the tree's files off the card, for the command to put there. */
  readonly flashed?: boolean;
}

/** TS 102 221 13.2. */
const ICCID_SFI = 2;

/** A card that is made for a script or a list is the one that they name. */
function withIccid(tree: CardTree, content: Uint8Array, dialect?: Dialect): CardTree {
  const file = findFile(tree, ICCID_PATH)?.file;
  const adm = [admOf(dialect)];
  const standard = {
    ...transparent(fidOf(ICCID_PATH), content, { read: "always", activate: adm, deactivate: adm }),
    sfi: ICCID_SFI,
  };
  const own = file?.structure === "transparent" ? file : standard;
  return withFile(tree, MF_PATH, { ...own, content });
}

/** What the card holds as it leaves the factory. One that is to be served as flashed has the layout's K and OPc. */
function factoryCard({ tree, target, base, dialect = GENERIC, flashed = true, ...given }: FreshCard): CardTree {
  const keys = tree?.keys ?? given.keys ?? [];
  // The installer's API cannot create an ADF, nor can some families, and a created one would have no key files. So
  // such a card comes with its applications.
  const applications = target === "installer" || !dialect.adf || !!dialect.keyFiles?.length;
  const sim = base
    ? dumpedUicc(base, keys)
    : blankUicc({ keys, adfs: tree?.adfs ?? [] }, { applications, roomForRules: !dialect.fillPatterns });
  if (!dialect.keyFiles?.length) return sim;
  const adfs = sim.adfs.map((adf) => {
    const wanted = flashed ? tree?.adfs.find(({ aid }) => equalBytes(aid, adf.aid))?.auth : undefined;
    return { ...adf, auth: (base && adf.auth) ?? wanted };
  });
  return withKeyFiles({ ...sim, adfs }, dialect);
}

/** The card ends up reset, with the MF current where it has one. */
export async function prepareFreshCard(card: SimulatedCard, fresh: FreshCard): Promise<void> {
  const { tree, target = "applet", base, dialect, writeKeys, flashed = true } = fresh;
  if (target !== "applet" && (tree || base)) {
    const sim = factoryCard(fresh);
    const held = { ...base, tree: sim };
    const script =
      tree && flashed
        ? (await import("../targets/native/native.js")).buildNative(tree, { base: held, dialect, writeKeys }).perso
        : undefined;
    const commands = script?.commands ?? [];
    const iccid = fresh.iccid ?? expectedIccid(commands);
    await makeNativeUicc(card, iccid ? withIccid(sim, iccid, dialect) : sim, dialect);
    for (const command of commands) await send(card, command);
    if (fresh.iceMenu && flashed) {
      const { iceMenuFor } = await import("../targets/menu/menu.js");
      await card.install(iceMenuFor(tree ?? sim, readProgram("ice-menu")).installation);
    }
  } else if (tree && flashed) {
    const { edition, secure } = fresh;
    await flashSimulated(card, buildApplet(tree, readApplet(edition, secure), { edition, secure, cardReset: true }));
  }
  await card.reset();
}
