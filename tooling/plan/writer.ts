import type { Condition, Operation } from "../tree/access.js";
import { isAdm, KeyReference } from "../tree/keys.js";
import type { CardState, Rule } from "../tree/state.js";
import { type CardTree, type Key, MF_PATH } from "../tree/tree.js";

/** Permission to do something, at once or after verifying `key`. */
export interface Permit {
  readonly key?: number;
}

/** Whoever carries a plan out, and what a rule therefore lets them do. */
export class Writer {
  /** The key that administers files. Undefined when the layout has no ADM key. */
  readonly adm: number | undefined;
  private readonly keys: readonly Key[];
  private readonly held: readonly number[];
  private readonly disabled: readonly number[];

  /** `system` is an applet with the full access domain, which only a rule of never stops (TS 102 226 8.2.1.3.2.5). */
  constructor(
    private readonly kind: "keys" | "system",
    tree: CardTree,
    card: CardState,
  ) {
    this.held = tree.keys.map(({ reference }) => reference).sort((a, b) => a - b);
    this.keys = tree.keys;
    this.adm =
      this.keys.find(({ standsFor }) => standsFor)?.reference ??
      this.held.find(isAdm) ??
      (kind === "system" ? KeyReference.ADM1 : undefined);
    // Some cards show an ADM key as disabled and ask for it all the same.
    const pins = card.get(MF_PATH)?.fcp.keys?.filter(({ reference, enabled }) => !enabled && !isAdm(reference));
    this.disabled = pins?.map(({ reference }) => reference) ?? [];
  }

  /** For creating and resizing, which some cards keep for ADM whatever their rules say. */
  get administration(): Permit {
    return this.kind === "system" ? {} : { key: this.adm };
  }

  /** Permission without any PIN: the card's PINs are its user's, and need not be the layout's. */
  asIssuer(condition: Condition = "never"): Permit | undefined {
    if (condition === "never") return undefined;
    if (condition === "always" || this.kind === "system") return {};
    const key =
      this.keys.find(({ standsFor }) => standsFor && condition.includes(standsFor))?.reference ??
      this.held.find((reference) => isAdm(reference) && condition.includes(reference));
    return key === undefined ? undefined : { key };
  }

  /** Permission by any means. A rule that is not known, or not understood, is taken to admit ADM. */
  permit(rule: Rule | undefined, operation: Operation): Permit | undefined {
    const condition = rule?.rules[operation];
    if (condition === undefined) return rule?.complete ? undefined : this.administration;
    const permit = this.asIssuer(condition);
    if (permit || typeof condition === "string") return permit;
    if (condition.some((reference) => this.disabled.includes(reference))) return {};
    const key = this.held.find((reference) => condition.includes(reference));
    return key === undefined ? undefined : { key };
  }
}
