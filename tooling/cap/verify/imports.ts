import { equalBytes, hexOf, toHex } from "../../codec/bytes.js";
import { CodingError } from "../../errors/errors.js";
import { ApiCatalog, builtInPackage } from "../api/catalog.js";
import { type ApiClass, type ApiMember, type ApiPackage, atLeast, versionText } from "../api/model.js";
import { JAVA_CARD_VERSIONS } from "../api/platforms.js";
import type { CapImport } from "../cap-file.js";
import { CONSTRUCTOR, dotted, packageOf } from "../class/descriptors.js";
import { HIGH_BIT } from "../components/format.js";
import { checkDistinct, fault } from "./fault.js";
import type { CardClass, CardMember } from "./model.js";

const CURE = "Give its export file with --exports.";

function exportsOf(id: CapImport, libraries: readonly ApiPackage[]): ApiPackage {
  const given = libraries.filter(({ aid, classes }) => equalBytes(aid, id.aid) && classes.length > 0);
  const names = [...new Set(given.map(({ name }) => dotted(name)))];
  if (names.length > 1)
    throw new CodingError(
      `the export files give ${toHex(id.aid)} to ${names.join(" and ")}.`,
      "Give --exports only the right one.",
    );
  const known = given.length > 0 ? given : [builtInPackage(id) ?? []].flat();
  const found = known.find(({ version }) => atLeast(versionText(version), id.version));
  if (found) return found;
  const name = known[0] ? dotted(known[0].name) : (id.name ?? toHex(id.aid));
  throw new CodingError(`it imports ${name} ${versionText(id.version)}, of which no export file is known.`, CURE);
}

/** The classes of other packages, by the tokens of a CAP file and by name. */
export class ImportedClasses {
  private readonly packages: readonly ApiPackage[];
  private readonly classes = new Map<string, CardClass>();

  constructor(
    imports: readonly CapImport[],
    private readonly libraries: readonly ApiPackage[],
  ) {
    if (imports.length > HIGH_BIT) fault("it imports over 128 packages");
    checkDistinct(
      imports.map(({ aid }) => toHex(aid)),
      "imported AIDs",
    );
    this.packages = imports.map((id) => exportsOf(id, libraries));
  }

  byReference(reference: number): CardClass {
    const from = this.packages[(reference >> 8) & ~HIGH_BIT];
    const type = from?.classes.find(({ token }) => token === (reference & 0xff));
    if (!from) fault(`the class reference ${hexOf(reference, 2)} names a package that is not imported`);
    return this.byName(type?.name ?? fault(`${dotted(from.name)} has no class with the token ${reference & 0xff}`));
  }

  byName(name: string): CardClass {
    const known = this.classes.get(name);
    if (known) return known;
    const api = this.find(name);
    const member = ({ token, flags, name, descriptor }: ApiMember): CardMember => ({
      owner: type,
      token,
      flags,
      constructs: name === CONSTRUCTOR,
      descriptor,
    });
    const { token, flags } = api;
    const lists = { supers: [], interfaces: [], fields: [], methods: [] };
    const type: CardClass = { name, token, flags, offset: undefined, ...lists };
    this.classes.set(name, type);
    type.fields.push(...api.fields.filter(({ constant }) => constant === undefined).map(member));
    type.methods.push(...api.methods.map(member));
    const depth = (other: string): number => this.find(other).supers.length;
    type.supers.push(...api.supers.toSorted((a, b) => depth(b) - depth(a)).map((other) => this.byName(other)));
    type.interfaces.push(...api.interfaces.map((other) => this.byName(other)));
    return type;
  }

  /** An imported class may extend or mention one of a package that is not imported. */
  private find(name: string): ApiClass {
    const home = packageOf(name);
    const from =
      [...this.packages, ...this.libraries].find((api) => api.name === home) ??
      new ApiCatalog({ javaCard: JAVA_CARD_VERSIONS.at(-1) }).package(home);
    const type = from?.classes.find((other) => other.name === name);
    if (!type) throw new CodingError(`it depends on ${dotted(name)}, which is in no known export file.`, CURE);
    return type;
  }
}
