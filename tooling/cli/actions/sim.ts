import type { Readable } from "node:stream";
import { concat, padTo, uint } from "../../codec/bytes.js";
import { printable } from "../../errors/diagnostic.js";
import { EnvironmentError, ExitCode, UsageError } from "../../errors/errors.js";
import type { LimitsOption } from "../../simulator/limits.js";
import { openSimulatedCard } from "../../simulator/session.js";
import type { SimulatedCard } from "../../simulator/simulator.js";
import { type MeteredCard, serveLines } from "../../simulator/stdio.js";
import { connectToVpcd, type InsertedCard, serveVpcd, type VpcdAddress } from "../../simulator/vpcd.js";
import { readInstallers, readProgram } from "../../system/programs.js";
import { STOP_SIGNALS } from "../../system/staging.js";
import type { TargetOptions } from "../../targets/build.js";
import type { Protocol } from "../../transport/t0.js";
import { splitResponse } from "../../transport/t0.js";
import { type TraceSink, traced } from "../../transport/trace.js";
import { KEY_LENGTH, KeyReference, USUAL_TRIES } from "../../tree/keys.js";
import type { CardTree, Key } from "../../tree/tree.js";
import { prepareFreshCard } from "../fresh-card.js";
import { resolveLayout } from "../layout-input.js";
import type { SetOption } from "../options.js";
import { printDiagnostics, printNote } from "../print.js";
import type { TargetFlags } from "../target-options.js";
import { targetSettings } from "../target-settings.js";
import { withTraceFile } from "../trace-option.js";
import { userKeys } from "../user-keys.js";

export interface SimOptions extends SetOption, Pick<TargetFlags, "edition" | "base" | "dialect" | "iceMenu"> {
  readonly stdio?: boolean;
  readonly vpcd?: VpcdAddress;
  readonly protocol: Protocol;
  readonly target: "applet" | "native";
  readonly limits?: LimitsOption;
  readonly state?: string;
  readonly trace?: string;
}

const USUAL_KEYS: readonly [number, Uint8Array][] = [
  [KeyReference.PIN1, padTo(Buffer.from("1234"), KEY_LENGTH)],
  [KeyReference.ADM1, Buffer.from("88888888")],
];

async function loadLayoutTree(layout: string | undefined, options: SimOptions): Promise<CardTree | undefined> {
  if (layout === undefined) {
    if (options.set || (options.target !== "applet" && options.base === undefined)) {
      throw new UsageError("--set and --target need a layout. With --base, --target native needs none.");
    }
    return undefined;
  }
  const { tree, warnings } = await resolveLayout(layout, options);
  printDiagnostics(warnings);
  return tree;
}

/** A dump has no key's value, so they come from the environment, or else are those of the manual's examples. */
function keysWithoutLayout(): Key[] {
  const values = new Map(USUAL_KEYS);
  for (const { reference, value } of userKeys(undefined, undefined)) values.set(reference, value);
  return [...values].map(([reference, value]) => ({ reference, value, enabled: true, maxTries: USUAL_TRIES }));
}

/** Logs what crosses the wire, so under T=0 every GET RESPONSE too. */
function withTrace(card: SimulatedCard, log: TraceSink): MeteredCard {
  const transmit = async (command: Uint8Array) => splitResponse(await card.exchange(command));
  const logged = traced({ transmit, reset: () => card.reset(), close: () => card.close() }, log);
  const exchange = (command: Uint8Array) => logged.transmit(command).then(({ data, sw }) => concat(data, uint(sw, 2)));
  return { atr: card.atr, exchange, reset: logged.reset, cost: () => card.cost(), tear: (write) => card.tear(write) };
}

/** A signal ends the input, not the process, so that the card is saved. Returns whether one came. */
async function untilSignal(input: Readable, serve: () => Promise<void>): Promise<boolean> {
  let signalled = false;
  const stop = (): void => {
    signalled = true;
    input.destroy();
  };
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    await serve();
  } catch (error) {
    if (!signalled) throw error;
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
  return signalled;
}

async function serveStandardInput(card: MeteredCard): Promise<void> {
  await untilSignal(process.stdin, () =>
    serveLines(card, process.stdin, process.stdout, (finding) => {
      printDiagnostics([finding]);
      if (finding.severity === "error") process.exitCode = ExitCode.INPUT;
    }),
  );
}

async function serveReader(card: InsertedCard, address: VpcdAddress, protocol: Protocol): Promise<void> {
  const socket = await connectToVpcd(address);
  const reader = `virtual reader at ${printable(address.host)}:${address.port}`;
  const stopped = await untilSignal(socket, () => {
    printNote(`The card is in the ${reader}. Ctrl-C takes it out.`);
    if (protocol === "T=1") printNote("It speaks T=1. SIM software, such as wpa_supplicant, needs --protocol T=0.");
    return serveVpcd(card, socket, socket);
  });
  if (!stopped) {
    throw new EnvironmentError(
      `The ${reader} has gone.\n  Start pcscd without --auto-exit to keep it while it is idle.`,
    );
  }
}

async function serve(
  tree: CardTree | undefined,
  target: TargetOptions,
  options: SimOptions,
  log?: TraceSink,
): Promise<void> {
  // By these the simulator says where one of our applets has failed.
  const programs = [readProgram("uicc"), ...readInstallers()];
  const { card, fresh } = await openSimulatedCard({
    file: options.state,
    protocol: options.protocol,
    limits: options.limits,
    programs,
    prepare: (blank) => prepareFreshCard(blank, { ...target, tree, keys: tree ? undefined : keysWithoutLayout() }),
  });
  try {
    if (tree && !fresh)
      printNote(`${printable(options.state ?? "")} holds a card already, so the layout is not flashed.`);
    if (options.limits && !fresh) printNote("--limits is not used: a saved card keeps its own.");
    if (target.base && !fresh) printNote("--base is not used: the card is a saved one.");
    const inserted = log ? withTrace(card, log) : card;
    await (options.vpcd ? serveReader(inserted, options.vpcd, card.protocol) : serveStandardInput(inserted));
  } finally {
    await card.close();
  }
}

export async function sim(layout: string | undefined, options: SimOptions): Promise<void> {
  if (!options.stdio && !options.vpcd) throw new UsageError("Give --stdio or --vpcd, to say where the card is served.");
  const target = await targetSettings(options);
  const tree = await loadLayoutTree(layout, options);
  await withTraceFile(options.trace, (log) => serve(tree, target, options, log));
}
