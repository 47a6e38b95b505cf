import { ApiCatalog } from "../tooling/cap/api/catalog.js";
import { type ApiClass, type ApiPackage, versionText } from "../tooling/cap/api/model.js";
import { JAVA_CARD_VERSIONS } from "../tooling/cap/api/platforms.js";
import { directSuper } from "../tooling/cap/api/stubs.js";
import { Access, has } from "../tooling/cap/class/flags.js";
import { toHex } from "../tooling/codec/bytes.js";

/** The packages that a simulated card has from the start. `NativeMethod.java` says where their methods are found. */
const PACKAGES = [
  "java/io",
  "java/lang",
  "javacard/framework",
  "javacard/security",
  "javacardx/apdu",
  "javacardx/apdu/util",
  "javacardx/crypto",
  "javacardx/framework/util/intx",
  "org/globalplatform",
  "uicc/access",
  "uicc/access/bertlvfile",
  "uicc/access/fileadministration",
  "uicc/system",
  "uicc/toolkit",
];

function classLines(type: ApiClass, catalog: ApiCatalog): string[] {
  const isInterface = has(type, Access.INTERFACE);
  const flags = `${isInterface ? "interface" : "class"}${has(type, Access.SHAREABLE) ? ",shareable" : ""}`;
  const parent = isInterface ? undefined : directSuper(type, catalog);
  return [
    ["class", type.token, type.name, flags, ...(parent ? [parent] : []), ...type.interfaces].join(" "),
    ...type.methods.map((method) => {
      const kind = has(method, Access.STATIC) || method.name === "<init>" ? "static" : "virtual";
      return [kind, method.token, method.name, method.descriptor].join(" ");
    }),
  ];
}

function table({ classes }: ApiPackage, catalog: ApiCatalog): string {
  const depth = ({ supers, interfaces }: ApiClass): number => supers.length + interfaces.length;
  const supertypesFirst = classes.toSorted((a, b) => depth(a) - depth(b));
  return supertypesFirst.flatMap((type) => classLines(type, catalog)).join("\n");
}

/** The tables that `Api.java` reads, by their paths in host.jar. Tokens keep their meaning, so the newest serve all. */
export function apiTables(): Map<string, string> {
  const catalogs = JAVA_CARD_VERSIONS.map((javaCard) => new ApiCatalog({ javaCard }));
  const newest = new ApiCatalog({ javaCard: JAVA_CARD_VERSIONS.at(-1) });
  const tables = new Map<string, string>();
  const index = PACKAGES.map((name) => {
    const api = newest.package(name);
    if (!api) throw new RangeError(`the converter has no table of ${name}`);
    tables.set(`api/${name}.txt`, table(api, newest));
    const versions = catalogs.flatMap((catalog) => {
      const version = catalog.package(name)?.version;
      return version ? [`${catalog.javaCard}=${versionText(version)}`] : [];
    });
    return [toHex(api.aid), name, ...versions].join(" ");
  });
  return tables.set("api/index.txt", index.join("\n"));
}
