import { MAX_AID_LENGTH, RID_LENGTH } from "../cap/components/package-id.js";
import { equalBytes, toHex } from "../codec/bytes.js";
import { InputError } from "../errors/errors.js";

/** The providers of what a card or a SIM needs to work: Visa, ETSI, Java Card, 3GPP, GlobalPlatform, 3GPP2, GSMA. */
export const SYSTEM_PROVIDERS: RegExp = /^A000000(?:003|009|062|087|151|343|559)/;

export interface InstallAids {
  readonly packageAid: Uint8Array;
  readonly appletAid: Uint8Array;
  readonly instanceAid: Uint8Array;
}

function checkAid(aid: Uint8Array, subject: string): void {
  if (aid.length >= RID_LENGTH && aid.length <= MAX_AID_LENGTH) return;
  const cure = `Give ${RID_LENGTH} to ${MAX_AID_LENGTH} bytes.`;
  throw new InputError({ subject, message: `${toHex(aid)} has ${aid.length} bytes.`, cure });
}

export function checkInstanceAid(aid: Uint8Array, packageAid: Uint8Array, subject = "instance AID"): void {
  checkAid(aid, subject);
  if (!equalBytes(aid, packageAid)) return;
  const message = `${toHex(aid)} is the package's AID too, and a card has one entry for each AID.`;
  throw new InputError({ subject, message, cure: "Add a byte to it." });
}

/** Refuses at build time what a card would refuse with a bare 6985 after the whole CAP file has been sent. */
export function checkAids({ packageAid, appletAid, instanceAid }: InstallAids): void {
  checkAid(packageAid, "package AID");
  checkInstanceAid(appletAid, packageAid, "applet AID");
  checkInstanceAid(instanceAid, packageAid);
  const rid = packageAid.subarray(0, RID_LENGTH);
  if (!equalBytes(appletAid.subarray(0, RID_LENGTH), rid)) {
    const message = `${toHex(appletAid)} does not share its package's provider identifier.`;
    throw new InputError({ subject: "applet AID", message, cure: `Start it with ${toHex(rid)}.` });
  }
}
