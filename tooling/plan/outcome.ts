import { chunks, concatAll, padTo } from "../codec/bytes.js";
import { readTlv } from "../codec/tlv.js";
import { treeOfState } from "../tree/of-state.js";
import { type CardState, type FoundFile, fcpOf } from "../tree/state.js";
import { type CardTree, type Ef, type FilePath, isDirectory, LifeCycle } from "../tree/tree.js";
import { walk } from "../tree/walk.js";
import { contentWhenCreated, objectsOf } from "./pieces.js";
import type { Piece, Step } from "./steps.js";

function withObject(content: Uint8Array, bytes: Uint8Array): Uint8Array {
  // A bare tag deletes its object. With the added 00 it reads as a TLV, which then ends past the given bytes.
  const { tag, end } = readTlv(concatAll([bytes, Uint8Array.of(0)]));
  const others = [...objectsOf(content)].flatMap(([other, object]) => (other === tag ? [] : [object.bytes]));
  return concatAll(end > bytes.length ? others : [...others, bytes]);
}

function withPiece(content: Uint8Array, piece: Piece): Uint8Array {
  if (piece.into === "object") return withObject(content, piece.bytes);
  const { length } = piece.bytes;
  if (piece.into === "cycle") return concatAll([piece.bytes, ...chunks(content, length).slice(0, -1)]);
  const changed = Uint8Array.from(content);
  changed.set(piece.bytes, piece.into === "body" ? piece.offset : (piece.record - 1) * length);
  return changed;
}

/** A file after RESIZE FILE, which cuts its end or fills it with FF. */
export function resized({ fcp, content, unread }: FoundFile, size: number): FoundFile {
  if (fcp.structure === "bertlv") return { fcp: { ...fcp, capacity: size }, content, unread };
  const recordCount = fcp.recordLength && size / fcp.recordLength;
  return { fcp: { ...fcp, size, recordCount }, content: content && padTo(content.subarray(0, size), size), unread };
}

/** A file that was not read is written in full, so its old content does not show. */
function written({ fcp, content }: FoundFile, pieces: readonly Piece[]): FoundFile {
  const size = fcp.recordLength ? fcp.recordLength * (fcp.recordCount ?? 0) : (fcp.size ?? 0);
  return { fcp, content: pieces.reduce(withPiece, content ?? padTo([], fcp.structure === "bertlv" ? 0 : size)) };
}

/** An EF as CREATE FILE leaves it. A link has the content of the file that it shares. */
export function created(file: Ef, fill: Uint8Array | undefined): FoundFile {
  const content = file.link ? file.content : contentWhenCreated(file, fill);
  return { fcp: { ...fcpOf(file), lifeCycle: LifeCycle.ACTIVATED }, content };
}

function fileAfter(step: Step, found: FoundFile | undefined): FoundFile | undefined {
  if (step.action === "create") {
    const { file, fill } = step;
    return isDirectory(file) ? { fcp: { ...fcpOf(file), lifeCycle: LifeCycle.ACTIVATED } } : created(file, fill);
  }
  if (!found || step.action === "delete") return undefined;
  if (step.action === "resize") return resized(found, step.size);
  if (step.action === "write" && step.secrets) return { fcp: found.fcp, unread: "it holds the card's keys" };
  if (step.action === "write") return written(found, step.pieces);
  const lifeCycle = step.action === "activate" ? LifeCycle.ACTIVATED : LifeCycle.DEACTIVATED;
  return { ...found, fcp: { ...found.fcp, lifeCycle } };
}

/** The card as it will be. */
export function stateAfter(card: CardState, steps: readonly Step[]): CardState {
  const state = new Map(card);
  for (const step of steps) {
    const file = fileAfter(step, state.get(step.path));
    if (file) state.set(step.path, file);
    else state.delete(step.path);
  }
  return state;
}

/** A card's files as a tree, with the names and links that the layout gives them. What was not read is `unknown`. */
export function treeOfCard(state: CardState, layout: CardTree): CardTree {
  const entries = walk(layout);
  const names = new Map(entries.map(({ path, file }) => [path, file.name]));
  const links = entries.flatMap(({ path, file }): [FilePath, FilePath][] =>
    !isDirectory(file) && file.link && state.has(file.link) ? [[path, file.link]] : [],
  );
  return treeOfState(state, { names, links: new Map(links), marksUnread: true });
}
