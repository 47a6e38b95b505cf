import type { CardManager } from "../../globalplatform/manager.js";
import type { IceMenu } from "../../targets/artifacts.js";
import { installSteps, reopenedManager } from "./install.js";
import type { FlashContext, FlashPlan } from "./steps.js";

/**
 * Adds the ICE menu to a plan. The card manager is asked first, so that wrong keys stop the job before a file is written,
 * and again for the menu's own steps, which come last.
 */
export async function planWithMenu(
  context: FlashContext,
  { installation, title }: IceMenu,
  planFiles: (context: FlashContext) => Promise<FlashPlan>,
): Promise<FlashPlan> {
  const registry = await (await context.openManager()).list();
  const again = reopenedManager(context);
  const later: Pick<CardManager, "delete" | "install"> = {
    delete: async (...given) => (await again()).delete(...given),
    install: async (...given) => (await again()).install(...given),
  };
  const steps = installSteps(later, registry, installation).map((step) =>
    step.action === "install" ? { ...step, details: [`the toolkit menu "${title}"`] } : step,
  );
  await context.card.reset();
  const plan = await planFiles(context);
  return { ...plan, steps: [...plan.steps, ...steps] };
}
