import { packageFrom } from "../card/flash/package-files.js";
import { fromHex } from "../codec/bytes.js";
import { UsageError } from "../errors/errors.js";
import { type InstanceOptions, inLoadOrder, instanceRequests } from "../globalplatform/packages.js";
import type { SimulatedCard } from "../simulator/simulator.js";

type Bytes = Uint8Array | string;

/** The options of `card install`, for one instance. Bytes may be given in hex. */
export interface TestInstance extends Omit<InstanceOptions, "applet" | "aid" | "params"> {
  readonly applet?: Bytes;
  readonly aid?: Bytes;
  readonly params?: Bytes;
}

export interface TestCap extends TestInstance {
  /** A path, or the file's bytes. */
  readonly cap: Uint8Array | string;
  /** For several instances that differ, or for none. */
  readonly instances?: readonly TestInstance[];
}

/** What `buildCap` returns will do. Unless told otherwise, each applet is installed under its own AID. */
export type CapSource = Uint8Array | string | TestCap;

function optionsOf({ applet, aid, params, privileges, toolkit, access, adminAccess }: TestInstance): InstanceOptions {
  const bytes = (value?: Bytes): Uint8Array | undefined => (typeof value === "string" ? fromHex(value) : value);
  return { applet: bytes(applet), aid: bytes(aid), params: bytes(params), privileges, toolkit, access, adminAccess };
}

/** Loads libraries before what imports them, and installs each package's applets as soon as it is loaded. */
export async function installAll(card: SimulatedCard, sources: readonly CapSource[]): Promise<void> {
  const packages = sources.map((source, index) => {
    const given = typeof source === "string" || source instanceof Uint8Array ? { cap: source } : source;
    if (typeof given?.cap !== "string" && !(given?.cap instanceof Uint8Array)) {
      throw new UsageError(`CAP file ${index + 1} must be a path, bytes, or an object that has either as cap.`);
    }
    const { cap, instances = [given] }: TestCap = given;
    return { ...packageFrom(cap, index), wanted: instances.map(optionsOf) };
  });
  for (const each of inLoadOrder(packages)) {
    await card.load(each, each);
    for (const request of instanceRequests([each], each.wanted)) await card.instantiate(request);
  }
}
