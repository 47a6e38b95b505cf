import { toHex } from "../../codec/bytes.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { CodingError, InputError } from "../../errors/errors.js";
import { cureFor } from "../../globalplatform/cures.js";
import type { Installation } from "../../globalplatform/install.js";
import { findEntry, holdsCardReset } from "../../globalplatform/registry.js";
import type { Progress } from "../../script/connection.js";
import { EXPECT_SUCCESS, type Script } from "../../script/script.js";
import { send } from "../../script/send.js";
import { isAccepted } from "../../script/status.js";
import { selectApplet } from "../../script/uicc-commands.js";
import { requireCoreSuffices } from "../../targets/applet/core.js";
import { issuerKey } from "../../targets/applet/issuer.js";
import { type AppletStatus, decodeAppletStatus, IMAGE_FORMAT } from "../../targets/applet/status.js";
import { keyName } from "../../tree/keys.js";
import type { Key } from "../../tree/tree.js";
import { type Verification, verifyCard } from "../read/verify.js";
import { hasOwnFiles } from "../terminal/file-system.js";
import { insideApplet } from "../terminal/inside-applet.js";
import type { GuardOptions } from "../terminal/presentation.js";
import { allowHidingMf } from "./card-reset.js";
import { type AppletPlan, compareKeys, planFinished, REPLACE } from "./finished.js";
import { installSteps, wantsCardReset } from "./install.js";
import { runGuarded } from "./run.js";
import { checkSecurity, withSecretsWrapped } from "./secure.js";
import type { FlashContext, FlashPlan, PlannedStep } from "./steps.js";

/** `foreign` is anything at our AID that does not answer as this version's applet. */
type Instance = "absent" | "unfinished" | "finished" | "foreign";

export interface AppletJob {
  readonly installation: Installation;
  /** Absent when the tree is inside the CAP file. */
  readonly perso?: Script;
  readonly secure?: boolean;
}

const FOUND: Readonly<Record<Instance, string>> = {
  absent: "The card does not have the applet.",
  unfinished: "The card has the applet, with no finished files.",
  finished: "The card has the applet, with finished files.",
  foreign: "The card has another applet, or another version, at this AID.",
};

const HIDDEN_FROM_PHONES: Diagnostic = {
  severity: "warning",
  message: "The card is a SIM with files of its own. A phone reads those, and not the ones inside the applet.",
  cure: "To write the files that a phone reads, give --target native or --target installer.",
};

/** The layout's keys are trusted: once the plan is made, each is one that we set or that the applet has accepted. */
function guardOf({ confirm, tree }: FlashContext): GuardOptions {
  return { confirm, trusted: tree.keys };
}

/** Needs no key, so it costs no try. */
async function lookAtInstance({ card }: FlashContext, aid: Uint8Array): Promise<[Instance, AppletStatus?]> {
  const { data, sw } = await card.transmit(selectApplet(aid, "the applet").apdu);
  if (!isAccepted(sw, EXPECT_SUCCESS)) return ["absent"];
  try {
    const status = decodeAppletStatus(data);
    if (status.format !== IMAGE_FORMAT) return ["foreign"];
    return [status.state === "ready" ? "finished" : "unfinished", status];
  } catch (error) {
    if (error instanceof CodingError) return ["foreign"];
    throw error;
  }
}

async function select({ card }: FlashContext, aid: Uint8Array): Promise<void> {
  await send(card, selectApplet(aid, "the applet"), (sw) => cureFor("select", sw));
}

async function readBack(context: FlashContext, aid: Uint8Array, onProgress: Progress): Promise<Verification> {
  await context.card.reset();
  await select(context, aid);
  return verifyCard(context.card, context.tree, { ...guardOf(context), everyKey: context.strict, onProgress });
}

/** The ADM key that personalisation presents. */
function persoKeys({ tree }: FlashContext, { perso }: AppletJob): Key[] {
  const key = perso && issuerKey(tree);
  return key ? [key] : [];
}

