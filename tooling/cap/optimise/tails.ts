import { CONSTRUCTOR, classIn } from "../class/descriptors.js";
import { depthAfter, findDepths } from "../code/effects.js";
import { Block, type Body, type Instruction, sameInstruction } from "../code/ir.js";
import { isInterface } from "../link/model.js";
import type { Program } from "../link/program.js";
import { simplifyJumps } from "./jumps.js";

const JUMP_SIZE = 2;
/** How many later blocks one is compared with. It keeps the work linear. */
const MAX_PARTNERS = 48;

/** The instructions that take numbers, or references whose type they name themselves. */
const NAMES_ITS_TYPES =
  /^(?:[si](?!a(?:load|store)|nstanceof|nvoke|wap)|get|put|invoke(?:static|virtual)|a?return|athrow|newarray)/;

/**
 * Where several blocks of a method end in the same instructions, keeps one copy and jumps to it.
 *
 * Assumes nothing of the card: each path runs the instructions that it did, under the same handlers. What can be lost is
 * a verifier's knowledge of the types on the stack, which `takesMergedValues` guards.
 */
export class TailMerger {
  private readonly tolerant = new Map<Instruction, boolean>();

  constructor(private readonly program: Program) {}

  run(body: Body): void {
    if (body.blocks.length <= 2) return;
    findDepths(body);
    while (this.mergeOnce(body)) simplifyJumps(body);
  }

  private isVague(type: string): boolean {
    const name = classIn(type);
    return name !== undefined && (type.startsWith("[") || isInterface(this.program.type(name)));
  }

  /**
   * Whether an instruction may take a value that reaches it on two paths. A verifier then knows only the values' common
   * superclass, which is not enough for an array instruction, a constructor or an interface. And `pop` could get a number
   * on one path and a reference on the other.
   */
  private takesMergedValues(given: Instruction, body: Body): boolean {
    const { op, role, field, method } = given;
    if (role === "return") return !this.isVague(body.method.signature.result);
    let takes = this.tolerant.get(given);
    if (takes === undefined) {
      const types = method?.signature.parameters ?? (field ? [field.descriptor] : []);
      takes = NAMES_ITS_TYPES.test(op) && method?.name !== CONSTRUCTOR && !types.some((type) => this.isVague(type));
      this.tolerant.set(given, takes);
    }
    return takes;
  }

  /** The longest ending that two blocks can share: how many instructions, and their bytes. */
  private commonTail({ code: a }: Block, { code: b }: Block, body: Body): { count: number; size: number } {
    const best = { count: 0, size: 0 };
    let size = 0;
    /** The words that the tail takes from before it, and how far down the first lies that must not be a merged one. */
    let needed = 0;
    let delicate = Number.POSITIVE_INFINITY;
    for (let count = 1; ; count++) {
      const mine = a[a.length - count];
      const theirs = b[b.length - count];
      if (!mine || !theirs || !sameInstruction(mine, theirs)) return best;
      size += mine.size;
      needed = Math.max(0, needed - mine.pushes);
      if (needed <= delicate) delicate = Number.POSITIVE_INFINITY;
      if (mine.pops > 0 && needed < delicate && !this.takesMergedValues(mine, body)) delicate = needed;
      needed += mine.pops;
      if (delicate < needed) continue;
      best.count = count;
      best.size = size;
    }
  }

  private mergeOnce(body: Body): boolean {
    const handlers = new Set<Block>();
    body.blocks.forEach((block, place) => {
      block.place = place;
      if (block.guards.length > 0) for (const { handler } of block.guards) handlers.add(handler);
    });
    let merged = false;
    for (const group of groupsOf(body)) {
      for (let block = group.shift(); block; block = group.shift()) {
        const choice = this.bestPartner(block, group.slice(0, MAX_PARTNERS), body, handlers.has(block));
        if (!choice) continue;
        const { partner, count } = choice;
        const whole = count === partner.code.length && !handlers.has(partner) && partner !== body.blocks[0];
        const tail = whole ? partner : splitOff(partner, count, body);
        block.code.length -= count;
        block.next = [tail];
        group[group.indexOf(partner)] = tail;
        merged = true;
      }
    }
    return merged;
  }

  private bestPartner(
    block: Block,
    others: readonly Block[],
    body: Body,
    stays: boolean,
  ): { partner: Block; count: number } | undefined {
    const { code, next, guards, place } = block;
    // What lies on the stack at an exit may be a number here and a reference there.
    if (next.length === 0 && endDepth(block) > 0) return undefined;
    const ownJump = next.length === 0 || next.some((other) => other.place === place + 1) ? 0 : JUMP_SIZE;
    let best: { partner: Block; count: number } | undefined;
    let most = 1;
    others.forEach((partner) => {
      if (partner.guards !== guards) return;
      const { count, size } = this.commonTail(block, partner, body);
      // A block that goes altogether is jumped to, and not from.
      const gain = size + ownJump - (count === code.length && !stays ? 0 : JUMP_SIZE);
      if (count === 0 || gain < most || endDepth(block) !== endDepth(partner)) return;
      best = { partner, count };
      most = gain;
    });
    return best;
  }
}

function endDepth({ code, depth }: Block): number {
  return code.reduce(depthAfter, depth);
}

/** Blocks that go on in the same way, in the code's order. */
function groupsOf({ blocks }: Body): Block[][] {
  const groups = new Map<number | string, Block[]>();
  blocks.forEach((block) => {
    const { code, next } = block;
    if (code.length === 0 || next.some(({ entries }) => entries < 2)) return;
    const key = next.length > 1 ? next.map(({ place }) => place).join() : (next[0]?.place ?? block.last?.op ?? "");
    const group = groups.get(key);
    if (group) group.push(block);
    else groups.set(key, [block]);
  });
  return [...groups.values()].filter(({ length }) => length > 1);
}

function splitOff(block: Block, count: number, body: Body): Block {
  const tail = new Block(block.code.splice(-count), block.next, block.guards);
  tail.depth = endDepth(block);
  tail.place = block.place;
  block.next = [tail];
  body.blocks.splice(body.blocks.indexOf(block) + 1, 0, tail);
  return tail;
}
