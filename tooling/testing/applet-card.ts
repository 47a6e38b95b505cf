import { type PhoneOptions, ToolkitPhone } from "../card/toolkit/phone.js";
import { fromHex } from "../codec/bytes.js";
import type { CardConnection, Response } from "../script/connection.js";
import { send } from "../script/send.js";
import { Sw } from "../script/status.js";
import { selectApplet } from "../script/uicc-commands.js";
import type { Cost, SimulatedCard, TearOptions } from "../simulator/card.js";

/** Frees the cards that no test closes. */
const forgotten = new FinalizationRegistry<SimulatedCard>((card) => void card.close().catch(() => {}));

/** Why an answer was 6F00, for the matchers to say. */
export const crashBehind: WeakMap<object, string> = new WeakMap();

/** What the card has in use, in bytes. */
export interface MemoryUse {
  /** Code, objects and their headers. */
  readonly persistent: number;
  /** What of that nothing can reach any more. */
  readonly leaked: number;
  readonly transient: number;
}

/** A simulated card for a test. */
export class AppletCard implements CardConnection {
  readonly #card: SimulatedCard;

  constructor(card: SimulatedCard) {
    this.#card = card;
    forgotten.register(this, card);
    // The code under test may be handed one of these by itself.
    this.transmit = this.transmit.bind(this);
    this.exchange = this.exchange.bind(this);
  }

  /** Sends one APDU and returns its final answer, whatever the status word. */
  async transmit(apdu: Uint8Array | string): Promise<Response> {
    const response = await this.#card.transmit(typeof apdu === "string" ? fromHex(apdu) : apdu);
    if (response.sw === Sw.UNKNOWN_FAULT) crashBehind.set(response, (await this.#card.cost()).fault);
    return response;
  }

  /** What a reader does: bytes in, data and status word out. Under T=0 the caller meets 61xx and 6Cxx. */
  exchange(command: Uint8Array): Promise<Uint8Array> {
    return this.#card.exchange(command);
  }

  /** Selects an applet by its AID, and returns its answer. A refusal is an error that has `sw`. */
  selectApplet(aid: Uint8Array | string): Promise<Response> {
    return send(this, selectApplet(typeof aid === "string" ? fromHex(aid) : aid, "the applet"));
  }

  /** Clears the RAM and selects what a reset selects, such as a layout's MF. Returns the ATR. */
  reset(): Promise<Uint8Array> {
    return this.#card.reset();
  }

  /** Resets the card and plays a phone for its toolkit applets. Only a card with the target `native` has a toolkit. */
  async phone(options?: PhoneOptions): Promise<ToolkitPhone> {
    await this.reset();
    return ToolkitPhone.start(this, options);
  }

  close(): Promise<void> {
    return this.#card.close();
  }

  /** What the last command took. */
  async cost(): Promise<Cost> {
    const { fault, caughtFault, ...cost } = await this.#card.cost();
    return cost;
  }

  /**
   * What went wrong in the last command, and where: an exception that escaped, a limit, or else a null dereference or a
   * wrong index that the applet caught. Undefined if nothing did.
   */
  async crash(): Promise<string | undefined> {
    const { fault, caughtFault } = await this.#card.cost();
    return fault || (caughtFault && `caught: ${caughtFault}`) || undefined;
  }

  async memory(): Promise<MemoryUse> {
    const { usedBytes, leakedBytes, transientBytes } = await this.#card.inspect();
    return { persistent: usedBytes, leaked: leakedBytes, transient: transientBytes };
  }

  /** The next command rejects with a PowerCut just before this write, counted from 1, if it makes so many. */
  tear(write: number, options?: TearOptions): void {
    this.#card.tear(write, options);
  }

  /** A second card in the same state, with the same selections and verified keys. */
  async copy(): Promise<this> {
    return this.around(await this.#card.copy()) as this;
  }

  /** Wraps a copy in the same class as this card. */
  protected around(card: SimulatedCard): AppletCard {
    return new AppletCard(card);
  }
}
