import { isConfidential } from "../catalog/confidential.js";
import { describeFile, type FileDescription } from "../catalog/describe.js";
import { type Picture, picturesOf } from "../catalog/pictures.js";
import { isBlank } from "../codec/bytes.js";
import { isKeyFile } from "../plan/key-files.js";
import { stateOfTree } from "../tree/state.js";
import { type CardTree, isDirectory } from "../tree/tree.js";
import { storageOf, type TreeEntry, walk } from "../tree/walk.js";

/** A file with all that the report may show of it. The report's other parts never read a file's content themselves. */
export interface ShownFile extends TreeEntry, FileDescription {
  readonly pictures: readonly Picture[];
  /** The content may be secret, so `parts` and `pictures` are empty. */
  readonly withheld: boolean;
}

function secretsOf({ keys, adfs }: CardTree): Buffer[] {
  const secrets = [
    ...keys.flatMap(({ value, puk }) => [value, puk?.value]),
    // The xor algorithm has no OPc, and the tree holds zeros in its place.
    ...adfs.flatMap(({ auth }) => [auth?.k, auth?.algorithm === "xor" ? undefined : auth?.opc]),
  ];
  return secrets.flatMap((secret) => (secret && !isBlank(secret) ? [Buffer.from(secret)] : []));
}

/** `tree` may be a card as a plan leaves it, without K and OPc. `layout` has the secrets that no file may show. */
export function shownFiles(tree: CardTree, layout: CardTree = tree): ShownFile[] {
  const [state, secrets] = [stateOfTree(tree), secretsOf(layout)];
  const isSecret = ({ file, path }: TreeEntry): boolean => {
    if (isDirectory(file) || isBlank(file.content)) return false;
    const content = Buffer.from(file.content);
    return isConfidential(state, path) || isKeyFile(path, state) || secrets.some((secret) => content.includes(secret));
  };
  const entries = walk(tree);
  const secretStorage = new Set(entries.filter(isSecret).map(storageOf));
  return entries.map((entry) => {
    const description = describeFile(tree, entry);
    return secretStorage.has(storageOf(entry))
      ? { ...entry, ...description, parts: [], pictures: [], withheld: true }
      : { ...entry, ...description, pictures: picturesOf(tree, entry), withheld: false };
  });
}
