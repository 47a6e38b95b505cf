import type { Diagnostic } from "../../errors/diagnostic.js";
import type { CardManager } from "../../globalplatform/manager.js";
import type { CardConnection, Progress } from "../../script/connection.js";
import type { CardTree } from "../../tree/tree.js";
import type { Verification } from "../read/verify.js";
import type { Confirm } from "../terminal/presentation.js";

/** One thing that a flash does to a card. */
export interface FlashStep {
  readonly action: "delete" | "install" | "personalise" | "write";
  /** `delete applet F0554943430101`. */
  readonly summary: string;
  /** The files that it touches, a line each. */
  readonly details?: readonly string[];
}

export interface PlannedStep extends FlashStep {
  run(count: Progress): Promise<void>;
}

/** What looking at a card has shown, and what is to be done. Making one writes nothing. */
export interface FlashPlan {
  /** What the card holds, as a sentence. */
  readonly found: string;
  readonly steps: readonly PlannedStep[];
  readonly warnings: readonly Diagnostic[];
  /** The secrets that looking and writing have proved, by name, so that the read-back does not call them untried. */
  readonly triedKeys?: readonly string[];
  /** It gives the card all of the layout's keys. */
  readonly setsKeys?: boolean;
  readBack(count: Progress): Promise<Verification>;
}

/** What every target's planning needs. */
export interface FlashContext {
  readonly card: CardConnection;
  readonly tree: CardTree;
  readonly replace?: boolean;
  readonly update?: boolean;
  readonly dryRun?: boolean;
  /** The read-back tries every key that can be tried. */
  readonly strict?: boolean;
  readonly switchPins?: boolean;
  readonly confirm?: Confirm;
  /** Selects the card manager and authenticates, each time it is called. */
  openManager(): Promise<CardManager>;
}