function persoSteps(context: FlashContext, { perso, secure }: AppletJob): PlannedStep[] {
  if (!perso) return [];
  const total = perso.commands.length;
  // The marks for a secure channel go, since the connection to a secure applet wraps by itself what holds a key.
  const commands = perso.commands.map(({ secureChannel, toApplet, ...command }) => command);
  const run = (count: Progress): Promise<void> =>
    runGuarded(
      context.card,
      { ...perso, commands },
      {
        ...guardOf(context),
        onAnswer: (_command, _response, index) => count(index + 1, total),
      },
    );
  return [
    {
      action: "personalise",
      summary: `personalise the applet${secure ? " inside its secure channel" : ""} (${total} APDUs)`,
      run,
    },
  ];
}

async function planInstall(context: FlashContext, job: AppletJob, instance: Instance): Promise<AppletPlan> {
  const { installation } = job;
  const manager = await context.openManager();
  const registry = await manager.list();
  const entry = findEntry(registry, installation.instanceAid);
  if (entry?.kind === "applet" && !context.replace) {
    const message = `The card has an applet ${toHex(entry.aid)} that cannot be selected (it is ${entry.state}).`;
    throw new InputError({ message, cure: REPLACE });
  }
  const steps = [...installSteps(manager, registry, installation), ...persoSteps(context, job)];
  const triedKeys = persoKeys(context, job).map(({ reference }) => keyName(reference));
  return {
    found: FOUND[entry && instance === "absent" ? "foreign" : instance],
    steps,
    warnings: [],
    triedKeys,
    setsKeys: true,
  };
}

/** An instance gets its privileges when it is installed, and keeps them. */
async function checkPrivilege(context: FlashContext, installation: Installation): Promise<void> {
  if (!wantsCardReset(installation)) return;
  const entry = findEntry(await (await context.openManager()).list(), installation.instanceAid);
  if (!entry || !holdsCardReset(entry)) {
    throw new InputError({ message: "The card has the applet already, without Card Reset.", cure: REPLACE });
  }
  await select(context, installation.instanceAid);
}

async function planFor(context: FlashContext, job: AppletJob): Promise<AppletPlan> {
  const [instance, status] = await lookAtInstance(context, job.installation.instanceAid);
  if (instance === "absent" || context.replace) return planInstall(context, job, instance);
  if (instance === "foreign" || (instance === "unfinished" && !job.perso)) {
    throw new InputError({ message: FOUND[instance], cure: REPLACE });
  }
  if (status) checkSecurity(status, job.secure);
  await checkPrivilege(context, job.installation);
  const edition = status?.edition;
  if (edition === "core") requireCoreSuffices(context.tree, `The card has the core edition. ${REPLACE}`);
  const found = edition === "core" ? `${FOUND[instance]} It is of the core edition.` : FOUND[instance];
  if (instance === "finished") return { ...(await planFinished(context, edition)), found };
  const triedKeys = await compareKeys(context, persoKeys(context, job));
  return { found, steps: persoSteps(context, job), warnings: [], triedKeys, setsKeys: true };
}

/** The `applet` target. No instance is ever deleted without `replace`; an unfinished one is personalised again. */
export async function planAppletFlash(outside: FlashContext, job: AppletJob): Promise<FlashPlan> {
  const onSim = await hasOwnFiles(outside.card);
  const card = job.secure ? await withSecretsWrapped(outside, job.installation.instanceAid) : outside.card;
  const context = { ...outside, card: insideApplet(card) };
  const plan = await planFor(context, job);
  const takesOver = wantsCardReset(job.installation) && plan.steps.some(({ action }) => action === "install");
  const beside = onSim ? [takesOver ? await allowHidingMf(context) : HIDDEN_FROM_PHONES] : [];
  return {
    readBack: (count) => readBack(context, job.installation.instanceAid, count),
    ...plan,
    warnings: [...beside, ...plan.warnings],
  };
}
