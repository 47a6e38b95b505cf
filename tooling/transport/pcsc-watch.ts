import { setTimeout as sleep } from "node:timers/promises";
import { chooseReader } from "./pcsc.js";
import { PcscCode, ReaderError } from "./pcsc-errors.js";
import { PcscService, type Reader } from "./pcsc-service.js";

/** Shorter than any hand takes to change a card. */
const POLL_MS = 100;

export interface Watch {
  /** A reader's name, or a part that the names of several have. Without it, every reader. */
  readonly wanted?: string;
  readonly isOver: () => boolean;
  /** Called once for each insertion. Readers work side by side. */
  readonly onCard: (reader: string) => Promise<void>;
}

function chooseReaders(readers: readonly Reader[], wanted = ""): Reader[] {
  const exact = readers.filter(({ name }) => name === wanted);
  return exact.length > 0 ? exact : readers.filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()));
}

/** Waits for cards until the watch is over, and then for the work in hand. A reader may come and go meanwhile. */
export async function watchReaders({ wanted, isOver, onCard }: Watch): Promise<void> {
  const service = await PcscService.open();
  const working = new Map<string, Promise<void>>();
  /** The readers that still hold the card that they were last given. */
  const served = new Set<string>();
  const failures: unknown[] = [];
  try {
    const atFirst = await service.readers();
    // `chooseReader` then throws the error that says why none fits.
    if (chooseReaders(atFirst, wanted).length === 0) chooseReader(atFirst, wanted);
    while (!isOver() && failures.length === 0) {
      // A reader that is unplugged during the listing fails it, and the next round lists again.
      const listed = await service.readers().catch((error: unknown) => {
        if (error instanceof ReaderError && error.code === PcscCode.UNKNOWN_READER) return undefined;
        throw error;
      });
      const readers = chooseReaders(listed ?? [], wanted);
      for (const name of listed ? served : []) {
        if (!readers.some((reader) => reader.name === name && reader.card !== "none")) served.delete(name);
      }
      for (const { name, card } of readers) {
        if ((card !== "present" && card !== "mute") || served.has(name) || working.has(name)) continue;
        served.add(name);
        const work = onCard(name).catch((error: unknown) => void failures.push(error));
        working.set(
          name,
          work.finally(() => working.delete(name)),
        );
      }
      await sleep(POLL_MS);
    }
  } finally {
    await Promise.all(working.values());
    await service.close();
  }
  if (failures.length > 0) throw failures[0];
}
