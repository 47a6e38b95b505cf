import { Access, has, VISIBLE } from "../class/flags.js";
import type { Body, Instruction } from "../code/ir.js";
import { allInterfaces, isShareable, isVirtual, type Method, supertypes, type Type } from "../link/model.js";
import type { Calls } from "./calls.js";

/** The card's own packages. Their interfaces may be shareable, but a call into them is taken to start no recursion. */
const PLATFORM = /^(java|javacardx?|uicc|sim|org\/globalplatform)\//;

function joinsApplets(type: Type | undefined): boolean {
  return type !== undefined && isShareable(type) && !PLATFORM.test(type.name);
}

function isForeign({ imported, name }: Type): boolean {
  return imported !== undefined && !PLATFORM.test(name);
}

/** Whether a call may run another applet's code, a library's, or that of a package which uses this library. */
function leavesPackage(call: Instruction, method: Method, calls: Calls): boolean {
  const { owner } = method;
  if (isForeign(owner)) return true;
  if (call.op === "invokeinterface" && joinsApplets(call.type)) return true;
  if (owner.imported) return false;
  if (call.op === "invokeinterface") return calls.library || calls.isInherited(call);
  const overridable = isVirtual(method) && has(method, VISIBLE) && ![method, owner].some((it) => has(it, Access.FINAL));
  return calls.library && overridable && call.op === "invokevirtual";
}

/** The methods that code outside the package can call back. */
function entrances(bodies: readonly Body[], calls: Calls): Method[] {
  const methods = bodies.map(({ method }) => method);
  if (calls.library) return methods.filter((method) => has(method, VISIBLE));
  const offered = methods.flatMap(({ owner }) => allInterfaces(owner)).filter(joinsApplets);
  const open = new Set(offered.flatMap(supertypes));
  return calls.implementersOf((type) => open.has(type) || isForeign(type));
}

/**
 * The methods that may call themselves, directly or by way of another package. A word more in such a method's frame is a
 * word more at every level, on a stack of a few hundred.
 */
export function recursiveBodies(bodies: readonly Body[], calls: Calls): Set<Body> {
  const served = entrances(bodies, calls);
  const callees = new Map<Body, Set<Body>>();
  for (const body of bodies) {
    const called = new Set<Body>();
    body.forEachInstruction((each) => {
      if (!each.method) return;
      const returning = leavesPackage(each, each.method, calls) ? served : [];
      for (const method of [...calls.targets(each), ...returning]) {
        const callee = calls.bodyOf(method);
        if (callee) called.add(callee);
      }
    });
    callees.set(body, called);
  }
  // Most methods lead to no cycle. Taking those away, leaves first, leaves few to search from.
  for (let size = 0; size !== callees.size; ) {
    size = callees.size;
    for (const [body, called] of [...callees].reverse())
      if (![...called].some((callee) => callees.has(callee))) callees.delete(body);
  }
  const callsItself = (start: Body): boolean => {
    const reached = new Set(callees.get(start));
    for (const body of reached) for (const callee of callees.get(body) ?? []) reached.add(callee);
    return reached.has(start);
  };
  return new Set([...callees.keys()].filter(callsItself));
}
