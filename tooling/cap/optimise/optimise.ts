import type { Body, Instruction } from "../code/ir.js";
import type { Method } from "../link/model.js";
import type { Program } from "../link/program.js";
import type { Reach } from "../link/reach.js";
import { Calls } from "./calls.js";
import { ClassMerger } from "./classes.js";
import { recursiveBodies } from "./cycles.js";
import { Inliner } from "./inline.js";
import { simplifyJumps } from "./jumps.js";
import { copyShortExits, lastTouches } from "./last-touches.js";
import { peephole } from "./peephole.js";
import { adoptReceivers } from "./receivers.js";
import { allocateSlots } from "./slots.js";
import { cacheStableFields, StableFields } from "./stable-fields.js";
import { TailMerger } from "./tails.js";
import { closeUnreachable, cutAfterThrows, isThrowIt } from "./throws.js";
import { propagateConstants, removeNeedlessStores } from "./variables.js";

/** Removes the code that cannot run, before what it names is counted as used. */
export function prune(body: Body): void {
  cutAfterThrows(body, ({ method }) => method !== undefined && isThrowIt(method));
  simplifyJumps(body);
}

function tidy(body: Body): void {
  if (body.variables.length > body.parameters.length && !body.recursive) {
    propagateConstants(body);
    removeNeedlessStores(body);
  }
  peephole(body);
  simplifyJumps(body);
}

/** As `prune`, after calls of the package's own methods that never return. */
function pruneAfterOwnThrows(bodies: readonly Body[], calls: Calls): void {
  const throwers = new Set<Body | undefined>();
  for (;;) {
    const found = bodies.filter(
      (body) => !throwers.has(body) && !body.blocks.some(({ last }) => last?.role === "return"),
    );
    if (found.length === 0) return;
    for (const body of found) throwers.add(body);
    const neverReturns = (call: Instruction): boolean => throwers.has(calls.soleTarget(call));
    for (const body of bodies) if (cutAfterThrows(body, neverReturns)) simplifyJumps(body);
  }
}

function bodiesOf(reach: Reach): Body[] {
  return [...reach.methods.values()].filter((body) => body !== undefined);
}

/** Makes a whole package's code smaller. `findReach` tells what is in use at that moment. */
export function optimise(program: Program, first: Reach, findReach: () => Reach, installers: readonly Method[]): Reach {
  const library = installers.length === 0;
  const whole = !library && new ClassMerger(first, bodiesOf(first), installers).run() ? findReach() : first;
  if (!library) adoptReceivers(bodiesOf(whole), program);
  const calls = new Calls(whole, library);
  for (const body of recursiveBodies(bodiesOf(whole), calls)) body.recursive = true;
  pruneAfterOwnThrows(bodiesOf(whole), calls);
  new Inliner(bodiesOf(whole), calls, installers, tidy).run();
  const reach = findReach();
  const bodies = bodiesOf(reach);
  const tails = new TailMerger(program);
  for (const body of bodies) tails.run(body);
  // Other packages can change a library's fields and override its methods.
  if (!library) {
    const stable = new StableFields(bodies, new Calls(reach, library), program.catalog.hasLibraries);
    for (const body of bodies) if (!body.recursive) cacheStableFields(body, stable);
  }
  return reach;
}

/** The last steps for one method. They settle its variables' slots, and return how many words those take. */
export function settle(body: Body): number {
  closeUnreachable(body);
  const words = allocateSlots(body);
  const emptied = !body.recursive && lastTouches(body);
  if (copyShortExits(body) || emptied) simplifyJumps(body);
  return words;
}
