import { concat, fromHex, lv, toHex } from "../../codec/bytes.js";
import { encodeGsm } from "../../codec/gsm.js";
import { encodeTextString } from "../../codec/text.js";
import { tlv } from "../../codec/tlv.js";
import { CodingError, EnvironmentError, UsageError } from "../../errors/errors.js";
import { Cla } from "../../script/apdu.js";
import type { ApduChannel, Response } from "../../script/connection.js";
import { StatusError } from "../../script/send.js";
import { Sw, Sw1 } from "../../script/status.js";
import { CommandType, ToolkitIns } from "./command-type.js";
import { lacksCommand, type PhoneFeature, terminalProfile } from "./features.js";
import {
  Device,
  objectOf,
  type ProactiveCommand,
  Result,
  readCommand,
  required,
  responseTo,
  type Screen,
  screenOf,
  Tag,
} from "./proactive.js";

export interface PhoneOptions {
  /** What the phone leaves out of its terminal profile, and refuses if the card sends it all the same. */
  readonly lacks?: readonly PhoneFeature[];
}

const MENU_SELECTION = 0xd3;
/** The bits of GET INKEY's and GET INPUT's qualifiers (TS 102 223 8.6). */
const Input = { ANY_CHARACTER: 0x01, UCS2: 0x02, PACKED: 0x08 } as const;
/** The coding scheme of a text string with one GSM character a byte (8.15). A yes or a no is sent as such a text. */
const UNPACKED = 0x04;
/** A text string of this length still fits TERMINAL RESPONSE. */
const MAX_INPUT_BYTES = 240;
/** So many commands in a row that ask the user nothing are taken for an endless loop. */
const MAX_UNATTENDED = 1000;

/** Commands that the phone confirms without showing anything. */
const SILENT: readonly number[] = [
  CommandType.MORE_TIME,
  CommandType.POLL_INTERVAL,
  CommandType.POLLING_OFF,
  CommandType.SET_UP_EVENT_LIST,
  CommandType.PLAY_TONE,
];

/** Plays a phone for a card's toolkit applets. It places no call and opens no address: each is a screen to answer. */
export class ToolkitPhone {
  /** Every proactive command so far, as FETCH returned it. */
  readonly commands: Uint8Array[] = [];

  readonly #card: ApduChannel;
  readonly #lacks: readonly PhoneFeature[];
  #menu: Screen = { kind: "menu", text: "", items: [] };
  #waiting: { readonly command: ProactiveCommand; readonly screen: Screen } | undefined;

  private constructor(card: ApduChannel, lacks: readonly PhoneFeature[]) {
    this.#card = card;
    this.#lacks = lacks;
  }

