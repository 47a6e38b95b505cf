import { concat, toHex } from "../../codec/bytes.js";
import { InputError } from "../../errors/errors.js";
import { Cla, decodeApdu, encodeApdu, Ins } from "../../script/apdu.js";
import type { ApduChannel, CardConnection, Response, TransmitOptions } from "../../script/connection.js";
import { EXPECT_SUCCESS } from "../../script/script.js";
import { send } from "../../script/send.js";
import { isAccepted, Sw } from "../../script/status.js";
import { SelectBy, SelectReturn, selectApplet, selectPath } from "../../script/uicc-commands.js";
import { Aid } from "../../targets/aids.js";
import { listChild } from "../../targets/applet/status.js";
import { CURRENT_ADF, MF_PATH } from "../../tree/tree.js";

/**
 * In SELECT's P2. A card routes only the first and the next occurrence (GlobalPlatform 6.4.2.1.2), so this reaches the
 * applet.
 */
const LAST_OCCURRENCE = 0x01;
/** LIST answers with an identifier and a link group, and then perhaps an AID. */
const LISTED_LENGTH = 4;

export async function selectsMf(card: ApduChannel): Promise<boolean> {
  return isAccepted((await card.transmit(selectPath(MF_PATH).apdu)).sw, EXPECT_SUCCESS);
}

/** Whether the current MF is our applet's. It asks for the MF's first file by LIST, a command that no SIM has. */
export async function isOurMf(card: ApduChannel): Promise<boolean> {
  const { data, sw } = await card.transmit(listChild(0).apdu);
  return isAccepted(sw, EXPECT_SUCCESS) && data.length >= LISTED_LENGTH;
}

function selectsAdf([cla, ins, p1, p2]: Uint8Array): boolean {
  return cla === Cla.ISO && ins === Ins.SELECT && p1 === SelectBy.AID && p2 !== SelectReturn.FCI;
}

/**
 * The first release of the applet has only the standard SELECT, which the card may hand to its own USIM. So each one is
 * followed by a look at whose MF answers, and the ADF is then made current again.
 */
async function selectAndLook(card: ApduChannel, apdu: Uint8Array): Promise<Response> {
  const fields = decodeApdu(apdu);
  for (const p2 of [fields.p2, fields.p2 | LAST_OCCURRENCE]) {
    const response = await card.transmit(encodeApdu({ ...fields, p2 }));
    if ((await selectsMf(card)) && (await isOurMf(card))) {
      if (response.sw !== Sw.FILE_NOT_FOUND) await card.transmit(selectPath(`${MF_PATH}/${CURRENT_ADF}`).apdu);
      return response;
    }
    await send(card, selectApplet(Aid.APPLET, "the applet"));
  }
  throw new InputError({
    message: `The SIM has an application ${toHex(fields.data)} of its own, which hides the one inside the applet.`,
    cure: "Flash again with --replace: today's applet can be reached beside it. No key went to the SIM's application.",
  });
}

/** A SIM hands SELECT by name to its own USIM, and the next key would go there. No card routes it in class 80. */
class InsideApplet implements CardConnection {
  /** The applet has refused class 80, as the first release does. It may be replaced while it is not selected. */
  needsStandardSelect = false;

  constructor(private readonly card: CardConnection) {}

  reset(): Promise<Uint8Array> {
    this.needsStandardSelect = false;
    return this.card.reset();
  }

  close(): Promise<void> {
    return this.card.close();
  }

  async transmit(apdu: Uint8Array, options?: TransmitOptions): Promise<Response> {
    if (!selectsAdf(apdu)) return this.card.transmit(apdu, options);
    if (!this.needsStandardSelect) {
      const response = await this.card.transmit(concat([Cla.PROPRIETARY], apdu.subarray(1)), options);
      if (response.sw !== Sw.INS_NOT_SUPPORTED) return response;
      this.needsStandardSelect = true;
    }
    return selectAndLook(this.card, apdu);
  }
}

/** One for each card, since a refused key is remembered by the connection that it was sent through. */
const connections = new WeakMap<CardConnection, InsideApplet>();

/** The card, for one job in our applet once that is selected. No SELECT through it reaches the SIM's applications. */
export function insideApplet(card: CardConnection): CardConnection {
  const inside = connections.get(card) ?? new InsideApplet(card);
  connections.set(card, inside);
  inside.needsStandardSelect = false;
  return inside;
}
