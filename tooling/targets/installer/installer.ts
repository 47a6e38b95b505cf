import { concat, fromHex } from "../../codec/bytes.js";
import { tlv } from "../../codec/tlv.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { GpIns, GpTag, InstallFor, installFields, managerCommand } from "../../globalplatform/commands.js";
import { type Installation, installScript, PORTABLE_BLOCK_SIZE } from "../../globalplatform/install.js";
import { type FileAccess, uiccParameters } from "../../globalplatform/uicc-parameters.js";
import { stateOfDump } from "../../plan/base.js";
import { type Dialect, GENERIC } from "../../plan/dialects.js";
import { identityCheck } from "../../plan/identity.js";
import { planNative } from "../../plan/plan.js";
import type { Plan, Step } from "../../plan/steps.js";
import type { Script } from "../../script/script.js";
import type { Installers } from "../../system/programs.js";
import { rootOf } from "../../tree/paths.js";
import { pinWarnings } from "../../tree/pin-states.js";
import { type CardTree, MF_PATH } from "../../tree/tree.js";
import { Aid } from "../aids.js";
import type { Artifacts } from "../artifacts.js";
import { encodeImage, storeDataCommands } from "../image/image.js";
import type { NativeBuildOptions } from "../native/native.js";
import { outcomeOf } from "../native/outcome.js";
import { type StepContext, stepConflicts, stepItems, writesObjects } from "./steps.js";

/** More would not fit one INSTALL command under every secure channel. */
const MAX_APPLICATIONS = 4;

const NO_BASE: Diagnostic = {
  severity: "warning",
  message: "the image assumes that the card has the layout's ADFs and none of its EFs, and stops where that is not so.",
  cure: "Give a dump of the card with --base, or use flash, which looks first.",
};

const NO_KEYS: Diagnostic = {
  severity: "warning",
  message: "the installer sets no PIN or key. The card keeps its own.",
};
const NEEDS_INT: Diagnostic = {
  severity: "warning",
  message: "its BER-TLV objects need a card that has int and uicc.access.bertlvfile. Any other refuses LOAD.",
  cure: "For such a card, leave out the content, or use --target native.",
};

/** Whatever the card does for a terminal, the API creates no ADF. */
export function installerDialect(dialect: Dialect = GENERIC): Dialect {
  return { ...dialect, adf: false };
}

/** Asks for all that no rule of never forbids, in the MF's tree and in the ADFs that the steps touch. */
function installParameters(steps: readonly Step[]): Uint8Array {
  const adfs = [...new Set(steps.map(({ path }) => rootOf(path)))].filter((root) => root !== MF_PATH);
  if (adfs.length > MAX_APPLICATIONS) {
    const message = `the installer can be given ${MAX_APPLICATIONS} ADFs, and the layout changes ${adfs.length}.`;
    throw new InputError({ message, cure: "Split the layout, or use --target native." });
  }
  const access = [undefined, ...adfs.map(fromHex)].map((adf): FileAccess => ({ adf, rights: "full" }));
  return concat(tlv(GpTag.APPLET_PARAMETERS), uiccParameters({ access, adminAccess: access }));
}

/** The installer and the image that carry out a plan. Throws an InputError with every conflict. */
export function installerFor(
  { steps, conflicts }: Plan,
  [plain, berTlv]: Installers,
  context: StepContext,
): { readonly installation: Installation; readonly perso: Script } {
  const faults = [...conflicts, ...stepConflicts(steps, context)];
  if (faults.length > 0) throw new InputError(faults);
  const program = steps.some(writesObjects) ? berTlv : plain;
  const aids = { packageAid: Aid.INSTALLER_PACKAGE, appletAid: Aid.INSTALLER, instanceAid: Aid.INSTALLER };
  const installation = { ...aids, program, privileges: 0, parameters: installParameters(steps), secretCap: false };
  const blocks = encodeImage(
    steps.flatMap((step) => stepItems(step, context)),
    PORTABLE_BLOCK_SIZE,
  );
  const route = installFields([], [], Aid.INSTALLER, [], [], []);
  const commands = [
    managerCommand("direct the image to the installer", GpIns.INSTALL, InstallFor.PERSONALIZATION, 0, route),
    ...storeDataCommands(blocks).map((command) => ({ ...command, secureChannel: true })),
  ];
  const title = `Have the installer create the files of ${context.tree.name ?? "the layout"}`;
  return { installation, perso: { title, commands } };
}

export function installerWarnings({ keys }: CardTree, { steps, warnings }: Plan): Diagnostic[] {
  const objects = steps.filter(writesObjects).map(({ label }) => ({ ...NEEDS_INT, subject: label }));
  return [...(keys.length > 0 ? [NO_KEYS] : []), ...objects, ...warnings];
}

/** An applet that creates a UICC's own files, for those who have its GlobalPlatform keys and no ADM key. */
export function buildInstaller(tree: CardTree, installers: Installers, options: NativeBuildOptions = {}): Artifacts {
  const { base } = options;
  const dialect = installerDialect(options.dialect);
  const card = base && stateOfDump(base);
  const plan = planNative(tree, { card, dialect, writer: "system", perCard: true });
  const { installation, perso } = installerFor(plan, installers, {
    tree,
    dialect,
    listedKeys: base?.keys ?? tree.keys,
  });
  // The check needs the MF, and the script before may have left the card manager selected. So it starts with a reset.
  const check = identityCheck(tree, plan.steps).map((command, index) =>
    index === 0 ? { ...command, resetBefore: true } : command,
  );
  const checked = (script: Script): Script => ({ ...script, commands: [...check, ...script.commands] });
  return {
    target: "installer",
    installation,
    install: checked(installScript(installation)),
    perso: checked(perso),
    warnings: [...(base ? [] : [NO_BASE]), ...installerWarnings(tree, plan), ...pinWarnings(tree, card)],
    outcome: () => outcomeOf(tree, plan, dialect, base),
  };
}
