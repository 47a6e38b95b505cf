import { readCap } from "../../cap/cap-file.js";
import { equalBytes, toHex } from "../../codec/bytes.js";
import { InputError } from "../../errors/errors.js";
import { Privilege } from "../../globalplatform/commands.js";
import type { Installation } from "../../globalplatform/install.js";
import type { CardManager } from "../../globalplatform/manager.js";
import { findEntry, holdsCardReset, type RegistryEntry } from "../../globalplatform/registry.js";
import type { FlashContext, PlannedStep } from "./steps.js";

export function wantsCardReset({ privileges }: Pick<Installation, "privileges">): boolean {
  return (privileges & Privilege.CARD_RESET) !== 0;
}

export function inTheWay({ kind, aid }: RegistryEntry, fault: string, otherCure = ""): InputError {
  const cure = `If it can go, run \`uiccsmith card delete ${toHex(aid)}\`${otherCure}. Nothing was written.`;
  return new InputError({ message: `The card's ${kind} ${toHex(aid)} ${fault}.`, cure });
}

/** Refuses, before anything is deleted, what would stop the installation half-way. Only our own two AIDs may go. */
function checkRegistry(registry: readonly RegistryEntry[], installation: Installation): void {
  const { packageAid, instanceAid } = installation;
  for (const entry of registry) {
    const isInstance = equalBytes(entry.aid, instanceAid);
    if (isInstance ? entry.kind !== "applet" : equalBytes(entry.aid, packageAid) && entry.kind !== "package") {
      throw inTheWay(entry, `has the AID that the ${isInstance ? "applet" : "package"} needs`);
    }
    if (isInstance || entry.kind === "manager") continue;
    if (entry.packageAid && equalBytes(entry.packageAid, packageAid)) {
      throw inTheWay(entry, `is another instance of package ${toHex(packageAid)}, which must be loaded anew`);
    }
    if (wantsCardReset(installation) && holdsCardReset(entry)) {
      throw inTheWay(entry, "holds Card Reset, which only one can", ", or else leave out --card-reset");
    }
  }
}

/** The card manager for steps that come after something else was selected. The first of them opens it anew. */
export function reopenedManager({ openManager }: FlashContext): () => Promise<CardManager> {
  let reopened: Promise<CardManager> | undefined;
  return () => {
    reopened ??= openManager();
    return reopened;
  };
}

export function deleteStep(
  manager: () => Promise<Pick<CardManager, "delete">>,
  entry: Pick<RegistryEntry, "kind" | "aid">,
): PlannedStep {
  return {
    action: "delete",
    summary: `delete ${entry.kind} ${toHex(entry.aid)}`,
    run: async () => (await manager()).delete(entry),
  };
}

/**
 * Deletes the instance and the package where the card has them, then installs. A package is always loaded anew,
 * because no command tells whether the one on the card has the same code.
 */
export function installSteps(
  manager: Pick<CardManager, "delete" | "install">,
  registry: readonly RegistryEntry[],
  installation: Installation,
): PlannedStep[] {
  checkRegistry(registry, installation);
  const { packageAid, instanceAid, program } = installation;
  const present = [instanceAid, packageAid].flatMap((aid) => findEntry(registry, aid) ?? []);
  const size = readCap(program.cap).loadFile.length.toLocaleString("en");
  const privilege = wantsCardReset(installation) ? " with Card Reset" : "";
  return [
    ...present.map((entry) => deleteStep(async () => manager, entry)),
    {
      action: "install",
      summary: `load package ${toHex(packageAid)} (${size} bytes) and install ${toHex(instanceAid)}${privilege}`,
      run: (count) => manager.install(installation, count),
    },
  ];
}
