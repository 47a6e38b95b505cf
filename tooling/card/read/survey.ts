import { isDeepStrictEqual } from "node:util";
import { toHex } from "../../codec/bytes.js";
import { InputError } from "../../errors/errors.js";
import { mayHoldKeys } from "../../plan/key-files.js";
import type { Progress } from "../../script/connection.js";
import { StatusError } from "../../script/send.js";
import { describeStatus, Sw } from "../../script/status.js";
import type { Condition } from "../../tree/access.js";
import type { Fcp } from "../../tree/fcp.js";
import { keyName } from "../../tree/keys.js";
import { childPath, parentOf } from "../../tree/paths.js";
import { describeCondition, rulesOf } from "../../tree/rules.js";
import { arrDirectories, type CardState, type FoundFile, isUnknown, kindOfFcp, ruleAt } from "../../tree/state.js";
import { type CardTree, type FilePath, isDeactivated, isImplied, MF_PATH } from "../../tree/tree.js";
import { findFile, walk } from "../../tree/walk.js";
import type { Keyring } from "../terminal/keyring.js";
import { AnswerError, type Uicc } from "../terminal/uicc.js";

/** Reads files from a card, each once and with the EF_ARR that it refers to. It never writes. */
export class Survey {
  /** The AIDs of ADFs that answered to a file identifier. */
  readonly applications = new Set<FilePath>();
  readonly faults = new Map<FilePath, string>();
  /** False looks at FCPs only. */
  readsContent = true;
  /** Files that this session has read and not written. One whose FCP is still the same is not read again. */
  unchanged: CardState = new Map();
  private readonly files = new Map<FilePath, FoundFile>();
  private readonly absent = new Set<FilePath>();
  private readonly secrets = new Set<FilePath>();

  /** `expected` names the files, and says which key to try when the card's own rules cannot be read. */
  constructor(
    readonly uicc: Uicc,
    public keyring: Keyring | undefined,
    private readonly expected?: CardTree,
  ) {}

  get state(): CardState {
    return this.files;
  }

  /** Undefined when the card has no such file. */
  async visit(path: FilePath): Promise<FoundFile | undefined> {
    if (this.files.has(path) || this.absent.has(path)) return this.files.get(path);
    const parent = parentOf(path);
    const directory = parent === undefined ? undefined : await this.visit(parent);
    // A directory's rule may have led to this very file.
    if (this.files.has(path) || this.absent.has(path)) return this.files.get(path);
    const reachable = parent === undefined || (directory && kindOfFcp(directory.fcp) === "df");
    const fcp = reachable ? await this.uicc.select(path, this.labelOf(path)) : undefined;
    // An ADF may answer to an identifier too. It is listed by its AID alone.
    if (!fcp || (fcp.structure === "adf" && parent !== undefined)) {
      if (fcp?.aid) this.applications.add(toHex(fcp.aid));
      this.absent.add(path);
      return undefined;
    }
    this.files.set(path, { fcp });
    // Visiting the EF_ARR selects other files, unless all were visited before. This count tells which it was.
    const visits = this.files.size + this.absent.size;
    await this.visitArr(path, fcp);
    const earlier = this.unchanged.get(path);
    if (kindOfFcp(fcp) === "ef" && !this.readsContent) this.files.set(path, { fcp, unread: "it was only looked at" });
    else if (earlier?.content && isDeepStrictEqual(earlier.fcp, fcp)) this.files.set(path, earlier);
    else if (kindOfFcp(fcp) === "ef") {
      if (visits !== this.files.size + this.absent.size) await this.uicc.select(path, this.labelOf(path));
      this.files.set(path, (await this.read(path, fcp)) ?? (await this.readWithKey(path, fcp)));
    }
    return this.files.get(path);
  }

  /** Visits a file whose content no trace may show, whatever its rule. */
  visitSecret(path: FilePath): Promise<FoundFile | undefined> {
    this.secrets.add(path);
    return this.visit(path);
  }

