import { places } from "../../catalog/catalog.js";
import { isDirectoryEntry } from "../../catalog/entry.js";
import { isOpenToHolder } from "../../catalog/holder.js";
import { type ServiceNeed, ust } from "../../catalog/services.js";

/** A file that a terminal reads while it starts an application. */
export interface StartUpFile {
  readonly name: string;
  /** Below the application's ADF. */
  readonly fids: string;
  /** It is read when any of these holds. A file without them is always read. */
  readonly needs?: readonly ServiceNeed[];
  /** A card may lack it whatever its services. */
  readonly optional: boolean;
}

export type Request = readonly [step: string, files: readonly StartUpFile[]];

/** TS 31.102 4.2.8. */
export const Service = { FDN: 2, SUPI_NAI: 130 } as const;
/** The toolkit services: data download by SMS and by cell broadcast, call control, SMS control and RUN AT COMMAND. */
export const TOOLKIT_SERVICES: readonly number[] = [28, 29, 30, 31, 32];

/** The files of an application that a phone may read and that its own service table decides on, by name. */
function filesOf(application: string, table: string): ReadonlyMap<string, StartUpFile> {
  const files = places().flatMap(({ entry, label, path }): StartUpFile[] => {
    if (!label.startsWith(`${application}/`) || isDirectoryEntry(entry) || !isOpenToHolder(entry.access.read))
      return [];
    const needs = entry.services?.filter((need) => need.table === table);
    return [{ name: entry.name, fids: path.slice(path.indexOf("/") + 1), needs, optional: !needs && !entry.mandatory }];
  });
  return new Map(files.map((file) => [file.name, file]));
}

const [USIM_FILES, ISIM_FILES] = [filesOf("USIM", "UST"), filesOf("ISIM", "IST")];

function picker(files: ReadonlyMap<string, StartUpFile>): (name: string) => StartUpFile {
  return (name) => {
    const file = files.get(name);
    if (!file) throw new RangeError(`the catalog has no file ${name}`);
    return file;
  };
}

export const usimFile = picker(USIM_FILES);
const isimFile = picker(ISIM_FILES);

/** Adds a last request, for each service's files that no other names. */
function withFurtherServices(
  requests: readonly Request[],
  all: ReadonlyMap<string, StartUpFile>,
  step: string,
  read: readonly string[] = [],
): Request[] {
  const named = new Set([...read, ...requests.flatMap(([, files]) => files.map(({ name }) => name))]);
  return [...requests, [step, [...all.values()].filter(({ name, needs }) => needs?.length && !named.has(name))]];
}

function usim(step: string, ...names: readonly string[]): Request {
  return [step, names.map(usimFile)];
}

/** The requests that follow the start of the session, in the order of TS 31.102 5.1.1.2. */
export const SESSION_REQUESTS = withFurtherServices(
  [
    ["IMSI request", [{ ...usimFile("IMSI"), needs: [{ ...ust(), absent: [Service.SUPI_NAI] }] }]],
    usim("SUPI_NAI request", "SUPI_NAI"),
    usim("Access control information request", "ACC", "UAC_AIC"),
    usim("HPLMN search period request", "HPPLMN"),
    usim("EHPLMN request", "EHPLMN"),
    usim("PLMN selector request", "HPLMNWACT", "PLMNWACT", "OPLMNWACT"),
    usim("GSM initialisation requests", "INVSCAN", "CPBCCH"),
    usim("Location information request", "LOCI", "PSLOCI", "EPSLOCI", "5GS3GPPLOCI", "5GSN3GPPLOCI"),
    usim("Cipher key and integrity key request", "KEYS", "KEYSPS"),
    usim("NAS security context request", "EPSNSC", "5GS3GPPNSC", "5GSN3GPPNSC"),
    usim("Forbidden PLMN request", "FPLMN"),
    usim("Hyperframe number request", "START_HFN", "THRESHOLD"),
    usim("LSA information request", "SAI", "SLL"),
    usim("CBMID request", "CBMID"),
    usim("SUCI calculation request", "ROUTING_INDICATOR", "SUCI_CALC_INFO"),
  ],
  USIM_FILES,
  "Further services",
  ["EST", "FDN"],
);

/** What an IMS client needs to register. */
export const ISIM_REQUESTS = withFurtherServices(
  [
    ["ISIM administrative information request", [isimFile("AD")]],
    ["IMS identities request", ["IMPI", "IMPU", "DOMAIN"].map(isimFile)],
    ["ISIM service table request", [isimFile("IST")]],
    ["P-CSCF address request", [isimFile("P_CSCF")]],
  ],
  ISIM_FILES,
  "Further ISIM services",
);
