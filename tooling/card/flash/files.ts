import { counted } from "../../errors/counted.js";
import { InputError } from "../../errors/errors.js";
import { withFamilyKeys } from "../../plan/family.js";
import { describePlan } from "../../plan/text.js";
import { keyName } from "../../tree/keys.js";
import { type CardState, ruleSource } from "../../tree/state.js";
import { type VerifyOptions, verifyCard } from "../read/verify.js";
import { planPins } from "./pins.js";
import { applyPlan, type CardPlan, type PlanChoices, planCard } from "./plan.js";
import type { FlashContext, FlashPlan, PlannedStep } from "./steps.js";

/** How many files a plan touches: `9 files`. */
export function filesOf({ steps }: CardPlan): string {
  const { size } = new Set(steps.map(({ path }) => path));
  return counted(size, "file");
}

/** The card's own EF_ARRs that no step names. The read-back takes each file's rule from them without reading them twice. */
function untouchedTables({ found, steps }: CardPlan): CardState {
  const tables = new Set([...found.keys()].map((path) => ruleSource(found, path)?.arr));
  return new Map([...found].filter(([path]) => tables.has(path) && !steps.some((step) => step.path === path)));
}

/** What the `native` and `installer` targets do around their own steps: they see to the PINs, and read back. */
export function nativeOutcome(
  context: FlashContext,
  plan: CardPlan,
  { steps, warnings }: Pick<FlashPlan, "steps" | "warnings">,
  checks: Pick<VerifyOptions, "adm" | "auth" | "keyFiles" | "dialect"> = {},
): FlashPlan {
  const { card, tree, confirm, strict } = context;
  const pins = planPins(context, plan.found);
  const used = [...plan.steps.flatMap(({ key }) => key ?? []), ...pins.tried];
  return {
    found: `The card is a UICC that ${plan.steps.length > 0 ? "does not yet hold" : "has all of"} the layout's files.`,
    steps: [...steps, ...pins.steps],
    warnings: [...warnings, ...pins.warnings],
    triedKeys: used.map(keyName),
    async readBack(onProgress) {
      await card.reset();
      return verifyCard(card, tree, {
        native: true,
        ...checks,
        unchanged: untouchedTables(plan),
        everyKey: strict,
        confirm,
        onProgress,
      });
    },
  };
}

/** The one step that writes a plan. A card that matches gets none, and so no write and no key. */
export function writeSteps({ card, confirm }: FlashContext, plan: CardPlan): PlannedStep[] {
  if (plan.conflicts.length > 0) throw new InputError(plan.conflicts);
  if (plan.steps.length === 0) return [];
  return [
    {
      action: "write",
      summary: `write ${filesOf(plan)}`,
      details: describePlan(plan),
      run: (onProgress) => applyPlan(card, plan, { confirm, onProgress }),
    },
  ];
}

/** The `native` target: adds the tree to the UICC's own files, under ADM. */
export async function planNativeFlash(given: FlashContext, choices: PlanChoices): Promise<FlashPlan> {
  const { dialect, recreate, writeKeys } = choices;
  const context = { ...given, tree: withFamilyKeys(given.tree, dialect) };
  const { card, tree, confirm } = context;
  const plan = await planCard(card, tree, { mode: "native", dialect, recreate, writeKeys, confirm });
  const checks = { dialect, auth: writeKeys, keyFiles: writeKeys };
  return nativeOutcome(context, plan, { steps: writeSteps(context, plan), warnings: plan.warnings }, checks);
}
