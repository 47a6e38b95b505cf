import { InputError } from "../errors/errors.js";
import { decodeApdu } from "../script/apdu.js";
import type { ApduChannel, CardConnection } from "../script/connection.js";
import type { Command } from "../script/script.js";
import { matchesData, StatusError } from "../script/send.js";
import { Sw } from "../script/status.js";
import { selectedAid } from "../script/uicc-commands.js";
import { GpIns } from "./commands.js";
import type { ChannelOptions } from "./secure-channel.js";
import { ChallengeLength, SecureChannelError } from "./session.js";

/** A card refuses a challenge of the other mode's length before any key is involved. */
function otherMode(challengeLength: number): StatusError {
  const protocols = challengeLength === ChallengeLength.S16 ? "scp03, or scp02" : "scp03-s16";
  const cure = `It takes no challenge of ${challengeLength} bytes. Build the script again with --wrap ${protocols}.`;
  return new StatusError("start the predicted secure channel", Sw.WRONG_LENGTH, cure);
}

/** For the INITIALIZE UPDATE of a script that was wrapped ahead of time: says why its answer is not the predicted one. */
function predicting(card: ApduChannel, predicted: string): ApduChannel {
  return {
    async transmit(apdu, options) {
      const response = await card.transmit(apdu, options);
      if (response.sw === Sw.WRONG_LENGTH) throw otherMode(decodeApdu(apdu).data.length);
      if (response.sw !== Sw.OK || matchesData(response.data, predicted)) return response;
      const { cause, cure } = (await import("./prediction.js")).explainMisprediction(predicted, response.data);
      throw new SecureChannelError(
        `The card's answer to INITIALIZE UPDATE is not the one that the script was wrapped for: ${cause}.\n  It stopped before EXTERNAL AUTHENTICATE. ${cure}`,
      );
    },
  };
}

/** Gives each command of a script, in order, the way to the card that it needs. */
export class ScriptChannels {
  private open?: { readonly channel: ApduChannel; readonly toApplet: boolean };
  private selected?: Uint8Array;

  constructor(
    private readonly card: CardConnection,
    private readonly gp?: ChannelOptions,
  ) {}

  async reset(): Promise<void> {
    await this.card.reset();
    [this.open, this.selected] = [undefined, undefined];
  }

  async channelFor(command: Command): Promise<ApduChannel> {
    const { apdu, secureChannel, toApplet = false, expectData } = command;
    if (secureChannel && this.gp) {
      if (this.open?.toApplet !== toApplet)
        this.open = { channel: await this.authenticate(command, this.gp), toApplet };
      return this.open.channel;
    }
    // A card ends its secure channel at a SELECT, and may at any other command that is not wrapped.
    this.open = undefined;
    this.selected = selectedAid(command) ?? this.selected;
    return apdu[1] === GpIns.INITIALIZE_UPDATE && expectData ? predicting(this.card, expectData) : this.card;
  }

  private async authenticate({ toApplet, purpose }: Command, gp: ChannelOptions): Promise<ApduChannel> {
    // The ciphers take a while to load, and most scripts never open a channel.
    const { openAppletChannel, openSecureChannel } = await import("./secure-channel.js");
    if (toApplet && this.selected) return openAppletChannel(this.card, this.selected, gp);
    if (toApplet) {
      const message = "the command is marked to-applet, and the script has selected none.";
      throw new InputError({ subject: purpose, message, cure: "Put a SELECT by name before it." });
    }
    this.selected = undefined;
    return openSecureChannel(this.card, gp);
  }
}
