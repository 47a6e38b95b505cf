import { builtInPackage } from "../../cap/api/catalog.js";
import { atLeast, versionText } from "../../cap/api/model.js";
import type { PackageId } from "../../cap/components/package-id.js";
import { verifyCap } from "../../cap/verify/verify.js";
import { equalBytes, toHex } from "../../codec/bytes.js";
import type { Diagnostic } from "../../errors/diagnostic.js";
import { EnvironmentError, InputError } from "../../errors/errors.js";
import { SYSTEM_PROVIDERS } from "../../globalplatform/aids.js";
import { checkFitsCommand, type InstanceRequest } from "../../globalplatform/install.js";
import type { CardManager } from "../../globalplatform/manager.js";
import { type InstanceOptions, inLoadOrder, instanceRequests, type Package } from "../../globalplatform/packages.js";
import { findEntry, holdsCardReset, type RegistryEntry } from "../../globalplatform/registry.js";
import type { ChannelFacts } from "../../globalplatform/secure-channel.js";
import type { CardConnection } from "../../script/connection.js";
import { answersForMf } from "../terminal/file-system.js";
import type { KeyOptions } from "../terminal/presentation.js";
import { allowHidingMf } from "./card-reset.js";
import { deleteEntry } from "./delete.js";
import { inTheWay, wantsCardReset } from "./install.js";
import type { FlashStep, PlannedStep } from "./steps.js";

/** Anyone's CAP files, and the instances that are to be made of their applets. */
export interface PackageJob {
  /** In the order of loading. */
  readonly packages: readonly Package[];
  readonly instances: readonly InstanceRequest[];
  readonly warnings: readonly Diagnostic[];
}

export interface PackageOptions extends KeyOptions {
  /** Deletes what the card has of these packages and instances first, with all their data. */
  readonly replace?: boolean;
  /** Takes a package that the card has already as it is there. */
  readonly keepLoaded?: boolean;
  readonly dryRun?: boolean;
  readonly onProgress?: (label: string, done: number, total: number) => void;
}

export interface PackageResult {
  readonly steps: readonly FlashStep[];
  readonly warnings: readonly Diagnostic[];
  readonly secureChannel?: ChannelFacts;
}

const UNWRITTEN = "Nothing was written.";

/**
 * Many cards do not verify what they load. We can, if the file has its Descriptor component and imports only known
 * APIs.
 */
function verifyIfPossible({ cap, file, components, imports }: Package): void {
  const isKnown = (id: PackageId): boolean => {
    const api = builtInPackage(id);
    return api !== undefined && atLeast(versionText(api.version), id.version);
  };
  if (components.has("Descriptor") && imports.every(isKnown)) verifyCap(cap, file);
}

/** Needs no card, so a slip shows before one is touched. */
export function preparePackages(given: readonly Package[], wanted: readonly InstanceOptions[]): PackageJob {
  const packages = inLoadOrder(given);
  packages.forEach(verifyIfPossible);
  const instances = instanceRequests(packages, wanted);
  instances.forEach(checkFitsCommand);
  const needsToolkit = (each: Package): boolean =>
    each.imports.some(({ name }) => name === "uicc.toolkit") &&
    instances.some(({ packageAid }) => equalBytes(packageAid, each.packageAid));
  const warnings = (wanted.some(({ toolkit }) => toolkit) ? [] : packages.filter(needsToolkit)).map(
    ({ file }): Diagnostic => ({
      severity: "warning",
      place: { file },
      message: "it imports uicc.toolkit, and without toolkit parameters it gets no menu entry and no event.",
      cure: "If it is a toolkit applet, add --toolkit or --menu-entry.",
    }),
  );
  return { packages, instances, warnings };
}

/** A card need not list the packages in its ROM, so one that is absent is only warned of. */
function checkImports(registry: readonly RegistryEntry[], loading: readonly Package[]): Diagnostic[] {
  return loading.flatMap(({ file, imports }) =>
    imports.flatMap(({ aid, version, name }): Diagnostic[] => {
      const library = loading.find(({ packageAid }) => equalBytes(packageAid, aid));
      const listed = findEntry(registry, aid);
      const present = library ? versionText(library.packageVersion) : listed?.version;
      const imported = `it imports ${name ?? `package ${toHex(aid)}`} ${versionText(version)}`;
      if (present !== undefined && /^\d+\.\d+$/.test(present) && !atLeast(present, version)) {
        const message = `${imported}, and ${library?.file ?? "the card"} has ${present}.`;
        throw new InputError({ place: { file }, message, cure: `Build it against that version. ${UNWRITTEN}` });
      }
      if (library || listed || SYSTEM_PROVIDERS.test(toHex(aid))) return [];
      const message = `${imported}, which the card does not list.`;
      return [{ severity: "warning", place: { file }, message, cure: "If it is a library, name its CAP file too." }];
    }),
  );
}

function alreadyThere({ kind, aid }: RegistryEntry, otherCure: string): InputError {
  const cure = `Add --replace to delete it with all its data, or ${otherCure}. ${UNWRITTEN}`;
  return new InputError({ message: `The card has the ${kind} ${toHex(aid)} already.`, cure });
}

