import { concat, hexOf, lv, uint } from "../codec/bytes.js";
import { tlv } from "../codec/tlv.js";
import { Cla, DATA_OFFSET, Ins, MAX_DATA } from "../script/apdu.js";
import { setData } from "../script/data-objects.js";
import { type Command, EXPECT_SUCCESS } from "../script/script.js";
import { slotsWithin, verifyTreeKey, withSlots } from "../script/slots.js";
import { Sw } from "../script/status.js";
import { command, pushRecord, selectPath, setActive, updateBinary, updateRecord } from "../script/uicc-commands.js";
import { type Fcp, FcpTag } from "../tree/fcp.js";
import { isLocalPin } from "../tree/keys.js";
import { fidOf, parentOf, rootOf } from "../tree/paths.js";
import { type CardState, stateOfTree } from "../tree/state.js";
import { type CardTree, CURRENT_ADF_FID, type FilePath, isDirectory, MF_PATH } from "../tree/tree.js";
import { findFile } from "../tree/walk.js";
import { type CreateStep, creationObjects, resizeObjects } from "./create-file.js";
import type { Dialect } from "./dialects.js";
import { mayHoldKeys } from "./key-files.js";
import { type Span, slotsOf, spansOf } from "./pieces.js";
import type { Piece, Step } from "./steps.js";

const EXPECT_CREATED_OR_PRESENT = [...EXPECT_SUCCESS, hexOf(Sw.FILE_EXISTS, 2)];

/** Marks the per-card bytes in a command whose data is `length` bytes of content from `offset` on. */
function withSpans(plain: Command, spans: readonly Span[], offset: number, length: number): Command {
  return withSlots(plain, slotsWithin(slotsOf(spans), offset, length));
}

function pieceCommands(piece: Piece, label: string, spans: readonly Span[]): Command[] {
  const { length } = piece.bytes;
  if (piece.into === "object") {
    return setData(piece.bytes, label).map((block, index) => {
      return withSpans(block, spans, piece.offset + index * MAX_DATA, block.apdu.length - DATA_OFFSET);
    });
  }
  if (piece.into === "body") {
    return [withSpans(updateBinary(piece.offset, piece.bytes, label), spans, piece.offset, length)];
  }
  const plain =
    piece.into === "cycle" ? pushRecord(piece.bytes, label) : updateRecord(piece.record, piece.bytes, label);
  return [withSpans(plain, spans, (piece.record - 1) * length, length)];
}

/** Turns steps into commands. It follows what the card has selected, so as to select and verify only when needed. */
class CommandList {
  readonly commands: Command[] = [];
  private readonly wanted: CardState;
  private current: FilePath | undefined;
  private activeAdf: FilePath | undefined;
  /** The directory in which each local PIN is verified, until it is left or selected anew. */
  private readonly localPins = new Map<number, FilePath>();

  constructor(
    private readonly tree: CardTree,
    private readonly dialect: Dialect,
    private readonly listedKeys: NonNullable<Fcp["keys"]>,
  ) {
    this.wanted = stateOfTree(tree);
  }

  select(path: FilePath, label: string = findFile(this.tree, path)?.label ?? path): void {
    if (path === this.current) return;
    const root = rootOf(path);
    if (root !== MF_PATH && root !== path && root !== this.activeAdf) this.select(root);
    if (root !== MF_PATH) this.activeAdf = root;
    this.commands.push(selectPath(path, label));
    this.current = path;
    for (const [pin, directory] of this.localPins) if (parentOf(path) !== directory) this.localPins.delete(pin);
  }

  /**
   * Verifies a local PIN no more often than it must: a runner that checks no status word spends a try on each VERIFY of
   * a wrong PIN.
   */
  verifyLocal(reference: number, directory: FilePath): void {
    if (this.localPins.get(reference) !== directory) this.verify(reference);
    this.localPins.set(reference, directory);
  }

  verify(reference: number): void {
    const key = this.tree.keys.find((candidate) => candidate.reference === reference);
    if (!key) throw new RangeError(`the plan needs key ${hexOf(reference)}, which the tree lacks`);
    this.commands.push(verifyTreeKey(this.tree, key));
  }

