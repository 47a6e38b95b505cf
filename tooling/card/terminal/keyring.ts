import type { ApduChannel } from "../../script/connection.js";
import { isAdm } from "../../tree/keys.js";
import type { CardTree, Key } from "../../tree/tree.js";
import { type GuardOptions, KeyError, presentKey } from "./presentation.js";

export type KeyValue = Pick<Key, "reference" | "value" | "standsFor">;

/** Whoever chooses the installer target lacks the card's ADM key, so the layout's is never tried. */
export function withoutAdm(tree: CardTree): CardTree {
  return { ...tree, keys: tree.keys.filter(({ reference }) => !isAdm(reference)) };
}

/** The keys that a job may present. None is presented before a file asks for it, and none again after a failure. */
export class Keyring {
  /** The keys whose values the card has accepted. */
  readonly confirmed = new Set<number>();
  readonly failures = new Map<number, KeyError>();

  constructor(
    private readonly channel: ApduChannel,
    private readonly keys: readonly KeyValue[],
    private readonly options: GuardOptions = {},
  ) {}

  /** Throws a KeyError unless the key is verified afterwards. */
  async present(key: KeyValue): Promise<void> {
    const earlier = this.failures.get(key.reference);
    if (earlier) throw earlier;
    try {
      if ((await presentKey(this.channel, key, this.options)) === "verified") this.confirmed.add(key.reference);
    } catch (error) {
      if (error instanceof KeyError) this.failures.set(key.reference, error);
      throw error;
    }
  }

  /**
   * Verifies one of these keys, and says whether it could. A PIN goes before an ADM key, which no PUK unblocks. After
   * one wrong value the others are suspect too, so only keys that the card has accepted are still used.
   */
  async unlock(anyOf: readonly number[]): Promise<boolean> {
    const rank = ({ reference }: KeyValue): number => (this.confirmed.has(reference) ? 0 : isAdm(reference) ? 2 : 1);
    const held = this.keys
      .filter(({ reference, standsFor = reference }) => anyOf.includes(reference) || anyOf.includes(standsFor))
      .sort((a, b) => rank(a) - rank(b));
    for (const key of held) {
      if (this.wrongKey && !this.confirmed.has(key.reference)) return false;
      try {
        await this.present(key);
        return true;
      } catch (error) {
        if (!(error instanceof KeyError)) throw error;
      }
    }
    return false;
  }

  get wrongKey(): KeyError | undefined {
    return [...this.failures.values()].find(({ failure }) => failure === "wrong");
  }
}
