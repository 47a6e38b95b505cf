import { ISIM } from "../../catalog/files/isim.js";
import { USIM } from "../../catalog/files/usim.js";
import { chunks, toHex, uint } from "../../codec/bytes.js";
import { Cla, encodeApdu, Ins } from "../../script/apdu.js";
import type { ApduChannel } from "../../script/connection.js";
import { EXPECT_SUCCESS } from "../../script/script.js";
import { StatusError } from "../../script/send.js";
import { describeStatus, isAccepted } from "../../script/status.js";
import { SelectReturn } from "../../script/uicc-commands.js";
import { aidIn, DIR_PATH } from "../../tree/applications.js";
import type { Fcp } from "../../tree/fcp.js";
import { isAdm, isLocalPin, KeyReference, keyName } from "../../tree/keys.js";
import { fidOf } from "../../tree/paths.js";
import { type FilePath, MF_PATH } from "../../tree/tree.js";
import { KeyError, type KeyOptions, presentKey } from "../terminal/presentation.js";
import { Uicc } from "../terminal/uicc.js";
import { ToolkitIns } from "../toolkit/command-type.js";
import { ApplicationReads } from "./application-reads.js";
import { PhoneReader } from "./phone-reads.js";
import { ISIM_REQUESTS, type Request, SESSION_REQUESTS, Service, TOOLKIT_SERVICES, usimFile } from "./usim-files.js";

/** Gives the value of a PIN that the card asks for, or nothing when it is not at hand. */
export type PinSource = (reference: number) => Promise<Uint8Array | undefined>;

export interface PhoneOptions extends KeyOptions {
  readonly pin?: PinSource;
  /** The ISO 639 languages that the phone has, its default first. Without it, it has all, and English as its default. */
  readonly languages?: readonly string[];
}

export interface PhoneStep {
  readonly step: string;
  readonly outcome: "ok" | "skipped" | "failed";
  readonly details: readonly string[];
}

export interface PhoneReport {
  /** Every step that applies succeeded. */
  readonly ok: boolean;
  /** The session that a phone would start. */
  readonly session: "3G" | "GSM" | "none";
  readonly language?: string;
  readonly steps: readonly PhoneStep[];
}

const PL_PATH: FilePath = "3F00/2F05";
const GSM_PATH: FilePath = "3F00/7F20";
const DEFAULT_LANGUAGE = "en";
/** In EF_EST, FDN is service 1. */
const FDN_ENABLED = 1;

/** GSM 11.11 9.2.1. It answers 9Fxx. */
const SELECT_GSM = encodeApdu({ cla: Cla.GSM, ins: Ins.SELECT, p1: 0, p2: 0, data: uint(fidOf(GSM_PATH), 2) });
/** A terminal profile that claims profile download and nothing else (TS 102 223 5.2). */
const TERMINAL_PROFILE = encodeApdu({
  cla: Cla.PROPRIETARY,
  ins: ToolkitIns.TERMINAL_PROFILE,
  p1: 0,
  p2: 0,
  data: [0x01],
});
/** "The current application is initialised in the terminal", with no data back (TS 102 221 11.1.2). */
const STATUS_INITIALISED = encodeApdu({ cla: Cla.PROPRIETARY, ins: Ins.STATUS, p1: 0x01, p2: SelectReturn.NOTHING });

class Phone {
  private readonly steps: PhoneStep[] = [];
  private readonly reader: PhoneReader;
  private verified: number | undefined;
  private language: string | undefined;
  private isUicc = false;

  constructor(
    private readonly channel: ApduChannel,
    private readonly options: PhoneOptions,
  ) {
    this.reader = new PhoneReader(new Uicc(channel));
  }

  async run(): Promise<PhoneReport> {
    const session = await this.start();
    return { ok: session !== "none" && !this.failed, session, language: this.language, steps: this.steps };
  }

  private get failed(): boolean {
    return this.steps.some(({ outcome }) => outcome === "failed");
  }

  private report(step: string, outcome: PhoneStep["outcome"], ...details: string[]): boolean {
    this.steps.push({ step, outcome, details });
    return outcome !== "failed";
  }