  /** Sends the terminal profile to a card that has just been reset, and takes its menu. */
  static async start(card: ApduChannel, { lacks = [] }: PhoneOptions = {}): Promise<ToolkitPhone> {
    const phone = new ToolkitPhone(card, lacks);
    await phone.#follow(
      await phone.#send("give the terminal profile", ToolkitIns.TERMINAL_PROFILE, terminalProfile(lacks)),
    );
    return phone;
  }

  get screen(): Screen {
    return this.#waiting?.screen ?? this.#menu;
  }

  /** The texts of the items that are shown. */
  get items(): string[] {
    return "items" in this.screen ? this.screen.items.map(({ text }) => text) : [];
  }

  /** Chooses the first item with this text, or the one at this place, from 1. */
  async choose(wanted: string | number): Promise<Screen> {
    const { items } = this.#showing("choose an item", "menu", "list");
    const item = items.find(({ text }, index) => (typeof wanted === "number" ? index + 1 : text) === wanted);
    if (!item) {
      const offered = this.items.map((text) => JSON.stringify(text)).join(", ");
      throw new UsageError(`There is no item ${JSON.stringify(wanted)}. The phone shows ${offered || "none"}.`);
    }
    const identifier = required(Tag.ITEM_IDENTIFIER, [item.id]);
    if (this.#waiting) return this.#answer(Result.DONE, identifier);
    await this.envelope(tlv(MENU_SELECTION, required(Tag.DEVICES, [Device.KEYPAD, Device.UICC]), identifier));
    return this.screen;
  }

  /** Clears a text, says yes to a question, or accepts a call or an address. */
  async ok(): Promise<Screen> {
    const { kind } = this.#showing("say OK", "text", "question", "call", "browser");
    return this.#answer(Result.DONE, kind === "question" ? required(Tag.TEXT, [UNPACKED, 1]) : []);
  }

  /** Says no to a question, a call or an address. */
  async decline(): Promise<Screen> {
    const { kind } = this.#showing("decline", "question", "call", "browser");
    return kind === "question"
      ? this.#answer(Result.DONE, required(Tag.TEXT, [UNPACKED, 0]))
      : this.#answer(Result.DECLINED);
  }

  /** Answers a request for input. */
  async type(text: string): Promise<Screen> {
    const { least, most } = this.#showing("type", "input");
    const { qualifier = 0, type } = this.#waiting?.command ?? {};
    if (text.length < least || text.length > most) {
      throw new UsageError(`The card asks for ${least === most ? least : `${least} to ${most}`} characters.`);
    }
    if (!(qualifier & Input.ANY_CHARACTER) && !/^[\d*#+]*$/.test(text))
      throw new UsageError("The card asks for digits.");
    if (!(qualifier & Input.UCS2) && !encodeGsm(text)) throw new UsageError("The card takes only the GSM alphabet.");
    const packed = type === CommandType.GET_INPUT && qualifier & Input.PACKED;
    const coded = encodeTextString(text, qualifier & Input.UCS2 ? "ucs2" : packed ? "packed" : undefined);
    if (coded.length > MAX_INPUT_BYTES) throw new UsageError("The text is too long for one response.");
    return this.#answer(Result.DONE, required(Tag.TEXT, coded));
  }

  /** A call or an address has no way back but to decline it. */
  async back(): Promise<Screen> {
    const { kind } = this.#showing("go back", "list", "text", "question", "input", "call", "browser");
    return this.#answer(kind === "call" || kind === "browser" ? Result.DECLINED : Result.BACK);
  }

  /** Leaves the session, if there is one. */
  async end(): Promise<Screen> {
    return this.#waiting ? this.#answer(Result.ENDED) : this.screen;
  }

  /** Sends any envelope, as bytes or hex, and returns the card's own answer to it. `screen` may change. */
  async envelope(data: Uint8Array | string): Promise<Response> {
    if (this.#waiting) throw new UsageError("The card waits for an answer. Give one, or call end, before an envelope.");
    const bytes = typeof data === "string" ? fromHex(data) : data;
    const response = await this.#card.transmit(concat([Cla.PROPRIETARY, ToolkitIns.ENVELOPE, 0, 0], lv(bytes), [0]));
    await this.#follow(response);
    return response;
  }

  #showing<Kind extends Screen["kind"]>(verb: string, ...kinds: Kind[]): Screen & { kind: Kind } {
    const { screen } = this;
    if (kinds.some((kind) => kind === screen.kind)) return screen as Screen & { kind: Kind };
    throw new UsageError(`The phone cannot ${verb}: its screen is of the kind "${screen.kind}".`);
  }

  async #send(purpose: string, ins: number, data: Uint8Array | number): Promise<Response> {
    const response = await this.#card.transmit(
      concat([Cla.PROPRIETARY, ins, 0, 0], typeof data === "number" ? [data] : lv(data)),
    );
    if (response.sw === Sw.OK || response.sw >> 8 === Sw1.COMMAND_WAITS) return response;
    throw new StatusError(purpose, response.sw);
  }

  #respond(command: ProactiveCommand, result: number, more?: ArrayLike<number>): Promise<Response> {
    const hasIcon = objectOf(command, Tag.ICON) ?? objectOf(command, Tag.ITEM_ICONS);
    const given =
      result === Result.DONE && hasIcon && this.#lacks.includes("icons") ? Result.DONE_WITHOUT_ICON : result;
    return this.#send("answer the card's command", ToolkitIns.TERMINAL_RESPONSE, responseTo(command, given, more));
  }

  async #answer(result: number, more?: ArrayLike<number>): Promise<Screen> {
    const command = this.#waiting?.command;
    this.#waiting = undefined;
    if (command) await this.#follow(await this.#respond(command, result, more));
    return this.screen;
  }

  /** Fetches commands until one waits for the user, or the card has no more. */
  async #follow(first: Response): Promise<void> {
    for (let [{ sw }, count] = [first, 0]; sw >> 8 === Sw1.COMMAND_WAITS; count++) {
      if (count === MAX_UNATTENDED) throw new EnvironmentError(`The card has sent ${count} commands and no screen.`);
      const { data } = await this.#send("fetch the card's command", ToolkitIns.FETCH, sw & 0xff);
      this.commands.push(data);
      const { command, screen } = this.#read(data);
      if (screen && screen.kind !== "menu") {
        this.#waiting = { command, screen };
        return;
      }
      this.#menu = screen ?? this.#menu;
      const result = screen || SILENT.includes(command.type) ? Result.DONE : Result.BEYOND_CAPABILITIES;
      const interval = command.type === CommandType.POLL_INTERVAL && objectOf(command, Tag.DURATION);
      ({ sw } = await this.#respond(command, result, interval ? required(Tag.DURATION, interval) : []));
    }
  }

  #read(bytes: Uint8Array): { command: ProactiveCommand; screen: Screen | undefined } {
    try {
      const command = readCommand(bytes);
      const objects = command.objects.filter(({ tag }) => tag !== Tag.ICON && tag !== Tag.ITEM_ICONS);
      const seen = this.#lacks.includes("icons") ? { ...command, objects } : command;
      return { command, screen: lacksCommand(this.#lacks, command.type) ? undefined : screenOf(seen) };
    } catch (error) {
      if (!(error instanceof CodingError)) throw error;
      throw new EnvironmentError(`The card's proactive command ${toHex(bytes)} cannot be read: ${error.message}`);
    }
  }
}
