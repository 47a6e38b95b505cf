import type { CapFile } from "../cap/cap-file.js";
import { concat, equalBytes, toHex } from "../codec/bytes.js";
import { tlv } from "../codec/tlv.js";
import { InputError, UsageError } from "../errors/errors.js";
import { checkInstanceAid } from "./aids.js";
import { GpTag } from "./commands.js";
import type { InstanceRequest } from "./install.js";
import { APPLET_PRIVILEGES, type PrivilegeName } from "./names.js";
import { simParameters, type UiccParameters, uiccParameters } from "./uicc-parameters.js";

/** One instance of an applet that is to be made. */
export interface InstanceOptions extends UiccParameters {
  /** The applet's AID in its CAP file. Without it, every applet there. */
  readonly applet?: Uint8Array;
  /** The AID that it is selected by; the applet's own unless given. */
  readonly aid?: Uint8Array;
  /** What its `install` method gets as the applet's data. */
  readonly params?: Uint8Array;
  readonly privileges?: readonly PrivilegeName[];
}

/** Anyone's CAP file. */
export interface Package extends CapFile {
  readonly cap: Uint8Array;
  /** For messages. */
  readonly file: string;
}

/** `install` gets its data's length in a byte. */
const MAX_INSTALL_DATA = 127;
/** ETSI's RID, then the application code of the sim.* packages (TS 101 220). */
const SIM_API = "A0000000090003";

/** Each package after those of them that it imports. */
export function inLoadOrder<Item extends Package>(packages: readonly Item[]): Item[] {
  const order: Item[] = [];
  for (let waiting = [...packages]; waiting.length > 0; waiting = waiting.filter((each) => !order.includes(each))) {
    const isWaiting = (aid: Uint8Array): boolean => waiting.some(({ packageAid }) => equalBytes(packageAid, aid));
    const next = waiting.find(({ imports }) => !imports.some(({ aid }) => isWaiting(aid)));
    if (!next) throw new InputError({ message: `${waiting.map(({ file }) => file).join(" and ")} import each other.` });
    const twin = order.find(({ packageAid }) => equalBytes(packageAid, next.packageAid));
    if (twin)
      throw new InputError({ message: `${twin.file} and ${next.file} are both package ${toHex(next.packageAid)}.` });
    order.push(next);
  }
  return order;
}

function privilegeByte(names: readonly PrivilegeName[] = []): number {
  const unknown = names.find((name) => !Object.hasOwn(APPLET_PRIVILEGES, name));
  if (unknown)
    throw new UsageError(`There is no privilege ${unknown}. Give ${Object.keys(APPLET_PRIVILEGES).join(", ")}.`);
  return names.reduce((all, name) => all | APPLET_PRIVILEGES[name], 0);
}

function request(from: Package, appletAid: Uint8Array, options: InstanceOptions): InstanceRequest {
  const { aid: instanceAid = appletAid, params = new Uint8Array() } = options;
  checkInstanceAid(instanceAid, from.packageAid);
  // That data is the AID, the privilege byte and the parameters, each after a byte for its length.
  const room = MAX_INSTALL_DATA - (1 + instanceAid.length) - (1 + 1) - 1;
  if (params.length > room) {
    throw new UsageError(
      `The parameters have ${params.length} bytes, and an applet with this AID can be given ${room}.\n  Shorten --params.`,
    );
  }
  const onSimApi = from.imports.some(({ aid }) => toHex(aid).startsWith(SIM_API));
  const parameters = concat(tlv(GpTag.APPLET_PARAMETERS, params), (onSimApi ? simParameters : uiccParameters)(options));
  return {
    packageAid: from.packageAid,
    appletAid,
    instanceAid,
    privileges: privilegeByte(options.privileges),
    parameters,
  };
}

/** What INSTALL is to say for each instance. Everything that the files alone can show to be wrong is refused here. */
export function instanceRequests(packages: readonly Package[], wanted: readonly InstanceOptions[]): InstanceRequest[] {
  const applets = packages.flatMap((from) => from.applets.map(({ aid }) => ({ from, aid })));
  const offered = applets.map(({ aid }) => toHex(aid)).join(", ") || "none";
  const chosen = wanted.flatMap((options) => {
    const { applet } = options;
    const named = applets.filter(({ aid }) => !applet || equalBytes(aid, applet));
    if (named.length === 0 && Object.values(options).some((value) => value !== undefined)) {
      const message = `there is no applet${applet ? ` ${toHex(applet)}` : ""} to install.`;
      throw new InputError({
        message,
        cure: `The applets in ${packages.map(({ file }) => file).join(", ")}: ${offered}.`,
      });
    }
    return named.map(({ from, aid }) => ({ options, made: request(from, aid, options) }));
  });
  const claims = chosen.flatMap(({ options: { toolkit, privileges }, made }) => [
    `the AID ${toHex(made.instanceAid)}`,
    ...(privileges?.includes("card-reset") ? ["Card Reset"] : []),
    ...(toolkit?.tars ?? []).map((tar) => `the TAR ${toHex(tar)}`),
    ...(toolkit?.menu ?? []).flatMap(({ id }) => (id ? [`the menu identifier ${id}`] : [])),
  ]);
  const twice = claims.find((claim, index) => claims.indexOf(claim) < index);
  if (twice)
    throw new UsageError(
      `Only one instance can have ${twice}.\n  Name one applet at a time by --applet, of ${offered}.`,
    );
  return chosen.map(({ made }) => made);
}
