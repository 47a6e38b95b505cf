import { JAVA_CARD_VERSIONS, type JavaCardVersion } from "../cap/api/platforms.js";
import { UsageError } from "../errors/errors.js";

/** What a simulated card's chip has. */
export interface CardLimits {
  /** Bytes of persistent memory for code and objects. Each object takes 8 beside its content. */
  readonly persistent: number;
  /** Bytes of RAM for all transient arrays and keys. */
  readonly ram: number;
  /** How much of that may be CLEAR_ON_RESET. */
  readonly resetRam: number;
  /** How much of it one package may take as CLEAR_ON_DESELECT. */
  readonly deselectRam: number;
  /** Bytes that one transaction, or one atomic copy, may change. Each write takes 8 beside the bytes it replaces. */
  readonly commitBuffer: number;
  readonly apduBuffer: number;
  /** The most bytes of a command that one receiving call brings. */
  readonly inBlock: number;
  /** Words of 16 bits for all frames. Each call takes 5 beside its variables and operands. */
  readonly stack: number;
  /** A command that has run so many bytecodes is stopped, and answered 6F00. */
  readonly bytecodes: number;
  /** The newest API that a CAP file may import. */
  readonly javaCard: JavaCardVersion;
  readonly int: boolean;
  /** Without it, asking for a key or a cipher throws NO_SUCH_ALGORITHM. */
  readonly cryptography: boolean;
  /** Without it, `Util.arrayCopy` of no bytes inside a transaction stops the card, as it stops cref. */
  readonly emptyCopies: boolean;
}

/** More memory than any card has, so that a limit gets in the way only of those who ask for one. */
const ROOMY: CardLimits = {
  persistent: 16 << 20,
  ram: 1 << 20,
  resetRam: 1 << 20,
  deselectRam: 1 << 20,
  commitBuffer: 1 << 16,
  apduBuffer: 261,
  inBlock: 0x7fff,
  stack: 4096,
  bytecodes: 100_000_000,
  javaCard: "3.0.5",
  int: true,
  cryptography: true,
  emptyCopies: true,
};

/** Oracle's reference card of Java Card 2.2.2, with the memory that it leaves free for applets. */
export const CREF: CardLimits = {
  ...ROOMY,
  persistent: 58_510,
  resetRam: 378,
  deselectRam: 256,
  commitBuffer: 3560,
  apduBuffer: 133,
  // cref has 192 words. With this many for applets, recursion ends at the same depth as there.
  stack: 183,
  javaCard: "2.2.2",
  emptyCopies: false,
};

/** A preset's name, or the limits that differ from the roomy ones. */
export type LimitsOption = "cref" | Partial<CardLimits>;

const RANGES: Readonly<Record<string, readonly [least: number, most: number]>> = {
  persistent: [0, 64 << 20],
  ram: [0, 1 << 20],
  resetRam: [0, 1 << 20],
  deselectRam: [0, 1 << 20],
  commitBuffer: [0, 1 << 20],
  // The least that Java Card 2.2.1 allows.
  apduBuffer: [37, 0x7fff],
  inBlock: [1, 0x7fff],
  stack: [16, 0x7fff],
  bytecodes: [1, 2_000_000_000],
};

function demandOn(name: string, value: unknown): string | undefined {
  const range = RANGES[name];
  if (range) {
    const fits = typeof value === "number" && Number.isInteger(value) && value >= range[0] && value <= range[1];
    return fits ? undefined : `a whole number from ${range[0]} to ${range[1]}`;
  }
  if (name !== "javaCard") return typeof value === "boolean" ? undefined : "true or false";
  return JAVA_CARD_VERSIONS.some((version) => version === value)
    ? undefined
    : `one of ${JAVA_CARD_VERSIONS.join(", ")}`;
}

export function resolveLimits(option: LimitsOption = {}): CardLimits {
  if (option === "cref") return CREF;
  if (typeof option !== "object") throw new UsageError('The only preset of limits is "cref".');
  const given = Object.entries(option).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(ROOMY, name)) {
      throw new UsageError(
        `A simulated card has no limit ${name}. Give ${Object.keys(ROOMY).join(", ")}, or the preset cref.`,
      );
    }
    const demand = demandOn(name, value);
    if (demand) throw new UsageError(`The limit ${name} must be ${demand}.`);
  }
  return { ...ROOMY, ...Object.fromEntries(given) };
}

/** Reads `cref,ram=512`. A later part overrides an earlier one. */
export function parseLimits(text: string): CardLimits {
  const parts = text.split(",").flatMap((part): [string, unknown][] => {
    const [name = "", ...rest] = part.trim().split("=");
    if (name === "cref" && rest.length === 0) return Object.entries(CREF);
    const value = rest.join("=");
    return [
      [name, /^\d+$/.test(value) ? Number(value) : value === "true" || value === "false" ? value === "true" : value],
    ];
  });
  return resolveLimits(Object.fromEntries(parts));
}
