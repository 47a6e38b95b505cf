import { equalBytes, hexOf, toHex } from "../../codec/bytes.js";
import { type CapFile, componentReader } from "../cap-file.js";
import { APPLET } from "../class/descriptors.js";
import { Access, has } from "../class/flags.js";
import { COMPONENT_HEADER_SIZE, COMPONENT_TAGS, HeaderFlag, HIGH_BIT } from "../components/format.js";
import { RID_LENGTH, readAid, readPackageId } from "../components/package-id.js";
import type { Declarations } from "./descriptor.js";
import { checkDistinct, fault } from "./fault.js";
import { inherits } from "./model.js";
import type { StaticFields } from "./static-fields.js";

const MAGIC_AND_FORMAT_SIZE = 6;

/** Specification, 6.3. `readCap` has checked the magic number and the AID. */
export function checkHeader({ components, format, usesInt, imports, packageAid }: CapFile): void {
  const reader = componentReader(components, "Header");
  reader.bytes(MAGIC_AND_FORMAT_SIZE);
  const flags = reader.u1();
  const wanted =
    (usesInt ? HeaderFlag.INT : 0) |
    (components.has("Export") ? HeaderFlag.EXPORT : 0) |
    (components.has("Applet") ? HeaderFlag.APPLET : 0);
  if (flags !== wanted) fault(`the header's flags are ${hexOf(flags)}, and its components call for ${hexOf(wanted)}`);
  if (format.minor === 0) fault("no specification has its format, 2.0");
  readPackageId(reader);
  if (format.minor >= 2) reader.bytes(reader.u1());
  reader.end();
  if (imports.some(({ aid }) => equalBytes(aid, packageAid))) fault("it imports itself");
}

/** Specification, 6.4. `readCap` has checked the sizes up to the Export component's. */
export function checkDirectory({ components, format, imports, applets }: CapFile, statics: StaticFields): void {
  const reader = componentReader(components, "Directory");
  reader.bytes(2 * COMPONENT_TAGS.Export);
  const descriptorSize = reader.u2();
  // No card is sent the Debug component, so tools strip it.
  if (format.minor >= 2) reader.u2();
  if (format.minor >= 3) reader.u4();
  const stated = [descriptorSize, reader.u2(), reader.u2(), reader.u2(), reader.u1(), reader.u1()];
  const found = [
    (components.get("Descriptor")?.length ?? 0) - COMPONENT_HEADER_SIZE,
    ...statics.sizes,
    imports.length,
    applets.length,
  ];
  if (stated.join() !== found.join()) fault("the Directory component misstates a size or a count");
  const customTags = reader.list(reader.u1(), () => {
    const [tag] = [reader.u1(), reader.u2(), readAid(reader)];
    return tag < HIGH_BIT ? fault(`a custom component has the reserved tag ${tag}`) : tag;
  });
  checkDistinct(customTags, "tags of custom components");
  reader.end();
}

/** Specification, 6.5. */
export function checkApplets({ components, applets, packageAid }: CapFile, declared: Declarations): void {
  if (components.has("Applet") && applets.length === 0) fault("its Applet component is empty");
  checkDistinct(
    [packageAid, ...applets.map(({ aid }) => aid)].map((aid) => toHex(aid)),
    "of its AIDs",
  );
  const multiSelectable = applets.map(({ aid, installOffset }) => {
    const install = declared.methods.get(installOffset);
    if (!equalBytes(aid.subarray(0, RID_LENGTH), packageAid.subarray(0, RID_LENGTH)))
      fault(`the applet ${toHex(aid)} does not have its package's RID`);
    if (install?.descriptor !== "([BSB)V" || !has(install, Access.STATIC) || !inherits(install.owner, APPLET))
      fault(`the applet ${toHex(aid)} has no install method in a subclass of Applet`);
    return inherits(install.owner, "javacard/framework/MultiSelectable");
  });
  if (new Set(multiSelectable).size > 1) fault("either all of a package's applets are multiselectable, or none");
}