  private async start(): Promise<PhoneReport["session"]> {
    const obstacle = await this.activate();
    if (obstacle) return this.selectGsm("UICC activation", obstacle);
    this.isUicc = true;
    const preferred = await this.languagesIn(PL_PATH, "PL");
    this.report("UICC activation", "ok", `EF_PL: ${preferred.summary}`);
    const listed = await this.listApplications();
    if (typeof listed === "string") return listed;
    const [usimAid = "", isimAid] = [USIM, ISIM].map(({ aidPrefix }) =>
      listed.find((aid) => aid.startsWith(aidPrefix)),
    );
    const fcp = await this.select("Application selection", USIM.name, usimAid);
    if (
      !fcp ||
      !(await this.startUsim(new ApplicationReads(this.reader, usimAid, USIM.name, "UST"), fcp, preferred.choice))
    )
      return "none";
    if (isimAid && !this.failed) await this.startIsim(new ApplicationReads(this.reader, isimAid, ISIM.name, "IST"));
    return "3G";
  }

  /** Whether a session starts. */
  private async startUsim(usim: ApplicationReads, fcp: Fcp, preferred: string | undefined): Promise<boolean> {
    await this.request(usim, ["Emergency call codes request", [usimFile("ECC")]]);
    await this.chooseLanguage(usim, preferred);
    if (!(await this.verifyPin("PIN verification", USIM.name, fcp))) return false;
    this.report("Application profile indication request", "skipped", "the standard gives it no file or command");
    await this.request(usim, ["Administrative information request", [usimFile("AD")]]);
    await this.request(usim, ["USIM service table request", [usimFile("UST")]]);
    await this.downloadProfile(usim);
    await this.request(usim, ["Enabled services table request", [usimFile("EST")]]);
    await this.checkFdn(usim);
    if (this.failed) return this.giveUp(usim);
    for (const request of SESSION_REQUESTS) await this.request(usim, request);
    await this.sendStatus("STATUS", USIM.name);
    return true;
  }

  /** A phone gives the ISIM a logical channel of its own. The reads are the same on this one. */
  private async startIsim(isim: ApplicationReads): Promise<void> {
    const fcp = await this.select("ISIM selection", ISIM.name, isim.path);
    if (!fcp || !(await this.verifyPin("ISIM PIN verification", ISIM.name, fcp))) return;
    for (const request of ISIM_REQUESTS) await this.request(isim, request);
    await this.sendStatus("ISIM STATUS", ISIM.name);
  }

  private async sendStatus(step: string, application: string): Promise<void> {
    if (this.failed) this.report(step, "skipped", "a phone sends it only after a complete initialisation");
    else await this.command(step, STATUS_INITIALISED, `the ${application} is told that the phone is ready`);
  }

  /** Why the card is no UICC, if it is none. A SIM knows only GSM's class. */
  private async activate(): Promise<string | undefined> {
    try {
      return (await this.reader.enter(MF_PATH, "MF")) ? undefined : "the card has no MF";
    } catch (error) {
      if (error instanceof StatusError) return `selecting the MF gave ${describeStatus(error.sw)}`;
      throw error;
    }
  }

  private giveUp({ lacksMandatoryFile }: ApplicationReads): false {
    const cure = lacksMandatoryFile ? ["every USIM needs the missing files: the test-usim example has them all"] : [];
    this.report("File requests and STATUS", "skipped", "a phone goes on only if every step above succeeds", ...cure);
    return false;
  }

  /** The AIDs in EF_DIR if a USIM is among them, and else the session that the phone ends up with. */
  private async listApplications(): Promise<string[] | "GSM" | "none"> {
    const step = "Application selection";
    const directory = await this.reader.read(DIR_PATH, "DIR");
    if (directory.state === "unreadable") {
      this.report(step, "failed", `EF_DIR: ${directory.reason}`);
      return "none";
    }
    const records = directory.state === "read" ? chunks(directory.content, directory.fcp.recordLength ?? Infinity) : [];
    const aids = records.flatMap((record) => aidIn(record) ?? []).map(toHex);
    if (aids.some((aid) => aid.startsWith(USIM.aidPrefix))) return aids;
    return this.selectGsm(step, directory.state === "read" ? "EF_DIR lists no USIM" : "there is no EF_DIR");
  }

  private async select(step: string, name: string, aid: string): Promise<Fcp | undefined> {
    const fcp = await this.reader.enter(aid, `the ${name}`);
    this.report(
      step,
      fcp ? "ok" : "failed",
      fcp ? `${name} ${aid}` : `EF_DIR lists ${name} ${aid}, and the card lacks it`,
    );
    return fcp;
  }

