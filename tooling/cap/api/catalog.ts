import { equalBytes, toHex } from "../../codec/bytes.js";
import { InputError, UsageError } from "../../errors/errors.js";
import { dotted, packageOf } from "../class/descriptors.js";
import type { PackageId } from "../components/package-id.js";
import { followsReleases, NEWEST_ETSI_RELEASE, OLDEST_ETSI_RELEASE, versionInRelease } from "./etsi-releases.js";
import { type ApiClass, type ApiPackage, atLeast, type Version, versionOf, versionText } from "./model.js";
import { DEFAULT_JAVA_CARD, JAVA_CARD_VERSIONS, type JavaCardVersion, standardVersion } from "./platforms.js";
import { type ApiTable, readTable, tableAid, tableVersions } from "./table.js";
import { GLOBAL_PLATFORM } from "./tables/globalplatform.js";
import { JAVA_CARD } from "./tables/java-card.js";
import { SIM } from "./tables/sim.js";
import { UICC } from "./tables/uicc.js";

export interface ApiOptions {
  /** The oldest platform that must run the package. The default is 2.2.1. */
  readonly javaCard?: JavaCardVersion | undefined;
  /** The version of `org.globalplatform` to import. The default is the oldest that has what the package uses. */
  readonly globalPlatform?: string | undefined;
  /** The release whose `uicc.*` versions are imported. The default is the oldest that have what the package uses. */
  readonly etsiRelease?: number | undefined;
  /** Packages from export files. Each replaces a built-in one of the same name. */
  readonly libraries?: readonly ApiPackage[] | undefined;
}

const TABLES: ReadonlyMap<string, ApiTable> = new Map(
  Object.entries({ ...JAVA_CARD, ...GLOBAL_PLATFORM, ...UICC, ...SIM }),
);
const GLOBAL_PLATFORM_PACKAGE = "org/globalplatform";

const ETSI_RELEASES = Array.from(
  { length: NEWEST_ETSI_RELEASE - OLDEST_ETSI_RELEASE + 1 },
  (_, index) => `${OLDEST_ETSI_RELEASE + index}`,
);

const parsed = new Map<string, ApiPackage>();

function builtIn(name: string, version: string): ApiPackage {
  const api = parsed.get(name + version) ?? readTable(name, TABLES.get(name) ?? "", version);
  parsed.set(name + version, api);
  return api;
}

/** The built-in package that an import names, in that version or else the nearest. */
export function builtInPackage({ aid, version }: PackageId): ApiPackage | undefined {
  const [name, table] = [...TABLES].find(([, table]) => tableAid(table) === toHex(aid)) ?? [];
  if (name === undefined || table === undefined) return undefined;
  const versions = tableVersions(table).filter((text) => text.startsWith(`${version.major}.`));
  const nearest = versions.find((text) => atLeast(text, version)) ?? versions.at(-1);
  return nearest === undefined ? undefined : builtIn(name, nearest);
}

/** The packages that one build may import. A table is read when it is first needed. */
export class ApiCatalog {
  readonly javaCard: JavaCardVersion;
  readonly etsiRelease: number | undefined;
  private readonly globalPlatform: string | undefined;
  private readonly libraries = new Map<string, ApiPackage>();

  constructor({ javaCard = DEFAULT_JAVA_CARD, globalPlatform, etsiRelease, libraries = [] }: ApiOptions = {}) {
    checkChoice("--java-card", javaCard, JAVA_CARD_VERSIONS);
    if (globalPlatform !== undefined) {
      checkChoice("--globalplatform", globalPlatform, tableVersions(TABLES.get(GLOBAL_PLATFORM_PACKAGE) ?? ""));
    }
    if (etsiRelease !== undefined) checkChoice("--etsi-release", `${etsiRelease}`, ETSI_RELEASES);
    this.javaCard = javaCard;
    this.etsiRelease = etsiRelease;
    this.globalPlatform = globalPlatform;
    for (const library of libraries) this.add(library);
  }

  get hasLibraries(): boolean {
    return this.libraries.size > 0;
  }

  packageNames(): string[] {
    return [...new Set([...TABLES.keys(), ...this.libraries.keys()])].filter((name) => this.package(name));
  }

  package(name: string): ApiPackage | undefined {
    const newest = this.builtInVersions(name).at(-1);
    return this.libraries.get(name) ?? (newest === undefined ? undefined : builtIn(name, newest));
  }

  /** The versions of a package that this build is free to import, oldest first. */
  choices(name: string): ApiPackage[] {
    const library = this.libraries.get(name);
    if (library) return [library];
    const known = this.builtInVersions(name).map((version) => builtIn(name, version));
    if (this.etsiRelease === undefined || !followsReleases(name)) return known;
    // Few versions have public export files. Any other gets the members of the nearest older one, which it has too.
    const version = this.releaseVersion(name);
    const floor = known.findLast((api) => version && api.version.minor <= version.minor);
    return floor && version ? [{ ...floor, version }] : [];
  }

  class(name: string): ApiClass | undefined {
    return this.package(packageOf(name))?.classes.find((type) => type.name === name);
  }

  private builtInVersions(name: string): string[] {
    const table = TABLES.get(name);
    if (table === undefined) return [];
    if (name === GLOBAL_PLATFORM_PACKAGE && this.globalPlatform) return [this.globalPlatform];
    if (!Object.hasOwn(JAVA_CARD, name)) {
      const major = this.releaseVersion(name)?.major;
      return tableVersions(table).filter((text) => major === undefined || text.startsWith(`${major}.`));
    }
    const version = standardVersion(name, this.javaCard);
    return version === undefined ? [] : [version];
  }

  private releaseVersion(name: string): Version | undefined {
    return this.etsiRelease === undefined ? undefined : versionOf(versionInRelease(name, this.etsiRelease) ?? "");
  }

  private add(library: ApiPackage): void {
    const other = this.libraries.get(library.name);
    if (other && !(equalBytes(other.aid, library.aid) && versionText(other.version) === versionText(library.version))) {
      const [first, second] = [other, library].map(({ aid, version }) => `${toHex(aid)} ${versionText(version)}`);
      const message = `the export files give ${dotted(library.name)} twice, as ${first} and as ${second}.`;
      throw new InputError({ message, cure: "Give --exports only the one that the card has." });
    }
    this.libraries.set(library.name, library);
  }
}

function checkChoice(flag: string, version: string, known: readonly string[]): void {
  if (!known.includes(version)) throw new UsageError(`${flag} ${version} is unknown: choose ${known.join(", ")}.`);
}
