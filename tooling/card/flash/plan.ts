import type { Diagnostic } from "../../errors/diagnostic.js";
import { InputError } from "../../errors/errors.js";
import { commandsFor } from "../../plan/commands.js";
import { administrationCure } from "../../plan/cures.js";
import { GENERIC } from "../../plan/dialects.js";
import type { NativeOptions } from "../../plan/plan.js";
import type { Plan } from "../../plan/steps.js";
import { appletDialect, planUpdate } from "../../plan/update.js";
import { decodeApdu, Ins } from "../../script/apdu.js";
import type { ApduChannel, Progress } from "../../script/connection.js";
import type { Script } from "../../script/script.js";
import { send } from "../../script/send.js";
import { ICCID_PATH } from "../../tree/paths.js";
import { type CardState, ruleAt } from "../../tree/state.js";
import { type CardTree, MF_PATH } from "../../tree/tree.js";
import { visitKeyFiles } from "../read/authentication.js";
import { keyDifferences } from "../read/key-findings.js";
import { compareListing } from "../read/listing.js";
import { Survey } from "../read/survey.js";
import { hasOtherIccid } from "../terminal/iccid.js";
import { Keyring } from "../terminal/keyring.js";
import { type KeyOptions, presentKey } from "../terminal/presentation.js";
import { Uicc } from "../terminal/uicc.js";
import { planOnNative } from "./plan-native.js";

export type PlanChoices = Partial<Pick<NativeOptions, "dialect" | "recreate" | "writeKeys">>;

export interface PlanOptions extends KeyOptions, PlanChoices {
  /**
   * `native` adds a tree to a UICC's own files, and `installer` plans the same for our installer, with no script.
   * `update` makes our applet's files equal to the tree.
   */
  readonly mode: "native" | "installer" | "update";
}

export interface CardPlan extends Plan {
  /** The steps as commands. It has none when there is a conflict. */
  readonly script: Script;
  /** The card's files, as far as the plan looked at them. */
  readonly found: CardState;
}

/** A card that can never take the layout's ICCID is somebody else's, and the layout's keys would only spend its tries. */
async function isWrongCard(uicc: Uicc, tree: CardTree): Promise<boolean> {
  if (!(await hasOtherIccid(uicc, tree))) return false;
  const survey = new Survey(uicc, undefined, tree);
  await survey.visit(ICCID_PATH);
  const rule = ruleAt(survey.state, ICCID_PATH);
  return !!rule?.complete && (rule.rules.update ?? "never") === "never";
}

async function planAppletUpdate(survey: Survey, tree: CardTree): Promise<Plan> {
  const plan = planUpdate(tree, survey.state);
  const others = [...(await compareListing(survey.uicc, tree, survey.state)), ...keyDifferences(tree, survey.state)];
  const conflicts = others.map(({ label, message }): Diagnostic => ({ severity: "error", subject: label, message }));
  return { ...plan, conflicts: [...plan.conflicts, ...conflicts] };
}

/** Reads a card and works out what to write. It changes nothing, but presents a key where a file needs it to be read. */
export async function planCard(channel: ApduChannel, tree: CardTree, options: PlanOptions): Promise<CardPlan> {
  const keyring = new Keyring(channel, tree.keys, options);
  const uicc = new Uicc(channel);
  const survey = new Survey(uicc, (await isWrongCard(uicc, tree)) ? undefined : keyring, tree);
  await survey.requireMf();
  await survey.visitTree(tree, { native: options.mode !== "update" });
  if (options.writeKeys && options.dialect) await visitKeyFiles(survey, tree, options.dialect);
  const [failure] = keyring.failures.values();
  if (failure) throw keyring.wrongKey ?? failure;

  const dialect = options.mode === "update" ? appletDialect(tree) : (options.dialect ?? GENERIC);
  const writer = options.mode === "installer" ? "system" : "keys";
  const plan =
    options.mode === "update"
      ? await planAppletUpdate(survey, tree)
      : await planOnNative(survey, tree, { dialect, writer, recreate: options.recreate, writeKeys: options.writeKeys });
  const listedKeys = survey.state.get(MF_PATH)?.fcp.keys;
  const commands =
    plan.conflicts.length > 0 || writer === "system" ? [] : commandsFor(plan.steps, tree, dialect, listedKeys);
  return {
    ...plan,
    found: survey.state,
    script: { title: `Write ${tree.name ?? "the layout"} to the card`, commands },
  };
}

/** Carries out a plan on the card that it was made for. After an interruption, make a new plan: it finishes the job. */
export async function applyPlan(
  channel: ApduChannel,
  { conflicts, script: { commands } }: CardPlan,
  options: KeyOptions & { readonly onProgress?: Progress } = {},
): Promise<void> {
  if (conflicts.length > 0) throw new InputError(conflicts);
  for (const [index, command] of commands.entries()) {
    const { ins, p2, data } = decodeApdu(command.apdu);
    if (ins === Ins.VERIFY) await presentKey(channel, { reference: p2, value: data }, options);
    else await send(channel, command, (sw) => administrationCure(command, sw));
    options.onProgress?.(index + 1, commands.length);
  }
}
