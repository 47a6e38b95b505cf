import { randomInt } from "node:crypto";
import { basename } from "node:path";
import type { CardDump } from "../layout/dump.js";
import type { Layout, Parameter } from "../layout/layout.js";
import { LayoutLimit } from "../layout/limits.js";
import { loadLayout } from "../layout/load.js";
import { secretLength } from "../layout/parameters.js";
import { readInput } from "../system/input.js";
import { isDirectory } from "../tree/tree.js";
import { walk } from "../tree/walk.js";
import { isDump, readDump } from "./read.js";

const LAYOUT_NAME = /\.(?:ya?ml|json|[cm]?[jt]s)$/i;

/** A base says which keys the cards have, and need not know their values. So each gets a random one. */
function anyValue({ roles: [role], hasDefault }: Parameter): string | undefined {
  if (!role || hasDefault || role.kind === "iccid" || role.kind === "imsi") return undefined;
  return Array.from({ length: secretLength(role) }, () => randomInt(10)).join("");
}

function dumpOfLayout(layout: Layout): CardDump {
  const values = layout.parameters.flatMap((parameter) => {
    const value = anyValue(parameter);
    return value === undefined ? [] : [[parameter.name, value]];
  });
  const { mf, adfs, keys } = layout.resolve(Object.fromEntries(values)).tree;
  const tree = { mf, adfs, keys, perCard: [] };
  const unknown = walk(tree).filter(({ file }) => !isDirectory(file) && file.unknown);
  return { tree, keys, unread: new Map(unknown.map(({ path }) => [path, "the base does not know its content"])) };
}

/** What cards hold beforehand, from another tool's dump, an eSIM profile, or a layout such as `dump` writes. */
export async function loadBase(path: string): Promise<CardDump> {
  const bytes = readInput(path, "a card dump", LayoutLimit.DUMP_BYTES, "--base");
  const isLayout = LAYOUT_NAME.test(path) && !isDump(bytes, path);
  return { ...(isLayout ? dumpOfLayout(await loadLayout(path)) : readDump(bytes, path)), name: basename(path) };
}
