import { type ApiClass, type ApiMember, type ApiPackage, NO_TOKEN } from "../api/model.js";
import { type CapFile, componentReader } from "../cap-file.js";
import { CONSTRUCTOR, dotted, SHAREABLE } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import type { Declarations } from "./descriptor.js";
import { fault, within } from "./fault.js";
import { type CardClass, type CardMember, inherits, isInterface, isVirtual, lineageOf } from "./model.js";

const CLASS_FLAGS = Access.PUBLIC | Access.FINAL | Access.INTERFACE | Access.ABSTRACT;

/** A library offers each public class, and a package with applets its shareable interfaces (specification, 6.12). */
export function checkExports(cap: CapFile, declared: Declarations, own: ApiPackage | undefined): void {
  const library = cap.applets.length === 0;
  const offered = [...declared.classes.values()]
    .filter((type) => has(type, Access.PUBLIC) && (library || (isInterface(type) && inherits(type, SHAREABLE))))
    .sort((a, b) => a.token - b.token);
  if (cap.components.has("Export") !== offered.length > 0)
    fault("it must have an Export component exactly when it offers classes to other packages");
  if (offered.length === 0) return;
  if (own && (own.library !== library || own.classes.length !== offered.length))
    fault("its export file is of another package or version");
  const reader = componentReader(cap.components, "Export");
  if (reader.u1() !== offered.length) fault(`the Export component should have ${offered.length} classes`);
  offered.forEach((type, token) => {
    const checkStatics = (members: readonly CardMember[], count: number): void => {
      const visible = members.filter((member) => has(member, VISIBLE));
      const offsets = reader.list(count, () => reader.u2());
      if (visible.length !== count || visible.some((member) => offsets[member.token] !== member.offset))
        fault("the Export component misplaces its static members");
    };
    within(
      () => type.name,
      () => {
        if (reader.u2() !== type.offset || type.token !== token) fault("the Export component misplaces it");
        const [fieldCount, methodCount] = [reader.u1(), reader.u1()];
        checkStatics(
          type.fields.filter((field) => has(field, Access.STATIC)),
          fieldCount,
        );
        checkStatics(
          type.methods.filter((method) => !isVirtual(method)),
          methodCount,
        );
        const api = own?.classes.find((other) => other.token === token);
        if (own) checkAgainst(api ?? fault("its export file lacks it"), type);
      },
    );
  });
  reader.end();
}

/** Other packages are verified against the export file, so it must say what the CAP file does. */
function checkAgainst(api: ApiClass, type: CardClass): void {
  const same = (what: string, stated: readonly string[], found: readonly string[]): void => {
    if (stated.toSorted().join() !== found.toSorted().join()) fault(`its export file gives it other ${what}`);
  };
  const names = (types: readonly CardClass[]): string[] =>
    types.filter((other) => has(other, Access.PUBLIC)).map(({ name }) => dotted(name));
  const text = (member: ApiMember | CardMember): string => {
    const constructs = "name" in member ? member.name === CONSTRUCTOR : member.constructs;
    return [member.token, member.descriptor, member.flags & (VISIBLE | Access.STATIC), constructs].join(" ");
  };
  const visible = (members: readonly CardMember[]): string[] =>
    members.filter((member) => has(member, VISIBLE)).map(text);
  const inheritable = (isInterface(type) ? [type] : lineageOf(type))
    .flatMap(({ methods }) => methods)
    .filter(isVirtual);
  const virtual = new Map(inheritable.reverse().map((method) => [method.token, method])).values();
  if ((api.flags ^ type.flags) & CLASS_FLAGS) fault("its export file gives it other flags");
  same("superclasses", api.supers.map(dotted), names(type.supers));
  same("interfaces", api.interfaces.map(dotted), names(type.interfaces));
  same("fields", api.fields.filter(({ token }) => token !== NO_TOKEN).map(text), visible(type.fields));
  same("methods", api.methods.map(text), visible([...type.methods.filter((method) => !isVirtual(method)), ...virtual]));
}
