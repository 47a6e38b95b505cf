import { modeOf, sourcesOf } from "../../catalog/key-files.js";
import { deriveOpc } from "../../layout/resolve/auth.js";
import type { Dialect } from "../../plan/dialects.js";
import { type KeyTarget, keyTargets, wrongParts } from "../../plan/write-keys.js";
import { StatusError } from "../../script/send.js";
import { describeStatus, Sw } from "../../script/status.js";
import { DIR_PATH } from "../../tree/applications.js";
import { KeyReference } from "../../tree/keys.js";
import type { CardTree, FilePath } from "../../tree/tree.js";
import { walk } from "../../tree/walk.js";
import type { Secrets } from "../terminal/aka.js";
import { trySecrets } from "../terminal/keys-network.js";
import type { Survey } from "./survey.js";

/** What AUTHENTICATE showed of an application's K and OPc. */
export interface Authentication {
  readonly path: FilePath;
  readonly label: string;
  readonly outcome: "accepted" | "refused" | "untried";
  /** The highest that the card has accepted. A network must go on above it, or resynchronise. */
  readonly sequenceNumber?: number;
  /** What can be told of a refusal, or why they were not tried. */
  readonly reason?: string;
}

/** Reads the key files that the card has and the layout has secrets for. No trace shows their content. */
export async function visitKeyFiles(survey: Survey, tree: CardTree, dialect: Dialect): Promise<KeyTarget[]> {
  await survey.visit(DIR_PATH);
  const targets = keyTargets(tree, dialect, survey.state);
  for (const { path } of targets) await survey.visitSecret(path);
  return targets;
}

/** How a key file departs from the layout, without its bytes. */
export function keyFileFault(target: KeyTarget, content: Uint8Array): string | undefined {
  const parts = wrongParts(target, content).map(({ part }) => part);
  const modes = { milenage: "MILENAGE", op: "take OP in place of OPc", xor: "the xor algorithm" };
  const mode = modeOf(target.coding, content);
  const others = parts.flatMap((part) => (part === "flags" ? [] : part === "k" ? "another K" : "another OPc"));
  const faults = [
    ...(others.length > 0 ? [`holds ${others.join(" and ")}`] : []),
    ...(parts.includes("flags") ? [`is set to ${mode ? modes[mode] : "another algorithm"}`] : []),
  ];
  return faults.length > 0 ? faults.join(", and ") : undefined;
}

/** The usual slips, each with the secrets that the card has if that is what happened. */
function slipsOf({ k, opc, op, algorithm }: Secrets): [Secrets, string][] {
  if (algorithm) return [];

  if (op) {
    return [
      [{ k, opc: op }, "the value given as `op` is the card's OPc. Give it as `opc`"],
      [{ k: op, opc: deriveOpc(op, k) }, "K and OP are swapped"],
    ];
  }
  return [
    [{ k, opc: deriveOpc(k, opc) }, "the value given as OPc is the card's OP. Give it as `op`"],
    [{ k: opc, opc: k }, "K and OPc are swapped"],
  ];
}

export interface Inquiry {
  /** Asks why the card refuses, by further tries and from the key files of `dialect`. */
  readonly explains?: boolean;
  readonly dialect?: Dialect;
}

async function explain(survey: Survey, tree: CardTree, subject: Subject, dialect?: Dialect): Promise<string> {
  for (const [secrets, slip] of slipsOf(subject.auth)) {
    if ((await trySecrets(survey.uicc.channel, subject.label, secrets)).holds) return slip;
  }
  const targets = dialect?.keyFiles?.length ? await visitKeyFiles(survey, tree, dialect) : [];
  const sources = Object.values(sourcesOf(targets, subject.path) ?? {});
  const read = targets.flatMap((target) => {
    const content = sources.includes(target) && survey.state.get(target.path)?.content;
    return content ? [{ label: target.label, fault: keyFileFault(target, content) }] : [];
  });
  const faults = read.flatMap(({ label, fault }) => (fault ? [`${label} ${fault}`] : []));
  if (faults.length > 0) return faults.join("; ");
  return read.length > 0 && read.length === new Set(sources).size
    ? "its key files hold them, so the card is set to another algorithm, or to other MILENAGE constants"
    : "the card has other keys, or another algorithm";
}

interface Subject extends Pick<Authentication, "path" | "label"> {
  readonly auth: Secrets;
}

async function authenticate(
  survey: Survey,
  tree: CardTree,
  subject: Subject,
  inquiry: Inquiry,
): Promise<Authentication> {
  const { path, label, auth } = subject;
  const { keyring, state, uicc } = survey;
  const untried = (reason: string): Authentication => ({ path, label, outcome: "untried", reason });
  if (!state.has(path)) return untried("the card lacks the application");
  if (!keyring) return untried("no key is presented to this card");
  const pin = (await uicc.select(path, label))?.keys?.find(({ reference }) => reference === KeyReference.PIN1);
  if (pin?.enabled !== false) await keyring.unlock([KeyReference.PIN1]);
  try {
    let proof = await trySecrets(uicc.channel, label, auth);
    // A new card may take any sequence number once, even our 0, and tells its own only at the second try.
    if (proof.holds && proof.sequenceNumber === undefined) proof = await trySecrets(uicc.channel, label, auth);
    if (proof.holds) return { path, label, outcome: "accepted", sequenceNumber: proof.sequenceNumber };
    const reason = inquiry.explains ? await explain(survey, tree, subject, inquiry.dialect) : undefined;
    return { path, label, outcome: "refused", reason };
  } catch (error) {
    if (!(error instanceof StatusError)) throw error;
    const needsPin = error.sw === Sw.SECURITY_NOT_SATISFIED;
    return untried(needsPin ? "that needs the card's pin1" : `the card answered ${describeStatus(error.sw)}`);
  }
}

/** Tries the K and OPc of each application that the layout gives them for. */
export async function authenticateAll(survey: Survey, tree: CardTree, inquiry: Inquiry): Promise<Authentication[]> {
  const results: Authentication[] = [];
  for (const { file, path, label } of walk(tree)) {
    const auth = file.structure === "adf" && file.auth;
    if (auth) results.push(await authenticate(survey, tree, { path, label, auth }, inquiry));
  }
  return results;
}
