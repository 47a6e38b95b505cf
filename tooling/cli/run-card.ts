import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { lv, toHex } from "../codec/bytes.js";
import { phaseOf } from "../globalplatform/cures.js";
import { decodeApdu, Ins } from "../script/apdu.js";
import { expectedIccid } from "../script/iccid-check.js";
import type { Command } from "../script/script.js";
import { Aid } from "../targets/aids.js";
import type { TargetOptions } from "../targets/build.js";
import { KEY_LENGTH, USUAL_TRIES } from "../tree/keys.js";
import type { CardTree, Key } from "../tree/tree.js";
import type { FreshCard } from "./fresh-card.js";
import type { ScriptFile } from "./script-files.js";

const INSTALL_SCRIPT = "install.apdu";

export interface RunCard {
  readonly holds: FreshCard;
  /** The script that a blank card needs before the others. */
  readonly install?: string;
  /** What to say of a card that is fresh. */
  readonly note?: string;
}

/** The first value that the commands present for each key. */
function keysIn(commands: readonly Command[]): Key[] {
  const keys = new Map<number, Key>();
  for (const { ins, p2: reference, data: value } of commands.map(({ apdu }) => decodeApdu(apdu))) {
    if (ins !== Ins.VERIFY || value.length !== KEY_LENGTH || keys.has(reference)) continue;
    keys.set(reference, { reference, value, enabled: true, maxTries: USUAL_TRIES });
  }
  return [...keys.values()];
}

/**
 * Whether some command has this applet's AID, after its length. A wrapped one is encrypted, so its purpose must tell.
 */
function names(commands: readonly Command[], aid: Uint8Array): boolean {
  return commands.some(
    ({ apdu, purpose }) => Buffer.from(apdu).includes(Buffer.from(lv(aid))) || purpose.endsWith(toHex(aid)),
  );
}

/** `install.apdu` from beside a script that personalises our applet and does not load it. */
function installBeside([first]: readonly ScriptFile[], commands: readonly Command[]): string | undefined {
  const ours = names(commands, Aid.APPLET) || names(commands, Aid.INSTALLER);
  const personalises = ours && commands.some(({ apdu }) => apdu[1] === Ins.STORE_DATA);
  const path = join(dirname(first?.path ?? "."), INSTALL_SCRIPT);
  return personalises && existsSync(path) ? path : undefined;
}

/** A card that the scripts can run on: ready for them if they build one, and else flashed with the layout. */
export async function cardForScripts(
  files: readonly ScriptFile[],
  tree: CardTree | undefined,
  options: TargetOptions,
): Promise<RunCard> {
  const commands = files.flatMap(({ script }) => script.commands);
  const loads = commands.some(({ apdu }) => phaseOf(apdu) === "load");
  const install = loads ? undefined : installBeside(files, commands);
  const installs = loads || install !== undefined;
  const creates = commands.some(({ apdu }) => apdu[1] === Ins.CREATE_FILE);
  const byInstaller = names(commands, Aid.INSTALLER);
  const target = byInstaller ? "installer" : creates && !tree && !installs ? "native" : (options.target ?? "applet");
  const iccid = expectedIccid(commands);
  if (tree) {
    const flashed = !installs && (target === "applet" || !creates);
    return { holds: { ...options, target, tree, flashed, iccid }, install };
  }
  if (target === "applet") {
    const note = installs ? undefined : "The simulated card is blank. Give --layout to run on a flashed one.";
    return { holds: {}, install, note };
  }
  const { blankUicc } = await import("../simulator/cards.js");
  const holds = { ...options, target, tree: blankUicc({ keys: keysIn(commands), adfs: [] }), flashed: false, iccid };
  const has = byInstaller ? "no application: give --layout for the layout's" : "the keys that the script presents";
  return { holds, install, note: `The simulated card is a UICC with ${options.base ? "the files of --base" : has}.` };
}
