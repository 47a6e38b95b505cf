import { counted } from "../../errors/counted.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import type { Plan } from "../../plan/steps.js";
import type { Edition } from "../../targets/applet/editions.js";
import { keyName } from "../../tree/keys.js";
import type { Key } from "../../tree/tree.js";
import { walk } from "../../tree/walk.js";
import { type Verification, verifyCard } from "../read/verify.js";
import { holdsNetworkKeys } from "../terminal/keys-network.js";
import { KeyError, presentKey } from "../terminal/presentation.js";
import { writeSteps } from "./files.js";
import { planCard } from "./plan.js";
import type { FlashContext, FlashPlan } from "./steps.js";

/** A plan that has compared the whole card and writes nothing brings that result as its `readBack`. */
export type AppletPlan = Omit<FlashPlan, "readBack"> & Partial<Pick<FlashPlan, "readBack">>;

export const REPLACE = "Add --replace to delete it with all its files and install anew. Nothing was written.";
const UPDATE =
  "Add --update to write only what differs, or --replace to delete it and install anew. Nothing was written.";
const OTHER_KEYS = "The card has the applet already, with other keys than the layout's.";
const MAX_LISTED = 5;

function refusal(reasons: readonly Omit<Diagnostic, "severity">[], message: string, cure: string): InputError {
  return new InputError([...reasons, { message, cure }].map((finding) => ({ ...finding, severity: "error" })));
}

function refuseDifferent({ differences }: Verification): void {
  if (differences.length === 0) return;
  const listed = differences.slice(0, MAX_LISTED).map(({ label, message }) => ({ subject: label, message }));
  const count = counted(differences.length, "difference");
  throw refusal(listed, `The card has the applet already, and it does not hold this layout: ${count}.`, UPDATE);
}

/** Tries each key once, and stops at the first that the applet refuses. Returns the names of those that it accepted. */
export async function compareKeys({ card, confirm }: FlashContext, keys: readonly Key[]): Promise<string[]> {
  const accepted: string[] = [];
  for (const key of keys) {
    try {
      if ((await presentKey(card, key, { confirm })) === "verified") accepted.push(keyName(key.reference));
    } catch (error) {
      if (!(error instanceof KeyError) || error.failure === "declined") throw error;
      const [message = "", cure] = error.message.split("\n  ");
      throw refusal([{ message, cure }], OTHER_KEYS, REPLACE);
    }
  }
  return accepted;
}

/** Every secret that can be compared at all. `present` says which applications the card has. */
async function compareSecrets(context: FlashContext, present: (path: string) => boolean): Promise<string[]> {
  const accepted = await compareKeys(context, context.tree.keys);
  for (const { file, path, label } of walk(context.tree)) {
    if (file.structure !== "adf" || !file.auth || !present(path)) continue;
    if (!(await holdsNetworkKeys(context.card, path, label, file.auth))) {
      throw refusal([{ subject: label, message: "its K or OPc differs." }], OTHER_KEYS, REPLACE);
    }
    accepted.push(`K and OPc of ${label}`);
  }
  return accepted;
}

function incomparable({ tree: { keys }, strict }: FlashContext): Diagnostic[] {
  const names = [
    ...(!strict && keys.some(({ puk }) => puk) ? ["PUKs"] : []),
    ...(keys.some(({ enabled }) => !enabled) ? ["disabled PINs"] : []),
  ];
  const message = `the applet keeps its keys, and its ${names.join(" and ")} are not compared with the layout's.`;
  return names.length > 0 ? [{ severity: "warning", message, cure: "If one has changed, use --replace." }] : [];
}

/** The core edition has no file administration. */
function beyondCore({ steps }: Plan): Omit<Diagnostic, "severity">[] {
  return steps
    .filter(({ action }) => action === "create" || action === "resize" || action === "delete")
    .map(({ action, label }) => ({ subject: label, message: `the core edition cannot ${action} a file.` }));
}

/**
 * A finished instance, which is selected, gets only what `update` asks for. It may be this very job's, interrupted
 * after the last write. Secrets are compared last, when all else says that this is the layout's card.
 */
export async function planFinished(context: FlashContext, edition?: Edition): Promise<Omit<AppletPlan, "found">> {
  const { card, tree, confirm } = context;
  if (context.update) {
    const plan = await planCard(card, tree, { mode: "update", confirm });
    const conflicts = [...plan.conflicts, ...(edition === "core" ? beyondCore(plan) : [])];
    if (conflicts.length > 0) throw refusal(conflicts, "The applet cannot be updated in place.", REPLACE);
    const created = new Set(plan.steps.flatMap(({ action, path }) => (action === "create" ? [path] : [])));
    const triedKeys = await compareSecrets(context, (path) => !created.has(path));
    return { steps: writeSteps(context, plan), warnings: [...plan.warnings, ...incomparable(context)], triedKeys };
  }
  refuseDifferent(await verifyCard(card, tree, { keys: false }));
  const triedKeys = await compareSecrets(context, () => true);
  const verification = await verifyCard(card, tree, { confirm, trusted: tree.keys });
  refuseDifferent(verification);
  const readBack = context.strict ? {} : { readBack: async () => verification };
  return { steps: [], warnings: incomparable(context), triedKeys, ...readBack };
}
