import type { Operation } from "../tree/access.js";
import { ruleDifferences, userOperationsOf } from "../tree/compare.js";
import { isStated, type Rule } from "../tree/state.js";
import type { CardTree, FilePath } from "../tree/tree.js";
import type { TreeEntry } from "../tree/walk.js";

/**
 * Whether the layout itself says who may do this. In a tree that comes from no layout, every rule counts as asked for.
 */
export function isAskedFor(tree: CardTree, path: FilePath, operation: Operation): boolean {
  return !tree.stated || isStated(tree, path, "rule") || isStated(tree, path, `access.${operation}`);
}

/** How the rule of a card's own EF departs from what the layout `asked` for, and from the `usual` one that it left. */
export function keptRuleDifferences(
  tree: CardTree,
  { file, path }: TreeEntry,
  found: Rule,
  wanted: Rule,
): { asked: string[]; usual: string[] } {
  const among = (asked: boolean): string[] => {
    const operations = userOperationsOf(file).filter((operation) => isAskedFor(tree, path, operation) === asked);
    return ruleDifferences(found, wanted, operations);
  };
  const source = file.name ? "in the standard" : "by default";
  const usual = among(false).map((text) => text.replace(/in the layout$/, source));
  return { asked: among(true), usual: usual.length > 0 ? [`${usual.join("; ")}, and the card's rule stands`] : [] };
}
