import { CONSTRUCTOR, classIn, simpleName } from "../class/descriptors.js";
import { Access, has, VISIBLE } from "../class/flags.js";
import { type Field, isInterface, lineage, type Method, type Type, typesIn } from "./model.js";
import { isExported } from "./reach.js";
import { type Findings, Refusal } from "./refusal.js";
import { memberSite, typeSite } from "./sites.js";

/**
 * Whether other packages can use a hidden class's member through its exported subclass. They can use a virtual method,
 * which the export file lists again for the subclass, and a constant, which needs no link.
 */
function servesThroughHeirs(member: Field | Method): boolean {
  return "signature" in member ? !has(member, Access.STATIC) : member.constant !== undefined;
}

/** Refuses an exported type that needs one which is not exported: an export file cannot say that. */
export function checkExportable(types: readonly Type[], library: boolean, findings: Findings): void {
  const exported = types.filter((type) => isExported(type, library));
  const hidden = types.filter((type) => !isExported(type, library));
  const refusal = (what: string, type: Type): Refusal => {
    const name = simpleName(type.name);
    const cure = library ? `Make ${name} public.` : "A package with applets exports only public shareable interfaces.";
    return new Refusal(`it is exported, but ${what} ${name}, which is not.`, cure);
  };
  for (const type of exported.filter(isInterface)) {
    const parent = type.interfaces.find((other) => hidden.includes(other));
    if (parent) findings.add(typeSite(type), refusal("extends", parent));
  }
  for (const type of new Set(exported.flatMap(lineage).filter(({ file }) => file))) {
    const inherited = hidden.includes(type);
    for (const member of [...type.fields.values(), ...type.methods.values()]) {
      if (!has(member, VISIBLE) || (inherited && member.name === CONSTRUCTOR)) continue;
      const names = typesIn(member).map(classIn);
      const named = hidden.find(({ name }) => names.includes(name));
      if (named) findings.add(memberSite(member), refusal("names", named));
      else if (inherited && !servesThroughHeirs(member)) findings.add(memberSite(member), refusal("belongs to", type));
    }
  }
}
