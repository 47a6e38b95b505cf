import type { Method } from "../link/model.js";
import type { Findings } from "../link/refusal.js";
import { memberSite } from "../link/sites.js";
import type { CheckedPackage } from "../link/subset.js";
import { type Flow, traceFlow } from "./flow.js";
import type { Body } from "./ir.js";
import { Lowering } from "./lower.js";
import type { Members } from "./members.js";
import { findRanges } from "./ranges.js";
import { findDemands, findWidths, widthRefusals } from "./widths.js";

/** Takes each method from JVM instructions to card instructions, once. */
export class Bodies {
  private readonly analysed = new Set<Method>();
  private readonly lowered = new Map<Method, Body | undefined>();

  constructor(
    private readonly checked: CheckedPackage,
    private readonly int: boolean,
    private readonly findings: Findings,
    private readonly withLines: boolean,
  ) {}

  /** Undefined for a method that is abstract or refused. */
  of(method: Method, members: Members, prepare: (body: Body) => void): Body | undefined {
    if (this.lowered.has(method)) return this.lowered.get(method);
    const flow = this.analyse(method);
    const lower = (): Body | undefined => flow && new Lowering(flow, members, !this.int, this.withLines).run();
    const body = this.findings.attempt(() => memberSite(method), lower);
    if (body) prepare(body);
    this.lowered.set(method, body);
    return body;
  }

  /** A fault in unused code is reported too, so that it does not wait for the code's first use. */
  checkRest(exempt: (method: Method) => boolean): void {
    for (const method of this.checked.steps.keys())
      if (!this.analysed.has(method) && !exempt(method)) this.analyse(method);
  }

  private analyse(method: Method): Flow | undefined {
    this.analysed.add(method);
    const { code } = method;
    const steps = this.checked.steps.get(method);
    if (!code || !steps) return undefined;
    const flow = this.findings.attempt(
      () => memberSite(method),
      () => traceFlow(method, code, steps),
    );
    if (!flow) return undefined;
    findRanges(flow);
    findDemands(flow);
    if (this.int) findWidths(flow);
    const refusals = widthRefusals(flow, this.int);
    for (const refusal of refusals) this.findings.add(memberSite(method), refusal);
    return refusals.length === 0 ? flow : undefined;
  }
}
