import type { DeriveContext, DerivedFile, Deriver, Piece } from "../../catalog/entry.js";
import { equalBytes } from "../../codec/bytes.js";
import { Scope } from "../../codec/scope.js";
import type { Fields } from "../../codec/shape.js";
import type { Site } from "../findings.js";
import type { Reader } from "../reader.js";

/** How a directory's files follow from its keys for another card. */
export interface Derivation {
  readonly parameters: ReadonlySet<string>;
  /** The file in place of `first`. Undefined when the other card has other files. */
  again(reader: Reader, first: DerivedFile): DerivedFile | undefined;
}

export interface Derived {
  readonly file: DerivedFile;
  /** Where the scopes of its pieces start from. */
  readonly site: Site;
  readonly derivation?: Derivation;
}

function sameFiles(a: readonly DerivedFile[], b: readonly DerivedFile[]): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ entry, fid, linkTo }, index) =>
        entry === b[index]?.entry && fid === b[index].fid && linkTo === b[index].linkTo,
    )
  );
}

/** Whether a file is just as the first card's. Most of a phone book's are, and so need not be built again. */
export function isUnchanged(file: DerivedFile, first: DerivedFile): boolean {
  const [pieces = [], before = []] = [file.pieces, first.pieces];
  const same = ({ bytes }: Piece, index: number): boolean => {
    const earlier = before[index]?.bytes;
    return bytes && earlier ? equalBytes(bytes, earlier) : bytes === earlier;
  };
  return file.recordCount === first.recordCount && pieces.length === before.length && pieces.every(same);
}

/** The files that follow from a directory's keys, such as `contacts`. */
export function derive(
  deriver: Deriver,
  site: Site,
  scope: Scope,
  context: DeriveContext,
  outer: Reader,
): { files: DerivedFile[]; derivation?: Derivation } {
  const run = (values: Fields, into: Scope, around: DeriveContext): DerivedFile[] =>
    Object.keys(values).length > 0 ? deriver.derive(values, into, around) : [];
  const reader = outer.fork();
  let addsFiles = false;
  const addFile: DeriveContext["addFile"] = (...request) => {
    addsFiles = true;
    return context.addFile(...request);
  };
  const files = run(reader.pick(site, deriver.properties), scope, { ...context, addFile });
  if (reader.used.size === 0) return { files };
  // Such parameters shape the card: another image needs other files, and links have no per-card part to notice a change.
  if (addsFiles || reader.usedForFiles.size > 0 || files.every(({ linkTo }) => linkTo)) {
    for (const name of reader.used) outer.used.add(name);
    return { files };
  }
  const forSeries = { ...context, known: new WeakMap<object, Uint8Array>() };
  // Each of a card's files asks in turn, and one run serves all that ask with the same reader.
  let last: { reader: Reader; others?: DerivedFile[] } | undefined;
  const again: Derivation["again"] = (next, first) => {
    if (last?.reader !== next) {
      const others = run(next.pick(site, deriver.properties), new Scope(), forSeries);
      last = { reader: next, others: sameFiles(files, others) ? others : undefined };
    }
    return last.others?.[files.indexOf(first)];
  };
  return { files, derivation: { parameters: reader.used, again } };
}