/** What must go first: instances, and then packages in the reverse order of loading. */
function entriesToDelete(
  job: PackageJob,
  registry: readonly RegistryEntry[],
  options: PackageOptions,
): RegistryEntry[] {
  const packages = job.packages.toReversed().flatMap(({ packageAid }) => {
    const entry = findEntry(registry, packageAid);
    if (entry && entry.kind !== "package") throw inTheWay(entry, "has the AID that the package needs");
    if (!entry || options.keepLoaded) return [];
    if (!options.replace) throw alreadyThere(entry, "--keep-loaded to use it as it is");
    return [entry];
  });
  const applets = registry.filter((entry) => {
    const clash = job.instances.find(({ instanceAid }) => equalBytes(instanceAid, entry.aid));
    if (!clash) return entry.kind === "applet" && entry.packageAid && findEntry(packages, entry.packageAid);
    if (entry.kind !== "applet" || !equalBytes(entry.packageAid ?? clash.packageAid, clash.packageAid)) {
      throw inTheWay(entry, "has the AID that the instance needs", ", or else choose another with --instance");
    }
    if (!options.replace) throw alreadyThere(entry, "choose another AID with --instance");
    return true;
  });
  // An older card does not tell an applet's package.
  const packageOf = ({ aid }: RegistryEntry): Uint8Array | undefined =>
    job.instances.find(({ instanceAid }) => equalBytes(instanceAid, aid))?.packageAid;
  const holder = registry.find(
    (entry) => entry.kind !== "manager" && holdsCardReset(entry) && !applets.includes(entry),
  );
  if (holder && job.instances.some(wantsCardReset)) {
    throw inTheWay(holder, "holds Card Reset, which only one can", ", or else leave out that privilege");
  }
  return [...applets.map((entry) => ({ ...entry, packageAid: entry.packageAid ?? packageOf(entry) })), ...packages];
}

function stepsFor(
  manager: CardManager,
  { leaving, loading, instances }: { leaving: RegistryEntry[]; loading: Package[]; instances: PackageJob["instances"] },
  { confirm }: PackageOptions,
): PlannedStep[] {
  // A card refuses to delete an applet alone if a static field holds one of its objects.
  const goesWithPackage = ({ kind, packageAid }: RegistryEntry): boolean =>
    kind === "applet" && packageAid !== undefined && findEntry(leaving, packageAid) !== undefined;
  return [
    ...leaving
      .filter((entry) => !goesWithPackage(entry))
      .map(({ kind, aid }): PlannedStep => {
        const own = leaving.filter((entry) => goesWithPackage(entry) && equalBytes(entry.packageAid ?? aid, aid));
        return {
          action: "delete",
          summary: [`delete ${kind} ${toHex(aid)}`, ...own.map((applet) => `applet ${toHex(applet.aid)}`)].join(
            ", with ",
          ),
          run: async () => void (await deleteEntry(manager, aid, { confirm, withApplets: true })),
        };
      }),
    ...loading.map(
      ({ packageAid, packageVersion, loadFile, cap }): PlannedStep => ({
        action: "install",
        summary: `load package ${toHex(packageAid)} ${versionText(packageVersion)} (${loadFile.length.toLocaleString("en")} bytes)`,
        run: (count) => manager.load(cap, count),
      }),
    ),
    ...instances.map((instance): PlannedStep => {
      const [applet, aid] = [toHex(instance.appletAid), toHex(instance.instanceAid)];
      const summary = `install applet ${applet}${aid === applet ? "" : ` as ${aid}`}`;
      return { action: "install", summary, run: () => manager.instantiate(instance) };
    }),
  ];
}

/** Looks at the card, refuses what would stop half-way, writes, and checks that the card lists what it should. */
export async function installPackages(
  card: CardConnection,
  job: PackageJob,
  options: PackageOptions,
  openManager: () => Promise<CardManager>,
): Promise<PackageResult> {
  const mfAtStake = job.instances.some(wantsCardReset) && (await answersForMf(card));
  const manager = await openManager();
  const registry = await manager.list();
  const leaving = entriesToDelete(job, registry, options);
  const loading = job.packages.filter(({ packageAid }) => !options.keepLoaded || !findEntry(registry, packageAid));
  const warnings = checkImports(registry, loading);
  // The instance that is to be replaced may be what answered for the MF.
  if (mfAtStake && !leaving.some(holdsCardReset)) warnings.push(await allowHidingMf(options, "that privilege"));
  const steps = stepsFor(manager, { leaving, loading, instances: job.instances }, options);
  const result = {
    steps: steps.map(({ action, summary }) => ({ action, summary })),
    warnings,
    secureChannel: manager.facts,
  };
  if (options.dryRun) return result;
  for (const { summary, run } of steps) await run((done, total) => options.onProgress?.(summary, done, total));
  const after = await manager.list();
  const aids = [
    ...job.packages.map(({ packageAid }) => packageAid),
    ...job.instances.map(({ instanceAid }) => instanceAid),
  ];
  const missing = aids.find((aid) => !findEntry(after, aid));
  if (missing) throw new EnvironmentError(`The card took every command, and yet does not list ${toHex(missing)}.`);
  return result;
}
