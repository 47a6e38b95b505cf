import { padTo } from "../codec/bytes.js";
import type { Scope } from "../codec/scope.js";
import type { Fields, Shape, Value } from "../codec/shape.js";
import { serviceList } from "./coders/service-tables.js";
import type { Context, EfEntry } from "./entry.js";
import { encodeValue } from "./pieces.js";

/** The keys that change single services of a service table. */
export function changeShapes({ serviceNames }: EfEntry): Record<string, Shape> {
  const shape = (verb: string): Shape =>
    serviceList(
      serviceNames ?? [],
      `Services to ${verb}. The others stay as the card or the extended layout has them.`,
    );
  return serviceNames ? { enable: shape("switch on"), disable: shape("switch off") } : {};
}

/** A list of services as the table's coder takes it. */
export function asContent({ coder }: EfEntry, services: Value = []): Value {
  return coder?.shape.kind === "list" ? services : { active: services };
}

/** The table with `enable` and `disable` carried out, and the bits that they name. It grows where it must. */
export function changeServices(
  entry: EfEntry,
  content: Uint8Array,
  values: Fields,
  scope: Scope,
  context: Context,
): { content: Uint8Array; bits: Uint8Array } {
  const [on = new Uint8Array(), off = new Uint8Array()] = ["enable", "disable"].map(
    (key) => entry.coder && encodeValue(entry.coder, asContent(entry, values[key]), scope.at(key), context).bytes,
  );
  if (on.some((byte, at) => byte & (off[at] ?? 0))) {
    scope.at("disable").error("a service is under both enable and disable.", "Take it out of enable or of disable.");
  }
  const length = Math.max(content.length, on.findLastIndex(Boolean) + 1);
  return {
    content: padTo(content, length, 0).map((byte, at) => (byte | (on[at] ?? 0)) & ~(off[at] ?? 0)),
    bits: padTo(on, Math.max(on.length, off.length), 0).map((byte, at) => byte | (off[at] ?? 0)),
  };
}
