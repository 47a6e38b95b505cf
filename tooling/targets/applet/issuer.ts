import { isAdm } from "../../tree/keys.js";
import type { CardTree, Key } from "../../tree/tree.js";

/* This stands apart from applet.ts, because `check` asks for this and must not load the converter. */

/** The key that may load an image: the tree's first ADM key that is enabled. */
export function issuerKey(tree: CardTree): Key | undefined {
  return tree.keys.find(({ reference, enabled }) => isAdm(reference) && enabled);
}
