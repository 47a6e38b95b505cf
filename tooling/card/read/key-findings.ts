import type { Dialect } from "../../plan/dialects.js";
import { contrast } from "../../tree/compare.js";
import { isLocalPin, keyName, USUAL_PUK_TRIES, USUAL_TRIES } from "../../tree/keys.js";
import { describePinState, pinMismatches } from "../../tree/pin-states.js";
import type { CardState } from "../../tree/state.js";
import { type CardTree, MF_PATH } from "../../tree/tree.js";
import { walk } from "../../tree/walk.js";
import type { Keyring } from "../terminal/keyring.js";
import { type Authentication, keyFileFault, visitKeyFiles } from "./authentication.js";
import type { Comparison, Finding } from "./comparison.js";
import { pukName } from "./puks.js";
import type { Survey } from "./survey.js";

/** A PIN is enabled by default, so only a layout that disables one makes the card's other state a difference. */
export function comparePinStates(comparison: Comparison, tree: CardTree, state: CardState): void {
  for (const { key, directory } of pinMismatches(tree, state)) {
    const subject = { path: directory, label: keyName(key.reference) };
    comparison.record(key.enabled ? "unapplied" : "differences", subject, [describePinState(key)]);
  }
}

/** A local PIN is verified in the directory that lists it. */
export async function tryEveryKey({ uicc, state, keyring }: Survey, { keys }: CardTree): Promise<void> {
  for (const { reference } of keys) {
    if (!keyring || keyring.confirmed.has(reference)) continue;
    const listing = [...state].find(([, { fcp }]) => fcp.keys?.some((key) => key.reference === reference));
    if (isLocalPin(reference) && listing) await uicc.select(listing[0]);
    await keyring.unlock([reference]);
  }
}

export function recordKeyFailures(comparison: Comparison, keyring: Keyring): void {
  for (const { reference, failure, triesLeft } of keyring.failures.values()) {
    const messages = {
      wrong: `the card refused the layout's value, which was tried once; tries left: ${triesLeft}`,
      blocked: "it is blocked on the card",
      absent: "the card has no such key",
      refused: "the card does not let it be verified",
      declined: `it was not tried, since a wrong value might block it (tries left: ${triesLeft ?? "unknown"}); add --yes`,
    };
    comparison.record(
      failure === "declined" ? "unchecked" : "differences",
      { path: MF_PATH, label: keyName(reference) },
      [messages[failure]],
    );
  }
}

/** Where the keys that our applet lists, and whether each is enabled, differ from the tree's. */
export function keyDifferences(tree: CardTree, state: CardState): Finding[] {
  const listed = state.get(MF_PATH)?.fcp.keys ?? [];
  return [...new Set([...tree.keys, ...listed].map((key) => key.reference))].flatMap((reference) => {
    const [onCard = "", inLayout = ""] = [listed, tree.keys].map((keys) => {
      const key = keys.find((candidate) => candidate.reference === reference);
      return key ? (key.enabled ? "enabled" : "disabled") : "absent";
    });
    return contrast("it", onCard, inLayout).map((text) => ({
      path: MF_PATH,
      label: keyName(reference),
      message: `${text}.`,
    }));
  });
}

export async function compareKeyFiles(
  comparison: Comparison,
  survey: Survey,
  tree: CardTree,
  dialect: Dialect,
): Promise<void> {
  // A key file that cannot be read is left to AUTHENTICATE.
  for (const target of await visitKeyFiles(survey, tree, dialect)) {
    const content = survey.state.get(target.path)?.content;
    const fault = content && keyFileFault(target, content);
    if (fault) comparison.record("differences", target, [`it ${fault}`]);
  }
}

export function recordAuthentications(
  comparison: Comparison,
  results: readonly Authentication[],
  asked: boolean,
): void {
  for (const result of results) {
    const { outcome, reason } = result;
    if (outcome === "refused")
      comparison.record("differences", result, [`its K or OPc differs${reason ? `: ${reason}` : ""}`]);
    if (outcome === "untried" && asked) comparison.record("unchecked", result, [`K and OPc were not tried: ${reason}`]);
  }
}

/** No command tells a key's retry limit. One that is not the usual was asked for, and so is listed as not compared. */
function retryLimits({ keys }: CardTree): string[] {
  return keys.flatMap((key) => [
    ...(key.maxTries === USUAL_TRIES ? [] : [`the retry limit of ${keyName(key.reference)}`]),
    ...(!key.puk || key.puk.maxTries === USUAL_PUK_TRIES ? [] : [`the retry limit of ${pukName(key)}`]),
  ]);
}

/** The names of what the card was not asked to accept. `triedPuks` names the PUKs that it was. */
export function uncomparedKeys(
  tree: CardTree,
  { confirmed, failures }: Keyring,
  tried: readonly Authentication[],
  triedPuks: readonly string[],
): string[] {
  const applications = new Set(tried.filter(({ outcome }) => outcome !== "untried").map(({ path }) => path));
  const untried = tree.keys.filter(({ reference }) => !confirmed.has(reference) && !failures.has(reference));
  return [
    ...untried.map(({ reference }) => keyName(reference)),
    ...tree.keys
      .filter(({ puk }) => puk)
      .map(pukName)
      .filter((name) => !triedPuks.includes(name)),
    ...walk(tree).flatMap(({ file, path, label }) =>
      file.structure === "adf" && file.auth && !applications.has(path) ? [`K and OPc of ${label}`] : [],
    ),
    ...retryLimits(tree),
  ];
}
