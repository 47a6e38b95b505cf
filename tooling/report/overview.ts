import { readCap } from "../cap/cap-file.js";
import { hexOf, toHex } from "../codec/bytes.js";
import { type Diagnostic, formatPlace } from "../errors/diagnostic.js";
import type { Script } from "../script/script.js";
import type { Artifacts, Outcome, TargetName } from "../targets/artifacts.js";
import { keyName } from "../tree/keys.js";
import { sizeOfTree } from "../tree/size.js";
import type { CardTree } from "../tree/tree.js";
import { BIT_RATES, wireBytes, wireSeconds } from "./costs.js";
import { byteCount, type Content, facts, type Html, html, table } from "./html.js";

const TARGETS: Readonly<Record<TargetName, string>> = {
  applet: "the files live inside the applet, where a phone sees them only if it is the card's default applet",
  native: "a script creates the files in the UICC's own file system",
  installer: "an applet creates the files in the UICC's own file system",
  esim: "the files are in an eSIM profile package",
};

function scriptRows(name: string, script: Script | undefined): Content[][] {
  if (!script) return [];
  const times = BIT_RATES.map((rate) => `${wireSeconds(script, rate).toFixed(2)} s`);
  return [[name, script.commands.length.toLocaleString("en"), wireBytes(script).toLocaleString("en"), ...times]];
}

function wire({ install, perso, wrapped }: Artifacts): Content {
  const rows = wrapped
    ? scriptRows("Install and personalise", wrapped.script)
    : [...scriptRows("Install", install), ...scriptRows("Personalise", perso)];
  if (rows.length === 0) return undefined;
  const headings = ["Script", "APDUs", "Bytes", ...BIT_RATES.map((rate) => `At ${rate.toLocaleString("en")} bit/s`)];
  return html`<h3>On the wire</h3>${table(headings, rows)}
<p class="quiet">An estimate for T=0, without the time that the card takes to write.</p>`;
}

function keys(tree: CardTree, outcome?: Outcome): Content {
  if (tree.keys.length === 0) return undefined;
  if (outcome) return html`<h3>Keys</h3><p>The card keeps its own PINs and keys. No key's value is in this report.</p>`;
  const rows = tree.keys.map(({ reference, enabled, maxTries, puk }) => [
    keyName(reference),
    hexOf(reference),
    enabled ? "enabled" : "disabled",
    maxTries,
    puk ? `${puk.maxTries} tries` : "none",
  ]);
  return html`<h3>Keys</h3>${table(["Key", "Reference", "State", "Tries", "PUK"], rows)}
<p class="quiet">No key's value is in this report.</p>`;
}

export function summary(tree: CardTree, artifacts: Artifacts, outcome?: Outcome): Html {
  const { target, installation, profile, wrapped } = artifacts;
  const { directories, efs, contentBytes } = sizeOfTree(tree);
  const authenticatingBy = (algorithm: string): string | undefined => {
    const adfs = tree.adfs.filter(({ auth }) => auth && (auth.algorithm ?? "milenage") === algorithm);
    return adfs.map(({ name, aid }) => name ?? toHex(aid)).join(", ") || undefined;
  };
  const about = facts([
    ["Target", html`<b>${target}</b>: ${TARGETS[target]}`],
    ["Base", outcome?.base],
    ["Dialect", outcome?.dialect],
    ["Files", `DFs: ${directories}; EFs: ${efs}`],
    ["Memory", `${byteCount(contentBytes)} of content, and what the card needs to manage each file`],
    ["Code", installation && `${byteCount(readCap(installation.program.cap).loadFile.length)} to load`],
    ["AID", installation && html`<code>${toHex(installation.instanceAid)}</code>`],
    [
      "Wrapped",
      wrapped &&
        `${wrapped.protocol.toUpperCase()}, from sequence counter ${wrapped.counter} to ${wrapped.counterAfter}`,
    ],
    ["Profile", profile && byteCount(profile.length)],
    ["MILENAGE", authenticatingBy("milenage")],
    ["XOR test algorithm", authenticatingBy("xor")],
    ["Per card", tree.perCard.length > 0 && tree.perCard.map(({ name }) => name).join(", ")],
  ]);
  return html`<div class="columns"><div>${about}</div><div>${wire(artifacts)}${keys(tree, outcome)}</div></div>`;
}

export function planList({ plan }: Outcome): Html {
  return plan.length === 0
    ? html`<p>There is nothing to write.</p>`
    : html`<ol>${plan.map((step) => html`<li>${step}</li>`)}</ol>`;
}

export function warningList(warnings: readonly Diagnostic[]): Html {
  if (warnings.length === 0) return html`<p>None.</p>`;
  const items = warnings.map(({ place, subject, message, cure }) => {
    const where = place && html`<code>${formatPlace(place)}</code> `;
    return html`<li>${where}${subject && html`<b>${subject}</b>: `}${message} ${cure}</li>`;
  });
  return html`<ul class="warning">${items}</ul>`;
}
