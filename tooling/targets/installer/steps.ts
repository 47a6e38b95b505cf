import { chunks, concat, fromHex, lv } from "../../codec/bytes.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { creationObjects, resizeObjects } from "../../plan/create-file.js";
import type { Dialect } from "../../plan/dialects.js";
import { type Span, slotsOf, spansOf } from "../../plan/pieces.js";
import type { Piece, Step } from "../../plan/steps.js";
import { MAX_DATA } from "../../script/apdu.js";
import { slotsWithin } from "../../script/slots.js";
import { descriptorByte, type Fcp } from "../../tree/fcp.js";
import { rootOf } from "../../tree/paths.js";
import { type CardTree, type FilePath, isDirectory, MF_PATH } from "../../tree/tree.js";
import { findFile } from "../../tree/walk.js";
import type { FileItem, Verbatim } from "../image/image.js";

/** As in FileSteps.java. */
export const InstallerAction = {
  GO_TO: 1,
  CREATE: 2,
  RESIZE: 3,
  WRITE_BODY: 4,
  WRITE_RECORD: 5,
  PUSH_RECORD: 6,
  ACTIVATE: 7,
  DEACTIVATE: 8,
  WRITE_OBJECT: 9,
} as const;

/** The installer has room for a path of so many identifiers. */
const MAX_DEPTH = 16;
const PLAIN_BYTES = descriptorByte({ structure: "transparent", shareable: false });
const USE_NATIVE = "or use --target native.";

export interface StepContext {
  readonly tree: CardTree;
  readonly dialect: Dialect;
  /** The keys that a new DF lists. */
  readonly listedKeys: NonNullable<Fcp["keys"]>;
}

/** The AID of the ADF that a path starts at, or nothing for the MF. */
function applicationOf(path: FilePath): Uint8Array {
  const root = rootOf(path);
  return fromHex(root === MF_PATH ? "" : root);
}

function depthOf(path: FilePath): number {
  return path.split("/").length - 1;
}

/**
 * A step travels as an image's file entry, so that the main applet's reader expands it. The action stands where a file
 * has its life cycle, and the action's one number where a file has its identifier.
 */
function item(action: number, number = 0, content: Uint8Array = new Uint8Array(), verbatim?: Verbatim[]): FileItem {
  const entry = { descriptor: PLAIN_BYTES, lifeCycle: action, fid: number, attributes: new Uint8Array() };
  return { kind: "file", ...entry, size: content.length, content, verbatim };
}

/** Names a file, and selects it or the directory above it. The number says how many levels to go down. */
function goTo(path: FilePath, select: "file" | "parent"): FileItem {
  const place = concat(lv(applicationOf(path)), fromHex(path.split("/").slice(1).join("")));
  return item(InstallerAction.GO_TO, depthOf(path) - (select === "parent" ? 1 : 0), place);
}

/** The per-card fields among `count` bytes of a file, from its byte `start`. */
function verbatimIn(spans: readonly Span[], start: number, count: number): Verbatim[] {
  return slotsWithin(slotsOf(spans), start, count).map(({ field, ...place }) => ({ name: field, ...place }));
}

function pieceItems(piece: Piece, spans: readonly Span[]): FileItem[] {
  const start = "record" in piece ? (piece.record - 1) * piece.bytes.length : piece.offset;
  // Only an object is longer than one step.
  return chunks(piece.bytes, MAX_DATA).map((bytes, index) => {
    const verbatim = verbatimIn(spans, start + index * MAX_DATA, bytes.length);
    if (piece.into === "cycle") return item(InstallerAction.PUSH_RECORD, 0, bytes, verbatim);
    if (piece.into === "record") return item(InstallerAction.WRITE_RECORD, piece.record, bytes, verbatim);
    if (piece.into === "object") return item(InstallerAction.WRITE_OBJECT, index, bytes, verbatim);
    return item(InstallerAction.WRITE_BODY, start, bytes, verbatim);
  });
}

export function writesObjects(step: Step): boolean {
  return step.action === "write" && step.structure === "bertlv";
}

export function stepItems(step: Step, { tree, dialect, listedKeys }: StepContext): FileItem[] {
  const { path } = step;
  switch (step.action) {
    case "create": {
      const objects = creationObjects(step, dialect, listedKeys);
      return [goTo(path, "parent"), item(InstallerAction.CREATE, step.mayExist ? 1 : 0, objects)];
    }
    case "resize":
      return [goTo(path, "parent"), item(InstallerAction.RESIZE, 0, resizeObjects(step))];
    case "write":
      return [goTo(path, "file"), ...step.pieces.flatMap((piece) => pieceItems(piece, spansOf(tree, path)))];
    case "activate":
      return [goTo(path, "file"), item(InstallerAction.ACTIVATE)];
    case "deactivate":
      return [goTo(path, "file"), item(InstallerAction.DEACTIVATE)];
    case "delete":
      throw new RangeError("a native plan deletes no file");
  }
}

function limitOf(step: Step, { tree, dialect, listedKeys }: StepContext): [message: string, cure: string] | undefined {
  const file = findFile(tree, step.path)?.file;
  if (depthOf(step.path) > MAX_DEPTH) {
    return [`it lies over ${MAX_DEPTH} levels deep, the installer's limit.`, `Move it up, ${USE_NATIVE}`];
  }
  if ((step.action === "activate" || step.action === "deactivate") && file && isDirectory(file)) {
    return [`the installer's API cannot ${step.action} a DF.`, `Set \`active\` on its EFs, ${USE_NATIVE}`];
  }
  if (step.action !== "create") return undefined;
  const link = isDirectory(step.file) ? undefined : step.file.link;
  if (link && applicationOf(link).length > 0 && applicationOf(step.path).length === 0) {
    return ["the installer's API sees no ADF from below the MF.", `Turn the link round, ${USE_NATIVE}`];
  }
  if (creationObjects(step, dialect, listedKeys).length <= MAX_DATA) return undefined;
  return [`its attributes take over ${MAX_DATA} bytes.`, "Shorten `proprietary`."];
}

/** The steps that a terminal could carry out and an applet cannot. */
export function stepConflicts(steps: readonly Step[], context: StepContext): Diagnostic[] {
  const limits = new Map(
    steps.flatMap((step) => [limitOf(step, context)].flatMap((limit) => (limit ? [[step.label, limit] as const] : []))),
  );
  return [...limits].map(([subject, [message, cure]]) => ({ severity: "error", subject, message, cure }));
}