  add(step: Step): void {
    const { path, label, key } = step;
    const fromParent = step.action === "create" || step.action === "resize" || step.action === "delete";
    const linkRoot =
      step.action === "create" && !isDirectory(step.file) && step.file.link ? rootOf(step.file.link) : MF_PATH;
    // A link's path reaches into an ADF only while that is the active one.
    if (linkRoot !== MF_PATH && linkRoot !== this.activeAdf) this.select(linkRoot);
    // From the parent no EF is current, so a runner that ignores a refused CREATE FILE cannot write into another file.
    if (fromParent) this.select(parentOf(path) ?? MF_PATH);
    else this.select(path, label);
    if (key !== undefined && isLocalPin(key)) this.verifyLocal(key, parentOf(path) ?? MF_PATH);
    if (fromParent) this.current = undefined;

    const header = { p1: 0, p2: 0 };
    if (step.action === "create") this.create(step);
    else if (step.action === "resize") {
      const data = tlv(FcpTag.TEMPLATE, resizeObjects(step));
      this.commands.push(command(`resize ${label}`, { ...header, cla: Cla.PROPRIETARY, ins: Ins.RESIZE_FILE, data }));
    } else if (step.action === "delete") {
      this.commands.push(
        command(`delete ${label}`, { ...header, cla: Cla.ISO, ins: Ins.DELETE_FILE, data: uint(fidOf(path), 2) }),
      );
    } else if (step.action === "write") {
      const spans = step.secrets?.spans ?? spansOf(this.tree, path);
      const writes = step.pieces.flatMap((piece) => pieceCommands(piece, label, spans));
      this.commands.push(
        ...writes.map((write) => (step.secrets ? { ...write, secret: true } : this.guarded(write, path))),
      );
    } else this.setActive(step.action === "activate", path, label);
  }

  /** Without data the command means the current EF, so a directory names itself. */
  private setActive(active: boolean, path: FilePath, label: string): void {
    const plain = setActive(active, label);
    const structure = this.wanted.get(path)?.fcp.structure;
    const fid = structure === "adf" ? CURRENT_ADF_FID : structure === "df" ? fidOf(path) : undefined;
    this.commands.push(fid === undefined ? plain : { ...plain, apdu: concat(plain.apdu, lv(uint(fid, 2))) });
  }

  private guarded(plain: Command, path: FilePath): Command {
    return mayHoldKeys(this.wanted, path, this.dialect) ? { ...plain, secret: true } : plain;
  }

  private create(step: CreateStep): void {
    const data = tlv(FcpTag.TEMPLATE, creationObjects(step, this.dialect, this.listedKeys));
    const isAdf = step.file.structure === "adf";
    const present = [...EXPECT_CREATED_OR_PRESENT, ...(isAdf ? [hexOf(Sw.AID_EXISTS, 2)] : [])];
    const apdu = { cla: Cla.ISO, ins: Ins.CREATE_FILE, p1: 0, p2: 0, data };
    const creation = command(`create ${step.label}`, apdu, { expect: step.mayExist ? present : EXPECT_SUCCESS });
    this.commands.push(step.fill ? this.guarded(creation, step.path) : creation);
    if (isDirectory(step.file)) this.localPins.clear();
    // A new file is the current one, but only SELECT makes an ADF the active one.
    if (!step.mayExist && !isAdf) this.current = step.path;
  }
}

/** Every key is verified before the first change, so that a wrong one leaves the card as it was. */
export function commandsFor(
  steps: readonly Step[],
  tree: CardTree,
  dialect: Dialect,
  listedKeys: NonNullable<Fcp["keys"]> = tree.keys,
): Command[] {
  if (steps.length === 0) return [];
  const list = new CommandList(tree, dialect, listedKeys);
  list.select(MF_PATH);
  const created = new Set(steps.filter(({ action }) => action === "create").map(({ path }) => path));
  const seen = new Set<number>();
  for (const { key, path } of steps) {
    if (key === undefined || seen.has(key)) continue;
    seen.add(key);
    let directory = parentOf(path);
    while (directory !== undefined && created.has(directory)) directory = parentOf(directory);
    if (isLocalPin(key)) {
      list.select(directory ?? MF_PATH);
      list.verifyLocal(key, directory ?? MF_PATH);
    } else list.verify(key);
  }
  for (const step of steps) list.add(step);
  return list.commands;
}