  private async selectGsm(step: string, why: string): Promise<"GSM" | "none"> {
    const { sw } = await this.channel.transmit(SELECT_GSM);
    if (isAccepted(sw, [...EXPECT_SUCCESS, "9FXX"])) {
      this.report(step, "ok", why, "fell back to the GSM application (7F20), which GSM 11.11 starts from here");
      return "GSM";
    }
    const refusal = `SELECT in GSM's class A0 gave ${describeStatus(sw)}`;
    const present = this.isUicc && (await this.reader.enter(GSM_PATH, "DF_GSM"));
    const outcome = present ? `DF_GSM (7F20) is there, but ${refusal}` : "there is no GSM application (7F20) either";
    this.report(step, "failed", why, `the GSM fallback failed: ${outcome}`);
    return "none";
  }

  private async languagesIn(path: FilePath, name: string): Promise<{ summary: string; choice?: string }> {
    const reading = await this.reader.read(path, name);
    if (reading.state !== "read") return { summary: reading.state === "absent" ? "not there" : reading.reason };
    const codes = chunks(reading.content, 2).map((code) => String.fromCharCode(...code).toLowerCase());
    const languages = codes.filter((code) => /^[a-z]{2}$/.test(code));
    // With no language in its first place, a file leaves the choice to the next source.
    const choice = (languages[0] === codes[0] ? languages : []).find(
      (code) => this.options.languages?.includes(code) ?? true,
    );
    return { summary: languages.join(", ") || "no language", choice };
  }

  private async chooseLanguage(usim: ApplicationReads, preferred: string | undefined): Promise<void> {
    const { summary, choice } = await this.languagesIn(`${usim.path}/${usimFile("LI").fids}`, "USIM/LI");
    this.language = choice ?? preferred ?? this.options.languages?.[0] ?? DEFAULT_LANGUAGE;
    const source = choice ? "from EF_LI" : preferred ? "from EF_PL" : "the phone's default";
    this.report("Language indication request", "ok", `EF_LI: ${summary}`, `language: ${this.language}, ${source}`);
  }

  private async verifyPin(step: string, application: string, { keys = [] }: Fcp): Promise<boolean> {
    const globals = keys.filter(({ reference }) => !isLocalPin(reference) && !isAdm(reference));
    const pin = globals.find(({ reference }) => reference === KeyReference.PIN1) ?? globals[0];
    if (!pin) return this.report(step, "skipped", `the ${application} lists no PIN`);
    const { reference } = pin;
    const name = keyName(reference);
    if (!pin.enabled) return this.report(step, "skipped", `${name} is disabled`);
    if (reference === this.verified) return this.report(step, "skipped", `${name} is verified already`);
    const value = await this.options.pin?.(reference);
    if (!value)
      return this.report(step, "failed", `${name} is enabled, and no value was given for it`, "give it by --pin");
    try {
      await presentKey(this.channel, { reference, value }, this.options);
      this.verified = reference;
      return this.report(step, "ok", `${name} is verified`);
    } catch (error) {
      if (error instanceof KeyError) return this.report(step, "failed", ...error.message.split(/\n\s*/));
      throw error;
    }
  }

  private async command(step: string, apdu: Uint8Array, done: string): Promise<void> {
    const { sw } = await this.channel.transmit(apdu);
    if (isAccepted(sw, EXPECT_SUCCESS)) this.report(step, "ok", done);
    else this.report(step, "failed", `the card answered ${describeStatus(sw)}`);
  }

  private async downloadProfile(usim: ApplicationReads): Promise<void> {
    const step = "Profile download";
    const services = TOOLKIT_SERVICES.filter((service) => usim.offers(service));
    if (services.length === 0) this.report(step, "skipped", "no toolkit service is available");
    else
      await this.command(
        `${step} for service ${services.join(", ")}`,
        TERMINAL_PROFILE,
        "TERMINAL PROFILE is accepted",
      );
  }

  private async checkFdn(usim: ApplicationReads): Promise<void> {
    const step = "FDN";
    if (!usim.offers(Service.FDN)) this.report(step, "skipped", `service ${Service.FDN} is not available`);
    else if (!usim.offers(FDN_ENABLED, "EST")) this.report(step, "ok", "FDN is not enabled");
    else await this.request(usim, [step, [usimFile("FDN")]]);
  }

  private async request(application: ApplicationReads, [step, files]: Request): Promise<void> {
    const results = await application.request(files);
    if (results.length === 0) this.report(step, "skipped", `EF_${application.table} does not offer it`);
    else this.report(step, results.every(({ ok }) => ok) ? "ok" : "failed", ...results.map(({ detail }) => detail));
  }
}

/** Runs a phone's USIM initialisation (TS 31.102 5.1.1) on a card that was just reset, then the ISIM's. It writes to no file. */
export function startAsPhone(channel: ApduChannel, options: PhoneOptions = {}): Promise<PhoneReport> {
  return new Phone(channel, options).run();
}