  /** Like `visit`, but a file that cannot be selected or understood is only listed in `faults`. */
  tryVisit(path: FilePath): Promise<FoundFile | undefined> {
    return this.noting(path, () => this.visit(path));
  }

  /** The whole AID of the first ADF whose AID starts like this. */
  async aidOf(start: string): Promise<FilePath | undefined> {
    const aid = (await this.noting(start, () => this.uicc.select(start)))?.aid;
    return aid && toHex(aid);
  }

  private async noting<T>(path: FilePath, work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof StatusError || error instanceof AnswerError)) throw error;
      this.faults.set(path, error.message);
      return undefined;
    }
  }

  async requireMf(): Promise<void> {
    if (await this.tryVisit(MF_PATH)) return;
    const message = `The card shows no file system. ${this.faults.get(MF_PATH) ?? "It has no MF (3F00)."}`;
    throw new InputError({
      message,
      cure: "Check that it is a UICC. A plain Java Card takes `flash --target applet`.",
    });
  }

  /** On a `native` card it leaves out the files that `format: 2` implies and the layout does not name. */
  async visitTree(
    tree: CardTree,
    { native = false, onProgress }: { native?: boolean; onProgress?: Progress } = {},
  ): Promise<void> {
    const entries = walk(tree).filter(({ file }) => !(native && isImplied(file)));
    for (const [index, { path }] of entries.entries()) {
      await this.visit(path);
      onProgress?.(index + 1, entries.length);
    }
  }

  private labelOf(path: FilePath): string {
    return (this.expected && findFile(this.expected, path)?.label) ?? path;
  }

  private async visitArr(path: FilePath, { security }: Fcp): Promise<void> {
    if (security?.form !== "referenced") return;
    for (const directory of arrDirectories(path)) {
      if (await this.visit(childPath(directory, security.arrFid))) return;
    }
  }

  /** Undefined when access is denied. */
  private async read(path: FilePath, fcp: Fcp): Promise<FoundFile | undefined> {
    try {
      const secret = this.secrets.has(path) || mayHoldKeys(this.files, path);
      return { fcp, content: await this.uicc.read(fcp, this.labelOf(path), secret) };
    } catch (error) {
      if (error instanceof AnswerError) return { fcp, unread: error.fault.replace(/\.$/, "") };
      if (!(error instanceof StatusError)) throw error;
      if (error.sw === Sw.SECURITY_NOT_SATISFIED) return undefined;
      const unread = isDeactivated(fcp.lifeCycle)
        ? "it is deactivated"
        : `the card answered ${describeStatus(error.sw)}`;
      return { fcp, unread };
    }
  }

  private readCondition(path: FilePath): Condition | undefined {
    const rule = ruleAt(this.files, path);
    if (rule) return rule.rules.read ?? (rule.complete ? "never" : undefined);
    const entry = this.expected && findFile(this.expected, path);
    const expected = entry && this.expected && rulesOf(this.expected, entry).rules.read;
    return typeof expected === "object" ? expected : undefined;
  }

  private async readWithKey(path: FilePath, fcp: Fcp): Promise<FoundFile> {
    const denied = { fcp, unread: `the card answered ${describeStatus(Sw.SECURITY_NOT_SATISFIED)}` };
    if (this.expected && !this.secrets.has(path) && isUnknown(this.expected, path)) return denied;
    const condition = this.readCondition(path);
    if (condition === "never") return { fcp, unread: "its rule allows nobody to read it" };
    if (typeof condition !== "object") return denied;
    if (await this.keyring?.unlock(condition)) return (await this.read(path, fcp)) ?? denied;
    const failed = condition.find((reference) => this.keyring?.failures.has(reference));
    const outcome = failed === undefined ? "which was not presented" : `and ${keyName(failed)} could not be verified`;
    return { fcp, unread: `reading needs ${describeCondition(condition)}, ${outcome}` };
  }
}
