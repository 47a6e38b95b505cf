import { createHash } from "node:crypto";
import { accessSync, constants, existsSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readCap } from "../cap/cap-file.js";
import { equalBytes, toHex } from "../codec/bytes.js";
import { printable } from "../errors/diagnostic.js";
import { EnvironmentError, InputError } from "../errors/errors.js";
import { readInput } from "../system/input.js";
import { stagingPath, writeFailure, writeOutputs } from "../system/output.js";
import type { Keeping, SavedCard } from "./simulator.js";

const KIND = "uiccsmith simulated card";
/** Format 2 differs only in that its journal does not name the protocol of its commands. */
const FORMAT = 3;
const MAX_BYTES = 64 << 20;

/** Format 1 kept each CAP file beside the journal, in base64 and with its class files. */
interface Format1 extends SavedCard {
  readonly programs: Record<string, { readonly cap: string }>;
}

function checksum(card: unknown): string {
  return createHash("sha256")
    .update(JSON.stringify(card ?? null))
    .digest("hex");
}

function fromFormat1({ programs, ...card }: Format1, file: string): SavedCard {
  const journal = card.journal.map((line) => {
    const program = line.startsWith("load ") ? programs[line.slice("load ".length)] : undefined;
    if (!program) return line;
    const { packageAid, loadFile } = readCap(Buffer.from(program.cap, "base64"), file);
    return `code ${toHex(packageAid)} ${toHex(loadFile)}`;
  });
  return { ...card, journal };
}

export function encodeState({ journal, sequenceCounter, failuresInARow, limits, sources }: SavedCard): string {
  const card: SavedCard = { sequenceCounter, failuresInARow, limits, sources, journal };
  return `${JSON.stringify({ kind: KIND, format: FORMAT, sha256: checksum(card), card }, undefined, 1)}\n`;
}

function parseJson(bytes: Uint8Array): Partial<Record<"kind" | "format" | "sha256" | "card", unknown>> {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) ?? {};
  } catch {
    return {};
  }
}

function stateError(
  file: string,
  message: string,
  cure = "For a new card, give --card sim:FILE or --state a file that does not exist yet.",
): InputError {
  return new InputError({ place: { file }, message, cure });
}

export function decodeState(bytes: Uint8Array, file: string): SavedCard {
  const { kind, format, sha256, card } = parseJson(bytes);
  if (kind !== KIND) throw stateError(file, "this is not a saved simulated card, or it is cut short.");
  if (typeof format === "number" && format > FORMAT) {
    throw stateError(
      file,
      `the card was saved in format ${format}, and this version reads ${FORMAT}.`,
      "Update uiccsmith.",
    );
  }
  if (![1, 2, FORMAT].some((known) => known === format) || !card || sha256 !== checksum(card))
    throw stateError(file, "the saved card is damaged.");
  return format === 1 ? fromFormat1(card as Format1, file) : (card as SavedCard);
}

function readBytes(file: string): Uint8Array {
  return existsSync(file) ? readInput(file, "a saved card", MAX_BYTES) : new Uint8Array();
}

/** A session may last hours, so it must not learn only at its end that the card cannot be saved. */
function checkWritable(file: string): void {
  // Folders that are missing are made when the card is saved.
  let first = resolve(file);
  while (!existsSync(dirname(first)) && dirname(first) !== first) first = dirname(first);
  try {
    if (existsSync(file)) accessSync(file, constants.W_OK);
    const probe = stagingPath(first);
    writeFileSync(probe, "", { flag: "wx" });
    rmSync(probe);
  } catch (error) {
    throw writeFailure(file, error);
  }
}

/** A file that is absent, or empty as `mktemp` leaves it, stands for a new card. */
export function keptIn(file: string): Keeping {
  const before = readBytes(file);
  const saved = before.length === 0 ? undefined : decodeState(before, file);
  checkWritable(file);
  return {
    saved,
    save(card): void {
      const content = Buffer.from(encodeState(card));
      if (!equalBytes(readBytes(file), before)) {
        const cure = "A card can be in one reader at a time: run the commands one after the other.";
        throw new EnvironmentError(
          `${printable(file)} was changed meanwhile, so this command's changes are not saved.\n  ${cure}`,
        );
      }
      // The journal holds every key that the card was given.
      writeOutputs([{ path: file, content, secret: true }]);
    },
  };
}
