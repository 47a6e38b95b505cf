import type { Confirm } from "../card/terminal/presentation.js";
import { printable } from "../errors/diagnostic.js";
import { messageOf } from "../errors/errors.js";
import type { CardConnection } from "../script/connection.js";
import { StatusError } from "../script/send.js";
import type { SimulatedCard } from "../simulator/card.js";
import type { ReaderCard } from "../transport/pcsc.js";
import { type TraceSink, traced } from "../transport/trace.js";
import type { CardOptions } from "./card-options.js";
import { askAtTerminal } from "./confirm.js";
import type { FreshCard } from "./fresh-card.js";
import { printNote } from "./print.js";
import { clearProgress } from "./progress.js";
import { withTraceFile } from "./trace-option.js";

export type { FreshCard };

/** The card that `--card` names, just reset. */
export interface OpenCard extends CardConnection {
  /** For messages: `the simulated card`, `the card in "ACS ACR38"`. */
  readonly name: string;
  readonly simulated: boolean;
  /** A simulated card that was made for this command, and so holds what `FreshCard` said. */
  readonly fresh: boolean;
  readonly confirm: Confirm;
  /** Only for a card in a reader. */
  readonly reader?: ReaderCard;
  /** Only for a simulated card. */
  readonly simulator?: Pick<SimulatedCard, "cost" | "sources">;
  /** The APDUs sent so far. */
  readonly apduCount: number;
}

type Link = { readonly connection: CardConnection } & Pick<
  OpenCard,
  "name" | "simulated" | "fresh" | "reader" | "simulator"
>;

/** The kind of card, and the file or reader after the colon. */
export function splitCardName(card: string): [kind: string, detail?: string] {
  const colon = card.indexOf(":");
  return colon < 0 ? [card] : [card.slice(0, colon), card.slice(colon + 1)];
}

export function isSimulated({ card }: Pick<CardOptions, "card">): boolean {
  return splitCardName(card)[0] === "sim";
}

async function openReader(wanted: string | undefined, trace?: TraceSink): Promise<Link> {
  const { openReaderCard } = await import("../transport/pcsc.js");
  const reader = await openReaderCard({ reader: wanted, trace });
  const name = `the card in "${printable(reader.reader)}"`;
  return { connection: reader, reader, name, simulated: false, fresh: false };
}

async function openSimulated(file: string | undefined, holds: FreshCard, trace?: TraceSink): Promise<Link> {
  const { openSimulatedCard } = await import("../simulator/session.js");
  const { card, fresh } = await openSimulatedCard({
    file,
    prepare: holds.tree && (async (blank) => (await import("./fresh-card.js")).prepareFreshCard(blank, holds)),
  });
  const connection = trace ? traced(card, trace) : card;
  await connection.reset();
  return { connection, name: "the simulated card", simulated: true, fresh, simulator: card };
}

function counting({ connection, ...facts }: Link, confirm: Confirm): OpenCard {
  let count = 0;
  return {
    ...facts,
    confirm,
    get apduCount(): number {
      return count;
    },
    transmit(apdu, options) {
      count++;
      return connection.transmit(apdu, options);
    },
    reset: () => connection.reset(),
    close: () => connection.close(),
  };
}

/** A card gives only a status word. The simulator also knows its cause, which is added to the message. */
async function addFault(error: unknown, { simulator }: OpenCard): Promise<void> {
  if (!(error instanceof StatusError)) return;
  const fault = (await simulator?.cost().catch(() => undefined))?.fault;
  if (fault && !error.message.includes(fault)) error.message += `\n  The simulator says why: ${printable(fault)}.`;
}

/** Opens the card, does the work, and closes the card and the trace whatever happens. */
export function withCard<Result>(
  options: CardOptions,
  fresh: FreshCard,
  work: (card: OpenCard) => Promise<Result>,
): Promise<Result> {
  const [kind, detail] = splitCardName(options.card);
  return withTraceFile(options.trace, async (log) => {
    const link = await (kind === "sim" ? openSimulated(detail, fresh, log) : openReader(detail, log));
    // A card that ends with the command has nothing to lose.
    const card = counting(link, options.yes || options.card === "sim" ? async () => true : askAtTerminal);
    const result = await work(card)
      .finally(clearProgress)
      .catch(async (error: unknown) => {
        await addFault(error, card);
        // If closing fails too, that is only noted, and the work's failure ends the command.
        await card.close().catch((later: unknown) => {
          if (messageOf(later) !== messageOf(error)) printNote(messageOf(later));
        });
        throw error;
      });
    await card.close();
    return result;
  });
}
