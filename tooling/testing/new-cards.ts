import { UsageError } from "../errors/errors.js";
import { loadTree } from "../layout/load.js";
import { flashSimulated, makeNativeUicc } from "../simulator/cards.js";
import type { LimitsOption } from "../simulator/limits.js";
import { type SimulatedCard, type Simulator, startSimulator } from "../simulator/simulator.js";
import { type CardProgram, readProgram } from "../system/programs.js";
import { buildApplet } from "../targets/applet/applet.js";
import { iceMenuFor } from "../targets/menu/menu.js";
import type { Protocol } from "../transport/t0.js";
import type { CardTree } from "../tree/tree.js";
import { AppletCard } from "./applet-card.js";
import { type CapSource, installAll } from "./caps.js";
import { TestCard } from "./test-card.js";

export interface AppletCardOptions {
  /** The protocol that the ATR offers, and that `exchange` follows. T=1 unless given. */
  readonly protocol?: Protocol;
  /** The chip's memory, stack and so on. Roomy unless given. */
  readonly limits?: LimitsOption;
}

export interface FlashedCardOptions extends AppletCardOptions {
  /** Values for the layout's parameters, as `--set` gives them. */
  readonly set?: Readonly<Record<string, string>>;
  /** Further CAP files to install. */
  readonly caps?: CapSource | readonly CapSource[];
  /** With `native` the files are a SIM's own, which applets reach by `uicc.access`. `applet` unless given. */
  readonly target?: "applet" | "native";
  /** With `native`: installs the toolkit applet that shows the ICE files. */
  readonly iceMenu?: boolean;
}

let shared: Promise<Simulator> | undefined;
let program: CardProgram | undefined;

/** One JVM serves the whole process and ends with it. If it has died, the next card starts another. */
function sharedSimulator(): Promise<Simulator> {
  const keepIfRunning = (simulator: Simulator): Simulator | Promise<Simulator> =>
    simulator.running ? simulator : startSimulator();
  shared = shared ? shared.then(keepIfRunning, startSimulator) : startSimulator();
  return shared;
}

async function newCard(
  { protocol, limits }: AppletCardOptions,
  caps: CapSource | readonly CapSource[],
  prepare?: (card: SimulatedCard) => Promise<void>,
): Promise<SimulatedCard> {
  const card = await (await sharedSimulator()).newCard({ protocol, limits });
  try {
    await prepare?.(card);
    await installAll(card, [caps].flat());
    await card.reset();
    return card;
  } catch (error) {
    await card.close();
    throw error;
  }
}

/** A new simulated card that holds a layout, given by its path or as a tree. Its MF is current and no key is verified. */
export async function flashedCard(layout: string | CardTree, options: FlashedCardOptions = {}): Promise<TestCard> {
  if (![undefined, "applet", "native"].includes(options.target)) {
    throw new UsageError(`A flashed card has the target "applet" or "native", and not "${options.target}".`);
  }
  if (options.iceMenu && options.target !== "native") throw new UsageError('iceMenu goes with target: "native".');
  const tree = typeof layout === "string" ? (await loadTree(layout, options.set)).tree : layout;
  const card = await newCard(options, options.caps ?? [], async (blank) => {
    if (options.target === "native") {
      await makeNativeUicc(blank, tree);
      if (options.iceMenu) await blank.install(iceMenuFor(tree, readProgram("ice-menu")).installation);
      return;
    }
    program ??= readProgram("uicc");
    return flashSimulated(blank, buildApplet(tree, program, { cardReset: true }));
  });
  return new TestCard(card, tree);
}

/** A new simulated card that holds these CAP files and nothing else, just reset. */
export async function appletCard(
  caps: CapSource | readonly CapSource[],
  options: AppletCardOptions = {},
): Promise<AppletCard> {
  return new AppletCard(await newCard(options, caps));
}
