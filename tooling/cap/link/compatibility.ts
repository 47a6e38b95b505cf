import { InputError } from "../../errors/errors.js";
import { type ApiClass, type ApiMember, type ApiPackage, versionText } from "../api/model.js";
import { memberText, simpleName } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import { isVirtual, selectorOf } from "./model.js";

/** Packages that import a library name its parts by token, so a release with the same major version must keep them. */

/** Above every token, so that what is new comes last. */
const NEW = 0x100;

/** Tokens are given in order. So what an earlier release had comes first, in the order of its tokens. */
export function inEarlierOrder<Item, Earlier extends { readonly token: number }>(
  items: readonly Item[],
  earlier: readonly Earlier[] | undefined,
  keyOf: (item: Item | Earlier) => string,
): readonly Item[] {
  if (!earlier) return items;
  const tokens = new Map(earlier.map((item) => [keyOf(item), item.token]));
  return items.toSorted((a, b) => (tokens.get(keyOf(a)) ?? NEW) - (tokens.get(keyOf(b)) ?? NEW));
}

function breaches(old: ApiClass, now: ApiClass | undefined): string[] {
  if (now?.token !== old.token) return [`${simpleName(old.name)} is gone, or has another token`];
  const keyOf = (member: ApiMember): string =>
    [selectorOf(member), member.token, member.constant, has(member, Access.STATIC)].join();
  const kept = new Set([...now.fields, ...now.methods].map(keyOf));
  const had = new Set(old.methods.map(selectorOf));
  // Another package's subclass has taken the next tokens for its own methods.
  const added = now.methods.filter(
    (method) => !has(old, Access.FINAL) && isVirtual(method) && !had.has(selectorOf(method)),
  );
  return [
    ...[...old.fields, ...old.methods]
      .filter((member) => !kept.has(keyOf(member)))
      .map((member) => `${memberText(old.name, member)} is gone, or has another token or value`),
    ...added.map(
      (method) => `${memberText(old.name, method)} is a new virtual method of a type that others may extend`,
    ),
  ];
}

export function checkCompatible(earlier: ApiPackage, classes: readonly ApiClass[]): void {
  const found = earlier.classes.flatMap((old) =>
    breaches(
      old,
      classes.find(({ name }) => name === old.name),
    ),
  );
  if (found.length === 0) return;
  const cure = "Undo that, or give a new major version with --package-version.";
  throw new InputError(
    found.map((breach) => ({
      severity: "error",
      message: `${breach}, which breaks users of version ${versionText(earlier.version)}.`,
      cure,
    })),
  );
}
