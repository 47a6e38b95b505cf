import { EnvironmentError } from "../../errors/errors.js";
import { findEntry } from "../../globalplatform/registry.js";
import type { Dialect } from "../../plan/dialects.js";
import { describePlan } from "../../plan/text.js";
import type { ApduChannel } from "../../script/connection.js";
import type { Installers } from "../../system/programs.js";
import { Aid } from "../../targets/aids.js";
import { installerDialect, installerFor, installerWarnings } from "../../targets/installer/installer.js";
import { MF_PATH } from "../../tree/tree.js";
import { withoutAdm } from "../terminal/keyring.js";
import { filesOf, nativeOutcome } from "./files.js";
import { deleteStep, installSteps, reopenedManager } from "./install.js";
import { explainInstallerFailure, readInstallerReport } from "./installer-failure.js";
import { planCard } from "./plan.js";
import type { FlashContext, FlashPlan, PlannedStep } from "./steps.js";

/** The installer and its package, in the order in which they can be deleted. */
const OURS = [
  { kind: "applet", aid: Aid.INSTALLER },
  { kind: "package", aid: Aid.INSTALLER_PACKAGE },
] as const;

/** GlobalPlatformPro hides status words, so only the installer's own word counts. */
async function requireDone(card: ApduChannel): Promise<void> {
  if ((await readInstallerReport(card))?.state === "done") return;
  throw new EnvironmentError("The installer did not get its whole image.\n  Run the command again.");
}

/** The `installer` target: looks at the card, has the installer write what differs, and deletes it. */
export async function planInstallerFlash(
  context: FlashContext,
  installers: Installers,
  options: { readonly dialect?: Dialect },
): Promise<FlashPlan> {
  const { card, confirm } = context;
  const tree = withoutAdm(context.tree);
  const dialect = installerDialect(options.dialect);
  const plan = await planCard(card, tree, { mode: "installer", dialect, confirm });
  const listedKeys = plan.found.get(MF_PATH)?.fcp.keys ?? tree.keys;
  const { installation, perso } = installerFor(plan, installers, { tree, dialect, listedKeys });

  const manager = await context.openManager();
  const registry = await manager.list();
  // Asking the installer for its report ends the first secure channel.
  const again = reopenedManager(context);
  const write: PlannedStep = {
    action: "write",
    summary: `have the installer write ${filesOf(plan)}`,
    details: describePlan(plan),
    async run(count) {
      try {
        await manager.send(perso.commands, count);
        await requireDone(card);
      } catch (error) {
        throw await explainInstallerFailure(card, error, tree);
      }
    },
  };
  // With nothing to write, an interrupted run may still have left the installer behind.
  const steps =
    plan.steps.length > 0
      ? [...installSteps(manager, registry, installation), write, ...OURS.map((entry) => deleteStep(again, entry))]
      : OURS.filter(({ aid }) => findEntry(registry, aid)).map((entry) => deleteStep(async () => manager, entry));
  return nativeOutcome(context, plan, { steps, warnings: installerWarnings(tree, plan) }, { adm: false });
}
