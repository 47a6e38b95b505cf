import { hexOf, toHex } from "../../codec/bytes.js";
import { readTlvs } from "../../codec/tlv.js";
import { UsageError } from "../../errors/errors.js";
import { decodeApdu, Ins } from "../../script/apdu.js";
import { headerLines, uncheckedCardNotes } from "../../script/formats/format.js";
import { foreignComment } from "../../script/formats/marks.js";
import { splitAtIccidCheck } from "../../script/iccid-check.js";
import type { Command } from "../../script/script.js";
import { SelectBy, SelectReturn } from "../../script/uicc-commands.js";
import { GpTag } from "../commands.js";
import type { Installation } from "../install.js";
import { UICC_PARAMETERS } from "../uicc-parameters.js";
import type { ManagerFormat } from "./format.js";

/** GPShell adds each parameter's tag itself, and cuts a longer value without a word. */
const PARAMETER_OPTIONS: ReadonlyMap<number, string> = new Map([
  [GpTag.APPLET_PARAMETERS, "-instParam"],
  [UICC_PARAMETERS, "-uiccSystemSpecParam"],
]);
const MAX_PARAMETER_LENGTH = 128;

const SELECT_MANAGER = "select -AID ${GP_AID}";
const AUTHENTICATE = "open_sc -security 3 -enc_key ${GP_KEY_ENC} -mac_key ${GP_KEY_MAC} -kek_key ${GP_KEY_DEK}";
const OPEN_CHANNEL = [SELECT_MANAGER, AUTHENTICATE];
/** Without this, open_sc asks whatever is selected for the protocol, and only a security domain tells it. */
const LEARN_PROTOCOL = [SELECT_MANAGER, "get_secure_channel_protocol_details"];
const KEY_NOTES = [
  "Set GP_KEY_ENC, GP_KEY_MAC and GP_KEY_DEK first: GPShell takes a missing key for a wrong one.",
  "Set GP_AID to the card manager's AID. Most cards have A000000151000000 or A000000003000000.",
];
const STATUS_NOTE = "send_apdu prints the status word and does not check it. Check the card with uiccsmith verify.";

function installLine(
  { packageAid, appletAid, instanceAid, privileges, parameters }: Installation,
  cap: string,
): string {
  const options = readTlvs(parameters).flatMap(({ tag, value }) => {
    const option = PARAMETER_OPTIONS.get(tag);
    if (option && value.length <= MAX_PARAMETER_LENGTH) return value.length > 0 ? [option, toHex(value)] : [];
    throw new UsageError(`GPShell cannot send install parameter ${hexOf(tag)}.\n  Use --format gp or apdu.`);
  });
  const aids = `-pkgAID ${toHex(packageAid)} -AID ${toHex(appletAid)} -instAID ${toHex(instanceAid)}`;
  return [`install -file ${cap}`, aids, `-priv ${privileges}`, ...options].join(" ");
}

function commandLine({ apdu, secureChannel }: Command): string {
  const { ins, p1, p2, data } = decodeApdu(apdu);
  // Unlike send_apdu, select ends the script when it fails, so no key is presented to the wrong application.
  if (ins === Ins.SELECT && p1 === SelectBy.AID && p2 === SelectReturn.FCI) return `select -AID ${toHex(data)}`;
  return `send_apdu -sc ${secureChannel ? 1 : 0} -APDU ${toHex(apdu)}`;
}

function commandLines(command: Command): string[] {
  return ["", `# ${foreignComment(command.purpose)}`, `# expect=${command.expect}`, commandLine(command)];
}

/** Per-card values are written out: for a variable that is not set, GPShell would send the APDU cut short. */
function write(
  title: string,
  installation: Installation | undefined,
  commands: readonly Command[],
  cap: string,
): string {
  const keyed = installation !== undefined || commands.some(({ secureChannel }) => secureChannel);
  const notes = [
    "Run in this folder: gpshell FILE",
    ...(keyed ? KEY_NOTES : []),
    STATUS_NOTE,
    ...uncheckedCardNotes(commands),
  ];
  const lines = [...headerLines("#", title, notes), "", "mode_211", "establish_context", "card_connect"];
  const [check, rest] = splitAtIccidCheck(commands);
  lines.push(...check.flatMap(commandLines));
  if (rest.some(({ toApplet }) => toApplet)) lines.push("", ...LEARN_PROTOCOL);
  if (installation) lines.push("", ...OPEN_CHANNEL, installLine(installation, cap));
  let open = installation !== undefined;
  for (const command of rest) {
    if (command.secureChannel && !open) lines.push("", ...(command.toApplet ? [AUTHENTICATE] : OPEN_CHANNEL));
    open = command.secureChannel === true;
    lines.push(...commandLines(command));
  }
  return `${[...lines, "", "card_disconnect", "release_context"].join("\n")}\n`;
}

export const gpshell: ManagerFormat = { stops: false, checksData: false, write };
